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
    data="view.page:surge_data",
    page="view.page:surge_page",
    plot="view.page:surge_figure",
    cases={"Surges at the transformer": "surges"},
    limit="target_years",
    flags=(
        Flag("quick", bool, "Only the peak voltages: no verdict.", default=False),
        Flag("place", bool, "Try every choice of the arresters and candidates.", default=False),
        Flag("leads", str, "Try these lengths of lead, in metres.", "A,B,..."),
    ),
)
