"""The selected plan's first line, or what sets it apart from the plan it is compared with."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsSymbolLayerUtils
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.model.plan import Plan
from ...core.reporting.changes import changes_text
from ...core.reporting.difference import difference
from ...core.reporting.figures import impassable_text, plan_title, unreliable_text
from ...core.reporting.headline import shortage_text, supply_text
from ...core.reporting.unsupplied import unsupplied_text
from ...core.util.text import tr
from ..results.maps import comparison
from ..results.styles import symbols
from ..widgets.banner import Banner, Tone
from ..widgets.labels import scaled, text_label, tip
from .choice import Choice
from .map_key import MapKey


def plan_lines(choice: Choice, plan: Plan) -> list[str]:
    """All about a plan, for a tooltip or a screen reader."""
    line = tr("{figure}: {value}")
    figures = [choice.figures[key] for key in choice.main_keys]
    values = [line.format(figure=figure.label, value=figure.text(plan)) for figure in figures]
    return [choice.heading(plan), *values, *plan.shortfalls]


class PlanCard(QFrame):
    def __init__(self, choice: Choice) -> None:
        super().__init__()
        self._choice = choice
        self.setObjectName("card")
        self._tint(Tone.INFO)
        self.setAccessibleName(tr("Selected plan"))
        self.title = text_label()
        self.compare_button = QToolButton()
        self.compare_button.setText(tr("&Compare"))
        self.compare_button.setCheckable(True)
        self.compare_button.setToolTip(
            tip(tr("Keep this plan, then pick another to see both on the map. Or Ctrl+click it."))
        )
        self.zoom_button = QToolButton()
        self.zoom_button.setIcon(QgsApplication.getThemeIcon("/mActionZoomToSelected.svg"))
        self.zoom_button.setToolTip(tr("Zoom the map to this plan"))
        self.zoom_button.setAccessibleName(self.zoom_button.toolTip())
        self.key_button = QToolButton()
        self.key_button.setText(tr("&Key"))
        self.key_button.setToolTip(tr("What the symbols on the map mean"))
        self.key_button.setMenu(MapKey(choice, self))
        self.key_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.problems = Banner(most_lines=4)
        self.problems.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        #: The first line: who gets how much, and then what is short.
        self.supply, self.shortage = scaled(text_label()), text_label()
        self.unreliable = text_label()
        self.unreliable.setStyleSheet(f"background: rgba({Tone.WARNING.value[1]}, 30%);")
        self.details = scaled(text_label(), 0.95, bold=False)
        self.sentence = text_label()
        self._texts = self.supply, self.shortage, self.unreliable, self.details, self.sentence
        for label in self._texts:
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.key_names: dict[int, QLabel] = {}
        self._key = self._make_key()
        head = QHBoxLayout()
        head.addWidget(self.title, 1)
        for button in (self.compare_button, self.zoom_button, self.key_button):
            head.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 6, 6)
        layout.setSpacing(2)
        layout.addLayout(head)
        for widget in (self.problems, *self._texts, self._key):
            layout.addWidget(widget)
        self.compare_button.clicked.connect(self._toggle_comparing)
        choice.picked.connect(self._follow)
        choice.narrowed.connect(self._follow)
        self._follow()

    def _make_key(self) -> QWidget:
        key = QWidget()
        row = QHBoxLayout(key)
        row.setContentsMargins(0, 2, 0, 0)
        row.setSpacing(3)
        size = QSize(1, 1) * self.fontMetrics().height()
        for side in (comparison.SECOND, comparison.FIRST, comparison.BOTH):
            marker = symbols.marker(comparison.SHAPES[side], comparison.COLOURS[side])
            swatch = QLabel()
            swatch.setPixmap(QgsSymbolLayerUtils.symbolPreviewPixmap(marker, size))
            self.key_names[side] = text_label()
            row.addWidget(swatch)
            row.addWidget(self.key_names[side], 1)
        return key

    def _tint(self, tone: Tone) -> None:
        _, rgb = tone.value
        self.setStyleSheet(
            f"#card {{ background: rgba({rgb}, 12%); border-radius: 5px; }}"
            "#card QLabel, #card .QWidget { background: transparent; }"
        )

    def _toggle_comparing(self, on: bool) -> None:
        self._choice.compare_with(self._choice.selected if on else None)

    def _follow(self) -> None:
        choice, plan, pair = self._choice, self._choice.selected, self._choice.pair
        self.compare_button.setChecked(choice.reference is not None)
        self.compare_button.setEnabled(len(choice.plans) > 1)
        result, alone = choice.result, choice.reference is None
        details = f"{changes_text(result, plan)} {unsupplied_text(result, plan)}".strip()
        for label, text in (
            (self.supply, supply_text(result, plan)),
            (self.shortage, shortage_text(result, plan)),
            (self.unreliable, unreliable_text(plan)),
            (self.details, details),
        ):
            label.setText(text)
            label.setVisible(alone and bool(text))
        self.sentence.setVisible(not alone)
        self._key.setVisible(pair is not None)
        if pair:
            title = (
                tr("{plan} instead of {other}")
                if pair[0].number
                else tr("{plan} instead of the tanks in use")
            )
            self.title.setText(title.format(plan=plan_title(plan), other=plan_title(pair[0])))
            self.sentence.setText(difference(choice.result, *pair))
            for side, name in comparison.legends(*pair).items():
                self.key_names[side].setText(name)
        else:
            self.title.setText(choice.heading(plan))
            self.sentence.setText(tr("Now pick another plan, in the chart or in the table."))
        if (problems := self._problems()) != self.problems.text:
            self.problems.say(problems, Tone.ERROR)
            self._tint(Tone.ERROR if problems else Tone.INFO)
        self.setAccessibleDescription("\n".join([self.supply.text(), *plan_lines(choice, plan)]))

    def _problems(self) -> str:
        choice, lines = self._choice, []
        if not choice.count_left:
            lines.append(tr("No plan is within all your limits. Loosen one, or reset them."))
        for plan in choice.pair or [choice.selected]:
            if plan.shortfalls:
                line = (
                    tr("{plan} does not fit your settings. {why}")
                    if plan.number
                    else tr("The tanks in use do not fit your settings. {why}")
                )
                lines.append(line.format(plan=plan_title(plan), why=" ".join(plan.shortfalls)))
            if impassable := impassable_text(choice.result, plan):
                lines.append(f"{plan_title(plan)}. {impassable}" if choice.pair else impassable)
        return "\n".join(lines)
