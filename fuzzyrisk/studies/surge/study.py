"""An entrance's peak voltages and years between failures, as it stands and with other arresters."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

from fuzzyrisk.core.derivation import Quantity, Term
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.core.progress import Progress, unheard
from fuzzyrisk.studies.surge.arresters import chosen_arrester
from fuzzyrisk.studies.surge.circuit import FittedArrester
from fuzzyrisk.studies.surge.failures import Failures, part_failures
from fuzzyrisk.studies.surge.model import LONGEST_LEAD, SHORTEST_LEAD, Entrance
from fuzzyrisk.studies.surge.peaks import Peaks, design_peaks
from fuzzyrisk.waves.coefficients import TEXTBOOK
from fuzzyrisk.waves.inputs import Inputs
from fuzzyrisk.waves.overhead.circuit import Overhead
from fuzzyrisk.waves.overhead.setting import LineSetting, line_setting, note_assumptions

MOST_ARRANGEMENTS = 32


@dataclass(frozen=True)
class Arrangement:
    """One choice of arresters, and whether it is shown to meet `target_years`.

    `failures` is empty when only peak voltages were asked for. `acceptable` is None then, and without a target.
    """

    arresters: tuple[FittedArrester, ...]
    peaks: Peaks
    failures: Mapping[str, Failures]
    acceptable: bool | None

    @property
    def worst(self) -> Failures:
        """The failures of the weakest part."""
        return self.failures[self.weakest]

    @property
    def weakest(self) -> str:
        """The part that decides the verdict: the one that may fail most often."""
        return min(self.failures, key=lambda part: self.failures[part].fewest_years)


@dataclass(frozen=True)
class SurgeResult(Judged):
    """The installed arrangement, `standing`, and the `alternatives` that `--place` and `--leads` ask for."""

    entrance: Entrance
    standing: Arrangement
    alternatives: tuple[Arrangement, ...]
    quantities: tuple[Quantity, ...]
    assumed: Mapping[str, Any]
    catalogued: Mapping[str, str | None]
    """The sources of the tower and the arresters that the file only names."""
    overhead: Overhead

    @property
    def acceptable(self) -> bool | None:
        """Whether the installed arresters meet `target_years`. None without that key, or with `--quick`."""
        return self.standing.acceptable

    def margin(self, part: str) -> float:
        """The share by which a part's allowed voltage exceeds its peak under the design stroke."""
        return self.entrance.allowed_kv[part] / self.standing.peaks.parts_kv[part] - 1

    @property
    def overstressed(self) -> list[str]:
        """The parts that the design stroke takes above their allowed voltage."""
        return [part for part in self.entrance.withstands_kv if self.margin(part) < 0]

    @property
    def best(self) -> Arrangement | None:
        """Of those that meet the target: the fewest arresters, then the longest leads, then the fewest failures."""
        return min(
            (each for each in self.alternatives if each.acceptable),
            key=lambda each: (
                len(each.arresters),
                -sum(arrester.lead for arrester in each.arresters),
                each.worst.per_year,
            ),
            default=None,
        )


def study(
    entrance: Entrance,
    knowledge: KnowledgeBase,
    quick: bool = False,
    place: bool = False,
    leads: Sequence[float] = (),
    progress: Progress = unheard,
) -> SurgeResult:
    """Find the peak voltages and, unless `quick`, the years between failures of each part.

    `place` also tries every combination of the arresters and the candidates. `leads` tries each combination with
    all its leads at each of these lengths, in metres.
    """
    inputs, setting = Inputs(entrance, knowledge), line_setting(entrance.line, entrance.lightning, knowledge)
    note_assumptions(inputs, entrance.line, setting, "line.")
    standing, candidates = _fitted(entrance, knowledge)
    choices = _choices(standing, candidates, place, leads)
    strikes = _strikes(entrance, inputs, setting)

    def judge(number: int, arresters: tuple[FittedArrester, ...]) -> Arrangement:
        peaks = design_peaks(entrance, setting, arresters)
        if quick:
            return Arrangement(arresters, peaks, {}, None)
        stage = f"arrangement {number + 1} of {len(tried)}, "
        failures = part_failures(
            entrance, setting, arresters, strikes.value, lambda text: progress(stage + text)
        )
        years, target = min(each.fewest_years for each in failures.values()), entrance.target_years
        return Arrangement(arresters, peaks, failures, None if target is None else bool(years >= target))

    tried = dict.fromkeys([standing, *choices])
    judged = {arresters: judge(number, arresters) for number, arresters in enumerate(tried)}
    quantities = _quantities(judged[standing], inputs, strikes)
    inputs.unused("stroke.to_phase")
    if quick:
        statistics = ("currents", "strokes_per_flash", "striking_distance", "tower_factor")
        inputs.unused("line.reach", "target_years", "flash_density_formula")
        inputs.unused(*(f"lightning.{key}" for key in statistics))
    named = [each.type for each in entrance.arresters + entrance.candidates if isinstance(each.type, str)]
    catalogued = {**setting.catalogued} | {name: chosen_arrester(name, knowledge).source for name in named}
    alternatives = tuple(judged[each] for each in choices)
    return SurgeResult(
        entrance, judged[standing], alternatives, quantities, inputs.assumed, catalogued, setting.overhead
    )


