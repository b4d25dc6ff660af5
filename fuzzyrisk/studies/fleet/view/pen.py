"""Text and markers on a page whose unit is the point."""

import warnings
from collections.abc import Sequence
from functools import cache
from typing import Any

from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Circle, Wedge
from matplotlib.textpath import text_to_path

from fuzzyrisk.report.page import printable
from fuzzyrisk.studies.fleet.model import MappedSite
from fuzzyrisk.studies.fleet.view.words import CLASH_CLASS, COLOURS, colour_classes

INK, FAINT = "#1f2937", "#4b5563"
_DARK_CLASSES = (0, CLASH_CLASS - 1, CLASH_CLASS)


def write(axes: Axes, x: float, y: float, text: str, size: float, **style: Any) -> None:
    """Put text on the page, with any control character in it spelt out. `size` is in points."""
    lines = "\n".join(map(printable, text.split("\n"))) if "linespacing" in style else printable(text)
    axes.text(x, y, lines, **{"size": size, "color": INK, "va": "center", "zorder": 9, **style})


@cache
def text_width(text: str, size: float, weight: str = "normal") -> float:
    """The width in points that a line of text takes on the page."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        font = FontProperties(size=size, weight=weight)
        width, _, _ = text_to_path.get_text_width_height_descent(printable(text), font, ismath=False)
    return 1.06 * width  # hinting widens small letters in a PNG


def shortened(text: str, size: float, width: float, weight: str = "normal") -> str:
    """`text`, cut to fit. A final asterisk is kept."""
    body, mark = (text[:-2], " *") if text.endswith(" *") else (text, "")
    while text_width(text, size, weight) > width and len(body) > 1:
        body = body[: min(len(body) - 1, int(len(body) * 1.1 * width / text_width(text, size, weight)))]
        text = f"{body.rstrip()}…{mark}"
    return text


def wrapped(text: str, size: float, width: float, weight: str = "normal") -> list[str]:
    """The lines into which `text` must be broken to fit `width`. A word that is too long is shortened."""
    lines = [""]
    for word in text.split():
        if lines[-1] and text_width(f"{lines[-1]} {word}", size, weight) > width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {shortened(word, size, width, weight)}".lstrip()
    return lines


def site_marker(axes: Axes, at: Sequence[float], radius: float, site: MappedSite) -> None:
    """A site's marker, with its rank inside. The ring is dashed if some of its data are assumed."""
    marker(axes, at, radius, colour_classes(site), site.has_assumed_data, str(site.rank))


def marker(
    axes: Axes,
    at: Sequence[float],
    radius: float,
    classes: Sequence[int],
    assumed: bool = False,
    number: str = "",
) -> None:
    """A disc in one class of risk, or in two halves: fully shielded on the left and unshielded on the right."""
    centre = (at[0], at[1])
    axes.add_artist(Circle(centre, radius, fc=COLOURS[classes[-1]], ec="white", lw=1.6, zorder=6))
    if len(classes) > 1:
        axes.add_artist(Wedge(centre, radius - 0.4, 90, 270, fc=COLOURS[classes[0]], lw=0, zorder=7))
    dashes: Any = (0, (2, 1.4)) if assumed else "solid"
    axes.add_artist(Circle(centre, radius - 0.4, fill=False, ec=INK, lw=0.8, ls=dashes, zorder=8))
    if len(classes) > 1:
        axes.add_artist(Circle(centre, 0.58 * radius, fc="white", lw=0, zorder=8))
    is_dark = len(classes) == 1 and classes[0] in _DARK_CLASSES
    size = radius * (0.78 if len(number) < 3 else 0.55)
    write(
        axes, at[0], at[1] - 0.35, number, size, ha="center", color="white" if is_dark else INK, weight="bold"
    )
