"""The membership functions that a term can have, with their parameters in scikit-fuzzy's order.

scikit-fuzzy computes every shape except triangles and trapezoids, and is imported when one is first needed.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BeforeValidator

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.language import plain
from fuzzyrisk.core.model import Model, as_number, exactly_one

Array = Floats
Role = Literal["position", "width", "slope", "power"]


@dataclass(frozen=True)
class Shape:
    """One kind of membership function, and the name of the scikit-fuzzy `function` that computes it.

    `roles` say how each parameter changes when the range is rescaled. `condition` says in words which
    parameters are valid, and `holds` tests it. A `straight` shape consists of line segments.
    """

    function: str
    parameters: str
    roles: tuple[Role, ...]
    condition: str
    holds: Callable[..., bool]
    straight: bool = False


def _in_order(*corners: float) -> bool:
    return all(a <= b for a, b in pairwise(corners))


_AT: tuple[Role, ...] = ("position",)
_PEAK: tuple[Role, ...] = ("position", "width")
_STEP: tuple[Role, ...] = ("position", "slope")
_SPREADS = ("width", "slope")
_TWO_STEPS = "middle 1, slope 1, middle 2, slope 2"

SHAPES = {
    "triangle": Shape("trimf", "a, b, c", _AT * 3, "a ≤ b ≤ c", _in_order, straight=True),
    "trapezoid": Shape("trapmf", "a, b, c, d", _AT * 4, "a ≤ b ≤ c ≤ d", _in_order, straight=True),
    "gaussian": Shape("gaussmf", "mean, sigma", _PEAK, "sigma > 0", lambda _, sigma: sigma > 1e-150),
    "two_gaussians": Shape(
        "gauss2mf",
        "mean 1, sigma 1, mean 2, sigma 2",
        _PEAK * 2,
        "mean 1 ≤ mean 2 and both sigmas > 0",
        lambda mean_1, sigma_1, mean_2, sigma_2: mean_1 <= mean_2 and min(sigma_1, sigma_2) > 1e-150,
    ),
    "bell": Shape(
        "gbellmf",
        "half width, power, centre",
        ("width", "power", "position"),
        "half width > 0 and power > 0",
        lambda half_width, power, _: min(half_width, power) > 0,
    ),
    "sigmoid": Shape("sigmf", "middle, slope", _STEP, "slope ≠ 0", lambda _, slope: slope != 0),
    "sigmoid_difference": Shape("dsigmf", _TWO_STEPS, _STEP * 2, "slopes ≠ 0", lambda *p: all(p[1::2])),
    "sigmoid_product": Shape("psigmf", _TWO_STEPS, _STEP * 2, "slopes ≠ 0", lambda *p: all(p[1::2])),
    "s_curve": Shape("smf", "a, b", _AT * 2, "a < b", lambda a, b: a < b),
    "z_curve": Shape("zmf", "a, b", _AT * 2, "a < b", lambda a, b: a < b),
    "pi_curve": Shape("pimf", "a, b, c, d", _AT * 4, "a < b ≤ c < d", lambda a, b, c, d: a < b <= c < d),
    "piecewise": Shape("piecemf", "a, b, c", _AT * 3, "0 ≤ a < b ≤ c", lambda a, b, c: 0 <= a < b <= c, True),
}


def _parameter(value: object) -> float:
    """It may be larger than other numbers: a sigmoid on a range of 1e-15 has a slope near 1e16."""
    return value if isinstance(value, float) and abs(value) <= 1e120 else as_number(value)


Parameters = tuple[Annotated[float, BeforeValidator(_parameter)], ...] | None


class Term(Model):
    """A fuzzy set: one shape with its parameters."""

    triangle: Parameters = None
    trapezoid: Parameters = None
    gaussian: Parameters = None
    two_gaussians: Parameters = None
    bell: Parameters = None
    sigmoid: Parameters = None
    sigmoid_difference: Parameters = None
    sigmoid_product: Parameters = None
    s_curve: Parameters = None
    z_curve: Parameters = None
    pi_curve: Parameters = None
    piecewise: Parameters = None

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterator[Fault]:
        """Require exactly one shape."""
        return exactly_one(data, *SHAPES)

    def faults(self) -> Iterator[Fault]:
        """Refuse parameters that are too few, too many or out of order for the shape."""
        for name, shape in SHAPES.items():
            values = getattr(self, name)
            if values is not None and not (len(values) == len(shape.roles) and shape.holds(*values)):
                found = ", ".join(map(plain, values[:8]))
                yield Fault(f"found [{found}]; allowed: [{shape.parameters}] with {shape.condition}", (name,))

    @property
    def kind(self) -> str:
        """The name of its shape."""
        return next(name for name in SHAPES if getattr(self, name) is not None)

    @property
    def parameters(self) -> tuple[float, ...]:
        """The parameters of its shape, in the order of the file."""
        values: tuple[float, ...] = getattr(self, self.kind)
        return values

    def membership(self, x: Array) -> Array:
        """The degree of membership, from 0 to 1, of each value in a flat array."""
        if corners := self.triangle or self.trapezoid:
            return _trapezoid(x, *corners[:2], *corners[-2:])
        degrees = self.skfuzzy_membership(x)
        return np.maximum(degrees, 0) if self.sigmoid_difference else degrees

    def skfuzzy_membership(self, x: Array) -> Array:
        """The degrees as scikit-fuzzy computes them. A difference of sigmoids can then fall below 0."""
        from skfuzzy import membership

        shape = SHAPES[self.kind]
        arguments = (self.parameters,) if shape.straight else self.parameters
        with np.errstate(over="ignore", under="ignore"):
            degrees: Array = getattr(membership, shape.function)(x, *arguments)
        return degrees

    def positions(self) -> list[float]:
        """The parameters that are positions on the axis: corners, peaks and midpoints."""
        return [value for value, role in self._with_roles() if role == "position"]

    def landmarks(self) -> list[float]:
        """The positions between which the term has no narrow feature. Sampling at them misses no peak."""
        spreads = [4 * v if role == "width" else 8 / v for v, role in self._with_roles() if role in _SPREADS]
        offsets = [0, *spreads, *(-spread for spread in spreads)]
        return [position + offset for position in self.positions() for offset in offsets]

    def rescaled(self, old: Sequence[float], new: Sequence[float]) -> dict[str, list[float]]:
        """The file data of the same set after its variable's range has been moved from `old` to `new`."""
        stretch = (new[1] - new[0]) / (old[1] - old[0])
        change: dict[Role, Callable[[float], float]] = {
            "position": lambda value: between(new[0], new[1], (value - old[0]) / (old[1] - old[0])),
            "width": lambda value: value * stretch,
            "slope": lambda value: value / stretch,
            "power": lambda value: value,
        }
        return {self.kind: [float(change[role](value)) for value, role in self._with_roles()]}

    def _with_roles(self) -> Iterator[tuple[float, Role]]:
        return zip(self.parameters, SHAPES[self.kind].roles, strict=True)


def between(low: Any, high: Any, fraction: Any) -> Any:
    """The value that lies `fraction` of the way from `low` to `high`, exact at both ends."""
    return np.where(fraction == 1, high, low + fraction * (high - low))


def _trapezoid(x: Array, a: float, b: float, c: float, d: float) -> Array:
    """Bit for bit what scikit-fuzzy's `trapmf` gives, and its `trimf` where b = c."""
    # By hand: importing scikit-fuzzy loads scipy, and added a quarter to the CPU time of a plain `assess`.
    with np.errstate(over="ignore", under="ignore"):
        rising = (x - a) / (b - a) if a < b else x >= a
        falling = (d - x) / (d - c) if c < d else x <= d
    degrees: Array = np.minimum(rising, falling, dtype=float).clip(0, 1)
    return degrees
