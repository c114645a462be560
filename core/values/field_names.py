"""Which field is likely to hold what, by its name and some of its values.

A wrong guess makes a wrong plan, so only names that leave little doubt count: never `time` or
`cost` for minutes, whose unit nobody knows, and never an id for a head count.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from .cells import Cell, is_blank, word
from .flags import is_closed, says_closed
from .hazards import class_hazard, hazard_number
from .numbers import readings
from .road_classes import CLASS_SPEEDS, class_speed
from .tags import holds_tags

_NAMES = "name nombre nom nome nama name_en name_es name_fr"
_PLACES = (
    "place_name placename site_name village village_name settlement town locality localidad "
    "comunidad aldea desa camp site place label canton municipio district zone"
)
#: The likeliest first.
_BY_NAME = {
    "hazard_field": "hazard hazard_pct p_fail fail_prob risk amenaza peligro riesgo alea risque",
    "class_field": "highway fclass",
    "speed_field": "speed_kmh speed_kph speed_mph kmh speed maxspeed max_speed speed_limit "
    "velocidad velocidade vitesse",
    "minutes_field": "minutes drive_min travel_min time_min minutos",
    "oneway_field": "oneway one_way sentido_unico sens_unique",
    "closed_field": "closed is_closed blocked impassable cerrado cerrada passable",
    "access_field": "access",
    "bridge_field": "bridge is_bridge puente ponte pont",
    "tunnel_field": "tunnel is_tunnel tunel",
    "road_name_field": f"{_NAMES} road_name street ref",
    "population_name_field": f"{_NAMES} {_PLACES}",
    "candidate_name_field": f"{_NAMES} {_PLACES}",
    "required_field": "required mandatory obligatorio obligatoire",
}
_IN_TAGS = ("speed_field", "oneway_field", "access_field", "bridge_field", "tunnel_field")
_MAY_BE_CLASS = "type class road_class road_type link_type category tipo clase classe info"
_MAY_BE_CLOSED = "status road_status estado etat statut"

_PEOPLE = re.compile(
    r"(total|tot|t|est|num|no|n|nb)?"
    r"(pop|population|populati|populatio|poblacion|pob|populacao|people|persons|personas|personnes"
    r"|individuals|inhabitants|habitantes|habitants|residents|headcount|penduduk|jumlahpenduduk)"
    r"(total|totale|tot|est|sum|count|n)?(?P<year>(19|20)?\d\d)?"
)
#: What raster tools call the value of a cell or a zone, whatever it measures.
_ANY_VALUE = "values value _sum sum grid_code dn"
_NO_QUANTITY = re.compile(
    r"(.*_)?(id|fid|gid|oid|uid|code|pcode|x|y|z|lon|lng|long|lat|longitude|latitude|required)"
    r"(_\d+)?|objectid(_\d+)?|geonameid|shape_.*"
)
_LON_LAT = (
    ("longitude lon long lng longitud lon_dd", "latitude lat latitud lat_dd"),
    ("x point_x xcoord", "y point_y ycoord"),
)


@dataclass(frozen=True)
class Fields:
    names: Sequence[str]
    #: Some of a field's values. Called only where a name leaves a doubt, as it reads the layer.
    sample: Callable[[str], Sequence[Cell]] = lambda name: ()

    def called(self, words: str) -> list[str]:
        return [name for wanted in words.split() for name in self.names if word(name) == wanted]

    def first(self, words: str) -> str:
        return next(iter(self.called(words)), "")

    def filled(self, name: str) -> list[Cell]:
        return [value for value in self.sample(name) if not is_blank(value)]

    @property
    def tags(self) -> str:
        return next(filter(holds_tags, self.names), "")

    @property
    def from_openstreetmap(self) -> bool:
        return bool(self.called("highway fclass osm_id osmid other_tags"))

    def signs_of_other_lines(self) -> list[str]:
        """A line with one of these but no class of road is a river, a fence or the like.

        A track that the user has drawn into an extract has none of them, and so stays a road.
        """
        signs = "waterway barrier railway aerialway man_made power natural other_tags all_tags"
        return self.called("osm_id")[:1] or self.called(signs)

    def lon_lat(self) -> tuple[str, str] | None:
        pairs = [(self.first(lon), self.first(lat)) for lon, lat in _LON_LAT]
        return next((pair for pair in pairs if all(pair)), None)

    def quantities(self) -> list[str]:
        """The fields that could be a head count."""
        return [
            name
            for name in self.names
            if not is_no_quantity(name)
            and _mostly(self.filled(name), lambda value: readings(value).either is not None)
        ]

    def guess(self, role: str) -> str:
        """The field for one of `Inputs`' fields, or "" if none is likely."""
        special = {
            "population_field": self._head_count,
            "hazard_field": self._hazard,
            "class_field": self._road_class,
            "closed_field": self._closed,
            # Some exports mark roundabouts and no other one-way road.
            "oneway_field": lambda: self._by_name(role) or self.first("junction"),
        }
        return special[role]() if role in special else self._by_name(role)

    def _by_name(self, role: str) -> str:
        return self.first(_BY_NAME[role]) or (self.tags if role in _IN_TAGS else "")

    def _head_count(self) -> str:
        years = {}
        for name in self.names:
            if found := _PEOPLE.fullmatch(word(name).replace("_", "")):
                # Of several censuses the latest, unless one field is simply the population.
                # Two digits come last, as they may be an age: pop_25.
                year = found["year"] or "9999"
                years[name] = int(year) + (100 if len(year) == 2 and year < "50" else 0)
        if years:
            return max(years, key=years.__getitem__)
        vague = self.called(_ANY_VALUE)
        return vague[0] if vague and self.quantities() == vague[:1] else ""

    def _hazard(self) -> str:
        for name in self.called(_BY_NAME["hazard_field"]):
            values = self.filled(name)
            readable = any(
                hazard_number(value) is not None or class_hazard(value, {}) is not None
                for value in values
            )
            # OpenStreetMap has a hazard tag of its own, for such things as crossing animals.
            if readable or not self.from_openstreetmap:
                return name
        return ""

    def _road_class(self) -> str:
        if name := self._by_name("class_field"):
            return name
        for name in self.called(_MAY_BE_CLASS):
            if _mostly(self.filled(name), lambda v: class_speed(v, CLASS_SPEEDS) is not None):
                return name
        return self.tags if self.tags and not self.first("tags") else ""

    def _closed(self) -> str:
        if name := self._by_name("closed_field"):
            return name
        for name in self.called(_MAY_BE_CLOSED):
            values = self.filled(name)
            # Its words must be of status: "1" or "yes" would not say which way round it is.
            if any(map(says_closed, values)) and _mostly(
                values, lambda value: is_closed(value, "") is not None
            ):
                return name
        return ""


def is_no_quantity(field: str) -> bool:
    """By its name, an id, a code or a coordinate."""
    return bool(_NO_QUANTITY.fullmatch(word(field)))


def is_vague_head_count(field: str) -> bool:
    return word(field) in _ANY_VALUE.split()


def _mostly(values: Sequence[Cell], test: Callable[[Cell], bool]) -> bool:
    return 2 * sum(map(test, values)) > len(values)
