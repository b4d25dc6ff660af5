"""Reliability of earthing systems."""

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
    plot="view.page:earthing_picture",
    cases={"Earthing": "earthing"},
    side_table=("records", "town-earthing"),
    limit="tolerable_unavailability",
)
