"""An earthing system, as the registry runs it."""

from fuzzyrisk.studies.earthing.files import load_outages
from fuzzyrisk.studies.earthing.model import EarthingSystem
from fuzzyrisk.studies.earthing.study import EarthingResult, study
from fuzzyrisk.studies.study import Context


def calculate(system: EarthingSystem, context: Context) -> EarthingResult:
    """Read the outage records, if the file names any, and study the system."""
    return study(system, context.knowledge, load_outages(system))
