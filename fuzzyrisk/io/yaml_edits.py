"""Editing a YAML text so that its comments, order and layout survive.

ruamel.yaml edits the entries that changed, and the lines of all others are copied. Given a whole file, it would
respace every entry and delete the comment above an entry with the entry before it, so that is only the second
attempt. It is also slow: 1.5 s for a site of 5,000 lines, which is edited and checked this way in 0.3 s.
"""

import io
import re
import sys
import textwrap
from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from itertools import pairwise
from typing import Any, NamedTuple

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from fuzzyrisk.io.yaml_text import dump_yaml

_CONTENT = re.compile(r"(?m)^( *)(?!---)([^\s#%])")  # a line that is no comment, and its first character
_CLOSING = re.compile(r"(?ms)^\.\.\.\s.*")  # YAML's optional end mark, and the comments after it
_EMPTY_LIST = re.compile(r"([^:]*:)(?: *(?:\[ *]|null|~))?(\s+#.*|\s*)")
_KEY, _DASH = r"[^\s#%\]}-]", r"-\s"


def edited_texts(text: str, old: dict[str, Any], new: dict[str, Any]) -> Iterator[str]:
    """Attempts to make `text`, which was read as `old`, say `new`. The first disturbs the least.

    An attempt can be wrong, as where entries share an anchor, so the caller must check each by reading it.
    """
    text = text.replace("\xa0", " ").removesuffix("\n") + "\n"
    closing = _CLOSING.search(text)
    text, end = (text[: closing.start()], closing[0]) if closing else (text, "")
    editor = _Editor(text)
    for edit in (editor.document, editor.round_trip):
        with suppress(YAMLError, LookupError, TypeError, ValueError):
            yield edit(text, old, new) + end


class _Entry(NamedTuple):
    """The lines of one key or list item, and the comments and empty lines above them."""

    above: str
    text: str

    @property
    def key(self) -> str:
        return self.text.partition(":")[0].strip(" '\"")


class _AsTyped(VersionedResolver):
    """Takes every value for text, so that `1e-5` and `4.50` are written back as they were typed."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        return super().resolve(kind, value, (False, False) if value else implicit)


class _Editor:
    """Each editing method takes some lines, the data that they were read as and the data that they are to say."""

    def __init__(self, text: str) -> None:
        self.yaml = YAML()
        self.yaml.Resolver, self.yaml.preserve_quotes, self.yaml.width = _AsTyped, True, sys.maxsize
        self.key_step, self.dash_step = _step(text, r"\w", 2) or 2, _step(text, _DASH, 0)
        self.moved: dict[str, tuple[_Entry, Any]] = {}

    def document(self, text: str, old: Any, new: Any) -> str:
        """An item that moves to another list, as a candidate does when it is built, takes its comments along."""
        if _start(text)[1] == "{":
            return self.round_trip(text, old, new)
        wanted = {name for items in new.values() for name in _names(items)}
        for entry in _split(text, _KEY)[0]:
            items, below = old.get(entry.key), entry.text.partition("\n")[2]
            leaving = wanted.intersection(_names(items)) - set(_names(new.get(entry.key)))
            if leaving and _start(below)[1] == "-":
                pairs = zip(_split(below, _DASH)[0], items, strict=True)
                self.moved |= {
                    item["name"]: (lines, item) for lines, item in pairs if item["name"] in leaving
                }
        return self.mapping(text, old, new)

    def mapping(self, text: str, old: Any, new: Any) -> str:
        """Edit keys that stand one below another. New keys come last."""
        entries, end = _split(text, _KEY)
        indent, parts = _start(text)[0], []
        for entry in entries:
            was, now = old.get(entry.key), new.get(entry.key)
            parts += [entry.above, entry.text if was == now else self.value(entry, was, now)]
        written = {entry.key for entry in entries}
        for key, now in new.items():
            if key in written or old.get(key) == now:
                continue
            if _names(now):
                parts += [f"{indent}{key}:\n", self.items("", [], now, indent + " " * self.dash_step)]
            else:
                parts.append(self.dumped(self.node({key: now}, flow=False), indent))
        return "".join(parts) + end

    def value(self, entry: _Entry, old: Any, new: Any) -> str:
        """Edit one key: line by line if a block stands below it, and else through ruamel.yaml."""
        if new is None:
            return ""
        head, _, below = entry.text.partition("\n")
        indent, first = _start(below)
        if not first and _names(new) and (empty := _EMPTY_LIST.fullmatch(head)):
            items = self.items("", [], new, _start(head)[0] + " " * self.dash_step)
            return f"{empty[1]}{empty[2]}\n{items}"
        if re.fullmatch(r"[^:]*:\s*(#.*)?", head):
            if first == "-" and _names(old) and _names(new):
                return f"{head}\n{self.items(below, old, new, indent)}"
            if first not in "{*&" and isinstance(old, dict) and isinstance(new, dict) and new:
                return f"{head}\n{self.mapping(below, old, new)}"
        return self.round_trip(entry.text, {entry.key: old}, {entry.key: new})

    def items(self, text: str, old: list[Any], new: list[Any], indent: str) -> str:
        """Edit a list of named items, each under its dash. A new item is written like the last one."""
        entries, end = _split(text, _DASH)
        sources, kept, waiting = _sources(old, new), {}, ""
        for index, (entry, was) in enumerate(zip(entries, old, strict=True)):
            waiting += "" if was["name"] in self.moved and index not in sources else entry.above
            if index in sources:  # it inherits what stood above the items that were removed before it
                kept[index], waiting = (_Entry(waiting, entry.text), was), ""
        parts, flow = [], bool(entries) and entries[-1].text.lstrip("- ").startswith("{")
        for source, now in zip(sources, new, strict=True):
            if found := self.moved.get(now["name"]) if source is None else kept[source]:
                entry, was = found
                lines = _shifted(entry.text, indent)
                parts += [entry.above, lines if was == now else self.item(lines, was, now)]
            else:
                parts.append(self.dumped([self.node(now, flow)], indent))
        return "".join(parts) + waiting + end

    def item(self, text: str, old: Any, new: Any) -> str:
        """Edit one item of a list. With its dash blanked out, it is a mapping like any other."""
        if not re.match(r" *- +\w", text):
            return self.round_trip(text, [old], [new])
        indent = _start(text)[0]
        keys = self.mapping(text.replace("-", " ", 1), old, new)
        return re.sub(rf"(?m)^{indent} (?= *[^\s#])", f"{indent}-", keys, count=1)

    def round_trip(self, text: str, old: Any, new: Any) -> str:
        """Have ruamel.yaml read the lines, change them and write them again."""
        start = next(_CONTENT.finditer(text)).start()  # ruamel.yaml would drop the comments above `---`
        node = self.yaml.load(_shifted(text[start:], ""))
        return text[:start] + self.dumped(self.updated(node, old, new), _start(text)[0])

    def updated(self, node: Any, old: Any, new: Any) -> Any:
        """ruamel.yaml's `node` for the value `old`, changed to `new`."""
        if old == new:
            return node
        if not any(all(isinstance(each, kind) for each in (node, old, new)) for kind in (dict, list)):
            return self.node(new)
        if node.anchor.value:  # its aliases keep the old value
            node = deepcopy(node)
            node.yaml_set_anchor(None)
        if isinstance(new, dict):
            for key in (old.keys() - new.keys()) & node.keys():
                del node[key]
            for key in (key for key in new if old.get(key) != new[key]):
                node[key] = self.updated(node.get(key), old.get(key), new[key])
            return node
        sources = _sources(old, new)
        items = [
            self.node(n) if i is None else self.updated(node[i], old[i], n)
            for i, n in zip(sources, new, strict=True)
        ]
        for index in sorted(set(range(len(old))) - set(sources), reverse=True):
            del node[index]
        for index, item in enumerate(items[: len(node)]):
            node[index] = item
        node.extend(items[len(node) :])
        return node

    def node(self, value: Any, flow: bool | None = None) -> Any:
        """A new value, spelt as `dump_yaml` spells it. `flow` says whether it stands in braces."""
        node = self.yaml.load(dump_yaml([value]))[0]
        if flow is not None:
            (node.fa.set_flow_style if flow else node.fa.set_block_style)()
        return node

    def dumped(self, node: Any, indent: str) -> str:
        offset = 0 if isinstance(node, list) else self.dash_step
        self.yaml.indent(mapping=self.key_step, sequence=offset + 2, offset=offset)
        self.yaml.dump(node, text := io.StringIO())
        return textwrap.indent(text.getvalue().replace("\xa0", "\\_"), indent)  # as in `dump_yaml`


