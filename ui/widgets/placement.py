"""Where a dialog opens: beside the map, or over as little of it as the screen allows."""

from __future__ import annotations

from qgis.core import QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPoint, QRect, QSize
from qgis.PyQt.QtWidgets import QApplication, QWidget


def place_beside(dialog: QWidget, canvas: QWidget, size_em: QSize) -> None:
    """The size is in lines of text, so that it suits any font and screen."""
    em = dialog.fontMetrics().height()
    dialog.setGeometry(beside(on_screen(canvas), screen_room(canvas), size_em * em, 2 * em))


def screen_room(widget: QWidget) -> QRect:
    """Of the screen that the widget is on. `QWidget.screen` would need Qt 5.14."""
    screen = QApplication.screenAt(on_screen(widget).center()) or QApplication.primaryScreen()
    return screen.availableGeometry()


def fit(canvas: QgsMapCanvas, extent: QgsRectangle, dialog: QRect) -> None:
    """Zoom so that the extent fills the part of the map that the dialog leaves free."""
    whole = on_screen(canvas)
    if extent.isEmpty() or whole.isEmpty():
        return
    free = uncovered(whole, dialog)
    per_px = max(extent.width() / free.width(), extent.height() / free.height())
    left = extent.center().x() - per_px * (free.center().x() - whole.left())
    bottom = extent.center().y() - per_px * whole.height() / 2
    right, top = left + per_px * whole.width(), bottom + per_px * whole.height()
    canvas.setExtent(QgsRectangle(left, bottom, right, top))
    canvas.refresh()


def on_screen(widget: QWidget) -> QRect:
    return QRect(widget.mapToGlobal(QPoint()), widget.size())


def beside(canvas: QRect, screen: QRect, wanted: QSize, title_px: int) -> QRect:
    """The dialog's inside, on whichever side of the canvas has more room. All in screen pixels."""
    room = screen.adjusted(2, title_px, -2, -4)
    place = QRect(room.topLeft(), wanted.boundedTo(room.size()))
    if room.right() - canvas.right() >= canvas.left() - room.left():
        place.moveLeft(canvas.right() + 1)
    else:
        place.moveLeft(canvas.left() - place.width())
    place.moveRight(min(place.right(), room.right()))
    place.moveLeft(max(place.left(), room.left()))
    place.moveBottom(min(canvas.top() + place.height(), room.bottom()))
    place.moveTop(max(place.top(), room.top()))
    return place


def uncovered(canvas: QRect, dialog: QRect) -> QRect:
    """The widest strip of the canvas to the left or right of the dialog."""
    if not canvas.intersects(dialog):
        return canvas
    left, right = QRect(canvas), QRect(canvas)
    left.setRight(dialog.left() - 1)
    right.setLeft(dialog.right() + 1)
    strip = max(left, right, key=QRect.width)
    # A sliver is no use: the officer will have to move the dialog anyway.
    return strip if strip.width() >= canvas.width() / 4 else canvas
