"""Pollution flashover: how often insulators fail in each season, and the creepage that a target needs."""

from fuzzyrisk.studies.study import Study

STUDY = Study(
    package=__name__,
    kind="pollution",
    title="a pollution study",
    command="pollution",
    summary="Find the risk of pollution flashover, and the creepage that a target needs.",
    model="model:PollutionStudy",
    calculate="run:calculate",
    data="view.data:pollution_data",
    page="view.page:pollution_page",
    plot="view.figures:curve_figure",
    side_table=("log", "coastal-line"),
    cases={"Pollution": "pollution"},
)
