"""`wind`."""

from typing import Annotated

import typer

from fuzzyrisk.cli import options


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.PLANT)(wind)


def wind(
    file: Annotated[str, typer.Argument(metavar="FARM", help="A file, or the name of a shipped example.")],
    as_json: options.Json = False,
    check: options.Check = False,
    report: options.Report = None,
    plot: options.Plot = None,
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Find a wind farm's risks, costs and energy not delivered."""
    from fuzzyrisk.cli.output import Output
    from fuzzyrisk.io.documents import load_document
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.studies.wind.files import load_side_files
    from fuzzyrisk.studies.wind.model import WindFarm
    from fuzzyrisk.studies.wind.study import study
    from fuzzyrisk.studies.wind.view.data import wind_data
    from fuzzyrisk.studies.wind.view.page import wind_page, wind_picture

    knowledge = load_knowledge(knowledge_base)
    farm = load_document(file, WindFarm, knowledge)
    side_files = load_side_files(farm, knowledge, rules)
    output = Output(as_json, report, plot, check)
    result = study(farm, knowledge, *side_files)
    output.deliver(
        lambda: wind_data(result), lambda: wind_page(result), lambda: wind_picture(result), result.tolerable
    )
