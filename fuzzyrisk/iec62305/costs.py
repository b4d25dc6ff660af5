"""Whether protection pays. Money is in any one currency, per year unless said otherwise."""

from dataclasses import dataclass

from fuzzyrisk.core.derivation import Quantity, given, total
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import Model, Share


class Rates(Model):
    """Interest, amortisation and maintenance, each as a share of the price of protection a year."""

    interest: Share | None = None
    amortisation: Share | None = None
    maintenance: Share | None = None


@dataclass(frozen=True)
class Economics:
    """The yearly losses with and without protection, what the protection costs a year, and what it saves."""

    loss_unprotected: Quantity
    loss_protected: Quantity
    yearly_cost: Quantity
    saving: Quantity
    break_even_price: Quantity

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """C_L, C_RL, C_PM, S and the break-even price, in that order."""
        return (
            self.loss_unprotected,
            self.loss_protected,
            self.yearly_cost,
            self.saving,
            self.break_even_price,
        )


def economics(
    loss_unprotected: Quantity,
    loss_protected: Quantity,
    price: Quantity,
    rates: Rates,
    knowledge: KnowledgeBase,
) -> Economics:
    """The yearly cost C_PM, the saving S and the price at which S is 0: Grujić (2016), eq. 4.19 and 4.20.

    The losses are money a year, and `price` is paid once. A rate that is left out comes from the knowledge base,
    and is marked as assumed.
    """
    table = knowledge.table("yearly_rates")
    titles = {
        "interest": ("i", say("Interest rate")),
        "amortisation": ("a", say("Amortisation rate")),
        "maintenance": ("m", say("Maintenance rate")),
    }
    parts = []
    for name, (symbol, title) in titles.items():
        own, key = getattr(rates, name), f"costs.{name}"
        if own is None:
            parts.append(given(symbol, table.values[name], title, "1/year", table.source, "assumed", key))
        else:
            parts.append(given(symbol, own, title, "1/year", key=key))
    rate = total(parts)
    yearly = (price * rate).named("C_PM", say("Yearly cost of protection"), "", "Grujić (2016), eq. 4.19")
    saving = loss_unprotected - (yearly + loss_protected)
    avoided = loss_unprotected - loss_protected
    break_even = avoided / rate if rate.value else avoided + float("inf")
    return Economics(
        loss_unprotected,
        loss_protected,
        yearly,
        saving.named("S", say("Yearly saving"), "", "Grujić (2016), eq. 4.20"),
        break_even.named("C_P0", say("Break-even price of protection"), "", "Grujić (2016), eq. 4.20"),
    )
