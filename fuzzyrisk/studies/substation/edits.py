"""A site with some of its keys changed, checked as a file would be."""

import hashlib
import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from fuzzyrisk.core.errors import InputError, unknown
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import validate
from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.shielding.supports import fallen, unsupported
from fuzzyrisk.studies.substation.model import Site

# Setting a key removes those that it replaces.
_REPLACES = {
    "thunder_days": ("flash_density",),
    "flash_density": ("thunder_days", "flash_density_formula"),
    "coverage": ("counted",),
    "counted": ("coverage",),
}


def with_values(site: Site, values: Mapping[str, Any], knowledge: KnowledgeBase) -> Site:
    """Keys are dotted; a list's item is named or numbered: `terminals.north.rod.height`. None removes a key."""
    return edited(site, with_values_in(site.as_data(), values), knowledge)


def with_values_in(data: dict[str, Any], values: Mapping[str, Any]) -> dict[str, Any]:
    """The same on a site's unchecked data, which it changes."""
    for key, value in values.items():
        if value is not None:
            for rival in _REPLACES.get(key.split(".")[0], ()):
                data.pop(rival, None)
        if key == "shielding.model":
            model = str(value or Shielding().model).casefold().replace("-", "_").replace(" ", "_")
            for unused in Shielding.unused_keys(model):
                if f"shielding.{unused}" not in values:
                    data.get("shielding", {}).pop(unused, None)
        _put(data, re.sub(r"\[(\d+)\](?=\.|\[|$)", r".\1", key), value, key)
    return data


def with_settings(site: Site, values: Mapping[str, Any], knowledge: KnowledgeBase) -> Site:
    """As `with_values`, for keys outside the layout. It does not check the layout again, which takes longer."""
    bare = site.model_copy(update={"equipment": site.equipment[:1], "terminals": (), "candidates": ()})
    layout = {key: getattr(site, key) for key in ("equipment", "terminals", "candidates")}
    return with_values(bare, values, knowledge).model_copy(update=layout)


def without_terminals(site: Site, names: Collection[str]) -> Site:
    """The site without those terminals, the wires that fall with them, and the candidates that needed them."""
    gone = {index for index, terminal in enumerate(site.terminals) if terminal.name in names}
    gone |= fallen(site.terminals, gone, site.unit_m)
    terminals = tuple(terminal for index, terminal in enumerate(site.terminals) if index not in gone)
    lacking = set(unsupported([*terminals, *site.candidates]))
    candidates = tuple(c for index, c in enumerate(site.candidates, len(terminals)) if index not in lacking)
    return site.model_copy(update={"terminals": terminals, "candidates": candidates})


def edited(site: Site, data: Mapping[str, Any], knowledge: KnowledgeBase) -> Site:
    """`data` as the new state of `site`. The file's lines and hash no longer describe it."""
    changed = validate(Site, data, knowledge=knowledge)
    digest = hashlib.sha256(changed.model_dump_json().encode()).hexdigest()
    return changed.with_origin(replace(site.origin, sha256=digest, lines={}))


def _put(node: Any, path: str, value: Any, whole_key: str) -> None:
    key: Any
    if isinstance(node, list):
        key, rest = _item(node, path, whole_key)
    elif isinstance(node, dict):
        key, _, rest = path.partition(".")
    else:
        raise InputError(f"{whole_key}: has no part {path!r}; set the whole value")
    if rest:
        _put(node.setdefault(key, {}) if isinstance(node, dict) else node[key], rest, value, whole_key)
    elif value is None and (isinstance(node, list) or key in node):
        del node[key]
    else:
        node[key] = value


def _item(items: list[Any], path: str, whole_key: str) -> tuple[int, str]:
    """The item that `path` starts with, and the rest of the path. A name may hold dots."""
    names = {
        item["name"]: index for index, item in enumerate(items) if isinstance(item, dict) and "name" in item
    }
    for name in sorted(names, key=len, reverse=True):
        if path == name or path.startswith(f"{name}."):
            return names[name], path[len(name) + 1 :]
    first, _, rest = path.partition(".")
    if first.isdecimal() and len(first) < 9 and int(first) < len(items):
        return int(first), rest
    raise InputError(f"{whole_key}: {unknown('item', first, names or map(str, range(len(items))))}")
