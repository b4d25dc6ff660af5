"""`assess`, `design` and `compare`, as the registry runs them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.errors import Fault, warn
from fuzzyrisk.core.model import flags_as
from fuzzyrisk.report.page import Page
from fuzzyrisk.studies.study import Context
from fuzzyrisk.studies.substation.advice.advising import Advice, advise
from fuzzyrisk.studies.substation.advice.files import load_advice_rules
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.comparison import ModelResult, compare_models
from fuzzyrisk.studies.substation.criteria import Criteria, load_direct_strike
from fuzzyrisk.studies.substation.design.counts import standing_counts
from fuzzyrisk.studies.substation.design.result import CountRow, Design, DesignOptions
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.files import save_site
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view import comparison
from fuzzyrisk.studies.substation.view.advice import advice_blocks
from fuzzyrisk.studies.substation.view.assessment import assessment_page
from fuzzyrisk.studies.substation.view.data import advised_json, comparison_json
from fuzzyrisk.studies.substation.view.design import design_page

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False)
class SiteResult:
    """An assessment with its advice. After `design`, it is that of the finished site."""

    context: Context
    assessment: Assessment
    advice: Sequence[Advice]
    design: Design | None = None

    @property
    def acceptable(self) -> bool:
        """Whether the site is protected, or a design was found that makes it so."""
        return self.design.found if self.design else self.assessment.acceptable

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """The steps of the assessment."""
        return self.assessment.quantities

    @cached_property
    def counts(self) -> Sequence[CountRow]:
        """The risk for each number of the elements that stand. It takes a while, and only a report shows it."""
        return standing_counts(self.assessment, self.context.progress)


@dataclass(frozen=True, eq=False)
class Comparison:
    """One site under every model of the zone."""

    site: Site
    models: Sequence[ModelResult]

    @property
    def acceptable(self) -> bool:
        """Whether the site is protected under every model that applies."""
        return all(model.assessment.acceptable for model in self.models if model.assessment)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """The steps of the assessment under the site's own model."""
        return next((m.assessment.quantities for m in self.models if m.is_own and m.assessment), ())


def criteria_of(context: Context) -> Criteria:
    """The tables and the rule base that the run was given."""
    return Criteria(context.knowledge, load_direct_strike(context.rules))


def assess(site: Site, context: Context, strikes: bool) -> SiteResult:
    """Judge the air terminals that stand, and try remedies for what fails."""
    criteria, advice_rules = criteria_of(context), load_advice_rules(context.rules)
    assessment = assess_site(site, criteria, strikes)
    context.progress("trying remedies")
    return SiteResult(context, assessment, advise(assessment, advice_rules))


def design(site: Site, context: Context, strikes: bool, **flags: Any) -> SiteResult:
    """Find the air terminals to add. The `flags` are the fields of `DesignOptions`."""
    options = flags_as(DesignOptions, **{key: value for key, value in flags.items() if value is not None})
    criteria, advice_rules = criteria_of(context), load_advice_rules(context.rules)
    found = design_site(site, criteria, options, context.progress, strikes)
    context.progress("trying remedies")
    return SiteResult(context, found.assessment, advise(found.assessment, advice_rules, found), found)


def compare(site: Site, context: Context) -> Comparison:
    """Assess the site under every model."""
    return Comparison(site, compare_models(site, criteria_of(context), context.progress))


def data(result: SiteResult) -> dict[str, Any]:
    """The JSON keys of `assess` or `design`."""
    return advised_json(result.design or result.assessment, result.advice)


def page(result: SiteResult) -> Page:
    """The page of `assess` or `design`."""
    advice, translate = advice_blocks(result.advice), result.context.translate
    if result.design:
        return design_page(result.design, advice, translate)
    return assessment_page(result.assessment, advice, translate, lambda: result.counts)


def plot(result: SiteResult) -> "Figure":
    """The verdict over the plan and the curve of the risk."""
    from fuzzyrisk.studies.substation.view.figures import overview_figure

    return overview_figure(result.assessment, result.design, result.context.translate)


def write_finished(result: SiteResult, path: Path) -> None:
    """Write the input file again, comments included, with the design's air terminals added, if one was found."""
    if result.acceptable:
        save_site(result.assessment.site, path)
    else:
        warn(Fault(f"there is no design, so {path} was not written"))


def write_dxf(result: SiteResult, path: Path) -> None:
    """Write the layout and its zone as a drawing."""
    from fuzzyrisk.studies.substation.cad.export import write_drawing

    write_drawing(result.assessment, path, added=result.design.choice.names if result.design else ())


def comparison_data(result: Comparison) -> dict[str, Any]:
    """The JSON keys of `compare`."""
    return comparison_json(result.models)


def comparison_page(result: Comparison) -> Page:
    """The page of `compare`."""
    return comparison.comparison_page(result.site, result.models)


def comparison_plot(result: Comparison) -> "Figure":
    """The least margin under each model."""
    from fuzzyrisk.studies.substation.view.figures import margins_figure

    return margins_figure(result.site, result.models)
