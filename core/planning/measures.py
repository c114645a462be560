"""The five risk measures: which paths each lets a truck take, and what risk it gives them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.road_graph import Path
from ..model.settings import RiskMeasure, Settings
from ..paths.risky import RiskyCounts, risky_sections
from ..paths.table import PathTable
from ..search.problem import LegOptions
from ..util.arrays import Array


@dataclass(frozen=True, eq=False)
class Measured:
    """The path table as one measure sees it, between some of its stops."""

    table: PathTable
    settings: Settings
    stops: Array  # [stop of the problem] stop of the table
    legs: LegOptions
    level: Array  # [option, from, to] the table's level that holds the path
    link_cost: Array  # what the paths are unpacked with

    def leg_risk(self, option: int, start: int, end: int, path: Path) -> float:
        """From the roads really driven wherever the measure allows: levels may be rounded up."""
        measure = self.settings.risk_measure
        if measure in (RiskMeasure.MINIMAL_TRAVEL_TIME, RiskMeasure.MINIMAL_RISK):
            return path.hazard
        if measure == RiskMeasure.THRESHOLD and self.settings.enrich:
            return risky_sections(self.table.graph, path, self.settings.alpha)
        return float(self.legs.risk_values[self.legs.risk_rank[option, start, end]])


def measure_legs(
    table: PathTable, risky: RiskyCounts | None, stops: Array, settings: Settings
) -> Measured:
    """`risky` is given for the threshold measure, and only then."""

    def among(cube: Array) -> Array:
        return cube if len(stops) == cube.shape[1] else cube[:, stops[:, None], stops]

    minutes, level = among(table.minutes), among(table.step_level)
    measure = settings.risk_measure
    if measure == RiskMeasure.MINIMAL_RISK:
        level = np.isfinite(minutes).argmax(axis=0)[None].astype(np.uint8)
        minutes = np.take_along_axis(minutes, level, axis=0)
    elif not (settings.enrich and measure.can_be_enriched):
        minutes, level = minutes[-1:], level[-1:]

    if risky is not None:
        rank = among(risky.sections)
        rank = rank if settings.enrich else rank.max(axis=0, keepdims=True)
        legs = LegOptions(minutes, rank, np.arange(rank.max() + 1.0), additive=True)
        return Measured(table, settings, stops, legs, level, risky.link_cost)
    if measure in (RiskMeasure.ALTERNATIVE_PATHS, RiskMeasure.UNREACHABILITY):
        risk = among(_lack_of_alternatives(table, measure)[None])
        values, rank = np.unique(risk, return_inverse=True)
        legs = LegOptions(minutes, rank.reshape(risk.shape), values)
    else:
        # Rank 0 is for risk 0, whether or not some road has it.
        values = np.union1d([0.0], table.hazards)
        (apart,) = among(table.graph.stops_apart[None])
        rank_of_level = np.searchsorted(values, table.hazards).astype(np.uint8)
        legs = LegOptions(minutes, np.array([rank_of_level[one] * apart for one in level]), values)
    return Measured(table, settings, stops, legs, level, table.graph.minutes)


def _lack_of_alternatives(table: PathTable, measure: RiskMeasure) -> Array:
    """Equations 4 to 7: paths counted as 1 each, or as their chance of staying open."""
    apart = table.graph.stops_apart
    total = np.zeros(apart.shape)
    for level, hazard in enumerate(table.hazards):
        worth = 1 - hazard * apart if measure == RiskMeasure.UNREACHABILITY else 1
        total += worth * table.is_step(level)
    np.fill_diagonal(total, 0)
    risk = 1 - total / (total.max() or 1)
    np.fill_diagonal(risk, 0)
    # Equal sums of different hazards must be one value.
    return risk.round(12)
