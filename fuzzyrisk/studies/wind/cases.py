"""The figure of `knowledge_base/published/wind.yaml` that no result holds."""

from collections.abc import Mapping


def substation_over_turbine(month: Mapping[str, float]) -> float:
    """The energy that one month of the JSON loses through the substation, over that lost by one turbine."""
    return month["substation_mwh"] / month["turbine_mwh"]
