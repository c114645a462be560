"""Clicks on the map that place a source, shut a road, lock a tank in or rule a site out."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from qgis.core import QgsFeature, QgsWkbTypes
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QAction

from ...core.util.errors import InputError
from ...core.util.text import tr
from ...core.values.road_classes import class_speed, is_no_road, speed_table
from ..layers.attributes import cell
from ..layers.inputs import Inputs, LonLat
from ..qt import icon
from ..widgets.click import Click
from ..widgets.click_tool import ClickTool
from .choices import Choices, sites_layer_id
from .clicked_sources import add_source, remove_source
from .markers import Markers, places_of

_SITE_ICONS = {"required_sites": "locked_tank", "excluded_sites": "ruled_out_site"}


class MapTools(QObject):
    """An action for each tool, under the name of the input that it edits."""

    #: What became of a click: nothing to say, or why it did nothing.
    answered = pyqtSignal(str)
    #: How the tool in hand works, or nothing once it is put down.
    advised = pyqtSignal(str)
    #: A tool was taken up or put down.
    switched = pyqtSignal()

    def __init__(self, choices: Choices, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._choices, self._canvas = choices, canvas
        self._markers = Markers(canvas)
        self._marked = self._plan_on_map = False
        self._tools: list[ClickTool] = []
        self._tanks: tuple[str, Mapping[int, LonLat]] = ("", {})
        #: The clicked sources that the last plans were made with.
        self._planned_sources: set[LonLat] = set()
        self.actions = {
            "source_points": self._tool(
                "depot", tr("Click the water sources on the map"), self._toggle_source
            ),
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
        self.actions["source_points"].toggled.connect(self._explain_sources)
        choices.changed.connect(self._draw)
        choices.sites_renumbered.connect(partial(self.know_tanks, Inputs(), {}))
        canvas.destinationCrsChanged.connect(self._draw)

    @property
    def in_hand(self) -> bool:
        return any(action.isChecked() for action in self.actions.values())

    def know_tanks(self, inputs: Inputs, places: Mapping[int, LonLat]) -> None:
        """Where the last plans' tanks stand: on the road, which may be far from their features."""
        # Negative ids are the depot and the tanks in use, which belong to other layers.
        sites = {site: place for site, place in places.items() if site >= 0}
        self._tanks = (sites_layer_id(inputs), sites)
        self._planned_sources = _source_places(inputs)
        self._draw()

    def show_markers(self, shown: bool) -> None:
        self._marked = shown
        self._draw()
        if not shown:
            self.put_down()

    def make_way(self, plan_on_map: bool) -> None:
        """A plan on the map has labels and tanks of its own."""
        if plan_on_map != self._plan_on_map:
            self._plan_on_map = plan_on_map
            self._draw()

    def put_down(self) -> None:
        """Give the map back to the tool that it had before."""
        for tool in self._tools:
            tool.put_down()

    def shut_down(self) -> None:
        self.show_markers(False)
        while self._tools:
            sip.delete(self._tools.pop())

    def _tool(self, icon_name: str, text: str, act: Callable[[Click], None]) -> QAction:
        action = QAction(icon(icon_name), text, self)
        action.setCheckable(True)
        tool = ClickTool(self._canvas, act)
        tool.setAction(action)
        tool.answered.connect(self.answered)
        action.triggered.connect(tool.switch)
        action.toggled.connect(self.switched)
        self._tools.append(tool)
        return action

    def _explain_sources(self, in_hand: bool) -> None:
        advice = tr("Click each source. A second click removes it, and a right click ends.")
        self.advised.emit(advice if in_hand else "")

    def _toggle_source(self, click: Click) -> None:
        self._explain_sources(True)
        sources = self._choices.inputs.source_points
        marker = click.nearest_mark({row: (at.lon, at.lat) for row, at in enumerate(sources)})
        if marker is None:
            add_source(self._choices, click.lonlat)
        else:
            remove_source(self._choices, marker)

    def _toggle_road(self, click: Click) -> None:
        closed = dict(enumerate(self._choices.inputs.closure_points))
        marker = click.nearest_mark(closed)
        if marker is not None:
            del closed[marker]
        else:
            roads = self._choices.layer("roads")
            if roads is None:
                raise InputError(tr("Choose the layer of roads first."))
            road = click.nearest_feature(roads, partial(_is_for_trucks, self._choices.inputs))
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
        marked = self._places(inputs.required_sites | inputs.excluded_sites)
        if layer is None:
            return self._tank_at(click, marked)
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

    def _tank_at(self, click: Click, marked: Mapping[int, LonLat]) -> int:
        """A raster has no features to click on."""
        if not sites_layer_id(self._choices.inputs):
            raise InputError(tr("Choose the layer of population or of candidate sites first."))
        site = click.nearest_mark({**self._tank_places(), **marked})
        if site is None:
            raise InputError(tr("There is no site there. Click on a tank of the last plans."))
        return site

    def _tank_places(self) -> Mapping[int, LonLat]:
        layer_id, places = self._tanks
        return places if layer_id == sites_layer_id(self._choices.inputs) else {}

    def _places(self, sites: frozenset[int]) -> dict[int, LonLat]:
        on_road = {site: place for site, place in self._tank_places().items() if site in sites}
        return {**places_of(self._choices.sites_layer, sites), **on_road}

    def _draw_what_a_plan_would_show(self) -> None:
        inputs = self._choices.inputs
        for source in inputs.source_points:
            self._markers.name((source.lon, source.lat), source.name)
        for tank in inputs.standing.tanks if inputs.standing else ():
            self._markers.add("standing_tank", [tank.lonlat])
            self._markers.name(tank.lonlat, str(tank.number), gap_px=8)

    @pyqtSlot()
    def _draw(self) -> None:
        self._markers.clear()
        if self._marked:
            inputs = self._choices.inputs
            drawn = self._planned_sources if self._plan_on_map else set()
            self._markers.add("depot", _source_places(inputs) - drawn)
            if not self._plan_on_map:
                self._draw_what_a_plan_would_show()
            self._markers.add("closed_road", inputs.closure_points)
            for name, icon_name in _SITE_ICONS.items():
                self._markers.add(icon_name, self._places(getattr(inputs, name)).values())


def _source_places(inputs: Inputs) -> set[LonLat]:
    return {(source.lon, source.lat) for source in inputs.source_points}


def _is_for_trucks(inputs: Inputs, road: QgsFeature) -> bool:
    """A closure on the footpath or river beside a road might leave that road open."""
    index = road.fieldNameIndex(inputs.class_field)
    if index < 0:
        return True
    kind, speeds = cell(road.attribute(index)), speed_table(inputs.class_speeds)
    return class_speed(kind, speeds) != 0 and not is_no_road(kind, speeds)
