"""Dasymetric mapping: a large zone's people go where its streets are, or a raster's people."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString, Polygon

from ..model.area import Roads, Villages
from ..util.arrays import Array, ranges
from ..util.geodesy import LocalPlane, between, metres_between
from ..util.polygons import Region, contains, merged, moved, with_turns
from ..util.progress import Progress
from .population_grid import Cells

#: Across less than this, one point misjudges nobody's walk by much over five minutes.
_LARGE_M = 1000.0
_STREET_CELL_M = 200.0
_STREET_STEP_M = 50.0
_MOST_STREET_STEPS = 2_000_000
_METRES_PER_DEGREE = 111_000
#: A zone's added points are numbered from here, above any feature's id.
_FIRST_ADDED_ID = 1_000_000_001


class Weights(NamedTuple):
    """Where people are likely to live."""

    cells: Cells
    cell_m: float
    to_lonlat: Callable[[Array], Array]


class Spread(NamedTuple):
    villages: Villages
    #: The rows of the zones in which nothing told where people live.
    unspread: list[int]


def is_large(bounds_lonlat: Array) -> bool:
    """From two opposite corners of a zone's bounding box."""
    return bool(metres_between(bounds_lonlat[0], bounds_lonlat[1])[0] > _LARGE_M)


def reach_of(roads: Roads, margin_m: float) -> Region:
    """The roads' convex hull with a margin, in degrees."""
    lonlat = roads.lines.lonlat
    middle = np.array(LocalPlane.around(lonlat).centre)
    scale = _METRES_PER_DEGREE * np.array([np.cos(np.radians(middle[1])), 1])
    offset = lonlat - middle
    offset[:, 0] = (offset[:, 0] + 180) % 360 - 180
    hull = LineString(offset * scale).convex_hull.buffer(margin_m, 4)
    return moved(hull, lambda xy: (xy / scale + middle).clip((-540, -90), (540, 90)))


def street_weights(roads: Roads, regions: Sequence[Region], progress: Progress) -> Weights:
    """Metres of street. Nobody lives on a bridge or in a tunnel."""
    first, line = roads.lines.segments()
    first = first[~(roads.bridge | roads.tunnel)[line]]
    start, end = roads.lines.lonlat[first], roads.lines.lonlat[first + 1]
    metres = metres_between(start, end)
    step_m = max(_STREET_STEP_M, metres.sum() / _MOST_STREET_STEPS)
    steps = np.ceil(metres / step_m).astype(int)
    segment = np.repeat(np.arange(len(steps)), steps)
    share = (ranges(np.zeros_like(steps), steps) + 0.5) / steps[segment]
    lonlat, weight = between(start[segment], end[segment], share), metres[segment] / steps[segment]

    latitude = np.radians(roads.lines.lonlat[:, 1].mean())
    scale = _METRES_PER_DEGREE / _STREET_CELL_M * np.array([np.cos(latitude), 1])
    by_latitude = np.argsort(lonlat[:, 1])
    latitudes, parts = lonlat[by_latitude, 1], []
    for number, region in enumerate(regions):
        progress.tick(number / len(regions))
        if region.area:
            rows = by_latitude[slice(*np.searchsorted(latitudes, region.bounds[1::2]))]
            rows = rows[contains(with_turns(region), *lonlat[rows].T)]
            parts.append(Cells(lonlat[rows] * scale, weight[rows], np.full(len(rows), number)))
    return Weights(Cells.joined(parts).summed(1), _STREET_CELL_M, lambda xy: xy / scale)


def spread_zones(
    villages: Villages,
    zones: Mapping[int, Region],
    affected: Region | None,
    known: Region | None,
    weigh: Callable[[Sequence[Region]], Weights],
) -> Spread:
    """Each zone, by its row, becomes several points. Its people outside `affected` are dropped.

    Where a zone reaches beyond `known`, the weights say nothing, and people go by area.
    """
    covered = [_part(zone, known) for zone in zones.values()]
    inside = [_part(zone, affected) for zone in covered]
    outside = [Polygon() if affected is None else zone.difference(affected) for zone in covered]
    cells, cell_m, to_lonlat = weigh([*inside, *outside])
    totals = np.bincount(cells.region % len(zones), cells.weight, len(zones))
    cells = cells.take(cells.region < len(zones)).fitted(cell_m)
    lonlat = to_lonlat(cells.xy)

    points = {}
    for number, (row, zone) in enumerate(zones.items()):
        own = cells.region == number
        weighed = covered[number] if totals[number] else Polygon()
        places = lonlat[own]
        shares = cells.weight[own] / (totals[number] or 1) * weighed.area / zone.area
        rest = _part(zone.difference(weighed), affected)
        if rest.area > 1e-9 * zone.area:
            place = rest.representative_point().coords[0]
            whole = rest.area > 0.999 * zone.area
            places = np.vstack([places, villages.lonlat[row] if whole else place])
            shares = np.append(shares, rest.area / zone.area)
        points[row] = places, shares
    unspread = [row for row, total in zip(zones, totals) if not total]
    return Spread(_with_points(villages, points), unspread)


def _part(zone: Region, region: Region | None) -> Region:
    return zone if region is None else merged([zone.intersection(region)])


def _with_points(villages: Villages, points: Mapping[int, tuple[Array, Array]]) -> Villages:
    """The point nearest to a zone's own keeps its name and id, and so any mark on its site."""
    rows, next_id = [], max(_FIRST_ADDED_ID, villages.ids.max() + 1)
    for row, (own, people) in enumerate(zip(villages.lonlat, villages.people)):
        name, feature_id = villages.names[row], villages.ids[row]
        places, shares = points.get(row, (own[None], np.ones(1)))
        order = np.argsort(np.linalg.norm(places - own, axis=1), kind="stable")
        for number, point in enumerate(order, 1):
            if number > 1:
                name = villages.names[row] and f"{villages.names[row]} ({number})"
                feature_id, next_id = next_id, next_id + 1
            rows.append((places[point], people * shares[point], name, feature_id))
    lonlat, counts, names, ids = zip(*rows) if rows else ([], [], [], [])
    return Villages(np.array(lonlat), np.array(counts), names=list(names), ids=np.array(ids))
