"""The server's guards and its session, through a real process on loopback."""

import socket
import time
from urllib.parse import urlsplit

import httpx
import pytest

from tests.web.serving import serving


@pytest.fixture(scope="module")
def address():
    with serving() as address:
        yield address


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, headers={"Origin": address}, timeout=120, trust_env=False) as client:
        assert post(client, "example", {"name": "yard-110kv"}).status_code == 200
        yield client


def post(client, path, fields=None, content=None, **query):
    query = {"revision": client.get("/api/revision").json()} | query
    return client.post(f"/api/{path}", params=query, json=fields, content=content)


def site_of(client):
    return client.get("/api/state").json()["site"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
    ids=lambda headers: " ".join(*headers.items()),
)
def test_another_site_can_neither_read_nor_change(client, headers):
    query, fields = {"revision": client.get("/api/revision").json()}, {"key": "thunder_days", "text": "9"}
    assert client.get("/api/state", headers=headers).status_code == 403
    assert client.post("/api/edit/set", params=query, json=fields, headers=headers).status_code == 403
    assert not site_of(client)["can_undo"]


def test_a_change_needs_an_origin(client):
    del client.headers["Origin"]
    assert post(client, "edit/undo", {}).status_code == 403


def test_it_listens_on_loopback_alone(address):
    """Were it bound to every address, this second bind of its port would fail."""
    with socket.socket() as beside:
        try:
            beside.bind(("127.0.0.2", urlsplit(address).port))
        except OSError as error:
            assert "in use" not in str(error)
    assert urlsplit(address).hostname == "127.0.0.1"


@pytest.mark.parametrize("declared", [True, False])
def test_a_large_upload_is_refused(client, declared):
    content = b"#" * 4_000_001
    answer = post(client, "open", content=content if declared else iter([content]), name="a.yaml")
    assert (answer.status_code, answer.json()) == (413, {"faults": ["the upload is over the limit of 4 MB"]})


def test_no_path_that_a_request_names_is_read(client, tmp_path):
    path = tmp_path / "private.yaml"
    path.write_text(
        "format: 1\nname: private\nthunder_days: 9\ncollection_area_m2: 9\ncoverage: 1\n", encoding="utf-8"
    )
    assert post(client, "example", {"name": str(path)}).status_code == 422
    assert post(client, "open", content=b"", name=str(path)).status_code == 422
    assert client.get("/static/%2e%2e/app.py").status_code == 404
    assert site_of(client)["title"] == "Illustrative 110 kV yard"


@pytest.mark.parametrize(
    ("path", "body", "words"),
    [
        ("edit/set", b'{"key": "thunder_days", "text": "28,5"}', "decimal point"),
        ("edit/set", b'{"key": "thunder_dais", "text": "3"}', "did you mean 'thunder_days'"),
        ("edit/add", b'{"ends": [[0, 0]], "height": "-4"}', "above 0"),
        ("edit/move", b'{"name": "nothing", "by": [1, 1]}', "'nothing'"),
        ("edit/reshape", b'{"name": "wire0", "part": "sag", "value": {"a": []}}', "finite number"),
        ("edit/undo", b"{}", "nothing to undo"),
        ("edit/undo", b"[]", "keys with values"),
        ("edit/undo", b"{", "not JSON"),
        ("edit/paint", b"{}", "unknown edit"),
        ("design", b'{"only": "towers"}', "'wires' or 'rods'"),
    ],
)
def test_a_mistake_is_named_and_changes_nothing(client, path, body, words):
    before = site_of(client)
    answer = post(client, path, content=body)
    assert 400 <= answer.status_code < 500
    assert words in answer.json()["faults"][0]
    assert site_of(client) == before


def test_an_edit_to_a_state_that_the_tab_has_not_seen_is_refused(client):
    seen = client.get("/api/revision").json()
    post(client, "edit/switch", {"name": "wire0", "on": True})
    assert post(client, "edit/remove", {"name": "wire2"}, revision=seen).status_code == 409


def test_a_design_shows_progress_and_can_be_cancelled(client):
    post(client, "example", {"name": "yard-400kv"})
    post(client, "edit/set", {"key": "candidates", "text": ""})
    assert post(client, "design", {"spare": 1, "lower": True}).json()["site"]["designing"]
    deadline = time.monotonic() + 100
    while not client.get("/api/design").json()["step"]:
        assert time.monotonic() < deadline
    assert post(client, "edit/undo", {}).status_code == 409
    client.post("/api/design/cancel")
    while (state := client.get("/api/design").json()["state"]) == "running":
        assert time.monotonic() < deadline
    site = site_of(client)
    assert (state, site["designing"], site["scene"]["elements"]) == ("cancelled", False, [])


def test_a_port_that_is_taken_is_named(cli, address):
    result = cli("serve", "--no-open", "--port", urlsplit(address).port)
    assert result.exit_code == 2
    assert "already in use" in result.stderr


def test_each_edit_reaches_the_session(client):
    def names():
        return [element["name"] for element in site_of(client)["scene"]["elements"] if element["on"]]

    for action, fields, standing in [
        ("add", {"ends": [[0, -9]], "height": 20}, ["rod1"]),
        ("keep", {"name": "one"}, ["rod1"]),
        ("switch", {"name": "wire0", "on": True}, ["rod1", "wire0"]),
        ("remove", {"name": "rod1"}, ["wire0"]),
        ("undo", {}, ["rod1", "wire0"]),
        ("redo", {}, ["wire0"]),
        ("restore", {"name": "one"}, ["rod1"]),
        ("forget", {"name": "one"}, ["rod1"]),
        ("move", {"name": "rod1", "by": [2, 1]}, ["rod1"]),
        ("reshape", {"name": "rod1", "part": "height", "value": "25"}, ["rod1"]),
    ]:
        assert (post(client, f"edit/{action}", fields).status_code, names()) == (200, standing), action
    site = site_of(client)
    rod = site["scene"]["elements"][-1]["rod"]
    assert (rod["at"], rod["height"], site["scenarios"]) == ([2, -8], 25, [])
