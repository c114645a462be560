"""Whether OpenStreetMap's access tags and barriers let a truck through."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..util.arrays import Array
from .attributes import Attribute
from .cells import Cell, is_blank, members, word, words
from .flags import flag
from .numbers import small_number
from .status import Status, mentions_closure
from .status_fields import StatusTable

#: The most specific first. A shapefile cuts motor_vehicle short.
VEHICLE_KEYS = (
    *("hgv", "hgv_access", "truck", "trucks", "truck_access", "truck_acce"),
    *("camion", "camiones", "camions", "poids_lourds", "caminhao", "caminhoes"),
    *("motorcar", "motor_vehicle", "motor_vehi", "vehicle", "vehicles", "vehicle_access"),
)
#: These stand in a road's way even where they are tagged on the road, and not on a node of it.
_ACROSS = {"block", "blocks", "bollard", "debris", "log", "rock", "rubble", "obstacle"}
#: What stops a truck unless its tags say otherwise. Gates, toll booths and kerbs do not.
_BLOCKING = {
    *("yes", "jersey_barrier", "planter", "tank_trap"),
    *("chain", "rope", "bar", "barrier_board", "bus_trap", "cycle_barrier", "motorcycle_barrier"),
    *("stile", "horse_stile", "kissing_gate", "wicket_gate", "turnstile", "full_height_turnstile"),
    *("wall", "fence", "hedge", "ditch", "guard_rail", "retaining_wall"),
}


def bars_trucks(value: Cell) -> bool:
    """Relief trucks may use private roads, and those for deliveries only."""
    return any(flag(member) is False or word(member) == "unsuitable" for member in members(value))


def truck_bans(
    attributes: Sequence[Attribute], keys: Sequence[str], count: int, table: StatusTable
) -> Array:
    """For each row, by the first of these keys that it has: 1 if banned, 0 if not, else NaN."""
    bans: Array = np.full(count, np.nan)
    for key in map(word, keys):
        for attribute in attributes:
            if word(attribute.name) == key and not _counts_traffic(attribute):
                stated = attribute.spread(count, partial(_ban, attribute.name, table))
                bans = np.where(np.isnan(bans), stated, bans)
    return bans


def _ban(name: str, table: StatusTable, value: Cell) -> bool | None:
    if is_blank(value):
        return None
    return bars_trucks(value) and table.meaning(name, value) is not Status.OPEN


def _counts_traffic(attribute: Attribute) -> bool:
    counted = any((small_number(value) or 0) > 1 for value in attribute.column.counts)
    return counted and word(attribute.name) in VEHICLE_KEYS


def stopped_by_barriers(attributes: Sequence[Attribute], count: int, table: StatusTable) -> Array:
    """For each point, whether it is a barrier that no truck passes."""
    blocks: Array = np.full(count, np.nan)
    locked = np.zeros(count, bool)
    for attribute in attributes:
        if word(attribute.name) == "barrier":
            blocks = np.fmax(blocks, attribute.spread(count, partial(_blocks, table)))
        elif word(attribute.name) == "locked":
            locked |= attribute.spread(count, flag) == 1
    # A bollard that is "private" is still in the way; one that trucks are said to pass sinks.
    let_through = truck_bans(attributes, VEHICLE_KEYS, count, table) == 0
    banned = truck_bans(attributes, (*VEHICLE_KEYS, "access"), count, table) == 1
    # On a node that is no barrier, such as a crossing, a ban is for the path that crosses.
    return ~np.isnan(blocks) & (banned | ((locked | (blocks == 1)) & ~let_through))


def _blocks(table: StatusTable, value: Cell) -> bool:
    if meaning := table.meaning("barrier", value):
        return meaning is Status.CLOSED
    return _is_across(value) or any(word(member) in _BLOCKING for member in members(value))


def barred_along(attributes: Sequence[Attribute], count: int, table: StatusTable) -> Array:
    """For each road, whether it is itself tagged with debris or the like. A fence is beside it."""
    barred = np.zeros(count, bool)
    for attribute in attributes:
        if word(attribute.name) == "barrier":
            barred |= attribute.spread(count, lambda v: _is_across(v) and _blocks(table, v)) == 1
    return barred


def _is_across(value: Cell) -> bool:
    return not _ACROSS.isdisjoint(words(value)) or mentions_closure(value)
