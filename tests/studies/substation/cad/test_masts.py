"""Rods stand only where steel is drawn. Expected rods are those that the test drew, as (x, y, base, height)."""

import pytest

from tests.studies.substation.cad.drawn import BOX, ROD, RULES, WIRE, boxes, cube, rods

SYMBOLS = [RULES[0] | {"height": 3}, RULES[2] | {"height": 18, "height_attribute": "H"}]
CORNERS = [(-1, -1), (1, -1), (1, 1), (-1, 1)]


def _lines(*lines):
    return lambda block: [block.add_line(*line) for line in lines]


def _circles(*centres):
    return lambda block: [block.add_circle(centre, 0.3) for centre in centres]


def _pole(x, base, top):
    return (x, 0, base), (x, 0, top)


def _meshed_portal(block):
    for x in (0, 16):
        cube(1, 1, 12).translate(x - 0.5, -0.5).render_mesh(block)
    cube(16, 1, 1).translate(0, -0.5, 11).render_mesh(block)
    block.add_line(*_pole(8, 12, 16))


def _tower(block):
    for x, y in CORNERS:
        block.add_line((2 * x, 2 * y, 0), (x, y, 10))
        block.add_line((x, y, 10), (0, 0, 20))
    block.add_lwpolyline(CORNERS, close=True, dxfattribs={"elevation": 10})


def _dots(block):
    hatch = block.add_hatch()
    for x in (0, 6):
        hatch.paths.add_edge_path().add_arc((x, 0), 0.25)


def _callout(radius, text=None, at=(0, 0)):
    def draw(block):
        block.add_circle(at, 0.3)
        block.add_circle((6.5, 0), radius)
        if text:
            block.add_text(text, dxfattribs={"layer": "NOTES"}).set_placement((6.5, 0))

    return draw


# What a block holds, the rods in it, and the number of entities that are listed as skipped.
BLOCKS = {
    "two poles close together": (_lines(_pole(0, 0, 20), _pole(8, 0, 20)), [(0, 0, 0, 20), (8, 0, 0, 20)], 0),
    "unequal poles": (_lines(_pole(0, 0, 20), _pole(40, 0, 15)), [(0, 0, 0, 20), (40, 0, 0, 15)], 0),
    "portal of lines": (
        _lines(_pole(0, 0, 20), _pole(8, 0, 20), ((0, 0, 12), (8, 0, 12))),
        [(0, 0, 0, 20), (8, 0, 0, 20)],
        0,
    ),
    "spike on a beam": (_meshed_portal, [(0, 0, 0, 12), (8, 0, 12, 16), (16, 0, 0, 12)], 1),
    "portal in one line": (
        lambda block: block.add_polyline3d([*_pole(0, 0, 20), *_pole(8, 20, 0)]),
        [],
        1,
    ),
    "lattice tower": (_tower, [(0, 0, 0, 20)], 0),
    "column not drawn": (_lines(_pole(0, 0, 1), _pole(0, 12, 14), _pole(0, 14, 16)), [(0, 0, 12, 16)], 0),
    "leaning pole": (_lines(((0, 0, 0), (6, 0, 20))), [], 1),
    "plate beside a pole": (_lines(_pole(0, 0, 20), ((9, 0, 15), (10, 0, 15))), [(0, 0, 0, 20)], 1),
    "two symbols": (_circles((0, 0), (6, 0)), [(0, 0, 0, 18), (6, 0, 0, 18)], 0),
    "two dots in one hatch": (_dots, [(0, 0, 0, 18), (6, 0, 0, 18)], 0),
    "symbols far apart": (
        _circles((0, 0), (0, 30), (40, 0)),
        [(0, 0, 0, 18), (0, 30, 0, 18), (40, 0, 0, 18)],
        0,
    ),
    "footings of a tower": (_circles(*((2 * x, 2 * y) for x, y in CORNERS)), [(0, 0, 0, 18)], 0),
    "footings too far apart": (_circles(*((5 * x, 5 * y) for x, y in CORNERS)), [], 1),
    "symbol and leader": (
        lambda block: (block.add_circle((0, 0), 0.3), block.add_line((3, 0), (4, 0))),
        [(0, 0, 0, 18)],
        1,
    ),
    "numbered callout": (_callout(0.8, "1"), [(0, 0, 0, 18)], 2),
    "callout as small as the mast": (_callout(0.3, "1"), [(0, 0, 0, 18)], 2),
    "unlike marks": (_callout(0.8), [(0, 0, 0, 18)], 1),
    "unlike marks off the origin": (_callout(0.8, at=(2, 0)), [], 2),
    "short rod is not raised": (_lines(_pole(0, 2, 2.8)), [(0, 0, 2, 2.8)], 0),
    "beam in plan": (_lines(((0, 0), (6, 0))), [], 1),
    "symbol on a roof": (_circles((0, 0, 12)), [(0, 0, 12, 18)], 0),
}


