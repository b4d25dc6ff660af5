"""The solver against closed forms and against ngspice."""

import shutil
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad

from benchmarks import surge_ngspice as spice
from fuzzyrisk.studies.surge.arresters import ArresterType
from fuzzyrisk.waves.overhead.circuit import ionised_footing
from fuzzyrisk.waves.transient.network import (
    EARTH,
    Insulation,
    Leader,
    Network,
    Strokes,
    VoltTime,
    stroke_current_ka,
    withstand,
)
from fuzzyrisk.waves.transient.rusck import induced_peak_kv_per_ka, induced_wave_kv
from fuzzyrisk.waves.transient.solver import failures, trace

pytestmark = pytest.mark.independent
NO_TAIL_US = 1e12


def nodes(count):
    network = Network()
    for _ in range(count):
        network.add_node()
    return network


def stroke(peak_ka, front_us, **more):
    return Strokes(1, np.array([float(peak_ka)]), np.array([front_us]), np.zeros((3, 1)), NO_TAIL_US, **more)


def voltages(network, strokes, duration_us, step_us=0.01):
    """Times, then the voltage of each node."""
    probes = [(node, EARTH) for node in range(1, len(network.phases))]
    waves = trace(network, strokes, probes, step_us, duration_us)
    return waves.time_us, *waves.voltage_kv[:, :, 0].T


def test_a_tower_follows_its_lattice_diagram():
    network = nodes(2)
    network.add_shunt([1], 250)
    network.add_line([1], [2], 150, 0.1)
    network.add_shunt([2], 15)
    time, _, foot = voltages(network, stroke(50, 1.0, channel_ohm=300), 3)
    above = 1 / (1 / 250 + 1 / 300)
    at_top, at_foot = (above - 150) / (above + 150), (15 - 150) / (15 + 150)
    launched = above * 150 / (above + 150) * 50
    echoes = sum((at_top * at_foot) ** n * np.clip(time - 0.1 * (2 * n + 1), 0, 1) for n in range(20))
    assert foot == pytest.approx(launched * (1 + at_foot) * echoes, abs=1e-6)


def test_a_cable_behind_a_line_charges_in_steps():
    network = nodes(2)
    network.add_shunt([1], 420)
    network.add_line([1], [2], 34, 1.5)
    time, _, far = voltages(network, stroke(1, 0.1), 20)
    arrivals = np.floor((time + 1.5) / 3)
    level = (time + 1.5) % 3 > 0.15
    assert far[level] == pytest.approx(420 * (1 - (386 / 454) ** arrivals[level]), abs=1e-6)


def test_a_capacitance_charges_exponentially():
    network = nodes(1)
    network.add_shunt([1], 400)
    network.capacitors_nf.append((1, 5))
    time, voltage = voltages(network, stroke(10, 10.0), 10)
    assert voltage == pytest.approx(400 * (time - 2 * (1 - np.exp(-time / 2))), abs=0.01)


def test_a_short_lead_keeps_its_inductance():
    network = nodes(2)
    network.add_line([1], [2], 420, 0.003, inductive=True)
    network.add_shunt([2], 1e-6)
    _, top, _ = voltages(network, stroke(10, 1.0, channel_ohm=126), 0.5)
    assert top[-1] == pytest.approx(420 * 0.003 * 10, rel=1e-3)


def test_a_phase_takes_on_its_coupled_share():
    network, impedances = nodes(4), [[500, 120], [120, 400]]
    network.add_line([1, 2], [3, 4], impedances, 1)
    network.add_shunt([3, 4], impedances)
    _, _, _, wire, phase = voltages(network, stroke(2, 0.5), 4)
    assert (wire[-1], phase[-1]) == pytest.approx((1000, 240))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("sparkover_kv", "peak_ka", "final_kv"),
    [(None, 0.4, 160), (None, 10.62, 248), (None, 30.785, 314), (292, 0.7, 280), (292, 10.62, 248)],
)
def test_an_arrester_settles_on_its_load_line(sign, sparkover_kv, peak_ka, final_kv):
    network = nodes(1)
    network.add_shunt([1], 400)
    network.varistors.append(
        ArresterType(points=[[5, 227], [10, 248], [20, 281]], sparkover_kv=sparkover_kv).at(1)
    )
    _, voltage = voltages(network, stroke(sign * peak_ka, 20.0), 21)
    assert voltage[-1] == pytest.approx(sign * final_kv)
    assert abs(voltage).max() == pytest.approx(max(final_kv, min(sparkover_kv or 0, 400 * peak_ka)), rel=0.01)


@pytest.mark.parametrize("peak_ka", [1, 30, 200])
def test_soil_ionisation_lowers_a_footing(peak_ka):
    network = nodes(1)
    network.add_shunt([1], 1e7)
    network.varistors.append(ionised_footing(1, 30, 500, 400))
    onset_ka = 500 * 400 / (2 * np.pi * 30**2)
    expected_kv = 30 * peak_ka / np.sqrt(1 + peak_ka / onset_ka)
    assert voltages(network, stroke(peak_ka, 0.1), 0.2)[1][-1] == pytest.approx(expected_kv, rel=0.002)


