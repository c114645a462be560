"""Earthquakes as sources of hazard: an epicentre, or a ShakeMap."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...core.hazard.aftershocks import from_aftershocks
from ...core.hazard.assumptions import Assumptions
from ...core.hazard.estimate import HazardEstimate
from ...core.hazard.grid_xml import read_shakemap
from ...core.hazard.shakemap import from_shakemap
from ...core.util.progress import Progress
from .roads import RoadShapes


@dataclass(frozen=True)
class Epicentre:
    lonlat: tuple[float, float]
    file: None = None
    credits: Sequence[str] = ()

    def estimate(
        self, roads: RoadShapes, assumed: Assumptions, progress: Progress
    ) -> HazardEstimate:
        return from_aftershocks(roads.in_degrees(), roads.bridge, self.lonlat, assumed)


@dataclass(frozen=True)
class ShakeMapFile:
    file: Path
    credits: Sequence[str] = ()

    def estimate(
        self, roads: RoadShapes, assumed: Assumptions, progress: Progress
    ) -> HazardEstimate:
        grid = read_shakemap(self.file, progress)
        return from_shakemap(roads.in_degrees(), roads.bridge, grid, assumed)
