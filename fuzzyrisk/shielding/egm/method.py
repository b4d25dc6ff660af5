"""An electrogeometric model as a shielding method."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from fuzzyrisk.climate.striking import StrikingLaw, Target
from fuzzyrisk.core.arrays import Flags
from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.shielding.cover import PieceCover, ZonePart
from fuzzyrisk.shielding.egm.arcs import Arcs
from fuzzyrisk.shielding.egm.parts import Parts
from fuzzyrisk.shielding.egm.problem import EgmProblem
from fuzzyrisk.shielding.egm.proof import prove
from fuzzyrisk.shielding.egm.stroke import Stroke, target_of
from fuzzyrisk.shielding.egm.survey import by_stroke, survey
from fuzzyrisk.shielding.egm.zone import zone_heights
from fuzzyrisk.shielding.shapes import Piece, Terminal

# Past this many design currents, drawings round each down by up to a twentieth, so that pieces share a zone.
_MOST_ZONES = 12
_CURRENT_STEP = 1.05


@dataclass(frozen=True, eq=False)
class Electrogeometric:
    """The shielding `Method` of a rolling sphere or a law of striking distance.

    `strokes` holds the design stroke of each piece.
    """

    pieces: Sequence[Piece]
    strokes: Sequence[Stroke]
    description: str
    settings: tuple[Quantity, ...]

    def cautions(self, terminals: Sequence[Terminal]) -> list[str]:
        """The law's own caution, and a note of heights outside the range that its source gives."""
        laws = dict.fromkeys(stroke.law for stroke in self._distinct)
        return [
            *(say(law.caution) for law in laws if law.caution),
            *(text for law in laws for text in self._heights_outside(law.valid_heights_m, terminals)),
        ]

    def _heights_outside(self, valid: tuple[float, float] | None, terminals: Sequence[Terminal]) -> list[str]:
        items: list[Piece | Terminal] = [*terminals, *self.pieces]
        if not valid or not (outside := [item for item in items if not valid[0] <= item.top <= valid[1]]):
            return []
        return [
            say(
                "The model is given for heights of {low} to {high} m. Outside them: {count}, such as {name} at "
                "{height} m.",
                low=plain(valid[0]),
                high=plain(valid[1]),
                count=len(outside),
                name=outside[0].name,
                height=figures(outside[0].top),
            )
        ]

    def survey(self, terminals: Sequence[Terminal]) -> tuple[PieceCover, ...]:
        """Each piece's proof, margin and share. Pieces with the same stroke are searched together."""
        covers: dict[int, PieceCover] = {}
        for stroke, indices in by_stroke(self.strokes).items():
            covers |= zip(indices, survey([self.pieces[i] for i in indices], stroke, terminals), strict=True)
        return tuple(covers[index] for index in range(len(self.pieces)))

    def protects(self, terminals: Sequence[Terminal], only: Sequence[int] | None = None) -> Flags:
        """Whether the pieces at `only`, or all, are proved protected. No margin is worked out."""
        protected = np.zeros(len(self.pieces), bool)
        for stroke, indices in by_stroke(self.strokes, only).items():
            parts = Parts([self.pieces[index] for index in indices], stroke)
            protected[indices] = prove(Arcs(terminals, stroke), parts, sign_only=True).protected
        return protected if only is None else protected[list(only)]

    def influence_m(self, terminal: Terminal) -> float:
        """How far in plan a terminal can matter: its own reach plus the equipment's longest."""
        target: Target = "mast" if terminal.rod else "wire"
        return max(reach + s.radius(target, terminal.top).item() for s, reach in self._strongest) + 0.01

    def zones(self, terminals: Sequence[Terminal], only: Sequence[int] | None = None) -> list[ZonePart]:
        """For drawings: one zone for each law, design current and kind of equipment."""
        groups: dict[tuple[StrikingLaw, float, Target], list[Piece]] = defaultdict(list)
        exact = len({stroke.current_ka for stroke in self._distinct}) <= _MOST_ZONES
        for index in range(len(self.pieces)) if only is None else only:
            piece, stroke = self.pieces[index], self.strokes[index]
            law, current_ka = stroke.law, stroke.current_ka
            if not exact:
                current_ka = _CURRENT_STEP ** math.floor(math.log(current_ka, _CURRENT_STEP))
            alike = law.to("conductor") == law.to("apparatus")
            groups[law, current_ka, "apparatus" if alike else target_of(piece)].append(piece)
        return [ZonePart(pieces, partial(zone_heights, terminals, *key)) for key, pieces in groups.items()]

    def problem(self, elements: Sequence[Terminal]) -> EgmProblem:
        """The set-cover problem of protecting every piece with some of these elements."""
        return EgmProblem(self.pieces, self.strokes, elements)

    @cached_property
    def _distinct(self) -> list[Stroke]:
        return list(dict.fromkeys(self.strokes))

    @cached_property
    def _strongest(self) -> list[tuple[Stroke, float]]:
        """For each law: its strongest stroke, and the longest reach of that stroke to any piece."""
        by_law = {s.law: s for s in sorted(self._distinct, key=lambda stroke: stroke.current_ka)}
        tallest = max(piece.top for piece in self.pieces)
        targets: tuple[Target, ...] = ("conductor", "apparatus")
        return [(s, max(s.radius(target, tallest).item() for target in targets)) for s in by_law.values()]
