"""Sources, the fleet, sites' own limits and the previous plan, as parameters."""

import math

import pytest
from qgis.core import QgsApplication, QgsProcessingException

from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.model.settings import SPECS, Settings
from relief_tours.ui.results.files.geopackage import read_result
from support.algorithms import run_algorithm
from support.layers import Town, layer, point, said, warned

TOWN = Town()
WELLS = [
    {"wkt": point(TOWN.at[0, 0]), "name": "Poço", "litres": "30,000"},
    {"wkt": point(TOWN.at[2, 2]), "name": "Plant", "litres": None},
]


@pytest.fixture
def plan(project, tmp_path):
    inputs = TOWN.inputs(depot=WELLS)
    given = {"ROADS": inputs.roads, "POPULATION": inputs.population, "DEPOT": inputs.depot}
    given |= {"ITERATIONS": 1, "WALK_LIMIT_MIN": 15, "MIN_COVERAGE_PCT": 0, "DEPOT_SERVES": False}

    def run(name="plans", **changes):
        output = {"OUTPUT": str(tmp_path / f"{name}.gpkg")}
        return read_result(run_algorithm("plan", given | output | changes)["OUTPUT"])

    return run


def table(*rows):
    return layer("None", [dict(zip(("litres", "count", "source"), row)) for row in rows], "trucks")


def yields(result):
    return [(source.name, source.yield_litres) for source in result.sources]


def tanks(result, plan):
    return {tank.number: result.stops[tank.stop].lonlat for tank in plan.tanks}


def test_every_feature_is_a_source_and_trucks_name_theirs(plan, tmp_path):
    file = tmp_path / "trucks.csv"
    rows = [
        "Our trucks",
        "name;litres;count;source",
        "Red;10.000;2;poco",
        "Old;500;0;",
        ";5000;1;2",
    ]
    file.write_text("\n".join([*rows, "Blue;3000;1;", "Total;;4;"]), encoding="utf-16")
    result = plan(YIELD_FIELD="litres", FLEET=str(file))
    assert yields(result) == [("Poço", 30_000), ("Plant", math.inf)]
    assert result.fleet == (
        VehicleType(10_000, 2, "Red", 1),
        VehicleType(5000, 1, "", 2),
        VehicleType(3000, 1, "Blue"),
    )


def test_a_script_gets_no_yield_that_it_did_not_ask_for(plan):
    result = plan()
    assert yields(result) == [("Poço", math.inf), ("Plant", math.inf)]
    assert 'Field "litres" of layer "depot" is not used' in warned(result)


def test_a_script_may_still_select_its_one_depot(plan):
    wells = layer("Point", WELLS)
    wells.selectByIds([2])
    assert yields(plan(DEPOT=wells)) == [("Plant", math.inf)]
    assert len(plan(DEPOT=wells, YIELD_FIELD="litres").sources) == 2


def test_a_clicked_source_has_its_yield(plan):
    lon, lat = TOWN.at[0, 0]
    result = plan(DEPOT=None, DEPOT_POINT=f"{lon},{lat} [EPSG:4326]", SOURCE_LITRES=250)
    assert yields(result) == [("", 250)]
    assert "next to nothing" in warned(result)


def test_a_dry_source_gives_nothing(plan):
    wells = layer("Point", [{**WELLS[0], "litres": "0"}, WELLS[1]])
    result = plan(DEPOT=wells, YIELD_FIELD="litres")
    assert {trip.source for found in result.plans for trip in found.trips} == {1}


def test_a_sites_cap_and_a_clinics_litres(plan):
    sites = [
        {"wkt": point(TOWN.homes[2]), "cap": 100, "own": 2000},
        {"wkt": point(TOWN.homes[0]), "cap": None, "own": None},
    ]
    result = plan(CANDIDATES=layer("Point", sites), CAPACITY_FIELD="cap", FIXED_LITRES_FIELD="own")
    for found in result.plans:
        litres = {result.stops[tank.stop].site: tank.litres for tank in found.tanks}
        assert litres[1] == pytest.approx(100 * 15 + 2000)


