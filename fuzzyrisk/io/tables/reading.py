"""CSV and XLSX tables as people save them. Every table is read here and written by `write_table`.

    columns = {
        "date": Column(["datum", "day"], required=True),
        "speed": Column(["wind speed", "brzina vetra"], units=["m/s"], required=True),
    }
    table = read_table(path, columns)
    records = table.read_all(lambda row: (row.date("date"), row.number("speed")))

The encoding, the delimiter, the sheet and the row of headings are found. Titles above the headings, empty
rows and repeated headings are passed over, and other sheets are named in a warning. A bad cell raises an
InputError with its file, row and heading.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import TypeVar

from fuzzyrisk.core.errors import Fault, InputError, also_on, listed, shown, warn
from fuzzyrisk.core.language import plain
from fuzzyrisk.core.model import LARGEST_NUMBER, as_number
from fuzzyrisk.io.files import MEGABYTE, read_bytes
from fuzzyrisk.io.tables.cells import date_orders, decimal_marks, parse_date, parse_number
from fuzzyrisk.io.tables.finding import find_table
from fuzzyrisk.io.tables.grids import Cell, Formula, Grid, GridRow, Percent, cell_text
from fuzzyrisk.io.tables.headings import Column, HeadingMatcher, Place
from fuzzyrisk.io.tables.writing import FORMULA_STARTS, TABLE_SUFFIXES, table_bytes, write_table

__all__ = [
    "TABLE_SUFFIXES",
    "Column",
    "Row",
    "Table",
    "cell_text",
    "parse_table",
    "read_table",
    "table_bytes",
    "write_table",
]

T = TypeVar("T")
MAX_TABLE_BYTES = 50 * MEGABYTE
_NOT_FOUND = "#N/A"
_BLANKS = frozenset(("", "-", "–", "—", "/", "n/a", "N/A", "NA", _NOT_FOUND, "null", "NULL"))
_ERRORS = frozenset(
    ("#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!")
)


@dataclass(frozen=True, slots=True)
class Row:
    """One row of a table, whose cells are read by the key of their column.

    `line` is the number that a spreadsheet or an editor shows. `cells` has one cell for each heading.
    """

    table: "Table" = field(repr=False)
    line: int
    cells: Sequence[Cell]
    problem: str = ""

    def cell(self, key: str) -> Cell:
        """The cell as it was saved: empty text where it or its column is missing."""
        if self.problem:
            raise self.error(self.problem)
        place = self.table.places.get(key)
        cell = "" if place is None else self.cells[place.index]
        if type(cell) is Formula:
            advice = "have a spreadsheet recalculate the workbook, and save it"
            raise self.error(f"the formula {shown(cell)} has no stored value; {advice}", key)
        if cell in _ERRORS:
            raise self.error(f"found the error {cell}; correct its formula, or type the value", key)
        return cell

    def has(self, key: str) -> bool:
        """Whether the cell holds a value. A dash or `n/a` is none."""
        return self.cell(key) not in _BLANKS

    def text(self, key: str) -> str:
        """The cell as its user would type it, without the apostrophe that keeps text from being a formula."""
        text = cell_text(self.cell(key))
        return text[1:] if text.startswith("'") and text[1:].startswith(FORMULA_STARTS) else text

    def number(
        self, key: str, low: float = -LARGEST_NUMBER, high: float = LARGEST_NUMBER, unit: str = ""
    ) -> float:
        """A number from `low` to `high`, which may be followed by `unit`.

        Limits within ±1000 also settle that 1.234 is not 1234. 80 % is 0.8 where `high` is at most 1.
        """
        cell = self._filled(key)
        try:
            if type(cell) is Percent or (isinstance(cell, str) and cell.endswith("%") and unit != "%"):
                number = self._per_cent(key, is_share=high <= 1, unit=unit)
            elif isinstance(cell, str):
                small = low > -1000 and high < 1000
                text = cell.removesuffix(unit).rstrip()
                number = parse_number(text, lambda mark: small or self.table.is_decimal_mark(key, mark))
            else:
                number = as_number(cell_text(cell) if isinstance(cell, datetime) else cell)
        except ValueError as error:
            raise self.error(str(error), key) from None
        if not low <= number <= high:
            limits = (
                f"from {plain(low)} to {plain(high)}" if high < LARGEST_NUMBER else f"from {plain(low)} up"
            )
            raise self.error(
                f"found {shown(self.text(key) if type(cell) is Percent else cell)}; allowed: a number {limits}",
                key,
            )
        return number

    def date(self, key: str) -> datetime:
        """A date with its time of day, or midnight. A time with a zone is given in UTC."""
        cell = self._filled(key)
        try:
            if isinstance(cell, datetime):
                return cell
            return parse_date(cell_text(cell), lambda: self.table.evidence(key, date_orders))
        except ValueError as error:
            raise self.error(str(error), key) from None

    def error(self, message: str, key: str = "") -> InputError:
        """An error to raise about this row, or about its cell under `key`."""
        place = self.table.places.get(key)
        path = (place.heading,) if place else (key,) if key else ()
        return InputError(Fault(message, path, self.table.file, self.line))

    def _per_cent(self, key: str, is_share: bool, unit: str) -> float:
        number = parse_number(self.text(key).removesuffix("%").rstrip(), lambda _: True)
        if not (is_share or unit == "%"):
            ways = f"{number:g} or {number / 100:g}"
            raise ValueError(f"found {number:g} %, which may mean {ways}; write it as a plain number")
        return number / 100 if is_share else number

    def _filled(self, key: str) -> Cell:
        if (cell := self.cell(key)) in _BLANKS:
            raise self.error("a value is required here", key)
        return cell


@dataclass
class Table:
    """The rows of a table, with the columns that were found in it.

    `places` has those columns by key. `headings` has every heading, in the order of the file.
    """

    file: str
    heading_line: int
    headings: Sequence[str]
    places: Mapping[str, Place]
    delimiter: str
    rows: list[Row] = field(default_factory=list, repr=False)
    unread_sheets: tuple[str, ...] = ()
    _evidence: dict[object, set[str]] = field(default_factory=dict, repr=False)

    def unread_headings(self) -> list[str]:
        """The headings that match no column, and whose cells are therefore not read."""
        read = {place.index for place in self.places.values()}
        return [heading for index, heading in enumerate(self.headings) if heading and index not in read]

    def warn(self, message: str, lines: Sequence[int] = ()) -> None:
        """Warn once of something on `lines`, or else in the headings."""
        first, *others = lines or [self.heading_line]
        warn(Fault(message + also_on(others), file=self.file, line=first))

    def read_each(self, read: Callable[[Row], T]) -> tuple[list[T], list[Fault]]:
        """`read` of every row for which it raises no InputError, and the faults of the others."""
        values, faults = [], list[Fault]()
        for row in self.rows:
            try:
                values.append(read(row))
            except InputError as error:
                faults += error.faults
        return values, faults

    def read_all(self, read: Callable[[Row], T]) -> list[T]:
        """`read` of every row, or an InputError with the faults of all."""
        values, faults = self.read_each(read)
        if faults:
            raise InputError(*faults)
        return values

    def is_decimal_mark(self, key: str, mark: str) -> bool:
        """Whether the column, or else the table, or else its delimiter shows that `mark` is for decimals."""
        marks = self.evidence(key, decimal_marks)
        marks = marks or {found for other in self.places for found in self.evidence(other, decimal_marks)}
        return (marks or {"." if self.delimiter == "," else ""}) == {mark}

    def evidence(self, key: str, gather: Callable[[Iterator[Cell]], set[str]]) -> set[str]:
        """What `gather` learns from a whole column. It is asked once."""
        if (key, gather) not in self._evidence:
            index = self.places[key].index
            self._evidence[key, gather] = gather(row.cells[index] for row in self.rows if not row.problem)
        return self._evidence[key, gather]


def read_table(path: str | Path, columns: Mapping[str, Column]) -> Table:
    """Read a CSV file or a workbook, and find `columns` in it. Its cells are checked only as they are read."""
    return parse_table(read_bytes(Path(path), MAX_TABLE_BYTES), str(path), columns)


def parse_table(content: bytes, file: str, columns: Mapping[str, Column]) -> Table:
    """The table in `content`, which is a workbook or text whatever the name of the file."""
    matcher = HeadingMatcher(columns)
    grid, header, headings, body, unread_sheets = find_table(content, file, matcher)
    places, problems = matcher.places(headings)
    problems += _merged_heading_problems(header, places, body)
    if problems:
        raise InputError(*(Fault(problem, file=file, line=header.line) for problem in problems))
    if not body:
        raise InputError(Fault("has no rows below its headings", file=file, line=header.line))
    table = Table(file, header.line, headings, places, grid.delimiter, unread_sheets=unread_sheets)
    # Between commas even a spare empty cell betrays a decimal comma, unless every row has it.
    widest = max(len(headings), min(len(row.cells) for row in body)) if grid.delimiter == "," else None
    table.rows += (_fitted(row, table, widest, columns) for row in body)
    _warn_of_unseen(table, grid)
    return table


def _merged_heading_problems(
    header: GridRow, places: Mapping[str, Place], body: list[GridRow]
) -> Iterator[str]:
    read = {place.index: place.heading for place in places.values()}
    for merge in header.merges:
        covered = slice(merge.left + 1, merge.right + 1)
        if merge.left in read and any(cell != "" for row in body for cell in row.cells[covered]):
            yield f"the heading {shown(read[merge.left])} is merged over several columns; give each its own"


def _merge_problems(row: GridRow, table: Table, columns: Mapping[str, Column]) -> Iterator[str]:
    for merge in row.merges:
        read = {
            key: shown(p.heading) for key, p in table.places.items() if merge.left <= p.index <= merge.right
        }
        if len(read) > 1:
            yield f"one cell is merged across {' and '.join(read.values())}; give each its own value"
        elif merge.top < row.line and any(columns[key].is_amount for key in read):
            heading = "".join(read.values())
            yield f"{heading} is merged with line {merge.top}, and may be a total; give each row its own value"


def _fitted(row: GridRow, table: Table, widest: int | None, columns: Mapping[str, Column]) -> Row:
    cells, width = row.cells, len(table.headings)
    problem = next(_merge_problems(row, table, columns), "") if row.merges else row.problem
    if len(cells) != width:
        spills = any(cell != "" for cell in cells[width:]) or (widest is not None and len(cells) > widest)
        if spills and table.delimiter and not problem:
            problem = (
                f"found {len(cells)} cells under {width} headings; "
                f"put quotation marks around a value that holds {table.delimiter!r}"
            )
        cells = [*cells[:width], *[""] * (width - len(cells))]
    return Row(table, row.line, cells, problem)


def _warn_of_unseen(table: Table, grid: Grid) -> None:
    """What is hidden is read, since a filter hides rows that are as real as the others."""
    if hidden := [place.heading for place in table.places.values() if place.index in grid.hidden_columns]:
        table.warn(f"hidden columns are read like the others: {listed(hidden)}")
    if hidden_lines := [row.line for row in table.rows if row.line in grid.hidden_lines]:
        table.warn("a hidden row is read like the others; delete it to leave it out", hidden_lines)
    read = [place.index for place in table.places.values()]
    failed = (row for row in table.rows if _NOT_FOUND in row.cells)
    if lines := [row.line for row in failed if any(row.cells[index] == _NOT_FOUND for index in read)]:
        table.warn(f"{_NOT_FOUND} is read as an empty cell", lines)
