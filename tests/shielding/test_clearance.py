"""Distances to live parts, and the clearance that each needs."""

import math

import numpy as np
import pytest

import fuzzyrisk
from fuzzyrisk.shielding import distance
from fuzzyrisk.shielding.clearance import nearby, wires_above
from fuzzyrisk.shielding.distance import gaps_within
from fuzzyrisk.studies.substation.buildability import clearance_of, live_parts
from tests.layouts import box, conductor, make_site, moved, point, rod, rod_on, wire
from tests.shielding import slow_check

BUS = conductor([0, 0, 7], [30, 0, 7])


def over_bus(gap_m, **more):
    return wire([-5, 0, 7 + gap_m], [35, 0, 7 + gap_m], name="wire", **more)


@pytest.fixture
def clearance(knowledge):
    def measure(equipment, terminals, **keys):
        site = make_site(equipment=equipment, terminals=terminals, **keys)
        found, metric = clearance_of(site, knowledge), site.in_metres()
        screened = live_parts(site, knowledge).clashing(metric.terminals).tolist()
        assert screened == [t.name in {clash.terminal for clash in found.clashes} for t in site.terminals]
        assert found.ok == (not found.clashes)
        return found

    return measure


@pytest.mark.independent
@pytest.mark.parametrize(
    ("piece", "terminal", "expected_m"),
    [
        (BUS, over_bus(0.2), 0.2),
        (BUS, wire([15, -20, 10], [15, 20, 10], sag=2.25), 0.75),
        (BUS, wire([15.37, -20, 7], [15.11, 23, 7]), 0),
        (conductor([0, 0, 9], [30, 0, 9], sag=2), wire([15, -20, 6], [15, 20, 6]), 1),
        (conductor([0, 0, 9], [30, 0, 9], sag=1), wire([0, 0, 12], [30, 0, 12], sag=3), 1),
        (conductor([0, 0, 9], [30, 0, 9], sag=2), rod(15, 0, 6.5), 0.5),
        (conductor([0, 0, 5], [30, 0, 5], sag=4), rod(15, 0, 0.5), 0.5),
        (BUS, rod(33, 4, 20), 5),
        (BUS, rod_on(9, 10, 0, 20), 2),
        (point(3, 4, 5), rod(0, 0, 20), 5),
        (box([0, 0, 0], [4, 4, 5]), rod(1, 2, 20), 0),
        (box([0, 0, 0], [4, 4, 5]), rod_on(5.5, 1, 2, 20), 0.5),
        (box([0, 0, 3], [4, 4, 5]), rod(1, 2, 2.25), 0.75),
        (box([-1, -1, 0], [1, 1, 5], 45), rod(3, 0, 20), 3 - math.sqrt(2)),
        (box([0, 0, 0], [4, 4, 5]), wire([-18, 2, 8], [22, 2, 8], sag=2.5), 0.5),
    ],
)
def test_distances_by_plane_geometry(piece, terminal, expected_m):
    site = make_site(equipment=[piece], terminals=[terminal])
    assert gaps_within(site.equipment, site.terminals, expected_m + 0.001).distance_m == pytest.approx(
        [expected_m], abs=1.1e-4
    )
    assert not len(gaps_within(site.equipment, site.terminals, expected_m - 0.001).distance_m)


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(6))
def test_distances_against_strings_of_beads(seed, monkeypatch):
    monkeypatch.setattr(distance, "_PAIRS_AT_ONCE", 7)
    random = np.random.default_rng(seed)

    def spot():
        return random.uniform([0, 0, 4], [12, 12, 12]).tolist()

    def corners():
        return np.sort([spot(), spot()], axis=0).tolist()

    pieces = [point(*spot()), box(*corners(), random.uniform(0, 180)), box(*corners(), name="square")]
    pieces += [conductor([-3, *spot()[1:]], spot(), sag, f"bus {sag}") for sag in (0, 0.4, 2.5)]
    terminals = [rod(*spot()), rod_on(3.9, *spot())]
    terminals += [wire([spot()[0], -3, spot()[2]], spot(), sag) for sag in (0, 0.3, 2.9)]
    pieces, terminals = (moved(items, 0, 7_450_000 * (seed % 2), 0) for items in (pieces, terminals))
    site = make_site(equipment=pieces, terminals=terminals)
    slow = np.array([[slow_check.least_distance(p, t, 0.005) for t in terminals] for p in pieces])
    for within in (np.full(6, 99.0), slow[:, 1] + 0.01, slow[:, 4] + 0.01, slow[:, 3] + 0.01):
        gaps = gaps_within(site.equipment, site.terminals, within)
        found = np.full(slow.shape, np.inf)
        found[gaps.pieces, gaps.terminals] = gaps.distance_m
        near = slow < within[:, None]
        assert (found[near] <= slow[near] + 1.1e-4).all()
        assert (found >= slow - 0.005).all()
    for row, column, here, there in zip(
        gaps.pieces, gaps.terminals, gaps.on_piece, gaps.on_terminal, strict=True
    ):
        assert slow_check.distances(pieces[row], here[None])[0] < 0.003
        assert slow_check.least_distance({"point": there}, terminals[column]) < 0.003


