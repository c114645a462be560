"""How large a problem may be, checked before its memory is taken."""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Sequence

import numpy as np

from ..model.area import Area
from ..model.result import Stop
from ..model.settings import Settings
from ..paths.table import MOST_LEVELS
from ..util.errors import InputError
from ..util.text import tr, whole

MAX_ROADS = 1_000_000
MAX_VILLAGES = 100_000
MAX_SITES = 1000

#: QGIS, the system and the user's other programs need the rest.
_MEMORY_SHARE = 0.75
# Measured peaks, rounded up.
_BYTES_PER_VERTEX, _BYTES_PER_ROAD = 350, 2500


def check_area(area: Area, settings: Settings) -> None:
    """What can be told before the roads are joined."""
    villages = area.villages
    if not len(villages):
        raise InputError(tr("Give at least one population point."))
    if area.candidates is None:
        sites = min(len(villages), settings.max_candidates)
    else:
        sites = len(area.candidates)
    standing = len(area.previous.tanks) if area.previous else 0
    if not sites + standing:
        raise InputError(tr("There is no candidate site. Give some, or leave the layer out."))
    in_use = len(area.tanks_in_use or ())
    check_counts(len(np.unique(area.roads.ids)), len(villages), max(sites, in_use))
    _check_memory_for(area, len(area.sources) + sites + in_use)


def check_stops(area: Area, stops: Sequence[Stop]) -> None:
    """Again before the tables are made, as required sites and standing tanks escape thinning."""
    in_use = set(area.tanks_in_use.ids.tolist() if area.tanks_in_use else ())
    sites = sum(not stop.is_source and stop.site not in in_use for stop in stops)
    if sites > MAX_SITES:
        message = tr(
            "With the required sites and the previous plan's tanks there are {count} sites, and "
            'the limit is {most}. Require fewer, give fewer candidates, or lower "Most sites from '
            'population".'
        )
        raise InputError(message.format(count=whole(sites), most=whole(MAX_SITES)))
    _check_memory_for(area, len(stops))


def _check_memory_for(area: Area, stops: int) -> None:
    roads = area.roads
    levels = min(MOST_LEVELS, len(np.unique(np.nan_to_num(roads.hazard))))
    needed = memory_needed(len(roads.lines.lonlat), len(roads), len(area.villages), stops, levels)
    check_memory(needed, installed_memory())


def check_counts(roads: int = 0, villages: int = 0, sites: int = 0) -> None:
    for count, most, message in (
        (
            roads,
            MAX_ROADS,
            tr(
                "There are {count} roads, and the limit is {most}. Clip the layer to the affected "
                "area, or filter out the minor roads."
            ),
        ),
        (
            villages,
            MAX_VILLAGES,
            tr(
                "There are {count} population points, and the limit is {most}. Clip the layer to "
                "the affected area, or sum it into a coarser grid."
            ),
        ),
        (
            sites,
            MAX_SITES,
            tr(
                "There are {count} candidate sites, and the limit is {most}. Select or filter the "
                "likeliest, or leave the layer out to have sites picked from the population."
            ),
        ),
    ):
        if count > most:
            raise InputError(message.format(count=whole(count), most=whole(most)))


def memory_needed(vertices: int, roads: int, villages: int, sites: int, levels: int) -> float:
    """Bytes at the peak of a run, roughly."""
    network = _BYTES_PER_VERTEX * vertices + _BYTES_PER_ROAD * roads
    shortcut_costs = min(600e6, 100 * roads * levels)
    return network + shortcut_costs + 12 * levels * sites**2 + 20 * sites * villages


def check_memory(needed: float, installed: float) -> None:
    if needed > _MEMORY_SHARE * installed:
        message = tr(
            "This run needs about {needed} GB of memory, and the computer has {installed} GB. Clip "
            "the roads and the population to the affected area, or use fewer candidate sites."
        )
        raise InputError(
            message.format(needed=f"{needed / 1e9:.1f}", installed=f"{installed / 1e9:.1f}")
        )


def installed_memory() -> float:
    """Bytes."""
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        known = ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        # Virtual machines may not say.
        return kilobytes.value * 1024 if known else float("inf")
    return os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
