"""How failures are sampled. Light to import, as Processing reads this when QGIS starts."""

from __future__ import annotations

from dataclasses import dataclass

from ..util.errors import InputError
from ..util.text import tr, whole

FEWEST_SAMPLES = 100
MOST_SAMPLES = 1_000_000


@dataclass(frozen=True)
class Sampling:
    samples: int = 10_000  # keeps every margin of error within 1.4 points
    seed: int = 1

    def __post_init__(self) -> None:
        if not FEWEST_SAMPLES <= self.samples <= MOST_SAMPLES or self.seed < 0:
            message = tr("Give from {fewest} to {most} samples, and a seed of 0 or more.")
            raise InputError(message.format(fewest=FEWEST_SAMPLES, most=whole(MOST_SAMPLES)))
