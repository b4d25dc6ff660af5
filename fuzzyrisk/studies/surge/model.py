"""The entrance file: a line that leads into a network of named points."""

from collections.abc import Iterable, Mapping
from typing import Annotated, Any

from pydantic import Field

from fuzzyrisk.core.errors import Fault, shown, unknown
from fuzzyrisk.core.model import AS_NUMBER, Count, Model, Name, Positive, repeated_names
from fuzzyrisk.core.plausibility import Usual
from fuzzyrisk.studies.surge.arresters import ArresterChoice, ArresterType
from fuzzyrisk.waves.inputs import Footing, Kilovolts, LightningStudy, Span
from fuzzyrisk.waves.overhead.plausibility import TOWER_HEIGHT, unlikely_construction
from fuzzyrisk.waves.overhead.setting import Construction
from fuzzyrisk.waves.overhead.towers import Height, TowerImpedance
from fuzzyrisk.waves.transient.network import LIGHT_M_PER_US

SHORTEST_LEAD, LONGEST_LEAD = 0.5, 100
_LONGEST_TRAVEL_US = 60
# Our own limits of what is usual.
_CAPACITANCE = Usual("is it in nF, not pF?", high=50, unit="nF")
_STRIKES = Usual("is it for 100 km, not for one?", 3, 2000)


class ApproachTower(Model):
    """One tower near the station, with the `span` that leads away from it.

    What is left out is as on the line's usual tower.
    """

    span: Span
    height: Height | None = None
    impedance_ohm: TowerImpedance | None = None
    footing_ohm: Footing | None = None


class Approach(Construction):
    """The `line` key. `towers` start with the one at the point `enters_at`; strikes count out to `reach` metres."""

    enters_at: Name
    towers: Annotated[tuple[ApproachTower, ...], Field(min_length=1, max_length=8)]
    reach: Annotated[float, Field(ge=20, le=100_000), AS_NUMBER] = 2000
    strikes_per_100km: Annotated[float, Field(ge=0.001, le=100_000), AS_NUMBER] | None = None

    @property
    def described_length(self) -> float:
        """The sum of the listed spans, in metres."""
        return sum(tower.span for tower in self.towers)


class Connection(Model):
    """A conductor in air."""

    start: Name = Field(alias="from")
    end: Name = Field(alias="to")
    length: Annotated[float, Field(ge=SHORTEST_LEAD, le=2000), AS_NUMBER]
    impedance_ohm: Annotated[float, Field(ge=100, le=1000), AS_NUMBER] = 400


class Cable(Model):
    """A cable with an earthed sheath, or a gas-insulated duct."""

    name: Name
    start: Name = Field(alias="from")
    end: Name = Field(alias="to")
    length: Annotated[float, Field(ge=5, le=5000), AS_NUMBER]
    impedance_ohm: Annotated[float, Field(ge=5, le=200), AS_NUMBER]
    speed_m_per_us: Annotated[float, Field(ge=50, le=300), AS_NUMBER] = 150
    withstand_kv: Kilovolts | None = None


class Equipment(Model):
    """A transformer or other apparatus at a point. It is judged only if it has a withstand voltage."""

    name: Name
    at: Name
    capacitance_nf: Annotated[float, Field(ge=0, le=1000), AS_NUMBER] = 0
    withstand_kv: Kilovolts | None = None


class Arrester(Model):
    """An arrester at a point. `lead` is the whole path from the conductor to the earth grid, in metres."""

    name: Name
    at: Name
    type: ArresterChoice
    lead: Annotated[float, Field(ge=SHORTEST_LEAD, le=LONGEST_LEAD), AS_NUMBER]


class DesignStroke(Model):
    """The stroke for which peak voltages are shown. Towers are numbered from the station, from 1."""

    current_ka: Annotated[float, Field(ge=1, le=1000), AS_NUMBER] = 121
    steepness_ka_per_us: Annotated[float, Field(ge=0.1, le=1000), AS_NUMBER] = 43.2
    tower: Count = 2
    to_phase: bool = False

    @property
    def front_us(self) -> float:
        """The time in which the current rises to its peak."""
        return self.current_ka / self.steepness_ka_per_us

    def faults(self) -> Iterable[Fault]:
        """The front time must be one that the solver can follow."""
        if not 0.05 <= self.front_us <= 50:
            yield Fault(
                f"the front would last {self.front_us:.3g} µs; allowed: 0.05 to 50", ("steepness_ka_per_us",)
            )


