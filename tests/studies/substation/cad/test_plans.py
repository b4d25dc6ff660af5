"""Flat plans: their unit, their altitude, and what is typed into them. Expected values are those drawn or typed."""

import ezdxf
import pytest

from fuzzyrisk.io.dxf.names import unescaped
from fuzzyrisk.io.dxf.typed import typed_metres
from tests.studies.substation.cad.drawn import BOX, BUS, OUTLINE, ROD, RULES, WIRE, boxes, cube, rods

UNITS = RULES[0] | {"height": 4, "height_attribute": "HEIGHT"}
MASTS = RULES[2] | {"height": 20}


def _plan(drawing, z=0, scale=1, mast_z=None):
    space = drawing.modelspace()
    for x in (0, 58):
        outline = [((x + a) * scale, b * scale) for a, b in OUTLINE]
        space.add_lwpolyline(outline, close=True, dxfattribs=BOX | {"elevation": z})
    space.add_circle((0, 9 * scale, z if mast_z is None else mast_z), 0.2 * scale, ROD)
    return drawing


def _unit(drawing, name="UNIT", **attributes):
    if name not in drawing.blocks:
        drawing.blocks.new(name).add_lwpolyline(OUTLINE, close=True)
    reference = drawing.modelspace().add_blockref(name, (0, 0), BOX)
    for tag, text in attributes.items():
        reference.add_attrib(tag, text)
    return reference


@pytest.mark.parametrize(
    ("code", "scale", "words"),
    [(4, 1, "0.0622 m across"), (1, 1, "1.58 m across"), (6, 1000, "62.2 km"), (6, 100, "6.22 km")],
)
def test_a_unit_that_makes_no_yard_is_refused(run, read, code, scale, words):
    drawing = _plan(ezdxf.new(units=code), scale=scale)
    result = run(drawing, layers=[UNITS, MASTS])
    assert (result.exit_code, "Set drawing_units" in result.stderr) == (2, True)
    assert words in result.stderr
    right = {1: "m", 100: "cm", 1000: "mm"}[scale]
    assert right in result.stderr.split("plausible in: ")[1].replace(",", " ").split()
    assert boxes(read(drawing, layers=[UNITS, MASTS], drawing_units=right))[1] == (58, 0, 0, 62, 2, 4)


def test_a_large_yard_in_the_wrong_unit_shows_by_its_small_bodies(run):
    drawing = _plan(ezdxf.new(units=5))
    drawing.modelspace().add_circle((400, 0), 0.2, ROD)
    assert "largest body is 0.04 m" in run(drawing, layers=[UNITS, MASTS]).stderr


def test_a_small_yard_in_the_wrong_unit_shows_by_its_tall_bodies(run, drawing):
    cube(400, 200, 300).render_mesh(drawing.modelspace(), BOX)
    assert "300 m tall. Set drawing_units" in run(drawing).stderr


@pytest.mark.parametrize("z", [2, 12, 84, 372, 1200])
def test_a_flat_plan_at_its_altitude(run, read, drawing, z):
    _plan(drawing, z)
    answer = read(drawing, layers=[UNITS, MASTS])
    assert (rods(answer), boxes(answer)[0]) == ([(0, 9, 0, 20)], (0, 0, 0, 4, 2, 4))
    assert answer["assumed"] == {"ground_level": z}
    for layers in (RULES, [UNITS, RULES[2]], [RULES[0], MASTS]):
        assert "set ground_level" in run(drawing, layers=layers).stderr
        assert "correct ground_level" in run(drawing, layers=layers, ground_level=0).stderr
        assert "give its layer a `height`" in run(drawing, layers=layers, ground_level=z).stderr


@pytest.mark.parametrize(("z", "mast_z"), [(0, 372), (12, 13), (40, 45)])
def test_a_mast_s_symbol_does_not_take_its_altitude_for_its_height(run, drawing, z, mast_z):
    assert "set ground_level" in run(_plan(drawing, z, mast_z=mast_z), layers=[UNITS, RULES[2]]).stderr


