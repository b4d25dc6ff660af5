"""An overhead line, as the registry runs it."""

from collections.abc import Sequence
from dataclasses import dataclass

from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.settings import listed_numbers
from fuzzyrisk.studies.line import sampling
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.study import LineResult, study
from fuzzyrisk.studies.line.sweep import Sweep, variants
from fuzzyrisk.studies.study import Context


@dataclass(frozen=True, eq=False)
class LineRun:
    """The line as the file gives it, with the sweeps and the random flashes that were asked for."""

    result: LineResult
    sweeps: Sequence[Sweep] = ()
    sampled: sampling.MonteCarlo | None = None

    @property
    def acceptable(self) -> bool | None:
        """Whether the outages are within `tolerable_outages`. None without that key or the travelling waves."""
        return self.result.tolerable

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """The steps behind the outage rate."""
        return self.result.quantities


def calculate(
    line: Line, context: Context, quick: bool, sweep: Sequence[str] | str | None, monte_carlo: bool, seed: int
) -> LineRun:
    """Each item of `sweep` is the name of what to vary, with or without "=" and a list of values."""
    if quick and (context.needs_verdict or monte_carlo):
        raise InputError("--check and --monte-carlo need the travelling waves; leave out --quick")
    if seed < 0:
        raise InputError(f"--seed: found {seed}; allowed: 0 or more")
    asked: dict[str, list[float]] = {}
    for text in [sweep] if isinstance(sweep, str) else sweep or ():
        name, has_values, values = text.partition("=")
        asked.setdefault(name.strip(), []).extend(listed_numbers("--sweep", values) if has_values else [])
    planned = {name: variants(line, context.knowledge, name, values) for name, values in asked.items()}
    result, sweeps = study(line, context.knowledge, quick), []
    for name, lines in planned.items():
        results = []
        for value, variant in lines.items():
            context.progress(f"{name} {value:g}")
            results.append(study(variant, context.knowledge, quick))
        sweeps.append(Sweep(name, list(lines), results))
    context.progress("random flashes")
    return LineRun(result, sweeps, sampling.monte_carlo(result, seed) if monte_carlo else None)
