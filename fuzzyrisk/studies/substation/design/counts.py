"""Coverage and risk for each number of elements, as tabulated in Grujić (2016), chapter 7."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from fuzzyrisk.core.arrays import Flags
from fuzzyrisk.core.progress import Progress
from fuzzyrisk.shielding.cover import Method
from fuzzyrisk.shielding.planning.count_table import SHARE_TOLERANCE, Best, CountTable
from fuzzyrisk.shielding.planning.requirements import Requirements
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.design.result import CountRow, Counts
from fuzzyrisk.studies.substation.model import Counted
from fuzzyrisk.studies.substation.risk_model import RiskModel


def equal_share_counts(counted: Counted, model: RiskModel) -> Counts:
    """Every element covers an equal share, as in Grujić (2016), chapter 7."""
    shares = [count / counted.needed for count in range(counted.needed + 1)]
    rows = tuple(
        CountRow(count, share, float(model.likely(1 - share)), model.tolerable(1 - share), True)
        for count, share in enumerate(shares)
    )
    return Counts(rows, next((row.count for row in rows if row.tolerable), None))


def standing_counts(assessment: Assessment, progress: Progress) -> Sequence[CountRow]:
    """The table for the elements that stand, from none of them to all."""
    method, terminals = assessment.coverage.method, assessment.coverage.terminals
    if assessment.site.counted:
        return equal_share_counts(assessment.site.counted, assessment.model).rows
    if not (method and terminals):
        return ()
    requirements = Requirements(method.problem(terminals), terminals, lambda _: True)
    none = np.zeros(len(terminals), bool)
    return LayoutCounter(assessment.model, method, requirements, none).counts(~none, progress).rows


@dataclass(frozen=True, eq=False)
class LayoutCounter:
    """Counts those elements of `requirements` that are not flagged as `standing`."""

    model: RiskModel
    method: Method
    requirements: Requirements
    standing: Flags

    def counts(self, top: Flags, progress: Progress) -> Counts:
        """The table, from no added element up to those flagged in `top`."""
        table = CountTable(self.requirements, self.standing, top, len(self.method.pieces), progress)
        fewest = table.fewest(lambda best: self._row(best).tolerable)
        rows = tuple(self._row(table.rows[count]) for count in sorted(table.rows))
        below = [row for row in rows if fewest is None or row.count < fewest]
        return Counts(rows, fewest, not below or self._cannot_do_better(below[-1], fewest))

    def _cannot_do_better(self, row: CountRow, fewest: int | None) -> bool:
        """Whether no choice of `row.count` or fewer can meet the risk. The risk need not rise with C."""
        if self.model.uses_margin:
            return False
        complete = row.best_possible and (fewest is not None or row.count == (~self.standing).sum())
        least_c = 1 - row.coverage - (SHARE_TOLERANCE if row.count else 0) if complete else 0
        return all(high < least_c for _, high in self.model.tolerable_spans(None))

    def _row(self, best: Best) -> CountRow:
        elements, margin_m = self.requirements.elements, None
        if self.model.uses_margin:
            covers = self.method.survey(list(compress(elements, best.chosen)))
            margin_m = min(cover.margin_m for cover in covers)
        names = tuple(element.name for element in compress(elements, best.chosen & ~self.standing))
        c = 1 - best.coverage
        r_d = float(self.model.likely(c, margin_m))
        return CountRow(len(names), best.coverage, r_d, self.model.tolerable(c, margin_m), best.proved, names)
