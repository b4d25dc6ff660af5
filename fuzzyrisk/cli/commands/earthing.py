"""`earthing`."""

import typer

from fuzzyrisk.cli import options


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.PLANT)(earthing)


def earthing(
    file: options.File,
    as_json: options.Json = False,
    check: options.Check = False,
    report: options.Report = None,
    plot: options.Plot = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Find the availability of an earthing system from its outage records."""
    from fuzzyrisk.cli.output import Output
    from fuzzyrisk.core.errors import Fault, InputError
    from fuzzyrisk.io.documents import load_document
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.io.tables.event_logs import refuse_bare_table
    from fuzzyrisk.studies.earthing.files import load_outages
    from fuzzyrisk.studies.earthing.model import EarthingSystem
    from fuzzyrisk.studies.earthing.study import study
    from fuzzyrisk.studies.earthing.view.data import earthing_data
    from fuzzyrisk.studies.earthing.view.page import earthing_page, earthing_picture

    knowledge = load_knowledge(knowledge_base)
    refuse_bare_table(file, "records", "town-earthing")
    document = load_document(file, EarthingSystem, knowledge)
    if check and document.tolerable_unavailability is None:
        raise InputError(Fault("--check needs a limit to check against", ("tolerable_unavailability",), file))
    outages = load_outages(document)
    output = Output(as_json, report, plot, check)
    result = study(document, knowledge, outages)
    output.deliver(
        lambda: earthing_data(result),
        lambda: earthing_page(result),
        lambda: earthing_picture(result),
        bool(result.tolerable),
    )
