"""An overhead line together with the lightning that strikes it, as both studies derive it from their files."""

from collections.abc import Mapping
from dataclasses import dataclass

from fuzzyrisk.climate.currents import current_distributions
from fuzzyrisk.climate.striking import StrikingLaw, striking_laws
from fuzzyrisk.core.derivation import Quantity, Term, given
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import Model
from fuzzyrisk.waves.coefficients import line_coefficients
from fuzzyrisk.waves.inputs import Footing, Inputs, Lightning, Soil
from fuzzyrisk.waves.overhead.circuit import Overhead
from fuzzyrisk.waves.overhead.exposure import penetrations
from fuzzyrisk.waves.overhead.insulators import Insulators
from fuzzyrisk.waves.overhead.towers import TowerChoice, chosen_tower
from fuzzyrisk.waves.statistics.search import StruckNetwork
from fuzzyrisk.waves.statistics.strokes import FlashLaw, Penetration, StrokeLaw
from fuzzyrisk.waves.transient.network import Network


class Construction(Model):
    """The keys that describe how a line is built."""

    tower: TowerChoice
    insulation: Insulators
    footing_ohm: Footing
    soil_ohm_m: Soil | None = None


@dataclass(frozen=True)
class LineSetting:
    """A line's cross-section, the law of its flashes, and the share of them that reaches each phase."""

    overhead: Overhead
    lightning: Lightning
    law: FlashLaw
    penetrations: list[Penetration]
    striking: StrikingLaw
    catalogued: Mapping[str, str | None]
    """The tower's source under its name, if the file only names it."""

    def target(self, network: Network, node: int, step_us: float) -> StruckNetwork:
        """`network` struck at `node`, with this lightning's wave tail and channel impedance."""
        half_value_us = self.overhead.coefficients.waves.half_value_us
        return StruckNetwork(network, node, step_us, half_value_us, self.lightning.channel_ohm)

    @property
    def strip_width(self) -> float:
        """The width in metres, over both sides, of the strip of ground whose flashes strike the line."""
        return float(self._strip().value)

    def strikes(self, flash_density: Quantity) -> Quantity:
        """Flashes to 100 km of the line in a year, in open country (eq. 8.101)."""
        strikes, source = 0.1 * flash_density * self._strip(), self.overhead.coefficients.incidence.source
        return strikes.named("n", say("Flashes to the line"), "1/(100 km·year)", source)

    def _strip(self) -> Term:
        tower, law = self.overhead.tower, self.overhead.coefficients.incidence
        width = given("b", tower.top_width, say("Width between the outer top conductors"), "m", key="tower")
        height = given("H", tower.height, say("Height of the tower"), "m", key="tower")
        return width + law.coefficient * height**law.exponent


def line_setting(built: Construction, lightning: Lightning, knowledge: KnowledgeBase) -> LineSetting:
    """Look up a file's tower and lightning in the knowledge base, and work out the exposure of the phases."""
    coefficients, tower = line_coefficients(knowledge), chosen_tower(built.tower, knowledge)
    first = coefficients.first_stroke
    if lightning.currents:
        current = current_distributions(knowledge).distributions[lightning.currents]
        first = first.model_copy(update={"current": current})
    striking = striking_laws(knowledge)[lightning.striking_distance]
    return LineSetting(
        Overhead(tower, built.insulation, built.soil_ohm_m, coefficients),
        lightning,
        FlashLaw(StrokeLaw(first), StrokeLaw(coefficients.subsequent_stroke), lightning.strokes_per_flash),
        penetrations(tower, striking),
        striking,
        {built.tower: tower.source} if isinstance(built.tower, str) else {},
    )


def note_assumptions(inputs: Inputs, built: Construction, setting: LineSetting, prefix: str = "") -> None:
    """Record what stands in for keys that the file leaves out. `prefix` leads to the construction's keys."""
    overhead = setting.overhead
    length = built.insulation.string_length(overhead.coefficients)
    inputs.assume(f"{prefix}insulation.length", length)
    inputs.assume(f"{prefix}soil_ohm_m", "none (no ionisation)")
    inputs.assume("lightning.channel_ohm", "none (an ideal source)")
    inputs.assume("lightning.currents", "Berger's")
    if overhead.tower.crossarm_above_phase is None:
        inputs.assume(f"{prefix}tower.crossarm_above_phase", length)
    if isinstance(built.tower, str):
        return
    for key in ("phases", "shield_wires"):
        if getattr(getattr(built.tower, key), "impedance_ohm", None):
            inputs.unused(f"{prefix}tower.{key}.radius")
    if built.tower.base_radius:
        inputs.unused(f"{prefix}tower.impedance_ohm")
