"""The slow results of the page. Each runs as a job, and is called with the site, the criteria and `Progress`."""

from functools import partial
from typing import Any

import contourpy
import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.language import translate
from fuzzyrisk.core.progress import Progress
from fuzzyrisk.io.language import LANGUAGES, load_catalogue
from fuzzyrisk.report.html import report_html
from fuzzyrisk.shielding.surface import zone_surface
from fuzzyrisk.studies.substation.advice.advising import advise
from fuzzyrisk.studies.substation.advice.rules import AdviceRules
from fuzzyrisk.studies.substation.assessment import assess_site
from fuzzyrisk.studies.substation.coverage import site_method
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.design.counts import standing_counts
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view.advice import advice_blocks
from fuzzyrisk.studies.substation.view.assessment import assessment_page
from fuzzyrisk.web.blocks import blocks_json

_ZONE_POINTS = 8000


def zone(site: Site, criteria: Criteria, _: Progress) -> dict[str, Any] | None:
    """The protected zone as a surface for the 3D view and as outlines for the plan, in the file's unit."""
    if not site.terminals:
        return None
    method = site_method(site, criteria.knowledge)
    surface, unit_m = zone_surface(method, site.in_metres().terminals, _ZONE_POINTS), site.unit_m
    x, y = surface.x / unit_m, surface.y / unit_m
    return {
        "x": x.round(3),
        "y": y.round(3),
        "heights": (surface.heights / unit_m).round(2),
        "at_ground": _outlines(x, y, surface.heights - surface.near_ground),
        "at_top": _outlines(x, y, surface.heights - np.maximum(surface.tops, surface.near_ground)),
        "top": surface.tops_text(unit_m),
    }


def _outlines(x: Floats, y: Floats, above: Floats) -> list[Any]:
    """Closed rings around the parts of the plan where `above` is positive, holes included."""
    polygons: Any = contourpy.contour_generator(x, y, above, fill_type="OuterOffset").filled(0, np.inf)
    return [
        ring.round(2)
        for points, offsets in zip(*polygons, strict=True)
        for ring in np.split(points, offsets[1:-1])
    ]


def advice(site: Site, criteria: Criteria, _: Progress, rules: AdviceRules) -> list[dict[str, Any]]:
    """The advice for a site as blocks of JSON, without the heading, which the page has already."""
    return blocks_json(advice_blocks(advise(assess_site(site, criteria), rules))[1:])


def report(site: Site, criteria: Criteria, progress: Progress, rules: AdviceRules, language: str) -> str:
    """The HTML report of an assessment, in the language whose code is given."""
    catalogue, assessment = load_catalogue(language, criteria.knowledge), assess_site(site, criteria)
    page = assessment_page(
        assessment,
        advice_blocks(advise(assessment, rules)),
        partial(translate, catalogue=catalogue),
        lambda: standing_counts(assessment, progress),
    )
    return report_html(page, LANGUAGES[language], catalogue)
