"""Inference speed beside scikit-fuzzy and pyfuzzylite, loading time, and memory for ten million rows.

pyfuzzylite is GPL and needs numpy below 2, so it is installed into a temporary environment and runs there,
in fuzzy_pyfuzzylite.py. Each library gets arrays of several sizes, and its best rate counts.
"""

import json
import subprocess
import sys
import tempfile
import time
import tracemalloc
from itertools import product
from pathlib import Path

import numpy as np
from fuzzy_timing import best_rate
from skfuzzy import control

from fuzzyrisk.core.model import validate
from fuzzyrisk.fuzzy.engine import Engine
from fuzzyrisk.fuzzy.rule_base import RuleBase
from fuzzyrisk.io.rules import load_rules, save_rules

PYFUZZYLITE = "pyfuzzylite==8.0.6"
CHECKED_CASES = 200


def five_inputs():
    """Every combination of three terms of five inputs: 243 rules."""
    three = {f"t{i}": {"triangle": [max(i - 1, 0) / 2, i / 2, min(i + 1, 2) / 2]} for i in range(3)}
    five = {f"t{i}": {"triangle": [max(i - 1, 0) / 4, i / 4, min(i + 1, 4) / 4]} for i in range(5)}
    rules = []
    for terms in product(range(3), repeat=5):
        condition = " and ".join(f"x{i} is t{term}" for i, term in enumerate(terms))
        rules.append(f"if {condition} then y is t{round(sum(terms) * 0.4)}")
    inputs = {f"x{i}": {"range": [0, 1], "terms": three} for i in range(5)}
    outputs = {"y": {"range": [0, 1], "terms": five}}
    return validate(
        RuleBase,
        {"format": 1, "name": "5 inputs, 243 rules", "inputs": inputs, "outputs": outputs, "rules": rules},
    )


def ours(base):
    engine, (output,) = Engine(base), base.outputs
    return lambda inputs: engine.infer(inputs)[output]


def scikit_fuzzy(base):
    system, (output,) = base.to_skfuzzy(), base.outputs

    def infer(inputs):
        simulation = control.ControlSystemSimulation(system, cache=False)
        simulation.inputs(inputs)
        simulation.compute()
        return simulation.output[output]

    return infer


def pyfuzzylite(python, base, cases):
    job = {"base": base.as_data(), "cases": {name: x.tolist() for name, x in cases.items()}}
    script = Path(__file__).with_name("fuzzy_pyfuzzylite.py")
    done = subprocess.run(
        [python, script], input=json.dumps(job), text=True, stdout=subprocess.PIPE, check=True
    )
    return json.loads(done.stdout)


def make_environment(folder):
    subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
    python = folder / "venv" / "bin" / "python"
    subprocess.run([python, "-m", "pip", "install", "-qq", PYFUZZYLITE], check=True)
    return python


def compare(base, python):
    random = np.random.default_rng(1)
    cases = {name: random.random(CHECKED_CASES) for name in base.inputs}
    infer, their_infer = ours(base), scikit_fuzzy(base)
    rate, size = best_rate(infer, base.inputs, (10_000, 100_000, 1_000_000))
    print(f"{base.name}, centroid at 101 points")
    print(f"  fuzzyrisk     {rate:12,.0f} a second in arrays of {size}")
    rivals = {
        "pyfuzzylite": pyfuzzylite(python, base, cases),
        "scikit-fuzzy": (*best_rate(their_infer, base.inputs, (100, 1000, 10_000)), their_infer(cases)),
    }
    for name, (their_rate, size, answers) in rivals.items():
        print(
            f"  {name:13} {their_rate:12,.0f} a second in arrays of {size}: fuzzyrisk is "
            f"{rate / their_rate:.1f} times as fast; answers differ by {abs(infer(cases) - answers).max():.2%} "
            "of the range at most"
        )


def time_loading(base, folder):
    for suffix in (".yaml", ".fis"):
        save_rules(base, path := folder / f"rules{suffix}")
        start = time.perf_counter()
        Engine(load_rules(path))
        print(f"  loads from {suffix} in {time.perf_counter() - start:.3f} s")


def measure_memory(base):
    infer = ours(base)
    for rows in (100_000, 10_000_000):
        inputs = {name: np.random.default_rng(i).random(rows) for i, name in enumerate(base.inputs)}
        tracemalloc.start()
        answers = infer(inputs)
        extra = tracemalloc.get_traced_memory()[1] - answers.nbytes
        tracemalloc.stop()
        print(f"  {rows:,} rows take {extra / 1e6:.1f} MB beyond their input and output")


def main():
    with tempfile.TemporaryDirectory() as name:
        python = make_environment(Path(name))
        for base in (load_rules("direct_strike").with_range("R_D", (0, 1)), five_inputs()):
            compare(base, python)
            time_loading(base, Path(name))
            measure_memory(base)


if __name__ == "__main__":
    main()
