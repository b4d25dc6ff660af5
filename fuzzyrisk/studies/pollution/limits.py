"""Confidence limits for counted events."""

from collections.abc import Sequence

from scipy.special import gammainccinv, gammaincinv


def poisson_limits(
    counts: Sequence[float], weights: Sequence[float], confidence: float
) -> tuple[float, float]:
    """Two-sided limits of Σ weight · count, by the gamma method of Fay and Feuer (1997).

    For one count, or for equal weights, these are the exact chi-square limits.
    """
    tail, heaviest = (1 - confidence) / 2, max(weights)
    scaled = [(count, weight / heaviest) for count, weight in zip(counts, weights, strict=True)]
    mean = sum(count * weight for count, weight in scaled)
    variance = sum(count * weight**2 for count, weight in scaled)
    lower = variance / mean * gammaincinv(mean**2 / variance, tail) if mean else 0.0
    upper = (variance + 1) / (mean + 1) * gammainccinv((mean + 1) ** 2 / (variance + 1), tail)
    return float(lower * heaviest), float(upper * heaviest)
