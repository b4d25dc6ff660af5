import math
from datetime import datetime

import openpyxl
import pytest

from fuzzyrisk.studies.earthing.view.page import availability_text

OSIJEK = "osijek-earthing"
STATED = {"name": "bond", "failures_per_year": 0.1, "repair_hours": 10}


@pytest.fixture
def recorded(changed, tmp_path):
    """Ten cables, observed through 2021 and 2022."""

    def write(text, file="outages.csv", **cable):
        (tmp_path / "outages.csv").write_text(text, encoding="utf-8")
        records = {"file": file, "from": "2021-01-01", "to": "2022-12-31"}
        components = [{"name": "cable", "units": 10} | cable, STATED]
        return changed("town-earthing", records=records, components=components, structure="series")

    return write


@pytest.mark.independent
def test_both_readings(cli_json, changed):
    """By hand from Filko's hours and numbers of units."""
    pooled = 0.9 * 60 * 72 / 8760**3
    found = cli_json("earthing", changed(OSIJEK, reading=None))
    assert found["system"]["unavailability"] == pytest.approx(pooled / (279 * 497 * 1953), rel=1e-9, abs=0)
    assert found["other_reading"]["unavailability"] == pytest.approx(pooled, rel=1e-9, abs=0)
    assert [part["repair_hours"] for part in found["components"]] == pytest.approx([3, 5, 2])
    assert found["assumed"] == {"reading": "per_unit"}


def test_an_assumed_reading_is_marked_everywhere(cli, changed, tmp_path):
    files = tmp_path / "p.svg", tmp_path / "r.html"
    result = cli("earthing", changed(OSIJEK, reading=None), "--plot", files[0], "--report", files[1])
    for text in (result.stdout, *(file.read_text("utf-8") for file in files)):
        assert "Assumed: reading per_unit" in text


@pytest.mark.independent
@pytest.mark.parametrize(
    "text",
    [
        "part,from,to\ncable,2021-03-01 08:00,2021-03-01 14:00\nCable,2022-12-31 20:00,2023-01-01 14:00\n",
        "Komponenta;Datum;Trajanje (min)\ncable;1.3.2021.;360\ncable;31.12.2022.;1080\n",
        "component,start,end,hours\ncable,2021-03-01,2021-03-01,6\ncable,2022-12-31,,18\n",
    ],
)
def test_rates_from_records(cli_json, recorded, text):
    """By hand: two outages, 24 h in all, in 20 cable-years."""
    cable = cli_json("earthing", recorded(text))["components"][0]
    assert cable["unavailability"] == pytest.approx(24 / (20 * 8760))
    assert cable["failure_rate_per_year"] == pytest.approx(2 / (20 - 24 / 8760))
    assert cable["repair_rate_per_year"] == pytest.approx(8760 / 12)


