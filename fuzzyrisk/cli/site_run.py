"""One run of `design`, `assess` or `compare`, from the file to the output."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer

from fuzzyrisk.cli.output import Output
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.core.language import translate
from fuzzyrisk.core.model import M, validate
from fuzzyrisk.io.files import check_output
from fuzzyrisk.io.language import LANGUAGES, load_catalogue
from fuzzyrisk.io.settings import parse_settings
from fuzzyrisk.report.terminal import progress
from fuzzyrisk.studies.substation.advice.advising import advise
from fuzzyrisk.studies.substation.advice.files import load_advice_rules
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.comparison import compare_models
from fuzzyrisk.studies.substation.criteria import load_criteria
from fuzzyrisk.studies.substation.design.counts import standing_counts
from fuzzyrisk.studies.substation.design.result import Design, DesignOptions
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.edits import with_values
from fuzzyrisk.studies.substation.files import load_site, save_site
from fuzzyrisk.studies.substation.view.advice import advice_blocks
from fuzzyrisk.studies.substation.view.assessment import assessment_page
from fuzzyrisk.studies.substation.view.comparison import comparison_page
from fuzzyrisk.studies.substation.view.data import advised_json, comparison_json
from fuzzyrisk.studies.substation.view.design import design_page

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def flags_as(model: type[M], **flags: Any) -> M:
    """Flags checked as a model, with faults named by their flag."""
    try:
        return validate(model, flags)
    except InputError as error:
        raise InputError(
            *(f"--{str(f.path[0]).replace('_', '-')}: {f.message}" for f in error.faults)
        ) from None


class SiteRun:
    def __init__(
        self,
        source: str,
        settings: list[str] | None,
        knowledge_base: Path | None,
        rules: Path | None,
        language: str = "en",
    ) -> None:
        self.criteria, self.rules = load_criteria(knowledge_base, rules), rules
        self.site = load_site(source, self.criteria.knowledge)
        if settings:
            self.site = with_values(self.site, parse_settings(settings), self.criteria.knowledge)
            self.site.warn_of_unlikely()
        self.language, self.catalogue = language, load_catalogue(language, self.criteria.knowledge)
        self.tr = partial(translate, catalogue=self.catalogue)

    def output(self, as_json: bool, report: Path | None, plot: Path | None, check: bool) -> Output:
        return Output(as_json, report, plot, check, LANGUAGES[self.language], self.catalogue)

    def assess(self, strikes: bool, output: Output, drawing: Path | None) -> None:
        advice_rules = load_advice_rules(self.rules)
        self._check_drawing(drawing)
        with progress("Assessing") as show:
            assessment = assess_site(self.site, self.criteria, strikes)
            counts = standing_counts(assessment, show) if output.report else ()
            show("trying remedies")
            advice = advise(assessment, advice_rules)
        _draw(assessment, drawing)
        output.deliver(
            lambda: advised_json(assessment, advice),
            lambda: assessment_page(assessment, advice_blocks(advice), self.tr, counts),
            lambda: self._figure(assessment),
            assessment.acceptable,
        )

    def design(
        self,
        wishes: DesignOptions,
        strikes: bool,
        output: Output,
        finished: Path | None,
        drawing: Path | None,
    ) -> None:
        advice_rules = load_advice_rules(self.rules)
        self._check_drawing(drawing)
        if finished:
            check_output(finished, ".yaml", ".yml")
        with progress("Designing") as show:
            design = design_site(self.site, self.criteria, wishes, show, strikes)
            show("trying remedies")
            advice = advise(design.assessment, advice_rules, design)
        if finished and design.found:
            save_site(design.assessment.site, finished)
        elif finished:
            typer.echo(f"warning: there is no design, so {finished} was not written", err=True)
        _draw(design.assessment, drawing, design.choice.names)
        output.deliver(
            lambda: advised_json(design, advice),
            lambda: design_page(design, advice_blocks(advice), self.tr),
            lambda: self._figure(design.assessment, design),
            design.found,
        )

    def compare(self, output: Output) -> None:
        with progress("Comparing") as show:
            results = compare_models(self.site, self.criteria, show)
        passed = all(result.assessment.acceptable for result in results if result.assessment)
        output.deliver(
            lambda: comparison_json(results), lambda: comparison_page(self.site, results), passed=passed
        )

    def _figure(self, assessment: Assessment, design: Design | None = None) -> "Figure":
        from fuzzyrisk.studies.substation.view.figures import overview_figure

        return overview_figure(assessment, design, self.tr)

    def _check_drawing(self, path: Path | None) -> None:
        if path:
            from fuzzyrisk.studies.substation.cad.export import contour_heights

            check_output(path, ".dxf")
            contour_heights(self.site)


def _draw(assessment: Assessment, path: Path | None, added: tuple[str, ...] = ()) -> None:
    if path:
        from fuzzyrisk.studies.substation.cad.export import write_drawing

        write_drawing(assessment, path, added=added)
