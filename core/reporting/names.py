"""What to call a tank, a source or a junction, from the names that the data has."""

from __future__ import annotations

import math
import re
from weakref import WeakKeyDictionary

import numpy as np

from ..model.result import Result
from ..util.arrays import Array, offsets_of
from ..util.geodesy import metres_between, on_earth
from ..util.text import capitalised, distance, tr, translatable

_COMPASS = (
    translatable("north"),
    translatable("north-east"),
    translatable("east"),
    translatable("south-east"),
    translatable("south"),
    translatable("south-west"),
    translatable("west"),
    translatable("north-west"),
)
#: Nearer than this to a named place is at it.
AT_PLACE_M = 300
#: A spot on an unnamed lane is found by a named road as near as this.
_OFF_ROAD_M = 250
_METRES_PER_DEGREE = 111_200
_NUMBERED = re.compile(r" \(\d+\)$")


def stop_name(result: Result, stop: int) -> str:
    """The user's name for it. Failing that: its street, or where it lies from a named place."""
    return gazetteer(result).stop_name(stop)


def offsets_m(origin: Array, lonlat: Array) -> Array:
    """[..., 2] metres east and north. Good for bearings, and for telling what is nearest."""
    origin = np.asarray(origin, float)
    step = np.asarray(lonlat, float) - origin
    east = ((step[..., 0] + 180) % 360 - 180) * np.cos(np.radians(origin[..., 1]))
    return _METRES_PER_DEGREE * np.stack([east, step[..., 1]], axis=-1)


def bearing(start: Array, end: Array) -> float:
    """In degrees, clockwise from north."""
    return math.degrees(math.atan2(*offsets_m(start, end)))


def compass(degrees: float) -> str:
    return tr(_COMPASS[round(degrees / 45) % 8])


def round_distance(metres: float) -> str:
    """As finely as a driver can tell: to 10 m, and from a kilometre on to 100 m."""
    if metres < 995:
        return distance(max(10, round(metres, -1)))
    return f"{metres / 1000:.1f} km"


def is_name(text: str) -> bool:
    """A bare number, such as a grid cell's, helps nobody find a place."""
    return any(letter.isalpha() for letter in text)


