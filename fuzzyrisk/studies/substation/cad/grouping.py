"""Which entities of a drawing make one body, mast or line, and which are left out."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

import networkx as nx
import numpy as np
from ezdxf.document import Drawing
from ezdxf.lldxf.const import DXFError

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault, InputError, listed, shown
from fuzzyrisk.io.dxf.entities import Placed, placed_entities
from fuzzyrisk.io.dxf.names import caseless
from fuzzyrisk.io.dxf.visibility import Visibility
from fuzzyrisk.studies.substation.cad import metadata
from fuzzyrisk.studies.substation.cad.fitting import TOLERANCE_M, is_level, outer_loops
from fuzzyrisk.studies.substation.cad.layer_map import ATTRIBUTE_KEYS, EQUIPMENT, LayerRule
from fuzzyrisk.studies.substation.cad.masts import count_marks, separate_masts, unlike_marks

NO_MAST = "it is too wide or too slanted to be one mast"
_CALLOUT = "it surrounds text, so it may be a callout and no mast"
_UNLIKE = "the separate marks of its block differ, so it may be no mast"
_ANNOTATIONS = ("TEXT", "MTEXT", "DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLEADER", "WIPEOUT")
_UNREADABLE = {
    "3DSOLID": "solids cannot be read; convert it to a mesh",
    "INSERT": "its block is empty, missing or external; bind it",
}


@dataclass(frozen=True)
class Skipped:
    """An entity that was left out, and why. `may_be_equipment` marks one whose absence could hide exposure."""

    handle: str
    kind: str
    layer: str
    reason: str
    may_be_equipment: bool = False

    @classmethod
    def of(cls, placed: Placed, reason: str, may_be_equipment: bool = False) -> "Skipped":
        """The record for an entity of the drawing."""
        return cls(placed.handle, placed.kind, placed.layer, reason, may_be_equipment)


@dataclass(frozen=True, eq=False)
class DrawnItem:
    """One body, mast or line, made of one entity or of several.

    `first` is the entity that gives it its layer, attributes and handle. `parts` has the points of each entity,
    in metres.
    """

    first: Placed
    rule: LayerRule
    parts: tuple[Floats, ...]

    @cached_property
    def points(self) -> Floats:
        """The points of all its parts, as rows of x, y and z."""
        return np.vstack(self.parts)

    @classmethod
    def of(cls, members: Sequence["DrawnItem"]) -> "DrawnItem":
        """Several items joined into one."""
        return cls(members[0].first, members[0].rule, tuple(part for each in members for part in each.parts))


@dataclass
class Grouping:
    """`hidden` is equipment that CAD does not show, and that is among `items` all the same.

    `skipped_masts` has the points of each rod that is left out, in metres.
    """

    items: list[DrawnItem] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    hidden: list[Skipped] = field(default_factory=list)
    ignored: int = 0
    skipped_masts: list[Floats] = field(default_factory=list)


def group_entities(drawing: Drawing, rules: Sequence[LayerRule], unit_m: float, file: str) -> Grouping:
    """Every entity of model space is in an item, is skipped with a reason, or is counted as ignored."""
    grouper = _Grouper(rules, unit_m, Visibility(drawing))
    found = grouper.found
    groups: dict[tuple[object, LayerRule], list[DrawnItem]] = defaultdict(list)
    for placed in placed_entities(drawing, file):
        grouper.labels.add(placed)
        for part in grouper.parts_of(placed):
            groups[grouper.owner_of(part), part.rule].append(part)
    if faults := [Fault(problem, file=file) for problem in _tag_problems(groups.values())]:
        raise InputError(*faults)
    found.skipped_masts += (np.vstack(parts) for parts in grouper.hidden_masts.values())
    for (in_block, rule), parts in groups.items():
        if rule.role not in ("box", "rod"):
            found.items += parts
            continue
        for whole in [parts] if in_block else _joined(parts):
            found.items += grouper.masts_in(whole) if rule.role == "rod" else [DrawnItem.of(whole)]
    for placed in placed_entities(drawing, file, on_paper=True):
        on_sheet = grouper.rule_of(placed)
        if on_sheet and on_sheet.role != "ignore" and placed.kind not in _ANNOTATIONS:
            grouper.skip(placed, "it is in paper space", on_sheet.role in EQUIPMENT)
    return found


def _tag_problems(groups: Iterable[Sequence[DrawnItem]]) -> Iterator[str]:
    """An attribute that no block of a layer has is misnamed, and the layer's value would hide that."""
    tags: dict[tuple[LayerRule, str], set[str]] = defaultdict(set)
    for part in (part for parts in groups for part in parts if part.first.inserts):
        tags[part.rule, part.first.layer] |= part.first.inserts[-1].tags
    for (rule, layer), found in tags.items():
        for key in ATTRIBUTE_KEYS:
            if (tag := getattr(rule, key)) and caseless(tag) not in map(caseless, found):
                yield (
                    f"no block on layer {layer} has the attribute {shown(tag)}; correct or remove {key} "
                    f"in the layer map. Tags found: {listed(sorted(found)) or 'none'}"
                )


