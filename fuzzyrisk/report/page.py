"""What a result says, apart from where it is shown. The terminal and the report draw the same page."""

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Tone = Literal["good", "bad", "warning", "neutral"]


@dataclass(frozen=True)
class Verdict:
    """The answer in one line. It comes first."""

    text: str
    tone: Tone = "neutral"


@dataclass(frozen=True)
class Heading:
    """The title of the blocks that follow it."""

    text: str


@dataclass(frozen=True)
class Paragraph:
    """Text, with `details` listed below it. With a `tone`, it is a marked item: a reason, or a piece of advice."""

    text: str
    tone: Tone | None = None
    details: Sequence[str] = ()


@dataclass(frozen=True)
class Table:
    """A table whose cells are finished text. Columns of numbers are aligned to the right."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str = ""

    def numeric_columns(self) -> list[bool]:
        """For each column, whether most of its filled cells are numbers."""
        filled = ([row[index] for row in self.rows if row[index]] for index in range(len(self.columns)))
        return [2 * sum(map(_is_number, cells)) > len(cells) for cells in filled]


def _is_number(cell: str) -> bool:
    return cell == "∞" or (len(cell) < 24 and cell.lstrip("+-−<>≥≤ ")[:1].isdigit())


@dataclass(frozen=True)
class Picture:
    """A figure with its caption. `draw` is called only when a report is written."""

    draw: Callable[[], "Figure"]
    caption: str = ""


@dataclass(frozen=True)
class ReportOnly:
    """Detail that would crowd a terminal. Blocks that take long to make may come from a function."""

    blocks: Sequence["Block"] | Callable[[], Sequence["Block"]]


@dataclass(frozen=True)
class TerminalOnly:
    """The short form of something that a report has in full."""

    blocks: Sequence["Block"]


Block = Verdict | Heading | Paragraph | Table | Picture | ReportOnly | TerminalOnly


@dataclass(frozen=True)
class Page:
    """A whole result, as blocks in reading order. A report prints `input_sha256` to identify its input file."""

    title: str
    blocks: Sequence[Block]
    input_sha256: str = ""


def printable(text: str) -> str:
    """`text` with control characters and direction overrides spelt out, so that they cannot act."""
    if text.isprintable():
        return text
    acts = ("Cc", "Cf", "Cs", "Zl", "Zp")
    return "".join(ascii(char)[1:-1] if unicodedata.category(char) in acts else char for char in text)
