"""Numbers and names as every view of a site writes them. Rounding never makes a site look safer."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from fuzzyrisk.core.language import figures, plain, say


def percent(share: float) -> str:
    """100 % only for a share of exactly 1."""
    return "100 %" if share == 1 else f"{min(math.floor(1000 * share + 1e-6), 999) / 10:.1f} %"


def c_text(share: float) -> str:
    """C for a coverage, rounded so that the two add up to 1."""
    return "0" if share == 1 else f"{1 - min(math.floor(1000 * share + 1e-6), 999) / 1000:.3f}"


def coverage_text(share: float) -> str:
    return say("coverage {share} (C = {c})", share=percent(share), c=c_text(share))


def risk_text(risk: float, limit: float) -> str:
    """With as many figures as it takes to tell it from the limit."""
    digits = next((n for n in range(3, 9) if (float(figures(risk, n)) <= limit) == (risk <= limit)), 9)
    return figures(risk, digits)


def metres(margin_m: float) -> str:
    return f"{margin_m + 0.0:.{3 if 0 < abs(margin_m) < 0.01 else 2}f}" if abs(margin_m) > 1e-6 else "0.00"


def money(amount: float) -> str:
    return plain(round(amount, 2)) if abs(amount) >= 1 else figures(amount)


def yes_no(answer: bool) -> str:
    return say("yes") if answer else say("no")


def listed(names: Sequence[str], most: int = 6) -> str:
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
    """To a tenth of a metre."""
    return "(" + ", ".join(f"{round(x, 1) + 0.0:.1f}" for x in point) + ")"
