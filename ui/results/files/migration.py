"""What a version 1 result leaves unsaid: one source, one size of truck, and everybody supplied."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from ....core.model.plan import Plan, SourceUse, Tank, Trip, Truck
from ....core.model.road_graph import Path
from ....core.model.settings import Settings
from ....core.util.arrays import Array


def version_1_plan(
    settings: Settings,
    people: Array,
    paths: Sequence[Path],
    tanks: Sequence[tuple[int, float, float]],
    trips: tuple[Trip, ...],
    village_stop: Array,
    village_walk_min: Array,
    **figures: Any,
) -> Plan:
    """`tanks` are (stop, people, litres) in the order of their numbers; `people` is by village."""
    # The minutes were stored with 7 digits.
    near = people * (np.nan_to_num(village_walk_min) <= settings.walk_limit_min * (1 + 1e-7))
    lost: dict[int, float] = defaultdict(float)
    for trip in trips:
        hazard = max(paths[leg.path].hazard for leg in trip.legs)
        for leg in trip.legs:
            lost[leg.stop] += trip.repeats * leg.litres * hazard

    def covered(stop: int) -> float:
        return float(near[village_stop == stop].sum())

    return Plan(
        tanks=tuple(
            Tank(stop, users, litres, number, covered(stop), 1 - lost[stop] / (litres or 1))
            for number, (stop, users, litres) in enumerate(tanks, 1)
        ),
        trips=trips,
        village_stop=village_stop,
        village_walk_min=village_walk_min,
        litres_per_person=settings.litres_per_person,
        fleet=tuple(
            Truck(number, settings.truck_litres, 0)
            for number in sorted({trip.truck for trip in trips})
        ),
        at_sources=(SourceUse(0, float(people[village_stop == 0].sum()), covered(0)),),
        **figures,
    )
