"""Pollution flashover: how often insulators fail in each season, and the creepage that a target needs."""
