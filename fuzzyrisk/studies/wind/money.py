"""Whether a farm's protection pays: Grujić (2016), eq. 5.26 to 5.29."""

from collections.abc import Iterable, Sequence

from fuzzyrisk.core.derivation import Quantity, Term, total
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.costs import Economics, economics
from fuzzyrisk.studies.wind.model import Costs
from fuzzyrisk.studies.wind.turbine import Components, TurbineMethod, TurbineRisk


def farm_economics(
    costs: Costs, method: TurbineMethod, turbines: Sequence[TurbineRisk], count: Quantity
) -> Economics:
    """For all turbines together, with the measures that stand."""
    book = method.book.at(costs, "costs", "")
    animals = book.number("animals", "C_A", say("Value of the animals near a turbine"))
    building = book.number("building", "C_B", say("Value of a turbine's structure"))
    equipment = book.number("equipment", "C_S", say("Value of a turbine's systems"))
    contents = book.number("contents", "C_C", say("Value of a turbine's other contents"))

    def yearly_loss(risks: Iterable[Components]) -> Term:
        parts = [risk.parts for risk in risks]
        shock, damage, failure = (total(each[letter] for each in parts) for letter in "SFO")
        loss = shock * animals + damage * (animals + building + equipment + contents) + failure * equipment
        return count * loss if method.farm.count else loss

    bare = yearly_loss(method.components(each.strikes, "economic", protected=False) for each in turbines)
    protected = yearly_loss(each.economic for each in turbines)
    price = count * book.number("protection", "C_P1", say("Price of one turbine's protection"))
    return economics(
        book.step(bare, "C_L", say("Yearly loss without protection"), "", "eq. 5.26"),
        book.step(protected, "C_RL", say("Yearly loss with protection"), "", "eq. 5.27"),
        book.step(price, "C_P", say("Price of protection")),
        costs,
        book.knowledge,
    )
