"""The integrals and the sampling, against scipy and closed forms."""

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad

from fuzzyrisk.climate.currents import current_distributions
from fuzzyrisk.waves.coefficients import line_coefficients
from fuzzyrisk.waves.statistics.monte_carlo import MOST_TRIALS, Sample, flash_failures, sample
from fuzzyrisk.waves.statistics.strokes import DangerousCurves, FlashLaw, Penetration, StrokeLaw

pytestmark = pytest.mark.independent
FIRST, SUBSEQUENT = stats.lognorm(0.68, scale=30), stats.lognorm(0.53, scale=12.3)
FALLING = Penetration(np.array([1e-9, 20, 1000]), np.array([0.2, 0, 0]))


def above(*currents_ka):
    return DangerousCurves(np.array([1.0, 2.0]), np.outer(currents_ka, [1, 1]))


@pytest.fixture(scope="module")
def law(knowledge):
    known = line_coefficients(knowledge)
    return FlashLaw(StrokeLaw(known.first_stroke), StrokeLaw(known.subsequent_stroke), 3)


def test_level_curves_give_the_mean_exceedance(law):
    assert law.first.probability(above(10, 300)) == pytest.approx(FIRST.sf([10, 300]).mean(), rel=1e-6)


def test_a_vertical_curve_gives_the_exceedance_of_steepness(law):
    front_us = np.array([1e-4, 1e4])
    expected = stats.lognorm(0.55, scale=14).sf(43.2)
    assert law.first.probability(DangerousCurves(front_us, 43.2 * front_us[None])) == pytest.approx(
        expected, rel=1e-6
    )


def test_a_named_law_of_currents_keeps_its_own_exceedance(knowledge):
    anderson = current_distributions(knowledge).distributions["anderson"]
    law = StrokeLaw(line_coefficients(knowledge).first_stroke.model_copy(update={"current": anderson}))
    assert law.probability(above(100)) == pytest.approx(1 / (1 + (100 / 31) ** 2.6), rel=1e-3)


def test_shielding_failures_are_weighted_and_subsequent_strokes_follow_the_first(law):
    def through(low_ka):
        return quad(lambda current: FIRST.pdf(current) * 0.2 * (1 - current / 20), low_ka, 20)[0]

    assert law.first.probability(above(19), FALLING) == pytest.approx(through(19), rel=1e-6)
    spared = sum(2**k / 3 ** (k + 1) * SUBSEQUENT.cdf(12) ** k for k in range(200))
    expected = through(12) + (through(0) - through(12)) * (1 - spared)
    assert law.probability(above(12), FALLING) == pytest.approx(expected, rel=1e-4)


def test_sampling_finds_the_checked_region_and_stops_by_the_rule(law):
    def trials(random, count):
        peak_ka, front_us = law.first.draw(random, count)
        return peak_ka / 118.75 + peak_ka / front_us / 102.4 > 1

    found = sample(trials, np.random.default_rng(0), 0.01)
    needed = (1.96 / 0.01) ** 2 * (1 - found.probability) / found.probability
    assert found.converged
    assert 0.999 * needed < found.trials < 1.05 * needed
    assert found.interval[0] < 0.053463 < found.interval[1]
    assert found == sample(trials, np.random.default_rng(0), 0.01)


def test_intervals_hold_the_integral_about_as_often_as_they_claim(law):
    def trials(random, count):
        return flash_failures(
            law, random, np.zeros(count), law.first.draw(random, count), lambda _, ka, us: ka > 45
        )

    truth = law.probability(above(45))
    intervals = [sample(trials, np.random.default_rng(seed), 0.05).interval for seed in range(300)]
    assert 0.91 < np.mean([low < truth < high for low, high in intervals]) < 0.99


def test_an_event_that_never_comes_ends_with_an_upper_bound():
    found = sample(lambda _, count: np.zeros(count, dtype=bool), np.random.default_rng(0), 0.05)
    assert found == Sample(MOST_TRIALS, 0, False)
    assert found.interval[1] > 0


@pytest.mark.parametrize("failures", [0, 3, 700, 1000])
def test_the_interval_is_wilson_s(failures):
    expected = stats.binomtest(failures, 1000).proportion_ci(method="wilson")
    assert Sample(1000, failures, True).interval == pytest.approx(tuple(expected))
