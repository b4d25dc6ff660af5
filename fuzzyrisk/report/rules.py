"""An inference, and the check of a rule base, as pages and as JSON."""

import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.fuzzy.checks import Finding
from fuzzyrisk.fuzzy.engine import Inference, case_text
from fuzzyrisk.fuzzy.rule_base import RuleBase
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, Table, Verdict

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from fuzzyrisk.io.rules_table import Answers

_MAX_LINES_NAMED = 10


def inference_data(base: RuleBase, case: Inference) -> dict[str, Any]:
    """The JSON keys of `infer` for one case."""
    return {
        "outputs": case.outputs,
        "fired": [{"number": r.number, "text": r.text, "strength": r.strength} for r in case.fired],
        "inputs": case.inputs,
        "ranges": case.ranges,
        "defaulted": case.defaulted,
        "clamped": case.clamped,
        "assumed": assumed_settings(base, case.fractional),
    }


def inference_page(base: RuleBase, case: Inference, draw: Callable[[], "Figure"]) -> Page:
    """The outputs of one case, and the rules that fired, strongest first. `draw` makes the picture for a report."""
    answer = ", ".join(f"{name} = {figures(value, 4)}" for name, value in case.outputs.items())
    verdict = say("{answer} for {inputs}", answer=answer, inputs=case_text(case.inputs))
    if shows_coverage(base):
        verdict = say("{text} ({aside})", text=verdict, aside=coverage_text(case.inputs["C"]))
    blocks: list[Block] = [Verdict(verdict)]
    for name in case.defaulted:
        blocks.append(Paragraph(say("No rule gives {name}, so its default is used.", name=name), "warning"))
    for name, end in case.clamped.items():
        text = say("{name} is outside its range and is taken as {end}.", name=name, end=plain(end))
        blocks.append(Paragraph(text, "warning"))
    blocks += [Paragraph(note, "neutral") for note in method_notes(base, case.fractional)]
    if case.fired:
        strongest = sorted(case.fired, key=lambda rule: -rule.strength)
        rows = [(str(rule.number), figures(rule.strength), rule.text) for rule in strongest]
        blocks.append(Table(say("Rules that fired"), (say("Rule"), say("Strength"), say("Says")), rows))
    return Page(base.name, [*blocks, Picture(draw)], base.origin.sha256)


def shows_coverage(base: RuleBase) -> bool:
    """Whether C is a site's unprotected share, which is easily taken for its opposite."""
    return "R_D" in base.outputs and "C" in base.inputs and base.inputs["C"].range == (0, 1)


def coverage_text(c: float) -> str:
    """The coverage for the unprotected share `c`. It is rounded down, so that only full coverage reads 100 %."""
    tenths = min(math.floor(1000 * (1 - c) + 1e-9), 999 if c > 0 else 1000)
    return say("coverage {share} %", share=plain(tenths / 10))


def answers_data(base: RuleBase, answers: "Answers") -> dict[str, Any]:
    """The JSON keys of `infer --table`. Each input and output has one value for each of `lines`."""
    return {
        "outputs": answers.outputs,
        "inputs": answers.inputs,
        "lines": [row.line for row in answers.table.rows],
        "defaulted": answers.defaulted,
        "clamped": answers.clamped,
        "assumed": assumed_settings(base, base.fractional(answers.inputs)),
    }


def answers_notes(base: RuleBase, answers: "Answers") -> list[str]:
    """What to tell of a table of cases: where a default or the end of a range was used, and what was assumed."""
    notes: list[str] = [
        say("No rule gives {name} on lines {lines}, so its default is used.", name=name, lines=_some(lines))
        for name, lines in answers.defaulted.items()
    ]
    notes += [
        say("{name} is taken as an end of its range on lines {lines}.", name=name, lines=_some(lines))
        for name, lines in answers.clamped.items()
    ]
    return [*notes, *method_notes(base, base.fractional(answers.inputs))]


def assumed_settings(base: RuleBase, fractional: Sequence[str]) -> dict[str, object]:
    """The settings that the rule base leaves out, and 0 and 1 for the unknown ends of each `fractional` output."""
    ends = {end: float(at) for name in fractional for at, end in enumerate(base.outputs[name].bounds)}
    return {**ends, **base.assumed()}


def method_notes(base: RuleBase, fractional: Sequence[str]) -> list[str]:
    """Sentences on the outputs that are only a fraction of their range, and on the settings that were assumed."""
    notes: list[str] = []
    for name in fractional:
        low, high = base.outputs[name].bounds
        template = "{name} is a fraction of its range; give {low}=... and {high}=... for its value."
        notes.append(say(template, name=name, low=low, high=high))
    if assumed := base.assumed():
        notes.append(say("Assumed: {values}.", values=", ".join(f"{k} {v}" for k, v in assumed.items())))
    return notes


def check_data(base: RuleBase, findings: Sequence[Finding]) -> Mapping[str, Any]:
    """The JSON keys of `rules check`. A rule base is `sound` if no finding is a fault."""
    described = [
        {
            "kind": finding.kind,
            "fault": finding.fault,
            "message": finding.message,
            "line": _line(base, finding),
            "rules": finding.rules,
            "example": finding.example or None,
        }
        for finding in findings
    ]
    return {"sound": not any(f.fault for f in findings), "findings": described, "assumed": base.assumed()}


def check_page(base: RuleBase, findings: Sequence[Finding]) -> Page:
    """The findings of `rules check`, faults first, each with its line and the rules that it concerns."""
    faults = sum(finding.fault for finding in findings)
    verdict = Verdict(say("No faults found"), "good")
    if faults:
        verdict = Verdict(
            say("1 fault found") if faults == 1 else say("{count} faults found", count=faults), "bad"
        )
    blocks: list[Block] = [verdict]
    for finding in sorted(findings, key=lambda finding: not finding.fault):
        line = _line(base, finding)
        text = say("Line {line}: {message}", line=line, message=finding.message) if line else finding.message
        rules = [f"{number}: {base.rules[number - 1]}" for number in finding.rules]
        blocks.append(Paragraph(text, "bad" if finding.fault else "warning", rules))
    size = say(
        "Rules: {rules}. Inputs: {inputs}. Outputs: {outputs}.",
        rules=len(base.rules),
        inputs=", ".join(base.inputs),
        outputs=", ".join(base.outputs),
    )
    blocks += [Paragraph(note, "neutral") for note in (size, *method_notes(base, ()))]
    return Page(base.name, blocks, base.origin.sha256)


def conversion_notes(base: RuleBase, target: Path) -> list[Paragraph]:
    """What `rules convert` says: the file that it wrote, and the range that each output has in it."""
    notes = [Paragraph(say("Wrote {file}.", file=str(target)), "good")]
    for name, output in base.outputs.items():
        low, high = (end if isinstance(end, str) else figures(end) for end in output.range)
        text = say("{name} runs from {low} to {high}.", name=name, low=low, high=high)
        if output.bounds and target.suffix.lower() == ".fis":
            text = say(
                "{name} runs from 0 to 1, as a fraction of its range; --site binds it to a site.", name=name
            )
        notes.append(Paragraph(text, "neutral"))
    return notes


def _line(base: RuleBase, finding: Finding) -> int | None:
    return base.origin.locate(Fault("", finding.path)).line if finding.path else None


def _some(lines: Sequence[int]) -> str:
    return ", ".join(map(str, lines[:_MAX_LINES_NAMED])) + (", ..." if len(lines) > _MAX_LINES_NAMED else "")
