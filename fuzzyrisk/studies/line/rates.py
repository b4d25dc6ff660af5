"""From flashovers to outages."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from fuzzyrisk.core.derivation import Quantity, Term, maximum, minimum, total
from fuzzyrisk.core.language import say
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.waves.coefficients import TEXTBOOK, ArcParameters
from fuzzyrisk.waves.inputs import Inputs

Cause = Literal["tower", "span", "shielding_failure", "induced"]
CAUSE_TITLES: dict[Cause, str] = {
    "tower": say("Back flashover, strike to a tower"),
    "span": say("Back flashover, strike in a span"),
    "shielding_failure": say("Strike to a phase (shielding failure)"),
    "induced": say("Induced by a nearby strike"),
}
RATE = "1/(100 km·year)"


@dataclass(frozen=True)
class Rates:
    """Flashes, flashovers and outages per 100 km a year.

    With no shield wire, every direct strike counts as a shielding failure.
    """

    strikes: Quantity
    by_cause: Mapping[Cause, Quantity]
    """Flashovers."""
    flashovers: Quantity
    outages: Quantity

    @property
    def back_flashovers(self) -> float:
        """Flashovers from strikes to towers and to shield wires together."""
        return float(self.by_cause["tower"].value + self.by_cause["span"].value)

    @property
    def breakdown(self) -> dict[str, float]:
        """The flashovers of each cause and their two sums, under their JSON keys and in the order of a table."""
        rate = {cause: float(quantity.value) for cause, quantity in self.by_cause.items()}
        return {
            "tower": rate["tower"],
            "span": rate["span"],
            "back_flashover": self.back_flashovers,
            "shielding_failure": rate["shielding_failure"],
            "induced": rate["induced"],
            "total": float(self.flashovers.value),
        }


def rates(
    strikes: Quantity, terms: Mapping[Cause, tuple[Term, str]], outage_share: Quantity, suffix: str
) -> Rates:
    """Sum the flashovers and turn them into outages (eq. 8.62).

    `terms` are the flashovers of each cause, with the equation to cite; a missing cause has none. `suffix` ends
    each symbol, to keep the two methods apart in one derivation.
    """
    by_cause = {}
    for cause, title in CAUSE_TITLES.items():
        term, equation = terms.get(cause, (Term(0.0, "0", ()), ""))
        by_cause[cause] = term.named(
            f"N_{cause}{suffix}", title, RATE, equation and f"{TEXTBOOK}, {equation}"
        )
    flashovers = total(by_cause.values()).named(f"N_flashovers{suffix}", say("Flashovers"), RATE)
    outages = (flashovers * outage_share).named(
        f"N_outages{suffix}", say("Outages"), RATE, f"{TEXTBOOK}, eq. 8.62"
    )
    return Rates(strikes, by_cause, flashovers, outages)


def arc_probability(line: Line, inputs: Inputs, law: ArcParameters) -> Quantity:
    """The chance that a flashover becomes a power arc: as stated, or from the voltage per metre of string."""
    title = say("Chance that a flashover becomes an arc")
    if line.arc_probability is not None:
        return inputs.quantity("arc_probability", "P_arc", title)
    voltage = inputs.quantity("voltage_kv", "U_n", say("Voltage between phases"), "kV")
    length = inputs.quantity("insulation.length", "l", say("Length of the insulation"), "m")
    gradient = voltage / Term(np.sqrt(3), "√3", ()) / length
    chance = minimum(maximum(law.slope_m_per_kv * gradient - law.offset, law.least), law.most)
    inputs.assume("arc_probability", round(float(chance.value), 3))
    return chance.named("P_arc", title, source=law.source)
