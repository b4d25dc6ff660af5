"""`--set` on a fleet: one value for every site, whether it is a row or a site file.

A key that a table may have as a column is read as a cell would be, so its lengths are in metres. Any other key
of a site file is checked by each site file.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from fuzzyrisk.core.errors import Fault, InputError, unknown, warn
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import validate
from fuzzyrisk.io.tables.headings import Place
from fuzzyrisk.io.tables.reading import Row, Table
from fuzzyrisk.studies.fleet.files.tables import RowReader, as_cell
from fuzzyrisk.studies.fleet.model import INPUT_KEYS, LOSS_KEYS, SIDES, Entry, site_key
from fuzzyrisk.studies.substation.model import Losses, Site
from fuzzyrisk.studies.substation.plausibility import AREA, impossible_values

_ROW_KEYS = {spelling: key for key in (*INPUT_KEYS, *LOSS_KEYS) for spelling in (key, site_key(key))} | {
    f"size.{AREA}": AREA
}
_IDENTIFYING_KEYS = ("name", "id", "site", "location", "latitude", "longitude", "coordinates")


class FleetChanges:
    """The changes of `--set`, checked. `for_all` apply to rows and site files, and `for_files` only to the latter.

    The value None removes a key, so that it is assumed again.
    """

    def __init__(self, changes: Mapping[str, Any], knowledge: KnowledgeBase) -> None:
        self.knowledge = knowledge
        cells = {k: v for k, v in changes.items() if k in _ROW_KEYS and not isinstance(v, Mapping)}
        self.for_files = {key: value for key, value in changes.items() if key not in cells}
        faults = [problem for key in self.for_files if (problem := _key_problem(key))]
        self.for_all = _read_cells({_ROW_KEYS[key]: value for key, value in cells.items()}, knowledge, faults)
        if faults:
            raise InputError(*(f"--set: {fault}" for fault in faults))

    def apply(self, entries: Sequence[Entry]) -> tuple[list[Entry], list[Fault]]:
        """The changed entries, and the faults of the site files that refuse a change."""
        if not (self.for_all or self.for_files):
            return list(entries), []
        if self.for_files and (rows := sum(not entry.site for entry in entries)):
            message = f"only a site file can take this key and value; sites that have no file: {rows}"
            raise InputError(*(f"--set: {key}: {message}" for key in self.for_files))
        # Rows that name one file keep sharing one site, so that its layout is proved once.
        sites = {id(entry.site): entry.site for entry in entries if entry.site}
        results = {key: self._changed_site(site) for key, site in sites.items()}
        changed, faults = [], list[Fault]()
        for entry in entries:
            site = results.get(id(entry.site))
            if isinstance(site, InputError):
                faults += (entry.fault(f"--set: {fault}") for fault in site.faults)
            else:
                changed.append(self._changed_entry(entry, site))
        if faults and not changed:
            raise InputError(*dict.fromkeys(fault.message for fault in faults))
        if any(map(self.for_all.get, SIDES)) and (count := sum(map(_states_area, changed))):
            warn(
                Fault(f"--set: the size does not change a {AREA} that is given; sites that give one: {count}")
            )
        return changed, faults

    def _changed_entry(self, entry: Entry, site: Site | None) -> Entry:
        rivals = [rival for key, value in self.for_all.items() for rival in Site.replaced_by(key, value)]
        merged = {**entry.values, **dict.fromkeys(rivals), **self.for_all}
        values = {key: value for key, value in merged.items() if value is not None}
        assumed = tuple(key for key in entry.assumed if _ROW_KEYS[key] not in (*rivals, *self.for_all))
        return replace(entry, values=values, assumed=assumed, site=site)

    def _changed_site(self, site: Site) -> Site | InputError:
        values = {
            site_key(key): value / site.unit_m if key in SIDES and value else value
            for key, value in self.for_all.items()
        }
        if AREA in values and site.size and site.size.collection_area_m2:
            values[f"size.{AREA}"] = values.pop(AREA)
        try:
            changed = site.with_values(values | self.for_files, self.knowledge)
        except InputError as error:
            return error
        known = set(site.unlikely())  # reading the file has warned of these
        for fault in changed.unlikely():
            if fault not in known:
                warn(changed.origin.locate(fault))
        return changed


def _key_problem(key: str) -> Fault | None:
    first = key.replace("[", ".").partition(".")[0]
    if first in _IDENTIFYING_KEYS:
        return Fault("tells one site from another, so it cannot be set for all of them", (key,))
    if first not in Site.file_keys():
        return Fault(unknown("key", key, dict.fromkeys((*INPUT_KEYS, *Site.file_keys()))))
    return None


def _read_cells(given: Mapping[str, Any], knowledge: KnowledgeBase, faults: list[Fault]) -> dict[str, Any]:
    """The values as the one row of a table would give them. What is wrong with them is added to `faults`."""
    cells = {key: as_cell(value) for key, value in given.items() if value is not None}
    table = Table("", 0, list(cells), {key: Place(index, key) for index, key in enumerate(cells)}, ",")
    found: list[Fault] = []
    values = RowReader(table, Path(), knowledge).values(Row(table, 0, list(cells.values())), found)
    try:
        losses = validate(Losses, {key.partition(".")[2]: given[key] for key in LOSS_KEYS if key in given})
        values |= {f"losses.{name}": loss for name, loss in losses if loss is not None}
    except InputError as error:
        found += (replace(fault, path=("losses", *fault.path)) for fault in error.faults)
    faults += (Fault(fault.message, fault.path) for fault in (*found, *impossible_values(values)))
    return dict.fromkeys(given) | values


def _states_area(entry: Entry) -> bool:
    return bool(entry.site.given_area_m2 if entry.site else entry.values.get(AREA))
