"""`design` against trying every subset of the candidates of small random layouts."""

from itertools import combinations

import numpy as np
import pytest

import fuzzyrisk
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.shielding.cover import site_coverage
from fuzzyrisk.studies.substation.assessment import assess_site
from fuzzyrisk.studies.substation.coverage import site_method
from fuzzyrisk.studies.substation.criteria import load_criteria
from tests.layouts import make_site, random_equipment, random_terminals, rod, sphere, wire
from tests.shielding.slow_check import least_distance

pytestmark = pytest.mark.independent
MODELS = [sphere(14), {"model": "cigre", "current_ka": 3}, {"model": "ieee998", "current_ka": 2}]


def random_site(seed, count=7, tallest=22, standing=0, live=False, **keys):
    random = np.random.default_rng(seed)
    equipment = [piece | {"live": live} for piece in random_equipment(random, 16, 2.5, 5.5)]
    elements = random_terminals(random, count + standing, 16, 8, tallest)
    candidates = [element | {"cost": int(random.integers(1, 30))} for element in elements[standing:]]
    keys = {"shielding": MODELS[seed % 3], "terminals": elements[:standing], "candidates": candidates} | keys
    return make_site(equipment=equipment, **keys)


def subsets(site):
    """The cheapest first."""
    every = (s for n in range(len(site.candidates) + 1) for s in combinations(site.candidates, n))
    return sorted(every, key=cost)


def cost(subset):
    return sum(candidate.cost for candidate in subset)


def covers(site, terminals):
    return all(site_method(site, load_knowledge()).protects(list(terminals)))


def hold_to(design, site, will_do):
    best = next(filter(will_do, subsets(site)), None)
    if best is None:
        assert (design.status, design.chosen) == ("infeasible", [])
    else:
        assert (design.status, design.cost, design.lower_bound) == ("optimal", cost(best), cost(best))
        assert will_do([c for c in site.candidates if c.name in design.chosen])
        assert design.assessment.verdict.acceptable


@pytest.mark.parametrize("seed", range(18))
def test_the_cheapest_cover(seed):
    """Many terminals stand taller than the striking distance, and a few layouts cannot be covered."""
    site = random_site(seed, count=4 + seed % 4, tallest=34 if seed % 2 else 14, standing=seed % 5 == 0)
    hold_to(fuzzyrisk.design(site), site, lambda subset: covers(site, [*site.terminals, *subset]))


@pytest.mark.parametrize("seed", range(80, 88))
def test_the_cheapest_cover_that_keeps_clear_under_ieee_998(seed):
    """Each piece may be protected by masts alone with k = 1.2, or by everything with k = 1."""
    site = random_site(seed, count=8, tallest=14, live=True, shielding=MODELS[2])
    data = site.as_data()
    clear = {
        candidate["name"]
        for candidate in data["candidates"]
        if all(least_distance(piece, candidate, 0.01) >= 1.1 for piece in data["equipment"])
    }
    hold_to(
        fuzzyrisk.design(site),
        site,
        lambda subset: {c.name for c in subset} <= clear and covers(site, subset),
    )


@pytest.mark.parametrize("seed", range(20, 26))
def test_with_a_spare(seed):
    site = random_site(seed, standing=seed % 2)

    def survives(subset):
        built = [*site.terminals, *subset]
        return bool(built) and all(covers(site, rest) for rest in combinations(built, len(built) - 1))

    hold_to(fuzzyrisk.design(site, spare=1), site, survives)


@pytest.mark.parametrize("spare", [0, 1])
@pytest.mark.parametrize("seed", [30, 31, 32])
def test_wires_need_their_masts_and_a_mast_is_paid_once(seed, spare):
    prices = iter(np.random.default_rng(seed).integers(2, 20, 8).tolist())
    corners = [(-3, -3), (19, -3), (19, 19), (-3, 19)]
    masts = [rod(x, y, 13, f"m{n}", cost=next(prices)) for n, (x, y) in enumerate(corners)]
    ends = {f"w{a}{b}": (a, b) for a, b in [(0, 2), (1, 3), (0, 1), (2, 3)]}
    wires = [
        wire([*corners[a], 13], [*corners[b], 13], 0.5, name, cost=next(prices), on_masts=True)
        for name, (a, b) in ends.items()
    ]
    site = random_site(seed, shielding=sphere(30), candidates=masts + wires)

    def still_up(subset):
        names = {element.name for element in subset}
        return [e for e in subset if all(f"m{n}" in names for n in ends.get(e.name, ()))]

    def will_do(subset):
        states = [subset, *(combinations(subset, len(subset) - 1) if spare and subset else ())]
        return still_up(subset) == list(subset) and all(covers(site, still_up(state)) for state in states)

    hold_to(fuzzyrisk.design(site, spare=spare), site, will_do)


