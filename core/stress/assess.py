"""The whole stress test of one plan."""

from __future__ import annotations

from dataclasses import dataclass

from ..model.plan import Plan
from ..model.result import Result
from ..util.progress import Progress
from ..util.text import tr
from .backups import Backup, backup_routes
from .critical import CriticalSection, critical_sections
from .deliveries import deliveries
from .independent import independent_failures
from .models import Model, Sampling
from .outlook import Outlook, People
from .rising import Level, rising_water


@dataclass(frozen=True, eq=False)
class Assessment:
    result: Result
    plan: Plan
    sampling: Sampling
    people: People
    sections: tuple[CriticalSection, ...]  # ranked from 1, in this order
    #: These three are empty for a result without hazard: nothing is known of chances.
    outlooks: dict[Model, Outlook]
    levels: tuple[Level, ...]
    backups: tuple[Backup, ...]

    @property
    def no_way_round(self) -> int:
        return sum(section.no_way_round for section in self.sections)

    @property
    def bridges(self) -> int:
        return sum(section.bridge for section in self.sections)


def assess(result: Result, plan: Plan, sampling: Sampling, progress: Progress) -> Assessment:
    graph, trips, people = result.graph, deliveries(result, plan), People.of(result, plan)
    stage = progress.stage(tr("Finding sections with no way round"), 0, 0.25)
    sections = tuple(critical_sections(graph, plan, trips, stage))
    if not result.has_hazard:
        return Assessment(result, plan, sampling, people, sections, {}, (), ())

    stage = progress.stage(tr("Raising the water"), 0.25, 0.3)
    rising, levels = rising_water(graph, plan, trips, people, stage)
    stage = progress.stage(tr("Failing roads at random"), 0.3, 0.8)
    independent = independent_failures(graph, plan, trips, people, sections, sampling, stage)
    backups = backup_routes(result, plan, progress.stage(tr("Finding backup routes"), 0.8, 1))
    outlooks = {Model.RISING_WATER: rising, Model.INDEPENDENT: independent}
    return Assessment(result, plan, sampling, people, sections, outlooks, levels, tuple(backups))
