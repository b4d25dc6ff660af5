"""IEC 62305-2 for a structure with zones, lines and internal systems, in its editions of 2010 and 2024."""

from fuzzyrisk.studies.study import Flag, Study

STUDY = Study(
    package=__name__,
    kind="building",
    title="a building",
    command="building",
    summary="Judge a building by IEC 62305-2, and find the cheapest measures.",
    model="model:Building",
    calculate="run:calculate",
    data="view.data:building_data",
    page="view.page:building_page",
    plot="view.figures:building_figure",
    cases={"Buildings": "buildings"},
    flags=(Flag("edition", str, "2010, 2024 or both, in place of the file's.", "YEAR"),),
)
