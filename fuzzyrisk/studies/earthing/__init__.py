"""Reliability of earthing systems."""
