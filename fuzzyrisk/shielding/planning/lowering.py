"""The last step of a design: lower what was chosen as far as coverage allows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from fuzzyrisk.core.progress import Progress
from fuzzyrisk.shielding.clearance import too_close
from fuzzyrisk.shielding.cover import Method
from fuzzyrisk.shielding.planning.candidates import PoolEntry
from fuzzyrisk.shielding.planning.placement import Portal
from fuzzyrisk.shielding.planning.portals import shifted, tied_to_portal
from fuzzyrisk.shielding.planning.rules import PlacementRules
from fuzzyrisk.shielding.redundancy import influence
from fuzzyrisk.shielding.shapes import Candidate, Terminal
from fuzzyrisk.shielding.supports import Tie, ties, unsupported

STEP = 0.1
_HAIR_M = 1e-6  # lets a mast come down exactly to the wire that it holds


@dataclass(frozen=True, eq=False)
class Lowering:
    """Lowers the chosen elements in steps of `STEP`, by bisection.

    `standing` is in metres, and candidates are in the file's unit. `still_good` checks every requirement of the
    design other than plain coverage.
    """

    method: Method
    rules: PlacementRules
    standing: Sequence[Terminal]
    still_good: Callable[[Sequence[Terminal]], bool]

    def lowered(self, entries: Sequence[PoolEntry], progress: Progress) -> list[Candidate]:
        """One element at a time, wires before their masts. Every height that is kept has passed the proof."""
        elements = [entry.candidate for entry in entries]
        metric = self._layout(elements)
        drops, tied = [0] * len(entries), set(ties(metric))
        order = sorted(range(len(entries)), key=lambda i: (elements[i].rod is not None, -elements[i].top))
        for index in order:
            entry, position = entries[index], len(self.standing) + index
            progress(f"lowering {entry.candidate.name}")
            affected = np.flatnonzero(influence(self.method, [metric[position]])).tolist()
            bad = int(self._room(metric, position) / self.rules.unit_m / STEP - 1e-6) + 1
            while bad - drops[index] > 1:
                steps = (drops[index] + bad) // 2
                trial = self._dropped(entry, steps * STEP)
                layout = [*metric[:position], trial.scaled(self.rules.unit_m), *metric[position + 1 :]]
                if self._is_held(layout, tied) and self._passes(layout, position, affected):
                    drops[index], metric = steps, layout
                else:
                    bad = steps
        return self._confirmed(entries, drops)

    def _confirmed(self, entries: Sequence[PoolEntry], drops: list[int]) -> list[Candidate]:
        """The survey of `assess` may find a hair's margin too close to call. All then go back up, a step at a time."""
        tied = set(ties(self._layout([entry.candidate for entry in entries])))
        for back in range(max(drops, default=0)):
            elements = [
                self._dropped(entry, (steps - back) * STEP) if steps > back else entry.candidate
                for entry, steps in zip(entries, drops, strict=True)
            ]
            layout = self._layout(elements)
            covered = all(cover.protected for cover in self.method.survey(layout))
            moved = [
                each for each, steps in zip(layout[len(self.standing) :], drops, strict=True) if steps > back
            ]
            if covered and self._is_clear(moved) and self._is_held(layout, tied) and self.still_good(layout):
                return elements
        return [entry.candidate for entry in entries]

    def _layout(self, elements: Sequence[Candidate]) -> list[Terminal]:
        """What stands and then `elements`, in metres."""
        return [*self.standing, *(element.scaled(self.rules.unit_m) for element in elements)]

    def _passes(self, layout: Sequence[Terminal], moved: int, affected: list[int]) -> bool:
        return (
            self._is_clear([layout[moved]])
            and all(self.method.protects(layout, affected))
            and self.still_good(layout)
        )

    def _room(self, layout: Sequence[Terminal], index: int) -> float:
        """How far an element could come down, in metres: a wire to the ground, a rod to its foot or its wires."""
        element = layout[index]
        if element.wire:
            on_portals = all(tied_to_portal(end, self._portals) for end in element.outline.tolist())
            return 0 if on_portals else element.wire.lowest
        held = [layout[tie.wire].outline[tie.end, 2] - _HAIR_M for tie in ties(layout) if tie.mast == index]
        return float(max(element.top - max([element.line.lowest, *held]), 0))

    @staticmethod
    def _is_held(layout: Sequence[Terminal], tied: set[Tie]) -> bool:
        """Whether every wire still ends on the masts that it ended on."""
        return not unsupported(layout) and tied <= set(ties(layout))

    def _is_clear(self, elements: Sequence[Terminal]) -> bool:
        """A rod that is shortened comes nearer to nothing."""
        wires = [each for each in elements if each.wire]
        close = too_close(self.method.pieces, wires, self.rules.clearance * self.rules.unit_m)
        return not (close.any() or self.rules.live.clashing(wires).any())

    def _dropped(self, entry: PoolEntry, drop: float) -> Candidate:
        """A generated mast gets the price of its new height. A listed candidate keeps the user's price."""
        lower = shifted(entry.candidate, -drop, self._portals, self.rules.unit_m)
        if lower.rod and entry.generated:
            return lower.model_copy(update={"cost": self.rules.mast_price(lower.rod.height - lower.rod.base)})
        return lower

    @cached_property
    def _portals(self) -> Sequence[Portal]:
        return self.rules.given.scaled(self.rules.unit_m).portals
