"""Choose one option from each group at least cost, so that no value exceeds its limit: a knapsack problem."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from fuzzyrisk.iec62305.measures import within_limit

_ROW_SCALE = 1e4  # the solver's tolerance is absolute, so larger rows make it finer


class Group(NamedTuple):
    """Options as rows. `added` is what each adds to each value-to-limit ratio; the strongest adds nothing."""

    labels: Any
    prices: Any
    added: Any

    def only(self, rows: Any) -> "Group":
        """The group reduced to `rows`, given as indices or as a mask."""
        return Group(self.labels[rows], self.prices[rows], self.added[rows])


def undominated(group: Group) -> Group:
    """Drop each option that breaks a limit alone, or that another equals or beats in price and every ratio."""
    order = np.lexsort((group.added.sum(axis=1), group.prices))
    rest = order[within_limit(group.added[order]).all(axis=1)]
    distinct = np.unique(group.added[:, group.added.any(axis=0)], axis=1)
    kept = []
    while rest.size:
        kept.append(rest[0])
        rest = rest[(distinct[rest] < distinct[rest[0]]).any(axis=1)]
    return group.only(kept)


def cheapest_picks(groups: Sequence[Group], least: Any) -> list[int]:
    """The label chosen in each group. `least` holds the ratios with the strongest options, all at most 1."""
    groups = [undominated(group.only(within_limit(least + group.added).all(axis=1))) for group in groups]
    rows = [0] * len(groups)  # each group's cheapest, which will do where the groups share no limit
    refused: list[list[int]] = []
    while not within_limit(least + sum(g.added[row] for g, row in zip(groups, rows, strict=True))).all():
        refused.append(rows)
        rows = _solve(groups, 1 - least, refused)
    return [int(group.labels[row]) for group, row in zip(groups, rows, strict=True)]


def _solve(groups: Sequence[Group], room: Any, refused: Sequence[Sequence[int]]) -> list[int]:
    """`refused` are picks that break a limit, perhaps by less than the solver's tolerance."""
    from scipy.optimize import Bounds, LinearConstraint, milp

    prices = np.concatenate([group.prices for group in groups])
    owners = np.concatenate([np.full(len(group.prices), index) for index, group in enumerate(groups)])
    rows = np.concatenate([np.arange(len(group.prices)) for group in groups])
    added = np.vstack([group.added for group in groups]).T
    constraints = [
        LinearConstraint(owners == np.arange(len(groups))[:, None], 1, 1),
        LinearConstraint(_ROW_SCALE * added, ub=_ROW_SCALE * room),
        LinearConstraint([rows == np.array(picks)[owners] for picks in refused], ub=len(groups) - 1),
    ]
    solved = milp(
        prices * (1e6 / (prices.max() or 1)),
        integrality=np.ones(len(prices)),
        bounds=Bounds(0, 1),
        constraints=constraints,
        options={"mip_rel_gap": 0},
    )
    return [int(solved.x[owners == index].argmax()) for index in range(len(groups))]
