import shutil
import subprocess
import zipfile

import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtNetwork import QHostAddress, QTcpServer

from relief_tours.core.util.progress import Progress
from relief_tours.ui.printing import imagery as imagery_module
from relief_tours.ui.printing.background import faded, is_local, visible_background
from relief_tours.ui.results.maps.plan_map import add_plan_to_project
from relief_tours.ui.results.styles import symbols
from support.packs import imagery, pack_of, pdf_pages
from support.saved_results import fork


def middle_of_page_one(folder):
    """The lightness of a spot on the overview's map where the plan has nothing."""
    out = folder.parent / "page"
    pdf = folder / "field-pack.pdf"
    subprocess.check_call(["pdftoppm", "-r", "20", "-l", "1", "-singlefile", "-png", pdf, out])
    return QImage(f"{out}.png").pixelColor(25, 95).lightness()


def online_tiles(port):
    return QgsRasterLayer(
        f"type=xyz&url=http://127.0.0.1:{port}/{{z}}/{{x}}/{{y}}.png", "Web", "wms"
    )


@pytest.fixture
def server(qapp):
    """Our own, and it answers nobody."""
    listening = QTcpServer()
    assert listening.listen(QHostAddress("127.0.0.1"))
    yield listening
    listening.close()


def test_the_background_is_what_is_seen_but_for_points_and_plans(project, tmp_path):
    shown = [QgsVectorLayer("Polygon?crs=EPSG:4326", "Sea", "memory"), imagery(tmp_path / "a.tif")]
    hidden = QgsVectorLayer("LineString?crs=EPSG:4326", "Rivers", "memory")
    for layer in (hidden, QgsVectorLayer("Point?crs=EPSG:4326", "Towns", "memory"), *shown[::-1]):
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer).setItemVisibilityChecked(layer is not hidden)
    add_plan_to_project(project, fork(), fork().plan(2), tmp_path / "flood.gpkg")
    assert visible_background(project) == shown


def test_local_imagery_is_printed_and_clipped_and_online_is_left_out(project, tmp_path, server):
    (tmp_path / "office").mkdir()
    local = imagery(tmp_path / "office" / "sat.tif")
    local.renderer().setOpacity(0.9)
    metadata = local.metadata()
    metadata.setRights(["© The satellite"])
    local.setMetadata(metadata)
    value = local.dataProvider().sample(QgsPointXY(30.0103, 0.0053), 1)
    background = [online_tiles(server.serverPort()), local]
    pack = pack_of(fork(), 2, tmp_path / "pack", background, clip_imagery=True)

    assert not server.hasPendingConnections()
    assert not server.waitForNewConnection(0)[0]
    (remark,) = pack.remarks
    assert "never uses the network: Web." in remark
    assert 160 < middle_of_page_one(pack.folder) < 220  # nearly black on screen
    assert local.renderer().opacity() == pytest.approx(0.9)
    assert "© The satellite" in pdf_pages(pack.folder / "field-pack.pdf")[0]

    moved = shutil.move(pack.folder, tmp_path / "moved")
    assert project.read(str(moved / "field-pack.qgz"))
    assert all(
        each.isValid() and str(moved) in each.source() for each in project.mapLayers().values()
    )
    (copy,) = project.mapLayersByName("Satellite")
    assert copy.width() < local.width() / 4
    assert copy.dataProvider().sample(QgsPointXY(30.0103, 0.0053), 1) == value
    assert copy.renderer().opacity() == pytest.approx(0.9)
    assert copy in project.mapThemeCollection().mapThemeVisibleLayers("Truck 1")


def test_lines_of_one_colour_are_faded_in_a_copy_and_classed_ones_are_not(qapp):
    roads = QgsVectorLayer("LineString?crs=EPSG:4326", "Roads", "memory")
    road = QgsFeature()
    road.setGeometry(QgsGeometry.fromWkt("LineString (30 0, 31 0)"))
    roads.dataProvider().addFeature(road)
    copy = faded(roads)
    assert (copy.featureCount(), copy.renderer().symbol().opacity()) == (1, pytest.approx(0.3))
    assert roads.renderer().symbol().opacity() == 1
    roads.setRenderer(symbols.rules([("Wet", "", symbols.cased_line("red"))]))
    assert faded(roads) is roads


def test_the_background_gets_a_legend_and_stays_behind(project, tmp_path):
    roads = QgsVectorLayer("LineString?crs=EPSG:4326", "<b>[% 1+1 %]", "memory")
    roads.setRenderer(
        symbols.rules((name, "", symbols.cased_line("red")) for name in ("Wet", "Dry"))
    )
    pack_of(fork(), 2, tmp_path / "pack", [roads, imagery(tmp_path / "sat.tif")])
    first = pdf_pages(tmp_path / "pack" / "field-pack.pdf")[0]
    assert "<b>[% 1+1 %]" in first
    assert "Wet Dry" in first
    with zipfile.ZipFile(tmp_path / "pack" / "field-pack.qgz") as saved:
        assert roads.id().encode() not in saved.read("field-pack.qgs")
    assert project.read(str(tmp_path / "pack" / "field-pack.qgz"))
    assert not project.mapLayersByName("Satellite")
    assert not list(tmp_path.glob("pack/*.tif"))


def clipped(project, layer, folder, area):
    return imagery_module.clip_all([layer], area, layer.crs(), project, folder, Progress())


def test_large_imagery_is_coarsened_to_the_bound(project, tmp_path, monkeypatch):
    monkeypatch.setattr(imagery_module, "MOST_BYTES", 3 * 100 * 100)
    layer = imagery(tmp_path / "sat.tif")
    (copy,), remarks = clipped(project, layer, tmp_path, layer.extent())
    assert (copy.width(), copy.height(), remarks) == (100, 100, [])
    assert copy.extent().toString(6) == layer.extent().toString(6)


def test_imagery_of_another_place_is_remarked_on(project, tmp_path):
    layer = imagery(tmp_path / "sat.tif")
    copies, (remark,) = clipped(project, layer, tmp_path, QgsRectangle(1, 1, 2, 2))
    assert not copies
    assert "none covers" in remark


def test_a_file_that_only_points_to_a_server_is_not_local(project, tmp_path, server):
    imagery(tmp_path / "sat.tif")
    template = """<VRTDataset rasterXSize="4" rasterYSize="4"><VRTRasterBand dataType="Byte">
        <SimpleSource><SourceFilename>{}</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>"""
    vrt = tmp_path / "mosaic.vrt"
    vrt.write_text(template.format(tmp_path / "sat.tif"))
    layer = QgsRasterLayer(str(vrt), "Mosaic")
    assert is_local(layer)
    vrt.write_text(template.format(f"/vsicurl/http://127.0.0.1:{server.serverPort()}/sat.tif"))
    assert not is_local(layer)


def test_tiles_in_a_file_are_local_and_can_be_clipped(project, tmp_path):
    imagery(tmp_path / "sat.tif")
    file = tmp_path / "my tiles.mbtiles"
    subprocess.check_call(["gdal_translate", "-q", "-of", "MBTiles", tmp_path / "sat.tif", file])
    url = QUrl.fromLocalFile(str(file)).toString()
    tiles = QgsRasterLayer(f"type=mbtiles&url={url}", "Tiles", "wms")
    assert tiles.isValid()
    assert is_local(tiles)
    (copy,), remarks = clipped(project, tiles, tmp_path, tiles.extent().scaled(0.5))
    assert (copy.isValid(), copy.name(), remarks) == (True, "Tiles", [])
