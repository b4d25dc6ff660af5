"""A wind farm, as the registry runs it."""

from fuzzyrisk.studies.study import Context
from fuzzyrisk.studies.wind.files import load_side_files
from fuzzyrisk.studies.wind.model import WindFarm
from fuzzyrisk.studies.wind.study import WindStudy, study


def calculate(farm: WindFarm, context: Context) -> WindStudy:
    """Read the files that the farm names, and study it."""
    return study(farm, context.knowledge, *load_side_files(farm, context.knowledge, context.rules))
