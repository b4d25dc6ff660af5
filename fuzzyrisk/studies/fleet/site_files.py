"""The crisp risks and the coverage of sites that have a site file. Layouts are proved on all cores."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from typing import Any, NamedTuple

from fuzzyrisk.core.defaults import site_defaults
from fuzzyrisk.core.derivation import Quantity, steps
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.uncertain import Uncertain
from fuzzyrisk.shielding.clearance import Clearance
from fuzzyrisk.studies.fleet.model import FACTORS, INPUT_KEYS, CrispRisk, Entry, rule_facts
from fuzzyrisk.studies.substation.buildability import clearance_of
from fuzzyrisk.studies.substation.coverage import coverage_of
from fuzzyrisk.studies.substation.inputs import UNCERTAIN_KEYS, risk_limit, site_risk, value_at
from fuzzyrisk.studies.substation.model import Location, Site
from fuzzyrisk.studies.substation.view.clearance import gap_text

Progress = Callable[[int, int], None]


class _Shielding(NamedTuple):
    coverage: float | None = None
    fully_covered: bool | None = None
    margin_m: float | None = None
    assumed: tuple[str, ...] = ()
    clearance_checked: bool = False
    clash: str | None = None


def crisp_sites(
    entries: Sequence[Entry], knowledge: KnowledgeBase, progress: Progress
) -> Iterator[CrispRisk | tuple[Fault, ...]]:
    """For each entry, its result or its faults. A layout that several rows name is proved once."""
    layouts = {id(entry.site): entry.site for entry in entries if entry.site and entry.site.equipment}
    proved = dict(_prove_all(layouts, knowledge, progress))
    for entry in entries:
        assert entry.site
        try:
            shielding = proved.get(id(entry.site)) or _stated(entry.site, knowledge)
            if isinstance(shielding, InputError):
                raise InputError(*shielding.faults)
            yield _crisp(entry, entry.site, shielding, knowledge)
        except InputError as error:
            is_own_file = entry.place.file == entry.site.origin.file
            yield tuple(fault if is_own_file else entry.fault(str(fault)) for fault in error.faults)


def _prove_all(
    layouts: Mapping[int, Site], knowledge: KnowledgeBase, progress: Progress
) -> Iterator[tuple[int, _Shielding | InputError]]:
    if not layouts:
        return
    progress(0, len(layouts))
    workers = min(len(layouts), _cores())
    if workers == 1:
        for done, (key, site) in enumerate(layouts.items(), 1):
            yield key, _prove(site, knowledge)
            progress(done, len(layouts))
        return
    others = set(multiprocessing.active_children())
    # Ctrl-C reaches the workers too, and each would print a traceback.
    pool = ProcessPoolExecutor(workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    try:
        jobs = {pool.submit(_prove, site, knowledge): key for key, site in layouts.items()}
        for done, job in enumerate(as_completed(jobs), 1):
            yield jobs[job], job.result()
            progress(done, len(layouts))
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()  # or the end would wait for the proofs that have begun
        raise
    finally:
        pool.shutdown()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _prove(site: Site, knowledge: KnowledgeBase) -> _Shielding | InputError:
    try:
        coverage, clearance = coverage_of(site, knowledge), clearance_of(site, knowledge)
    except InputError as error:
        return error
    settings = coverage.method.settings if coverage.method else ()
    share = float(coverage.share.value)
    return _Shielding(
        share,
        bool(coverage.fully_covered),
        coverage.margin_m,
        _assumed((*settings, *clearance.quantities)),
        clearance.live_count > 0,
        _worst_clash(clearance),
    )


def _worst_clash(clearance: Clearance) -> str | None:
    if clearance.ok:
        return None
    worst, *others = clearance.clashes
    return gap_text(worst) + (f"; further clashes: {len(others)}" if others else "")


def _stated(site: Site, knowledge: KnowledgeBase) -> _Shielding:
    if isinstance(site.coverage, Uncertain):
        return _Shielding(site.coverage.low)
    if site.coverage is None and site.counted is None:
        return _Shielding()
    return _Shielding(float(coverage_of(site, knowledge).share.value))


def _crisp(entry: Entry, site: Site, shielding: _Shielding, knowledge: KnowledgeBase) -> CrispRisk:
    """Uncertain inputs are taken at their worst, so that the map never passes a site that `assess` fails."""
    site = site.model_copy(update={"location": Location(latitude=entry.latitude, longitude=entry.longitude)})
    spreads = {key: value for key in UNCERTAIN_KEYS if isinstance(value := value_at(site, key), Uncertain)}
    risk = site_risk(site, knowledge, {key: spread.high for key, spread in spreads.items()})
    results = (risk.r_d_min, risk.r_d_max, risk.n_i, risk_limit(site, knowledge))
    used = {step.key.removeprefix("size."): step for step in steps(results).values() if step.key}
    inputs: dict[str, Any] = {key: float(used[key].value) for key in INPUT_KEYS if key in used}
    inputs |= _choices(site, knowledge) | {"coverage": shielding.coverage}
    if voltage_kv := entry.values.get("voltage_kv", site.voltage_kv):
        inputs["voltage_kv"] = voltage_kv
    facts = rule_facts(inputs, float(risk.factors.n_g.value), float(risk.factors.area_m2.value))
    return CrispRisk(
        inputs,
        tuple(dict.fromkeys((*_assumed(results), *shielding.assumed))),
        facts | {"margin_m": shielding.margin_m},
        float(risk.r_d_min.value),
        float(risk.r_d_max.value),
        shielding.fully_covered,
        is_worst_case=bool(spreads) or isinstance(site.coverage, Uncertain),
        clearance_checked=shielding.clearance_checked,
        clash=shielding.clash,
    )


def _choices(site: Site, knowledge: KnowledgeBase) -> dict[str, Any]:
    """The factors by their names, where they have any."""
    defaults = site_defaults(knowledge).factors
    choices: dict[str, Any] = {}
    for key in (*FACTORS, "protection_level"):
        if not isinstance(value := getattr(site, key), Uncertain):
            choices[key] = defaults[key] if value is None else value
    transformer = site.block_transformer
    choices["block_transformer"] = (
        defaults["transformer"] == "present" if transformer is None else transformer
    )
    return choices


def _assumed(results: Iterable[Quantity]) -> tuple[str, ...]:
    return tuple(step.key for step in steps(results).values() if step.kind == "assumed" and step.key)
