"""What CAD would not show. The expected states follow AutoCAD's rules for layers, blocks and XCLIP."""

import pytest
from ezdxf.xclip import XClip, get_spatial_filter

import fuzzyrisk
from tests.studies.substation.cad.drawn import BOX, BUS, ROD, RULES, WIRE, boxes, cube, lost, rods


def _mast(layout, x=0, **attributes):
    return layout.add_line((x, 0, 0), (x, 0, 20), attributes)


def _nested(drawing, draw, layer):
    """An entity on layer 0, in a block on `layer`, in a block on BAYS."""
    draw(drawing.blocks.new("INNER"))
    inner = drawing.blocks.new("OUTER").add_blockref("INNER", (0, 0), {"layer": layer})
    return inner, drawing.modelspace().add_blockref("OUTER", (0, 0), {"layer": "BAYS"})


HIDINGS = {
    "marked invisible": lambda drawing, layer, inner, outer: inner.block()[0].dxf.set("invisible", 1),
    "it is marked invisible": lambda drawing, layer, inner, outer: outer.dxf.set("invisible", 1),
    "is off": lambda drawing, layer, inner, outer: drawing.layers.add(layer.lower()).off(),
    "is frozen": lambda drawing, layer, inner, outer: drawing.layers.add(layer).freeze(),
    "BAYS is frozen": lambda drawing, layer, inner, outer: drawing.layers.add("BAYS").freeze(),
}


@pytest.mark.parametrize("words", HIDINGS)
def test_a_hidden_mast_protects_nothing_and_is_listed(read, drawing, words):
    drawing.modelspace().add_line((-2, 3.6, 7), (2, 3.6, 7), BUS)
    references = _nested(drawing, _mast, "ROD")
    assert fuzzyrisk.assess(read(drawing)["site"]).verdict.coverage_ok
    HIDINGS[words](drawing, "ROD", *references)
    answer = read(drawing)
    assert not fuzzyrisk.assess(answer["site"]).verdict.coverage_ok
    assert [words in each["reason"] for each in answer["skipped"]] == [True]


@pytest.mark.parametrize("words", HIDINGS)
def test_hidden_equipment_stays_in_the_site_and_is_named(run, read, drawing, tmp_path, words):
    HIDINGS[words](drawing, "BOX", *_nested(drawing, cube(4, 2, 3).render_mesh, "BOX"))
    answer = read(drawing)
    assert boxes(answer) == [(0, 0, 0, 4, 2, 3)]
    assert [words in each["reason"] for each in answer["hidden_equipment"]] == [True]
    assert "Hidden in CAD, but read" in run(drawing, "-o", tmp_path / "site.yaml").stdout
    assert "CAD does not show" in (tmp_path / "site.yaml").read_text(encoding="utf-8")


def test_layers_that_do_not_hide_a_part(read, drawing):
    drawing.modelspace().add_point((0, 0, 3), BOX)
    _nested(drawing, _mast, "ROD")
    drawing.layers.add("BAYS").off()
    drawing.layers.get("0").freeze()
    drawing.layers.add("ROD").lock()
    assert rods(read(drawing)) == [(0, 0, 0, 20)]


def _dynamic(drawing, name):
    """An anonymous copy of a dynamic block, linked to its definition as AutoCAD links it."""
    drawing.appids.add("AcDbBlockRepBTag")
    definition, copy = drawing.blocks.new(name), drawing.blocks.new_anonymous_block("U")
    copy.block_record.set_xdata("AcDbBlockRepBTag", [(1070, 1), (1005, definition.block_record_handle)])
    return copy


def test_a_dynamic_block_has_its_true_name_and_only_its_shown_state(read, drawing):
    drawing.modelspace().add_point((0, 0, 3), BOX)
    copy = _dynamic(drawing, "MAST")
    copy.add_line((0, 0, 0), (0, 0, 12))
    _mast(copy, invisible=1)
    drawing.modelspace().add_blockref(copy.name, (5, 0), {"layer": "STEEL"})
    answer = read(drawing, layers=[*RULES, {"layer": "STEEL", "block": "mast", "as": "rod"}])
    assert rods(answer) == [(5, 0, 0, 12)]
    assert ["hidden state" in each["reason"] for each in answer["skipped"]] == [True]


def test_a_hidden_state_of_equipment_is_flagged(read, drawing):
    copy = _dynamic(drawing, "BREAKER")
    cube(4, 2, 3).render_mesh(copy)
    cube(8, 4, 9).render_mesh(copy, {"invisible": 1})
    drawing.modelspace().add_blockref(copy.name, (0, 0), BOX)
    answer = read(drawing)
    assert boxes(answer) == [(0, 0, 0, 4, 2, 3)]
    assert lost(answer) == ["it belongs to a hidden state of a dynamic block"]


def test_paper_space_is_listed_and_not_read(read, drawing):
    drawing.modelspace().add_point((0, 0, 3), BOX)
    sheet = drawing.layouts.new("Sheet 2")
    _mast(sheet, **ROD)
    sheet.add_point((9, 9, 3), BOX)
    sheet.add_line((0, 0), (420, 0), {"layer": "FRAME"})
    sheet.add_viewport((0, 0), (9, 9), (0, 0), 9, dxfattribs=BOX)
    answer = read(drawing)
    assert (rods(answer), len(answer["site"]["equipment"]), len(answer["skipped"])) == ([], 1, 2)
    assert lost(answer) == ["it is in paper space"]


