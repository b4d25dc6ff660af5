"""A mapped fleet as the bytes of a file, by the file's extension."""

from fuzzyrisk.io.base_map import BaseMap
from fuzzyrisk.io.tables.reading import TABLE_SUFFIXES
from fuzzyrisk.studies.fleet.files.writing import fleet_table_bytes, geojson_bytes
from fuzzyrisk.studies.fleet.study import FleetRisk
from fuzzyrisk.studies.fleet.view.words import notes

MAP_SUFFIXES = (".html", ".png", ".svg", ".pdf", ".geojson", *TABLE_SUFFIXES)


def map_bytes(result: FleetRisk, base: BaseMap, suffix: str) -> bytes:
    """`suffix` is one of `MAP_SUFFIXES`."""
    if suffix in TABLE_SUFFIXES:
        return fleet_table_bytes(suffix, result.sites, notes(result))
    if suffix == ".geojson":
        return geojson_bytes(result.sites, notes(result))
    if suffix == ".html":
        from fuzzyrisk.studies.fleet.view.interactive import map_html

        return map_html(result, base).encode("utf-8", "replace")
    from fuzzyrisk.report.figures import figure_bytes
    from fuzzyrisk.studies.fleet.view.printed import map_figure

    return figure_bytes(map_figure(result, base), suffix[1:])
