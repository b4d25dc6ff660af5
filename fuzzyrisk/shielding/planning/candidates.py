"""Candidates made from portals, poles and allowed areas. Lengths are in the site file's unit."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, pairwise
from typing import Any, Literal

import numpy as np

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.language import plain
from fuzzyrisk.shielding.clearance import too_close
from fuzzyrisk.shielding.planning.placement import MAX_CANDIDATES
from fuzzyrisk.shielding.planning.plan import bounding_area, grid_lines, inside, spaced
from fuzzyrisk.shielding.planning.rules import PlacementRules
from fuzzyrisk.shielding.shapes import MAX_LENGTH, Candidate, Piece, Rod, Span, Terminal
from fuzzyrisk.shielding.supports import Spot, spot


@dataclass(frozen=True)
class PoolEntry:
    """A candidate. One that is `generated` is priced by the rules, and a listed one by the user."""

    candidate: Candidate
    generated: bool = False


@dataclass(frozen=True)
class _Place:
    """Where a rod may stand or a wire may end. `height` is that of the portal or rod that is there already.

    `base` is the height of that rod's foot.
    """

    name: str
    at: Spot
    kind: Literal["ground", "portal", "rod"]
    height: float = 0
    base: float = 0


def generate(
    rules: PlacementRules, pieces_m: Sequence[Piece], standing: Sequence[Terminal]
) -> list[PoolEntry]:
    """The rods and wires that the placement rules allow, without those that come too close to equipment.

    `pieces_m` is in metres, and `standing` in the file's unit.
    """
    named = _usable(list(_named_places(rules, standing)), rules, pieces_m)
    grid, lines = _grid(rules, pieces_m, taken={place.at for place in named})
    pairs = [*_all_pairs(named, rules), *(pair for line in lines for pair in _spans(line, rules))]
    wires = _clear([wire for a, b in dict.fromkeys(pairs) for wire in _wires(a, b, rules)], rules, pieces_m)
    hung: dict[Spot, set[float]] = {}
    for end in (end for wire in wires for end in wire.candidate.hung_ends):
        hung.setdefault(spot(*end), set()).add(end[2])
    rods = [
        _rod(place, height, rules)
        for place in (*named, *grid)
        for height in sorted({*rules.rod_heights, *hung.get(place.at, ())})
        if place.kind != "rod" and height > place.height
    ]
    _within_limit(len(rods) + len(wires))
    return _clear(rods, rules, pieces_m) + wires


def _named_places(rules: PlacementRules, standing: Sequence[Terminal]) -> Iterator[_Place]:
    yield from (_Place(t.name, spot(*t.rod.at), "rod", t.rod.height, t.rod.base) for t in standing if t.rod)
    for portal in rules.given.portals:
        _within_limit(math.dist(portal.start, portal.end) / (portal.spacing or math.inf))
        points = spaced(np.array(portal.start), np.array(portal.end), portal.spacing).tolist()
        for number, point in enumerate(points, 1):
            yield _Place(f"{portal.name}.{number}", spot(*point), "portal", portal.height)
    yield from (_Place(pole.name, spot(*pole.at), "ground") for pole in rules.given.poles)


def _usable(places: list[_Place], rules: PlacementRules, pieces_m: Sequence[Piece]) -> list[_Place]:
    """One for each spot. A new mast keeps out of the keep-out areas and clear of the equipment."""
    places = list({place.at: place for place in reversed(places)}.values())[::-1]
    _within_limit(len(places))
    tallest = max(*rules.rod_heights, *rules.wire_heights)
    grounded = [place for place in places if place.kind == "ground"]
    masts = [_rod(place, tallest, rules).candidate.scaled(rules.unit_m) for place in grounded]
    barred = too_close(pieces_m, masts, max(rules.clearance * rules.unit_m, 0.01))
    barred |= inside(rules.given.keep_out, np.array([place.at for place in grounded]).reshape(-1, 2))
    left_out = set(compress(grounded, barred))
    return [place for place in places if place not in left_out]


def _grid(
    rules: PlacementRules, pieces_m: Sequence[Piece], taken: set[Spot]
) -> tuple[list[_Place], list[list[_Place]]]:
    """The places in the allowed areas, and the same by row and column."""
    _within_limit(sum(bounding_area(area, rules.axes) for area in rules.allowed) / rules.spacing**2)
    lines = [
        [spot(*point) for point in np.round(line, 2).tolist()]
        for area in rules.allowed
        for line in grid_lines(area, rules.axes, rules.spacing)
    ]
    spots = dict.fromkeys(at for line in lines for at in line if at not in taken)
    places = _usable(
        [_Place(f"M{number}", at, "ground") for number, at in enumerate(spots, 1)], rules, pieces_m
    )
    by_spot = {place.at: place for place in places}
    return places, [[by_spot[at] for at in line if at in by_spot] for line in lines]


def _all_pairs(places: list[_Place], rules: PlacementRules) -> list[tuple[_Place, _Place]]:
    points = np.array([place.at for place in places]).reshape(-1, 2)
    pairs: list[tuple[_Place, _Place]] = []
    for index, place in enumerate(places):
        in_reach = np.hypot(*(points[index + 1 :] - place.at).T) <= rules.max_span
        pairs += [(place, other) for other in compress(places[index + 1 :], in_reach)]
        _within_limit(len(pairs))
    return pairs


def _spans(line: list[_Place], rules: PlacementRules) -> list[tuple[_Place, _Place]]:
    """A row of the grid, strung from end to end in the fewest nearly equal spans."""
    along = np.array([math.dist(line[0].at, place.at) for place in line])
    for count in range(1, len(line)):
        joints = np.unique([abs(along - aim).argmin() for aim in np.linspace(0, along[-1], count + 1)])
        if np.diff(along[joints]).max(initial=0) <= rules.max_span or count == len(line) - 1:
            ordered = sorted((line[joint] for joint in joints), key=lambda place: place.at)
            return [(a, b) for a, b in pairwise(ordered) if math.dist(a.at, b.at) <= rules.max_span]
    return []


def _wires(a: _Place, b: _Place, rules: PlacementRules) -> Iterator[PoolEntry]:
    length = math.dist(a.at, b.at)
    sag = round(rules.sag_share * length, 2)
    on_masts: Any = {(True, True): True, (True, False): "from", (False, True): "to", (False, False): False}[
        a.kind != "portal", b.kind != "portal"
    ]
    for heights in dict.fromkeys((_tie(a, height), _tie(b, height)) for height in rules.wire_heights):
        if min(heights) > sag and 1 <= length < 0.9 * MAX_LENGTH:
            name = f"{a.name}~{b.name}-{'/'.join(dict.fromkeys(map(plain, heights)))}"
            span = Span.between((*a.at, heights[0]), (*b.at, heights[1]), sag)
            hung = {"on_masts": on_masts} if on_masts else {}
            yield PoolEntry(
                Candidate(name=name[-190:], wire=span, cost=rules.wire_price(length), **hung), True
            )


def _tie(place: _Place, height: float) -> float:
    """How high a wire that is meant for `height` is tied at a place."""
    on_rod = min(max(height, place.base), place.height)
    return {"ground": height, "portal": place.height, "rod": on_rod}[place.kind]


def _rod(place: _Place, height: float, rules: PlacementRules) -> PoolEntry:
    foot = {"base": place.height} if place.kind == "portal" else {}
    rod = Rod(at=place.at, height=height, **foot)
    name = f"{place.name[:170]}-{plain(height)}"
    return PoolEntry(Candidate(name=name, rod=rod, cost=rules.mast_price(height - rod.base)), True)


def _clear(entries: list[PoolEntry], rules: PlacementRules, pieces_m: Sequence[Piece]) -> list[PoolEntry]:
    elements = [entry.candidate.scaled(rules.unit_m) for entry in entries]
    close = too_close(pieces_m, elements, rules.clearance * rules.unit_m) | rules.live.clashing(elements)
    return list(compress(entries, ~close))


def _within_limit(count: float) -> None:
    if count > MAX_CANDIDATES:
        advice = "use fewer heights, more spacing or a shorter max_span"
        message = f"gives over {MAX_CANDIDATES} candidates; {advice}"
        raise InputError(Fault(message, ("placement",)))
