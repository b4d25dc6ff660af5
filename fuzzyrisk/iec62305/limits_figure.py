"""The chart of risks against their limits, for buildings and wind turbines alike."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from fuzzyrisk.iec62305.measures import Check, Recommendation
from fuzzyrisk.report.figures import BLUE, GREY, ORANGE, RED, plain_log_axis, short

_SMALLEST_SHOWN = 1e-3


def draw_ratios(
    axes: Axes, checks: Sequence[Check], recommendation: Recommendation, names: Sequence[str]
) -> None:
    """Plot each check as a multiple of its limit, before and after the recommended measures."""
    rows = np.arange(len(checks))
    before, after = (
        np.maximum([c.ratio for c in each], _SMALLEST_SHOWN) for each in (checks, recommendation.checks)
    )
    right = max(3 * before.max(), 3 * after.max(), 10)
    axes.axvspan(1, right, color=RED, alpha=0.06, linewidth=0)
    axes.axvline(1, color=RED, linewidth=1)
    axes.plot(before, rows, "o", color=ORANGE, markersize=8, label="As it stands")
    if recommendation.upgrades:
        axes.hlines(rows, after, before, color=GREY, linewidth=1, zorder=1)
        label = "With the measures" if recommendation.status == "optimal" else "With the strongest measures"
        axes.plot(after, rows, "D", color=BLUE, markersize=5.5, label=label)
    least = min(before.min(), after.min())
    axes.set(xscale="log", xlim=(min(least / 2, 0.1), right), ylim=(len(rows) - 0.5, -0.5))
    clipped = f" (anything less is drawn at {_SMALLEST_SHOWN:g})" if least == _SMALLEST_SHOWN else ""
    axes.set_xlabel(f"Multiple of the limit{clipped}")
    axes.set_yticks(rows, [short(name, 40) for name in names])
    plain_log_axis(axes.xaxis)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, borderaxespad=0)
