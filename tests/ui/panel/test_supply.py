"""The sources' yields, the fleet's table, and carrying a plan into tomorrow."""

import math

import pytest
from osgeo import ogr

from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.model.settings import Group
from relief_tours.core.reporting.changes import Action, tank_changes
from relief_tours.core.values.fleet_table import FleetRow
from support.desktop import (
    DEPOT,
    LEJOS,
    markers,
    memory_layer,
    pick,
    plan_and_wait,
    settle,
    type_into,
)


@pytest.fixture(autouse=True)
def short_search(panel):
    panel.choices.edit_setting("iterations", 1)


def click_sources(panel, desktop):
    panel.tools.actions["source_points"].trigger()
    desktop.click(DEPOT)
    desktop.click(LEJOS)
    return panel.view.setup.sources.table.rows


def tanks(dialog, plan):
    return {tank.number: dialog.choice.result.stops[tank.stop].name for tank in plan.tanks}


def test_typed_yields_and_trucks_reach_the_plans(qtbot, panel, desktop):
    setup = panel.view.setup
    sources, trucks = click_sources(panel, desktop), setup.fleet.table.rows
    assert not setup.sources.isCollapsed()
    type_into(qtbot, sources[1][1], "7000")
    type_into(qtbot, setup.settings.editors["trucks"], "2")
    setup.fleet.add_button.click()
    setup.fleet.add_button.click()
    type_into(qtbot, trucks[1][1], "3000")
    pick(trucks[1][3], "Source 2")
    type_into(qtbot, sources[1][0], "<b>Well 2")
    assert not setup.settings.editors["trucks"].isVisible()
    assert setup.fleet_summary.text().replace("\u00a0", " ") == "2 × 10 000 L, 1 × 3 000 L"

    result = plan_and_wait(qtbot, panel).choice.result
    yields = [(source.name, source.yield_litres) for source in result.sources]
    assert yields == [("Source 1", math.inf), ("<b>Well 2", 7000)]
    assert result.fleet == (VehicleType(10_000, 2), VehicleType(3000, 1, source=2))

    while trucks:
        trucks[0][-1].click()
    assert setup.settings.editors["trucks"].isVisible() and not setup.fleet_summary.isVisible()


def test_trucks_follow_their_source_and_are_freed_with_it(qtbot, panel, desktop):
    sources = click_sources(panel, desktop)
    panel.choices.edit(fleet_rows=(FleetRow(1, 1, "", "Source 1"), FleetRow(2, 1, "", "Source 2")))
    type_into(qtbot, sources[1][0], "Source 1")
    assert [row.source for row in panel.choices.inputs.fleet_rows] == ["#1", "#2"]
    sources[0][-1].click()
    assert [row.source for row in panel.choices.inputs.fleet_rows] == ["", "Source 1"]


def test_a_layers_yield_is_guessed_and_its_sources_are_offered(panel, project):
    rows = [("Point(30 10)", "Plant", 9000), ("Point(30.04 10.04)", None, None)]
    wells = memory_layer("Point", "wells", ["name:string", "litres:integer"], rows)
    panel.choices.choose_layer("depot", project.addMapLayer(wells))
    panel.view.setup.fleet.add_button.click()
    combo = panel.view.setup.fleet.table.rows[0][3]
    assert [combo.itemText(index) for index in range(combo.count())] == ["any", "Plant", "#2"]
    assert "Litres a day = litres" in panel.view.setup.guesses.label.text()


def test_the_fleet_is_read_from_the_sheet_that_has_it(panel, tmp_path):
    file = tmp_path / "camiones.xlsx"
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(file))
    sheets = {"Notas": {"nota": "x", "de": "y"}, "Flota": {"Litros": "8.000", "Cantidad": "4"}}
    for name, row in sheets.items():
        sheet = book.CreateLayer(name)
        sheet.CreateFields([ogr.FieldDefn(field) for field in row])
        feature = ogr.Feature(sheet.GetLayerDefn())
        for field, value in row.items():
            feature[field] = value
        sheet.CreateFeature(feature)
    del feature, sheet, book
    panel.read_fleet(file)
    assert panel.choices.inputs.fleet_rows == (FleetRow(8000, 4),)

    for name, content in (("bad.csv", "litres,count\nbig,2"), ("bad.xlsx", "no workbook")):
        (tmp_path / name).write_text(content)
        panel.read_fleet(tmp_path / name)
        assert "bad" in panel.view.run_bar.banner.text
        assert panel.choices.inputs.fleet_rows == (FleetRow(8000, 4),)


