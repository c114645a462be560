import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from relief_tours.core.model.previous import PreviousPlan, StandingTank
from relief_tours.core.model.settings import RiskMeasure, Settings
from relief_tours.core.values.fleet_table import FleetRow
from relief_tours.ui.layers.inputs import ClickedSource
from relief_tours.ui.panel.storage import ENTRY, read_setup
from support.desktop import settle

VERSION_1 = Path(__file__).parent / "project_v1"
VERSION_2 = Path(__file__).parent / "project_v2"


def test_looking_at_the_panel_does_not_change_the_project(plugin, project, layers):
    project.setDirty(False)
    panel = plugin.show_panel()
    settle()
    panel.close()
    assert panel.choices.inputs.roads
    assert not project.isDirty()
    panel.view.setup.settings.editors["trucks"].setValue(4)
    assert project.isDirty()


def test_choices_come_back_with_their_project_and_no_other(panel, project, tmp_path):
    panel.choices.edit(closure_points=((30.02, 10.0),), excluded_sites=frozenset({2}))
    panel.view.setup.settings.editors["gamma"].setValue(1 / 3)
    panel.output.set_path(tmp_path / "día 1.gpkg")
    saved = panel.choices.setup
    project.write(str(tmp_path / "first.qgs"))

    project.clear()
    settle()
    assert panel.choices.settings.gamma == 0.5
    assert not project.readEntry(*ENTRY)[1]
    assert not project.isDirty()
    assert panel.view.run_bar.banner.text == ""

    project.read(str(tmp_path / "first.qgs"))
    settle()
    assert panel.choices.setup == saved
    assert panel.view.setup.settings.editors["gamma"].value() == 1 / 3
    assert not project.isDirty()
    assert panel.view.run_bar.banner.text == ""


def test_a_project_of_format_1_opens_wherever_it_is_moved(plugin, project, tmp_path):
    folder = shutil.copytree(VERSION_1, tmp_path / "moved")
    project.read(str(folder / "project.qgs"))
    choices = plugin.show_panel().choices
    assert [choices.layer(role).name() for role in ("roads", "population")] == ["roads", "villages"]
    assert replace(choices.inputs, roads="", population="") == type(choices.inputs)(
        selected_only=frozenset({"population"}),
        hazard_field="hazard",
        class_field="highway",
        population_field="population",
        hazard_scale=1,
        class_speeds={"primary": 42.5},
        source_points=(ClickedSource(30.0, 10.0),),
        closure_points=((30.02, 10.0),),
        required_sites=frozenset({0}),
        excluded_sites=frozenset({2}),
    )
    # What it lacks takes the scripts' defaults, not the recommended ones.
    assert choices.settings == Settings(
        trucks=4, need_pct=12.5, refill=False, risk_measure=RiskMeasure.UNREACHABILITY
    )
    assert Path(choices.setup.output) == folder / "plans.gpkg"
    assert choices.setup.guessed == {"class_field"}


def test_a_project_of_format_1_is_saved_as_format_2_and_stays_the_same(plugin, project, tmp_path):
    file = str(shutil.copytree(VERSION_1, tmp_path / "old") / "project.qgs")
    project.read(file)
    choices = plugin.show_panel().choices
    choices.confirm()
    migrated = choices.setup
    assert project.write() and project.read(file)
    assert json.loads(project.readEntry(*ENTRY)[0])["format"] == 2
    assert choices.setup == migrated


def test_in_format_1_only_the_selected_of_several_depots_counts(plugin, project, layers):
    for depots, selected_only in ((layers[1], {"depot"}), (layers[2], set())):
        stored = {"format": 1, "inputs": {"depot": depots.id()}, "settings": {}}
        project.writeEntry(*ENTRY, json.dumps(stored | {"output": "", "guessed": []}))
        assert read_setup(project).inputs.selected_only == selected_only


def test_a_project_of_format_2_opens_wherever_it_is_moved(plugin, project, tmp_path):
    folder = shutil.copytree(VERSION_2, tmp_path / "moved")
    project.read(str(folder / "project.qgs"))
    setup = plugin.show_panel().choices.setup
    assert setup.inputs.source_points == (
        ClickedSource(30.0, 10.0, 40_000, "Planta"),
        ClickedSource(30.04, 10.04, 0, "Pozo"),
    )
    assert setup.inputs.fleet_rows == (FleetRow(10_000, 2), FleetRow(5000, 1, "Red", "Pozo"))
    assert setup.inputs.standing == PreviousPlan((StandingTank(4, (30.04, 10.0), "Este", 1),), 6)
    assert (Path(setup.in_use.file), setup.in_use.plan) == (folder / "day 1.gpkg", 3)
    settings = setup.settings
    assert (settings.max_changes, settings.least_litres, settings.walk_limit_min) == (2, 7.5, 30)
    assert settings.risk_measure is RiskMeasure.UNMET_NEED


def test_a_new_project_starts_on_the_recommended_settings(panel):
    assert panel.choices.settings == Settings.recommended() != Settings()
    sections = panel.view.setup.settings.sections.values()
    assert not any("changed" in section.title() for section in sections)


def test_a_newer_format_is_refused_and_left_alone(plugin, project, layers):
    newer = json.dumps({"format": 3, "depots": []})
    project.writeEntry(*ENTRY, newer)
    panel = plugin.show_panel()
    assert "newer Relief Tours" in panel.view.run_bar.banner.text
    panel.choices.edit_setting("trucks", 3)
    panel.choices.confirm()
    assert project.readEntry(*ENTRY)[0] == newer
    assert panel.choices.settings.trucks == 3


@pytest.mark.parametrize("text", ["{", "[]", '{"format": 1}', '{"format": 1, "inputs": 7}'])
def test_damaged_settings_give_a_message_and_fresh_guesses(plugin, project, layers, text):
    project.writeEntry(*ENTRY, text)
    panel = plugin.show_panel()
    assert "cannot be read" in panel.view.run_bar.banner.text
    assert panel.choices.inputs.roads == layers[0].id()
