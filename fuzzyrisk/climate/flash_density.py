"""How much lightning a place gets, and how much of it a structure collects."""

from collections.abc import Mapping

from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase, match_choice
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import Document, Model, Positive


class DensityFormula(Model):
    """N_g = coefficient · T_d^exponent, in flashes per km² a year from thunder days a year."""

    coefficient: Positive
    exponent: Positive
    source: str


class DensityFormulas(Document):
    """The file `flash_density.yaml` of the knowledge base: named formulas, and which is the default."""

    default: str
    formulas: Mapping[str, DensityFormula]


def flash_density(thunder_days: Quantity, knowledge: KnowledgeBase, formula: str | None = None) -> Quantity:
    """N_g in flashes per km² a year, by a formula of Grujić (2016), eq. 4.10 or Table 2.1."""
    known = knowledge.read("flash_density", DensityFormulas)
    try:
        law = known.formulas[match_choice(formula or known.default, list(known.formulas))]
    except ValueError as error:
        raise InputError(Fault(str(error), ("flash_density_formula",))) from None
    days = thunder_days if law.exponent == 1 else thunder_days**law.exponent
    return (law.coefficient * days).named("N_g", say("Ground flash density"), "1/(km²·year)", law.source)
