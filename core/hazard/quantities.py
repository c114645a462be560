"""Turns a map's depths, intensities or probabilities into hazards."""

from __future__ import annotations

import numpy as np

from ..model.report import Note
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.text import tr, whole
from .assumptions import Assumptions, DepthUnit, Quantity
from .estimate import note, warning
from .shaking import closure_chance, sa_g_of_intensity, strength_note

METRES_PER_UNIT = {
    DepthUnit.AUTOMATIC: 1.0,
    DepthUnit.METRES: 1.0,
    DepthUnit.CENTIMETRES: 0.01,
    DepthUnit.MILLIMETRES: 0.001,
    DepthUnit.FEET: 0.3048,
}
HIGHEST = {Quantity.INTENSITY: 12, Quantity.PROBABILITY: 1, Quantity.PERCENT: 100}
#: Numbers such as -9999 stand for no data, even in files that do not declare it.
NO_DATA_BELOW = -98
_DOUBTFUL_DEPTH_M = 15
_ROUNDING = 1e-6


def depth_curve(assumed: Assumptions) -> tuple[list[float], list[float]]:
    """Depths in metres, and their hazards."""
    if assumed.safe_depth_m < assumed.car_depth_m < assumed.wading_depth_m:
        depths_m = [assumed.safe_depth_m, assumed.car_depth_m, assumed.wading_depth_m]
        return depths_m, [0, assumed.car_depth_hazard, 1]
    return [assumed.safe_depth_m, assumed.wading_depth_m], [0, 1]


def hazard_of(
    values: Array, quantity: Quantity, bridge: Array | bool, assumed: Assumptions
) -> Array:
    """It never falls as the value rises, so the highest value is the worst place. NaN stays."""
    if quantity is Quantity.DEPTH:
        return np.interp(values * METRES_PER_UNIT[assumed.depth_unit], *depth_curve(assumed))
    if quantity is Quantity.INTENSITY:
        return closure_chance(sa_g_of_intensity(values), bridge, assumed)
    return np.clip(values / HIGHEST[quantity], 0, 1)


def check_values(
    values: Array, quantity: Quantity, source: str, assumed: Assumptions
) -> list[Note]:
    """Refuse values that cannot be this quantity. Say how it is read, and what is doubtful."""
    known = values[~np.isnan(values)]
    lowest, highest = (float(known.min()), float(known.max())) if len(known) else (0.0, 0.0)
    if quantity is Quantity.DEPTH:
        return _depth_notes(highest, source, assumed)
    most = HIGHEST[quantity]
    if lowest < -_ROUNDING or highest > most + _ROUNDING:
        message = tr(
            '"{source}" has the value {value:g}, but was to be read as running from 0 to {most}. '
            "Say what its values are: water depth, shaking intensity, a chance or a percentage."
        )
        value = lowest if lowest < -_ROUNDING else highest
        raise InputError(message.format(source=source, value=value, most=most))
    if quantity is Quantity.INTENSITY:
        text = tr('The hazard comes from the shaking intensity (MMI) in "{source}", up to {top:g}.')
        notes = [note(text.format(source=source, top=round(highest, 1))), strength_note(assumed)]
        doubtful = 0 < highest < 3
    else:
        text = tr('The hazard is the chance in "{source}", read on a scale of 0 to {most}.')
        notes = [note(text.format(source=source, most=most))]
        doubtful = quantity is Quantity.PERCENT and 0 < highest <= 1
    if doubtful:
        text = tr(
            'The highest value in "{source}" is only {value:g}, so every road looks safe. '
            "Check what its values are."
        )
        notes.append(warning(text.format(source=source, value=highest)))
    return notes


def spare_bridges(hazard: Array, bridge: Array, assumed: Assumptions) -> tuple[Array, list[Note]]:
    if not assumed.spare_bridges:
        return hazard, []
    spared = bridge & (hazard > 0)
    text = tr(
        "Assumed: bridges stand above the water and are not damaged. Bridges given a hazard of 0 "
        "for that reason: {count}."
    )
    return np.where(spared, 0.0, hazard), [note(text.format(count=whole(spared.sum())))]


def _depth_notes(highest: float, source: str, assumed: Assumptions) -> list[Note]:
    deepest_m = max(highest, 0) * METRES_PER_UNIT[assumed.depth_unit]
    if assumed.depth_unit is DepthUnit.AUTOMATIC:
        text = tr(
            'The hazard comes from the water depths in "{source}", up to {deepest:.2f} m. '
            "Assumed: they are in metres, as the file does not say."
        )
    else:
        text = tr(
            'The hazard comes from the water depths in "{source}", up to {deepest:.2f} m. '
            "Unit read: {unit}."
        )
    unit = assumed.choice("depth_unit").lower()
    point = tr("{hazard:g} at {depth:g} m")
    points = ", ".join(point.format(depth=d, hazard=h) for d, h in zip(*depth_curve(assumed)))
    notes = [
        note(text.format(source=source, deepest=deepest_m, unit=unit)),
        note(tr("Assumed: the hazard rises with depth through {points}.").format(points=points)),
    ]
    if deepest_m > _DOUBTFUL_DEPTH_M:
        text = tr(
            "Water {deepest} m deep is unlikely on a road. Check the unit, and that the values "
            "are depths and not heights above the sea or a code for no data."
        )
        notes.append(warning(text.format(deepest=whole(deepest_m))))
    return notes