class _Labels:
    """Where the drawing's texts stand in plan, on any layer, and how high their letters are."""

    def __init__(self, unit_m: float) -> None:
        self._unit_m = unit_m
        self._texts: list[tuple[float, float, float]] = []
        self._tags: list[str] = []
        self._seen: set[Placed] = set()

    def add(self, placed: Placed) -> None:
        if placed.kind in ("TEXT", "MTEXT"):
            self._add(placed.entity, placed, "")
        for insert in (*placed.inserts, placed):
            if insert.kind == "INSERT" and insert not in self._seen:
                self._seen.add(insert)
                for attribute in insert.entity.attribs:
                    if not attribute.is_invisible:
                        self._add(attribute, insert, caseless(attribute.dxf.tag))

    def _add(self, text: Any, placed: Placed, tag: str) -> None:
        if text.dxftype() == "MTEXT":
            at, height = text.dxf.insert, text.dxf.char_height
        else:
            at, height = text.ocs().to_wcs(text.get_placement()[1] or (0, 0)), text.dxf.height
        x, y, _ = placed.to_world.transform(at) * self._unit_m
        self._texts.append((x, y, height * placed.to_world.uy.magnitude * self._unit_m))
        self._tags.append(tag)

    @cached_property
    def _table(self) -> Floats:
        return np.array(self._texts, float).reshape(-1, 3)

    def lie_in(self, part: DrawnItem, is_alone: bool) -> bool:
        """Whether a closed outline surrounds text. A lone symbol may carry its name, or a label too large for it."""
        rule, plan = part.rule, part.points[:, :2]
        if len(plan) < 4 or not np.allclose(plan[0], plan[-1], rtol=0, atol=TOLERANCE_M):
            return False
        read = (rule.height_attribute, rule.base_attribute, rule.name_attribute if is_alone else None)
        own_tags, width = {caseless(tag) for tag in read if tag}, np.ptp(plan, axis=0).max()
        at, heights = self._table[:, :2], self._table[:, 2]
        inside = ((plan.min(axis=0) < at) & (at < plan.max(axis=0))).all(axis=1)
        return any(
            self._tags[index] not in own_tags and not (is_alone and heights[index] > width)
            for index in np.flatnonzero(inside).tolist()
        )


