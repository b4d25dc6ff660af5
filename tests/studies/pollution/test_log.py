import csv
from datetime import datetime

import openpyxl
import pytest

from fuzzyrisk.io.kinds import examples


@pytest.fixture
def logged(changed, tmp_path):
    """The coastal line with another log, kept through 2020 and 2021 on ten strings."""

    def write(text, **period):
        (tmp_path / "log.csv").write_text(text, encoding="utf-8")
        log = {"file": "log.csv", "from": "2020-01-01", "to": "2021-12-31", "strings": 10}
        return changed("coastal-line", log=log | period)

    return write


@pytest.mark.independent
def test_intensity_is_flashovers_over_string_hours(cli_json, logged):
    """Counted by hand. February and March of 2020 and 2021 hold 119 days."""
    found = cli_json("pollution", logged("date\n2020-02-29\n2021-03-31\n2021-04-01\n2021-12-31 23:50\n"))
    assert [season["flashovers"] for season in found["seasons"]] == [1, 1, 2]
    assert found["seasons"][2]["intensity_per_h"] == pytest.approx(2 / (10 * 119 * 24))
    assert any("covers 2.00 years" in warning for warning in found["warnings"])


def test_a_quiet_log_does_not_prove_safety(cli_json, logged):
    found = cli_json("pollution", logged("date,flashovers\n2020-01-01,0\n"))
    assert found["observed"]["yearly_unreliability"] == 0
    assert found["design"]["insulators"] > 8
    assert not found["verdict"]["acceptable"]


def test_a_workbook_gives_what_its_csv_gives(cli_json, changed, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Flashovers on the coastal line"])
    book.active.append(["Datum", "Count"])
    for day, count, _ in list(csv.reader(examples()["coastal-flashovers"].read_text("utf-8").splitlines()))[
        1:
    ]:
        book.active.append([datetime.fromisoformat(day), int(count)])
    book.save(tmp_path / "log.xlsx")
    log = {"file": "log.xlsx", "from": "2016-01-01", "to": "2023-12-31", "strings": 240}
    assert cli_json("pollution", changed("coastal-line", log=log)) == cli_json("pollution", "coastal-line")


def test_a_copied_example_finds_its_log(cli, tmp_path):
    (copy := tmp_path / "my.yaml").write_text(cli("examples", "coastal-line").stdout, encoding="utf-8")
    assert "Whole year" in cli("pollution", copy, "--report", tmp_path / "r.html").stdout
    assert (tmp_path / "r.html").read_text("utf-8").count("<img") == 2


def test_flashovers_outside_the_period_are_reported(cli, logged):
    assert "not counted: 3" in cli("pollution", logged("date,count\n2020-05-01,1\n2091-05-01,3\n")).stdout


def test_counts_under_an_unknown_heading_draw_a_warning(cli, logged):
    result = cli("pollution", logged("date,trips\n2020-05-01,1\n2020-06-01,1\n2020-07-01,4\n"))
    assert "if 'trips' holds counts" in result.stderr


@pytest.mark.parametrize(
    ("text", "period", "messages"),
    [
        ("date,count\n2020-02-30,1\n2020-03-01,1.5\n2020-03-02,\n", {}, ["csv:2: ", "csv:3: ", "csv:4: "]),
        ("date\n01/02/2020\n", {}, ["the day or the month may come first"]),
        ("date\n1999-01-01\n", {}, ["lies outside this period"]),
        ("date\n2020-01-05\n", {"to": "2020-03-01"}, ["holds no day of 'wet'"]),
        ("date\n2020-01-05\n", {"to": "2019-03-01"}, ["log.to", "2020-01-01 or later"]),
        ("date\n2020-01-05\n", {"from": 2020}, ["log.from", "written like"]),
        ("date\n2020-01-05\n", {"file": "other.csv"}, ["log.file", "no file 'other.csv'"]),
    ],
)
def test_a_bad_log_is_refused(cli, logged, text, period, messages):
    result = cli("pollution", logged(text, **period))
    assert result.exit_code == 2
    assert [message for message in messages if message not in result.stderr] == []


def test_a_log_alone_is_answered_with_how_to_use_it(cli):
    result = cli("pollution", "coastal-flashovers")
    assert (result.exit_code, "fuzzyrisk examples coastal-line" in result.stderr) == (2, True)


def test_set_reaches_the_seasons_and_keeps_the_log(cli_json, logged):
    path = logged("date\n2020-02-29\n2021-04-01\n")
    settings = ("seasons.fog.months=Feb-Apr", "seasons[0].months=May-Sep", "log.strings=20")
    found = cli_json("pollution", path, *(word for setting in settings for word in ("--set", setting)))
    assert [season["flashovers"] for season in found["seasons"]] == [0, 0, 2]
    assert found["seasons"][2]["intensity_per_h"] == pytest.approx(2 / (20 * 179 * 24))
