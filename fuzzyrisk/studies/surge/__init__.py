"""Surges at the entrance to a substation."""

from fuzzyrisk.studies.study import Flag, Study

STUDY = Study(
    package=__name__,
    kind="surge",
    title="a substation entrance",
    command="surge",
    summary="Surges at a substation's entrance, and years between transformer failures.",
    model="model:Entrance",
    calculate="run:calculate",
    data="view.data:surge_data",
    page="view.page:surge_page",
    plot="view.figures:surge_figure",
    cases={"Surges at the transformer": "surges"},
    limit="target_years",
    flags=(
        Flag("quick", bool, "Give only the peak voltages, with no verdict.", default=False),
        Flag("place", bool, "Try every combination of the arresters and candidates.", default=False),
        Flag("leads", str, "Try these lengths of arrester lead, in metres.", "A,B,..."),
    ),
)
