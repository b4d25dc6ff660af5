"""The three worked cases of IEC 62305-2, each as one secondary source gives it."""

from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.building.model import Building
from fuzzyrisk.studies.building.risks import Risk
from fuzzyrisk.studies.building.study import study
from fuzzyrisk.studies.cases import Case, Comparison

_NOTE = (
    "Risks are in units of 1e-5 a year. Each figure must agree to its last printed digit, or within 0.1 %."
)
_OFFICE = {
    "outside": ("0.002", "0.000"),
    "roof": ("2.259", "0.113"),
    "zone 3": ("6.526", "0.592"),
    "zone 4": ("0.202", "0.018"),
    "zone 5": ("0.156", "0.014"),
}


def cases() -> list[Case]:
    return [
        Case("Country house", "IEC 62305-2:2010, through one secondary source", _country_house(), _NOTE),
        Case("House", "IEC 62305-2:2024, through one secondary source", _house(), _NOTE),
        Case("Office", "IEC 62305-2:2024, through one secondary source", _office(), _NOTE),
    ]


def _country_house() -> list[Comparison]:
    life = _risks(_example("country-house"))["R1"]
    return [
        _risk("R_B", "0.103", life.components["B"]),
        _risk("R_V", "2.40", life.components["V"]),
        _risk("R1", "2.51", life.total.value),
    ]


def _house() -> list[Comparison]:
    house = _example("house-2024")
    bare, bonded = _risks(house)["R"], _risks(house.model_copy(update={"bonding": "IV"}))["R"]
    return [
        _risk("R_B", "0.062", bare.components["B"]),
        _risk("R_U", "0.003", bare.components["U"]),
        _risk("R_V", "1.728", bare.components["V"]),
        _risk("R", "1.793", bare.total.value),
        _risk("R with P_EB = 0.05", "0.149", bonded.total.value),
    ]


def _office() -> list[Comparison]:
    office = _example("office-2024")
    systems = tuple(system.model_copy(update={"surge_protection": "II"}) for system in office.systems)
    bare = _risks(office)
    protected = _risks(office.model_copy(update={"lps": "II", "bonding": "II", "systems": systems}))
    comparisons = []
    for before, after in zip(bare["R"].zones, protected["R"].zones, strict=True):
        comparisons.append(_risk(f"R, {before.zone}", _OFFICE[before.zone][0], before.total.value))
        comparisons.append(_risk(f"R, {after.zone}, protected", _OFFICE[after.zone][1], after.total.value))
    return [
        *comparisons,
        _printed("F inside", "0.584", bare["F"].total.value),
        _printed("F inside, protected", "0.014", protected["F"].total.value),
    ]


def _example(name: str) -> Building:
    return load_document(examples()[name], Building, load_knowledge())


def _risks(building: Building) -> dict[str, Risk]:
    return {risk.name: risk for risk in study(building, load_knowledge()).assessments[0].risks}


def _risk(what: str, printed: str, computed: float) -> Comparison:
    return _printed(what, printed, computed / 1e-5)


def _printed(what: str, printed: str, computed: float) -> Comparison:
    half_digit = 0.5 * 10 ** -len(printed.partition(".")[2])
    return Comparison(what, float(printed), computed, relative=1e-3, absolute=half_digit)
