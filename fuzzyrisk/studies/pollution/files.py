"""A dated log of pollution flashovers, in CSV or XLSX."""

from fuzzyrisk.core.errors import shown
from fuzzyrisk.io.tables.event_logs import read_named_table
from fuzzyrisk.io.tables.headings import COUNT_WORDS
from fuzzyrisk.io.tables.reading import Column, Row, Table, cell_text
from fuzzyrisk.studies.pollution.model import PollutionStudy
from fuzzyrisk.studies.pollution.seasons import Flashover

MAX_IN_A_ROW = 999
COLUMNS = {
    "date": Column(
        [
            "flashover date",
            "date of flashover",
            "date and time",
            "datetime",
            "timestamp",
            "datum",
        ],
        required=True,
        fallbacks=["day", "data"],
        is_text=True,
    ),
    "flashovers": Column(
        ["count", "flashover count", "number of flashovers", "preskoci", "broj preskoka"],
        is_amount=True,
        harmless=COUNT_WORDS,
    ),
}


def load_flashovers(document: PollutionStudy) -> list[Flashover] | None:
    """The rows of the log that `document` names, if it names one."""
    if document.log is None:
        return None
    table = read_named_table(document, "log", document.log.file, COLUMNS)
    flashovers = table.read_all(_flashover)
    if "flashovers" not in table.places:
        _warn_of_unread_counts(table)
    return flashovers


def _flashover(row: Row) -> Flashover:
    day = row.date("date").date()
    count = row.number("flashovers", 0, MAX_IN_A_ROW) if "flashovers" in row.table.places else 1.0
    if not count.is_integer():
        raise row.error(f"found {shown(row.text('flashovers'))}; allowed: a whole number", "flashovers")
    return Flashover(day, int(count))


def _warn_of_unread_counts(table: Table) -> None:
    """Counts under an unknown heading would be taken as ones, and the risk as too low."""
    for heading in table.unread_headings():
        index = table.headings.index(heading)
        cells = [cell_text(row.cells[index]) for row in table.rows]
        if all(cell.isdigit() for cell in cells) and 1 < cells.count("1") < len(cells):
            advice = f"if {shown(heading)} holds counts, head it `flashovers`"
            table.warn(f"each row is read as one flashover; {advice}")
