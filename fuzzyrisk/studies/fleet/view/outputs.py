"""What `map` hands over besides its page: the JSON keys, and the files of `-o`."""

from pathlib import Path
from typing import Any

from fuzzyrisk.core.errors import dotted
from fuzzyrisk.io.files import check_output, note_input, protecting_inputs, write_file
from fuzzyrisk.io.tables.reading import TABLE_SUFFIXES, table_bytes
from fuzzyrisk.studies.fleet.files.writing import KEYS, geojson_bytes, site_record, table_row
from fuzzyrisk.studies.fleet.study import FleetRisk
from fuzzyrisk.studies.fleet.view.words import notes


def fleet_data(result: FleetRisk) -> dict[str, Any]:
    """The JSON keys of `map`. `sites` and `errors` are iterators, since they can be very long."""
    errors = (
        {"file": fault.file, "row": fault.line, "key": dotted(fault.path) or None, "message": fault.message}
        for fault in result.faults
    )
    sites = map(site_record, result.sites)
    return {"sites": sites, "errors": errors, "notes": notes(result), "assumed": result.assumed}


def write_map(result: FleetRisk, path: Path) -> None:
    """Write the map or the table that the file's suffix asks for, unless no site could be read."""
    with protecting_inputs():  # a table can be both input and output, so a call from Python is checked too
        for file in result.fleet.files:
            note_input(file)
        check_output(path)
    if result.sites:
        write_file(path, _content(result, path.suffix.lower()))


def _content(result: FleetRisk, suffix: str) -> bytes:
    if suffix in TABLE_SUFFIXES:
        return table_bytes(suffix, KEYS, map(table_row, result.sites), notes(result))
    if suffix == ".geojson":
        return geojson_bytes(result.sites, notes(result))
    if suffix == ".html":
        from fuzzyrisk.studies.fleet.view.interactive import map_html

        return map_html(result).encode("utf-8", "replace")
    from fuzzyrisk.report.figures import figure_bytes
    from fuzzyrisk.studies.fleet.view.printed import map_figure

    return figure_bytes(map_figure(result), suffix[1:])