def test_a_plan_in_use_outlasts_its_file_and_the_session(
    qtbot, panel, project, desktop, tmp_path, monkeypatch
):
    monkeypatch.setattr("relief_tours.ui.panel.tomorrow.ask", lambda *_: "Start afresh")
    panel.choices.edit(excluded_sites=frozenset({1}))
    today = plan_and_wait(qtbot, panel)
    standing = tanks(today, today.selected)
    today.use_button.click()
    bar, box = panel.view.run_bar, panel.view.adjust.tomorrow
    assert box.keep.isChecked() and bar.reminder.isVisible() and not bar.outdated.isVisible()
    stored = project.readEntry("relief_tours", "panel")[0]
    for file in tmp_path.glob("*.gpkg"):
        file.unlink()
    box.forget_button.click()
    assert not box.isVisible() and not bar.reminder.isVisible() and today.use_button.isEnabled()
    project.writeEntry("relief_tours", "panel", stored)
    panel.choices.load()
    assert not today.use_button.isEnabled()
    assert not markers(desktop)[1:], "the ruled-out site's alone, as the plan shows its own tanks"
    today.close()
    assert len(markers(desktop)) == 1 + len(standing)

    panel.choices.edit(excluded_sites=frozenset(), closure_points=((30.0, 10.02),))
    kept = plan_and_wait(qtbot, panel)
    assert all(tanks(kept, plan) == standing for plan in kept.choice.result.plans)
    assert kept.use_button.isEnabled()

    type_into(qtbot, box.changes, "1")
    assert box.some.isChecked()
    more = plan_and_wait(qtbot, panel)
    assert tanks(more, more.selected) == {**standing, len(standing) + 1: "Norte"}
    changes = tank_changes(more.choice.result, more.selected)
    assert [each.name for each in changes if each.action is not Action.KEEP] == ["Norte"]


def test_an_error_stays_until_it_is_mended(qtbot, panel, layers):
    banner = panel.view.run_bar.banner
    panel.choices.edit(selected_only=frozenset({"population"}))
    panel.plan()
    panel.choices.edit_setting("trucks", 3)
    qtbot.wait(500)
    assert "Nothing is selected" in banner.text
    layers[1].selectByIds([1])
    qtbot.waitUntil(lambda: not banner.text)


def test_an_error_of_the_run_goes_with_the_next_change(qtbot, panel):
    bar = panel.view.run_bar
    panel.choices.edit(fleet_rows=(FleetRow(5000, 0),))
    panel.plan()
    qtbot.waitUntil(lambda: not bar.busy, timeout=60_000)
    assert "has no truck" in bar.banner.text
    type_into(qtbot, panel.view.setup.fleet.table.rows[0][0], "2")
    qtbot.waitUntil(lambda: not bar.banner.text)


def test_the_warning_of_a_lost_layer_goes_when_another_is_chosen(panel, project, layers):
    panel.choices.confirm()
    project.removeMapLayer(layers[2].id())
    settle()
    assert "No longer in the project" in panel.view.run_bar.banner.text
    panel.choices.choose_layer("depot", layers[1])
    assert panel.view.run_bar.banner.text == ""


def test_a_rest_as_long_as_the_shift_is_refused_and_not_left_on_show(qtbot, panel):
    editors, banner = panel.view.setup.settings.editors, panel.view.run_bar.banner
    type_into(qtbot, editors["rest_min"], "90")
    type_into(qtbot, editors["shift_hours"], "1")
    assert "takes the whole shift" in banner.text
    assert editors["shift_hours"].value() == panel.choices.settings.shift_hours == 10
    type_into(qtbot, editors["shift_hours"], "12")
    assert (banner.text, panel.choices.settings.shift_hours) == ("", 12)


def test_folding_brings_back_no_row_that_is_out_of_force(panel):
    setup = panel.view.setup
    setup.fleet.add_button.click()
    assert not setup.fleet.table.isVisible()
    for folded in (True, False):
        setup.settings.sections[Group.MAIN].setCollapsed(folded)
    assert setup.fleet_summary.isVisible() and not setup.settings.editors["trucks"].isVisible()


def test_clicked_sources_make_way_for_those_that_the_plan_draws(qtbot, panel, desktop):
    click_sources(panel, desktop)
    clicked = len(markers(desktop))
    dialog = plan_and_wait(qtbot, panel)
    assert (clicked, markers(desktop)) == (2, [])
    dialog.close()
    assert len(markers(desktop)) == 2
