"""Drawings that we write: they pass the audit, show the zone where it is, and read back."""

import ezdxf
import numpy as np
import pytest

import fuzzyrisk
from tests.layouts import (
    box,
    conductor,
    make_site,
    moved,
    point,
    random_equipment,
    random_terminals,
    rod,
    sphere,
    wire,
)


@pytest.fixture
def export(cli, tmp_path):
    def run(site, *flags):
        fuzzyrisk.save_site(site, tmp_path / "site.yaml")
        result = cli("cad", "export", tmp_path / "site.yaml", "-o", tmp_path / "site.dxf", *flags)
        assert result.exit_code == 0, result.stderr
        return ezdxf.readfile(tmp_path / "site.dxf")

    return run


@pytest.mark.parametrize("seed", range(4))
def test_a_drawing_passes_the_audit_and_reads_back_to_the_same_verdict(export, cli_json, tmp_path, seed):
    random, place = np.random.default_rng(seed), (25 * seed, 7.4e6 * (seed % 2), 4.9e6 * (seed % 2))
    site = make_site(
        units="ft" if seed == 2 else "m",
        shielding=sphere(30),
        equipment=moved(random_equipment(random, 30, 3, 7), *place),
        terminals=moved(random_terminals(random, 2 + 2 * seed, 30, 11, 18), *place),
    )
    audit = export(site).audit()
    assert (audit.errors, audit.fixes) == ([], [])
    read = cli_json("cad", "import", tmp_path / "site.dxf")
    assert (read["skipped"], read["assumed"], read["site"].get("units", "m")) == ([], {}, site.units)
    before, after = fuzzyrisk.assess(site), fuzzyrisk.assess(read["site"])
    assert after.verdict == before.verdict
    margins = [{piece.name: piece.margin_m for piece in each.shielding.pieces} for each in (after, before)]
    assert margins[0] == pytest.approx(margins[1], abs=0.02)
    shapes = [
        {t.name: (*t.outline.ravel(), t.wire.sag if t.wire else 0) for t in r.site.terminals}
        for r in (after, before)
    ]
    assert all(shapes[0][name] == pytest.approx(shape, abs=1e-5) for name, shape in shapes[1].items())


@pytest.mark.parametrize("units", ["m", "ft"])
def test_names_and_what_a_shape_does_not_show_come_back(export, cli_json, tmp_path, units):
    equipment = [
        box([0, 0, 1], [4, 2, 3], 30, name="%%c \\U+0041 ^J Ђердап", weight=3, bil_kv=450, live=False),
        point(1, 1, 0.2, name="low"),
        conductor([0, 5, 6], [9, 5, 6], 0.004) | {"voltage_kv": 220, "live": True},
    ]
    terminals = [
        rod(0, 0, 12, "a"),
        rod(9, 0, 12, "b"),
        {"name": "on b", "rod": {"at": [9, 0], "height": 15, "base": 12}},
        wire([0, 0, 12], [9, 0, 12], 0.5, "w", on_masts=True),
    ]
    export(site := make_site(equipment=equipment, terminals=terminals, voltage_kv=110, units=units))
    read = fuzzyrisk.load_site(cli_json("cad", "import", tmp_path / "site.dxf")["site"])
    assert read.voltage_kv == 110
    assert (set(read.equipment), set(read.terminals)) == (set(site.equipment), set(site.terminals))


def test_an_edit_made_in_cad_counts(export, cli_json, tmp_path):
    drawing = export(make_site(equipment=[point(3, 0, 4)], terminals=[rod(0, 0, 15)]))
    drawing.modelspace().query("LINE[layer=='FR-RODS']").first.translate(40, 0, 0)
    drawing.save()
    site = cli_json("cad", "import", tmp_path / "site.dxf")["site"]
    assert not fuzzyrisk.assess(site).verdict.coverage_ok


