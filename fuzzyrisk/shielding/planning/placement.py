"""The `placement` key of a site file: where rods and wires may go, and what they cost."""

from collections.abc import Iterable, Mapping
from typing import Annotated, Any

from pydantic import Field

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.model import AS_NUMBER, Model, Name, NonNegative, Positive, exactly_one, repeated_names
from fuzzyrisk.shielding.shapes import Measured, Point2, Price, TipHeight

MAX_CANDIDATES = 10_000


class Area(Measured):
    """A polygon in plan, or the rectangle from `min` to `max`."""

    LENGTHS = ("polygon", "min", "max")
    name: Name | None = None
    polygon: Annotated[tuple[Point2, ...], Field(min_length=3, max_length=1000)] | None = None
    min: Point2 | None = None
    max: Point2 | None = None

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """An area is either a polygon or a rectangle."""
        return exactly_one(data, "polygon", "min")

    def faults(self) -> Iterable[Fault]:
        """A rectangle needs both corners, and some width and depth."""
        if (self.min is None) != (self.max is None):
            yield Fault("min and max go together; give both corners of the rectangle", ("max",))
        elif self.min and self.max and not (self.min[0] < self.max[0] and self.min[1] < self.max[1]):
            yield Fault(f"found {list(self.max)}; allowed: x and y above min's", ("max",))

    @property
    def corners(self) -> tuple[Point2, ...]:
        """The polygon's corners as given, or the rectangle's four, anticlockwise."""
        if self.min and self.max:
            return (self.min, (self.max[0], self.min[1]), self.max, (self.min[0], self.max[1]))
        return self.polygon or ()


class Portal(Measured):
    """A gantry that stands. Wires may be tied to it at `height`, and rods put on it."""

    LENGTHS = ("start", "end", "height", "spacing")
    name: Name
    start: Point2 = Field(alias="from")
    end: Point2 = Field(alias="to")
    height: TipHeight
    spacing: Annotated[float, Field(ge=1), AS_NUMBER] | None = None


class Pole(Measured):
    """A spot where a mast may be put up."""

    LENGTHS = ("at",)
    name: Name
    at: Point2


class Prices(Model):
    """A mast costs mast + mast_per_height · h + mast_per_height_squared · h², with h in the file's unit."""

    mast: Price = 0
    mast_per_height: Price = 0
    mast_per_height_squared: Price = 0
    wire: Price = 0
    wire_per_length: Price = 0


Heights = Annotated[tuple[TipHeight, ...], Field(min_length=1, max_length=12)]


class Placement(Measured):
    """Where `design` may generate rods and wires, at which heights, and at what prices."""

    LENGTHS = ("rod_heights", "wire_heights", "clearance", "spacing", "max_span")
    portals: tuple[Portal, ...] = ()
    poles: tuple[Pole, ...] = ()
    allowed: tuple[Area, ...] = ()
    keep_out: tuple[Area, ...] = ()
    rod_heights: Heights | None = None
    wire_heights: Heights | None = None
    clearance: NonNegative | None = None
    spacing: Annotated[float, Field(ge=1), AS_NUMBER] | None = None
    max_span: Positive | None = None
    sag_share: Annotated[float, Field(ge=0, le=0.2), AS_NUMBER] | None = None
    prices: Prices | None = None
    no_wire_above: tuple[Name, ...] = ()

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """Portals and poles need distinct names, since candidates are named after them."""
        return repeated_names(data, "portals", "poles")
