"""Every command that the docs show runs, and every link in them leads somewhere."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)
RUNNABLE = [
    page for page in PAGES if re.search(r"(?m)^(fuzzyrisk |```python)", page.read_text(encoding="utf-8"))
]


def serve(arguments):
    command = [sys.executable, "-m", "fuzzyrisk", *arguments, "--port", "0", "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            assert any("http://127.0.0.1:" in line for line in server.stdout)
        finally:
            server.terminate()


def run(cli, line):
    arguments, redirected = shlex.split(line, comments=True)[1:], {}
    while arguments[-2:-1] in (["<"], [">"]):
        *arguments, sign, name = arguments
        redirected[sign] = Path(name)
    if arguments[0] == "serve":
        return serve(arguments)
    result = cli(*arguments, input=redirected["<"].read_bytes() if "<" in redirected else None)
    assert result.exit_code == 0, f"{line}\n{result.stderr}"
    if ">" in redirected:
        redirected[">"].write_bytes(result.stdout_bytes)
    return None


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_the_commands_of_a_page(page, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = BLOCK.findall(page.read_text(encoding="utf-8"))
    for name, text in ((name, text) for _, name, text in blocks if name):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
    for language, _, text in blocks:
        if language == "python":
            exec(text, {})
        for line in text.replace("\\\n", " ").splitlines() if language == "sh" else ():
            if line.startswith("fuzzyrisk "):
                run(cli, line)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == ["index.md"]
