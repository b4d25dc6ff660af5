"""The candidates of a site: those that it lists and those made from its `placement`, less what is barred."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from itertools import compress
from typing import Any

from fuzzyrisk.core.errors import Fault, InputError, KeyPath, unknown
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.shielding.clearance import too_close, wires_above
from fuzzyrisk.shielding.cover import Method
from fuzzyrisk.shielding.planning.candidates import PoolEntry, generate
from fuzzyrisk.shielding.planning.placement import Placement
from fuzzyrisk.shielding.planning.rules import PlacementRules, placement_rules
from fuzzyrisk.shielding.shapes import Piece, Terminal
from fuzzyrisk.shielding.supports import carriers, implied_on_masts, unsupported
from fuzzyrisk.studies.substation.buildability import live_parts
from fuzzyrisk.studies.substation.coverage import site_method
from fuzzyrisk.studies.substation.design.result import DesignOptions
from fuzzyrisk.studies.substation.model import Site


@dataclass(frozen=True, eq=False)
class CandidatePool:
    """`carrying_only` flags masts that are on offer only to carry a wire.

    `too_close` names the listed candidates that were left out for lack of clearance.
    """

    items: Sequence[PoolEntry]
    carrying_only: Sequence[bool]
    rules: PlacementRules
    assumed: dict[str, Any]
    too_close: tuple[str, ...]


def site_rules(site: Site, knowledge: KnowledgeBase) -> PlacementRules:
    """The site's `placement`, with every default filled in."""
    method, live = site_method(site, knowledge), live_parts(site, knowledge)
    return placement_rules(
        site.placement or Placement(), site.equipment, site.unit_m, method, live, knowledge
    )


def candidate_pool(
    site: Site, options: DesignOptions, method: Method, knowledge: KnowledgeBase
) -> CandidatePool:
    """What `design` may choose from. Every candidate keeps its clearance."""
    rules = site_rules(site, knowledge)
    placement = rules.given
    no_wire_above = [
        *_pieces_named(method.pieces, placement.no_wire_above, ("placement", "no_wire_above")),
        *_pieces_named(method.pieces, options.no_wire_above, ()),
    ]
    # A wire that ends on the tip of a listed mast cannot be built without it.
    on_masts = implied_on_masts(site.candidates, tips_only=True)
    entries = [
        PoolEntry(
            candidate.model_copy(update={"on_masts": on_masts[index]}) if index in on_masts else candidate
        )
        for index, candidate in enumerate(site.candidates)
    ]
    listed = _metric(entries, site)
    close = rules.live.clashing(listed) | too_close(
        method.pieces, listed, (placement.clearance or 0) * site.unit_m
    )
    entries, left_out = list(compress(entries, ~close)), tuple(each.name for each in compress(listed, close))
    generating = not site.candidates or bool(placement.portals or placement.poles or placement.allowed)
    if generating:
        entries += _renamed(generate(rules, method.pieces, site.terminals), site)
    entries = list(compress(entries, ~wires_above(no_wire_above, _metric(entries, site))))
    if options.only == "rods":
        entries = [entry for entry in entries if entry.candidate.rod]
    first = len(site.terminals)
    lacking = set(unsupported([*site.terminals, *(entry.candidate for entry in entries)]))
    entries = [entry for index, entry in enumerate(entries, first) if index not in lacking]
    elements = [*site.terminals, *(entry.candidate for entry in entries)]
    ties = {(mast, elements[wire].top) for wire, masts in carriers(elements) for mast in masts}
    # With wires only, a mast is no taller than it need be; else it is a rod in all but name.
    for_wires = {
        mast for mast, top in ties if elements[mast].top <= top or mast < first + len(site.candidates)
    }
    if options.only == "wires":
        entries = [
            entry for index, entry in enumerate(entries, first) if entry.candidate.wire or index in for_wires
        ]
    carrying_only = [_only_carries(entry, options, rules) for entry in entries]
    used = rules.assumed if generating else {"placement.clearance": rules.clearance} if options.lower else {}
    return CandidatePool(
        entries, carrying_only, rules, {key: used[key] for key in used if key in rules.assumed}, left_out
    )


def _only_carries(entry: PoolEntry, options: DesignOptions, rules: PlacementRules) -> bool:
    rod = entry.candidate.rod
    odd_height = rod is not None and entry.generated and rod.height not in rules.rod_heights
    return odd_height or (rod is not None and options.only == "wires")


def _metric(entries: Sequence[PoolEntry], site: Site) -> list[Terminal]:
    return [entry.candidate.scaled(site.unit_m) for entry in entries]


def _pieces_named(pieces: Sequence[Piece], patterns: Sequence[str], path: KeyPath) -> list[Piece]:
    """`*` in a pattern stands for any text."""
    found, faults = [], []
    for index, pattern in enumerate(patterns):
        matching = [piece for piece in pieces if fnmatchcase(piece.name, pattern.replace("[", "[[]"))]
        found += matching
        if not matching:
            message = unknown("piece of equipment", pattern, (piece.name for piece in pieces))
            faults.append(Fault(message, (*path, index)) if path else Fault(f"--no-wire-above: {message}"))
    if faults:
        raise InputError(*faults)
    return found


def _renamed(entries: list[PoolEntry], site: Site) -> list[PoolEntry]:
    """With a prime on any generated name that is taken."""
    taken = {element.name for element in (*site.terminals, *site.candidates)}
    renamed = []
    for entry in entries:
        name = entry.candidate.name
        while name in taken:
            name += "'"
        taken.add(name)
        renamed.append(replace(entry, candidate=entry.candidate.model_copy(update={"name": name})))
    return renamed
