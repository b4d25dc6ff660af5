"""A design keeps clear of live parts and rests on supports that exist. Distances are checked by beads."""

import pytest

import fuzzyrisk
from fuzzyrisk.session.session import Session
from fuzzyrisk.studies.substation.criteria import load_criteria
from tests.layouts import box, conductor, make_site, point, rod, rod_on, sphere, wire
from tests.shielding.slow_check import least_distance

pytestmark = pytest.mark.independent
BUS = conductor([0, 0, 7], [30, 0, 7], voltage_kv=400)
PHASES = [conductor([x, -1, 8.5], [x, 1, 8.5], name=f"L{x}", bil_kv=550) for x in (2.5, 4.5, 6.5)]
GANTRY = {"name": "gantry", "from": [-4.5, 0], "to": [13.5, 0], "height": 6, "spacing": 4.5}
FAN = {
    "equipment": [box([18, -1, 0], [22, 1, 4])],
    "terminals": [
        rod(0, 0, 14, "west"),
        *(rod(40, y, 14) for y in (4, -4)),
        *(wire([0, 0, 14], [40, y, 14], 0.8, f"wire {y}") for y in (4, -4)),
    ],
}


def along_bus(z, name, **more):
    return wire([-5, 0, z], [35, 0, z], name=name, **more)


def least_gap(pieces, design):
    return min(least_distance(piece, element.to_dict()) for piece in pieces for element in design.elements)


@pytest.mark.parametrize(("clearance", "least_m"), [(3, 3), (0, 1.1)])
def test_a_rod_on_a_portal_starts_at_the_beam_and_misses_the_phases(clearance, least_m):
    placement = {"portals": [GANTRY], "rod_heights": [20, 24], "clearance": clearance}
    design = fuzzyrisk.design(make_site(equipment=PHASES, placement=placement), only="rods")
    assert design.status == "optimal"
    assert least_gap(PHASES, design) >= least_m
    assert {element.rod.base for element in design.elements} == {6}


def test_a_listed_candidate_that_clashes_is_left_out_and_named():
    site = make_site(
        equipment=[BUS], candidates=[along_bus(10, "low", cost=1), along_bus(11, "high", cost=9)]
    )
    design = fuzzyrisk.design(site)
    assert (design.chosen, design.too_close) == (["high"], ["low"])


def test_lowering_stops_at_the_clearance_though_placement_allows_less():
    site = make_site(equipment=[BUS], candidates=[along_bus(14, "wire")], placement={"clearance": 0.5})
    assert least_gap([BUS], fuzzyrisk.design(site, lower=True)) == pytest.approx(3.4, abs=1e-3)


def test_lowering_leaves_each_wire_on_its_mast_and_its_portal():
    site = make_site(
        equipment=[conductor([8, 0, 3], [22, 0, 3])],
        terminals=[rod_on(12, 30, 0, 14, "peak")],
        candidates=[wire([0, 0, 14], [30, 0, 14], name="wire")],
        placement={"portals": [{"name": "G", "from": [0, -5], "to": [0, 5], "height": 14}], "max_span": 5},
    )
    design = fuzzyrisk.design(site, only="wires", lower=True)
    assert (design.elements[0].wire["from"][2], design.elements[0].wire.to[2]) == (14, 12.1)
    assert design.assessment.warnings == []


def test_generated_candidates_leave_room_for_the_highest_insulation():
    bus = BUS | {"voltage_kv": 750}
    assert least_gap([bus], fuzzyrisk.design(make_site(equipment=[bus]))) >= 3.4 + 0.0064 * (2100 - 1425)


def test_design_says_so_when_what_stands_clashes(cli, tmp_path):
    site = make_site(equipment=[BUS], terminals=[along_bus(9, "old")], candidates=[along_bus(12, "new")])
    design = fuzzyrisk.design(site)
    assert (design.status, [clash.terminal for clash in design.obstacles.clashes]) == ("infeasible", ["old"])
    fuzzyrisk.save_site(site, tmp_path / "site.yaml")
    result = cli("design", tmp_path / "site.yaml", "--check")
    assert result.exit_code == 1
    assert "What already stands is too close" in result.stdout
    assert "old is 2.00 m from bus, which needs 3.4 m" in result.stdout


