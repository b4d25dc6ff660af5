"""Plain stand-ins for the characters that a legacy code page, such as Windows-1252, does not have."""

import re
import unicodedata

from fuzzyrisk.io.text import folded

_SIGNS = {
    "✓": "+", "✗": "x", "·": "*", "×": "x", "→": "->", "−": "-", "–": "-", "—": "-", "…": "...",
    "≥": ">=", "≤": "<=", "≠": "!=", "≈": "~", "±": "+/-", "∞": "inf", "√": "sqrt", "∫": "integral",
    "Ω": "ohm", "µ": "u", "μ": "u", "λ": "lambda", "°": "deg", "‰": " per mille", "©": "(c)", "€": "EUR",
    "‘": "'", "’": "'", "′": "'", "“": '"', "”": '"', "„": '"', "″": '"', "ß": "ss",
}  # fmt: skip
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"


def encodable(text: str, encoding: str | None) -> str:
    """`text` with an ASCII stand-in for each character that `encoding` lacks: `>=` for ≥, `c` for ć."""
    if text.isascii() or _fits(text, encoding):
        return text
    # An exponent is taken whole, or 10⁻⁵ would read as 10-5.
    return re.sub(
        f"[{_RAISED}]+|[^ -~]",
        lambda found: found[0] if _fits(found[0], encoding) else _stand_in(found[0]),
        unicodedata.normalize("NFC", text),
    )


def _fits(text: str, encoding: str | None) -> bool:
    try:
        text.encode(encoding or "utf-8")
    except UnicodeEncodeError:
        return False
    return True


def _stand_in(char: str) -> str:
    if char[0] in _RAISED:
        return "^" + unicodedata.normalize("NFKD", char).replace("−", "-")
    if char in _SIGNS:
        return _SIGNS[char]
    if char.isspace():
        return " "
    latin = folded(char)
    if not latin.isascii():  # Unicode's name ends with the letter's own, as in GREEK SMALL LETTER RHO
        named = re.match(
            r"(?:GREEK|CYRILLIC|LATIN) \w+ LETTER (?:\w+ )*?(\w+)(?: WITH|$)", unicodedata.name(char, "")
        )
        latin = named[1].lower() if named else ""
    return (latin.capitalize() if char.isupper() else latin) or "?"
