"""Processing's own dialog for comparing the risk measures, filled in from the panel."""

from __future__ import annotations

from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QDialog

from ...core.settings import Settings
from ..layers.inputs import Inputs
from ..processing.plan_parameters import to_parameters


class Comparison:
    """QGIS deletes these dialogs itself. Doing so here could pull one from under its task."""

    def __init__(self) -> None:
        self.dialogs: list[QDialog] = []

    def open(self, inputs: Inputs, settings: Settings) -> None:
        # Only the QGIS program has it on its path.
        from processing import createAlgorithmDialog

        parameters = to_parameters(inputs, settings)
        self.dialogs.append(createAlgorithmDialog("relieftours:comparemeasures", parameters))
        self.dialogs[-1].show()

    def shut_down(self) -> None:
        while self.dialogs:
            dialog = self.dialogs.pop()
            if not sip.isdeleted(dialog):
                dialog.cancelButton().click()
                dialog.close()
