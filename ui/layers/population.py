"""Who is in need, and where: from places, zones or a raster, within the affected area."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.model.area import Roads, Villages, label
from ...core.model.omitted import OmittedPlace
from ...core.model.report import Note, Topic
from ...core.util.errors import InputError
from ...core.util.polygons import Region, contains, merged, with_turns
from ...core.util.progress import Progress
from ...core.util.text import listed, tr, whole
from ...core.values.dasymetric import Spread, reach_of, spread_zones, street_weights
from .census import count_people
from .input_snapshot import InputSnapshot
from .places import Places
from .points import PointReader
from .population_raster import PopulationRaster
from .regions import read_affected_area, read_large_zones


class PopulationReader:
    """Reads all that needs no roads at once, so that a fault is told early. Takes notes."""

    def __init__(self, sources: InputSnapshot, points: PointReader, progress: Progress) -> None:
        self.notes: list[Note] = []
        #: The rows that could not be read.
        self.omitted: list[OmittedPlace] = []
        self._raster = sources.population_raster
        self._layer = sources.layers.get("population")
        area = sources.layers.get("affected_area")
        self._affected = read_affected_area(area, progress) if area else None
        self._listed: Villages | None = None
        self._zones: dict[int, Region] = {}
        if self._layer is None:
            return
        places = points.population()
        if self._layer.coordinates is None:
            self._zones = read_large_zones(self._layer, set(places.ids), progress)
        census = count_people(
            self._in_area(places), self._layer.name, sources.inputs.decimal_mark, progress
        )
        progress.tick()
        points.take_required(census.places)
        self._listed, self.omitted = census.villages, census.omitted
        self.notes += census.notes

    def villages(self, roads: Roads, max_offroad_m: float, progress: Progress) -> Villages:
        if self._listed is not None:
            ids = self._listed.ids.tolist()
            zones = {row: self._zones[id_] for row, id_ in enumerate(ids) if id_ in self._zones}
            if zones:
                return self._spread(self._listed, zones, roads, max_offroad_m, progress)
            if self._raster:
                message = tr('The raster "{raster}" is not used, as the zones are small.')
                self._note(message.format(raster=self._raster.name))
            return self._listed
        if self._raster is None:
            raise InputError(tr('Choose a layer for "{role}".').format(role=tr("Population")))
        chosen = self._affected is not None
        region = self._affected if chosen else reach_of(roads, max_offroad_m)
        with PopulationRaster.opened(self._raster, region) as raster:
            villages = raster.villages(region, chosen, progress)
        self.notes += raster.notes
        return villages

    def _in_area(self, places: Places) -> Places:
        if self._affected is None:
            return places
        # With its edge, which a place that was snapped to it lies on.
        region = with_turns(self._affected.buffer(1e-8))
        inside = contains(region, *places.lonlat.T)
        for row, feature_id in enumerate(places.ids):
            if feature_id in self._zones:
                inside[row] = self._zones[feature_id].intersection(self._affected).area > 0
        if not inside.any():
            message = tr(
                "No place of the population lies in the affected area. Check both layers, or "
                "leave the area out."
            )
            raise InputError(message)
        message = tr("Places outside the affected area, which are not in need: {count} of {all}.")
        self._note(message.format(count=whole((~inside).sum()), all=whole(len(inside))))
        return places.take(np.flatnonzero(inside).tolist())

    def _spread(
        self,
        villages: Villages,
        zones: dict[int, Region],
        roads: Roads,
        max_offroad_m: float,
        progress: Progress,
    ) -> Villages:
        if self._raster:
            with PopulationRaster.opened(self._raster, merged(zones.values())) as raster:
                spread = spread_zones(
                    villages, zones, self._affected, None, lambda to: raster.weights(to, progress)
                )
            self.notes += raster.notes
            message = tr('Large zones whose people are spread as in "{raster}": {count}.')
        else:
            reach = with_turns(reach_of(roads, max_offroad_m))
            spread = spread_zones(
                villages,
                zones,
                self._affected,
                reach,
                lambda to: street_weights(roads, to, progress),
            )
            message = tr(
                "Large zones whose people are spread along their streets: {count}. Walks are "
                'longer for any who live away from them. A "Population raster" places them better.'
            )
        if count := len(zones) - len(spread.unspread):
            name = self._raster.name if self._raster else ""
            self._note(message.format(raster=name, count=whole(count)), warning=not self._raster)
        self._tell_of_losses(villages, spread)
        return spread.villages

    def _tell_of_losses(self, villages: Villages, spread: Spread) -> None:
        if rows := [row for row in spread.unspread if villages.people[row]]:
            message = tr(
                "Large zones with nothing to show where their people live, who are put on one "
                "point: {names}. Their walks are longer than shown."
            )
            self._note(message.format(names=_names(villages, rows)), warning=True)
        if outside := round(villages.people.sum() - spread.villages.people.sum()):
            message = tr(
                "People in the parts of zones that lie outside the affected area: {people}."
            )
            self._note(message.format(people=whole(outside)))

    def _note(self, text: str, warning: bool = False) -> None:
        self.notes.append(Note(Topic.PEOPLE, text, warning))


def _names(villages: Villages, rows: Sequence[int]) -> str:
    return listed([label(villages.names[row], villages.ids[row]) for row in rows])
