"""A YAML file, or the name of a shipped example, to a validated model."""

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from fuzzyrisk.core.errors import Fault, InputError, muting_warnings, nearest, shown
from fuzzyrisk.core.knowledge import D, KnowledgeBase
from fuzzyrisk.core.model import Document, Origin, validate
from fuzzyrisk.io.files import MEGABYTE, read_bytes
from fuzzyrisk.io.kinds import KINDS, OTHER_FORMATS, examples
from fuzzyrisk.io.text import decode
from fuzzyrisk.io.yaml_text import dump_yaml, parse_yaml

MAX_YAML_BYTES = 4 * MEGABYTE


def find_input(source: str | Path) -> Path:
    """The file `source` if there is one, else the shipped example of that name."""
    if os.path.exists(source):  # noqa: PTH110 - Path.exists raises on an overlong name
        return Path(source)
    shipped = examples()
    if str(source) in shipped:
        return shipped[str(source)]
    guess = nearest(str(source), shipped)
    hint = f"did you mean the example {guess!r}?" if guess else "`fuzzyrisk examples` lists the examples"
    raise InputError(Fault(f"no such file or example; {hint}", file=str(source)))


def refuse_other_format(path: Path, file: str) -> None:
    """Where YAML is expected, name the command for a file whose name shows it to be something else."""
    if hint := OTHER_FORMATS.get(path.suffix.lower()):
        raise InputError(Fault(f"is not YAML; {hint}", file=file))


def load_document(
    source: str | Path,
    model: type[D],
    knowledge: KnowledgeBase | None = None,
    changes: Mapping[str, Any] | None = None,
) -> D:
    """A file, or a shipped example, as a `model`. `changes` sets dotted keys, as `--set` does."""
    path = find_input(source)
    refuse_other_format(path, str(source))
    return parse_document(
        read_bytes(path, MAX_YAML_BYTES), str(source), model, knowledge, path.parent, changes
    )


def parse_document(
    content: bytes,
    file: str,
    model: type[D],
    knowledge: KnowledgeBase | None = None,
    folder: Path | None = None,
    changes: Mapping[str, Any] | None = None,
) -> D:
    """A document from bytes. With no `folder`, it must not be allowed to name other files."""
    data, lines, faults = parse_yaml(decode(content, file), file)
    if not isinstance(data, dict):
        raise InputError(
            Fault(f"found {shown(data)}; expected YAML keys, starting with `format: 1`", file=file)
        )
    origin = Origin(file, folder, hashlib.sha256(content).hexdigest(), lines, content, knowledge)
    try:
        document = validate(model, data, origin, knowledge)
    except InputError as error:
        if (other := _other_kind(data, model)) is not None:
            message = f"this file describes {KINDS[other].title}; use `fuzzyrisk {KINDS[other].command}`"
            raise InputError(Fault(message, file=file)) from None
        faults += error.faults
    if faults:
        raise InputError.by_line(faults)
    if changes:
        document = document.with_values(changes, knowledge)
    document.warn_of_unlikely()
    return document


def kind_of(data: Mapping[str, Any]) -> str:
    """The kind of file whose keys fit `data` best."""
    return min(KINDS, key=lambda kind: _strays(data, KINDS[kind].load_model()))


def kind_of_file(source: str | Path, likely: str) -> str:
    """`likely`, unless the file's keys clearly belong to another kind."""
    path = find_input(source)
    refuse_other_format(path, str(source))
    with muting_warnings():  # they come when the file is read in earnest
        data = parse_yaml(decode(read_bytes(path, MAX_YAML_BYTES), str(source)), str(source)).data
    return (isinstance(data, dict) and _other_kind(data, KINDS[likely].load_model(), 1)) or likely


def document_text(document: Document) -> str:
    """The document as new YAML text, with no comments. `io.saving` keeps those of its file."""
    return dump_yaml(document.as_data())


def _strays(data: Mapping[str, Any], model: type[Document]) -> int:
    return len(data.keys() - set(model.file_keys()))


def _other_kind(data: Mapping[str, Any], model: type[Document], least_strays: int = 2) -> str | None:
    strays = _strays(data, model)
    if strays < least_strays:
        return None
    best = kind_of(data)
    return best if 2 * _strays(data, KINDS[best].load_model()) < strays else None
