"""The checks of a site's plausibility, on the rows or features of a fleet."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from fuzzyrisk.core.errors import Fault, also_on, warn
from fuzzyrisk.io.tables.reading import Table
from fuzzyrisk.studies.fleet.model import Entry
from fuzzyrisk.studies.substation.plausibility import impossible_values, unlikely_values


def plausible_entries(entries: Sequence[Entry], table: Table | None) -> tuple[list[Entry], list[Fault]]:
    """The entries that are possible, and the faults of the others. Each unlikely column gets one warning."""

    def placed(fault: Fault, entry: Entry) -> Fault:
        if table is None or fault.path[0] not in table.places:  # a feature, or a value from --set
            return entry.fault(str(fault))
        return replace(entry.place, message=fault.message, path=(table.places[str(fault.path[0])].heading,))

    kept, faults, unlikely = [], list[Fault](), defaultdict(list)
    for entry in entries:
        if not entry.site:  # a site file has been checked, and replaces the row's values
            if impossible := [placed(fault, entry) for fault in impossible_values(entry.values)]:
                faults += impossible
                continue
            for fault in unlikely_values(entry.values):
                unlikely[fault.path].append(placed(fault, entry))
        kept.append(entry)
    for first, *others in unlikely.values():
        places = (fault.line or str(fault.path[0]).removeprefix("feature ") for fault in others)
        warn(replace(first, message=first.message + also_on(places, "line" if table else "feature")))
    return kept, faults
