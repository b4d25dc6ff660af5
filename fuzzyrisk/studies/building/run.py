"""A building, as the registry runs it."""

from fuzzyrisk.studies.building.model import Building
from fuzzyrisk.studies.building.study import BuildingStudy, study
from fuzzyrisk.studies.study import Context


def calculate(building: Building, context: Context, edition: str | int | None) -> BuildingStudy:
    """Judge the building by the edition of IEC 62305-2 that is asked for, or else by the file's."""
    return study(building, context.knowledge, None if edition is None else str(edition))
