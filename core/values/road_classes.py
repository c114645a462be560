"""What a road's class says about driving it."""

from __future__ import annotations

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
_SAME_AS = {
    **dict.fromkeys((f"track_grade{grade}" for grade in range(1, 6)), "track"),
    **dict.fromkeys(("footpath", "sidewalk", "corridor", "platform", "crossing"), "footway"),
    **dict.fromkeys(("trail", "sendero", "sentier", "via_ferrata"), "path"),
    **dict.fromkeys(("stairs", "elevator", "ladder"), "steps"),
    **dict.fromkeys(("services", "rest_area", "bus_guideway"), "service"),
}
_NOT_ROADS = {
    *("proposed", "planned", "construction", "abandoned", "disused", "razed", "no", "raceway"),
    *("river", "stream", "canal", "drain", "ditch", "dam", "weir", "coastline", "ferry"),
    *("fence", "wall", "hedge", "boundary", "pipeline", "power_line", "bus_stop"),
    *("rail", "railway", "light_rail", "narrow_gauge", "subway", "tram", "monorail"),
}


def speed_table(changes: Mapping[str, float]) -> dict[str, float]:
    return {**CLASS_SPEEDS, **{word(name): speed for name, speed in changes.items()}}


def class_speed(value: Cell, table: Mapping[str, float]) -> float | None:
    """The slowest of a value's classes, since a truck must drive every part. None if unknown."""
    speeds = []
    for name in map(word, members(value)):
        kin = (name, _SAME_AS.get(name, name), name.removesuffix("_link"))
        speeds += [table[known] for known in kin if known in table][:1]
    return min(speeds, default=None)


def is_no_road(value: Cell, table: Mapping[str, float]) -> bool:
    """A river, a fence or a planned road, unless the user has given that class a speed."""
    names = [word(member) for member in members(value)]
    return bool(names) and all(name in _NOT_ROADS and name not in table for name in names)