@pytest.mark.parametrize(("units", "unit_m"), [("m", 1), ("ft", 0.3048)])
def test_a_clash_is_drawn_and_the_notes_agree(export, cli_json, tmp_path, units, unit_m):
    """The wire crosses 0.2 m above a bus whose BIL of 550 kV needs 1.1 m in knowledge_base/clearances.yaml."""
    bus = conductor([0, 0, 7 / unit_m], [2, 0, 7 / unit_m]) | {"name": "bus", "bil_kv": 550}
    shield = wire([1, -9, 7.2 / unit_m], [1, 9, 7.2 / unit_m], 0, "shield")
    space = export(make_site(units=units, equipment=[bus], terminals=[shield])).modelspace()
    (line,), (text,) = (space.query(f"{kind}[layer=='FR-CLASHES']") for kind in ("LINE", "TEXT"))
    assert (*line.dxf.start, *line.dxf.end) == pytest.approx((1, 0, 7.2 / unit_m, 1, 0, 7 / unit_m), abs=0.01)
    assert text.dxf.text == "shield is 0.20 m from bus, which needs 1.1 m"
    notes = [note.dxf.text for note in space.query("*[layer=='FR-NOTES']")]
    assert notes[1].startswith("NOT PROTECTED: a rod or wire is too close")
    read = cli_json("cad", "import", tmp_path / "site.dxf")
    assert (read["skipped"], fuzzyrisk.assess(read["site"]).verdict.clearance_ok) == ([], False)


def test_a_rod_is_drawn_from_its_base(export):
    on_beam = {"name": "spike", "rod": {"at": [1, 2], "height": 15, "base": 11}}
    drawing = export(make_site(equipment=[point(3, 0, 4)], terminals=[on_beam]))
    (line,) = drawing.modelspace().query("*[layer=='FR-RODS']")
    assert (line.dxf.start, line.dxf.end) == ((1, 2, 11), (1, 2, 15))


def test_our_own_drawing_with_its_unit_changed_is_refused(export, cli, tmp_path):
    drawing = export(make_site(equipment=[point(3, 0, 4)], terminals=[rod(0, 0, 15)]))
    drawing.units = 4
    drawing.save()
    assert "drawing_units" in cli("cad", "import", tmp_path / "site.dxf").stderr


@pytest.mark.independent
def test_contours_and_the_surface_follow_the_closed_form_for_one_rod(export):
    site = make_site(
        shielding=sphere(20), equipment=[point(30, 0, 4), point(1, 0, 4)], terminals=[rod(0, 0, 15)]
    )
    space = export(site, "--heights", "4,10").modelspace()

    def reach(z):
        return np.sqrt(15 * (40 - 15)) - np.sqrt(z * (40 - z))

    for height in (4, 10):
        (contour,) = space.query(f"*[layer=='FR-ZONE-{height}']")
        assert contour.dxf.elevation == height
        assert np.hypot(*np.array(contour.get_points("xy")).T) == pytest.approx(reach(height), abs=0.1)
    x, y, z = np.array(list(space.query("MESH[layer=='FR-ZONE-SURFACE']").first.vertices)).T
    assert np.hypot(x, y)[z > 1] == pytest.approx(reach(z[z > 1]), abs=0.15)
    assert [tuple(ring.dxf.center) for ring in space.query("*[layer=='FR-EXPOSED']")] == [(30, 0, 4)]


def test_design_draws_the_finished_site(cli, tmp_path):
    assert cli("design", "yard-110kv", "--dxf", tmp_path / "yard.dxf").exit_code == 0
    layers = ezdxf.readfile(tmp_path / "yard.dxf").modelspace().groupby("layer")
    assert (len(layers["FR-WIRES"]), "FR-EXPOSED" in layers) == (5, False)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(["morava-110kv"], "needs a layout"), (["yard-110kv", "--heights", "-1"], "0 to 400")],
)
def test_refusals(cli, tmp_path, arguments, words):
    result = cli("cad", "export", *arguments, "-o", tmp_path / "a.dxf")
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert words in result.stderr
