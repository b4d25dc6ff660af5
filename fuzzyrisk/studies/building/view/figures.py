"""Each checked value as a multiple of its limit, before and after the measures."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.iec62305.limits_figure import draw_loads
from fuzzyrisk.report.figures import new_figure, note_assumed, short
from fuzzyrisk.studies.building.study import BuildingStudy


def building_figure(study: BuildingStudy, names: Sequence[str]) -> Figure:
    with new_figure(8, 2.2 + 0.3 * len(names)) as figure:
        axes = figure.subplots()
        draw_loads(axes, study.checks, study.remedy, names)
        figure.suptitle(short(study.building.name, 80), x=0.01, ha="left", weight="bold", size=11)
        note_assumed(figure, assumed_values(study.quantities))
    return figure