class Entrance(LightningStudy):
    """A line that enters a station. `arresters` are installed; `candidates` are tried by `--place`."""

    line: Approach
    connections: Annotated[tuple[Connection, ...], Field(max_length=40)] = ()
    cables: Annotated[tuple[Cable, ...], Field(max_length=6)] = ()
    equipment: Annotated[tuple[Equipment, ...], Field(min_length=1, max_length=20)]
    arresters: Annotated[tuple[Arrester, ...], Field(max_length=10)] = ()
    candidates: Annotated[tuple[Arrester, ...], Field(max_length=4)] = ()
    stroke: DesignStroke = Field(default_factory=DesignStroke)
    safety_factor: Annotated[float, Field(ge=1, le=2), AS_NUMBER] = 1.15
    target_years: Positive | None = None

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """Results are listed by name, so no two parts and no two arresters may share one."""
        yield from super().raw_faults(data)
        yield from repeated_names(data, "equipment", "cables")
        yield from repeated_names(data, "arresters", "candidates")

    def faults(self) -> Iterable[Fault]:
        """Every part must be joined to the line and hold the operating voltage, and the stroke must hit a tower."""
        yield from super().faults()
        yield from self.line.insulation.operating_faults(self.crest_kv, ("line", "insulation"))
        yield from self._network_faults()
        yield from self._withstand_faults()
        if not 1 <= self.stroke.tower <= len(self.line.towers) + 1:
            yield Fault(
                f"found {self.stroke.tower}; allowed: 1 to {len(self.line.towers) + 1}", ("stroke", "tower")
            )
        if "reach" in self.line.model_fields_set and self.line.reach < self.line.described_length - 1e-6:
            message = (
                f"found {self.line.reach:g}; allowed: at least the spans' sum, {self.line.described_length:g}"
            )
            yield Fault(message, ("line", "reach"))

    def unlikely(self) -> Iterable[Fault]:
        """Values that are allowed, but are more likely a slip."""
        yield from super().unlikely()
        line, voltage_kv = self.line, self.voltage_kv
        yield from unlikely_construction(line, voltage_kv, max(tower.span for tower in line.towers), "line")
        yield from _STRIKES.check(line.strikes_per_100km, "line", "strikes_per_100km")
        for index, tower in enumerate(line.towers):
            yield from TOWER_HEIGHT.check(tower.height, "line", "towers", index, "height")
        withstand = Usual(f"is it for equipment of {voltage_kv:g} kV?", high=100 + 6 * voltage_kv, unit="kV")
        for key in ("equipment", "cables"):
            for index, part in enumerate(getattr(self, key)):
                yield from withstand.check(part.withstand_kv, key, index, "withstand_kv")
        for index, piece in enumerate(self.equipment):
            yield from _CAPACITANCE.check(piece.capacitance_nf, "equipment", index, "capacitance_nf")
        # An arrester is itself about a metre long for each 100 kV.
        lead = Usual("is it the whole path from the conductor to the earth grid?", voltage_kv / 100, unit="m")
        for key in ("arresters", "candidates"):
            for index, arrester in enumerate(getattr(self, key)):
                yield from lead.check(arrester.lead, key, index, "lead")
                if isinstance(arrester.type, ArresterType):
                    yield from arrester.type.unlikely(self.crest_kv, key, index, "type")

    @property
    def points(self) -> list[str]:
        """The points that the line's surge can reach, from the entry inwards."""
        # networkx could search this graph of a few links, but takes 0.17 s to import.
        links, reached = self._links, [self.line.enters_at]
        for point in reached:
            for ends in links:
                reached += [end for end in dict.fromkeys(ends) if point in ends and end not in reached]
        return reached

    @property
    def travel_us(self) -> float:
        """How long a wave takes through every connection and cable in turn."""
        in_air_us = sum(link.length for link in self.connections) / LIGHT_M_PER_US
        return in_air_us + sum(cable.length / cable.speed_m_per_us for cable in self.cables)

    @property
    def withstands_kv(self) -> dict[str, float]:
        """The withstand voltage of each part that has one. Only these parts are judged."""
        parts: list[Equipment | Cable] = [*self.equipment, *self.cables]
        return {part.name: part.withstand_kv for part in parts if part.withstand_kv}

    @property
    def allowed_kv(self) -> dict[str, float]:
        """The withstand voltages divided by the safety factor. A part fails above this voltage."""
        return {part: kv / self.safety_factor for part, kv in self.withstands_kv.items()}

    @property
    def _links(self) -> list[tuple[str, str]]:
        return [(link.start, link.end) for links in (self.connections, self.cables) for link in links]

    def _network_faults(self) -> Iterable[Fault]:
        points = self.points
        if self.travel_us > _LONGEST_TRAVEL_US:
            message = f"waves take {self.travel_us:.0f} µs through the station; allowed: {_LONGEST_TRAVEL_US}"
            yield Fault(message, ("cables" if self.cables else "connections",))
        for key in ("connections", "cables"):
            for index, link in enumerate(getattr(self, key)):
                if link.start == link.end:
                    yield Fault(f"both ends are {shown(link.end)}", (key, index, "to"))
                elif link.start not in points:
                    message = f"is not joined to the line: {unknown('point', link.start, points)}"
                    yield Fault(message, (key, index, "from"))
        linked = {end for ends in self._links for end in ends}
        for key in ("equipment", "arresters", "candidates"):
            for index, item in enumerate(getattr(self, key)):
                if item.at not in points and item.at not in linked:
                    yield Fault(unknown("point", item.at, points), (key, index, "at"))

    def _withstand_faults(self) -> Iterable[Fault]:
        if not self.withstands_kv:
            yield Fault(
                "give withstand_kv for the transformer, or for whatever is to be protected", ("equipment",)
            )
        least_kv = self.crest_kv * self.safety_factor
        for key in ("equipment", "cables"):
            for index, part in enumerate(getattr(self, key)):
                if part.withstand_kv and part.withstand_kv <= least_kv:
                    message = (
                        f"found {part.withstand_kv:g}; the operating voltage alone needs over {least_kv:.0f}"
                    )
                    yield Fault(message, (key, index, "withstand_kv"))
