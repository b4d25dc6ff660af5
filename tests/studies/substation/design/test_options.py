"""What `design` does with each option, and what it says when nothing works."""

import math

import numpy as np
import pytest

import fuzzyrisk
from fuzzyrisk.shielding import redundancy
from fuzzyrisk.shielding.cover import PROOF_TOLERANCE_M
from tests.layouts import box, conductor, make_site, point, random_equipment, rod, sphere, wire

BUS = conductor([0, 0, 6], [30, 0, 6])
ABOVE = wire([-2, 0, 11], [32, 0, 11], name="above", cost=1)
BESIDE = [wire([-2, y, 12], [32, y, 12], name=f"beside {y}", cost=2) for y in (-6, 6)]
RODS = [rod(x, 4, 19, f"rod {x}", cost=5) for x in (2, 15, 28)]


def bus_site(**keys):
    return make_site(**{"equipment": [BUS], "candidates": [ABOVE, *BESIDE, *RODS]} | keys)


@pytest.mark.parametrize(
    ("options", "chosen"),
    [
        ({}, ["above"]),
        ({"no_wire_above": ["b*"]}, ["beside -6", "beside 6"]),
        ({"only": "rods"}, ["rod 2", "rod 15", "rod 28"]),
        ({"only": "wires", "spare": 1}, ["above", "beside -6", "beside 6"]),
    ],
)
def test_options_narrow_the_choice(options, chosen):
    assert fuzzyrisk.design(bus_site(), **options).chosen == chosen


def test_what_stands_is_kept_and_costs_nothing():
    standing = {key: value for key, value in BESIDE[0].items() if key != "cost"}
    design = fuzzyrisk.design(bus_site(terminals=[standing], candidates=[BESIDE[1], *RODS]))
    assert (design.chosen, design.cost) == (["beside 6"], 2)
    assert [terminal.name for terminal in design.site.terminals] == ["beside -6", "beside 6"]


def test_redundant_terminals_can_all_go_together():
    twins = [wire([-2, 0, z], [32, 0, z], name=f"at {z}") for z in (11, 12, 13)]
    design = fuzzyrisk.design(bus_site(terminals=[*twins, rod(200, 0, 10, "far")]))
    assert (design.status, design.count, len(design.redundant)) == ("optimal", 0, 3)
    assert "far" in design.redundant


@pytest.mark.independent
def test_lowering_stops_within_a_step_of_the_closed_form():
    """Two wires 12 m apart cover a bus at 6 m down to 6 + 20 − √(20² − 6²)."""
    least = 6 + 20 - math.sqrt(20**2 - 6**2)
    standing = wire([-50, -6, least], [80, -6, least], name="low")
    offered = wire([-50, 6, 15], [80, 6, 15], name="offered")
    design = fuzzyrisk.design(
        make_site(equipment=[BUS], terminals=[standing], candidates=[offered]), lower=True
    )
    assert 0 < design.elements[0].wire["from"][2] - least < 0.1
    assert design.assessment.verdict.acceptable


def test_lowering_keeps_the_clearance_and_the_spare():
    design = fuzzyrisk.design(bus_site(placement={"clearance": 3}), lower=True, only="wires", spare=1)
    assert design.elements[0].wire["from"][2] == pytest.approx(9, abs=0.11)
    for name in design.chosen:
        without = fuzzyrisk.load_site(design.site, changes={f"terminals.{name}": None})
        assert fuzzyrisk.assess(without).shielding.fully_covered


def test_lowering_stops_short_of_a_margin_that_is_too_close_to_call():
    """Here the last step down leaves a margin that the quick proof passes and the survey does not."""
    equipment = random_equipment(np.random.default_rng(2022), 12, 1.5, 4)
    site = make_site(shielding=sphere(8), equipment=equipment, placement={"clearance": 0.8, "spacing": 3})
    design = fuzzyrisk.design(site, lower=True)
    assert design.assessment.verdict.acceptable
    assert design.cost < design.unlowered_cost


