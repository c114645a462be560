"""How the tanks already in use stand against the front."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QHBoxLayout, QToolButton, QWidget

from ...core.reporting.difference import verdict_on_tanks_in_use
from ...core.reporting.highlights import Highlight
from ...core.util.text import tr
from ..widgets.labels import text_label, tip
from .choice import Choice
from .limits import LimitsPane


class InUseRow(QWidget):
    def __init__(self, choice: Choice, limits: LimitsPane) -> None:
        super().__init__()
        self._choice, self._limits = choice, limits
        self.verdict = text_label()
        self.verdict.setToolTip(
            tip(
                tr("To beat them, a plan is better in risk, walking or driving, and worse in none.")
            )
        )
        self.button = QToolButton()
        self.button.clicked.connect(self._compare)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.verdict, 1)
        layout.addWidget(self.button)
        choice.reloaded.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        better = self._choice.better_than_in_use
        self.verdict.setText(verdict_on_tanks_in_use(better))
        self.button.setText(tr("See by &what") if better else tr("See &why"))

    def _compare(self) -> None:
        """Set the best of the plans that beat them, or else of all, against the tanks in use."""
        choice = self._choice
        self._limits.reset()
        self._limits.only_better.setChecked(bool(choice.better_than_in_use))
        # Plans that were edited by hand have no marks, and may be the only ones left.
        choice.select(choice.marked.get(Highlight.SUGGESTED) or choice.better_than_in_use[0])
        choice.compare_with(choice.result.plan_in_use)
