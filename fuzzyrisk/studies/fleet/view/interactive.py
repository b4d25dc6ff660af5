"""The map as one HTML file that works offline."""

import json
from collections.abc import Iterable
from typing import Any

import numpy as np
from jinja2 import PackageLoader
from markupsafe import Markup

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.language import say
from fuzzyrisk.core.version import __version__
from fuzzyrisk.report.html import TEMPLATES
from fuzzyrisk.report.page import printable
from fuzzyrisk.studies.fleet.model import INPUT_KEYS, METHOD_KEYS, MappedSite, site_key
from fuzzyrisk.studies.fleet.study import FleetRisk
from fuzzyrisk.studies.fleet.view import scene, words

_TEMPLATES = TEMPLATES.overlay(loader=PackageLoader("fuzzyrisk.studies.fleet.view"))
_INPUT_TITLES = {
    "voltage_kv": say("Voltage, kV"),
    "thunder_days": say("Thunder days a year"),
    "flash_density": say("Flashes per km² a year"),
    "length": say("Length, m"),
    "width": say("Width, m"),
    "height": say("Height, m"),
    "collection_area_m2": say("Collection area, m²"),
    "block_transformer": say("Block transformer"),
    "protection_level": say("Protection level"),
    "surroundings": say("Surroundings"),
    "environment": say("Environment"),
    "fire_provisions": say("Fire provisions"),
    "fire_risk": say("Risk of fire"),
    "tolerable_risk": say("Limit, a year"),
}


def map_html(result: FleetRisk) -> str:
    """The whole page, with the data, the base map, the style and the scripts inside it."""
    ranked, base = result.ranked(), result.base_map
    points = scene.site_points(ranked)
    frame = scene.frame_around(base, points)
    bands = scene.field_bands(result.field, base)
    stations = np.column_stack([result.field.longitude, result.field.latitude])
    data = {
        "size": frame.size_km,
        "steps": words.RATIO_STEPS,
        "colours": words.COLOURS,
        "clashClass": words.CLASH_CLASS,
        "inputs": [(key, site_key(key), _INPUT_TITLES[key]) for key in INPUT_KEYS if key in _INPUT_TITLES],
        "methodKeys": sorted(METHOD_KEYS),
        "places": [
            (layer, shape.name, *_on_screen(frame, shape.points[:1])[0])
            for layer in ("city", "label")
            for shape in base.layers[layer][:200]
        ],
        "stations": _on_screen(frame, stations) if len(stations) <= scene.MAX_STATIONS_SHOWN else [],
        "sites": _columns(ranked, _on_screen(frame, points)),
    }
    return _TEMPLATES.get_template("map.html").render(
        title=printable(result.fleet.title),
        headline=words.headline(result),
        notes=[*map(printable, words.notes(result)), printable(base.credit)],
        faults=[printable(str(fault)) for fault in result.faults[:200]],
        version=__version__,
        scene=scene,
        classes=list(zip(words.RATIO_COLOURS, words.RATIO_LABELS, strict=True)),
        clash=any(site.crisp.clash for site in ranked)
        and (words.COLOURS[words.CLASH_CLASS], words.CLASH_LABEL),
        field_title=words.field_title(result),
        bands=[(band, _path(frame, band.rings)) for band in bands],
        paths={name: _path(frame, (s.points for s in layer)) for name, layer in base.layers.items()},
        # "<" is escaped, so that no name can end the script that holds it.
        data=Markup(json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")),
    )


def _columns(sites: list[MappedSite], places: list[list[float]]) -> dict[str, Any]:
    """One list for each property, in order of rank."""
    columns: dict[str, Iterable[Any]] = {
        "name": (printable(site.entry.name) for site in sites),
        "x": (x for x, _ in places),
        "y": (y for _, y in places),
        "latitude": (round(site.entry.latitude, 5) for site in sites),
        "longitude": (round(site.entry.longitude, 5) for site in sites),
        "built": (site.r_d for site in sites),
        "shielded": (site.r_d_shielded for site in sites),
        "unshielded": (site.r_d_unshielded for site in sites),
        "rMin": (site.crisp.r_d_min for site in sites),
        "rMax": (site.crisp.r_d_max for site in sites),
        "needed": (site.coverage_needed for site in sites),
        "action": map(words.action, sites),
        "clash": (site.crisp.clash and printable(site.crisp.clash) for site in sites),
        "covered": (site.fully_covered for site in sites),
        "station": (site.station for site in sites),
        "stationKm": (site.station_km for site in sites),
        "assumed": (site.crisp.assumed for site in sites),
        **{key: [site.crisp.inputs.get(key) for site in sites] for key in INPUT_KEYS},
    }
    return {name: _packed(list(values)) for name, values in columns.items()}


def _packed(values: list[Any]) -> Any:
    """A column with few different values, as those values and their numbers."""
    numbers = {value: number for number, value in enumerate(dict.fromkeys(values))}
    if 4 * len(numbers) > len(values):
        return values
    return {"values": list(numbers), "numbers": [numbers[value] for value in values]}


def _on_screen(frame: scene.Frame, points: Floats) -> list[list[float]]:
    """Kilometres from the north-west corner."""
    x, y = frame.project(points).T
    places: list[list[float]] = np.column_stack([x, frame.size_km[1] - y]).round(3).tolist()
    return places


def _path(frame: scene.Frame, lines: Iterable[Floats]) -> str:
    return "".join("M" + " ".join(f"{x:.2f} {y:.2f}" for x, y in _on_screen(frame, line)) for line in lines)
