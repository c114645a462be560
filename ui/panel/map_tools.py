"""Clicks on the map that place the depot, shut a road, lock a tank in or rule a site out."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from qgis.core import QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QCursor, QKeyEvent
from qgis.PyQt.QtWidgets import QAction

from ...core.errors import InputError
from ...core.text import tr
from ..layers.inputs import Inputs, LonLat
from ..qt import icon
from .choices import Choices, sites_layer_id
from .markers import Markers
from .picking import Click, is_for_trucks, places_of

_SITE_ICONS = {"required_sites": "locked_tank", "excluded_sites": "ruled_out_site"}


class _ClickTool(QgsMapTool):
    clicked = pyqtSignal(object)
    dismissed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, action: QAction) -> None:
        super().__init__(canvas)
        self.setAction(action)
        self.setCursor(QCursor(Qt.CursorShape.CrossCursor))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(event.mapPoint())
        elif event.button() == Qt.MouseButton.RightButton:
            self.dismissed.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismissed.emit()


class MapTools(QObject):
    """An action for each tool, under the name of the input that it edits."""

    #: What became of a click: nothing to say, or why it did nothing.
    answered = pyqtSignal(str)
    in_hand = pyqtSignal(bool)

    def __init__(self, choices: Choices, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._choices, self._canvas = choices, canvas
        self._markers = Markers(canvas)
        self._marked = False
        self._tools: list[_ClickTool] = []
        self._previous_tool: QgsMapTool | None = None
        self._tanks: tuple[str, Mapping[int, LonLat]] = ("", {})
        self.actions = {
            "depot_point": self._tool("depot", tr("Click the depot on the map"), self._place_depot),
            "closure_points": self._tool("closed_road", tr("Close a road"), self._toggle_road),
            "required_sites": self._tool(
                "locked_tank", tr("Lock a tank in"), partial(self._toggle_site, "required_sites")
            ),
            "excluded_sites": self._tool(
                "ruled_out_site",
                tr("Rule a site out"),
                partial(self._toggle_site, "excluded_sites"),
            ),
        }
        choices.changed.connect(self._draw)
        choices.sites_renumbered.connect(partial(self.know_tanks, Inputs(), {}))
        canvas.destinationCrsChanged.connect(self._draw)

    def know_tanks(self, inputs: Inputs, places: Mapping[int, LonLat]) -> None:
        """Where the last plans' tanks stand: on the road, which may be far from their features."""
        # Negative ids are the depot and the tanks in use, which belong to other layers.
        sites = {site: place for site, place in places.items() if site >= 0}
        self._tanks = (sites_layer_id(inputs), sites)
        self._draw()

    def show_markers(self, shown: bool) -> None:
        self._marked = shown
        self._draw()
        if not shown:
            self.put_down()

    def put_down(self) -> None:
        """Give the map back to the tool that it had before."""
        if self._canvas.mapTool() in self._tools:
            self._canvas.unsetMapTool(self._canvas.mapTool())
            if self._previous_tool is not None and not sip.isdeleted(self._previous_tool):
                self._canvas.setMapTool(self._previous_tool)

    def shut_down(self) -> None:
        self.show_markers(False)
        while self._tools:
            sip.delete(self._tools.pop())

    def _tool(self, icon_name: str, text: str, act: Callable[[Click], None]) -> QAction:
        action = QAction(icon(icon_name), text, self)
        action.setCheckable(True)
        tool = _ClickTool(self._canvas, action)
        tool.clicked.connect(partial(self._clicked, act))
        tool.dismissed.connect(self.put_down)
        action.triggered.connect(partial(self._switch, tool))
        action.toggled.connect(self.in_hand)
        self._tools.append(tool)
        return action

    def _switch(self, tool: _ClickTool) -> None:
        if self._canvas.mapTool() is tool:
            self.put_down()
            return
        if self._canvas.mapTool() not in self._tools:
            self._previous_tool = self._canvas.mapTool()
        self._canvas.setMapTool(tool)

    def _clicked(self, act: Callable[[Click], None], point: QgsPointXY) -> None:
        self.answered.emit("")
        try:
            act(Click(self._canvas, point))
        except InputError as error:
            self.answered.emit(str(error))

    def _place_depot(self, click: Click) -> None:
        others = self._choices.inputs.selected_only - {"depot"}
        self._choices.edit(depot="", depot_point=click.lonlat, selected_only=others)
        self.put_down()

    def _toggle_road(self, click: Click) -> None:
        closed = dict(enumerate(self._choices.inputs.closure_points))
        marker = click.nearest_mark(closed)
        if marker is not None:
            del closed[marker]
        else:
            roads = self._choices.layer("roads")
            if roads is None:
                raise InputError(tr("Choose the layer of roads first."))
            road = click.nearest_feature(roads, partial(is_for_trucks, self._choices.inputs))
            if road is None:
                message = tr('Click on a road of "{layer}" that trucks can drive.')
                raise InputError(message.format(layer=roads.name()))
            closed[len(closed)] = road[1]
        self._choices.edit(closure_points=tuple(closed.values()))

    def _toggle_site(self, name: str, click: Click) -> None:
        site = self._site_at(click)
        marks = {kind: getattr(self._choices.inputs, kind) for kind in _SITE_ICONS}
        self._choices.edit(
            **{kind: ids ^ {site} if kind == name else ids - {site} for kind, ids in marks.items()}
        )

    def _site_at(self, click: Click) -> int:
        inputs, layer = self._choices.inputs, self._choices.sites_layer
        if layer is None:
            raise InputError(tr("Choose the layer of population or of candidate sites first."))
        marked = self._places(inputs.required_sites | inputs.excluded_sites)
        feature = click.nearest_feature(layer)
        nearby = dict(self._tank_places())
        # A zone is always nearest to a click inside it, even to one on a neighbour's tank.
        if feature is not None and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            nearby[feature[0]] = feature[1]
        under = None if feature is None else feature[0]
        found = (click.nearest_mark(marked), click.nearest_mark(nearby), under)
        site = next((site for site in found if site is not None), None)
        if site is None:
            message = tr('There is no site there. Click on a tank, or on a feature of "{layer}".')
            raise InputError(message.format(layer=layer.name()))
        if site < 0:
            message = tr('That feature is not saved yet. Save the edits to "{layer}" first.')
            raise InputError(message.format(layer=layer.name()))
        return site

    def _tank_places(self) -> Mapping[int, LonLat]:
        layer_id, places = self._tanks
        return places if layer_id == sites_layer_id(self._choices.inputs) else {}

    def _places(self, sites: frozenset[int]) -> dict[int, LonLat]:
        on_road = {site: place for site, place in self._tank_places().items() if site in sites}
        return {**places_of(self._choices.sites_layer, sites), **on_road}

    @pyqtSlot()
    def _draw(self) -> None:
        self._markers.clear()
        if self._marked:
            inputs = self._choices.inputs
            self._markers.add("depot", [inputs.depot_point] if inputs.depot_point else [])
            self._markers.add("closed_road", inputs.closure_points)
            for name, icon_name in _SITE_ICONS.items():
                self._markers.add(icon_name, self._places(getattr(inputs, name)).values())