def gap(strength):
    """Insulation at the end of a matched line of 2 µs, where each kA gives 1000 kV."""
    network = nodes(2)
    network.add_line([1], [2], 1000, 2)
    network.add_shunt([2], 1000)
    network.insulation.append(Insulation("gap", (2, EARTH), strength))
    return network


def test_a_volt_time_curve_counts_from_the_surges_arrival():
    network = gap(VoltTime(lambda time: 400 + 710 / time**0.75))
    failure_us = trace(network, stroke(0.7, 0.01), (), 0.01, 10).failure_us.item()
    assert failure_us == pytest.approx(2 + (710 / 300) ** (4 / 3), abs=0.011)


def test_a_leader_crosses_in_the_time_that_its_equation_gives():
    network = gap(Leader(2, 7.785e-7, 535))
    crossing_us, _ = quad(lambda s: 1 / (7.785e-7 * 1500 * (1500 / (2 - s) - 535)), 0, 2)
    assert trace(network, stroke(1.5, 0.002), (), 0.002, 8).failure_us.item() == pytest.approx(
        2 + crossing_us, abs=0.02
    )
    assert trace(network, stroke(1.06, 0.01), (), 0.02, 50).failure_us.item() == np.inf


def test_phases_that_flash_over_share_the_current():
    network, impedances = Network(), np.array([[500, 100, 80], [100, 400, 60], [80, 60, 400]])
    top, a, b = network.add_node(), network.add_node(0), network.add_node(1)
    network.add_shunt([top, a, b], impedances)
    network.insulation += [Insulation("line", (top, phase), withstand(500), shorts=True) for phase in (a, b)]
    operating_kv = np.array([0, -90, 45])
    strokes = replace(stroke(20, 2.0), phase_kv=operating_kv[1:, None])
    admittance = np.linalg.inv(impedances)
    joined_kv = (20 + (admittance @ operating_kv).sum()) / admittance.sum()
    assert [wave[-1] for wave in voltages(network, strokes, 3)[1:]] == pytest.approx([joined_kv] * 3)


def test_varistors_that_share_a_node_are_refused():
    network = nodes(1)
    network.add_shunt([1], 400)
    network.varistors += [ionised_footing(1, 30, 500, 400)] * 2
    with pytest.raises(ValueError, match="needs a lead"):
        voltages(network, stroke(1, 1.0), 1)


def test_a_batch_that_drops_decided_strokes_agrees_with_full_runs():
    network, random = spice.entrance(arrester=False), np.random.default_rng(3)
    network.insulation.append(Insulation("transformer", (spice.TRANSFORMER, EARTH), withstand(550)))
    strokes = spice.strokes(random.uniform(1, 3, 600), random.uniform(0.1, 20, 600))
    full = np.isfinite(trace(network, strokes, (), 0.05, 150).failure_us)
    assert 0.2 < full.mean() < 0.8
    assert (failures(network, strokes, ["transformer"], 0.05) == full).all()


def test_a_stroke_halves_on_its_tail():
    assert stroke_current_ka([1, 2, 52, 500], 10, 2, 50) == pytest.approx([5, 10, 5, 0])


RINGING = (False, True, True)


@pytest.mark.skipif(not shutil.which("ngspice"), reason="ngspice is not installed")
@pytest.mark.parametrize(
    "parts",
    [
        (False, False, False),
        (True, False, False),
        (False, True, False),
        RINGING,
        (True, True, True),
    ],
    ids=["line", "cable", "capacitance", "arrester", "all"],
)
def test_peaks_and_whole_waves_are_within_one_per_cent_of_ngspice(parts, tmp_path):
    network, strokes = spice.entrance(*parts), spice.strokes([30.0], [2.0])
    spice.run_ngspice(network, strokes, ["wrdata waves v(1) v(2) v(3)"], tmp_path)
    table = np.loadtxt(tmp_path / "waves")
    waves_kv = table[:, 1::2].T
    _, *usual = voltages(network, strokes, spice.DURATION_US, 0.02)
    assert np.max(usual, axis=1) == pytest.approx(waves_kv.max(axis=1), rel=0.01)
    # Delays are whole steps, so ringing that nothing damps drifts in phase unless the step is fine.
    time, *ours = voltages(network, strokes, spice.DURATION_US, 0.00025 if parts == RINGING else 0.0025)
    for wave, theirs in zip(ours, waves_kv, strict=True):
        assert abs(np.interp(1e6 * table[:, 0], time, wave) - theirs).max() < 0.01 * theirs.max()


@pytest.mark.parametrize("speed", [0.1, 0.4])
def test_a_sudden_stroke_induces_rusck_s_peak(speed):
    expected_kv = 30 * 10 / 100 * (1 + speed / np.sqrt(2 - speed**2))
    assert induced_peak_kv_per_ka(1e-4, 10, 100, speed) == pytest.approx(expected_kv, rel=0.01)


def test_the_tabulated_peak_bounds_the_wave_everywhere_on_the_line():
    time = np.linspace(0, 40, 8000)
    peaks = [induced_wave_kv(time, 30, 2, 10, (along, 100), 0.4).max() for along in range(0, 3000, 70)]
    assert max(peaks) == pytest.approx(30 * induced_peak_kv_per_ka(2, 10, 100, 0.4), rel=0.003)
    assert not induced_wave_kv(time[time < 1 / 3], 30, 2, 10, (0, 100), 0.4).any()
