"""How often lightning strikes each turbine, its line, and the ground near them."""

from dataclasses import dataclass

from fuzzyrisk.climate.flash_density import flash_density
from fuzzyrisk.core.derivation import PI, Quantity, Term, given
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.wind.model import WindFarm
from fuzzyrisk.studies.wind.overlap import own_shares
from fuzzyrisk.studies.wind.season import thunder_days


@dataclass(frozen=True)
class Strikes:
    """One turbine's collection area, and the strikes a year by Grujić (2016), eq. 5.11 to 5.14.

    `n_d` strike the turbine, `n_m` the ground near it, `n_l` its line and `n_i` the ground near the line.
    `circle_m2` is the area that it would have alone, and `area_m2` what its neighbours leave it.
    """

    scope: Scope
    height_m: Quantity
    circle_m2: Quantity
    area_m2: Quantity
    n_d: Quantity
    n_m: Quantity
    n_l: Quantity
    n_i: Quantity

    @property
    def name(self) -> str:
        """The turbine's name, which is empty for turbines that are given by a count."""
        return self.scope.label

    @property
    def own_share(self) -> float:
        """The share of its circle that no neighbour takes."""
        return float(self.area_m2.value / self.circle_m2.value)


def farm_strikes(farm: WindFarm, scope: Scope) -> tuple[Strikes, ...]:
    """The strikes of each listed turbine, or one entry that stands for all the turbines of a count."""
    if farm.turbines is None:
        return (_strikes(farm, scope, scope, _height(scope, scope), None),)
    scopes = [scope.at(turbine, f"turbines[{i}]", turbine.name) for i, turbine in enumerate(farm.turbines)]
    heights = [_height(scope, own) for own in scopes]
    shares = own_shares([turbine.at for turbine in farm.turbines], [3 * height.value for height in heights])
    return tuple(_strikes(farm, scope, *each) for each in zip(scopes, heights, shares, strict=True))


def _height(scope: Scope, own: Scope) -> Quantity:
    def size(key: str, symbol: str, title: str) -> Quantity:
        return (scope if getattr(own.part, key) is None else own).number(key, symbol, title, "m")

    hub, blade = size("hub_height", "h", say("Hub height")), size("blade_length", "b", say("Blade length"))
    return own.step(hub + blade, "H", say("Height to the blade's tip"), "m")


def _strikes(farm: WindFarm, scope: Scope, own: Scope, height: Quantity, share: float | None) -> Strikes:
    def events(term: Term, symbol: str, title: str, place: str) -> Quantity:
        return own.step(term * 1e-6, symbol, title, "1/year", place)

    if farm.flash_density is None:
        n_g = flash_density(thunder_days(farm, scope), scope.knowledge, "iec62305")
    else:
        n_g = scope.number("flash_density", "N_g", say("Ground flash density"), "1/(km²·year)")
    title = say("Collection area") if share is None else say("Collection area, standing alone")
    area = circle = own.step(9 * PI * height**2, "A" if share is None else "A_0", title, "m²", "eq. 5.25")
    if share is not None:
        kept = given(
            own.symbol("k_A"), share, say("Share of it that no neighbour takes"), source=say("the layout")
        )
        area = own.step(circle * kept, "A", say("Collection area"), "m²")
    c_d, c_e = scope.factor("surroundings", "surroundings"), scope.factor("environment", "environment")
    c_t = scope.factor("block_transformer", "transformer", "present" if farm.block_transformer else "absent")
    near = n_g * PI * scope.constant("exposure_2010", "near_structure", "r_M") ** 2 * 1e-6
    return Strikes(
        own,
        height,
        circle,
        area,
        events(n_g * area * c_d, "N_D", say("Strikes to the turbine"), "eq. 5.11"),
        near.named("N_M", say("Strikes near the turbine"), "1/year", "IEC 62305-2:2010"),
        events(n_g * area * c_d * c_t, "N_L", say("Strikes to the line"), "eq. 5.13"),
        events(n_g * area * c_e * c_t, "N_I", say("Strikes near the line"), "eq. 5.14"),
    )
