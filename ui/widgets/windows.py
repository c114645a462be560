"""Keeps the modeless dialogs that the panel opens: one of each kind at a time."""

from __future__ import annotations

from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QDialog


class Windows:
    def __init__(self) -> None:
        self._dialogs: dict[str, QDialog] = {}

    def get(self, kind: str) -> QDialog | None:
        dialog = self._dialogs.get(kind)
        return None if dialog is None or sip.isdeleted(dialog) else dialog

    def show(self, kind: str, dialog: QDialog) -> None:
        if self.get(kind) is not dialog:
            self.close(kind)
        self._dialogs[kind] = dialog
        dialog.show()
        dialog.raise_()
        dialog.activateWindow()

    def close(self, *kinds: str) -> None:
        """These, or else all."""
        for kind in kinds or list(self._dialogs):
            dialog = self.get(kind)
            self._dialogs.pop(kind, None)
            if dialog is not None:
                dialog.close()
                dialog.deleteLater()
