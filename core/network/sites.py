"""Gathers the places where a tank could stand: candidates, tanks in use and the previous plan's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..model.area import DEPOT_SITE, Area, Sites
from ..model.previous import StandingTank
from ..model.result import Stop
from ..model.settings import Settings
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.progress import Progress
from ..util.text import tr
from .safer_roads import at_safer_roads
from .snapping import Snapped, Snapper, SnapStatus
from .sources import SnappedSources
from .thinning import spread_by_people

#: A tank this near along its road to a safer one stands where the two meet.
TO_SAFER_ROAD_M = 100.0
#: A standing tank was put on a road. If none is this near today, its road is gone.
_ROAD_GONE_M = 100.0
#: A site this near to a standing tank is its site: a result's coordinates pass through its CRS.
_SAME_SITE_M = 1.0
#: The site with the tank's own id and name may have snapped this far from it, as its place
#: follows the day's hazards and closures.
_OWN_SITE_M = 100.0
#: Less the tank's number, so that a standing tank without a site keeps one id from day to day.
_STANDING_TANK_ID = -2_000_000_000


@dataclass(frozen=True, eq=False)
class SnappedSites:
    sites: Sites
    snapped: Snapped
    previous_number: Array  # [site] of the tank that stands there, or 0
    #: Ids of population points that thinning passed over. The required among them are stops.
    thinned_out: frozenset[int]
    stop_rows: Array
    unreachable_tanks: tuple[StandingTank, ...]

    def stop(self, row: int, lonlat: tuple[float, float]) -> Stop:
        sites = self.sites
        return Stop(
            int(sites.ids[row]),
            sites.names[row],
            lonlat,
            max_people=np.inf if np.isnan(sites.max_people[row]) else float(sites.max_people[row]),
            fixed_litres=float(np.fmax(sites.fixed_litres[row], 0)),
            previous_number=int(self.previous_number[row]),
        )


def snap_sites(
    area: Area, sources: SnappedSources, settings: Settings, progress: Progress
) -> SnappedSites:
    sites, snapper = _given_sites(area), sources.snapper
    nearest = snapper.snap(sites.lonlat, progress)
    snapped = at_safer_roads(
        snapper, nearest, sites.lonlat, TO_SAFER_ROAD_M, sources.snapped.edge, progress
    )
    thinned_out = _thin(area, sites, snapped, snapper, settings, progress)

    tanks = area.previous.tanks if area.previous else ()
    standing, reached = _snap_standing(tanks, snapper, progress)
    unreachable = tuple(tank for tank, ok in zip(tanks, reached) if not ok)
    tanks, standing = tuple(t for t, ok in zip(tanks, reached) if ok), standing.take(reached)

    rows = _sites_of(tanks, standing, sites, (nearest, snapped), snapper, area, progress)
    matched = np.flatnonzero(rows >= 0)
    at_tanks = standing.take(matched)
    # A site keeps its own distance from the road, and takes its tank's place on it.
    own = snapped.take(rows[matched])
    snapped = snapped.with_rows(
        rows[matched], Snapped(at_tanks.edge, at_tanks.share, own.metres, own.outcome)
    )
    extra = np.flatnonzero(rows < 0)
    rows[extra] = len(sites) + np.arange(len(extra))
    sites = _joined([sites, _as_sites([tanks[row] for row in extra], sites.ids)])
    snapped = snapped.plus(standing.take(extra))
    previous_number = np.zeros(len(sites), int)
    previous_number[rows] = [tank.number for tank in tanks]

    thinned_out -= set(sites.ids[rows].tolist())
    passed_over = np.isin(sites.ids, list(thinned_out - area.required_sites))
    stop_rows = np.flatnonzero(snapped.usable & ~passed_over)
    return SnappedSites(sites, snapped, previous_number, thinned_out, stop_rows, unreachable)


def _snap_standing(
    tanks: Sequence[StandingTank], snapper: Snapper, progress: Progress
) -> tuple[Snapped, Array]:
    """Their places, on a bridge too, and whether trucks can still get there."""
    lonlat = np.array([tank.lonlat for tank in tanks]).reshape(-1, 2)
    snapped = replace(snapper, ground_only=False).snap(lonlat, progress)
    most_m = np.where(snapped.outcome == SnapStatus.SNAPPED, _ROAD_GONE_M, _SAME_SITE_M)
    reached = snapped.usable & (snapped.metres <= most_m)
    return at_safer_roads(snapper, snapped, lonlat, _SAME_SITE_M, None, progress), reached


def _given_sites(area: Area) -> Sites:
    villages = area.villages
    groups = [
        Sites(villages.lonlat, names=villages.names, ids=villages.ids)
        if area.candidates is None
        else area.candidates
    ]
    sites = _joined(groups if area.tanks_in_use is None else [*groups, area.tanks_in_use])
    if len(np.unique(np.append(sites.ids, DEPOT_SITE))) <= len(sites):
        raise InputError(
            tr("Two sites share an id, or one has the sources' -1. Give each its own.")
        )
    return sites


def _joined(groups: Sequence[Sites]) -> Sites:
    columns = {
        name: np.concatenate([getattr(group, name) for group in groups])
        for name in ("names", "ids", "max_people", "fixed_litres")
    }
    return Sites(np.vstack([group.lonlat for group in groups]), **columns)


def _thin(
    area: Area,
    sites: Sites,
    snapped: Snapped,
    snapper: Snapper,
    settings: Settings,
    progress: Progress,
) -> frozenset[int]:
    usable = np.flatnonzero(snapped.usable[: len(area.villages)])
    if area.candidates is not None or len(usable) <= settings.max_candidates:
        return frozenset()
    xy = snapper.mesh.plane.project(sites.lonlat[usable])
    kept = spread_by_people(xy, area.villages.people[usable], settings.max_candidates, progress)
    return frozenset(sites.ids[np.delete(usable, kept)].tolist())


def _sites_of(
    tanks: Sequence[StandingTank],
    standing: Snapped,
    sites: Sites,
    places: Sequence[Snapped],
    snapper: Snapper,
    area: Area,
    progress: Progress,
) -> Array:
    """[tank] the row of the site at which it stands, or -1. No site takes two tanks.

    `places` are the sites' before and after they move to a safer road, and either may match.
    """
    site_xy = np.array([snapper.mesh.place_xy(each.edge, each.share) for each in places])
    must_open = np.isin(sites.ids, list(area.required_sites)) | (sites.fixed_litres > 0)
    ruled_out = np.isin(sites.ids, list(area.excluded_sites))
    pairs = []
    for index, xy in enumerate(snapper.mesh.place_xy(standing.edge, standing.share)):
        progress.tick()
        tank, metres = tanks[index], np.hypot(*(site_xy - xy).T).min(axis=1)
        for row in np.flatnonzero(places[0].usable & (metres <= _OWN_SITE_M)).tolist():
            same_id, same_name = sites.ids[row] == tank.site, sites.names[row] == tank.name
            if metres[row] <= _SAME_SITE_M or (same_id and same_name):
                rank = not same_name, not same_id, not must_open[row], bool(ruled_out[row])
                pairs.append((rank, row, index))
    rows, taken = np.full(len(tanks), -1), set()
    for _, row, index in sorted(pairs):
        if rows[index] < 0 and row not in taken:
            rows[index] = row
            taken.add(row)
    return rows


def _as_sites(tanks: Sequence[StandingTank], other_ids: Array) -> Sites:
    ids, taken = [], set(other_ids.tolist())
    for tank in tanks:
        site = _STANDING_TANK_ID - tank.number
        while site in taken:
            site -= 1
        ids.append(site)
        taken.add(site)
    return Sites(
        np.array([tank.lonlat for tank in tanks]).reshape(-1, 2),
        names=[tank.name or tr("Tank {number}").format(number=tank.number) for tank in tanks],
        ids=ids,
        max_people=[tank.max_people or np.nan for tank in tanks],
    )
