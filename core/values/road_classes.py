"""What a road's class says about driving it."""

from __future__ import annotations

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
