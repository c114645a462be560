"""The copy of the roads, shown on the two earthquake tools."""

import json

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from relief_tours.core.hazard.assumptions import Assumptions
from relief_tours.core.util.errors import Cancelled
from relief_tours.core.util.progress import Progress
from relief_tours.ui.hazard.earthquakes import Epicentre
from relief_tours.ui.hazard.making import RoadLayer, rate_roads
from relief_tours.ui.hazard.saving import save
from relief_tours.ui.layers.hazard_record import hazard_notes
from relief_tours.ui.layers.layer_snapshot import Subset
from support.algorithms import run_algorithm
from support.hazard_maps import UTM, X, Y, hazards, layer_of, line
from support.shakemaps import grid_xml

QUAKE = {"EPICENTRE": "15,40.65", "MAGNITUDE": 7.5}


@pytest.fixture
def roads(project):
    rows = [
        (line((0, 0), (100, 0)), 7, "high", "Peña =1+1", "yes", "a"),
        (line((0, 0), (100, 0)), 7, "low", None, None, "b"),
    ]
    fields = "fid:integer,HAZARD:string,name:string,bridge:string,geom:string"
    return layer_of("LineString", rows, fields=fields)


def to_file(roads, path, **parameters):
    parameters = {"ROADS": roads, "OUTPUT": str(path), **QUAKE, **parameters}
    return run_algorithm("hazardfromaftershocks", parameters)["OUTPUT"]


def check_copy(layer):
    assert layer.fields().names()[-5:] == ["fid", "name", "bridge", "geom", "hazard"]
    assert [feature["fid"] for feature in layer.getFeatures()] == [7, 7]
    assert next(layer.getFeatures())["name"] == "Peña =1+1"
    assert layer.crs().authid() == UTM
    bridge, road = hazards(layer)
    assert 1 > bridge > 2 * road > 0
    assert layer.renderer().rootRule().children()[-1].label() == "Unknown"
    notes = hazard_notes(layer, "hazard")
    assert "magnitude 7.5" in notes[0].text
    assert any(note.warning for note in notes)
    assert hazard_notes(layer, "name") == []


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_a_file_keeps_fields_crs_style_and_assumptions(roads, tmp_path, suffix):
    path = tmp_path / f"vías dañadas{suffix}"
    to_file(roads, path, MAGNITUDE=6)
    check_copy(QgsVectorLayer(to_file(roads, path)))
    assert [feature["HAZARD"] for feature in roads.getFeatures()] == ["high", "low"]
    assert all(file.name.startswith("vías dañadas.") for file in tmp_path.iterdir())


def test_a_temporary_layer_has_them_too_and_a_second_run_replaces_them(rate, roads):
    first = rate("aftershocks", roads, **{**QUAKE, "MAGNITUDE": 6}).layer
    second = rate("aftershocks", first, **QUAKE).layer
    check_copy(second)
    assert not any("magnitude 6 " in note.text for note in hazard_notes(second, "hazard"))


def test_the_toolbox_loads_the_file_once(roads, project, tmp_path):
    context = QgsProcessingContext()
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "out.gpkg"), project)
    parameters = {"ROADS": roads, "OUTPUT": output, **QUAKE}
    outputs = run_algorithm("hazardfromaftershocks", parameters, context=context)
    assert list(context.layersToLoadOnCompletion()) == [outputs["OUTPUT"]]


def test_lists_and_multiple_parts_survive(project, tmp_path):
    shapes = [("LineString", [[15, 40], [15, 41]]), ("MultiLineString", [[[15, 40], [16, 40]]] * 2)]
    features = [
        {
            "type": "Feature",
            "properties": {"highway": ["primary", "trunk"], "osmid": [1, 2], "tags": {"a": "b"}},
            "geometry": {"type": kind, "coordinates": coordinates},
        }
        for kind, coordinates in shapes
    ]
    path = tmp_path / "osmnx.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    copy = QgsVectorLayer(to_file(str(path), tmp_path / "out.gpkg"))
    first, second = copy.getFeatures()
    assert "trunk" in str(first["highway"])
    assert second.geometry().length() == 2
    assert first["hazard"] > second["hazard"] > 0


