"""Strike rates against closed forms and a separately written Monte Carlo. The long line is in the validation."""

import math

import pytest
from scipy.integrate import quad

from fuzzyrisk.shielding.strikes.rates import strike_rates
from tests.shielding.strikes.layouts import conductor, mixed_layout, point, rod, setup_of, wire
from tests.shielding.strikes.monte_carlo import CURRENTS, simulate


@pytest.mark.independent
@pytest.mark.parametrize("currents", CURRENTS)
def test_a_bare_point_collects_the_closed_form_area(knowledge, currents):
    def area(current):
        r = 10 * current**0.65
        return math.pi * (r**2 - max(r - 9, 0) ** 2) * CURRENTS[currents].pdf(current)

    rates = strike_rates(setup_of(knowledge, [point(0, 0, 9)], distribution=currents, withstand_ka=20), [])
    expected = quad(area, 0, math.inf)[0], quad(area, 20, math.inf)[0]
    assert (rates.strikes_per_year, rates.damaging_per_year) == pytest.approx(expected, rel=0.02)
    assert rates.max_current_ka == math.inf


@pytest.mark.independent
@pytest.mark.parametrize(
    ("seed", "model", "currents"),
    [
        (1, "love", "anderson"),
        (2, "young", "flat_ground"),
        (3, "cigre", "lognormal"),
        (4, "ieee998_legacy", "anderson"),
        (5, "eriksson", "anderson"),
        (6, "darveniza", "lognormal"),
        (7, "ieee1243", "flat_ground"),
    ],
)
def test_mixed_layouts_against_monte_carlo(knowledge, seed, model, currents):
    """Within 2 % for the site, and for each piece that takes enough strikes for the sample to be that good."""
    pieces, terminals = mixed_layout(seed)
    rates = strike_rates(setup_of(knowledge, pieces, model, currents, withstand_ka=8), terminals)
    drawn = [simulate(pieces, terminals, index, model, currents, 8, power=18) for index in range(len(pieces))]
    strikes, damaging, _ = map(sum, zip(*drawn, strict=True))
    assert (rates.strikes_per_year, rates.damaging_per_year) == pytest.approx((strikes, damaging), rel=0.02)
    for piece, (strikes, _, largest_ka) in zip(rates.pieces, drawn, strict=True):
        assert piece.max_current_ka >= 0.99 * largest_ka
        if strikes > 0.1 * rates.strikes_per_year:
            assert piece.strikes_per_year == pytest.approx(strikes, rel=0.02)


def test_a_terminal_never_lets_more_through(knowledge):
    pieces, terminals = mixed_layout(8)
    rates = [
        strike_rates(setup_of(knowledge, pieces), terminals[:count]).strikes_per_year for count in range(4)
    ]
    assert rates == sorted(rates, reverse=True)


def test_the_first_thing_reached_takes_the_strike(knowledge):
    low, high = point(0, 0, 5, "low"), conductor((-30, 0, 12), (30, 0, 12))
    alone, under = (strike_rates(setup_of(knowledge, p), []).pieces[0] for p in ([low], [low, high]))
    assert alone.strikes_per_year > 1000
    assert under.strikes_per_year == pytest.approx(0, abs=1e-9)
    shielded = strike_rates(setup_of(knowledge, [low]), [rod(0, 0, 9), wire((0, -9, 9), (0, 9, 9))])
    assert (shielded.max_current_ka, shielded.years_between_failures) == (0, math.inf)


def test_the_command_marks_what_it_assumed(cli, cli_json):
    strikes = cli_json("assess", "yard-110kv", "--strikes")["strikes"]
    assert strikes["strikes_per_year"] == pytest.approx(sum(p["strikes_per_year"] for p in strikes["pieces"]))
    assert strikes["years_between_failures"] == pytest.approx(1 / strikes["damaging_per_year"])
    assert strikes["assumed"].keys() == {"strikes.model", "strikes.distribution", "shielding.bil_kv"}
    assert "need a layout" in cli("assess", "morava-110kv", "--strikes").stderr
