"""TP-25 and the fixed angle as shielding methods."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.derivation import Quantity, given
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.shielding.cover import CoverProblem, Method, PieceCover, ZonePart
from fuzzyrisk.shielding.empirical.coefficients import Band, EmpiricalZones, empirical_zones
from fuzzyrisk.shielding.empirical.fixed_angle import FixedAngle
from fuzzyrisk.shielding.empirical.problem import EmpiricalProblem
from fuzzyrisk.shielding.empirical.proof import CLEAR_M, least_margins, lifted, prove
from fuzzyrisk.shielding.empirical.roofs import Zone, heights, shelters
from fuzzyrisk.shielding.empirical.rule import Rule, zone_of
from fuzzyrisk.shielding.empirical.tp25 import Tp25
from fuzzyrisk.shielding.sampling import sample_piece
from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.shielding.shapes import Candidate, Piece, Terminal

_MOST_FAULTS = 20


def empirical_method(
    pieces: Sequence[Piece], model: str, shielding: Shielding, knowledge: KnowledgeBase
) -> Method:
    """The method for the `model` tp25 or fixed_angle. `pieces` are in metres."""
    zones = empirical_zones(knowledge)
    return _tp25(pieces, zones) if model == "tp25" else _fixed_angle(pieces, shielding, zones)


@dataclass(frozen=True, eq=False)
class Empirical:
    """The shielding `Method` of a zone that a `rule` draws from the terminals' heights alone."""

    pieces: Sequence[Piece]
    rule: Rule
    description: str
    settings: tuple[Quantity, ...]

    def cautions(self, terminals: Sequence[Terminal]) -> list[str]:
        """The rule's own cautions, after a note of candidates that are too high for it."""
        cautions = self.rule.cautions([terminal for terminal in terminals if not self.rule.refusal(terminal)])
        if refusals := self._refusals(terminals):
            message = say(
                "Candidates outside the model's heights protect nothing. There are {count}: {reason}.",
                count=len(refusals),
                reason=refusals[0],
            )
            cautions.insert(0, message)
        return cautions

    def survey(self, terminals: Sequence[Terminal]) -> tuple[PieceCover, ...]:
        """Each piece's proof and share. Its margin is the least height of the zone above it."""
        zone, origin = self._zone(terminals), self._origin
        proof = prove(self._zone(terminals, self._level_m), self.pieces, origin)
        margins_m, worst = least_margins(zone, self.pieces, origin)
        # Within the margin's tolerance of the boundary, the proof decides.
        worst = np.where((margins_m > 0) & ~np.isnan(proof.exposed_points[0]), proof.exposed_points, worst)
        margins_m = np.where(proof.protected, np.maximum(margins_m, CLEAR_M), np.minimum(margins_m, 0))
        covers = []
        for index, piece in enumerate(self.pieces):
            samples, protected = sample_piece(piece), bool(proof.protected[index])
            exposed = (
                np.zeros(len(samples), bool) if protected else ~shelters(zone, lifted((samples - origin).T))
            )
            covers.append(
                PieceCover(
                    piece, protected, float(margins_m[index]), worst[:, index] + origin, samples, exposed
                )
            )
        return tuple(covers)

    def protects(self, terminals: Sequence[Terminal], only: Sequence[int] | None = None) -> Flags:
        """Whether the pieces at `only`, or all, are proved to lie inside the zone."""
        pieces = self.pieces if only is None else [self.pieces[index] for index in only]
        return prove(self._zone(terminals, self._level_m), pieces, self._origin).protected

    def influence_m(self, terminal: Terminal) -> float:
        """The distance in plan beyond which a terminal makes no difference to any piece."""
        return self.rule.influence_m(terminal)

    def zones(self, terminals: Sequence[Terminal]) -> list[ZonePart]:
        """For drawings: the one zone by which every piece is judged."""
        return [
            ZonePart(self.pieces, lambda plan: heights(self._zone(terminals), (plan - self._origin[:2]).T))
        ]

    def problem(self, elements: Sequence[Terminal]) -> CoverProblem:
        """The set-cover problem of protecting every piece with some of these elements."""
        return EmpiricalProblem(self.rule, self.pieces, elements, self._origin)

    @property
    def _origin(self) -> Floats:
        """Map coordinates in the millions would cost digits."""
        return np.append(self.pieces[0].outline[0, :2], 0)

    @property
    def _level_m(self) -> float:
        return min(piece.level for piece in self.pieces)

    def _refusals(self, terminals: Sequence[Terminal]) -> list[str]:
        return [reason for terminal in terminals if (reason := self.rule.refusal(terminal))]

    def _zone(self, terminals: Sequence[Terminal], above_m: float = 0) -> Zone:
        """What stands must be within the rule's heights. A mere candidate that is not protects nothing."""
        if refusals := self._refusals([t for t in terminals if not isinstance(t, Candidate)]):
            raise InputError(*(Fault(reason, ("shielding", "model")) for reason in refusals[:_MOST_FAULTS]))
        return zone_of(self.rule, terminals, self._origin, above_m)


