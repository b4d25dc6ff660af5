"""A YAML text brought up to date by the smallest edits, so that its comments, order and layout survive."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

import yaml

from fuzzyrisk.io.yaml_text import dump_yaml

_Edit = tuple[int, int, str]
_ABSENT = object()


def rewritten(text: str, old: dict[str, Any], new: dict[str, Any]) -> str | None:
    """`text`, which was read as `old`, edited to say `new`.

    Anchors and other rarities can defeat it, so the caller must check the result by reading it.
    """
    text = text.replace("\xa0", " ").removesuffix("\n") + "\n"
    try:
        edits = list(_Editor(text).edits(yaml.compose(text, Loader=yaml.SafeLoader), old, new))
    except (yaml.YAMLError, _NotInPlaceError):
        return None
    parts, done = [], 0
    for start, end, replacement in sorted(edits, key=lambda edit: edit[:2]):
        parts += [text[done:start], replacement]
        done = end
    return "".join([*parts, text[done:]])


def lost_comments(old: str, new: str) -> int:
    return (_comments(old) - _comments(new)).total()


def _comments(text: str) -> Counter[str]:
    """It may take a `#` in a quoted name for one, which errs on the side of keeping a copy."""
    return Counter(comment.strip() for comment in re.findall(r"(?:^|(?<=\s))#.*", text))


class _NotInPlaceError(Exception):
    """A node has to be written anew as a whole."""


class _Editor:
    def __init__(self, text: str) -> None:
        self.text = text

    def edits(self, node: Any, old: Any, new: Any) -> Iterator[_Edit]:
        if old == new:
            return
        if isinstance(node, yaml.ScalarNode) or node.flow_style:
            yield from self._in_line(node, old, new)
        elif isinstance(node, yaml.MappingNode) and isinstance(old, dict) and isinstance(new, dict) and new:
            yield from self._mapping(node, old, new)
        elif _named(old) and _named(new) and len(old) == len(node.value):
            yield from self._named_list(node, old, new)
        else:
            raise _NotInPlaceError

    def _in_line(self, node: Any, old: Any, new: Any) -> Iterator[_Edit]:
        start, end = node.start_mark.index, node.end_mark.index
        if isinstance(node, yaml.MappingNode) and isinstance(old, dict) and isinstance(new, dict):
            values = {key.value: value for key, value in node.value}
            if values.keys() == old.keys() == new.keys():
                yield from (edit for key in new for edit in self.edits(values[key], old[key], new[key]))
                return
        if start == end or _named(new) or getattr(node, "style", None) in ("|", ">"):
            if not (_named(old) and _named(new) and [i["name"] for i in old] == [i["name"] for i in new]):
                raise _NotInPlaceError
            for item, was, now in zip(node.value, old, new, strict=True):
                yield from self.edits(item, was, now)
            return
        yield start, end, _flow(new)

    def _mapping(self, node: Any, old: dict[str, Any], new: dict[str, Any]) -> Iterator[_Edit]:
        indent = node.value[0][0].start_mark.column
        for key, value in node.value:
            was, now = old.get(key.value, _ABSENT), new.get(key.value, _ABSENT)
            start, end = key.start_mark.index, self._end(value)
            if now is _ABSENT and was is not _ABSENT:
                if self.text[self._line_start(start) : start].strip():
                    raise _NotInPlaceError  # it shares its line with the dash of a list
                yield self._line_start(start), end, ""
                continue
            try:
                yield from list(self.edits(value, was, now))
            except _NotInPlaceError:
                yield start, end, _block({key.value: now}, indent).lstrip(" ")
        written = {key.value for key, _ in node.value}
        if added := {
            key: value for key, value in new.items() if key not in written and old.get(key) != value
        }:
            yield self._end(node), self._end(node), _block(added, indent)

    def _named_list(self, node: Any, old: list[Any], new: list[Any]) -> Iterator[_Edit]:
        by_name = {item["name"]: item for item in new}
        kept = [item["name"] for item in old if item["name"] in by_name]
        if len(old) == len(new) and kept != list(by_name)[: len(kept)]:  # a change of name
            pairs, added = list(zip(old, new, strict=True)), []
        elif kept == list(by_name)[: len(kept)]:
            pairs, added = [(item, by_name.get(item["name"])) for item in old], new[len(kept) :]
        else:
            raise _NotInPlaceError
        first = self.text[self._line_start(node.value[0].start_mark.index) :]
        indent = len(first) - len(first.lstrip(" "))
        for item, (was, now) in zip(node.value, pairs, strict=True):
            lines = self._line_start(item.start_mark.index), self._end(item)
            try:
                yield from [(*lines, "")] if now is None else list(self.edits(item, was, now))
            except _NotInPlaceError:
                yield *lines, _block([now], indent)
        if added:
            yield self._end(node), self._end(node), _block(added, indent)

    def _line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def _end(self, node: Any) -> int:
        """Just past the line on which a node's last value ends. Comments below belong to what follows."""
        while isinstance(node, yaml.CollectionNode) and not node.flow_style:
            node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        return self.text.index("\n", node.end_mark.index - 1) + 1


def _named(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(i, dict) and "name" in i for i in value)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return re.sub(r"\n +", " ", dump_yaml([_tidied(value)]).strip()[1:-1])


def _block(value: dict[str, Any] | list[Any], indent: int) -> str:
    return "".join(" " * indent + line for line in block_text(value).splitlines(keepends=True))


def block_text(value: dict[str, Any] | list[Any]) -> str:
    """A key to a line, even where all the values are plain and `dump_yaml` would put them in braces."""
    if isinstance(value, list):
        return dump_yaml(_tidied(value))
    return "".join(
        dump_yaml({key: _tidied(item)}) if isinstance(item, dict | list) else f"{key}: {_flow(item)}\n"
        for key, item in value.items()
    )


def _tidied(value: Any) -> Any:
    """35 for 35.0, as a person would write it."""
    if isinstance(value, dict):
        return {key: _tidied(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_tidied(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value
