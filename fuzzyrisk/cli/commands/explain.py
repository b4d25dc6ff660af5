"""`explain`."""

from typing import Annotated

import typer

from fuzzyrisk.cli import options


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.WHAT_IF)(explain)


def explain(
    file: options.File,
    symbol: Annotated[
        str | None,
        typer.Argument(metavar="[SYMBOL]", help="By default R_D for a site, and every step for other files."),
    ] = None,
    settings: options.Set = None,
    strikes: Annotated[bool, typer.Option("--strikes", help="Include a site's strike rates.")] = False,
    as_json: options.Json = False,
    report: options.Report = None,
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Show how a result came about, and which inputs move it most."""
    from fuzzyrisk.cli.output import Output
    from fuzzyrisk.core.errors import Fault, InputError
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.io.settings import parse_settings
    from fuzzyrisk.report.explanation import chain_blocks, chain_json, chain_to
    from fuzzyrisk.report.page import Page
    from fuzzyrisk.report.terminal import progress
    from fuzzyrisk.studies.running import read_subject, study_of
    from fuzzyrisk.studies.study import Context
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
            site, symbol = (
                assess_site(document, load_criteria(knowledge_base, rules), strikes),
                symbol or "R_D",
            )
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