def test_symbols_at_mixed_altitudes_keep_their_given_heights(read, drawing):
    assert rods(read(_plan(drawing, mast_z=372), layers=[UNITS, MASTS])) == [(0, 9, 0, 20)]


def test_a_plan_on_sloping_ground_is_refused(run, drawing):
    assert "set ground_level" in run(_plan(drawing, 40, mast_z=41)).stderr


def test_a_ground_level_from_another_drawing_is_refused(run, drawing):
    assert "correct ground_level" in run(_plan(drawing, 372, mast_z=373), ground_level=0).stderr


def test_a_wrong_unit_in_the_layer_map_is_refused(run, drawing):
    result = run(_plan(drawing), layers=[UNITS, MASTS], drawing_units="mm")
    assert "the layer map's drawing_units, the whole yard is 0.0622 m" in result.stderr


def test_low_equipment_is_not_lowered_to_its_layer_s_height(read, drawing):
    cube(4, 2, 0.8).translate(0, 0, 2).render_mesh(drawing.modelspace(), BOX)
    assert boxes(read(drawing, layers=[UNITS | {"height": 1}])) == [(0, 0, 2, 4, 2, 2.8)]


def test_a_model_sunk_below_zero_is_not_read_as_low_equipment(run, drawing):
    cube(4, 2, 9).translate(0, 0, -8).render_mesh(drawing.modelspace(), BOX)
    assert "set ground_level" in run(drawing).stderr


def test_a_high_bus_under_its_wire_is_no_plan(read, drawing):
    drawing.modelspace().add_line((0, 0, 17), (30, 0, 17), BUS)
    drawing.modelspace().add_line((0, 0, 17.2), (30, 0, 17.2), WIRE)
    assert read(drawing)["site"]["equipment"][0]["conductor"]["to"] == [30, 0, 17]


def test_an_outline_that_follows_the_ground_takes_its_layer_s_height(read, drawing):
    draped = [(x, y, 372.4 + x / 8) for x, y in OUTLINE]
    drawing.modelspace().add_polyline3d(draped, close=True, dxfattribs=BOX)
    assert boxes(read(drawing, layers=[UNITS], ground_level=372)) == [(0, 0, 0, 4, 2, 4)]


@pytest.mark.parametrize(("layer", "height"), [("CONDUCTOR", 7), ("WIRE", 15)])
def test_a_drawn_height_is_not_overruled_by_the_layer_s(run, drawing, layer, height):
    _plan(drawing).modelspace().add_line((0, 0, 10), (30, 0, 10), {"layer": layer})
    layers = [UNITS, MASTS, {"layer": layer, "as": layer.lower(), "height": height}]
    assert (
        f"10 m above the ground, but its height is given as {height} m" in run(drawing, layers=layers).stderr
    )


def test_a_constant_attribute_is_read_and_a_mere_default_is_not(read, drawing):
    definition = _unit(drawing).block().add_attdef("HEIGHT", text="19")
    assert boxes(read(drawing, layers=[UNITS]))[0][-1] == 4
    definition.is_const = True
    assert boxes(read(drawing, layers=[UNITS]))[0][-1] == 19


def test_two_heights_are_refused_unless_one_is_of_a_hidden_state(run, read, drawing):
    reference = _unit(drawing, HEIGHT="5")
    reference.add_attrib("HEIGHT", "9")
    assert "found 5 and 9" in run(drawing, layers=[UNITS]).stderr
    reference.attribs[0].dxf.invisible = 1
    assert boxes(read(drawing, layers=[UNITS]))[0][-1] == 9


TYPED = {
    "4,5": 4.5,
    "5 m": 5,
    "5M": 5,
    "5 м": 5,
    "H = 7.5m": 7.5,
    "+6.50": 6.5,
    "4500 mm": 4.5,
    "4 500 mm": 4.5,
}
TYPED |= {"450cm": 4.5, "12.500 m": 12.5, "10 ft": 3.048, "10'": 3.048, "12'-6\"": 3.81, ".5": 0.5, "5.": 5}


@pytest.mark.parametrize("text", TYPED)
def test_a_typed_height(text):
    assert typed_metres(text, 1) == pytest.approx(TYPED[text])


