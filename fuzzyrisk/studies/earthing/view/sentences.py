"""What an earthing study says in words."""

import math
from collections.abc import Iterator

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.page import Paragraph, Verdict
from fuzzyrisk.studies.earthing.components import UNSEEN_CONFIDENCE
from fuzzyrisk.studies.earthing.markov import State
from fuzzyrisk.studies.earthing.study import EarthingResult

_MOST_DECIMALS = 12


def availability_text(availability: float, unavailability: float) -> str:
    """Enough decimals to show the gap to 1, so that nothing that can fail is printed as 1."""
    if unavailability == 0 or availability < 0.5:
        return "1" if unavailability == 0 else figures(availability)
    decimals = 2 - math.floor(math.log10(unavailability))
    return f"{availability:.{decimals}f}" if decimals <= _MOST_DECIMALS else f"1 − {figures(unavailability)}"


def unavailability_text(result: EarthingResult, value: float) -> str:
    """With as many figures as it takes to show on which side of the limit the value lies."""
    limit = result.document.tolerable_unavailability or 1
    texts = (figures(value, digits) for digits in range(3, 18))
    return next((text for text in texts if (float(text) <= limit) == (value <= limit)), figures(value))


def structure_text(needed: int, size: int) -> str:
    text = say("{needed} out of {size}", needed=needed, size=size)
    if size > 1 and needed == size:
        return say("{structure} (series)", structure=text)
    return say("{structure} (parallel)", structure=text) if size > 1 and needed == 1 else text


def failed_text(state: State) -> str:
    return ", ".join(str(index + 1) for index in state.failed) or say("none")


def verdict(result: EarthingResult) -> Verdict:
    system, limit = result.system, result.document.tolerable_unavailability
    structure = structure_text(system.needed, len(result.components))
    if limit is None:
        text = say(
            "As {structure}, the unavailability is {value}.",
            structure=structure,
            value=figures(system.unavailability),
        )
        return Verdict(text)
    value = unavailability_text(result, system.unavailability)
    fields = {"structure": structure, "value": value, "limit": plain(limit)}
    if result.tolerable:
        return Verdict(
            say("Tolerable: as {structure}, the unavailability is {value}, within {limit}.", **fields), "good"
        )
    return Verdict(
        say("Not tolerable: as {structure}, the unavailability is {value}, over {limit}.", **fields), "bad"
    )


def reasons(result: EarthingResult) -> Iterator[Paragraph]:
    text = say(
        "The system works for {years} years on average, and is then out for {hours} h.",
        years=figures(result.system.mean_up_years),
        hours=figures(result.system.mean_outage_hours),
    )
    yield Paragraph(text, "neutral")
    if len(result.components) > 1:
        yield Paragraph(_importance_text(result), "neutral")
    if result.reading:
        yield Paragraph(_reading_text(result), "neutral")


def cautions(result: EarthingResult) -> list[str]:
    found: list[str] = []
    other, limit = result.other_reading, result.document.tolerable_unavailability
    if result.tolerable and other and limit and other.unavailability > limit:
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


def assumptions(result: EarthingResult) -> list[Paragraph]:
    reading = [Paragraph(say("Assumed: {values}.", values=f"reading {result.reading}"), "neutral")]
    return (reading if result.reading_assumed else []) + assumed_paragraphs(assumed_values(result.quantities))


def _importance_text(result: EarthingResult) -> str:
    leaders = result.most_important
    if len(leaders) == len(result.components):
        return say("All components matter equally.")
    names = ", ".join(result.components[index].name for index in leaders)
    it = say("it") if len(leaders) == 1 else say("one of them")
    measure = result.importances[leaders[0]]
    if result.system.needed == 1:
        return say(
            "What matters most: {names}. While {it} is out, the unavailability rises to {value}.",
            names=names,
            it=it,
            value=figures(measure.unavailability_while_out),
        )
    return say(
        "What matters most: {names}. If {it} never failed, {share} % of the unavailability would go.",
        names=names,
        it=it,
        share=figures(100 * measure.criticality),
    )


def _reading_text(result: EarthingResult) -> str:
    if result.other_reading is None:
        return say(
            "Outage hours are read as {reading}; the other reading gives no usable rates.",
            reading=result.reading,
        )
    value = unavailability_text(result, result.other_reading.unavailability)
    if result.reading == "pooled":
        return say(
            "Each unit is charged with the outage hours of all like units (pooled). "
            "With its own share (per_unit), the unavailability is {value}.",
            value=value,
        )
    return say(
        "Each unit bears its own share of the outage hours (per_unit). "
        "Charged with those of all like units (pooled), the unavailability is {value}.",
        value=value,
    )
