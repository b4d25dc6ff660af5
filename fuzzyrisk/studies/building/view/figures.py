"""Each checked value as a multiple of its limit, before and after the measures."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from fuzzyrisk.iec62305.limits_figure import draw_loads
from fuzzyrisk.iec62305.limits_page import assumed_paragraphs
from fuzzyrisk.report.figures import footnote, new_figure, short
from fuzzyrisk.studies.building.study import BuildingStudy


def building_figure(study: BuildingStudy, names: Sequence[str]) -> Figure:
    with new_figure(8, 2.2 + 0.3 * len(names)) as figure:
        axes = figure.subplots()
        draw_loads(axes, study.checks, study.remedy, names)
        figure.suptitle(short(study.building.name, 80), x=0.01, ha="left", weight="bold", size=11)
        footnote(figure, assumed_paragraphs(study.quantities))
    return figure
