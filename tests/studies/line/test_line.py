"""A line's flashovers."""

from itertools import pairwise

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad

from fuzzyrisk.climate.striking import striking_laws
from fuzzyrisk.core.model import validate
from fuzzyrisk.studies.line import direct
from fuzzyrisk.studies.line.estimates import beyond_straight_curve
from fuzzyrisk.studies.line.induced import Induction, shielded_heights
from fuzzyrisk.studies.line.model import Line, Screen
from fuzzyrisk.studies.line.sampling import monte_carlo
from fuzzyrisk.studies.line.screening import diverted_share
from fuzzyrisk.studies.line.study import study
from fuzzyrisk.studies.line.sweep import shielding_angle_deg, variants
from fuzzyrisk.waves.overhead.circuit import Support
from fuzzyrisk.waves.overhead.exposure import exposed_widths, penetrations
from fuzzyrisk.waves.overhead.setting import line_setting
from fuzzyrisk.waves.overhead.towers import Tower, tower_catalogue
from fuzzyrisk.waves.transient.network import Network
from fuzzyrisk.waves.transient.solver import trace
from tests.waves.files import BARE_TOWER, LINE

WOODS = [{"side": "left", "height": 15, "distance": 40, "share": 0.5}]


@pytest.fixture(scope="module")
def line(knowledge):
    return lambda **changes: validate(Line, {**LINE, **changes}, knowledge=knowledge)


@pytest.fixture(scope="module")
def usual(line, knowledge):
    return study(line(screening=WOODS), knowledge)


@pytest.mark.independent
def test_monte_carlo_agrees_with_the_integrals(usual):
    sampled = monte_carlo(usual.line, usual.setting, usual.simulation, seed=0).rates
    assert list(sampled) == ["back_flashover", "shielding_failure", "induced"]
    for rate in sampled.values():
        assert rate.sample.failures > 500
        assert rate.interval[0] < rate.integral < rate.interval[1]


def test_a_strike_is_the_less_dangerous_the_nearer_mid_span(usual):
    tower, quarter, middle, *_ = (each.probability for each in usual.simulation.shield_strikes)
    assert tower > quarter > middle > 0


@pytest.mark.parametrize(
    ("parameter", "value", "causes"),
    [
        ("footing_ohm", 25, ["tower", "span", "induced"]),
        ("height", 32, ["tower", "span", "shielding_failure", "induced"]),
        ("shielding_angle", 38, ["shielding_failure"]),
    ],
)
def test_each_sweep_rises(usual, knowledge, parameter, value, causes):
    changed = study(variants(usual.line, knowledge, parameter, [value])[value], knowledge)
    assert changed.rates.outages.value > usual.rates.outages.value
    assert all(changed.rates.by_cause[cause].value > usual.rates.by_cause[cause].value for cause in causes)


def test_every_catalogued_tower_takes_each_usual_angle(line, knowledge):
    for name in tower_catalogue(knowledge):
        for angle, variant in variants(line(tower=name), knowledge, "shielding_angle", []).items():
            assert shielding_angle_deg(variant.tower) == pytest.approx(angle)


@pytest.mark.independent
def test_a_struck_phase_flashes_over_at_half_its_impedance(line, knowledge):
    flat = {"withstand_kv": 3000, "points": [[1, 3000], [2, 3000]]}
    bare = line(tower=BARE_TOWER, voltage_kv=400, insulation=flat, lightning={"strokes_per_flash": 1})
    result = study(bare, knowledge)
    critical_ka = (3000 - 400 * np.sqrt(2 / 3) * np.cos(direct.ANGLES)) / 200
    found_ka = result.simulation.phase_strikes[0].curves.critical_ka
    assert found_ka == pytest.approx(np.tile(critical_ka[:, None], 12), rel=0.007)
    expected = 0.3 * (8 + 28 * 15**0.6) * stats.lognorm(0.68, scale=30).sf(critical_ka).mean()
    assert result.rates.by_cause["shielding_failure"].value == pytest.approx(expected, rel=0.005)


@pytest.mark.independent
def test_ending_the_phases_with_the_struck_span_changes_nothing(usual):
    overhead, whole, phases = usual.setting.overhead, Network(), range(3)
    support = Support(overhead.tower.height, overhead.tower.surge_ohm, 15)
    row = [overhead.add_tower(whole, support, phases, shorts=False) for _ in range(8)]
    along = [
        overhead.add_span(whole, ends, phases, 150, 0.25 * (span == 3))
        for span, ends in enumerate(pairwise(row))
    ]
    for end in (row[0], row[-1]):
        overhead.add_endless(whole, end, phases)

    def insulators_kv(target, first):
        strokes = target.strokes(np.array([80.0]), np.array([2.0]), np.zeros((3, 1)))
        probes = [each.nodes for each in target.network.insulation[first : first + 6]]
        return trace(target.network, strokes, probes, 0.002, 8).voltage_kv.max(axis=0)

    expected_kv = insulators_kv(usual.setting.target(whole, along[3][0], 0.002), 9)
    assert insulators_kv(usual.simulation.shield_strikes[1].target, 0) == pytest.approx(expected_kv, rel=0.01)


