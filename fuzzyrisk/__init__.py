"""A fuzzy-logic expert system for protecting high-voltage substations from lightning.

The names in `__all__` are the public interface. Everything in the subpackages may change.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from fuzzyrisk.aliases import AliasFinder
from fuzzyrisk.core.version import __version__ as __version__

if TYPE_CHECKING:
    from fuzzyrisk.api import (
        InputError,
        InputWarning,
        Result,
        RuleBase,
        Site,
        assess,
        design,
        load_rules,
        load_site,
        run,
        save_rules,
        save_site,
    )

__all__ = [
    "InputError",
    "InputWarning",
    "Result",
    "RuleBase",
    "Site",
    "assess",
    "design",
    "load_rules",
    "load_site",
    "run",
    "save_rules",
    "save_site",
]

sys.meta_path.insert(0, AliasFinder())


def __getattr__(name: str) -> Any:
    # On first use, so that `fuzzyrisk --help` does not wait for numpy.
    if name in __all__:
        return getattr(import_module("fuzzyrisk.api"), name)
    raise AttributeError(f"module 'fuzzyrisk' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
