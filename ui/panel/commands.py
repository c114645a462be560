"""The commands of the plugin's menu, which the panel's toolbar offers too."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QAction

from ...core.util.text import tr
from ..qt import icon
from ..samples import SAMPLES


class Commands(QObject):
    sample_wanted = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        theme = QgsApplication.getThemeIcon
        self.panel = QAction(icon("relief_tours"), tr("Plan water deliveries"), self)
        self.samples = [
            QAction(tr("Open sample: {title}").format(title=tr(sample.title)), self)
            for sample in SAMPLES
        ]
        for action, sample in zip(self.samples, SAMPLES):
            action.triggered.connect(lambda _, sample=sample: self.sample_wanted.emit(sample))
        self.open_result = QAction(theme("/mActionFileOpen.svg"), tr("Open result…"), self)
        self.open_result.setIconText(self.open_result.text())  # or a toolbar drops the dots
        self.help = QAction(theme("/mActionHelpContents.svg"), tr("Help"), self)
        self.all = [self.panel, *self.samples, self.open_result, self.help]
        # macOS moves entries whose words it knows into the application's menu.
        for action in self.all:
            action.setMenuRole(QAction.MenuRole.NoRole)
