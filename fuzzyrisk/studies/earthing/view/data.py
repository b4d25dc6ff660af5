"""An earthing study as JSON, with the warnings and labels that its page and figure repeat."""

from dataclasses import asdict
from typing import Any

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.studies.earthing.components import UNSEEN_CONFIDENCE, Rates
from fuzzyrisk.studies.earthing.markov import State
from fuzzyrisk.studies.earthing.structure import Importance, Performance
from fuzzyrisk.studies.earthing.study import EarthingResult


def earthing_data(result: EarthingResult) -> dict[str, Any]:
    """The keys that `--json` prints, which include every state."""
    return {
        "name": result.document.name,
        "verdict": {"acceptable": result.acceptable},
        "tolerable_unavailability": result.document.tolerable_unavailability,
        "reading": result.reading,
        "system": _performance(result.system),
        "other_reading": _performance(result.other_reading) if result.other_reading else None,
        "structures": [_performance(each) for each in result.structures],
        "components": list(map(_component, result.components, result.importances)),
        "most_important": [result.components[index].name for index in result.most_important],
        "states": [_state(result, state) for state in result.states],
        "generator_difference": result.generator_difference,
        "over_time": [asdict(moment) for moment in result.over_time()],
        "warnings": warning_texts(result),
    }


def _performance(system: Performance) -> dict[str, Any]:
    return asdict(system) | {
        "mean_up_years": system.mean_up_years,
        "mean_outage_hours": system.mean_outage_hours,
    }


def _component(rates: Rates, importance: Importance) -> dict[str, Any]:
    return {
        "name": rates.name,
        "record": asdict(rates.record) if rates.record else None,
        "failure_rate_per_year": rates.failure_rate.value,
        "repair_rate_per_year": rates.repair_rate.value,
        "frequency_per_year": rates.frequency_per_year,
        "repair_hours": rates.repair_hours,
        "availability": rates.availability.value,
        "unavailability": rates.unavailability.value,
        "importance": asdict(importance),
    }


def _state(result: EarthingResult, state: State) -> dict[str, Any]:
    failed = [result.components[index].name for index in state.failed]
    return asdict(state) | {"failed": failed, "system_works": result.works_in(state)}


def warning_texts(result: EarthingResult) -> list[str]:
    """What the figures leave out, or where they rest on something other than the records."""
    found: list[str] = []
    other, limit = result.other_reading, result.document.tolerable_unavailability
    if result.acceptable and other and limit and other.unavailability > limit:
        found.append(say("By the pooled reading the system would not be tolerable."))
    if result.system.needed < len(result.components):
        found.append(
            say("Failures are taken as independent; one excavation or theft can cut several paths at once.")
        )
    found += [
        say(
            "{name} has no outage on record; its failure rate is taken at the upper {level} % limit.",
            name=part.name,
            level=plain(100 * UNSEEN_CONFIDENCE),
        )
        for part in result.components
        if part.record and not part.record.outages
    ]
    found += [
        say(
            "{name}: repair_hours replaces the {hours} h that its outages lasted on average.",
            name=part.name,
            hours=figures(part.record.hours / part.record.outages),
        )
        for part, stated in zip(result.components, result.document.components, strict=True)
        if part.record and part.record.outages and stated.repair_hours
    ]
    if result.left_out:
        found.append(
            say("Outages that began outside the period, not counted: {count}.", count=result.left_out)
        )
    return found


def structure_text(needed: int, size: int) -> str:
    """A structure in words, such as "2 out of 3" or "1 out of 3 (parallel)"."""
    text = say("{needed} out of {size}", needed=needed, size=size)
    if size > 1 and needed == size:
        return say("{structure} (series)", structure=text)
    return say("{structure} (parallel)", structure=text) if size > 1 and needed == 1 else text


def failed_text(state: State) -> str:
    """The numbers of the components that are out, counted from 1 as in the table of components."""
    return ", ".join(str(index + 1) for index in state.failed) or say("none")
