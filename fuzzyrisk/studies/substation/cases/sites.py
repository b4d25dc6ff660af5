"""The five substations of Grujić (2016), from their example files to risks, counts and costs."""

from collections.abc import Mapping
from decimal import Decimal

from fuzzyrisk.core.derivation import steps
from fuzzyrisk.core.model import Document, Model
from fuzzyrisk.studies.cases import Case, Comparison
from fuzzyrisk.studies.substation.assessment import assess_site
from fuzzyrisk.studies.substation.criteria import load_criteria
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.files import load_site

_NOTE = "The tolerance is one unit of the last printed digit, since the dissertation often truncates."
_COSTS = (
    " Where a printed cost differs, it multiplies R_C + R_W by the whole value, against eq. 4.17 and 4.18."
)


class _Printed(Model):
    source: str
    note: str = ""
    values: Mapping[str, str | tuple[str, str]]


class _PrintedSites(Document):
    sites: Mapping[str, _Printed]


def cases() -> list[Case]:
    published = load_criteria().knowledge.read("published/sites", _PrintedSites).sites
    return [*(_site(name, printed) for name, printed in published.items()), _floor()]


def _site(name: str, printed: _Printed) -> Case:
    design = design_site(load_site(name), load_criteria())
    computed = {symbol: step.value for symbol, step in steps(design.assessment.quantities).items()}
    computed |= {"C_limit": design.assessment.c_limit, "risk_only_count": design.counts.risk_only}
    comparisons = []
    for symbol, entry in printed.values.items():
        right, remark = (entry, "") if isinstance(entry, str) else (entry[0], f"Printed as {entry[1]}.")
        last_digit = 0 if symbol == "risk_only_count" else float(f"1e{Decimal(right).as_tuple().exponent}")
        comparisons.append(
            Comparison(symbol, float(right), computed[symbol], absolute=last_digit, remark=remark)
        )
    return Case(
        design.assessment.site.title, printed.source, comparisons, f"{_NOTE}{_COSTS} {printed.note}".strip()
    )


def _floor() -> Case:
    criteria = load_criteria()
    bistrica = assess_site(load_site("bistrica-220kv"), criteria)
    low, high = bistrica.model.bounds
    tall = assess_site(
        load_site("djerdap-400kv").with_values({"size.height": 34}, criteria.knowledge), criteria
    )
    comparisons = [
        Comparison(
            "Place of R_D in its range at C = 0", 0.094, (bistrica.r_d - low) / (high - low), absolute=0.001
        ),
        Comparison(
            "R_Dmax above which level I fails 1e-5", 9.67e-5, 1e-5 * high / bistrica.r_d, absolute=1e-7
        ),
        Comparison("R_Dmax of Đerdap 400 kV with H = 34 m", 1.06e-4, tall.model.bounds[1], absolute=1e-6),
    ]
    return Case(
        "The floor of the fuzzy risk", "recomputed from Grujić (2016), Tables 4.17 and 7.1", comparisons
    )
