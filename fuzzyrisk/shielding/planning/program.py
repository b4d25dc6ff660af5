"""The integer program behind a design: one 0/1 variable for each element, solved by HiGHS.

Most rows never bind, and each slows the solver. So rows wait in a pool, and join the program only when
an answer misses them.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats

_INFEASIBLE = 2  # scipy's status
_ALIKE = 0.6  # rows that overlap more than this join one at a time
_TIGHT = 1.05


@dataclass(frozen=True)
class Solution:
    """`bound` is below the cost of every choice that meets the constraints, and infinite if there is none.

    `chosen` may still miss rows of the pool.
    """

    chosen: Flags | None
    bound: float


class Program:
    """Minimise the cost of the chosen elements. `standing` ones are always chosen, and constraints only grow."""

    def __init__(self, costs: Floats, standing: Flags) -> None:
        self.costs, self.standing = costs, standing
        self._rows = np.zeros((0, len(costs)), bool)
        self._needed = np.zeros(0, int)
        self._active = np.zeros(0, bool)
        self._linear: list[tuple[dict[int, float], float]] = []
        self._carried: list[tuple[int, list[int]]] = []
        self._leak_variables: dict[bytes, int] = {}
        # HiGHS takes a difference under 1e-6 for none, so tiny prices are scaled up.
        self._scale = 1 / min(costs[costs > 0].min(initial=1), 1)

    def carry(self, wire: int, masts: list[int]) -> None:
        """Add the constraint that a wire is chosen only with one of these masts."""
        self._carried.append((wire, masts))
        self.require([(wire, -1), *((mast, 1) for mast in masts)], 0)

    def cover(self, rows: Flags, needed: int = 1) -> None:
        """Add rows to the pool. At least `needed` elements of each must be chosen.

        Where two are needed, they must be two that no single failure takes together.
        """
        rows = rows[rows[:, self.standing].sum(axis=1) < needed]
        for wire, masts in self._carried:
            # A wire adds nothing to a row that holds its mast. Leaving it out tightens the relaxation.
            rows[rows[:, masts].all(axis=1), wire] = False
        self._rows = np.concatenate([self._rows, rows])
        self._needed = np.append(self._needed, np.full(len(rows), needed))
        self._active = np.append(self._active, np.zeros(len(rows), bool))

    def require(self, weights: Iterable[tuple[int, float]], at_least: float) -> None:
        """Add the constraint that a weighted sum of variables, given as (index, weight), is `at_least` so much."""
        self._linear.append((dict(weights), at_least))

    def limit_leaks(self, rows: Flags, shares: Floats) -> None:
        """Add the constraint that the shares of the rows with no chosen element sum to at most 1."""
        weights = []
        for row, share in zip(rows, shares.tolist(), strict=True):
            if (key := np.packbits(row).tobytes()) not in self._leak_variables:
                leaking = self._leak_variables[key] = len(self.costs) + len(self._leak_variables)
                self.require(((index, 1) for index in (leaking, *np.flatnonzero(row).tolist())), 1)
            weights.append((self._leak_variables[key], -min(share, 2)))
        self.require(weights, -1)

    def meets_rows(self, chosen: Flags) -> bool:
        """Whether a choice meets every row of the pool, whether or not the solver has seen it."""
        return bool((self._filled(chosen) >= 1).all())

    def activate_missed(self, values: Flags | Floats) -> bool:
        """Bring in rows of the pool that an answer misses, the worst first and no two alike. False if none."""
        filled = self._filled(values)
        missed = np.flatnonzero((filled < 1 - 1e-6) & ~self._active)
        missed = missed[np.lexsort((self._rows[missed].sum(axis=1), filled[missed].round(3)))]
        any_missed = bool(len(missed))
        while len(missed):
            self._active[missed[0]] = True
            row, others = self._rows[missed[0]], self._rows[missed]
            shared = others[:, row].sum(axis=1)
            missed = missed[shared < _ALIKE * (others.sum(axis=1) + row.sum() - shared)]
        return any_missed

    def relax(self) -> float:
        """Solve the linear relaxation, and keep active the rows that bind in it. Its cost is a lower bound."""
        earlier = self._active.copy()
        while (result := self._milp(False, {}, self.standing)).x is not None:
            if not self.activate_missed(values := result.x[: len(self.costs)]):
                self._active &= earlier | (self._filled(values) < _TIGHT)
                return float(result.fun / self._scale) * (1 - 1e-7)
        return math.inf if result.status == _INFEASIBLE else 0.0

    def solve(self, seconds: float, gap: float = 0, keeping: Flags | None = None) -> Solution:
        """Solve with the active rows, until the time is up or the relative `gap` to the bound is reached.

        The elements flagged in `keeping` must be chosen. The bound then holds only for such choices.
        """
        options = {"time_limit": max(seconds, 0.01), "mip_rel_gap": gap}
        result = self._milp(True, options, self.standing if keeping is None else self.standing | keeping)
        if result.status == _INFEASIBLE:
            return Solution(None, math.inf)
        chosen = None if result.x is None else result.x[: len(self.costs)] > 0.5
        bound = max(result.get("mip_dual_bound") or 0.0, 0.0) / self._scale
        if chosen is not None and result.success and not gap:
            bound = float(self.costs[chosen].sum())
        return Solution(chosen, bound)

    def _filled(self, values: Flags | Floats) -> Floats:
        """How much of what each row needs it gets."""
        used = np.flatnonzero(values)
        return np.asarray(self._rows[:, used] @ values[used].astype(float) / self._needed)

    def _milp(self, whole: bool, options: dict[str, float], fixed: Flags) -> Any:
        from scipy.optimize import Bounds, LinearConstraint, milp
        from scipy.sparse import csr_array, vstack

        count = len(self.costs)
        # HiGHS needs a variable and a row even if there are none, so one of each is added.
        width = count + len(self._leak_variables) + 1
        constraints = [*self._linear, ({width - 1: 1.0}, 0.0)]
        entries = [(row, *entry) for row, (weights, _) in enumerate(constraints) for entry in weights.items()]
        row, column, weight = zip(*entries, strict=True)
        linear = csr_array((np.array(weight, float), (row, column)), shape=(len(constraints), width))
        covering = csr_array(np.pad(self._rows[self._active], ((0, 0), (0, width - count))))
        at_least = [*self._needed[self._active], *(low for _, low in constraints)]
        return milp(
            np.pad(self.costs * self._scale, (0, width - count)),
            constraints=LinearConstraint(vstack([covering, linear]), at_least, np.inf),
            integrality=whole & (np.arange(width) < count),
            bounds=Bounds(np.pad(fixed, (0, width - count)), 1),
            options=options,
        )