@pytest.mark.published
@pytest.mark.parametrize(
    ("rating", "needed_m"),
    [
        *(({"bil_kv": bil}, m) for bil, m in [(60, 0.15), (170, 0.32), (450, 0.9), (550, 1.1), (551, 1.3)]),
        *(({"bil_kv": bil}, m) for bil, m in [(1050, 2.1), (1175, 2.9), (1300, 3.4), (1425, 3.4)]),
        *(({"voltage_kv": kv}, m) for kv, m in [(10, 0.15), (20, 0.22), (35, 0.32), (110, 1.1), (123, 1.1)]),
        *(({"voltage_kv": kv}, m) for kv, m in [(220, 2.1), (400, 3.4)]),
        ({"voltage_kv": 110, "bil_kv": 450}, 0.9),
    ],
)
def test_exactly_the_clearance_passes_and_a_millimetre_less_does_not(clearance, rating, needed_m):
    """ITC-RAT 12, through a secondary source. Between two rows the higher counts."""
    assert clearance([BUS | rating], [over_bus(needed_m)]).ok
    [clash] = clearance([BUS | rating], [over_bus(needed_m - 0.001)]).clashes
    assert (clash.terminal, clash.piece, clash.needed_m) == ("wire", "bus", needed_m)
    assert clash.distance_m == pytest.approx(needed_m - 0.001)


def test_above_the_table_its_steepest_step_goes_on_and_the_output_says_so():
    """The step from 1050 to 1175 kV is 0.8 m."""
    result = fuzzyrisk.assess(make_site(equipment=[BUS | {"bil_kv": 1550}], terminals=[over_bus(4)]))
    assert result.clearance.clashes[0].needed_m == pytest.approx(3.4 + 0.8)
    assert "extrapolating" in result.warnings[0]


@pytest.mark.parametrize(
    ("site_keys", "piece_keys", "for_conductor", "for_point"),
    [
        ({}, {}, 1.1, None),
        ({}, {"live": True}, 1.1, 1.1),
        ({}, {"live": False}, None, None),
        ({}, {"voltage_kv": 220}, 2.1, 2.1),
        ({}, {"bil_kv": 750}, 1.5, 1.5),
        ({}, {"bil_kv": 750, "live": False}, None, None),
        ({"voltage_kv": 400}, {}, 3.4, 3.4),
        ({"voltage_kv": 400}, {"live": True}, 3.4, 3.4),
        ({"voltage_kv": 400}, {"live": False}, None, None),
        ({"voltage_kv": 110}, {"voltage_kv": 220}, 2.1, 2.1),
        ({"voltage_kv": 400}, {"bil_kv": 750}, 1.5, 1.5),
        ({"shielding": {"bil_kv": 650}}, {}, 1.3, 1.3),
        ({"shielding": {"bil_kv": 650}, "voltage_kv": 110}, {}, 1.3, 1.3),
        ({"shielding": {"bil_kv": 650}}, {"voltage_kv": 400}, 3.4, 3.4),
    ],
)
def test_the_nearest_statement_counts(clearance, site_keys, piece_keys, for_conductor, for_point):
    pieces = [BUS | piece_keys, point(9, 0, 7, "point", **piece_keys)]
    needed = {
        clash.piece: clash.needed_m for clash in clearance(pieces, [over_bus(0.1)], **site_keys).clashes
    }
    assert (needed.get("bus"), needed.get("point")) == (for_conductor, for_point)


