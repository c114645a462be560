"""Routing against PyVRP, at equal time"""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.search.parameters import SearchOptions
from relief_tours.core.search.problem import UNLIMITED, Fleet, LegOptions, Population, Problem
from relief_tours.core.search.solve import solve
from relief_tours.core.util.arrays import Array
from relief_tours.core.util.progress import Progress

HEADS = ("Instance", "Customers", "Relief Tours", "PyVRP", "Longer by")


@dataclass(frozen=True, eq=False)
class Instance:
    name: str
    xy: Array  # the depot first
    demand: Array
    capacity: int

    @property
    def distances(self) -> Array:
        """Rounded, as CVRPLIB's optima are."""
        return np.linalg.norm(self.xy[:, None] - self.xy, axis=2).round()


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    instances = _read(options.cvrp) if options.cvrp else _generated()
    gaps = []
    for instance in instances:
        ours, theirs = _ours(instance, options.seconds), _pyvrp(instance, options.seconds)
        gaps.append(ours / theirs - 1)
        yield instance.name, len(instance.xy) - 1, ours, theirs, f"{gaps[-1]:+.2%}"
    yield "Mean", "", "", "", f"{np.mean(gaps):+.2%}"


def _generated() -> Iterator[Instance]:
    for customers, capacity in ((50, 400), (100, 250), (100, 1000), (200, 500), (400, 500)):
        rng = np.random.default_rng(customers + capacity)
        demand = np.append(0, rng.integers(1, 101, customers))
        yield Instance(
            f"generated, loads of {capacity}",
            rng.integers(0, 1000, (customers + 1, 2)),
            demand,
            capacity,
        )


def _read(folder: Path) -> Iterator[Instance]:
    import vrplib

    files = sorted(folder.glob("*.vrp"))
    if not files:
        raise SystemExit(f"{folder} holds no .vrp file.")
    for file in files:
        read = vrplib.read_instance(file, compute_edge_weights=False)
        yield Instance(file.stem, read["node_coord"], read["demand"], read["capacity"])


def _ours(instance: Instance, seconds: float) -> int:
    """Every customer is a required site, with its own village and no other."""
    minutes = instance.distances[None]
    legs = LegOptions(minutes, np.zeros(minutes.shape, np.uint8), np.zeros(1))
    stops = len(instance.xy)
    problem = Problem(
        legs,
        np.array([np.inf]),
        Fleet((VehicleType(instance.capacity, UNLIMITED),), refill=False),
        Population(instance.demand[1:].astype(float), 1 - np.eye(stops)[:, 1:], 1, 1, 1, 1),
        required=np.arange(stops) > 0,
        standing=np.zeros(stops, bool),
        max_people=np.full(stops, np.inf),
        fixed_litres=np.zeros(stops),
    )
    front = solve(problem, SearchOptions(seconds), Progress())
    return round(60 * min(plan.objectives[2] for plan in front.solutions))


def _pyvrp(instance: Instance, seconds: float) -> int:
    import pyvrp
    from pyvrp.stop import MaxRuntime

    distances = instance.distances.astype(int)
    data = pyvrp.ProblemData(
        locations=[pyvrp.Location(float(x), float(y)) for x, y in instance.xy],
        clients=[
            pyvrp.Client(place, delivery=[int(litres)])
            for place, litres in enumerate(instance.demand[1:], 1)
        ],
        depots=[pyvrp.Depot(0)],
        vehicle_types=[pyvrp.VehicleType(len(instance.xy), capacity=[instance.capacity])],
        distance_matrices=[distances],
        duration_matrices=[np.zeros_like(distances)],
    )
    return round(pyvrp.solve(data, MaxRuntime(seconds), seed=1, display=False).cost())
