"""Margins and shares that plane geometry gives exactly."""

import math

import pytest

from fuzzyrisk.shielding.cover import site_coverage
from tests.layouts import box, conductor, point, rod, sphere, survey, wire

pytestmark = pytest.mark.independent
R = 20


def ground_radius(height, radius=R):
    """How far from a tip the sphere's centre stays when it rests on the ground."""
    return math.sqrt(radius**2 - (radius - min(height, radius)) ** 2)


def one(piece, *terminals, shielding=None):
    return survey(shielding=shielding or sphere(R), equipment=[piece], terminals=list(terminals))[0]


@pytest.mark.parametrize("x", [1, 4, 6.3, 6.4, 9])
@pytest.mark.parametrize("terminal", [rod(0, 0, 14), wire([0, -200, 14], [0, 200, 14])], ids=["rod", "wire"])
def test_margin_beside_one_terminal(terminal, x):
    margin = math.hypot(ground_radius(14) - x, R - 4) - R
    cover = one(point(x, 0, 4), terminal)
    assert cover.margin_m == pytest.approx(margin, abs=0.01)
    assert cover.protected == (margin > 0)


def test_the_sphere_hangs_between_two_wires():
    lowest = 13 + math.sqrt(R**2 - 9**2) - R
    wires = [wire([x, -100, 13], [x, 100, 13]) for x in (-9, 9)]
    assert one(point(0, 0, 8), *wires).margin_m == pytest.approx(lowest - 8, abs=0.01)


def test_the_sphere_rests_on_four_rods():
    lowest = 15 + math.sqrt(R**2 - 2 * 10**2) - R
    rods = [rod(x, y, 15) for x in (-10, 10) for y in (-10, 10)]
    assert one(point(0, 0, lowest - 0.06), *rods).protected
    assert not one(point(0, 0, lowest + 0.001), *rods).protected


def test_a_rod_protects_no_farther_for_being_taller_than_the_radius():
    margins = [one(point(3, 0, 5), rod(0, 0, height)).margin_m for height in (20, 35, 90)]
    assert margins == pytest.approx([math.hypot(R - 3, R - 5) - R] * 3, abs=0.01)


def test_the_sphere_rolls_in_under_a_high_wire():
    """A height map would call this protected: the point lies right below the wire."""
    assert not one(point(0, 0, 5), wire([0, -100, 45], [0, 100, 45])).protected


def test_share_of_a_conductor_that_runs_out_of_the_zone():
    inside = ground_radius(16) - ground_radius(3)
    cover = one(conductor([1, 0, 3], [21, 0, 3]), rod(0, 0, 16))
    assert cover.coverage == pytest.approx((inside - 1) / 20, abs=0.01)


def test_share_of_a_roof_around_a_rod():
    inside = ground_radius(16) - ground_radius(3)
    cover = one(box([-15, -15, 0], [15, 15, 3], 25), rod(0, 0, 16))
    assert cover.coverage == pytest.approx(math.pi * inside**2 / 900, abs=0.01)


def test_a_sliver_between_the_samples_is_exposed():
    """The sphere dips 1 mm below a long bus, for 40 cm of its 900 m."""
    level = 13 + math.sqrt(R**2 - 9**2) - R + 0.001
    xs = [*range(-443, 0, 14), *range(9, 444, 14)]
    cover = one(
        conductor([-440, 0, level], [441.3, 0, level]), *(wire([x, -50, 13], [x, 50, 13]) for x in xs)
    )
    assert not cover.protected
    assert 0.99 < cover.coverage < 1
    assert abs(cover.worst_point[0]) < 1


def test_sag_lowers_the_zone():
    """At midspan of a long span the wire is all but straight, at its height less its sag."""
    sagging = one(point(3, 0, 4), wire([0, -300, 16], [0, 300, 16], sag=4))
    assert sagging.margin_m == pytest.approx(math.hypot(ground_radius(12) - 3, R - 4) - R, abs=0.01)


def test_equipment_does_not_shield_equipment():
    covers = survey(equipment=[box([0, 0, 0], [10, 10, 15]), point(11, 5, 1)])
    assert [cover.coverage for cover in covers] == [0, 0]


def test_the_site_s_coverage_is_the_weighted_mean():
    equipment = [point(1, 0, 2, weight=3), point(100, 0, 2)]
    assert site_coverage(survey(equipment=equipment, terminals=[rod(0, 0, 15)])) == pytest.approx(0.75)


@pytest.mark.parametrize(
    ("model", "to_rod", "to_rest"),
    [
        ("love", 10 * 5**0.65, 10 * 5**0.65),
        ("ieee1995", 8 * 5**0.65, 8 * 5**0.65),
        ("ieee998", 1.2 * 8 * 5**0.65, 1.2 * 8 * 5**0.65),
        ("young", 27 * 5**0.32, 27 * 5**0.32),
        ("cigre", 6.4 * 5**0.75, 6.4 * 5**0.75),
        ("general", 6.72 * 5**0.8, 6.72 * 5**0.8),
    ],
)
def test_each_model_beside_one_rod(model, to_rod, to_rest):
    centre = math.sqrt(to_rod**2 - (to_rest - 15) ** 2)
    cover = one(point(5, 0, 4), rod(0, 0, 15), shielding={"model": model, "current_ka": 5})
    assert cover.margin_m == pytest.approx(math.hypot(centre - 5, to_rest - 4) - to_rest, abs=0.01)


def test_each_piece_is_judged_at_the_current_that_its_own_insulation_stands():
    pieces = [point(8, 0, 4, f"{bil} kV", bil_kv=bil, surge_impedance_ohm=300) for bil in (350, 1425)]
    covers = survey(shielding={"model": "ieee998"}, equipment=pieces, terminals=[rod(0, 0, 12)])
    for cover in covers:
        reach = 1.2 * 8 * (2.2 * cover.piece.bil_kv / 300) ** 0.65
        centre = math.sqrt(reach**2 - (reach - 12) ** 2)
        assert cover.margin_m == pytest.approx(math.hypot(centre - 8, reach - 4) - reach, abs=0.01)
