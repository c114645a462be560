import pytest
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QSize

from relief_tours.core.util.errors import Cancelled
from relief_tours.core.util.progress import Progress
from relief_tours.ui.own_layers import is_ours
from relief_tours.ui.results.styles import symbols
from relief_tours.ui.results.tables.faults import NetworkCheck, save_faults
from support.algorithms import Feedback, run_algorithm
from support.layers import Town, layer, line, opened, saved
from support.packs import contents

UTM = "EPSG:32736"


def road(*points, **more):
    """In metres from a spot on UTM's central meridian."""
    return {"wkt": line(*[(500_000 + x, 7_800_000 + y) for x, y in points]), **more}


@pytest.fixture
def roads(project):
    rows = [
        road((0, 0), (2000, 0), (5000, 0)),
        road((1000, 10), (1000, 910)),  # stops 10 m short
        road((3000, -300), (3000, 300)),  # crosses without a junction
        road((2000, 0), (2000, -400), oneway="yes"),  # no way back
        road((4000, -100), (4000, 100), highway="footway"),
    ]
    return layer("LineString", rows, crs=UTM)


def check(roads, output, feedback=None, **more):
    """The layer that the toolbox would load."""
    context = QgsProcessingContext()
    loaded = QgsProcessingOutputLayerDefinition(str(output), QgsProject.instance())
    parameters = {"ROADS": roads, "OUTPUT": loaded, **more}
    outputs = run_algorithm("checknetwork", parameters, feedback, context)
    assert list(context.layersToLoadOnCompletion()) == [outputs["OUTPUT"]]
    faults = QgsProcessingUtils.mapLayerFromString(outputs["OUTPUT"], context)
    faults = context.takeResultLayer(faults.id())
    assert faults.featureCount() == outputs["FAULTS"]
    return faults


def colours_drawn(faults):
    settings = QgsMapSettings()
    settings.setLayers([faults])
    settings.setExtent(faults.extent().buffered(200))
    settings.setOutputSize(QSize(240, 160))
    settings.setOutputDpi(150)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return {image.pixelColor(x, y).name() for x in range(240) for y in range(160)}


@pytest.mark.parametrize("name", ["TEMPORARY_OUTPUT", "faults.gpkg", "faults.shp"])
def test_each_kind_of_fault_is_found_styled_and_ordered(roads, tmp_path, name):
    feedback = Feedback()
    faults = check(roads, tmp_path / name if "." in name else name, feedback)
    rows = list(faults.getFeatures())
    assert [row["rank"] for row in rows] == [1, 2, 3, 4, 5]
    kinds = ["near_miss", "island", "crossing", "island", "one_way_trap"]
    assert [row["kind"] for row in rows] == kinds
    assert [row["cut_off_m"] for row in rows] == pytest.approx([900, 900, 600, 600, 400], abs=0.5)
    middle = rows[0].geometry().centroid().asPoint()
    assert (middle.x(), middle.y()) == pytest.approx((501_000, 7_800_005), abs=0.1)
    assert faults.crs() == roads.crs() and is_ours(faults)
    assert {symbols.RED, symbols.YELLOW, symbols.PINK, symbols.SKY} <= colours_drawn(faults)
    assert "Faults found: 5" in "\n".join(feedback.said)
    assert "speed" not in "\n".join(feedback.said)


def test_what_a_run_would_join_is_no_fault(roads):
    faults = check(roads, "TEMPORARY_OUTPUT", JOIN_TOLERANCE_M=12, JOIN_CROSSINGS=True)
    assert [row["kind"] for row in faults.getFeatures()] == ["one_way_trap"]


@pytest.mark.parametrize("name", ["memory:", "faults.gpkg"])
def test_a_sound_network_has_no_faults(project, tmp_path, name):
    output = tmp_path / name if "." in name else name
    assert check(layer("LineString", Town().roads), output).featureCount() == 0


def test_only_an_earlier_check_is_overwritten(roads, tmp_path):
    for _ in range(2):
        run_algorithm("checknetwork", {"ROADS": roads, "OUTPUT": str(tmp_path / "faults.gpkg")})
    assert symbols.RED in colours_drawn(opened(tmp_path / "faults.gpkg"))
    with pytest.raises(QgsProcessingException, match="not an earlier output"):
        check(roads, saved(roads, tmp_path / "other.gpkg"))
    shapefile = saved(roads, tmp_path / "roads.shp")
    with pytest.raises(QgsProcessingException, match="one of the inputs"):
        check(opened(shapefile), shapefile)


def test_a_cancelled_check_leaves_an_earlier_shapefile_whole(roads, tmp_path):
    file = tmp_path / "faults.shp"
    run_algorithm("checknetwork", {"ROADS": roads, "OUTPUT": str(file)})
    before = contents(tmp_path)
    once_drafted = Progress(is_cancelled=lambda: len(list(tmp_path.rglob("*.shp"))) > 1)
    with pytest.raises(Cancelled):
        save_faults(NetworkCheck([], [], ""), file, once_drafted)
    assert contents(tmp_path) == before
