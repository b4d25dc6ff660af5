"""Latitude and longitude as people write them: 44.6642, 44,6642°, 44°39'51'' N, N 44 39.85."""

import re

from fuzzyrisk.core.errors import shown
from fuzzyrisk.io.text import folded

_NUMBER = r"(\d{1,3}(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"(?P<before>[^\W\d]{{1,3}})? *(?P<sign>[-+])?{_NUMBER}"
    rf"(?:(?: *[°:] *| +){_NUMBER}(?:(?: *[':] *| +){_NUMBER} *(?:''|\")?| *')?| *°)?"
    r" *(?P<after>[^\W\d]{1,3})?"
)
_LOOKALIKES = str.maketrans("º˚⁰′’‘´`″”“˝−–\xa0", "°°°'''''\"\"\"\"-- ")
# English, and the Serbian sever, jug, istok and zapad. Latin S is south in one and north in the other.
_SIDES = {
    "latitude": {"n": 1, "sgs": 1, "s": -1, "j": -1, "jgs": -1},
    "longitude": {"e": 1, "i": 1, "igd": 1, "w": -1, "z": -1, "zgd": -1},
}
_LIMITS = {"latitude": 90, "longitude": 180}


def parse_position(latitude: object, longitude: object) -> tuple[float, float]:
    """Both angles in degrees. The longitude's letter tells whether S is south or Serbian for north."""
    east = parse_angle(longitude, "longitude")
    if isinstance(latitude, str) and "S" in latitude.upper() and (side := _side(str(longitude))):
        north = parse_angle(latitude, "latitude", s_is_north=side not in ("e", "w"))
        return north, east
    return parse_angle(latitude, "latitude"), east


def parse_angle(value: object, axis: str, s_is_north: bool | None = None) -> float:
    """Degrees of `axis`, which is latitude or longitude, or a ValueError."""
    try:
        degrees = float(value.replace(",", ".") if isinstance(value, str) else value)  # type: ignore[arg-type]
    except (ValueError, TypeError, OverflowError):
        degrees = _written_angle(str(value), axis, s_is_north)
    if isinstance(value, bool) or not abs(degrees) <= _LIMITS[axis]:
        raise ValueError(_not_an_angle(value, axis))
    return degrees


def split_position(text: str) -> tuple[str, str]:
    """The halves of a cell that holds a latitude and then a longitude."""
    for gap in (r" *[;/] *", r", +", r"(?<=[NnSsСс]),? +(?=[-+\d])", r" +(?=[EeWw] ?\d)", r" +", r","):
        if len(halves := re.split(gap, text)) == 2:
            return halves[0], halves[1]
    raise ValueError(f"found {shown(text)}; allowed: a latitude and a longitude, such as 44.6642, 22.5289")


def _written_angle(text: str, axis: str, s_is_north: bool | None) -> float:
    found = _ANGLE.fullmatch(text.translate(_LOOKALIKES).strip()[:100])
    if not found or (found["before"] and found["after"]):
        raise ValueError(_not_an_angle(text, axis))
    parts = [float(part.replace(",", ".")) for part in found.groups()[2:5] if part]
    if any(part >= 60 for part in parts[1:]) or not all(part.is_integer() for part in parts[:-1]):
        raise ValueError(f"found {shown(text)}; minutes and seconds are below 60, and follow whole degrees")
    degrees = sum(part / 60**place for place, part in enumerate(parts))
    if not (letters := found["before"] or found["after"]):
        return -degrees if found["sign"] == "-" else degrees
    side = "n" if letters in "Сс" or (letters in "Ss" and s_is_north) else folded(letters)
    if side not in _SIDES[axis] and any(side in sides for sides in _SIDES.values()):
        raise ValueError(f"found {shown(text)} as the {axis}; latitude and longitude look swapped")
    if side not in _SIDES[axis] or found["sign"]:
        raise ValueError(_not_an_angle(text, axis))
    if side == "s" and s_is_north is None:
        raise ValueError(f"found {shown(text)}; S may be south or sever: write N, or a minus sign for south")
    return degrees * _SIDES[axis][side]


def _side(text: str) -> str:
    return folded("".join(char for char in text.translate(_LOOKALIKES) if char.isalpha()))


def _not_an_angle(value: object, axis: str) -> str:
    limit = _LIMITS[axis]
    return f"found {shown(value)}; allowed: a {axis} in WGS 84 degrees, -{limit} to {limit}, as 44.66 or 44°39'51''"
