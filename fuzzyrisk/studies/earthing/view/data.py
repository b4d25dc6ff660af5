"""An earthing study as JSON."""

from dataclasses import asdict
from typing import Any

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.studies.earthing.components import Rates
from fuzzyrisk.studies.earthing.markov import State
from fuzzyrisk.studies.earthing.structure import Importance, Performance
from fuzzyrisk.studies.earthing.study import EarthingResult
from fuzzyrisk.studies.earthing.view.sentences import cautions


def earthing_data(result: EarthingResult) -> dict[str, Any]:
    assumed: dict[str, Any] = {"reading": result.reading} if result.reading_assumed else {}
    return {
        "name": result.document.name,
        "verdict": {"acceptable": result.tolerable},
        "tolerable_unavailability": result.document.tolerable_unavailability,
        "reading": result.reading,
        "system": _performance(result.system),
        "other_reading": _performance(result.other_reading) if result.other_reading else None,
        "structures": [_performance(each) for each in result.structures],
        "components": list(map(_component, result.components, result.importances)),
        "most_important": [result.components[index].name for index in result.most_important],
        "states": [_state(result, state) for state in result.states],
        "generator_difference": result.generator_difference,
        "over_time": [asdict(moment) for moment in result.over_time()],
        "warnings": cautions(result),
        "assumed": assumed | assumed_values(result.quantities),
    }


def _performance(system: Performance) -> dict[str, Any]:
    return asdict(system) | {
        "mean_up_years": system.mean_up_years,
        "mean_outage_hours": system.mean_outage_hours,
    }


def _component(rates: Rates, importance: Importance) -> dict[str, Any]:
    return {
        "name": rates.name,
        "record": asdict(rates.record) if rates.record else None,
        "failure_rate_per_year": rates.failure_rate.value,
        "repair_rate_per_year": rates.repair_rate.value,
        "frequency_per_year": rates.frequency_per_year,
        "repair_hours": rates.repair_hours,
        "availability": rates.availability.value,
        "unavailability": rates.unavailability.value,
        "importance": asdict(importance),
    }


def _state(result: EarthingResult, state: State) -> dict[str, Any]:
    failed = [result.components[index].name for index in state.failed]
    return asdict(state) | {"failed": failed, "system_works": result.works_in(state)}
