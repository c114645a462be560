"""Villages, sites and depots in the forms that people have them."""

from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsGeometry

from relief_tours.core.planning.limits import MAX_SITES
from relief_tours.core.util.errors import InputError
from support.layers import (
    BLOCK,
    EXACT,
    Town,
    assert_same_plans,
    layer,
    line,
    opened,
    point,
    run_of,
    said,
    saved,
    warned,
)

pytestmark = pytest.mark.usefixtures("project")
SQUARE = 1e-3 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
AWKWARD = ["La Unión", "مخيم اليرموك", 'O\'Neil "B" {x} <b>', "=SUM(A1)", "[% 1+1 %]"]


def village(place, name, people=100):
    return {"wkt": point(place), "name": name, "population": people}


@pytest.mark.parametrize(
    "shape",
    [
        lambda home: f"MultiPoint ({run_of([home])})",
        lambda home: f"MultiPoint {run_of([home - 1e-3, home, home + 1e-3])}",
        lambda home: f"PointZ {run_of([[*home, 40]])}",
        lambda home: f"Polygon ({run_of(home + SQUARE)})",
        lambda home: f"MultiPolygon (({run_of(home + SQUARE)}))",
    ],
)
def test_each_feature_is_one_point(shape):
    town = Town()
    villages = [{**row, "wkt": shape(home)} for row, home in zip(town.villages, town.homes)]
    assert_same_plans(town.result(population=villages), town.result())


def test_the_point_of_a_bent_or_invalid_zone_lies_in_it():
    horseshoe = np.array([(0, 0), (3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3), (0, 0)])
    rings = [1e-3 * horseshoe, SQUARE[[0, 2, 1, 3, 0]] * (1, 2), SQUARE * 0]
    zones = [
        {"wkt": f"Polygon ({run_of(ring + np.array([34.8, -19.8]))})", "pop": 5} for ring in rings
    ]
    villages = Town().area(population=zones).villages
    assert villages.people.tolist() == [5, 5, 5]
    for zone, place in zip(zones, villages.lonlat):
        valid = QgsGeometry.fromWkt(zone["wkt"]).makeValid()
        assert valid.distance(QgsGeometry.fromWkt(point(place))) < 1e-9


@pytest.mark.parametrize("typed", [("1 234", "2 500"), ("1,234", "2,500"), ("1.234,0", "2.500")])
def test_head_counts_as_text(typed):
    town = Town()
    written = dict(zip((1234, 2500), typed))
    villages = [
        {**row, "population": written.get(row["population"], str(row["population"]))}
        for row in town.villages
    ]
    assert_same_plans(town.result(population=villages), town.result())


def test_fractions_are_kept_and_the_uncounted_are_named():
    town = Town()
    for row, people in zip(town.villages, (0.4, None, -3.0, 0.0, 120.4)):
        row["population"] = people
    result = town.result()
    assert result.people_served == pytest.approx(120.8)
    assert "unknown (1): Bairro 2." in warned(result)
    assert "negative (1): Bairro 3 (-3)." in warned(result)


def test_without_a_head_count_field():
    town = Town()
    bare = [{"wkt": row["wkt"], "id": 7} for row in town.villages]
    area = town.area(population=bare)
    assert area.villages.people.tolist() == [1] * 5 and "one person" in warned(area)
    with pytest.raises(InputError, match=r'"Head count".*numbers: familias\.'):
        town.area(population=[{**row, "familias": 12} for row in bare])


def test_a_village_without_a_location_is_named_with_its_people():
    town = Town()
    area = town.area(population=[*town.villages, {"name": "Lost", "population": 70}])
    assert len(area.villages) == 5 and "Lost (people: 70)" in warned(area)


@pytest.mark.parametrize("origin", [(34.8, -19.8), (106.8, -6.2)])
def test_swapped_coordinates_are_told(origin):
    town = Town(origin=origin)
    swapped = [{**row, "wkt": point(home[::-1])} for row, home in zip(town.villages, town.homes)]
    with pytest.raises(InputError, match="swap"):
        town.result(population=swapped)


