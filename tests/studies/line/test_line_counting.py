"""Each flash is counted once, against the insulation that the file states."""

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad

from fuzzyrisk.core.model import validate
from fuzzyrisk.studies.line.induced import Induction
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.study import study
from fuzzyrisk.studies.line.sweep import variants
from fuzzyrisk.waves.coefficients import line_coefficients
from fuzzyrisk.waves.overhead.insulators import Insulators
from fuzzyrisk.waves.overhead.setting import line_setting
from tests.waves.files import LINE

pytestmark = pytest.mark.independent
HORNS = {"withstand_kv": 300, "length": 1.1}
TIMES_US = np.array([0.5, 2, 8, 50])


@pytest.fixture(scope="module")
def line(knowledge):
    return lambda **changes: validate(Line, {**LINE, **changes}, knowledge=knowledge)


def test_close_arcing_horns_flash_over_as_their_withstand_alone_would(line, knowledge):
    """Read from the string's length, they gave 17.7 back flashovers, where 300 kV alone gives 58.9."""
    horns = line(insulation=HORNS, span=300, flash_density=3.5)
    assert study(horns, knowledge).rates.back_flashovers == pytest.approx(58.9, rel=0.05)


def test_the_weaker_of_withstand_and_length_sets_the_gap_of_both_models(line, knowledge):
    known = line_coefficients(knowledge)
    swept = variants(line(insulation=HORNS), knowledge, "height", [30])[30].insulation
    usual_kv = np.maximum(300 / 560 * (400 + 710 / TIMES_US**0.75), 300)
    assert swept.strength(known).strength_kv(TIMES_US) == pytest.approx(usual_kv, rel=1e-3)
    assert Insulators(**HORNS, model="leader").strength(known).gap == pytest.approx(300 / 560, rel=1e-3)
    assert Insulators(withstand_kv=700, length=1.1, model="leader").strength(known).gap == 1.1


def test_an_own_curve_and_the_withstand_each_count_where_they_are_lower(line, knowledge):
    short = Insulators(withstand_kv=550, points=((0.5, 1500), (2, 900)))
    assert short.strength(line_coefficients(knowledge)).strength_kv(TIMES_US) == pytest.approx(
        [1500, 900, 550, 550]
    )

    def induced(insulation):
        built = line(insulation=insulation)
        waves = Induction(built, line_setting(built, built.lightning, knowledge), 3, 50).flashovers()
        return waves, study(built, knowledge, quick=True).rates.by_cause["induced"].value

    assert induced({"withstand_kv": 550, "points": [[1, 900], [9, 400]]}) == induced({"withstand_kv": 400})


def test_induced_flashovers_begin_where_direct_strikes_end(line, knowledge):
    setting = line_setting(line(), line().lightning, knowledge)
    induction = Induction(line(), setting, 3, 50)
    direct = 0.1 * 3 * 28 * 24**0.6
    assert direct + induction.ground_flashes == pytest.approx(3 * 100 * 2 * induction.farthest / 1000)
    # The estimate's strip is three mean heights of the shield wire, 21 m, to each side; the top phase's is 15.5 m.
    beyond = quad(lambda metres: np.exp(-550 * metres / (30 * 15.5 * 26.1)), 3 * 21, np.inf)[0]
    assert study(line(), knowledge, quick=True).rates.by_cause["induced"].value == pytest.approx(
        0.2 * 3 * beyond
    )


def test_both_counts_of_shielding_failures_match_random_leaders(line, knowledge):
    """Leaders fall on both sides. The two counts differ in which flashes are taken to follow Berger's law."""
    flat = {"withstand_kv": 550, "points": [[1, 550], [2, 550]]}
    result = study(line(insulation=flat, voltage_kv=1, lightning={"strokes_per_flash": 1}), knowledge)
    tower, random, count = result.setting.overhead.tower, np.random.default_rng(1), 2_000_000
    x, z = np.array(tower.mean_places).T
    currents = stats.lognorm(0.68, scale=30)
    weak = currents.cdf(8)  # no stronger stroke gets past the wire
    peak_ka, across = currents.ppf(random.uniform(0, weak, count)), random.uniform(-50, 50, count)
    reach = 10 * peak_ka**0.65
    ground = (0.36 + 0.17 * np.log(43 - z[1:].max())) * reach
    with np.errstate(invalid="ignore"):
        met = np.nan_to_num(z + np.sqrt(reach[:, None] ** 2 - (across[:, None] - x) ** 2))
    struck = np.column_stack([met, ground]).argmax(axis=1)
    least_ka = np.full(5, np.inf)
    for phase, strike in result.simulation.phase_strikes.items():
        least_ka[phase + 1] = strike.curves.at(1).mean()
    flashed = peak_ka > least_ka[struck]
    assert flashed.sum() > 5000

    to_the_strip = 3 * 100 * 0.1  # N_g, over 100 km by 100 m
    assert result.shielding_failures_by_width == pytest.approx(to_the_strip * weak * flashed.mean(), rel=0.04)

    band = (peak_ka * 4).astype(int)
    on_line = np.bincount(band, struck < 4)
    share = np.bincount(band, flashed) / np.maximum(on_line, 1)
    to_the_line = result.rates.strikes.value * weak * share[band].mean()
    assert result.rates.by_cause["shielding_failure"].value == pytest.approx(to_the_line, rel=0.04)
