"""The version of fuzzyrisk."""

__version__ = "0.1.0"
