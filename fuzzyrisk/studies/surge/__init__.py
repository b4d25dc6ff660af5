"""Surges at the entrance to a substation."""
