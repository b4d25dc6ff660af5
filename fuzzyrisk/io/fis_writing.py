"""A rule base as a MATLAB .fis file, with every digit kept."""

from collections.abc import Iterable, Iterator, Mapping

from fuzzyrisk.core.errors import Fault, InputError, warn
from fuzzyrisk.fuzzy.rule import Clause, Compound, Rule, clauses
from fuzzyrisk.fuzzy.rule_base import RuleBase
from fuzzyrisk.fuzzy.variable import Variable
from fuzzyrisk.io.fis import (
    BY_MAGNITUDE,
    FIS_DEFUZZIFIERS,
    FIS_METHODS,
    FIS_SHAPES,
    SETTING_MARK,
    SETTINGS,
    goes_by_magnitude,
)

_FUNCTIONS = {kind: (function, order) for function, (kind, order) in FIS_SHAPES.items()}


def fis_text(base: RuleBase) -> str:
    """The file, or an InputError that names everything which MATLAB cannot express."""
    rules = base.parsed()
    if faults := list(_unsupported(base, rules)):
        raise InputError(*map(base.origin.locate, faults))
    lines = [*_settings(base), *_system(base)]
    groups: dict[str, Mapping[str, Variable]] = {"Input": base.inputs, "Output": base.outputs}
    for kind, variables in groups.items():
        for number, (name, variable) in enumerate(variables.items(), 1):
            lines += ["", f"[{kind}{number}]", *_variable(name, variable)]
    lines += ["", "[Rules]", *(_rule(base, rule) for rule in rules)]
    return "\n".join(lines) + "\n"


def _settings(base: RuleBase) -> Iterator[str]:
    for name, variable in base.variables().items():
        changed = variable.model_dump(include=set(SETTINGS), exclude_defaults=True)
        for key, value in changed.items():
            message = f"MATLAB ignores the {key} of {name}; it is kept in a comment that fuzzyrisk reads back"
            warn(Fault(message))
            yield f"{SETTING_MARK} {_quoted(name)} {key} {str(value).lower()}"


def _system(base: RuleBase) -> Iterator[str]:
    yield from ("[System]", f"Name={_quoted(' '.join(base.name.split()))}", "Type='mamdani'", "Version=2.0")
    yield f"NumInputs={len(base.inputs)}"
    yield f"NumOutputs={len(base.outputs)}"
    yield f"NumRules={len(base.rules)}"
    methods = base.methods.model_dump(by_alias=True)
    for key, (ours, words) in FIS_METHODS.items():
        yield f"{key}={_word_for(methods[ours], words)}"
    yield f"DefuzzMethod={_word_for(next(iter(base.outputs.values())).defuzzifier, FIS_DEFUZZIFIERS)}"


def _variable(name: str, variable: Variable) -> Iterator[str]:
    yield from (
        f"Name={_quoted(name)}",
        f"Range=[{_numbers(variable.span)}]",
        f"NumMFs={len(variable.terms)}",
    )
    for number, (term_name, term) in enumerate(variable.terms.items(), 1):
        function, order = _FUNCTIONS[term.kind]
        values = (value for _, value in sorted(zip(order, term.parameters, strict=True)))
        yield f"MF{number}={_quoted(term_name)}:'{function}',[{_numbers(values)}]"


def _rule(base: RuleBase, rule: Rule) -> str:
    connective = 2 if isinstance(rule.condition, Compound) and rule.condition.operator == "or" else 1
    conditions = _indices(clauses(rule.condition), base.inputs)
    return (
        f"{conditions}, {_indices(rule.conclusions, base.outputs)} ({_numbers([rule.weight])}) : {connective}"
    )


def _indices(used: Iterable[Clause], variables: Mapping[str, Variable]) -> str:
    indices = dict.fromkeys(variables, 0)
    for clause in used:
        index = list(variables[clause.variable].terms).index(clause.term) + 1
        indices[clause.variable] = index * (-1) ** len(clause.hedges)
    return " ".join(map(str, indices.values()))


def _unsupported(base: RuleBase, rules: Iterable[Rule]) -> Iterator[Fault]:
    if len({output.defuzzifier for output in base.outputs.values()}) > 1:
        yield Fault("a .fis file has one defuzzifier for all its outputs", ("outputs",))
    for name, output in base.outputs.items():
        if goes_by_magnitude(output.defuzzifier, output.span[0]):
            yield Fault(BY_MAGNITUDE, ("outputs", name, "defuzzifier"))
    for name, variable in base.variables().items():
        for term_name, term in variable.terms.items():
            if term.kind not in _FUNCTIONS:
                yield Fault(f"MATLAB has no {term.kind} shape", (*base.path(name), "terms", term_name))
    for index, rule in enumerate(rules):
        yield from (Fault(f"a .fis rule cannot have {what}", ("rules", index)) for what in _beyond_fis(rule))


def _beyond_fis(rule: Rule) -> Iterator[str]:
    condition, used = rule.condition, [*clauses(rule.condition), *rule.conclusions]
    if isinstance(condition, Compound):
        if condition.operator == "not":
            yield "'not' before a bracket; put it before each term"
        elif not all(isinstance(part, Clause) for part in condition.parts):
            yield "brackets, or both 'and' and 'or'; split it into several rules"
    for hedge in sorted({hedge for clause in used for hedge in clause.hedges} - {"not"}):
        yield f"the hedge '{hedge}'; give it a term of its own"
    if len({clause.variable for clause in used}) < len(used):
        yield "the same variable twice; split it into several rules"


def _word_for(ours: str, words: Mapping[str, str]) -> str:
    return _quoted(next(word for word, meaning in words.items() if meaning == ours))


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _numbers(values: Iterable[float]) -> str:
    return " ".join(repr(value).removesuffix(".0") for value in values)