def test_no_remedy_makes_a_clash():
    """The rod stands under a high bus, and leaves the point beside it a thin margin."""
    site = make_site(
        shielding=sphere(20),
        equipment=[point(6, 0, 5), conductor([0, -5, 16.2], [0, 5, 16.2])],
        terminals=[rod(0, 0, 15)],
    )
    remedies = [remedy for advice in fuzzyrisk.assess(site).advice for remedy in advice.remedies]
    assert all(remedy.result.clearance_ok for remedy in remedies if remedy.result)
    assert any("too close to bus" in (remedy.failure or "") for remedy in remedies)


@pytest.mark.parametrize("west", [rod(0, 0, 14, "west"), rod(0.1, 0, 13.9, "west"), rod(0, 0, 17, "west")])
def test_wires_fall_with_the_mast_that_they_end_on(west):
    site = make_site(
        **FAN | {"terminals": [west, *FAN["terminals"][1:]]}, candidates=[rod(20, 5, 14, "extra")]
    )
    assert fuzzyrisk.design(site, spare=1).chosen == ["extra"]
    for take_away in (lambda s: s.remove("west"), lambda s: s.switch("west", on=False)):
        session = Session(site, load_criteria())
        take_away(session)
        assert not any(terminal.wire for terminal in session.site.terminals)
        assert not session.assessment.acceptable
    session.switch("wire 4", on=True)
    assert session.site.terminals == site.terminals


def test_a_mast_that_is_not_built_takes_no_wire_down():
    site = make_site(**FAN | {"terminals": FAN["terminals"][1:]}, candidates=[rod(0, 0, 14, "west", cost=5)])
    assert fuzzyrisk.design(site, spare=1).chosen == []


@pytest.mark.parametrize(
    ("supports", "loose"),
    [
        ({}, []),
        ({"terminals": [rod(-5, 0, 12)]}, ["(35, 0, 12)"]),
        ({"terminals": [rod(-5, 0, 12), rod(35, 0, 15)]}, []),
        ({"terminals": [rod(-5, 0, 11), rod_on(13, 35, 0, 15)]}, ["(-5, 0, 12)", "(35, 0, 12)"]),
        (
            {"placement": {"portals": [{"name": "G", "from": [-5, -9], "to": [-5, 9], "height": 12}]}},
            ["(35, 0, 12)"],
        ),
        (
            {"placement": {"portals": [{"name": "G", "from": [-5, -9], "to": [-5, 9], "height": 15}]}},
            ["(-5, 0, 12)", "(35, 0, 12)"],
        ),
    ],
)
def test_a_wire_that_hangs_from_nothing_is_named_where_the_file_has_supports(supports, loose):
    terminals = [along_bus(12, "span"), *supports.get("terminals", ())]
    warnings = fuzzyrisk.assess(make_site(equipment=[BUS], **supports | {"terminals": terminals})).warnings
    assert [end for end in ("(-5, 0, 12)", "(35, 0, 12)") if f"span {end}" in "".join(warnings)] == loose


def test_a_rod_s_base_lies_below_its_tip():
    with pytest.raises(fuzzyrisk.InputError, match=r"rod\.base: found 12; allowed: below height, 4"):
        make_site(equipment=[BUS], terminals=[rod_on(12, 0, 9, 4)])


def test_a_listed_wire_is_bought_with_the_masts_on_whose_tips_it_ends():
    masts = [rod(x, 0, 12, f"mast {x}", cost=100) for x in (-5, 35)]
    design = fuzzyrisk.design(make_site(equipment=[BUS], candidates=[*masts, along_bus(12, "span")]))
    assert (design.cost, design.assessment.warnings) == (201, [])


def test_a_wire_follows_its_mast_and_stays_down_with_it():
    session = Session(make_site(**FAN), load_criteria())
    session.switch("west", on=False)
    session.move("west", by=[0, 9])
    session.lift("west", by=2)
    assert not any(terminal.wire for terminal in session.site.terminals)
    session.switch("west", on=True)
    assert [(t.wire.start, t.on_masts) for t in session.site.terminals if t.wire] == [((0, 9, 16), False)] * 2
