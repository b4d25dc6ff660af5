"""One run of `explain`, for any kind of study."""

from importlib import import_module
from pathlib import Path
from typing import Any

from fuzzyrisk.cli.output import Output
from fuzzyrisk.cli.site_run import SiteRun
from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.io.documents import kind_of_file, load_document
from fuzzyrisk.io.kinds import KINDS
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.report.page import Page
from fuzzyrisk.report.terminal import progress
from fuzzyrisk.studies.substation.assessment import assess_site
from fuzzyrisk.studies.substation.view import explanation

_STUDIES = {
    "wind": "risk.wind",
    "building": "risk.building",
    "line": "insulation.line",
    "surge": "insulation.surge",
    "pollution": "insulation.pollution",
    "earthing": "earthing",
}


def explain_file(
    file: str,
    symbol: str | None,
    settings: list[str] | None,
    strikes: bool,
    as_json: bool,
    report: Path | None,
    rules: Path | None,
    knowledge_base: Path | None,
) -> None:
    kind = kind_of_file(file, "site")
    if kind not in _STUDIES:
        run = SiteRun(file, settings, knowledge_base, rules)
        _explain_site(run, symbol or "R_D", strikes, Output(as_json, report))
        return
    if settings or strikes:
        raise InputError(Fault(f"describes {KINDS[kind].title}; --set and --strikes need a site", file=file))
    knowledge = load_knowledge(knowledge_base)
    document: Any = load_document(file, KINDS[kind].load_model(), knowledge)
    output = Output(as_json, report)
    with progress("Calculating"):
        chain = explanation.chain_to(symbol, _quantities(kind, document, knowledge, rules))
    blocks = explanation.chain_blocks(chain, named=symbol is not None)
    output.deliver(
        lambda: {"steps": explanation.chain_json(chain), "sensitivity": None},
        lambda: Page(document.name or file, blocks, document.origin.sha256),
    )


def _explain_site(run: SiteRun, symbol: str, strikes: bool, output: Output) -> None:
    with progress("Assessing"):
        assessment = assess_site(run.site, run.criteria, strikes)
    chain = explanation.chain_to(symbol, assessment.quantities)
    output.deliver(
        lambda: {
            "steps": explanation.chain_json(chain),
            "sensitivity": explanation.sensitivity_json(assessment) if chain[-1].symbol == "R_D" else None,
        },
        lambda: explanation.explanation_page(assessment, symbol),
    )


def _quantities(
    kind: str, document: Any, knowledge: KnowledgeBase, rules: Path | None
) -> tuple[Quantity, ...]:
    from fuzzyrisk.studies.earthing.files import load_outages
    from fuzzyrisk.studies.pollution.files import load_flashovers
    from fuzzyrisk.studies.wind.files import load_side_files

    side_files: tuple[Any, ...] = ()
    if kind == "wind":
        side_files = load_side_files(document, knowledge, rules)
    elif kind in ("pollution", "earthing"):
        side_files = ((load_flashovers if kind == "pollution" else load_outages)(document),)
    study = import_module(f"fuzzyrisk.{_STUDIES[kind]}.study").study
    return tuple(study(document, knowledge, *side_files).quantities)
