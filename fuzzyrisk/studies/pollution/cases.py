"""The worked example of "Próba oceny zawodności zabrudzeniowej izolacji wysokiego napięcia"."""

import math

from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.cases import Case, Comparison
from fuzzyrisk.studies.pollution.creepage import insulators_for
from fuzzyrisk.studies.pollution.model import PollutionStudy
from fuzzyrisk.studies.pollution.study import Design, PollutionResult, study

_SOURCE = '"Próba oceny zawodności zabrudzeniowej izolacji wysokiego napięcia", section 4'
_RISKS = (1e-6, 1e-5, 1e-4, 1e-3, 1e-2)
# In cm/kV, by deviation. The paper prints one decimal.
_PRINTED = {
    0.05: (2.8, 2.7, 2.6, 2.5, 2.4),
    0.1: (4.2, 3.8, 3.5, 3.2, 2.9),
    0.15: (6.7, 6.0, 5.2, 4.3, 3.6),
    0.2: (None, None, 8.0, 6.3, 4.6),
}
_RECOMPUTED = {
    0.05: (2.76, 2.67, 2.59, 2.50, 2.40),
    0.1: (4.17, 3.81, 3.49, 3.18, 2.87),
    0.15: (8.33, 6.53, 5.28, 4.33, 3.57),
}
_STEEP_TAIL = "The printed value is lower than the paper's own method gives, and so unsafe."


def cases() -> list[Case]:
    printed = _example("zabrze-110kv")
    return [_seasons(_example("zabrze-mean-times"), printed), _recomputed(printed), _as_printed(printed)]


def _example(name: str) -> PollutionResult:
    return study(load_document(examples()[name], PollutionStudy), load_knowledge())


def _seasons(from_times: PollutionResult, printed: PollutionResult) -> Case:
    first, second, third = (100 * season.unreliability.value for season in from_times.seasons)
    slip = "Printed 63.2, which needs a mean time of 1.94 months, not the printed 2.6."
    comparisons = [
        Comparison("Season 1, %", 59.4, first, absolute=0.05, remark="Printed 59.2."),
        Comparison("Season 2, %", 55.8, second, absolute=0.05, remark="Printed 55.6."),
        Comparison("Season 3, %", 52.6, third, absolute=0.05, remark=slip),
        Comparison(
            "Year, %", 91.5, 100 * from_times.yearly_unreliability, absolute=0.05, remark="Printed 93.3."
        ),
        Comparison(
            "Year from the printed seasons, %", 93.3, 100 * printed.yearly_unreliability, absolute=0.05
        ),
    ]
    note = (
        "The first four expected values are eq. 3 and 4 recomputed from the mean times, with months of 730 h."
    )
    return Case("Pollution: unreliability of one LPg 75/17", _SOURCE, comparisons, note)


def _recomputed(result: PollutionResult) -> Case:
    table = result.table()
    comparisons = [
        Comparison(_cell(deviation, risk), expected, _creepage(table[deviation][risk]), absolute=0.02)
        for deviation, row in _RECOMPUTED.items()
        for risk, expected in zip(_RISKS, row, strict=True)
    ]
    comparisons += [
        Comparison("Insulators for 3.5 cm/kV at 110 kV", 2, insulators_for(3.5 * 110, 225), absolute=0),
        Comparison(
            "Insulators for the paper's target",
            2,
            result.design.insulators if result.design else 0,
            absolute=0,
        ),
    ]
    note = (
        "The expected creepages were recomputed separately from the paper's printed seasonal unreliabilities."
    )
    return Case("Pollution: creepage for a target risk, recomputed", _SOURCE, comparisons, note)


def _as_printed(result: PollutionResult) -> Case:
    table, comparisons = result.table(), []
    for deviation, row in _PRINTED.items():
        for risk, printed in zip(_RISKS, row, strict=True):
            if printed is not None:
                in_tail = deviation == 0.2 or (deviation == 0.15 and risk <= 1e-4)
                computed = _creepage(table[deviation][risk])
                tolerance, remark = (None, _STEEP_TAIL) if in_tail else (0.05, "")
                comparisons.append(
                    Comparison(_cell(deviation, risk), printed, computed, None, tolerance, remark)
                )
    note = "Held to half of the last printed digit. In the steep tails the difference is only reported."
    return Case("Pollution: creepage for a target risk, as printed", _SOURCE, comparisons, note)


def _cell(deviation: float, risk: float) -> str:
    return f"cm/kV for {100 * risk:g} % a year, deviation {100 * deviation:g} %"


def _creepage(design: Design | None) -> float:
    return design.creepage_cm_per_kv if design else math.inf
