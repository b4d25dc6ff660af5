"""Everything that strike rates depend on, apart from the terminals."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.climate.currents import CurrentDistribution, current_distributions
from fuzzyrisk.climate.striking import StrikingLaw, striking_laws
from fuzzyrisk.core.derivation import Quantity, given, steps
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase, match_choice
from fuzzyrisk.core.language import say
from fuzzyrisk.shielding.settings import Shielding, StrikeSettings
from fuzzyrisk.shielding.shapes import Piece
from fuzzyrisk.shielding.withstand import withstand_current

CURRENT_RANGE_KA = (0.01, 10_000.0)
_SHARE_OUT_OF_RANGE = 0.001
_LAW_OF_THE_SPHERE = "love"


@dataclass(frozen=True, eq=False)
class StrikeSetup:
    """The equipment, the law of striking distance, and the lightning that falls on them.

    `withstand` is None for a piece with no BIL. `assumed` holds the defaults in use, by file key.
    """

    pieces: tuple[Piece, ...]
    model: str
    law: StrikingLaw
    distribution_name: str | None
    distribution: CurrentDistribution
    flash_density: Quantity
    withstand: tuple[Quantity | None, ...]
    assumed: dict[str, object]

    @property
    def withstand_ka(self) -> list[float]:
        """The current above which a strike damages each piece. It is 0 where no BIL applies."""
        return [float(current.value) if current else 0.0 for current in self.withstand]

    @property
    def settings(self) -> tuple[Quantity, Quantity]:
        """The law and the distribution, as steps of a derivation."""
        law, currents = "strikes.model", "strikes.distribution"
        return (
            given(
                "r_10",
                self.law.metres("wire", 10, max(piece.top for piece in self.pieces)).item(),
                say("Striking distance at 10 kA to a wire at the top of the equipment"),
                "m",
                self.law.source,
                "assumed" if law in self.assumed else "table",
                law,
            ),
            given(
                "I_50",
                self.distribution.median_ka,
                say("Median peak current"),
                "kA",
                self.distribution.source,
                "assumed" if currents in self.assumed else "table" if self.distribution_name else "input",
                currents,
            ),
        )


def strike_setup(
    pieces: Sequence[Piece],
    shielding: Shielding,
    settings: StrikeSettings,
    flash_density: Quantity,
    knowledge: KnowledgeBase,
) -> StrikeSetup:
    """Choose the law and the distribution of currents, and work out what each piece's insulation stands.

    `pieces` and `shielding` are in metres, `flash_density` in flashes per km² a year.
    """
    if not pieces:
        raise InputError(Fault("strike rates need at least one piece of equipment", ("equipment",)))
    assumed: dict[str, object] = {}
    laws, known = striking_laws(knowledge), current_distributions(knowledge)
    model = settings.model or shielding.model
    if settings.model is None and model not in laws:
        model = assumed["strikes.model"] = _LAW_OF_THE_SPHERE
    model = _choice(model, list(laws), "model")
    name, distribution = None, settings.distribution
    if distribution is None:
        distribution = assumed["strikes.distribution"] = known.default
    if isinstance(distribution, str):
        name = _choice(distribution, list(known.distributions), "distribution")
        distribution = known.distributions[name]
    _check_range(distribution)
    withstand = tuple(withstand_current(piece, shielding, knowledge) for piece in pieces)
    if None in withstand:
        assumed["shielding.bil_kv"] = 0
    for current in filter(None, withstand):
        assumed |= {used.key: used.value for used in steps([current]).values() if used.kind == "assumed"}
    return StrikeSetup(
        tuple(pieces), model, laws[model], name, distribution, flash_density, withstand, assumed
    )


def _choice(name: str, names: list[str], key: str) -> str:
    try:
        return match_choice(name, names)
    except ValueError as error:
        raise InputError(Fault(str(error), ("strikes", key))) from None


def _check_range(distribution: CurrentDistribution) -> None:
    with np.errstate(all="ignore"):
        above_least, above_most = distribution.exceedance(CURRENT_RANGE_KA)
    path = ("strikes", "distribution")
    if (outside := 1 - above_least + above_most) > _SHARE_OUT_OF_RANGE:
        span = "{:g} to {:g} kA".format(*CURRENT_RANGE_KA)
        message = f"{100 * outside:.3g} % of its strokes lie outside {span}"
        raise InputError(Fault(f"{message}; allowed: at most {100 * _SHARE_OUT_OF_RANGE:g} %", path))
    if (distribution.exponent or 0) > 20 or (distribution.sigma_ln or 1) < 0.1:
        message = "its spread is too narrow; allowed: an exponent up to 20, or a sigma_ln of at least 0.1"
        raise InputError(Fault(message, path))
