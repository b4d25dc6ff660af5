"""A fleet table as people save it gives the clean table's result, or a message that names the cause."""

import io
import json

import openpyxl
import pytest

from fuzzyrisk.io.coordinates import parse_position
from fuzzyrisk.studies.fleet.files.columns import voltage_kv

CLEAN = "name,latitude,longitude,voltage_kv,height\nNiš,43.35,21.925,400,18.5\nČačak,43.9,20.35,110,12\n"
CYRILLIC = "назив;ширина;дужина;напон;висина\nНиш;43,35;21,925;400;18,5\nЧачак;43,9;20,35;110;12\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
BODY = CLEAN.partition("\n")[2]


def workbook():
    book = openpyxl.Workbook()
    for row in (["Spisak"], [], *(line.split(";") for line in SEMICOLONS.splitlines()[:2]), []):
        book.active.append(row)
    book.active.append(["Čačak", 43.9, 20.35, 110, 12])
    book.save(content := io.BytesIO())
    return content.getvalue()


SAVED = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1250")},
    "Cyrillic": CYRILLIC.encode(),
    "Windows-1251": CYRILLIC.encode("cp1251"),
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "semicolons and decimal commas": SEMICOLONS.encode(),
    "tabs": SEMICOLONS.replace(";", "\t").encode(),
    "Excel's hint": f"sep=;\n{SEMICOLONS}".encode(),
    "a title and empty rows": ("Our sites, 2024\n\n" + CLEAN.replace("\nČ", "\n,,,,\n\nČ")).encode(),
    "other headings": f"NAZIV, Lat ,LNG,Napon (kV),Visina [m]\n{BODY}".encode(),
    "degrees and minutes": CLEAN.replace("43.35,21.925", "43°21'00'' N,21°55'30'' E").encode(),
    "a workbook": workbook(),
}


@pytest.fixture
def run(cli, tmp_path):
    def run(content):
        (tmp_path / "fleet.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return cli("map", tmp_path / "fleet.csv", "--json")

    return run


@pytest.mark.parametrize("way", SAVED)
def test_the_same_result(run, way):
    sites, clean = (json.loads(run(content).stdout)["sites"] for content in (SAVED[way], CLEAN))
    assert [site["name"] for site in sites] in (["Niš", "Čačak"], ["Ниш", "Чачак"])
    for key in ("latitude", "longitude", "voltage_kv", "height", "R_Dmax"):
        assert [site[key] for site in sites] == pytest.approx([site[key] for site in clean], rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("naziv;širina;dužina\nA;60;90", "may mean latitude or width"),
        ("lat,lon,height\n44,5,21,3,12", "put quotation marks"),
        ("lat;lon;length\n44;21;1.200", "decimals or thousands"),
        ("lat,lon,coverage\n44,21,80", "write 80 % or 0.8"),
        ("lat,lon\n44°61',21", "below 60"),
        ("lat,lon\n44.5 S,21", "south or sever"),
        ("lat,lon\nnan,21", "allowed: a latitude"),
        ("name,voltage\nA,110", "a position needs"),
        (b"\xd0\xcf\x11\xe0", "old or encrypted Excel"),
        (b"PK\x03\x04 cut short", "not a readable XLSX"),
    ],
)
def test_what_is_unclear_is_named(run, content, message):
    result = run(content)
    assert result.exit_code == 2
    assert message in " ".join(result.stderr.split())


@pytest.mark.parametrize(
    ("north", "east"),
    [("44°39'51''", "22°31'30\""), ("N 44 39.85", "E 22 31.5"), ("44°39′51″ S", "22°31′30″ I")],
)
def test_angles(north, east):
    assert parse_position(north, east) == pytest.approx((44 + 39 / 60 + 51 / 3600, 22.525))


@pytest.mark.parametrize("text", ["400", "400/220 kV", "220000;400000", "400.000", "400 000 V", "110, 400"])
def test_voltages(text):
    assert voltage_kv(text) == 400
