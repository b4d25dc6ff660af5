"""A pollution study, as the registry runs it."""

from fuzzyrisk.studies.pollution.files import load_flashovers
from fuzzyrisk.studies.pollution.model import PollutionStudy
from fuzzyrisk.studies.pollution.study import PollutionResult, study
from fuzzyrisk.studies.study import Context


def calculate(document: PollutionStudy, context: Context) -> PollutionResult:
    """Read the log of flashovers, if the file names one, and study the insulation."""
    return study(document, context.knowledge, load_flashovers(document))