@pytest.mark.parametrize("name", BLOCKS)
def test_the_masts_in_a_block(read, drawing, name):
    draw, expected, skipped = BLOCKS[name]
    drawing.modelspace().add_point((0, 9), BOX)
    draw(drawing.blocks.new("STEEL"))
    drawing.modelspace().add_blockref("STEEL", (0, 0), ROD).add_attrib("H", "")
    answer = read(drawing, layers=SYMBOLS)
    assert (rods(answer), len(answer["skipped"])) == (expected, skipped)


def test_an_array_of_pairs_keeps_the_height_of_each_mast(read, drawing):
    drawing.modelspace().add_point((0, 9), BOX)
    drawing.blocks.new("MAST").add_circle((0, 0), 0.3)
    pair = drawing.blocks.new("PAIR")
    for x, height in ((0, "21"), (5, "12")):
        pair.add_blockref("MAST", (x, 0)).add_attrib("H", height)
    drawing.modelspace().add_blockref("PAIR", (0, 0), ROD).grid((2, 1), (4, 0))
    expected = [(0, 0, 0, 21), (0, 4, 0, 21), (5, 0, 0, 12), (5, 4, 0, 12)]
    assert rods(read(drawing, layers=SYMBOLS)) == expected


def test_a_base_is_measured_from_the_ground(read, drawing):
    cube(4, 2, 3).translate(0, 0, 100).render_mesh(drawing.modelspace(), BOX)
    for pole in (_pole(0, 103, 107), _pole(9, 98, 120)):
        drawing.modelspace().add_line(*pole, ROD)
    assert rods(read(drawing, ground_level=100)) == [(0, 0, 3, 7), (9, 0, 0, 20)]


def test_a_symbol_takes_its_base_from_the_map_or_an_attribute(run, read, drawing):
    drawing.modelspace().add_point((0, 9), BOX)
    drawing.blocks.new("ROD").add_circle((0, 0), 0.3)
    for x, foot in ((0, ""), (10, "12,5"), (20, "0")):
        drawing.modelspace().add_blockref("ROD", (x, 0), ROD).add_attrib("FOOT", foot)
    drawing.blocks["ROD"].add_attdef("H")
    answer = read(drawing, layers=[SYMBOLS[0], SYMBOLS[1] | {"base": 11, "base_attribute": "FOOT"}])
    assert rods(answer) == [(0, 0, 11, 18), (10, 0, 12.5, 18), (20, 0, 0, 18)]
    assert "layers[1].base" in run(drawing, layers=[SYMBOLS[0], SYMBOLS[1] | {"base": 18}]).stderr


def test_each_area_of_a_hatch_is_a_body_and_a_hole_is_none(read, drawing):
    hatch = drawing.modelspace().add_hatch(dxfattribs=BOX)
    for x, half in ((0, 1), (0, 4), (0, 2), (60, 1)):
        hatch.paths.add_polyline_path([(x + half * a, half * b) for a, b in CORNERS])
    assert boxes(read(drawing, layers=SYMBOLS)) == [(-4, -4, 0, 4, 4, 3), (59, -1, 0, 61, 1, 3)]