class _Grouper:
    def __init__(self, rules: Sequence[LayerRule], unit_m: float, visibility: Visibility) -> None:
        @cache
        def rule_for(layer: str, *blocks: str) -> LayerRule | None:
            return next((rule for rule in rules if rule.matches(layer, blocks)), None)

        self._rule_for, self._unit_m, self._visibility = rule_for, unit_m, visibility
        self.found, self.labels = Grouping(), _Labels(unit_m)
        self.hidden_masts: dict[Placed, list[Floats]] = defaultdict(list)

    def rule_of(self, placed: Placed) -> LayerRule | None:
        return self._rule_for(placed.layer, *placed.blocks)

    def skip(self, placed: Placed, reason: str, may_be_equipment: bool = False) -> None:
        self.found.skipped.append(Skipped.of(placed, reason, may_be_equipment))

    def parts_of(self, placed: Placed) -> list[DrawnItem]:
        """Nothing, if the entity is left out."""
        rule = self.rule_of(placed)
        if rule is None or rule.role == "ignore":
            self._leave_out(placed, rule)
            return []
        if placed.kind in _ANNOTATIONS:
            self.skip(placed, "it is an annotation")
            return []
        is_equipment, outlines = rule.role in EQUIPMENT, self._outlines(placed, rule)
        if not outlines:
            reason = _UNREADABLE.get(placed.kind, "it has no shape that can be read")
            self.skip(placed, reason, is_equipment or placed.is_external)
            return []
        if hidden := self._visibility.hidden(placed, np.vstack(outlines)):
            # The safe side differs: a terminal in doubt must not protect, and equipment in doubt must be judged.
            if not (is_equipment and hidden.may_stand):
                self.skip(placed, hidden.reason, is_equipment)
                if rule.role == "rod":
                    part = DrawnItem(placed, rule, (np.vstack(outlines) * self._unit_m,))
                    self.hidden_masts[self.owner_of(part) or placed].append(part.points)
                return []
            self.found.hidden.append(Skipped.of(placed, hidden.reason, True))
        loops = outer_loops([points * self._unit_m for points in outlines])
        return [DrawnItem(placed, rule, (points,)) for points in loops]

    def owner_of(self, part: DrawnItem) -> Placed | None:
        """A block that is itself mapped is one item. Small boxes fit better; a mast's parts are no masts."""
        owners = [each for each in part.first.inserts if self.rule_of(each) is part.rule]
        if not owners or part.rule.role not in ("box", "rod"):
            return None
        return owners[-1 if part.rule.role == "box" else 0]

    def masts_in(self, parts: Sequence[DrawnItem]) -> Iterator[DrawnItem]:
        if all(is_level(part.points) for part in parts):
            parts = self._certain_symbols(parts)
        masts, others = separate_masts([part.points for part in parts]) if parts else ([], [])
        if not masts:  # beside masts, the others are beams, which hold a wire as well
            self.found.skipped_masts += (parts[index].points for index in others)
        for index in others:
            self.skip(parts[index].first, NO_MAST)
        return (DrawnItem.of([parts[index] for index in mast]) for mast in masts)

    def _certain_symbols(self, parts: Sequence[DrawnItem]) -> Sequence[DrawnItem]:
        """Without the flat parts that may be callouts or other marks, since a rod there would shield."""
        is_alone = count_marks([part.points for part in parts]) == 1
        doubtful = {part: _CALLOUT for part in parts if self.labels.lie_in(part, is_alone)}
        left = [part for part in parts if part not in doubtful]
        if len(left) > 1 and (owner := self.owner_of(left[0])):
            insert = owner.entity.ocs().to_wcs(owner.entity.dxf.insert)
            origin = np.array(owner.to_world.transform(insert).xyz) * self._unit_m
            doubtful |= {left[i]: _UNLIKE for i in unlike_marks([part.points for part in left], origin)}
        for part, reason in doubtful.items():
            self.skip(part.first, reason)
            self.found.skipped_masts.append(part.points)
        return [part for part in parts if part not in doubtful]

    def _leave_out(self, placed: Placed, rule: LayerRule | None) -> None:
        # A rule that names the block was written with its parts in mind.
        is_meant = placed.kind in _ANNOTATIONS or bool(rule and rule.block)
        around = [self.rule_of(each) for each in placed.inserts]
        if not is_meant and any(outer and outer.role in EQUIPMENT for outer in around):
            state = "ignored" if rule else "not in the layer map"
            reason = (
                f"its block is equipment, but its own layer is {state}; add a rule with `layer` and `block`"
            )
            self.skip(placed, reason, True)
        elif rule:
            self.found.ignored += 1
        elif placed.is_external:
            self.skip(placed, _UNREADABLE["INSERT"], True)  # it has layers of its own
        else:
            self.skip(placed, "its layer is not in the layer map")

    def _outlines(self, placed: Placed, rule: LayerRule) -> list[Floats]:
        try:
            outlines = placed.outlines(TOLERANCE_M / 2 / self._unit_m, rule.role == "box")
        except (DXFError, ValueError, ArithmeticError, IndexError, TypeError):
            return []
        return outlines if all(np.isfinite(points).all() for points in outlines) else []


def _joined(parts: Sequence[DrawnItem]) -> list[list[DrawnItem]]:
    """Loose lines and faces that share corners are one body. A mesh, a closed outline or our own is one already."""
    graph: nx.Graph[int] = nx.Graph()
    graph.add_nodes_from(range(len(parts)))
    first_at: dict[tuple[float, ...], int] = {}
    for index, part in enumerate(parts):
        closed = np.allclose(part.points[0], part.points[-1], rtol=0, atol=1e-6)
        is_whole = part.first.is_mesh or "name" in metadata.marks_of(part.first.entity)
        if not is_whole and (part.first.kind == "3DFACE" or not closed):
            for corner in part.points.round(3).tolist():
                graph.add_edge(first_at.setdefault(tuple(corner), index), index)
    return [
        [parts[index] for index in sorted(body)] for body in sorted(nx.connected_components(graph), key=min)
    ]
