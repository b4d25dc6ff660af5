"""Slips of unit, and inputs that contradict each other, in line files."""

import pytest

from fuzzyrisk.core.errors import InputError, dotted
from fuzzyrisk.core.model import validate
from fuzzyrisk.studies.line.model import Line
from tests.waves.files import BARE_TOWER, LINE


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
