"""Slips of unit, and inputs that contradict each other, in line and entrance files."""

import pytest

from fuzzyrisk.core.errors import InputError, dotted
from fuzzyrisk.core.model import validate
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.surge.model import Entrance
from tests.waves.files import APPROACH, BARE_TOWER, ENTRANCE, LINE, arrester, written

TRANSFORMER = ENTRANCE["equipment"][0]


def wire(**keys):
    return {"tower": {**BARE_TOWER, "shield_wires": {"at": [[0, 20]], **keys}}}


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"voltage_kv": 11}, "insulation.withstand_kv"),
        ({"flash_density": 35}, "flash_density"),
        ({"flash_density_formula": "iec62305"}, "flash_density_formula"),
        ({"footing_ohm": 0.15}, "footing_ohm"),
        ({"soil_ohm_m": 1.5}, "soil_ohm_m"),
        ({"insulation": {"withstand_kv": 300, "length": 1.1}}, "insulation"),
        ({"insulation": {"withstand_kv": 900, "length": 1.1}}, "insulation"),
        ({"insulation": {"withstand_kv": 300, "points": [[1, 1200], [9, 700]]}}, "insulation.points"),
        (wire(radius=0.45), "tower.shield_wires.radius"),
        (wire(sag=6), "tower.shield_wires.sag"),
        (wire(at=[[0, 15.5]]), "tower.phases.at"),
        ({"length_km": 4200}, "length_km"),
        ({"reclosing_success": 1}, "reclosing_success"),
        ({"arc_probability": 0}, "arc_probability"),
        ({"screening": [{"side": "left", "height": 180, "distance": 30}]}, "screening[0].height"),
    ],
)
def test_an_unlikely_line(knowledge, changes, key):
    line = validate(Line, LINE | changes, knowledge=knowledge)
    assert [dotted(fault.path) for fault in line.unlikely()] == [key]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"equipment": [TRANSFORMER | {"capacitance_nf": 800}]}, "equipment[0].capacitance_nf"),
        ({"equipment": [TRANSFORMER | {"withstand_kv": 5500}]}, "equipment[0].withstand_kv"),
        ({"line": APPROACH | {"strikes_per_100km": 0.66}}, "line.strikes_per_100km"),
        ({"line": APPROACH | {"soil_ohm_m": 2}}, "line.soil_ohm_m"),
        ({"arresters": [arrester("tee", lead=0.5)]}, "arresters[0].lead"),
        (
            {"arresters": [arrester("tee", type={"points": [[500, 188], [1000, 195]]})]},
            "arresters[0].type.points",
        ),
        ({"candidates": [arrester("tee", type={"points": [[1, 96], [10, 110]]})]}, "candidates[0].type"),
    ],
)
def test_an_unlikely_entrance(knowledge, changes, key):
    entrance = validate(Entrance, ENTRANCE | changes, knowledge=knowledge)
    assert [dotted(fault.path) for fault in entrance.unlikely()] == [key]


@pytest.mark.parametrize(
    "changes",
    [
        {"voltage_kv": 110_000},
        {"insulation": {"withstand_kv": 550_000}},
        {"insulation": {"withstand_kv": 550, "length": 1100}},
        {"span": 0.3},
        {"length_km": 0.1},
    ],
)
def test_an_impossible_line_is_refused(knowledge, changes):
    with pytest.raises(InputError, match=next(iter(changes))):
        validate(Line, LINE | changes, knowledge=knowledge)


@pytest.mark.parametrize(("command", "base"), [("line", LINE), ("surge", ENTRANCE)])
def test_the_command_warns_once_with_the_line_and_goes_on(cli, tmp_path, command, base):
    run = cli(command, written(tmp_path, base, flash_density=35), "--quick")
    assert run.exit_code == 0
    assert run.stderr.count("study.yaml:4: flash_density: found 35") == 1


def test_no_example_is_unlikely(knowledge):
    for path in examples().values():
        if model := {"line": Line, "surge": Entrance}.get(path.parent.name):
            assert list(load_document(path, model, knowledge).unlikely()) == []