def _tp25(pieces: Sequence[Piece], zones: EmpiricalZones) -> Empirical:
    tp25 = zones.tp25
    settings = (
        given("k_wire", tp25.wire_spread, say("Spread of a wire's zone, eq. 2.6"), "", tp25.source, "table"),
        given("k_rod", tp25.rod_spread, say("Spread of a rod's zone, eq. 2.1"), "", tp25.source, "table"),
    )
    return Empirical(
        pieces, Tp25(tp25, zones.wires_parallel_within_deg), say("the curves of TP-25"), settings
    )


def _fixed_angle(pieces: Sequence[Piece], shielding: Shielding, zones: EmpiricalZones) -> Empirical:
    title, key = say("Protective angle"), "shielding.angle_deg"
    if shielding.angle_deg is None:
        band = _assumed_band(pieces, shielding, zones)
        outer = given("alpha", band.angle_deg, title, "°", zones.fixed_angle.source, "assumed", key)
        description = say("an assumed fixed angle of {angle}°", angle=plain(outer.value))
    else:
        band, outer = None, given("alpha", shielding.angle_deg, title, "°", key=key)
        description = say("a fixed angle of {angle}°", angle=plain(outer.value))
    settings: tuple[Quantity, ...] = (outer,)
    if inner_deg := shielding.inner_angle_deg:
        title = say("Protective angle between terminals")
        settings = (given("alpha_inner", inner_deg, title, "°", key="shielding.inner_angle_deg"), outer)
        description = say("{outer} ({angle}° between terminals)", outer=description, angle=plain(inner_deg))
    outer_slope, inner_slope = (math.tan(math.radians(angle.value)) for angle in (outer, settings[0]))
    rule = FixedAngle(outer_slope, inner_slope, zones.wires_parallel_within_deg, band)
    return Empirical(pieces, rule, description, settings)


def _assumed_band(pieces: Sequence[Piece], shielding: Shielding, zones: EmpiricalZones) -> Band:
    tallest = max(pieces, key=lambda piece: piece.top)
    if (band := zones.fixed_angle.band_of(tallest.top)) is None:
        limit_m = max(known.up_to_m for known in zones.fixed_angle.bands)
        message = (
            f"an angle can be assumed for equipment up to {limit_m:g} m, and {tallest.name!r} is "
            f"{tallest.top:g} m high; give angle_deg"
        )
        raise InputError(Fault(message, ("shielding", "model")))
    if shielding.inner_angle_deg and shielding.inner_angle_deg < band.angle_deg:
        message = f"found {shielding.inner_angle_deg:g}; allowed: at least the assumed angle_deg, {band.angle_deg:g}"
        raise InputError(Fault(message, ("shielding", "inner_angle_deg")))
    return band
