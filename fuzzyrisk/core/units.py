"""Units other than those of the SI."""

FOOT_M = 0.3048
