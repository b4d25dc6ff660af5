"""Rule bases in and out of files: our YAML, or MATLAB's .fis."""

import math
import os
import re
from collections.abc import Sequence
from pathlib import Path

import yaml

from fuzzyrisk.fuzzy.rule_base import RuleBase
from fuzzyrisk.io.documents import MAX_YAML_BYTES, find_input, parse_document, refuse_other_format
from fuzzyrisk.io.files import check_output, read_bytes, shipped, write_file
from fuzzyrisk.io.fis import parse_fis
from fuzzyrisk.io.fis_writing import fis_text
from fuzzyrisk.io.yaml_text import dump_yaml

RULE_SUFFIXES = (".yaml", ".yml", ".fis")
SITE_RULES = "direct_strike"


def find_rules(source: str | Path) -> Path:
    """A file, a shipped example, or `direct_strike` for the rule base that sites use by default."""
    if not os.path.exists(source) and str(source).replace("-", "_") == SITE_RULES:  # noqa: PTH110
        return shipped("rules") / f"{SITE_RULES}.yaml"
    return find_input(source)


def load_rules(source: str | Path) -> RuleBase:
    """A rule base from YAML or .fis. `source` is a path, an example's name, or `direct_strike`."""
    path = find_rules(source)
    content = read_bytes(path, MAX_YAML_BYTES)
    if path.suffix.lower() == ".fis" or re.search(rb"(?m)^\[System\]\s*$", content):
        return parse_fis(content, str(source), path.parent)
    refuse_other_format(path, str(source))
    return parse_document(content, str(source), RuleBase, folder=path.parent)


def save_rules(base: RuleBase, path: str | Path, notes: Sequence[str] = ()) -> None:
    """Write YAML or .fis, as the name says, with every digit kept. `notes` become comments at the top."""
    path = Path(path)
    check_output(path, *RULE_SUFFIXES)
    mark, text = ("%", fis_text(base)) if path.suffix.lower() == ".fis" else ("#", _yaml_text(base))
    write_file(path, "".join(f"{mark} {' '.join(note.split())}\n" for note in notes) + text)


def copy_rules(source: str | Path, target: Path) -> None:
    """Convert a file. From YAML to YAML it is copied as it stands, so that its comments stay."""
    base, path = load_rules(source), find_rules(source)
    if {path.suffix.lower(), target.suffix.lower()} <= {".yaml", ".yml"}:
        write_file(target, read_bytes(path, MAX_YAML_BYTES))
    else:
        save_rules(base, target)


def _yaml_text(base: RuleBase) -> str:
    """With one rule to a line, where `dump_yaml` would run them together."""
    data = base.as_data()
    rules = yaml.safe_dump({"rules": data.pop("rules")}, allow_unicode=True, width=math.inf)
    return dump_yaml(data) + rules
