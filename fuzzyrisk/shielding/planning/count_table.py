"""The best coverage for each number of added elements."""

import heapq
import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.progress import Progress
from fuzzyrisk.shielding.planning.requirements import Requirements

SHARE_TOLERANCE = 0.01
_MOST_ROWS = 25
_ROWS_OF_A_LARGE_TABLE = 11
# Limits on effort are counts, not seconds, so that the table is the same on every machine.
_SWAP_UP_TO = 16
_ESTIMATES_PER_ROW = 6000  # subsets one smaller × pieces
_SURVEYS_PER_ROW = 300  # exact surveys × pieces


@dataclass(frozen=True, eq=False)
class Best:
    """The best choice found of one size. `proved` says that no other of that size covers over 0.01 more."""

    chosen: Flags
    coverage: float
    proved: bool


class CountTable:
    """Starts from the choice `top`, takes elements away one by one, and improves on each step."""

    def __init__(
        self, requirements: Requirements, standing: Flags, top: Flags, piece_count: int, progress: Progress
    ) -> None:
        self.requirements, self.problem, self.standing = requirements, requirements.problem, standing
        self.piece_count, self.progress = piece_count, progress
        self.chain = self._chain(top)
        self.rows: dict[int, Best] = {}
        last = len(self.chain) - 1
        if last >= _MOST_ROWS and (most := self.problem.coverage(top)) < 1:
            # Where nothing covers, `top` is every candidate. The rows end where more of them stop helping.
            last = bisect_left(self.chain, most - SHARE_TOLERANCE / 5, key=self.problem.coverage)
        for count in np.linspace(0, last, last + 1 if last < _MOST_ROWS else _ROWS_OF_A_LARGE_TABLE).round():
            self.row(int(count))

    def row(self, count: int) -> Best:
        """The best choice of `count` added elements. It is worked out when first asked for."""
        if count not in self.rows:
            self.progress(f"the best {count} of {len(self.chain) - 1} elements")
            tries = [self.chain[count]]
            if before := self.rows.get(count - 1):
                tries += self._best_toggle(before.chosen, ~before.chosen)
            start = max(tries, key=self.problem.coverage)
            if 0 < count <= _SWAP_UP_TO and self.problem.coverage(start) < 1:
                tries.append(self._swapped(start))
            best = max(map(self._surveyed, tries), key=lambda row: row.coverage)
            self.rows[count] = self._settled(best, count)
        return self.rows[count]

    def fewest(self, is_enough: Callable[[Best], bool]) -> int | None:
        """The least count whose row is enough, or None. Gaps in a large table are bisected."""
        high = next((count for count in sorted(self.rows) if is_enough(self.rows[count])), None)
        if high is None:
            return None
        low = max((count for count in self.rows if count < high), default=-1)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (low, middle) if is_enough(self.row(middle)) else (middle, high)
        return high

    def _surveyed(self, chosen: Flags) -> Best:
        return Best(chosen, self.problem.coverage(chosen), proved=False)

    def _chain(self, top: Flags) -> list[Flags]:
        chain = [top]
        while removable := self._best_toggle(chain[-1], chain[-1] & ~self.standing):
            chain += removable
        return chain[::-1]

    def _best_toggle(self, chosen: Flags, among: Flags) -> list[Flags]:
        """The best choice that differs by one of `among` and leaves no wire without its mast, if there is one."""
        estimates = self.problem.coverage_if_toggled(chosen)
        for index in np.flatnonzero(among)[np.argsort(-estimates[among].round(9), kind="stable")]:
            if self.requirements.supported(toggled := _toggled(chosen, index)):
                return [toggled]
        return []

    def _swapped(self, chosen: Flags) -> Flags:
        for index in np.flatnonzero(chosen & ~self.standing):
            if self.requirements.supported(fewer := _toggled(chosen, index)):
                chosen = self._best_toggle(fewer, ~fewer)[0]
        return chosen

    def _settled(self, best: Best, count: int) -> Best:
        """Where all subsets can be estimated, survey those whose estimate, a bound above, beats the best."""
        free = np.flatnonzero(~self.standing).tolist()
        if count in (0, len(free)) or best.coverage == 1:
            return replace(best, proved=True)
        if math.comb(len(free), count - 1) * max(self.piece_count, 10) > _ESTIMATES_PER_ROW:
            return best
        heap = [entry for entry in self._estimates(free, count) if -entry[0] > best.coverage]
        heapq.heapify(heap)
        surveys = _SURVEYS_PER_ROW // max(self.piece_count, 10) + 1
        while heap and surveys and -heap[0][0] > best.coverage + SHARE_TOLERANCE / 5:
            stale, subset = heapq.heappop(heap)
            if not self.requirements.supported(chosen := self._with(subset)):
                continue
            if (fresh := self._each_added(subset[:-1])[subset[-1]]) < -stale - 1e-9:
                heapq.heappush(heap, (-fresh, subset))
            else:
                surveys -= 1
                best = max(best, self._surveyed(chosen), key=lambda row: row.coverage)
        return replace(best, proved=not heap or bool(-heap[0][0] <= best.coverage + SHARE_TOLERANCE))

    def _estimates(self, free: list[int], count: int) -> Iterator[tuple[float, tuple[int, ...]]]:
        for first in combinations(free[:-1], count - 1):
            estimates = self._each_added(first).tolist()
            yield from ((-estimates[last], (*first, last)) for last in free if not first or last > first[-1])

    def _each_added(self, subset: tuple[int, ...]) -> Floats:
        return self.problem.coverage_if_toggled(self._with(subset))

    def _with(self, subset: tuple[int, ...]) -> Flags:
        chosen = self.standing.copy()
        chosen[list(subset)] = True
        return chosen


def _toggled(chosen: Flags, index: int | np.intp) -> Flags:
    toggled = chosen.copy()
    toggled[index] ^= True
    return toggled
