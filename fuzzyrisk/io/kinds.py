"""The kinds of YAML file, and the shipped examples of each."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from fuzzyrisk.io.files import shipped

if TYPE_CHECKING:
    from fuzzyrisk.core.model import Document


@dataclass(frozen=True)
class Kind:
    """`model` is named, not imported, so that a command loads only its own subject."""

    title: str
    command: str
    model: str

    def load_model(self) -> "type[Document]":
        module, name = self.model.split(":")
        model: type[Document] = getattr(import_module(f"fuzzyrisk.{module}"), name)
        return model


KINDS = {
    "site": Kind("a substation", "assess", "substation.site:Site"),
    "rules": Kind("a fuzzy rule base", "infer", "fuzzy.rule_base:RuleBase"),
    "advice": Kind("advisory rules", "assess SITE --rules", "advisor.rules:AdviceRules"),
    "layers": Kind("the layers of a drawing", "cad import", "formats.dxf.layer_map:LayerMap"),
    "wind": Kind("a wind farm", "wind", "risk.wind.farm:WindFarm"),
    "building": Kind("a building", "building", "risk.building.structure:Building"),
    "line": Kind("an overhead line", "line", "insulation.line.model:Line"),
    "surge": Kind("a substation entrance", "surge", "insulation.surge.model:Entrance"),
    "pollution": Kind("a pollution study", "pollution", "insulation.pollution.model:PollutionStudy"),
    "earthing": Kind("an earthing system", "earthing", "earthing.model:EarthingSystem"),
}

OTHER_FORMATS = {
    **dict.fromkeys((".csv", ".tsv", ".xlsx", ".geojson"), "for a list of substations use `fuzzyrisk map`"),
    ".fis": "for a MATLAB rule base use `fuzzyrisk infer`",
    ".dxf": "for a drawing use `fuzzyrisk cad import`",
}


def examples() -> dict[str, Path]:
    """Shipped examples by name. Each lies in a folder named after its kind."""
    paths = sorted((shipped("knowledge_base") / "examples").glob("*/*"))
    return {path.stem: path for path in paths if path.is_file()}
