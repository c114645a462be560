"""The chance that aftershocks close each road, by Reasenberg and Jones's model."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..model.report import Note
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.geodesy import NEAR_ANTIPODE_M, LocalPlane, metres_between
from ..util.text import tr, whole
from .assumptions import Assumptions, Tectonics
from .estimate import HazardEstimate, estimate_with_gaps, note, warning
from .segments import Segments
from .shaking import closure_chance, intensity, intensity_sigma, sa_g_of_intensity, strength_note


class AftershockSequence(NamedTuple):
    a: float
    b: float
    p: float
    c_days: float
    #: Page et al. (2016): `a` is Gaussian between sequences, the more so after a small main shock.
    #: None where only a median is published.
    sigma_1: float | None = None


SEQUENCES = {
    Tectonics.SUBDUCTION: AftershockSequence(-2.47, 1, 0.88, 0.018, 570),
    Tectonics.ACTIVE_CRUST: AftershockSequence(-2.42, 1, 0.98, 0.018, 570),
    Tectonics.STABLE_CONTINENT: AftershockSequence(-2.85, 1, 0.73, 0.018, 870),
    Tectonics.CALIFORNIA: AftershockSequence(-1.67, 0.91, 1.08, 0.05),
}
#: Farther than this from every road, an epicentre is more likely mistyped than harmless.
FAR_KM = 300
TOO_FAR_KM = 1000
#: From here on the fault is too long to pass for a point.
_LONG_RUPTURE_MAGNITUDE = 7.5
_MAGNITUDE_STEP = 0.1
_SIGMAS = np.linspace(-6, 6, 61)
_GAUSSIAN = np.exp(-(_SIGMAS**2) / 2)
_SIGMA_0 = 0.49


def expected_number(
    sequence: AftershockSequence,
    mainshock: float,
    magnitude: Array,
    first_day: float,
    last_day: float,
) -> Array:
    """Aftershocks of this magnitude or more, in the median sequence."""
    a, b, p, c, _ = sequence
    if math.isclose(p, 1):
        decay = math.log((last_day + c) / (first_day + c))
    else:
        decay = ((last_day + c) ** (1 - p) - (first_day + c) ** (1 - p)) / (1 - p)
    return 10 ** (a + b * (mainshock - magnitude)) * decay


def productivity_sigma(sequence: AftershockSequence, mainshock: float) -> float:
    """The standard deviation of `a`."""
    if sequence.sigma_1 is None:
        return 0.0
    return math.sqrt(_SIGMA_0**2 + sequence.sigma_1**2 / 10 ** max(mainshock, 6))


def mean_number(median_number: float, sigma: float) -> float:
    return median_number * math.exp((sigma * math.log(10)) ** 2 / 2)


def chance_of_any(median_number: Array, sigma: float) -> Array:
    """The mean over `a` of 1 - exp(-number). The median sequence alone halves small chances."""
    numbers = np.multiply.outer(median_number, 10 ** (sigma * _SIGMAS))
    return np.average(-np.expm1(-numbers), axis=-1, weights=_GAUSSIAN)


def hazard_at(epicentral_km: Array, bridge: bool, assumed: Assumptions) -> Array:
    """The chance of a closure, over all sequences, magnitudes and the scatter of shaking."""
    hypocentral_km = np.hypot(epicentral_km, assumed.depth_km)[:, None]
    scatter = intensity_sigma(hypocentral_km) * _SIGMAS
    levels = np.linspace(-10, 20, 6001)
    chances = closure_chance(sa_g_of_intensity(levels), bridge, assumed)
    closures = np.zeros(len(epicentral_km))
    for magnitude, number in zip(*_bins(assumed)):
        chance = np.interp(intensity(magnitude, hypocentral_km) + scatter, levels, chances)
        closures += number * np.average(chance, axis=1, weights=_GAUSSIAN)
    return chance_of_any(closures, _sigma(assumed))


def from_aftershocks(
    roads: Segments, bridge: Array, epicentre: tuple[float, float], assumed: Assumptions
) -> HazardEstimate:
    """Roads and epicentre are in longitude and latitude, and the segments are short."""
    if not (abs(epicentre[0]) <= 360 and abs(epicentre[1]) <= 90):
        message = tr(
            "The epicentre, at latitude {lat:g} and longitude {lon:g}, is not on the Earth. "
            "Check the order of its coordinates, and their CRS."
        )
        raise InputError(message.format(lon=epicentre[0], lat=epicentre[1]))
    km = _nearest_km(roads, epicentre)
    if km.min() > TOO_FAR_KM:
        raise InputError(_too_far(roads, epicentre, km.min()))
    # The curve is smooth, so it is worked out at a few hundred distances and not for each segment.
    table_km = np.expm1(np.linspace(np.log1p(km.min()), np.log1p(km.max() + 1), 400))
    for_roads, for_bridges = (
        np.interp(km, table_km, hazard_at(table_km, weak, assumed)) for weak in (False, True)
    )
    hazard = roads.highest(np.where(bridge[roads.road], for_bridges, for_roads))
    notes = _notes(epicentre, km.min(), assumed)
    if km.min() > FAR_KM:
        notes.append(warning(_too_far(roads, epicentre, km.min())))
    return estimate_with_gaps(hazard, np.zeros(len(hazard), bool), assumed, notes, shaking=True)


def _magnitudes(assumed: Assumptions) -> tuple[float, float]:
    largest = assumed.largest_magnitude or assumed.magnitude
    return min(assumed.smallest_magnitude, largest), largest


def _sigma(assumed: Assumptions) -> float:
    return productivity_sigma(SEQUENCES[assumed.tectonics], assumed.magnitude)


def _at_least(magnitude: Array, assumed: Assumptions) -> Array:
    days = assumed.start_day, assumed.start_day + assumed.window_days
    return expected_number(SEQUENCES[assumed.tectonics], assumed.magnitude, magnitude, *days)


def _bins(assumed: Assumptions) -> tuple[Array, Array]:
    """Magnitudes, and how many aftershocks have each. The last bin takes all that are larger."""
    smallest, largest = _magnitudes(assumed)
    edges = np.linspace(smallest, largest, math.ceil((largest - smallest) / _MAGNITUDE_STEP) + 1)
    middles = np.append((edges[:-1] + edges[1:]) / 2, largest)
    return middles, -np.diff(_at_least(edges, assumed), append=0)


def _nearest_km(roads: Segments, epicentre: tuple[float, float]) -> Array:
    """From the epicentre to the nearest place on each segment."""
    plane = LocalPlane(epicentre)
    start = plane.project(roads.start)
    step = plane.project(roads.end) - start
    share = -(start * step).sum(axis=1) / np.maximum((step**2).sum(axis=1), 1e-12)
    nearest = start + share.clip(0, 1)[:, None] * step
    distorted = np.hypot(*start.T) > NEAR_ANTIPODE_M
    return np.hypot(*np.where(distorted[:, None], start, nearest).T) / 1000


def _too_far(roads: Segments, epicentre: tuple[float, float], km: float) -> str:
    lon, lat = epicentre
    text = tr(
        "The epicentre, at latitude {lat:g} and longitude {lon:g}, is {km} km from the nearest "
        "road. Check its coordinates: south and west are negative."
    ).format(lon=lon, lat=lat, km=whole(km))
    some = roads.start[:: len(roads) // 1000 + 1]
    for x, y in ((lat, lon), (-lon, lat), (lon, -lat), (-lon, -lat)):
        if abs(y) <= 90 and metres_between(np.array([x, y]), some).min() < FAR_KM * 1000:
            hint = tr("Latitude {lat:g} and longitude {lon:g} would be near the roads.")
            return f"{text} {hint.format(lon=x, lat=y)}"
    return text


def _notes(epicentre: tuple[float, float], km: float, assumed: Assumptions) -> list[Note]:
    smallest, largest = _magnitudes(assumed)
    source = tr(
        "The hazard is the chance that an aftershock closes the road from day {first:g} to day "
        "{last:g} after an earthquake of magnitude {magnitude:g} at latitude {lat:.3f} and "
        "longitude {lon:.3f}, {depth:g} km deep and {km} km from the nearest road. "
        "Damage from the main shock is not included."
    ).format(
        first=assumed.start_day,
        last=assumed.start_day + assumed.window_days,
        magnitude=assumed.magnitude,
        lon=epicentre[0],
        lat=epicentre[1],
        depth=assumed.depth_km,
        km=whole(km),
    )
    model = tr(
        'Aftershocks of magnitude {smallest:g} or more expected for the setting "{setting}": '
        "{number:.1f} (Reasenberg and Jones). Assumed: they strike at the main shock's "
        "hypocentre, and none exceeds magnitude {largest:g}."
    ).format(
        smallest=smallest,
        largest=largest,
        setting=assumed.choice("tectonics"),
        number=mean_number(float(_at_least(np.array(smallest), assumed)), _sigma(assumed)),
    )
    notes = [note(source), note(model), strength_note(assumed)]
    if assumed.magnitude >= _LONG_RUPTURE_MAGNITUDE:
        text = tr(
            "An earthquake this large has aftershocks all along a fault of 100 km or more, so "
            "roads far from the epicentre may be less safe than shown."
        )
        notes.append(warning(text))
    return notes
