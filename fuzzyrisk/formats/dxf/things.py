"""Which entities make one thing, and which are left out."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import networkx as nx
import numpy as np
from ezdxf.document import Drawing
from ezdxf.lldxf.const import DXFError

from fuzzyrisk.formats.dxf import own
from fuzzyrisk.formats.dxf.entities import Placed, placed_entities
from fuzzyrisk.formats.dxf.fitting import TOLERANCE_M, outer_loops
from fuzzyrisk.formats.dxf.layer_map import EQUIPMENT, LayerRule
from fuzzyrisk.formats.dxf.masts import separate_masts
from fuzzyrisk.formats.dxf.visibility import Visibility
from fuzzyrisk.shielding.shapes import Floats

NO_MAST = "it is too wide or too slanted to be one mast"
_ANNOTATIONS = ("TEXT", "MTEXT", "DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLEADER", "WIPEOUT")
_UNREADABLE = {
    "3DSOLID": "solids cannot be read; convert it to a mesh",
    "INSERT": "its block is empty, missing or external; bind it",
}


@dataclass(frozen=True)
class Skipped:
    """`may_be_equipment` marks those whose absence could make a site look protected."""

    handle: str
    kind: str
    layer: str
    reason: str
    may_be_equipment: bool = False

    @classmethod
    def of(cls, placed: Placed, reason: str, may_be_equipment: bool = False) -> "Skipped":
        return cls(placed.handle, placed.kind, placed.layer, reason, may_be_equipment)


@dataclass(frozen=True, eq=False)
class Thing:
    """`first` speaks for all its entities. `parts` are the points of each, in metres."""

    first: Placed
    rule: LayerRule
    parts: tuple[Floats, ...]

    @cached_property
    def points(self) -> Floats:
        return np.vstack(self.parts)

    @classmethod
    def of(cls, members: Sequence["Thing"]) -> "Thing":
        """One thing from several."""
        return cls(members[0].first, members[0].rule, tuple(part for each in members for part in each.parts))


@dataclass
class Sorted:
    """`hidden` is equipment that CAD does not show, and that is among `things` all the same."""

    things: list[Thing] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    hidden: list[Skipped] = field(default_factory=list)
    ignored: int = 0


def sort_entities(drawing: Drawing, rules: Sequence[LayerRule], unit_m: float, file: str) -> Sorted:
    """Every entity of model space is in a thing, is skipped with a reason, or is counted as ignored."""
    sorter = _Sorter(rules, unit_m, Visibility(drawing))
    found = sorter.found
    groups: dict[tuple[object, LayerRule], list[Thing]] = defaultdict(list)
    for placed in placed_entities(drawing, file):
        for part in sorter.parts_of(placed):
            groups[sorter.owner_of(part), part.rule].append(part)
    for (in_block, rule), parts in groups.items():
        if rule.role not in ("box", "rod"):
            found.things += parts
            continue
        for whole in [parts] if in_block else _joined(parts):
            found.things += sorter.masts_in(whole) if rule.role == "rod" else [Thing.of(whole)]
    for placed in placed_entities(drawing, file, on_paper=True):
        on_sheet = sorter.rule_of(placed)
        if on_sheet and on_sheet.role != "ignore" and placed.kind not in _ANNOTATIONS:
            sorter.skip(placed, "it is in paper space", on_sheet.role in EQUIPMENT)
    return found


class _Sorter:
    def __init__(self, rules: Sequence[LayerRule], unit_m: float, visibility: Visibility) -> None:
        @cache
        def rule_for(layer: str, *blocks: str) -> LayerRule | None:
            return next((rule for rule in rules if rule.matches(layer, blocks)), None)

        self._rule_for, self._unit_m, self._visibility = rule_for, unit_m, visibility
        self.found = Sorted()

    def rule_of(self, placed: Placed) -> LayerRule | None:
        return self._rule_for(placed.layer, *placed.blocks)

    def skip(self, placed: Placed, reason: str, may_be_equipment: bool = False) -> None:
        self.found.skipped.append(Skipped.of(placed, reason, may_be_equipment))

    def parts_of(self, placed: Placed) -> list[Thing]:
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
                return []
            self.found.hidden.append(Skipped.of(placed, hidden.reason, True))
        loops = outer_loops([points * self._unit_m for points in outlines])
        return [Thing(placed, rule, (points,)) for points in loops]

    def owner_of(self, part: Thing) -> Placed | None:
        """A block that is itself mapped is one thing. Small boxes fit better; a mast's parts are no masts."""
        owners = [each for each in part.first.inserts if self.rule_of(each) is part.rule]
        if not owners or part.rule.role not in ("box", "rod"):
            return None
        return owners[-1 if part.rule.role == "box" else 0]

    def masts_in(self, parts: Sequence[Thing]) -> Iterator[Thing]:
        masts, others = separate_masts([part.points for part in parts])
        for index in others:
            self.skip(parts[index].first, NO_MAST)
        return (Thing.of([parts[index] for index in mast]) for mast in masts)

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


def _joined(parts: Sequence[Thing]) -> list[list[Thing]]:
    """Loose lines and faces that share corners are one body. A mesh, a closed outline or our own is one already."""
    graph: nx.Graph[int] = nx.Graph()
    graph.add_nodes_from(range(len(parts)))
    first_at: dict[tuple[float, ...], int] = {}
    for index, part in enumerate(parts):
        closed = np.allclose(part.points[0], part.points[-1], rtol=0, atol=1e-6)
        is_whole = part.first.is_mesh or "name" in own.marks_of(part.first.entity)
        if not is_whole and (part.first.kind == "3DFACE" or not closed):
            for corner in part.points.round(3).tolist():
                graph.add_edge(first_at.setdefault(tuple(corner), index), index)
    return [
        [parts[index] for index in sorted(body)] for body in sorted(nx.connected_components(graph), key=min)
    ]
