"""The measures of a building, and how often its systems fail in spite of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from fuzzyrisk.core.derivation import Quantity, Term, minimum, total
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.measures import Level
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.building.exposure import Exposure, SystemExposure
from fuzzyrisk.studies.building.model import Building, Zone
from fuzzyrisk.studies.building.surges import largest


@dataclass(frozen=True)
class Measures:
    """The level of each measure, by system and by zone. The search puts arrays of factors in their place."""

    lps: Level
    bonding: Level
    surge_protection: Sequence[Any]
    fire_provisions: Sequence[Any]

    @classmethod
    def existing(cls, building: Building) -> Self:
        """The measures that the file says the building has."""
        surge = [system.surge_protection for system in building.systems]
        return cls(building.lps, building.bonding, surge, [zone.fire_provisions for zone in building.zones])


class Protection:
    """The probabilities of damage that a set of measures leaves: P_B, P_EB and each system's P_SPD."""

    def __init__(self, exposure: Exposure, measures: Measures) -> None:
        self.exposure, self.measures = exposure, measures
        self.lps = exposure.scope.factor("lps", "lps", measures.lps)
        self.bonding = exposure.scope.factor("bonding", "bonding", measures.bonding)
        self.surge = [
            system.scope.factor("surge_protection", "coordinated_spd", level)
            for system, level in zip(exposure.systems, measures.surge_protection, strict=True)
        ]

    @property
    def has_lps(self) -> bool:
        """Whether there is a lightning protection system of any class."""
        return bool(self.lps.value < 1)

    def against_direct(self, chance: Term, measure: Term) -> Term:
        """`chance` times a measure that works only if an LPS or a frame leads the current to earth."""
        return chance * measure if self.has_lps or self.exposure.building.framed else chance

    def fire_provisions(self, index: int, scope: Scope) -> Quantity:
        """The factor r_p of the zone at `index`. An explosive zone gets no credit for its provisions."""
        if self.exposure.building.zones[index].explosive:
            return scope.looked_up("r_p", 1.0, say("Fire provisions: none count against an explosion"))
        return scope.factor("fire_provisions", "fire_provisions", self.measures.fire_provisions[index])

    def failures(self, zone: Zone, scope: Scope) -> dict[str, Term]:
        """Failures of the zone's systems a year, N_x P_x, for x in C, M, W and Z."""
        exposure = self.exposure
        held = [(exposure.systems[index], self.surge[index]) for index in exposure.building.systems_in(zone)]
        if not held or exposure.near is None:
            return {}
        shields = _mesh(exposure.scope, "K_S1") * _mesh(scope, "K_S2")
        direct = _any_of([self.against_direct(system.coupling, spd) for system, spd in held])
        near = _any_of([spd * (shields * system.wiring) ** 2 for system, spd in held])
        return {
            "C": exposure.direct * scope.step(direct, "P_C", say("Failure by a strike to the structure")),
            "M": exposure.near * scope.step(near, "P_M", say("Failure by a strike near the structure")),
            "W": _over_lines(held, lambda system: system.conducted),
            "Z": _over_lines(held, lambda system: system.induced),
        }


def _mesh(scope: Scope, symbol: str) -> Quantity:
    title = say("Field let through by the shield")
    if getattr(scope.part, "shield_mesh", None) is None:
        return scope.whole(symbol, title)
    width = scope.number("shield_mesh", "w_m", say("Mesh width of the shield"), "m")
    return scope.step(minimum(scope.constant("mesh_shielding", "per_metre") * width, 1), symbol, title)


def _any_of(chances: Sequence[Term]) -> Term:
    """1 − Π(1 − P), computed so that a tiny P is not lost beside 1."""
    if len(chances) == 1:
        return chances[0]
    none, value = 1 - chances[0], chances[0].value
    for chance in chances[1:]:
        none, value = none * (1 - chance), value + chance.value * (1 - value)
    return replace(1 - none, value=value)


def _over_lines(
    held: Sequence[tuple[SystemExposure, Quantity]], surges: Callable[[SystemExposure], Quantity | None]
) -> Term:
    """The sum over lines. One surge is one failure, so each line counts by its most exposed system."""
    by_line: dict[str | None, list[Term]] = {}
    for system, spd in held:
        if (count := surges(system)) is not None:
            by_line.setdefault(system.line, []).append(count * spd)
    return total(largest(terms) for terms in by_line.values())
