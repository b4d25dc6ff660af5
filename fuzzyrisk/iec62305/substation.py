"""The risk components of IEC 62305-2 as Grujić (2016) adapts them to substations.

Values may be arrays, for many sites or many alpha-cuts at once. All risks are per year.
"""

from dataclasses import dataclass, fields

from fuzzyrisk.core.derivation import Quantity, Term, maximum
from fuzzyrisk.core.language import say

PER_YEAR = "1/year"
_KM2_PER_M2 = 1e-6


@dataclass(frozen=True)
class Factors:
    """The inputs of the risk equations, under the symbols of the source.

    `n_g` is in flashes per km² a year. `p_b` and `p_spd` follow from the protection level; `p_spd` stands for
    P_C, P_V, P_W and P_Z.
    """

    n_g: Quantity
    area_m2: Quantity
    c_d: Quantity
    c_t: Quantity
    c_e: Quantity
    p_b: Quantity
    p_spd: Quantity
    r_p: Quantity
    r_f: Quantity
    l_f: Quantity
    l_o: Quantity


@dataclass(frozen=True)
class Components:
    """The five risk components of Grujić (2016), Table 4.3, and their four sums, each per year."""

    R_V: Quantity
    R_W: Quantity
    R_B: Quantity
    R_C: Quantity
    R_Z: Quantity
    R_D: Quantity
    R_I: Quantity
    R_F: Quantity
    R_O: Quantity

    def by_name(self) -> dict[str, Quantity]:
        """The components under their plain symbols, whether or not they are the protected ones."""
        return {field.name: getattr(self, field.name) for field in fields(self)}


@dataclass(frozen=True)
class SubstationRisk:
    """The strikes a year to and near a substation, and its risks with and without protection."""

    factors: Factors
    n_d: Quantity
    n_l: Quantity
    n_i: Quantity
    protected: Components
    unprotected: Components

    @property
    def r_d_min(self) -> Quantity:
        """The direct-strike risk per year of a fully protected substation."""
        return self.protected.R_D

    @property
    def r_d_max(self) -> Quantity:
        """The direct-strike risk per year with no protection at all."""
        return self.unprotected.R_D

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """The protected components, then the unprotected ones."""
        return (*self.protected.by_name().values(), *self.unprotected.by_name().values())


def substation_risk(factors: Factors) -> SubstationRisk:
    """The risks per year by Grujić (2016), eq. 4.1 to 4.16, with one collection area for every kind of strike."""
    f = factors
    flashes = f.n_g * f.area_m2
    n_d = _step(flashes * f.c_d * _KM2_PER_M2, "N_D", say("Strikes to the connected structure"), "eq. 4.9")
    n_l = _step(flashes * f.c_d * f.c_t * _KM2_PER_M2, "N_L", say("Strikes to the yard"), "eq. 4.12")
    n_i = _step(flashes * f.c_e * f.c_t * _KM2_PER_M2, "N_I", say("Strikes near the yard"), "eq. 4.13")
    l_v = (f.r_p * f.r_f * f.l_f).named("L_V", say("Loss by physical damage"), "", _source("eq. 4.14"))
    near = maximum(n_i - n_l, 0)
    protected = _components(
        n_l * f.p_spd * l_v,
        n_l * f.p_spd * f.l_o,
        n_d * f.p_b * l_v,
        n_d * f.p_spd * f.l_o,
        near * f.p_spd * f.l_o,
    )
    unprotected = _components(n_l * l_v, n_l * f.l_o, n_d * l_v, n_d * f.l_o, near * f.l_o, protected=False)
    return SubstationRisk(factors, n_d, n_l, n_i, protected, unprotected)


def yearly_loss(risk: Components, building: Quantity, equipment: Quantity, contents: Quantity) -> Term:
    """Money lost a year: Grujić (2016), eq. 4.17 and 4.18."""
    return (risk.R_B + risk.R_V) * (building + equipment + contents) + (
        risk.R_C + risk.R_W + risk.R_Z
    ) * equipment


def _components(v: Term, w: Term, b: Term, c: Term, z: Term, protected: bool = True) -> Components:
    def step(term: Term, symbol: str, title: str, place: str = "Table 4.3") -> Quantity:
        if symbol == "R_D":
            symbol = "R_Dmin" if protected else "R_Dmax"
        elif not protected:
            symbol += "'"
        return _step(term, symbol, title if protected else say("{title}, unprotected", title=title), place)

    r_v = step(v, "R_V", say("Physical damage from strikes to the yard"))
    r_w = step(w, "R_W", say("Equipment failure from strikes to the yard"))
    r_b = step(b, "R_B", say("Physical damage from strikes to the connected structure"))
    r_c = step(c, "R_C", say("Equipment failure from strikes to the connected structure"))
    r_z = step(z, "R_Z", say("Equipment failure from strikes nearby"))
    return Components(
        r_v,
        r_w,
        r_b,
        r_c,
        r_z,
        step(r_v + r_w, "R_D", say("Direct-strike risk"), "eq. 4.2"),
        step(r_b + r_c + r_z, "R_I", say("Indirect risk"), "eq. 4.3"),
        step(r_v + r_b, "R_F", say("Risk of physical damage"), "eq. 4.5"),
        step(r_w + r_z + r_c, "R_O", say("Risk of equipment failure"), "eq. 4.6"),
    )


def _step(term: Term, symbol: str, title: str, place: str) -> Quantity:
    return term.named(symbol, title, PER_YEAR, _source(place))


def _source(place: str) -> str:
    return f"Grujić (2016), {place}"
