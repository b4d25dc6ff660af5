"""A line's outages as JSON."""

from collections.abc import Iterator
from typing import Any

from fuzzyrisk.studies.line.rates import Rates
from fuzzyrisk.studies.line.sampling import MonteCarlo
from fuzzyrisk.studies.line.simulation import Simulation
from fuzzyrisk.studies.line.study import LineResult
from fuzzyrisk.studies.line.sweep import shielding_angle_deg
from fuzzyrisk.studies.line.view.words import estimate_warnings
from fuzzyrisk.waves.overhead.exposure import any_phase
from fuzzyrisk.waves.statistics.monte_carlo import CONFIDENCE, RELATIVE_ERROR
from fuzzyrisk.waves.statistics.positions import POSITIONS


def line_data(result: LineResult) -> dict[str, Any]:
    """The keys of `line --json`. Rates are per 100 km a year."""
    return {
        "name": result.line.name,
        **_both_methods(result),
        "warnings": estimate_warnings(result),
        "outages_per_year": result.outages_per_year,
        "screening_factor": result.screening.value,
        "arc_probability": result.arc_probability.value,
        "reclosing_success": result.line.reclosing_success,
        "shielding_angle_deg": shielding_angle_deg(result.setting.overhead.tower),
        "largest_penetrating_ka": any_phase(result.setting.penetrations).largest_ka,
        "shielding_failures_by_width": result.shielding_failures_by_width,
        "strikes": result.simulation and list(_strikes_data(result.simulation)),
        "monte_carlo": result.sampled and _monte_carlo_data(result.sampled),
        "sweeps": {
            parameter: [{"value": value, **_both_methods(each)} for value, each in results.items()]
            for parameter, results in result.sweeps.items()
        },
        "assumed": result.assumed,
    }


def _both_methods(result: LineResult) -> dict[str, Any]:
    def data(rates: Rates) -> dict[str, Any]:
        outages = {cause: rate * result.outage_share.value for cause, rate in rates.breakdown.items()}
        return {"flashes": rates.strikes.value, "flashovers": rates.breakdown, "outages": outages}

    return {
        "acceptable": result.acceptable,
        "tolerable": result.acceptable,  # the older name
        "simulation": result.simulation and data(result.simulation.rates),
        "estimate": data(result.estimate),
    }


def _strikes_data(simulation: Simulation) -> Iterator[dict[str, Any]]:
    places = [
        ({"span_share": at}, each) for at, each in zip(POSITIONS, simulation.shield_strikes, strict=False)
    ]
    places += [({"phase": phase}, each) for phase, each in simulation.phase_strikes.items()]
    for place, strike in places:
        current_ka = strike.curves.critical_ka.min(axis=0)  # at the worst instant of the cycle
        curve = {"current_ka": current_ka, "steepness_ka_per_us": current_ka / strike.curves.front_us}
        yield {**place, "probability": strike.probability, "dangerous_curve": curve}


def _monte_carlo_data(sampled: MonteCarlo) -> dict[str, Any]:
    return {
        "seed": sampled.seed,
        "confidence": CONFIDENCE,
        "relative_error": RELATIVE_ERROR,
        "flashovers": {
            name: {
                "integral": rate.integral,
                "sampled": rate.flashovers,
                "interval": rate.interval,
                "trials": rate.sample.trials,
                "converged": rate.sample.converged,
            }
            for name, rate in sampled.rates.items()
        },
    }
