"""Setting a value in a file's data by a dotted key, such as `terminals.north.rod.height`."""

import re
from typing import Any

from fuzzyrisk.core.errors import InputError, unknown


def put(data: dict[str, Any], key: str, value: Any) -> None:
    """A list's item is named or numbered. The value None removes the key."""
    _put(data, re.sub(r"\[(\d+)\](?=\.|\[|$)", r".\1", key), value, key)


def _put(node: Any, path: str, value: Any, whole_key: str) -> None:
    key: Any
    if isinstance(node, list):
        key, rest = _item(node, path, whole_key)
    elif isinstance(node, dict):
        key, _, rest = path.partition(".")
    else:
        raise InputError(
            f"{whole_key}: has no part {path!r}, since it is a single value; set the whole value"
        )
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
