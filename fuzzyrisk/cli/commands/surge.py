"""`surge`."""

from typing import Annotated

import typer

from fuzzyrisk.cli import options
from fuzzyrisk.cli.commands.line import listed_numbers


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.PLANT)(surge)


def surge(
    file: options.File,
    quick: Annotated[bool, typer.Option("--quick", help="Only the peak voltages: no verdict.")] = False,
    place: Annotated[
        bool, typer.Option("--place", help="Try every choice of the arresters and candidates.")
    ] = False,
    leads: Annotated[
        str | None, typer.Option("--leads", metavar="A,B,...", help="Try these lengths of lead, in metres.")
    ] = None,
    as_json: options.Json = False,
    check: options.Check = False,
    report: options.Report = None,
    plot: options.Plot = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Surges at a substation's entrance, and years between transformer failures."""
    from fuzzyrisk.cli.output import Output
    from fuzzyrisk.core.errors import InputError
    from fuzzyrisk.io.documents import load_document
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.report.terminal import progress
    from fuzzyrisk.studies.surge.model import Entrance
    from fuzzyrisk.studies.surge.study import study
    from fuzzyrisk.studies.surge.view.page import surge_data, surge_figure, surge_page

    knowledge = load_knowledge(knowledge_base)
    entrance = load_document(file, Entrance, knowledge)
    if check and (quick or entrance.target_years is None):
        raise InputError(
            "--check needs `target_years` in the file, and the statistics that --quick leaves out"
        )
    lengths = [] if leads is None else listed_numbers("--leads", leads)
    output = Output(as_json, report, plot, check)
    with progress("Travelling waves") as show:
        result = study(entrance, knowledge, quick, place, lengths, show)
    output.deliver(
        lambda: surge_data(result),
        lambda: surge_page(result),
        lambda: surge_figure(result),
        passed=bool(result.standing.meets_target),
    )
