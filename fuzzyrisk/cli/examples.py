"""The list of shipped examples."""

from collections.abc import Mapping
from pathlib import Path

from fuzzyrisk.io.kinds import KINDS
from fuzzyrisk.io.yaml_text import parse_yaml
from fuzzyrisk.report.page import Page, Table


def examples_page(examples: Mapping[str, Path]) -> Page:
    order = list(KINDS)
    rows = []
    for name, path in examples.items():
        kind = path.parent.name
        title = f"(an illustrative {path.suffix[1:].upper()} file)"
        if path.suffix == ".yaml":
            title = parse_yaml(path.read_text(encoding="utf-8"), name).data.get("name", "(illustrative)")
        rows.append((order.index(kind) if kind in order else len(order), name, kind, title))
    note = "Run one by its name, or copy it: fuzzyrisk examples NAME > my-file.yaml"
    return Page("", [Table("", ("Example", "Kind", "What it is"), [row[1:] for row in sorted(rows)], note)])
