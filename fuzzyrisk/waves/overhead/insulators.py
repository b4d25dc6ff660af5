"""A line's insulation, and when it flashes over."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.model import AS_NUMBER, Model
from fuzzyrisk.waves.coefficients import Coefficients
from fuzzyrisk.waves.inputs import Kilovolts
from fuzzyrisk.waves.transient.network import Leader, VoltTime

_Microseconds = Annotated[float, Field(ge=0.01, le=100), AS_NUMBER]
_MOST_KV_PER_M = 1000


class Insulators(Model):
    """The `insulation` key. `length` is the string's, in metres; `points` are a volt-time curve, as [µs, kV]."""

    withstand_kv: Kilovolts
    length: Annotated[float, Field(ge=0.02, le=20), AS_NUMBER] | None = None
    model: Literal["volt_time", "leader"] = "volt_time"
    points: (
        Annotated[tuple[tuple[_Microseconds, Kilovolts], ...], Field(min_length=2, max_length=100)] | None
    ) = None

    def faults(self) -> Iterable[Fault]:
        """A volt-time curve must not rise, and the string must be long enough for its withstand voltage."""
        if self.points and self.model == "leader":
            yield Fault("allowed only with the model volt_time", ("points",))
        if any(b[0] <= a[0] or b[1] > a[1] for a, b in pairwise(self.points or ())):
            yield Fault("each point is [µs, kV]; times must rise, and voltages must not", ("points",))
        if self.length and self.withstand_kv > _MOST_KV_PER_M * self.length:
            message = f"found {self.length:g} m, which cannot withstand {self.withstand_kv:g} kV in air"
            yield Fault(message, ("length",))

    @property
    def weakest_kv(self) -> float:
        """The least voltage that can flash over: the stated withstand, or the end of a lower curve."""
        return min(self.withstand_kv, self.points[-1][1]) if self.points else self.withstand_kv

    def operating_faults(self, crest_kv: float, key: tuple[str, ...]) -> Iterable[Fault]:
        """A fault at `key` if the insulation is too weak for the crest of the operating voltage."""
        if self.weakest_kv < 1.5 * crest_kv:
            least = f"at least 1.5 times the operating crest, {crest_kv:.0f} kV"
            yield Fault(f"found {self.weakest_kv:g} kV; allowed: {least}", key)

    def string_length(self, coefficients: Coefficients) -> float:
        """In metres: as stated, or else that of a usual string with this withstand voltage."""
        return self.length or self._usual_length(coefficients)

    def gap(self, coefficients: Coefficients) -> float:
        """The metres of air that flash over. Arcing horns make a string as weak as a shorter one."""
        return min(self.string_length(coefficients), self._usual_length(coefficients))

    def strength(self, coefficients: Coefficients) -> VoltTime | Leader:
        """When the gap flashes over, by the chosen model."""
        gap, usual = self.gap(coefficients), coefficients.volt_time
        if self.model == "leader":
            return Leader(gap, coefficients.leader.speed_m2_per_kv2_us, coefficients.leader.onset_kv_per_m)

        def strength_kv(time_us: Floats) -> Floats:
            kv_per_m = usual.steady_kv_per_m + usual.early_kv_per_m / time_us**usual.exponent
            usual_kv = np.maximum(gap * kv_per_m, self.withstand_kv)
            if not self.points:
                return np.asarray(usual_kv)
            # A curve that stops early must not hold the insulation above its withstand for ever.
            own_kv = np.interp(time_us, *np.transpose(self.points))
            return np.asarray(np.where(time_us > self.points[-1][0], np.minimum(own_kv, usual_kv), own_kv))

        return VoltTime(strength_kv)

    def _usual_length(self, coefficients: Coefficients) -> float:
        return round(self.withstand_kv / coefficients.volt_time.withstand_kv_per_m, 3)
