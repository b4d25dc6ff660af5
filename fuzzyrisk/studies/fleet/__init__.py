"""A fleet of substations: the risk of every site, a ranking of where to act first, and a map."""

from pathlib import Path

from fuzzyrisk.studies.study import FLEET, Flag, Study

_OUTPUT_SUFFIXES = (".html", ".png", ".svg", ".pdf", ".geojson", ".csv", ".xlsx")

STUDY = Study(
    package=__name__,
    kind="fleet",
    title="a list of substations",
    command="map",
    summary="Map and rank the lightning risk of many substations.",
    reader="run:read",
    suffixes=(".csv", ".tsv", ".xlsx", ".geojson", ".json", "/"),
    calculate="run:calculate",
    data="view.outputs:fleet_data",
    json_text="files.writing:json_pieces",
    page="run:page",
    plot="view.printed:map_figure",
    flags=(
        Flag(
            "output",
            Path,
            f"Write the map or the ranking as {', '.join(_OUTPUT_SUFFIXES)}. May be repeated.",
            "FILE",
            repeats=True,
            short="-o",
            writer="view.outputs:write_map",
            suffixes=_OUTPUT_SUFFIXES,
        ),
        Flag("climate", Path, "Use your own table of thunder days or flash densities.", "TABLE"),
        Flag("base_map", Path, "Draw the sites on another base map.", "FILE.geojson"),
    ),
    group=FLEET,
    argument="[FLEET]",
    argument_help="A CSV, XLSX or GeoJSON file, or a folder of site files. By default, the five published sites.",
    takes_rules=True,
)
