"""What runs in a job's process. The fork server imports this module once, so that jobs start at once."""

from functools import partial
from typing import Any

import scipy.optimize  # noqa: F401 - loaded here, not anew in every job

from fuzzyrisk.core.language import translate
from fuzzyrisk.io.language import LANGUAGES, load_catalogue
from fuzzyrisk.report.html import report_html
from fuzzyrisk.shielding.planning.search import Progress
from fuzzyrisk.studies.substation.advice.advising import advise
from fuzzyrisk.studies.substation.advice.rules import AdviceRules
from fuzzyrisk.studies.substation.assessment import assess_site
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.design.counts import standing_counts
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view.advice import advice_blocks
from fuzzyrisk.studies.substation.view.assessment import assessment_page
from fuzzyrisk.web.blocks import blocks_json
from fuzzyrisk.web.zone import zone_json

__all__ = ["advice", "design_site", "report", "zone"]


def zone(site: Site, criteria: Criteria, _: Progress) -> dict[str, Any] | None:
    return zone_json(site, criteria.knowledge)


def advice(site: Site, criteria: Criteria, rules: AdviceRules, _: Progress) -> list[dict[str, Any]]:
    """Without the heading, which the page has."""
    return blocks_json(advice_blocks(advise(assess_site(site, criteria), rules))[1:])


def report(site: Site, criteria: Criteria, rules: AdviceRules, language: str, progress: Progress) -> str:
    catalogue, assessment = load_catalogue(language, criteria.knowledge), assess_site(site, criteria)
    page = assessment_page(
        assessment,
        advice_blocks(advise(assessment, rules)),
        partial(translate, catalogue=catalogue),
        lambda: standing_counts(assessment, progress),
    )
    return report_html(page, LANGUAGES[language], catalogue)
