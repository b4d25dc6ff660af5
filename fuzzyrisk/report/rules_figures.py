"""Pictures of a rule base: its sets, the rules that fired, and its curve or surface."""

import math
import textwrap
from collections.abc import Callable, Mapping, Sequence
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure, FigureBase
from matplotlib.ticker import FuncFormatter, MaxNLocator

from fuzzyrisk.core.errors import InputError, unknown
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.fuzzy.engine import Curves, Engine, FiredRule, Inference, case_text
from fuzzyrisk.report.figures import BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY, new_figure, short
from fuzzyrisk.report.page import printable
from fuzzyrisk.report.rules import coverage_text, method_notes, shows_coverage

Translate = Callable[[str], str]
_INK = "#111827"
_TERM_COLOURS = (BLUE, GREEN, ORANGE, PURPLE, RED, SKY, GREY)
_MOST_RULES = 8
_SURFACE_WORK = 1_000_000_000  # a few seconds; a costly rule base gets a coarser surface
_TIGHT: dict[str, Any] = {"fontsize": 8, "handlelength": 1.1, "handletextpad": 0.4, "columnspacing": 1}


def rules_figure(engine: Engine, values: Mapping[str, float], over: Sequence[str] = ()) -> Figure:
    """The whole rule base at one case. An input that is not in `values` is put at the middle of its range."""
    base = engine.base
    over = _checked_axes(engine, over)
    middles = {name: sum(v.span) / 2 for name, v in base.inputs.items() if name not in values}
    values = {**middles, **values}
    case = engine.explain(values, strict=False)
    set_rows, output_rows = (math.ceil(count / 2) for count in (len(base.variables()), len(base.outputs)))
    heights = [2.6 * set_rows, 0.75 + 0.33 * min(max(len(case.fired), 1), _MOST_RULES), 3.3 * output_rows]
    with new_figure(9, sum(heights) + 0.7) as figure:
        grid = figure.add_gridspec(3, 1, height_ratios=heights)
        sets, rules, responses = (figure.add_subfigure(grid[row, 0]) for row in range(3))
        figure.suptitle(short(base.name, 90), x=0.01, ha="left", fontweight="bold", fontsize=12)
        draw_sets(sets, engine.curves(case), str, shows_coverage(base))
        _draw_fired(rules.subplots(), case.fired)
        for axes, name in zip(_panels(responses, len(base.outputs)), base.outputs, strict=True):
            (_draw_curve if len(over) == 1 else _draw_surface)(axes, engine, case, values, name, over)
        if notes := _notes(engine, case, middles):
            text = "\n".join(textwrap.fill(printable(note), 150) for note in notes)
            figure.supxlabel(text, x=0.01, ha="left", fontsize=8, color=GREY)
    return figure


def _checked_axes(engine: Engine, over: Sequence[str]) -> Sequence[str]:
    inputs = list(engine.base.inputs)
    problems = [unknown("input", name, inputs) for name in over if name not in inputs]
    if len(over) > 2 or len(set(over)) < len(over):
        problems.append("name one input for a curve, or two different ones for a surface")
    if problems:
        raise InputError(*problems)
    return over or inputs[:2]


def _notes(engine: Engine, case: Inference, middles: Mapping[str, float]) -> list[str]:
    notes: list[str] = []
    if middles:
        notes.append(say("Assumed, at the middle of the range: {values}.", values=case_text(middles)))
    notes += [say("No rule gives {name}, so its default is used.", name=name) for name in case.defaulted]
    if case.clamped:
        notes.append(say("Outside the range, and so taken as: {values}.", values=case_text(case.clamped)))
    return [*notes, *method_notes(engine.base, case.fractional)]


