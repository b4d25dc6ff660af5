"""Strikes a year to each piece and to the site."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.derivation import Quantity, Term
from fuzzyrisk.core.language import say
from fuzzyrisk.shielding.shapes import Terminal
from fuzzyrisk.shielding.strikes.openings import EVERY_CURRENT_KA, openings
from fuzzyrisk.shielding.strikes.patches import Patches
from fuzzyrisk.shielding.strikes.setup import StrikeSetup
from fuzzyrisk.shielding.strikes.targets import Targets

KM2_PER_M2 = 1e-6


@dataclass(frozen=True)
class Rates:
    """How often lightning gets through to equipment.

    `max_current_ka` is 0 if nothing gets through, and infinite if every current does.
    """

    strikes_per_year: float
    damaging_per_year: float
    max_current_ka: float

    @property
    def years_between_failures(self) -> float:
        """Infinite if no damaging strike gets through."""
        return _years(self.damaging_per_year)


@dataclass(frozen=True)
class PieceRates(Rates):
    """The rates of one piece. With no BIL `withstand_ka` is None, and every strike counts as damaging."""

    name: str
    withstand_ka: float | None


@dataclass(frozen=True)
class StrikeRates(Rates):
    """The rates of the whole site, with those of its `pieces` and the `quantities` that derive them."""

    pieces: tuple[PieceRates, ...]
    setup: StrikeSetup
    quantities: tuple[Quantity, ...]


def strike_rates(setup: StrikeSetup, terminals: Sequence[Terminal]) -> StrikeRates:
    """Strikes a year that reach the equipment in spite of these terminals.

    Leaders are vertical, and the first thing that one reaches takes the strike.
    """
    patches = Patches(Targets(setup.pieces, terminals, setup.law), setup.distribution)
    area_m2, damaging_m2, largest_ka = np.zeros((3, len(setup.pieces)))
    for found in openings(setup, patches):
        np.add.at(area_m2, found.piece, found.area_m2)
        np.add.at(damaging_m2, found.piece, found.area_m2 * found.boxes.damaging)
        np.maximum.at(largest_ka, found.piece, np.exp(found.top_q))
    largest_ka[largest_ka > EVERY_CURRENT_KA] = math.inf
    per_m2 = float(setup.flash_density.value) * KM2_PER_M2
    columns = (per_m2 * area_m2).tolist(), (per_m2 * damaging_m2).tolist(), largest_ka.tolist()
    pieces = tuple(
        PieceRates(strikes, damaging, current, piece.name, withstand or None)
        for strikes, damaging, current, piece, withstand in zip(
            *columns, setup.pieces, setup.withstand_ka, strict=True
        )
    )
    quantities = _quantities(setup, float(area_m2.sum()), float(damaging_m2.sum()), float(largest_ka.max()))
    strikes, damaging, _, largest = (float(quantity.value) for quantity in quantities)
    return StrikeRates(strikes, damaging, largest, pieces, setup, quantities)


def _quantities(
    setup: StrikeSetup, area_m2: float, damaging_m2: float, top_ka: float
) -> tuple[Quantity, ...]:
    law, median = setup.settings
    withstand = {current.symbol: current for current in setup.withstand if current}
    area = Term(area_m2, "∫ open area(I) · density(I) dI", (law, median)).named(
        "A_through", say("Mean area from which leaders reach the equipment"), "m²"
    )
    damaging_area = Term(
        damaging_m2, "∫ open area(I) · density(I) dI, above I_s", (law, median, *withstand.values())
    ).named("A_damaging", say("Mean area from which damaging leaders reach the equipment"), "m²")
    strikes, damaging = (setup.flash_density * each * KM2_PER_M2 for each in (area, damaging_area))
    damaging = damaging.named("N_damaging", say("Damaging strikes to the equipment"), "1/year")
    years = Term(_years(damaging.value), "1 / N_damaging", (damaging,))
    largest = Term(top_ka, "the largest I with an open area", (law,))
    return (
        strikes.named("N_through", say("Strikes to the equipment"), "1/year"),
        damaging,
        years.named("T_failure", say("Mean time between shielding failures"), "years"),
        largest.named("I_max", say("Largest current that gets through"), "kA"),
    )


def _years(per_year: float) -> float:
    return 1 / per_year if per_year else math.inf