@pytest.mark.parametrize("seed", [41, 42, 20])
def test_alternatives_are_the_next_cheapest_that_hold_nothing_spare(seed):
    site, minimal = random_site(seed), []
    for subset in subsets(site):
        if not any(set(smaller) <= set(subset) for smaller in minimal) and covers(site, subset):
            minimal.append(subset)
    design = fuzzyrisk.design(site, alternatives=3)
    assert len(minimal) > 1
    assert [design.cost, *(other.cost for other in design.alternatives)] == [cost(s) for s in minimal[:4]]


@pytest.mark.parametrize("seed", [50, 51, 52, 53])
def test_a_row_called_best_possible_is_so(seed, knowledge):
    site = random_site(seed, count=5, tallest=10, shielding=sphere(8))
    method, best = site_method(site, knowledge), {}
    for subset in subsets(site):
        best[len(subset)] = max(best.get(len(subset), 0), site_coverage(method.survey(subset)))
    table = fuzzyrisk.design(site).table
    assert sum(row.best_possible for row in table) > 2
    for row in table:
        own = site_coverage(method.survey([c for c in site.candidates if c.name in row.chosen]))
        assert row.coverage == pytest.approx(own, abs=0.01)
        assert not row.best_possible or row.coverage >= best[row.count] - 0.01


# Safe only for a margin in the middle, so that more elements can make a design worse.
FUSSY_RULES = """
format: 1
name: fussy
methods: {and: min, or: max, implication: min, aggregation: max}
inputs:
  margin_m:
    range: [-100, 100]
    terms:
      thin: {trapezoid: [-100, -100, 1, 1.001]}
      right: {trapezoid: [1, 1.001, 2, 2.001]}
      thick: {trapezoid: [2, 2.001, 100, 100]}
outputs:
  R_D:
    range: [R_Dmin, R_Dmax]
    defuzzifier: centroid
    terms:
      low: {triangle: [0, 0, 0.2]}
      high: {triangle: [0.8, 1, 1]}
rules:
- if margin_m is right then R_D is low
- if margin_m is not right then R_D is high
"""


@pytest.mark.parametrize("seed", [60, 61, 62, 63])
def test_a_rule_base_that_is_not_monotone(seed, tmp_path):
    rules = tmp_path / "fussy.yaml"
    rules.write_text(FUSSY_RULES, encoding="utf-8")
    limit = fuzzyrisk.assess(random_site(seed)).risk.R_Dmax / 2
    site = random_site(seed, count=5, tallest=14, tolerable_risk=limit)

    def will_do(subset):
        built = site.model_copy(update={"terminals": tuple(c.built() for c in subset), "candidates": ()})
        return fuzzyrisk.assess(built, rules=rules).verdict.acceptable

    design = fuzzyrisk.design(site, rules=rules)
    hold_to(design, site, will_do)


@pytest.mark.parametrize("seed", range(70, 80))
def test_empirical_zones_where_elements_act_in_groups(seed):
    shielding = (
        {"model": "tp25"} if seed % 2 else {"model": "fixed_angle", "angle_deg": 35, "inner_angle_deg": 60}
    )
    site = random_site(seed, tallest=16, shielding=shielding)
    hold_to(fuzzyrisk.design(site), site, lambda subset: covers(site, subset))


@pytest.mark.parametrize("seed", [21, 42])
def test_with_a_least_time_between_failures(seed):
    site = random_site(seed, count=5, shielding=sphere(30))

    def years(subset):
        built = site.model_copy(update={"terminals": tuple(c.built() for c in subset), "candidates": ()})
        return assess_site(built, load_criteria(), with_strikes=True).strikes.years_between_failures

    plain = next(subset for subset in subsets(site) if covers(site, subset))
    asked = 1.5 * years(plain)
    design = fuzzyrisk.design(site, min_years=asked)
    assert design.cost > cost(plain)
    hold_to(design, site, lambda subset: covers(site, subset) and years(subset) >= asked)
