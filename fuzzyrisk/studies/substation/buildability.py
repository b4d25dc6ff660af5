"""Whether a layout can stand: clear of live parts, and with something to hold each wire."""

from collections.abc import Iterator
from functools import lru_cache

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.shielding.clearance import Clearance, LiveParts
from fuzzyrisk.shielding.planning.placement import Portal
from fuzzyrisk.shielding.planning.portals import loose_ends, portal_under
from fuzzyrisk.shielding.voltage import clearance_tables, is_live
from fuzzyrisk.studies.substation.coverage import rated_pieces
from fuzzyrisk.studies.substation.model import Site

# The standard insulation levels all lie between twice the voltage and one and a half times the usual level.
_LEAST_BIL_PER_KV = 2
_MOST_OVER_USUAL = 1.5
_MOST_NAMED = 4

_live_parts = lru_cache(maxsize=8)(LiveParts)
_clearance = lru_cache(maxsize=8)(LiveParts.clearance)


def live_parts(site: Site, knowledge: KnowledgeBase) -> LiveParts:
    """The site's live pieces with their clearances, in metres."""
    metric = site.in_metres()
    return _live_parts(rated_pieces(metric), metric.shielding, knowledge)


def clearance_of(site: Site, knowledge: KnowledgeBase) -> Clearance:
    """How the site's rods and wires keep clear of its live pieces. A site with no layout has no clashes."""
    if not site.equipment:
        return Clearance()
    return _clearance(live_parts(site, knowledge), site.in_metres().terminals)


def portals_of(site: Site) -> tuple[Portal, ...]:
    """The site's portals, in metres."""
    return site.placement.scaled(site.unit_m).portals if site.placement else ()


def assumed_not_live(site: Site) -> list[str]:
    """The pieces that are taken as not live only because the file gives them no voltage."""
    return [p.name for p in rated_pieces(site) if p.live is None and not is_live(p, site.shielding)]


def layout_warnings(site: Site, knowledge: KnowledgeBase) -> list[str]:
    """What in a layout is doubtful, though it does not decide the verdict."""
    return [*_support_warnings(site), *_insulation_warnings(site, knowledge)] if site.equipment else []


def _support_warnings(site: Site) -> Iterator[str]:
    metric = site.in_metres()
    portals = portals_of(site)
    # A file with neither masts nor portals does not describe its supports, so nothing is asked of it.
    if not portals and not any(element.rod for element in (*site.terminals, *site.candidates)):
        return
    ends = [
        f"{wire.name} ({', '.join(map(plain, wire.outline[end].tolist()))})"
        for wire, end in ((site.terminals[i], end) for i, end in loose_ends(metric.terminals, portals))
    ]
    if ends:
        yield say(
            "Wire ends that hang from no mast or portal of this file, {count} in all: {ends}. They shield only if "
            "something really holds them.",
            count=len(ends),
            ends=_some(ends),
        )
    footless = [
        t.name for t in metric.terminals if t.rod and not t.rod.base and portal_under(t.rod.at, portals)
    ]
    if footless:
        yield say(
            "These rods stand on a portal but have no base, so they are taken to reach the ground: {names}.",
            names=_some(footless),
        )


def _insulation_warnings(site: Site, knowledge: KnowledgeBase) -> Iterator[str]:
    tables = clearance_tables(knowledge)
    stated = [(site.voltage_kv, site.shielding.bil_kv), *((p.voltage_kv, p.bil_kv) for p in site.equipment)]
    for voltage_kv, bil_kv in dict.fromkeys(stated):
        if voltage_kv and bil_kv:
            usual_kv = tables.usual_bil(voltage_kv)
            if not _LEAST_BIL_PER_KV * voltage_kv <= bil_kv <= _MOST_OVER_USUAL * usual_kv:
                yield say(
                    "A BIL of {bil} kV is given for {voltage} kV, where {usual} kV is usual. The BIL was used; "
                    "check both.",
                    bil=plain(bil_kv),
                    voltage=plain(voltage_kv),
                    usual=plain(usual_kv),
                )
    highest = max((need.inputs[0].value for need in live_parts(site, knowledge).quantities), default=0)
    if highest > max(tables.clearance_m):
        yield say(
            "The table of clearances ends at a BIL of {last} kV. For {bil} kV, {clearance} m is assumed by "
            "extrapolating on the safe side.",
            last=plain(max(tables.clearance_m)),
            bil=plain(highest),
            clearance=plain(tables.clearance(highest)),
        )


def _some(names: list[str]) -> str:
    return "; ".join(names[:_MOST_NAMED]) + ("; …" if len(names) > _MOST_NAMED else "")
