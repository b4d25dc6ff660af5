"""`line`."""

from typing import Annotated

import typer

from fuzzyrisk.cli import options

Sweeps = Annotated[
    list[str] | None,
    typer.Option(
        "--sweep",
        metavar="WHAT[=A,B,...]",
        help="Repeat over footing_ohm, height or shielding_angle. May be given for each.",
    ),
]


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.PLANT)(line)


def line(
    file: options.File,
    quick: Annotated[
        bool, typer.Option("--quick", help="Only the quick estimates: no travelling waves.")
    ] = False,
    sweep: Sweeps = None,
    monte_carlo: Annotated[
        bool, typer.Option("--monte-carlo", help="Check the integrals by random flashes.")
    ] = False,
    seed: Annotated[int, typer.Option("--seed", min=0, help="For --monte-carlo.")] = 0,
    as_json: options.Json = False,
    check: options.Check = False,
    report: options.Report = None,
    plot: options.Plot = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Lightning outages of an overhead line, per 100 km a year."""
    from fuzzyrisk.cli.output import Output
    from fuzzyrisk.core.errors import InputError
    from fuzzyrisk.io.documents import load_document
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.report.terminal import progress
    from fuzzyrisk.studies.line import sampling
    from fuzzyrisk.studies.line.model import Line
    from fuzzyrisk.studies.line.study import study
    from fuzzyrisk.studies.line.sweep import Sweep, variants
    from fuzzyrisk.studies.line.view.page import line_data, line_figure, line_page

    knowledge = load_knowledge(knowledge_base)
    document = load_document(file, Line, knowledge)
    if quick and (check or monte_carlo):
        raise InputError("--check and --monte-carlo need the travelling waves; leave out --quick")
    if check and document.tolerable_outages is None:
        raise InputError("--check needs `tolerable_outages` in the file")
    asked: dict[str, list[float]] = {}
    for name, has_values, values in (text.partition("=") for text in sweep or ()):
        asked.setdefault(name.strip(), []).extend(listed_numbers("--sweep", values) if has_values else [])
    planned = {name: variants(document, knowledge, name, values) for name, values in asked.items()}
    output = Output(as_json, report, plot, check)
    with progress("Travelling waves") as show:
        result, sweeps = study(document, knowledge, quick), []
        for name, lines in planned.items():
            results = []
            for value, variant in lines.items():
                show(f"{name} {value:g}")
                results.append(study(variant, knowledge, quick))
            sweeps.append(Sweep(name, list(lines), results))
        show("random flashes")
        sampled = sampling.monte_carlo(result, seed) if monte_carlo else None
    output.deliver(
        lambda: line_data(result, sweeps, sampled),
        lambda: line_page(result, sweeps, sampled),
        lambda: line_figure(result, sweeps),
        passed=bool(result.tolerable),
    )


def listed_numbers(flag: str, text: str) -> list[float]:
    from fuzzyrisk.core.errors import InputError
    from fuzzyrisk.core.model import as_number

    try:
        return [as_number(word) for word in text.split(",")]
    except ValueError as error:
        raise InputError(f"{flag}: {error}") from None
