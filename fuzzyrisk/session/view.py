"""What a what-if session answers: before and after, states side by side, and the layout."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from fuzzyrisk.core.language import plain, say
from fuzzyrisk.report.page import Block, Paragraph, Table
from fuzzyrisk.report.words import listed, metres, money, percent, risk_text, value_words
from fuzzyrisk.session.cost import Cost
from fuzzyrisk.session.layout import LISTS
from fuzzyrisk.session.state import Change, State
from fuzzyrisk.shielding.shapes import Piece, Terminal
from fuzzyrisk.studies.substation.view.clearance import clearance_reason
from fuzzyrisk.studies.substation.view.data import assumed_of
from fuzzyrisk.studies.substation.view.reasons import assumed_paragraph, verdict
from fuzzyrisk.studies.substation.view.words import position

MOST_DIFFERENCES = 12


def change_blocks(change: Change) -> list[Block]:
    """The answer to a change: what differs, the figures before and after, the verdict, and new assumptions."""
    before, after = change.before.assessment, change.after.assessment
    changed = differences(change.before, change.after) or [say("The site has not changed.")]
    blocks: list[Block] = [
        Paragraph(change.title, None, [*changed, *change.notes]),
        states_table([(say("Before"), change.before), (say("After"), change.after)]),
        verdict(after),
    ]
    if exposed := [cover.piece.name for cover in after.coverage.exposed]:
        blocks.append(Paragraph(say("Exposed: {names}.", names=listed(exposed, 4)), "bad"))
    if not after.clearance.ok:
        blocks.append(clearance_reason(after.clearance))
    blocks += [Paragraph(text, "warning") for text in (*after.cautions, *after.warnings)]
    known = assumed_of(before)
    newly = {key: value for key, value in assumed_of(after).items() if known.get(key) != value}
    return [*blocks, *assumed_paragraph(newly, after)]


def comparison_blocks(states: Sequence[tuple[str, State]]) -> list[Block]:
    """Named states side by side, followed by how each differs from the first."""
    (first_name, first), *others = states
    return [
        states_table(states),
        *(
            Paragraph(
                say("{name}, compared with {first}:", name=name, first=first_name),
                "neutral",
                differences(first, state) or [say("no difference")],
            )
            for name, state in others
        ),
    ]


def states_table(states: Sequence[tuple[str, State]]) -> Table:
    """The figures of named states, with a column for each state."""
    columns = [state_figures(state) for _, state in states]
    titles = dict.fromkeys(title for column in sorted(columns, key=len, reverse=True) for title in column)
    rows = [(title, *(column.get(title, "") for column in columns)) for title in titles]
    notes = dict.fromkeys(note for _, state in states for note in _cost_notes(state.cost))
    return Table("", ("", *(name for name, _ in states)), rows, " ".join(notes))


def state_figures(state: State) -> dict[str, str]:
    """The figures by which states are compared, under their titles."""
    assessment = state.assessment
    coverage, limit = assessment.coverage, assessment.limit
    figures: dict[str, str] = {say("Coverage"): percent(coverage.share.value)}
    if coverage.margin_m is not None:
        figures[say("Exposed pieces")] = str(len(coverage.exposed))
        figures[say("Least margin, m")] = metres(coverage.margin_m)
        figures[say("Clashes")] = str(len(assessment.clearance.clashes))
    figures[say("Fuzzy R_D")] = risk_text(assessment.r_d, limit)
    if assessment.cuts:
        low, high = (risk_text(end, limit) for end in (assessment.cuts[0].low, assessment.cuts[0].high))
        figures[say("Range of R_D")] = say("{low} to {high}", low=low, high=high)
    figures[say("Limit")] = plain(limit)
    figures[say("Verdict")] = _verdict_word(state)
    figures[say("Cost")] = _cost_text(state.cost)
    if assessment.economics:
        figures[say("Yearly cost")] = money(assessment.economics.yearly_cost.value)
        figures[say("Yearly saving")] = money(assessment.economics.saving.value)
    return figures


def differences(old: State, new: State) -> list[str]:
    """A line "name: old → new" for each key, piece of equipment or terminal in which two states differ."""
    was, now = _described(old), _described(new)
    lines: list[str] = []
    for key in {**was, **now}:
        name, before, after = key[1], was.get(key), now.get(key)
        if before != after and (key[0] != "candidate" or (before and after)):
            absent = say("not given") if key[0] == "key" else say("absent")
            lines.append(f"{name}: {before or absent} → {after or absent}")
    if len(lines) > MOST_DIFFERENCES:
        lines[MOST_DIFFERENCES:] = [say("and {count} more", count=len(lines) - MOST_DIFFERENCES)]
    return lines


def layout_blocks(state: State, everything: bool) -> list[Block]:
    """A table of the terminals, and with `everything` of the candidates and the equipment too."""
    site = state.site
    if not site.equipment:
        return [Paragraph(say("This site has no layout; `show site` prints what its file says."))]
    groups: list[tuple[str, Sequence[Terminal | Piece]]] = [
        (say("on"), site.terminals),
        (say("off"), state.off),
    ]
    if everything:
        groups += [(say("candidate"), site.candidates), (say("equipment"), site.equipment)]
    rows = [(item.name, word, _shape(item)) for word, items in groups for item in items]
    if not rows:
        return [
            Paragraph(say("No rod or wire is installed. `list all` shows the candidates and the equipment."))
        ]
    return [Table("", (say("Name"), say("State"), say("Position, {unit}", unit=site.units)), rows)]


def _verdict_word(state: State) -> str:
    words = {
        "good": say("protected"),
        "warning": say("not shown to be protected"),
        "bad": say("not protected"),
    }
    return words[verdict(state.assessment).tone]


def _cost_text(cost: Cost | None) -> str:
    if cost is None:
        return say("unknown")
    if cost.unpriced:
        return say("{cost} + {count} unpriced", cost=money(cost.total), count=cost.unpriced)
    return money(cost.total)


def _cost_notes(cost: Cost | None) -> Iterator[str]:
    if cost and cost.scale == "count":
        yield say("No prices are given, so each installed rod or wire costs 1.")
    if cost and cost.scale == "assumed":
        yield say("Cost is at assumed prices; set placement.prices to use your own.")


def _described(state: State) -> dict[tuple[str, str], str]:
    site = state.whole
    settings = {key: value for key, value in site.as_data().items() if key not in LISTS}
    described = {("key", key): value_words(value) for key, value in _flat(settings)}
    for piece in site.equipment:
        extras = piece.model_dump(exclude_unset=True, exclude={"name", "point", "box", "conductor"})
        described["piece", piece.name] = _shape(piece) + (f" {value_words(extras)}" if extras else "")
    described |= {("element", c.name): say("candidate") for c in site.candidates}
    for c in site.candidates:
        described["candidate", c.name] = say("{shape}, cost {cost}", shape=_shape(c), cost=money(c.cost))
    described |= {("element", terminal.name): _shape(terminal) for terminal in site.terminals}
    return described | {("element", terminal.name): say("off") for terminal in state.off}


def _flat(data: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in data.items():
        if isinstance(value, Mapping) and "likely" not in value:
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def _shape(item: Terminal | Piece) -> str:
    if isinstance(item, Terminal):
        text = say("{kind} {position}", kind=say("rod") if item.rod else say("wire"), position=position(item))
        return say("{wire}, on masts", wire=text) if item.on_masts else text
    shape = item.model_dump(by_alias=True, exclude_unset=True, include={"point", "box", "conductor"})
    return " ".join(f"{kind} {value_words(value)}" for kind, value in shape.items())
