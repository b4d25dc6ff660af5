"""Travelling waves on lines, towers and cables. Units: kV, kA, Ω, µs and m."""
