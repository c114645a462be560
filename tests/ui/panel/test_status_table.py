from relief_tours.ui.layers.inputs import Inputs
from relief_tours.ui.processing.input_parameters import input_values
from support.desktop import memory_layer
from support.layers import area_of, warned


def rows_of(table):
    return [
        (table.item(row, 0).text(), table.cellWidget(row, 1).currentText())
        for row in range(table.rowCount())
    ]


def test_the_table_lists_the_values_and_what_is_said_there_counts(panel, project):
    rows = [("LineString(30 10, 30.1 10)", value) for value in ("Passable", "Rojo", "Road closed")]
    roads = project.addMapLayer(memory_layer("LineString", "survey", ["estado:string"], rows))
    choices, section = panel.choices, panel.view.setup.statuses
    choices.choose_layer("roads", roads)
    choices.edit(closed_field="")
    section.setCollapsed(False)
    assert rows_of(section.table) == [
        ("Rojo (estado)", "not understood"),
        ("Passable (estado)", "open"),
        ("Road closed (estado)", "closed"),
        ("", ""),
    ]
    assert '"Rojo"' in warned(area_of(choices.inputs))

    section.table.cellWidget(0, 1).setCurrentText("closed")
    section.table.item(3, 0).setText("hgv=no")
    section.table.cellWidget(3, 1).setCurrentText("open")
    assert choices.inputs.status_meanings == {"estado=Rojo": "closed", "hgv=no": "open"}
    area = area_of(choices.inputs)
    assert area.roads.closed.tolist() == [False, True, True] and '"Rojo"' not in warned(area)
    assert Inputs.from_dict(choices.inputs.to_dict()) == choices.inputs
    assert input_values(choices.inputs)["STATUS_MEANINGS"][:2] == ["estado=Rojo", "closed"]

    section.reset.click()
    assert rows_of(section.table)[0] == ("Rojo (estado)", "not understood")
