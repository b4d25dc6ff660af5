"""The published figures for overhead lines."""

import numpy as np

from fuzzyrisk.climate.striking import striking_laws
from fuzzyrisk.core.derivation import steps
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import validate
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.cases import Case, Comparison
from fuzzyrisk.studies.line.direct import phase_strikes
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.study import study
from fuzzyrisk.studies.line.sweep import variants
from fuzzyrisk.waves.coefficients import line_coefficients
from fuzzyrisk.waves.overhead.exposure import any_phase, penetrations
from fuzzyrisk.waves.overhead.setting import line_setting
from fuzzyrisk.waves.overhead.towers import Tower
from fuzzyrisk.waves.statistics.positions import failures_per_year
from fuzzyrisk.waves.statistics.strokes import DangerousCurves, StrokeLaw

TEXTBOOK = "Rizik kvara izolacije"
_TABLE_8_4 = (0.00518, 0.0011, 9.2e-5, 0.0011, 0.00518)


def cases() -> list[Case]:
    knowledge = load_knowledge()
    return [_estimates(knowledge), _statistics(knowledge), _geometry(knowledge), _line_400kv(knowledge)]


def _estimates(knowledge: KnowledgeBase) -> Case:
    def value(example: str, *symbols: str) -> float:
        found = steps(
            study(load_document(f"line-35kv-{example}", Line, knowledge), knowledge, quick=True).quantities
        )
        return float(sum(found[symbol].value for symbol in symbols))

    back = ("N_tower_quick", "N_span_quick")
    rows = [
        ("No shield wire: chance of flashover", 0.948, value("bare", "P_direct"), "Printed as 0.94."),
        ("No shield wire: flashovers", 23.98, value("bare", "N_shielding_failure_quick"), "Printed as 23.8."),
        ("Chance of flashover, strike to a tower", 0.795, value("shielded", "P_ps"), ""),
        ("Chance of flashover, strike in a span", 0.516, value("shielded", "P_pr"), ""),
        ("Back flashovers", 17.46, value("shielded", *back), ""),
        ("Back flashovers with 5 Ω", 9.60, value("5-ohm", *back), "Printed as 9.4."),
        (
            "Back flashovers on 11 m towers",
            10.55,
            value("11m", *back),
            "It needs 6.6 µH, which is not stated.",
        ),
        (
            "Induced flashovers",
            20.24,
            value("bare", "N_induced_quick"),
            "Printed as 7.2: eq. 8.98 lacks N_g.",
        ),
    ]
    return Case(
        "Quick estimates for a 35 kV line, per 100 km a year",
        f"{TEXTBOOK}, section 8.8",
        [
            Comparison(what, expected, computed, absolute=0.005 if expected > 1 else 0.0005, remark=remark)
            for what, expected, computed, remark in rows
        ],
    )


def _statistics(knowledge: KnowledgeBase) -> Case:
    front_us = np.geomspace(1e-3, 1e3, 400)
    straight = DangerousCurves(front_us, np.array([1 / (1 / 118.75 + 1 / (102.4 * front_us))]))
    probability = StrokeLaw(line_coefficients(knowledge).first_stroke).probability(straight)
    return Case(
        "The dangerous region and the place of the strike",
        f"{TEXTBOOK}, eq. 8.3 and 8.30, Tables 8.1 and 8.4",
        [
            Comparison(
                "Probability of I/118.75 + S/102.4 > 1",
                0.053463,
                probability,
                absolute=5e-7,
                remark="Not printed: a separate integration. Eq. 8.13, 8.17, 8.18, 8.24, 8.41 and 8.43 are misprinted.",
            ),
            Comparison(
                "Back flashovers per 100 km, from the printed probabilities",
                0.1453,
                failures_per_year(_TABLE_8_4, 100_000, 64.4, 1.3),
                absolute=5e-5,
                remark="The table's last column and its sum are 100 times too high.",
            ),
        ],
    )


def _geometry(knowledge: KnowledgeBase) -> Case:
    outward = 4 * float(np.tan(np.radians(25)))
    phases = {"at": [[-outward, 26], [0, 20], [outward, 26]]}
    tower = validate(Tower, {"phases": phases, "shield_wires": {"at": [[0, 30]]}})
    largest_ka = any_phase(penetrations(tower, striking_laws(knowledge)["brown_whitehead"])).largest_ka
    conical = validate(Tower, {"phases": {"at": [[-3, 25], [0, 25], [3, 25]]}, "base_radius": 2})
    return Case(
        "Towers",
        "Line practice, through one secondary source",
        [
            Comparison(
                "Largest current past a wire at 30 m to a phase at 26 m and 25°, kA",
                16.63,
                largest_ka,
                relative=0.01,
                remark="The usual formula neglects the conductors' spacing; our geometry does not.",
            ),
            Comparison("Conical tower of 25 m and radius 2 m, Ω", 172.5, conical.surge_ohm, absolute=0.05),
        ],
    )


def _line_400kv(knowledge: KnowledgeBase) -> Case:
    line = load_document("line-400kv", Line, knowledge)
    simulation = study(line, knowledge).simulation
    assert simulation
    tall = variants(line, knowledge, "height", [40])[40]
    through = sum(
        each.probability
        for each in phase_strikes(tall, line_setting(tall, tall.lightning, knowledge)).values()
    )
    places = ("a tower", "a quarter of the span", "mid-span")
    return Case(
        "A 400 kV line by travelling waves",
        f"{TEXTBOOK}, section 8.9",
        [
            Comparison(
                "Flashes per 100 km",
                64.4,
                simulation.rates.strikes.value,
                absolute=0.05,
                remark="The 77 of eq. 8.102 is for 40 m towers.",
            ),
            Comparison("Back flashovers per 100 km", 0.145, simulation.rates.back_flashovers),
            *(
                Comparison(f"Chance of flashover, strike at {place}", printed, strike.probability)
                for place, printed, strike in zip(places, _TABLE_8_4, simulation.shield_strikes, strict=False)
            ),
            Comparison(
                "Chance of a shielding failure that flashes over, 40 m towers",
                0.0196,
                through,
                remark="It gives 1.51 a year (eq. 8.112), where Table 8.6 has 0.09 for nearly the same line.",
            ),
        ],
        "The source's volt-time curve is not available, and it does not say whether the operating voltage was "
        "included. The example `line-400kv` lists our assumptions, which were fixed before the first run; the "
        "differences are reported, not judged.",
    )
