"""The second engine: a rule base run by scikit-fuzzy's control system, to check the answers of our own.

Import this module only when it is needed, because `skfuzzy.control` loads scipy and matplotlib.
"""

import operator
import warnings
from collections.abc import Iterable, Iterator, Mapping
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from skfuzzy import control
from skfuzzy.defuzzify import EmptyMembershipError

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.fuzzy.definition import Definition
from fuzzyrisk.fuzzy.evaluation import Evaluator, case_text
from fuzzyrisk.fuzzy.operators import NORMS, hedged
from fuzzyrisk.fuzzy.rule import Clause, Condition, clauses
from fuzzyrisk.fuzzy.terms import Array, between

_DEFUZZIFIERS = {"smallest_of_maximum": "som", "mean_of_maximum": "mom", "largest_of_maximum": "lom"}
_POINTS = 1001
_LEAST_WIDTH = 1e-10  # scikit-fuzzy raises any area to 2e-16 before it divides


def simulate(base: Definition, values: Mapping[str, ArrayLike]) -> dict[str, Array]:
    """Each output as scikit-fuzzy infers it. Our own engine only checks the cases beforehand."""
    ours = Evaluator(base)
    arrays, shape = ours.checked(values)
    cases = {name: np.broadcast_to(array, shape).astype(float).ravel() for name, array in arrays.items()}
    for name, answers in ours.survey(cases).items():
        if (silent := np.isnan(answers)).any():
            case = case_text({key: cases[key][silent][0] for key in base.inputs})
            message = f"no rule fires for {case}, and scikit-fuzzy has no `default` to answer with"
            raise InputError(base.origin.locate(Fault(message, ("outputs", name))))
    # It loops over the cases in Python, so repeated cases are simulated once.
    rows, places = np.unique(
        np.column_stack([cases[key] for key in base.inputs]), axis=0, return_inverse=True
    )
    simulated = _simulated(base, rows)
    outputs = {}
    for name, output in base.outputs.items():
        answers = simulated[name][places.ravel()]
        outputs[name] = (between(*ours.ends(name, cases), answers) if output.bounds else answers).reshape(
            shape
        )
    return outputs


def _simulated(base: Definition, rows: Array) -> Mapping[str, Array]:
    # With its cache on, a simulation can return the answer of an earlier case.
    simulation = control.ControlSystemSimulation(control_system(base), cache=False)
    if not rows.size:
        return {name: np.empty(0) for name in base.outputs}
    simulation.inputs(dict(zip(base.inputs, rows.T, strict=True)))
    try:
        # It calls numpy in a deprecated way, which our caller can do nothing about.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            simulation.compute()
    except EmptyMembershipError:
        message = "scikit-fuzzy finds no rule that fires for one of the cases, although fuzzyrisk finds one"
        raise InputError(base.origin.locate(Fault(message))) from None
    return dict(simulation.output)


def control_system(base: Definition) -> Any:
    """A `ControlSystem` with the same terms and rules. Methods that scikit-fuzzy lacks are refused by name."""
    if faults := list(_unsupported(base)):
        raise InputError(*map(base.origin.locate, faults))
    rules, variables = base.parsed(), _variables(base)
    used = [clause for rule in rules for clause in rule.all_clauses]
    # An output gets only the terms that rules use: with any other, scikit-fuzzy fails on arrays.
    plain = [Clause(name, term) for name, variable in base.inputs.items() for term in variable.terms]
    terms = _terms(base, variables, [*plain, *used])
    system = control.ControlSystem()
    # Adding rules one at a time copies the whole graph for each rule that is already in it.
    for variable in variables.values():
        system.graph.update(variable.graph)
    norms = {"and_func": NORMS[base.methods.conjunction], "or_func": NORMS[base.methods.disjunction]}
    for number, rule in enumerate(rules, 1):
        conclusions = [terms[clause] % rule.weight for clause in rule.conclusions]
        theirs = control.Rule(_condition(rule.condition, terms), conclusions, f"rule {number}", **norms)
        system.graph.add_edges_from((terms[clause], theirs) for clause in clauses(rule.condition))
        system.graph.add_edges_from((theirs, terms[clause]) for clause in rule.conclusions)
    return system


def _variables(base: Definition) -> dict[str, Any]:
    variables = {name: control.Antecedent(v.outline(_POINTS), name) for name, v in base.inputs.items()}
    for name, output in base.outputs.items():
        universe = output.outline(_POINTS) if output.resolution == "exact" else output.grid(output.resolution)
        method = _DEFUZZIFIERS.get(output.defuzzifier, output.defuzzifier)
        variables[name] = control.Consequent(universe, name, method)
    return variables


def _terms(base: Definition, variables: Mapping[str, Any], used: Iterable[Clause]) -> dict[Clause, Any]:
    """scikit-fuzzy has no hedges, so a hedged term becomes a term of its own."""
    terms, ours = {}, base.variables()
    for clause in dict.fromkeys(used):
        theirs = variables[clause.variable]
        label = " ".join((*clause.hedges, f'"{clause.term}"')) if clause.hedges else clause.term
        degrees = ours[clause.variable].terms[clause.term].skfuzzy_membership(np.asarray(theirs.universe))
        theirs[label] = hedged(np.maximum(degrees, 0), clause.hedges)
        terms[clause] = theirs[label]
    return terms


def _condition(condition: Condition, terms: Mapping[Clause, Any]) -> Any:
    if isinstance(condition, Clause):
        return terms[condition]
    parts = [_condition(part, terms) for part in condition.parts]
    if condition.operator == "not":
        return ~parts[0]
    return reduce(operator.and_ if condition.operator == "and" else operator.or_, parts)


def _unsupported(base: Definition) -> Iterator[Fault]:
    for key, only in (("implication", "min"), ("aggregation", "max")):
        if (method := getattr(base.methods, key)) != only:
            yield Fault(f"scikit-fuzzy has no {method} {key}, only {only}", ("methods", key))
    for name, output in base.outputs.items():
        if output.span[1] - output.span[0] < _LEAST_WIDTH:
            message = (
                f"scikit-fuzzy gives wrong answers on a range narrower than {_LEAST_WIDTH:g}; rescale it"
            )
            yield Fault(message, ("outputs", name, "range"))
