"""The paper's comparison of the risk measures, repeated on any area."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..model.area import Area
from ..model.plan import Plan
from ..model.report import Note, Topic
from ..model.result import Ending, Result
from ..model.settings import SPECS, RiskMeasure, Settings
from ..reporting.highlights import suggested
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.pareto import coverage, nondominated
from ..util.progress import Progress
from ..util.text import tr
from .pipeline import plan_deliveries
from .preprocessing import Cache

#: Each measure as it is defined, and with enrichment where that applies.
VARIANTS = tuple(
    (measure, enrich)
    for measure in RiskMeasure
    for enrich in (False, True)
    if not enrich or measure.can_be_enriched
)


class Supply(NamedTuple):
    """What one plan does for the people in need, whatever the measure that found it."""

    litres_per_person: float
    people_supplied: float
    people_expected: float
    need_met: float  # from 0 to 1
    drive_h: float


@dataclass(frozen=True, eq=False)
class Run:
    measure: RiskMeasure
    enrich: bool
    #: Rows of (worst hazard met, access, drive_h): the one yardstick for all measures.
    front: Array
    own_risk: tuple[float, float]  # least and most, in the measure's own terms
    fits: bool
    proved: bool
    supply: tuple[Supply, ...]  # of each row of `front`
    #: Of all its plans, also those that the yardstick leaves out.
    suggested: Supply
    most_need_met: Supply

    @property
    def title(self) -> str:
        name = tr(SPECS["risk_measure"].choices[self.measure])
        return tr("{measure}, with detours").format(measure=name) if self.enrich else name


@dataclass(frozen=True, eq=False)
class Study:
    runs: tuple[Run, ...]
    notes: tuple[Note, ...]
    people_in_need: float

    def coverage(self) -> Array:
        """[a, b] the paper's PM: the share of b's plans that a's equal or beat."""
        return np.array([[coverage(a.front, b.front) for b in self.runs] for a in self.runs])


def compare_measures(area: Area, settings: Settings, progress: Progress, cache: Cache) -> Study:
    """Each run has the whole time limit. A cap on risk is dropped: the measures' units differ."""
    if not area.roads.has_hazard:
        raise InputError(
            tr("The roads have no hazard, so all measures agree. Choose or make a hazard field.")
        )
    runs = []
    for done, (measure, enrich) in enumerate(VARIANTS):
        variant = replace(settings, risk_measure=measure, enrich=enrich, max_risk=0)
        share = progress.part(done / len(VARIANTS), (done + 1) / len(VARIANTS))
        result = plan_deliveries(area, variant, share, cache)
        runs.append(_run(result))
    notes = tuple(note for note in result.notes if note.topic != Topic.PLANS)
    return Study(tuple(runs), notes, result.people_in_need)


def _run(result: Result) -> Run:
    judged = np.array([(plan.worst_hazard, plan.access, plan.drive_h) for plan in result.plans])
    risks = [plan.risk for plan in result.plans]
    supply, kept = [_supply(result, plan) for plan in result.plans], nondominated(judged)
    return Run(
        result.settings.risk_measure,
        result.settings.enrich,
        judged[kept],
        (min(risks), max(risks)),
        not any(plan.shortfalls for plan in result.plans),
        result.ending is Ending.PROVED,
        tuple(supply[row] for row in kept),
        _supply(result, suggested(result)),
        max(supply, key=lambda plan: (plan.need_met, -plan.drive_h)),
    )


def _supply(result: Result, plan: Plan) -> Supply:
    people = plan.people_supplied, plan.people_expected
    return Supply(plan.litres_per_person, *people, result.need_met(plan), plan.drive_h)
