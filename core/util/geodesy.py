"""Metres on the ellipsoid. Only pyproj's Geod is used: its Transformer can crash QGIS's tasks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from pyproj import Geod

from .arrays import Array, ranges

_WGS84 = Geod(ellps="WGS84")


def _inverse(start: Array, end: Array) -> tuple[Array, Array]:
    """Azimuths in radians and distances in metres between two arrays of lon/lat rows."""
    start, end = np.broadcast_arrays(np.atleast_2d(start), np.atleast_2d(end))
    columns = [np.array(column, float) for column in (*start.T, *end.T)]
    # pyproj tries each argument as a scalar first, which numpy deprecates for arrays of one.
    azimuth, _, metres = _WGS84.inv(*(c.tolist() if len(c) == 1 else c for c in columns))
    return np.radians(azimuth), np.asarray(metres)


def on_earth(lonlat: Array) -> Array:
    """Longitudes past 180 are allowed: they are one way to draw across that meridian."""
    return (np.abs(lonlat) <= [360, 90]).all(axis=1)


def metres_between(start: Array, end: Array) -> Array:
    return _inverse(start, end)[1]


def between(start: Array, end: Array, share: Array) -> Array:
    """The places this far along straight segments, the short way round the 180th meridian."""
    step = end - start
    step[:, 0] = (step[:, 0] + 180) % 360 - 180
    return start + share[:, None] * step


def densified(lonlat: Array, most_degrees: float) -> Array:
    """A line in steps of at most this size, with longitudes that run on past the 180th meridian."""
    step = np.diff(lonlat, axis=0)
    # The short way round, but for the sides of a box that spans the whole world.
    turns = np.round(step[:, 0] / 360) * (np.abs(step[:, 0]) != 360)
    lonlat = lonlat - np.outer(np.append(0, np.cumsum(turns)), [360, 0])
    step = np.diff(lonlat, axis=0)
    counts = np.ceil(np.abs(step).max(axis=1) / most_degrees).astype(int).clip(1)
    side = np.repeat(np.arange(len(step)), counts)
    share = ranges(np.zeros_like(counts), counts) / counts[side]
    return np.vstack([lonlat[side] + share[:, None] * step[side], lonlat[-1:]])


@dataclass(frozen=True)
class LocalPlane:
    """An azimuthal equidistant plane in metres, for finding what is near what."""

    centre: tuple[float, float]

    @classmethod
    def around(cls, lonlat: Array) -> LocalPlane:
        lon = np.radians(lonlat[:, 0])
        mean_lon = np.degrees(np.arctan2(np.sin(lon).mean(), np.cos(lon).mean()))
        return cls((float(mean_lon), float(lonlat[:, 1].mean())))

    def project(self, lonlat: Array) -> Array:
        azimuth, metres = _inverse(np.array(self.centre), lonlat)
        return np.column_stack([metres * np.sin(azimuth), metres * np.cos(azimuth)])
