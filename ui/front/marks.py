"""The symbols of notable plans: the same on buttons, in the table and on the chart."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum
from typing import Union

from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QIcon, QPainter, QPalette, QPen, QPixmap, QPolygonF

from ...core.reporting.highlights import Highlight
from ...core.util.text import tr, translatable


class Standing(Enum):
    IN_USE = translatable("Tanks in use")


Mark = Union[Highlight, Standing]
#: A click with one of these held compares a plan with the selected one.
COMPARING_KEYS = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier


def _corners(radii: Sequence[float], start_deg: float = -90) -> list[tuple[float, float]]:
    angles = [math.radians(start_deg + 360 * i / len(radii)) for i in range(len(radii))]
    return [(r * math.cos(a), r * math.sin(a)) for r, a in zip(radii, angles)]


# Told apart by shape alone: colour on the chart stands for a figure.
_SHAPES: dict[Mark, list[tuple[float, float]]] = {
    Highlight.SUGGESTED: _corners([1.2, 0.55] * 5),
    Highlight.SAFEST: [
        (0, -1),
        (0.85, -0.7),
        (0.75, 0.35),
        (0, 1.05),
        (-0.75, 0.35),
        (-0.85, -0.7),
    ],
    Highlight.CLOSEST: _corners([1.05] * 4),
    Highlight.MOST_PEOPLE: _corners([1.05] * 4),
    Highlight.MOST_NEED_MET: _corners([1.15] * 4, -45),
    Highlight.LEAST_DRIVING: _corners([1.1] * 3),
    Standing.IN_USE: _corners([1.15, 0.5, 1.15] * 4, -30),
}
_ICON_PX = 64


def mark_names(marks: Sequence[Mark]) -> str:
    return ", ".join(tr(mark.value) for mark in marks)


def draw_mark(painter: QPainter, mark: Mark, centre: QPointF, radius: float) -> None:
    """In the painter's own pen and brush."""
    corners = [centre + QPointF(x, y) * radius for x, y in _SHAPES[mark]]
    painter.drawPolygon(QPolygonF(corners))


def mark_icon(mark: Mark, palette: QPalette) -> QIcon:
    pixmap = QPixmap(_ICON_PX, _ICON_PX)
    pixmap.fill(Qt.GlobalColor.transparent)
    painter = QPainter(pixmap)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(Qt.PenStyle.NoPen))
    painter.setBrush(palette.color(QPalette.ColorRole.WindowText))
    draw_mark(painter, mark, QPointF(_ICON_PX / 2, _ICON_PX / 2), _ICON_PX * 0.38)
    painter.end()
    return QIcon(pixmap)
