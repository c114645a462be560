"""Keeps the largest truck off roads that cannot take its weight, height or width."""

from __future__ import annotations

from copy import copy
from dataclasses import replace

import numpy as np

from ..model.area import Area
from ..model.report import Note, Topic
from ..model.settings import Settings
from ..util.errors import InputError
from ..util.text import tr, whole

#: An assumption: a full tanker weighs twice its water.
_TONNES_PER_LITRE = 0.002


def gross_weight_t(area: Area, settings: Settings) -> float:
    litres = [vehicle.litres for vehicle in area.fleet if vehicle.count] or [settings.truck_litres]
    return settings.truck_weight_t or _TONNES_PER_LITRE * max(litres)


def within_truck_limits(area: Area, settings: Settings) -> tuple[Area, list[Note]]:
    """The area with those roads for walking only, and the data report's lines on them."""
    roads = area.roads
    limits = np.column_stack([roads.max_weight_t, roads.max_height_m, roads.max_width_m])
    if np.isnan(limits[roads.drivable]).all():
        return area, []
    size = np.array(
        [gross_weight_t(area, settings), settings.truck_height_m, settings.truck_width_m]
    )
    exceeded = (limits < size - 1e-6) & roads.drivable[:, None]
    ruled_out = exceeded.any(axis=1)
    counts = [whole(len(np.unique(roads.ids[lines]))) for lines in (ruled_out, *exceeded.T)]
    said = tr(
        "Roads ruled out for a truck of {weight} t, {height} m high and {width} m wide: {count} "
        "(by weight: {by_weight}; by height: {by_height}; by width: {by_width}). If your largest "
        'truck differs, set its "Weight when full", "Height" and "Width".'
    ).format(
        **dict(zip(("weight", "height", "width"), (f"{number:g}" for number in size))),
        **dict(zip(("count", "by_weight", "by_height", "by_width"), counts)),
    )
    passable = copy(roads)
    passable.drivable = roads.drivable & ~ruled_out
    if not passable.drivable.any():
        raise InputError(f"{tr('No road can take the largest truck.')} {said}")
    return replace(area, roads=passable), [Note(Topic.ROADS, said)]
