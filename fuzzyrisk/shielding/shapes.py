"""Equipment and terminals as a site file gives them. z is the height above level ground."""

import math
from collections.abc import Iterable, Mapping
from typing import Annotated, Any, ClassVar, Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.model import AS_NUMBER, Model, Name, Positive, exactly_one

MAX_LENGTH = 5000

Coordinate = Annotated[float, Field(ge=-1e8, le=1e8), AS_NUMBER]
Height = Annotated[float, Field(ge=0, le=400), AS_NUMBER]
TipHeight = Annotated[float, Field(gt=0, le=400), AS_NUMBER]
Price = Annotated[float, Field(ge=0, le=1e12), AS_NUMBER]
Bil = Annotated[float, Field(ge=10, le=5000), AS_NUMBER]
Voltage = Annotated[float, Field(gt=0, le=1200), AS_NUMBER]
Impedance = Annotated[float, Field(ge=10, le=2000), AS_NUMBER]
BusRadius = Annotated[float, Field(ge=0.001, le=2), AS_NUMBER]
Point2 = tuple[Coordinate, Coordinate]
Point3 = tuple[Coordinate, Coordinate, Height]


class Measured(Model):
    """A model with lengths in the file's unit. `LENGTHS` names the fields that hold them."""

    LENGTHS: ClassVar[tuple[str, ...]] = ()

    def scaled(self, factor: float) -> Self:
        """A copy with every length multiplied, in nested models too."""

        def scale(value: Any, is_length: bool) -> Any:
            if isinstance(value, Measured):
                return value.scaled(factor)
            if isinstance(value, tuple):
                return tuple(scale(item, is_length) for item in value)
            return value * factor if is_length and value is not None else value

        given = self.model_fields_set
        return self.model_copy(update={key: scale(getattr(self, key), key in self.LENGTHS) for key in given})


class Span(Measured):
    """A parabola that hangs `sag` below the middle of its chord."""

    LENGTHS: ClassVar[tuple[str, ...]] = ("start", "end", "sag")
    start: Point3 = Field(alias="from")
    end: Point3 = Field(alias="to")
    sag: Height = 0

    @classmethod
    def between(cls, start: Iterable[float], end: Iterable[float], sag: float = 0) -> Self:
        """A checked span from any two sequences of x, y and z."""
        return cls.model_validate(
            {"from": tuple(map(float, start)), "to": tuple(map(float, end)), "sag": float(sag)}
        )

    def faults(self) -> Iterable[Fault]:
        """The length must be plausible, and the sag must stay above the ground and within the span."""
        if not 0.001 <= self.chord <= MAX_LENGTH:
            yield Fault(f"the ends are {self.chord:g} apart; allowed: 0.001 to {MAX_LENGTH}", ("to",))
        elif self.sag and self.lowest <= 0:
            message = f"found {self.sag:g}, which sags into the ground (lowest z {self.lowest:.3g})"
            yield Fault(f"{message}; allowed: a sag that stays above z = 0", ("sag",))
        elif self.sag > self.plan_length:
            yield Fault(f"found {self.sag:g}; allowed: at most the span, {self.plan_length:g}", ("sag",))

    def at(self, fractions: ArrayLike) -> Floats:
        """Points at fractions of the way from start to end."""
        t = np.asarray(fractions, float)[..., None]
        points: Floats = np.add(self.start, t * np.subtract(self.end, self.start))
        points[..., 2:] -= 4 * self.sag * t * (1 - t)
        return points

    @property
    def chord(self) -> float:
        """The straight distance between the ends."""
        return math.dist(self.start, self.end)

    @property
    def plan_length(self) -> float:
        """The distance between the ends, seen from above."""
        return math.dist(self.start[:2], self.end[:2])

    def stretch(self, start: float, end: float) -> "Span":
        """The part between two fractions of the way, which is a parabola too."""
        first, last = map(tuple, self.at([start, end]).tolist())
        return Span.model_construct(start=first, end=last, sag=self.sag * (end - start) ** 2)

    @property
    def lowest(self) -> float:
        """The z of the lowest point, which is an end if the span is steep enough."""
        climb = self.end[2] - self.start[2]
        if abs(climb) >= 4 * self.sag:
            return min(self.start[2], self.end[2])
        return self.start[2] - (4 * self.sag - climb) ** 2 / (16 * self.sag)

    @property
    def highest(self) -> float:
        """The z of the higher end."""
        return max(self.start[2], self.end[2])


def upright(x: float, y: float, bottom: float, top: float) -> Span:
    """A vertical line, which may have no length."""
    return Span.model_construct(start=(x, y, bottom), end=(x, y, top), sag=0.0)


class Conductor(Span):
    """A bus or a connection, given by its axis. `radius` enters its surge impedance and its clearance."""

    LENGTHS = (*Span.LENGTHS, "radius")
    radius: BusRadius | None = None


