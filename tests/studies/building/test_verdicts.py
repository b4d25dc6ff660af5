"""Explosive zones, slips of unit, and outputs that must agree with the verdict."""

import math

import pytest
from pytest import approx

import fuzzyrisk
from fuzzyrisk.core.errors import InputError, dotted
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.yaml_text import dump_yaml
from fuzzyrisk.report.page import Table
from fuzzyrisk.studies.building.model import Building
from fuzzyrisk.studies.building.view.page import building_page
from tests.studies.building.buildings import SHED, built, risks, studied

ROOM, SIZE, SUPPLY = SHED["zones"][0], SHED["size"], SHED["systems"][0]
BATTERIES = {"name": "batteries", "hours": 1000, "fire_risk": "explosion_zone_1"}
BATTERY_ROOM = SHED | {
    "edition": 2010,
    "flash_density": 3,
    "size": {"length": 12, "width": 8, "height": 4},
    "losses": {"life": "industrial"},
    "lines": [],
    "systems": [],
    "zones": [BATTERIES],
}
FIRES = 3e-6 * (96 + 24 * 20 + 9 * math.pi * 16) * 0.1 * 1000 / 8760  # N_D · r_f · t_z/8760


@pytest.mark.independent
@pytest.mark.parametrize(
    ("building", "zone", "l_f"),
    [
        ("industrial", None, 0.1),
        ("industrial", "other", 0.1),
        ({"physical": 0.02, "systems": 0}, None, 0.1),
        ({"physical": 0.5, "systems": 0}, None, 0.5),
        ("industrial", {"physical": 0.05, "systems": 0}, 0.05),
    ],
)
def test_an_explosive_zone_loses_a_tenth_of_its_people_in_2010(building, zone, l_f):
    zones = [BATTERIES | {"losses": {"life": zone}}]
    assert risks(BATTERY_ROOM, losses={"life": building}, zones=zones)["R1"].components["B"] == approx(
        FIRES * l_f
    )


@pytest.mark.independent
def test_an_explosion_raises_the_economic_losses_and_never_lowers_a_stated_one():
    """The line brings 0.16 surges a year in 2010, and twice as many in 2024."""
    zones = [BATTERIES | {"hours": 8760}]
    found = risks(zones=zones)
    assert (found["R4"].components["V"], found["R4"].components["W"]) == approx((0.16 * 0.1 * 1, 0.16 * 0.1))
    assert found["R2"].components["V"] == approx(0.16 * 0.1 * 0.1)
    assert found["R"].components["V"] == approx(0.32 * 0.1 * 0.2 * 2)
    grave = {"physical": 0.6, "systems": 0.3}
    found = risks(zones=zones, losses={"life": grave, "category": grave})
    assert found["R1"].components["W"] == approx(0.16 * 0.3)
    assert (found["R"].components["V"], found["R"].components["W"]) == approx((0.32 * 0.1 * 1.2, 0.32 * 0.6))


@pytest.mark.independent
def test_the_search_protects_against_the_explosion():
    """All year R_B is 3.1e-5, and a fifth of that by the industrial L_F. Class IV brings R1 to 6.8e-6."""
    study = studied(BATTERY_ROOM, zones=[BATTERIES | {"hours": 8760, "floor": "wood"}])
    assert not study.acceptable
    assert [(each.measure, each.level) for each in study.recommendation.upgrades] == [("lps", "IV")]


def test_a_risk_just_over_its_limit_never_reads_as_equal_to_it():
    risk = risks(BATTERY_ROOM)["R1"].total.value
    study = studied(BATTERY_ROOM, flash_density=3 * 1.0002e-5 / risk)
    limits, components = (block for block in building_page(study).blocks if isinstance(block, Table))
    assert limits.rows[0][2:4] == ["1.0002e-5", "EXCEEDED"]
    assert components.rows[-1][-1] == "1.0002e-5"


def test_a_result_is_neither_true_nor_false():
    study = studied()
    for result in (study, study.assessments[0], study.assessments[0].risks[0]):
        with pytest.raises(TypeError, match="neither true nor false"):
            bool(result)


def mains(**section):
    return [{"name": "mains", "kind": "power", "sections": [{"length": 1000, **section}]}]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"size": SIZE | {"collection_area_m2": 25}}, "at least the footprint"),
        ({"size": SIZE | {"height": 5000}}, "in metres"),
        ({"systems": [SUPPLY | {"withstand_kv": 2500}]}, "at most 100"),
    ],
)
def test_an_impossible_building_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        built(SHED | changes)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"size": SIZE | {"height": 372}}, "size.height"),
        ({"size": SIZE | {"length": 0.02}}, "size.length"),
        ({"size": SIZE | {"collection_area_m2": 200}}, "size.collection_area_m2"),
        ({"lines": mains(length=1.2)}, "lines[0].sections"),
        (
            {"lines": mains(shield="bonded", shield_ohm_per_km=0.004)},
            "lines[0].sections[0].shield_ohm_per_km",
        ),
        ({"systems": [SUPPLY | {"withstand_kv": 48}]}, "systems[0].withstand_kv"),
        ({"zones": [ROOM | {"hours": 8}]}, "zones[0].hours"),
        ({"zones": [ROOM | {"fire_risk": 1}]}, "zones[0].fire_risk"),
        ({"zones": [BATTERIES | {"losses": {"category": "low"}}]}, "zones[0].losses.category"),
        ({"lines": [], "systems": [], "zones": [ROOM | {"life_critical": True}]}, "zones[0].life_critical"),
        ({"tolerable_risk": {"life": 0.1}}, "tolerable_risk.life"),
    ],
)
def test_an_unlikely_building(changes, key):
    assert [dotted(fault.path) for fault in built(SHED | changes).unlikely()] == [key]


def test_the_command_warns_once_and_goes_on(cli, tmp_path):
    path = tmp_path / "shed.yaml"
    path.write_text(dump_yaml(SHED | {"flash_density": 35}), encoding="utf-8")
    run = cli("building", path)
    assert (run.exit_code, run.stderr.count("flash_density: found 35")) == (0, 1)


def test_no_example_is_unlikely(knowledge):
    for path in examples().values():
        if path.parent.name == "building":
            assert list(load_document(path, Building, knowledge).unlikely()) == []


@pytest.mark.parametrize(
    ("zone", "message"),
    [
        (
            {"hours": 0, "people": 1, "fire_risk": "explosion_zone_0"},
            "hours: found 0 in a zone that can explode",
        ),
        ({"hours": 500, "people": 0}, "people: found 0, though people are there for 500 hours"),
    ],
)
def test_a_zero_that_wipes_out_the_risk_to_life_is_questioned(zone, message):
    zones = [{"name": "batteries", **zone}, {"name": "office", "people": 3}]
    with pytest.warns(fuzzyrisk.InputWarning, match=message):
        assert fuzzyrisk.run("country-house", set={"zones": zones}).warnings
