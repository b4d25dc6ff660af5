"""A probability by random trials: Rizik kvara izolacije, section 8.7."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.waves.statistics.strokes import FlashLaw

# A sampled rate is to be known within RELATIVE_ERROR at this level of CONFIDENCE.
RELATIVE_ERROR, CONFIDENCE = 0.05, 0.95
MOST_TRIALS = 2_000_000
Z_SCORE = float(ndtri((1 + CONFIDENCE) / 2))
_LEAST_BATCH, _LARGEST_BATCH = 2000, 200_000

Trials = Callable[[np.random.Generator, int], Flags]
"""Runs a number of trials and says which failed."""
Places = np.ndarray
Breaks = Callable[[Places, Floats, Floats], Flags]
"""Whether strokes to these places, with these peaks in kA and fronts in µs, break the insulation."""


@dataclass(frozen=True)
class Sample:
    """A count of trials and failures. It has `converged` if it reached the error that was asked for."""

    trials: int
    failures: int
    converged: bool

    @property
    def probability(self) -> float:
        """The share of the trials that failed."""
        return self.failures / self.trials

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's confidence interval. It tends to eq. 8.53, and still holds when few trials or none fail."""
        # scipy.stats has this interval too, but takes 0.4 s to import.
        share, pull = self.probability, Z_SCORE**2 / self.trials
        reach = (pull * (share * (1 - share) + pull / 4)) ** 0.5
        low = (share + pull / 2 - reach) / (1 + pull) if self.failures else 0
        return low, min((share + pull / 2 + reach) / (1 + pull), 1)


def sample(trials: Trials, random: np.random.Generator, relative_error: float) -> Sample:
    """Run trials until eq. 8.54 says that there are enough for `relative_error`, or up to `MOST_TRIALS`."""
    done = failed = 0
    needed = float(_LEAST_BATCH)
    while done < min(needed, MOST_TRIALS):
        count = int(
            min(max(needed - done, _LEAST_BATCH), max(done, _LEAST_BATCH), _LARGEST_BATCH, MOST_TRIALS - done)
        )
        failed += int(trials(random, count).sum())
        done += count
        needed = (Z_SCORE / relative_error) ** 2 * (done - failed) / failed if failed else np.inf
    return Sample(done, failed, done >= needed)


def flash_failures(
    law: FlashLaw, random: np.random.Generator, places: Places, first: tuple[Floats, Floats], breaks: Breaks
) -> Flags:
    """Whether each flash breaks the insulation, with its `first` stroke or with a subsequent one."""
    failed = breaks(places, *first)
    further = random.geometric(1 / law.strokes_per_flash, len(places)) - 1
    flash = np.repeat(np.arange(len(places)), further * ~failed)
    failed[flash[breaks(places[flash], *law.subsequent.draw(random, len(flash)))]] = True
    return failed