@pytest.fixture
def clipped(drawing):
    """Two masts, a wire, a bus and two points in a block that is turned and moved."""
    bay = drawing.blocks.new("BAY")
    for x in (0, 30):
        _mast(bay, x, **ROD)
        bay.add_point((x, 1, 3), BOX)
    bay.add_line((0, 0, 20), (30, 0, 20), WIRE)
    bay.add_line((0, 2, 7), (30, 2, 7), BUS)
    return drawing.modelspace().add_blockref("BAY", (100, 0), {"rotation": 90})


@pytest.mark.parametrize("coordinates", ["block", "world"])
def test_a_clipped_block_protects_only_with_what_is_inside(read, drawing, clipped, coordinates):
    if coordinates == "block":
        XClip(clipped).set_block_clipping_path([(-5, -5), (10, 5)])
    else:  # as AutoCAD stores it: where it was drawn, with the way back into the block
        XClip(clipped).set_block_clipping_path([(95, -5), (105, 10)])
        back = clipped.matrix44()
        back.inverse()
        get_spatial_filter(clipped).set_inverse_insert_matrix(back)
    answer = read(drawing)
    assert (rods(answer), len(answer["site"]["terminals"])) == ([(100, 0, 0, 20)], 1)
    assert lost(answer) == ["it lies outside its block's clipping boundary"]
    assert [each["layer"] for each in answer["hidden_equipment"]] == ["CONDUCTOR"]
    XClip(clipped).disable_clipping()
    assert len(read(drawing)["site"]["terminals"]) == 3


def test_a_clipping_boundary_moves_with_the_block_around_it(read, drawing, clipped):
    XClip(clipped).set_block_clipping_path([(10, 5), (-5, -5)])
    drawing.modelspace().move_to_layout(clipped, drawing.blocks.new("YARD"))
    drawing.modelspace().add_blockref("YARD", (0, -30))
    assert rods(read(drawing)) == [(100, -30, 0, 20)]


def test_a_wire_across_a_notch_of_the_boundary_does_not_protect(read, drawing, clipped):
    notched = [(-5, -5), (10, -5), (15, 0.5), (20, -5), (35, -5), (35, 5), (-5, 5)]
    XClip(clipped).set_block_clipping_path(notched)
    answer = read(drawing)
    assert (len(rods(answer)), [each["layer"] for each in answer["skipped"]]) == (2, ["WIRE"])


@pytest.mark.parametrize("kind", ["inverted", "depth", "tilted"])
def test_a_boundary_that_is_not_worked_out_protects_nothing(read, drawing, clipped, kind):
    XClip(clipped).set_block_clipping_path([(-5, -5), (35, 5)])
    if kind == "inverted":
        XClip(clipped).invert_clipping_path([(-50, -50), (50, 50)], ignore_acad_compatibility=True)
    elif kind == "tilted":
        get_spatial_filter(clipped).dxf.extrusion = (0, 1, 0)
    else:
        get_spatial_filter(clipped).dxf.has_front_clipping_plane = 1
    site = read(drawing)["site"]
    assert (len(site["equipment"]), "terminals" in site) == (3, False)


@pytest.mark.parametrize("ignored", [[], [{"layer": "TEXT", "as": "ignore"}]])
def test_parts_of_equipment_on_another_layer_are_flagged(run, read, drawing, ignored):
    drawing.modelspace().add_point((0, 0, 3), BOX)
    breaker = drawing.blocks.new("BREAKER")
    cube(2, 1, 6).render_mesh(breaker, {"layer": "TEXT"})
    breaker.add_text("Q0", dxfattribs={"layer": "TEXT"})
    drawing.modelspace().add_blockref("BREAKER", (60, 0), BOX)
    assert len(lost(read(drawing, layers=RULES + ignored))) == 1
    assert run(drawing, "--check", layers=RULES + ignored).exit_code == 1
    for role, expected in (("box", [(60, 0, 0, 62, 1, 6)]), ("ignore", [])):
        answer = read(drawing, layers=[*RULES, {"layer": "TEXT", "block": "BREAKER", "as": role}, *ignored])
        assert (boxes(answer), lost(answer)) == (expected, [])


def test_blocks_that_draw_nothing_here_are_flagged(read, drawing):
    drawing.modelspace().add_point((0, 0, 3), BOX)
    drawing.blocks.new("TAG ONLY").add_attdef("TAG")
    drawing.modelspace().add_blockref("TAG ONLY", (9, 0), BOX)
    drawing.add_xref_def("bays.dwg", "BAYS")
    drawing.modelspace().add_blockref("BAYS", (0, 0))
    drawing.modelspace().add_blockref("BAYS", (0, 0), ROD)
    assert len(lost(read(drawing))) == 3


def test_the_frame_of_a_smoothed_polyline_is_no_wire(read, drawing):
    drawing.modelspace().add_point((0, 0, 3), BOX)
    wire = drawing.modelspace().add_polyline3d([(0, 0, 15), (20, 0, 25), (40, 0, 15)], dxfattribs=WIRE)
    for vertex in wire.vertices:
        vertex.dxf.flags |= 16
    wire.append_vertices([(0, 0, 15), (20, 0, 14), (40, 0, 15)], {"flags": 8})
    (terminal,) = read(drawing)["site"]["terminals"]
    assert terminal["wire"] == {"from": [0, 0, 15], "to": [40, 0, 15], "sag": 1}
