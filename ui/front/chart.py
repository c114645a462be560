"""The chart as a widget: it answers the mouse and the keyboard, and follows the choice."""

from __future__ import annotations

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from qgis.PyQt.QtCore import QEvent, QPoint, QRectF, QSize, Qt
from qgis.PyQt.QtGui import (
    QFontInfo,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPalette,
    QResizeEvent,
)
from qgis.PyQt.QtWidgets import QSizePolicy, QToolTip, QWidget

from ...core.model.plan import Plan
from ...core.util.arrays import Array
from ...core.util.text import tr
from .callouts import Callouts
from .card import plan_lines
from .choice import Choice
from .marks import COMPARING_KEYS
from .plot import Axis, Plot, Theme

try:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
except ImportError:  # before matplotlib 3.5
    from matplotlib.backends.backend_qt5agg import FigureCanvasQTAgg

_RISKS = ("risk", "worst_hazard")
#: Which axis a key moves along, and by how many plans.
_MOVES = {
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
    Qt.Key.Key_Down: (1, -1),
    Qt.Key.Key_Up: (1, 1),
    Qt.Key.Key_PageUp: (0, -10),
    Qt.Key.Key_PageDown: (0, 10),
    Qt.Key.Key_Home: (0, -(10**9)),
    Qt.Key.Key_End: (0, 10**9),
}


class Chart(FigureCanvasQTAgg):
    """matplotlib draws only when the axes or limits change; a selection is painted over that."""

    def __init__(self, choice: Choice, keys: tuple[str, str, str]) -> None:
        self.plot = Plot()
        super().__init__(self.plot.sheet)
        self._choice, self._keys = choice, keys
        self._set_up_for: tuple[tuple[str, str, str], Theme] | None = None
        self._outdated = True
        self._places_px: Array = np.empty((0, 2))
        self.setAccessibleName(tr("Chart of plans"))
        self.setAccessibleDescription(tr("The arrow keys move from plan to plan."))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        choice.picked.connect(self.update)
        choice.narrowed.connect(self.draw_idle)
        choice.reloaded.connect(self._forget_axes)

    def _forget_axes(self) -> None:
        self._set_up_for = None

    def show_figures(self, keys: tuple[str, str, str]) -> None:
        """Across, up, and by colour."""
        self._keys = keys
        self.draw_idle()

    def place_of(self, plan: Plan) -> QPoint:
        self._bring_up_to_date()
        return QPoint(*map(round, self._places_px[self._choice.row(plan)].tolist()))

    def plans_at(self, point: QPoint) -> list[Plan]:
        """The plan nearest to a point, if any is near, with those that its dot hides."""
        self._bring_up_to_date()
        choice, em = self._choice, self.fontMetrics().height()
        marked = np.array([choice.row(plan) for plan in choice.marked.values()], int)
        from_top = np.concatenate([marked, self.plot.stacking()[::-1]])
        rows = from_top[choice.allowed[from_top]]
        away_px = np.linalg.norm(self._places_px[rows] - (point.x(), point.y()), axis=1)
        near = rows[away_px <= min(away_px.min(initial=em) + em / 6, em)]
        return [choice.plans[row] for row in dict.fromkeys(near.tolist())]

    def sizeHint(self) -> QSize:
        return QSize(24, 13) * self.fontMetrics().height()

    def minimumSizeHint(self) -> QSize:
        return QSize(14, 3) * self.fontMetrics().height()

    def draw_idle(self) -> None:
        # matplotlib's own sets a timer, which can fire after the dialog has been deleted.
        self._outdated = True
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        # A layout that is still settling can leave it less than no room, which matplotlib refuses.
        if not event.size().isEmpty():
            super().resizeEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        self._bring_up_to_date()
        super().paintEvent(event)
        frame = np.array(self.plot.frame()) * np.tile(self._size_px(), 2)
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        callouts = Callouts(painter, self.window().palette(), QRectF(*frame.tolist()))
        callouts.draw(self._choice, self._places_px, self.plot.colours, self._keys)
        if self.hasFocus():
            callouts.draw_focus()
        painter.end()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Clicking again goes on to the next plan in the same place."""
        choice, plans = self._choice, self.plans_at(event.pos())
        if plans and event.button() == Qt.MouseButton.LeftButton:
            turn = plans.index(choice.selected) + 1 if choice.selected in plans else 0
            choice.select(plans[turn % len(plans)], bool(event.modifiers() & COMPARING_KEYS))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        shapes, plans = Qt.CursorShape, self.plans_at(event.pos())
        self.setCursor(shapes.PointingHandCursor if plans else shapes.ArrowCursor)

    def event(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip:
            return super().event(event)
        choice, plans = self._choice, self.plans_at(event.pos())
        lines = (
            plan_lines(choice, choice.selected if choice.selected in plans else plans[0])
            if plans
            else []
        )
        if len(plans) > 1:
            lines.append(
                tr("{count} plans are here: click again for the next.").format(count=len(plans))
            )
        QToolTip.showText(event.globalPos(), "\n".join(lines), self)
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in _MOVES:
            QWidget.keyPressEvent(self, event)  # matplotlib would swallow Escape and Enter
            return
        choice, (axis, step) = self._choice, _MOVES[event.key()]
        order = np.argsort(choice.values[self._keys[axis]], kind="stable")
        selected = choice.row(choice.selected)
        order = order[choice.allowed[order] | (order == selected)]
        place = np.clip(np.flatnonzero(order == selected)[0] + step, 0, len(order) - 1)
        choice.select(choice.plans[order[place]])

    def _size_px(self) -> Array:
        return np.array([max(self.width(), 1), max(self.height(), 1)])

    def _bring_up_to_date(self) -> None:
        choice, palette, role = self._choice, self.window().palette(), QPalette.ColorRole
        look = Theme(
            ground=palette.color(role.Window).name(),
            paper=palette.color(role.Base).name(),
            ink=palette.color(role.WindowText).name(),
            text_px=QFontInfo(self.font()).pixelSize(),
        )
        if self._set_up_for != (self._keys, look):
            self._set_up_for, self._outdated = (self._keys, look), True
            across, up, colour = (
                Axis(choice.figures[k], choice.values[k], k in _RISKS) for k in self._keys
            )
            self.plot.set_up(across, up, colour, look)
        if self._outdated:
            self._outdated = False
            self.plot.draw_dots(choice.allowed)
            self.plot.fit(*self._size_px())
            FigureCanvasAgg.draw(self)
            self._places_px = self.plot.places() * self._size_px()
