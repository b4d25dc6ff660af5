"""Exact free positions on the faces, ridges and corners of the free space.

The free position nearest to equipment nearly always lies where two or three surfaces meet. Cells only
creep towards such a place; Newton's method lands on it.
"""

from collections.abc import Iterator

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.egm.arcs import Arcs, squared
from fuzzyrisk.shielding.egm.cells import Cells, Pairs

_FLOOR = -1  # stands for the floor among the indices of arcs
_STAND_OFF_M = 1e-6
_NEWTON_STEPS = (2, 3, 3)


def snapped(cells: Cells, arcs: Arcs) -> Iterator[tuple[Indices, Floats]]:
    """Three times, for one, two and three surfaces: the cells that hold a free point on them, and the points."""
    grounded = np.flatnonzero(cells.on_floor(arcs.floor))
    pairs = Pairs(
        np.append(cells.arcs.cells, grounded), np.append(cells.arcs.items, np.full(len(grounded), _FLOOR))
    )
    index, points = np.arange(len(cells)), cells.centres
    held: list[Indices] = []
    axes: list[Floats] = []
    clearance, normal = _surfaces(arcs, points.take(pairs.cells, axis=1), pairs.items)
    for steps in _NEWTON_STEPS:
        # The next surface is the one met soonest while staying on those already held.
        leaning = np.sqrt(squared(_across(normal, [axis.take(pairs.cells, axis=1) for axis in axes])))
        way = np.where(leaning > 1e-3, abs(clearance) / np.maximum(leaning, 1e-3), np.inf)
        shortest = np.full(len(index), 1.5 * cells.reach)
        np.minimum.at(shortest, pairs.cells, way)
        soonest = pairs.where(way == shortest[pairs.cells])
        surface = np.zeros(len(index), np.intp)
        surface[soonest.cells] = soonest.items
        going = soonest.count(len(index)) > 0
        held = [chosen[going] for chosen in (*held, surface)]
        index, points, pairs = index[going], points.compress(going, axis=1), pairs.renumbered(going)
        for _ in range(steps):
            points, axes = _newton_step(arcs, points, held)
        points[2] = np.maximum(points[2], arcs.floor)
        clearance, normal = _surfaces(arcs, points.take(pairs.cells, axis=1), pairs.items)
        free: Flags = squared(points - cells.centres[:, index]) <= cells.reach**2
        free[pairs.cells[(clearance <= 0) & (pairs.items != _FLOOR)]] = False
        yield index[free], points.compress(free, axis=1)


def _surfaces(arcs: Arcs, points: Floats, surfaces: Indices) -> tuple[Floats, Floats]:
    """How far each point is outside its surface, and the outward normal there."""
    clearance = points[2] - arcs.floor
    normal = np.zeros_like(points)
    normal[2] = 1
    if not len(arcs):
        return clearance, normal
    offset, radius = arcs.balls(points, surfaces)
    distance = np.maximum(np.sqrt(squared(offset)), 1e-12)
    on_floor = surfaces == _FLOOR
    return np.where(on_floor, clearance, distance - radius), np.where(on_floor, normal, offset / distance)


def _across(vectors: Floats, axes: list[Floats]) -> Floats:
    for axis in axes:
        vectors = vectors - axis * np.einsum("in,in->n", vectors, axis)
    return vectors


def _newton_step(arcs: Arcs, points: Floats, held: list[Indices]) -> tuple[Floats, list[Floats]]:
    """The shortest move onto the tangent planes of all held surfaces, and an orthonormal basis of their normals."""
    move = np.zeros_like(points)
    axes: list[Floats] = []
    for surfaces in held:
        clearance, normal = _surfaces(arcs, points, surfaces)
        axis = _across(normal, axes)
        leaning = np.maximum(np.sqrt(squared(axis)), 1e-6)
        axes.append(axis / leaning)
        wanted = np.where(surfaces == _FLOOR, 0, _STAND_OFF_M) - clearance
        move += axes[-1] * ((wanted - np.einsum("in,in->n", normal, move)) / leaning)
    return points + move, axes
