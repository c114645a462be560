"""What a pack holds, read back from its files. The expected figures are in `fork`'s drawing."""

import html
import shutil
from dataclasses import replace

import pytest
from qgis.core import (
    Qgis,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLayerTreeModel,
    QgsLayoutExporter,
    QgsProject,
    QgsRenderContext,
)

from relief_tours.core.reporting.figures import key_figures
from relief_tours.core.util.lines import Lines
from relief_tours.core.util.progress import Progress
from relief_tours.core.util.text import whole
from relief_tours.ui.printing.briefing import Briefing
from relief_tours.ui.printing.offline import maps_of
from relief_tours.ui.printing.truck_tables import pack_tables
from relief_tours.ui.printing.warning_words import legs, way_round
from relief_tours.ui.printing.wording import driver_alerts
from relief_tours.ui.results.files.output import is_open
from support.areas import town_result
from support.networks import network, place, result_on, road
from support.packs import pack_of, pdf_pages, sheets, sheets_of, xml_of
from support.saved_results import ODD_NAMES, fork


@pytest.fixture(scope="module")
def folder(qapp, tmp_path_factory):
    """Three trucks, in a folder that has been moved since."""
    made = tmp_path_factory.mktemp("made") / "pack"
    pack = pack_of(fork(), 1, made, start="23:30")
    assert not any(map(is_open, pack.folder.rglob("*")))
    return shutil.move(made, tmp_path_factory.mktemp("moved") / "año 1 #2")


@pytest.fixture(scope="module")
def pages(folder):
    return pdf_pages(folder / "field-pack.pdf")


def test_page_one_has_the_figures_and_who_gets_no_water(pages):
    for text in (
        "Chance of the worst road failing 60%",
        "Water trucked a day 600 litres",
        "Driving, all trucks 27 min",
        "No road or path leads to water: 40.",
        "Beyond the limit of 1 h",
        "Truck 1 Truck 2",
        "400 m",
        "© The test",
    ):
        assert text in pages[0]
    assert "does not fit" not in pages[0]
    assert "One left out." in pages[1]
    assert "Loading 20 min *" in pages[1]


def test_every_page_is_numbered(pages):
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page


def test_a_trucks_sheet_has_its_own_times_and_warnings(pages):
    sheet = sheets_of(pages, "Truck 1")
    for text in (
        "1 23:30 300 23:50 Tank 1: La Unión 00:20 day 2 6.0 km",
        "Head east Stem, then Puente <1> 2.2 km",
        "! Warning A Bridge on Puente <1> 60%",
        "1 23:56 Tank 1: La Unión 0.00000, 30.02000 300 ☐",
        "The backup adds 3 min, and its worst road has a hazard of 20%",
        "Leave your route at Stem / Puente <1>. – Head north:",
        "There is no way round (no way to tank 1).",
    ):
        assert text in sheet
    assert "Tank 2" not in sheet


def test_the_tank_list_keeps_names_as_text(pages):
    (listing,) = (page for page in pages if "Plan 1 – Tank list, sheet" in page)
    assert "1 La Unión 0.00000, 30.02000 300 300 1 2 23:56 1" in listing
    assert ODD_NAMES[1] in listing
    assert "[% 1+1 %] =SUM(A1)" in listing
    assert set("قرية") <= set(listing)
    assert "Total 600 600 3 4" in listing
    assert "Isla 0.02000, 30.03000 40 No road leads here." in listing


def test_gpx_follows_the_roads_in_driving_order(folder):
    gpx = xml_of((folder / "gpx" / "truck-01.gpx").read_bytes())
    tracks = {
        track.findtext("name"): [
            (float(p.get("lon")), float(p.get("lat"))) for p in track.iter("trkpt")
        ]
        for track in gpx.iter("trk")
    }
    assert tracks == {
        "Truck 1, trip 1": [place(node) for node in (0, 1, 2, 5, 1, 0)],
        "Truck 1, backup A": [place(node) for node in (1, 5, 2)],
    }
    depot, tank, warning, *_ = gpx.iter("wpt")
    assert depot.findtext("name") == "Source"
    assert (tank.findtext("desc"), float(tank.get("lon"))) == ("23:56: 300 litres", 30.02)
    assert warning.findtext("name") == "Warning A (60%): Bridge on Puente <1>"


def test_gpx_and_kml_keep_names_as_text(folder):
    kml = xml_of((folder / "plan.kml").read_bytes())
    marks = {mark.findtext("name"): mark for mark in kml.iter("Placemark")}
    for number, name in enumerate(ODD_NAMES, 1):
        gpx = xml_of((folder / "gpx" / f"truck-0{number}.gpx").read_bytes())
        assert f"Tank {number}: {name}" in {point.findtext("name") for point in gpx.iter("wpt")}
        assert f"Litres: {400 - 100 * number}" in marks[f"Tank {number}: {name}"][1].text
    as_html = marks["Truck 2, trip 1"].findtext("description")
    assert "<b>" not in as_html
    assert ODD_NAMES[1] in html.unescape(as_html)
    assert marks["Not served: Isla"].findtext(".//coordinates") == "30.030000,0.020000"


def test_the_spreadsheet_has_real_numbers_and_times(folder):
    book = sheets(folder / "schedule.xlsx")
    there, back, *_ = book["Schedule"]
    assert (there["Truck"], there["Tank"], there["Litres"], there["Day"]) == (1, 1, 300, 1)
    assert there["Arrive"] * 1440 == pytest.approx(23 * 60 + 56, abs=0.01)
    assert (back["Day"], back["Arrive"] * 1440) == (2, pytest.approx(20, abs=0.01))
    assert tuple(row["Place"] for row in book["Tanks"]) == ODD_NAMES
    assert [row["Taps"] for row in book["Tanks"]] == [2, 1, 1]
    assert {row["Place"]: row["People"] for row in book["Not served"]}["Isla"] == 40.5


def drawn(layer, variables=None):
    context = QgsRenderContext()
    context.setExpressionContext(variables or QgsExpressionContext())
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer, found = layer.renderer().clone(), []
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        if renderer.willRenderFeature(feature, context):
            found.append(feature["truck"])
    renderer.stopRender(context)
    return set(found)


def test_the_moved_project_opens_ready_for_the_field(folder, project, tmp_path):
    assert project.read(str(folder / "field-pack.qgz"))
    layers = {layer.name(): layer for layer in project.mapLayers().values()}
    assert all(each.isValid() and str(folder) in each.source() for each in layers.values())
    assert [name for name, each in layers.items() if not each.readOnly()] == ["Deliveries to tick"]
    assert layers["Tanks"].labelsEnabled()
    assert sum(tank["litres"] for tank in layers["Tanks"].getFeatures()) == 600
    assert 2000 < project.viewSettings().defaultViewExtent().width() < 5000

    themes, roads = project.mapThemeCollection(), layers["This truck's roads"]
    assert themes.mapThemes() == ["All trucks", "Truck 1", "Truck 2", "Truck 3"]
    assert roads not in themes.mapThemeVisibleLayers("All trucks")
    themes.applyTheme(
        "Truck 2", project.layerTreeRoot(), QgsLayerTreeModel(project.layerTreeRoot())
    )
    assert drawn(roads) == drawn(layers["Deliveries to tick"]) == {2}

    # Whatever the theme, a sheet shows its own truck, and it still prints.
    sheet = project.layoutManager().layoutByName("Plan 1 – Truck 1")
    assert drawn(roads, maps_of([sheet])[0].createExpressionContext()) == {1}
    assert len(project.layoutManager().layouts()) == 6
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    QgsLayoutExporter(sheet).exportToPdf(str(tmp_path / "again.pdf"), settings)
    assert "La Unión 00:20 day 2" in pdf_pages(tmp_path / "again.pdf")[0]


def test_a_plan_that_falls_short_or_knows_no_hazard_says_so_to_everyone(qapp, tmp_path):
    result = replace(fork(), has_hazard=False, credits=("[% 2+2 %] $CURRENT_DATE\x07",))
    result.graph.hazard[:] = 0
    result = replace(result, closed_roads=Lines.of([[place(0), place(5)]]))
    pack_of(result, 2, tmp_path)
    pages = pdf_pages(tmp_path / "field-pack.pdf")
    first, sheet = pages[0], sheets_of(pages, "Truck 1")
    for page in (first, sheet):
        assert "This plan does not fit its settings. Too long. Too far." in page
        assert "The risk of every road is unknown, not zero." in page
        assert "[% 2+2 %] $CURRENT_DATE" in page
        assert "Closed roads" in page
    assert "worst road failing unknown" in first
    assert "0%" not in sheet
    assert "does not fit" in xml_of((tmp_path / "gpx/truck-01.gpx").read_bytes()).findtext(
        ".//desc"
    )
    assert QgsProject().read(str(tmp_path / "field-pack.qgz"))


@pytest.mark.parametrize(("hazard", "warned"), [(0.9, False), (1.0, True)])
def test_drivers_are_told_of_an_impassable_road(qapp, hazard, warned):
    result = result_on(network([road(0, 1, hazard)], [0, 1]), [100.0], [{1: 100.0}])
    briefing = Briefing.of(result, result.plan(1), 0, Progress())
    assert ("probably impassable" in " ".join(driver_alerts(briefing))) == warned


def test_a_backup_that_is_riskier_than_the_road_says_so(qapp):
    roads = [road(0, 1, 0.2), road(0, 4, 0.7), road(4, 1, 0.0)]
    result = result_on(network(roads, [0, 1]), [100.0], [{1: 100.0}])
    briefing = Briefing.of(result, result.plan(1), 0, Progress())
    (backup,) = briefing.backups[1].values()
    assert "hazard of 70%. That is riskier" in way_round(briefing, 1, backup)


def test_a_backup_that_ends_at_a_tank_says_so_and_has_a_line_for_each_turn(qapp):
    roads = [road(0, 1, 0.2), road(0, 4, 0.7), road(4, 1, 0.0)]
    result = result_on(network(roads, [0, 1]), [100.0], [{1: 100.0}])
    briefing = Briefing.of(result, result.plan(1), 0, Progress())
    lines = way_round(briefing, 1, briefing.backups[1]["A"]).splitlines()
    assert lines[2].startswith("– Head ")
    assert f"Rejoin it at {briefing.tank_name(1, 1)}." in lines


def test_a_warning_says_whether_it_is_for_the_way_out_or_back(qapp):
    result = result_on(network([road(0, 1, 0.2)], [0, 1]), [100.0], [{1: 100.0}])
    briefing = Briefing.of(result, result.plan(1), 0, Progress())
    (shift,), backup = briefing.shifts, briefing.backups[1]["A"]
    assert legs(shift, backup) == ["To tank 1", "On the way back"]
    each = [legs(shift, replace(backup, paths={call.path})) for call in shift.calls]
    assert each == [["To tank 1"], ["On the way back"]]


def test_one_spot_with_no_way_round_gets_one_warning(qapp):
    roads = [road(0, 1, 0.4), road(1, 2, 0.0), road(2, 3, 0.3)]
    result = result_on(network(roads, [0, 3]), [100.0], [{1: 100.0}])
    assert len(Briefing.of(result, result.plan(1), 0, Progress()).backups[1]) == 2
    result.graph.lines.lonlat[:] /= 100  # the same roads, 22 m apart
    (backup,) = Briefing.of(result, result.plan(1), 0, Progress()).backups[1].values()
    assert backup.hazard == 0.4


def test_a_sheet_marks_risky_roads_beyond_those_that_it_warns_of(qapp):
    roads = [road(node, node + 1, 0.7 if node % 2 else 0.0) for node in range(15)]
    result = result_on(network(roads, [0, 15]), [100.0], [{1: 100.0}])
    briefing = Briefing.of(result, result.plan(1), 0, Progress())
    (ways,) = (table for table in pack_tables(briefing) if table.name == "truck_roads")
    assert len(briefing.backups[1]) == 5
    assert sum(row[1:3] == (1, "risky") for row in ways.rows()) == 7


def test_a_plan_with_no_trips_still_makes_a_pack(qapp, tmp_path):
    result = fork()
    pack_of(replace(result, plans=(replace(result.plan(1), trips=(), fleet=()),)), 1, tmp_path)
    assert "Trucks 0" in pdf_pages(tmp_path / "field-pack.pdf")[0]


def test_every_file_agrees_with_a_real_plan_of_many_trips(qapp, tmp_path):
    result = town_result(truck_litres=1500, shift_hours=15)
    plan = max(result.plans, key=lambda plan: len(plan.tanks))
    trips = sum(trip.repeats for trip in plan.trips)
    deliveries = sum(trip.repeats * (len(trip.legs) - 1) for trip in plan.trips)
    pack_of(result, plan.number, tmp_path)

    pages = pdf_pages(tmp_path / "field-pack.pdf")
    for figure in key_figures(result).values():
        assert " ".join(f"{figure.label} {figure.text(plan)}".split()) in pages[0]
    assert "".join(pages).count("☐") == deliveries > 15
    routes = {(trip.truck, tuple(leg.path for leg in trip.legs)) for trip in plan.trips}
    assert "".join(pages).count("Back to") == len(routes) < trips
    rows = sheets(tmp_path / "schedule.xlsx")["Schedule"]
    assert whole(sum(row.get("Litres", 0) for row in rows)) == whole(plan.litres)
    assert sum(row["Driving (min)"] for row in rows) == pytest.approx(60 * plan.drive_h, abs=0.5)
    files = [xml_of(file.read_bytes()) for file in (tmp_path / "gpx").iterdir()]
    assert len(files) == plan.trucks
    assert sum(", trip" in t.findtext("name") for gpx in files for t in gpx.iter("trk")) == trips
