import random

import networkx as nx
import numpy as np
import pytest
from scipy.linalg import expm

from fuzzyrisk.core.model import validate
from fuzzyrisk.studies.earthing.markov import solve_generator
from fuzzyrisk.studies.earthing.model import FAILURES_PER_YEAR, MAX_COMPONENTS, REPAIR_HOURS, EarthingSystem
from fuzzyrisk.studies.earthing.study import study
from fuzzyrisk.validation import cases_of


def studied(rates, structure="parallel"):
    components = [
        {"name": f"c{n}", "failures_per_year": failures, "repair_hours": hours}
        for n, (failures, hours) in enumerate(rates)
    ]
    data = {"format": 1, "name": "test", "structure": structure, "components": components}
    return study(validate(EarthingSystem, data))


def random_rates(size, seed):
    chance = random.Random(seed)
    return [(10 ** chance.uniform(-2, 0.5), 10 ** chance.uniform(2, 4)) for _ in range(size)]


def generator_of(graph):
    rates = nx.to_numpy_array(graph, weight="rate")
    return rates - np.diag(rates.sum(axis=1))


def close(expected, rel=1e-9):
    return pytest.approx(expected, rel=rel, abs=0)


@pytest.mark.published
def test_filkos_example():
    comparisons = [each for case in cases_of("Earthing") for each in case.comparisons]
    assert [each.what for each in comparisons if not each.agrees] == []
    assert len(comparisons) == 57


@pytest.mark.parametrize("size", [1, 2, 6, 7, MAX_COMPONENTS])
def test_the_product_form_solves_the_generator(size):
    result = studied(random_rates(size, size))
    assert result.generator_difference < 1e-12
    assert (len(result.graph), result.graph.number_of_edges()) == (2**size, size * 2**size)
    assert sum(state.probability for state in result.states) == close(1)


@pytest.mark.parametrize("end", [0, 1])
def test_the_extreme_rates_keep_their_precision(end):
    result = studied([(FAILURES_PER_YEAR[end], REPAIR_HOURS[end])] * MAX_COMPONENTS)
    assert result.generator_difference < 1e-12
    assert all(0 < each.mean_up_years < np.inf for each in result.structures)


@pytest.mark.independent
def test_the_solver_balances_a_chain_that_has_no_product_form():
    graph, chance = nx.gnp_random_graph(130, 0.06, seed=4, directed=True), random.Random(4)
    nx.add_cycle(graph, range(130))
    nx.set_edge_attributes(graph, {edge: chance.uniform(0.1, 9) for edge in graph.edges}, "rate")
    assert solve_generator(graph) == close(expm(100 * generator_of(graph))[0])


@pytest.mark.independent
@pytest.mark.parametrize("needed", [1, 2, 3, 5])
def test_the_system_equals_sums_over_the_state_graph(needed):
    result = studied(random_rates(5, needed), f"{needed} out of 5")
    down = {state.number for state in result.states if not result.works_in(state)}
    entries = (
        result.states[a].probability * rate
        for a, b, rate in result.graph.edges(data="rate")
        if a not in down and b in down
    )
    assert result.system.unavailability == close(sum(result.states[n].probability for n in down))
    assert result.system.failures_per_year == close(sum(entries))
    for moment in result.over_time(4)[1:]:
        shares = expm(moment.years * generator_of(result.graph))[0]
        assert moment.unavailability == close(shares[list(down)].sum(), 1e-6)
    assert result.over_time()[0].availability == 1
    assert result.over_time()[-1].unavailability == close(result.system.unavailability, 0.05)


@pytest.mark.independent
def test_importance_equals_the_effect_of_a_perfect_and_of_a_missing_component():
    rates = random_rates(4, 9)
    result = studied(rates, "3 out of 4")
    for index, measure in enumerate(result.importances):
        others = studied(rates[:index] + rates[index + 1 :]).structures
        perfect, missing = others[1].unavailability, others[2].unavailability
        assert measure.criticality == close(1 - perfect / result.system.unavailability)
        assert measure.birnbaum == close(missing - perfect)
        assert measure.unavailability_while_out == close(missing)


def test_the_weakest_matters_most_in_series_and_the_strongest_in_parallel():
    rates = [(0.1, 10), (0.01, 10), (1, 10), (1, 10)]
    assert studied(rates, "series").most_important == (2, 3)
    assert studied(rates, "parallel").most_important == (1,)
