"""Finds where a tank that is put on the map would stand, and makes that place a stop."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...model.result import FIRST_HAND_PLACED_SITE, Result, Stop
from ...model.stored_network import StoredNetwork
from ...network.snapping import Snapped, Snapper, SnapStatus
from ...network.splicing import with_stop
from ...network.stored import snap_site
from ...util.errors import InputError
from ...util.geodesy import metres_between, on_earth
from ...util.progress import Progress
from ...util.text import distance, tr

#: A place this near to a stop is that stop's.
SAME_STOP_M = 1.0


def stored_network_of(result: Result) -> StoredNetwork:
    if result.network is None:
        raise InputError(
            tr(
                "These plans cannot be edited, as their file does not hold all the roads and "
                "footpaths: it is from an earlier Relief Tours, or the area is too large. Plan "
                "again, on a smaller area if need be."
            )
        )
    return result.network


def stops_at(result: Result, lonlat: tuple[float, float]) -> list[int]:
    metres = metres_between(np.array(lonlat), np.array([stop.lonlat for stop in result.stops]))
    return [int(stop) for stop in np.argsort(metres, kind="stable") if metres[stop] <= SAME_STOP_M]


def place_on_road(
    result: Result,
    snapper: Snapper,
    lonlat: tuple[float, float],
    reach_m: float,
    progress: Progress,
) -> Snapped:
    """By the rules for any candidate site. Refuses a place that trucks cannot use."""
    if not on_earth(np.array([lonlat])).all():
        raise InputError(tr("That place is off the Earth. Click nearer to your roads."))
    source_edges = stored_network_of(result).stop_edge[: len(result.sources)]
    found = snap_site(snapper, lonlat, min(reach_m, snapper.limit_m), source_edges, progress)
    if found.usable[0]:
        return found
    why = {
        SnapStatus.TOO_FAR: tr(
            "That place is {distance} from the nearest road for trucks. Put the tank nearer to one."
        ),
        SnapStatus.ISLAND: tr(
            "No truck can reach that place: its road does not lead to a source and back. Put the "
            "tank on a road that does."
        ),
        SnapStatus.CLOSED: tr(
            "No truck can reach that place: a closure cuts it off. Put the tank on the open side."
        ),
        SnapStatus.HAZARD: tr(
            'No truck may go there: the way takes a road above "Most hazard on a road". Put the '
            "tank by a safer road."
        ),
    }[SnapStatus(found.outcome[0])]
    raise InputError(why.format(distance=distance(found.metres[0])))


def with_stop_at(
    result: Result, snapper: Snapper, place: Snapped, free: Collection[int], progress: Progress
) -> tuple[Result, int]:
    """The stop there: one of the `free` ones, or else a new one at the end."""
    stored, edge, share = stored_network_of(result), place.edge, place.share
    there = stops_at(result, snapper.mesh.place(edge, share)[0])
    for stop in there:
        if stop in free:
            return result, stop
    if there:
        edge, share = stored.stop_edge[there[:1]], stored.stop_share[there[:1]]
    stored = replace(
        stored,
        stop_edge=np.append(stored.stop_edge, edge),
        stop_share=np.append(stored.stop_share, share),
    )
    cut = snapper.mesh.cut(stored.stop_edge, stored.stop_share, progress)
    vertex = int(cut.vertex[-1])
    splice = with_stop(result.graph, cut.mesh, stored.names, vertex)
    taken = {stop.site for stop in result.stops}
    sites = range(FIRST_HAND_PLACED_SITE, FIRST_HAND_PLACED_SITE - len(taken) - 1, -1)
    lon, lat = cut.mesh.lonlat[vertex].tolist()
    new = Stop(next(site for site in sites if site not in taken), "", (lon, lat), by_hand=True)
    result = replace(
        result,
        stops=(*result.stops, new),
        graph=splice.graph,
        paths=splice.paths(result.paths),
        network=stored,
    )
    return result, len(result.stops) - 1
