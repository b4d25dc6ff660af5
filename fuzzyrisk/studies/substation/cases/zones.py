"""Striking distances, the widths of zones from the general three-dimensional proof, and known optima."""

from typing import Any

from fuzzyrisk.climate.striking import striking_laws
from fuzzyrisk.shielding.methods import shielding_method
from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.shielding.shapes import Piece, Rod, Span, Terminal
from fuzzyrisk.studies.cases import Case, Comparison
from fuzzyrisk.studies.substation.criteria import load_criteria
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.files import load_site

_TABLE_2_3 = {"darveniza": 25.62, "love": 28.47, "whitehead": 27.49, "ieee1995": 22.77, "suzuki": 11.58}
_MISPRINTS = {"darveniza": "Printed as 15.66.", "whitehead": "Printed as 27.63."}
# A 22 m rod at heights of 0 and 2 m, then a 25 m wire at the same.
_TABLE_6_2 = {
    "young": (57.25, 39.18, 61.06, 42.98),
    "love": (61.54, 41.93, 65.02, 45.42),
    "cigre": (63.07, 44.41, 69.43, 50.76),
    "ieee1995": (54.15, 36.64, 57.07, 39.56),
}
_TABLE_6_3 = {5: (27.73, 17.24), 33: (61.54, 41.93), 121: (97.23, 67.24)}
_OPTIMA: list[tuple[str, str, dict[str, Any], float]] = [
    ("yard-110kv", "", {}, 5),
    ("yard-110kv", ", Young at 33 kA", {"shielding": {"model": "young", "current_ka": 33}}, 3),
    ("yard-220kv", "", {}, 36000),
    ("yard-400kv", "", {}, 248688),
]
BY_BISECTION = (
    "Each width is found by bisection: a point is moved out until its protection can no longer be proved."
)


def cases() -> list[Case]:
    table_6_1 = [
        _width("young", 33, kind, 22, z, width)
        for kind in ("rod", "wire")
        for z, width in ((0, 57.25), (2, 39.18))
    ]
    table_6_2 = [
        _width(model, 33, kind, top, z, width)
        for model, widths in _TABLE_6_2.items()
        for (kind, top, z), width in zip(
            (("rod", 22, 0), ("rod", 22, 2), ("wire", 25, 0), ("wire", 25, 2)), widths, strict=True
        )
    ]
    table_6_3 = [
        _width("love", current_ka, kind, 22, z, width)
        for current_ka, widths in _TABLE_6_3.items()
        for kind in ("rod", "wire")
        for z, width in zip((0, 2), widths, strict=True)
    ]
    return [
        _striking_distances(),
        Case("Width of the zone by Young, m", "Grujić (2016), Table 6.1", table_6_1, BY_BISECTION),
        Case("Width of the zone by four models, m", "Grujić (2016), Table 6.2", table_6_2, BY_BISECTION),
        Case("Width of the zone by current, m", "Grujić (2016), Table 6.3", table_6_3, BY_BISECTION),
        _optima(),
    ]


def _striking_distances() -> Case:
    laws = striking_laws(load_criteria().knowledge)
    comparisons = [
        Comparison(
            name,
            metres,
            laws[name].metres("wire", 5, 10).item(),
            absolute=0.01,
            remark=_MISPRINTS.get(name, ""),
        )
        for name, metres in _TABLE_2_3.items()
    ]
    return Case("Striking distances at 5 kA, m", "Grujić (2016), Table 2.3", comparisons)


def proved_width(shielding: Shielding, kind: str, top: float, z: float) -> float:
    """Of the zone of one rod, or of one long wire, at the height z."""
    knowledge = load_criteria().knowledge
    terminal = Terminal(name=kind, rod=Rod(at=(0, 0), height=top))
    if kind == "wire":
        terminal = Terminal(name=kind, wire=Span.between((0, -300, top), (0, 300, top)))
    inside, outside = 0.0, 200.0
    while outside - inside > 5e-4:
        x = (inside + outside) / 2
        method = shielding_method([Piece(name="probe", point=(x, 0, z))], shielding, None, knowledge)
        inside, outside = (x, outside) if method.protects([terminal])[0] else (inside, x)
    return inside


def _width(model: str, current_ka: float, kind: str, top: float, z: float, published: float) -> Comparison:
    width = proved_width(Shielding(model=model, current_ka=current_ka), kind, top, z)
    return Comparison(f"{model}, {current_ka} kA, {top} m {kind}, at {z} m", published, width, absolute=0.01)


def _optima() -> Case:
    criteria, comparisons = load_criteria(), []
    for name, variant, changes, cost in _OPTIMA:
        design = design_site(load_site(name).with_values(changes, criteria.knowledge), criteria)
        comparisons.append(Comparison(f"{name}{variant}: cost", cost, design.choice.cost, absolute=0))
        comparisons.append(
            Comparison(f"{name}{variant}: lower bound", cost, design.lower_bound or 0, absolute=0)
        )
    return Case(
        "Least costs of the illustrative yards",
        "a separate brute-force calculation; not published",
        comparisons,
    )
