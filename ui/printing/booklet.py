"""What the layouts of one pack share: their content, layers, paper and lettering."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProject, QgsVectorLayer

from ...core.figures import plan_title
from ...core.plan import DEPOT
from ...core.progress import Progress
from ...core.text import tr
from .background import credits_of
from .briefing import Briefing
from .lettering import width_mm
from .maps import map_crs
from .options import Paper
from .pages import Pages

_CREDIT_PT = 6.5


@dataclass(frozen=True, eq=False)
class Booklet:
    briefing: Briefing
    project: QgsProject
    #: The pack's own layers by table name, from the top down.
    layers: dict[str, QgsVectorLayer]
    background: Sequence[QgsMapLayer]
    paper: Paper
    #: Tells this pack's sheets from an earlier one's: the result's name and the time of making.
    source: str
    made: str

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return map_crs(self.briefing.result.stops[DEPOT].lonlat)

    @property
    def credits(self) -> list[str]:
        under = [text for layer in self.background for text in credits_of(layer)]
        return list(dict.fromkeys([*self.briefing.result.credits, *under]))

    def named(self, *names: str) -> list[QgsVectorLayer]:
        """Those of these layers that the plan has."""
        return [self.layers[name] for name in names if name in self.layers]

    def start(self, title: str, progress: Progress) -> Pages:
        plan = plan_title(self.briefing.plan)
        pages = Pages(self.project, f"{plan} – {title}", self.paper, progress)
        made = tr("Made with Relief Tours, {time}").format(time=self.made)
        pages.title(title, f"{plan} · {self.source}", made)
        return pages

    def credit_line(self, pages: Pages) -> None:
        """Under a map. Credits too long for one line are given in full in the overview."""
        line = " · ".join(self.credits)
        if width_mm(line, _CREDIT_PT) > pages.width_mm:
            line = tr('Map data: see "Data credits" in the overview.')
        pages.label(" ".join(line.split()), pages.take(3.5, gap_mm=1), _CREDIT_PT)
