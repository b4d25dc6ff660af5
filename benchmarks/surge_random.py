"""The years that `surge` gives, against random strokes that share only the solver and the laws with it.

It also measures what the five positions in a span and the time step do to the answer. It takes ten minutes.
"""

import numpy as np

from fuzzyrisk.core.model import validate
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.surge.circuit import Circuit, Place
from fuzzyrisk.studies.surge.model import Entrance
from fuzzyrisk.studies.surge.study import study
from fuzzyrisk.waves.overhead.exposure import any_phase
from fuzzyrisk.waves.overhead.setting import line_setting


def open_air_entrance(footing_ohm, knowledge, withstand_kv=550, **changes):
    """With 15 Ω it is the manual's example."""
    data = {
        "format": 1,
        "name": f"open air, {footing_ohm} Ω",
        "voltage_kv": 110,
        "thunder_days": 35,
        "line": {
            "enters_at": "gantry",
            "tower": "single-110kv",
            "footing_ohm": footing_ohm,
            "insulation": {"withstand_kv": 550},
            "towers": [{"span": 150, "footing_ohm": 1}],
        },
        "connections": [
            {"from": "gantry", "to": "tee", "length": 40},
            {"from": "tee", "to": "transformer", "length": 6},
        ],
        "equipment": [
            {"name": "transformer", "at": "transformer", "capacitance_nf": 3, "withstand_kv": withstand_kv}
        ],
        "arresters": [{"name": "at the transformer", "at": "tee", "lead": 6, "type": "zno-96"}],
    }
    return validate(Entrance, data | changes, knowledge=knowledge)


def random_years(result, knowledge, flashes, seed=0, step_us=0.02, inner=(0.25, 0.5, 0.75)):
    """The transformer's years between failures, and their relative error at 95 %. `inner` are places in a span."""
    entrance, random = result.entrance, np.random.default_rng(seed)
    line, setting = entrance.line, line_setting(entrance.line, entrance.lightning, knowledge)
    penetration, further = any_phase(setting.penetrations), entrance.lightning.strokes_per_flash - 1
    per_m = (line.strikes_per_100km or 0) / 1e5 or 1e-6 * _flash_density(entrance) * setting.strip_width
    lengths = [tower.span for tower in line.towers]
    lengths[-1] += max(line.reach - sum(lengths), 0)

    def failing(circuit, on_phase, peak_ka, front_us, sure_ka):
        """The failing strokes' count and its variance. Few weak ones are run, and each counts for the rest."""
        chance = np.minimum((peak_ka / sure_ka) ** 4, 1)
        run = random.random(len(peak_ka)) < chance
        phases = np.cos(random.uniform(0, 2 * np.pi, run.sum()) + 2 * np.pi / 3 * np.arange(3)[:, None])
        phase_kv = circuit.phase_kv(entrance.crest_kv * (phases[0] if on_phase else phases.min(axis=0)))
        failed = circuit.target.failures(
            ["transformer"], peak_ka[run], np.minimum(front_us[run], 50), phase_kv
        )
        weights = 1 / chance[run][failed[0]]
        return np.array([weights.sum(), (weights**2).sum()])

    rate = variance = 0
    for on_phase in (False, True):
        at_tower = (1 if on_phase else entrance.lightning.tower_factor) / 8
        for span, length in enumerate(lengths):
            places = [(span, 0, at_tower), (span + 1, 0, at_tower)]
            for *where, share in places + [(span, at, 0.75 / len(inner)) for at in inner]:
                circuit = Circuit(
                    entrance, setting, result.standing.arresters, Place(*where, on_phase), step_us
                )
                count = round(flashes * share * length / sum(lengths)) * (4 if on_phase else 1)
                peak_ka, front_us = setting.law.first.draw(random, count)
                here = (random.random(count) < penetration.at(peak_ka)) == on_phase
                first = failing(circuit, on_phase, peak_ka[here], front_us[here], 1 if on_phase else 70)
                tries = 2000 if on_phase else count
                later = failing(
                    circuit, on_phase, *setting.law.subsequent.draw(random, tries), 1 if on_phase else 50
                )
                spared = 1 / (1 + further * later[0] / tries)  # by a geometric number of strokes
                chance = (first[0] + (here.sum() - first[0]) * (1 - spared)) / count
                spread = first[1] + here.sum() * (
                    (1 - spared) ** 2 + here.sum() * further**2 * spared**4 * later[1] / tries**2
                )
                rate += per_m * length * share * chance
                variance += (per_m * length * share / count) ** 2 * spread
    return 1 / rate, 1.96 * variance**0.5 / rate


def _flash_density(entrance):
    return entrance.flash_density or 0.1 * entrance.thunder_days


def main():
    knowledge = load_knowledge()

    def show(what, years, error):
        print(f"  {what}: {years:.4g} years ± {100 * error:.0f} %", flush=True)

    def counted(entrance, what="surge"):
        result = study(entrance, knowledge)
        failures = result.standing.failures["transformer"]
        show(what, failures.years_between, failures.relative_error)
        return result

    # The rarer the failures, the more flashes it takes to count them.
    for footing_ohm, flashes in ((7, 1_000_000), (15, 1_000_000), (30, 1_000_000), (60, 100_000)):
        print(f"open air, {footing_ohm} Ω")
        result = counted(open_air_entrance(footing_ohm, knowledge))
        show("random strokes", *random_years(result, knowledge, flashes))
        if footing_ohm in (15, 30):
            inner = (np.arange(12) + 2.5) / 16
            show("12 places within a span", *random_years(result, knowledge, flashes // 2, inner=inner))
            show("half the time step", *random_years(result, knowledge, flashes // 5, step_us=0.01))
            counted(open_air_entrance(footing_ohm, knowledge, 561), "2 % more withstand")
    print("open-entrance-220kv")
    result = counted(load_document("open-entrance-220kv", Entrance, knowledge))
    show("random strokes", *random_years(result, knowledge, 300_000))


if __name__ == "__main__":
    main()
