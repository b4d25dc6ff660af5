"""Tables out, as CSV or XLSX. Text stays text: no name can become a formula."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from fuzzyrisk.io.files import check_output, write_file
from fuzzyrisk.io.tables.workbook_writing import workbook_bytes

TABLE_SUFFIXES = (".csv", ".xlsx")
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_NEGATIVE_NUMBER = re.compile(r"[-+][\d.,]+([eE][-+]?\d+)?")

Rows = Iterable[Sequence[object]]


def write_table(path: Path, headings: Sequence[str], rows: Rows, notes: Sequence[str] = ()) -> None:
    """Write CSV or XLSX, as the name says. None and NaN are empty cells. A workbook gets a sheet of `notes`."""
    check_output(path, *TABLE_SUFFIXES)
    write_file(path, table_bytes(path.suffix.lower(), headings, rows, notes))


def table_bytes(suffix: str, headings: Sequence[str], rows: Rows, notes: Sequence[str] = ()) -> bytes:
    """The content of a workbook if `suffix` is ".xlsx", and else of a CSV file, which has no place for `notes`."""
    return workbook_bytes(headings, rows, notes) if suffix == ".xlsx" else _csv_bytes(headings, rows)


def _csv_bytes(headings: Sequence[str], rows: Rows) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_csv_cell, headings))
    writer.writerows(map(_csv_cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")  # Excel needs the mark to read UTF-8


def _csv_cell(value: object) -> object:
    if isinstance(value, str):
        acts = value.lstrip(" ").startswith(FORMULA_STARTS) and not _NEGATIVE_NUMBER.fullmatch(value)
        return f"'{value}" if acts else value
    if isinstance(value, bool):
        return str(value).lower()
    return None if isinstance(value, float) and not math.isfinite(value) else value
