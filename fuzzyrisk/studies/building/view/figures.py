"""Each checked value as a multiple of its limit, before and after the measures."""

from matplotlib.figure import Figure

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.iec62305.limits_figure import draw_ratios
from fuzzyrisk.report.figures import caption_figure, new_figure
from fuzzyrisk.studies.building.study import BuildingStudy
from fuzzyrisk.studies.building.view.data import check_names


def building_figure(study: BuildingStudy) -> Figure:
    """The picture that `--plot` writes, with one row for each check of each edition."""
    with new_figure(8, 2.2 + 0.3 * len(study.checks)) as figure:
        draw_ratios(figure.subplots(), study.checks, study.recommendation, check_names(study))
        caption_figure(figure, study.building.name, assumed_values(study.quantities))
    return figure
