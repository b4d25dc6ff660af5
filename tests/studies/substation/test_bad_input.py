"""A bad site file gets every fault at once, each with its line, and exit status 2."""

import pytest

GOOD = """\
format: 1
thunder_days: 35
tolerable_risk: 1e-5
equipment:
- {name: bus, conductor: {from: [0, 0, 6], to: [30, 0, 6]}}
- {name: breaker, box: {min: [3, 1, 0], max: [5, 2, 4]}}
terminals:
- {name: wire, wire: {from: [-2, 0, 11], to: [32, 0, 11], sag: 1}}
- {name: mast, rod: {at: [4, 5], height: 14}}
"""
# What is replaced, by what, the line of the fault, and words that the message must hold.
FAULTS = [
    ("days: 35", "days: -3", 2, ["thunder_days", "-3", "allowed"]),
    ("days: 35", "days: .nan", 2, ["thunder_days", "nan"]),
    ("days: 35", "days: 28,5", 2, ["28,5"]),
    ("days: 35", "days: {low: 40, likely: 30, high: 50}", 2, ["low ≤ likely ≤ high"]),
    ("height: 14", "height: .inf", 9, ["terminals[1].rod.height", "inf"]),
    ("height: 14", "height: -14", 9, ["-14", "allowed"]),
    ("height: 14", "height: yes", 9, ["height"]),
    ("height: 14", "heigth: 14", 9, ["heigth", "did you mean 'height'"]),
    ("sag: 1", "sag: 12", 8, ["12", "sags into the ground"]),
    ("name: mast", "name: wire", 9, ["'wire'"]),
    ("name: breaker", "name: bus", 6, ["'bus'"]),
    ("tolerable_risk: 1e-5", "thunder_days: 3", 3, ["thunder_days", "line 2"]),
    ("tolerable_risk", "tolerable_rsk", 3, ["did you mean 'tolerable_risk'"]),
    ("tolerable_risk: 1e-5", "fire_risk: huge", 3, ["'huge'", "ordinary"]),
    ("tolerable_risk: 1e-5", "coverage: 1", 3, ["equipment and coverage"]),
    ("tolerable_risk: 1e-5", "shielding: {model: young, radius: 20}", 3, ["radius", "young"]),
    ("max: [5, 2, 4]", "max: [1, 2, 4]", 6, ["box.max[0]", "allowed"]),
    ("format: 1", "format: 2", 1, ["format"]),
]


@pytest.fixture
def run(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run_on(text, command="assess", *flags):
        (tmp_path / "site.yaml").write_text(text, encoding="utf-8")
        return cli(command, "site.yaml", *flags)

    return run_on


def test_the_good_file_is_good_and_1e_5_is_a_number(run):
    result = run(GOOD, "assess", "--json")
    assert result.exit_code == 0
    assert '"limit": 1e-05' in result.stdout


@pytest.mark.parametrize(("old", "new", "line", "words"), FAULTS, ids=[fault[1] for fault in FAULTS])
def test_a_fault_is_placed_and_explained(run, old, new, line, words):
    result = run(GOOD.replace(old, new), "assess", "--json")
    assert (result.exit_code, result.stdout) == (2, "")
    (message,) = result.stderr.splitlines()
    assert message.startswith(f"error: site.yaml:{line}: ")
    assert [word for word in words if word not in message] == []


def test_all_faults_come_at_once(run):
    text = GOOD.replace("35", "-3").replace("sag: 1", "sag: 12").replace("name: mast", "name: wire")
    result = run(text.replace("tolerable_risk", "tolerable_rsk").replace("max: [5", "max: [1"))
    assert [line.split(":")[2] for line in result.stderr.splitlines()] == ["2", "3", "6", "8", "9"]


@pytest.mark.parametrize("command", ["assess", "design", "compare"])
@pytest.mark.parametrize("rest", ["equipment: []", "equipment:", "size: {length: 9, width: 9, height: 9}"])
def test_nothing_to_protect_is_never_full_coverage(run, command, rest):
    result = run(f"format: 1\nthunder_days: 35\n{rest}\n", command)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "equipment" in result.stderr


def test_a_list_past_its_limit_is_refused(run):
    pieces = "".join(f"- {{name: p{n}, point: [{n}, 0, 1]}}\n" for n in range(5001))
    assert (
        "5001 entries; allowed: at most 5000"
        in run(f"format: 1\nthunder_days: 9\nequipment:\n{pieces}").stderr
    )


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--only", "masts"], "--only"),
        (["--spare", "2"], "--spare"),
        (["--time-limit", "nan"], "--time-limit"),
        (["--min-years", "-1"], "--min-years"),
        (["--no-wire-above", "buss"], "did you mean 'bus'"),
        (["--set", "thunder_day=3"], "did you mean 'thunder_days'"),
        (["--set", "terminals.mats.rod.height=3"], "did you mean 'mast'"),
        (["--lang", "de"], "allowed: en, sr"),
        (["--plot", "plan.bmp"], ".png"),
        (["--dxf", "plan.dwg"], ".dxf"),
        (["--report", "missing/report.html"], "missing"),
        (["-o", "site.yaml"], "input"),
    ],
)
def test_a_bad_flag_writes_nothing(run, tmp_path, flags, words):
    result = run(GOOD, "design", *flags)
    assert result.exit_code == 2
    assert words in result.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["site.yaml"]
    assert (tmp_path / "site.yaml").read_text(encoding="utf-8") == GOOD
