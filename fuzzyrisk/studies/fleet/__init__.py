"""Many sites at once, and the climate that they stand in."""

from pathlib import Path

from fuzzyrisk.studies.study import FLEET, Flag, Study

STUDY = Study(
    package=__name__,
    kind="fleet",
    title="a list of substations",
    command="map",
    summary="Map and rank the lightning risk of many substations.",
    reader="run:read",
    suffixes=(".csv", ".tsv", ".xlsx", ".geojson", ".json", "/"),
    calculate="run:calculate",
    data="run:data",
    json_text="files.writing:json_pieces",
    page="run:page",
    plot="run:plot",
    flags=(
        Flag(
            "output",
            Path,
            "Write .html, .png, .svg, .pdf, .geojson, .csv or .xlsx; repeatable.",
            "FILE",
            repeats=True,
            short="-o",
            writer="run:write_map",
            suffixes=(".html", ".png", ".svg", ".pdf", ".geojson", ".csv", ".xlsx"),
        ),
        Flag("climate", Path, "Your own stations or flash densities, in place of ours.", "TABLE"),
        Flag("base_map", Path, "Another country to draw on.", "FILE.geojson"),
    ),
    group=FLEET,
    argument="[FLEET]",
    argument_help="A CSV, XLSX or GeoJSON file, or a folder of site files. By default, the five published sites.",
    takes_rules=True,
)
