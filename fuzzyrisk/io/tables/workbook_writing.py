"""A plain XLSX workbook (ECMA-376), with no way to hold a formula.

The XML is written here because the libraries are too slow for a large fleet. For 100,000 rows of 20 cells this
takes 5.2 s of CPU time; XlsxWriter 3.3 takes 16.2 s with `constant_memory` and 17.4 s with `in_memory`.
openpyxl takes most of a minute.
"""

import io
import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from functools import lru_cache
from html import escape
from itertools import chain, product
from numbers import Real
from string import ascii_uppercase

NOTES = "Notes"
_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LETTERS = ["".join(letters) for size in (1, 2) for letters in product(ascii_uppercase, repeat=size)]
_MAX_CELL_CHARACTERS = 32_767
_DAY_ZERO = datetime(1899, 12, 30)

# A quote prefix keeps a cell text when it is edited, too.
_BOLD, _TEXT, _DATE = 1, 2, 3
_STYLES = (
    f'<styleSheet xmlns="{_MAIN}">'
    '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
    '<cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'
    '<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" quotePrefix="1"/>'
    '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/>'
    '<xf numFmtId="22" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


def workbook_bytes(headings: Sequence[str], rows: Iterable[Sequence[object]], notes: Sequence[str]) -> bytes:
    """A workbook with the sheet "Table", whose headings stay in view, and a sheet "Notes" if there are any."""
    sheets = {"Table": _sheet(headings, list(rows))}
    if notes:
        sheets[NOTES] = _sheet([NOTES], [[note] for note in notes])
    parts: dict[str, Iterable[str]] = {name: [text] for name, text in _index_parts(list(sheets)).items()}
    parts |= {f"xl/worksheets/sheet{n}.xml": sheet for n, sheet in enumerate(sheets.values(), 1)}
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=2) as archive:
        for name, pieces in parts.items():
            with io.TextIOWrapper(archive.open(name, "w"), "utf-8", newline="") as part:
                part.writelines(chain([_DECLARATION], pieces))
    return content.getvalue()


def _index_parts(sheet_names: list[str]) -> dict[str, str]:
    files = [f"worksheets/sheet{number}.xml" for number in range(1, len(sheet_names) + 1)]
    kinds = {**dict.fromkeys(files, "worksheet"), "styles.xml": "styles"}
    overrides = "".join(
        f'<Override PartName="/xl/{file}" ContentType="{_TYPES}.{kind}+xml"/>'
        for file, kind in {**kinds, "workbook.xml": "sheet.main"}.items()
    )
    sheets = "".join(
        f'<sheet name="{name}" sheetId="{n}" r:id="rId{n}"/>' for n, name in enumerate(sheet_names, 1)
    )
    return {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>',
        "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
        "xl/_rels/workbook.xml.rels": _relationships(kinds),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}">'
        f"<bookViews><workbookView/></bookViews><sheets>{sheets}</sheets></workbook>",
        "xl/styles.xml": _STYLES,
    }


def _relationships(kinds: dict[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{file}"/>'
        for number, (file, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{listed}</Relationships>'


def _sheet(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> Iterator[str]:
    widths = [max(min(len(heading) + 3, 40), 13 if index else 28) for index, heading in enumerate(headings)]
    columns = "".join(
        f'<col min="{n}" max="{n}" width="{w}" customWidth="1"/>' for n, w in enumerate(widths, 1)
    )
    yield (
        f'<worksheet xmlns="{_MAIN}"><dimension ref="A1:{_LETTERS[len(headings) - 1]}{len(rows) + 1}"/>'
        '<sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"<cols>{columns}</cols><sheetData>"
    )
    for number, row in enumerate(chain([headings], rows), 1):
        contents = (_content(value, _BOLD if number == 1 else _TEXT) for value in row)
        cells = (f'<c r="{a}{number}"{cell}</c>' for a, cell in zip(_LETTERS, contents, strict=False) if cell)
        yield f'<row r="{number}">{"".join(cells)}</row>'
    yield "</sheetData></worksheet>"


def _content(value: object, text_style: int) -> str:
    """What follows a cell's address: nothing for an empty cell."""
    if isinstance(value, float):
        return f"><v>{value}</v>" if math.isfinite(value) else ""
    if value is None or value == "":
        return ""
    if isinstance(value, bool):
        return f' t="b"><v>{value:d}</v>'
    if isinstance(value, datetime):
        return f' s="{_DATE}"><v>{(value - _DAY_ZERO).total_seconds() / 86_400}</v>'
    if not isinstance(value, str) and isinstance(value, Real):
        return f"><v>{value}</v>"
    return _text_content(str(value), text_style)


@lru_cache(maxsize=1000)
def _text_content(text: str, style: int) -> str:
    text = escape(_NOT_IN_XML.sub("\ufffd", text[:_MAX_CELL_CHARACTERS]), quote=False)
    return f' s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'
