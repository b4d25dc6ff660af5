"""A substation entrance, as the registry runs it."""

from collections.abc import Sequence

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.settings import listed_numbers
from fuzzyrisk.studies.study import Context
from fuzzyrisk.studies.surge.model import Entrance
from fuzzyrisk.studies.surge.study import SurgeResult, study


def calculate(
    entrance: Entrance,
    context: Context,
    quick: bool,
    place: bool,
    leads: str | float | Sequence[float] | None,
) -> SurgeResult:
    """The peak voltages and, unless `quick`, the years between failures."""
    if quick and context.needs_verdict:
        raise InputError("--check needs the statistics that --quick leaves out")
    lengths = (
        []
        if leads is None
        else listed_numbers("--leads", [leads] if isinstance(leads, int | float) else leads)
    )
    return study(entrance, context.knowledge, quick, place, lengths, context.progress)
