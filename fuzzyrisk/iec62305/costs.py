"""Whether protection pays. Money is in any one currency, per year unless said otherwise."""

from dataclasses import dataclass

from fuzzyrisk.core.derivation import Quantity, given, total
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import Model, Share


class Rates(Model):
    """Yearly shares of the price of protection."""

    interest: Share | None = None
    amortisation: Share | None = None
    maintenance: Share | None = None


@dataclass(frozen=True)
class Economics:
    loss_unprotected: Quantity
    loss_protected: Quantity
    yearly_cost: Quantity
    saving: Quantity
    break_even_price: Quantity

    @property
    def quantities(self) -> tuple[Quantity, ...]:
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
    """C_PM, S and the price at which S is 0: Grujić (2016), eq. 4.19 and 4.20."""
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
