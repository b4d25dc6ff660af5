"""The published figures for a substation's entrance."""

from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.cases import Case, Comparison
from fuzzyrisk.studies.line.cases import TEXTBOOK
from fuzzyrisk.studies.surge.model import Entrance
from fuzzyrisk.studies.surge.study import study
from fuzzyrisk.waves.statistics.positions import failures_per_year

_TABLE_8_7 = {
    ("line end", "transformer end"): (404, 339, 352),
    ("transformer end",): (417, 595, 449),
    ("line end",): (659, 425, 528),
}
_TABLE_8_8 = (2.37e-5, 1.61e-5, 5.40e-6, 4.17e-6, 4.79e-6, 9.81e-6, 2.96e-6, 1.19e-6, 2.19e-6)


def cases() -> list[Case]:
    per_year = failures_per_year(_TABLE_8_8[:5], 56, 66, 1.3) + failures_per_year(
        _TABLE_8_8[4:], 134, 66, 1.3
    )
    summed = Comparison(
        "Failures a year, from the printed probabilities",
        8.17e-7,
        per_year,
        absolute=5e-10,
        remark="Printed as 6.42e-7: rows 6 to 8 slipped. The inverse of that is 1.56e6 years, printed as 1.56e5.",
    )
    return [Case("A transformer's failures", f"{TEXTBOOK}, Table 8.8", [summed]), _peaks()]


def _peaks() -> Case:
    knowledge = load_knowledge()
    result = study(
        load_document("cable-entrance-110kv", Entrance, knowledge), knowledge, quick=True, place=True
    )
    peaks = {tuple(arrester.name for arrester in each.arresters): each.peaks for each in result.alternatives}
    ranked = sorted(_TABLE_8_7, key=lambda names: peaks[names].points_kv["transformer"])
    comparisons = [Comparison("Crossarm of the struck tower, kV", 975, result.standing.peaks.crossarm_kv)]
    for rank, (names, printed) in enumerate(_TABLE_8_7.items(), 1):
        where = f"Arrester at the {' and the '.join(names)}"
        comparisons.append(
            Comparison(f"{where}: rank at the transformer", rank, ranked.index(names) + 1, absolute=0)
        )
        for point, printed_kv in zip(("transformer", "cable start", "cable end"), printed, strict=True):
            comparisons.append(Comparison(f"{where}: {point}, kV", printed_kv, peaks[names].points_kv[point]))
    return Case(
        "A 110 kV cable entrance by travelling waves",
        f"{TEXTBOOK}, Table 8.7",
        comparisons,
        "The source omits the footing resistance, the cable's speed and the volt-time curve. The example "
        "`cable-entrance-110kv` lists our assumptions, which were fixed before the first run. Its crossarm voltage "
        "suggests footings well under our 15 Ω. Only the ranking is judged.",
    )
