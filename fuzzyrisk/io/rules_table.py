"""A table of cases for a rule base: read, run, and given back with its answers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.model import LARGEST_NUMBER
from fuzzyrisk.fuzzy.engine import Engine, case_text
from fuzzyrisk.io.tables.grids import Cell, Percent
from fuzzyrisk.io.tables.reading import Column, Row, Table, cell_text, read_table


@dataclass(frozen=True)
class Answers:
    """The inputs and outputs of a rule base for each row of a table.

    `defaulted` lists the lines on which an output took its default, and `clamped` those on which an input was
    taken as an end of its range.
    """

    table: Table
    inputs: Mapping[str, Floats]
    outputs: Mapping[str, Floats]
    defaulted: Mapping[str, list[int]]
    clamped: Mapping[str, list[int]]

    def headings(self) -> list[str]:
        """The table's own, then the outputs. An output's name is marked if the table has it already."""
        taken = self.table.headings
        return [*taken, *(f"{name} (inferred)" if name in taken else name for name in self.outputs)]

    def rows(self) -> Iterator[list[object]]:
        """Cells that were read come back as numbers, whatever decimal mark they had."""
        read = {place.index: self.inputs[name].tolist() for name, place in self.table.places.items()}
        outputs = [values.tolist() for values in self.outputs.values()]
        for at, row in enumerate(self.table.rows):
            cells = (read[i][at] if i in read else _as_saved(cell) for i, cell in enumerate(row.cells))
            yield [*cells, *(values[at] for values in outputs)]


def infer_table(engine: Engine, path: Path, fixed: Mapping[str, float]) -> Answers:
    """Every row of the file, with `fixed` for what it has no column for. All bad rows are reported."""
    base = engine.base
    # A variable has no unit but that in its name, and the rates of this field are yearly.
    columns = {
        name: Column(harmless=f"{name} per year", required=name in base.inputs and name not in fixed)
        for name in base.value_names()
    }
    table = read_table(path, columns)
    if twice := [name for name in fixed if name in table.places]:
        message = "is a column here and is given too; remove either the column or the single value"
        raise InputError(*(Fault(f"{name} {message}", file=str(path)) for name in twice))
    if problems := list(engine.name_problems([*fixed, *table.places])):
        raise InputError(*problems)
    rows, inputs, faults = _numbers(engine, table, fixed)
    lines = np.array([row.line for row in rows], int)
    surveyed = engine.survey(inputs)
    silent = {name: np.flatnonzero(np.isnan(values)) for name, values in surveyed.items()}
    for name, places in silent.items():
        if base.outputs[name].default is None:
            faults += (_gap(engine, name, rows[at], inputs, at) for at in places.tolist())
    if faults:
        raise InputError.by_line(faults)
    defaulted = {name: lines[at].tolist() for name, at in silent.items() if at.size}
    outside = {name: np.clip(inputs[name], *v.span) != inputs[name] for name, v in base.inputs.items()}
    clamped = {name: lines[at].tolist() for name, at in outside.items() if at.any()}
    return Answers(table, inputs, engine.infer(inputs) if defaulted else surveyed, defaulted, clamped)


def _numbers(
    engine: Engine, table: Table, fixed: Mapping[str, float]
) -> tuple[list[Row], dict[str, Floats], list[Fault]]:
    """The good rows, their values by name, and the faults of the others."""
    spans = {name: variable.span for name, variable in engine.base.inputs.items() if not variable.clamp}
    limits = {name: spans.get(name, (-LARGEST_NUMBER, LARGEST_NUMBER)) for name in table.places}
    shares = {
        name for name, variable in engine.base.inputs.items() if variable.clamp and variable.span[1] <= 1
    }
    pairs = {output.bounds for output in engine.base.outputs.values() if output.bounds}

    def read(row: Row) -> tuple[Row, dict[str, float]]:
        values, faults = dict(fixed), list[Fault]()
        for name, (low, high) in limits.items():
            try:
                is_per_cent = name in shares and row.text(name).endswith("%")
                values[name] = row.number(name, low, min(high, 1) if is_per_cent else high)
            except InputError as error:
                faults += error.faults
        for a, b in pairs:
            if a in values and b in values and values[a] > values[b]:
                faults += row.error(f"{a} is above {b}").faults
        if faults:
            raise InputError(*faults)
        return row, values

    good, faults = table.read_each(read)
    columns = {name: np.array([values[name] for _, values in good], float) for name in (*limits, *fixed)}
    return [row for row, _ in good], columns, faults


def _as_saved(cell: Cell) -> object:
    return cell if isinstance(cell, int | float) and not isinstance(cell, Percent) else cell_text(cell)


def _gap(engine: Engine, output: str, row: Row, inputs: Mapping[str, Floats], at: int) -> Fault:
    case = case_text({name: inputs[name][at] for name in engine.base.inputs})
    return row.error(f"no rule gives {output} for {case}; add a rule, or declare a default").faults[0]
