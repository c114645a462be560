import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsLayerTreeModel, QgsProcessingUtils, QgsVectorLayer
from qgis.gui import QgsLayerTreeView
from qgis.PyQt import sip

from relief_tours.core.util.errors import InputError
from relief_tours.ui.own_layers import is_ours
from relief_tours.ui.results.files.geopackage import read_result, write_result
from relief_tours.ui.results.files.output import spare_folder
from relief_tours.ui.results.maps.plan_map import add_plan_to_project, plan_groups
from support.saved_results import fork


def layers(group):
    return {node.name(): node.layer() for node in group.findLayers()}


def trucks(group):
    return layers(group)["Tours by truck"].uniqueValues(1)


def file_of(group):
    return Path(layers(group)["Tanks"].source().split("|")[0])


def test_a_plan_outlasts_a_later_run_and_a_move_of_the_saved_project(project, saved, tmp_path):
    first = fork()
    group = add_plan_to_project(project, first, first.plan(1), saved)
    assert list(layers(group)) == [
        "Water source",
        "Tanks",
        "Not served",
        "Villages by walk to water",
        "Tours by truck",
        "Risky roads driven (50% or more)",
    ]
    later = replace(first, plans=(replace(first.plan(2), number=1),))
    write_result(later, saved)
    add_plan_to_project(project, later, later.plan(1), saved)
    assert project.write(str(saved.with_name("flood.qgz")))
    project.clear()
    moved = shutil.move(saved.parent, tmp_path / "other laptop")

    assert project.read(str(Path(moved) / "flood.qgz"))
    groups = list(plan_groups(project.layerTreeRoot()))
    assert [(g.name(), g.isVisible(), trucks(g)) for g in groups] == [
        ("Plan 1 (falls short) – día 1 (2)", True, {1}),
        ("Plan 1 – día 1", False, {1, 2}),
    ]
    tanks = layers(groups[1])["Tanks"]
    assert tanks.labelsEnabled() and tanks.readOnly() and is_ours(tanks)
    assert tanks.fields().field("litres").alias() == "Water a day (litres)"


def test_choosing_a_plan_again_brings_back_its_group_or_at_least_its_file(project, saved):
    result = fork()
    first, in_use, again = (
        add_plan_to_project(project, result, result.plan(number), saved) for number in (1, 0, 1)
    )
    assert again is first and first.isVisible() and not in_use.isVisible()
    assert in_use.name() == "Tanks in use – día 1"
    file = file_of(first)
    project.removeMapLayer(layers(first)["Water source"].id())
    renewed = add_plan_to_project(project, result, result.plan(1), saved)
    assert "Water source" in layers(renewed) and file_of(renewed) == file


def test_a_layer_of_the_users_in_a_plans_group_is_never_hidden(project, saved):
    result = fork()
    first = add_plan_to_project(project, result, result.plan(1), saved)
    mine = first.addLayer(project.addMapLayer(QgsVectorLayer("Point", "Mine", "memory"), False))
    add_plan_to_project(project, result, result.plan(2), saved)
    assert [node for node in first.findLayers() if node.isVisible()] == [mine]
    add_plan_to_project(project, result, result.plan(1), saved)
    assert all(node.isVisible() for node in first.findLayers())


def test_a_plans_own_file_is_told_from_its_result(project, saved):
    group = add_plan_to_project(project, fork(), fork().plan(1), saved)
    assert file_of(group).name.startswith(f"{saved.stem} - ")
    with pytest.raises(InputError, match="only the map layers of one plan"):
        read_result(file_of(group))


def test_layers_last_even_if_the_results_folder_does_not(project, tmp_path):
    result = fork()
    fleeting = Path(QgsProcessingUtils.generateTempFilename("OUTPUT.gpkg"))
    group = add_plan_to_project(project, result, result.plan(1), fleeting)
    assert file_of(group).parent == spare_folder()
    project.setFileName(str(tmp_path / "flood.qgz"))
    group = add_plan_to_project(project, result, result.plan(2), tmp_path / "unplugged" / "a.gpkg")
    assert file_of(group).parent == tmp_path


def test_the_layers_panel_shows_a_new_group_unfolded(qapp, project, saved):
    view, model = QgsLayerTreeView(), QgsLayerTreeModel(project.layerTreeRoot())
    view.setModel(model)
    project.addMapLayer(QgsVectorLayer("Point", "Mine", "memory"))
    assert view.model().rowCount() == 1
    qapp.processEvents()
    group = add_plan_to_project(project, fork(), fork().plan(1), saved)
    unfolded = view.isExpanded(view.node2index(group))
    sip.delete(view)
    sip.delete(model)
    assert unfolded
