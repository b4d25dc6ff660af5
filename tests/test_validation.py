"""Every figure of docs/validation.md that has a tolerance, and that the page is current."""

import re
from pathlib import Path

import pytest

from fuzzyrisk.studies.cases import Comparison
from fuzzyrisk.validation import SUBJECTS, cases_of
from fuzzyrisk.validation.markdown import section

PAGE = Path(__file__).parent.parent / "docs" / "validation.md"


@pytest.mark.published
@pytest.mark.parametrize("subject", SUBJECTS)
def test_published_figures(subject):
    cases = cases_of(subject)
    rows = [(case.title, row) for case in cases for row in case.comparisons]
    assert any(row.agrees for _, row in rows)
    assert [(title, row) for title, row in rows if row.agrees is False] == []
    page = PAGE.read_text(encoding="utf-8")
    # Up to the computed value's second figure: the rest may differ between machines.
    starts = re.findall(r"(?m)^\| .*? \| .*? \| [-0.]*\d\.?\d?", section(subject, cases))
    assert len(starts) >= len(rows) - 2
    assert [start for start in starts if start not in page] == [], "write docs/validation.md again"


def test_a_comparison_can_fail():
    assert Comparison("", 1e-6, 1.02e-6, relative=0.01).agrees is False
    assert Comparison("", 1e-6, float("nan"), relative=0.01).agrees is False
    assert Comparison("", 1e-6, 1.005e-6, relative=0.01).agrees is True
