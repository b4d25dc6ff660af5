"""The knowledge base on disk: the shipped folder, with a user's own in front of it."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from fuzzyrisk.core.errors import Fault, InputError, unknown
from fuzzyrisk.core.knowledge import D, FactorTable, FactorTables
from fuzzyrisk.core.model import Origin, validate
from fuzzyrisk.io.documents import MAX_YAML_BYTES
from fuzzyrisk.io.files import read_bytes, shipped
from fuzzyrisk.io.text import decode
from fuzzyrisk.io.yaml_text import parse_yaml


class KnowledgeFolders:
    """A `KnowledgeBase` that reads each file once, when it is first needed."""

    def __init__(self, own: Path | None = None) -> None:
        self.folders = [shipped("knowledge_base"), *([own] if own else [])]
        self._read: dict[tuple[str, type], Any] = {}

    def __getstate__(self) -> dict[str, Any]:
        # A site goes to other processes with its knowledge base, and these read the files for themselves.
        return {"folders": self.folders, "_read": {}}

    def path(self, name: str) -> Path:
        """The file `name`, such as a base map: the user's if there is one."""
        return next((f / name for f in reversed(self.folders) if (f / name).exists()), self.folders[0] / name)

    def read(self, name: str, model: type[D]) -> D:
        """The file `name`.yaml as a `model`. A user's entries replace the shipped ones of the same name."""
        if (name, model) not in self._read:
            paths = [folder / f"{name}.yaml" for folder in self.folders]
            self._read[name, model] = _read_layers([paths[0], *filter(Path.exists, paths[1:])], model)
        document: D = self._read[name, model]
        return document

    def table(self, name: str) -> FactorTable:
        """A factor table from any file in `factors/`: the user's if there is one."""
        return self._tables[name]

    @cached_property
    def _tables(self) -> dict[str, FactorTable]:
        tables: dict[str, FactorTable] = {}
        for folder in self.folders:
            known = sorted(tables)
            for path in sorted(folder.glob("factors/*.yaml")):
                document = _read_layers([path], FactorTables)
                strays = (name for name in document.tables if known and name not in known)
                if faults := [Fault(unknown("table", name, known), ("tables", name)) for name in strays]:
                    raise InputError(*map(document.origin.locate, faults))
                tables |= document.tables
        return tables


_SHIPPED = KnowledgeFolders()


def load_knowledge(own: str | Path | None = None) -> KnowledgeFolders:
    """The shipped knowledge base, behind the folder `own` if one is given."""
    if own is None:
        return _SHIPPED
    folder = Path(own)
    if not folder.is_dir():
        raise InputError(Fault("is not a folder", file=str(own)))
    knowledge = KnowledgeFolders(folder)
    _refuse_unread_files(folder, knowledge.folders[0])
    knowledge._tables  # noqa: B018 - a broken table is reported now, not as a fault of the file that uses it
    return knowledge


def _refuse_unread_files(folder: Path, shipped_folder: Path) -> None:
    """A misnamed file would silently leave the shipped values in force."""
    names = sorted(path.name for path in shipped_folder.glob("*.yaml"))
    strays = [path for path in sorted(folder.glob("*.y*ml")) if path.name not in names]
    faults = [Fault(unknown("knowledge-base file", path.name, names), file=str(path)) for path in strays]
    faults += [Fault("the name must end in .yaml", file=str(path)) for path in folder.glob("factors/*.yml")]
    if faults:
        raise InputError(*faults)


def _read_layers(paths: list[Path], model: type[D]) -> D:
    """Later files replace whole entries, so that a value never keeps another value's source."""
    merged: dict[str, Any] = {}
    for path in paths:
        data, lines, faults = parse_yaml(decode(read_bytes(path, MAX_YAML_BYTES), str(path)), str(path))
        if faults or not isinstance(data, dict):
            raise InputError(
                *faults or [Fault("expected YAML keys, starting with `format: 1`", file=str(path))]
            )
        for key, value in data.items():
            both_mappings = isinstance(value, Mapping) and isinstance(merged.get(key), Mapping)
            merged[key] = {**merged[key], **value} if both_mappings else value
    return validate(model, merged, Origin(str(path), path.parent, lines=lines))
