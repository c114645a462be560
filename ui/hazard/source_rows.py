"""The rows of the dialog in which each source of hazard is chosen."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsMapLayerProxyModel, QgsProject
from qgis.gui import (
    QgsFieldComboBox,
    QgsFileWidget,
    QgsMapCanvas,
    QgsMapLayerComboBox,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
)

from ...core.hazard.assumptions import Quantity
from ...core.hazard.zone_values import is_inside, read_band
from ...core.hazard.zones import named_quantity
from ...core.util.errors import InputError
from ...core.util.text import tr
from ...core.values.cells import Cell, is_blank, text, word
from ...core.values.hazards import class_hazard, hazard_number
from ...core.values.numbers import small_number
from ..layers.attributes import cell
from ..layers.class_tables import table_from
from ..layers.layer_snapshot import Subset
from ..layers.roles import TABLES
from ..widgets.click import Click
from ..widgets.click_tool import ClickTool
from ..widgets.editors import field_box, layer_box
from ..widgets.labels import tip
from .earthquakes import Epicentre, ShakeMapFile
from .kinds import SHAKEMAP_FILES, VALUE_HELP, VALUE_LABEL
from .making import HazardMap
from .polygons import Polygons
from .raster_file import RasterFile

_CLASSES = TABLES["hazard_classes"]
_MOST_CLASSES = 40
_MOST_CODES = 12


class SourceRows(QObject):
    #: Something was chosen that bears on which assumptions matter.
    changed = pyqtSignal()
    #: The name and value of an assumption that the source suggests.
    suggested = pyqtSignal(str, object)
    #: Why a click on the map did nothing.
    answered = pyqtSignal(str)

    def hazard_map(self) -> HazardMap:
        raise NotImplementedError

    def needless(self) -> set[str]:
        """The assumptions that do not bear on what is chosen."""
        return set()

    def put_down(self) -> None:
        """Let go of the map."""


def field_box_for(layers: QgsMapLayerComboBox, help: str) -> QgsFieldComboBox:
    combo = field_box()
    combo.setToolTip(tip(help))
    combo.setLayer(layers.currentLayer())
    layers.layerChanged.connect(combo.setLayer)
    return combo


def degrees(typed: str, positive: str, negative: str) -> float | None:
    """Decimal degrees with a sign or one of these letters: "-79,922" or "79.922° W"."""
    found = re.fullmatch(rf"([^°A-Z]+)°?\s*([{positive}{negative}]?)", typed.strip().upper())
    number = small_number(found[1]) if found else None
    if found is None or number is None or not found[2]:
        return number
    return None if number < 0 else -number if found[2] in negative else number


class EpicentreRows(SourceRows):
    def __init__(self, form: QFormLayout, canvas: QgsMapCanvas) -> None:
        super().__init__(form)
        self._canvas = canvas
        self._tool: ClickTool | None = None
        self.pick = QPushButton(tr("Click it on the map"))
        self.pick.setCheckable(True)
        self.pick.setAutoDefault(False)
        self.pick.clicked.connect(self._switch)
        self.latitude, self.longitude = QLineEdit(), QLineEdit()
        self.latitude.setPlaceholderText(tr("such as 18.46 N, or -18.46 for south"))
        self.longitude.setPlaceholderText(tr("such as 72.53 W, or -72.53"))
        form.addRow(tr("Epicentre"), self.pick)
        form.addRow(tr("Latitude"), self.latitude)
        form.addRow(tr("Longitude"), self.longitude)

    def hazard_map(self) -> HazardMap:
        # West is oeste and ouest too.
        lon, lat = (
            degrees(self.longitude.text(), "E", "WO"),
            degrees(self.latitude.text(), "N", "S"),
        )
        if lon is None or lat is None:
            raise InputError(
                tr(
                    "Click the epicentre on the map, or type its latitude and longitude in "
                    "decimal degrees, such as 18.46 N and 72.53 W."
                )
            )
        return Epicentre((lon, lat))

    def put_down(self) -> None:
        tool, self._tool = self._tool, None
        if tool is not None and not sip.isdeleted(tool):
            tool.put_down()
            tool.deleteLater()

    def _switch(self, picking: bool) -> None:
        self.put_down()
        if picking:
            self._tool = ClickTool(self._canvas, self._place)
            self._tool.setButton(self.pick)
            self._tool.answered.connect(self.answered)
            self._tool.switch()

    def _place(self, click: Click) -> None:
        lon, lat = click.lonlat
        self.put_down()
        self.latitude.setText(f"{lat:.4f}")
        self.longitude.setText(f"{lon:.4f}")


class ShakeMapRows(SourceRows):
    def __init__(self, form: QFormLayout, canvas: QgsMapCanvas) -> None:
        super().__init__(form)
        self.file = QgsFileWidget()
        self.file.setFilter(tr(SHAKEMAP_FILES))
        self.file.lineEdit().setPlaceholderText("grid.xml")
        form.addRow(tr("ShakeMap"), self.file)

    def hazard_map(self) -> HazardMap:
        path = self.file.filePath().strip().strip('"')
        if not path:
            raise InputError(tr("Choose the ShakeMap's file, grid.xml."))
        return ShakeMapFile(Path(path))


class RasterRows(SourceRows):
    def __init__(self, form: QFormLayout, canvas: QgsMapCanvas) -> None:
        super().__init__(form)
        self.layer = layer_box(QgsMapLayerProxyModel.Filter.RasterLayer)
        self.layer.setExcludedProviders(["wms", "arcgismapserver"])
        # Imagery is the commonest raster in a project, and has three bands or more.
        rasters = [self.layer.layer(index) for index in range(self.layer.count())]
        self.layer.setLayer(min(rasters, key=lambda raster: raster.bandCount(), default=None))
        form.addRow(tr("Raster"), self.layer)

    def hazard_map(self) -> HazardMap:
        if self.layer.currentLayer() is None:
            raise InputError(tr("Add the raster to the project, then choose it here."))
        return RasterFile(self.layer.currentLayer())


class PolygonRows(SourceRows):
    def __init__(self, form: QFormLayout, canvas: QgsMapCanvas) -> None:
        super().__init__(form)
        self._values: list[Cell] = []
        self.layer = layer_box(QgsMapLayerProxyModel.Filter.PolygonLayer)
        self.field = field_box_for(self.layer, tr(VALUE_HELP))
        self.classes = QTableWidget(0, 2)
        self.classes.setAccessibleName(tr(_CLASSES.label))
        self.classes.setHorizontalHeaderLabels([tr(_CLASSES.label), tr("Hazard, 0 to 1 *")])
        self.classes.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.classes.verticalHeader().hide()
        self.classes.setTabKeyNavigation(False)
        self.classes.hide()
        form.addRow(tr("Polygons"), self.layer)
        form.addRow(tr(VALUE_LABEL), self.field)
        form.addRow(self.classes)
        self.field.currentIndexChanged.connect(self._list_classes)

    def hazard_map(self) -> HazardMap:
        if self.layer.currentLayer() is None:
            raise InputError(tr("Add the polygons to the project, then choose them here."))
        rows = [
            [self.classes.item(row, column).text() for column in (0, 1)]
            for row in range(self.classes.rowCount())
        ]
        filled = [typed for row in rows if row[1].strip() for typed in row]
        return Polygons(
            self.layer.currentLayer(),
            self.field.currentField(),
            table_from(filled, tr(_CLASSES.label), 1),
            Subset(),
            QgsProject.instance().transformContext(),
        )

    def needless(self) -> set[str]:
        needless = set()
        if all(hazard_number(value) is None and not read_band(value) for value in self._values):
            needless.add("polygon_values")
        if self.field.currentField() and not any(map(_is_answer, self._values)):
            needless.add("inside_hazard")
        return needless

    def _list_classes(self) -> None:
        layer, field = self.layer.currentLayer(), self.field.currentField()
        index = layer.fields().lookupField(field) if layer is not None and field else -1
        found = map(cell, layer.uniqueValues(index, _MOST_CLASSES)) if index >= 0 else ()
        self._values = sorted((value for value in found if not is_blank(value)), key=text)
        quantity = named_quantity(field)
        are_codes = quantity is None and len(self._values) <= _MOST_CODES
        listed = [
            value
            for value in self._values
            if not _is_answer(value)
            and (quantity is None or not read_band(value))
            and (hazard_number(value) is None or (are_codes and text(value).isdigit()))
        ]
        self.classes.setRowCount(len(listed))
        for row, value in enumerate(listed):
            name, chance = QTableWidgetItem(text(value)), class_hazard(value, {})
            name.setFlags(Qt.ItemFlag.ItemIsEnabled)
            self.classes.setItem(row, 0, name)
            self.classes.setItem(row, 1, QTableWidgetItem("" if chance is None else f"{chance:g}"))
        rows_px = self.classes.verticalHeader().defaultSectionSize() * min(len(listed), 5)
        self.classes.setFixedHeight(
            rows_px + self.classes.horizontalHeader().sizeHint().height() + 6
        )
        self.classes.setVisible(bool(listed))
        self.suggested.emit(
            "polygon_values", Quantity.PROBABILITY if quantity is None else quantity
        )
        self.changed.emit()


def _is_answer(value: Cell) -> bool:
    """Yes or no, which go by the hazards inside and outside."""
    is_word = isinstance(value, bool) or hazard_number(value) is None
    return (
        is_word and word(value) != "none" and is_inside(value) is not None and not read_band(value)
    )
