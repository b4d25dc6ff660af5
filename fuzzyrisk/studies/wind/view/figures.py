"""Pictures of a wind farm: its limits, its shared collection areas, and its year."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import ListedColormap, Normalize
from matplotlib.figure import Figure

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.core.language import figures, plain
from fuzzyrisk.iec62305.limits_figure import draw_loads
from fuzzyrisk.report.figures import BLUE, GREY, ORANGE, SKY, new_figure, note_assumed, short
from fuzzyrisk.studies.wind.energy import EnergyLoss
from fuzzyrisk.studies.wind.overlap import directions, reaches
from fuzzyrisk.studies.wind.study import WindStudy

_MOST_LABELS = 30


def wind_figure(study: WindStudy) -> Figure:
    """Everything that the file gives, on one sheet."""
    panels: list[Callable[[Axes], None]] = [partial(_draw_limits, study=study)]
    if study.farm.turbines:
        panels.append(partial(_draw_layout, study=study))
    if study.energy:
        panels += [partial(draw, energy=study.energy) for draw in _YEAR]
    columns = min(len(panels), 2)
    rows = -(-len(panels) // columns)
    with new_figure(4 + 3.5 * columns, 0.8 + 3 * rows) as figure:
        for index, panel in enumerate(panels, 1):
            panel(figure.add_subplot(rows, columns, index))
        figure.suptitle(short(study.farm.name, 70), x=0.01, ha="left", weight="bold", size=12)
        note_assumed(figure, assumed_values(study.quantities))
    return figure


def layout_figure(study: WindStudy) -> Figure:
    with new_figure(8, 4.5) as figure:
        _draw_layout(figure.subplots(), study)
    return figure


def year_figure(energy: EnergyLoss) -> Figure:
    with new_figure(9, 5.6) as figure:
        for axes, draw in zip(figure.subplots(2, 2).flat, _YEAR, strict=True):
            draw(axes, energy)
    return figure


def _draw_limits(axes: Axes, study: WindStudy) -> None:
    worst = study.worst
    draw_loads(axes, worst.checks, study.remedy, [check.name for check in worst.checks])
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


def _draw_thunder(axes: Axes, energy: EnergyLoss) -> None:
    _bars(axes, energy, [month.thunder_days.value for month in energy.months], GREY)
    axes.set(title="Thunder days", ylabel="days")


def _draw_production(axes: Axes, energy: EnergyLoss) -> None:
    _bars(axes, energy, [month.daily_mwh.value for month in energy.months], SKY)
    axes.set(title="Production of one turbine", ylabel="MWh a day")


def _draw_turbine_loss(axes: Axes, energy: EnergyLoss) -> None:
    label = f"Eq. 5.31: {figures(energy.turbine_mwh.value)} MWh a year"
    _bars(axes, energy, [month.turbine_mwh.value for month in energy.months], BLUE, label)
    by_strikes = [month.by_strikes_mwh.value for month in energy.months]
    axes.plot(by_strikes, "o", color=ORANGE, label=f"By strikes: {figures(energy.by_strikes_mwh.value)}")
    title = f"Not delivered: one turbine, {plain(energy.repair_days.value)}-day repair"
    _finish_loss(axes, title)


def _draw_substation_loss(axes: Axes, energy: EnergyLoss) -> None:
    label = f"Eq. 5.32: {figures(energy.substation_mwh.value)} MWh a year"
    _bars(axes, energy, [month.substation_mwh.value for month in energy.months], BLUE, label)
    _finish_loss(axes, f"Not delivered: substation, {plain(energy.substation_repair_days.value)}-day repair")


def _finish_loss(axes: Axes, title: str) -> None:
    axes.set(title=title, ylabel="MWh", ylim=(0, 1.18 * axes.get_ylim()[1]))
    axes.legend(loc="upper left", ncols=2, fontsize=8, columnspacing=1, handletextpad=0.4)


def _bars(axes: Axes, energy: EnergyLoss, values: Sequence[float], colour: str, label: str = "") -> None:
    axes.bar(range(12), values, color=colour, label=label)
    axes.set_xticks(range(12), [month.name for month in energy.months], size=8)
    axes.grid(axis="x", visible=False)


_YEAR = (_draw_thunder, _draw_production, _draw_turbine_loss, _draw_substation_loss)
