"""Path relinking: the plans on the way from one good plan to another."""

from __future__ import annotations

from collections.abc import Iterator

from ..local_search.state import Route
from .individual import Individual

#: Where on the way to halt. Short ways are the likeliest to keep what is good in both plans.
_HALTS = (0.15, 0.5)


def relink(
    start: Individual, guide: Individual, stops_in_order: list[int]
) -> Iterator[tuple[set[int], list[Route]]]:
    """A few plans, as tanks and routes, each fewer edits from the guide than the last.

    Stop by stop, a tank that only the start has is deleted, and the guide's routes through the
    stop are inserted whole. With stops in order of nearness, a plan is the guide in one district
    and the start elsewhere.
    """
    shared = {(route.stops, route.litres) for route in start.routes}
    through: dict[int, list[Route]] = {}
    for route in guide.routes:
        if (route.stops, route.litres) not in shared:
            for stop in route.stops:
                through.setdefault(stop, []).append(route)
    tanks = set(start.tanks)
    deleted = tanks.difference(guide.tanks)
    edits = [stop for stop in stops_in_order if stop in through or stop in deleted]
    halts = {int((len(edits) - 1) * share) for share in _HALTS}
    inserted: dict[Route, None] = {}
    for done, stop in enumerate(edits[:-1]):
        tanks.discard(stop)
        for route in through.get(stop, ()):
            tanks.update(route.stops)
            inserted[route] = None
        if done in halts:
            yield set(tanks), [*inserted, *start.routes]
