"""Drawings as offices make them. Expected shapes are those that the test drew."""

import ezdxf
import numpy as np
import pytest
from ezdxf.acis import api as acis

import fuzzyrisk
from tests.layouts import make_site, point, rod, sphere
from tests.studies.substation.cad.drawn import BOX, OUTLINE, ROD, RULES, WIRE, cube


def _edges(space):
    mesh = cube(4, 2, 3)
    for face in mesh.faces:
        for index in range(4):
            space.add_line(mesh.vertices[face[index - 1]], mesh.vertices[face[index]], BOX)


def _in_nested_blocks(space):
    cube(1, 1, 1).render_mesh(space.doc.blocks.new("UNIT"))
    space.doc.blocks.new("PART").add_blockref("UNIT", (0, 0), {"xscale": 2, "yscale": 4, "zscale": 3})
    space.add_blockref("PART", (4, 0), BOX | {"rotation": 90})


WAYS = {
    "mesh": lambda space: cube(4, 2, 3).render_mesh(space, BOX),
    "polyface": lambda space: cube(4, 2, 3).render_polyface(space, BOX),
    "loose faces": lambda space: cube(4, 2, 3).render_3dfaces(space, BOX),
    "wire frame": _edges,
    "thickness": lambda space: space.add_lwpolyline(OUTLINE, close=True, dxfattribs=BOX | {"thickness": 3}),
    "top alone": lambda space: space.add_lwpolyline(OUTLINE, close=True, dxfattribs=BOX | {"elevation": 3}),
    "mirrored": lambda space: space.add_lwpolyline(
        [(-x, y) for x, y in OUTLINE], close=True, dxfattribs=BOX | {"elevation": -3, "extrusion": (0, 0, -1)}
    ),
    "wide line": lambda space: space.add_lwpolyline(
        [(0, 1), (4, 1)], dxfattribs=BOX | {"const_width": 2, "elevation": 3}
    ),
    "nested blocks": _in_nested_blocks,
}


@pytest.mark.parametrize("way", WAYS)
def test_one_box_drawn_in_many_ways(read, drawing, way):
    WAYS[way](drawing.modelspace())
    assert read(drawing)["site"]["equipment"] == [
        {"name": "BOX 1", "box": {"min": [0, 0, 0], "max": [4, 2, 3]}}
    ]


@pytest.mark.parametrize(("code", "metres"), [(4, 0.001), (5, 0.01), (2, 0.3048), (1, 0.0254)])
@pytest.mark.parametrize("fmt", ["asc", "bin"])
def test_the_drawings_unit(read, code, metres, fmt):
    drawing = ezdxf.new(units=code)
    cube(4 / metres, 2 / metres, 3 / metres).render_mesh(drawing.modelspace(), BOX)
    assert read(drawing, fmt=fmt)["site"]["equipment"][0]["box"]["max"] == [4, 2, 3]


@pytest.mark.parametrize("version", ["R12", "R2010"])
def test_a_drawing_with_no_unit_is_not_guessed(run, read, version):
    drawing = ezdxf.new(version, units=0)
    drawing.modelspace().add_point((1000, 0, 3000), BOX)
    assert "set drawing_units" in run(drawing).stderr
    assert read(drawing, drawing_units="mm")["site"]["equipment"][0]["point"] == [1, 0, 3]


def test_a_flat_plan_takes_its_heights_from_the_map_and_from_attributes(run, read, drawing):
    space, mast = drawing.modelspace(), drawing.blocks.new("MAST")
    mast.add_circle((0, 0), 0.5)
    mast.add_attdef("H")
    space.add_blockref("MAST", (9, 9), ROD).add_auto_attribs({"H": "21"})
    space.add_circle((5, 5), 0.3, ROD)
    space.add_lwpolyline(OUTLINE, close=True, dxfattribs=BOX)
    space.add_lwpolyline([(0, 0), (50, 0), (50, 25)], dxfattribs=WIRE)
    assert run(drawing).stderr.count("give its layer a `height`") == 4
    layers = [
        RULES[0] | {"height": 3},
        RULES[2] | {"height": 18, "height_attribute": "h"},
        RULES[3] | {"height": 15, "sag_share": 0.02},
    ]
    site = read(drawing, layers=layers)["site"]
    assert site["equipment"][0]["box"] == {"min": [0, 0, 0], "max": [4, 2, 3]}
    assert [t.get("rod") or t["wire"] for t in site["terminals"]] == [
        {"at": [9, 9], "height": 21},
        {"at": [5, 5], "height": 18},
        {"from": [0, 0, 15], "to": [50, 0, 15], "sag": 1},
        {"from": [50, 0, 15], "to": [50, 25, 15], "sag": 0.5},
    ]


def test_a_polyline_over_two_sagging_spans(read, drawing):
    t = np.linspace(0, 1, 9)
    first, second = (
        np.c_[x + 40 * t, 0 * t, z + 2 * t - 4 * sag * t * (1 - t)] for x, z, sag in ((0, 15, 1), (40, 17, 2))
    )
    drawing.modelspace().add_polyline3d([*first.tolist(), *second[1:].tolist()], dxfattribs=WIRE)
    drawing.modelspace().add_point((0, 0, 3), BOX)
    answer = read(drawing)
    assert [terminal["wire"] for terminal in answer["site"]["terminals"]] == [
        {"from": [0, 0, 15], "to": [40, 0, 17], "sag": 1},
        {"from": [40, 0, 17], "to": [80, 0, 19], "sag": 2},
    ]
    assert answer["assumed"] == {"ground_level": 0}


