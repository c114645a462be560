"""Which field is likely to hold what, by its name and some of its values.

A wrong guess makes a wrong plan, so only names that leave little doubt count: never `time` or
`cost` for minutes, whose unit nobody knows, and never an id for a head count.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from dataclasses import field as dataclass_field

from .cells import Cell, is_blank, word, words
from .flags import ACCESS_NAMES, is_closed, says_closed
from .hazards import class_hazard, hazard_number
from .head_count_field import head_count_field, names_a_head_count
from .numbers import readings
from .road_classes import CLASS_SPEEDS, class_speed, is_no_road
from .tags import holds_tags

_NAMES = "name nombre nom nome nama name_en name_es name_fr"
_PLACES = (
    "place_name placename site_name village village_name settlement town locality localidad "
    "comunidad aldea desa camp site place label canton municipio district zone "
    "site_id ssid place_id"
)
#: The likeliest first.
_BY_NAME = {
    "hazard_field": "hazard hazard_pct p_fail fail_prob risk amenaza peligro riesgo alea risque",
    "class_field": "highway fclass",
    "speed_field": "speed_kmh speed_kph speed_mph kmh speed maxspeed max_speed speed_limit "
    "velocidad velocidade vitesse",
    "minutes_field": "minutes drive_min travel_min time_min minutos",
    "oneway_field": "oneway one_way is_oneway is_one_way sentido_unico mao_unica "
    "sens_unique dir_travel",
    "closed_field": "closed is_closed blocked impassable cerrado cerrada passable",
    "access_field": ACCESS_NAMES,
    "bridge_field": "bridge is_bridge puente ponte pont viaduct",
    "tunnel_field": "tunnel is_tunnel tunel",
    "road_name_field": f"{_NAMES} road_name street ref",
    "population_name_field": f"{_NAMES} {_PLACES}",
    "candidate_name_field": f"{_NAMES} {_PLACES}",
    "required_field": "required mandatory obligatorio obligatoire",
}
_IN_TAGS = ("speed_field", "oneway_field", "access_field", "bridge_field", "tunnel_field")
_MAY_BE_CLASS = "type class road_class road_type link_type category tipo clase classe info"
_MAY_BE_CLOSED = "status road_status estado etat statut"

_NO_QUANTITY = re.compile(
    r"(.*_)?(id|fid|gid|oid|uid|code|pcode|x|y|z|lon|lng|long|lat|longitude|latitude|required)"
    r"(_\d+)?|(.*_)?(latitude?|longitude?|lat|lon|altitude|precision|accuracy)[_(].*|"
    r"_.*_(altitude|precision)|_index|tessellate|extrude|visibility|draworder|objectid(_\d+)?|geonameid|pointid|shape_.*"
)
#: With the names above, these tell a header from a title.
_OTHER_NAMES = "litres liters litros capacity count trucks source wkt geometry gps coordinates id"


@dataclass(frozen=True)
class Fields:
    names: Sequence[str]
    #: Some of a field's values. Called only where a name leaves a doubt, as it reads the layer.
    sample: Callable[[str], Sequence[Cell]] = lambda name: ()
    #: The HXL tags, such as "#geo+lat", of the fields that have one.
    hxl: Mapping[str, str] = dataclass_field(default_factory=dict)

    def called(self, names: str) -> list[str]:
        return [name for wanted in names.split() for name in self.names if word(name) == wanted]

    def first(self, names: str) -> str:
        return next(iter(self.called(names)), "")

    def filled(self, name: str) -> list[Cell]:
        return [value for value in self.sample(name) if not is_blank(value)]

    def mostly(self, name: str, test: Callable[[Cell], bool]) -> bool:
        return _mostly(self.filled(name), test)

    def tagged(self, hashtag: str, *attributes: str) -> str:
        """The first field with this HXL hashtag and just these attributes, or ""."""
        parts = {name: set(re.split(r"[\s+]+", tag.lower())) for name, tag in self.hxl.items()}
        return next((name for name in parts if parts[name] == {hashtag, *attributes}), "")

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
            "population_name_field": lambda: self._place_name(role),
            "candidate_name_field": lambda: self._place_name(role),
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
        tags = ("#population", "#affected", "#inneed")
        tagged = (self.tagged(tag, *more) for tag in tags for more in ((), ("total",), ("ind",)))
        return next(filter(None, tagged), "") or head_count_field(
            self.names, self.sample, self.quantities
        )

    def _place_name(self, role: str) -> str:
        """Failing a usual name, one such as "Village name" or "Nombre de la comunidad"."""
        kinds = {*_PLACES.split(), "location", "community", "lugar", "localite"}
        compound = (
            name
            for name in self.names
            if kinds.intersection(words(name)) and {*_NAMES.split()}.intersection(words(name))
        )
        tagged = self.tagged("#loc", "name") or self.tagged("#loc")
        return self._by_name(role) or next(compound, "") or tagged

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
            lines = [value for value in self.filled(name) if not is_no_road(value, CLASS_SPEEDS)]
            speeds = [class_speed(value, CLASS_SPEEDS) for value in lines]
            # Among classes of the user's own, a footpath must still not be driven.
            if 0 in speeds or 2 * speeds.count(None) < len(speeds):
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


def is_usual_name(field: str) -> bool:
    """Whether a column that we look for is often called so."""
    usual = " ".join([*_BY_NAME.values(), _OTHER_NAMES]).split()
    return word(field) in usual or names_a_head_count(field) or is_no_quantity(field)


def _mostly(values: Sequence[Cell], test: Callable[[Cell], bool]) -> bool:
    return 2 * sum(map(test, values)) > len(values)
