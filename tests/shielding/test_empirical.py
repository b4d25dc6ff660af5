"""TP-25 and the fixed angle. Expected values are the equations of Grujić (2016), section 2.1, worked by hand."""

import math

import numpy as np
import pytest

import fuzzyrisk
from fuzzyrisk.shielding.cover import site_coverage
from fuzzyrisk.shielding.sampling import sample_piece
from fuzzyrisk.studies.substation.coverage import site_method
from tests.layouts import box, make_site, moved, point, random_equipment, random_terminals, rod, survey, wire

TP25 = {"model": "tp25"}
ANGLES = {"model": "fixed_angle", "angle_deg": 45, "inner_angle_deg": 60}


def r_x(top, z):
    return 1.6 * (top - z) / (1 + z / top) * (1 if top <= 30 else 5.5 / math.sqrt(top))


def b_x(top, z, a):
    return r_x(top, z) * (7 * (top - z) - a) / (12.5 * (top - z) - a) * 12.5 / 7


def long_wire(x, z, sag=0):
    return wire([x, -50, z], [x, 50, z], sag)


PAIR = [rod(0, 0, 20), rod(50, 0, 20)]
UNEQUAL, FICTITIOUS_X = [rod(0, 0, 28), rod(60, 0, 20)], r_x(28, 20)
TRIANGLE = [rod(0, 0, 20), rod(48, 0, 20), rod(0, 64, 20)]  # its circle is 80 m across
SQUARE = [*TRIANGLE, rod(48, 64, 20)]
UP, EAST, NORTH = np.eye(3)[[2, 0, 1]]
# A point on the boundary, and the way out.
BOUNDARIES = {
    "one rod": (TP25, [rod(0, 0, 20)], (r_x(20, 7), 0, 7), EAST),
    "a rod over 30 m": (TP25, [rod(0, 0, 49)], (r_x(49, 10), 0, 10), EAST),
    "the arc between two rods": (TP25, PAIR, (25, 0, 20 - 50 / 7), UP),
    "the waist of two rods": (TP25, PAIR, (25, b_x(20, 8, 50), 8), NORTH),
    "the arc of unequal rods": (
        TP25,
        UNEQUAL,
        ((FICTITIOUS_X + 60) / 2, 0, 20 - (60 - FICTITIOUS_X) / 7),
        UP,
    ),
    "the waist of unequal rods": (
        TP25,
        UNEQUAL,
        ((FICTITIOUS_X + 60) / 2, -b_x(20, 6, 60 - FICTITIOUS_X), 6),
        -NORTH,
    ),
    "three rods": (TP25, TRIANGLE, (16, 21, 20 - 80 / 8), UP),
    "four rods": (TP25, SQUARE, (24, 32, 20 - 80 / 8), UP),
    "one wire": (TP25, [long_wire(0, 20)], (0.8 * 15 / 1.25, 0, 5), EAST),
    "a sagging wire": (TP25, [long_wire(0, 24, 4)], (0.8 * 15 / 1.25, 0, 5), EAST),
    "two wires": (TP25, [long_wire(0, 20), long_wire(36, 20)], (18, 0, 20 - 36 / 4), UP),
    "a cone": ({"model": "fixed_angle", "angle_deg": 30}, [rod(0, 0, 20)], (12 / math.sqrt(3), 0, 8), EAST),
    "outside two wires": (ANGLES, [long_wire(0, 20), long_wire(36, 20)], (-12, 0, 8), -EAST),
    "between two wires": (ANGLES, [long_wire(0, 20), long_wire(36, 20)], (18, 0, 20 - 18 / math.sqrt(3)), UP),
}


@pytest.mark.independent
@pytest.mark.parametrize("case", BOUNDARIES)
def test_the_boundary_is_where_the_equations_put_it(case):
    shielding, terminals, at, outward = BOUNDARIES[case]
    probes = [point(*(at + step * outward).tolist()) for step in (-0.01, 0.01)]
    covers = survey(shielding=shielding, equipment=probes, terminals=terminals)
    assert [cover.protected for cover in covers] == [True, False]


def test_a_sliver_under_the_arc_is_not_missed():
    def roof(top):
        return survey(shielding=TP25, equipment=[box([1, 0, 0], [47.3, 0.01, top])], terminals=PAIR)[0]

    assert (roof(12.8).protected, roof(12.86).protected) == (True, False)  # the arc is 12.857 m high
    assert 0.9 < roof(12.86).coverage < 1


@pytest.mark.parametrize(
    ("terminal", "words"), [(rod(0, 0, 60), "rods below 60 m"), (long_wire(0, 31), "up to 30 m")]
)
def test_tp25_is_refused_outside_its_heights(terminal, words):
    site = make_site(shielding=TP25, equipment=[point(1, 0, 3)], terminals=[terminal])
    for job in (fuzzyrisk.assess, fuzzyrisk.design):
        with pytest.raises(fuzzyrisk.InputError, match=words):
            job(site)


def test_an_angle_that_is_not_given_is_marked_as_assumed():
    site = make_site(shielding={"model": "fixed_angle"}, equipment=[point(1, 0, 3)])
    assert fuzzyrisk.assess(site).assumed["shielding.angle_deg"] == 40


@pytest.mark.parametrize("seed", range(10))
def test_random_layouts(seed, knowledge):
    """More terminals never cover less, a protected piece is under the zone all over, and position is nothing."""
    random, shielding = np.random.default_rng(seed), (TP25, ANGLES)[seed % 2]
    equipment, terminals = random_equipment(random, 40, 3, 8), random_terminals(random, 7, 40, 11, 22)
    site = make_site(shielding=shielding, equipment=equipment, terminals=terminals)
    method = site_method(site, knowledge)
    shares = [site_coverage(method.survey(site.terminals[:count])) for count in range(8)]
    assert shares == sorted(shares) and shares[0] < shares[-1]
    covers = method.survey(site.terminals)
    for cover in covers:
        samples = sample_piece(cover.piece)
        clear_m = (method.zones(site.terminals)[0].heights(samples[:, :2]) - samples[:, 2]).min()
        assert cover.margin_m <= clear_m + 0.021
        assert clear_m > 0 or not cover.protected
    place = (37, 7.5e6, 4.9e6)
    elsewhere = survey(
        shielding=shielding, equipment=moved(equipment, *place), terminals=moved(terminals, *place)
    )
    assert [c.protected for c in elsewhere] == [c.protected for c in covers]
    assert [c.margin_m for c in elsewhere] == pytest.approx([c.margin_m for c in covers], abs=0.03)
