"""Moving and raising the things of a layout, as plain site data in the file's unit.

A mast and the wires that hang from it stay together: whichever is moved, the other follows.
"""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any

from pydantic import Field

from fuzzyrisk.core.errors import InputError, shown, unknown
from fuzzyrisk.core.model import Model, Number, validate
from fuzzyrisk.shielding.supports import Spot, spot

Data = dict[str, Any]
ENDS = ("from", "to")
LISTS = ("terminals", "candidates", "equipment")


class _Move(Model):
    to: Annotated[tuple[Number, ...], Field(min_length=2, max_length=3)] | None = None
    by: tuple[Number, Number] | None = None


class _Lift(Model):
    to: Number | None = None
    by: Number | None = None


def find(data: Data, name: str) -> tuple[str, Data]:
    """The list that holds `name`, and its entry. A piece that shares a terminal's name is `equipment.NAME`."""
    entries = [(key, item) for key in LISTS for item in data.get(key, ())]
    if not entries:
        raise InputError("this site has no layout; it needs an `equipment` list")
    for matches in (
        [(key, item) for key, item in entries if item["name"] == name][:1],
        [(key, item) for key, item in entries if f"{key}.{item['name']}" == name],
        [(key, item) for key, item in entries if item["name"].casefold() == name.casefold()],
    ):
        if len(matches) == 1:
            return matches[0]
    raise InputError(unknown("name", name, (item["name"] for _, item in entries)))


def free_name(data: Data, stem: str) -> str:
    """The first of stem1, stem2, ... that no terminal, candidate or piece of equipment has as its name."""
    taken = {item["name"] for key in LISTS for item in data.get(key, ())}
    return next(name for n in range(1, len(taken) + 2) if (name := f"{stem}{n}") not in taken)


def move(data: Data, name: str, to: Any, by: Any, end: str | None) -> None:
    """Move an entry in plan, changing `data` in place.

    `to` places its middle, or one `end` of a wire or conductor, which may then be given a height too.
    """
    asked = validate(_Move, {"to": to, "by": by})
    key, item = find(data, name)
    points = _points(item)
    if end is not None:
        span = item.get("wire") or item.get("conductor")
        if not span or end not in ENDS:
            raise InputError(f"found the end {shown(end)}; allowed: from or to, of a wire or a conductor")
        points = [span[end]]
    elif asked.to and len(asked.to) == 3:
        raise InputError("to: found three numbers; allowed: x and y. Raise it to change its height")
    if asked.to and not asked.by:
        shift = [asked.to[axis] - sum(p[axis] for p in points) / len(points) for axis in (0, 1)]
    elif asked.by and not asked.to:
        shift = list(asked.by)
    else:
        raise InputError("give exactly one of `to` and `by`")
    joints = {spot(*p) for p in points if "rod" in item or _among(p, _hung_ends(item))}
    followers = [p for other in _joined(data, key) for p in _joint_points(other) if spot(*p) in joints]
    for point in {id(p): p for p in (*points, *followers)}.values():
        point[:2] = [_tidy(value + step) for value, step in zip(point, shift, strict=False)]
    if asked.to and len(asked.to) == 3:
        points[0][2] = asked.to[2]
        _lengthen_masts(data, key, item)


def lift(data: Data, name: str, to: Any, by: Any) -> None:
    """Raise or lower an entry, changing `data` in place. `to` is the height of its top; a box keeps its base."""
    asked = validate(_Lift, {"to": to, "by": by})
    key, item = find(data, name)
    points = [item["box"]["max"]] if "box" in item else _points(item)
    top = _top(item) if "rod" in item else max(point[2] for point in points)
    if asked.to is not None and asked.by is None:
        step = asked.to - top
    elif asked.by is not None and asked.to is None:
        step = asked.by
    else:
        raise InputError("give exactly one of `to` and `by`")
    if "rod" not in item:
        for point in points:
            point[2] = _tidy(point[2] + step)
        _lengthen_masts(data, key, item)
        return
    item["rod"]["height"] = _tidy(top + step)
    others = [_top(mast) for mast in _masts(data, key, spot(*points[0])) if mast is not item]
    for end in (end for wire in _joined(data, key) for end in _hung_ends(wire)):
        ours = spot(*end) == spot(*points[0]) and end[2] > max(others, default=0)
        if ours and (end[2] >= top or end[2] > _top(item)):
            end[2] = _top(item)


def masts_for(wire: Data, offered: Sequence[Data], standing: Sequence[Data]) -> list[Data]:
    """Of `offered`, the shortest mast for each hung end that nothing in `standing` carries."""
    needed = []
    for end in _hung_ends(wire):
        if not _carrying(standing, end):
            needed += sorted(_carrying(offered, end), key=_top)[:1]
    return needed


def is_carried(item: Data, elements: Sequence[Data]) -> bool:
    """Whether each end of a wire that hangs from a mast has a tall enough rod among `elements`."""
    return all(_carrying(elements, end) for end in _hung_ends(item))


def _carrying(elements: Sequence[Data], end: list[float]) -> list[Data]:
    rods = (item for item in elements if "rod" in item)
    return [rod for rod in rods if spot(*rod["rod"]["at"]) == spot(*end) and _top(rod) >= end[2] - 1e-6]


def _lengthen_masts(data: Data, key: str, wire: Data) -> None:
    for end in _hung_ends(wire):
        masts = _masts(data, key, spot(*end))
        if masts and _top(tallest := max(masts, key=_top)) < end[2]:
            tallest["rod"]["height"] = end[2]


def _joined(data: Data, key: str) -> Iterator[Data]:
    """What may follow an entry of the list `key`. Nothing that stands follows a mere candidate."""
    for other in {"terminals": ("terminals", "candidates"), "candidates": ("candidates",)}.get(key, ()):
        yield from data.get(other, ())


def _masts(data: Data, key: str, at: Spot) -> list[Data]:
    return [item for item in data.get(key, ()) if "rod" in item and spot(*item["rod"]["at"]) == at]


def _points(item: Data) -> list[list[float]]:
    if "rod" in item:
        return [item["rod"]["at"]]
    if "box" in item:
        return [item["box"]["min"], item["box"]["max"]]
    span = item.get("wire") or item.get("conductor")
    return [span[end] for end in ENDS] if span else [item["point"]]


def _hung_ends(item: Data) -> list[list[float]]:
    return [item["wire"][end] for end in ENDS if item.get("on_masts") in (True, end)]


def _joint_points(item: Data) -> list[list[float]]:
    return _points(item) if "rod" in item else _hung_ends(item)


def _among(point: list[float], points: list[list[float]]) -> bool:
    return any(point is other for other in points)


def _top(mast: Data) -> float:
    return float(mast["rod"]["height"])


def _tidy(length: float) -> float:
    """Round off floating-point noise, which would otherwise end up in the user's file."""
    return round(length, 6) + 0.0
