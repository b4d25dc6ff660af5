"""A fleet of substations, as the registry runs it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fuzzyrisk.climate.thunder_days import WithClimate
from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.io.base_map import BaseMap
from fuzzyrisk.io.files import write_file
from fuzzyrisk.io.geojson import load_base_map
from fuzzyrisk.report.page import Page
from fuzzyrisk.studies.fleet.files.reading import load_fleet
from fuzzyrisk.studies.fleet.files.tables import load_climate
from fuzzyrisk.studies.fleet.files.writing import fleet_data
from fuzzyrisk.studies.fleet.model import Fleet
from fuzzyrisk.studies.fleet.study import FleetRisk, study
from fuzzyrisk.studies.fleet.view.outputs import map_bytes
from fuzzyrisk.studies.fleet.view.summary import fleet_page
from fuzzyrisk.studies.fleet.view.words import notes
from fuzzyrisk.studies.study import Context
from fuzzyrisk.studies.substation.criteria import Criteria, load_direct_strike

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False)
class MappedFleet:
    """The risks of a fleet, and the country to draw them on."""

    risks: FleetRisk
    base_map: BaseMap
    quantities: tuple[Quantity, ...] = ()

    @property
    def acceptable(self) -> bool:
        """Whether every site was read, and is known to be protected."""
        return not (self.faults or self.risks.unread_sheets) and all(
            site.acceptable for site in self.risks.sites
        )

    @property
    def faults(self) -> Sequence[Fault]:
        """Those of the rows that were left out."""
        return self.risks.faults


def read(source: str | Path | None, changes: Mapping[str, Any], context: Context) -> Fleet:
    """The fleet in a table, a GeoJSON file or a folder; with no `source`, the published sites."""
    if changes:
        raise InputError("--set: not yet for a fleet")
    return load_fleet(source, context.knowledge)


def calculate(fleet: Fleet, context: Context, climate: Path | None, base_map: Path | None) -> MappedFleet:
    """The risk of every site, under the user's own `climate` if one is given."""
    shipped = context.knowledge
    knowledge = WithClimate(shipped, load_climate(Path(climate), shipped)) if climate else shipped
    country = load_base_map(Path(base_map or shipped.path("base_map/map.geojson")))
    criteria = Criteria(knowledge, load_direct_strike(context.rules))
    risks = study(
        fleet, criteria, country.bounds, lambda done, total: context.progress(f"{done} of {total} layouts")
    )
    return MappedFleet(risks, country)


def data(fleet: MappedFleet) -> dict[str, Any]:
    """The JSON keys of `map`."""
    return fleet_data(fleet.risks.sites, fleet.faults, notes(fleet.risks))


def page(fleet: MappedFleet) -> Page:
    """The ranking."""
    return fleet_page(fleet.risks) if fleet.risks.sites else Page("", [])


def plot(fleet: MappedFleet) -> "Figure":
    """The printed map."""
    from fuzzyrisk.studies.fleet.view.printed import map_figure

    if not fleet.risks.sites:
        raise InputError(*fleet.faults)
    return map_figure(fleet.risks, fleet.base_map)


def write_map(fleet: MappedFleet, path: Path) -> None:
    """Write the map or the table that the file's name asks for."""
    if fleet.risks.sites:
        write_file(path, map_bytes(fleet.risks, fleet.base_map, path.suffix.lower()))