def test_every_clash_is_listed_with_the_worst_first(clearance):
    pieces = [point(0, 0, 5, "low", bil_kv=550), point(3, 0, 5, "high", bil_kv=1425)]
    found = clearance(pieces, [rod(40, 0, 9, "far"), rod(1, 0, 9, "between"), rod(-1.5, 0, 9, "clear")])
    assert [(c.terminal, c.piece, c.distance_m) for c in found.clashes] == [
        ("between", "high", 2),
        ("between", "low", 1),
    ]
    assert found.tightest is found.clashes[0]
    assert (found.tightest.on_terminal.tolist(), found.tightest.on_piece.tolist()) == ([1, 0, 5], [3, 0, 5])
    assert clearance(pieces, [rod(-1.5, 0, 9)]).tightest.spare_m == pytest.approx(0.4)


@pytest.mark.parametrize("whose", ["own", "the site's"])
def test_the_clearance_counts_from_the_surface_of_a_tube(clearance, whose):
    tube = BUS | {"conductor": BUS["conductor"] | {"radius": 0.1}} if whose == "own" else BUS
    keys = {} if whose == "own" else {"shielding": {"bus_radius": 0.1}}
    assert clearance([tube], [over_bus(1.2)], **keys).ok
    assert clearance([tube], [over_bus(1.19)], **keys).clashes[0].distance_m == pytest.approx(1.09)


def test_a_file_in_feet_is_measured_in_metres(clearance):
    assert clearance([BUS], [over_bus(3.5)], units="ft").clashes[0].distance_m == pytest.approx(3.5 * 0.3048)
    assert clearance([BUS], [over_bus(3.7)], units="ft").ok


def test_no_pair_within_a_distance_in_plan_is_missed():
    """A missed pair would be left out when the loss of a terminal is tried."""
    rods = [rod(x, y, 9) for x, y in [(95, 104), (115, 104), (104, 95), (104, 115), (94, 104), (104, 116)]]
    site = make_site(equipment=[box([100, 100, 0], [110, 110, 2])], terminals=rods)
    assert nearby(site.equipment, site.terminals, 5).tolist() == [[True] * 4 + [False] * 2]
    assert nearby(site.equipment, [], 5).shape == (1, 0)


@pytest.mark.parametrize("piece", [BUS, box([0, -4, 2], [30, 0, 5]), point(9, 0, 3)])
def test_a_wire_is_above_a_piece_within_half_a_metre_in_plan(piece):
    terminals = [*(wire([-5, y, 20], [35, y, 25], 2) for y in (0.49, 0.51)), rod(9, 0, 20)]
    site = make_site(equipment=[piece], terminals=terminals)
    assert wires_above(site.equipment, site.terminals).tolist() == [True, False, False]


def test_each_voltage_s_assumed_level_is_marked():
    site = make_site(equipment=[BUS | {"voltage_kv": 220}, point(0, 9, 2, voltage_kv=35)])
    assert (
        fuzzyrisk.assess(site).assumed.to_dict().items()
        >= {"bil_kv(220 kV)": 1050, "bil_kv(35 kV)": 170}.items()
    )


def test_what_is_assumed_is_marked():
    def assumed(**keys):
        return fuzzyrisk.assess(make_site(equipment=[BUS, point(0, 9, 2)], **keys)).assumed.to_dict()

    assert assumed().items() >= {"voltage_kv": 110, "live(no voltage)": False}.items()
    assert assumed(voltage_kv=220).keys() - assumed(shielding={"bil_kv": 1050}).keys() == {"bil_kv(220 kV)"}
    assert not {"voltage_kv", "live(no voltage)"} & assumed(voltage_kv=220).keys()


def test_a_bil_that_does_not_suit_its_voltage_is_questioned():
    for bil_kv, doubted in [(142.5, True), (1050, False), (1425, False)]:
        site = make_site(equipment=[BUS | {"voltage_kv": 400, "bil_kv": bil_kv}])
        assert bool(fuzzyrisk.assess(site).warnings) == doubted


def test_a_user_s_own_table(tmp_path):
    site = make_site(equipment=[BUS], terminals=[over_bus(1.2)])
    (tmp_path / "clearances.yaml").write_text("format: 1\nclearance_m: {550: 1.25}\n", encoding="utf-8")
    assert fuzzyrisk.assess(site, knowledge_base=tmp_path).clearance.clashes[0].needed_m == 1.25
    (tmp_path / "clearances.yaml").write_text("format: 1\nclearance_m: {550: 1.4}\n", encoding="utf-8")
    with pytest.raises(fuzzyrisk.InputError, match=r"1\.4 at 550 kV but only 1\.3 at 650 kV"):
        fuzzyrisk.assess(site, knowledge_base=tmp_path)