@pytest.mark.parametrize(
    "text", ["1.200", "1,200", "4.500 mm", "350", "0", "-4", "4-5", "5 kV", "tall", "2x3"]
)
def test_a_height_in_doubt_is_refused_with_its_place(run, drawing, text):
    reference = _unit(drawing, HEIGHT=text)
    result = run(drawing, layers=[UNITS])
    assert (result.exit_code, text.removesuffix(" mm") in result.stderr) == (2, True)
    assert f"{reference.dxf.handle}/" in result.stderr
    assert "on layer BOX: attribute HEIGHT" in result.stderr


def test_a_typed_unit_comes_before_that_of_the_map(read, drawing):
    _unit(drawing, HEIGHT="%%u5 m")
    _unit(drawing, HEIGHT="10")
    assert [
        piece["box"]["max"][2] for piece in read(drawing, layers=[UNITS], units="ft")["site"]["equipment"]
    ] == [
        pytest.approx(5 / 0.3048),
        10,
    ]


def test_voltage_and_state_come_from_the_layer_or_the_block(run, read, drawing):
    _unit(drawing)
    _unit(drawing, UN="220kV", LIVE="Ne", BIL="1050")
    _unit(drawing, UN="400 V")
    tags = {
        "height_attribute": None,
        "voltage_attribute": "UN",
        "live_attribute": "LIVE",
        "bil_attribute": "BIL",
    }
    layers = [UNITS | tags | {"voltage_kv": 110, "live": True}]
    pieces = read(drawing, layers=layers)["site"]["equipment"]
    found = [(piece["voltage_kv"], piece["live"], piece.get("bil_kv")) for piece in pieces]
    assert found == [(110, True, None), (220, False, 1050), (0.4, True, None)]
    _unit(drawing, UN="220/110 kV")
    _unit(drawing, LIVE="spare")
    faults = run(drawing, layers=layers).stderr
    assert ("attribute UN" in faults, "attribute LIVE" in faults) == (True, True)


def test_escaped_letters_in_layers_blocks_and_attributes(read):
    drawing = ezdxf.new("R2000", units=6)  # its code page has no Cyrillic, so the file holds \U+ codes
    _unit(drawing, "Прекидач", ВИСИНА="6 м", TAG="Ђердап")
    drawing.layers.add("Стуб").off()
    drawing.modelspace().add_line((0, 0, 0), (0, 0, 20), {"layer": "Стуб"})
    rule = RULES[0] | {"block": "прекидач", "height_attribute": "висина", "name_attribute": "TAG"}
    answer = read(drawing, layers=[rule, {"layer": "стуб", "as": "rod"}])
    assert (answer["site"]["equipment"][0]["name"], boxes(answer)[0][-1]) == ("Ђердап", 6)
    assert [each["reason"] for each in answer["skipped"]] == ["layer Стуб is off"]


@pytest.mark.parametrize(
    ("stored", "text"),
    [(r"\M+5B1DC", "避"), (r"\U+D83D\U+DE00", "😀"), (r"\U+ZZ", r"\U+ZZ"), (r"a\U+D83D", "a\ufffd")],
)
def test_other_escapes(stored, text):
    """B1DC is 避 in GB 2312, and D83D DE00 is U+1F600 in UTF-16."""
    assert unescaped(stored) == text


@pytest.mark.parametrize("version", ["R2000", "R2010"])
@pytest.mark.parametrize("ending", [b"  \n", b"\t\r\n"])
def test_padded_lines(read, tmp_path, version, ending):
    drawing = ezdxf.new(version, units=6)
    drawing.encoding = "cp1251"
    drawing.modelspace().add_point((0, 0, 3), {"layer": "Опрема"})
    drawing.saveas(path := tmp_path / "a.dxf")
    path.write_bytes(path.read_bytes().replace(b"\n", ending))
    site = read(None, layers=[{"layer": "Опрема", "as": "box"}])["site"]
    assert site["equipment"] == [{"name": "Опрема 1", "point": [0, 0, 3]}]
