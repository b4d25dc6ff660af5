"""An earthing study for the terminal and the report."""

from typing import TYPE_CHECKING

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, ReportOnly, Table
from fuzzyrisk.studies.earthing.study import EarthingResult
from fuzzyrisk.studies.earthing.view import sentences
from fuzzyrisk.studies.earthing.view.sentences import availability_text, failed_text, structure_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MAX_STATES_LISTED = 16


def earthing_page(result: EarthingResult) -> Page:
    caption = say("Each arrow is the failure or the repair of the component whose colour it has.")
    blocks: list[Block] = [
        sentences.verdict(result),
        *sentences.reasons(result),
        *(Paragraph(text, "warning") for text in sentences.cautions(result)),
        *sentences.assumptions(result),
        _components_table(result),
        _importance_table(result),
        _structures_table(result),
        _states_table(result),
        Picture(lambda: earthing_picture(result), caption),
        _time_table(result),
        ReportOnly([inputs_table(result.quantities), equations_table(result.quantities)]),
    ]
    return Page(result.document.name, blocks, result.document.origin.sha256)


def earthing_picture(result: EarthingResult) -> "Figure":
    from fuzzyrisk.studies.earthing.view.figures import earthing_figure

    return earthing_figure(result)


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
            sentences.unavailability_text(result, each.unavailability),
            *map(figures, (each.failures_per_year, each.mean_up_years, each.mean_outage_hours)),
        )
        for each in result.structures
    ]
    means = (say("Failures, 1/year"), say("Works, years"), say("Out, h"))
    return Table(
        say("The system"), (say("Structure"), say("Availability"), say("Unavailability"), *means), rows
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
        "The product form and the solved generator matrix differ by at most {difference}, relatively.",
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
            sentences.unavailability_text(result, each.unavailability),
        )
        for each in (moments[step] for step in (1, 5, 20, 50, 100))
    ]
    columns = (say("Years"), say("Availability"), say("Unavailability"))
    return Table(say("Over time, starting with every component working"), columns, rows)
