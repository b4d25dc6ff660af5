"""The layer map: what each layer of a drawing holds."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Annotated, Literal

from pydantic import Field

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.model import AS_NUMBER, Document, Model, Name, Positive
from fuzzyrisk.io.dxf.names import caseless
from fuzzyrisk.io.dxf.units import DrawingUnit
from fuzzyrisk.shielding.shapes import Bil, Height, Impedance, Price, TipHeight, Voltage

MAX_RULES = 500
Role = Literal["box", "conductor", "rod", "wire", "ignore"]
EQUIPMENT: tuple[Role, ...] = ("box", "conductor")
TERMINALS: tuple[Role, ...] = ("rod", "wire")
PIECE_KEYS = ("weight", "voltage_kv", "live", "bil_kv", "surge_impedance_ohm")
ATTRIBUTE_KEYS = {
    "height_attribute": "height",
    "base_attribute": "base",
    "name_attribute": "name",
    "voltage_attribute": "voltage_kv",
    "live_attribute": "live",
    "bil_attribute": "bil_kv",
}

_USED_BY = {
    **dict.fromkeys(("height", "height_attribute", "name_attribute"), EQUIPMENT + TERMINALS),
    **dict.fromkeys(("sag", "sag_share"), ("conductor", "wire")),
    **dict.fromkeys(("base", "base_attribute"), ("rod",)),
    **dict.fromkeys((*PIECE_KEYS, "voltage_attribute", "live_attribute", "bil_attribute"), EQUIPMENT),
    **dict.fromkeys(("candidate", "cost"), TERMINALS),
}


class LayerRule(Model):
    """What the entities on a layer are. `layer` and `block` match in any letter case, with * and ? as wildcards."""

    layer: Name
    block: Name | None = None
    role: Role = Field(alias="as")
    height: TipHeight | None = None
    height_attribute: Name | None = None
    base: Height | None = None
    base_attribute: Name | None = None
    name_attribute: Name | None = None
    sag: Height | None = None
    sag_share: Annotated[float, Field(ge=0, le=0.2), AS_NUMBER] | None = None
    weight: Positive | None = None
    voltage_kv: Voltage | None = None
    voltage_attribute: Name | None = None
    live: bool | None = None
    live_attribute: Name | None = None
    bil_kv: Bil | None = None
    bil_attribute: Name | None = None
    surge_impedance_ohm: Impedance | None = None
    candidate: bool | None = None
    cost: Price | None = None

    def faults(self) -> Iterable[Fault]:
        """Keys that have no meaning for the layer's role, or that contradict each other."""
        for key, roles in _USED_BY.items():
            if getattr(self, key) is not None and self.role not in roles:
                yield Fault(
                    f"has no meaning with `as: {self.role}`; allowed with: {', '.join(roles)}", (key,)
                )
        if self.sag is not None and self.sag_share is not None:
            yield Fault("found sag and sag_share; allowed: only one of them", ("sag_share",))
        if self.base is not None and self.height is not None and self.base >= self.height:
            yield Fault(f"found {self.base:g}; allowed: below height, {self.height:g}", ("base",))
        if self.cost is not None and self.role in TERMINALS and not self.candidate:
            yield Fault("only a candidate has a cost; add `candidate: true` or remove it", ("cost",))

    def matches(self, layer: str, blocks: Iterable[str]) -> bool:
        """Whether the rule holds for an entity on `layer` that lies inside these `blocks`."""
        wanted = self.block
        return fits(layer, self.layer) and (wanted is None or any(fits(name, wanted) for name in blocks))


class LayerMap(Document):
    """The first rule that matches an entity holds. `units` is that of this file's own lengths."""

    name: Name | None = None
    drawing_units: DrawingUnit | None = None
    units: Literal["m", "ft"] = "m"
    ground_level: Annotated[float, Field(ge=-30_000, le=30_000), AS_NUMBER] | None = None
    layers: Annotated[tuple[LayerRule, ...], Field(max_length=MAX_RULES)] = ()

    def faults(self) -> Iterable[Fault]:
        """Rules that can never apply, because an earlier one matches first."""
        for index, rule in enumerate(self.layers):
            for before, earlier in enumerate(self.layers[:index]):
                is_plain = not {"*", "?"} & set(rule.layer + (rule.block or ""))
                covers = is_plain or (earlier.layer, earlier.block) in (("*", None), (rule.layer, None))
                if covers and earlier.matches(rule.layer, [rule.block] if rule.block else []):
                    message = (
                        f"is never used, because layers[{before}] matches first; put it before that rule"
                    )
                    yield Fault(message, ("layers", index))
                    break


def fits(name: str, pattern: str) -> bool:
    """Whether a name matches a pattern in any letter case. Only * and ? are special."""
    return fnmatchcase(caseless(name), caseless(pattern).replace("[", "[[]"))
