"""A derivation as tables."""

import math
from collections.abc import Iterable

from fuzzyrisk.core.derivation import Quantity, steps
from fuzzyrisk.core.language import cite, figures, plain, say
from fuzzyrisk.report.page import Table


def value_text(quantity: Quantity) -> str:
    """Inputs as they were typed, results to significant figures."""
    if not math.isfinite(quantity.value):
        return figures(quantity.value)
    typed = plain(quantity.value)
    exact = quantity.kind in ("input", "assumed", "table") and len(typed) < 10
    if exact or (float(quantity.value).is_integer() and len(typed) < 7):
        return typed
    # A probability just under 1 must not read as 1.
    return next((text for n in range(3, 13) if float(text := figures(quantity.value, n)) != 1), typed)


def inputs_table(results: Iterable[Quantity]) -> Table:
    """Every starting value behind `results`, with assumed ones marked."""
    rows = [
        (step.symbol, step.title, value_text(step), say(step.unit), _origin(step))
        for step in steps(results).values()
        if step.kind in ("input", "assumed", "table")
    ]
    return Table(say("Inputs"), (say("Symbol"), say("Meaning"), say("Value"), say("Unit"), say("From")), rows)


def equations_table(results: Iterable[Quantity]) -> Table:
    """Every computed step behind `results`, with its formula and source."""
    rows = [
        (step.symbol, step.title, cite(step.formula), value_text(step), cite(step.source))
        for step in steps(results).values()
        if step.kind in ("equation", "rule")
    ]
    columns = (say("Symbol"), say("Meaning"), say("Formula"), say("Value"), say("Source"))
    return Table(say("Method"), columns, rows)


def _origin(step: Quantity) -> str:
    if step.kind == "assumed":
        return say("ASSUMED: {source}", source=cite(step.source)) if step.source else say("ASSUMED")
    return cite(step.source) if step.source else say("the input file")
