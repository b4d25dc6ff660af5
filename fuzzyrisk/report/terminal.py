"""A page in the terminal. Everything goes through `Text`, so users' text is never read as markup."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from rich.box import SIMPLE_HEAD, Box
from rich.console import Console
from rich.live import Live
from rich.table import Table as RichTable
from rich.text import Text

from fuzzyrisk.core.progress import Progress, unheard
from fuzzyrisk.report.page import Block, Heading, Page, Paragraph, Table, TerminalOnly, Verdict, printable
from fuzzyrisk.report.stand_ins import encodable

_COLOURS = {"good": "green", "bad": "red", "warning": "yellow", "neutral": "cyan"}
_MARKS = {"good": "✓", "bad": "✗", "warning": "!", "neutral": "·"}
_ASCII_HEAD = Box(str(SIMPLE_HEAD).replace("─", "-"), ascii=True)


def print_page(page: Page) -> None:
    """Print a page to standard output, 110 columns wide in a pipe. What its encoding lacks gets a stand-in."""
    console = Console(highlight=False, width=None if sys.stdout.isatty() else 110)
    if page.title:
        console.print(_text(console, page.title, "bold"))
    for block in page.blocks:
        _print_block(console, block)


@contextmanager
def progress(label: str) -> Iterator[Progress]:
    """A function that shows how far a long job is, on standard error and only in a terminal."""
    console = Console(stderr=True)
    if not console.is_terminal:
        yield unheard
        return
    # No thread redraws the line: a job may fork workers, which would inherit any lock that the thread held.
    with Live(_text(console, f"{label} ..."), console=console, auto_refresh=False, transient=True) as line:
        yield lambda state: line.update(_text(console, f"{label}: {state} ..."), refresh=True)


def _print_block(console: Console, block: Block) -> None:
    if isinstance(block, Verdict):
        console.print(_text(console, block.text, f"bold {_COLOURS[block.tone]}"))
    elif isinstance(block, Heading):
        console.print()
        console.print(_text(console, block.text, "bold"))
    elif isinstance(block, Paragraph):
        _print_paragraph(console, block)
    elif isinstance(block, Table):
        _print_table(console, block)
    elif isinstance(block, TerminalOnly):
        for inner in block.blocks:
            _print_block(console, inner)


def _print_paragraph(console: Console, paragraph: Paragraph) -> None:
    tone = paragraph.tone
    lead = _text(console, f" {_MARKS[tone]} ", _COLOURS[tone]) if tone else Text()
    parts = [(lead, paragraph.text), *((Text(" " * len(lead) + "- "), text) for text in paragraph.details)]
    for mark, text in parts:
        for number, line in enumerate(_text(console, text).wrap(console, console.width - len(mark))):
            line.rstrip()
            console.print(Text.assemble(" " * len(mark) if number else mark, line))


def _print_table(console: Console, table: Table) -> None:
    if table.title:
        _print_block(console, Heading(table.title))
    lines = _ASCII_HEAD if console.options.ascii_only else SIMPLE_HEAD
    drawn = RichTable(box=lines, show_edge=False, padding=(0, 1, 0, 0), show_header=any(table.columns))
    for column, numeric in zip(table.columns, table.numeric_columns(), strict=True):
        drawn.add_column(_text(console, column), justify="right" if numeric else "left", overflow="fold")
    for row in table.rows:
        drawn.add_row(*(_text(console, cell) for cell in row))
    console.print(drawn)
    if table.note:
        console.print(_text(console, table.note, "dim"))


def _text(console: Console, text: str, style: str = "") -> Text:
    """Stand-ins go in before rich measures the text, so that columns stay aligned."""
    return Text(encodable(printable(text), console.encoding), style)
