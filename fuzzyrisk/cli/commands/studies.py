"""A command for each study of the registry, with its own flags and those that all share."""

import sys
from inspect import Parameter, Signature
from pathlib import Path
from typing import Annotated, Any

import typer

from fuzzyrisk.cli import options
from fuzzyrisk.cli.output import finish_outputs
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.studies.registry import STUDIES
from fuzzyrisk.studies.study import Context, Flag, Study


def register(app: typer.Typer) -> None:
    """Add every study to the command line."""
    for study in STUDIES.values():

        def command(study: Study = study, **arguments: Any) -> None:
            _run(study, **arguments)

        vars(command)["__signature__"] = Signature(_parameters(study))
        command.__annotations__ = {}
        app.command(study.command, help=study.summary, rich_help_panel=study.group)(command)


def _parameters(study: Study) -> list[Parameter]:
    """typer reads a command's arguments from a signature."""
    is_optional = study.argument.startswith("[")
    source = Annotated[str | None, typer.Argument(metavar=study.argument, help=study.argument_help)]
    listed = [
        ("source", source, None if is_optional else Parameter.empty),
        *((flag.name, _annotation(flag), flag.default) for flag in study.flags),
        ("settings", options.Set, None),
        ("as_json", options.Json, False),
        ("check", options.Check, False),
        ("report", options.Report, None),
        ("plot", options.Plot, None),
        *([("language", options.Language, "en")] if study.is_translated else []),
        *([("rules", options.Rules, None)] if study.takes_rules else []),
        ("knowledge_base", options.Knowledge, None),
    ]
    return [
        Parameter(name, Parameter.KEYWORD_ONLY, annotation=kind, default=value)
        for name, kind, value in listed
    ]


def _annotation(flag: Flag) -> Any:
    spellings = filter(None, (flag.short, flag.spelling))
    option = typer.Option(
        *spellings, metavar=flag.metavar or None, help=flag.help, show_default=bool(flag.default)
    )
    kind: Any = flag.kind
    return Annotated[(list[kind] if flag.repeats else kind) | None, option]


def _run(
    study: Study,
    source: str | None,
    settings: list[str] | None,
    as_json: bool,
    check: bool,
    knowledge_base: Path | None,
    rules: Path | None = None,
    language: str = "en",
    **flags: Any,
) -> None:
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.io.settings import parse_settings
    from fuzzyrisk.report.terminal import print_page, progress
    from fuzzyrisk.studies.running import run_study

    with progress(study.command) as show:
        context = Context(load_knowledge(knowledge_base), rules, language, show, check)
        outcome = run_study(study, source, context, parse_settings(settings or ()), **flags)
    if as_json:
        sys.stdout.writelines(outcome.json_pieces())
    else:
        print_page(outcome.page())
    if outcome.bad_rows:
        finish_outputs()  # the good rows are written all the same
        raise InputError(*outcome.bad_rows)
    if check and not outcome.result.acceptable:
        raise typer.Exit(1)
