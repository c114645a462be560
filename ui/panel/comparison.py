"""Processing's own dialog for comparing the risk measures, filled in from the panel."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QWidget

from ...core.model.settings import Settings
from ..layers.inputs import Inputs
from ..processing.plan_parameters import to_parameters

# There the "dialog" is a widget inside a dock or a window, which `show` and `close` do not reach.
_IS_DOCKABLE = Qgis.QGIS_VERSION_INT >= 40200


class Comparison:
    """QGIS deletes these dialogs itself. Doing so here could pull one from under its task."""

    def __init__(self) -> None:
        self.dialogs: list[QWidget] = []

    def open(self, inputs: Inputs, settings: Settings) -> None:
        # Only the QGIS program has it on its path.
        from processing import createAlgorithmDialog

        parameters = to_parameters(inputs, settings)
        dialog = createAlgorithmDialog("relieftours:comparemeasures", parameters)
        dialog.algorithmFinished.connect(_open_report)
        self.dialogs.append(dialog)
        if _IS_DOCKABLE:
            dialog.showWidget()
        else:
            dialog.show()

    def shut_down(self) -> None:
        while self.dialogs:
            dialog = self.dialogs.pop()
            if sip.isdeleted(dialog):
                continue
            if _IS_DOCKABLE:
                dialog.cancel()
                dialog.forceClose()
            else:
                dialog.cancelButton().click()
                dialog.close()


def _open_report(succeeded: bool, outputs: dict[str, Any]) -> None:
    """Processing only lists it, in a panel where few would look."""
    if succeeded and outputs.get("REPORT"):
        QDesktopServices.openUrl(QUrl.fromLocalFile(outputs["REPORT"]))
