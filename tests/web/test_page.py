"""The page in real Chromium."""

import pytest
from playwright.sync_api import expect

import fuzzyrisk
from tests.browser import chromium
from tests.layouts import make_site, point, rod
from tests.web.serving import serving

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser):
    """No test may leave an error in a script, or a request to any other address."""
    with (
        serving("yard-110kv") as address,
        browser.new_context(viewport={"width": 1440, "height": 1000}) as tab,
    ):
        page, errors, requests = tab.new_page(), [], []
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(address)
        expect(page.locator("#verdict")).to_contain_text("NOT PROTECTED")
        yield page
    assert errors == []
    assert [url for url in requests if not url.startswith((address, "data:", "blob:"))] == []


def downloaded_site(page):
    with page.expect_download() as download:
        page.click("#download-site")
    return fuzzyrisk.load_site(download.value.path())


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_design_switch_off_compare_and_undo(page):
    verdict = page.locator("#verdict")
    page.click("#design")
    expect(verdict).to_have_text("PROTECTED: coverage is full and the risk is tolerable.")
    expect(page.locator("#plan .element.on")).to_have_count(5)
    expect(page.locator("#plan .red")).to_have_count(0)
    page.wait_for_selector("#view3d:not(.outdated) canvas")
    expect(page.locator("#plan .zone.top")).to_have_count(1)
    expect(page.locator("#advice")).to_contain_text("One lost element")
    page.click("#keep button")
    expect(page.locator(".scenario")).to_have_count(2)

    page.click("#tools [data-tool=switch]")
    page.locator("#plan .element.on .tip").nth(4).click()
    expect(verdict).to_contain_text("equipment is exposed")
    assert page.locator("#plan .red").count() > 0
    assert [text[:9] for text in page.locator(".scenario .verdict").all_inner_texts()] == [
        "NOT PROTE",
        "PROTECTED",
    ]
    result = fuzzyrisk.assess(downloaded_site(page))
    assert len(result.site.terminals) == 4
    shown = float(page.locator("#tiles .value").first.inner_text().removesuffix(" %"))
    assert shown == pytest.approx(100 * result.shielding.coverage, abs=0.1)

    page.click("#undo")
    expect(verdict).to_contain_text("PROTECTED: coverage is full")


def test_a_rod_is_placed_and_dragged_where_the_pointer_says(page):
    first, last = (
        centre(page.locator(f"#plan [data-name={name}] .tip").first) for name in ("wire0", "wire8")
    )
    page.click("#tools [data-tool=rod]")
    page.fill("#new-height input", "21")
    middle = ((first[0] + last[0]) / 2 + (last[0] - first[0]) / 16, first[1] + 30)
    page.mouse.click(*middle)
    expect(page.locator("#selection")).to_contain_text("Rod:")
    placed = downloaded_site(page).terminals[0].rod
    assert (placed.at[0], placed.height) == (pytest.approx(40.5, abs=0.6), 21)  # wire0 is at 0, wire8 at 72

    page.click("#tools [data-tool=select]")
    x, y = centre(page.locator("#plan .element.on .tip"))
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - (last[0] - first[0]) / 4, y, steps=3)
    page.mouse.up()
    expect(page.locator("#change")).to_contain_text("Moved")
    assert downloaded_site(page).terminals[0].rod.at == pytest.approx(
        (placed.at[0] - 18, placed.at[1]), abs=0.6
    )


def test_the_controls_change_the_site_and_a_mistake_does_not(page):
    page.select_option("[id='field-shielding.model']", "young")
    for key, text in (("shielding.current_ka", "33"), ("thunder_days", "18"), ("thunder_days", "-1")):
        page.wait_for_selector("body:not(.stale)")
        page.fill(f"[id='field-{key}']", text)
        page.keyboard.press("Enter")
    expect(page.locator("#notice")).to_contain_text("found -1")
    page.wait_for_selector("body:not(.stale)")
    page.select_option("#field-protection_level", "III")
    site = downloaded_site(page)
    assert (site.shielding.current_ka, site.thunder_days, site.protection_level) == (33, 18, "III")
    expect(page.locator("#rules")).to_contain_text("if C is maximal")


def test_an_opened_file_keeps_its_names_as_text_and_gives_a_report(page, tmp_path):
    name = "<img src=x onerror=alert(1)><script>"
    site = make_site(name=name, equipment=[point(9, 0, 3, name)], terminals=[rod(0, 0, 5, name)])
    fuzzyrisk.save_site(site, tmp_path / "site.yaml")
    page.set_input_files("#file", tmp_path / "site.yaml")
    expect(page.locator("#title")).to_have_text(name)
    expect(page.locator("#reasons")).to_contain_text(name)
    assert page.locator("#workspace img, #workspace script").count() == 0
    with page.expect_download() as download:
        page.select_option("#download-report", "sr")
    assert 'lang="sr-Latn"' in download.value.path().read_text(encoding="utf-8")

    page.select_option("#examples", "morava-110kv")
    expect(page.locator("#reasons")).to_contain_text("by count")
    expect(page.locator("#plan")).to_be_hidden()


def test_a_clash_turns_the_verdict_and_is_drawn(page):
    page.click("#design")
    expect(page.locator("#verdict")).to_contain_text("PROTECTED: coverage is full")
    expect(page.locator("#plan .clash")).to_have_count(0)
    page.get_by_label("Voltage, kV").fill("500")
    page.get_by_label("Voltage, kV").press("Enter")
    expect(page.locator("#verdict")).to_have_text("NOT PROTECTED: a rod or wire is too close to a live part.")
    expect(page.locator("#reasons")).to_contain_text("is 4.00 m from bus-L1, which needs 4.2 m")
    assert page.locator("#plan circle.clash").count() >= 9
    expect(page.locator("#change")).to_have_text("voltage_kv: not given → 500. Clashes 0 → 15.")
    expect(page.locator("#details")).to_contain_text("the 10 worst of 15")
    expect(page.locator("[id='field-shielding.bil_kv']")).to_have_attribute("placeholder", "1550")
    expect(page.locator(".key.too-close:visible")).to_have_count(2)
    expect(page.locator(".scenario circle.clash")).to_have_count(15)
