"""Pictures of a wind farm: its limits, its shared collection areas, and its year."""

import math
from collections.abc import Iterable

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import ListedColormap, Normalize
from matplotlib.figure import Figure

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.core.language import figures, plain
from fuzzyrisk.iec62305.limits_figure import draw_ratios
from fuzzyrisk.report.figures import BLUE, GREY, ORANGE, SKY, caption_figure, new_figure, short
from fuzzyrisk.studies.wind.energy import EnergyLoss
from fuzzyrisk.studies.wind.model import MONTHS
from fuzzyrisk.studies.wind.overlap import directions, reaches
from fuzzyrisk.studies.wind.study import WindStudy

_MOST_LABELS = 30


def wind_figure(study: WindStudy) -> Figure:
    """The picture that `--plot` writes: the limits and, where the file gives them, the layout and the year."""
    count = 1 + bool(study.farm.turbines) + 4 * bool(study.energy)
    columns = min(count, 2)
    rows = math.ceil(count / columns)
    with new_figure(4 + 3.5 * columns, 0.8 + 3 * rows) as figure:
        panels = [figure.add_subplot(rows, columns, index + 1) for index in range(count)]
        _draw_limits(panels[0], study)
        if study.farm.turbines:
            _draw_layout(panels[1], study)
        if study.energy:
            _draw_year(panels[-4:], study.energy)
        caption_figure(figure, study.farm.name, assumed_values(study.quantities))
    return figure


def layout_figure(study: WindStudy) -> Figure:
    """A plan of the turbines, with each one's collection area coloured by its strikes a year."""
    with new_figure(8, 4.5) as figure:
        _draw_layout(figure.subplots(), study)
    return figure


def year_figure(energy: EnergyLoss) -> Figure:
    """Thunder, production and energy not delivered, month by month."""
    with new_figure(9, 5.6) as figure:
        _draw_year(figure.subplots(2, 2).flat, energy)
    return figure


def _draw_limits(axes: Axes, study: WindStudy) -> None:
    worst = study.worst
    draw_ratios(axes, worst.checks, study.recommendation, [check.name for check in worst.checks])
    which = f", {short(worst.strikes.name, 20)}" if worst.strikes.name else ""
    axes.set_title(f"The most exposed turbine{which}" if which else "Each turbine", pad=20)


def _draw_layout(axes: Axes, study: WindStudy) -> None:
    strikes = [turbine.strikes for turbine in study.turbines]
    positions = np.array([turbine.at for turbine in study.farm.turbines or ()])
    positions -= positions.min(axis=0)
    rays = directions(240)
    own = reaches(positions, [3 * each.height_m.value for each in strikes], rays)
    areas = PolyCollection(
        [at + (reach * rays).T for at, reach in zip(positions, own, strict=True)],
        array=[each.n_d.value for each in strikes],
        cmap=ListedColormap(colormaps["YlOrBr"](np.linspace(0.05, 0.7, 128))),
        norm=Normalize(0, study.worst.strikes.n_d.value or 1),
        edgecolor="white",
    )
    axes.add_collection(areas)
    few = len(strikes) <= _MOST_LABELS
    axes.plot(*positions.T, "o", color="black", markersize=3 if few else 1)
    for at, each in zip(positions, strikes if few else (), strict=False):
        axes.annotate(short(each.name, 12), at, (0, 4), textcoords="offset points", ha="center", size=8)
    axes.set_aspect("equal", adjustable="datalim")
    axes.set(title="Collection areas, each piece of ground counted once", xlabel="m", ylabel="m")
    axes.figure.colorbar(areas, ax=axes, label="Strikes a year")


def _draw_year(panels: Iterable[Axes], energy: EnergyLoss) -> None:
    def bars(axes: Axes, field: str, colour: str, title: str, unit: str, label: str = "") -> None:
        axes.bar(MONTHS, [getattr(month, field).value for month in energy.months], color=colour, label=label)
        axes.set(title=title, ylabel=unit)
        axes.tick_params("x", labelsize=8)
        axes.grid(axis="x", visible=False)

    thunder, production, turbine, substation = panels
    bars(thunder, "thunder_days", GREY, "Thunder days", "days")
    bars(production, "daily_mwh", SKY, "Production of one turbine", "MWh a day")
    by_strikes = [month.by_strikes_mwh.value for month in energy.months]
    turbine.plot(by_strikes, "o", color=ORANGE, label=f"By strikes: {figures(energy.by_strikes_mwh.value)}")
    for axes, field, what, equation, repair in (
        (turbine, "turbine_mwh", "one turbine", "5.31", energy.repair_days),
        (substation, "substation_mwh", "substation", "5.32", energy.substation_repair_days),
    ):
        label = f"Eq. {equation}: {figures(getattr(energy, field).value)} MWh a year"
        bars(axes, field, BLUE, f"Not delivered: {what}, {plain(repair.value)}-day repair", "MWh", label)
        axes.set_ylim(0, 1.18 * axes.get_ylim()[1])
        axes.legend(loc="upper left", ncols=2, fontsize=8, columnspacing=1, handletextpad=0.4)
