"""IEEE 998's one sphere, with k = 1.2 over the masts alone or k = 1 over everything."""

import math

import numpy as np
import pytest

import fuzzyrisk
from fuzzyrisk.core.units import FOOT_M
from fuzzyrisk.studies.substation.coverage import site_method
from tests.layouts import box, conductor, make_site, point, rod, survey, wire

AT_500_KV = {"model": "ieee998", "bil_kv": 1800, "surge_impedance_ohm": 336}
AT_5_KA = {"model": "ieee998", "current_ka": 5}
S = 8 * 5**0.65


def beside(radius, top, x, z):
    """The margin beside one rod or one long wire, by plane geometry."""
    return math.hypot(math.sqrt(radius**2 - (radius - top) ** 2) - x, radius - z) - radius


@pytest.mark.published
def test_a_mast_of_100_ft_protects_26_8_ft_at_55_ft():
    """The standard's own example, through a secondary source."""
    pieces = [point(x * FOOT_M, 0, 55 * FOOT_M) for x in (25, 26.6, 27, 29, 42)]
    covers = survey(shielding=AT_500_KV, equipment=pieces, terminals=[rod(0, 0, 100 * FOOT_M)])
    assert [(cover.protected, cover.k) for cover in covers] == [(True, 1.2)] * 2 + [(False, 1.2)] * 3


@pytest.mark.independent
@pytest.mark.parametrize("model", ["ieee998", "ieee998_legacy", "eriksson"])
def test_masts_lower_than_the_bus_do_not_protect_it_though_a_taller_one_stands_elsewhere(model):
    masts = [rod(x, y, 15) for x in (-12, 12) for y in (-8, 8)]
    [cover] = survey(
        shielding={"model": model, "current_ka": 40},
        equipment=[conductor([-6, 0, 17], [6, 0, 17])],
        terminals=[*masts, rod(150, 0, 19)],
    )
    assert (cover.protected, cover.coverage) == (False, 0)
    assert cover.margin_m < -2


@pytest.mark.independent
def test_each_piece_takes_the_sphere_that_serves_it_and_the_output_says_which():
    site = make_site(
        shielding=AT_5_KA,
        equipment=[point(9, 0, 4), point(207, 0, 4), point(209, 0, 4)],
        terminals=[rod(0, 0, 15), wire([200, -200, 15], [200, 200, 15])],
    )
    shielding = fuzzyrisk.assess(site).shielding
    margins = [beside(1.2 * S, 15, 9, 4), beside(S, 15, 7, 4), beside(S, 15, 9, 4)]
    assert [piece.margin_m for piece in shielding.pieces] == pytest.approx(margins, abs=0.01)
    assert [(piece.protected, piece.k) for piece in shielding.pieces] == [(True, 1.2), (True, 1), (False, 1)]
    assert "k = 1.2 over the masts alone for 1 of the pieces and k = 1 for the rest" in shielding.method


@pytest.mark.independent
def test_a_wire_never_counts_for_the_larger_sphere(knowledge):
    """Between a mast and a wire the larger sphere would miss the point, and the smaller one does not."""
    lowest = {k: 15 + math.sqrt((k * S) ** 2 - 15**2) - k * S for k in (1, 1.2)}
    rods = [rod(-15, y, 15) for y in range(-60, 61, 4)]
    site = make_site(
        shielding=AT_5_KA,
        equipment=[point(0, 0, lowest[1] - 0.2), point(0, 0, lowest[1.2] - 0.2)],
        terminals=[*rods, wire([15, -100, 15], [15, 100, 15])],
    )
    method = site_method(site, knowledge)
    assert [cover.protected for cover in method.survey(site.terminals)] == [True, False]
    assert method.protects(site.terminals).tolist() == [True, False]
    assert method.protects(site.terminals, [1, 0]).tolist() == [False, True]


@pytest.mark.independent
@pytest.mark.parametrize(("rod_cost", "wire_cost", "chosen"), [(1, 5, ["rod"]), (5, 1, ["wire"])])
def test_design_tries_both_spheres(rod_cost, wire_cost, chosen):
    """The rod does it only with k = 1.2, and the far wire would do it only if it got that factor too."""
    candidates = [
        rod(9, 0, 15, "rod", cost=rod_cost),
        wire([-7, -50, 15], [-7, 50, 15], name="wire", cost=wire_cost),
        wire([-9, -50, 15], [-9, 50, 15], name="far wire", cost=0.5),
    ]
    design = fuzzyrisk.design(make_site(shielding=AT_5_KA, equipment=[point(0, 0, 4)], candidates=candidates))
    assert (design.status, design.chosen, design.lower_bound) == ("optimal", chosen, 1)


@pytest.mark.independent
def test_what_is_not_live_takes_the_level_s_sphere():
    site = make_site(
        voltage_kv=400,
        protection_level="II",
        shielding={"model": "ieee998"},
        equipment=[point(9, 0, 4, "house", live=False), point(9, 0, 4, "bus")],
        terminals=[rod(0, 0, 15)],
    )
    house, bus = fuzzyrisk.assess(site).shielding.pieces
    assert (house.k, house.margin_m) == (None, pytest.approx(beside(30, 15, 9, 4), abs=0.01))
    assert bus.margin_m == pytest.approx(beside(9.6 * (2.2 * 1425 / 400) ** 0.65, 15, 9, 4), abs=0.01)


def test_a_choice_that_does_not_cover_misses_a_row_and_one_that_does_misses_none(knowledge):
    terminals = [rod(9, 0, 15), wire([-7, -50, 15], [-7, 50, 15]), wire([-9, -50, 15], [-9, 50, 15])]
    site = make_site(shielding=AT_5_KA, equipment=[point(0, 0, 4)], terminals=terminals)
    problem = site_method(site, knowledge).problem(site.terminals)
    rows = problem.rows_missed_by(np.array([False, False, True]))
    assert len(rows) and rows[:, :2].all() and not rows[:, 2].any()
    assert not any(len(problem.rows_missed_by(chosen)) for chosen in np.eye(3, dtype=bool)[:2])
    assert problem.coverage_if_toggled(np.zeros(3, bool)).tolist() == [1, 1, 0]


def test_a_mast_matters_as_far_as_the_larger_sphere_reaches(knowledge):
    """Beyond that distance, the loss of a mast is not tried against a piece."""
    site = make_site(shielding=AT_5_KA, equipment=[point(0, 0, 4)], terminals=[rod(9, 0, 15)])
    assert site_method(site, knowledge).influence_m(site.terminals[0]) >= 2 * 1.2 * S


def test_a_live_piece_needs_its_insulation_level():
    equipment = [box([0, 0, 0], [2, 2, 2]), conductor([0, 5, 5], [9, 5, 5])]
    with pytest.raises(fuzzyrisk.InputError, match=r"voltage_kv or a bil_kv.*'bus' has none"):
        fuzzyrisk.assess(make_site(shielding={"model": "ieee998"}, equipment=equipment))


@pytest.mark.independent
def test_the_legacy_form_keeps_its_zone_and_carries_a_caution():
    site = make_site(
        shielding=AT_5_KA | {"model": "ieee998_legacy"}, equipment=[point(5, 0, 4)], terminals=[rod(0, 0, 15)]
    )
    shielding = fuzzyrisk.assess(site).shielding
    centre = math.sqrt((1.2 * S) ** 2 - (S - 15) ** 2)
    assert shielding.pieces[0].margin_m == pytest.approx(math.hypot(centre - 5, S - 4) - S, abs=0.01)
    assert "Do not build from it" in shielding.cautions[0]
