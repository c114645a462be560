"""When the search ends, and how far along it is."""

from __future__ import annotations

import math

from ..model.result import Ending
from ..util.progress import Progress
from .parameters import SearchOptions

#: The seconds between two reports to the progress bar.
_REPORT_EVERY_S = 0.1


class StopRule:
    """With a number of generations set, nothing that it answers depends on the clock."""

    def __init__(self, options: SearchOptions, progress: Progress) -> None:
        self._generations, self._progress, self.clock = options.generations, progress, options.clock
        self._limit_s = math.inf if self._generations else options.time_limit_s
        self._start = self._reported = self.clock()
        self._shown = 0.0
        self.generation = 0
        self._estimates: list[float] = []
        self._reserve_s = 0.0
        self.ending: Ending | None = None

    @property
    def seconds_left(self) -> float:
        return max(1e-9, 0.99 * self._limit_s - self._reserve_s - (self.clock() - self._start))

    def steps_left(self, steps_done: int) -> float:
        """At the pace so far."""
        return self.seconds_left * max(1, steps_done) / max(1e-9, self.clock() - self._start)

    def reserve(self, seconds: float) -> None:
        """Holds back this estimate of the work after the search. One timing can be far too long."""
        self._estimates = [*self._estimates[-2:], seconds]
        self._reserve_s = min(1.5 * min(self._estimates), self._limit_s / 3)

    @property
    def done(self) -> float:
        """From 0 to 1."""
        if self._generations:
            return self.generation / self._generations
        return round(1 - self.seconds_left / self._limit_s, 6)

    def tick(self) -> None:
        """Raises Cancelled if asked to."""
        due = self.clock() - self._reported >= _REPORT_EVERY_S
        if due:
            self._reported, self._shown = self.clock(), max(self._shown, self.done)
        self._progress.tick(self._shown if due else None)

    def is_over(self) -> bool:
        self.tick()
        if self.ending is None:
            if self._progress.wants_stop():
                self.ending = Ending.STOPPED
            elif self.done >= 1:
                self.ending = Ending.ITERATIONS if self._generations else Ending.TIME
        return self.ending is not None
