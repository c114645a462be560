"""What the hazard tools assume, each declared once for the dialog and for Processing."""
# _declare() returns a dataclass field.
# ruff: noqa: RUF009

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any

from ..model.settings import Group, Spec, checked, setting
from ..util.errors import InputError
from ..util.text import tr, translatable


class Tectonics(IntEnum):
    SUBDUCTION = 0
    ACTIVE_CRUST = 1
    STABLE_CONTINENT = 2
    CALIFORNIA = 3


class Quantity(IntEnum):
    """What a map's numbers are."""

    DEPTH = 0
    INTENSITY = 1
    PROBABILITY = 2
    PERCENT = 3


class DepthUnit(IntEnum):
    AUTOMATIC = 0
    METRES = 1
    CENTIMETRES = 2
    MILLIMETRES = 3
    FEET = 4


class NoData(IntEnum):
    AUTOMATIC = 0
    SAFE = 1
    UNKNOWN = 2


def _declare(default: Any, label: str, help: str, **spec: Any) -> Any:
    return setting(default, Group.RISK, label, help, **spec)


_QUANTITIES = (
    translatable("Water depth"),
    translatable("Shaking intensity (MMI)"),
    translatable("Chance of closure, 0 to 1"),
    translatable("Chance of closure, 0 to 100%"),
)


