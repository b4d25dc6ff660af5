"""The chain of steps behind a result."""

from collections.abc import Iterable, Sequence
from typing import Any

import networkx as nx

from fuzzyrisk.core.derivation import Quantity, graph, steps
from fuzzyrisk.core.errors import InputError, unknown
from fuzzyrisk.report.derivation import equations_table, inputs_table, value_text
from fuzzyrisk.report.page import Block, Verdict


def chain_to(symbol: str | None, quantities: Iterable[Quantity]) -> list[Quantity]:
    """What `symbol` depends on, each step after those that it uses. With no symbol, everything."""
    known = steps(quantities)
    if symbol is None:
        return list(known.values())
    matches = (
        [symbol] if symbol in known else [name for name in known if name.casefold() == symbol.casefold()]
    )
    if len(matches) != 1:
        raise InputError(unknown("symbol", symbol, known))
    wanted = {*nx.ancestors(graph(known.values()), matches[0]), matches[0]}
    return [step for name, step in known.items() if name in wanted]


def chain_blocks(chain: Sequence[Quantity], named: bool = True) -> list[Block]:
    """The inputs and equations of a chain as tables. If it is `named`, the value of its last step comes first."""
    last = chain[-1]
    headline = f"{last.symbol} = {value_text(last)} {last.unit}".rstrip() + f": {last.title}"
    tables = [table for table in (inputs_table(chain), equations_table(chain)) if table.rows]
    return [Verdict(headline), *tables] if named else [*tables]


def chain_json(chain: Sequence[Quantity]) -> list[dict[str, Any]]:
    """Each step of a chain for `--json`. `uses` lists the symbols that the step is computed from."""
    keys = ("symbol", "title", "value", "unit", "kind", "formula", "source", "key")
    return [
        {key: getattr(step, key) for key in keys} | {"uses": [used.symbol for used in step.inputs]}
        for step in chain
    ]
