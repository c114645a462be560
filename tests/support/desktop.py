"""A main window with QGIS's real canvas, for the plugin to be loaded into, and a user's hands."""

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QGraphicsPixmapItem, QMainWindow

PATIENCE_MS = 120_000


class Desktop:
    """The part of `iface` that the plugin calls. Only the QGIS program itself has the whole."""

    def __init__(self):
        self.window = QMainWindow()
        self.canvas = QgsMapCanvas(self.window)
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        self.window.setCentralWidget(self.canvas)
        self.menu = self.window.menuBar().addMenu("Plugins")
        self.toolbar = self.window.addToolBar("Plugins")
        self.window.resize(1100, 640)
        self.window.show()

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def addPluginToMenu(self, name, action):
        self.menu.addAction(action)

    def removePluginMenu(self, name, action):
        self.menu.removeAction(action)

    def addToolBarIcon(self, action):
        self.toolbar.addAction(action)

    def removeToolBarIcon(self, action):
        self.toolbar.removeAction(action)

    def addTabifiedDockWidget(self, area, dock):
        self.window.addDockWidget(area, dock)

    def removeDockWidget(self, dock):
        self.window.removeDockWidget(dock)

    def look_at(self, layer):
        settle()
        extent = self.canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        self.canvas.setExtent(extent.scaled(1.3))

    def click(self, lonlat, off_px=(0, 0), button=Qt.MouseButton.LeftButton):
        to_map = QgsCoordinateTransform(
            QgsCoordinateReferenceSystem("EPSG:4326"),
            self.canvas.mapSettings().destinationCrs(),
            QgsProject.instance(),
        )
        pixel = self.canvas.getCoordinateTransform().transform(
            to_map.transform(QgsPointXY(*lonlat))
        )
        spot = QPoint(round(pixel.x()) + off_px[0], round(pixel.y()) + off_px[1])
        QTest.mouseClick(self.canvas.viewport(), button, pos=spot)


def settle():
    """Let timers fire and `deleteLater` delete, as the running program would."""
    for _ in range(3):
        QCoreApplication.processEvents()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def pictures(desktop):
    """The previews that lie on the map."""
    items = desktop.canvas.scene().items()
    return [item.pixmap().toImage() for item in items if isinstance(item, QGraphicsPixmapItem)]


def markers(desktop):
    return [item for item in desktop.canvas.scene().items() if isinstance(item, QgsRubberBand)]


def plan_and_wait(qtbot, panel, meanwhile=lambda: None):
    """Press Plan, and give the dialog that opens."""
    shown, bar = [], panel.view.run_bar
    panel.result_shown.connect(shown.append)
    qtbot.mouseClick(bar.plan_button, Qt.MouseButton.LeftButton)
    meanwhile()
    qtbot.waitUntil(lambda: not bar.busy, timeout=PATIENCE_MS)
    assert shown, bar.banner.text
    return shown[0]


def pick(combo, text):
    """Choose from a list as a user does, which a plain `setCurrentIndex` does not."""
    index = next(i for i in range(combo.count()) if combo.itemText(i) == text)
    combo.setCurrentIndex(index)
    combo.activated.emit(index)


def type_into(qtbot, box, text):
    box.selectAll()
    qtbot.keyClicks(box, text)
    qtbot.keyClick(box, Qt.Key.Key_Return)


def memory_layer(kind, name, fields, rows):
    """Each row is WKT in WGS 84, then the attributes."""
    columns = "".join(f"&field={field}" for field in fields)
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326{columns}", name, "memory")
    for wkt, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(values)
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer


DEPOT, NORTE, ESTE, LEJOS = (30.0, 10.0), (30.0, 10.04), (30.04, 10.0), (30.04, 10.04)


def valley():
    """A square of roads 4.4 km a side, with the depot and three villages at its corners.

    Only the south road, from the depot straight to Este, is risky. A short lane makes each corner
    a junction.
    """
    sides = [(DEPOT, ESTE, 0.6), (ESTE, LEJOS, 0.1), (LEJOS, NORTE, 0.1), (NORTE, DEPOT, 0.1)]
    sides += [((x, y), (x + 0.002, y + 0.001), 0.1) for x, y in (DEPOT, ESTE, LEJOS, NORTE)]
    roads = memory_layer(
        "LineString",
        "roads",
        ["highway:string", "hazard:double"],
        [(f"LineString({a[0]} {a[1]}, {b[0]} {b[1]})", "primary", risk) for a, b, risk in sides],
    )
    places = [(NORTE, "Norte", 300), (ESTE, "<b>Este</b>", 400), (LEJOS, "Lejos", 500)]
    villages = memory_layer(
        "Point",
        "villages",
        ["name:string", "population:integer"],
        [(f"Point({x} {y})", name, people) for (x, y), name, people in places],
    )
    depot = memory_layer("Point", "depot", [], [(f"Point({DEPOT[0]} {DEPOT[1]})",)])
    return roads, villages, depot
