"""The cheapest choice that meets the requirements.

The program holds only constraints that every good choice meets, so its optimum is a true lower bound, and
the first optimum that passes the proof is the best there is.
"""

import math
import time
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags
from fuzzyrisk.core.language import figures
from fuzzyrisk.core.progress import Progress
from fuzzyrisk.shielding.planning.program import Program
from fuzzyrisk.shielding.planning.requirements import Requirements

_ROUGH_GAP = 0.05
_REPAIR_ROUNDS = 100
_REPAIR_SECONDS = 3.0


@dataclass(frozen=True)
class Outcome:
    """The best choice found, its cost, and a lower bound on the cost of any choice.

    With nothing `chosen`, an infinite bound proves that nothing will do, and a finite one that time ran out.
    """

    chosen: Flags | None
    cost: float
    bound: float

    @property
    def optimal(self) -> bool:
        """Whether the cost meets the lower bound, so that nothing cheaper exists."""
        return self.chosen is not None and self.cost <= self.bound * (1 + 1e-9) + 1e-12


class Search:
    """Constraint generation: solve the program, test the answer, add what it misses, and solve again."""

    def __init__(self, requirements: Requirements, program: Program, progress: Progress) -> None:
        self.requirements, self.program, self.progress = requirements, program, progress
        self.bound = 0.0
        self._best: Flags | None = None
        requirements.start(program)

    def cheapest(self, seconds: float) -> Outcome:
        """The best within the time, or a little over it if no choice has passed by then."""
        deadline = time.monotonic() + seconds
        self._best, latest = None, self.program.standing
        self.bound = max(self.bound, self.program.relax())
        rounds = 0
        while (
            math.isfinite(self.bound)
            and not self._outcome().optimal
            and (left := deadline - time.monotonic()) > 0
        ):
            rounds += 1
            best = "" if self._best is None else f", best {figures(self._outcome().cost, 6)}"
            self.progress(f"round {rounds}, cost at least {figures(self.bound, 6)}{best}")
            # Rough answers find the missing rows just as well, and far sooner. Only the last rounds are exact.
            rough = self._best is None
            solution = self.program.solve(max(left / 8, 1) if rough else left, _ROUGH_GAP if rough else 0)
            self.bound = max(self.bound, solution.bound)
            if solution.chosen is not None:
                latest = solution.chosen
                self._try(latest)
        if math.isfinite(self.bound) and not self._outcome().optimal:
            self._repair(latest)
        return self._outcome()

    def exclude(self, chosen: Flags) -> None:
        """Rule out a choice and all that merely add to it."""
        added = np.flatnonzero(chosen & ~self.program.standing).tolist()
        self.program.require(((index, -1) for index in added), 1 - len(added))

    def _outcome(self) -> Outcome:
        cost = math.inf if self._best is None else float(self.program.costs[self._best].sum())
        return Outcome(self._best, cost, min(self.bound, cost))

    def _try(self, chosen: Flags) -> bool:
        """Keep a choice that passes, if it is the best so far. Learn from one that does not."""
        if not (self.program.meets_rows(chosen) and self.requirements.met_by(chosen, self.program)):
            self.program.activate_missed(chosen)
            return False
        chosen = self._pruned(chosen)
        if self.program.costs[chosen].sum() < self._outcome().cost:
            self._best = chosen
        return True

    def _repair(self, start: Flags) -> None:
        """Keep adding to a choice until it passes. That is quick, but proves nothing about its cost."""
        chosen: Flags | None = start
        for _ in range(_REPAIR_ROUNDS):
            self.progress("completing the best choice so far")
            chosen = self.program.solve(_REPAIR_SECONDS, _ROUGH_GAP, keeping=chosen).chosen
            if chosen is None or self._try(chosen):
                return

    def _pruned(self, chosen: Flags) -> Flags:
        """Without what is not needed, the dearest first. Even an optimum may hold elements that cost nothing."""
        for index in sorted(
            np.flatnonzero(chosen & ~self.program.standing), key=lambda i: -self.program.costs[i]
        ):
            fewer = chosen.copy()
            fewer[index] = False
            cheap_enough = self.program.costs[fewer].sum() >= self.bound * (1 - 1e-9)
            possible = cheap_enough and self.program.meets_rows(fewer) and self.requirements.supported(fewer)
            if possible and self.requirements.met_by(fewer, self.program):
                chosen = fewer
        return chosen
