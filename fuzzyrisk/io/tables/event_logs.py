"""What flashover logs and outage records share: a YAML file names them."""

import os
from collections.abc import Mapping
from pathlib import Path

from fuzzyrisk.core.errors import Fault, InputError, shown
from fuzzyrisk.core.model import Document
from fuzzyrisk.io.documents import find_input
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.tables.reading import TABLE_SUFFIXES, Column, Table, read_table


def read_named_table(document: Document, key: str, name: str, columns: Mapping[str, Column]) -> Table:
    """The table that `document` names under `key`: a file beside it, or else a shipped example."""
    folder = document.origin.folder
    if folder is not None and os.path.exists(folder / name):  # noqa: PTH110 - Path.exists raises on a long name
        return read_table(folder / name, columns)
    if name in examples():
        return read_table(examples()[name], columns)
    message = f"no file {shown(name)} lies beside this one, and no example has that name"
    raise InputError(document.origin.locate(Fault(message, (key, "file"))))


def refuse_bare_table(source: str | Path, key: str, example: str) -> None:
    """Refuse a table that is given without its YAML file, which states the period and the units observed."""
    if find_input(source).suffix.lower() in TABLE_SUFFIXES:
        start = f"fuzzyrisk examples {example} > my.yaml"
        message = f"a table is read through a YAML file that names it under `{key}`; start with `{start}`"
        raise InputError(Fault(message, file=str(source)))
