"""A fleet of substations, as the registry runs it."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from fuzzyrisk.climate.thunder_days import WithClimate
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.geojson import load_base_map
from fuzzyrisk.report.page import Page
from fuzzyrisk.studies.fleet.files.reading import load_fleet
from fuzzyrisk.studies.fleet.files.tables import load_climate
from fuzzyrisk.studies.fleet.model import Fleet
from fuzzyrisk.studies.fleet.study import FleetRisk, study
from fuzzyrisk.studies.study import Context
from fuzzyrisk.studies.substation.criteria import Criteria, load_direct_strike


def read(source: object, changes: Mapping[str, Any], context: Context) -> Fleet:
    """The fleet in a table, a GeoJSON file or a folder, with the `changes` of `--set` made at every site."""
    if not isinstance(source, str | Path | None):
        raise InputError("map needs the name of a table, a GeoJSON file or a folder of site files")
    return load_fleet(source, context.knowledge, changes)


def calculate(fleet: Fleet, context: Context, climate: Path | None, base_map: Path | None) -> FleetRisk:
    """The risk of every site, under the user's own `climate` if one is given."""
    shipped = context.knowledge
    knowledge = WithClimate(shipped, load_climate(Path(climate), shipped)) if climate else shipped
    country = load_base_map(Path(base_map or shipped.path("base_map/map.geojson")))
    fleet = replace(fleet, files=(*fleet.files, *(Path(path) for path in (climate, base_map) if path)))
    criteria = Criteria(knowledge, load_direct_strike(context.rules))
    return study(fleet, criteria, country, lambda done, total: context.progress(f"{done} of {total} layouts"))


def page(result: FleetRisk) -> Page:
    """The ranking, for the terminal and the report. `--json` never loads it."""
    from fuzzyrisk.studies.fleet.view.summary import fleet_page

    return fleet_page(result)
