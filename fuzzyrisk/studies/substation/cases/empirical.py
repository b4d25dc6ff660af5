"""The widths of TP-25's zones, from the general proof."""

from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.studies.cases import Case, Comparison
from fuzzyrisk.studies.substation.cases.zones import BY_BISECTION, proved_width

_TABLE_6_1 = {("rod", 0): 35.2, ("rod", 2): 29.33, ("wire", 0): 17.6, ("wire", 2): 14.67}


def cases() -> list[Case]:
    tp25 = Shielding(model="tp25")
    comparisons = [
        Comparison(f"22 m {kind}, at {z} m", width, proved_width(tp25, kind, 22, z), absolute=0.01)
        for (kind, z), width in _TABLE_6_1.items()
    ]
    return [Case("Width of the zone by TP-25, m", "Grujić (2016), Table 6.1", comparisons, BY_BISECTION)]
