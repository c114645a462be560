"""Path relinking: the plans on the way from one good plan to another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from .draft import Draft
from .member import Member
from .routing import Router
from .solutions import Route

#: Where on the way to halt. Short ways are the likeliest to keep what is good in both plans.
_HALTS = (0.15, 0.5)


def relink(
    start: Member, guide: Member, stops_in_order: list[int]
) -> Iterator[tuple[set[int], list[Route]]]:
    """A few plans, as tanks and routes, each fewer edits from the guide than the last.

    Stop by stop, a tank that only the start has is deleted, and the guide's tour through the
    stop is inserted whole. With stops in order of nearness, a plan is the guide in one district
    and the start elsewhere.
    """
    shared = set(start.routes) & set(guide.routes)
    route_through = {stop: route for route in guide.routes if route not in shared for stop in route}
    differing = set(start.tanks) ^ set(guide.tanks)
    edits: dict[tuple[int, ...], None] = {}
    for stop in stops_in_order:
        if stop in route_through or stop in differing:
            edits[route_through.get(stop, (stop,))] = None
    tanks, guide_tanks = set(start.tanks), set(guide.tanks)
    inserted: list[Route] = []
    halts = {int((len(edits) - 1) * share) for share in _HALTS}
    for done, stops in enumerate(list(edits)[:-1]):
        if stops[0] in guide_tanks:
            tanks.update(stops)
            inserted += [stops] if stops[0] in route_through else []
        else:
            tanks.remove(stops[0])
        if done in halts:
            yield set(tanks), inserted + start.routes


def cheaper_tours(router: Router, draft: Draft, lent: Iterable[Route]) -> Draft:
    """The draft, with another plan's tours wherever they visit the same tanks for less."""
    sites, own = draft
    other = router.adopt(lent, sites.tanks, sites.rests)
    # The draft's tours fall into groups, tied together by the other tours that cross them.
    group_of = list(range(len(own.stops)))

    def group(stop: int) -> int:
        index = own.route_of[stop]
        while group_of[index] != index:
            group_of[index] = group_of[group_of[index]]
            index = group_of[index]
        return index

    for route in other.stops:
        for stop in route[1:-1]:
            group_of[group(stop)] = group(route[0])
    saving: dict[int, float] = defaultdict(float)
    for routes, sign in ((own, 1), (other, -1)):
        for route, cost in zip(routes.stops, routes.costs):
            saving[group(route[0])] += sign * cost
    taken = [route for route in other.stops if saving[group(route[0])] > 1e-9]
    if not taken:
        return draft
    return Draft(sites, router.adopt(taken + own.stops, sites.tanks, sites.rests))
