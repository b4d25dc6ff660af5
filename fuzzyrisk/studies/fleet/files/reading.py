"""A fleet from a table, a GeoJSON file, a folder of site files or one site file."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.io.documents import find_input
from fuzzyrisk.io.files import MEGABYTE, read_bytes
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.tables.reading import MAX_TABLE_BYTES, Table, parse_table
from fuzzyrisk.studies.fleet.files.changes import FleetChanges
from fuzzyrisk.studies.fleet.files.columns import FLEET_COLUMNS
from fuzzyrisk.studies.fleet.files.features import read_features
from fuzzyrisk.studies.fleet.files.headings import check_fleet_headings
from fuzzyrisk.studies.fleet.files.plausibility import plausible_entries
from fuzzyrisk.studies.fleet.files.tables import RowReader
from fuzzyrisk.studies.fleet.model import YAML_SUFFIXES, Entry, Fleet
from fuzzyrisk.studies.substation.files import load_site

MAX_SITES = 200_000
PUBLISHED_SITES = ("djerdap-powerhouse", "djerdap-400kv", "djerdap-110kv", "morava-110kv", "bistrica-220kv")
# OpenStreetMap's licence asks for a credit on every map that is made from its data.
_OSM_SIGNS = re.compile(rb'\b(way|node|relation)/\d|"power" *:')
_OSM_CREDIT = "Sites © OpenStreetMap contributors, ODbL 1.0."


def load_fleet(source: str | Path | None, knowledge: KnowledgeBase, changes: Mapping[str, Any]) -> Fleet:
    """Read a fleet and make the `changes` of `--set`. With no `source`, it is the five published sites.

    A site that cannot be read is left out, and its faults become the fleet's.
    """
    checked, table = FleetChanges(changes, knowledge), None
    if source is None:
        paths = (examples()[name] for name in PUBLISHED_SITES)
        fleet = _site_files("Five sites of Grujić (2016)", paths, knowledge)
    elif (path := find_input(source)).is_dir():
        found = sorted(file for file in path.glob("[!.]*") if file.suffix.lower() in YAML_SUFFIXES)
        fleet = _site_files(path.resolve().name, found, knowledge)
    elif path.suffix.lower() in YAML_SUFFIXES:
        fleet = _site_files(path.name, [path], knowledge)
    else:
        fleet, table = _listed_sites(path, knowledge)
    if not (fleet.entries or fleet.faults):
        raise InputError(Fault("holds no sites", file=str(source)))
    _check_count(len(fleet.entries), source)
    entries, refused = checked.apply(fleet.entries)
    entries, impossible = plausible_entries(entries, table)
    faults = (*fleet.faults, *refused, *impossible)
    return replace(fleet, entries=tuple(entries), faults=faults, changes=changes)


def _listed_sites(path: Path, knowledge: KnowledgeBase) -> tuple[Fleet, Table | None]:
    content, table = read_bytes(path, MAX_TABLE_BYTES), None
    if path.suffix.lower() in (".geojson", ".json"):
        entries, faults = read_features(content, path, knowledge)
    else:
        table = parse_table(content, str(path), FLEET_COLUMNS)
        _check_count(len(table.rows), path)
        check_fleet_headings(table)
        entries, faults = table.read_each(RowReader(table, path.parent, knowledge).entry)
    credit = _OSM_CREDIT if _OSM_SIGNS.search(content, 0, MEGABYTE) else ""
    unread_sheets = table.unread_sheets if table else ()
    return Fleet(path.name, tuple(entries), tuple(faults), credit, unread_sheets, (path,)), table


def _site_files(title: str, paths: Iterable[Path], knowledge: KnowledgeBase) -> Fleet:
    entries, faults = [], list[Fault]()
    for path in paths:
        try:
            site = load_site(path, knowledge)
        except InputError as error:
            faults += error.faults
            continue
        if site.location is None:
            faults.append(Fault("a site needs a `location` to be mapped", file=str(path)))
        else:
            latitude, longitude = site.location.latitude, site.location.longitude
            entries.append(
                Entry(site.name or path.stem, latitude, longitude, {}, Fault("", file=str(path)), site)
            )
    return Fleet(title, tuple(entries), tuple(faults))


def _check_count(count: int, source: str | Path | None) -> None:
    if count > MAX_SITES:
        raise InputError(Fault(f"holds {count} sites; allowed: at most {MAX_SITES}", file=str(source)))
