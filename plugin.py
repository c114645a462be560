"""Wires the plugin into QGIS, and out again."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTranslator

from .ui import tasks, translation
from .ui.panel.commands import Commands
from .ui.processing.provider import ReliefToursProvider
from .ui.samples import Sample
from .ui.widgets.windows import Windows

if TYPE_CHECKING:
    from .ui.layers.dropped_files import TableDropHandler
    from .ui.panel.dock import Panel

_MENU = "&Relief Tours"


class ReliefToursPlugin:
    """The panel is imported and built when it is first asked for, so QGIS starts no slower."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: ReliefToursProvider | None = None
        self.panel: Panel | None = None
        self.windows = Windows()
        self._has_gui = False
        self._drops: TableDropHandler | None = None
        self._translator: QTranslator | None = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        if self.provider is None:
            self._translator = translation.install(QgsApplication.locale())
            self.provider = ReliefToursProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        self.commands = Commands()
        self._has_gui = True
        self.commands.panel.triggered.connect(lambda: self.show_panel())
        self.commands.sample_wanted.connect(self.open_sample)
        self.commands.open_result.triggered.connect(lambda: self.show_panel().open_result())
        self.commands.help.triggered.connect(lambda: self.show_help())
        for action in self.commands.all:
            self.iface.addPluginToMenu(_MENU, action)
        self.iface.addToolBarIcon(self.commands.panel)
        if hasattr(
            self.iface, "registerCustomDropHandler"
        ):  # not in every program that embeds QGIS
            from .ui.layers.dropped_files import TableDropHandler

            self._drops = TableDropHandler()
            self.iface.registerCustomDropHandler(self._drops)

    def show_panel(self) -> Panel:
        if self.panel is None:
            from .ui.panel.dock import Panel

            canvas, window = self.iface.mapCanvas(), self.iface.mainWindow()
            self.panel = Panel(QgsProject.instance(), canvas, self.commands, window)
            # As a tab: under the Processing toolbox, a small screen would leave it half its height.
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            width_px = self.panel.view.sizeHint().width()
            window.resizeDocks([self.panel], [width_px], Qt.Orientation.Horizontal)
        self.panel.setUserVisible(True)
        return self.panel

    def open_sample(self, sample: Sample) -> Panel:
        panel = self.show_panel()
        panel.open_sample(sample)
        return panel

    def show_help(self) -> None:
        from .ui.panel.help import HelpDialog

        self.windows.show("help", self.windows.get("help") or HelpDialog(self.iface.mainWindow()))

    def unload(self) -> None:
        self.windows.close()
        tasks.abandon_all()
        if self.panel is not None:
            self.panel.shut_down()
            self.iface.removeDockWidget(self.panel)
            sip.delete(self.panel)
            self.panel = None
        if self._drops is not None:
            self.iface.unregisterCustomDropHandler(self._drops)
            self._drops = None
        if self._has_gui:
            for action in self.commands.all:
                self.iface.removePluginMenu(_MENU, action)
            self.iface.removeToolBarIcon(self.commands.panel)
            sip.delete(self.commands)
            self._has_gui = False
        # Importing it only to empty its cache would load numpy, or fail without it.
        planning = sys.modules.get(f"{__package__}.ui.planning")
        if planning is not None:
            planning.forget()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            translation.remove(self._translator)
            self.provider = self._translator = None
        _have_all_modules_dropped()


def _have_all_modules_dropped() -> None:
    """QGIS drops only the modules that it saw named in an import statement.

    The rest, our algorithms among them, would outlive an update and then fail to load.
    """
    seen = getattr(qgis.utils, "_plugin_modules", {}).get(__package__, set())
    seen.update(name for name in sys.modules if name.startswith(f"{__package__}."))
