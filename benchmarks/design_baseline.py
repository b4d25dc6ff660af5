"""`design` beside the plain method on yard-400kv, in one run: python benchmarks/design_baseline.py

The plain method samples every leader position on a grid, and solves one set cover. It gets our own distance
routines, the same solver, and equal rows merged. Its answer is then put to the proof, outside its time.
"""

import sys
import time
from itertools import compress

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from fuzzyrisk.shielding.egm.arcs import Arcs
from fuzzyrisk.shielding.egm.parts import Parts
from fuzzyrisk.shielding.planning.program import Program
from fuzzyrisk.shielding.planning.requirements import Requirements
from fuzzyrisk.shielding.planning.search import Search
from fuzzyrisk.studies.substation.coverage import site_method
from fuzzyrisk.studies.substation.criteria import load_criteria
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.files import load_site

CRITERIA = load_criteria()
SITE = load_site("yard-400kv")
METHOD = site_method(SITE, CRITERIA.knowledge)
COSTS = np.array([candidate.cost for candidate in SITE.candidates])


def plain(step_m: float) -> np.ndarray:
    stroke = METHOD.strokes[0]
    radius, arcs = stroke.floor_m, Arcs(SITE.candidates, stroke)
    outlines = np.vstack([piece.outline for piece in SITE.equipment])
    low, high = outlines.min(axis=0) - radius, outlines.max(axis=0) + radius
    x, y, z = (
        np.arange(low[0], high[0], step_m),
        np.arange(low[1], high[1], step_m),
        np.arange(radius, high[2], step_m),
    )
    reaching = np.zeros((len(x), len(y), len(z)), bool)
    for piece in SITE.equipment:
        start, end = piece.outline.min(axis=0) - radius, piece.outline.max(axis=0) + radius
        near = [
            slice(*np.searchsorted(axis, ends)) for axis, *ends in zip((x, y, z), start, end, strict=True)
        ]
        for layer in range(near[2].start, near[2].stop):
            block = reaching[near[0], near[1], layer]
            i, j = np.nonzero(~block)
            points = np.array([x[near[0]][i], y[near[1]][j], np.full(len(i), z[layer])])
            block[i, j] = Parts([piece], stroke).nearest(points, 0)[0] <= 0
    rows = set()
    for layer, height in enumerate(z):
        i, j = np.nonzero(reaching[:, :, layer])
        for at in range(0, len(i), 20_000):
            part = slice(at, at + 20_000)
            points = np.array([x[i[part]], y[j[part]], np.full(len(i[part]), height)])
            rows |= set(map(bytes, np.packbits(arcs.captures(points), axis=1)))
    matrix = np.unpackbits(np.array([list(row) for row in rows], np.uint8), axis=1, count=len(COSTS))
    solution = milp(COSTS, constraints=LinearConstraint(matrix, lb=1), integrality=1, bounds=Bounds(0, 1))
    return solution.x > 0.5


def search_alone() -> np.ndarray:
    requirements = Requirements(METHOD.problem(SITE.candidates), SITE.candidates, lambda _: True)
    return (
        Search(requirements, Program(COSTS, np.zeros(len(COSTS), bool)), lambda _: None).cheapest(600).chosen
    )


def whole_design() -> np.ndarray:
    names = design_site(SITE, CRITERIA).choice.names
    return np.array([candidate.name in names for candidate in SITE.candidates])


def timed(what: str, work, *arguments, ours: tuple[float, ...] = ()) -> float:
    start = time.perf_counter()
    chosen = work(*arguments)
    seconds = time.perf_counter() - start
    margin = min(cover.margin_m for cover in METHOD.survey(list(compress(SITE.candidates, chosen))))
    verdict = "covers" if margin > 0 else f"leaves equipment exposed by {-margin:.2f} m"
    ratios = " and ".join(f"{seconds / own:.1f}×" for own in ours)
    print(f"{what:<38}{seconds:8.2f} s  cost {COSTS[chosen].sum():.0f}, {verdict}  {ratios}", flush=True)
    return seconds


if __name__ == "__main__":
    own = (
        timed("our search, with its proof", search_alone),
        timed("design, with the table of counts", whole_design),
    )
    for step in map(float, sys.argv[1:] or (2, 1, 0.5, 0.25)):
        timed(f"plain, {step:g} m grid", plain, step, ours=own)
