"""Which layers and fields a run reads, each declared once for the panel and for Processing."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...core.util.text import translatable


class Shape(Enum):
    POINT = "point"
    LINE = "line"
    POLYGON = "polygon"
    RASTER = "raster"
    TABLE = "table"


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
