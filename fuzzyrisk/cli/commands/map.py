"""`map`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from fuzzyrisk.cli import options
from fuzzyrisk.cli.output import finish_outputs

if TYPE_CHECKING:
    from fuzzyrisk.studies.fleet.study import FleetRisk

FleetFile = Annotated[
    str | None,
    typer.Argument(
        metavar="[FLEET]",
        help="A CSV, XLSX or GeoJSON file, or a folder of site files. By default, the five published sites.",
    ),
]
Outputs = Annotated[
    list[Path] | None,
    typer.Option(
        "-o",
        "--output",
        metavar="FILE",
        help="Write .html, .png, .svg, .pdf, .geojson, .csv or .xlsx; repeatable.",
    ),
]
Stations = Annotated[
    Path | None,
    typer.Option(
        "--climate", metavar="TABLE", help="Your own stations or flash densities, in place of ours."
    ),
]
Country = Annotated[
    Path | None, typer.Option("--base-map", metavar="FILE.geojson", help="Another country to draw on.")
]


def register(app: typer.Typer) -> None:
    app.command("map", rich_help_panel=options.FLEET)(map_fleet)


def map_fleet(
    source: FleetFile = None,
    outputs: Outputs = None,
    climate: Stations = None,
    base_map: Country = None,
    as_json: options.Json = False,
    check: options.Check = False,
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Map and rank the lightning risk of many substations."""
    from fuzzyrisk.climate.thunder_days import WithClimate
    from fuzzyrisk.core.errors import InputError
    from fuzzyrisk.io.files import write_file
    from fuzzyrisk.io.geojson import load_base_map
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.studies.fleet.files.reading import load_fleet
    from fuzzyrisk.studies.fleet.files.tables import load_climate
    from fuzzyrisk.studies.fleet.study import study
    from fuzzyrisk.studies.fleet.view.outputs import map_bytes
    from fuzzyrisk.studies.fleet.view.progress import layout_bar
    from fuzzyrisk.studies.substation.criteria import Criteria, load_direct_strike

    _check_outputs(outputs or [])
    folders = load_knowledge(knowledge_base)
    knowledge = WithClimate(folders, load_climate(climate, folders)) if climate else folders
    criteria = Criteria(knowledge, load_direct_strike(rules))
    base = load_base_map(base_map or folders.path("base_map/map.geojson"))
    fleet = load_fleet(source, knowledge)
    _check_outputs(outputs or [])  # again, now that the inputs are known
    with layout_bar() as progress:
        result = study(fleet, criteria, base.bounds, progress)
    if result.sites:
        for path in outputs or []:
            write_file(path, map_bytes(result, base, path.suffix.lower()))
    _print(result, as_json)
    if result.faults:
        finish_outputs()  # the good rows are mapped all the same
        raise InputError(*result.faults)
    if check and (result.unread_sheets or not all(site.acceptable for site in result.sites)):
        raise typer.Exit(1)


def _check_outputs(paths: list[Path]) -> None:
    from fuzzyrisk.io.files import check_output
    from fuzzyrisk.studies.fleet.view.outputs import MAP_SUFFIXES

    for path in paths:
        check_output(path, *MAP_SUFFIXES)


def _print(result: "FleetRisk", as_json: bool) -> None:
    from fuzzyrisk.report.terminal import print_page
    from fuzzyrisk.studies.fleet.files.writing import json_lines
    from fuzzyrisk.studies.fleet.view.summary import fleet_page
    from fuzzyrisk.studies.fleet.view.words import notes

    if as_json:
        sys.stdout.writelines(json_lines(result.sites, result.faults, notes(result)))
    elif result.sites:
        print_page(fleet_page(result))
