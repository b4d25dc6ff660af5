"""The line file."""

from collections.abc import Iterable
from typing import Annotated, Literal

from pydantic import Field

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import factor
from fuzzyrisk.core.model import AS_NUMBER, Model, Positive, Share
from fuzzyrisk.core.plausibility import Usual
from fuzzyrisk.waves.inputs import LightningStudy, Span
from fuzzyrisk.waves.overhead.plausibility import unlikely_construction
from fuzzyrisk.waves.overhead.setting import Construction

# Our own limits of what is usual.
_LENGTH = Usual("is it in km, not m?", high=2000, unit="km")
_SCREEN = Usual("is it in metres above the ground?", high=100, unit="m")
_RECLOSING = Usual("does reclosing clear nearly every trip? Those trips do not count as outages", high=0.95)
_ARC = Usual("do so few flashovers become arcs? The others do not count as outages", 0.05)


class Screen(Model):
    """Trees or buildings beside a `share` of the line's length: a wall of them, or one every `spacing` metres."""

    side: Literal["left", "right", "both"]
    height: Annotated[float, Field(gt=0, le=400), AS_NUMBER]
    distance: Annotated[float, Field(ge=1, le=2000), AS_NUMBER]
    share: Share = 1
    spacing: Annotated[float, Field(ge=0, le=10_000), AS_NUMBER] = 0


class EstimateSettings(Model):
    """The `estimate` key, which only the quick estimates use."""

    terrain: Annotated[str | float, factor("terrain_current", 1, 200)] = "plain"
    direct_stroke: Annotated[str | float, factor("direct_stroke", 0.1, 1)] = "ieee"
    tower_share: Share = 0.4
    tower_inductance_uh: Annotated[float, Field(ge=0.1, le=500), AS_NUMBER] | None = None
    induction_ohm: Annotated[float, Field(ge=10, le=100), AS_NUMBER] = 30


class Line(Construction, LightningStudy):
    """An overhead line of like spans and towers. Lengths are in metres unless the key says otherwise."""

    span: Span
    length_km: Annotated[float, Field(gt=0, le=10_000), AS_NUMBER] | None = None
    screening: Annotated[tuple[Screen, ...], Field(max_length=100)] = ()
    screening_slope: Annotated[float, Field(ge=1, le=5), AS_NUMBER] = 3
    arc_probability: Share | None = None
    reclosing_success: Share = 0
    tolerable_outages: Positive | None = None
    estimate: EstimateSettings = Field(default_factory=EstimateSettings)

    def faults(self) -> Iterable[Fault]:
        """The insulation must hold the operating voltage, and spans and screens must fit the length."""
        yield from super().faults()
        yield from self.insulation.operating_faults(self.crest_kv, ("insulation",))
        if self.length_km and 1000 * self.length_km < self.span:
            message = f"found {self.length_km:g} km; allowed: at least one span, {self.span:g} m"
            yield Fault(message, ("length_km",))
        for side in ("left", "right"):
            covered = sum(screen.share for screen in self.screening if screen.side in (side, "both"))
            if covered > 1 + 1e-9:
                yield Fault(
                    f"the shares on the {side} add up to {covered:g}; allowed: at most 1", ("screening",)
                )

    def unlikely(self) -> Iterable[Fault]:
        """Values that are allowed, but are more likely a slip."""
        yield from super().unlikely()
        yield from unlikely_construction(self, self.voltage_kv, self.span)
        yield from _LENGTH.check(self.length_km, "length_km")
        yield from _RECLOSING.check(self.reclosing_success, "reclosing_success")
        yield from _ARC.check(self.arc_probability, "arc_probability")
        for index, screen in enumerate(self.screening):
            yield from _SCREEN.check(screen.height, "screening", index, "height")
