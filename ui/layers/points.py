"""Reads the villages, the candidate sites and the tanks in use."""

from __future__ import annotations

import math
from collections.abc import Callable

from ...core.model.area import Sites, Villages
from ...core.model.report import Note, Topic
from ...core.planning.limits import check_counts
from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import listed, tr, whole
from ...core.values.amounts import read_amounts
from ...core.values.cells import is_blank
from ...core.values.flags import flag
from ...core.values.repeats import round_field
from .input_snapshot import TOPICS, InputSnapshot
from .places import Places, read_places, site_id

#: Tanks in use are numbered down from here, far below the negative ids of unsaved features.
_FIRST_TANK_IN_USE = -1_000_000_001


class PointReader:
    """Takes notes for the data report as it reads."""

    def __init__(self, sources: InputSnapshot, progress: Progress) -> None:
        self.notes: list[Note] = []
        self._layers, self._inputs, self._progress = sources.layers, sources.inputs, progress
        self._required_by_field: set[int] = set()

    def population(self) -> Places:
        inputs = self._inputs
        fields = {"name": inputs.population_name_field, "people": inputs.population_field}
        fields["round"] = round_field(self._layers["population"].fields.names)
        if "candidates" not in self._layers:
            fields["required"] = inputs.required_field
        return self._read("population", fields, lambda count: check_counts(villages=count))

    def candidates(self) -> Sites | None:
        inputs = self._inputs
        if "candidates" not in self._layers:
            if field := inputs.capacity_field or inputs.fixed_litres_field:
                message = tr(
                    'Field "{field}" is for candidate sites, and there are none. Choose their '
                    "layer, which may be that of the population."
                )
                raise InputError(message.format(field=field))
            return None
        fields = {"name": inputs.candidate_name_field, "required": inputs.required_field}
        fields |= {"capacity": inputs.capacity_field, "fixed": inputs.fixed_litres_field}
        places = self._read("candidates", fields, lambda count: check_counts(sites=count))
        self.take_required(places)
        self._count(tr('Candidate sites read from "{layer}": {count}.'), "candidates", places)
        no_people = tr(
            'In layer "{layer}", field "{field}" has {values}. Give the most people that each '
            "site can supply, or leave it empty."
        )
        no_litres = tr(
            'In layer "{layer}", field "{field}" has {values}. Give the litres that a site needs '
            "for itself each day, or leave it empty."
        )
        return Sites(
            places.lonlat,
            names=places.names,
            ids=places.ids,
            max_people=self._amounts(places, "capacity", no_people, math.nan),
            fixed_litres=self._amounts(places, "fixed", no_litres, 0.0),
        )

    def _amounts(self, places: Places, key: str, refusal: str, empty: float) -> list[float]:
        if (column := places.columns.get(key)) is None:
            return [empty] * len(places.ids)
        amounts = read_amounts(column, self._inputs.decimal_mark, refusal)
        return [empty if amount is None else amount for amount in amounts]

    def tanks_in_use(self) -> Sites | None:
        role = "tanks_in_use"
        if role not in self._layers:
            return None
        fields = {"name": self._name_field(role)}
        places = self._read(role, fields, lambda n: check_counts(sites=n), may_be_empty=True)
        self._count(tr('Tanks in use read from "{layer}": {count}.'), role, places)
        names = [
            name or tr("Tank in use {number}").format(number=number)
            for number, name in enumerate(places.names, start=1)
        ]
        ids = [_FIRST_TANK_IN_USE - row for row in range(len(names))]
        return Sites(places.lonlat, names=names, ids=ids) if ids else None

    def site_rules(self, sites: Sites | Villages) -> tuple[frozenset[int], frozenset[int]]:
        """The required and the ruled-out sites. Ruling a site out overrides its field."""
        required = frozenset(map(site_id, self._inputs.required_sites))
        excluded = frozenset(map(site_id, self._inputs.excluded_sites))
        if both := required & excluded:
            message = tr("These sites are both required and ruled out: {ids}. Choose one for each.")
            raise InputError(message.format(ids=_listed_ids(both)))
        known = frozenset(sites.ids.tolist())
        if gone := (required | excluded) - known:
            message = tr(
                "These required or ruled-out sites are not among the sites read, and are ignored: "
                "{ids}. Saving edits renumbers new features, so mark them again."
            )
            self._warn(Topic.SITES, message.format(ids=_listed_ids(gone)))
        return ((required | self._required_by_field) - excluded) & known, excluded & known

    def _read(
        self,
        role: str,
        fields: dict[str, str],
        check_count: Callable[[int], None],
        may_be_empty: bool = False,
    ) -> Places:
        source = self._layers[role]
        topic = TOPICS.get(role, Topic.SITES)
        places = read_places(source, fields, topic, check_count, self._progress.part(0, 0))
        if not places.ids and not may_be_empty:
            message = tr(
                'Layer "{layer}" has no feature with a location. Check its filter and its '
                "coordinates, or choose another layer."
            )
            faults = [note.text for note in places.notes if note.warning]
            raise InputError(" ".join([message.format(layer=source.name), *faults]))
        self.notes += places.notes
        return places

    def _name_field(self, role: str) -> str:
        return self._layers[role].fields.guess("candidate_name_field")

    def take_required(self, places: Places) -> None:
        if (column := places.columns.get("required")) is None:
            return
        if odd := [value for value in column.counts if flag(value) is None and not is_blank(value)]:
            message = tr(
                'In layer "{layer}", field "{field}" has {values}. Put "yes" or 1 where a site '
                'must get a tank, and "no", 0 or nothing elsewhere.'
            )
            raise InputError(column.say(message, odd))
        self._required_by_field = {i for i, must in zip(places.ids, column.read(flag)) if must}

    def _count(self, message: str, role: str, places: Places) -> None:
        said = message.format(layer=self._layers[role].name, count=whole(len(places.ids)))
        self.notes.append(Note(Topic.SITES, said))

    def _warn(self, topic: Topic, text: str) -> None:
        self.notes.append(Note(topic, text, warning=True))


def _listed_ids(ids: frozenset[int]) -> str:
    return listed([f"#{site}" for site in sorted(ids)])
