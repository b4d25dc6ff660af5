"""What an empirical method must say, and the zone that follows from it."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.empirical.rods import Rods
from fuzzyrisk.shielding.empirical.roofs import Roofs, Zone
from fuzzyrisk.shielding.empirical.wires import Wires
from fuzzyrisk.shielding.shapes import Terminal


class Rule(Protocol):
    """An empirical method: the roofs that it gives to single terminals, to pairs, and to triples of rods."""

    def refusal(self, terminal: Terminal) -> str | None:
        """Why the rule does not hold for a terminal, if it does not."""

    def cautions(self, terminals: Sequence[Terminal]) -> list[str]:
        """What the reader should know about how the rule treats these terminals."""

    def influence_m(self, terminal: Terminal) -> float:
        """The distance in plan beyond which no roof of this terminal extends."""

    def own_roofs(self, rods: Rods, wires: Wires) -> list[Roofs]:
        """The zone of each rod and each wire by itself."""

    def pair_roofs(self, rods: Rods, wires: Wires) -> list[Roofs]:
        """What two rods, or two wires, protect between them."""

    def triple_roofs(self, rods: Rods, above_m: float) -> list[Roofs]:
        """What three rods protect among them, for roofs that rise above `above_m`.

        A taller rod at the same spot must never give a lower roof.
        """


def zone_of(
    rule: Rule, terminals: Sequence[Terminal], origin: Floats, above_m: float = 0, every_group: bool = False
) -> Zone:
    """The zone above a height, measured from `origin`. A terminal that the rule refuses adds nothing.

    With `every_group` it keeps the roofs that matter only once a taller rod is taken away.
    """
    valid = [(index, terminal) for index, terminal in enumerate(terminals) if not rule.refusal(terminal)]
    tips = {index: (*terminal.rod.at, terminal.rod.height) for index, terminal in valid if terminal.rod}
    spans = {index: terminal.wire for index, terminal in valid if terminal.wire}
    rods = Rods((np.reshape(list(tips.values()), (-1, 3)) - origin).T, np.array(list(tips), np.intp))
    wires = Wires.of(list(spans.values()), np.array(list(spans), np.intp), origin)
    triples = rule.triple_roofs(rods if every_group else rods.tallest_at_each_spot(), above_m)
    zone = [*rule.own_roofs(rods, wires), *triples, *rule.pair_roofs(rods, wires)]
    return [roofs for roofs in zone if len(roofs)]
