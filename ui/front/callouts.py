"""What Qt paints over the chart: the notable plans with their names, and the selection."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPalette, QPen

from ...core.model.plan import Plan
from ...core.reporting.figures import plan_title
from ...core.util.arrays import Array
from ...core.util.text import tr
from ..results.maps.comparison import COLOURS, FIRST, SECOND
from .choice import Choice
from .marks import Mark, draw_mark, mark_names

#: Where a name may stand around its dot, the preferred first.
_SIDES = ((1, -1), (1, 0), (0, -1), (1, 1), (-1, -1), (-1, 0), (0, 1), (-1, 1))
#: In lines of text: how much further off it may stand, at the end of a leader line.
_STEPS_EM = (0.0, 0.8, 1.9, 3.0, 4.1)
#: In placing a name, hiding this many dots costs as much as standing one line further off.
_DOTS_PER_EM = 1.5


class _Name(NamedTuple):
    text: str
    #: The first is drawn before the text, to tell apart plans whose symbols touch.
    marks: list[Mark]
    bold: bool


class Callouts:
    def __init__(self, painter: QPainter, palette: QPalette, frame: QRectF) -> None:
        self._painter, self._frame = painter, frame
        self._ink = palette.color(QPalette.ColorRole.WindowText)
        self._paper = palette.color(QPalette.ColorRole.Base)
        self._accent = palette.color(QPalette.ColorRole.Highlight)
        self._em = float(painter.fontMetrics().height())
        self._taken: list[QRectF] = []
        #: Each name drawn: its plan, its box, and its leader line if it has one.
        self.names: list[tuple[Plan, QRectF, QLineF | None]] = []

    def draw(self, choice: Choice, places: Array, colours: Array, keys: tuple[str, ...]) -> None:
        picked = [choice.selected, *([choice.reference] if choice.reference else [])]
        plans = list(dict.fromkeys([*picked, *choice.marked.values()]))
        centres = {plan: QPointF(*places[choice.row(plan)].tolist()) for plan in plans}
        self._better_corner(*(choice.figures[key].more_is_better for key in keys[:2]))
        if choice.pair:
            self._painter.setPen(QPen(self._ink, 1, Qt.PenStyle.DashLine))
            self._painter.drawLine(*(centres[plan] for plan in choice.pair))
        for plan in reversed(plans):
            if plan in picked:
                self._ring(centres[plan], self._ring_colour(choice, plan))
            self._symbol(choice, plan, centres[plan], colours[choice.row(plan)])
        for plan in plans:
            # Compared plans go by their numbers, as in the map's key.
            marks = choice.marks_of(plan)
            by_number = not marks or plan in (choice.pair or ())
            name = _Name(
                plan_title(plan) if by_number else mark_names(marks), marks, plan in picked
            )
            others = [centre for other, centre in centres.items() if other is not plan]
            placed = self._name(name, centres[plan], others, places[choice.allowed])
            self.names.append((plan, *placed))

    def draw_focus(self) -> None:
        self._painter.setPen(QPen(self._accent, 1))
        self._painter.setBrush(Qt.BrushStyle.NoBrush)
        self._painter.drawRect(self._frame)

    def _ring_colour(self, choice: Choice, plan: Plan) -> QColor:
        if choice.reference is None:
            return self._accent
        return QColor(COLOURS[FIRST if plan is choice.reference else SECOND])

    def _better_corner(self, right: bool, top: bool) -> None:
        arrow = {(0, 0): "↙", (0, 1): "↖", (1, 0): "↘", (1, 1): "↗"}[right, top]
        word = tr("better")
        text = f"{word} {arrow}" if right else f"{arrow} {word}"
        flag = Qt.AlignmentFlag
        corner = (flag.AlignRight if right else flag.AlignLeft) | (
            flag.AlignTop if top else flag.AlignBottom
        )
        self._painter.setPen(_faint(self._ink, 0.65))
        inside = self._frame.adjusted(4, 1, -4, -1)
        self._taken.append(self._painter.drawText(inside, int(corner), text))

    def _ring(self, centre: QPointF, colour: QColor) -> None:
        self._painter.setPen(QPen(colour, self._em / 7))
        self._painter.setBrush(_faint(self._paper, 0.8))
        self._painter.drawEllipse(centre, 0.72 * self._em, 0.72 * self._em)

    def _symbol(self, choice: Choice, plan: Plan, centre: QPointF, rgba: Array) -> None:
        self._painter.setBrush(QColor.fromRgbF(*rgba.tolist()))
        for halo_then_edge in (QPen(self._paper, self._em / 4), QPen(self._ink, self._em / 13)):
            self._painter.setPen(halo_then_edge)
            if marks := choice.marks_of(plan):
                draw_mark(self._painter, marks[0], centre, 0.46 * self._em)
            else:
                self._painter.drawEllipse(centre, 0.3 * self._em, 0.3 * self._em)
        reach = QPointF(self._em, self._em) * 0.55
        self._taken.append(QRectF(centre - reach, centre + reach))

    def _name(
        self, name: _Name, centre: QPointF, others: list[QPointF], dots: Array
    ) -> tuple[QRectF, QLineF | None]:
        """Where it could be read as the name of one of the `others`, it gets a leader line."""
        painter, font = self._painter, self._painter.font()
        font.setBold(name.bold)
        painter.setFont(font)
        mark_px = 0.8 * self._em if name.marks else 0.0
        size = QFontMetricsF(font).size(0, name.text) + QSizeF(6 + mark_px, 0)
        options = []
        for step in _STEPS_EM:
            for side in _SIDES:
                box = self._box(size, centre, side, step)
                if step or all(_gap(box, c) > _gap(box, centre) + self._em for c in others):
                    leader = self._leader(box, centre) if step else None
                    cost = _dots_under(box, dots) + _DOTS_PER_EM * step
                    on_name = any(box.intersects(name) for _, name, _ in self.names)
                    rank = on_name, self._overlap(box, leader, others), cost
                    options.append((rank, box, leader))
        _, box, leader = min(options, key=lambda option: option[0])
        self._taken.append(box)
        painter.setPen(QPen(_faint(self._ink, 0.4), 1))  # or its mark would read as another plan
        painter.setBrush(_faint(self._paper, 0.9))
        painter.drawRoundedRect(box, 3, 3)
        painter.setPen(QPen(Qt.PenStyle.NoPen))
        if name.marks:
            painter.setBrush(self._ink)
            left = QPointF(box.left() + 0.65 * mark_px, box.center().y())
            draw_mark(painter, name.marks[0], left, 0.27 * self._em)
        painter.setPen(QPen(self._ink, 1))
        painter.drawText(
            box.adjusted(mark_px, 0, 0, 0), int(Qt.AlignmentFlag.AlignCenter), name.text
        )
        if leader is not None:
            painter.drawLine(leader)
        return box, leader

    def _box(self, size: QSizeF, centre: QPointF, side: tuple[int, int], step_em: float) -> QRectF:
        across, down = side
        gap = self._em * (0.55 if across and down else 0.85)
        gap_x = gap + self._em * (min(step_em, _STEPS_EM[1]) if down else step_em)
        gap_y = gap + self._em * step_em
        box = QRectF(QPointF(), size)
        shift = QPointF(across * (gap_x + size.width() / 2), down * (gap_y + size.height() / 2))
        box.moveCenter(centre + shift)
        box.moveLeft(max(min(box.left(), self._frame.right() - size.width()), self._frame.left()))
        return box

    def _leader(self, box: QRectF, centre: QPointF) -> QLineF:
        """It ends at the rim of the symbol."""
        line = QLineF(_nearest(box, centre), centre)
        line.setLength(max(line.length() - 0.45 * self._em, 0.0))
        return line

    def _overlap(self, box: QRectF, leader: QLineF | None, others: list[QPointF]) -> int:
        """In square pixels, what a name would cover of other names, symbols and the margin.

        A leader line through a name or a symbol counts as one letter covered.
        """
        covered = sum(_area(box & other) for other in self._taken)
        outside = _area(box) - _area(box & self._frame)
        crossed = sum(_crosses(line, box) for _, _, line in self.names if line is not None)
        if leader is not None:
            reach = QPointF(self._em, self._em) / 4
            obstacles = [name for _, name, _ in self.names]
            obstacles += [QRectF(centre - reach, centre + reach) for centre in others]
            crossed += sum(_crosses(leader, obstacle) for obstacle in obstacles)
        return round(covered + outside / 2 + crossed * self._em**2 / 2)


def _dots_under(box: QRectF, dots: Array) -> int:
    away = np.abs(dots - (box.center().x(), box.center().y()))
    return int((away < (box.width() / 2 + 2, box.height() / 2 + 2)).all(axis=1).sum())


def _crosses(line: QLineF, box: QRectF) -> bool:
    """Tried every fourth pixel."""
    count = max(round(line.length() / 4), 1)
    return any(box.contains(line.pointAt(step / count)) for step in range(count + 1))


def _gap(box: QRectF, point: QPointF) -> float:
    return QLineF(point, _nearest(box, point)).length()


def _nearest(box: QRectF, point: QPointF) -> QPointF:
    x, y = (
        min(max(point.x(), box.left()), box.right()),
        min(max(point.y(), box.top()), box.bottom()),
    )
    return QPointF(x, y)


def _area(box: QRectF) -> float:
    return box.width() * box.height()


def _faint(colour: QColor, opacity: float) -> QColor:
    faint = QColor(colour)
    faint.setAlphaF(opacity)
    return faint
