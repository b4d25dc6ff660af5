import math
import random
from itertools import product

import numpy as np
import pytest
import shapely
from pytest import approx

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.studies.wind.overlap import own_shares
from fuzzyrisk.validation import cases_of
from tests.studies.wind.farms import studied

N_D = 3e-6 * 9 * math.pi * 100**2
N_M = 3e-6 * math.pi * 500**2
COSTS = {"building": 500, "equipment": 1500, "contents": 100, "protection": 50}


@pytest.mark.published
def test_tables_7_14_and_7_15_agree():
    judged = [each for case in cases_of("Wind farms") for each in case.comparisons if each.agrees is not None]
    assert len(judged) == 34
    assert [each for each in judged if not each.agrees] == []


@pytest.mark.independent
def test_every_component_by_hand():
    turbine = studied(
        surroundings=0.5, touch_protection="notices", wiring=0.2, hazard=2, floor="gravel"
    ).worst
    n_d, n_l, n_near = N_D / 2, N_D / 10, N_D / 5 - N_D / 10
    for risk, l_f in ((turbine.life, 0.01), (turbine.economic, 0.1)):
        expected = {
            "A": n_d * 0.1 * 1e-6,
            "B": n_d * 0.05 * 0.2 * l_f,
            "C": n_d * 1e-5,
            "M": N_M * 0.04 * 1e-5,
            "U": n_l * 0.01 * 1e-6,
            "V": n_l * 0.01 * 0.2 * l_f,
            "W": n_l * 1e-5,
            "Z": n_near * 1e-5,
        }
        parts = {letter: part.value for letter, part in risk.parts.items()}
        assert {letter: parts[letter] for letter in expected} == approx(expected, rel=1e-9, abs=0)
        assert parts["D"] + parts["I"] == approx(sum(expected.values()))
        assert parts["S"] + parts["F"] + parts["O"] == approx(sum(expected.values()))
        counted = "ABUV" if risk is turbine.life else "BCMVWZ"
        assert risk.total.value == approx(sum(expected[letter] for letter in counted))


def test_life_critical_systems_and_animals_bring_in_the_other_components():
    turbine = studied(life_critical=True, costs=COSTS | {"animals": 1}).worst
    for risk in (turbine.life, turbine.economic):
        assert risk.total.value == approx(risk.parts["D"].value + risk.parts["I"].value)


@pytest.mark.independent
def test_costs_by_hand_whether_turbines_are_counted_or_listed():
    failures = (1.2 * N_D + N_M) * 1e-3 * 1500
    loss = 2 * (1.2 * N_D * 0.01 * 2100 + failures)
    residual = 2 * (N_D * (0.05 + 0.2 * 0.01) * 0.01 * 2100 + failures * 0.01)
    apart = [{"name": "a", "at": [0, 0]}, {"name": "b", "at": [600, 0]}]
    for result in (studied(count=2, costs=COSTS), studied(turbines=apart, costs=COSTS)):
        assert result.economics.loss_unprotected.value == approx(loss)
        assert result.economics.saving.value == approx(loss - residual - 10)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("a", "b", "d"), [(300, 300, 200), (435, 300, 400), (300, 450, 151), (300, 300, 599)]
)
def test_two_circles_share_their_lens(a, b, d):
    lens = sum(r**2 * math.acos((d**2 + r**2 - o**2) / (2 * d * r)) for r, o in ((a, b), (b, a)))
    lens -= math.sqrt((a + b - d) * (d + a - b) * (d - a + b) * (d + a + b)) / 2
    shares = own_shares([(0, 0), (0.6 * d, 0.8 * d)], [a, b])
    assert math.pi * np.dot(shares, [a**2, b**2]) == approx(math.pi * (a**2 + b**2) - lens, rel=1e-6)


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(4))
def test_shares_agree_with_counting_cells(seed):
    draw = np.random.default_rng(seed)
    positions, radii = draw.uniform(0, 1500, (12, 2)), draw.uniform(150, 500, 12)
    x, y = np.meshgrid(*2 * [np.arange(-500, 2000, 4.0)])
    cones = np.array(
        [radius - np.hypot(x - at[0], y - at[1]) for at, radius in zip(positions, radii, strict=True)]
    )
    counted = 16 * np.bincount(cones.argmax(axis=0)[cones.max(axis=0) > 0], minlength=12)
    assert own_shares(positions + 5e6, radii) == approx(counted / (np.pi * radii**2), abs=0.005)


def test_the_taller_turbine_decides_and_its_values_have_bare_symbols():
    result = studied(
        turbines=[{"name": "low", "at": [0, 0]}, {"name": "tall", "at": [300, 0], "hub_height": 120}]
    )
    values = {quantity.symbol: quantity.value for quantity in result.quantities}
    assert result.worst.strikes.height_m.value == 150
    assert values["R_D"] == values["R_D[tall]"] > values["R_D[low]"]


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(12))
def test_the_search_agrees_with_studying_every_set(seed):
    pick = random.Random(seed)
    levels = {
        "protection_level": ["I", "I_tower_metal_nacelle"],
        "surge_protection": ["I_plus", "I_plus_plus"],
        "touch_protection": ["equipotential_soil"],
        "floor": ["gravel"],
        "fire_provisions": ["automatic"],
    }
    prices = {key: {level: pick.randint(1, 30) for level in names} for key, names in levels.items()}
    weather = {"thunder_days": pick.uniform(5, 170), "prices": {}}
    costs = [
        sum(prices[key][level] for key, level in chosen.items())
        for picks in product(*([None, *names] for names in levels.values()))
        for chosen in [{key: level for key, level in zip(levels, picks, strict=True) if level}]
        if studied(**weather, **chosen).acceptable
    ]
    recommendation = studied(**weather | {"prices": prices}).recommendation
    assert (recommendation.cost if recommendation.status == "optimal" else None) == min(costs, default=None)


def test_a_named_file_cannot_be_left_out_of_the_verdict():
    with pytest.raises(InputError, match="substation: names a file that was not loaded"):
        studied(substation="wind-farm-110kv")


@pytest.mark.independent
def test_the_areas_add_up_to_shapely_s_union_of_the_circles():
    draw = np.random.default_rng(5)
    positions, radii = draw.uniform(0, 2000, (20, 2)), draw.uniform(300, 450, 20)
    union = shapely.union_all(shapely.buffer(shapely.points(positions), radii, quad_segs=512))
    assert math.pi * np.dot(own_shares(positions, radii), radii**2) == approx(union.area, rel=1e-5)
