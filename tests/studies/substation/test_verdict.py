"""The three conditions of a verdict, and outputs that agree with it."""

import re
from itertools import product

import numpy as np
import pytest

import fuzzyrisk
from fuzzyrisk.shielding.surface import zone_over
from fuzzyrisk.studies.substation.assessment import assess_site
from fuzzyrisk.studies.substation.coverage import insulation_is_known, rated_pieces
from fuzzyrisk.studies.substation.criteria import load_criteria
from fuzzyrisk.studies.substation.view.data import verdict_json
from fuzzyrisk.studies.substation.view.reasons import verdict
from tests.layouts import conductor, make_site, point, rod, wire

BUS = conductor([0, 0, 7], [30, 0, 7], bil_kv=550)


def site_where(risk_ok, coverage_ok, clearance_ok):
    z = 10 if clearance_ok else 7.2
    return make_site(
        tolerable_risk=0.5 if risk_ok else 1e-12,
        equipment=[BUS, *([] if coverage_ok else [point(0, 50, 2, weight=1e-30)])],
        terminals=[wire([-5, 0, z], [35, 0, z], name="shield")],
    )


@pytest.mark.parametrize("conditions", list(product([True, False], repeat=3)))
def test_a_site_is_acceptable_only_if_all_three_conditions_hold(conditions):
    assessment = assess_site(site_where(*conditions), load_criteria())
    expected = dict(zip(("risk_ok", "coverage_ok", "clearance_ok"), conditions, strict=True))
    assert verdict_json(assessment) == expected | {"acceptable": all(conditions)}
    assert (assessment.coverage.share.value == 1) == expected["coverage_ok"]
    line = verdict(assessment)
    assert (line.text.startswith("PROTECTED"), line.tone) == (
        all(conditions),
        "good" if all(conditions) else "bad",
    )
    assert ("too close" in line.text) == (not expected["clearance_ok"])


@pytest.mark.parametrize("clear", [True, False])
def test_a_verdict_is_as_true_as_the_site_is_acceptable(clear):
    site = site_where(True, True, clear)
    assert bool(fuzzyrisk.assess(site).verdict) is bool(fuzzyrisk.design(site).assessment["verdict"]) is clear


@pytest.mark.parametrize("command", ["assess", "compare", "advise"])
def test_every_command_names_the_pair_and_both_distances(cli, tmp_path, command):
    fuzzyrisk.save_site(site_where(True, True, False), tmp_path / "site.yaml")
    result = cli(command, tmp_path / "site.yaml", "--check", input="quit\n")
    assert result.exit_code == 1
    assert "shield is 0.20 m from bus, which needs 1.1 m" in result.stdout


def test_the_report_of_a_design_does_not_list_what_is_proposed_as_standing(cli, tmp_path):
    site = make_site(
        equipment=[point(0, 0, 2)], terminals=[rod(90, 0, 9, "old")], candidates=[rod(3, 0, 15, "new")]
    )
    fuzzyrisk.save_site(site, tmp_path / "site.yaml")
    cli(
        "design", tmp_path / "site.yaml", "--report", tmp_path / "report.html", "--dxf", tmp_path / "plan.dxf"
    )
    assert "do not stand yet: new." in (tmp_path / "plan.dxf").read_text(encoding="utf-8")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    [standing] = re.findall(r"(?s)Rods and wires that stand.*?</table>", report)
    assert ">old<" in standing and ">new<" not in standing


@pytest.mark.parametrize("with_wire", [False, True])
def test_the_drawn_zone_holds_each_piece_exactly_if_it_is_protected(with_wire):
    """At the same distance from the mast, the piece of 400 kV is protected and that of 35 kV is not."""
    places = {400: [(9, 0), (30, 0), (0, -9)], 35: [(-9, 0), (0, 1), (0, 9)], 220: [(0, 9.01)]}
    pieces = [point(x, y, 2 + (kv == 220), voltage_kv=kv) for kv in places for x, y in places[kv]]
    terminals = [rod(0, 0, 15), *([wire([33, -50, 9], [33, 50, 9])] if with_wire else [])]
    site = make_site(shielding={"model": "ieee998"}, equipment=pieces, terminals=terminals)
    coverage = assess_site(site, load_criteria()).coverage
    points = np.array([piece["point"] for piece in pieces], float)
    heights, _ = zone_over(coverage.method, coverage.terminals, points[:, :2])
    protected = [cover.protected for cover in coverage.pieces]
    assert protected == [True, with_wire, True, False, True, False, True]
    # The last piece lies over an exposed one, whose zone is the one to show.
    assert (heights > points[:, 2]).tolist() == [*protected[:-1], False]