def test_with_no_time_the_answer_is_still_proved_to_cover():
    design = fuzzyrisk.design("yard-220kv", time_limit=1e-6)
    assert design.assessment.verdict.acceptable
    assert design.lower_bound <= 36000 <= design.cost
    assert design.gap == pytest.approx(1 - design.lower_bound / design.cost)
    assert (design.status == "optimal") == (design.gap == 0)


@pytest.mark.independent
def test_a_piece_that_no_candidate_covers_is_named_with_its_shortfall():
    site = make_site(equipment=[point(1, 0, 2, "near"), point(25, 0, 20, "far")], candidates=[rod(0, 0, 12)])
    design = fuzzyrisk.design(site)
    assert (design.status, design.chosen, design.lower_bound) == ("infeasible", [], None)
    assert [piece.name for piece in design.obstacles.uncoverable] == ["far"]
    assert design.obstacles.uncoverable[0].margin_m == pytest.approx(
        -20, abs=PROOF_TOLERANCE_M
    )  # a leader stands on it


@pytest.mark.parametrize(("source", "limit"), [("yard-110kv", 7e-7), ("morava-110kv", 1.5e-6)])
def test_a_risk_beyond_shielding_comes_with_measures_that_work(source, limit):
    changes = {"fire_provisions": "none", "protection_level": "IV", "tolerable_risk": limit}
    site = fuzzyrisk.load_site(source, changes=changes)
    design = fuzzyrisk.design(site)
    assert (design.status, design.risk_only_count, design.assessment.risk.C_limit) == (
        "infeasible",
        None,
        None,
    )
    assert design.obstacles.R_D_at_full_coverage > limit
    assert design.obstacles.measures
    for measure in design.obstacles.measures:
        mended = fuzzyrisk.design(fuzzyrisk.load_site(site, changes=measure.changes.to_dict()))
        assert mended.status == "optimal"
        assert mended.assessment.risk.fuzzy_R_D == pytest.approx(measure.fuzzy_R_D, rel=1e-9)


def test_no_spare_can_be_had_from_one_candidate():
    design = fuzzyrisk.design(bus_site(candidates=[ABOVE]), spare=1)
    assert design.status == "infeasible"
    assert "the loss of above exposes bus" in design.obstacles.reasons[0]


def test_a_spare_does_not_cost_a_proof_for_each_candidate(monkeypatch):
    proofs, prove = [], redundancy._exposed_without
    monkeypatch.setattr(redundancy, "_exposed_without", lambda *given: proofs.append(1) or prove(*given))
    wires = [wire((-2, y / 20, 12), (32, y / 20, 12), name=f"w{y}") for y in range(60)]
    assert fuzzyrisk.design(bus_site(candidates=wires), spare=1).count == 2
    assert 0 < len(proofs) < 10


def test_with_no_design_the_table_ends_where_more_stops_helping():
    wires = [wire((-2, y / 20, 12), (32, y / 20, 12), name=f"w{y}") for y in range(60)]
    design = fuzzyrisk.design(bus_site(equipment=[BUS, point(15, 90, 5)], candidates=wires))
    assert design.status == "infeasible"
    assert [(row["count"], row.coverage) for row in design.table] == [(0, 0), (1, 0.5)]


def test_a_counted_site_needs_the_missing_elements():
    design = fuzzyrisk.design(fuzzyrisk.load_site("morava-110kv", changes={"counted.installed": 4}))
    assert (design.status, design.count, design.risk_only_count) == ("optimal", 11, 3)
    assert [row.C for row in design.table] == pytest.approx([1 - n / 15 for n in range(16)])


def test_a_stated_share_offers_nothing_to_add():
    size = {"length": 50, "width": 30, "height": 10}
    assert fuzzyrisk.design(make_site(size=size, coverage=0.9)).status == "infeasible"
    assert fuzzyrisk.design(make_site(size=size, coverage=1)).status == "optimal"


def test_progress_can_cancel():
    def cancel(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        fuzzyrisk.design(
            make_site(equipment=[box([0, 0, 0], [5, 5, 5])], shielding=sphere(20)), progress=cancel
        )
