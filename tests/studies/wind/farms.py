"""A farm for the tests to vary."""

from fuzzyrisk.core.model import validate
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.wind.model import WindFarm
from fuzzyrisk.studies.wind.study import study

FARM = {
    "format": 1,
    "name": "Farm",
    "thunder_days": 30,
    "hub_height": 70,
    "blade_length": 30,
    "count": 1,
    "surroundings": "isolated",
    "block_transformer": True,
    "protection_level": "II",
    "surge_protection": "I",
}
DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def farm_data(**changes):
    """A key set to None is left out, and a list of turbines replaces the count."""
    data = FARM | ({"count": None} if "turbines" in changes else {}) | changes
    return {key: value for key, value in data.items() if value is not None}


def studied(**changes):
    return study(validate(WindFarm, farm_data(**changes), knowledge=load_knowledge()), load_knowledge())
