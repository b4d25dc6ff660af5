"""Every figure of docs/validation.md that has a tolerance, that the page is current, and the format of the cases."""

import re
from pathlib import Path

import pytest

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.cases import CaseFile
from fuzzyrisk.studies.registry import STUDIES
from fuzzyrisk.validation import SUBJECTS, __main__, cases_of, file_of, runner
from fuzzyrisk.validation.comparison import Case, Comparison
from fuzzyrisk.validation.markdown import section

PAGE = Path(__file__).parent.parent / "docs" / "validation.md"
# The one row that a test adds stands on line 8.
HEAD = """format: 1
cases:
- title: Seasons
  source: The example's own file
  each: {example: zabrze-110kv, what: a figure, expected: 1}
  columns: [json, tolerance, season]
  rows:
"""


@pytest.fixture
def compared(tmp_path):
    def run(*rows, head=HEAD):
        path = tmp_path / "cases.yaml"
        path.write_text(head + "".join(f"  - {row}\n" for row in rows), encoding="utf-8")
        return runner.run_cases(load_document(path, CaseFile), STUDIES["pollution"])[0].comparisons

    return run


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
    prose = [line for line in section(subject, cases, file_of(subject).note).splitlines() if line[:1] != "|"]
    assert [line for line in prose if line not in page] == [], "write docs/validation.md again"


def test_a_comparison_can_fail():
    assert Comparison("", 1e-6, 1.02e-6, relative=0.01).agrees is False
    assert Comparison("", 1e-6, float("nan"), relative=0.01).agrees is False
    assert Comparison("", 1e-6, 1.005e-6, relative=0.01).agrees is True


def test_every_file_of_cases_is_on_the_page():
    files = load_knowledge().path("published").glob("*.yaml")
    assert sorted(path.stem for path in files) == sorted(name for _, name in SUBJECTS.values())


def test_the_note_on_the_fuzzy_tables_counts_their_rows():
    file = file_of("Substations: the fuzzy tables")
    rows = [row for case in file.cases for row in case.rows if isinstance(row, list)]
    assert f"have {len(rows)} rows. Of these, {sum(len(row) == 3 for row in rows)} are misprints" in file.note


def test_a_value_is_found_in_each_way(compared):
    rows = compared(
        "[seasons.1.hours, none]",
        '["seasons.{season}.hours", none, end of winter]',
        '["seasons[unreliability=59.2 %].hours", none]',
        "{json: deviation, scale: 100, set: {deviation: 5 %}, tolerance: none}",
        "{json: deviation, expected_from: {json: target.yearly_risk}, tolerance: none}",
    )
    assert [row.computed for row in rows] == pytest.approx([2208, 1416, 5136, 5, 0.1])
    assert [row.expected for row in rows] == [1, 1, 1, 1, 1e-4]


def test_each_form_of_tolerance(compared):
    rows = compared(*(f"[deviation, {text}]" for text in ("0.9", "0", "89 %", "1 % or 0.95", "none")))
    assert [(row.relative, row.absolute, row.agrees) for row in rows] == [
        (None, 0.9, True),
        (None, 0, False),
        (0.89, None, False),
        (0.01, 0.95, True),
        (None, None, None),
    ]


def test_each_distinct_input_is_run_once(compared, monkeypatch):
    runs, run_study = [], runner.run_study
    monkeypatch.setattr(runner, "run_study", lambda *given: runs.append(given[3]) or run_study(*given))
    changed = "{json: deviation, set: {deviation: 5 %}, tolerance: 0}"
    compared("[deviation, 0]", changed, "[risk_floor, 0]", changed)
    assert runs == [{}, {"deviation": "5 %"}]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("[deviation]", "tolerance: a value is required"),
        ("[deviation, tight]", "tolerance: found 'tight'; write it like"),
        ("[deviation, -1]", "tolerance: found -1"),
        ("[deviation, 1 % or 2 %]", "tolerance: found '1 % or 2 %'"),
        ("[deviation, 0, 1, 2]", "a list for the case's 3 columns"),
        ("{json: deviation, tolerence: 0}", "did you mean 'tolerance'"),
        ("{json: deviation, expected: many, tolerance: 0}", "expected: found 'many'"),
        ("{tolerance: 0}", "give exactly one of json, symbol; found none"),
        ("{json: a, symbol: b, tolerance: 0}", "found json and symbol"),
        ("[deviatoin, 0]", "unknown JSON key 'deviatoin'; did you mean 'deviation'"),
        ("[seasons.7.hours, 0]", "unknown item '7'"),
        ("[planned, 0]", "leads to nothing, which is not a number"),
        ("[acceptable, 0]", "leads to true, which is not a number"),
        ('["table[deviation=5 %].target_risk", 0]', "must select one item, and selects 5"),
        ('["table[deviation]", 0]', "write a selection as"),
        ('["seasons.{month}", 0]', "unknown placeholder 'month'"),
        ("{symbol: nothing, tolerance: 0}", "unknown symbol 'nothing'"),
        ("{function: insulators_for, tolerance: 0}", "unknown function 'insulators_for'"),
        ("{function: insulators, tolerance: 0}", "missing a required argument"),
        ("{json: deviation, example: zabrze, tolerance: 0}", "unknown example 'zabrze'"),
        ("{json: deviation, study: polution, tolerance: 0}", "did you mean 'pollution'"),
        ("{json: deviation, flags: {quick: true}, tolerance: 0}", "unknown flag 'quick'"),
        ("{json: deviation, set: {voltage_kv: -1}, tolerance: 0}", "voltage_kv: found -1"),
    ],
)
def test_a_faulty_row_is_refused_with_its_place(compared, row, message):
    with pytest.raises(InputError, match=rf"cases\.yaml:8: cases\[0\]\.rows\[0\].*{re.escape(message)}"):
        compared(row)


def test_a_faulty_shared_key_is_reported_once(compared):
    with pytest.raises(InputError, match=r"cases\.yaml:5: cases\[0\]\.each\.exmple: unknown key") as raised:
        compared("[deviation, 0]", "[risk_floor, 0]", head=HEAD.replace("example:", "exmple:"))
    assert len(raised.value.faults) == 1


@pytest.mark.parametrize(("computed", "status"), [(1.0, 0), (2.0, 1)])
def test_the_exit_status_says_whether_a_row_is_outside(monkeypatch, capsysbinary, computed, status):
    case = Case("One row", "None", [Comparison("x", 1, computed, absolute=0.1)])
    monkeypatch.setattr(__main__, "cases_of", lambda _: [case])
    assert __main__.main() == status
    assert (b"**Outside.**" in capsysbinary.readouterr().out) == bool(status)


def test_a_faulty_file_gives_a_message_and_no_page(monkeypatch, capsys, compared):
    monkeypatch.setattr(__main__, "cases_of", lambda _: compared("[deviatoin, 0]"))
    assert __main__.main() == 2
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "cases.yaml:8" in printed.err
