"""Designs from portals, poles and areas, with no list of candidates. Distances are measured anew here."""

import math

import numpy as np
import pytest

import fuzzyrisk
from fuzzyrisk.core.units import FOOT_M
from tests.layouts import box, conductor, make_site, moved

EQUIPMENT = [box([4, 2, 0], [12, 6, 4], name="transformer"), conductor([2, 12, 7], [34, 12, 7], 0.4)]
PRICES = {"mast": 100, "mast_per_height": 10, "wire": 20, "wire_per_length": 2}
POLES = [
    {"name": f"P{n}", "at": at} for n, at in enumerate([[-4, 12], [40, 12], [-4, -3], [20, -3], [18, 20]])
]


def design(placement=None, equipment=EQUIPMENT, **options):
    found = fuzzyrisk.design(make_site(equipment=equipment, placement=placement), **options)
    assert found.status == "optimal"
    assert fuzzyrisk.assess(found.site.as_data()).verdict.acceptable
    return found


def rods(found):
    return [terminal.rod for terminal in found.site.terminals if terminal.rod]


def wires(found):
    return [terminal.wire for terminal in found.site.terminals if terminal.wire]


def least_distance(found):
    along = np.linspace(0, 1, 200)
    live = np.vstack(
        [
            found.site.equipment[1].conductor.at(along),
            np.stack(np.meshgrid(np.linspace(4, 12, 17), np.linspace(2, 6, 9), [4]), -1).reshape(-1, 3),
        ]
    )
    masts = [np.column_stack([np.tile(rod.at, (200, 1)), rod.height * along]) for rod in rods(found)]
    earthed = np.vstack([*masts, *(wire.at(along) for wire in wires(found))])
    return np.linalg.norm(live[:, None] - earthed, axis=-1).min()


def test_from_equipment_alone_every_default_is_stated():
    found = design()
    keys = {
        "allowed",
        "clearance",
        "rod_heights",
        "wire_heights",
        "spacing",
        "max_span",
        "sag_share",
        "prices",
    }
    assert set(found.assumed) == {f"placement.{key}" for key in keys}
    assert least_distance(found) >= found.assumed["placement.clearance"] - 0.01


@pytest.mark.parametrize("lower", [False, True])
def test_poles_are_priced_by_height_and_wires_by_length(lower):
    placement = {"poles": POLES, "prices": PRICES, "rod_heights": [14], "wire_heights": [12], "clearance": 3}
    found = design(placement, only="wires", lower=lower)
    spots = [rod.at for rod in rods(found)]
    assert sorted(spots) == sorted({end[:2] for wire in wires(found) for end in (wire.start, wire.end)})
    assert len(spots) < 2 * len(wires(found)), "these wires share a pole"
    masts = sum(100 + 10 * rod.height for rod in rods(found))
    spans = sum(20 + 2 * math.dist(wire.start[:2], wire.end[:2]) for wire in wires(found))
    assert found.cost == pytest.approx(masts + spans, abs=0.05)
    assert least_distance(found) >= 2.99


def test_wires_between_portals_need_no_masts():
    portals = [{"name": f"G{x}", "from": [x, 0], "to": [x, 16], "height": 12, "spacing": 4} for x in (-3, 38)]
    found = design({"portals": portals, "prices": PRICES}, only="wires")
    assert not rods(found)
    assert {(end[0], end[2]) for wire in wires(found) for end in (wire.start, wire.end)} <= {
        (-3, 12),
        (38, 12),
    }


def test_masts_stay_in_the_allowed_area_and_off_the_road():
    placement = {
        "allowed": [{"polygon": [[-6, -6], [42, -6], [42, 20], [-6, 20]]}],
        "rod_heights": [16, 20],
        "spacing": 4,
        "clearance": 2,
    }
    road = {"name": "road", "min": [-10, 7], "max": [50, 17]}
    assert any(7 <= rod.at[1] <= 17 for rod in rods(design(placement, only="rods")))
    found = design(placement | {"keep_out": [road]}, only="rods")
    assert all(-6 <= x <= 42 and (-6 <= y < 7 or 17 < y <= 20) for x, y in (rod.at for rod in rods(found)))
    assert {rod.height for rod in rods(found)} <= {16, 20}
    assert least_distance(found) >= 1.99


def test_a_turned_site_on_map_coordinates_costs_the_same():
    assert design(equipment=moved(EQUIPMENT, 33, 7_450_000, 4_960_000)).cost == pytest.approx(
        design().cost, rel=1e-3
    )


def test_a_site_in_feet_is_designed_in_feet():
    metric = make_site(equipment=EQUIPMENT, placement={"poles": POLES, "rod_heights": [20], "clearance": 3})
    in_feet = fuzzyrisk.design(make_site(**metric.scaled(1 / FOOT_M).as_data(), units="ft"), only="rods")
    in_metres = fuzzyrisk.design(metric, only="rods")
    assert (in_feet.status, in_feet.count) == ("optimal", in_metres.count)
    assert [rod.height for rod in rods(in_feet)] == pytest.approx([65.617] * in_metres.count, abs=1e-3)
    assert in_feet.cost == pytest.approx(in_metres.cost, abs=0.1)


def test_too_fine_a_grid_is_refused():
    with pytest.raises(fuzzyrisk.InputError, match="over 10000 candidates"):
        design({"allowed": [{"min": [0, 0], "max": [5000, 5000]}], "spacing": 1})
