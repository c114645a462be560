"""Through the panel's own pickers, as layers come and go."""

from qgis.PyQt.QtCore import Qt

from relief_tours.core.values.conventions import HazardScale
from relief_tours.core.values.road_classes import CLASS_SPEEDS
from relief_tours.ui.qt import make_field
from support.desktop import PATIENCE_MS, memory_layer, pick, plan_and_wait, settle, valley


def camps():
    return memory_layer("Point", "camps", ["pop:integer"], [("Point(30.02 10)", 50)])


def test_guesses_are_preselected_and_marked_until_the_user_decides(panel, layers):
    setup = panel.view.setup
    shown = [setup.layers[role].combo.currentLayer() for role in ("roads", "population", "depot")]
    assert shown == list(layers)
    head_count = setup.fields["population_field"]
    assert head_count.combo.currentField() == "population"
    assert head_count.guess_mark.isVisible()
    assert "Road class = highway" in setup.guesses.label.text()

    pick(head_count.combo, "name")
    assert panel.choices.inputs.population_field == "name"
    assert not head_count.guess_mark.isVisible()
    setup.layers["roads"].guess_mark.click()
    assert not setup.layers["roads"].guess_mark.isVisible()
    assert panel.choices.inputs.hazard_field == "hazard"


def test_layers_added_later_are_guessed_too(plugin, project):
    panel = plugin.show_panel()
    roads, villages, depot = valley()
    for layer in (depot, villages, roads):
        project.addMapLayer(layer)
        settle()
    inputs = panel.choices.inputs
    assert (inputs.roads, inputs.population, inputs.depot) == (
        roads.id(),
        villages.id(),
        depot.id(),
    )
    assert panel.view.setup.fields["hazard_field"].combo.currentField() == "hazard"


def test_a_closed_panel_guesses_only_when_it_opens_again(plugin, project):
    panel = plugin.show_panel()
    panel.close()
    roads = project.addMapLayer(valley()[0])
    settle()
    assert panel.choices.inputs.roads == ""
    plugin.show_panel()
    assert panel.choices.inputs.roads == roads.id()


def test_another_layer_gets_its_own_fields_and_drops_the_old_ones_marks(panel, project):
    project.addMapLayer(camps())
    panel.choices.edit(required_sites=frozenset({1}), selected_only=frozenset({"population"}))
    settle()
    pick(panel.view.setup.layers["population"].combo, "camps")
    inputs = panel.choices.inputs
    assert (inputs.population_field, inputs.population_name_field) == ("pop", "")
    assert not inputs.required_sites
    assert not inputs.selected_only
    assert "Lock tanks and rule out sites again" in panel.view.run_bar.banner.text


def test_a_removed_layer_is_not_replaced_by_its_neighbour(panel, project, layers):
    panel.choices.confirm()
    project.addMapLayer(camps())
    settle()
    assert panel.choices.inputs.population == layers[1].id()
    project.removeMapLayer(layers[1])
    settle()
    assert panel.choices.inputs.population == ""
    assert panel.view.setup.layers["population"].combo.currentLayer() is None
    assert "No longer in the project: Population" in panel.view.run_bar.banner.text


def test_editing_a_layers_fields_does_not_move_the_chosen_one(panel, layers):
    roads, combo = layers[0], panel.view.setup.fields["hazard_field"].combo
    roads.startEditing()
    roads.deleteAttribute(0)
    roads.addAttribute(make_field("lanes", int))
    settle()
    assert combo.currentField() == panel.choices.inputs.hazard_field == "hazard"
    roads.deleteAttribute(0)
    settle()
    assert combo.currentField() == ""
    panel.plan()
    assert '"hazard"' in panel.view.run_bar.banner.text
    roads.rollBack()


def test_selected_only_and_readings_reach_the_inputs(panel):
    setup = panel.view.setup
    setup.layers["depot"].selected_only.trigger()
    setup.layers["roads"].selected_only.trigger()
    setup.layers["depot"].selected_only.trigger()
    pick(setup.readings["hazard_scale"], "0 to 100")
    assert panel.choices.inputs.selected_only == {"roads"}
    assert panel.choices.inputs.hazard_scale is HazardScale(2)


def test_a_further_layer_never_comes_into_use_out_of_sight(panel, project):
    section = panel.view.setup.optional_layers
    assert section.isCollapsed()
    panel.choices.choose_layer("closures", project.addMapLayer(camps()))
    assert not section.isCollapsed()


def test_a_hazard_tools_layer_becomes_the_roads_and_keeps_their_fields(panel, project):
    panel.choices.edit(hazard_field="", speed_field="highway", hazard_scale=HazardScale(2))
    made = project.addMapLayer(valley()[0])
    panel.choices.use_hazard_layer(made, panel.choices.inputs.roads)
    settle()
    inputs = panel.choices.inputs
    assert (inputs.roads, inputs.hazard_field, inputs.speed_field) == (
        made.id(),
        "hazard",
        "highway",
    )
    assert inputs.hazard_scale is HazardScale.AUTOMATIC


def test_a_hazard_made_for_other_roads_gets_their_fields(panel, project):
    fields = ["fclass:string", "oneway:string", "hazard:double"]
    row = ("LineString(30 10, 30.1 10)", "primary", "F", 0.1)
    made = project.addMapLayer(memory_layer("LineString", "other", fields, [row]))
    panel.choices.use_hazard_layer(made, "the id of other roads")
    inputs = panel.choices.inputs
    assert (inputs.roads, inputs.class_field, inputs.oneway_field) == (
        made.id(),
        "fclass",
        "oneway",
    )


def test_the_speed_table_stores_only_what_differs(panel):
    speeds = panel.view.setup.tables["class_speeds"]
    table, first = speeds.table, next(iter(CLASS_SPEEDS))
    last = table.rowCount() - 1
    table.item(0, 1).setData(Qt.ItemDataRole.EditRole, 12.5)
    table.item(last, 0).setText(" camino ")
    assert panel.choices.inputs.class_speeds == {first: 12.5}
    table.item(last, 1).setData(Qt.ItemDataRole.EditRole, 0.0)
    assert panel.choices.inputs.class_speeds == {first: 12.5, "camino": 0}
    assert table.rowCount() == last + 2

    speeds.reset.click()
    assert panel.choices.inputs.class_speeds == {}
    assert table.item(0, 1).data(Qt.ItemDataRole.EditRole) == CLASS_SPEEDS[first]


def test_the_pickers_never_offer_the_layers_of_a_plan_or_a_pack(qtbot, panel, project):
    dialog = plan_and_wait(qtbot, panel)
    dialog.add_button.click()
    dialog.pack_button.click()
    pack = dialog.windows.get("pack")
    with qtbot.waitSignal(pack.made, timeout=PATIENCE_MS):
        pack.make_button.click()
    settle()
    assert project.layoutManager().layouts()
    combo = panel.view.setup.layers["roads"].combo
    assert [combo.itemText(row) for row in range(1, combo.count())] == ["roads"]


def test_what_is_read_from_the_tags_is_not_shown_as_a_field(plugin, project):
    row = ("LineString(30 10, 30.1 10)", "primary", '"oneway"=>"yes"')
    project.addMapLayer(
        memory_layer("LineString", "osm", ["highway:string", "other_tags:string"], [row])
    )
    said = plugin.show_panel().view.setup.guesses.label.text()
    assert "Road class = highway; " in said and "= the OpenStreetMap tags" in said
    assert "other_tags" not in said
