"""An overhead line, as the registry runs it."""

from collections.abc import Mapping, Sequence

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.settings import listed_numbers
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.study import LineResult, study
from fuzzyrisk.studies.study import Context

SweepFlag = str | Sequence[str] | Mapping[str, Sequence[float]] | None


def calculate(
    line: Line, context: Context, quick: bool, sweep: SweepFlag, monte_carlo: bool, seed: int
) -> LineResult:
    """Check the flags and study the line.

    Each item of `sweep` is a parameter's name, with or without "=" and a list of values. From Python it may also
    be a mapping, such as `{"footing_ohm": [5, 15]}`.
    """
    if quick and (context.needs_verdict or monte_carlo):
        raise InputError("--check and --monte-carlo need the travelling waves; leave out --quick")
    if seed < 0:
        raise InputError(f"--seed: found {seed}; allowed: 0 or more")
    return study(
        line, context.knowledge, quick, _sweeps(sweep), seed if monte_carlo else None, context.progress
    )


def _sweeps(flag: SweepFlag) -> dict[str, list[float]]:
    if isinstance(flag, Mapping):
        return {name: listed_numbers("--sweep", values) for name, values in flag.items()}
    sweeps: dict[str, list[float]] = {}
    for text in [flag] if isinstance(flag, str) else flag or ():
        name, has_values, values = text.partition("=")
        sweeps.setdefault(name.strip(), []).extend(listed_numbers("--sweep", values) if has_values else [])
    return sweeps
