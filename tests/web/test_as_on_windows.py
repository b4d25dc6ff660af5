"""The server under those conditions of Windows that can be imitated: no fork, no nice, a wrong registry."""

import os
import re
from pathlib import Path

import httpx
import pytest

import fuzzyrisk.web
from tests.web.serving import serving

# Python runs this at the start of the server, and of each job's process.
SITE_CUSTOMIZE = """
import mimetypes, multiprocessing, os, sys

for suffix in (".js", ".css", ".svg", ".html"):
    mimetypes.add_type("text/plain", suffix)
multiprocessing.get_all_start_methods = lambda: ["spawn"]
sys.modules["multiprocessing.forkserver"] = None
vars(os).pop("nice", None)
with open(os.path.join(os.path.dirname(__file__), "starts.txt"), "a", encoding="utf-8") as log:
    print(*sys.orig_argv, file=log)
"""
TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".html": "text/html"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("windows")
    (folder / "sitecustomize.py").write_text(SITE_CUSTOMIZE, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def client(folder):
    path = os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))
    with (
        serving("yard-110kv", env=os.environ | {"PYTHONPATH": path}) as address,
        httpx.Client(base_url=address, headers={"Origin": address}, timeout=120, trust_env=False) as client,
    ):
        yield client


def test_every_file_has_its_type_whatever_mimetypes_says(client, folder):
    files = list((Path(fuzzyrisk.web.__file__).parent / "static").iterdir())
    assert {file.suffix for file in files} == TYPES.keys()
    expected = {f"/static/{file.name}": TYPES[file.suffix] for file in files}
    expected |= {"/": "text/html", "/plotly.js": "text/javascript"}
    assert {url: client.get(url).headers["content-type"].split(";")[0] for url in expected} == expected
    assert "fuzzyrisk serve" in (folder / "starts.txt").read_text(encoding="utf-8")
    assert client.get("/static/missing.js").status_code == 404


def test_jobs_run_in_spawned_processes(client, folder):
    client.post("/api/design", params={"revision": 0}, json={})
    while (job := client.get("/api/design").json())["state"] == "running":
        pass
    assert (job["state"], job["faults"]) == ("done", [])
    state = client.get("/api/state").json()
    assert state["site"]["verdict"]["tone"] == "good"
    assert client.get("/api/zone", params={"revision": state["revision"]}).json()["at_top"]
    assert len(re.findall(r"spawn_main\(", (folder / "starts.txt").read_text(encoding="utf-8"))) == 2
