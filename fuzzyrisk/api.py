"""The Python interface. It calls the same functions as the command line and answers with the same keys."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from fuzzyrisk.core.derivation import graph
from fuzzyrisk.core.errors import InputError, InputWarning
from fuzzyrisk.core.model import validate
from fuzzyrisk.fuzzy.rule_base import RuleBase
from fuzzyrisk.io.json_text import json_ready
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.io.rules import load_rules, save_rules
from fuzzyrisk.studies.substation import files as sites
from fuzzyrisk.studies.substation.advice.advising import advise
from fuzzyrisk.studies.substation.advice.files import load_advice_rules
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.criteria import load_criteria
from fuzzyrisk.studies.substation.design.result import DEFAULT_TIME_LIMIT_S, DesignOptions
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.edits import with_values
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view.data import advised_json

if TYPE_CHECKING:
    import networkx as nx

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
    "save_rules",
    "save_site",
]

PathLike = str | Path
SiteLike = Site | PathLike | Mapping[str, Any]


class Record(Mapping[str, Any]):
    """Part of a result. Each JSON key is an item and an attribute: `r["risk"]` is `r.risk`."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self._data = data

    def __getitem__(self, key: str) -> Any:
        return Verdict(self._data[key]) if key == "verdict" else _wrapped(self._data[key])

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._data:
            raise AttributeError(name)
        return self[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._data]

    def __repr__(self) -> str:
        return repr(self._data)

    def to_dict(self) -> dict[str, Any]:
        """A copy as plain data, the same as `--json` prints."""
        return dict(json_ready(self._data))


class Verdict(Record):
    """The conditions of a verdict. It is true only if the site is acceptable."""

    def __bool__(self) -> bool:
        return bool(self["acceptable"])


class Result(Record):
    """What `assess` and `design` answer."""

    def __init__(self, data: Mapping[str, Any], assessment: Assessment) -> None:
        super().__init__(json_ready(data))
        self._site, self._quantities = assessment.site, assessment.quantities

    def __bool__(self) -> bool:
        raise TypeError("a result is neither true nor false; ask for verdict.acceptable or status")

    @property
    def site(self) -> Site:
        """The site that was assessed; after `design`, the finished one."""
        return self._site

    @property
    def derivation(self) -> "nx.DiGraph[str]":
        """Symbols as nodes, with value, formula, title, unit, source and kind. Edges lead to what is computed."""
        return graph(self._quantities)


def load_site(
    source: SiteLike, *, changes: Mapping[str, Any] | None = None, knowledge_base: PathLike | None = None
) -> Site:
    """A site from a path, a shipped example's name, a mapping of the file's keys, or another site.

    `changes` sets dotted keys, as `--set` does.
    """
    knowledge = load_knowledge(knowledge_base)
    if isinstance(source, Mapping):
        source = validate(Site, _plain(source), knowledge=knowledge)
        source.warn_of_unlikely()
    site = source if isinstance(source, Site) else sites.load_site(source, knowledge)
    if changes:
        site = with_values(site, _plain(changes), knowledge)
        site.warn_of_unlikely()
    return site


def save_site(site: Site, path: PathLike) -> None:
    """Write a site file, whole or not at all."""
    sites.save_site(site, Path(path))


def assess(
    site: SiteLike,
    *,
    strikes: bool = False,
    rules: PathLike | None = None,
    knowledge_base: PathLike | None = None,
) -> Result:
    """Judge what stands."""
    criteria = load_criteria(knowledge_base, rules)
    assessment = assess_site(load_site(site, knowledge_base=knowledge_base), criteria, strikes)
    return Result(advised_json(assessment, advise(assessment, load_advice_rules(rules))), assessment)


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
) -> Result:
    """Find what to add. The arguments are the flags of `fuzzyrisk design`; `progress` may raise to cancel."""
    wishes = {
        "only": only,
        "no_wire_above": no_wire_above,
        "spare": spare,
        "min_years": min_years,
        "lower": lower,
        "alternatives": alternatives,
        "time_limit": time_limit,
    }
    options, criteria = validate(DesignOptions, wishes), load_criteria(knowledge_base, rules)
    loaded = load_site(site, knowledge_base=knowledge_base)
    advice_rules = load_advice_rules(rules)
    found = design_site(loaded, criteria, options, progress or (lambda _: None), strikes)
    return Result(advised_json(found, advise(found.assessment, advice_rules, found)), found.assessment)


def _plain(value: Any) -> Any:
    """With numpy's arrays and numbers as Python's own, as a file would give them."""
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else value


def _wrapped(value: Any) -> Any:
    if isinstance(value, dict):
        return Record(value)
    return [_wrapped(item) for item in value] if isinstance(value, list) else value
