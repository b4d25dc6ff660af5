"""Warnings of a file's unlikely values."""

import warnings
from typing import TYPE_CHECKING

from fuzzyrisk.core.errors import InputWarning

if TYPE_CHECKING:
    from fuzzyrisk.insulation.inputs import LightningStudy
    from fuzzyrisk.risk.building.structure import Building


def warn_of_unlikely(document: "LightningStudy | Building") -> None:
    """Give an InputWarning, with the file and the line, for each value that is more likely a slip."""
    for fault in document.unlikely():
        warnings.warn(str(document.origin.locate(fault)), InputWarning, stacklevel=2)
