"""Filko's (2001) model of the earthing of Osijek's substations."""

from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.studies.cases import Case, Comparison
from fuzzyrisk.studies.earthing.markov import solve_generator
from fuzzyrisk.studies.earthing.model import EarthingSystem
from fuzzyrisk.studies.earthing.study import EarthingResult, study

_TOLERANCE = 0.003
_RATES = ((1.07538e-3, 10.4395, 1.03e-4), (2.4312e-2, 3.5253, 6.849e-3), (1.8586e-2, 2.24273, 8.219e-3))
_COLUMNS = ("frequency, 1/year", "probability", "duration, years", "rate of leaving", "rate of entering")
_TABLE_2 = (
    (4.3308e-2, 0.98489, 22.741, 4.3972e-2, 2.8662),
    (1.0635e-3, 1.0145e-4, 9.5398e-2, 10.483, 1.0636e-3),
    (2.4078e-2, 6.792e-3, 0.28209, 3.5451, 2.4243e-2),
    (1.8512e-2, 8.1619e-3, 0.4409, 2.2681, 1.8664e-2),
    (9.7835e-6, 6.9965e-7, 7.1513e-2, 13.983, 9.7835e-6),
    (1.0683e-5, 8.4076e-7, 7.87e-2, 12.706, 1.0683e-5),
    (3.2472e-4, 5.6286e-5, 0.17334, 5.7691, 3.2474e-4),
    (9.3973e-8, 5.7981e-9, 6.17e-2, 16.208, 9.3973e-8),
)
_REMARKS = {
    "LV neutrals: failure rate, 1/year": "Section 4a prints the exponent as −12.",
    "State 0: probability": "Called the system's availability, it is that of all three working.",
    "State 0: duration, years": "Printed in hours a year, and with a product of the rates for their sum.",
    "State 6: frequency, 1/year": "The text has 3.472e-4.",
    "State 7: probability": "This is the unavailability of the parallel system.",
}


def cases() -> list[Case]:
    result = study(load_document(examples()["osijek-earthing"], EarthingSystem))
    return [_components(result), _table_2(result), _generator(result)]


def _compared(what: str, expected: float, computed: float) -> Comparison:
    return Comparison(what, expected, computed, _TOLERANCE, remark=_REMARKS.get(what, ""))


def _components(result: EarthingResult) -> Case:
    comparisons = []
    for part, (failure, repair, out) in zip(result.components, _RATES, strict=True):
        comparisons += [
            _compared(f"{part.name}: failure rate, 1/year", failure, part.failure_rate.value),
            _compared(f"{part.name}: repair rate, 1/year", repair, part.repair_rate.value),
            _compared(f"{part.name}: unavailability", out, part.unavailability.value),
        ]
    note = "By the paper's reading, which charges each unit with the outage hours of the whole city."
    return Case("Earthing: rates of the components", "Filko (2001), section 4a", comparisons, note)


def _table_2(result: EarthingResult) -> Case:
    comparisons = []
    for state, printed in zip(result.states, _TABLE_2, strict=True):
        f, p = state.frequency_per_year, state.probability
        computed = (f, p, state.duration_years, f / p, f / (1 - p))
        comparisons += [
            _compared(f"State {state.number}: {column}", expected, value)
            for column, expected, value in zip(_COLUMNS, printed, computed, strict=True)
        ]
    note = "The largest differences come from the paper's rounding of 1.0274e-4 to 1.03e-4 for component 1."
    return Case("Earthing: the eight states", "Filko (2001), Table 2", comparisons, note)


def _generator(result: EarthingResult) -> Case:
    comparisons = [
        Comparison(f"State {state.number}: probability", state.probability, float(solved), 1e-12)
        for state, solved in zip(result.states, solve_generator(result.graph), strict=True)
    ]
    note = "Expected: the product form. Computed: the stationary solution of the generator matrix."
    return Case("Earthing: product form and generator matrix", "Filko (2001), Table 1", comparisons, note)
