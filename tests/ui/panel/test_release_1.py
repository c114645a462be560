"""What a user stored with release 1.0.0 opens whole.

That release's own panel and algorithms made `saved_work.tar.xz`. Never write it again.
"""

import json
import tarfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from relief_tours.core.model.settings import Settings
from relief_tours.ui.panel.storage import ENTRY
from relief_tours.ui.results.files.geopackage import read_result
from support.algorithms import run_algorithm
from support.desktop import PATIENCE_MS, pictures, plan_and_wait, settle
from support.packs import pdf_pages
from support.saved_results import query

SAVED_WORK = Path(__file__).parents[2] / "release_1" / "saved_work.tar.xz"


@pytest.fixture
def folder(project, tmp_path):
    with tarfile.open(SAVED_WORK) as archive:
        for member in archive:
            (tmp_path / member.name).write_bytes(archive.extractfile(member).read())
    return tmp_path


def layers_in(folder):
    files = {"ROADS": "roads", "POPULATION": "villages", "DEPOT": "depot"}
    return {key: str(folder / f"{name}.geojson") for key, name in files.items()} | {"ITERATIONS": 1}


def columns_of(path):
    return {
        (table, column, kind)
        for (table,) in query(path, "SELECT table_name FROM gpkg_contents")
        for _, column, kind, *_ in query(path, f'PRAGMA table_info("{table}")')
    }


def version_of(path):
    return query(path, "SELECT value FROM relief_tours WHERE key = 'format_version'")[0][0]


def test_its_project_keeps_its_layers_and_settings_and_plans_the_same(
    qtbot, plugin, project, folder
):
    assert project.read(str(folder / "project.qgs"))
    assert json.loads(project.readEntry(*ENTRY)[0])["format"] == 1
    assert len(project.mapLayers()) > 4, "with the plan that was added to the map"
    assert all(layer.isValid() for layer in project.mapLayers().values())
    panel = plugin.show_panel()
    settle()
    assert panel.choices.settings == Settings(trucks=2, iterations=2, walk_kmh=5)
    assert panel.choices.layer("tanks_in_use").name() == "inuse"

    # Its first plan, whose one tank supplied nobody, is no longer made.
    then = read_result(folder / "plans.gpkg").plans[1:]
    panel.output.set_path(folder / "today.gpkg")
    now = plan_and_wait(qtbot, panel).choice.result.plans
    assert [plan.objectives for plan in now] == [pytest.approx(plan.objectives) for plan in then]
    assert version_of(folder / "today.gpkg") == "2"


def test_its_result_shows_every_plan_and_is_left_as_it_was(qtbot, plugin, project, desktop, folder):
    path = folder / "plans.gpkg"
    before = path.read_bytes()
    project.read(str(folder / "project.qgs"))
    panel = plugin.show_panel()
    with qtbot.waitSignal(panel.result_shown, timeout=PATIENCE_MS):
        panel.view.run_bar.plans_button.click()
    dialog = panel.plans.dialog
    result = dialog.choice.result
    figures = [(plan.number, *plan.objectives, plan.litres) for plan in result.plans]
    assert figures == query(path, "SELECT plan, risk, access, drive_h, litres FROM plans")
    assert {
        (plan.number, tank.number, result.stops[tank.stop].site, tank.litres)
        for plan in result.plans
        for tank in plan.tanks
    } == set(query(path, "SELECT plan, tank, site, litres FROM tanks"))
    assert [note.text for note in result.notes] == [
        text for (text,) in query(path, "SELECT text FROM report")
    ][: len(result.notes)]
    assert [place.name for place in result.not_served] == ["Isla"]
    assert result.plan(0).litres == 15 * (100 + 300), "Río Lejos and Norte walk to the tank in use"
    for plan in (*result.plans, result.plan(0)):
        with qtbot.waitSignal(dialog.on_map.preview.drawn, timeout=PATIENCE_MS):
            dialog.choice.select(plan)
        assert pictures(desktop)
    assert (version_of(path), path.read_bytes()) == ("1", before)


def test_its_result_is_stress_tested_and_printed(folder):
    given = {"RESULT": str(folder / "plans.gpkg"), "PLAN": 2}
    # Its tank has 400 people, behind a road that fails one time in ten. 950 use the source.
    outputs = run_algorithm("stresstest", given | {"OUTPUT": str(folder / "again.gpkg")})
    assert outputs["PEOPLE_EXPECTED"] == pytest.approx(950 + 0.9 * 400)
    outputs = run_algorithm("fieldpack", given | {"OUTPUT": str(folder / "pack")})
    text = " ".join(pdf_pages(Path(outputs["PDF"])))
    assert all(words in text for words in ("Truck 1", "Norte", "West road", "6 000"))


def test_its_plan_is_the_previous_one_and_its_tanks_keep_their_numbers(folder):
    given = {"PREVIOUS": str(folder / "plans.gpkg"), "PREVIOUS_PLAN": 5, "MAX_CHANGES": 0}
    path = folder / "tomorrow.gpkg"
    run_algorithm("plan", layers_in(folder) | given | {"OUTPUT": str(path)})
    tanks = query(path, "SELECT DISTINCT tank, name FROM tanks ORDER BY tank")
    assert tanks == [(1, "Este"), (2, "Río Lejos"), (3, "Norte")]


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("plan", "plans"),
        ("comparemeasures", "measures"),
        ("stresstest", "stress"),
        ("checknetwork", "faults"),
        ("hazardfromaftershocks", "hazard"),
    ],
)
def test_its_files_are_written_again_with_every_table_and_column(folder, name, file):
    path = folder / f"{file}.gpkg"
    then, before = columns_of(path), path.read_bytes()
    given = {"RESULT": str(folder / "plans.gpkg"), "EPICENTRE": "30,10", "MAGNITUDE": 7.8}
    outputs = run_algorithm(name, layers_in(folder) | given | {"OUTPUT": str(path)})
    assert Path(outputs["OUTPUT"]) == path and path.read_bytes() != before
    assert not then - columns_of(path)


@pytest.mark.parametrize(
    ("name", "key"), [("plan", "PREVIOUS"), ("stresstest", "RESULT"), ("fieldpack", "RESULT")]
)
def test_a_result_of_a_later_format_is_refused_by_all_that_read_one(folder, name, key):
    path = folder / "plans.gpkg"
    query(path, "UPDATE relief_tours SET value = '99' WHERE key = 'format_version'")
    given = layers_in(folder) | {key: str(path), "OUTPUT": str(folder / "out.gpkg")}
    with pytest.raises(QgsProcessingException, match="newer"):
        run_algorithm(name, given)
