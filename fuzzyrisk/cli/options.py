"""The flags that all commands share."""

from pathlib import Path
from typing import Annotated

import typer

from fuzzyrisk.studies.study import FLEET, PLANT, SUBSTATION

# Groups of `fuzzyrisk --help`, in the order shown.
WHAT_IF = "Ask what if, and why"
RULES = "Fuzzy rule bases"
FILES = "Files"
GROUPS = (SUBSTATION, WHAT_IF, FLEET, PLANT, RULES, FILES)

File = Annotated[str, typer.Argument(metavar="FILE", help="A file, or the name of a shipped example.")]
SiteFile = Annotated[
    str, typer.Argument(metavar="SITE", help="A site file, or the name of a shipped example.")
]
Json = Annotated[
    bool, typer.Option("--json", help="Print the result as JSON, and nothing else, on standard output.")
]
Check = Annotated[bool, typer.Option("--check", help="Exit with status 1 if the result is not acceptable.")]
Report = Annotated[
    Path | None, typer.Option("--report", metavar="FILE.html", help="Write an HTML report that prints on A4.")
]
Plot = Annotated[
    Path | None, typer.Option("--plot", metavar="FILE", help="Write a picture: .png, .svg or .pdf.")
]
Knowledge = Annotated[
    Path | None,
    typer.Option(
        "--knowledge-base",
        metavar="FOLDER",
        help="A folder of your own tables, which take precedence over the shipped ones.",
    ),
]
Rules = Annotated[
    Path | None,
    typer.Option("--rules", metavar="PATH", help="Your own rule base, or a folder of rule files."),
]
Language = Annotated[
    str, typer.Option("--lang", metavar="en|sr", help="The language of the report and the plot.")
]
Set = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="Change a key of the file for this run."),
]
