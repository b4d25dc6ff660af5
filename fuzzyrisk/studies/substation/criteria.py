"""The knowledge base and the rule base that a site is judged by."""

import os
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from fuzzyrisk.core.errors import Fault, InputError, nearest, warn
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.io.documents import kind_of_file
from fuzzyrisk.io.files import shipped
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.io.rules import RULE_SUFFIXES, SITE_RULES, find_rules, load_rules
from fuzzyrisk.studies.substation.direct_strike import DirectStrike

_FOLDER_FILES = (f"{SITE_RULES}.yaml", f"{SITE_RULES}.yml", f"{SITE_RULES}.fis")


def load_direct_strike(path: str | Path | None = None) -> DirectStrike:
    """The rule base for sites: the shipped one, a file, or a folder's own if it has one."""
    if path is not None and os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises on an overlong name
        path = _in_folder(Path(path))
    if path is None or holds_advice(path):
        return _shipped_direct_strike()
    direct_strike = DirectStrike(load_rules(path))
    if methods := direct_strike.assumed_methods():
        warn(Fault(f"assumed: {methods}", file=str(path)))
    return direct_strike


def holds_advice(source: str | Path) -> bool:
    """Whether the file that --rules names has advisory rules, and not fuzzy ones."""
    path = find_rules(source)
    return path.suffix.lower() in (".yaml", ".yml") and kind_of_file(path, "rules") == "advice"


@cache
def _shipped_direct_strike() -> DirectStrike:
    return DirectStrike(load_rules(shipped("rules") / f"{SITE_RULES}.yaml"))


def _in_folder(folder: Path) -> Path | None:
    """A misnamed file is refused, since it would silently leave the shipped rules in force."""
    files = sorted(path for path in folder.glob("*") if path.suffix.lower() in RULE_SUFFIXES)
    own = [path for path in files if path.name in _FOLDER_FILES]
    if len(own) > 1:
        raise InputError(Fault(f"holds both {own[0].name} and {own[1].name}; keep one", file=str(folder)))
    strays = [path for path in files if path.suffix.lower() == ".fis" or nearest(path.stem, [SITE_RULES])]
    if strays and not own:
        message = f"is not read under this name; call it {SITE_RULES}{strays[0].suffix.lower()}, or name it"
        raise InputError(Fault(f"{message} instead of its folder", file=str(strays[0])))
    return own[0] if own else None


@dataclass(frozen=True, eq=False)
class Criteria:
    """The tables and the fuzzy rule base that a site is judged by."""

    knowledge: KnowledgeBase
    direct_strike: DirectStrike

    def for_changed_sites(self) -> "Criteria":
        """The criteria for a changed copy of a site.

        A change moves R_Dmin and R_Dmax, so a rule base that was written for one range is stretched to follow
        them.
        """
        return Criteria(self.knowledge, self.direct_strike.for_any_bounds())


def load_criteria(knowledge_base: str | Path | None = None, rules: str | Path | None = None) -> Criteria:
    """The shipped tables and rules, or the user's own in their place."""
    return Criteria(load_knowledge(knowledge_base), load_direct_strike(rules))
