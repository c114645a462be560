"""The search's one source of randomness."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import chain, count
from typing import TypeVar

import numpy as np

Item = TypeVar("Item")


class RandomGenerator:
    """A seeded generator that also gives single numbers quickly, for the inner loops."""

    def __init__(self, seed: int) -> None:
        self.arrays = np.random.default_rng(seed)
        batches = (self.arrays.random(4096).tolist() for _ in count())
        #: From 0 up to, but never, 1.
        self.uniform: Callable[[], float] = chain.from_iterable(batches).__next__

    def pick(self, items: Sequence[Item]) -> Item:
        return items[int(self.uniform() * len(items))]

    def exponential(self) -> float:
        return -math.log(1 - self.uniform())

    def factor(self, most: float) -> float:
        """From 1 / most to most, evenly on a logarithmic scale."""
        return float(most ** (2 * self.uniform() - 1))
