"""Published figures beside those that fuzzyrisk computes."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Comparison:
    """One figure. With no tolerance the difference is only reported, and the case's note says why."""

    what: str
    expected: float
    computed: float
    relative: float | None = None
    absolute: float | None = None
    remark: str = ""

    @property
    def agrees(self) -> bool | None:
        """Whether the difference is within the wider of the two tolerances, or None if there is neither."""
        if self.relative is None and self.absolute is None:
            return None
        allowed = max((self.relative or 0) * abs(self.expected), self.absolute or 0)
        return bool(abs(self.computed - self.expected) <= allowed)


@dataclass(frozen=True)
class Case:
    """One published table or worked example, which is one table of the validation page."""

    title: str
    source: str
    comparisons: Sequence[Comparison]
    note: str = ""
