"""The network and its tables: the slow part of a run, which the next run may reuse."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, field, replace

import numpy as np

from ..model.area import Area
from ..model.settings import Settings
from ..network.build import Network, build_network, network_settings
from ..network.truck_limits import within_truck_limits
from ..paths.risky import RiskyCounts, count_risky
from ..paths.table import PathTable, tabulate_paths
from ..paths.walking import walking_metres
from ..util.arrays import Array
from ..util.progress import Progress
from ..util.text import tr
from . import limits


@dataclass(frozen=True, eq=False)
class Tables:
    """The drives between some stops, and the walks to them."""

    table: PathTable
    walk_m: Array  # [stop, snapped village]
    reached: Array  # [village] whether it is snapped
    _risky: dict[float, RiskyCounts] = field(default_factory=dict, init=False)

    def risky_counts(self, alpha: float, progress: Progress) -> RiskyCounts:
        counts = self._risky.get(alpha)
        if counts is None:
            self._risky.clear()
            progress = progress.stage(tr("Counting risky sections"), 0, 1)
            counts = self._risky[alpha] = count_risky(self.table, alpha, progress)
        return counts


@dataclass(frozen=True, eq=False)
class Preprocessed(Tables):
    network: Network


class Cache:
    """Keeps the last run's preprocessing. Pass the same one to each run."""

    def __init__(self) -> None:
        # One attribute, so that runs on two threads never see half of an update.
        self._kept: tuple[bytes, frozenset[int], Preprocessed] | None = None

    def preprocess(self, area: Area, settings: Settings, progress: Progress) -> Preprocessed:
        limits.check_area(area, settings)
        # Before the fingerprint: another truck needs another network only if it fits other roads.
        area, notes = within_truck_limits(area, settings)
        found = self._kept_or_new(area, settings, progress)
        if not notes:
            return found
        return replace(found, network=replace(found.network, notes=(*notes, *found.network.notes)))

    def _kept_or_new(self, area: Area, settings: Settings, progress: Progress) -> Preprocessed:
        key, kept = _fingerprint(area, settings, progress), self._kept
        # A required site matters to the network only if thinning would have passed it over.
        if (
            kept
            and kept[0] == key
            and not (kept[1] ^ area.required_sites) & kept[2].network.thinned_out
        ):
            return kept[2]
        self._kept = kept = None
        preprocessed = _preprocess(area, settings, progress)
        self._kept = key, frozenset(area.required_sites), preprocessed
        return preprocessed


def _preprocess(area: Area, settings: Settings, progress: Progress) -> Preprocessed:
    network = build_network(area, settings, progress.stage(tr("Joining roads"), 0, 0.25))
    limits.check_stops(area, network.stops)
    villages = network.villages_snapped
    walk_m = walking_metres(
        network.walks,
        villages.metres[villages.usable],
        progress.stage(tr("Measuring walks"), 0.25, 0.4),
    )
    table = tabulate_paths(network.roads, progress.stage(tr("Finding safe and fast paths"), 0.4, 1))
    return Preprocessed(table, walk_m, villages.usable, network)


def _fingerprint(area: Area, settings: Settings, progress: Progress) -> bytes:
    digest = hashlib.blake2b()
    parts = network_settings(area, settings)
    parts += [area.sources, area.previous, [closure.wkb for closure in area.closures]]
    for group in (area.roads, area.roads.lines, area.villages, area.candidates, area.tanks_in_use):
        parts += [None] if group is None else [v for k, v in vars(group).items() if k != "lines"]
    for part in parts:
        progress.tick()
        if isinstance(part, np.ndarray) and part.dtype != object:
            digest.update(repr(part.shape).encode() + part.tobytes())
        else:
            digest.update(ascii(part.tolist() if isinstance(part, np.ndarray) else part).encode())
    return digest.digest()
