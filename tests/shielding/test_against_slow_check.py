"""Margins and shares of random layouts against the brute force in slow_check.py."""

import numpy as np
import pytest

from tests.layouts import random_equipment, random_terminals, sphere, survey
from tests.shielding import slow_check

pytestmark = pytest.mark.independent

# The shielding, its law written anew, and the heights of the equipment and of the terminals.
KINDS = {
    "low terminals": (sphere(8), slow_check.sphere_law(8), (1.5, 4), (5, 8)),
    "terminals taller than the radius": (sphere(5), slow_check.sphere_law(5), (2, 4.5), (6, 13)),
    "equipment taller than the radius": (sphere(5), slow_check.sphere_law(5), (5, 9), (8, 14)),
    "cigre across 18 m": ({"model": "cigre", "current_ka": 1}, slow_check.cigre_law(1), (15, 21), (17, 26)),
    "a longer reach for masts": (
        {"model": "ieee998_legacy", "current_ka": 0.8},
        slow_check.ieee998_legacy_law(0.8),
        (2, 5),
        (5, 10),
    ),
    "eriksson": ({"model": "eriksson", "current_ka": 4}, slow_check.eriksson_law(4), (3, 6), (6, 11)),
}
GRID_ERROR_M = 0.15  # how far the check's grid can overstate a margin


def compare(kind, seed):
    shielding, law, equipment_heights, terminal_heights = KINDS[kind]
    random = np.random.default_rng(seed)
    equipment = random_equipment(random, 12, *equipment_heights)
    terminals = random_terminals(random, int(random.integers(2, 6)), 12, *terminal_heights)
    for piece, cover in zip(
        equipment, survey(shielding=shielding, equipment=equipment, terminals=terminals), strict=True
    ):
        margin, margins, weights = slow_check.check_piece(piece, terminals, law)
        assert cover.margin_m <= margin + 0.01, "a free position lies nearer than the product says"
        assert not (cover.protected and margin < -0.002), "a false 'protected'"
        if margin < 2 - GRID_ERROR_M:  # the check looks no farther than 2 m beyond the reach
            assert cover.margin_m >= margin - GRID_ERROR_M
        assert (
            weights[margins > GRID_ERROR_M].sum() - 0.01
            <= cover.coverage
            <= weights[margins > -0.002].sum() + 0.01
        )


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("kind", KINDS)
def test_random_layouts(kind, seed):
    compare(kind, seed)
