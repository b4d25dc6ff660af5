"""The figures of a site."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np
from matplotlib.figure import Figure, FigureBase

from fuzzyrisk.core.language import say
from fuzzyrisk.report.figures import GREEN, GREY, ORANGE, RED, new_figure, note_assumed
from fuzzyrisk.report.page import Verdict, printable
from fuzzyrisk.report.rules import shows_coverage
from fuzzyrisk.report.rules_figures import draw_sets
from fuzzyrisk.report.words import metres
from fuzzyrisk.shielding.surface import ZoneSurface, zone_surface
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.comparison import ModelResult
from fuzzyrisk.studies.substation.coverage import Coverage
from fuzzyrisk.studies.substation.design.result import CountRow, Design
from fuzzyrisk.studies.substation.direct_strike import DirectStrike
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view.curve import draw_curve
from fuzzyrisk.studies.substation.view.data import assumed_in_any_model, assumed_of
from fuzzyrisk.studies.substation.view.elevations import draw_perspective, draw_section
from fuzzyrisk.studies.substation.view.plan import draw_plan
from fuzzyrisk.studies.substation.view.reasons import comparison_verdict, design_verdict, verdict
from fuzzyrisk.studies.substation.view.words import Translate


def overview_figure(assessment: Assessment, design: Design | None = None, tr: Translate = str) -> Figure:
    """The verdict over the plan and the curve."""
    answer = design_verdict(design) if design else verdict(assessment)
    has_layout = bool(assessment.coverage.pieces)
    with new_figure(12 if has_layout else 8, 5.8) as figure:
        _write_verdict(figure, assessment.site, answer, tr)
        grid = figure.add_gridspec(1, 2, width_ratios=(3, 2))
        if has_layout:
            added = design.choice.names if design else ()
            draw_plan(figure.add_subplot(grid[0]), assessment, _surface(assessment.coverage), tr, added)
        draw_curve(
            figure.add_subplot(grid[1] if has_layout else grid[:]),
            assessment,
            tr,
            design.counts.rows if design else (),
        )
        assumed = assumed_of(assessment) | dict(design.assumed if design else {})
        note_assumed(figure, assumed, tr)
    return figure


def plan_figure(assessment: Assessment, tr: Translate, added: Sequence[str]) -> Figure:
    """The plan of a report. Its height follows the shape of the yard."""
    surface = _surface(assessment.coverage)
    with new_figure(7.5, 1.5 + float(np.clip(6.8 * np.ptp(surface.y) / np.ptp(surface.x), 1, 6.5))) as figure:
        draw_plan(figure.add_subplot(), assessment, surface, tr, added)
    return figure


def sections_figure(assessment: Assessment, tr: Translate) -> Figure:
    """Two sections through the worst point, at right angles to each other."""
    surface = _surface(assessment.coverage)
    with new_figure(7.5, 4.4) as figure:
        for axis in (0, 1):
            draw_section(figure.add_subplot(2, 1, axis + 1), assessment, surface, axis, tr)
    return figure


def perspective_figure(assessment: Assessment, tr: Translate) -> Figure:
    """The layout and its protected zone, seen from above at an angle."""
    with new_figure(7.5, 4.2) as figure:
        figure.set_layout_engine("none")
        axes = figure.add_axes((-0.02, -0.2, 0.96, 1.5), projection="3d", computed_zorder=False)
        draw_perspective(axes, assessment, _surface(assessment.coverage))
        figure.text(0.01, 0.01, tr(say("Heights may be stretched.")), fontsize=7.5, color=GREY)
    return figure


def curve_figure(assessment: Assessment, tr: Translate, rows: Sequence[CountRow]) -> Figure:
    """R_D against the unprotected share, at the size that a report needs."""
    with new_figure(7.5, 3.9) as figure:
        draw_curve(figure.add_subplot(), assessment, tr, rows)
    return figure


def sets_figure(assessment: Assessment, tr: Translate) -> Figure:
    """The fuzzy sets of the rule base, with this site's values marked on them."""

    model = assessment.model
    facts = model.facts(assessment.coverage.c.value, assessment.coverage.margin_m)
    with new_figure(7.5, 2.8) as figure:
        draw_fuzzy_sets(figure, model.criteria.direct_strike, facts, *model.bounds, tr)
    return figure


@lru_cache(maxsize=1)  # three pictures of a report share it
def _surface(coverage: Coverage) -> ZoneSurface:
    assert coverage.method
    return zone_surface(coverage.method, coverage.terminals, points=25_000)


def draw_fuzzy_sets(
    figure: FigureBase,
    direct_strike: DirectStrike,
    facts: Mapping[str, float],
    r_d_min: float,
    r_d_max: float,
    tr: Translate = str,
) -> None:
    """A site's facts on their sets, and R_D on the set that the rules give. Allow 2.6 inches for each two."""
    draw_sets(figure, direct_strike.sets(facts, r_d_min, r_d_max), tr, shows_coverage(direct_strike.rules))


def margins_figure(site: Site, results: Sequence[ModelResult]) -> Figure:
    """The least margin under each model of the zone. A bar is green only if the site is protected under it."""
    assessments = [result.assessment for result in results]
    with new_figure(9, 2.2 + 0.26 * len(results)) as figure:
        _write_verdict(figure, site, comparison_verdict(results))
        axes = figure.add_subplot()
        axes.use_sticky_edges = False  # or the labels of bars on the other side of 0 would have no room
        rows, names = range(len(results)), [result.model + " *" * result.is_own for result in results]
        margins = [each.coverage.margin_m if each else None for each in assessments]
        colours = [RED if not (a and a.acceptable) else ORANGE if a.cautions else GREEN for a in assessments]
        bars = axes.barh(rows, [margin or 0 for margin in margins], color=colours, tick_label=names)
        axes.bar_label(bars, ["" if margin is None else metres(margin) for margin in margins], padding=3)
        axes.axvline(0, color="black", lw=0.8)
        axes.margins(x=0.14, y=0.02)
        axes.invert_yaxis()
        axes.grid(False, axis="y")
        axes.secondary_yaxis("right").set_ticks(rows, map(_model_outcome, assessments))
        axes.set_xlabel(
            "Least margin, m. Below 0, equipment is exposed.\n"
            "* The site's own model. For tp25 and fixed_angle the margin is measured vertically."
        )
        note_assumed(figure, assumed_in_any_model(results))
    return figure


def _model_outcome(assessment: Assessment | None) -> str:
    if assessment is None:
        return "does not apply"
    if assessment.acceptable:
        return "protected, but the report warns of this model" if assessment.cautions else "protected"
    conditions = {
        "exposed": assessment.coverage.fully_covered,
        "risk": assessment.risk_ok,
        "clearance": assessment.clearance.ok,
    }
    return "not protected: " + ", ".join(name for name, is_met in conditions.items() if not is_met)


def _write_verdict(figure: Figure, site: Site, answer: Verdict, tr: Translate = str) -> None:
    title, colour = (
        f"{printable(site.title)[:80]}\n{tr(answer.text)}",
        GREEN if answer.tone == "good" else RED,
    )
    figure.suptitle(title, x=0.01, ha="left", fontweight="bold", color=colour)
