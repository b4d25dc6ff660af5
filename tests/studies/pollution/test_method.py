import math
import random
from statistics import NormalDist

import numpy as np
import pytest
from scipy.stats import poisson

from fuzzyrisk.studies.pollution.creepage import Curve, insulators_for
from fuzzyrisk.studies.pollution.seasons import poisson_limits
from fuzzyrisk.validation import cases_of

NORMAL = NormalDist()


def curve_of(probabilities, deviation, strings=1):
    return Curve(tuple(-math.log1p(-p) for p in probabilities), deviation, strings)


@pytest.mark.published
def test_the_papers_example():
    comparisons = [each for case in cases_of("Pollution") for each in case.comparisons]
    assert [each.what for each in comparisons if each.agrees is False] == []
    assert sum(each.agrees is True for each in comparisons) == 34


@pytest.mark.independent
def test_the_curve_follows_the_papers_steps_written_out():
    chance = random.Random(1)
    for _ in range(200):
        seasons = [chance.uniform(0.001, 0.99) for _ in range(chance.randint(1, 5))]
        c, m, strings = chance.uniform(0.08, 0.25), chance.uniform(1, 1.4), chance.randint(1, 50)
        margins = [1 / (1 + c * NORMAL.inv_cdf(p)) for p in seasons]
        survival = math.prod(1 - NORMAL.cdf((1 - m * z) / (c * m * z)) for z in margins) ** strings
        assert curve_of(seasons, c, strings).risk(m) == pytest.approx(1 - survival, rel=1e-6, abs=1e-13)


def test_the_multiple_is_the_least_that_meets_the_target():
    chance = random.Random(2)
    for _ in range(200):
        curve = curve_of([chance.uniform(0.2, 0.9)] * 3, chance.uniform(0.02, 0.12), chance.randint(1, 500))
        target = 10 ** chance.uniform(-9, -1)
        multiple = curve.multiple_for(target)
        assert curve.risk(multiple) <= target < curve.risk(multiple * (1 - 1e-9))


@pytest.mark.independent
def test_no_creepage_passes_the_floor():
    """Φ(−5) = 2.8665e-7 in tables of the normal distribution, for each of three seasons and ten strings."""
    curve = curve_of([0.5] * 3, 0.2, 10)
    assert curve.floor == pytest.approx(30 * 2.8665e-7, rel=1e-4)
    assert curve.multiple_for(0.999 * curve.floor) == math.inf
    assert curve.multiple_for(1.001 * curve.floor) < math.inf


def test_a_season_of_certain_flashover_still_has_an_answer():
    assert 1 < Curve((50.0,), 0.1).multiple_for(1e-4) < Curve((1200.0,), 0.1).multiple_for(1e-4) < 10


@pytest.mark.parametrize(
    ("creepage_cm", "count"), [(225, 1), (225.01, 2), (225 / 110 * 110 * 3, 3), (451, 3)]
)
def test_insulators_are_rounded_up(creepage_cm, count):
    assert insulators_for(creepage_cm, 225) == count


@pytest.mark.independent
@pytest.mark.parametrize("count", [1, 2, 9, 400])
def test_limits_leave_the_stated_tails_of_the_poisson_distribution(count):
    lower, upper = poisson_limits([count], [1], 0.9)
    assert poisson.sf(count - 1, lower) == pytest.approx(0.05)
    assert poisson.cdf(count, upper) == pytest.approx(0.05)


@pytest.mark.independent
def test_no_event_still_has_an_upper_limit():
    assert poisson_limits([0], [2], 0.95) == (0, pytest.approx(-2 * math.log(0.025)))


@pytest.mark.independent
def test_limits_of_unequally_observed_seasons_cover_the_truth_in_simulation():
    means, weights = np.array([0.7, 6, 2.5]), [1, 0.2, 0.45]
    draws = np.random.default_rng(3).poisson(means, (3000, 3))
    limits = np.array([poisson_limits(counts, weights, 0.9) for counts in draws])
    truth = means @ weights
    assert (limits[:, 1] < truth).mean() <= 0.05
    assert 0.005 < (limits[:, 0] > truth).mean() <= 0.05