def _fitted(
    entrance: Entrance, knowledge: KnowledgeBase
) -> tuple[tuple[FittedArrester, ...], tuple[FittedArrester, ...]]:
    fitted, faults = {}, []
    for key in ("arresters", "candidates"):
        fitted[key] = tuple(
            FittedArrester(each.name, each.at, each.lead, chosen_arrester(each.type, knowledge))
            for each in getattr(entrance, key)
        )
        for index, each in enumerate(fitted[key]):
            if (onset_kv := each.type.onset_kv) <= entrance.crest_kv:
                crest = f"the operating crest of {entrance.crest_kv:.0f} kV"
                message = f"the arrester conducts from {onset_kv:.0f} kV, which is under {crest}"
                faults.append(Fault(message, (key, index, "type")))
    if faults:
        with entrance.locating_faults():
            raise InputError(*faults)
    return fitted["arresters"], fitted["candidates"]


def _choices(
    standing: tuple[FittedArrester, ...],
    candidates: tuple[FittedArrester, ...],
    place: bool,
    leads: Sequence[float],
) -> list[tuple[FittedArrester, ...]]:
    if not place and not leads:
        return []
    if strays := [f"{lead:g}" for lead in leads if not SHORTEST_LEAD <= lead <= LONGEST_LEAD]:
        raise InputError(
            f"found a lead of {', '.join(strays)}; allowed: {SHORTEST_LEAD:g} to {LONGEST_LEAD:g} m"
        )
    pool = standing + candidates if place else standing
    if not pool:
        raise InputError(
            "there is no arrester to vary; list some under `arresters`, or use --place with `candidates`"
        )
    sizes = range(len(pool) + 1) if place else [len(pool)]
    choices = [chosen for size in sizes for chosen in combinations(pool, size)]
    if leads:
        lengths = sorted(set(leads))
        choices = [
            tuple(replace(each, lead=lead) for each in chosen) for chosen in choices for lead in lengths
        ]
    choices = list(dict.fromkeys(choices))
    if len(choices) > MOST_ARRANGEMENTS:
        raise InputError(
            f"found {len(choices)} arrangements; allowed: at most {MOST_ARRANGEMENTS}; try fewer places or leads"
        )
    return choices


def _strikes(entrance: Entrance, inputs: Inputs, setting: LineSetting) -> Quantity:
    if entrance.line.strikes_per_100km is None:
        return setting.strikes(inputs.flash_density())
    return inputs.quantity("line.strikes_per_100km", "n", say("Flashes to the line"), "1/(100 km·year)")


def _quantities(standing: Arrangement, inputs: Inputs, strikes: Quantity) -> tuple[Quantity, ...]:
    stroke = (
        inputs.quantity("stroke.current_ka", "I", say("Current of the design stroke"), "kA"),
        inputs.quantity("stroke.steepness_ka_per_us", "S", say("Steepness of the design stroke"), "kA/µs"),
    )
    parts_kv = standing.peaks.parts_kv
    part = standing.weakest if standing.failures else max(parts_kv, key=parts_kv.__getitem__)
    peak = Term(parts_kv[part], "travelling waves of (I, S)", stroke).named(
        "U_peak", say("Peak voltage at {part}", part=part), "kV", f"{TEXTBOOK}, section 8.10.2"
    )
    if not standing.failures:
        return (peak,)
    failures = standing.failures[part]
    used = (strikes, inputs.quantity("line.reach", "d", say("Length of line whose strikes count"), "m"))
    from_shield = Term(failures.shield_wire.per_year, "n · ∫ P(x) dx, up to d", used).named(
        "N_shield",
        say("Failures from strikes to towers and shield wires"),
        "1/year",
        f"{TEXTBOOK}, eq. 8.31",
    )
    from_phase = Term(failures.phase.per_year, "n · ∫ P_X(x) dx, up to d", used).named(
        "N_phase", say("Failures from strikes to phases"), "1/year", f"{TEXTBOOK}, eq. 8.21"
    )
    years = Term(failures.years_between, "1 / (N_shield + N_phase)", (from_shield, from_phase))
    title = say("Years between failures of {part}", part=part)
    return years.named("MTBF", title, "year", f"{TEXTBOOK}, eq. 8.32"), peak
