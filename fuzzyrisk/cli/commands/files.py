"""`examples` and `schema`."""

from typing import Annotated

import typer

from fuzzyrisk.cli import options


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.FILES)(examples)
    app.command(rich_help_panel=options.FILES)(schema)


def examples(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="The one to print.")] = None,
) -> None:
    """List the shipped examples, or print one to start from."""
    from fuzzyrisk.cli.examples import examples_page
    from fuzzyrisk.core.errors import InputError, unknown
    from fuzzyrisk.io import kinds
    from fuzzyrisk.report.terminal import print_page

    shipped = kinds.examples()
    if name is None:
        print_page(examples_page(shipped))
    elif name in shipped:
        typer.echo(shipped[name].read_bytes(), nl=False)
    else:
        raise InputError(unknown("example", name, shipped))


def schema(
    kind: Annotated[str, typer.Argument(metavar="KIND", help="A kind of file, such as site.")],
) -> None:
    """Print the JSON Schema of a kind of file."""
    from fuzzyrisk.core.errors import InputError, unknown
    from fuzzyrisk.io.json_text import json_text
    from fuzzyrisk.io.kinds import KINDS

    if kind in KINDS:
        described = KINDS[kind].load_model().model_json_schema()
    elif kind == "fleet":
        from fuzzyrisk.studies.fleet.files.schema import fleet_schema

        described = fleet_schema()
    else:
        raise InputError(unknown("kind", kind, [*KINDS, "fleet"]))
    typer.echo(json_text({"$schema": "https://json-schema.org/draft/2020-12/schema", **described}))
