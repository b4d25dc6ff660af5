"""Numbers, names and warnings that an entrance's page, pictures and JSON write alike."""

from fuzzyrisk.core.language import plain, say
from fuzzyrisk.report.words import risk_text
from fuzzyrisk.studies.surge.failures import Failures
from fuzzyrisk.studies.surge.study import Arrangement, SurgeResult
from fuzzyrisk.waves.statistics.monte_carlo import RELATIVE_ERROR

_NEAR_TARGET = 2  # the time step alone has moved the years by nearly this factor

# Our own figure. Strikes beyond it still cause a large share of the failures.
SHORT_REACH_M = 1000


def arresters_text(arrangement: Arrangement) -> str:
    """The arresters' names, each with the length of its lead."""
    names = (f"{each.name} ({plain(each.lead)} m)" for each in arrangement.arresters)
    return " + ".join(names) or say("no arrester")


def years_text(result: SurgeResult, failures: Failures) -> str:
    """With as many figures as it takes to tell the years from the target."""
    # A target is a lower limit, so the signs are turned.
    return risk_text(-failures.years_between, -(result.entrance.target_years or 0)).removeprefix("-")


def warning_texts(result: SurgeResult) -> list[str]:
    """What a reader must know before relying on the first line."""
    standing, target = result.standing, result.entrance.target_years
    found: list[str] = []
    if not standing.arresters:
        found.append(say("No arrester is installed, so only a flashover of the line limits a surge."))
    if not standing.failures:
        text = say(
            "Other strokes, including weaker ones and those to a phase, can give far higher peaks. "
            "Leave out --quick to count them."
        )
        return [*found, text]
    if standing.acceptable and (result.overstressed):
        text = say(
            "The design stroke overstresses {parts}, but such strokes are rare enough to meet the target.",
            parts=", ".join(result.overstressed),
        )
        found.append(text)
    years = standing.worst.years_between
    if standing.acceptable and target and years < _NEAR_TARGET * target:
        found.append(
            say(
                "The time between failures is under twice the target, and the model can be wrong by that much."
            )
        )
    if standing.acceptable and (reach := result.entrance.line.reach) < SHORT_REACH_M:
        text = say(
            "The target is met only for strikes within {reach} m. If the line goes on, the real time between "
            "failures can be many times shorter.",
            reach=plain(reach),
        )
        found.append(text)
    if rough := [part for part, each in standing.failures.items() if each.relative_error > RELATIVE_ERROR]:
        found.append(say("The sampled failure rate did not converge for: {parts}.", parts=", ".join(rough)))
    return found
