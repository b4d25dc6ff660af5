"""The Python interface. It calls the same functions as the command line and answers with the same keys."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal

import numpy as np

from fuzzyrisk.core.errors import InputError, InputWarning, unknown
from fuzzyrisk.core.progress import unheard
from fuzzyrisk.fuzzy.rule_base import RuleBase
from fuzzyrisk.io.files import protecting_inputs
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.io.rules import load_rules, save_rules
from fuzzyrisk.io.settings import parse_settings
from fuzzyrisk.results import AssessResult, DesignResult, Result
from fuzzyrisk.studies import substation
from fuzzyrisk.studies.registry import STUDIES
from fuzzyrisk.studies.running import Outcome, read_subject, run_study, study_of
from fuzzyrisk.studies.study import Context
from fuzzyrisk.studies.substation import files
from fuzzyrisk.studies.substation.design.result import DEFAULT_TIME_LIMIT_S
from fuzzyrisk.studies.substation.model import Site

__all__ = [
    "InputError",
    "InputWarning",
    "Result",
    "RuleBase",
    "Site",
    "assess",
    "design",
    "load_rules",
    "load_site",
    "run",
    "save_rules",
    "save_site",
]

PathLike = str | Path
SiteLike = Site | PathLike | Mapping[str, Any]


def run(
    source: SiteLike,
    *,
    command: str | None = None,
    set: Mapping[str, Any] | Sequence[str] | None = None,
    report: PathLike | None = None,
    plot: PathLike | None = None,
    lang: str = "en",
    rules: PathLike | None = None,
    knowledge_base: PathLike | None = None,
    progress: Callable[[str], None] | None = None,
    **flags: Any,
) -> Result:
    """Run the study that a file, a shipped example or a mapping of a file's keys describes. A site is assessed.

    Args:
        source: A path, the name of an example, a mapping, or a site.
        command: Another command for that kind of file: "design" or "compare" for a site.
        set: Dotted keys to change for this run, as a mapping or as the "KEY=VALUE" texts of `--set`.
            The keyword `changes` takes such a mapping too.
        report: Where to write a report, if anywhere.
        plot: Where to write the picture, if anywhere.
        lang: The language of the report and the picture: "en", or "sr" for a site.
        rules: Your own rule base, or a folder of rule files.
        knowledge_base: A folder of your own tables.
        progress: Hears of each step, and may raise to cancel.
        **flags: The command's other flags, with underscores for hyphens: `quick=True`, `time_limit=20`.

    Raises:
        InputError: With every fault that was found in the input.
    """
    if command is not None and command not in STUDIES:
        raise InputError(unknown("command", command, STUDIES))
    source = _plain(source)
    study = STUDIES[command] if command else study_of(source)
    if lang != "en" and not study.is_translated:
        raise InputError(f"lang: the report of {study.command} is in English only")
    if isinstance(set, Sequence):
        set = parse_settings([set] if isinstance(set, str) else set)
    changes = _plain({**flags.pop("changes", {}), **(set or {})})
    context = Context(load_knowledge(knowledge_base), _path(rules), lang, progress or unheard)
    with protecting_inputs():
        return _result_of(run_study(study, source, context, changes, _path(report), _path(plot), **flags))


def load_site(
    source: SiteLike, *, changes: Mapping[str, Any] | None = None, knowledge_base: PathLike | None = None
) -> Site:
    """A site from a path, a shipped example's name, a mapping of the file's keys, or another site.

    `changes` sets dotted keys, as `--set` does.
    """
    context = Context(load_knowledge(knowledge_base))
    site: Site = read_subject(substation.ASSESS, _plain(source), context, _plain(changes or {}))
    return site


def save_site(site: Site, path: PathLike) -> None:
    """Write a site file, whole or not at all."""
    files.save_site(site, Path(path))


def assess(
    site: SiteLike,
    *,
    strikes: bool = False,
    rules: PathLike | None = None,
    knowledge_base: PathLike | None = None,
) -> AssessResult:
    """Judge a site as it stands: its risk, its coverage and its clearances. `strikes` adds what gets through."""
    result = run(site, command="assess", strikes=strikes, rules=rules, knowledge_base=knowledge_base)
    assert isinstance(result, AssessResult)
    return result


def design(
    site: SiteLike,
    *,
    only: Literal["wires", "rods"] | None = None,
    no_wire_above: Sequence[str] = (),
    spare: int = 0,
    min_years: float | None = None,
    lower: bool = False,
    alternatives: int = 0,
    time_limit: float = DEFAULT_TIME_LIMIT_S,
    strikes: bool = False,
    rules: PathLike | None = None,
    knowledge_base: PathLike | None = None,
    progress: Callable[[str], None] | None = None,
) -> DesignResult:
    """Find what to add. The arguments are the flags of `fuzzyrisk design`; `progress` may raise to cancel."""
    result = run(
        site,
        command="design",
        only=only,
        no_wire_above=no_wire_above,
        spare=spare,
        min_years=min_years,
        lower=lower,
        alternatives=alternatives,
        time_limit=time_limit,
        strikes=strikes,
        rules=rules,
        knowledge_base=knowledge_base,
        progress=progress,
    )
    assert isinstance(result, DesignResult)
    return result


def _result_of(outcome: Outcome) -> Result:
    return {"assess": AssessResult, "design": DesignResult}.get(outcome.study.command, Result)(outcome)


def _path(name: PathLike | None) -> Path | None:
    return None if name is None else Path(name)


def _plain(value: Any) -> Any:
    """With numpy's arrays and numbers as Python's own, as a file would give them."""
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else value
