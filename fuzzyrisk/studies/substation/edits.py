"""A site with some of its keys changed, checked as a file would be."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.report.words import value_words
from fuzzyrisk.shielding.shapes import Candidate, Terminal
from fuzzyrisk.shielding.supports import fallen, unsupported
from fuzzyrisk.studies.substation.model import Site


def with_settings(site: Site, values: Mapping[str, Any], knowledge: KnowledgeBase) -> Site:
    """As `Site.with_values`, for keys outside the layout. It does not check the layout again, which takes longer."""
    bare = site.model_copy(update={"equipment": site.equipment[:1], "terminals": (), "candidates": ()})
    layout = {key: getattr(site, key) for key in ("equipment", "terminals", "candidates")}
    return bare.with_values(values, knowledge).model_copy(update=layout)


def without_terminals(site: Site, names: Collection[str]) -> Site:
    """The site without those terminals, the wires that fall with them, and the candidates that needed them."""
    gone = {index for index, terminal in enumerate(site.terminals) if terminal.name in names}
    gone |= fallen(site.terminals, gone, site.unit_m)
    terminals = tuple(terminal for index, terminal in enumerate(site.terminals) if index not in gone)
    return site.model_copy(
        update={"terminals": terminals, "candidates": supported(site.candidates, terminals)}
    )


def supported(candidates: Sequence[Candidate], standing: Sequence[Terminal]) -> tuple[Candidate, ...]:
    """The candidates, without each wire whose masts neither stand nor are among the candidates."""
    lacking = set(unsupported([*standing, *candidates]))
    return tuple(each for index, each in enumerate(candidates, len(standing)) if index not in lacking)


def changes_text(changes: Mapping[str, Any]) -> str:
    """Changes in the form that `--set` takes: "protection_level=I, thunder_days=null"."""
    return ", ".join(
        f"{key}={'null' if value is None else value_words(value)}" for key, value in changes.items()
    )


def setting_words(changes: Mapping[str, Any]) -> str:
    """Changes as the action of a remedy."""
    return say("Set {values}", values=changes_text(changes))
