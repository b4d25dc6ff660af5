"""Flashover of lines, surges at the transformer, and pollution."""
