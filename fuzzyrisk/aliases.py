"""Old paths of modules, kept importable for programs that were written against them."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType

# Each old path within the package, and the present one. What lay below an old package is looked for below the new.
ALIASES = {
    "earthing": "studies.earthing",
    "fleet": "studies.fleet",
    "fleet.climate": "climate.thunder_days",
    "formats": "io",
    "formats.sites": "studies.substation.files",
    "insulation": "waves",
    "insulation.line": "studies.line",
    "insulation.pollution": "studies.pollution",
    "insulation.surge": "studies.surge",
    "insulation.waves": "waves.transient",
    "planning": "shielding.planning",
    "risk": "iec62305",
    "risk.building": "studies.building",
    "risk.building.structure": "studies.building.model",
    "risk.wind": "studies.wind",
    "risk.wind.farm": "studies.wind.model",
    "substation": "studies.substation",
    "substation.site": "studies.substation.model",
    "views": "report",
}
_ROOT = "fuzzyrisk."


class AliasFinder:
    """An entry for `sys.meta_path`. An old path gives the very module of the new one, and not a second copy."""

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        """A spec for an old path whose module still exists, or None to leave the name to the other finders."""
        if not name.startswith(_ROOT):
            return None
        inner = name.removeprefix(_ROOT)
        old = max((old for old in ALIASES if f"{inner}.".startswith(f"{old}.")), key=len, default=None)
        if old is None or not find_spec(present := _ROOT + ALIASES[old] + inner.removeprefix(old)):
            return None
        return ModuleSpec(name, self, loader_state=present)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Let Python make the placeholder that `exec_module` replaces."""

    def exec_module(self, module: ModuleType) -> None:
        """Put the present module in the placeholder's stead."""
        assert module.__spec__
        sys.modules[module.__name__] = import_module(module.__spec__.loader_state)
