"""Fuzzy R_D against C, with the limit."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, PercentFormatter

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.figures import BLUE, GREEN, GREY, RED, SKY
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.design.result import CountRow
from fuzzyrisk.studies.substation.view.words import Translate


def draw_curve(axes: Axes, assessment: Assessment, tr: Translate, rows: Sequence[CountRow] = ()) -> None:
    """Draw R_D against C with the limit and the site's own point. `rows` add a point for each count."""
    model, limit, margin_m = assessment.model, assessment.limit, assessment.coverage.margin_m
    c = np.linspace(0, 1, 201)
    axes.plot(c, model.likely(c, margin_m), color=BLUE, lw=2, label=tr(say("fuzzy R_D")))
    if model.uncertain:
        cuts = [model.cut(0, share, share, margin_m) for share in c[::4]]
        low, high = [cut.low for cut in cuts], [cut.high for cut in cuts]
        axes.fill_between(
            c[::4], low, high, color=SKY, alpha=0.25, lw=0, label=tr(say("range of the uncertain inputs"))
        )
    axes.hlines(model.bounds, 0, 1, colors=GREY, linestyles=":", lw=1, label=tr(say("crisp bounds")))
    off_scale = limit > 4 * model.bounds[1] > 0
    label = (
        say("limit {limit}, above this chart", limit=plain(limit))
        if off_scale
        else say("limit {limit}", limit=plain(limit))
    )
    axes.plot([0, 1], [np.nan if off_scale else limit] * 2, color=RED, ls="--", lw=1.3, label=tr(label))
    _draw_counts(axes, rows, tr)
    here = (assessment.coverage.c.value, assessment.r_d)
    colour = GREEN if assessment.acceptable else RED
    axes.plot(
        *here, "D", color=colour, mec="white", ms=9, clip_on=False, zorder=5, label=tr(say("this site"))
    )
    axes.set(
        xlim=(0, 1), ylim=(0, None), xlabel=tr(say("C, the unprotected share")), ylabel=tr(say("R_D, a year"))
    )
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: figures(value, 2)))
    coverage = axes.secondary_xaxis(
        "top", functions=(lambda c: 1 - np.asarray(c), lambda s: 1 - np.asarray(s))
    )
    coverage.set_xlabel(tr(say("Coverage")))
    coverage.xaxis.set_major_formatter(PercentFormatter(1))
    axes.legend(
        loc="upper center", bbox_to_anchor=(0.5, 0), borderaxespad=4.2, ncols=3, fontsize=8, columnspacing=1
    )


def _draw_counts(axes: Axes, rows: Sequence[CountRow], tr: Translate) -> None:
    if len(rows) < 2:
        return
    label = tr(say("number of elements"))
    axes.plot(
        [1 - row.coverage for row in rows],
        [row.r_d for row in rows],
        "o",
        color=BLUE,
        mfc="white",
        ms=5,
        clip_on=False,
        label=label,
    )
    labelled_at = np.inf
    for row in rows:
        if abs(labelled_at - row.coverage) > 0.035:
            labelled_at = row.coverage
            axes.annotate(
                str(row.count),
                (1 - row.coverage, row.r_d),
                (4, -11),
                textcoords="offset points",
                fontsize=8,
                color=BLUE,
            )
