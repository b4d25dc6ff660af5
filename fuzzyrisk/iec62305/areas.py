"""The area from which a structure collects lightning."""

from fuzzyrisk.core.derivation import PI, Term


def collection_area(length: Term, width: Term, height: Term) -> Term:
    """Area in m² from which a box on flat ground draws strikes: Grujić (2016), eq. 4.21."""
    return length * width + 6 * height * (length + width) + 9 * PI * height**2
