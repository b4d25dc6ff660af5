"""Text, tables and JSON on limits and the measures that meet them, for buildings and wind turbines alike."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.iec62305.measures import Check, Recommendation, Upgrade, within_limit
from fuzzyrisk.report.page import Paragraph, Table
from fuzzyrisk.report.words import money, risk_text, value_words

_MEASURES = {
    "lps": say("Lightning protection system"),
    "protection_level": say("Lightning protection system"),
    "bonding": say("Bonding of the lines"),
    "surge_protection": say("Coordinated surge protectors"),
    "fire_provisions": say("Fire provisions"),
    "touch_protection": say("Protection from touch and step voltage"),
    "floor": say("Ground around the tower"),
}


def against_limit(check: Check) -> str:
    """The value, written so that it reads as on the side of the limit where it was judged to be."""
    value, limit = check.value.value, check.limit.value
    return risk_text(min(value, limit) if check.acceptable else value, limit)


def beside_limits(value: float, checks: Iterable[Check]) -> str:
    """A value in a table of parts, which must not round onto a limit that it exceeds."""
    exceeded = [check.limit.value for check in checks if not within_limit(value / check.limit.value)]
    return risk_text(value, max(exceeded)) if exceeded else figures(value)


def check_name(check: Check) -> str:
    """The symbol of the checked value, followed by its zone or turbine if it has one."""
    return say("{name}, {where}", name=check.name, where=check.where) if check.where else check.name


def exceeded_paragraph(check: Check, meaning: str, name: str, cause: str, part: float) -> Paragraph:
    """Say by how much a limit is exceeded. `cause` names the largest component, and `part` is its value."""
    text = say(
        "{meaning}: {name} is {value} a year, over the limit of {limit}. Of that, {share:.0f} % is {cause}.",
        meaning=meaning,
        name=name,
        value=against_limit(check),
        limit=plain(check.limit.value),
        cause=cause,
        share=100 * part / check.value.value,
    )
    return Paragraph(text, "bad")


def recommendation_paragraphs(recommendation: Recommendation, per: str = "") -> Iterator[Paragraph]:
    """List the measures to take, if any are needed. `per` says what the price covers, such as one turbine."""
    details = [_upgrade_text(upgrade, recommendation.prices_assumed) for upgrade in recommendation.upgrades]
    if recommendation.status == "optimal" and recommendation.prices_assumed:
        text = say(
            "These measures meet every limit. The file gives no `prices`, so they were ranked by assumed weights:"
        )
        yield Paragraph(text, "good", details)
    elif recommendation.status == "optimal":
        cost = (
            say("{cost} {per}", cost=money(recommendation.cost), per=per)
            if per
            else money(recommendation.cost)
        )
        text = say("The cheapest measures that meet every limit cost {cost}:", cost=cost)
        yield Paragraph(text, "good", details)
    elif recommendation.status == "infeasible":
        left = "; ".join(
            f"{check_name(c)} = {against_limit(c)}" for c in recommendation.checks if not c.acceptable
        )
        text = say(
            "No combination of the available measures meets every limit. The strongest still leaves {left}.",
            left=left,
        )
        yield Paragraph(text, "bad", details)


def limits_table(checks: Sequence[Check], recommendation: Recommendation, names: Sequence[str]) -> Table:
    """Each check beside its limit, as it stands and with the recommended measures. `names` label the rows."""
    columns = [say("Check"), say("Limit"), say("As it stands"), ""]
    rows = [[name, plain(c.limit.value), *_judged(c)] for name, c in zip(names, checks, strict=True)]
    if recommendation.upgrades:
        columns += [say("With these measures"), ""]
        rows = [[*row, *_judged(after)] for row, after in zip(rows, recommendation.checks, strict=True)]
    return Table(say("Against the limits, per year"), columns, rows)


def checks_data(checks: Iterable[Check], where: str) -> list[dict[str, Any]]:
    """The checks as JSON. `where` is the key under which each names its zone or turbine."""
    return [
        {
            "name": c.name,
            where: c.where or None,
            "value": c.value.value,
            "limit": c.limit.value,
            "met": c.acceptable,
        }
        for c in checks
    ]


def recommendation_data(recommendation: Recommendation, where: str) -> dict[str, Any]:
    """The JSON under `measures`. Its cost is null if no measures meet every limit."""
    return {
        "status": recommendation.status,
        "cost": None if recommendation.status == "infeasible" else recommendation.cost,
        "prices_assumed": recommendation.prices_assumed,
        "upgrades": [
            {
                "measure": u.measure,
                "where": u.where or None,
                "from": u.existing,
                "to": u.level,
                "price": u.price,
            }
            for u in recommendation.upgrades
        ],
        "checks": checks_data(recommendation.checks, where),
    }


def _judged(check: Check) -> tuple[str, str]:
    return against_limit(check), say("met") if check.acceptable else say("EXCEEDED")


def _upgrade_text(upgrade: Upgrade, prices_assumed: bool) -> str:
    what = _MEASURES[upgrade.measure]
    if upgrade.where:
        what = say("{what} for {where}", what=what, where=upgrade.where)
    text = say(
        "{what}: from {old} to {level} (factor {factor})",
        what=what,
        old=value_words(upgrade.existing),
        level=value_words(upgrade.level),
        factor=plain(upgrade.factor),
    )
    return text if prices_assumed else say("{text}, for {price}", text=text, price=money(upgrade.price))
