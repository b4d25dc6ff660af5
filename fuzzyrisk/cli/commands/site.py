"""`design`, `assess` and `compare`."""

from pathlib import Path
from typing import Annotated

import typer

from fuzzyrisk.cli import options

Strikes = Annotated[bool, typer.Option("--strikes", help="Also compute what gets through: strikes a year.")]
Drawing = Annotated[
    Path | None, typer.Option("--dxf", metavar="FILE.dxf", help="Write the layout and its zone for CAD.")
]
Language = Annotated[
    str, typer.Option("--lang", metavar="en|sr", help="The language of the report and the plot.")
]


def register(app: typer.Typer) -> None:
    for command in (design, assess, compare):
        app.command(rich_help_panel=options.MAIN)(command)


def design(
    source: options.SiteFile,
    finished: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write the finished site.")
    ] = None,
    only: Annotated[
        str | None, typer.Option(metavar="wires|rods", help="Add one kind of element only.")
    ] = None,
    no_wire_above: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Keep wires off this equipment; * is any text.")
    ] = None,
    spare: Annotated[
        int,
        typer.Option(
            metavar="1", help="Stay fully covered after any one element is lost.", show_default=False
        ),
    ] = 0,
    min_years: Annotated[
        float | None, typer.Option(metavar="N", help="At least N years between damaging strikes.")
    ] = None,
    lower: Annotated[
        bool, typer.Option("--lower", help="Then lower the heights as far as coverage allows.")
    ] = False,
    alternatives: Annotated[
        int, typer.Option(metavar="N", help="Also list the N next cheapest designs.", show_default=False)
    ] = 0,
    time_limit: Annotated[
        float, typer.Option(metavar="SECONDS", help="Then give the best found, with its gap.")
    ] = 90,
    settings: options.Set = None,
    strikes: Strikes = False,
    as_json: options.Json = False,
    check: options.Check = False,
    plot: options.Plot = None,
    report: options.Report = None,
    dxf: Drawing = None,
    language: Language = "en",
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Find the cheapest wires and rods that give full coverage and a tolerable risk."""
    from fuzzyrisk.cli.site_run import SiteRun, flags_as
    from fuzzyrisk.studies.substation.design.result import DesignOptions

    wishes = flags_as(
        DesignOptions,
        only=only,
        no_wire_above=no_wire_above or (),
        spare=spare,
        min_years=min_years,
        lower=lower,
        alternatives=alternatives,
        time_limit=time_limit,
    )
    run = SiteRun(source, settings, knowledge_base, rules, language)
    run.design(wishes, strikes, run.output(as_json, report, plot, check), finished, dxf)


def assess(
    source: options.SiteFile,
    settings: options.Set = None,
    strikes: Strikes = False,
    as_json: options.Json = False,
    check: options.Check = False,
    plot: options.Plot = None,
    report: options.Report = None,
    dxf: Drawing = None,
    language: Language = "en",
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Say whether a substation is protected as it stands."""
    from fuzzyrisk.cli.site_run import SiteRun

    run = SiteRun(source, settings, knowledge_base, rules, language)
    run.assess(strikes, run.output(as_json, report, plot, check), dxf)


def compare(
    source: options.SiteFile,
    settings: options.Set = None,
    as_json: options.Json = False,
    check: options.Check = False,
    report: options.Report = None,
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Show a substation under every model of the protected zone."""
    from fuzzyrisk.cli.site_run import SiteRun

    run = SiteRun(source, settings, knowledge_base, rules)
    run.compare(run.output(as_json, report, None, check))
