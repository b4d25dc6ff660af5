"""Where in a file its table lies: the sheet, the delimiter and the row of headings.

Whatever else the file holds is named in a warning, so that no row is lost in silence.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import PurePath
from typing import NamedTuple

from fuzzyrisk.core.errors import Fault, InputError, listed, shown, warn
from fuzzyrisk.io.tables.grids import DELIMITERS, MAX_COLUMNS, Grid, GridRow, cell_text, csv_rows
from fuzzyrisk.io.tables.headings import HeadingMatcher, split_unit
from fuzzyrisk.io.tables.workbook_reading import workbook_grids
from fuzzyrisk.io.tables.workbook_writing import NOTES
from fuzzyrisk.io.text import decode, folded

MAX_ROWS = 500_000
MAX_TITLE_ROWS = 30
_UNIT = re.compile(r"(1/)?[^\d.][^.]{0,15}")
_ANGLE = re.compile(r"-?[1-9]\d{0,2}([.,]\d+|°.*)")
_OTHER_FORMATS = (".kml", ".kmz", ".gpx", ".shp", ".gpkg", ".ods")


class Found(NamedTuple):
    """A table within a file. `headings` are those of the row `header`, with the units above or below them."""

    grid: Grid
    header: GridRow
    headings: list[str]
    body: list[GridRow]
    unread_sheets: tuple[str, ...]
    """Other sheets that seem to hold rows of the same kind."""


def find_table(content: bytes, file: str, matcher: HeadingMatcher) -> Found:
    """The table whose row of headings has the most that `matcher` knows."""
    tops = [(grid, list(islice(grid.rows, MAX_TITLE_ROWS + 2))) for grid in _grids(content, file)]
    grid, top, at = _best_header(tops, matcher, file)
    header, below = top[at], top[at + 1 :]
    headings = [cell_text(cell) for cell in header.cells]
    if len(headings) > MAX_COLUMNS:
        raise InputError(Fault(f"has more than the limit of {MAX_COLUMNS} columns", file=file))
    units = _units_above(top[at - 1], headings, matcher) if at else {}
    units = {index: unit for index, unit in units.items() if not split_unit(headings[index])[1]}
    heading_rows = [header]
    if below and (own_units := _units_below(below[0], matcher)) is not None:
        units |= own_units
        heading_rows.append(below.pop(0))
    headings = [_with_unit(heading, units.get(index, "")) for index, heading in enumerate(headings)]
    body = list(islice(_body(chain(below, grid.rows), heading_rows, matcher, file), MAX_ROWS + 1))
    if len(body) > MAX_ROWS:
        raise _too_many_rows(file)
    # The row just above may hold the upper half of the same headings.
    if earlier := next((row for row in top[: max(at - 1, 0)] if _known(row, matcher) > 1), None):
        message = f"these look like headings too; only the table from line {header.line} on is read"
        warn(Fault(message, file=file, line=earlier.line))
    _warn_of_other_sheets(grid, tops, file)
    alike = (each.sheet for each, rows in tops if each.sheet != grid.sheet and _is_a_list(rows, matcher))
    return Found(grid, header, headings, body, tuple(alike))


def _is_a_list(top: Sequence[GridRow], matcher: HeadingMatcher) -> bool:
    """Whether rows follow known headings, or hold what may be a position under any headings or none."""
    return any(_known(row, matcher) > 1 for row in top[:-1]) or any(
        sum(bool(_ANGLE.fullmatch(cell_text(cell))) for cell in row.cells) > 1 for row in top
    )


def _with_unit(heading: str, unit: str) -> str:
    """A second unit joins the heading's own, so that neither is lost."""
    words, own = split_unit(heading)
    if not (heading and unit) or folded(unit) == folded(own) != "":
        return heading
    return f"{words.rstrip()} ({own}, {unit})" if own else f"{heading} ({unit})"


def _grids(content: bytes, file: str) -> list[Grid]:
    """Each way to read the file."""
    if (suffix := PurePath(file).suffix.lower()) in _OTHER_FORMATS:
        raise InputError(Fault(f"a {suffix} file is not read; export its table as CSV or XLSX", file=file))
    if content.startswith(b"PK\x03\x04"):
        return workbook_grids(content, file)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Fault("is an old or encrypted Excel file; save it as XLSX or CSV", file=file))
    text = decode(content, file)
    if text.count("\n") > 2 * MAX_ROWS + MAX_TITLE_ROWS:
        raise _too_many_rows(file)
    lines = text.split("\n")
    return [Grid(csv_rows(lines, delimiter), delimiter) for delimiter in DELIMITERS]


