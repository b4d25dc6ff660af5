import math

import pytest
from pytest import approx

from fuzzyrisk.validation import cases_of
from tests.studies.building.buildings import SHED, by_hand, random_building, risks, studied

N_D = 4e-6 * (200 + 30 * 30 + 9 * math.pi * 25)
ROOM, SUPPLY = SHED["zones"][0], SHED["systems"][0]


def line(**section):
    return [{"name": "mains", "kind": "power", "sections": [{"length": 1000, **section}]}]


@pytest.mark.published
def test_the_three_worked_cases_agree():
    comparisons = [comparison for case in cases_of("Buildings") for comparison in case.comparisons]
    assert len(comparisons) == 20
    assert [comparison for comparison in comparisons if not comparison.agrees] == []


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(25))
def test_both_editions_agree_with_the_formulae_written_again(seed):
    data = random_building(seed, zones=3, systems=3)
    protectors = [system["surge_protection"] for system in data["systems"]]
    provisions = [zone["fire_provisions"] for zone in data["zones"]]
    expected = by_hand(data, data["lps"], data["bonding"], protectors, provisions)
    assert {(c.name, c.where): c.value.value for c in studied(data).checks} == approx(
        expected, rel=1e-9, abs=0
    )


@pytest.mark.parametrize("seed", range(5))
def test_a_symbol_has_one_value_even_with_both_editions(seed):
    values, seen, waiting = {}, set(), list(studied(random_building(seed, systems=3)).quantities)
    while waiting:
        if (step := waiting.pop()) not in seen:
            seen.add(step)
            assert values.setdefault(step.symbol, step.value) == step.value, step.symbol
            waiting += step.inputs
    assert values["N_D@2024"] == approx(2 * values["N_D"])


@pytest.mark.independent
@pytest.mark.parametrize(
    ("kv", "ohms", "in_2010", "in_2024"),
    [(3.9, 1, 0.2, 0.2), (4, 1.01, 0.3, 0.3), (0.5, 1, 1, 1), (12, 20, 0.8, 0.4), (6, 21, 1, 1)],
)
def test_a_shield_between_the_tables_entries_is_read_on_the_safe_side(kv, ohms, in_2010, in_2024):
    found = risks(
        lines=line(shield="bonded", shield_ohm_per_km=ohms), systems=[SUPPLY | {"withstand_kv": kv}]
    )
    assert found["R2"].components["W"] == approx(0.16 * in_2010 * 0.01)
    assert found["F"].components["W"] == approx(0.32 * in_2024)
    assert found["F"].components["Z"] == 0


@pytest.mark.independent
@pytest.mark.parametrize(
    ("section", "share"),
    [
        ({"shield": "unbonded"}, 0.1),
        ({"shield": "unbonded", "installation": "buried"}, 0.3 * 0.5),
        ({"shield": "multi_earthed_neutral"}, 0.2),
        ({"shield": "protective_duct"}, 0),
    ],
)
def test_a_shield_lessens_induced_surges(section, share):
    assert risks(lines=line(**section))["R2"].components["Z"] == approx(16 * 0.3 * 0.01 * share)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("changes", "chance"), [({}, 1), ({"lps": "IV"}, 0.01), ({"construction": "continuous_frame"}, 0.01)]
)
def test_protectors_count_against_a_direct_strike_only_with_an_lps_or_a_frame(changes, chance):
    found = risks(systems=[SUPPLY | {"surge_protection": "I"}], **changes)
    assert found["R2"].components["C"] == approx(N_D * chance * 0.01)
    assert found["F"].components["C"] == approx(2 * N_D * chance)


@pytest.mark.independent
@pytest.mark.parametrize(("wiring", "failures"), [("no_care", 2 * N_D), ("shielded", 0)])
def test_a_system_with_no_line_is_safe_from_a_direct_strike_only_if_shielded(wiring, failures):
    found = risks(lines=[], systems=[{"name": "radio", "withstand_kv": 1.5, "wiring": wiring}])
    assert found["F"].components["C"] == approx(failures)


@pytest.mark.independent
def test_an_explosive_zone_counts_failed_systems_and_no_fire_provisions():
    zone = ROOM | {"fire_risk": "explosion_zone_1", "fire_provisions": "automatic", "hours": 4380}
    mild = {"life": {"physical": 0.02, "systems": 0}, "category": "low"}
    found = risks(zones=[zone], losses=mild)
    assert found["R1"].components["V"] == approx(0.16 * 0.1 * 0.1 * 0.5)
    assert found["R1"].components["W"] == approx(0.16 * 0.1 * 0.5)
    assert found["R"].components["W"] == approx(0.32 * 0.01 * 1.5)


@pytest.mark.independent
def test_a_hospital_is_life_critical_in_both_editions():
    found = risks(losses={"life": "hospital"})
    assert found["R1"].components["W"] == approx(0.16 * 1e-3)
    assert found["R"].components["W"] == approx(0.32 * 1e-3)


def test_a_zone_fails_only_by_its_own_systems():
    found = risks(zones=[ROOM, ROOM | {"name": "store", "systems": []}])
    assert [zone.zone for zone in found["F"].zones] == ["room"]
    assert set(found["R2"].zones[1].components) == {"B", "V"}


def test_a_building_with_nothing_electrical_has_no_frequency_of_damage():
    found = risks(lines=[], systems=[])
    assert "F" not in found
    assert found["R1"].components["V"] == 0


def test_the_three_ways_to_give_the_lightning_agree():
    bare = {key: value for key, value in SHED.items() if key != "flash_density"}
    expected = approx([check.value.value for check in studied().checks])
    for given in ({"thunder_days": 40}, {"strike_point_density": 8}):
        assert [check.value.value for check in studied(bare | given).checks] == expected
