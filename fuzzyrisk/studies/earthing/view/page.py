"""An earthing study for the terminal and the report."""

import math
from collections.abc import Iterator

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, ReportOnly, Table, Verdict
from fuzzyrisk.studies.earthing import STUDY
from fuzzyrisk.studies.earthing.study import EarthingResult
from fuzzyrisk.studies.earthing.view.data import failed_text, structure_text, warning_texts

MAX_STATES_LISTED = 16
_MOST_DECIMALS = 12


def earthing_page(result: EarthingResult) -> Page:
    """The verdict, its reasons and the warnings, followed by the tables of components, structures and states."""
    caption = say("Each arrow is the failure or the repair of the component whose colour it has.")
    blocks: list[Block] = [
        _verdict(result),
        *_reasons(result),
        *(Paragraph(text, "warning") for text in warning_texts(result)),
        *assumed_paragraphs(assumed_values(result.quantities)),
        _components_table(result),
        _importance_table(result),
        _structures_table(result),
        _states_table(result),
        Picture(lambda: STUDY.part(STUDY.plot)(result), caption),
        _time_table(result),
        ReportOnly([inputs_table(result.quantities), equations_table(result.quantities)]),
    ]
    return Page(result.document.name, blocks, result.document.origin.sha256)


def _components_table(result: EarthingResult) -> Table:
    rows = [
        (
            str(number),
            part.name,
            plain(part.record.outages) if part.record else "",
            figures(part.failure_rate.value, 4),
            figures(part.repair_rate.value, 4),
            figures(part.repair_hours),
            availability_text(part.availability.value, part.unavailability.value),
            figures(part.unavailability.value),
        )
        for number, part in enumerate(result.components, 1)
    ]
    rates = (say("λ, 1/year"), say("μ, 1/year"), say("Repair, h"), say("Availability"), say("Unavailability"))
    return Table(say("Components"), ("", say("Component"), say("Outages"), *rates), rows)


def _importance_table(result: EarthingResult) -> Table:
    rows = [
        (
            part.name,
            figures(100 * each.criticality),
            figures(each.birnbaum),
            figures(each.unavailability_while_out),
        )
        for part, each in zip(result.components, result.importances, strict=True)
    ]
    columns = (
        say("Component"),
        say("Criticality, %"),
        say("Birnbaum"),
        say("System unavailability while it is out"),
    )
    return Table(say("Importance"), columns, rows)


def _structures_table(result: EarthingResult) -> Table:
    rows = [
        (
            say("Needs {structure}", structure=structure_text(each.needed, len(result.components))),
            availability_text(each.availability, each.unavailability),
            _unavailability_text(result, each.unavailability),
            *map(figures, (each.failures_per_year, each.mean_up_years, each.mean_outage_hours)),
        )
        for each in result.structures
    ]
    means = (say("Failures, 1/year"), say("Up, years"), say("Down, h"))
    columns = (say("Structure"), say("Availability"), say("Unavailability"), *means)
    return Table(
        say("The system"),
        columns,
        rows,
        say("Up is the mean time between outages; down is their mean length."),
    )


def _states_table(result: EarthingResult) -> Table:
    listed = result.likeliest_states(MAX_STATES_LISTED)
    rows = [
        (
            str(state.number),
            failed_text(state),
            say("works") if result.works_in(state) else say("is out"),
            _probability_text(result, state.number),
            figures(state.frequency_per_year, 5),
            figures(state.duration_years, 5),
        )
        for state in listed
    ]
    values = (say("Probability"), say("Frequency, 1/year"), say("Duration, years"))
    title = say("States")
    if len(listed) < len(result.states):
        title = say(
            "The {listed} likeliest of {count} states; --json has all",
            listed=len(listed),
            count=len(result.states),
        )
    note = say(
        "As a check, the generator matrix was solved too. The largest relative difference is {difference}.",
        difference=figures(result.generator_difference, 2),
    )
    return Table(title, (say("State"), say("Components out"), say("System"), *values), rows, note)


def _probability_text(result: EarthingResult, number: int) -> str:
    probability = result.states[number].probability
    if probability < 0.999:
        return figures(probability, 5)
    return availability_text(probability, sum(s.probability for s in result.states if s.number != number))


def _time_table(result: EarthingResult) -> Table:
    moments = result.over_time(100)
    rows = [
        (
            plain(each.years),
            availability_text(each.availability, each.unavailability),
            _unavailability_text(result, each.unavailability),
        )
        for each in (moments[step] for step in (1, 5, 20, 50, 100))
    ]
    columns = (say("Years"), say("Availability"), say("Unavailability"))
    return Table(say("Over time, starting with every component working"), columns, rows)


def availability_text(availability: float, unavailability: float) -> str:
    """Enough decimals to show the gap to 1, so that nothing that can fail is printed as 1."""
    if unavailability == 0 or availability < 0.5:
        return "1" if unavailability == 0 else figures(availability)
    decimals = 2 - math.floor(math.log10(unavailability))
    return f"{availability:.{decimals}f}" if decimals <= _MOST_DECIMALS else f"1 − {figures(unavailability)}"


def _unavailability_text(result: EarthingResult, value: float) -> str:
    """With as many figures as it takes to show on which side of the limit the value lies."""
    limit = result.document.tolerable_unavailability or 1
    texts = (figures(value, digits) for digits in range(3, 18))
    return next((text for text in texts if (float(text) <= limit) == (value <= limit)), figures(value))


def _verdict(result: EarthingResult) -> Verdict:
    system, limit = result.system, result.document.tolerable_unavailability
    structure = structure_text(system.needed, len(result.components))
    if limit is None:
        text = say(
            "With the structure {structure}, the unavailability is {value}.",
            structure=structure,
            value=figures(system.unavailability),
        )
        return Verdict(text)
    value = _unavailability_text(result, system.unavailability)
    fields = {"structure": structure, "value": value, "limit": plain(limit)}
    if result.acceptable:
        return Verdict(
            say(
                "Tolerable: with the structure {structure}, the unavailability is {value}, within {limit}.",
                **fields,
            ),
            "good",
        )
    return Verdict(
        say(
            "Not tolerable: with the structure {structure}, the unavailability is {value}, over {limit}.",
            **fields,
        ),
        "bad",
    )


def _reasons(result: EarthingResult) -> Iterator[Paragraph]:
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
    value = _unavailability_text(result, result.other_reading.unavailability)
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
