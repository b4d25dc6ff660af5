"""What `infer` prints for one case or for a table, from our engine alone or beside scikit-fuzzy."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer

from fuzzyrisk.cli.output import Output, print_message
from fuzzyrisk.core.language import figures
from fuzzyrisk.fuzzy.engine import Engine
from fuzzyrisk.fuzzy.rule_base import CrossCheck
from fuzzyrisk.io.files import check_output
from fuzzyrisk.io.json_text import json_text
from fuzzyrisk.report.page import Page, Table, printable
from fuzzyrisk.report.rules import answers_data, answers_notes, inference_data, inference_page

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WHY_THEY_DIFFER = (
    "The difference is scikit-fuzzy minus fuzzyrisk. Unless the resolution is `exact`, a small one is normal: "
    "fuzzyrisk sums over the points of the output's range, as MATLAB does, and scikit-fuzzy integrates between them."
)


def infer_case(engine: Engine, given: dict[str, float], output: Output, compare: bool) -> None:
    """Deliver the answer for one case. With `compare` it is scikit-fuzzy's, and ours is shown beside it."""
    case = engine.explain(given)
    checks = engine.base.cross_check(given) if compare else {}
    if checks:
        case = replace(case, outputs={name: float(check.scikit_fuzzy) for name, check in checks.items()})

    def draw() -> "Figure":
        from fuzzyrisk.report.rules_figures import rules_figure

        return rules_figure(engine, given)

    def page() -> Page:
        page = inference_page(engine.base, case, draw)
        if not checks:
            return page
        rows = [_row(name, check, *case.ranges[name]) for name, check in checks.items()]
        columns = ("Output", "scikit-fuzzy", "fuzzyrisk", "Difference", "% of the range")
        note = f"{_WHY_THEY_DIFFER} The rules' strengths and any picture come from fuzzyrisk."
        return replace(
            page, blocks=[page.blocks[0], Table("Both engines", columns, rows, note), *page.blocks[1:]]
        )

    output.deliver(lambda: inference_data(engine.base, case) | _checks_data(checks), page, draw)


def infer_rows(
    engine: Engine, table: Path, fixed: dict[str, float], target: Path | None, as_json: bool, compare: bool
) -> None:
    """Print or write a table of cases with its answers. With `compare`, each output gets three columns."""
    from fuzzyrisk.io.rules_table import infer_table
    from fuzzyrisk.io.tables.reading import TABLE_SUFFIXES, table_bytes, write_table

    if target:
        check_output(target, *TABLE_SUFFIXES)
    answers = shown = infer_table(engine, table, fixed)
    notes = answers_notes(engine.base, answers)
    checks = engine.base.cross_check(answers.inputs) if compare else {}
    if checks:
        answers = replace(answers, outputs={name: check.scikit_fuzzy for name, check in checks.items()})
        columns = {
            f"{name} ({key})": x for name, check in checks.items() for key, x in _answers(check).items()
        }
        shown = replace(answers, outputs=columns)
        for name, check in checks.items():
            largest = figures(abs(check.difference).max(initial=0))
            notes.append(f"The two engines differ in {name} by at most {largest}.")
        notes.append(_WHY_THEY_DIFFER)
    if target:
        write_table(target, shown.headings(), shown.rows(), notes)
    for note in notes:
        print_message(f"note: {note}")
    if as_json:
        typer.echo(json_text(answers_data(engine.base, answers) | _checks_data(checks)))
    elif not target:
        text = table_bytes(".csv", shown.headings(), shown.rows()).decode("utf-8-sig")
        typer.echo("\n".join(map(printable, text.removesuffix("\r\n").split("\r\n"))))


def _answers(check: CrossCheck) -> dict[str, Any]:
    return {"scikit-fuzzy": check.scikit_fuzzy, "fuzzyrisk": check.fuzzyrisk, "difference": check.difference}


def _checks_data(checks: Mapping[str, CrossCheck]) -> dict[str, Any]:
    comparison = {name: _answers(check) for name, check in checks.items()}
    return {"engine": "scikit-fuzzy", "comparison": comparison} if checks else {}


def _row(name: str, check: CrossCheck, low: float, high: float) -> tuple[str, ...]:
    theirs, ours, difference = map(float, _answers(check).values())
    per_cent = 100 * difference / (high - low) if high > low else 0
    return name, figures(theirs, 4), figures(ours, 4), figures(difference, 2), figures(per_cent, 2)