def test_a_callout_of_its_own_is_no_mast(read, drawing):
    space = drawing.modelspace()
    space.add_point((0, 9), BOX)
    drawing.blocks.new("BUBBLE").add_circle((0, 0), 0.8)
    space.add_blockref("BUBBLE", (5, 0), ROD).add_attrib("NO", "1", (5, 0), {"height": 0.5})
    space.add_circle((9, 0), 0.8, ROD)
    space.add_mtext("2", {"insert": (9, 0), "char_height": 0.5})
    answer = read(drawing, layers=[SYMBOLS[0], RULES[2] | {"height": 18}])
    assert rods(answer) == []
    assert sum("callout" in each["reason"] for each in answer["skipped"]) == 2


@pytest.mark.parametrize("keys", [{}, {"ground_level": 0}])
def test_feet_far_below_the_ground_are_refused(run, read, drawing, keys):
    cube(2, 2, 6).translate(5, 0, -4).render_mesh(drawing.modelspace(), BOX)
    drawing.modelspace().add_line(*_pole(0, -4, 8), ROD)
    result = run(drawing, **keys)
    assert result.exit_code == 2
    assert "by 4 m; set ground_level" in result.stderr
    assert rods(read(drawing, ground_level=-4)) == [(0, 0, 0, 12)]


def test_a_foundation_is_cut_off_and_named(run, read, drawing, tmp_path):
    cube(2, 2, 6).translate(5, 0, 0).render_mesh(drawing.modelspace(), BOX)
    handle = drawing.modelspace().add_line(*_pole(0, -2, 12), ROD).dxf.handle
    assert [(each["handle"], each["reason"]) for each in read(drawing)["cut"]] == [
        (handle, "it reaches 2 m below the ground")
    ]
    assert run(drawing, "--check", "-o", tmp_path / "site.yaml").exit_code == 0
    assert f"cut off as foundations ({handle})" in (tmp_path / "site.yaml").read_text("utf-8")


@pytest.mark.parametrize("key", ["height", "base", "name", "voltage", "live", "bil"])
def test_an_attribute_that_no_block_has_is_refused(run, drawing, key):
    drawing.blocks.new("M").add_circle((0, 0), 0.3)
    drawing.modelspace().add_blockref("M", (0, 0), ROD).add_attrib("HEIGHT", "8")
    rule = {"layer": "ROD", "as": "rod" if key in ("height", "base") else "box", "height": 18}
    result = run(drawing, layers=[rule | {f"{key}_attribute": "H"}])
    assert result.exit_code == 2
    assert f"remove {key}_attribute in the layer map. Tags found: 'HEIGHT'" in result.stderr


def test_a_block_without_the_attribute_is_named(run, read, drawing, tmp_path):
    drawing.modelspace().add_point((0, 9), BOX)
    drawing.blocks.new("M").add_circle((0, 0), 0.3)
    for x, tag in ((0, "H"), (20, "HEIGHT")):
        drawing.modelspace().add_blockref("M", (x, 0), ROD).add_attrib(tag, "8")
    (missing,) = read(drawing, layers=SYMBOLS)["missing_attributes"]
    assert (missing["tag"], missing["value"], len(missing["handles"])) == ("H", 18, 1)
    run(drawing, "-o", tmp_path / "site.yaml", layers=SYMBOLS)
    assert "Assumed: the layer's `height: 18" in (tmp_path / "site.yaml").read_text("utf-8")


@pytest.mark.parametrize(("foot", "is_replaced"), [(0, False), (0, True), (-6, False)])
def test_a_wire_is_skipped_with_its_mast(read, drawing, foot, is_replaced):
    space = drawing.modelspace()
    cube(2, 2, 3).translate(9, 0, 0).render_mesh(space, BOX)
    space.add_line((foot, 0, 0), (0, 0, 12), ROD | {"invisible": int(foot == 0)})  # hidden, or leaning
    for x in (20, 40, *[0] * is_replaced):
        space.add_line(*_pole(x, 0, 12), ROD)
    first, _ = (space.add_line((x, 0, 12), (x + 20, 0, 12), WIRE) for x in (0, 20))
    answer = read(drawing)
    assert sum("wire" in each for each in answer["site"]["terminals"]) == 1 + is_replaced
    assert (first.dxf.handle in [each["handle"] for each in answer["skipped"]]) != is_replaced
