"""What people read: the terminal, the pictures and the report."""

import hashlib
import io
import re

import pytest
from matplotlib.image import imread

import fuzzyrisk
from fuzzyrisk.report.words import c_text, percent, risk_text
from tests.browser import chromium
from tests.layouts import box, conductor, make_site, point, rod, wire

NAMES = ["<script>document.title=1</script>", "[red]bus[/red] {0}", "$x^$ \x1b[2J"]


@pytest.fixture
def site(tmp_path):
    equipment = [
        box([0, 0, 0], [4, 3, 4], name=NAMES[0]),
        conductor([0, 6, 6], [20, 6, 6], name=NAMES[1]),
        point(9, 1, 3, NAMES[2]),
    ]
    costs = {"building": 5e4, "equipment": 1e5, "contents": 0, "protection": 100}
    candidates = [wire([-2, 5, 13], [22, 5, 13], name="<b>wire</b>")]
    made = make_site(
        name=NAMES[0],
        equipment=equipment,
        terminals=[rod(2, -3, 12, "[/]")],
        candidates=candidates,
        costs=costs,
    )
    fuzzyrisk.save_site(made, tmp_path / "site.yaml")
    return tmp_path / "site.yaml"


def test_the_verdict_comes_first_and_names_stay_text(cli, site):
    lines = cli("assess", site).stdout.splitlines()
    assert lines[0] == NAMES[0]
    assert lines[1].startswith("NOT PROTECTED")
    assert any(NAMES[1] in line for line in lines)
    assert not any("\x1b" in line for line in lines)


@pytest.mark.parametrize("command", ["assess", "design"])
def test_the_report_stands_alone_and_fits_a4(cli, site, command):
    report = site.with_suffix(".html")
    assert cli(command, site, "--report", report).exit_code == 0
    with chromium() as browser:
        page, requests = browser.new_page(viewport={"width": 680, "height": 1000}), []
        page.on("request", lambda request: requests.append(request.url))
        page.goto(report.as_uri())
        page.emulate_media(media="print")
        assert page.title() == NAMES[0]
        assert page.locator("script, b").count() == 0
        assert page.evaluate("[...document.images].map(image => image.naturalWidth > 0)") == [True] * 5
        assert page.evaluate("document.documentElement.scrollWidth") <= 680  # 180 mm
        headings, text = page.locator("h2").all_inner_texts(), page.inner_text("body")
    assert [url for url in requests if not url.startswith("data:")] == [report.as_uri()]
    assert set(headings) >= {"Advice", "Pieces", "Risk by number of elements", "Costs", "Inputs", "Method"}
    for words in (
        "ASSUMED",
        "Grujić (2016)",
        fuzzyrisk.__version__,
        hashlib.sha256(site.read_bytes()).hexdigest(),
    ):
        assert words in text


def test_exposed_parts_are_red_and_a_covered_plan_has_none(cli, site):
    def red_in_plan(command):
        cli(command, site, "--plot", site.with_suffix(".png"))
        image = imread(io.BytesIO(site.with_suffix(".png").read_bytes()))
        plan = image[len(image) // 6 :, : image.shape[1] // 2]
        return ((plan[..., 0] > 0.75) & (plan[..., 1] < 0.25) & (plan[..., 2] < 0.1)).sum()

    assert red_in_plan("assess") > 200
    assert red_in_plan("design") == 0


def test_an_svg_is_written_for_a_site_with_no_layout(cli, tmp_path):
    cli("design", "bistrica-220kv", "--plot", tmp_path / "curve.svg")
    assert re.search(r"<svg.*limit 1e-5", (tmp_path / "curve.svg").read_text(encoding="utf-8"), re.DOTALL)


def test_rounding_never_makes_a_site_look_safer():
    assert (percent(0.99999), c_text(0.99999)) == ("99.9 %", "0.001")
    assert float(risk_text(1.000004e-5, 1e-5)) > 1e-5


def test_compare_names_its_assumptions_and_draws_every_model(cli_json, site, tmp_path):
    data = cli_json("compare", site, "--plot", tmp_path / "models.svg")
    assert data["assumed"].keys() == {key for model in data["models"] for key in model.get("assumed", ())}
    assert "shielding.current_ka" in data["assumed"]
    picture = (tmp_path / "models.svg").read_text(encoding="utf-8")
    assert all(model["model"] + " *" * model["own"] in picture for model in data["models"])
    assert "not protected: exposed" in picture


@pytest.mark.parametrize(("command", "flags"), [("assess", ()), ("design", ("output",))])
def test_a_site_with_no_layout_cannot_be_drawn_and_nothing_is_written(cli, tmp_path, command, flags):
    files = {"dxf": tmp_path / "a.dxf", "report": tmp_path / "a.html"} | dict.fromkeys(
        flags, tmp_path / "a.yaml"
    )
    result = cli(command, "morava-110kv", *(f"--{flag}={path}" for flag, path in files.items()))
    assert (result.exit_code, result.stdout) == (2, "")
    with pytest.raises(fuzzyrisk.InputError, match="a drawing needs a layout"):
        fuzzyrisk.run("morava-110kv", command=command, **files)
    assert list(tmp_path.iterdir()) == []