@pytest.mark.independent
def test_exposed_widths_match_a_scan_of_leaders():
    random, across = np.random.default_rng(5), np.linspace(-100, 100, 40_001)
    for _ in range(30):
        x, z, reach = random.uniform(-12, 12, 5), random.uniform(10, 40, 5), random.uniform(3, 70, 5)
        ground = random.uniform(3, 70)
        with np.errstate(invalid="ignore"):
            tops = np.nan_to_num(z + np.sqrt(reach**2 - (across[:, None] - x) ** 2))
        scanned = 0.005 * np.bincount(
            np.column_stack([tops, np.full(len(across), ground)]).argmax(axis=1), minlength=6
        )
        assert exposed_widths(x, z, reach[None], np.array([[ground]]))[0] == pytest.approx(
            scanned[:5], abs=0.02
        )


def test_with_no_shield_wire_every_stroke_ends_on_a_phase(knowledge):
    for law in striking_laws(knowledge).values():
        assert sum(each.share for each in penetrations(validate(Tower, BARE_TOWER), law)) == pytest.approx(1)


@pytest.mark.independent
def test_one_shield_wire_gives_rusck_s_factor(knowledge):
    tower = tower_catalogue(knowledge)["single-110kv"]
    (_, wire), (_, phase), ohm = *tower.mean_places[:2], tower.impedances_ohm
    assert shielded_heights(tower, 10)[0] / phase == pytest.approx(
        1 - wire / phase * ohm[0, 1] / (ohm[0, 0] + 20)
    )


def test_flashes_taken_by_trees_still_induce(usual, line, knowledge):
    in_the_open = Induction(line(), line_setting(line(), line().lightning, knowledge), 3, 50)
    assert usual.rates.by_cause["induced"].value > 1.05 * in_the_open.flashovers()


@pytest.mark.independent
@pytest.mark.parametrize(
    ("height", "distance", "slope", "share"),
    [
        (10, 30, 3, 0.5),
        (20, 30, 3, 1),
        (5, 30, 3, 0.25),
        (10, 30, 2, 0.25),
        (10, 60, 3, 0),
        (2, 5, 3, 0),
        (90, 5, 3, 1),
    ],
)
def test_screening_ends_where_the_two_slopes_meet(height, distance, slope, share):
    assert diverted_share(Screen(side="both", height=height, distance=distance), 10, slope) == pytest.approx(
        share
    )


@pytest.mark.independent
def test_spaced_trees_take_what_falls_on_their_cones():
    out, along = np.meshgrid(np.linspace(0, 30, 1500), np.linspace(-10, 10, 300))
    taken = 14 - np.hypot(30 - out, along) / 3 > 10 - out / 3
    trees = Screen(side="left", height=14, distance=30, spacing=20)
    assert diverted_share(trees, 10, 3) == pytest.approx(taken.mean() / 2, rel=0.003)


@pytest.mark.independent
@pytest.mark.parametrize(("current", "steepness"), [(0.5, 1.4), (2, 2), (9, 0.1)])
def test_the_straight_curve_s_probability(current, steepness):
    inside = quad(lambda s: np.exp(-s - current * (1 - s / steepness)), 0, steepness)[0]
    assert beyond_straight_curve(current, steepness) == pytest.approx(inside + np.exp(-steepness))


@pytest.mark.independent
def test_arcs_and_reclosing_turn_flashovers_into_outages(line, knowledge):
    result = study(
        line(reclosing_success=0.7, insulation={"withstand_kv": 550, "length": 2}), knowledge, quick=True
    )
    arc = 0.016 * 110 / np.sqrt(3) / 2 - 0.06
    assert result.rates.outages.value == pytest.approx(result.rates.flashovers.value * arc * 0.3)


@pytest.mark.independent
def test_ieee_practice_halves_the_textbook_s_critical_current(line, knowledge):
    def chance(name):
        rates = study(line(tower=BARE_TOWER, estimate={"direct_stroke": name}), knowledge, quick=True).rates
        return rates.by_cause["shielding_failure"].value / rates.strikes.value

    assert (chance("ieee"), chance("textbook")) == pytest.approx(np.exp(-np.array([2, 4]) * 550 / 400 / 26.1))
