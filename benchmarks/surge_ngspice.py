"""A batch of 1,000 strokes on a line, an arrester, a cable and a capacitance, beside ngspice.

Both get the same time step and duration. ngspice runs every stroke in one process, and keeps only the peak.
The tests use this file's circuit too.
"""

import re
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.surge.arresters import chosen_arrester
from fuzzyrisk.waves.coefficients import line_coefficients
from fuzzyrisk.waves.statistics.strokes import StrokeLaw
from fuzzyrisk.waves.transient.network import EARTH, LIGHT_M_PER_US, Network, Strokes
from fuzzyrisk.waves.transient.solver import trace

STEP_US, DURATION_US, HALF_VALUE_US = 0.01, 20, 77.5
STRUCK, JUNCTION, TRANSFORMER = 1, 2, 3


def entrance(cable=True, capacitance=True, arrester=True):
    """An endless line, struck 310 m out. Without the cable, the line goes on to the transformer."""
    network = Network()
    for _ in range(3):
        network.add_node()
    network.add_shunt([STRUCK], 400)
    network.add_line([STRUCK], [JUNCTION], 400, 310 / LIGHT_M_PER_US)
    network.add_line([JUNCTION], [TRANSFORMER], *((34, 260 / 170) if cable else (300, 47 / LIGHT_M_PER_US)))
    if capacitance:
        network.capacitors_nf.append((TRANSFORMER, 5))
    if arrester:
        network.varistors.append(chosen_arrester("zno-96", load_knowledge()).at(JUNCTION))
    return network


def strokes(peak_ka, front_us):
    return Strokes(STRUCK, np.array(peak_ka), np.array(front_us), np.zeros((1, len(peak_ka))), HALF_VALUE_US)


def netlist(network):
    """In volts and amperes that stand for kV and kA. The delays are exact, not rounded to steps."""
    cards = ["entrance", ".param peak=1 front=1u"]
    cards.append(f"istroke 0 {STRUCK} pwl(0 0 {{front}} {{peak}} {{front + {2 * HALF_VALUE_US}u}} 0)")
    for number, line in enumerate(network.lines):
        # Without rel, every corner of a wave becomes a breakpoint, and they multiply at each reflection.
        constants = f"z0={line.impedance_ohm.item()} td={line.delay_us}u rel=10"
        cards.append(f"t{number} {line.near[0]} 0 {line.far[0]} 0 {constants}")
    cards += [f"r{node} {node} 0 {ohm.item()}" for (node,), ohm in network.shunts]
    cards += [f"c{node} {node} 0 {nanofarads}n" for node, nanofarads in network.capacitors_nf]
    for each in network.varistors:
        points = list(zip(each.voltages_kv, each.currents_ka, strict=True))
        curve = ", ".join(f"{kv}, {ka}" for kv, ka in [*((-v, -i) for v, i in reversed(points)), *points])
        cards.append(f"b{each.node} {each.node} 0 i=pwl(v({each.node}), {curve})")
    return cards


def run_ngspice(network, batch, after_each, folder):
    """Simulate each stroke, and return what the commands `after_each` print."""
    cards = [*netlist(network), ".control"]
    for peak, front in zip(batch.peak_ka, batch.front_us, strict=True):
        # ngspice 39 aborts after a few hundred changes of a source by `alter`.
        cards += [f"alterparam peak={peak}", f"alterparam front={front}u", "reset"]
        cards += [f"tran {STEP_US}u {DURATION_US}u 0 {STEP_US}u", *after_each, "destroy all"]
    (folder / "entrance.cir").write_text("\n".join([*cards, "quit", ".endc", ".end", ""]), encoding="utf-8")
    command = ["ngspice", "-b", "-n", "entrance.cir"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stdout


def main():
    peak_ka, front_us = StrokeLaw(line_coefficients(load_knowledge()).first_stroke).draw(
        np.random.default_rng(0), 1000
    )
    network, batch = entrance(), strokes(peak_ka, front_us)
    start = time.perf_counter()
    ours_kv = trace(network, batch, [(TRANSFORMER, EARTH)], STEP_US, DURATION_US).voltage_kv.max(axis=0)[0]
    ours_s = time.perf_counter() - start
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        printed = run_ngspice(network, batch, [f"print vecmax(v({TRANSFORMER}))"], Path(folder))
        theirs_s = time.perf_counter() - start
    theirs_kv = np.array(re.findall(r"^vecmax.* = (\S+)$", printed, re.MULTILINE), dtype=float)
    print(f"{len(theirs_kv)} strokes of {DURATION_US} µs in steps of {STEP_US} µs")
    print(f"fuzzyrisk {ours_s:.3f} s, ngspice {theirs_s:.1f} s: {theirs_s / ours_s:.0f} times faster")
    print(f"largest difference of a peak: {100 * np.abs(ours_kv / theirs_kv - 1).max():.2f} %")


if __name__ == "__main__":
    main()
