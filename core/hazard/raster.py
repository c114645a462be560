"""Reads every cell of a raster that a road passes through, a small window at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..util.arrays import Array
from ..util.errors import InputError
from ..util.progress import Progress
from ..util.text import tr, whole
from .assumptions import Assumptions, NoData, Quantity
from .estimate import HazardEstimate, estimate_with_gaps, note, warning
from .quantities import check_values, hazard_of, spare_bridges
from .segments import Segments

#: A window is at most a tile and a segment wide and high, in cells.
TILE = 512
LONGEST_SEGMENT = 128


@dataclass(frozen=True)
class Raster:
    name: str
    columns: int
    rows: int
    #: The values of cells, given as rows of (column, row) that lie close together. NaN is no data.
    read: Callable[[Array], Array]


@dataclass(frozen=True, eq=False)
class Reading:
    """What each road meets."""

    highest: Array  # NaN where it meets no value
    no_data: Array
    outside: Array


def read_along(roads: Segments, raster: Raster, progress: Progress) -> Reading:
    """The roads are in the raster's columns and rows."""
    size = np.array([raster.columns, raster.rows])
    near = roads.near_box(size)
    highest = np.full(roads.road_count, np.nan)
    no_data, outside = np.zeros(roads.road_count, bool), roads.any(~near)
    for batch in _by_tile(roads.take(near).cut(LONGEST_SEGMENT), progress):
        segments = batch.within_cells()
        cells = np.floor((segments.start + segments.end) / 2).astype(np.int64)
        inside = ((cells >= 0) & (cells < size)).all(axis=1)
        outside[segments.road[~inside]] = True
        if inside.any():
            values, road = raster.read(cells[inside]), segments.road[inside]
            empty = np.isnan(values)
            no_data[road[empty]] = True
            np.fmax.at(highest, road[~empty], values[~empty])
    return Reading(highest, no_data, outside)


def from_raster(
    roads: Segments, bridge: Array, raster: Raster, assumed: Assumptions, progress: Progress
) -> HazardEstimate:
    reading = read_along(roads, raster, progress)
    quantity = assumed.raster_values
    empty_is_safe = assumed.no_data is NoData.SAFE or (
        assumed.no_data is NoData.AUTOMATIC and quantity is Quantity.DEPTH
    )
    if np.isnan(reading.highest).all():
        _refuse_if_no_values(reading, raster, empty_is_safe)
    notes = check_values(reading.highest, quantity, raster.name, assumed)
    hazard = hazard_of(reading.highest, quantity, bridge, assumed)
    gaps = reading.outside
    if empty_is_safe:
        hazard = np.where(reading.no_data, np.fmax(hazard, 0), hazard)
        text = tr(
            "Roads that cross cells without data: {count}. Assumed: those cells are safe. If they "
            'were not mapped, set "Cells without data are" to "Unknown".'
        )
    else:
        gaps = gaps | reading.no_data
        text = tr("Roads that cross cells without data, which count as unknown: {count}.")
    if reading.no_data.any():
        notes.append(warning(text.format(count=whole(reading.no_data.sum()))))
    if np.isnan(reading.highest).all():
        text = tr('No road crosses a cell of "{name}" that has data. Is it the right map?')
        notes.append(warning(text.format(name=raster.name)))
    if reading.outside.any():
        text = tr("Roads that run beyond the edge of the raster: {count}.")
        notes.append(note(text.format(count=whole(reading.outside.sum()))))
    hazard, spared = spare_bridges(hazard, bridge, assumed)
    return estimate_with_gaps(hazard, gaps, assumed, notes + spared, quantity is Quantity.INTENSITY)


def _refuse_if_no_values(reading: Reading, raster: Raster, empty_is_safe: bool) -> None:
    if not reading.no_data.any():
        message = tr(
            'The raster "{name}" does not cover any of the roads. Choose one of this area, or '
            "check the CRS of both layers."
        )
        raise InputError(message.format(name=raster.name))
    if not empty_is_safe:
        message = tr(
            'The raster "{name}" has no data wherever the roads run. Check the band, or choose '
            "another raster."
        )
        raise InputError(message.format(name=raster.name))


def _by_tile(segments: Segments, progress: Progress) -> Iterator[Segments]:
    """Row by row, which is the order in which most files store their cells."""
    tiles = np.minimum(segments.start, segments.end) // TILE
    order = np.lexsort(tiles.T)
    starts = np.flatnonzero(np.diff(tiles[order], axis=0, prepend=np.inf).any(axis=1))
    for start, end in zip(starts, [*starts[1:], len(order)]):
        progress.tick(start / len(order))
        yield segments.take(order[start:end])
