"""A map tool that borrows the map for clicks, and gives it back."""

from __future__ import annotations

from collections.abc import Callable

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QCursor, QKeyEvent

from ...core.util.errors import InputError
from .click import Click


class ClickTool(QgsMapTool):
    """Escape or a right click puts it down. It lives as long as the canvas, unless deleted."""

    #: Why a click did nothing. Each click first sends "", to take back the last answer.
    answered = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas, act: Callable[[Click], None]) -> None:
        super().__init__(canvas)
        self._canvas, self._act = canvas, act
        self._previous: QgsMapTool | None = None
        self.setCursor(QCursor(Qt.CursorShape.CrossCursor))

    def switch(self) -> None:
        held = self._canvas.mapTool()
        if held is self:
            self.put_down()
        else:
            self._previous = held._previous if isinstance(held, ClickTool) else held
            self._canvas.setMapTool(self)

    def put_down(self) -> None:
        if self._canvas.mapTool() is self:
            self._canvas.unsetMapTool(self)
            if self._previous is not None and not sip.isdeleted(self._previous):
                self._canvas.setMapTool(self._previous)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.put_down()
        elif event.button() == Qt.MouseButton.LeftButton:
            self.answered.emit("")
            try:
                self._act(Click(self._canvas, event.mapPoint()))
            except InputError as error:
                self.answered.emit(str(error))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.put_down()
