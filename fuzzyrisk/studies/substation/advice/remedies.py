"""The remedies that a rule may name. Each tries its changes on the site."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product

from fuzzyrisk.core.language import plain, say
from fuzzyrisk.shielding.planning.portals import shifted
from fuzzyrisk.studies.substation.advice.nearby_candidates import copies_beside, rods_along, with_candidates
from fuzzyrisk.studies.substation.advice.remedy_tester import Remedy, RemedyTester
from fuzzyrisk.studies.substation.buildability import portals_of
from fuzzyrisk.studies.substation.coverage import insulation_is_known
from fuzzyrisk.studies.substation.edits import setting_words, without_terminals
from fuzzyrisk.studies.substation.inputs import site_risk
from fuzzyrisk.studies.substation.measures import better_entries, risk_measures

_LIFTS = {"m": (0.5, 1, 2, 4), "ft": (2, 4, 7, 13)}
_GAIN_M = 0.25


def _add_shielding(tester: RemedyTester) -> Iterator[Remedy]:
    site = tester.site
    if tester.design:
        return  # the design has just tried it, and says why it fails
    if site.equipment:
        yield tester.try_design(say("Add shielding"), site)
    elif site.counted:
        remedy = tester.try_values({"counted.installed": site.counted.needed})
        yield replace(remedy, cost=site.counted.needed - site.counted.installed)
    else:
        yield tester.try_values({"coverage": 1})


def _raise_terminals(tester: RemedyTester) -> Iterator[Remedy]:
    """The least lift that covers the site with a clearly better margin and no clash, or else the best one."""
    site, tried = tester.site, []
    wanted_m = max(tester.assessment.coverage.margin_m or 0, 0) + _GAIN_M
    for lift in _LIFTS[site.units] if site.terminals else ():
        action = say("Raise every rod and wire by {lift} {unit}", lift=plain(lift), unit=site.units)
        raised = tuple(shifted(terminal, lift, portals_of(site), site.unit_m) for terminal in site.terminals)
        tried.append(tester.try_site(action, site.model_copy(update={"terminals": raised})))
        if _merit(tried[-1]) >= (0, wanted_m):
            break
    if tried:
        yield max(tried, key=_merit)


def _replace_clashing(tester: RemedyTester) -> Iterator[Remedy]:
    site, names = tester.site, tester.findings.clashing
    if names:
        yield tester.try_design(say("Replace what is too close"), without_terminals(site, names))


def _merit(remedy: Remedy) -> tuple[float, float]:
    """The fewest clashes first, and then the greatest margin."""
    if remedy.result is None:
        return -math.inf, -math.inf
    margin_m = remedy.result.coverage.margin_m
    return -len(remedy.result.clearance.clashes), -math.inf if margin_m is None else round(margin_m, 2)


def _risk_measures(tester: RemedyTester) -> Iterator[Remedy]:
    assessment = tester.assessment
    for measure in risk_measures(assessment.model, 0, assessment.coverage.margin_m):
        yield tester.try_values(measure.changes)


def _indirect_measures(tester: RemedyTester) -> Iterator[Remedy]:
    """The lightest change of level and fire provisions that brings R_I under the limit, or else the nearest."""
    model, keys = tester.assessment.model, ("protection_level", "fire_provisions")
    choices = [[None, *better_entries(model, key)] for key in keys]
    tried = []
    for entries in list(product(*choices))[1:]:
        changes = {key: entry for key, entry in zip(keys, entries, strict=True) if entry}
        r_i = site_risk(tester.site.model_copy(update=changes), tester.criteria.knowledge).protected.R_I.value
        step_count = sum(better.index(entry) for better, entry in zip(choices, entries, strict=True))
        tried.append((max(r_i, model.limit.value), step_count, changes))
    if tried:
        yield tester.try_values(min(tried, key=lambda trial: trial[:2])[2])
    else:
        action = say("Raise the protection level or the fire provisions")
        yield Remedy(action, failure=say("both are already the best in the tables"))


def _design_for_insulation(tester: RemedyTester) -> Iterator[Remedy]:
    if not tester.findings.weakest:
        return
    weakest_ka = max(math.floor(100 * tester.findings.weakest[0]) / 100, 0.5)
    current_ka = None if insulation_is_known(tester.site) else weakest_ka
    yield _set_and_cover(tester, {"shielding.model": "ieee998", "shielding.current_ka": current_ka})


def _rolling_sphere(tester: RemedyTester) -> Iterator[Remedy]:
    if tester.site.equipment:
        yield _set_and_cover(tester, {"shielding.model": "rolling_sphere"})


def _set_and_cover(tester: RemedyTester, changes: dict[str, object]) -> Remedy:
    remedy = tester.try_values(changes)
    if remedy.result and not remedy.result.coverage.fully_covered:
        action = say("{setting}, and add shielding", setting=remedy.action)
        return replace(tester.try_design(action, remedy.result.site), changes=changes)
    return remedy


def _spare_shielding(tester: RemedyTester) -> Iterator[Remedy]:
    """Spares for every element where the site has candidates. Else one twin, tried with the element lost."""
    site, loss = tester.site, tester.findings.first_loss
    if site.candidates or site.placement:
        yield tester.try_design(say("Add spare elements"), site, spare=1)
    elif loss and loss.lost:
        weak = next(terminal for terminal in site.terminals if terminal.name == loss.lost[0])
        left = [terminal for terminal in site.terminals if terminal.name not in loss.lost]
        action = say(
            "Add a copy of {name} one metre from it, and assess the site without {name}", name=weak.name
        )
        sites = (
            site.model_copy(update={"terminals": (*left, copy)}) for copy in copies_beside(weak, site.unit_m)
        )
        yield max((tester.try_site(action, each) for each in sites), key=_merit)


def _no_wire_above_bus(tester: RemedyTester) -> Iterator[Remedy]:
    site, names = tester.site, tester.findings.wires_above_bus
    if not names:
        return
    action, buses = say("Replace the wires above a bus"), [bus.name for bus in tester.findings.buses]
    without = without_terminals(site, names)
    if site.candidates or site.placement:
        yield tester.try_design(action, without, no_wire_above=buses)
        return
    rods = rods_along([terminal for terminal in site.terminals if terminal.name in names])
    remedy = tester.try_design(action, with_candidates(without, rods, tester.criteria.knowledge))
    failure = say("rods along their lines are not enough; `design` tries more positions")
    yield replace(remedy, cost=None) if remedy.result else Remedy(action, failure=failure)


def _break_even_price(tester: RemedyTester) -> Iterator[Remedy]:
    economics = tester.assessment.economics
    if economics and 0 <= economics.break_even_price.value < math.inf:
        price = math.floor(economics.break_even_price.value)
        yield replace(tester.try_values({"costs.protection": price}), cost=price)


def _other_assumptions(tester: RemedyTester) -> Iterator[Remedy]:
    for assumption in tester.findings.deciding:
        changes = {assumption.key: assumption.value}
        yield Remedy(setting_words(changes), assumption.assessment, changes, cost=0)


REMEDIES: dict[str, Callable[[RemedyTester], Iterator[Remedy]]] = {
    "add_shielding": _add_shielding,
    "raise_terminals": _raise_terminals,
    "replace_clashing": _replace_clashing,
    "risk_measures": _risk_measures,
    "indirect_measures": _indirect_measures,
    "design_for_insulation": _design_for_insulation,
    "rolling_sphere": _rolling_sphere,
    "spare_shielding": _spare_shielding,
    "no_wire_above_bus": _no_wire_above_bus,
    "break_even_price": _break_even_price,
    "other_assumptions": _other_assumptions,
}
