"""The units that a drawing may be in."""

from typing import Literal

from fuzzyrisk.core.units import FOOT_M

DrawingUnit = Literal["mm", "cm", "dm", "m", "km", "in", "ft", "yd", "us_survey_ft"]

METRES: dict[DrawingUnit, float] = {
    "mm": 0.001,
    "cm": 0.01,
    "dm": 0.1,
    "m": 1.0,
    "km": 1000.0,
    "in": FOOT_M / 12,
    "ft": FOOT_M,
    "yd": 3 * FOOT_M,
    "us_survey_ft": 1200 / 3937,
}
# The values of the header's $INSUNITS.
CODES: dict[DrawingUnit, int] = {
    "in": 1,
    "ft": 2,
    "mm": 4,
    "cm": 5,
    "m": 6,
    "km": 7,
    "yd": 10,
    "dm": 14,
    "us_survey_ft": 21,
}