@dataclass(frozen=True)
class Assumptions:
    """Each tool reads some of these. The Processing parameter is the name in capitals."""

    magnitude: float = _declare(
        7.0,
        translatable("Magnitude"),
        translatable("The moment magnitude of the main shock."),
        minimum=4,
        maximum=10,
    )
    depth_km: float = _declare(
        15.0,
        translatable("Depth"),
        translatable("How far below the epicentre the earthquake began."),
        unit="km",
        maximum=700,
        assumed=True,
    )
    tectonics: Tectonics = _declare(
        Tectonics.SUBDUCTION,
        translatable("Tectonic setting"),
        translatable("Sets how many aftershocks to expect, and how soon they die down."),
        choices=(
            translatable("Subduction zone"),
            translatable("Active shallow crust"),
            translatable("Stable continent"),
            translatable("California"),
        ),
        assumed=True,
    )
    start_day: float = _declare(
        1.0,
        translatable("Days since the earthquake"),
        translatable("When deliveries begin."),
        maximum=1000,
        assumed=True,
    )
    window_days: float = _declare(
        7.0,
        translatable("Days to forecast"),
        translatable("The hazard is the chance that a road closes within this time."),
        minimum=0.01,
        maximum=1000,
        assumed=True,
    )
    smallest_magnitude: float = _declare(
        5.0,
        translatable("Smallest aftershock"),
        translatable("Smaller ones are taken to close no road."),
        minimum=4,
        maximum=10,
        assumed=True,
    )
    largest_magnitude: float = _declare(
        0.0,
        translatable("Largest aftershock"),
        translatable("Larger ones count as being of this magnitude."),
        maximum=10,
        zero_means=translatable("as the main shock"),
        assumed=True,
    )

    bridge_median_g: float = _declare(
        0.45,
        translatable("Shaking that closes half of bridges"),
        translatable(
            "As Sa(1.0 s). HAZUS gives 0.45 g for simple spans of conventional design, "
            "1.1 g for seismic design and 1.2 g for unclassified bridges."
        ),
        unit="g",
        minimum=0.01,
        maximum=100,
        assumed=True,
    )
    road_median_g: float = _declare(
        1.5,
        translatable("Shaking that closes half of roads"),
        translatable("As Sa(1.0 s). HAZUS has no such figure. Lower it where slopes may slide."),
        unit="g",
        minimum=0.01,
        maximum=100,
        assumed=True,
    )
    beta: float = _declare(
        0.6,
        translatable("Spread of strength (beta)"),
        translatable("HAZUS gives 0.6 for bridges. We use it for roads too."),
        minimum=0.05,
        maximum=3,
        assumed=True,
    )

    raster_values: Quantity = _declare(
        Quantity.DEPTH,
        translatable("Its values are"),
        translatable("For a map of 1 where flooded and 0 where dry, choose the chance, 0 to 1."),
        choices=_QUANTITIES,
    )
    band: int = _declare(
        1,
        translatable("Band"),
        translatable("Which of the raster's bands to read."),
        minimum=1,
        maximum=65_535,
    )
    no_data: NoData = _declare(
        NoData.AUTOMATIC,
        translatable("Cells without data are"),
        translatable("Many flood maps leave dry land empty. Beyond the raster is always unknown."),
        choices=(
            translatable("Dry for depths, otherwise unknown"),
            translatable("Safe"),
            translatable("Unknown"),
        ),
        assumed=True,
    )
    depth_unit: DepthUnit = _declare(
        DepthUnit.AUTOMATIC,
        translatable("Depths are in"),
        translatable("Few files state their unit, so check it with whoever made the map."),
        choices=(
            translatable("The file's unit, or else metres"),
            translatable("Metres"),
            translatable("Centimetres"),
            translatable("Millimetres"),
            translatable("Feet"),
        ),
    )
    wading_depth_m: float = _declare(
        0.6,
        translatable("Depth that stops a truck"),
        translatable("The truck's wading depth. The hazard is 1 from here on."),
        unit="m",
        minimum=0.01,
        maximum=10,
        assumed=True,
    )
    safe_depth_m: float = _declare(
        0.0,
        translatable("Harmless depth"),
        translatable("The hazard is 0 up to here."),
        unit="m",
        maximum=10,
        assumed=True,
    )
    car_depth_m: float = _declare(
        0.3,
        translatable("Depth that stops a car"),
        translatable("The curve's middle point. Pregnolato et al. (2017) give 0.3 m."),
        unit="m",
        maximum=10,
    )
    car_depth_hazard: float = _declare(
        0.5,
        translatable("Hazard where cars stop"),
        translatable("The chance that a truck cannot pass at the depth that stops a car."),
        maximum=1,
        assumed=True,
    )
    spare_bridges: bool = _declare(
        False,
        translatable("Bridges stand above the water"),
        translatable("Gives bridges a hazard of 0. It suits floods, not earthquakes."),
    )

    polygon_values: Quantity = _declare(
        Quantity.PROBABILITY,
        translatable("The field's numbers are"),
        translatable("Words, and codes that you list, go by the table of classes."),
        choices=_QUANTITIES,
    )
    inside_hazard: float = _declare(
        0.9,
        translatable("Hazard inside"),
        translatable('For every polygon if no field is chosen, or else for those marked "yes".'),
        maximum=1,
        assumed=True,
    )
    outside_hazard: float = _declare(
        0.0,
        translatable("Hazard outside"),
        translatable('For roads outside every polygon, and in those marked "no".'),
        maximum=1,
        assumed=True,
    )
    outside_unknown: bool = _declare(
        False,
        translatable("Outside is unknown"),
        translatable("Leaves the hazard empty outside, for maps that cover only part of the area."),
    )

    partial_from: float = _declare(
        0.5,
        translatable("Keep a partly known hazard from"),
        translatable(
            "A road that is partly unknown is left empty, unless its known part is this bad."
        ),
        maximum=1,
        assumed=True,
    )

    def __post_init__(self) -> None:
        for name, spec in SPECS.items():
            value = checked(getattr(self, name), type(getattr(Assumptions, name)), spec)
            object.__setattr__(self, name, value)
        if self.safe_depth_m >= self.wading_depth_m:
            raise InputError(tr('"Harmless depth" must be less than "Depth that stops a truck".'))
        if 0 < self.largest_magnitude < self.smallest_magnitude:
            raise InputError(tr('"Largest aftershock" must be at least "Smallest aftershock".'))

    def choice(self, name: str) -> str:
        """The label of what is chosen for an enumeration."""
        return tr(SPECS[name].choices[getattr(self, name)])


SPECS: dict[str, Spec] = {entry.name: entry.metadata["spec"] for entry in fields(Assumptions)}