def test_records_in_a_workbook(cli_json, recorded, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Component", "From", "To"])
    book.active.append(["cable", datetime(2021, 3, 1, 8), datetime(2021, 3, 2, 9, 30)])
    book.active.append(["cable", datetime(2019, 3, 1, 8), datetime(2019, 3, 2, 9, 30)])
    book.save(tmp_path / "outages.xlsx")
    found = cli_json("earthing", recorded("", "outages.xlsx"))
    assert found["components"][0]["record"] == {"outages": 1, "hours": 25.5, "years": 2}
    assert found["warnings"] == ["Outages that began outside the period, not counted: 1."]


def test_a_duration_without_a_unit_draws_a_warning(cli, recorded):
    assert (
        "read as hours" in cli("earthing", recorded("component,date,duration\ncable,2021-03-01,5\n")).stderr
    )


def test_a_stated_repair_time_replaces_the_recorded_one_openly(cli_json, recorded):
    found = cli_json("earthing", recorded("component,date,hours\ncable,2021-03-01,5\n", repair_hours=900))
    assert found["components"][0]["repair_hours"] == pytest.approx(900)
    assert "replaces the 5.00 h" in found["warnings"][0]


@pytest.mark.independent
def test_a_clean_record_is_not_a_perfect_component(cli, cli_json, changed):
    """A Poisson mean of ln 20 leaves a 5 % chance of seeing nothing."""
    grid = {"name": "grid", "units": 20, "outages": {"count": 0, "hours": 0, "years": 5}}
    assert "give repair_hours" in cli("earthing", changed(OSIJEK, components=[grid])).stderr
    found = cli_json("earthing", changed(OSIJEK, components=[grid | {"repair_hours": 8}]))
    assert found["components"][0]["frequency_per_year"] == pytest.approx(math.log(20) / 100)
    assert list(found["assumed"]) == ["components[0].outages.count"]


@pytest.mark.parametrize(
    ("structure", "status"), [("Parallel", 0), ("2oo3", 0), ("3-out-of-3", 1), ("series", 1)]
)
def test_check_judges_the_structure(cli, changed, structure, status):
    path = changed(OSIJEK, structure=structure, tolerable_unavailability=1e-4)
    assert cli("earthing", path, "--check").exit_code == status


def test_check_does_not_pass_without_a_limit(cli):
    assert cli("earthing", OSIJEK, "--check").exit_code == 2


def test_a_near_miss_shows_its_side_of_the_limit(cli, changed):
    assert (
        "5.784e-9, over 5.78e-9" in cli("earthing", changed(OSIJEK, tolerable_unavailability=5.78e-9)).stdout
    )


def test_what_can_fail_is_never_printed_as_always_available():
    assert availability_text(1 - 5.78e-9, 5.78e-9) == "0.99999999422"
    assert availability_text(1.0, 2e-17) == "1 − 2.00e-17"


def test_a_large_system_is_listed_and_drawn_in_part(cli, changed, tmp_path):
    components = [STATED | {"name": f"bond {n}"} for n in range(7)]
    result = cli("earthing", changed(OSIJEK, components=components), "--plot", tmp_path / "p.svg")
    assert "The 16 likeliest of 128 states" in result.stdout
    assert "The 32 likeliest of 128 states" in (tmp_path / "p.svg").read_text("utf-8")


def test_a_copied_example_finds_its_records(cli, cli_json, tmp_path):
    (copy := tmp_path / "my.yaml").write_text(cli("examples", "town-earthing").stdout, encoding="utf-8")
    assert cli_json("earthing", copy)["most_important"] == ["shield wire bond"]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"components": [STATED | {"name": n} for n in range(13)]}, "at most 12"),
        ({"structure": "2 out of 4"}, "1 out of 3 to 3 out of 3"),
        ({"structure": "0 out of 3"}, "1 out of 3 to 3 out of 3"),
        ({"structure": "mesh"}, "series, parallel, or k out of n"),
        ({"components": [STATED, STATED]}, "already used"),
        ({"components": [STATED | {"units": 3}]}, "not both"),
        ({"components": [{"name": "a", "units": 3}]}, "give its `outages`"),
        (
            {"components": [{"name": "a", "units": 3, "outages": {"count": 1, "hours": 9e3, "years": 1}}]},
            "8760 h",
        ),
        (
            {"components": [{"name": "a", "units": 3, "outages": {"count": 1e-300, "hours": 1, "years": 1}}]},
            "1e-9",
        ),
    ],
)
def test_bad_input_is_refused_with_its_place(cli, changed, keys, message):
    result = cli("earthing", changed(OSIJEK, **keys))
    assert result.exit_code == 2
    assert message in result.stderr
    assert "study.yaml:" in result.stderr


def test_every_bad_row_is_reported(cli, recorded):
    rows = {
        "cabel,2021-03-01,,5": "did you mean 'cable'",
        "bond,2021-03-01,,5": "already has its figures",
        "cable,2021-03-02,2021-03-01,": "a time after the start",
        "cable,2021-03-02,,": "a value is required",
        "cable,2021-03-02 08:00,2021-03-04 08:00,5": "start to end is 48.0 h",
        "cable,2021-03-02,,0": "above 0",
    }
    result = cli("earthing", recorded("\n".join(["component,start,end,hours", *rows])))
    for line, (found, message) in enumerate(zip(result.stderr.splitlines(), rows.values(), strict=True), 2):
        assert f"outages.csv:{line}: " in found
        assert message in found


def test_set_reaches_a_component_and_keeps_the_records(cli_json, recorded):
    path = recorded("component,date,hours\ncable,2021-03-01,6\n")
    settings = ("components.cable.units=30", "components[1].repair_hours=50", "records.to=2021-12-31")
    found = cli_json("earthing", path, *(word for setting in settings for word in ("--set", setting)))
    cable, bond = found["components"]
    assert (cable["unavailability"], bond["repair_hours"]) == pytest.approx((6 / (30 * 8760), 50))


def test_the_released_imports_and_names_still_work():
    from fuzzyrisk.earthing.model import EarthingSystem
    from fuzzyrisk.earthing.study import study
    from fuzzyrisk.formats.documents import load_document

    result = study(load_document(OSIJEK, EarthingSystem))
    assert (len(result.graph), result.tolerable) == (8, None)
    assert result.graph[0][1]["rate"] == result.components[0].failure_rate.value
    strict = study(result.document.with_values({"tolerable_unavailability": 1e-12}))
    assert (strict.acceptable, strict.tolerable) == (False, False)
