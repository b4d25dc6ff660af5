from itertools import product

import numpy as np
import pytest

from fuzzyrisk.studies.building.knapsack import Group, cheapest_picks
from tests.studies.building.buildings import FIRE, LPS, SHED, SPD, by_hand, random_building, studied

LIMITS = {"R1": 1e-5, "R2": 1e-3, "R4": 1e-3, "R": 1e-5, "F": 0.1}
EDITIONS = {"2010": ("R1", "R2", "R4"), "2024": ("R", "F"), "both": tuple(LIMITS)}


def least_cost_of_all(data):
    def choices(table, standing, prices):
        return [(standing, 0), *(item for item in prices.items() if table[item[0]] < table[standing])]

    sets = product(
        choices(LPS, data["lps"], data["prices"]["lps"]),
        choices(SPD, data["bonding"], data["prices"]["bonding"]),
        product(*(choices(SPD, each["surge_protection"], each["prices"]) for each in data["systems"])),
        product(*(choices(FIRE, each["fire_provisions"], each["prices"]) for each in data["zones"])),
    )
    costs = []
    for lps, bonding, protectors, provisions in sets:
        if lps[0] != data["lps"] and SPD[bonding[0]] > SPD.get(lps[0], 0.05):
            continue
        found = by_hand(data, lps[0], bonding[0], [p[0] for p in protectors], [p[0] for p in provisions])
        if all(v <= LIMITS[name] for (name, _), v in found.items() if name in EDITIONS[data["edition"]]):
            costs.append(sum(price for _, price in (lps, bonding, *protectors, *provisions)))
    return min(costs, default=None)


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(60))
def test_the_search_finds_what_trying_every_set_finds(seed):
    data = random_building(seed, zones=3) | {"edition": list(EDITIONS)[seed % 3]}
    recommendation = studied(data).recommendation
    assert (None if recommendation.status == "infeasible" else recommendation.cost) == least_cost_of_all(data)
    assert all(check.acceptable for check in recommendation.checks) == (recommendation.status != "infeasible")


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(20))
def test_groups_that_share_limits_agree_with_trying_every_pick(seed):
    random = np.random.default_rng(seed)
    groups = [
        Group(np.arange(3), np.sort(random.integers(0, 50, 3)), random.random((3, 3)) * [[0.5], [0.2], [0]])
        for _ in range(6)
    ]

    def total(picks, field):
        return sum(getattr(group, field)[pick] for group, pick in zip(groups, picks, strict=True))

    allowed = [picks for picks in product(range(3), repeat=6) if (total(picks, "added") <= 0.8).all()]
    found = tuple(cheapest_picks(groups, np.full(3, 0.2)))
    assert found in allowed
    assert total(found, "prices") == min(total(picks, "prices") for picks in allowed)


def test_a_pick_that_breaks_a_limit_by_a_hair_is_not_taken():
    group = Group(np.arange(3), np.array([0, 1, 5]), np.array([[0.9], [0.5 + 1e-11], [0]]))
    assert sorted(cheapest_picks([group, group], np.zeros(1))) == [0, 2]


def test_the_measures_written_into_the_file_make_it_tolerable():
    data = random_building(4)
    recommendation = studied(data).recommendation
    parts = {"": data} | {part["name"]: part for part in (*data["systems"], *data["zones"])}
    for upgrade in recommendation.upgrades:
        parts[upgrade.where][upgrade.measure] = upgrade.level
    assert recommendation.status == "optimal"
    assert studied(data).recommendation.status == "not_needed"


def test_only_priced_measures_are_offered():
    recommendation = studied(prices={"fire_provisions": {"manual": 5}}).recommendation
    assert (recommendation.status, recommendation.prices_assumed) == ("infeasible", False)
    assert [upgrade.measure for upgrade in recommendation.upgrades] == ["fire_provisions"]


def test_an_lps_brings_its_bonding_when_that_has_no_price():
    recommendation = studied(
        edition=2010, losses={"life": "industrial"}, prices={"lps": {"II": 9}}
    ).recommendation
    assert [(u.measure, u.level, u.price) for u in recommendation.upgrades] == [
        ("lps", "II", 9),
        ("bonding", "II", 0),
    ]


@pytest.mark.parametrize(
    ("construction", "lps"), [("masonry", "I"), ("continuous_frame", "I_frame_metal_roof")]
)
def test_a_frame_serves_as_an_lps_only_where_there_is_one(construction, lps):
    recommendation = studied(SHED, construction=construction, tolerable_risk={"life": 1e-12}).recommendation
    assert (recommendation.status, recommendation.upgrades[0].level) == ("infeasible", lps)
