"""A workbook is read as a spreadsheet shows it, and what is not read is named."""

import io
import json
import zipfile
from datetime import timedelta

import openpyxl
import pytest

from fuzzyrisk.io.kinds import examples

HEAD = ["name", "lat", "lon", "voltage", "height", "coverage"]
NORTH, SOUTH = ["North", 45.72, 19.95, 110, 12, 1], ["South", 43.1, 21.9, 220, 15, 0.5]


def book(*rows, merged=(), formats=None):
    made = openpyxl.Workbook()
    for row in rows:
        made.active.append(row)
    for cells in merged:
        made.active.merge_cells(cells)
    for cell, pattern in (formats or {}).items():
        made.active[cell].number_format = pattern
    return made


@pytest.fixture
def saved(tmp_path):
    """Save a workbook, with replacements in its XML for what openpyxl cannot write."""

    def save(made, *changes):
        made.save(content := io.BytesIO())
        with zipfile.ZipFile(content) as source, zipfile.ZipFile(tmp_path / "t.xlsx", "w") as target:
            parts = {name: source.read(name).decode().replace(" />", "/>") for name in source.namelist()}
            parts = {name: text.replace("<v></v>", "<v/>") for name, text in parts.items()}
            for old, new in changes:
                assert any(old in text for text in parts.values())
                parts = {name: text.replace(old, new) for name, text in parts.items()}
            for name, text in parts.items():
                target.writestr(name, text)
        return tmp_path / "t.xlsx"

    return save


@pytest.fixture
def mapped(cli, saved):
    """One key of each site that is mapped, and the messages."""

    def run(key, made, *changes):
        result = cli("map", saved(made, *changes), "--json")
        return [site[key] for site in json.loads(result.stdout or '{"sites": []}')["sites"]], result.stderr

    return run


