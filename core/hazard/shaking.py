"""How hard the ground shakes, and the chance that this closes a road."""

from __future__ import annotations

import math

import numpy as np

from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.text import tr
from .assumptions import Assumptions

_G_CM_S2 = 980.665
_erfc = np.vectorize(math.erfc, otypes=[float])


def intensity(magnitude: Array, hypocentral_km: Array) -> Array:
    """The mean MMI, by Allen, Wald and Worden (2012)."""
    near_km = -0.209 + 2.042 * np.exp(magnitude - 5)
    far = 0.078 * np.log(np.maximum(hypocentral_km, 50) / 50)
    return 2.085 + 1.428 * magnitude - 1.402 * np.log(np.hypot(hypocentral_km, near_km)) + far


def intensity_sigma(hypocentral_km: Array) -> Array:
    return 0.82 + 0.37 / (1 + (hypocentral_km / 22.9) ** 2)


def sa_g_of_intensity(mmi: Array) -> Array:
    """Sa(1.0 s), by Worden et al. (2012)."""
    knee = 2.50 + 1.51 * 1.65
    return 10 ** np.where(mmi <= knee, (mmi - 2.50) / 1.51, (mmi - 0.20) / 2.90) / _G_CM_S2


def intensity_of_pga(pga_g: Array) -> Array:
    """MMI, by Worden et al. (2012)."""
    with np.errstate(divide="ignore"):
        y = np.log10(pga_g * _G_CM_S2)
    return np.where(y <= 1.57, 1.78 + 1.55 * y, -1.60 + 3.70 * y)


def closure_chance(sa_g: Array, bridge: Array | bool, assumed: Assumptions) -> Array:
    """Lognormal in Sa(1.0 s), as in HAZUS. NaN stays NaN."""
    median_g = np.where(bridge, assumed.bridge_median_g, assumed.road_median_g)
    with np.errstate(divide="ignore", invalid="ignore"):
        return 0.5 * _erfc(-np.log(sa_g / median_g) / (assumed.beta * math.sqrt(2)))


def strength_note(assumed: Assumptions) -> Note:
    text = tr(
        "Assumed: half of bridges close at {bridge:g} g of Sa(1.0 s) and half of other roads at "
        "{road:g} g, with a lognormal spread of {beta:g}. Landslides, liquefaction and tsunamis "
        "are left out."
    )
    return Note(
        Topic.HAZARD,
        text.format(bridge=assumed.bridge_median_g, road=assumed.road_median_g, beta=assumed.beta),
    )
