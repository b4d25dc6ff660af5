"""A fleet from a table, a GeoJSON file, a folder of site files or one site file."""

import re
from collections.abc import Iterable
from pathlib import Path

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.io.documents import find_input
from fuzzyrisk.io.files import MEGABYTE, read_bytes
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.tables.reading import MAX_TABLE_BYTES, parse_table
from fuzzyrisk.studies.fleet.files.columns import FLEET_COLUMNS
from fuzzyrisk.studies.fleet.files.features import read_features
from fuzzyrisk.studies.fleet.files.headings import settle_fleet_headings
from fuzzyrisk.studies.fleet.files.plausibility import plausible_entries
from fuzzyrisk.studies.fleet.files.tables import RowReader
from fuzzyrisk.studies.fleet.model import Entry, Fleet
from fuzzyrisk.studies.substation.files import load_site

MAX_SITES = 200_000
PUBLISHED_SITES = ("djerdap-powerhouse", "djerdap-400kv", "djerdap-110kv", "morava-110kv", "bistrica-220kv")
_YAML_SUFFIXES = (".yaml", ".yml")
# OpenStreetMap's licence asks for a credit on every map that is made from its data.
_OSM_SIGNS = re.compile(rb'\b(way|node|relation)/\d|"power" *:')
_OSM_CREDIT = "Sites © OpenStreetMap contributors, ODbL 1.0."


def load_fleet(source: str | Path | None, knowledge: KnowledgeBase) -> Fleet:
    """With no `source`, the published sites. Sites that cannot be read are left out, as the fleet's faults."""
    if source is None:
        paths = (examples()[name] for name in PUBLISHED_SITES)
        return _site_files("Five sites of Grujić (2016)", paths, knowledge)
    path = find_input(source)
    if path.is_dir():
        found = sorted(file for file in path.glob("[!.]*") if file.suffix.lower() in _YAML_SUFFIXES)
        fleet = _site_files(path.resolve().name, found, knowledge)
    elif path.suffix.lower() in _YAML_SUFFIXES:
        fleet = _site_files(path.name, [path], knowledge)
    else:
        fleet = _listed_sites(path, knowledge)
    if not (fleet.entries or fleet.faults):
        raise InputError(Fault("holds no sites", file=str(source)))
    _check_count(len(fleet.entries), path)
    return fleet


def _listed_sites(path: Path, knowledge: KnowledgeBase) -> Fleet:
    content, table = read_bytes(path, MAX_TABLE_BYTES), None
    if path.suffix.lower() in (".geojson", ".json"):
        entries, faults = read_features(content, path, knowledge)
    else:
        table = parse_table(content, str(path), FLEET_COLUMNS)
        _check_count(len(table.rows), path)
        settle_fleet_headings(table)
        entries, faults = table.read_each(RowReader(table, path.parent, knowledge).entry)
    entries, impossible = plausible_entries(entries, table)
    credit = _OSM_CREDIT if _OSM_SIGNS.search(content, 0, MEGABYTE) else ""
    return Fleet(
        path.name, tuple(entries), (*faults, *impossible), credit, table.unread_sheets if table else ()
    )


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


def _check_count(count: int, path: Path) -> None:
    if count > MAX_SITES:
        raise InputError(Fault(f"holds {count} sites; allowed: at most {MAX_SITES}", file=str(path)))
