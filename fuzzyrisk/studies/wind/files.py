"""The files that a wind farm names: its substation, its wind speeds and its power curve."""

import os
from dataclasses import replace
from pathlib import Path

import numpy as np

from fuzzyrisk.core.errors import Fault, InputError, shown, warn
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.plausibility import Usual
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.tables.reading import Column, Row, read_table
from fuzzyrisk.studies.substation.criteria import Criteria, load_direct_strike
from fuzzyrisk.studies.substation.files import load_site
from fuzzyrisk.studies.wind.energy import Wind
from fuzzyrisk.studies.wind.model import MAX_POWER_KW, MAX_SPEED_M_S, MONTHS, Curve, WindFarm, curve_problem
from fuzzyrisk.studies.wind.study import Substation

_M_S_PER_UNIT = {"m/s": 1.0, "km/h": 1 / 3.6, "knots": 1852 / 3600}
_MEAN_SPEED = Usual("end the heading in the unit: (m/s), (km/h) or (knots)", 1, 13, "m/s")  # our own limits
_KW_PER_UNIT = {"kW": 1.0, "MW": 1e3, "W": 1e-3}
_SPEED = Column(
    ["wind speed", "ws", "brzina", "brzina vetra"],
    list(_M_S_PER_UNIT),
    required=True,
    fallbacks=["wind", "v"],
)
_SERIES = {
    "date": Column(
        ["time", "timestamp", "datetime", "date time", "datum", "vreme"],
        required=True,
        preferred=True,
        is_text=True,
    ),
    "time_of_day": Column(["time", "vreme"], is_text=True),
    "speed": _SPEED,
}
_CURVE = {"speed": _SPEED, "power": Column(["p", "output", "snaga"], list(_KW_PER_UNIT), required=True)}


def load_side_files(
    farm: WindFarm, knowledge: KnowledgeBase, rules: Path | None = None
) -> tuple[Substation | None, Wind | None]:
    """Read the substation and the wind that the farm names, for `study`. `rules` judge the substation."""
    substation = wind = None
    faults: list[Fault] = []
    try:
        if farm.substation is not None:
            site = load_site(_named(farm, farm.substation, "substation"), knowledge)
            substation = Substation(site, Criteria(knowledge, load_direct_strike(rules)))
    except InputError as error:
        faults += error.faults
    try:
        wind = _wind(farm)
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(*faults)
    return substation, wind


def read_wind_speeds(path: Path) -> tuple[list[int], list[float]]:
    """The month of each reading, from 0, and its speed in m/s. Readings with no speed are passed over."""
    table = read_table(path, _SERIES)
    read = table.read_all(lambda row: (row.date("date").month - 1, _speed(row)) if _has_speed(row) else None)
    readings = [reading for reading in read if reading]
    if gaps := len(read) - len(readings):
        message = f"{gaps} of {len(read)} rows have no wind speed; each month is averaged over its other rows"
        warn(Fault(message, file=table.file))
    months = [month for month, _ in readings]
    if missing := [MONTHS[month] for month in sorted(set(range(12)) - set(months))]:
        raise InputError(
            Fault(f"has no wind speed in {', '.join(missing)}; a whole year is needed", file=table.file)
        )
    speeds = [speed for _, speed in readings]
    for fault in _MEAN_SPEED.check(
        sum(speeds) / len(speeds), table.places["speed"].heading, what="a mean of"
    ):
        warn(replace(fault, file=table.file, line=table.heading_line))
    return months, speeds


def read_power_curve(path: Path) -> Curve:
    """A table of wind speed and power, converted from the units in its headings to m/s and kW."""
    table = read_table(path, _CURVE)
    scale = _KW_PER_UNIT[table.places["power"].unit or "kW"]
    curve = tuple(
        table.read_all(lambda row: (_speed(row), row.number("power", 0, MAX_POWER_KW / scale) * scale))
    )
    if problem := curve_problem(curve):
        raise InputError(Fault(problem, file=table.file))
    return curve


def _has_speed(row: Row) -> bool:
    return row.has("speed") and row.text("speed").lower() != "nan"  # as loggers mark a gap


def _speed(row: Row) -> float:
    scale = _M_S_PER_UNIT[row.table.places["speed"].unit or "m/s"]
    return row.number("speed", 0, round(MAX_SPEED_M_S / scale)) * scale


def _wind(farm: WindFarm) -> Wind | None:
    energy = farm.energy
    if energy is None or energy.wind_speeds is None or energy.power_curve is None:
        return None
    months, speeds = read_wind_speeds(_named(farm, energy.wind_speeds, "energy", "wind_speeds"))
    curve = energy.power_curve
    if isinstance(curve, str):
        curve = read_power_curve(_named(farm, curve, "energy", "power_curve"))
        for fault in farm.unlikely_curve(curve):
            warn(farm.origin.locate(fault))
    return Wind(np.array(months), np.array(speeds), curve)


def _named(farm: WindFarm, name: str, *key: str) -> Path:
    """A file beside the farm's, or else a shipped example."""
    folder = farm.origin.folder
    if folder is not None and os.path.isfile(folder / name):  # noqa: PTH113 - Path.is_file raises on a long name
        return folder / name
    if name in examples():
        return examples()[name]
    message = f"no file {shown(name)} lies beside this one, and no example has that name"
    raise InputError(farm.origin.locate(Fault(message, key)))
