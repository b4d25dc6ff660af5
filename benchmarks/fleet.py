"""Time and peak memory of `fuzzyrisk map` on large fleets. Run: python benchmarks/fleet.py"""

import random
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from measure import run_fuzzyrisk

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.tables.reading import write_table
from fuzzyrisk.studies.substation.files import load_site

TARGET_SECONDS = {10_000: 5, 100_000: 30}
HEADINGS = ("name", "latitude", "longitude", "voltage_kv", "length", "width", "height", "coverage")
LAYOUTS = 12


def random_rows(count: int) -> Iterator[list[object]]:
    """Seeded sites across Serbia. Half give their size and their coverage."""
    draw = random.Random(1)
    for number in range(count):
        place = [round(draw.uniform(42.8, 45.9), 5), round(draw.uniform(19.4, 22.4), 5)]
        known = [draw.randint(40, 300), draw.randint(30, 150), draw.randint(8, 30), round(draw.random(), 2)]
        yield [f"TS {number}", *place, draw.choice((35, 110, 220, 400)), *(known if number % 2 else [])]


def report(label: str, *arguments: object, target: str = "") -> None:
    """Run `map` once with these arguments, and print its time and memory."""
    run = run_fuzzyrisk("map", *arguments, repeats=1)
    print(f"{label:<36}{run.seconds:6.1f} s {run.megabytes:5.0f} MB  {target}", flush=True)


def tables(folder: Path) -> None:
    """Large tables, read from each kind of file and written to each."""
    for count, seconds in TARGET_SECONDS.items():
        target = f"(target {seconds} s, 1000 MB)"
        for suffix in ("csv", "xlsx"):
            write_table(folder / f"fleet.{suffix}", HEADINGS, random_rows(count))
            report(f"{count} rows, {suffix} to JSON", folder / f"fleet.{suffix}", "--json", target=target)
        for suffix in ("html", "png", "pdf", "geojson", "csv", "xlsx"):
            output = folder / f"map.{suffix}"
            report(f"{count} rows, csv to {suffix}", folder / "fleet.csv", "-o", output, target=target)


def layouts(folder: Path) -> None:
    """The 400 kV yard with every candidate built."""
    text = examples()["yard-400kv"].read_text(encoding="utf-8").replace("candidates:", "terminals:")
    text = "".join(line for line in text.splitlines(keepends=True) if not line.startswith("  cost:"))
    for count in (1, LAYOUTS):
        for number in range(count):
            location = f"location: {{latitude: 44, longitude: {20 + number / 10}}}\n"
            # Each has its own name for a piece, so that no proof can be taken from a cache.
            own = text.replace("- name: ", f"- name: {number}-", 1)
            (folder / f"yard-{number}.yaml").write_text(own + location, encoding="utf-8")
        report(f"{count} layouts of 400 kV", folder, "--json")


def refusals(folder: Path) -> None:
    """How quickly a site file is refused that would take all the memory or time."""
    doubling = "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))
    files = {
        "alias bomb": "a0: &a0 [x]\n" + doubling,
        "deep nesting": "a: " + "[" * 1_000_000,
        "too many values": "a:\n" + "- 1\n" * 900_000,
        "oversized file": "#" * 20_000_000,
    }
    for label, text in files.items():
        (folder / "bad.yaml").write_text(text, encoding="utf-8")
        start = time.perf_counter()
        try:
            load_site(folder / "bad.yaml")
        except InputError:
            print(f"{'refused: ' + label:<36}{time.perf_counter() - start:6.2f} s           (target 1 s)")
        else:
            raise SystemExit(f"{label} was not refused")


if __name__ == "__main__":
    for benchmark in (layouts, tables, refusals):
        with tempfile.TemporaryDirectory() as scratch:
            benchmark(Path(scratch))
