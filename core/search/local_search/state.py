"""A solution while it is being worked on: its routes, and running totals of what they use."""

from __future__ import annotations

from collections.abc import Sequence

from ..evaluation.demand import Demand
from ..evaluation.leg_costs import Legs
from ..evaluation.trucks import Vehicle


class Route:
    """A trip with its costs. It is never changed once made, so that states can share it.

    Only a full load to one tank has repeats. All its figures are for one repeat.
    """

    __slots__ = (
        "cost",
        "handling_min",
        "legs",
        "level",
        "litres",
        "load_litres",
        "minutes",
        "need_litres",
        "repeats",
        "room_litres",
        "source",
        "stops",
        "vehicle",
        "work",
    )

    source: int
    vehicle: int
    repeats: int
    stops: tuple[int, ...]
    litres: tuple[float, ...]
    level: int
    legs: Legs
    load_litres: float
    room_litres: float
    need_litres: float  # the part of the load that meets the need of covered people
    minutes: float  # of driving
    handling_min: float
    cost: float  # of its driving and its risk
    work: float  # in the unit of `Vehicle.work_limit`

    def times(self, repeats: int) -> Route:
        route = Route()
        route.source, route.vehicle, route.repeats = self.source, self.vehicle, repeats
        route.stops, route.litres, route.legs = self.stops, self.litres, self.legs
        route.level, route.minutes, route.cost = self.level, self.minutes, self.cost
        route.load_litres, route.room_litres = self.load_litres, self.room_litres
        route.need_litres, route.handling_min = self.need_litres, self.handling_min
        route.work = self.work
        return route


class State:
    """Its routes always keep to the trucks, shifts and yields. What they cannot bring is short."""

    __slots__ = (
        "cost",
        "demand",
        "drawn_litres",
        "drive_min",
        "handling_min",
        "homes",
        "route_counts",
        "routes",
        "short",
        "short_cost",
        "sources",
        "unserved",
        "work",
    )

    def __init__(self, demand: Demand, vehicles: Sequence[Vehicle]) -> None:
        self.demand = demand
        self.routes: list[Route] = []
        #: [vehicle] the source that it is tied to, and the one that it works from now.
        self.homes = [vehicle.source for vehicle in vehicles]
        self.sources = self.homes.copy()
        self.work = [0.0] * len(vehicles)
        self.route_counts = [0] * len(vehicles)
        self.drawn_litres = [0.0] * len(demand.water_litres)
        #: By tank, the litres that no route brings, and what that costs.
        self.short: dict[int, tuple[float, float]] = {}
        #: The tanks that are short of more than may be skipped.
        self.unserved: set[int] = set()
        self.cost = self.drive_min = self.handling_min = self.short_cost = 0.0

    def copy(self) -> State:
        other = State.__new__(State)
        other.demand, other.homes, other.routes = self.demand, self.homes, self.routes[:]
        other.sources, other.work = self.sources[:], self.work[:]
        other.route_counts, other.drawn_litres = self.route_counts[:], self.drawn_litres[:]
        other.short, other.unserved = self.short.copy(), self.unserved.copy()
        other.cost, other.drive_min = self.cost, self.drive_min
        other.handling_min, other.short_cost = self.handling_min, self.short_cost
        return other

    def add(self, route: Route) -> None:
        self.routes.append(route)
        repeats, vehicle = route.repeats, route.vehicle
        self.sources[vehicle] = route.source
        self.route_counts[vehicle] += 1
        self.work[vehicle] += repeats * route.work
        self.drawn_litres[route.source] += repeats * route.load_litres
        self.cost += repeats * route.cost
        self.drive_min += repeats * route.minutes
        self.handling_min += repeats * route.handling_min

    def remove(self, route: Route) -> None:
        self.routes.remove(route)
        repeats, vehicle = route.repeats, route.vehicle
        self.route_counts[vehicle] -= 1
        self.work[vehicle] -= repeats * route.work
        if not self.route_counts[vehicle]:
            self.sources[vehicle], self.work[vehicle] = self.homes[vehicle], 0.0
        self.drawn_litres[route.source] -= repeats * route.load_litres
        self.cost -= repeats * route.cost
        self.drive_min -= repeats * route.minutes
        self.handling_min -= repeats * route.handling_min

    def exchange(self, old: Route, new: Route) -> None:
        """For routes without repeats, on one vehicle."""
        self.routes[self.routes.index(old)] = new
        self.work[new.vehicle] += new.work - old.work
        self.drawn_litres[new.source] += new.load_litres - old.load_litres
        self.cost += new.cost - old.cost
        self.drive_min += new.minutes - old.minutes
        self.handling_min += new.handling_min - old.handling_min

    def take_short(self, tank: int) -> float:
        """Forgets what a tank is short of, and returns those litres."""
        litres, cost = self.short.pop(tank, (0.0, 0.0))
        self.short_cost = self.short_cost - cost if self.short else 0.0
        self.unserved.discard(tank)
        return litres

    def water_left_litres(self, source: int) -> float:
        return self.demand.water_litres[source] - self.drawn_litres[source]

    @property
    def unserved_litres(self) -> float:
        return sum(self.short[tank][0] for tank in self.unserved)
