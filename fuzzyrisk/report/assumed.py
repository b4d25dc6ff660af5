"""The assumed values of a line or an entrance, for pages and pictures."""

import textwrap
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from fuzzyrisk.core.language import plain, say
from fuzzyrisk.report.page import Paragraph, printable
from fuzzyrisk.waves.overhead.circuit import Overhead

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def assumed_paragraphs(assumed: Mapping[str, Any]) -> list[Paragraph]:
    values = ", ".join(f"{key} {_text(value)}" for key, value in assumed.items())
    return [Paragraph(say("Assumed: {values}.", values=values), "neutral")] if assumed else []


def catalogue_paragraphs(sources: Mapping[str, str | None]) -> list[Paragraph]:
    """So that an illustrative tower or arrester is not taken for a maker's."""
    return [
        Paragraph(say("{name} is from the catalogue. {source}.", name=name, source=source), "neutral")
        for name, source in sources.items()
        if source
    ]


def gap_paragraphs(overhead: Overhead) -> list[Paragraph]:
    """Say so where the stated withstand voltage, and not the stated length, sets the strength."""
    insulators = overhead.insulators
    gap = insulators.gap(overhead.coefficients)
    if not insulators.length or gap == insulators.length or insulators.points:
        return []
    text = say(
        "To withstand only {withstand} kV, the string of {length} m is taken to flash over across {gap} m.",
        withstand=plain(insulators.withstand_kv),
        length=plain(insulators.length),
        gap=plain(gap),
    )
    return [Paragraph(text, "neutral")]


def caption_figure(figure: "Figure", title: str, assumed: Mapping[str, Any]) -> None:
    figure.suptitle(textwrap.fill(printable(title), 90), x=0.01, ha="left", fontweight="bold")
    for paragraph in assumed_paragraphs(assumed):
        text = textwrap.fill(paragraph.text, round(18 * figure.get_figwidth()))
        figure.supxlabel(text, x=0.01, ha="left", fontsize=7, color="#6b7280")


def _text(value: Any) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_text, value))}]"
    return plain(value) if isinstance(value, int | float) else str(value)