def _panels(figure: FigureBase, count: int) -> list[Axes]:
    """Two to a row; an odd last one takes the whole width."""
    grid = figure.add_gridspec(math.ceil(count / 2), 2)
    places = [grid[index // 2, index % 2] for index in range(count - count % 2)]
    return [figure.add_subplot(place) for place in [*places, *([grid[-1, :]] if count % 2 else [])]]


def draw_sets(figure: FigureBase, variables: Sequence[Curves], tr: Translate, with_coverage: bool) -> None:
    """Draw each variable's membership functions with its value. `with_coverage` adds the coverage beside C."""
    for axes, curves in zip(_panels(figure, len(variables)), variables, strict=True):
        _draw_terms(axes, curves, tr)
        _draw_value(axes, curves)
        title = f"{short(curves.name)} = {figures(curves.value)}"
        if math.isnan(curves.value):
            title = tr(say("{name}: no rule fires", name=short(curves.name)))
        elif with_coverage and curves.name == "C":
            title = f"{title} ({tr(coverage_text(curves.value))})"
        axes.set(title=printable(title), ylabel=tr(say("Membership")))


def _draw_terms(axes: Axes, curves: Curves, tr: Translate) -> None:
    lines = [
        axes.plot(curves.grid, degrees, color=colour, linewidth=1.4)[0]
        for degrees, colour in zip(curves.terms.values(), cycle(_TERM_COLOURS))
    ]
    axes.margins(x=0.01)
    _plain_ticks(axes.xaxis)
    if len(lines) <= 2 * len(_TERM_COLOURS):
        names = [short(tr(say(name))) for name in curves.terms]
        columns = max(1, min(len(names), 64 // (max(map(len, names)) + 5)))
        axes.legend(lines, names, loc="upper center", bbox_to_anchor=(0.5, -0.13), ncols=columns, **_TIGHT)


def _draw_value(axes: Axes, curves: Curves) -> None:
    """An input's degrees as dots, or an output's aggregate as a shade."""
    if not math.isnan(curves.value):
        axes.axvline(curves.value, color=_INK, linewidth=1.4, linestyle="--")
    if curves.aggregate is None:
        degrees = [np.interp(curves.value, curves.grid, degrees) for degrees in curves.terms.values()]
        held = [degree for degree in degrees if degree > 0.005]
        axes.plot([curves.value] * len(held), held, "o", color=_INK, markersize=4, clip_on=False)
    else:
        axes.fill_between(curves.grid, curves.aggregate, color=GREY, alpha=0.35, linewidth=0)
    axes.set_ylim(0, 1.05 * max(1, 0 if curves.aggregate is None else curves.aggregate.max()))


def _draw_fired(axes: Axes, fired: Sequence[FiredRule]) -> None:
    shown = sorted(fired, key=lambda rule: -rule.strength)[:_MOST_RULES]
    title = say("Rules that fired, by strength") if fired else say("No rule fires")
    if len(shown) < len(fired):
        title = say("The strongest {shown} of {count} rules that fired", shown=len(shown), count=len(fired))
    axes.barh(range(len(shown)), [rule.strength for rule in shown], color=SKY, alpha=0.45, height=0.8)
    axes.set_yticks(range(len(shown)), [figures(rule.strength, 2) for rule in shown])
    for row, rule in enumerate(shown):
        text = textwrap.shorten(printable(f"{rule.number}: {rule.text}"), 140, placeholder=" ...")
        axes.text(0.008, row, text, va="center", fontsize=8, clip_on=True)
    axes.set(title=title, xlim=(0, 1), ylim=(max(len(shown), 1) - 0.5, -0.5))
    axes.grid(visible=False)


def _draw_curve(
    axes: Axes, engine: Engine, case: Inference, values: Mapping[str, float], name: str, over: Sequence[str]
) -> None:
    x = engine.base.inputs[over[0]].samples(401, 2)
    y = engine.survey({**values, over[0]: x})[name]
    axes.plot(x, y, color=BLUE, linewidth=1.8)
    axes.fill_between(x, 0, 1, where=np.isnan(y), transform=axes.get_xaxis_transform(), color=RED, alpha=0.15)
    axes.plot({**case.inputs, **case.clamped}[over[0]], case.outputs[name], "o", color=_INK, clip_on=False)
    axes.set(title=_title(name, over, np.isnan(y).any()), xlabel=short(over[0]), ylabel=short(name))
    axes.set_xlim(x[0], x[-1])
    if over[0] == "C" and shows_coverage(engine.base):
        axes.set_xlabel(say("C, the unprotected share (coverage is 1 − C)"))
    _plain_ticks(axes.xaxis, axes.yaxis)


def _draw_surface(
    axes: Axes, engine: Engine, case: Inference, values: Mapping[str, float], name: str, over: Sequence[str]
) -> None:
    points = min(max(math.isqrt(_SURFACE_WORK // engine.conclusions[name].work_per_case), 15), 121)
    x, y = (engine.base.inputs[key].grid(points) for key in over)
    z = engine.survey({**values, over[0]: x, over[1]: y[:, None]})[name]
    axes.set_facecolor("#f9d9d2")
    axes.grid(visible=False)
    if not np.isnan(z).all():
        filled = axes.pcolormesh(x, y, z, cmap="viridis", rasterized=True)
        if np.nanmax(z) - np.nanmin(z) > 1e-9 * np.nanmax(abs(z)):
            axes.contour(x, y, z, levels=8, colors="white", linewidths=0.4, alpha=0.6, linestyles="solid")
        axes.figure.colorbar(filled, ax=axes, format=FuncFormatter(_tick), label=short(name))
    used = {**case.inputs, **case.clamped}
    axes.plot(used[over[0]], used[over[1]], "o", color="white", markeredgecolor=_INK, clip_on=False)
    axes.set(title=_title(name, over, np.isnan(z).any()), xlim=(x[0], x[-1]), ylim=(y[0], y[-1]))
    axes.set(xlabel=short(over[0]), ylabel=short(over[1]))
    _plain_ticks(axes.xaxis, axes.yaxis)


def _title(name: str, over: Sequence[str], has_gaps: object) -> str:
    title = say("{name} against {inputs}", name=short(name), inputs=", ".join(map(short, over)))
    return printable(say("{title} (red: no rule fires)", title=title) if has_gaps else title)


def _plain_ticks(*axis: Axis) -> None:
    for each in axis:
        each.set_major_locator(MaxNLocator(7, steps=[1, 2, 5, 10]))
        each.set_major_formatter(FuncFormatter(_tick))


def _tick(value: float, _: object) -> str:
    """Small values all with an exponent, so that 5e-5 is not followed by 0.0001."""
    if value == 0 or abs(value) >= 1e-3:
        return plain(value)
    return np.format_float_scientific(value, precision=9, trim="-", exp_digits=1)
