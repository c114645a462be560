"""The risk measures: which paths each lets a truck take, and what risk it gives them.

The first five are the paper's, with its equation numbers.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

import numpy as np

from ..model.road_graph import Path
from ..model.settings import RiskMeasure, Settings
from ..paths.risky import RiskyCounts, risky_sections
from ..paths.table import PathTable
from ..search.problem import Aggregation, LegOptions
from ..util.arrays import Array


class Measure(Protocol):
    """The path table between some of its stops, as one measure sees it."""

    legs: LegOptions
    level: Array  # [option, from, to] the table's level that holds the path
    link_cost: Array  # what the paths are traced with

    def leg_risk(self, path: Path, tabulated: float) -> float:
        """From the roads really driven wherever the measure allows: levels may be rounded up."""


def measure_of(
    table: PathTable, stops: Array, settings: Settings, count_risky: Callable[[], RiskyCounts]
) -> Measure:
    measures: dict[RiskMeasure, Callable[[], Measure]] = {
        RiskMeasure.MINIMAL_TRAVEL_TIME: lambda: MinimalTravelTime(table, stops, settings.enrich),
        RiskMeasure.MINIMAL_RISK: lambda: MinimalRisk(table, stops),
        RiskMeasure.ALTERNATIVE_PATHS: lambda: AlternativePaths(table, stops),
        RiskMeasure.UNREACHABILITY: lambda: Unreachability(table, stops),
        RiskMeasure.THRESHOLD: lambda: ThresholdRisk(table, stops, count_risky(), settings),
        RiskMeasure.UNMET_NEED: lambda: UnmetNeed(table, stops),
    }
    return measures[settings.risk_measure]()


class MinimalTravelTime:
    """Equation 2: the highest hazard on the fastest path or, enriched, on any Pareto path."""

    aggregation = Aggregation.HIGHEST

    def __init__(self, table: PathTable, stops: Array, enrich: bool = True) -> None:
        minutes, self.level = self._paths(table, stops, enrich)
        self.link_cost = table.graph.minutes
        # Rank 0 is for risk 0, whether or not some road has it.
        values = np.union1d([0.0], table.hazards)
        (apart,) = _among(table.graph.stops_apart[None], stops)
        rank_of_level = np.searchsorted(values, table.hazards).astype(np.uint8)
        ranks = np.array([rank_of_level[level] * apart for level in self.level])
        self.legs = LegOptions(minutes, ranks, values, self.aggregation)

    def _paths(self, table: PathTable, stops: Array, enrich: bool) -> tuple[Array, Array]:
        return _pareto_paths(table, stops, enrich)

    def leg_risk(self, path: Path, tabulated: float) -> float:
        return path.hazard


class MinimalRisk(MinimalTravelTime):
    """Equation 3: the highest hazard on the safest path."""

    def _paths(self, table: PathTable, stops: Array, enrich: bool) -> tuple[Array, Array]:
        minutes = _among(table.minutes, stops)
        level = np.isfinite(minutes).argmax(axis=0)[None].astype(np.uint8)
        return np.take_along_axis(minutes, level, axis=0), level


class UnmetNeed(MinimalTravelTime):
    """Each trip takes its own Pareto paths, and fails with the highest hazard on them."""

    aggregation = Aggregation.UNMET_NEED


class AlternativePaths:
    """Equations 4 and 5: how few Pareto paths a leg has, against the pair that has most."""

    def __init__(self, table: PathTable, stops: Array) -> None:
        minutes, self.level = _pareto_paths(table, stops, enrich=False)
        self.link_cost = table.graph.minutes
        apart = table.graph.stops_apart
        total = np.zeros(apart.shape)
        for level, hazard in enumerate(table.hazards):
            total += self._worth(hazard * apart) * table.is_step(level)
        np.fill_diagonal(total, 0)
        risk = 1 - total / (total.max() or 1)
        np.fill_diagonal(risk, 0)
        # Equal sums of different hazards must be one value.
        values, rank = np.unique(_among(risk.round(12)[None], stops), return_inverse=True)
        self.legs = LegOptions(minutes, rank.reshape(minutes.shape), values)

    def _worth(self, hazard: Array) -> Array | float:
        return 1.0

    def leg_risk(self, path: Path, tabulated: float) -> float:
        return tabulated


class Unreachability(AlternativePaths):
    """Equations 6 and 7: the same, with each path counted as its chance of staying open."""

    def _worth(self, hazard: Array) -> Array | float:
        return 1 - hazard


class ThresholdRisk:
    """Equations 8 and 9: the sections of hazard alpha or more, summed over all legs."""

    def __init__(
        self, table: PathTable, stops: Array, risky: RiskyCounts, settings: Settings
    ) -> None:
        self._graph, self._alpha, self._enrich = table.graph, settings.alpha, settings.enrich
        minutes, self.level = _pareto_paths(table, stops, settings.enrich)
        self.link_cost = risky.link_cost
        rank = _among(risky.sections, stops)
        rank = rank if settings.enrich else rank.max(axis=0, keepdims=True)
        self.legs = LegOptions(minutes, rank, np.arange(rank.max() + 1.0), Aggregation.SUM)

    def leg_risk(self, path: Path, tabulated: float) -> float:
        return risky_sections(self._graph, path, self._alpha) if self._enrich else tabulated


def _among(cube: Array, stops: Array) -> Array:
    return cube if len(stops) == cube.shape[1] else cube[:, stops[:, None], stops]


def _pareto_paths(table: PathTable, stops: Array, enrich: bool) -> tuple[Array, Array]:
    """Minutes and levels of all of them, or only of the fastest."""
    levels = slice(None) if enrich else slice(-1, None)
    return _among(table.minutes[levels], stops), _among(table.step_level[levels], stops)
