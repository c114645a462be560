"""What a road's class says about driving it."""

from __future__ import annotations

import re
from collections.abc import Mapping

from .cells import Cell, members, word

#: A loaded truck's km/h after a disaster: assumptions, which users can edit. 0 is walking only.
CLASS_SPEEDS: dict[str, float] = {
    "motorway": 70,
    "trunk": 60,
    "primary": 50,
    "secondary": 40,
    "tertiary": 30,
    "unclassified": 25,
    "residential": 20,
    "living_street": 10,
    "service": 15,
    "busway": 30,
    "track": 12,
    "pedestrian": 0,
    "footway": 0,
    "path": 0,
    "steps": 0,
    "cycleway": 0,
    "bridleway": 0,
}
#: Copernicus draws these over the road or the railway that they carry.
_BRIDGES, _TUNNELS = "bridges_and_elevated_highways", "tunnels_and_subways"
_SAME_AS = {
    **dict.fromkeys((f"track_grade{grade}" for grade in range(1, 6)), "track"),
    **dict.fromkeys(("footpath", "sidewalk", "corridor", "platform", "crossing"), "footway"),
    **dict.fromkeys(("trail", "sendero", "sentier", "trilha", "via_ferrata"), "path"),
    **dict.fromkeys(("foot_path", "walking_path", "walkway", "peatonal", "pietonne"), "footway"),
    **dict.fromkeys(("stairs", "elevator", "ladder"), "steps"),
    **dict.fromkeys(("services", "rest_area", "bus_guideway"), "service"),
    # Copernicus's classes
    "highways": "trunk",
    "primary_road": "primary",
    "secondary_road": "secondary",
    "local_road": "residential",
    "cart_track": "track",
    **dict.fromkeys((_BRIDGES, _TUNNELS), "unclassified"),
}
_RAILWAYS = {
    *("rail", "railway", "railways", "railroad", "light_rail", "subway", "tram", "tramway"),
    *("standard_gauge", "narrow_gauge", "broad_gauge", "monorail", "funicular"),
    *("long_distance_railways", "urban_railways", "ferrocarril", "via_ferrea", "linea_ferrea"),
    *("ferrovia", "linha_ferrea", "voie_ferree", "chemin_de_fer"),
    *("rail_line", "railway_line", "railway_track", "via_de_tren", "estrada_de_ferro"),
}
_NOT_ROADS = _RAILWAYS | {
    *("proposed", "planned", "construction", "abandoned", "disused", "razed", "no", "raceway"),
    *("under_construction", "en_construccion", "en_construction", "em_construcao"),
    *("river", "stream", "canal", "drain", "ditch", "dam", "weir", "coastline", "ferry"),
    *("fence", "wall", "hedge", "boundary", "pipeline", "power_line", "bus_stop"),
    *("water", "waterway", "rio", "riviere", "runway", "taxiway", "airfield_runways"),
    "harbours,_waterways,_dams_and_other_waterworks",
}
#: Fields that say what a line is, whether or not one of them is chosen as the road class.
KIND_FIELDS = "subtype obj_type simplified type class category kind feature route tipo clase classe"
STRUCTURE_FIELDS = f"{KIND_FIELDS} structure brunnel estructura"
_A_BRIDGE = {
    _BRIDGES,
    "bridge",
    "viaduct",
    "puente",
    "viaducto",
    "pont",
    "viaduc",
    "ponte",
    "viaduto",
}
_A_TUNNEL = {_TUNNELS, "tunnel", "tunel"}
_CODE = re.compile(r"^\d+_?-_?(?=[a-z])")


def _names(value: Cell) -> list[str]:
    """Without the code in Copernicus's "21122-Local Road"."""
    return [_CODE.sub("", word(member)) for member in members(value)]


def speed_table(changes: Mapping[str, float]) -> dict[str, float]:
    return {**CLASS_SPEEDS, **{_CODE.sub("", word(name)): kmh for name, kmh in changes.items()}}


def class_speed(value: Cell, table: Mapping[str, float]) -> float | None:
    """The slowest of a value's classes, since a truck must drive every part. None if unknown."""
    speeds = []
    for name in _names(value):
        kin = (name, _SAME_AS.get(name, name), name.removesuffix("_link"))
        speeds += [table[known] for known in kin if known in table][:1]
    return min(speeds, default=None)


def is_no_road(value: Cell, table: Mapping[str, float]) -> bool:
    """A river, a fence or a planned road, unless the user has given that class a speed."""
    names = _names(value)
    return bool(names) and all(name in _NOT_ROADS and name not in table for name in names)


def is_railway(value: Cell) -> bool:
    return not _RAILWAYS.isdisjoint(_names(value))


def is_bridge_class(value: Cell) -> bool:
    return not _A_BRIDGE.isdisjoint(_names(value))


def is_tunnel_class(value: Cell) -> bool:
    return not _A_TUNNEL.isdisjoint(_names(value))
