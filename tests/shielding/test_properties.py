"""What must hold for any layout."""

import numpy as np
import pytest

from fuzzyrisk.core.units import FOOT_M
from fuzzyrisk.studies.substation.coverage import coverage_of
from tests.layouts import make_site, moved, random_equipment, random_terminals, sphere, survey

pytestmark = pytest.mark.independent
MODELS = [sphere(12), {"model": "young", "current_ka": 1}, {"model": "ieee998", "current_ka": 2}]


def scene(seed):
    random = np.random.default_rng(seed)
    return MODELS[seed % 3], random_equipment(random, 25, 3, 8), random_terminals(random, 6, 25, 9, 26)


@pytest.mark.parametrize("seed", range(9))
def test_adding_a_terminal_never_lowers_coverage(seed):
    shielding, equipment, terminals = scene(seed)
    steps = [survey(shielding=shielding, equipment=equipment, terminals=terminals[:n]) for n in range(7)]
    shares = np.array([[cover.coverage for cover in step] for step in steps])
    margins = np.array([[cover.margin_m for cover in step] for step in steps])
    assert (np.diff(shares, axis=0) >= 0).all()
    assert (np.diff(margins, axis=0) >= -0.05).all()
    assert shares[0].sum() == 0 < shares[-1].sum()


@pytest.mark.parametrize("seed", range(9))
@pytest.mark.parametrize(
    "motion", [(0, 7_450_000.5, 4_960_000.25), (137, -30, 12), (61, 7_450_000, 4_960_000)]
)
def test_moving_or_turning_the_site_changes_nothing(seed, motion):
    shielding, equipment, terminals = scene(seed)
    here = survey(shielding=shielding, equipment=equipment, terminals=terminals[:4])
    there = survey(
        shielding=shielding, equipment=moved(equipment, *motion), terminals=moved(terminals[:4], *motion)
    )
    assert [c.protected for c in there] == [c.protected for c in here]
    assert [c.coverage for c in there] == pytest.approx([c.coverage for c in here], abs=1e-3)
    assert [c.margin_m for c in there] == pytest.approx([c.margin_m for c in here], abs=0.01)


@pytest.mark.parametrize("seed", [0, 3, 6])
def test_feet_give_what_metres_give(seed, knowledge):
    shielding, equipment, terminals = scene(seed)
    metric = make_site(shielding=shielding, equipment=equipment, terminals=terminals[:4])
    imperial = make_site(**metric.scaled(1 / FOOT_M).as_data(), units="ft")
    assert imperial.shielding.radius == pytest.approx(39.37, abs=0.01)
    ours, theirs = (coverage_of(site, knowledge).pieces for site in (metric, imperial))
    assert [c.margin_m for c in theirs] == pytest.approx([c.margin_m for c in ours], abs=0.01)
    assert [c.coverage for c in theirs] == pytest.approx([c.coverage for c in ours], abs=1e-3)