class Gazetteer:
    """A result's named roads and places, looked up by position."""

    def __init__(self, result: Result) -> None:
        graph = self._graph = result.graph
        self._stops, self._sources = result.stops, len(result.sources)
        named = np.flatnonzero(graph.names != "")
        nodes = np.column_stack([graph.tail[named], graph.head[named]]).ravel()
        self._named_links = np.repeat(named, 2)[np.argsort(nodes, kind="stable")]
        self._first_link = offsets_of(np.bincount(nodes, minlength=graph.node_count))
        self._node_lonlat = np.full((graph.node_count, 2), np.nan)
        self._node_lonlat[graph.stop_nodes] = [stop.lonlat for stop in result.stops]
        self._node_lonlat[graph.tail] = graph.lines.lonlat[graph.lines.offsets[:-1]]
        self._node_lonlat[graph.head] = graph.lines.lonlat[graph.lines.offsets[1:] - 1]
        on_named = np.flatnonzero(np.diff(self._first_link))
        self._northwards = on_named[np.argsort(self._node_lonlat[on_named, 1], kind="stable")]
        self._latitudes = self._node_lonlat[self._northwards, 1]

        villages = result.villages
        known = np.flatnonzero((villages.names != "") & on_earth(villages.lonlat))
        places = [(str(villages.names[row]), villages.lonlat[row]) for row in known.tolist()]
        places += [(self._own_name(at), np.array(s.lonlat)) for at, s in enumerate(self._stops)]
        # A district that is named after a street would be taken for that street.
        roads = set(graph.names[named].tolist())
        places = [p for p in places if is_name(p[0]) and _NUMBERED.sub("", p[0]) not in roads]
        if not places:
            places = [(self._own_name(0), np.array(self._stops[0].lonlat))]
        self._place_names = [name for name, _ in places]
        self._place_lonlat = np.reshape([lonlat for _, lonlat in places], (-1, 2))
        self._stop_names: dict[int, str] = {}

    def roads_at(self, node: int) -> list[str]:
        """The names of the roads that meet here, each once."""
        links = self._named_links[self._first_link[node] : self._first_link[node + 1]]
        # A road that was merged from several has all their names, of which one is enough.
        names = sorted(map(str, self._graph.names[links]), key=lambda name: " / " in name)
        return list(dict.fromkeys(name.partition(" / ")[0] for name in names))

    def places(self) -> tuple[list[str], Array]:
        """The names and positions of all that can serve as landmarks."""
        return self._place_names, self._place_lonlat

    def position(self, node: int) -> Array:
        return self._node_lonlat[node]

    def nearest_place(self, lonlat: Array) -> tuple[str, float, float]:
        """Its name, the metres to it, and the bearing from it to here."""
        place = int(np.hypot(*offsets_m(lonlat, self._place_lonlat).T).argmin())
        there = self._place_lonlat[place]
        metres = float(metres_between(there, lonlat)[0])
        return self._place_names[place], metres, bearing(there, lonlat)

    def whereabouts(self, lonlat: Array, other_than: str = "") -> str:
        """As in "near Maraita", "near Mill Lane" or "2.4 km north of Maraita"."""
        name, metres, degrees = self.nearest_place(lonlat)
        if near := name if metres <= AT_PLACE_M else self._road_near(lonlat, other_than):
            return tr("near {place}").format(place=near)
        return tr("{distance} {direction} of {place}").format(
            distance=round_distance(metres), direction=compass(degrees), place=name
        )

    def junction_name(self, node: int) -> str:
        """By two roads that meet there or, where fewer have names, by the nearest place."""
        roads = self.roads_at(node)
        if len(roads) > 1:
            return f"{roads[0]} / {roads[1]}"
        where = self.whereabouts(self.position(node), *roads)
        if roads:
            return tr("the junction on {road}, {where}").format(road=roads[0], where=where)
        return tr("the junction {where}").format(where=where)

    def stop_name(self, stop: int) -> str:
        if stop not in self._stop_names:
            own = self._own_name(stop)
            if not is_name(own):
                found = self._found_name(stop)
                own = f"{found} ({own})" if own else found
            self._stop_names[stop] = own
        return self._stop_names[stop]

    def _own_name(self, stop: int) -> str:
        place = self._stops[stop]
        if place.name == tr("Tank {number}").format(number=place.previous_number):
            return ""  # a standing tank with no site of its own, whose number says no place
        if not place.is_source or is_name(place.name):
            return place.name
        if self._sources == 1 and not place.name:
            return tr("Source")
        return tr("Source {number}").format(number=place.name or stop + 1)

    def _found_name(self, stop: int) -> str:
        lonlat = np.array(self._stops[stop].lonlat)
        if roads := self.roads_at(int(self._graph.stop_nodes[stop])):
            return " / ".join(roads[:2])
        if road := self._road_near(lonlat):
            return tr("Off {road}").format(road=road)
        return capitalised(self.whereabouts(lonlat))

    def _road_near(self, lonlat: Array, other_than: str = "") -> str:
        band = lonlat[1] + np.array([-1, 1]) * _OFF_ROAD_M / _METRES_PER_DEGREE
        nodes = self._northwards[slice(*np.searchsorted(self._latitudes, band))]
        metres = np.hypot(*offsets_m(lonlat, self._node_lonlat[nodes]).T)
        near = nodes[np.argsort(metres)[: np.count_nonzero(metres <= _OFF_ROAD_M)]].tolist()
        return next((road for n in near for road in self.roads_at(n) if road != other_than), "")


_gazetteers: WeakKeyDictionary[Result, Gazetteer] = WeakKeyDictionary()


def gazetteer(result: Result) -> Gazetteer:
    """Made once for each result, as every table and tooltip asks for names."""
    if result not in _gazetteers:
        _gazetteers[result] = Gazetteer(result)
    return _gazetteers[result]
