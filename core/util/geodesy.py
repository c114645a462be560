"""Metres on the ellipsoid. Only pyproj's Geod is used: its Transformer can crash QGIS's tasks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from pyproj import Geod

from .arrays import Array, ranges

_WGS84 = Geod(ellps="WGS84")
#: Up to this length, the arc over a chord is right to a part in a hundred million.
_SHORT_CHORD_M = 20_000.0
_MEAN_RADIUS_M = 6_371_009.0
#: From here on, a `LocalPlane` nears the antipode, where a short segment can span the whole plane.
NEAR_ANTIPODE_M = 15e6


def _geocentric(lonlat: Array, prime_lon: float = 0.0) -> tuple[Array, Array, Array]:
    """Metres from the Earth's centre: towards this meridian, towards its east, and north."""
    lon, lat = np.radians(lonlat[:, 0] - prime_lon), np.radians(lonlat[:, 1])
    sine = np.sin(lat)
    normal_m = _WGS84.a / np.sqrt(1 - _WGS84.es * sine * sine)
    from_axis_m = normal_m * np.cos(lat)
    return from_axis_m * np.cos(lon), from_axis_m * np.sin(lon), (1 - _WGS84.es) * normal_m * sine


def on_earth(lonlat: Array) -> Array:
    """Longitudes past 180 are allowed: they are one way to draw across that meridian."""
    return (np.abs(lonlat[:, 0]) <= 360) & (np.abs(lonlat[:, 1]) <= 90)


def metres_between(start: Array, end: Array) -> Array:
    start, end = np.broadcast_arrays(np.atleast_2d(start), np.atleast_2d(end))
    columns = [np.array(column, float) for column in (*start.T, *end.T)]
    # pyproj tries each argument as a scalar first, which numpy deprecates for arrays of one.
    return np.asarray(_WGS84.inv(*(c.tolist() if len(c) == 1 else c for c in columns))[2])


def segment_metres(lonlat: Array, first: Array) -> Array:
    """From each vertex `first` to the next one. As `metres_between`, but quicker on many."""
    x, y, z = (np.diff(axis) for axis in _geocentric(lonlat))
    squared = (x * x + y * y + z * z)[first]
    metres = np.sqrt(squared) * (1 + squared / (24 * _MEAN_RADIUS_M**2))
    long = np.flatnonzero(metres > _SHORT_CHORD_M)
    metres[long] = metres_between(lonlat[first[long]], lonlat[first[long] + 1])
    return metres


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
        lonlat = lonlat[:: len(lonlat) // 10_000 + 1]
        lon = np.radians(lonlat[:, 0])
        mean_lon = np.degrees(np.arctan2(np.sin(lon).mean(), np.cos(lon).mean()))
        return cls((float(mean_lon), float(lonlat[:, 1].mean())))

    def project(self, lonlat: Array) -> Array:
        """Right to 2 cm at 100 km from the centre, and to 15 m at 1,000 km."""
        lon, lat = self.centre
        sine, cosine = np.sin(np.radians(lat)), np.cos(np.radians(lat))
        out, east, polar = _geocentric(np.atleast_2d(lonlat), lon)
        centre_out, _, centre_polar = _geocentric(np.array([self.centre]), lon)
        out, polar = out - centre_out, polar - centre_polar
        # A hair north, so that the centre and its antipode have a direction too.
        north = cosine * polar - sine * out + 1e-15
        diameter_m = 2 * _WGS84.b / (1 - _WGS84.es * sine * sine)
        chord_m = np.sqrt(out * out + east * east + polar * polar)
        arc_m = diameter_m * np.arcsin(np.minimum(chord_m / diameter_m, 1))
        scale = arc_m / np.sqrt(east * east + north * north)
        return np.column_stack([east * scale, north * scale])
