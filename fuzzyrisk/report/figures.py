"""One look for every picture."""

import io
import textwrap
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from fuzzyrisk.core.language import plain
from fuzzyrisk.io.files import check_output, write_file
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.page import printable

# Okabe and Ito's palette, which people with colour blindness can tell apart.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY, GREY = (
    "#0072b2", "#e69f00", "#009e73", "#d52b00", "#cc79a7", "#56b4e9", "#6b7280",
)  # fmt: skip
PICTURE_SUFFIXES = (".png", ".svg", ".pdf")

_STYLE: Any = {
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.prop_cycle": cycler(color=[BLUE, ORANGE, GREEN, PURPLE, SKY, RED, GREY]),
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlelocation": "left",
    "axes.titlesize": 10.5,
    "axes.titleweight": "bold",
    "font.size": 9,
    "grid.color": "#e5e7eb",
    "legend.frameon": False,
    "svg.hashsalt": "fuzzyrisk",
    "text.parse_math": False,  # a name with dollar signs stays text
}


@contextmanager
def new_figure(width_in: float = 9, height_in: float = 4.5) -> Iterator[Figure]:
    """A figure in the house style. Draw on it inside the block."""
    with matplotlib.rc_context(_STYLE):
        yield Figure(figsize=(width_in, height_in), layout="constrained")


def plain_log_axis(axis: Any) -> None:
    """Label a logarithmic axis without math text, which the house style turns off."""
    low, high = sorted(axis.get_view_interval())
    axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 300 * low else (1,)))
    axis.set_major_formatter(FuncFormatter(lambda value, _: plain(value)))
    axis.set_minor_formatter(NullFormatter())


def figure_bytes(figure: Figure, kind: str) -> bytes:
    """The figure as a file of the `kind` png, svg or pdf. It holds no date, so that equal runs give equal files."""
    buffer = io.BytesIO()
    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(kind)
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(buffer, format=kind, dpi=150, metadata=undated)
    return buffer.getvalue()


def save_figure(figure: Figure, path: Path) -> None:
    """Write PNG, SVG or PDF, as the name says, whole or not at all."""
    check_output(path, *PICTURE_SUFFIXES)
    write_file(path, figure_bytes(figure, path.suffix[1:].lower()))


def note_assumed(figure: Figure, assumed: Mapping[str, Any], translate: Callable[[str], str] = str) -> None:
    """Name the assumed values at the foot of a figure."""
    for paragraph in assumed_paragraphs(assumed):
        text = textwrap.fill(printable(translate(paragraph.text)), int(figure.get_figwidth() * 17))
        figure.supxlabel(text, x=0.01, ha="left", size=7, color=GREY)


def caption_figure(figure: Figure, title: str, assumed: Mapping[str, Any]) -> None:
    """Give a figure its title, and name the assumed values at its foot."""
    figure.suptitle(textwrap.fill(printable(title), 90), x=0.01, ha="left", fontweight="bold")
    note_assumed(figure, assumed)


def short(name: str, length: int = 24) -> str:
    """A user's name made safe to draw, and cut with an ellipsis to at most `length` characters."""
    text = printable(name)
    return text if len(text) <= length else f"{text[: length - 1]}…"