def test_tomorrow_keeps_the_tanks_and_their_numbers(plan, tmp_path):
    today = plan("today")
    chosen = max(today.plans, key=lambda found: len(found.tanks))
    previous = {"PREVIOUS": str(tmp_path / "today.gpkg"), "MAX_CHANGES": 0}
    tomorrow = plan(**previous, PREVIOUS_PLAN=chosen.number, TRUCK_LITRES=4000)
    for found in tomorrow.plans:
        kept = tanks(tomorrow, found)
        assert kept.keys() == tanks(today, chosen).keys()
        assert all(kept[n] == pytest.approx(at) for n, at in tanks(today, chosen).items())
    assert "suggested plan is taken" in warned(plan(**previous))
    with pytest.raises(QgsProcessingException, match="has no plan 999"):
        plan(**previous, PREVIOUS_PLAN=999)
    with pytest.raises(QgsProcessingException, match="one of the inputs"):
        plan("today", **previous)


@pytest.mark.parametrize("name", ["plan v1.2", "plan"])
def test_a_previous_result_is_found_under_the_name_given_as_output(plan, tmp_path, name):
    path = str(tmp_path / name)
    today = plan(OUTPUT=path)
    algorithm = QgsApplication.processingRegistry().algorithmById("relieftours:plan")
    assert algorithm.parameterDefinition("PREVIOUS").checkValueIsAcceptable(path)
    tomorrow = plan(PREVIOUS=path, PREVIOUS_PLAN=1)
    assert [t.number for t in tomorrow.previous.tanks] == [t.number for t in today.plan(1).tanks]


def test_new_head_counts_under_other_ids_move_no_tank(plan, tmp_path):
    today = plan("today")
    chosen = max(today.plans, key=lambda found: len(found.tanks))
    recounted = [{**row, "population": 2 * row["population"]} for row in reversed(TOWN.villages)]
    previous = {"PREVIOUS": str(tmp_path / "today.gpkg"), "PREVIOUS_PLAN": chosen.number}
    tomorrow = plan(**previous, MAX_CHANGES=0, POPULATION=layer("Point", recounted))
    before = {tank.number: (today.stops[tank.stop].name, 2 * tank.litres) for tank in chosen.tanks}
    for found in tomorrow.plans:
        assert {t.number: (tomorrow.stops[t.stop].name, t.litres) for t in found.tanks} == before


@pytest.mark.parametrize(("own", "numbers"), [((12, 7), {12, 7}), ((3, 3), {1, 2})])
def test_the_layer_of_tanks_in_use_can_be_kept(plan, own, numbers):
    rows = [{"wkt": point(home), "tank": number} for home, number in zip(TOWN.homes, own)]
    result = plan(TANKS_IN_USE=layer("Point", rows), MAX_CHANGES=0)
    assert all(tanks(result, found).keys() == numbers for found in result.plans)
    assert len(result.plan_in_use.tanks) == 2 and "are the previous plan" in said(result)


def test_a_bound_on_changes_without_tanks_is_not_dropped_in_silence(plan):
    assert '"Most tanks changed" is not used' in warned(plan(MAX_CHANGES=0))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (lambda: {"YIELD_FIELD": "name"}, '"name" has "Poço", "Plant". Give the litres'),
        (lambda: {"FLEET": table((5000, 1, "Lake"))}, r'"Lake".*Poço \(#1\), Plant \(#2\)'),
        (lambda: {"FLEET": table((5000, 1.5))}, '"1.5". Give a whole number'),
        (lambda: {"FLEET": table((5000, 1), (3000, None))}, "whole number"),
        (lambda: {"FLEET": table((0, 1))}, "litres that one truck carries"),
        (lambda: {"FLEET": table((5000, 0))}, "has no truck"),
        (lambda: {"FLEET": table((5000,))}, 'no column "count"'),
        (lambda: {"CAPACITY_FIELD": "population"}, "is for candidate sites"),
        (lambda: {"PREVIOUS_PLAN": 3}, "of which result"),
        (lambda: {"PREVIOUS": "gone.gpkg"}, "gone.gpkg"),
        (lambda: {"SOURCE_POINTS": [695000, 7806000, 0, ""]}, "longitudes and latitudes"),
        (lambda: {"DEPOT": layer("Point", WELLS * 26)}, "more than 50 water sources"),
    ],
)
def test_refusals_name_the_cause(plan, changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        plan(**changes())


def test_the_dialog_starts_on_the_recommended_settings_and_scripts_do_not(project):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("relieftours:plan")
    parameters = {name: algorithm.parameterDefinition(name.upper()) for name in SPECS}
    for_gui = {name: each.defaultValueForGui() for name, each in parameters.items()}
    for_scripts = {name: each.defaultValue() for name, each in parameters.items()}
    assert (Settings(**for_gui), Settings(**for_scripts)) == (Settings.recommended(), Settings())
