"""The validation page."""

import re
from collections.abc import Mapping, Sequence

from fuzzyrisk.core.language import figures, plain
from fuzzyrisk.validation.comparison import Case, Comparison

_INTRODUCTION = """# Validation

This page sets published figures beside those that fuzzyrisk computes. The cases are the YAML files in
`knowledge_base/published/`, and `python -m fuzzyrisk.validation > docs/validation.md` writes the page from them.
That command and the tests both fail if a row lies outside its tolerance.

Where a source misprints a figure or contradicts itself, "Expected" is the value that follows from the
source's own inputs, and the remark gives what it prints. A row with no tolerance only reports a difference.
No standard was read at first hand, and nothing here is a certificate of conformity.
"""


def page(cases: Mapping[str, Sequence[Case]], notes: Mapping[str, str]) -> str:
    """The whole page in Markdown: a count of the rows, then each subject with its note and its cases."""
    summary = ["| Subject | Within tolerance | Outside | Only reported |", "|---|--:|--:|--:|"]
    for subject, group in cases.items():
        results = [comparison.agrees for case in group for comparison in case.comparisons]
        anchor = re.sub(r"[^\w -]", "", subject.lower()).replace(" ", "-")
        summary.append(_row(f"[{subject}](#{anchor})", *(str(results.count(r)) for r in (True, False, None))))
    sections = (section(subject, group, notes[subject]) for subject, group in cases.items())
    return "\n".join([_INTRODUCTION, "\n".join(summary) + "\n", *sections])


def section(subject: str, cases: Sequence[Case], note: str = "") -> str:
    """One subject's part of the page, with a table for each case."""
    lines = [f"## {subject}", "", *([note, ""] if note else [])]
    for case in cases:
        lines += [f"### {case.title}", "", f"Source: {case.source}. {case.note}".strip(), ""]
        lines += [
            "| What | Expected | Computed | Difference | Tolerance | Remark |",
            "|---|--:|--:|--:|--:|---|",
        ]
        lines += [*map(_comparison, case.comparisons), ""]
    return "\n".join(lines)


def _comparison(row: Comparison) -> str:
    change = row.computed - row.expected
    if (row.absolute is not None and row.relative is None) or not row.expected:
        difference = (
            figures(change, 2) if abs(change) > 1e-9 * max(abs(row.expected), row.absolute or 0) else "0"
        )
    else:
        difference = f"{round(100 * change / abs(row.expected), 2) + 0.0:+.2f} %"
    allowed = [f"{plain(100 * row.relative)} %"] if row.relative is not None else []
    allowed += [plain(row.absolute)] if row.absolute is not None else []
    remark = f"**Outside.** {row.remark}" if row.agrees is False else row.remark
    expected = plain(row.expected) if len(plain(row.expected)) < 11 else figures(row.expected, 5)
    computed = figures(row.computed, 7 if 1e5 <= abs(row.computed) < 1e7 else 5)
    return _row(row.what, expected, computed, difference, " or ".join(allowed), remark)


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"
