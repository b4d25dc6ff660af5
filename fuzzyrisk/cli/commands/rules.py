"""`infer`, and `rules convert`, `rules check` and `rules plot`."""

import unicodedata
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from fuzzyrisk.cli import options
from fuzzyrisk.cli.output import Output
from fuzzyrisk.core.errors import InputError, shown
from fuzzyrisk.io.files import check_output
from fuzzyrisk.report.page import Page, Paragraph

if TYPE_CHECKING:
    from fuzzyrisk.fuzzy.engine import Engine

RulesFile = Annotated[
    str, typer.Argument(metavar="RULES", help="A YAML or .fis file, an example's name, or direct_strike.")
]
Values = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", help="The value of each input.")
]


class EngineName(StrEnum):
    """The choices of `--engine`."""

    OWN = "fuzzyrisk"
    SCIKIT_FUZZY = "scikit-fuzzy"


def register(app: typer.Typer) -> None:
    """Add `infer`, and the group `rules` with its three commands."""
    app.command(rich_help_panel=options.RULES)(infer)
    group = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
    for command in (check, convert, plot):
        group.command()(command)
    app.add_typer(
        group, name="rules", help="Check, convert or plot a rule base.", rich_help_panel=options.RULES
    )


def infer(
    rules: RulesFile,
    values: Values = None,
    table: Annotated[
        Path | None,
        typer.Option("--table", metavar="FILE", help="A CSV or XLSX file with a case in each row."),
    ] = None,
    target: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the table's answers: .csv or .xlsx."),
    ] = None,
    engine_name: Annotated[
        EngineName,
        typer.Option("--engine", help="With scikit-fuzzy, both engines run and their answers are compared."),
    ] = EngineName.OWN,
    as_json: options.Json = False,
    report: options.Report = None,
    plot: options.Plot = None,
) -> None:
    """Run a rule base on given inputs, or on a table of them."""
    from fuzzyrisk.cli.inference import infer_case, infer_rows
    from fuzzyrisk.fuzzy.engine import Engine
    from fuzzyrisk.io.rules import load_rules

    if table and (report or plot):
        raise InputError("--report and --plot show one case; leave out --table")
    if target and not table:
        raise InputError("--output writes the answers for a table; add --table FILE")
    engine = Engine(load_rules(rules))
    given = _given(engine, values, complete=table is None)
    compare = engine_name is EngineName.SCIKIT_FUZZY
    if table:
        infer_rows(engine, table, given, target, as_json, compare)
    else:
        infer_case(engine, given, Output(as_json, report, plot), compare)


def check(
    rules: RulesFile,
    as_json: options.Json = False,
    check: options.Check = False,
    report: options.Report = None,
) -> None:
    """Find gaps, unused terms, clashing rules, and a risk that falls as C rises."""
    from fuzzyrisk.io.rules import load_rules
    from fuzzyrisk.report.rules import check_data, check_page
    from fuzzyrisk.studies.substation.direct_strike import check_rules

    base = load_rules(rules)
    output = Output(as_json, report, check=check)
    findings = check_rules(base)
    sound = not any(finding.fault for finding in findings)
    output.deliver(lambda: check_data(base, findings), lambda: check_page(base, findings), passed=sound)


def convert(
    rules: RulesFile,
    target: Annotated[
        Path | None, typer.Argument(metavar="[TARGET]", help="The file to write: .yaml or .fis.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Another way to give TARGET.")
    ] = None,
    site: Annotated[
        str | None,
        typer.Option("--site", metavar="SITE", help="Fix the range of R_D at this site's R_Dmin and R_Dmax."),
    ] = None,
    fractions: Annotated[
        bool, typer.Option("--fractions", help="Make R_D's terms fractions of its range, to suit any site.")
    ] = False,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Convert between YAML and MATLAB's .fis, or export the rule base of a site."""
    from fuzzyrisk.fuzzy.engine import Engine
    from fuzzyrisk.io.rules import copy_rules, load_rules, save_rules
    from fuzzyrisk.report.rules import conversion_notes
    from fuzzyrisk.report.terminal import print_page
    from fuzzyrisk.studies.substation.direct_strike import DirectStrike

    if (target and output) or not (target := target or output):
        raise InputError("name one file to write, as TARGET or with -o")
    if site and fractions:
        raise InputError("give --site or --fractions, not both")
    base = Engine(load_rules(rules)).base
    check_output(target)
    assumed: list[Paragraph] = []
    if site:
        from fuzzyrisk.core.derivation import assumed_values
        from fuzzyrisk.io.knowledge import load_knowledge
        from fuzzyrisk.report.assumed import assumed_paragraphs
        from fuzzyrisk.studies.substation.files import load_site
        from fuzzyrisk.studies.substation.inputs import site_risk

        knowledge = load_knowledge(knowledge_base)
        risk = site_risk(load_site(site, knowledge), knowledge)
        base = DirectStrike(base).bound(float(risk.r_d_min.value), float(risk.r_d_max.value))
        assumed = assumed_paragraphs(assumed_values([risk.r_d_min, risk.r_d_max]))
    elif fractions:
        base = DirectStrike(base).for_any_bounds().rules
    if site or fractions:
        save_rules(base, target, [paragraph.text for paragraph in assumed])
    else:
        copy_rules(rules, target)
    print_page(Page("", [*conversion_notes(base, target), *assumed]))


def plot(
    rules: RulesFile,
    target: Annotated[
        Path,
        typer.Option("--output", "-o", "--plot", metavar="FILE", help="The picture: .png, .svg or .pdf."),
    ],
    values: Values = None,
    over: Annotated[
        list[str] | None,
        typer.Option(
            "--over", metavar="NAME", help="An input to vary: once for a curve, twice for a surface."
        ),
    ] = None,
) -> None:
    """Draw the sets, the rules that fire, and the curve or surface."""
    from fuzzyrisk.fuzzy.engine import Engine
    from fuzzyrisk.io.rules import load_rules
    from fuzzyrisk.report.figures import PICTURE_SUFFIXES, save_figure
    from fuzzyrisk.report.rules_figures import rules_figure

    engine = Engine(load_rules(rules))
    check_output(target, *PICTURE_SUFFIXES)
    save_figure(rules_figure(engine, _given(engine, values, complete=False), over or ()), target)


def _given(engine: "Engine", pairs: list[str] | None, complete: bool) -> dict[str, float]:
    """NAME=VALUE arguments as numbers, with all their faults at once."""

    from fuzzyrisk.core.model import as_number

    given, names, problems = {}, [], []
    for pair in pairs or ():
        name, sign, text = (part.strip() for part in unicodedata.normalize("NFC", pair).rpartition("="))
        if not sign or name in names:
            problems.append(f"{name} is given twice" if sign else f"found {shown(pair)}; expected NAME=VALUE")
            continue
        names.append(name)
        try:
            given[name] = as_number(text)
        except ValueError as error:
            problems.append(f"{name}: {error}")
    problems += [f"{name}: {p}" for name, x in given.items() if (p := engine.value_problem(name, x))]
    problems += engine.name_problems(names, complete)
    if problems:
        raise InputError(*problems)
    return given
