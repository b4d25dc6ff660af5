"""Results as strict JSON."""

import json
import math
from collections.abc import Mapping
from typing import Any


def json_text(data: Any, indent: int | None = 2) -> str:
    """Strict JSON in ASCII. Other letters are escaped, so that names pass whole through a pipe in any encoding."""
    return json.dumps(json_ready(data), indent=indent, allow_nan=False)


def json_ready(data: Any) -> Any:
    """Plain values only. JSON has no infinity, so an unbounded value becomes null."""
    if isinstance(data, Mapping):
        return {key: json_ready(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [json_ready(value) for value in data]
    if hasattr(data, "tolist"):
        return json_ready(data.tolist())
    return None if isinstance(data, float) and not math.isfinite(data) else data
