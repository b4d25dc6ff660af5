"""Stratified sampling, against the closed forms of regions that no curve of least currents describes."""

import numpy as np
import pytest
from scipy import stats

from fuzzyrisk.waves.coefficients import line_coefficients
from fuzzyrisk.waves.statistics.monte_carlo import RELATIVE_ERROR
from fuzzyrisk.waves.statistics.strata import StrikePoint, failure_probabilities
from fuzzyrisk.waves.statistics.strokes import FlashLaw, StrokeLaw

pytestmark = pytest.mark.independent
CURRENT, STEEPNESS = stats.lognorm(0.68, scale=30), stats.lognorm(0.55, scale=14)


@pytest.fixture(scope="module")
def chances(knowledge):
    known = line_coefficients(knowledge)

    def run(*regions, strokes=1, share=np.ones_like, seed=0, points=1):
        def breaks(ka, us, instant):
            return np.array([*(region(ka, us, instant) for region in regions), ka > 35])

        law = FlashLaw(StrokeLaw(known.first_stroke), StrokeLaw(known.subsequent_stroke), strokes)
        return failure_probabilities(
            [StrikePoint(1, share, breaks)] * points, law, len(regions), lambda _: None, seed
        )

    return run


def between(law, low, high):
    return law.cdf(high) - law.cdf(low)


@pytest.mark.parametrize(
    ("region", "expected"),
    [
        (lambda ka, us, _: (ka > 50) & (ka < 51), between(CURRENT, 50, 51)),
        (lambda ka, us, _: (ka > 250) | (abs(ka - 90) < 1), CURRENT.sf(250) + between(CURRENT, 89, 91)),
        (lambda ka, us, _: abs(ka / us - 40) < 1, between(STEEPNESS, 39, 41)),
        (lambda ka, us, instant: (ka > 100) & (instant < 0.1), 0.1 * CURRENT.sf(100)),
        (lambda ka, us, _: ka > 600, CURRENT.sf(600)),
    ],
    ids=["a band 2 % wide", "a band below the rest", "a band of steepness", "a few instants", "a far tail"],
)
def test_a_region_is_found_to_the_stated_error(chances, region, expected):
    runs = [chances(region, seed=seed) for seed in range(10)]
    assert all(run.relative_error[0] <= RELATIVE_ERROR for run in runs)
    errors = sorted(abs(run.probability[0, 0] / expected - 1) for run in runs)
    assert errors[-2] < 0.05  # one in twenty may miss
    assert errors[-1] < 0.1


def test_a_rarely_broken_part_is_counted_as_closely_as_a_weak_one(chances):
    found = chances(lambda ka, us, _: ka > 20, lambda ka, us, _: ka > 400)
    assert found.probability[:, 0] == pytest.approx(CURRENT.sf([20, 400]), rel=0.05)


def test_subsequent_strokes_follow_a_first_that_gets_through(chances):
    found = chances(lambda ka, us, _: ka > 25, strokes=3, share=lambda ka: 0.2 * (ka < 15))
    spared = sum(2**k / 3 ** (k + 1) * stats.lognorm(0.53, scale=12.3).cdf(25) ** k for k in range(200))
    assert found.probability[0, 0] == pytest.approx(0.2 * CURRENT.cdf(15) * (1 - spared), rel=0.05)


def test_strokes_beyond_the_solver_s_range_count_as_failing(chances):
    assert chances(lambda ka, us, _: ka < 0).probability[0, 0] == pytest.approx(CURRENT.sf(1000), rel=0.05)


def test_scattered_failures_are_not_undercounted(chances):
    """Refined by each cell's own outcomes, this came out over a tenth too low."""

    def scattered(ka, us, _):
        return (ka / us > 45) | ((ka / us > 16) & (1000 * np.sin(900 * ka) % 1 < 0.08))

    found = np.mean([chances(scattered, seed=seed, points=5).probability for seed in range(10)])
    assert found == pytest.approx(STEEPNESS.sf(45) + 0.08 * between(STEEPNESS, 16, 45), rel=0.02)
