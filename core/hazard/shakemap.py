"""The chance that the shaking on a ShakeMap has closed each road."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.report import Note
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.text import tr, whole
from .assumptions import Assumptions
from .estimate import HazardEstimate, estimate_with_gaps, note, warning
from .grid_xml import ShakeMap
from .segments import Segments
from .shaking import closure_chance, strength_note


def from_shakemap(
    roads: Segments, bridge: Array, grid: ShakeMap, assumed: Assumptions
) -> HazardEstimate:
    """The roads are in longitude and latitude."""
    last = np.array(grid.sa_g.shape[::-1]) - 1
    middle_lon = grid.west + last[0] * grid.spacing[0] / 2
    roads = roads.east_of(middle_lon - 180)
    corner, step = (grid.west, grid.north), (grid.spacing[0], -grid.spacing[1])
    roads = replace(roads, start=(roads.start - corner) / step, end=(roads.end - corner) / step)
    near = roads.near_box(last)
    segments = roads.take(near).within_cells()
    inside = (np.abs((segments.start + segments.end) / 2 - last / 2) <= last / 2 + 1e-9).all(axis=1)
    outside = roads.any(~near) | segments.any(~inside)
    segments = segments.take(inside)
    sa_g = _strongest(segments, grid.sa_g)
    if np.isnan(sa_g).all():
        message = tr(
            'The ShakeMap of "{event}", around latitude {lat:.1f} and longitude {lon:.1f}, has no '
            "shaking for any of the roads. Choose that of an earthquake in this area."
        )
        lon, lat = (middle_lon + 180) % 360 - 180, grid.north + last[1] * step[1] / 2
        raise InputError(message.format(event=grid.event, lat=lat, lon=lon))
    notes = _notes(grid, np.nanmax(sa_g), assumed)
    if outside.any():
        text = tr("Roads that run beyond the edge of the ShakeMap: {count}.")
        notes.append(note(text.format(count=whole(outside.sum()))))
    hazard = closure_chance(segments.highest(sa_g), bridge, assumed)
    return estimate_with_gaps(
        hazard, outside | segments.any(np.isnan(sa_g)), assumed, notes, shaking=True
    )


def _strongest(segments: Segments, nodes: Array) -> Array:
    """The highest value along each segment, interpolated between the four nodes of its cell."""
    middle = (segments.start + segments.end) / 2
    cell = np.floor(middle).astype(np.int64).clip(0, np.array(nodes.shape[::-1]) - 2)
    column, row = cell.T

    def value(place: Array) -> Array:
        x, y = (place - cell).clip(0, 1).T
        upper = (1 - x) * nodes[row, column] + x * nodes[row, column + 1]
        lower = (1 - x) * nodes[row + 1, column] + x * nodes[row + 1, column + 1]
        return (1 - y) * upper + y * lower

    # Along a straight segment this is a parabola, whose top may lie between the ends.
    first, half, last = value(segments.start), value(middle), value(segments.end)
    bend = np.minimum(first - 2 * half + last, -1e-12)
    top = np.nan_to_num(0.5 - (last - first) / (4 * bend)).clip(0, 1)
    return np.maximum.reduce([first, last, value(segments.at(top))])


def _notes(grid: ShakeMap, strongest_g: float, assumed: Assumptions) -> list[Note]:
    text = tr(
        'The hazard is the chance that the shaking on the ShakeMap of "{event}" has closed the '
        "road. It comes from the column {column}, and reaches {strongest:.2f} g of Sa(1.0 s). "
        "Aftershocks and the map's own uncertainty are not included."
    )
    source = text.format(event=grid.event, column=grid.column, strongest=strongest_g)
    notes = [note(source), strength_note(assumed)]
    if grid.is_scenario:
        notes.append(warning(tr("This ShakeMap is of a scenario, not of a real earthquake.")))
    return notes