def test_a_geopackage_keeps_its_key_and_unsaved_roads_are_copied(project, tmp_path):
    saved = QgsVectorLayer(
        to_file(layer_of("LineString", [line((0, 0), (9, 9))]), tmp_path / "a.gpkg")
    )
    assert QgsVectorLayer(to_file(saved, tmp_path / "b.gpkg")).fields().names() == ["fid", "hazard"]
    saved.startEditing()
    drawn = next(saved.getFeatures())
    drawn.setAttributes(["Autogenerate", None])
    saved.addFeature(drawn)
    first, second = hazards(QgsVectorLayer(to_file(saved, tmp_path / "c.gpkg")))
    assert first == second > 0
    saved.rollBack()


def test_only_selected_roads(rate, roads, project):
    project.addMapLayer(roads).selectByIds([2])
    rated = rate("aftershocks", QgsProcessingFeatureSourceDefinition(roads.id(), True), **QUAKE)
    assert [feature["geom"] for feature in rated.layer.getFeatures()] == ["b"]


def test_the_epicentre_in_any_crs(rate, roads, project):
    project.setCrs(QgsCoordinateReferenceSystem(UTM))
    for epicentre in ("15,40.6509", "15,40.6509 [EPSG:4326]", f"{X},{Y}", f"{X},{Y} [{UTM}]"):
        rated = rate("aftershocks", roads, EPICENTRE=epicentre, MAGNITUDE=7)
        assert "latitude 40.651 and longitude 15.000" in rated.log
    with pytest.raises(QgsProcessingException, match="cannot be read"):
        rate("aftershocks", roads, EPICENTRE="near Naples", MAGNITUDE=7)
    with pytest.raises(QgsProcessingException, match="Magnitude"):
        rate("aftershocks", roads, EPICENTRE="15,40")


def test_a_shakemap(rate, roads, tmp_path):
    path = tmp_path / "grid.xml"
    path.write_text(grid_xml([[45, 45], [45, 45]], west=14, east=16), encoding="utf-8")
    rated = rate("shakemap", roads, SOURCE=str(path))
    assert rated.hazards == pytest.approx([0.5, 0.0224], abs=1e-4)
    assert "Río Frío" in rated.log


def test_inputs_and_other_peoples_files_are_never_overwritten(roads, tmp_path):
    ours, shapefile = (to_file(roads, tmp_path / name) for name in ("a.gpkg", "b.shp"))
    (tmp_path / "theirs.gpkg").write_bytes(b"someone's work")
    for source, output, cause in [
        (ours, ours, "holds one of the inputs"),
        (
            ours,
            f"ogr:dbname='{ours}' table=\"roads_with_hazard\" (geom)",
            "holds one of the inputs",
        ),
        (shapefile, shapefile, "holds one of the inputs"),
        (shapefile, tmp_path / "b.geojson", "name of one of the inputs"),
        (roads, tmp_path / "theirs.gpkg", "left as it is"),
        (roads, tmp_path / "no folder" / "c.gpkg", "does not exist"),
    ]:
        with pytest.raises(QgsProcessingException, match=cause):
            to_file(source, output)
    assert (tmp_path / "theirs.gpkg").read_bytes() == b"someone's work"
    check_copy(QgsVectorLayer(ours))


def test_a_cancelled_run_leaves_the_earlier_file(roads, project, tmp_path):
    path = tmp_path / "out.gpkg"
    to_file(roads, path)
    before = path.read_bytes()
    layer = RoadLayer(roads, "", Subset(), project.transformContext())
    rated = rate_roads(layer, Epicentre((15, 40)), Assumptions(), Progress())
    with pytest.raises(Cancelled):
        save(rated, path, Progress(is_cancelled=lambda: True))
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_bytes() == before


def test_roads_with_a_wrong_crs_or_no_lines_are_refused(rate):
    for layer, cause in [
        (layer_of("LineString", [line((0, 0), (9, 9))], "EPSG:4326"), "look like metres"),
        (layer_of("LineString", []), "has no lines"),
        (layer_of("Point", ["POINT(1 1)"]), "needs lines"),
    ]:
        with pytest.raises(QgsProcessingException, match=cause):
            rate("aftershocks", layer, **QUAKE)


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp"])
def test_the_toolbox_loads_a_file_in_its_style(roads, project, tmp_path, name):
    context = QgsProcessingContext()
    loaded = QgsProcessingOutputLayerDefinition(str(tmp_path / name), project)
    parameters = {"ROADS": roads, "OUTPUT": loaded, **QUAKE}
    output = run_algorithm("hazardfromaftershocks", parameters, context=context)["OUTPUT"]
    check_copy(QgsProcessingUtils.mapLayerFromString(output, context))
