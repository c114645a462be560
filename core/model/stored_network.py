"""The joined roads and footpaths, kept with a result so that its plans can be edited anywhere."""

from __future__ import annotations

from dataclasses import dataclass

from ..util.arrays import Array

#: A larger network would add over 30 MB to its result, and each edit would take many seconds.
MOST_STORED_EDGES = 1_000_000


@dataclass(frozen=True, eq=False)
class StoredNetwork:
    """Straight edges between shared vertices, before any stop or village divides one.

    `RoadGraph` cannot stand in for it: it lacks the footpaths, the roads that trucks cannot use,
    and how speed and hazard vary along a link.
    """

    centre: Array  # of the plane in which nearness is judged
    lonlat: Array  # [vertex, 2]
    ends: Array  # [edge, 2] vertex
    line: Array  # [edge] the road that it is part of
    names: Array  # [road] str
    metres: Array  # [edge]
    minutes: Array  # [edge, (along, against)] by truck; infinite where no truck may go
    hazard: Array  # [edge]
    closed: Array  # [edge] bool, as are the next seven
    bridge: Array
    tunnel: Array
    #: A truck can get here from a source and return; and, for the next three, why it cannot.
    usable: Array
    island: Array
    behind_closure: Array
    behind_hazard: Array
    walkable: Array
    stop_edge: Array  # [stop]
    stop_share: Array  # [stop] of the way along its edge
    reached: Array  # [village] whether it can walk to any stop
    home_edge: Array  # [reached village]
    home_share: Array
    home_metres: Array  # from its own point to that place
    #: [reached village] its walk to the nearest site that the search could choose.
    nearest_site_m: Array
