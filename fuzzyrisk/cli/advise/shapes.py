"""Reads a typed rod, wire or piece of equipment into an entry of a site file."""

from collections.abc import Sequence
from typing import Any

from fuzzyrisk.cli.advise.words import UsageError, clauses, numbers, take_name, unquoted
from fuzzyrisk.core.errors import InputError, shown, unknown
from fuzzyrisk.shielding.shapes import Terminal

# For each kind: the keywords that it needs, with how many numbers each takes.
PARTS = {
    "rod": {"at": 2, "height": 1},
    "wire": {"from": 3, "to": 3},
    "box": {"min": 3, "max": 3},
    "conductor": {"from": 3, "to": 3},
    "point": {"at": 3},
}
_OPTIONAL = {"wire": ("sag",), "conductor": ("sag",)}


def keywords_of(kind: str) -> list[str]:
    """Every keyword, required or optional, that may be typed for a kind of object such as "wire"."""
    return [*PARTS[kind], *_OPTIONAL.get(kind, ()), *(["between", "and"] if kind == "wire" else [])]


def parse_entry(kind: str, text: str, standing: Sequence[Terminal] = ()) -> dict[str, Any]:
    """`text` is `[NAME] at 3 4 height 12`, or with bare numbers `[NAME] 3 4 12`."""
    needed, keywords = PARTS[kind], keywords_of(kind)
    name, rest = take_name(text, (), [next(iter(needed)), "between"])
    given = clauses(rest, keywords)
    entry: dict[str, Any] = {"name": name} if name else {}
    shape: dict[str, Any] = {"sag": numbers(given.pop("sag"), 1)[0]} if "sag" in given else {}
    if given.keys() == {"between", "and"}:
        tips = [_tip(unquoted(given[key]), standing) for key in ("between", "and")]
        return {**entry, "wire": {"from": tips[0], "to": tips[1], **shape}, "on_masts": True}
    if given.keys() == {""}:
        values = iter(numbers(given[""], sum(needed.values())))
        parts = {key: [next(values) for _ in range(count)] for key, count in needed.items()}
    elif given.keys() == needed.keys():
        parts = {key: numbers(given[key], count) for key, count in needed.items()}
    else:
        raise UsageError(f"found {shown(text or None)}; a {kind} needs `{'` and `'.join(needed)}`")
    shape = {key: value if len(value) > 1 else value[0] for key, value in parts.items()} | shape
    return {**entry, kind: shape["at"] if kind == "point" else shape}


def _tip(name: str, standing: Sequence[Terminal]) -> list[float]:
    rods = {terminal.name: terminal.rod for terminal in standing if terminal.rod}
    if name not in rods:
        raise InputError(unknown("rod", name, rods))
    return [*rods[name].at, rods[name].height]
