"""The cells of an XLSX workbook as a spreadsheet shows them.

openpyxl's quick reader gives values only, so merged and hidden cells are looked up in each sheet's XML.
"""

import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from functools import cache
from itertools import islice
from typing import Any

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.io.files import MEGABYTE
from fuzzyrisk.io.tables.grids import MAX_COLUMNS, Cell, Formula, Grid, GridRow, Merge, Percent

MAX_UNPACKED_BYTES = 200 * MEGABYTE
LAST_SHEET_ROW = 1_048_576

_FORMULA = re.compile(rb"<f[ >/]|:f[ >/]")
_MERGE = re.compile(rb"mergeCell\s[^<>]*?ref=[\"']([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)")
_HIDDEN = re.compile(rb"<(?:\w+:)?(row|col)(\s[^<>]*?hidden=[\"'](?:1|true)[^<>]*)")
_NEVER_COMPUTED = re.compile(rb"fullCalcOnLoad=[\"'](?:1|true)")
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')


def workbook_grids(content: bytes, file: str) -> list[Grid]:
    """Every sheet, the hidden ones too. Their rows are read on demand."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                limit = f"{MAX_UNPACKED_BYTES / MEGABYTE:g} MB"
                raise InputError(Fault(f"unpacks to more than the limit of {limit}", file=file))
            book = _Workbook(content, archive, file)
            return [book.grid(sheet) for sheet in book.values.worksheets]
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise
        raise _damaged(file) from None


class _Workbook:
    def __init__(self, content: bytes, archive: zipfile.ZipFile, file: str) -> None:
        self.archive, self.file = archive, file
        self.values = _load(content, computed=True)
        self.formulas = cache(lambda: _load(content, computed=False))
        # A library that cannot compute a formula may store 0 for it, and ask the spreadsheet to do the rest.
        self.zero_is_no_value = bool(_NEVER_COMPUTED.search(self._part("workbook.xml")))
        styles = self._part("styles.xml")
        self.has_per_cent = b"%" in styles or bool(re.search(rb"numFmtId=[\"'](9|10)[\"']", styles))

    def grid(self, sheet: Any) -> Grid:
        from openpyxl.utils import range_boundaries

        xml = self.archive.read(sheet._worksheet_path)
        merges = defaultdict(list)
        for reference in _MERGE.findall(xml):
            left, top, right, bottom = (int(edge or 0) for edge in range_boundaries(reference.decode()))
            merges[top].append(Merge(top, bottom, left - 1, right - 1))
        formulas = self.formulas()[sheet.title] if _FORMULA.search(xml) else None
        rows = _merged(self._cells(sheet, formulas), merges)
        return Grid(rows, "", sheet.title, sheet.sheet_state != "visible", *_hidden(xml))

    def _part(self, ending: str) -> bytes:
        return b"".join(self.archive.read(name) for name in self.archive.namelist() if name.endswith(ending))

    def _cells(self, sheet: Any, formulas: Any) -> Iterator[list[Cell]]:
        is_plain = not (formulas or self.has_per_cent)  # bare values are quicker to read
        read: Callable[[Any], Cell] = _value if is_plain else _shown_value
        try:
            written = formulas.iter_rows() if formulas else None
            for row in islice(sheet.iter_rows(values_only=is_plain), LAST_SHEET_ROW):
                cells = list(map(read, row[: MAX_COLUMNS + 1]))
                for index, cell in enumerate(next(written)[: len(cells)] if written else ()):
                    if cell.data_type == "f" and self._has_no_value(row[index]):
                        cells[index] = Formula(getattr(cell.value, "text", cell.value))
                yield cells
        except Exception:
            raise _damaged(self.file) from None

    def _has_no_value(self, cell: Any) -> bool:
        if cell.value is None:
            return bool(cell.data_type != "str")  # which is a formula that gave the empty text
        return self.zero_is_no_value and cell.value == 0


def _load(content: bytes, computed: bool) -> Any:
    from openpyxl import load_workbook

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which are not read
        book: Any = load_workbook(io.BytesIO(content), read_only=True, data_only=computed, keep_links=False)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs write a wrong size, which would cut the table short
    return book


def _hidden(xml: bytes) -> tuple[frozenset[int], frozenset[int]]:
    """The lines of the hidden rows, and the indices of the hidden columns."""
    rows, columns = set(), set[int]()
    for kind, attributes in _HIDDEN.findall(xml) if b"hidden=" in xml else ():
        numbers = {key: int(value) for key, value in re.findall(rb"\s(r|min|max)=[\"'](\d+)", attributes)}
        if kind == b"row":
            rows.add(numbers.get(b"r", 0))
        else:
            columns.update(range(numbers[b"min"] - 1, min(numbers[b"max"], MAX_COLUMNS)))
    return frozenset(rows), frozenset(columns)


def _merged(rows: Iterator[list[Cell]], merges: dict[int, list[Merge]]) -> Iterator[GridRow]:
    """The rows that hold anything of their own. A cell that is merged downwards stands in each of its rows."""
    open_merges: dict[Merge, Cell] = {}
    for line, cells in enumerate(rows, 1):
        if merges:
            open_merges = {merge: cell for merge, cell in open_merges.items() if merge.bottom >= line}
            starting = (merge for merge in merges.get(line, ()) if merge.left < len(cells))
            open_merges |= {merge: cells[merge.left] for merge in starting}
            for merge in open_merges:  # LibreOffice may keep the values that a merge covers
                for index in range(merge.left + (merge.top == line), min(merge.right + 1, len(cells))):
                    cells[index] = ""
        if cells.count("") < len(cells):
            for merge, cell in open_merges.items():
                cells += [""] * (merge.left + 1 - len(cells))
                cells[merge.left] = cell
            yield GridRow(line, cells, "", tuple(merge for merge, cell in open_merges.items() if cell != ""))


def _value(value: object) -> Cell:
    if isinstance(value, int | float | datetime):
        return value
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return "" if value is None else str(value).strip()


def _shown_value(cell: Any) -> Cell:
    if type(value := cell.value) in (int, float) and "%" in (pattern := cell.number_format):
        # A sign in quotation marks is only a label, and does not multiply by 100.
        return Percent(value) if "%" in _LITERAL.sub("", pattern) else f"{value} %"
    return _value(value)


def _damaged(file: str) -> InputError:
    return InputError(Fault("is not a readable XLSX workbook; save it again as XLSX or CSV", file=file))
