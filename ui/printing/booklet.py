"""What the layouts of one pack share: their content, layers, paper and lettering."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from ...core.reporting.figures import plan_title
from ...core.util.arrays import Array
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..layers.origin import credits_of
from ..layers.roles import Shape
from ..layers.shapes import shape_of
from ..projection import projected
from .briefing import Briefing
from .lettering import width_mm
from .maps import map_crs
from .options import Paper
from .pages import Pages
from .truck_styles import NAMES_M_PER_MM
from .truck_tables import ROAD_TRAILS, ROADS

CREDIT_LINE_MM = 4
_CREDIT_PT = 6.5
_LEAST_SPAN_M = 500


@dataclass(frozen=True, eq=False)
class Booklet:
    briefing: Briefing
    project: QgsProject
    #: The pack's own layers by table name, from the top down.
    layers: dict[str, QgsVectorLayer]
    #: As it is printed: see `background.faded`.
    background: Sequence[QgsMapLayer]
    paper: Paper
    #: Tells this pack's sheets from an earlier one's: the result's name and the time of making.
    result_name: str
    made: str

    @cached_property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return map_crs(self.briefing.result.sources[0].lonlat)

    def credits(self, drawn: Sequence[QgsMapLayer]) -> list[str]:
        """Of the data behind the plan, and of the background among these layers."""
        under = [text for lay in self.background if lay in drawn for text in credits_of(lay)]
        return list(dict.fromkeys([*self.briefing.result.credits, *under]))

    @cached_property
    def areas(self) -> list[QgsMapLayer]:
        """The background without the user's lines, whose colours could pass for a route."""
        return [layer for layer in self.background if shape_of(layer) is not Shape.LINE]

    def under(self, metres_per_mm: float) -> list[QgsMapLayer]:
        """What lies under a map of this scale: the result's roads, named if there is room."""
        return [self.layers[ROADS if metres_per_mm <= NAMES_M_PER_MM else ROAD_TRAILS], *self.areas]

    def named(self, *names: str) -> list[QgsVectorLayer]:
        """Those of these layers that the plan has."""
        return [self.layers[name] for name in names if name in self.layers]

    def around(self, lonlat: Array) -> QgsRectangle:
        xy = projected(np.asarray(lonlat, float), self.crs)
        least, most = np.nanmin(xy, axis=0), np.nanmax(xy, axis=0)
        spare = np.maximum(_LEAST_SPAN_M - (most - least), 0) / 2
        return QgsRectangle(*(least - spare).tolist(), *(most + spare).tolist())

    def whole_plan(self) -> QgsRectangle:
        """With the places not served, unless they are so far off as to shrink the plan to a dot."""
        briefing = self.briefing
        villages = briefing.result.villages.lonlat[briefing.plan.village_stop >= 0]
        shown = self.around(np.concatenate([briefing.driven(), villages]))
        near = shown.buffered(max(shown.width(), shown.height()) / 2)
        places = np.reshape([place.lonlat for place in self.briefing.result.not_served], (-1, 2))
        for x, y in projected(places, self.crs).tolist():
            if near.contains(QgsPointXY(x, y)):
                shown.combineExtentWith(x, y)
        return shown

    def start(self, title: str, progress: Progress) -> Pages:
        plan = plan_title(self.briefing.plan)
        pages = Pages(self.project, f"{plan} – {title}", self.paper, progress)
        made = tr("Made with Relief Tours, {time}").format(time=self.made)
        pages.title(title, f"{plan} · {self.result_name}", made)
        return pages

    def credit_line(self, pages: Pages, drawn: Sequence[QgsMapLayer]) -> None:
        """Under a map. Credits too long for one line are given in full in the overview."""
        line = " · ".join(self.credits(drawn))
        if width_mm(line, _CREDIT_PT) > pages.width_mm:
            line = tr('Map data: see "Data credits" in the overview.')
        pages.label(" ".join(line.split()), pages.take(CREDIT_LINE_MM, gap_mm=0), _CREDIT_PT)
