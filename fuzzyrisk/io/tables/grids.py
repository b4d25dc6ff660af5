"""The cells of a table before any column has a meaning, and those of a CSV text."""

import csv
import unicodedata
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

DELIMITERS = (",", ";", "\t", "|")
MAX_COLUMNS = 500

Cell = str | float | bool | datetime
"""An empty cell is the empty text. Only a workbook has cells that are not text."""


class Percent(float):
    """A workbook's cell that holds 0.8 and shows 80 %."""


class Formula(str):
    """A workbook's formula that was saved without its value."""


class Merge(NamedTuple):
    """Merged cells, from line `top` to `bottom` and from the column of index `left` to `right`."""

    top: int
    bottom: int
    left: int
    right: int


class GridRow(NamedTuple):
    """The cells of one row, with its line number. `problem` says why it cannot be read, if it cannot."""

    line: int
    cells: Sequence[Cell]
    problem: str = ""
    merges: Sequence[Merge] = ()


class Grid(NamedTuple):
    """One way to read a file: a text split at `delimiter`, or a sheet. `rows` are those that hold anything."""

    rows: Iterator[GridRow]
    delimiter: str
    sheet: str = ""
    is_hidden: bool = False
    hidden_lines: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()


def csv_rows(lines: Sequence[str], delimiter: str) -> Iterator[GridRow]:
    """The rows that hold anything. A stray quote spoils its own row and no other."""
    start = 0
    while start < len(lines):
        offset = start
        rest = (lines[index] + "\n" for index in range(offset, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                if any(cells := [cell.strip() for cell in cells]):
                    yield GridRow(start + 1, cells)
                start = offset + reader.line_num
            return
        except csv.Error:
            yield _loosely_read(lines[start], start + 1, delimiter)
            start += 1


def _loosely_read(text: str, line: int, delimiter: str) -> GridRow:
    if len(text) > csv.field_size_limit():
        return GridRow(line, [], f"the row is longer than {csv.field_size_limit()} characters")
    cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    problem = "a quotation mark is not closed" if text.count('"') % 2 else ""
    return GridRow(line, [cell.strip() for cell in cells], problem)


def cell_text(cell: Cell) -> str:
    """A cell as its user would type it."""
    if isinstance(cell, str):
        return cell if cell.isascii() else unicodedata.normalize("NFC", cell)
    if isinstance(cell, datetime):
        return cell.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(cell, Percent):
        return f"{100 * cell:.12g} %"
    return str(cell).lower().removesuffix(".0")
