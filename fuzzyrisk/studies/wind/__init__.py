"""Wind turbines and farms: risks, costs and energy not delivered, after Grujić (2016), chapter 5."""

from fuzzyrisk.studies.study import Study

STUDY = Study(
    package=__name__,
    kind="wind",
    title="a wind farm",
    command="wind",
    summary="Find a wind farm's risks, costs and energy not delivered.",
    model="model:WindFarm",
    calculate="run:calculate",
    data="view.data:wind_data",
    page="view.page:wind_page",
    plot="view.figures:wind_figure",
    cases={"Wind farms": "wind"},
    argument="FARM",
    takes_rules=True,
)
