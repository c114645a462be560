"""Takes an error out of the panel's banner once the user has acted on it."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsMapLayer, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSlot

from ...core.util.errors import InputError
from ..layers.roles import LAYERS
from ..widgets.banner import Banner
from .choices import Choices

#: So that typing a number checks once.
_QUIET_MS = 300


class ErrorWatch(QObject):
    """An error stays while `check` still raises it. One that a run found goes at any change."""

    def __init__(self, banner: Banner, choices: Choices, check: Callable[[], object]) -> None:
        super().__init__(banner)
        self._banner, self._choices, self._check = banner, choices, check
        self._error, self._setup = "", choices.setup
        self._watched: list[QgsMapLayer] = []
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.setInterval(_QUIET_MS)
        self._soon.timeout.connect(self._check_again)
        banner.failed.connect(self._watch)
        choices.changed.connect(self._choices_changed)

    def _watch(self, error: str) -> None:
        self._soon.stop()
        self._error, self._setup = error, self._choices.setup
        self._listen_to([self._choices.map_layer(role) for role in LAYERS])

    def _listen_to(self, layers: list[QgsMapLayer | None]) -> None:
        for layer in self._watched:
            for signal in () if sip.isdeleted(layer) else _signals_of(layer):
                signal.disconnect(self._layer_changed)
        self._watched = list({layer.id(): layer for layer in layers if layer is not None}.values())
        for layer in self._watched:
            for signal in _signals_of(layer):
                signal.connect(self._layer_changed)

    @pyqtSlot()
    def _choices_changed(self) -> None:
        if self._error and self._choices.setup != self._setup:
            self._soon.start()

    @pyqtSlot()
    def _layer_changed(self) -> None:
        self._soon.start()

    def _check_again(self) -> None:
        if self._banner.text == self._error:
            try:
                self._check()
            except InputError as error:
                if str(error) == self._error:
                    self._watch(self._error)
                    return
            self._banner.say("")
        self._error = ""
        self._listen_to([])


def _signals_of(layer: QgsMapLayer) -> list:
    signals = [layer.crsChanged, layer.dataSourceChanged]
    if isinstance(layer, QgsVectorLayer):
        signals += [layer.afterCommitChanges, layer.subsetStringChanged, layer.selectionChanged]
    return signals
