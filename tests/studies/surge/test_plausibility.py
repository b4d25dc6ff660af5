"""Slips of unit in entrance files."""

import pytest

from fuzzyrisk.core.errors import dotted
from fuzzyrisk.core.model import validate
from fuzzyrisk.studies.surge.model import Entrance
from tests.waves.files import APPROACH, ENTRANCE, arrester

TRANSFORMER = ENTRANCE["equipment"][0]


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
