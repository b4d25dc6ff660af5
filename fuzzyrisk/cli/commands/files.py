"""`examples` and `schema`: the commands that help to write an input file."""

from pathlib import Path
from typing import Annotated

import typer

from fuzzyrisk.cli import options
from fuzzyrisk.core.errors import InputError, unknown
from fuzzyrisk.io import kinds
from fuzzyrisk.io.json_text import json_text
from fuzzyrisk.report.page import Page, Table


def register(app: typer.Typer) -> None:
    """Add both commands under the heading "Files" of `--help`."""
    app.command(rich_help_panel=options.FILES)(examples)
    app.command(rich_help_panel=options.FILES)(schema)


def examples(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="The example to print.")] = None,
) -> None:
    """List the shipped examples, or print one to start from."""
    from fuzzyrisk.report.terminal import print_page

    shipped = kinds.examples()
    if name is None:
        order = {kind: place for place, kind in enumerate(kinds.KINDS)}
        rows = [(stem, path.parent.name, _title(path)) for stem, path in shipped.items()]
        rows.sort(key=lambda row: (order.get(row[1], len(order)), row))
        note = "Run one by its name, or copy it: fuzzyrisk examples NAME > my-file.yaml"
        print_page(Page("", [Table("", ("Example", "Kind", "What it is"), rows, note)]))
    elif name in shipped:
        typer.echo(shipped[name].read_bytes(), nl=False)
    else:
        raise InputError(unknown("example", name, shipped))


def _title(example: Path) -> str:
    from fuzzyrisk.io.yaml_text import parse_yaml

    if example.suffix != ".yaml":
        return f"(an illustrative {example.suffix[1:].upper()} file)"
    return str(
        parse_yaml(example.read_text(encoding="utf-8"), example.stem).data.get("name", "(illustrative)")
    )


def schema(
    kind: Annotated[str, typer.Argument(metavar="KIND", help="A kind of file, such as site.")],
) -> None:
    """Print the JSON Schema of a kind of file."""
    if kind in kinds.KINDS:
        described = kinds.KINDS[kind].load_model().model_json_schema()
    elif kind == "fleet":
        from fuzzyrisk.studies.fleet.files.schema import fleet_schema

        described = fleet_schema()
    else:
        raise InputError(unknown("kind", kind, [*kinds.KINDS, "fleet"]))
    typer.echo(json_text({"$schema": "https://json-schema.org/draft/2020-12/schema", **described}))