def test_a_size_far_smaller_than_the_layout_cannot_lower_the_risk():
    equipment = [conductor([0, y, 14], [200, y, 14], name=f"{y}") for y in (0, 80)]
    with pytest.raises(fuzzyrisk.InputError, match=r"size.*equipment alone covers 16000 m²"):
        make_site(equipment=equipment, size={"length": 10, "width": 5, "height": 3})


@pytest.mark.parametrize(("installed", "share"), [(0, 0), (3, 0.75), (4, 1)])
def test_a_counted_site_is_covered_only_when_all_its_elements_stand(installed, share):
    site = make_site(collection_area_m2=9000, counted={"wires": 3, "rods": 1, "installed": installed})
    assessment = assess_site(site, load_criteria())
    assert (assessment.coverage.share.value, assessment.acceptable) == (share, installed == 4)


@pytest.mark.parametrize("low", [0.99, 1])
def test_an_uncertain_coverage_is_full_only_if_its_lowest_value_is(low):
    site = make_site(collection_area_m2=9000, coverage={"low": low, "likely": 1, "high": 1})
    assert assess_site(site, load_criteria()).acceptable == (low == 1)


def test_a_piece_of_higher_voltage_than_its_site_keeps_its_own_clearance():
    """A gap of 1.5 m is enough at 110 kV, which needs 1.1 m, and is not at 400 kV."""

    def is_clear(**rating):
        bus = conductor([0, 0, 7], [30, 0, 7], **rating)
        site = make_site(voltage_kv=110, equipment=[bus], terminals=[wire([-5, 0, 8.5], [35, 0, 8.5])])
        return fuzzyrisk.assess(site).verdict.clearance_ok

    assert is_clear()
    assert not is_clear(voltage_kv=400)
    assert not is_clear(bil_kv=1425)


def test_a_bil_under_shielding_comes_before_the_voltage_of_the_site():
    """The order is that of the table in the manual's page on clearance."""
    site = make_site(voltage_kv=110, shielding={"bil_kv": 1425}, equipment=[point(0, 0, 2)])
    assert rated_pieces(site)[0].voltage_kv is None


@pytest.mark.parametrize(
    ("rating", "is_known"),
    [({}, False), ({"live": True}, False), ({"voltage_kv": 110}, True), ({"bil_kv": 550}, True)],
)
def test_the_insulation_is_known_only_if_every_live_piece_has_one(rating, is_known):
    pieces = [BUS, point(0, 9, 2, live=False), point(0, 5, 2, **rating)]
    assert insulation_is_known(make_site(equipment=pieces)) is is_known


def test_an_exposed_site_names_the_exposed_piece_and_calls_no_rod_redundant():
    """Either rod alone protects the point beside it, and neither reaches the one 50 m away."""

    def assessed(*pieces):
        site = make_site(equipment=list(pieces), terminals=[rod(2, 0, 15, "east"), rod(-2, 0, 15, "west")])
        return assess_site(site, load_criteria())

    near, far = point(0, 0, 2), point(0, 50, 2)
    assert assessed(near).redundant_terminals
    exposed = assessed(near, far)
    assert exposed.redundant_terminals == []
    assert list(exposed.coverage.exposed) == [exposed.coverage.pieces[1]]


@pytest.mark.parametrize("live", [None, True, False])
def test_a_bil_under_shielding_sets_the_clearance_of_every_live_piece(live):
    """A gap of 1.5 m would do for the 110 kV that is assumed without a BIL, but not for a BIL of 1425 kV."""
    site = make_site(
        shielding={"bil_kv": 1425},
        equipment=[conductor([0, 0, 7], [30, 0, 7], live=live)],
        terminals=[wire([-5, 0, 8.5], [35, 0, 8.5])],
    )
    assert fuzzyrisk.assess(site).verdict.clearance_ok is (live is False)
