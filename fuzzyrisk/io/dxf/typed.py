"""Values as people type them into a block's attributes. What can be read in two ways is refused."""

import re
from collections.abc import Mapping

from fuzzyrisk.core.errors import shown
from fuzzyrisk.io.dxf.units import METRES
from fuzzyrisk.io.tables.cells import parse_number
from fuzzyrisk.io.text import folded

TALLEST_M = 150
_METRES = {str(unit): METRES[unit] for unit in METRES if unit in ("mm", "cm", "dm", "m", "in", "ft")}
_KILOVOLTS = {"kV": 1.0, "V": 0.001}
_SPELLINGS = {"'": "ft", "’": "ft", "′": "ft", "feet": "ft", '"': "in", "″": "in"}
# A label such as `H =`, a number, and a unit.
_QUANTITY = re.compile(r"(?:[^\W\d]+ ?[=:] ?)?(.*\d\.?) ?([^\W\d]*|['’′\"″])\.?")
_FEET_AND_INCHES = re.compile(r"(\d+) ?['’′][ -]*(\d+(?:\.\d+)?) ?[\"″]")
_ANSWERS = dict.fromkeys(("yes", "true", "da", "1"), True) | dict.fromkeys(("no", "false", "ne", "0"), False)


def typed_metres(text: str, bare_m: float) -> float:
    """A height such as `4,5`, `H = 5 m` or `12'-6"`, in metres. A bare number is in units of `bare_m`."""
    if both := _FEET_AND_INCHES.fullmatch(text):
        return int(both[1]) * METRES["ft"] + float(both[2]) * METRES["in"]
    number, unit_m = _quantity(text, _METRES, large=("m", "ft"))
    if number < 0:
        raise ValueError(f"found {shown(text)}; allowed: a height above the ground")
    if unit_m is None and number * bare_m > TALLEST_M:
        raise ValueError(f"found {shown(text)}, which is over {TALLEST_M} m; write its unit, as in 4500 mm")
    return number * (unit_m or bare_m)


def typed_kilovolts(text: str) -> float:
    """A voltage such as `110`, `0,4 kV` or `400 V`, in kilovolts."""
    number, unit_kv = _quantity(text, _KILOVOLTS, large=())
    return number * (unit_kv or 1)


def typed_answer(text: str) -> bool:
    """Yes or no, in English or Serbian."""
    if text.startswith("-") or folded(text) not in _ANSWERS:
        raise ValueError(f"found {shown(text)}; allowed: {', '.join(_ANSWERS)}")
    return _ANSWERS[folded(text)]


def _quantity(text: str, units: Mapping[str, float], large: tuple[str, ...]) -> tuple[float, float | None]:
    """The number and the size of its unit. Nobody means thousands of a `large` unit, so 1.200 of one is 1.2."""
    sizes = {name.casefold(): size for name, size in units.items()}
    found = _QUANTITY.fullmatch(" ".join(text.split()))
    unit = _SPELLINGS.get(found[2].casefold(), folded(found[2])) if found else ""
    if not found or (unit and unit not in sizes):
        raise ValueError(f"found {shown(text)}; allowed: a number, alone or with {', '.join(units)}")
    return parse_number(found[1], lambda _: unit in large), sizes.get(unit)
