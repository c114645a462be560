"""What the user has chosen for each of the roles, and how a project stores it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import astuple, dataclass, field, fields
from enum import IntEnum
from typing import Any, NamedTuple

from ...core.model.previous import PreviousPlan, StandingTank
from ...core.util.errors import InputError
from ...core.util.text import tr
from ...core.values.conventions import DecimalMark, HazardScale, OnewayLetters
from ...core.values.fleet_table import FleetRow

FORMAT_VERSION = 2
LonLat = tuple[float, float]


class ClickedSource(NamedTuple):
    lon: float
    lat: float
    #: Its yield a day. 0 is no limit.
    litres: float = 0.0
    name: str = ""


@dataclass(frozen=True)
class Inputs:
    """Layers by id and fields by name. An empty one means none."""

    roads: str = ""
    population: str = ""
    depot: str = ""
    fleet: str = ""
    candidates: str = ""
    tanks_in_use: str = ""
    closures: str = ""
    affected_area: str = ""
    #: Beside zones. With no other population, a raster may as well stand under `population`.
    population_raster: str = ""
    #: The keys of `roles.LAYERS` of which only the selected features are read.
    selected_only: frozenset[str] = frozenset()

    #: A road field may be OpenStreetMap's `other_tags`: the fitting tag is then read from it.
    hazard_field: str = ""
    class_field: str = ""
    speed_field: str = ""
    minutes_field: str = ""
    oneway_field: str = ""
    closed_field: str = ""
    access_field: str = ""
    bridge_field: str = ""
    tunnel_field: str = ""
    road_name_field: str = ""
    population_field: str = ""
    population_name_field: str = ""
    candidate_name_field: str = ""
    required_field: str = ""
    yield_field: str = ""
    capacity_field: str = ""
    fixed_litres_field: str = ""

    hazard_scale: HazardScale = HazardScale.AUTOMATIC
    decimal_mark: DecimalMark = DecimalMark.AUTOMATIC
    oneway_letters: OnewayLetters = OnewayLetters.AUTOMATIC
    #: These add to, or replace rows of, `road_classes.CLASS_SPEEDS` and `hazards.HAZARD_CLASSES`.
    class_speeds: Mapping[str, float] = field(default_factory=dict)
    hazard_classes: Mapping[str, float] = field(default_factory=dict)
    #: A value of `status.Status` for each "value" or "field=value" in the roads and closures.
    status_meanings: Mapping[str, str] = field(default_factory=dict)

    #: Clicked places, in WGS 84. Clicked sources take the place of the sources' layer.
    depot_point: LonLat | None = None
    #: The yield of that one, or of each in a layer that has no field for it. 0 is no limit.
    source_litres: float = 0.0
    source_points: tuple[ClickedSource, ...] = ()
    closure_points: tuple[LonLat, ...] = ()
    #: Feature ids of the candidates, or of the population where there are none.
    required_sites: frozenset[int] = frozenset()
    excluded_sites: frozenset[int] = frozenset()

    #: The table of trucks as it was typed, where no layer gives it.
    fleet_rows: tuple[FleetRow, ...] = ()
    #: A result file, and the number of its plan that is on the ground. -1 is the suggested one.
    previous: str = ""
    previous_plan: int = -1
    #: Or that plan's tanks themselves, which last whatever becomes of the file.
    standing: PreviousPlan | None = None

    @property
    def clicked_sources(self) -> tuple[ClickedSource, ...]:
        if self.depot_point is None:
            return self.source_points
        return (ClickedSource(*self.depot_point, self.source_litres), *self.source_points)

    def to_dict(self) -> dict[str, Any]:
        """What JSON can hold."""
        values = {entry.name: _stored(getattr(self, entry.name)) for entry in fields(self)}
        return {"format": FORMAT_VERSION, **values}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Inputs:
        """Inputs that did not exist when these were stored take their defaults."""
        if stored.get("format", FORMAT_VERSION) > FORMAT_VERSION:
            raise InputError(
                tr("These inputs were saved by a newer Relief Tours. Update the plugin.")
            )
        defaults = vars(cls())
        return cls(**{k: _restored(k, v, defaults[k]) for k, v in stored.items() if k in defaults})


def _stored(value: Any) -> Any:
    if isinstance(value, IntEnum):
        return int(value)
    if isinstance(value, PreviousPlan):
        return _stored(astuple(value))
    if isinstance(value, frozenset):
        return sorted(value)
    if isinstance(value, tuple):
        return [_stored(part) for part in value]
    return dict(value) if isinstance(value, Mapping) else value


def _restored(name: str, value: Any, default: Any) -> Any:
    if name == "standing" and value is not None:
        tanks, last_number = value
        standing = (StandingTank(number, tuple(place), *rest) for number, place, *rest in tanks)
        return PreviousPlan(tuple(standing), last_number)
    if row := {"source_points": ClickedSource, "fleet_rows": FleetRow}.get(name):
        return tuple(row(*cells) for cells in value)
    if default is None:
        return None if value is None else tuple(value)
    if isinstance(default, tuple):
        return tuple(tuple(point) for point in value)
    return type(default)(value)
