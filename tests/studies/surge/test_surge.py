"""Surges at an entrance."""

import numpy as np
import pytest

from fuzzyrisk.core.model import validate
from fuzzyrisk.studies.surge.circuit import Circuit, Place
from fuzzyrisk.studies.surge.model import Entrance
from fuzzyrisk.studies.surge.study import study
from fuzzyrisk.waves.overhead.setting import line_setting
from fuzzyrisk.waves.statistics.monte_carlo import flash_failures, sample
from tests.waves.files import APPROACH, ENTRANCE, arrester


@pytest.fixture(scope="module")
def entrance(knowledge):
    return lambda **changes: validate(Entrance, {**ENTRANCE, **changes}, knowledge=knowledge)


@pytest.fixture(scope="module")
def placed(entrance, knowledge):
    # At 550 kV nearly every flash to this bare line breaks the transformer, wherever one arrester stands.
    equipment = [ENTRANCE["equipment"][0] | {"withstand_kv": 750}]
    document = entrance(equipment=equipment, candidates=[arrester("gantry"), arrester("tee")], target_years=3)
    return study(document, knowledge, place=True)


def years(arrangement):
    return arrangement.failures["transformer"].years_between


@pytest.mark.independent
def test_an_open_end_rises_above_its_arrester_by_twice_the_steepness_times_the_delay(entrance, knowledge):
    """The stroke's 5 kA/µs launch 1000 kV/µs each way, and the open end is 0.1 µs past the arrester."""
    document = entrance(
        voltage_kv=1,
        line={**APPROACH, "insulation": {"withstand_kv": 9000}},
        connections=[{"from": "gantry", "to": "end", "length": 29.98}],
        equipment=[{"name": "transformer", "at": "end", "withstand_kv": 550}],
        arresters=[arrester("gantry", lead=0.5, type={"points": [[1, 400], [1000, 401]]})],
        stroke={"current_ka": 10, "steepness_ka_per_us": 5},
    )
    peaks = study(document, knowledge, quick=True).standing.peaks
    assert peaks.parts_kv["transformer"] == pytest.approx(400 + 2 * 1000 * 0.1, rel=0.02)


def test_the_simplest_arrangement_that_meets_the_target_is_chosen(placed):
    none, gantry, tee, both = placed.alternatives
    assert years(none) < years(gantry) < years(tee) < years(both)
    assert [each.acceptable for each in placed.alternatives] == [False, False, True, True]
    assert placed.best is tee
    assert placed.standing is none


def test_longer_leads_protect_less(entrance, knowledge):
    short, long = study(entrance(arresters=[arrester("tee")]), knowledge, leads=[15, 6]).alternatives
    assert short.peaks.parts_kv["transformer"] < long.peaks.parts_kv["transformer"]
    assert years(short) > years(long)


@pytest.mark.independent
def test_the_chance_at_one_place_agrees_with_random_flashes(placed, knowledge):
    document, arrangement = placed.entrance, placed.alternatives[2]
    setting = line_setting(document.line, document.lightning, knowledge)
    circuit = Circuit(document, setting, arrangement.arresters, Place(0, 0, True), 0.02)

    def trials(random, count):
        def breaks(_, peak_ka, front_us):
            phase_kv = circuit.phase_kv(document.crest_kv * np.cos(random.uniform(0, np.pi, len(peak_ka))))
            return circuit.target.failures(["transformer"], peak_ka, front_us, phase_kv)[0]

        return flash_failures(
            setting.law, random, np.zeros(count), setting.law.first.draw(random, count), breaks
        )

    sampled = sample(trials, np.random.default_rng(0), 0.05)
    integral = arrangement.failures["transformer"].phase.probability[0]
    assert sampled.interval[0] < integral < sampled.interval[1]


@pytest.mark.independent
def test_years_follow_from_the_chances_along_the_line(entrance, knowledge):
    line = {**APPROACH, "tower": "single-110kv", "strikes_per_100km": 50, "reach": 1000}
    result = study(entrance(line=line, arresters=[arrester("tee")]), knowledge)
    failures = result.standing.failures["transformer"]
    back, through = failures.shield_wire.probability, failures.phase.probability
    assert back.min() > 0
    assert through.min() > 0
    mean_chance = back @ [0.65, 1, 1, 1, 0.65] / 4 + through @ [0.5, 1, 1, 1, 0.5] / 4
    assert result.quantities[0].value == pytest.approx(1 / (0.5 * mean_chance))


@pytest.mark.independent
def test_an_entrance_s_line_flashes_over_at_its_stated_withstand(knowledge):
    """2 kA into 200 Ω and the operating crest make 490 kV: over 300 kV, and under the 616 of 1.1 m."""

    def flashes_over(insulation):
        stroke = {"current_ka": 2, "steepness_ka_per_us": 2}
        equipment = [{"name": "T", "at": "end", "capacitance_nf": 50, "withstand_kv": 550}]
        approach = APPROACH | {"insulation": insulation, "towers": [{"span": 600}]}
        data = ENTRANCE | {"line": approach, "stroke": stroke, "equipment": equipment}
        entrance = validate(Entrance, data, knowledge=knowledge)
        return study(entrance, knowledge, quick=True).standing.peaks.line_flashes_over

    horns = {"withstand_kv": 300, "length": 1.1}
    assert flashes_over(horns)
    assert not flashes_over(horns | {"withstand_kv": 1000})
