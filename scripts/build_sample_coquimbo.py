"""Builds resources/samples/coquimbo.gpkg: real streets and people, and an invented flood."""

from __future__ import annotations

import io
import math
import tempfile
import zipfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr
from sample_files import ODBL, OPENSTREETMAP, from_package, make_layer, run, write_sample
from shapely import wkb
from shapely.geometry import LineString, Point
from shapely.prepared import prep

from relief_tours.core.model.report import Note, Topic
from relief_tours.core.util.geodesy import LocalPlane

PLANE = LocalPlane((-71.27, -29.94))
#: Each with its litres a day.
SOURCES = {
    "La Serena plant": ((-71.2428, -29.9345), 250_000),
    "Tierras Blancas well": ((-71.2640, -29.9720), 140_000),
    "Las Compañías well": ((-71.2370, -29.8720), 50_000),
}

# Sketched between the streets, so good to a few hundred metres.
# fmt: off
SHORE = [
    (-71.2790, -29.8500), (-71.2760, -29.8750), (-71.2745, -29.8930), (-71.2750, -29.9055),
    (-71.2795, -29.9265), (-71.2860, -29.9400), (-71.2945, -29.9480), (-71.3050, -29.9545),
    (-71.3170, -29.9585), (-71.3250, -29.9595), (-71.3330, -29.9580), (-71.3350, -29.9530),
]
RIVERS = {
    "Río Elqui": [
        (-71.1700, -29.9080), (-71.1950, -29.9020), (-71.2150, -29.8935), (-71.2280, -29.8925),
        (-71.2356, -29.8957), (-71.2461, -29.8970), (-71.2500, -29.8957), (-71.2540, -29.8954),
        (-71.2600, -29.8938), (-71.2745, -29.8930),
    ],
    "Estero El Culebrón": [
        (-71.2900, -29.9920), (-71.3030, -29.9850), (-71.3135, -29.9780), (-71.3160, -29.9700),
        (-71.3190, -29.9650), (-71.3240, -29.9595),
    ],
}
# fmt: on
#: A road that crosses a river takes the nearest of these hazards. They say nothing of the real
#: bridges: they are chosen so that the handiest crossing is not the safest.
BRIDGES = {
    (-71.2560, -29.8948): 0.45,
    (-71.2538, -29.8954): 0.70,
    (-71.2461, -29.8970): 0.60,
    (-71.2356, -29.8957): 0.25,
    (-71.3190, -29.9650): 0.38,
    (-71.3235, -29.9605): 0.80,
}
SCENARIO = (
    "The hazard is an invented scenario, not a forecast: flooding from the bay and along two "
    "rivers, weakened bridges, and debris in narrow streets."
)


class Street(NamedTuple):
    highway: str
    name: str | None
    oneway: bool
    maxspeed: int | None


Link = tuple[Street, list[tuple[float, float]]]


def read_model() -> tuple[list[Link], list[tuple[Any, float]]]:
    """The streets, and each zone's outline and population."""
    archive = from_package("aequilibrae==1.7.2", "aequilibrae/reference_files/coquimbo.zip")
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(io.BytesIO(archive)) as files:
        model = ogr.Open(files.extract("project_database.sqlite", folder))
        links = [
            (
                Street(
                    link["link_type"],
                    link["name"],
                    link["direction"] == 1,
                    link["speed_ab"] and round(link["speed_ab"]),
                ),
                link.GetGeometryRef().GetPoints(),
            )
            for link in model.GetLayer("links")
            if link["link_type"] != "centroid_connector"
        ]
        zones = [
            (wkb.loads(bytes(zone.GetGeometryRef().ExportToWkb())), zone["population"])
            for zone in model.GetLayer("zones")
        ]
        del model
    return links, zones


def joined(links: list[Link]) -> Iterator[Link]:
    """Make one line of links that continue each other with no junction between, to save space."""
    ends = Counter(end for _, line in links for end in (line[0], line[-1]))
    starting = {(street, line[0]): index for index, (street, line) in enumerate(links)}
    following = {
        index: starting[street, line[-1]]
        for index, (street, line) in enumerate(links)
        if ends[line[-1]] == 2 and (street, line[-1]) in starting
    }
    continued = set(following.values())
    done: set[int] = set()
    # Those that begin a chain come first, which leaves only rings.
    for first in sorted(range(len(links)), key=continued.__contains__):
        line: list[tuple[float, float]] = []
        index: int | None = first
        while index is not None and index not in done:
            done.add(index)
            line[-1:] = links[index][1]
            index = following.get(index)
        if line:
            yield links[first][0], line


