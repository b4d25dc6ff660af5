"""The one line in which every page and picture names the values that were assumed."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.page import Paragraph
from fuzzyrisk.report.words import value_words


def assumed_paragraphs(assumed: Mapping[str, Any], details: Sequence[str] = ()) -> list[Paragraph]:
    """One paragraph, or none. A key that several zones or sections leave out is named once."""
    found: dict[str, dict[str, None]] = {}
    for key, value in assumed.items():
        text = figures(value) if isinstance(value, float) and len(plain(value)) > 7 else value_words(value)
        found.setdefault(re.sub(r"\[.*?]", "", key), {})[text] = None
    named = ", ".join(f"{key} {' or '.join(values)}" for key, values in found.items())
    return [Paragraph(say("Assumed: {values}.", values=named), "neutral", details)] if named else []
