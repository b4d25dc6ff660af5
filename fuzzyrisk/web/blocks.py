"""The blocks of a page as JSON, so that the browser says what the terminal says."""

from collections.abc import Iterable, Iterator
from typing import Any

from fuzzyrisk.report.page import Block, Heading, Paragraph, Table, TerminalOnly, Verdict, printable


def blocks_json(blocks: Iterable[Block]) -> list[dict[str, Any]]:
    """An entry for each block. Pictures, and the detail that only a report has, are left out."""
    return list(_entries(blocks))


def _entries(blocks: Iterable[Block]) -> Iterator[dict[str, Any]]:
    for block in blocks:
        match block:
            case TerminalOnly():
                yield from _entries(block.blocks)
            case Verdict():
                yield {"kind": "verdict", "text": printable(block.text), "tone": block.tone}
            case Heading():
                yield {"kind": "heading", "text": printable(block.text)}
            case Paragraph():
                details = [printable(detail) for detail in block.details]
                text = printable(block.text)
                yield {"kind": "paragraph", "text": text, "tone": block.tone, "details": details}
            case Table():
                yield {
                    "kind": "table",
                    "title": printable(block.title),
                    "columns": [printable(column) for column in block.columns],
                    "rows": [[printable(cell) for cell in row] for row in block.rows],
                    "numeric": block.numeric_columns(),
                    "note": printable(block.note),
                }
