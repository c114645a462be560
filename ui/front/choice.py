"""What the officer has picked and ruled out. Each part of the dialog shows and changes this."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.model.plan import Plan
from ...core.model.result import Result
from ...core.model.settings import RiskMeasure
from ...core.reporting.difference import plans_that_beat
from ...core.reporting.figures import Figure, key_figures, plan_title
from ...core.reporting.highlights import Highlight, highlights
from ...core.util.arrays import Array
from ...core.util.text import tr
from .marks import Mark, Standing, mark_names


class Choice(QObject):
    """Arrays have a row for each plan of the front, then one for the tanks in use, if any."""

    #: `selected` or `reference` has changed.
    picked = pyqtSignal()
    #: `allowed` and `marked` have changed.
    narrowed = pyqtSignal()
    #: `result` and all that comes of it have changed. The other two signals follow.
    reloaded = pyqtSignal()

    def __init__(self, result: Result, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._load(result)
        #: The figures in the table and among the limits.
        self.main_keys = _main_keys(result, self.figures)
        self.selected = self.marked[Highlight.SUGGESTED]
        #: The plan that the selected one is compared with.
        self.reference: Plan | None = None

    def reload(self, result: Result, selected: Plan) -> None:
        """Other plans for the same problem. It lifts the limits and ends a comparison."""
        self._load(result)
        self.selected, self.reference = selected, None
        self.reloaded.emit()
        self.narrowed.emit()
        self.picked.emit()

    def _load(self, result: Result) -> None:
        self.result = result
        in_use = result.plan_in_use
        self.plans = (*result.plans, in_use) if in_use else result.plans
        self.figures = key_figures(result)
        self.values = {
            key: np.array([figure.value(plan) for plan in self.plans], float)
            for key, figure in self.figures.items()
        }
        self.better_than_in_use = plans_that_beat(result, in_use) if in_use else []
        #: Within the limits. The tanks in use always stay in view.
        self.allowed = np.ones(len(self.plans), bool)
        self._best_of_all = highlights(result)
        self.marked = self._marked()

    def row(self, plan: Plan) -> int:
        return plan.number - 1 if plan.number else len(self.result.plans)

    @property
    def count_left(self) -> int:
        return int(self.allowed[: len(self.result.plans)].sum())

    @property
    def pair(self) -> tuple[Plan, Plan] | None:
        """The reference and the selected plan, once they are two."""
        if self.reference is None or self.reference is self.selected:
            return None
        return self.reference, self.selected

    def marks_of(self, plan: Plan) -> list[Mark]:
        if (plan,) == self.result.plans:
            return []  # the only plan is the best at nothing
        return [mark for mark, holder in self.marked.items() if holder is plan]

    def heading(self, plan: Plan) -> str:
        """The plan's name, and what it stands out for."""
        if plan.edited_from is not None:
            origin = plan_title(self.result.plan(plan.edited_from))
            return tr("{plan} · from {origin}").format(plan=plan_title(plan), origin=origin)
        marks = self.marks_of(plan)
        if not (marks and plan.number):
            return plan_title(plan)
        best_of_all = [mark for mark, best in self._best_of_all.items() if best is plan]
        text = (
            "{plan} · {marks}"
            if marks == best_of_all
            else tr("{plan} · {marks} within your limits")
        )
        return text.format(plan=plan_title(plan), marks=mark_names(marks))

    def select(self, plan: Plan, compare: bool = False) -> None:
        """With `compare`, against the plan that was selected until now."""
        reference = self.reference or self.selected if compare else self.reference
        self._pick(plan, reference)

    def compare_with(self, reference: Plan | None) -> None:
        self._pick(self.selected, reference)

    def narrow(self, allowed: Array) -> None:
        """Mark the best of the plans left, and move to one if the selected plan is ruled out."""
        allowed = allowed.copy()
        allowed[len(self.result.plans) :] = True
        if (allowed == self.allowed).all():
            return
        followed = [*self.marks_of(self.selected), Highlight.SUGGESTED][0]
        self.allowed = allowed
        self.marked = self._marked()
        self.narrowed.emit()
        if self.count_left and not allowed[self.row(self.selected)]:
            self.select(self.marked.get(followed, self.plans[int(allowed.argmax())]))

    def _pick(self, selected: Plan, reference: Plan | None) -> None:
        if (selected, reference) != (self.selected, self.reference):
            self.selected, self.reference = selected, reference
            self.picked.emit()

    def _marked(self) -> dict[Mark, Plan]:
        """A mark moves only if its plan is ruled out."""
        marked: dict[Mark, Plan] = {}
        left = tuple(plan for plan, kept in zip(self.result.plans, self.allowed) if kept)
        if any(plan.edited_from is None for plan in left):
            best_left = highlights(replace(self.result, plans=left))
            for highlight, plan in self._best_of_all.items():
                marked[highlight] = plan if self.allowed[self.row(plan)] else best_left[highlight]
        if self.result.plan_in_use:
            marked[Standing.IN_USE] = self.result.plan_in_use
        return marked


def _main_keys(result: Result, figures: dict[str, Figure]) -> list[str]:
    """People first. Of the figures that rest on hazard, only "risk" shows that it is unknown."""
    settings = result.settings
    by_need = settings.risk_measure == RiskMeasure.UNMET_NEED
    wanted = {
        "supplied": not settings.supply_beyond_limit and not result.has_hazard,
        "expected": result.has_hazard,
        "within_limit": settings.supply_beyond_limit,
        "ration": settings.least_litres > 0,
        "risk": True,
        "worst_hazard": "worst_hazard" in figures and result.has_hazard,
        "mean_walk": not by_need,
        "driving": True,
        "tanks": True,
        "trucks": True,
    }
    return [key for key, shown in wanted.items() if shown]
