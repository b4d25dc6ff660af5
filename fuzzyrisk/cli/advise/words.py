"""Reading a typed line: names with spaces, numbers, and clauses such as `at 3 4 height 12`."""

import re
import unicodedata
from collections.abc import Collection, Iterable

from fuzzyrisk.core.errors import InputError, shown
from fuzzyrisk.core.model import as_number

_QUOTED = r"""(?P<mark>["'])(?P<quoted>.*?)(?P=mark)(?=[\s=]|$)"""
_WORD = re.compile(rf"{_QUOTED}|\S+")
_NUMERIC = re.compile(r"[(\[]?[-+−]?\.?\d[-+−\d.,;eE)\]]*")


class UsageError(InputError):
    """A line does not have the form that its command takes. The message then shows that form."""


def cleaned(line: str) -> str:
    """Without its comment. A `#` inside a line starts one only if a space follows, as names may hold `#2`."""
    line = unicodedata.normalize("NFC", line).replace("\xa0", " ").strip()
    comment = next((word for word in _WORD.finditer(line) if word[0] == "#"), None)
    return "" if line.startswith("#") else line[: comment.start()].rstrip() if comment else line


def first_word(text: str) -> tuple[str, str]:
    """Split text into its first word and the rest. Both are empty for blank text."""
    word, *rest = text.split(None, 1) or [""]
    return word, "".join(rest)


def unquoted(text: str) -> str:
    """The text without the single or double quotes that enclose all of it, if there are any."""
    found = re.fullmatch(_QUOTED, text)
    return found["quoted"] if found else text


def take_name(text: str, known: Iterable[str], keywords: Collection[str] = ()) -> tuple[str, str]:
    """The name that `text` starts with, and the rest.

    It is the quoted part, or the longest known name, or all before the first keyword or number.
    """
    if found := re.match(_QUOTED, text):
        return found["quoted"], text[found.end() :].strip()
    for name in sorted(known, key=len, reverse=True):
        start, rest = text[: len(name)], text[len(name) :]
        if start.casefold() == name.casefold() and rest[:1] in ("", " ", "\t", "="):
            return start, rest.strip()
    words = list(_WORD.finditer(text))
    stops = [w for w in words if w[0].lower() in keywords] or [w for w in words if _NUMERIC.fullmatch(w[0])]
    end = stops[0].start() if stops else len(text)
    return text[:end].strip(), text[end:]


def clauses(text: str, keywords: Collection[str]) -> dict[str, str]:
    """The text after each keyword. What comes before the first is under the empty key."""
    found, keyword, start = {}, "", 0
    for word in _WORD.finditer(text):
        if word[0].lower() in keywords:
            found[keyword] = text[start : word.start()].strip()
            keyword, start = word[0].lower(), word.end()
            if keyword in found:
                raise UsageError(f"found {shown(keyword)} twice")
    found[keyword] = text[start:].strip()
    return {key: value for key, value in found.items() if key or value}


def numbers(text: str, *counts: int) -> list[float]:
    """As many numbers as one of `counts`. `3,5` is two numbers, unless it could as well be 3.5."""
    bare = re.sub(r"[()\[\];]", " ", text)
    parts = bare.replace(",", " ").split()
    with_decimal_commas = (
        re.sub(r"(?<![\d.,])(\d+),(\d+)(?![\d.]|,\d)", r"\1.\2", bare).replace(",", " ").split()
    )
    if len(with_decimal_commas) != len(parts) and len(with_decimal_commas) in counts:
        raise InputError(f"found {shown(text)}; write a decimal point, and spaces between numbers")
    if len(parts) not in counts:
        allowed = "one number" if counts == (1,) else f"{' or '.join(map(str, counts))} numbers"
        raise UsageError(f"found {shown(text or None)}; allowed: {allowed}")
    try:
        return [as_number(part) for part in parts]
    except ValueError as error:
        raise UsageError(str(error)) from None


def yes_or_no(text: str) -> bool | None:
    """True for y or yes, False for n or no, and None for anything else."""
    return {"y": True, "yes": True, "n": False, "no": False}.get(text.strip().lower())
