import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry, QgsVectorLayer

from relief_tours.core.model.result import LeftOut
from relief_tours.core.util.errors import Cancelled, InputError
from relief_tours.core.util.lines import Lines
from relief_tours.core.util.progress import Progress
from relief_tours.ui.results.files.geopackage import SavedElsewhere, read_result, write_result
from support.areas import town_result
from support.saved_results import ODD_NAMES, fork, plain, query, two_sources


def layer_of(path, table):
    layer = QgsVectorLayer(f"{path}|layername={table}", table, "ogr")
    assert layer.isValid()
    return layer


def vertices(path, table):
    features = layer_of(path, table).getFeatures()
    return [[(v.x(), v.y()) for v in feature.geometry().vertices()] for feature in features]


def test_a_result_comes_back_equal_and_its_file_is_untouched(saved):
    before = saved.read_bytes()
    assert plain(read_result(saved)) == plain(fork())
    assert saved.read_bytes() == before
    assert list(saved.parent.iterdir()) == [saved]


def test_a_real_run_comes_back_equal_from_another_thread(qapp, tmp_path):
    result, path = town_result(), tmp_path / "town.gpkg"
    with ThreadPoolExecutor(1) as thread:
        thread.submit(write_result, result, path).result()
        assert plain(thread.submit(read_result, path).result()) == plain(result)
    ends = {leg.path: leg.stop for p in result.plans for trip in p.trips for leg in trip.legs}
    for drawn, number in zip(vertices(path, "paths"), sorted(ends)):
        np.testing.assert_array_equal(drawn, result.leg_line(number, ends[number]))


def test_the_tables_that_other_programs_read(saved):
    assert query(saved, "SELECT plan, risk, access, drive_h, tanks, trucks FROM plans") == [
        (1, 0.6, 7.0, 27 / 60, 3, 3),
        (2, 0.6, 8.0, 15 / 60, 3, 1),
    ]
    assert query(saved, "SELECT shortfalls FROM plans") == [("",), ("Too long. Too far.",)]
    assert query(saved, "SELECT tank, site, litres, name, taps FROM tanks WHERE plan = 2") == [
        (1, 11, 300.0, ODD_NAMES[0], 2),
        (2, 12, 200.0, ODD_NAMES[1], 1),
        (3, 2**40, 100.0, ODD_NAMES[2], 1),
    ]
    legs = "SELECT truck, trip, seq, repeats, site, litres, minutes, hazard FROM legs JOIN paths "
    assert query(saved, legs + "USING (path) WHERE plan = 2 ORDER BY seq") == [
        (1, 1, 1, 1, 2**40, 100.0, 0.0, 0.0),
        (1, 1, 2, 1, 11, 300.0, 6.0, 0.6),
        (1, 1, 3, 1, 12, 200.0, 3.0, 0.2),
        (1, 1, 4, 1, -1, 0.0, 6.0, 0.1),
    ]
    assert query(saved, "SELECT plan FROM tanks UNION SELECT plan FROM legs") == [(1,), (2,)]
    assert query(saved, "SELECT name, reason FROM not_served") == [("Isla", "No road leads here.")]
    assert query(saved, "SELECT site, name FROM sites_left_out") == [(15, "#15")]
    assert query(saved, "SELECT text FROM report WHERE warning") == [("One left out.",)]
    assert query(saved, "SELECT value FROM settings WHERE parameter = 'TRUCKS'") == [(3.0,)]


