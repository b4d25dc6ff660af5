"""Numbers and names as every page writes them. Rounding never makes a site look safer."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from fuzzyrisk.core.language import figures, plain, say


def percent(share: float) -> str:
    """A share in per cent, rounded down to a tenth. Only a share of exactly 1 reads 100 %."""
    return "100 %" if share == 1 else f"{min(math.floor(1000 * share + 1e-6), 999) / 10:.1f} %"


def c_text(share: float) -> str:
    """C for a coverage, rounded so that the two add up to 1."""
    return "0" if share == 1 else f"{1 - min(math.floor(1000 * share + 1e-6), 999) / 1000:.3f}"


def coverage_text(share: float) -> str:
    """The protected share in per cent, with the unprotected share C beside it."""
    return say("coverage {share} (C = {c})", share=percent(share), c=c_text(share))


def risk_text(risk: float, limit: float) -> str:
    """A risk with as many figures as it takes to show on which side of the limit it lies."""
    digits = next((n for n in range(3, 9) if (float(figures(risk, n)) <= limit) == (risk <= limit)), 9)
    return figures(risk, digits)


def metres(margin_m: float) -> str:
    """A length without its unit: to the centimetre, or to the millimetre where it is under a centimetre."""
    return f"{margin_m + 0.0:.{3 if 0 < abs(margin_m) < 0.01 else 2}f}" if abs(margin_m) > 1e-6 else "0.00"


def money(amount: float) -> str:
    """An amount without a currency: to two decimals, or to three figures where it is under 1."""
    return plain(round(amount, 2)) if abs(amount) >= 1 else figures(amount)


def yes_no(answer: bool) -> str:
    """The answer as a word that a report can translate."""
    return say("yes") if answer else say("no")


def listed(names: Sequence[str], most: int = 6) -> str:
    """The first `most` names with commas between them, and a count of the rest."""
    if len(names) <= most:
        return ", ".join(names)
    return say("{names} and {count} more", names=", ".join(names[:most]), count=len(names) - most)


def value_words(value: Any) -> str:
    """A value as it would stand in a file."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {value_words(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(value_words, value)) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    return plain(value) if isinstance(value, float | int) else say("{value}", value=value)


def point_text(point: Iterable[float]) -> str:
    """Coordinates in brackets, to a tenth of a metre."""
    return "(" + ", ".join(f"{round(x, 1) + 0.0:.1f}" for x in point) + ")"
