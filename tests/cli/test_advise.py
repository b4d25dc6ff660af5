"""`fuzzyrisk advise` with its commands piped in."""

import re
from pathlib import Path

import pytest

from fuzzyrisk.cli.advise import asking
from fuzzyrisk.studies.substation.files import load_site

SITE = """\
# Survey of 2019.
format: 1
name: Test bay
thunder_days: 30  # from the map
fire_risk: Low
collection_area_m2: 5000
shielding: {radius: 20}  # level I

equipment:
  # The transformer.
  - {name: bushing, point: [20, 0, 5]}
terminals:
  - name: mast 1  # by the gate
    rod: {at: [0, 0], height: 15}
  - name: mast
    rod:
      at: [40, 0]
      height: 15  # measured
# The end.
"""
FACTORS = "among_lower\nyes\n\nII\nautomatic\nlow\n"


@pytest.fixture(autouse=True)
def site(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("site.yaml").write_text(SITE, encoding="utf-8")
    return Path("site.yaml")


@pytest.fixture
def advise(cli):
    def run(script, *arguments, status=0):
        result = cli("advise", *(arguments or ["site.yaml"]), input=script)
        assert result.exit_code == status, result.stderr
        assert "please report" not in result.stderr
        return result

    return run


def row(text, title):
    """The cells of the last table row of that title."""
    return re.split(r" {2,}", re.findall(rf"(?m)^{title}  +(.*?) *$", text)[-1])


def shapes(path):
    return {t.name: t.outline.tolist() for t in load_site(path).terminals}


def test_before_and_after_are_what_assess_says(advise, cli_json):
    text = advise("set thunder_days 60\n").stdout
    risks = [
        cli_json("assess", "site.yaml", *more)["risk"]["fuzzy_R_D"]
        for more in ([], ["--set", "thunder_days=60"])
    ]
    assert [float(cell) for cell in row(text, "Fuzzy R_D")] == pytest.approx(risks, rel=5e-3)
    assert "thunder_days: 30 → 60" in text


def test_design_and_save(advise, cli_json):
    text = advise("design --only wires\nsave done.yaml\n", "yard-110kv", "--check").stdout
    assert row(text, "Coverage") == ["0.0 %", "100 %"] and row(text, "Cost") == ["0", "5"]
    assert row(text, "Verdict") == ["not protected", "protected"]
    assert cli_json("assess", "done.yaml")["verdict"]["acceptable"]
    advise("design\nundo\n", "yard-110kv", "--check", status=1)


def test_a_design_that_fails_changes_nothing(advise):
    result = advise("design no-wire-above bus-*\nundo\n", "yard-110kv", status=2)
    assert "NO DESIGN" in result.stdout and "nothing to undo" in result.stderr


@pytest.mark.parametrize(
    ("line", "name", "shape"),
    [
        ("raise mast 1 2", "mast 1", [[0, 0, 17]]),
        ("raise 'mast' 1", "mast", [[40, 0, 16]]),
        ("RAISE Mast 1 to 21 m  # why not", "mast 1", [[0, 0, 21]]),
        ("lower mast by 2", "mast", [[40, 0, 13]]),
        ("move mast 1 to (3, −4)", "mast 1", [[3, -4, 15]]),
        ("move mast by -1,2", "mast", [[39, 2, 15]]),
        ("set terminals.mast 1.rod.height=18", "mast 1", [[0, 0, 18]]),
        ('set "terminals.mast 1.name" gate pole', "gate pole", [[0, 0, 15]]),
        ("add rod 5 6 7", "rod1", [[5, 6, 7]]),
        ("add rod stub #2 at 5,6 height 7", "stub #2", [[5, 6, 7]]),
        ("add rod 'at the gate' 5 6 7", "at the gate", [[5, 6, 7]]),
        ("add rod M1' at 5 6 height 7", "M1'", [[5, 6, 7]]),
        ("add wire 0,0,13 0,28,13", "wire1", [[0, 0, 13], [0, 28, 13]]),
        ("add wire Уже 1 between mast 1 and mast sag 1", "Уже 1", [[0, 0, 15], [40, 0, 15]]),
        ("add wire w from 0 0 9 to 9 0 9\nmove w end to 8 1 10", "w", [[0, 0, 9], [8, 1, 10]]),
    ],
)
def test_ways_to_type_a_change(advise, line, name, shape):
    advise(f"{line}\nsave out.yaml\n")
    assert shapes("out.yaml")[name] == shape


MISTAKES = {
    "sett thunder_days 4": "did you mean 'set'",
    "set": "a key is required",
    "set surroundings": "hilltop",
    "set thunder_dys 4": "did you mean 'thunder_days'",
    "set thunder_days 3,5": "decimal",
    "set thunder_days {low: 1": "not valid YAML",
    "raise mast 2,5": "decimal point",
    "raise mast by nan": "finite",
    "raise mast by 1 to 3": "either",
    "move mast 1,5 2,5": "decimal point",
    "move": "a name is required",
    "move tower to 1 2": "unknown name 'tower'",
    "add rod at 1": "add rod [NAME] at X Y height H",
    "add wire between mast and tower": "unknown rod",
    "add tower": "unknown kind",
    "remove": "a name is required",
    "design only towers": "'wires' or 'rods'",
    "design quickly": "unknown option",
    "redo": "nothing to redo",
    "undo 3": "nothing more",
    "compare 7": "unknown scenario",
    "why R_Q": "R_Q",
    "save nowhere/out.yaml": "does not exist",
    "save out.txt": "must end in",
    f"save {'x' * 300}.yaml": "cannot be written",
    "open missing.yaml": "no such file",
    "x" * 20_000: "at most 10000",
}


def test_each_mistake_is_reported_with_its_line_and_the_replay_goes_on(advise):
    script = ["# a comment", "", "set thunder_days 44", *MISTAKES, "save out.yaml"]
    errors = advise("\n".join(script), status=2).stderr.splitlines()
    for number, message in enumerate(MISTAKES.values(), 4):
        assert any(e.startswith(f"error: line {number}: ") and message in e for e in errors), (
            message,
            errors,
        )
    assert Path("out.yaml").read_text(encoding="utf-8") == SITE.replace("30  #", "44  #")


def test_a_fault_of_ours_does_not_end_the_session(cli, monkeypatch):
    monkeypatch.setattr(asking, "compare_models", lambda *_: 1 / 0)
    result = cli("advise", "site.yaml", input="set thunder_days 44\ncompare models\nsave\n")
    assert result.exit_code == 2 and "ZeroDivisionError" in result.stderr
    assert load_site("site.yaml").thunder_days == 44


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1250"])
def test_scripts_from_windows(advise, encoding):
    advise("set name Požarevac\r\nraise mast by 1\r\nraise mast 1 1\r\nsave\r\n".encode(encoding))
    assert load_site("site.yaml").name == "Požarevac"
    assert shapes("site.yaml") == {"mast 1": [[0, 0, 16]], "mast": [[40, 0, 16]]}


def test_names_stay_text(advise):
    text = advise('add rod "[red]<b>\x1b[2J" 5 6 7\nlist all\nkeep [bold]\ncompare\nshow site\n').stdout
    assert "Added [red]<b>\\x1b[2J" in text and "[bold]" in text and "\x1b" not in text


def test_a_counted_site_adds_and_removes_by_number(advise):
    result = advise("remove 5 wires\nadd\nadd 9\nadd rod 1 2 3\n", "morava-110kv", status=2)
    assert row(result.stdout, "Cost") == ["10", "11"] and row(result.stdout, "Yearly cost") == ["15", "15"]
    assert "at most wires + rods" in result.stderr and "only counts" in result.stderr


def test_scenarios_side_by_side(advise):
    text = advise("add wire between mast and mast 1\nkeep one wire\noff mast\ncompare\n").stdout
    assert re.search(r"Opened +one wire +Now", text)
    assert row(text, "Verdict") == ["not protected", "protected", "not protected"]
    assert "assumed prices" in text


def test_a_newly_assumed_value_is_marked(advise):
    assert "Assumed: shielding.current_ka 3." in advise("set model young\n").stdout


def test_why_show_and_compare_models_speak_of_the_changed_site(advise):
    answers = advise("set thunder_days 77\nwhy N_g\nshow\ncompare models\n").stdout.split("advise*> ")[1:]
    assert "77" in answers[0] and "Thunder days" in answers[0]
    assert "Advice" in answers[1] and "fixed" in answers[2]


def test_leaving_unsaved(advise, site):
    assert (
        "not saved" in advise("raise mast 1 1\nquit\nsave\n").stderr
        and site.read_text(encoding="utf-8") == SITE
    )
    assert advise("raise mast 1 1\nundo\n").stderr == ""
    assert advise("raise mast 1 1\nquit\nno\nsave\nquit\nnever read\n").stderr == ""
    assert site.read_text(encoding="utf-8") != SITE


def test_saving_keeps_what_the_user_wrote(advise, site):
    advise(
        "set thunder_days 35\nraise mast by 1\nset radius 30\nadd rod 1 2 3\nset environment urban\nsave\n"
    )
    added = "  - name: rod1\n    rod:\n      at: [1, 2]\n      height: 3\nenvironment: urban\n# The end."
    expected = SITE.replace("30  #", "35  #").replace("15  #", "16  #").replace("20}", "30}")
    assert site.read_text(encoding="utf-8") == expected.replace("# The end.", added)
    assert not list(Path().glob("*.bak*"))


def test_a_comment_that_must_go_is_announced_and_kept_in_a_copy(advise, site):
    Path("site.yaml.bak").write_text("older", encoding="utf-8")
    assert "site.yaml.bak1" in advise("remove mast 1\nsave site.yaml\n").stdout
    assert (
        Path("site.yaml.bak1").read_text(encoding="utf-8") == SITE
        and Path("site.yaml.bak").read_text(encoding="utf-8") == "older"
    )
    assert "by the gate" not in site.read_text(encoding="utf-8") and "# measured" in site.read_text(
        encoding="utf-8"
    )


@pytest.mark.parametrize(
    "text",
    [
        SITE.replace("\n", "\r\n"),
        SITE.removesuffix("\n# The end.\n"),
        SITE.replace("height: 15}", "height: &h 15}").replace("15  #", "*h  #"),
        SITE.replace("name: Test bay", "name: >\n  Test bay\nlosses:\ncandidates: []"),
        '{"format": 1, "thunder_days": 30, "collection_area_m2": 9, "equipment": [{"name": "b", "point": [1, 1, 1]}],'
        '"terminals": [{"name": "mast 1", "rod": {"at": [0, 0], "height": 15}},'
        '{"name": "mast", "rod": {"at": [40, 0], "height": 15}}]}',
    ],
    ids=["crlf", "no last line end", "anchor", "folded and empty", "json"],
)
def test_saving_files_of_other_styles(advise, site, text):
    site.write_bytes(text.encode())
    advise("raise mast 1 by 2\nset name no\nset losses.L_f 2e-5\nadd rod 1 2 3\nsave\n")
    saved = load_site(site)
    assert (saved.name, saved.losses.L_f) == ("no", 2e-5)
    assert shapes(site) == {"mast 1": [[0, 0, 17]], "mast": [[40, 0, 15]], "rod1": [[1, 2, 3]]}
    kept = site.read_bytes() + b"".join(copy.read_bytes() for copy in Path().glob("*.bak"))
    assert all(comment.encode() in kept for comment in re.findall(r"#[^\r\n]*", text))
    assert (b"\r\n" in site.read_bytes()) == ("\r\n" in text)


def test_an_example_is_never_written_over(advise):
    assert "name a file" in advise("remove 1\nsave\n", "morava-110kv", status=2).stderr


def test_open_moves_the_session_to_another_file(advise, site):
    advise("open site.yaml\nset thunder_days 41\nsave\n", "morava-110kv")
    assert site.read_text(encoding="utf-8") == SITE.replace("30  #", "41  #")


def test_the_interview_writes_a_counted_site_and_goes_on(cli):
    answers = f"TS Niš 2\n35\ncounted\n72 28.5 13\n10 5\n12\n{FACTORS}50000 150000 50000 150\n\nadd 3\n"
    result = cli("advise", input=answers)
    assert result.exit_code == 0 and row(result.stdout, "Coverage") == ["80.0 %", "100 %"]
    assert load_site("ts-nis-2.yaml").as_data() == {
        "format": 1,
        "name": "TS Niš 2",
        "thunder_days": 35,
        "size": {"length": 72, "width": 28.5, "height": 13},
        "surroundings": "among_lower",
        "block_transformer": True,
        "protection_level": "II",
        "fire_provisions": "automatic",
        "fire_risk": "low",
        "costs": {"building": 50000, "equipment": 150000, "contents": 50000, "protection": 150},
        "counted": {"wires": 10, "rods": 5, "installed": 12},
    }
    assert "environment rural" in result.stdout  # left out, and so marked as assumed


def test_the_interview_takes_a_layout_and_asks_again_after_a_mistake(cli, site):
    layout = "ft\nrod 1 1 9\nbox T1 min 0 0 0 max 9 9 12\npoint 1 1 1\nback\nrod 12 4 40\n\n"
    answers = f"\n400\n\n44.8, 20.46\nlayout\n{layout}{FACTORS}\nsite.yaml\nnew.yaml\n"
    result = cli("advise", input=answers)
    assert result.exit_code == 2 and re.findall(r"error: line (\d+)", result.stderr) == ["2", "7", "20"]
    written = load_site("new.yaml")
    assert (written.units, written.location.latitude, [p.name for p in written.equipment]) == (
        "ft",
        44.8,
        ["T1"],
    )
    assert shapes("new.yaml") == {"rod1": [[12, 4, 40]]} and site.read_text(encoding="utf-8") == SITE


def test_an_interview_that_is_cut_short_writes_nothing(cli):
    result = cli("advise", input="A\n35\n")
    assert result.exit_code == 2 and "no file was written" in result.stderr
    assert [path.name for path in Path().iterdir()] == ["site.yaml"]
