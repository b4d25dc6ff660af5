"""The rows of a table as the sites of a fleet, or as climate stations."""

import math
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from fuzzyrisk.climate.thunder_days import Climate
from fuzzyrisk.core.errors import Fault, InputError, shown
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import validate
from fuzzyrisk.io.coordinates import parse_position, split_position
from fuzzyrisk.io.geojson import clean_text
from fuzzyrisk.io.tables.grids import Cell
from fuzzyrisk.io.tables.reading import Row, Table, read_table
from fuzzyrisk.studies.fleet.files.columns import PLACE_COLUMNS, cell_readers
from fuzzyrisk.studies.fleet.files.headings import check_position_headings
from fuzzyrisk.studies.fleet.files.plausibility import plausible_entries
from fuzzyrisk.studies.fleet.model import Entry, site_key
from fuzzyrisk.studies.substation.files import load_site
from fuzzyrisk.studies.substation.model import Site

MAX_NAME_LENGTH = 200
_SAME_PLACE_DEG = 0.05
_COUNTS = ("wires", "rods", "installed")


class RowReader:
    """Turns the rows of one table into sites. A site file is looked for in `folder`, or among the examples."""

    def __init__(self, table: Table, folder: Path, knowledge: KnowledgeBase) -> None:
        self.table, self.folder, self.knowledge = table, folder, knowledge
        self.readers = {key: read for key, read in cell_readers(knowledge).items() if key in table.places}
        self.sites: dict[str, Site] = {}

    def entry(self, row: Row, position: tuple[float, float] | None = None) -> Entry:
        """The site in a row, or an InputError with all its faults. A GeoJSON feature brings its `position`."""
        site = self._site(row) if row.has("site") else None
        faults: list[Fault] = []
        values = self.values(row, faults)
        try:
            position = position or _position(row, site)
        except InputError as error:
            faults[:0] = error.faults
        if faults or not position:
            raise InputError(*dict.fromkeys(faults))
        place = Fault("", (), self.table.file, row.line)
        clash = row.text("clash") if row.has("clash") else None
        return Entry(_name(row, site), *position, values, place, site, _marked_as_assumed(row, values), clash)

    def values(self, row: Row, faults: list[Fault]) -> dict[str, Any]:
        """The filled cells by their keys, with lengths in metres. Each bad cell adds to `faults`."""
        values = {}
        for key, read in self.readers.items():
            try:
                if row.has(key):
                    values[key] = read(row, key)
            except InputError as error:
                faults += error.faults
            except ValueError as error:
                faults += row.error(str(error), key).faults
        if not faults and (problem := _combine(values)):
            faults += row.error(problem).faults
        return values

    def _site(self, row: Row) -> Site:
        name = row.text("site")
        if name not in self.sites:
            path = self.folder / name.replace("\\", "/")
            is_file = "." in name or "/" in name
            try:
                self.sites[name] = load_site(path if is_file else name, self.knowledge)
            except InputError as error:
                raise InputError(*(row.error(str(f), "site").faults[0] for f in error.faults)) from None
        if unused := [key for key in self.readers if key != "voltage_kv" and row.has(key)]:
            self.table.warn(f"the site file is used, not the row's {', '.join(unused)}", [row.line])
        return self.sites[name]


def as_cell(value: Any) -> Cell:
    """A value from GeoJSON or from `--set`, as the cell of a table would hold it."""
    if isinstance(value, list):
        return ";".join(clean_text(item) for item in value)
    return value if isinstance(value, int | float) else clean_text(value)


def load_climate(path: Path, knowledge: KnowledgeBase) -> Climate:
    """A table of stations, each with its thunder days or its flash density."""
    table = read_table(path, PLACE_COLUMNS)
    check_position_headings(table, has_other_source=False)
    if not table.places.keys() & {"thunder_days", "flash_density"}:
        message = "no column is headed thunder_days or flash_density"
        raise InputError(Fault(message, file=table.file, line=table.heading_line))
    reader = RowReader(table, path.parent, knowledge)
    stations: list[dict[str, Any]] = []
    for entry in plausible_entries(table.read_all(reader.entry), table)[0]:
        if not entry.values:
            raise InputError(entry.fault("a station needs its thunder_days or flash_density"))
        if stations and not entry.values.keys() <= stations[0].keys():
            raise InputError(
                entry.fault("give thunder_days for every station, or flash_density for every one")
            )
        stations.append(
            {"name": entry.name, "latitude": entry.latitude, "longitude": entry.longitude, **entry.values}
        )
    return validate(Climate, {"format": 1, "surveys": [{"source": path.name, "stations": stations}]})


def _position(row: Row, site: Site | None) -> tuple[float, float]:
    try:
        if row.has("latitude") and row.has("longitude"):
            position = parse_position(row.cell("latitude"), row.cell("longitude"))
            _check_one_position(row, position)
            return position
        if row.has("coordinates"):
            return parse_position(*split_position(row.text("coordinates")))
    except InputError:
        raise
    except ValueError as error:
        raise row.error(str(error)) from None
    if site and site.location and not (row.has("latitude") or row.has("longitude")):
        return site.location.latitude, site.location.longitude
    raise row.error("a site needs a latitude and a longitude")


def _check_one_position(row: Row, position: tuple[float, float]) -> None:
    if not row.has("coordinates"):
        return
    try:
        other = parse_position(*split_position(row.text("coordinates")))
    except ValueError:
        return  # in another system, such as a map projection
    if math.dist(sorted(position), sorted(other)) > _SAME_PLACE_DEG:  # in either order
        raise row.error("is another place than the latitude and longitude; keep one of them", "coordinates")


def _marked_as_assumed(row: Row, values: Mapping[str, Any]) -> tuple[str, ...]:
    """The given values that the column `assumed` lists, as an earlier map's output does."""
    if not row.has("assumed"):
        return ()
    marked = re.split(r"[;, ]+", row.text("assumed"))
    return tuple(site_key(key) for key in values if key in marked or site_key(key) in marked)


def _name(row: Row, site: Site | None) -> str:
    name = row.text("name") or (site and site.name) or row.text("id")
    if len(name) > MAX_NAME_LENGTH:
        raise row.error(f"found {shown(name)}; allowed: at most {MAX_NAME_LENGTH} characters", "name")
    return name or f"Unnamed {row.line}"


def _combine(values: dict[str, Any]) -> str | None:
    """Turn counts into a coverage, and say what is wrong with the values together."""
    if "thunder_days" in values and "flash_density" in values:
        return "found thunder_days and flash_density; allowed: only one of them"
    counts: Mapping[str, float] = {key: values.pop(key) for key in _COUNTS if key in values}
    if not counts:
        return None
    needed = counts.get("wires", 0) + counts.get("rods", 0)
    if "coverage" in values:
        return "found a coverage and counts of wires or rods; allowed: only one of them"
    if not needed or not counts.get("installed", needed + 1) <= needed:
        return "give the wires and rods that full coverage needs, and how many of them are installed"
    values["coverage"] = counts["installed"] / needed
    return None