def test_a_depot_at_zero_zero_misses_the_roads():
    with pytest.raises(InputError, match="road") as refusal:
        Town().result(depot=[{"wkt": point((0, 0))}])
    assert "swap" not in str(refusal.value)


def test_two_points_in_one_place_and_a_village_on_the_depot():
    town = Town()
    town.villages.append(village(town.at[0, 0], "On the depot"))
    halves = [{**town.villages[0], "population": 617}] * 2
    settings = replace(EXACT, depot_serves=False)
    result = town.result(settings, population=halves + town.villages[1:])
    assert_same_plans(result, town.result(settings))
    assert min(plan.drive_h for plan in result.plans) == 0


@pytest.mark.parametrize("trap", [False, True])
def test_a_site_by_a_stub_or_a_one_way_trap_goes_to_a_usable_road(trap):
    town = Town()
    corner = town.at[3, 3]
    aside = corner + 4e-4
    stub = line(corner if trap else aside + 1e-4, np.add(aside, (0, 1e-4)))
    sites = [{"wkt": point(aside)}, *({"wkt": point(home)} for home in town.homes[2:])]
    roads = [*town.roads, {**town.roads[0], "wkt": stub, "oneway": "yes"}]
    assert_same_plans(town.result(roads=roads, candidates=sites), town.result(candidates=sites))


def test_the_far_and_the_cut_off_are_planned_around_and_listed_by_their_own_names():
    town = Town()
    island = town.at[0, 0] - 0.2
    roads = [*town.roads, {**town.roads[0], "wkt": line(island, island + 0.02)}]
    places = [(0, 0), island, island + 0.01, town.at[3, 3] + 0.5, town.at[3, 3] + 0.6]
    lost = [village(place, name) for place, name in zip(places, AWKWARD)]
    result = town.result(roads=roads, population=town.villages + lost)
    assert_same_plans(result, town.result())
    reasons = {left.name: left.reason for left in result.not_served}
    assert list(reasons) == AWKWARD
    assert "source" in reasons[AWKWARD[1]] and "nearest road" in reasons[AWKWARD[3]]
    assert all(name in warned(result) for name in AWKWARD)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_names_stay_text(suffix, tmp_path):
    town = Town()
    villages = [{**row, "name": name} for row, name in zip(town.villages, AWKWARD)]
    file = saved(layer("Point", villages), tmp_path / f"places{suffix}")
    assert [stop.name for stop in town.result(population=opened(file)).stops[1:]] == AWKWARD


def test_no_depot():
    town = Town()
    with pytest.raises(InputError, match="no source"):
        town.area(depot=None)
    with pytest.raises(InputError, match='"Plants" has no source'):
        town.area(depot=layer("Point", [], "Plants"))


def test_a_population_grid_all_counts_and_its_candidates_are_thinned():
    town = Town()
    cells = town.at[0, 0] + 3 * BLOCK * np.random.default_rng(1).random((2000, 2))
    grid = [{"wkt": point(place), "pop": 0.4} for place in cells]
    result = town.result(replace(EXACT, max_candidates=6), population=grid)
    assert result.people_served == pytest.approx(800)
    assert len(result.stops) == 1 + 6 and "thinned to 6" in said(result)


def test_too_many_sites_are_refused():
    with pytest.raises(InputError, match="candidate sites, and the limit"):
        Town().area(candidates=[{"wkt": point((34.8, -19.8))}] * (MAX_SITES + 1))


def test_required_and_ruled_out_sites():
    town = Town()
    marks = ("yes", None, "1", "no", "")
    sites = [{"wkt": point(home), "required": must} for home, must in zip(town.homes, marks)]
    rules = {"required_sites": frozenset({2, 99}), "excluded_sites": frozenset({3})}
    area = town.area(candidates=sites, **rules)
    assert (area.required_sites, area.excluded_sites) == ({1, 2}, {3})
    assert "#99" in warned(area)
    with pytest.raises(InputError, match="both required and ruled out: #2"):
        town.area(required_sites=frozenset({2}), excluded_sites=frozenset({2}))
    with pytest.raises(InputError, match=r'"required" has "maybe"'):
        town.area(candidates=[{**sites[0], "required": "maybe"}])
