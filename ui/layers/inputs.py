"""Which layers and fields a run reads, each declared once for the panel and for Processing."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import astuple, dataclass, field, fields
from enum import Enum, IntEnum
from typing import Any, NamedTuple

from ...core.model.previous import PreviousPlan, StandingTank
from ...core.util.errors import InputError
from ...core.util.text import tr, translatable
from ...core.values.conventions import DecimalMark, HazardScale, OnewayLetters
from ...core.values.fleet_table import FleetRow

FORMAT_VERSION = 2
LonLat = tuple[float, float]


class Shape(Enum):
    POINT = "point"
    LINE = "line"
    POLYGON = "polygon"
    RASTER = "raster"
    TABLE = "table"


class ClickedSource(NamedTuple):
    lon: float
    lat: float
    #: Its yield a day. 0 is no limit.
    litres: float = 0.0
    name: str = ""


@dataclass(frozen=True)
class LayerRole:
    label: str
    help: str
    shapes: tuple[Shape, ...] = (Shape.POINT, Shape.POLYGON)
    optional: bool = False


@dataclass(frozen=True)
class FieldRole:
    layer: str  # a key of LAYERS
    label: str
    help: str
    #: Worth showing at first.
    main: bool = False
    #: Its usual names, for a field that the panel guesses and Processing never does: that would
    #: change the plans of a script that was written before the field was read.
    called: str = ""


@dataclass(frozen=True)
class ChoiceRole:
    label: str
    help: str
    choices: tuple[str, ...]  # one for each member of the enumeration


@dataclass(frozen=True)
class TableRole:
    label: str
    help: str
    headers: tuple[str, str]


#: Every key here and in the tables below is an attribute of Inputs and, in capitals, a Processing
#: parameter. Their texts go through `tr` when shown.
LAYERS = {
    "roads": LayerRole(
        translatable("Roads"),
        translatable("Lines to drive and walk. An OpenStreetMap extract works as it is."),
        (Shape.LINE,),
    ),
    "population": LayerRole(
        translatable("Population"),
        translatable("Villages, camps, census zones, or a raster of the people in each cell."),
        (Shape.POINT, Shape.POLYGON, Shape.RASTER),
    ),
    "depot": LayerRole(
        translatable("Sources"),
        translatable("Where trucks load water. Each feature is one source."),
    ),
    "fleet": LayerRole(
        translatable("Table of trucks"),
        translatable(
            'A row for each size of truck, with "litres" and "count", and perhaps "name" and '
            '"source". It takes the place of "Trucks" and "Truck load".'
        ),
        (Shape.TABLE,),
        optional=True,
    ),
    "candidates": LayerRole(
        translatable("Candidate sites"),
        translatable("Where tanks could stand. Without these, any population point could."),
        optional=True,
    ),
    "tanks_in_use": LayerRole(
        translatable("Tanks in use"),
        translatable(
            "Tanks that stand but came from no plan of this plugin. They are compared with the "
            'new plans, and "Most tanks changed" can keep them.'
        ),
        optional=True,
    ),
    "closures": LayerRole(
        translatable("Closures"),
        translatable("Points, lines or areas where no truck can pass."),
        (Shape.POINT, Shape.LINE, Shape.POLYGON),
        optional=True,
    ),
    "affected_area": LayerRole(
        translatable("Affected area"),
        translatable("Polygons outside which nobody is in need."),
        (Shape.POLYGON,),
        optional=True,
    ),
    "population_raster": LayerRole(
        translatable("Population raster"),
        translatable(
            "People in each cell, as from WorldPop or GHSL. It takes the place of population "
            "points, or shows where in large zones their people live."
        ),
        (Shape.RASTER,),
        optional=True,
    ),
}

FIELDS = {
    "hazard_field": FieldRole(
        "roads",
        translatable("Hazard"),
        translatable("The chance of becoming impassable: 0 to 1, 0 to 100%, or low to high."),
        main=True,
    ),
    "class_field": FieldRole(
        "roads",
        translatable("Road class"),
        translatable("Gives speeds, and tells roads from footpaths and rivers."),
    ),
    "speed_field": FieldRole(
        "roads",
        translatable("Speed"),
        translatable("In km/h, unless the value or the field's name says mph."),
    ),
    "minutes_field": FieldRole(
        "roads",
        translatable("Driving minutes"),
        translatable("For the whole feature. They take the place of speeds."),
    ),
    "oneway_field": FieldRole(
        "roads",
        translatable("One-way"),
        translatable("Without it, trucks drive every road in both directions."),
    ),
    "closed_field": FieldRole(
        "roads",
        translatable("Closed"),
        translatable('"yes" or "closed" where no truck can pass.'),
    ),
    "access_field": FieldRole(
        "roads",
        translatable("Access"),
        translatable('Roads whose access is "no" are for walking only.'),
    ),
    "bridge_field": FieldRole(
        "roads",
        translatable("Bridge"),
        translatable("Bridges are never joined to the roads that they cross."),
    ),
    "tunnel_field": FieldRole(
        "roads",
        translatable("Tunnel"),
        translatable("Tunnels are never joined to the roads that they cross."),
    ),
    "road_name_field": FieldRole(
        "roads",
        translatable("Road name"),
        translatable("For drivers' directions and lists of critical roads."),
    ),
    "population_field": FieldRole(
        "population",
        translatable("Head count"),
        translatable("How many people live at each place."),
        main=True,
    ),
    "population_name_field": FieldRole(
        "population",
        translatable("Place name"),
        translatable("For maps and messages."),
    ),
    "yield_field": FieldRole(
        "depot",
        translatable("Litres a day"),
        translatable("What each source gives in a day. Empty means no limit."),
        main=True,
        called="yield yield_litres litres_per_day litres_day litres liters litros litros_dia "
        "litros_por_dia litres_par_jour",
    ),
    "candidate_name_field": FieldRole(
        "candidates",
        translatable("Site name"),
        translatable("For maps and messages."),
    ),
    "required_field": FieldRole(
        "candidates",
        translatable("Must get a tank"),
        translatable('"yes" or 1 for the sites that every plan must use.'),
    ),
    "capacity_field": FieldRole(
        "candidates",
        translatable("Most people"),
        translatable(
            'The most people that each site can supply. Empty: "Most people at one site".'
        ),
        called="max_people most_people max_personas max_personnes",
    ),
    "fixed_litres_field": FieldRole(
        "candidates",
        translatable("Own litres a day"),
        translatable("For clinics and the like: they get a tank and these litres, never rationed."),
        called="fixed_litres fixed_liters litros_fijos litres_fixes",
    ),
}
#: Those that decide how roads connect.
NETWORK_FIELDS = ("class_field", "oneway_field", "access_field", "bridge_field", "tunnel_field")

_AUTOMATIC = translatable("Automatic")
CHOICES = {
    "hazard_scale": ChoiceRole(
        translatable("Hazard scale"),
        translatable("Say which scale the hazard field has, if its values leave a doubt."),
        (_AUTOMATIC, translatable("0 to 1"), translatable("0 to 100")),
    ),
    "decimal_mark": ChoiceRole(
        translatable("Decimal mark"),
        translatable("Settles numbers stored as text, where a whole column leaves a doubt."),
        (_AUTOMATIC, translatable("Point: 1,234.5"), translatable("Comma: 1.234,5")),
    ),
    "oneway_letters": ChoiceRole(
        translatable("One-way letters"),
        translatable("Say what T and F mean in the one-way field, if it has no B."),
        (
            _AUTOMATIC,
            translatable("F is forward, T is backward"),
            translatable("T is true, F is false"),
        ),
    ),
}

TABLES = {
    "class_speeds": TableRole(
        translatable("Speeds by road class"),
        translatable("For roads with no speed of their own. 0 is for walking only."),
        (translatable("Class"), translatable("km/h")),
    ),
    "hazard_classes": TableRole(
        translatable("Hazards by class"),
        translatable("The chance, 0 to 1, that each word or code in the hazard field stands for."),
        (translatable("Class"), translatable("Hazard")),
    ),
}
STATUS_TABLE = TableRole(
    translatable("Road status values"),
    translatable(
        "What each word or code in the roads and closures means: open, possibly damaged, "
        'damaged, closed or unknown. Write "field=value" for a value in one field.'
    ),
    (translatable("Value"), translatable("Means")),
)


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
    #: The keys of LAYERS of which only the selected features are read.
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