class Box(Measured):
    """A solid between two corners. `rotation_deg` turns it anticlockwise about the vertical through its centre."""

    LENGTHS = ("min", "max")
    min: Point3
    max: Point3
    rotation_deg: Annotated[float, Field(ge=-360, le=360), AS_NUMBER] = 0

    def faults(self) -> Iterable[Fault]:
        """No side may be negative or implausibly long."""
        for index, (axis, low, high) in enumerate(zip("xyz", self.min, self.max, strict=True)):
            if not low <= high <= low + MAX_LENGTH:
                allowed = f"from min's {axis}, {low:.10g}, to {MAX_LENGTH} more"
                yield Fault(f"found {high:.10g}; allowed: {allowed}", ("max", index))

    @property
    def centre(self) -> Floats:
        """x and y of the middle, about which the box is turned."""
        return np.add(self.min[:2], self.max[:2]) / 2

    @property
    def half_size(self) -> Floats:
        """Half the lengths of its sides in plan, along its own axes."""
        return np.subtract(self.max[:2], self.min[:2]) / 2

    @property
    def axes(self) -> Floats:
        """Its own x and y directions, as rows."""
        cos, sin = math.cos(math.radians(self.rotation_deg)), math.sin(math.radians(self.rotation_deg))
        return np.array([[cos, sin], [-sin, cos]])

    def in_plan(self, local: ArrayLike) -> Floats:
        """x and y of points whose own coordinates run from −1 to 1."""
        return np.asarray(self.centre + (np.asarray(local) * self.half_size) @ self.axes)

    @property
    def corners(self) -> Floats:
        """x and y of its four corners, anticlockwise."""
        return self.in_plan([(-1, -1), (1, -1), (1, 1), (-1, 1)])


class Rod(Measured):
    """A rod or mast. `height` is the z of its tip, and `base` that of its foot, on a beam or a roof."""

    LENGTHS = ("at", "height", "base")
    at: Point2
    height: TipHeight
    base: Height = 0

    def faults(self) -> Iterable[Fault]:
        """The foot must lie below the tip."""
        if self.base >= self.height:
            allowed = f"below height, {self.height:g}, which is the z of the tip and not the rod's length"
            yield Fault(f"found {self.base:g}; allowed: {allowed}", ("base",))


class Piece(Measured):
    """One piece of equipment."""

    LENGTHS = ("point",)
    name: Name
    weight: Positive = 1
    point: Point3 | None = None
    box: Box | None = None
    conductor: Conductor | None = None
    voltage_kv: Voltage | None = None
    live: bool | None = None
    bil_kv: Bil | None = None
    surge_impedance_ohm: Impedance | None = None

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """A piece has exactly one shape."""
        return exactly_one(data, "point", "box", "conductor")

    @property
    def outline(self) -> Floats:
        """Points whose hull in plan is the piece's: the top's corners, the conductor's ends, or the point."""
        if self.box:
            return np.column_stack([self.box.corners, np.full(4, self.box.max[2])])
        return np.array([self.conductor.start, self.conductor.end] if self.conductor else [self.point], float)

    @property
    def top(self) -> float:
        """The z of its highest point."""
        return self.box.max[2] if self.box else float(self.outline[:, 2].max())

    @property
    def level(self) -> float:
        """The lowest point of its upper surface."""
        return self.conductor.lowest if self.conductor else self.top


class Terminal(Measured):
    """A rod or a shield wire. A wire `on_masts` hangs from rods, at both ends or at the one named."""

    name: Name
    rod: Rod | None = None
    wire: Span | None = None
    on_masts: Literal[True, False, "from", "to"] = False

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """A terminal is either a rod or a wire."""
        return exactly_one(data, "rod", "wire")

    def faults(self) -> Iterable[Fault]:
        """Only a wire can hang on masts, and it must not touch the ground."""
        if self.on_masts and not self.wire:
            yield Fault("allowed only for a wire", ("on_masts",))
        if self.wire and self.wire.lowest <= 0:
            yield Fault("an end lies on the ground; allowed: heights above 0", ("wire",))

    @property
    def hung_ends(self) -> list[Point3]:
        """The ends that need a mast."""
        ends = {"from": self.wire.start, "to": self.wire.end} if self.wire else {}
        return [end for key, end in ends.items() if self.on_masts in (True, key)]

    @property
    def outline(self) -> Floats:
        """The wire's ends, or the rod's tip."""
        if self.rod:
            return np.array([(*self.rod.at, self.rod.height)], float)
        assert self.wire
        return np.array([self.wire.start, self.wire.end], float)

    @property
    def line(self) -> Span:
        """The wire, or the rod from its foot to its tip."""
        if self.rod:
            return upright(*self.rod.at, self.rod.base, self.rod.height)
        assert self.wire
        return self.wire

    @property
    def top(self) -> float:
        """The z of the rod's tip, or of the wire's higher end."""
        return self.rod.height if self.rod else self.line.highest


class Candidate(Terminal):
    """A rod or a shield wire that a design may add, at its `cost`."""

    cost: Price = 1

    def built(self) -> Terminal:
        """The same element as a terminal that stands, without its cost."""
        return Terminal(**{key: getattr(self, key) for key in self.model_fields_set - {"cost"}})
