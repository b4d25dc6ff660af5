"""`building`."""

from typing import Annotated

import typer

from fuzzyrisk.cli import options


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.PLANT)(building)


def building(
    file: options.File,
    edition: Annotated[
        str | None,
        typer.Option("--edition", metavar="YEAR", help="2010, 2024 or both, in place of the file's."),
    ] = None,
    as_json: options.Json = False,
    check: options.Check = False,
    report: options.Report = None,
    plot: options.Plot = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Judge a building by IEC 62305-2, and find the cheapest measures."""
    from fuzzyrisk.cli.output import Output
    from fuzzyrisk.io.documents import load_document
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.studies.building.model import Building
    from fuzzyrisk.studies.building.study import study
    from fuzzyrisk.studies.building.view.data import building_data
    from fuzzyrisk.studies.building.view.page import building_page, building_picture

    knowledge = load_knowledge(knowledge_base)
    document = load_document(file, Building, knowledge)
    output = Output(as_json, report, plot, check)
    result = study(document, knowledge, edition)
    output.deliver(
        lambda: building_data(result),
        lambda: building_page(result),
        lambda: building_picture(result),
        result.tolerable,
    )