def in_metres(lonlat: Any) -> LineString:
    return LineString(PLANE.project(np.array(lonlat)))


def road_rows(links: list[Link]) -> Iterator[tuple[Any, ...]]:
    shore, rivers = in_metres(SHORE), [in_metres(river) for river in RIVERS.values()]
    for street, lonlat in links:
        line = in_metres(lonlat)
        from_river_m = min(line.distance(river) for river in rivers)
        hazard = max(
            0.85 * math.exp(-line.distance(shore) / 650),
            0.22 * math.exp(-from_river_m / 400),
            0.04 if street.highway in ("residential", "living_street") else 0.02,
        )
        bridge = from_river_m == 0
        if bridge:
            drawn = LineString(lonlat)
            hazard = max(hazard, BRIDGES[min(BRIDGES, key=lambda at: drawn.distance(Point(at)))])
        yield (
            LineString(lonlat),
            street.name,
            street.highway,
            "yes" if street.oneway else "no",
            street.maxspeed,
            "yes" if bridge else None,
            round(hazard, 2),
        )


def zone_rows(zones: list[tuple[Any, float]], links: list[Link]) -> Iterator[tuple[Any, ...]]:
    """A zone's people stand amid its streets, as the middle of a rural zone may be bare hill."""
    middles = [LineString(line).interpolate(0.5, normalized=True) for _, line in links]
    lonlat = np.array([middle.coords[0] for middle in middles])
    named = np.array([bool(street.name) for street, _ in links])
    used: dict[str, int] = defaultdict(int)
    for outline, people in zones:
        inside = prep(outline)
        boxed = ((lonlat >= outline.bounds[:2]) & (lonlat <= outline.bounds[2:])).all(axis=1)
        own = [index for index in np.flatnonzero(boxed) if inside.contains(middles[index])]
        place = outline.representative_point()
        if own:
            offsets = lonlat[own] - np.median(lonlat[own], axis=0)
            place = middles[own[np.hypot(*offsets.T).argmin()]]
        nearest = np.where(named, np.hypot(*(lonlat - place.coords[0]).T), np.inf).argmin()
        name = str(links[nearest][0].name)
        used[name] += 1
        yield place, name if used[name] == 1 else f"{name} ({used[name]})", round(people)


def main() -> None:
    links, zones = read_model()
    streets = list(joined(links))
    text = dict.fromkeys(("name", "highway", "oneway"), str)
    write_sample(
        "coquimbo",
        [
            make_layer(
                "roads",
                "LineString",
                {**text, "maxspeed": int, "bridge": str, "hazard": float},
                road_rows(streets),
                abstract=f"The streets of Coquimbo and La Serena, Chile. {SCENARIO}",
                credit=f"{OPENSTREETMAP}, by way of AequilibraE",
                licence=ODBL,
                notes=[Note(Topic.HAZARD, SCENARIO)],
            ),
            make_layer(
                "zones",
                "Point",
                {"name": str, "population": int},
                zone_rows(zones, streets),
                abstract="The population of each zone of AequilibraE's Coquimbo model, placed "
                "amid the zone's streets and named after the nearest.",
                credit="Population: AequilibraE's Coquimbo model, © AequilibraE Developers (MIT)",
                licence="MIT, with the added clause that AequilibraE be referred to",
            ),
            make_layer(
                "depot",
                "Point",
                {"name": str, "litres_per_day": int},
                [(Point(place), name, litres) for name, (place, litres) in SOURCES.items()],
                abstract="Invented water sources on high ground, with invented yields.",
            ),
            make_layer(
                "water",
                "LineString",
                {"name": str},
                [(LineString(v), k) for k, v in {"Bahía de Coquimbo": SHORE, **RIVERS}.items()],
                abstract="The shore and rivers from which the scenario floods. A rough sketch.",
            ),
        ],
    )


if __name__ == "__main__":
    run(main)
