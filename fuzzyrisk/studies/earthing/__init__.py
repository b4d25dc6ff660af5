"""The reliability of an earthing system, by a Markov model of its components' outages, after Filko (2001)."""

from fuzzyrisk.studies.study import Study

STUDY = Study(
    package=__name__,
    kind="earthing",
    title="an earthing system",
    command="earthing",
    summary="Find the availability of an earthing system from its outage records.",
    model="model:EarthingSystem",
    calculate="run:calculate",
    data="view.data:earthing_data",
    page="view.page:earthing_page",
    plot="view.figures:earthing_figure",
    cases={"Earthing": "earthing"},
    side_table=("records", "town-earthing"),
    limit="tolerable_unavailability",
)
