"""`advise`, `explain` and `serve`: the commands that ask what if, and why."""

from typing import Annotated

import typer

from fuzzyrisk.cli import options
from fuzzyrisk.cli.output import Output
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.report.page import Page
from fuzzyrisk.studies.study import Context


def register(app: typer.Typer) -> None:
    """Add the three commands under one heading of `--help`."""
    for command in (advise, explain, serve):
        app.command(rich_help_panel=options.WHAT_IF)(command)


def advise(
    source: Annotated[
        str | None,
        typer.Argument(
            metavar="[SITE]",
            help="A site file or an example. Without it, you are asked for the data of a new site.",
        ),
    ] = None,
    check: options.Check = False,
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Try changes to a substation one by one, and see what each does.

    Type `help` in the session for its commands. Commands that are piped in are replayed; the exit status is
    then 2 if any line was refused.
    """
    from fuzzyrisk.cli.advise.loop import run_session

    raise typer.Exit(run_session(source, knowledge_base, rules, check))


def explain(
    file: options.File,
    symbol: Annotated[
        str | None,
        typer.Argument(
            metavar="[SYMBOL]",
            help="The quantity. By default R_D for a site, and every step for other files.",
        ),
    ] = None,
    settings: options.Set = None,
    strikes: Annotated[bool, typer.Option("--strikes", help="Include a site's strike rates.")] = False,
    as_json: options.Json = False,
    report: options.Report = None,
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Show how a result came about, and which inputs move it most."""
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.io.settings import parse_settings
    from fuzzyrisk.report.explanation import chain_blocks, chain_json, chain_to
    from fuzzyrisk.report.terminal import progress
    from fuzzyrisk.studies.running import read_subject, study_of
    from fuzzyrisk.studies.substation.assessment import assess_site
    from fuzzyrisk.studies.substation.criteria import load_criteria
    from fuzzyrisk.studies.substation.view.explanation import explanation_page, sensitivity_json

    study, context = study_of(file), Context(load_knowledge(knowledge_base), rules)
    if not study.model or (strikes and study.kind != "site"):
        needs = "--strikes needs a site" if study.model else "explain one site's file, or use `fuzzyrisk map`"
        raise InputError(Fault(f"describes {study.title}; {needs}", file=file))
    document = read_subject(study, file, context, parse_settings(settings or ()))
    output, site = Output(as_json, report), None
    with progress("Calculating"):
        if study.kind == "site":  # with no advice, whose remedies would take longer than the rest
            site = assess_site(document, load_criteria(knowledge_base, rules), strikes)
            symbol = symbol or "R_D"
        defaults = {flag.name: flag.default for flag in study.flags if not flag.writer}
        chain = chain_to(
            symbol, (site or study.part(study.calculate)(document, context, **defaults)).quantities
        )

    def page() -> Page:
        if site and symbol:
            return explanation_page(site, symbol)
        return Page(
            document.name or file, chain_blocks(chain, named=symbol is not None), document.origin.sha256
        )

    is_direct_risk = chain[-1].symbol == "R_D"
    output.deliver(
        lambda: {
            "steps": chain_json(chain),
            "sensitivity": sensitivity_json(site) if site and is_direct_risk else None,
        },
        page,
    )


def serve(
    source: Annotated[
        str | None,
        typer.Argument(metavar="[SITE]", help="A site file or an example. The page can open others."),
    ] = None,
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, metavar="N", help="The port: 8765 by default, or 0 for any free one."),
    ] = None,
    browser: Annotated[bool, typer.Option("--open/--no-open", help="Open the page in a browser.")] = True,
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Try changes to a substation in a browser, on this computer only."""
    import threading
    import webbrowser

    from fuzzyrisk.studies.substation.advice.files import load_advice_rules
    from fuzzyrisk.studies.substation.criteria import load_criteria
    from fuzzyrisk.studies.substation.files import load_site
    from fuzzyrisk.web import server
    from fuzzyrisk.web.workbench import Workbench

    def announce(address: str) -> None:
        typer.echo(f"Serving on {address} until Ctrl-C.")
        if browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    criteria = load_criteria(knowledge_base, rules)
    site = load_site(source, criteria.knowledge) if source else None
    server.serve(Workbench(site, criteria, load_advice_rules(rules)), port, announce)
