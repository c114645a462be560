"""The whole stress test of one plan."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..model.failure import FailureModel
from ..model.plan import Plan
from ..model.result import Result
from ..util.progress import Progress
from ..util.text import tr
from .backups import Backup, backup_routes
from .critical import CriticalSection, critical_sections
from .deliveries import deliveries, flows_of
from .independent import independent_failures
from .outlook import Coverage, Outlook
from .rising import WaterLevel, rising_water
from .sampling import Sampling


@dataclass(frozen=True, eq=False)
class Assessment:
    result: Result
    plan: Plan
    sampling: Sampling
    people: Coverage
    sections: tuple[CriticalSection, ...]  # ranked from 1, in this order
    #: These three are empty for a result without hazard: nothing is known of chances.
    outlooks: dict[FailureModel, Outlook]
    levels: tuple[WaterLevel, ...]
    backups: tuple[Backup, ...]

    @property
    def no_way_round(self) -> int:
        return sum(section.no_way_round for section in self.sections)

    @property
    def bridges(self) -> int:
        return sum(section.bridge for section in self.sections)


def assess(result: Result, plan: Plan, sampling: Sampling, progress: Progress) -> Assessment:
    graph, trips = result.graph, deliveries(result, plan)
    flows, at_sources = flows_of(plan, trips), sum(use.people_covered for use in plan.at_sources)
    people = Coverage(at_sources + sum(flow.people for flow in flows), result.people_in_need)
    stage = progress.stage(tr("Finding sections with no way round"), 0, 0.25)
    sections = tuple(critical_sections(graph, plan, trips, flows, stage))
    if not result.has_hazard:
        return Assessment(result, plan, sampling, people, sections, {}, (), ())

    stage = progress.stage(tr("Raising the water"), 0.25, 0.3)
    rising, levels = rising_water(graph, plan, trips, flows, people, stage)
    stage = progress.stage(tr("Failing roads at random"), 0.3, 0.8)
    apart = independent_failures(graph, plan, trips, flows, people, sections, sampling, stage)
    stage = progress.stage(tr("Finding backup routes"), 0.8, 1)
    backups = [
        _with_tanks(each, sections) for each in backup_routes(result, plan, stage, every_leg=False)
    ]
    outlooks = {FailureModel.RISING_WATER: rising, FailureModel.INDEPENDENT: apart}
    return Assessment(result, plan, sampling, people, sections, outlooks, levels, tuple(backups))


def _with_tanks(backup: Backup, sections: tuple[CriticalSection, ...]) -> Backup:
    """A way round for the busiest leg must not hide that a tank has none."""
    parts = [s for s in sections if s.section == backup.section and s.hazard >= backup.hazard]
    return replace(backup, cuts_off=min(parts, key=lambda part: part.hazard).tanks_cut_off)
