"""The day as each source's attendant sees it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from ..model.result import Result
from .schedule import Shift, TimedTrip


@dataclass(frozen=True)
class SourceDay:
    stop: int
    #: Each truck's number with the trip that it loads for, in order of time.
    loads: tuple[tuple[int, TimedTrip], ...]

    @property
    def litres(self) -> float:
        return sum(trip.litres for _, trip in self.loads)

    @property
    def trucks(self) -> set[int]:
        return {truck for truck, _ in self.loads}

    @property
    def most_at_once(self) -> int:
        """Trucks that load together. One that leaves as another comes is not counted with it."""
        events = [(round(trip.load_min, 6), 1) for _, trip in self.loads]
        events += [(round(trip.leave_min, 6), -1) for _, trip in self.loads]
        most = max(accumulate(change for _, change in sorted(events)), default=0)
        return max(most, min(1, len(self.loads)))  # loading may be set to take no time


def source_days(result: Result, shifts: Sequence[Shift]) -> list[SourceDay]:
    """One for each source, used or not."""
    loads = [(shift.truck, trip) for shift in shifts for trip in shift.trips]
    loads.sort(key=lambda load: load[1].load_min)
    return [
        SourceDay(stop, tuple(load for load in loads if load[1].source == stop))
        for stop in range(len(result.sources))
    ]
