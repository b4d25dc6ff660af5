"""OpenStreetMap's tags on a substation, and the properties that a user has added beside them."""

import re
from collections.abc import Mapping
from typing import Any

from fuzzyrisk.studies.fleet.files.headings import names_site_file
from fuzzyrisk.studies.fleet.model import SIDES

KIOSK_KV = 20
"""Our own assumption for a kiosk that states no voltage."""

_SUBSTATIONS = ("substation", "sub_station", "station")
_KIOSKS = (("substation", "minor_distribution"), ("location", "kiosk"), ("building", "transformer_tower"))
_NAMES = ("name", "name:sr-Latn", "name:sr", "name:en", "ref")
# Tags that we read by other rules, or whose sense is not that of our heading.
_TAGS = ("name", "id", "@id", "voltage", *SIDES, "substation", "station", "transformer", "layout")

Properties = Mapping[str, Any]


def is_tagged(properties: Properties) -> bool:
    """Whether `power` is OpenStreetMap's tag, and not a user's own, such as 63 MVA."""
    return isinstance(power := properties.get("power"), str) and bool(re.fullmatch(r"[a-z_:;]+", power))


def is_substation(tags: Properties) -> bool:
    """Whether a tagged feature is a substation, and not a line or a tower."""
    return tags["power"] in _SUBSTATIONS


def is_kiosk(tags: Properties) -> bool:
    """Whether the tags describe a small substation that feeds the low voltage."""
    return any(tags.get(key) == value for key, value in _KIOSKS)


def own_properties(tags: Properties) -> dict[str, Any]:
    """Without the tags whose key is one of our headings too."""
    own = {key: value for key, value in tags.items() if key not in _TAGS}
    if str(own.get("wires", ""))[:1].isalpha():  # single, double: the conductors in a bundle
        del own["wires"]
    if "site" in own and not names_site_file(str(own["site"])):  # the kind of a relation
        del own["site"]
    return own


def tag_cells(tags: Properties) -> dict[str, Any]:
    """What the tags say, under our headings."""
    has_fence = tags.get("barrier") is not None  # the sizes are then those of the fence
    return {
        "name": next((tags[key] for key in _NAMES if tags.get(key)), None),
        "id": tags.get("@id", tags.get("id")),
        "voltage (V)": tags.get("voltage"),
        **{key: tags.get(key) for key in SIDES if not has_fence},
    }