@pytest.fixture
def naming(saved, tmp_path):
    """A copy of an example that names the workbook in place of its own table."""

    def write(example, table, made):
        text = examples()[example].read_text(encoding="utf-8").replace(table, saved(made).name)
        (tmp_path / "study.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "study.yaml"

    return write


def test_a_cell_merged_downwards_counts_in_each_row(mapped):
    assert mapped("voltage_kv", book(HEAD, SOUTH, NORTH, NORTH, merged=["D2:D3"])) == ([220, 220, 110], "")


def test_a_record_two_rows_tall_is_one_site(mapped):
    made = book(HEAD, NORTH, [], SOUTH, merged=[f"{column}2:{column}3" for column in "ABCDEF"])
    assert mapped("name", made) == (["North", "South"], "")


def test_a_cell_merged_across_columns_spoils_its_row_only(mapped):
    names, messages = mapped("name", book(HEAD, NORTH, SOUTH, merged=["D2:E2"]))
    assert names == ["South"]
    assert ":2: one cell is merged across 'voltage' and 'height'" in messages


def test_headings_in_two_rows_keep_their_unit(mapped):
    rows = (
        ["name", "Position", None, "Size (ft)"],
        [None, "lat", "lon", "length", "width"],
        ["A", 44, 21, 300, 100],
    )
    assert mapped("width", book(*rows, merged=["A1:A2", "B1:C1", "D1:E1"])) == ([30.48], "")


def test_a_heading_merged_over_two_columns_of_values(mapped):
    made = book(["lat", "lon", "voltage"], [44, 21, 35, 400], merged=["C1:D1"])
    sites, messages = mapped("name", made)
    assert (sites, "'voltage' is merged over several columns" in messages) == ([], True)


def test_a_merged_count_is_not_counted_twice(cli, naming):
    rows = (["date", "flashovers"], ["2017-02-14", 3], ["2018-01-10", 2])
    refused = cli("pollution", naming("coastal-line", "coastal-flashovers", book(*rows, merged=["B2:B3"])))
    assert ":3: 'flashovers' is merged with line 2, and may be a total" in refused.stderr


def test_a_merged_date_serves_each_flashover(cli_json, naming):
    rows = (["date", "flashovers"], ["2017-02-14", 3], ["2017-02-14", 2])
    merged, plain = (
        cli_json("pollution", naming("coastal-line", "coastal-flashovers", book(*rows, merged=cells)))
        for cells in (["A2:A3"], [])
    )
    assert merged == plain


def test_further_sheets_are_named(mapped):
    made = book(HEAD, NORTH)
    for title, row in (("220 kV", HEAD[:3]), ("Old", HEAD), ("Empty", [])):
        made.create_sheet(title).append(row)
    made["Old"].sheet_state = "hidden"
    names, messages = mapped("name", made)
    assert names == ["North"]
    assert "only the sheet 'Sheet' is read, and not '220 kV', 'Old' (hidden);" in messages


def test_our_own_notes_are_no_further_sheet(cli, tmp_path):
    cli("map", "-o", tmp_path / "out.xlsx")
    result = cli("map", tmp_path / "out.xlsx")
    assert (result.exit_code, result.stderr) == (0, "")


def test_hidden_rows_and_columns_are_read_and_named(mapped):
    made = book(HEAD, NORTH, SOUTH)
    made.active.row_dimensions[3].hidden = made.active.column_dimensions["F"].hidden = True
    coverages, messages = mapped("coverage", made)
    assert coverages == [1, 0.5]
    assert ":3: a hidden row is read" in messages
    assert "hidden columns are read like the others: 'coverage'" in messages


FORMULA = '<c r="E2"><f>A9</f><v/></c>'


@pytest.mark.parametrize(
    ("stored", "heights", "message"),
    [
        (FORMULA, [15], "height: the formula '=A9' has no stored value"),
        (FORMULA.replace("<v/>", "<v>0</v>"), [15], "has no stored value"),
        (FORMULA.replace("<v/>", "<v>17</v>"), [17, 15], ""),
        (FORMULA.replace('"E2"', '"E2" t="str"'), [13, 15], ""),
        ('<c r="E2" t="e"><f>A9</f><v>#REF!</v></c>', [15], "height: found the error #REF!"),
        ('<c r="E2" t="e"><f>A9</f><v>#N/A</v></c>', [13, 15], ":2: #N/A is read as an empty cell"),
    ],
)
def test_formulas(mapped, stored, heights, message):
    found, messages = mapped("height", book(HEAD, [*NORTH[:4], "=A9"], SOUTH), (FORMULA, stored))
    assert found == heights
    assert message in messages if message else not messages


def test_a_formula_is_never_a_name(mapped):
    assert mapped("name", book(HEAD, ["=A9", *NORTH[1:]], SOUTH))[0] == ["South"]


@pytest.mark.parametrize("heading", ["coverage", "Coverage (%)"])
@pytest.mark.parametrize(
    ("value", "pattern", "share"),
    [(0.8, "0%", 0.8), (1, "0.0%", 1), (1, '0" %"', 0.01), (0.005, "0.00%", 0.005)],
)
def test_per_cent_cells(mapped, heading, value, pattern, share):
    made = book(["lat", "lon", heading], [44, 21, value], formats={"C2": pattern})
    assert mapped("coverage", made) == ([share], "")


def test_per_cent_is_a_share_only_where_a_share_is_wanted(cli, saved, tmp_path):
    rules = """format: 1
name: fan
inputs:
  load: {range: [0, TOP], terms: {any: {trapezoid: [0, 0, TOP, TOP]}}}
outputs:
  fan: {range: [0, 2], terms: {on: {triangle: [0, 1, 2]}}}
rules: [IF load IS any THEN fan IS on]
"""
    table, results = saved(book(["load"], [0.8], formats={"A2": "0%"})), []
    for top in ("1", "100"):
        (tmp_path / "rules.yaml").write_text(rules.replace("TOP", top), encoding="utf-8")
        results.append(cli("infer", tmp_path / "rules.yaml", "--table", table))
    assert "\n0.8," in results[0].stdout, results[0].stderr
    assert "found 80 %, which may mean 80 or 0.8" in results[1].stderr


def test_a_length_of_time(cli_json, naming):
    def studied(length):
        rows = ([name, "2020-02-17", length] for name in ("earth grid", "cable sheath", "neutral"))
        return cli_json(
            "earthing", naming("town-earthing", "town-outages", book(["part", "start", "hours"], *rows))
        )

    assert studied(timedelta(hours=26, minutes=30)) == studied(26.5)


@pytest.mark.parametrize(
    ("rows", "status"), [([HEAD[:4], SOUTH[:4]], 1), ([SOUTH], 1), ([["Checked by", "Ana", 2024]], 0)]
)
def test_an_unread_list_of_sites_fails_the_check_and_is_in_the_notes(cli, saved, tmp_path, rows, status):
    made = book([*HEAD, "tolerable_risk"], [*NORTH, 1e-3])
    further = made.create_sheet("Far south")
    for row in rows:
        further.append(row)
    result = cli("map", saved(made), "--check", "--json", "-o", tmp_path / "map.html")
    assert result.exit_code == status
    for notes in (" ".join(json.loads(result.stdout)["notes"]), (tmp_path / "map.html").read_text("utf-8")):
        assert ("Far south" in notes) == bool(status)


def test_an_unknown_unit_merged_above_the_headings_is_refused(cli, saved):
    top = [None, None, None, "Size (yd)"]
    made = book(top, [*HEAD[:3], "length", "width"], [*NORTH[:3], 90, 60], merged=["D1:E1"])
    assert "'length (yd)' names a unit" in cli("map", saved(made)).stderr
