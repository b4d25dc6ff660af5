"""What a design must achieve, and the constraints that follow when a choice falls short."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.shielding.cover import CoverProblem
from fuzzyrisk.shielding.planning.program import Program
from fuzzyrisk.shielding.shapes import Terminal
from fuzzyrisk.shielding.supports import carriers, losses

_LEAK_ROWS = 300


@dataclass(frozen=True, eq=False)
class Requirements:
    """What a choice among `elements`, which are in metres, must achieve.

    With `spare`, it must still cover after any one failure. `leaks` gives the damaging strikes that pass a choice,
    by the elements that would have taken them, as shares of the most that is allowed. `accepts` is a last test of
    which nothing is presumed, not even that more elements help. `carrying_only` flags masts that may be chosen only
    to carry a chosen wire.
    """

    problem: CoverProblem
    elements: Sequence[Terminal]
    accepts: Callable[[Sequence[Terminal]], bool]
    spare: int = 0
    leaks: Callable[[Flags], tuple[Flags, Floats]] | None = None
    carrying_only: Flags | None = None

    def start(self, program: Program) -> None:
        """Give a program its first constraints: the masts that wires need, and the first rows of coverage."""
        carried: dict[int, list[int]] = {}
        for wire, masts in self.supports:
            program.carry(wire, masts)
            for mast in masts:
                carried.setdefault(mast, []).append(wire)
        for mast in [] if self.carrying_only is None else np.flatnonzero(self.carrying_only).tolist():
            program.require([(mast, -1), *((wire, 1) for wire in carried.get(mast, ()))], 0)
        program.cover(self.problem.first_rows(), 1 + self.spare)

    def met_by(self, chosen: Flags, program: Program) -> bool:
        """Whether a choice meets every requirement. If not, `program` gets constraints that rule it out."""
        return (
            self._covered(chosen, program)
            and (not self.spare or self._survives_losses(chosen, program))
            and self._few_enough_strikes(chosen, program)
            and self._accepted(chosen, program)
        )

    def supported(self, chosen: Flags) -> bool:
        """Whether each chosen wire has a chosen mast at every end that needs one."""
        return all(chosen[masts].any() for wire, masts in self.supports if chosen[wire])

    @cached_property
    def supports(self) -> list[tuple[int, list[int]]]:
        """For each end of a wire that needs a mast: the wire's index, and those of the masts that fit."""
        return carriers(self.elements)

    def _covered(self, chosen: Flags, program: Program) -> bool:
        missed = self.problem.rows_missed_by(chosen)
        program.cover(missed, 1 + self.spare)
        return not len(missed)

    def _survives_losses(self, chosen: Flags, program: Program) -> bool:
        survives = True
        for group in losses(self.elements, chosen):
            if chosen[group].any():
                left = np.ones(len(chosen), bool)
                left[group] = False
                missed = self.problem.rows_missed_by(chosen & left)
                program.cover(missed, 2)
                program.cover(missed & left)
                survives &= not len(missed)
        return survives

    def _few_enough_strikes(self, chosen: Flags, program: Program) -> bool:
        if self.leaks is None:
            return True
        rows, shares = self.leaks(chosen)
        if shares.sum() <= 1:
            return True
        largest = np.argsort(-shares)[:_LEAK_ROWS]
        program.limit_leaks(rows[largest], shares[largest])
        program.cover(rows.any(axis=0, keepdims=True) & ~chosen)
        return False

    def _accepted(self, chosen: Flags, program: Program) -> bool:
        if self.accepts(list(compress(self.elements, chosen))):
            return True
        program.require(enumerate(np.where(chosen, -1.0, 1.0).tolist()), 1 - int(chosen.sum()))
        return False