def test_the_tables_tell_of_sources_trucks_rations_and_kilometres(qapp, tmp_path):
    path, road_km = tmp_path / "two.gpkg", 1.113195  # a hundredth of a degree of the equator
    write_result(two_sources(), path)
    people = "litres_per_person, people_in_need, people_supplied, people_covered, people_expected"
    assert query(path, f"SELECT {people}, km, fuel_litres FROM plans") == [
        (10, 1000, 800, 700, 100 + 300 * 0.8 + 300 * 0.5, 8.91, 3.12)
    ]
    assert query(path, "SELECT tank, site, litres FROM tanks") == [(4, 21, 4000), (12, 22, 3500)]
    assert query(path, "SELECT truck, litres, source, name, trips, km FROM trucks") == [
        (1, 1500, 7, "Pick-up", 2, 4.45),
        (2, 5000, 9, "Bowser", 1, 4.45),
    ]
    assert query(path, "SELECT source, yield_litres, litres, people FROM sources") == [
        (7, 4000, 4000, 100),
        (9, None, 4500, 0),
    ]
    assert query(path, "SELECT site, name, km FROM legs WHERE truck = 2") == [
        (22, "Clinic", 1.113),
        (21, "School", 1.113),
        (-1, "Works", 2.226),
    ]
    lengths = [km for (km,) in query(path, "SELECT km FROM paths")]
    assert lengths == pytest.approx([road_km] * 4 + [2 * road_km])


def test_paths_run_in_driving_order_and_one_of_no_length_is_still_a_line(saved):
    lines = vertices(saved, "paths")
    assert lines[1] == [(30.02, 0), (30.01, 0.01), (30.01, 0), (30, 0)]
    assert lines[4] == [(30, 0), (30, 0)]


def test_geometry_is_in_the_roads_crs_and_stray_places_have_none(qapp, tmp_path):
    strays = [(np.nan, np.nan), (500_000.0, 4e6), (-57.0, 0.0)]
    result = fork(QgsCoordinateReferenceSystem("EPSG:32636").toWkt())
    lost = (*result.not_served, *(LeftOut(1, "", lonlat, "Far.") for lonlat in strays))
    write_result(replace(result, not_served=lost), tmp_path / "utm.gpkg")
    for table in ("paths", "suggested_depot", "suggested_tours"):
        assert layer_of(tmp_path / "utm.gpkg", table).crs().authid() == "EPSG:32636"
        # Three degrees west of a zone's meridian, on the equator, is at 166,021.44 m.
        assert vertices(tmp_path / "utm.gpkg", table)[0][0] == pytest.approx((166_021.44, 0))
    assert list(map(len, vertices(tmp_path / "utm.gpkg", "not_served"))) == [1, 0, 0, 0]
    assert layer_of(tmp_path / "utm.gpkg", "not_served").extent().width() == 0


def test_a_path_over_the_180th_meridian_does_not_circle_the_world(qapp, tmp_path):
    result = fork()
    lonlat = result.graph.lines.lonlat.copy()
    lonlat[:, 0] = (lonlat[:, 0] + 149.995 + 180) % 360 - 180
    graph = replace(result.graph, lines=Lines(lonlat, result.graph.lines.offsets))
    write_result(replace(result, graph=graph), tmp_path / "fiji.gpkg")
    first = np.array(vertices(tmp_path / "fiji.gpkg", "paths")[0])
    assert first[:, 0] == pytest.approx([179.995, 180.005, 180.015])


def test_without_hazard_no_road_is_called_safe_or_risky(qapp, tmp_path):
    path = tmp_path / "unknown.gpkg"
    write_result(replace(fork(), has_hazard=False), path)
    assert query(path, "SELECT DISTINCT worst_hazard FROM plans") == [(None,)]
    assert "unknown" in layer_of(path, "plans").fields().field("risk").alias()
    assert not query(path, "SELECT * FROM gpkg_contents WHERE table_name LIKE '%risky%'")


def test_plain_qgis_finds_styles_aliases_and_a_plan_to_show(qapp, saved):
    offered = {part.name() for part in QgsProviderRegistry.instance().querySublayers(str(saved))}
    assert {"plans", "legs", "suggested_tours", "suggested_tanks", "suggested_villages"} <= offered
    for table in offered - {"layer_styles", "relief_tours", "relief_tours_parts"}:
        layer = layer_of(saved, table)
        assert [f.name() for f in layer.fields() if not f.alias()] == ["fid"], table
    tours = layer_of(saved, "suggested_tours")
    assert next(item.label() for item in tours.renderer().legendSymbolItems()) == "Truck 1"