def test_an_array_of_bays_keeps_each_layer_inside_them(read, drawing):
    bay = drawing.blocks.new("BAY")
    cube(2, 1, 3).render_mesh(bay, BOX)
    bay.add_line((0, 5, 0), (0, 5, 14), ROD)
    bay.add_line((0, 5, 14), (10, 5, 14), WIRE)
    drawing.modelspace().add_blockref("BAY", (100, 0)).grid((1, 3), (0, 10))
    answer = read(drawing)
    assert [piece["box"]["min"][0] for piece in answer["site"]["equipment"]] == [100, 110, 120]
    assert [t["rod"]["at"][0] for t in answer["site"]["terminals"] if "rod" in t] == [100, 110, 120]
    assert answer["assumed"]["sag"] == 0


def test_an_array_of_one_mapped_block_is_many_pieces(read, drawing):
    cube(2, 1, 3).render_mesh(drawing.blocks.new("UNIT"))
    drawing.modelspace().add_blockref("UNIT", (0, 0), BOX).grid((2, 2), (10, 10))
    assert len(read(drawing)["site"]["equipment"]) == 4


def test_each_skipped_entity_is_reported_and_lost_equipment_is_loud(run, read, drawing, tmp_path):
    space = drawing.modelspace()
    space.add_point((0, 0, 3), BOX)
    skipped = [
        space.add_3dsolid(BOX),
        space.add_blockref("MISSING", (0, 0), BOX),
        space.add_text("Q1", dxfattribs=BOX),
        space.add_line((0, 0), (1, 1), {"layer": "ROADS"}),
        space.add_line((0, 0, 0), (9, 0, 9), ROD),
        space.add_point((0, 0, 3), BOX),
    ]
    acis.export_dxf(skipped[0], [acis.body_from_mesh(cube(1, 1, 1))])
    found = {each["handle"]: each["may_be_equipment"] for each in read(drawing)["skipped"]}
    assert found == {entity.dxf.handle: index < 2 for index, entity in enumerate(skipped)}
    result = run(drawing, "--check", "-o", tmp_path / "site.yaml")
    assert (result.exit_code, "READ IN PART" in result.stdout) == (1, True)
    assert "A verdict will not cover them" in (tmp_path / "site.yaml").read_text(encoding="utf-8")


def test_altitudes_are_not_taken_for_heights(run, read, drawing):
    cube(4, 2, 3).translate(0, 0, 120).render_mesh(drawing.modelspace(), BOX)
    assert "set ground_level" in run(drawing).stderr
    assert read(drawing, ground_level=120)["site"]["equipment"][0]["box"]["max"] == [4, 2, 3]


@pytest.mark.parametrize(
    ("encoding", "layer"), [("cp1250", "Zaštita"), ("cp1251", "Опрема"), ("cp1252", "Опрема")]
)
def test_serbian_layers_in_an_old_drawing(read, encoding, layer):
    drawing = ezdxf.new("R2000", units=6)
    drawing.encoding = encoding
    drawing.modelspace().add_point((0, 0, 3), {"layer": layer})
    site = read(drawing, layers=[{"layer": layer.upper(), "as": "box"}])["site"]
    assert site["equipment"][0]["name"] == f"{layer} 1"


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda content: content[: len(content) * 3 // 4], "not a whole DXF"),
        (lambda _: b"", "not a whole DXF"),
        (lambda _: b"name,x\n", "not a whole DXF"),
        (lambda _: b"AC1032\0\0", "save it as DXF"),
    ],
)
def test_a_broken_file_is_refused(run, drawing, tmp_path, spoil, words):
    drawing.modelspace().add_point((0, 0, 3), BOX)
    drawing.saveas(path := tmp_path / "a.dxf")
    path.write_bytes(spoil(path.read_bytes()))
    result = run(None)
    assert (result.exit_code, words in result.stderr) == (2, True)


@pytest.mark.parametrize(("inner", "words"), [("B{}", "over 200000 entities"), ("B9", "inside themselves")])
def test_blocks_that_multiply_without_end(run, drawing, inner, words):
    drawing.blocks.new("B0").add_point((0, 0, 3))
    for level in range(1, 10):
        block = drawing.blocks.new(f"B{level}")
        for _ in range(10):
            block.add_blockref(inner.format(level - 1), (0, 0))
    drawing.modelspace().add_blockref("B9", (0, 0), BOX)
    assert words in run(drawing).stderr


@pytest.mark.independent
@pytest.mark.parametrize("unit", ["ft", "FT"])
def test_the_site_s_unit_scales_the_layout_however_it_is_spelt(cli_json, unit):
    """The example's tallest piece is drawn 8000 mm high."""
    flags = ["--layers", "yard-layers", "--set", "thunder_days=30", "--set", f"units={unit}"]
    site = fuzzyrisk.load_site(cli_json("cad", "import", "yard-drawing", *flags)["site"])
    assert site.units == "ft"
    assert max(piece.top for piece in site.equipment) == pytest.approx(8 / 0.3048)


def test_the_example_can_be_designed(cli_json):
    read = cli_json("cad", "import", "yard-drawing", "--layers", "yard-layers", "--site", "morava-110kv")
    design = fuzzyrisk.design(read["site"])
    assert (design.status, design.site.thunder_days) == (
        "optimal",
        fuzzyrisk.load_site("morava-110kv").thunder_days,
    )


def test_a_site_in_feet_is_the_same_site():
    def result(foot, **keys):
        layout = {"equipment": [point(6 / foot, 0, 5 / foot)], "terminals": [rod(0, 0, 15 / foot)]}
        return fuzzyrisk.assess(make_site(shielding=sphere(20 / foot), **layout, **keys))

    feet, metres = result(0.3048, units="ft"), result(1)
    assert feet.shielding.pieces[0].margin_m == pytest.approx(metres.shielding.pieces[0].margin_m, abs=1e-6)
    assert feet.risk.fuzzy_R_D == pytest.approx(metres.risk.fuzzy_R_D)