def _start(text: str) -> tuple[str, str]:
    """The indentation and the first character of the first line that is no comment."""
    found = _CONTENT.search(text)
    return (found[1], found[2]) if found else ("", "")


def _step(text: str, opening: str, usual: int) -> int:
    """By how many spaces the file indents a key, or a dash, below a key."""
    found = re.search(rf"(?m)^([ -]*)\w+: *(?:#.*)?\n(?: *(?:#.*)?\n)*( *){opening}", text)
    return max(len(found[2]) - len(found[1]), 0) if found else usual


def _shifted(text: str, indent: str) -> str:
    own = _start(text)[0]
    return text if own == indent else re.sub(rf"(?m)^{own}(?=.)", indent, text)


def _split(text: str, opening: str) -> tuple[list[_Entry], str]:
    """The entries of a block mapping or list, and the comments after the last."""
    starts = [found.start() for found in re.finditer(rf"(?m)^{_start(text)[0]}{opening}", text)]
    entries, done = [], 0
    for start, following in pairwise([*starts, len(text)]):
        *_, last = _CONTENT.finditer(text, start, following)
        end = text.index("\n", last.start()) + 1
        entries.append(_Entry(text[done:start], text[start:end]))
        done = end
    return entries, text[done:]


def _names(value: Any) -> list[str]:
    """The names in a list of named items, and none for any other value."""
    is_named = isinstance(value, list) and all(isinstance(item, dict) and "name" in item for item in value)
    return [item["name"] for item in value] if is_named else []


def _sources(old: list[Any], new: list[Any]) -> list[int | None]:
    """For each new item, the index of the old one that it continues: by name if it has one, else by place."""
    if not _names(new):
        return [index if index < len(old) else None for index in range(len(new))]
    places = {name: index for index, name in enumerate(_names(old))}
    sources = [places.get(item["name"]) for item in new]
    for index, (was, now) in enumerate(zip(old, new, strict=True) if len(places) == len(new) else ()):
        # A new name in an old item's place is a renaming, unless the last item was removed and another added.
        is_renamed = index < len(new) - 1 or {**was, "name": now["name"]} == now
        if sources[index] is None and index not in sources and is_renamed:
            sources[index] = index
    return sources