def test_editing_the_readable_tables_cannot_change_a_reopened_plan(saved):
    query(saved, "UPDATE legs SET litres = 1")
    query(saved, "DELETE FROM tanks")
    assert plain(read_result(saved)) == plain(fork())


def test_parts_that_a_later_release_adds_are_passed_over(saved):
    query(saved, "INSERT INTO relief_tours_parts VALUES ('later', 'new kind', '?', x'00')")
    assert plain(read_result(saved)) == plain(fork())


def flip_a_bit(path):
    with closing(sqlite3.connect(path)) as database, database:
        ((data,),) = database.execute("SELECT data FROM relief_tours_parts WHERE name = 'plans'")
        damaged = data[:20] + bytes([data[20] ^ 4]) + data[21:]
        database.execute("UPDATE relief_tours_parts SET data = ? WHERE name = 'plans'", [damaged])


def run(sql):
    return lambda path: query(path, sql)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (Path.unlink, "There is no file"),
        (lambda path: path.write_bytes(b""), "not a Relief Tours result"),
        (lambda path: path.write_text("name,people\n" * 200), "not a Relief Tours result"),
        (run("DROP TABLE relief_tours"), "not a Relief Tours result"),
        (run("UPDATE relief_tours SET value = 'stress' WHERE key = 'kind'"), "not a Relief Tours"),
        (run("UPDATE relief_tours SET value = '3' WHERE key = 'format_version'"), "newer"),
        (lambda path: path.write_bytes(path.read_bytes()[:100_000]), "damaged"),
        (run("DELETE FROM relief_tours_parts WHERE name = 'leg_path'"), "damaged"),
        (run("DROP TABLE relief_tours_parts"), "damaged"),
        (flip_a_bit, "damaged"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(saved, spoil, message):
    spoil(saved)
    with pytest.raises(InputError, match=message) as refusal:
        read_result(saved)
    assert saved.name in str(refusal.value)


def test_cancelling_at_any_moment_leaves_the_earlier_result(saved, tmp_path):
    ticks, before = [], saved.read_bytes()
    progress = Progress(lambda _, done: ticks.append(done), lambda: ticks.append(None))
    write_result(fork(), tmp_path / "counted.gpkg", progress)
    shares, calls = [done for done in ticks if done is not None], ticks.count(None)
    assert np.diff(shares).min() > -1e-9
    for last in (0, calls // 3, 2 * calls // 3, calls - 1):
        answers = iter([False] * last + [True])
        with pytest.raises(Cancelled):
            write_result(fork(), saved, Progress(is_cancelled=answers.__next__))
        assert list(saved.parent.iterdir()) == [saved]
        assert saved.read_bytes() == before


def test_plans_go_beside_a_file_that_was_opened_during_the_run(project, saved):
    project.addMapLayer(layer_of(saved, "suggested_tanks"))
    later = replace(fork(), credits=("later",))
    with pytest.raises(SavedElsewhere, match=r"is open in.*saved in.*día 1 \(2\)") as outcome:
        write_result(later, saved)
    assert outcome.value.result is later
    assert read_result(outcome.value.path).credits == ("later",)
    assert plain(read_result(saved)) == plain(fork())


def test_plans_go_to_the_profile_if_the_drive_goes_during_writing(saved):
    def unplug(_, done):
        if done > 0.3:
            shutil.rmtree(saved.parent, ignore_errors=True)

    with pytest.raises(SavedElsewhere, match="rescued plans") as outcome:
        write_result(fork(), saved, Progress(unplug))
    assert plain(read_result(outcome.value.path)) == plain(fork())


@pytest.mark.parametrize("room", [0, 0.05, 0.2, 0.3, 0.4, 0.9])
def test_a_disk_that_fills_up_leaves_the_earlier_result(saved, room):
    resource = pytest.importorskip("resource")
    before, limits = saved.read_bytes(), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(room * len(before)), limits[1]))
    try:
        with pytest.raises(InputError, match="room"):
            write_result(fork(), saved)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert list(saved.parent.iterdir()) == [saved]
    assert saved.read_bytes() == before