def _known(row: GridRow, matcher: HeadingMatcher) -> int:
    return sum(bool(matcher.meanings(cell_text(cell))) for cell in row.cells[:MAX_COLUMNS])


def _best_header(
    tops: Sequence[tuple[Grid, list[GridRow]]], matcher: HeadingMatcher, file: str
) -> tuple[Grid, list[GridRow], int]:
    found = [
        (known, grid, top, at)
        for grid, top in tops
        for at, row in enumerate(top[: MAX_TITLE_ROWS + 1])
        if not grid.is_hidden and (known := _known(row, matcher))
    ]
    if not found:
        wanted = [key for key, column in matcher.columns.items() if column.required] or matcher.columns
        message = f"has no row of headings; expected {', '.join(list(wanted)[:8])}"
        hidden = [grid.sheet for grid, top in tops if grid.is_hidden and top]
        raise InputError(
            Fault(message + f"; hidden sheets are not read: {listed(hidden)}" * bool(hidden), file=file)
        )
    # A lone heading fits every delimiter. The semicolon is taken, so that a decimal comma stays whole.
    most, grid, top, at = max(
        found, key=lambda each: (each[0], len(each[2][each[3]].cells), each[1].delimiter == ";")
    )
    if rival := next((g.sheet for known, g, *_ in found if known == most and g.sheet != grid.sheet), None):
        message = (
            f"the sheets {shown(grid.sheet)} and {shown(rival)} both hold such a table; hide or remove one"
        )
        raise InputError(Fault(message, file=file))
    return grid, top, at


def _units_above(row: GridRow, headings: Sequence[str], matcher: HeadingMatcher) -> dict[int, str]:
    """By column, the unit of a heading such as `Size (ft)` that is merged over several others."""
    units = {}
    for merge in row.merges:
        unit = split_unit(cell_text(row.cells[merge.left]))[1]
        # A title's brackets, as in `Substations (2024)`, are no unit unless a column knows them.
        is_title = merge.left == 0 and len(set(_filled(row).values())) == 1
        for index, heading in enumerate(headings[merge.left : merge.right + 1], merge.left):
            columns = [matcher.columns[key] for key in matcher.meanings(heading)]
            if any(unit in column.units or not (is_title or column.is_text) for column in columns):
                units[index] = unit
    return units


def _units_below(row: GridRow, matcher: HeadingMatcher) -> dict[int, str] | None:
    """By column, the units of a row that holds nothing else. A dash stands for no unit."""
    known = {folded(unit) for column in matcher.columns.values() for unit in column.units}
    repeated = {merge.left for merge in row.merges if merge.top < row.line}
    cells = {i: cell_text(c) for i, c in enumerate(row.cells) if c not in ("", "-") and i not in repeated}
    units = {index: text.strip("()[] ") for index, text in cells.items()}
    is_marked = not known.isdisjoint(map(folded, units.values())) or all(
        text[0] + text[-1] in ("()", "[]") for text in cells.values()
    )
    return units if is_marked and all(map(_UNIT.fullmatch, units.values())) and not row.problem else None


def _body(
    rows: Iterator[GridRow], heading_rows: Sequence[GridRow], matcher: HeadingMatcher, file: str
) -> Iterator[GridRow]:
    """Without the headings where they are repeated. Under other headings, the cells would be misread."""
    repeats = [_filled(row) for row in heading_rows]
    known = {cell for cell in heading_rows[0].cells if matcher.meanings(cell_text(cell))}
    signs = known.union(*(cells.values() for cells in repeats[1:]))
    for row in rows:
        if not signs.isdisjoint(row.cells):
            if _filled(row) in repeats:
                continue
            if len(known.intersection(row.cells)) > 1:
                message = (
                    f"found other headings than on line {heading_rows[0].line}; keep one row of headings"
                )
                raise InputError(Fault(f"{message}, and one table in a sheet", file=file, line=row.line))
        yield row


def _filled(row: GridRow) -> dict[int, object]:
    return {index: cell for index, cell in enumerate(row.cells) if cell != ""}


def _warn_of_other_sheets(read: Grid, tops: Sequence[tuple[Grid, list[GridRow]]], file: str) -> None:
    others = [
        shown(grid.sheet) + " (hidden)" * grid.is_hidden
        for grid, top in tops
        if grid.sheet != read.sheet and top and not (grid.sheet == NOTES and top[0].cells == [NOTES])
    ]
    if others:
        message = f"only the sheet {shown(read.sheet)} is read, and not {', '.join(others)}"
        warn(Fault(f"{message}; put all the rows on one sheet", file=file))


def _too_many_rows(file: str) -> InputError:
    return InputError(Fault(f"has more than the limit of {MAX_ROWS} rows", file=file))
