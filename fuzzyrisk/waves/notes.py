"""What the pages of a line and of an entrance both say of their inputs."""

from collections.abc import Mapping

from fuzzyrisk.core.language import plain, say
from fuzzyrisk.report.page import Paragraph
from fuzzyrisk.waves.overhead.circuit import Overhead


def catalogue_paragraphs(sources: Mapping[str, str | None]) -> list[Paragraph]:
    """Name the source of each catalogue item, so that an illustrative one is not taken for a maker's."""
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
        "The string is {length} m long but withstands only {withstand} kV, "
        "so it is taken to flash over across a gap of {gap} m.",
        withstand=plain(insulators.withstand_kv),
        length=plain(insulators.length),
        gap=plain(gap),
    )
    return [Paragraph(text, "neutral")]
