"""A saved site is its input file with the changes made, and always reads back as the site."""

from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from fuzzyrisk import load_site, save_site
from fuzzyrisk.core.errors import InputWarning
from fuzzyrisk.io import yaml_edits
from fuzzyrisk.io.documents import parse_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.saving import saved_form
from fuzzyrisk.studies.substation.model import Site

pytestmark = pytest.mark.filterwarnings("error::fuzzyrisk.core.errors.InputWarning")

SITE = """\
# Čačak, survey of 2019.
---
format: 1
thunder_days:   30  # from the map
fire_risk: Low
location: {latitude: 44°30'00'', longitude: 21.250}
tolerable_risk: 1E-5
collection_area_m2: 5.0e3
shielding:
    radius: 20
    # The usual one.
    model: rolling_sphere

equipment:
    # The transformer.
    - { name: bushing,  point: [20,   0, 5.50] }
    - {name: 'arrester', point: [+17.0, .5, 4]}  # new
candidates:
    # By the gate.
    - name: west  # on the old footing
      rod: {at: [15.0, 0], height: 15.00}
# The end.
"""
SITES = [name for name, path in examples().items() if path.parent.name == "site"]


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(text, changes):
    Path("in.yaml").write_bytes(text.encode())
    site = load_site("in.yaml", changes=changes)
    save_site(site, "out.yaml")
    assert load_site("out.yaml").as_data() == site.as_data()
    return Path("out.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", SITES)
def test_an_unchanged_example_is_saved_as_it_is(name):
    save_site(load_site(name), "out.yaml")
    assert Path("out.yaml").read_bytes() == examples()[name].read_bytes()


@pytest.mark.parametrize(
    ("changes", "old", "new"),
    [
        ({"tolerable_risk": 2e-5}, "1E-5", "2.0e-05"),
        ({"location.longitude": 20}, "21.250", "20"),
        ({"equipment.arrester.point.2": 6}, ".5, 4]", ".5, 6]"),
        ({"candidates.west.rod.at.1": 2}, "15.0, 0]", "15.0, 2]"),
        ({"candidates.west.name": "east"}, "name: west", "name: east"),
        ({"shielding.radius": None}, "    radius: 20\n", ""),
        ({"equipment.bushing": None}, "    - { name: bushing,  point: [20,   0, 5.50] }\n", ""),
        ({"name": "1e5"}, "# The end.", "name: '1e5'\n# The end."),
        ({"losses.L_f": 0.5}, "# The end.", "losses: {L_f: 0.5}\n# The end."),
    ],
)
def test_only_what_changed_is_touched(changes, old, new):
    assert saved(SITE, changes) == SITE.replace(old, new)


def test_a_new_item_is_written_like_its_neighbour():
    pieces = parse_document(SITE.encode(), "", Site).as_data()["equipment"]
    text = saved(SITE, {"equipment": [*pieces, {"name": "no", "point": [1, 2, 3]}]})
    assert text == SITE.replace("# new\n", "# new\n    - {name: 'no', point: [1, 2, 3]}\n")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1250"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_design_keeps_the_comments_and_line_ends(cli, encoding, line_end):
    Path("in.yaml").write_bytes(SITE.replace("\n", line_end).encode(encoding))
    result = cli("design", "in.yaml", "--set", "thunder_days=35", "-o", "out.yaml")
    assert (result.exit_code, result.stderr) == (0, "")
    expected = SITE.replace("candidates:", "terminals:").replace("  30  #", "35    #")
    assert Path("out.yaml").read_bytes() == expected.replace("\n", line_end).encode()


def test_design_keeps_the_comments_of_an_example(cli):
    assert cli("design", "yard-110kv", "-o", "out.yaml").stderr == ""
    start = examples()["yard-110kv"].read_text(encoding="utf-8").partition("candidates:")[0]
    assert Path("out.yaml").read_text(encoding="utf-8").startswith(start)
    assert len(load_site("out.yaml").terminals) == 5


@pytest.mark.parametrize("changed", ["west", "east"])
@pytest.mark.parametrize("twin", ["*rod", "{<<: *rod, at: [25, 0]}"])
def test_a_value_that_an_anchor_shares_changes_in_one_place(changed, twin):
    text = SITE.replace("rod: {", "rod: &rod {").replace("# The end.", f"    - name: east\n      rod: {twin}")
    assert "# on the old footing" in saved(text, {f"candidates.{changed}.rod.height": 17})


def test_a_comment_that_goes_with_its_entry_is_announced():
    with pytest.warns(InputWarning, match=r"comments of in.yaml were lost \(1 in all\): they stood in"):
        assert "# The transformer." in saved(SITE, {"equipment.arrester": None})


@pytest.mark.parametrize("attempt", [SITE, "not: [YAML"])
def test_an_edit_that_does_not_read_back_is_never_written(monkeypatch, attempt):
    monkeypatch.setattr(yaml_edits, "edited_texts", lambda *_: [attempt])
    with pytest.warns(InputWarning, match="were lost .* written afresh"):
        assert "#" not in saved(SITE, {"thunder_days": 40})


@given(
    st.text(min_size=1, max_size=20).filter(str.strip),
    st.floats(0.001, 6),
    st.permutations(["bushing", "arrester"]),
)
@example("no\xa0break", 1.0, ["arrester", "bushing"])
def test_any_name_number_and_order_is_edited_in_place(name, height, order):
    site = parse_document(SITE.encode(), "", Site)
    pieces = {piece["name"]: piece for piece in site.as_data()["equipment"]}
    site = site.with_values(
        {"equipment": [pieces[key] for key in order], "equipment.arrester.point.2": height, "name": name}
    )
    form = saved_form(site)
    assert not form.loss
    assert parse_document(form.content, "", Site).as_data() == site.as_data()


@pytest.mark.parametrize(
    "last", ["terminals: []\n", "terminals: []  # none yet\n", "terminals:  # none yet\n", "...\n# After.\n"]
)
def test_a_built_candidate_keeps_its_comments_however_the_file_ends(last):
    rod = {"name": "west", "rod": {"at": [15, 0], "height": 15}}
    text = saved(SITE + last, {"candidates": [], "terminals": [rod]})
    assert "    # By the gate.\n    - name: west  # on the old footing\n" in text.partition("terminals:")[2]
