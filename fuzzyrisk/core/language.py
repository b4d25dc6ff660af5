"""Sentences that can be put into another language after they are made."""

import re
from collections.abc import Mapping

_JOINING_WORDS = re.compile(r"\b((Table|section|chapter)s?|eq|through|and|over)\b")


class Phrase(str):
    """English text that remembers its template. A plain `str` is users' text and is never translated."""

    template: str
    fields: Mapping[str, object]


class Citation(str):
    """A source or a formula. Where a catalogue lacks the whole of it, its joining words are translated."""


def cite(text: str) -> str:
    """Mark a source or a formula as ours to translate. A `Phrase` is translatable already, and stays one."""
    return text if isinstance(text, Phrase) else Citation(text)


def say(template: str, /, **fields: object) -> Phrase:
    """Fill a `str.format` template of ours. Users' text goes in `fields`, never in the template."""
    phrase = Phrase(template.format(**fields) if fields else template)
    phrase.template, phrase.fields = template, fields
    return phrase


def translate(text: str, catalogue: Mapping[str, str]) -> str:
    """`text` by a catalogue of templates; English where the catalogue has none."""
    if isinstance(text, Citation):
        if text in catalogue:
            return catalogue[text]
        return _JOINING_WORDS.sub(lambda word: catalogue.get(word[0], word[0]), text)
    if not isinstance(text, Phrase):
        return text
    template = catalogue.get(text.template, text.template)
    fields = {k: translate(v, catalogue) if isinstance(v, str) else v for k, v in text.fields.items()}
    return template.format(**fields) if fields else template


def figures(value: float, digits: int = 3) -> str:
    """A number to significant figures: 1.23e-5, 0.0456, 789, 12300."""
    if value == 0:
        return "0"
    if value != value or abs(value) == float("inf"):
        return {"inf": "∞", "-inf": "-∞"}.get(str(value), "undefined")
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    if not -3 <= int(exponent) < 7:
        return f"{mantissa}e{int(exponent)}"
    return f"{float(f'{mantissa}e{exponent}'):.{max(digits - 1 - int(exponent), 0)}f}"


def plain(value: float) -> str:
    """An input as its author would type it: 35, 0.2, 1e-5, 248688."""
    mantissa, _, exponent = f"{value:.10g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa
