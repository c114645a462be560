"""CSV files and workbooks as people send them, dragged into QGIS or given by their path."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from relief_tours.core.model.omitted import OmittedPlace
from relief_tours.core.util.errors import InputError
from relief_tours.core.values.conventions import DecimalMark
from relief_tours.ui.layers.dropped_files import TableDropHandler
from relief_tours.ui.layers.fleet import read_fleet_file
from relief_tours.ui.layers.guess import guess_inputs
from relief_tours.ui.layers.text_files import open_text_file
from relief_tours.ui.qt import make_field
from relief_tours.ui.results.files.geopackage import read_result
from support.algorithms import run_algorithm
from support.layers import Town, layer, opened, said, saved, warned

pytestmark = pytest.mark.usefixtures("project")
TOWN = Town()
PEOPLE = [1234, 310, 2500, 95, 640]
NAMES = [f"São {number}" for number in range(1, 6)]
HEADER = ["name", "lon", "lat", "Población"]
ROWS = [[n, *home.tolist(), people] for n, home, people in zip(NAMES, TOWN.homes, PEOPLE)]
HXL = ["#loc+name", "#geo+lon", "#geo+lat", "#population"]


def csv(rows=(HEADER, *ROWS), separator=","):
    return "".join(separator.join(map(str, row)) + "\r\n" for row in rows)


def by_path(file):
    return QgsProject.instance().addMapLayer(open_text_file(str(file)))


def delimited(file, options=""):
    address = f"{QUrl.fromLocalFile(str(file)).toString()}?xField=lon&yField=lat"
    return opened(address + (options or "&crs=EPSG:4326"), "delimitedtext")


@pytest.fixture
def write(tmp_path):
    def written(content, encoding="utf-8"):
        file = tmp_path / "villages.csv"
        file.write_bytes(content.encode(encoding) if isinstance(content, str) else content)
        return file

    return written


@pytest.fixture
def workbook(tmp_path):
    def written(suffix=".xlsx", **sheets):
        """Each sheet's first row is written as its fields' names."""
        file = tmp_path / f"villages{suffix}"
        book = ogr.GetDriverByName(suffix[1:].upper()).CreateDataSource(str(file))
        for name, (first, *rows) in sheets.items():
            sheet = book.CreateLayer(name)
            for index, title in enumerate(first):
                text = any(isinstance(row[index], str) for row in rows if index < len(row))
                sheet.CreateField(ogr.FieldDefn(title, ogr.OFTString if text else ogr.OFTReal))
            for row in rows:
                feature = ogr.Feature(sheet.GetLayerDefn())
                for index, value in enumerate(row):
                    feature.SetField(index, value)
                sheet.CreateFeature(feature)
        return file

    return written


def assert_clean(area, warning=""):
    np.testing.assert_allclose(area.villages.lonlat, TOWN.homes, atol=1e-6)
    assert area.villages.people.tolist() == PEOPLE
    assert area.villages.names.tolist() == NAMES
    assert warning in warned(area) if warning else not warned(area)
    assert not area.omitted


def dms(degrees, letters):
    minutes, seconds = divmod(abs(degrees) * 3600, 60)
    return f"{minutes // 60:.0f}°{minutes % 60:.0f}'{seconds:.3f}\"{letters[int(degrees < 0)]}"


@pytest.mark.parametrize("add", [opened, by_path])
@pytest.mark.parametrize(
    "content",
    [
        csv(),
        "\ufeff" + csv(),
        csv(separator=";").replace(".", ","),
        csv([HEADER, HXL, [], [""] * 4, *ROWS, [""] * 4, []]),
        csv([["Villages hit", "", "", ""], [], HEADER, *ROWS]),
        csv([["Source", "IOM", "Round", "3"], HEADER, *ROWS]),
        csv([HEADER, ["", "(deg)", "(deg)", "persons"], *ROWS, ["Total", "", "", 4779]]),
        csv([HEADER, *ROWS[:2], ["Subtotal north", "", "", 1544], HEADER, *ROWS[2:]]),
        csv([["name", "Place", "", "Población"], ["", "lon", "lat", ""], *ROWS]),
        csv([["الاسم", "الطول", "العرض", "السكان"], HXL, *ROWS]),
        csv([HEADER, *([n, dms(x, "EW"), dms(y, "NS"), p] for n, x, y, p in ROWS)], "\t"),
        csv([["name", "gps", "people"], *([n, f"{y} {x} 9.0 5", p] for n, x, y, p in ROWS)]),
        csv([["name", "WKT", "pop"], *([n, f"POINT ({x} {y})", p] for n, x, y, p in ROWS)]),
        csv([["Village name", "Longitude (DD)", "Latitude (DD)", "No. of people"], *ROWS]),
    ],
)
def test_csv_forms_read_as_the_clean_file(content, add, write):
    assert_clean(TOWN.area(population=add(write(content))))


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_a_title_that_qgis_cannot_open(encoding, write):
    file = write('"Villages hit, March"\n\n' + csv(), encoding)
    assert_clean(TOWN.area(population=by_path(file)))


@pytest.mark.parametrize("add", [opened, delimited])
def test_windows_1252_is_read_without_changing_the_users_layer(add, write):
    villages = add(write(csv(), "cp1252"))
    area = TOWN.area(population=villages)
    assert_clean(area)
    assert "read as Windows-1252" in said(area)
    assert villages.fields().names()[-1] == "Poblaci\ufffdn"


def test_utf_8_that_qgis_reads_in_the_code_page_of_windows(write):
    villages = opened(write(csv().replace("Población", "pop")))
    villages.setProviderEncoding("windows-1252")
    assert next(villages.getFeatures())["name"] == "SÃ£o 1"
    assert_clean(TOWN.area(population=villages))
    # With a virtual field, QGIS's own reading has to do.
    villages.addExpressionField('"pop" * 2', make_field("twice", int))
    area = TOWN.area(population=villages, population_field="twice")
    assert area.villages.people[0] == 2468 and area.villages.names.tolist() == NAMES


def test_another_code_page_draws_a_warning_until_the_layer_names_it(write):
    villages = opened(write(csv().replace("Población", "pop").replace("São", "Село"), "cp1251"))
    assert "unreadable letters" in warned(TOWN.area(population=villages))
    villages.setProviderEncoding("windows-1251")
    area = TOWN.area(population=villages)
    assert area.villages.names[0] == "Село 1" and not warned(area)


@pytest.mark.parametrize("add", [opened, by_path, delimited])
@pytest.mark.parametrize("line_end", ["\r\n", "\n"])
def test_ids_selections_and_filters_are_those_of_qgis(add, line_end, write):
    rows = [[*row, '"two\nlines"'] for row in ROWS]
    content = csv([[*HEADER, "note"], HXL, [], rows[0], [""] * 5, [" "], *rows[1:]])
    villages = add(write(content.replace("\r\n", line_end)))
    ids = [row.id() for row in villages.getFeatures() if row["name"] in NAMES]
    assert TOWN.area(population=villages).villages.ids.tolist() == ids
    villages.selectByIds(ids[1:4])
    villages.setSubsetString("name <> 'São 3'")
    assert TOWN.area(population=villages).villages.people.tolist() == [1234, 310, 95, 640]
    villages.selectByIds([ids[1], ids[3]])
    area = TOWN.area(population=villages, selected_only=frozenset({"population"}))
    assert area.villages.names.tolist() == ["São 2", "São 4"]


def test_a_delimited_text_layer_keeps_its_crs_its_thousands_and_its_odd_rows(write):
    rows = [["A", 111319.490793, 0, "1.200"], ["B", 0, 0, 850], ["C", "east", 0, 80]]
    area = TOWN.area(population=delimited(write(csv([HEADER, *rows])), "&crs=EPSG:3857"))
    np.testing.assert_allclose(area.villages.lonlat, [(1, 0), (0, 0)], atol=1e-9)
    assert area.villages.people.tolist() == [1200, 850]
    assert list(area.omitted) == [OmittedPlace("C", 80)]


def test_unreadable_rows_are_quoted_and_carried_along(write):
    lost = [
        ["Lost", "34.8", "near the mill", "70"],
        ["Empty", "", "", 0],
        ["Ask", 34.8, -19.8, "?"],
    ]
    area = TOWN.area(population=opened(write(csv([HEADER, *ROWS, *lost]))))
    assert 'Lost (people: 70) at "34.8, near the mill"' in warned(area)
    assert list(area.omitted) == [OmittedPlace("Lost", 70), OmittedPlace("Ask")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (csv().replace(",1234", ",1,234"), "Line 2 has 5 values"),
        (csv().replace("São 2", '"São 2'), "On line 3, a quotation mark"),
        (
            csv().replace("lon,lat", "east,north"),
            "no columns of coordinates among these: name, east",
        ),
        (csv([HEADER, ["A", 695000, 7806000, 5]]), "not degrees"),
        (csv([HEADER, ["A", "here", "there", 5]]), 'no feature with a location.*"here, there"'),
    ],
)
def test_a_file_that_cannot_be_read_right_is_refused_with_the_cause(content, cause, write):
    with pytest.raises(InputError, match=cause):
        TOWN.area(population=opened(write(content)))


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_a_workbook_with_notes_a_title_and_tags(suffix, workbook):
    sites = [["Flood", "", " ", "  "], HEADER, HXL, *ROWS]
    file = workbook(suffix, Notes=[["About", "Value"], ["Made by", "us"]], Sites=sites)
    assert_clean(TOWN.area(population=opened(file)))


def test_a_workbooks_numbers_are_not_taken_for_typed_thousands(workbook):
    rows = [[*row[:3], people] for row, people in zip(ROWS, (12.345, 600.125))]
    area = TOWN.area(population=opened(workbook(Sites=[HEADER, *rows])))
    assert area.villages.people.tolist() == [12.345, 600.125]


def test_sheets_with_the_same_columns_are_all_read_or_else_named(workbook):
    south = [row[::-1] for row in (HEADER, *ROWS[2:])]
    file = workbook(North=[HEADER, *ROWS[:2]], South=south)
    area = TOWN.area(population=opened(file))
    assert_clean(area)
    assert len(set(area.villages.ids)) == 5
    one = opened(f"{file}|layername=South")
    area = TOWN.area(population=one)
    assert area.villages.ids.tolist() == [row.id() for row in one.getFeatures()]
    assert area.villages.people.tolist() == PEOPLE[2:] and "These are not: North" in warned(area)


def test_the_other_folders_of_a_kml_file_are_named(tmp_path):
    place = "<Placemark><Point><coordinates>34.8,-19.8</coordinates></Point></Placemark>"
    folders = "".join(f"<Folder><name>{name}</name>{place}</Folder>" for name in ("Up", "Down"))
    file = tmp_path / "camps.kml"
    kml = '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{}</Document></kml>'
    file.write_text(kml.format(folders))
    area = TOWN.area(population=opened(file), population_field="", population_name_field="")
    assert '"Up" is read. These are not: Down' in warned(area)


def test_typed_coordinates_in_a_table_that_is_no_text_file(tmp_path):
    rows = [{"name": n, "Lat/Long": f"{-y} S, {x} E", "pop": p} for n, x, y, p in ROWS]
    assert_clean(TOWN.area(population=opened(saved(layer("None", rows), tmp_path / "t.gpkg"))))


def test_roads_in_wkt_are_guessed_and_read(project, write):
    rows = [("highway", "geometry"), *(("primary", f'"{road["wkt"]}"') for road in TOWN.roads)]
    roads = opened(write(csv(rows)))
    assert guess_inputs(project).roads == roads.id()
    assert TOWN.area(roads=roads).roads.lines[3].tolist() == TOWN.lines[3].tolist()


def test_only_the_latest_round_of_a_survey_counts(write):
    earlier = [[name, lon + 1e-3, lat, 7, "R9"] for name, lon, lat, _ in ROWS[:2]]
    rows = [[*HEADER, "Round"], earlier[0], *([*row, "R10"] for row in ROWS), earlier[1]]
    assert_clean(TOWN.area(population=opened(write(csv(rows)))), "counts (2): São 1, São 2.")


def test_a_place_listed_twice_is_named(write):
    namesake = ["São 1", *ROWS[1][1:3], 77]
    area = TOWN.area(population=opened(write(csv([HEADER, *ROWS, ROWS[3], namesake]))))
    assert area.villages.people.sum() == sum(PEOPLE) + 95 + 77
    assert "every row counts (1): São 4 (×2)." in warned(area)


def test_a_place_entered_again_nearby_or_misspelt_is_named(write):
    again = [["SAO 1", ROWS[0][1] + 2e-3, ROWS[0][2], 1300], ["Sao Two", *ROWS[1][1:]]]
    neighbour = ["Clinic", *ROWS[2][1:3], 12]
    area = TOWN.area(population=opened(write(csv([HEADER, *ROWS, *again, neighbour]))))
    assert "every row counts (2): São 1 (×2), São 2 (×2)." in warned(area)


def test_cells_that_bear_their_districts_name_are_no_repeats(write):
    cells = [["North", 34.8 + n / 1000, -19.8, 5] for n in range(40)]
    assert not warned(TOWN.area(population=opened(write(csv([HEADER, *cells])))))


def test_of_several_sets_of_coordinates_the_one_taken_is_named(write):
    header = ["name", "home_lon", "home_lat", "pop", "well_lon", "well_lat"]
    area = TOWN.area(population=opened(write(csv([header, *([*row, 1, 1] for row in ROWS)]))))
    assert_clean(area, 'placed by "home_lon", "home_lat"')


def test_processing_takes_a_file_that_qgis_refuses_and_explains_one_that_nobody_can_read(
    write, tmp_path
):
    parameters = {
        "ROADS": layer("LineString", TOWN.roads),
        "DEPOT": layer("Point", TOWN.depot),
        "POPULATION": str(write("Villages hit\n" + csv(), "utf-16")),
        "OUTPUT": str(tmp_path / "plans.gpkg"),
    }
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("relieftours:plan")
    assert algorithm.checkParameterValues(parameters, QgsProcessingContext())[0]
    result = read_result(run_algorithm("plan", parameters)["OUTPUT"])
    assert result.villages.people.tolist() == PEOPLE
    broken = tmp_path / "villages.geojson"
    broken.write_text("Villages, as promised:")
    parameters["POPULATION"] = str(broken)
    accepted, reason = algorithm.checkParameterValues(parameters, QgsProcessingContext())
    assert not accepted and "has text before its GeoJSON" in reason


def test_geojson_in_utf_16_is_read_from_a_copy(project, tmp_path):
    rows = [{**row, "name": name} for row, name in zip(TOWN.villages, NAMES)]
    file = saved(layer("Point", rows), tmp_path / "villages.geojson")
    wide = file.read_text("utf-8").encode("utf-16")
    file.write_bytes(wide)
    assert_clean(TOWN.area(population=by_path(file)))
    unopened = project.addMapLayer(QgsVectorLayer(str(file), "villages"))
    fields = {"population_field": "population", "population_name_field": "name"}
    assert_clean(TOWN.area(population=unopened, **fields))
    project.clear()
    assert TableDropHandler().handleFileDrop(str(file))
    assert_clean(TOWN.area(population=project.mapLayersByName("villages")[0]))
    assert file.read_bytes() == wide


def test_a_dropped_table_is_added_only_if_qgis_would_refuse_it(project, write):
    handler = TableDropHandler()
    for content in (csv(), "Just a note"):
        assert not handler.handleFileDrop(str(write(content)))
    assert handler.handleFileDrop(str(write("Villages hit\n" + csv(), "utf-16")))
    assert guess_inputs(project).population_field == "Población"


def test_a_hazard_tool_copies_roads_that_are_in_wkt(write, tmp_path):
    rows = [["Roads, March"], ["highway", "geometry"]]
    rows += [["primary", f'"{road["wkt"]}"'] for road in TOWN.roads]
    parameters = {
        "ROADS": str(write(csv(rows))),
        "EPICENTRE": "34.8,-19.8 [EPSG:4326]",
        "MAGNITUDE": 7,
        "OUTPUT": str(tmp_path / "rated.gpkg"),
    }
    rated = opened(run_algorithm("hazardfromaftershocks", parameters)["OUTPUT"])
    assert rated.crs().authid() == "EPSG:4326" and rated.featureCount() == len(TOWN.roads)
    for road in rated.getFeatures():
        assert road["highway"] == "primary" and road["hazard"] > 0 and road.geometry().length() > 0


@pytest.mark.parametrize(
    ("row", "kept"),
    [
        ("Red,8000,1,Total station", True),
        ("Total tanker,8000,2,", True),
        ("Total,15000,5,", False),
        ("Total trucks,10000,2,", False),
        ("Subtotal north,,2,", False),
        ("Total for Tuesday,35000,5,", False),
    ],
)
def test_a_truck_is_not_taken_for_a_row_of_totals_by_one_word(qapp, tmp_path, row, kept):
    file = tmp_path / "trucks.csv"
    file.write_text(f"name,litres,count,source\nBlue,10000,2,\n{row}\nSmall,5000,3,\n")
    names = [each.name for each in read_fleet_file(file, DecimalMark.AUTOMATIC)]
    assert names == ["Blue", *[row.split(",")[0]] * kept, "Small"]
