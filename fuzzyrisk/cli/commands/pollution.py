"""`pollution`."""

import typer

from fuzzyrisk.cli import options


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.PLANT)(pollution)


def pollution(
    file: options.File,
    as_json: options.Json = False,
    check: options.Check = False,
    report: options.Report = None,
    plot: options.Plot = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Find the risk of pollution flashover, and the creepage that a target needs."""
    from fuzzyrisk.cli.output import Output
    from fuzzyrisk.io.documents import load_document
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.io.tables.event_logs import refuse_bare_table
    from fuzzyrisk.studies.pollution.files import load_flashovers
    from fuzzyrisk.studies.pollution.model import PollutionStudy
    from fuzzyrisk.studies.pollution.study import study
    from fuzzyrisk.studies.pollution.view.data import pollution_data
    from fuzzyrisk.studies.pollution.view.page import curve_picture, pollution_page

    knowledge = load_knowledge(knowledge_base)
    refuse_bare_table(file, "log", "coastal-line")
    document = load_document(file, PollutionStudy, knowledge)
    flashovers = load_flashovers(document)
    output = Output(as_json, report, plot, check)
    result = study(document, knowledge, flashovers)
    output.deliver(
        lambda: pollution_data(result),
        lambda: pollution_page(result),
        lambda: curve_picture(result),
        result.acceptable,
    )
