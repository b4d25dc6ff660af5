"""What is impossible is refused, what is unlikely is warned of, and what is usual passes in silence."""

from pathlib import Path

import pytest

from fuzzyrisk import InputError, InputWarning
from fuzzyrisk.io.documents import load_document, parse_document
from fuzzyrisk.io.kinds import KINDS, examples

pytestmark = pytest.mark.filterwarnings("error::fuzzyrisk.core.errors.InputWarning")
SIZE = "size: {length: 100, width: 60, height: 13}\n"
YARD = """equipment:
- {name: a, conductor: {from: [0, 0, 7], to: [60, 0, 7]}}
- {name: b, conductor: {from: [0, 40, 7], to: [60, 40, 7]}}
"""
FILES = [
    *((path.parent.name, path) for path in examples().values() if path.suffix == ".yaml"),
    *((path.stem.partition("-")[0], path) for path in Path(__file__).parents[1].glob("stored/*/*.yaml")),
]


@pytest.fixture
def site(knowledge):
    def read(text):
        content = f"format: 1\nthunder_days: 35\n{text}".encode()
        return parse_document(content, "site.yaml", KINDS["site"].load_model(), knowledge)

    return read


@pytest.mark.parametrize(("kind", "path"), FILES, ids=[path.stem for _, path in FILES])
def test_examples_and_stored_files_are_usual(kind, path, knowledge):
    assert list(load_document(path, KINDS[kind].load_model(), knowledge).unlikely()) == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SIZE + "collection_area_m2: 5999", "4: collection_area_m2: .* footprint of the site, 6000"),
        (SIZE.replace("}", ", collection_area_m2: 25}"), "3: size.collection_area_m2: found 25"),
        (YARD + "collection_area_m2: 2399", "footprint of the equipment, 2400"),
        (YARD + "units: ft\ncollection_area_m2: 222", "footprint of the equipment, 223"),
        (SIZE.replace("13", "372"), "3: size.height: found 372 m.*altitude"),
        ("size: {length: 0.06, width: 0.04, height: 13}", "a yard of 0.06 by 0.04 m"),
        (YARD.replace("60", "0.06").replace("40", "0.04"), "layout is 0.072 m across"),
        (YARD.replace("7", "379"), "lowest piece is 379 m high"),
        *((SIZE.replace("13", text), "size") for text in ("1,5", "1:30", "1_000", "0x10", "1 000", "1.2.3")),
    ],
)
def test_an_impossible_site_is_refused(site, text, message):
    with pytest.raises(InputError, match=message):
        site(text)


def test_a_thousands_point_does_not_pass_a_site(site):
    with pytest.warns(InputWarning, match="write 25000"), pytest.raises(InputError, match="footprint"):
        site(SIZE + "collection_area_m2: 25.000\ncoverage: 1")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SIZE + "collection_area_m2: 6000", "4: collection_area_m2: .* far below the 23300"),
        (YARD + "collection_area_m2: 2400", "far below the 7990 m² that the equipment"),
        (YARD + "size: {length: 20, width: 4}", "size: .* far below"),
        ("collection_area_m2: 25", "under 100 m²"),
        (SIZE.replace("13", "84"), "size.height: found 84 m"),
        (SIZE.replace("100", "1.200"), "size.length: found 1.2 m"),
        (SIZE.replace("13", "013"), "013 is read as 13, but as 11"),
        (SIZE + "tolerable_risk: 10e-5", "read as 1e-4"),
        (SIZE + "tolerable_risk: 1", "such as 1e-5"),
        (SIZE + "surroundings: 0", "C_d"),
        (SIZE + "voltage_kv: 0.11", "voltage_kv"),
        (SIZE + "costs: {building: 50.000, equipment: 1, contents: 1, protection: 1}", "write 50000"),
        (YARD.replace("60", "4000"), "spans 4000 m"),
        (YARD.replace("60", "0.6").replace("40", "0.4"), "spans 0.721 m"),
        (YARD.replace("7", "91"), r"equipment\[0\]: found a height of 91"),
        (YARD + "terminals: [{name: m, rod: {at: [9, 9], height: 180}}]", r"terminals\[0\]"),
    ],
)
def test_an_unlikely_site_opens_with_a_warning(site, text, message):
    with pytest.warns(InputWarning, match=message):
        assert site(text).thunder_days == 35


@pytest.mark.parametrize(
    "text",
    [
        "equipment: [{name: a, point: [0, 0, 0]}]",
        "equipment: [{name: a, point: [0, 0, 2]}]\nterminals: [{name: m, rod: {at: [0.1, 0], height: 9}}]",
        "equipment: [{name: a, conductor: {from: [0, 0, 7.500], to: [2.000, 0, 7.500]}}]",
        SIZE.replace("13", "180") + "units: ft",
        SIZE + "collection_area_m2: 20000\nname: 010",
    ],
)
def test_small_trials_and_usual_sites_pass_in_silence(site, text):
    assert list(site(text).unlikely()) == []


def test_pieces_far_apart_need_not_collect_from_the_ground_between(site):
    corners = ("0, 0", "500, 0", "0, 500")
    pieces = "".join(f"- {{name: p{n}, point: [{at}, 10]}}\n" for n, at in enumerate(corners))
    with pytest.warns(InputWarning, match="far below"):
        assert site(f"collection_area_m2: 8400\nequipment:\n{pieces}").given_area_m2 == 8400


@pytest.mark.parametrize(
    ("example", "old", "new", "key"),
    [
        ("banat-farm", "hub_height: 95", "hub_height: 312", "hub_height"),
        ("banat-farm", "thunder_days: 37", "thunder_days: 0.37", "thunder_days"),
        ("banat-farm", "[1900, 260]", "[190000, 260]", "turbines"),
        ("banat-farm", "[640, 610,", "[36000, 610,", "energy.monthly_mwh"),
        ("plain-farm", "[12, 2000]", "[12, 20000]", "energy.power_curve"),
        ("plain-farm", "[9, 1210]", "[9, 1.210]", r"energy.power_curve\[6\]\[1\]"),
        ("plain-farm", "wake_loss: 0.05", "wake_loss: 0.95", "energy.wake_loss"),
        ("zabrze-110kv", "creepage_cm: 225", "creepage_cm: 2250", "insulator.creepage_cm"),
        ("coastal-line", "yearly_risk: 5 %", "yearly_risk: 0.5", "target.yearly_risk"),
        ("coastal-line", "to: 2023", "to: 2123", "log.to"),
        ("coastal-line", "from: 2016", "from: 1916", "log.from"),
        ("town-earthing", "1e-5", "0.99999", "tolerable_unavailability"),
        ("town-earthing", "year: 0.01", "year: 100", r"components\[3\].failures_per_year"),
        ("town-earthing", "4380", "4.380", r"components\[3\].repair_hours"),
        ("osijek-earthing", "hours: 60", "hours: 0.06", r"components\[1\].outages.hours"),
    ],
)
def test_other_kinds_of_file(example, old, new, key, knowledge):
    path = examples()[example]
    content = path.read_bytes().replace(old.encode(), new.encode())
    with pytest.warns(InputWarning, match=rf"^my.yaml:\d+: {key}: "):
        parse_document(content, "my.yaml", KINDS[path.parent.name].load_model(), knowledge)
