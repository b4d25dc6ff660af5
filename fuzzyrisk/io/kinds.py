"""The kinds of YAML file, and the shipped examples of each."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING

from fuzzyrisk.io.files import shipped

if TYPE_CHECKING:
    from fuzzyrisk.core.model import Document


@dataclass(frozen=True)
class Kind:
    """A kind of YAML file, with the command that reads it.

    `model` is given as "module:name" and not imported, so that a command loads only its own subject.
    """

    title: str
    command: str
    model: str

    def load_model(self) -> "type[Document]":
        """Import the model of this kind of file."""
        model: type[Document] = resolve_name(self.model)
        return model


KINDS = {"rules": Kind("a fuzzy rule base", "infer", "fuzzyrisk.fuzzy.rule_base:RuleBase")}

OTHER_FORMATS = {
    **dict.fromkeys((".csv", ".tsv", ".xlsx", ".geojson"), "for a list of substations use `fuzzyrisk map`"),
    ".fis": "for a MATLAB rule base use `fuzzyrisk infer`",
    ".dxf": "for a drawing use `fuzzyrisk cad import`",
}


def register_kinds(kinds: Mapping[str, Kind]) -> None:
    """Make kinds of file known, ahead of the others: where a file's keys fit two kinds, the earlier one is taken."""
    ordered = {**kinds, **KINDS}
    KINDS.clear()
    KINDS.update(ordered)


def examples() -> dict[str, Path]:
    """Shipped examples by name. Each lies in a folder named after its kind."""
    paths = sorted((shipped("knowledge_base") / "examples").glob("*/*"))
    return {path.stem: path for path in paths if path.is_file()}
