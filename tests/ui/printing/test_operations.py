"""A pack of a rationed day with two sources. The figures are in `two_sources`' drawing."""

from dataclasses import replace

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsLabelingEngineSettings,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsNullSymbolRenderer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage

from relief_tours.core.util.lines import Lines
from relief_tours.core.util.progress import Progress
from relief_tours.ui.printing import gps
from relief_tours.ui.printing.briefing import Briefing
from relief_tours.ui.printing.trails import trails
from relief_tours.ui.printing.truck_tables import pack_tables
from relief_tours.ui.printing.wording import font_warnings
from relief_tours.ui.printing.xlsx import write_xlsx
from relief_tours.ui.results.styles.points import TANK_COLOUR
from relief_tours.ui.results.tables.table import memory_layer
from support.networks import place, random_result
from support.packs import imagery, pack_of, pdf_pages, sheets, sheets_of, xml_of
from support.saved_results import fork, two_sources


@pytest.fixture(scope="module")
def folder(qapp, tmp_path_factory):
    """Loading takes long enough for truck 1's day to have a rest."""
    result, made = two_sources(), tmp_path_factory.mktemp("made")
    result = replace(
        result, settings=replace(result.settings, loading_min=90, rest_min=45, max_people=350)
    )
    elsewhere = imagery(made / "far.tif", west=-70)
    metadata = elsewhere.metadata()
    metadata.setRights(["© Another place"])
    elsewhere.setMetadata(metadata)
    return pack_of(result, 1, made / "pack", [elsewhere], phone="+504 2222").folder


@pytest.fixture(scope="module")
def pages(folder):
    return pdf_pages(folder / "field-pack.pdf")


def test_page_one_counts_everyone_without_water(pages):
    """200 of the 1,000 in need, and the 20 of a row that could not be read."""
    for text in ("no water in this plan: 220.", "without water 220", "(Camp): 20.", "read: Farm."):
        assert text in pages[0]


def test_a_layer_that_is_on_no_map_gets_no_credit(pages):
    assert "© The test" in pages[0]
    assert "Another place" not in " ".join(pages)


def test_repeats_are_one_block_with_a_box_for_each_load(pages):
    sheet = sheets_of(pages, "Truck 1")
    for text in (
        "Spring Pick-up 1 500 litres 07:00 11:31 2 3 000 16 min 4.5 km 2 litres",
        "Fuel at 35 l/100 km",
        "+504 2222",
        "Rest from 08:53 to 09:38 (Spring)",
        "Trips 1, 2: tank 4 · 2.2 km there and back",
        "Head east West road 1.1 km",
        "Turn round West road 1.1 km",
        "Chlorine (mg/l) Signature",
        "2 11:12 Tank 4 1 500 ☐",
    ):
        assert text in sheet
    assert (sheet.count("☐"), sheet.count("Back to")) == (2, 1)


def test_a_truck_of_another_source_starts_there(pages):
    sheet = sheets_of(pages, "Truck 2")
    assert "Works Bowser 5 000 litres" in sheet
    assert "Tank 12: Clinic · Tank 4: School" in sheet
    assert "Head west East road 1.1 km" in sheet


def test_each_source_has_a_page(pages):
    assert "2 3 000 1 000 4 000 1 1" in sheets_of(pages, "Loading at Spring")
    assert "1 4 500 0 no limit 2 1" in sheets_of(pages, "Loading at Works")


def test_tanks_to_install_and_remove_are_listed(pages, folder):
    listing = sheets_of(pages, "Tank list")
    assert "Install 12 Clinic 0.00000, 30.02000 1 2 ☐" in listing
    assert "Remove: trucks cannot reach it 6" in listing
    assert "4 School stands for 2 sites of up to 350 people" in listing
    rows = sheets(folder / "schedule.xlsx")["Install and remove"]
    assert [row["Tank"] for row in rows] == [12, 6, 4]


def test_the_cluster_report_shares_a_tanks_people_between_its_sources(folder):
    tags, *rows = sheets(folder / "schedule.xlsx")["Cluster report"]
    assert (tags["People"], tags["Place"]) == ("#targeted+ind", "#loc+name")
    assert [(r.get("Tank"), r["Source"], r["People"], r["Litres a day"]) for r in rows] == [
        (4, "Spring", 300, 3000),
        (4, "Works", 100, 1000),
        (12, "Works", 300, 3500),
        (None, "Spring", 100, 1000),
    ]


def test_another_program_reads_the_workbook(qapp, tmp_path):
    rows = [["Name", "Litres"], ["=1+1 <&>\x07", 2.5], [" é ", None]]
    write_xlsx(tmp_path / "b.xlsx", {"A/B": rows}, Progress())
    book = ogr.Open(str(tmp_path / "b.xlsx"))
    read = [list(row.items().values()) for row in book.GetLayerByName("A B")]
    assert read == [["=1+1 <&> ", 2.5], [" é ", None]]


def test_gpx_and_kml_carry_the_closures(folder):
    gpx = xml_of((folder / "gpx" / "truck-02.gpx").read_bytes())
    points = {
        p.findtext("name"): (float(p.get("lon")), float(p.get("lat"))) for p in gpx.iter("wpt")
    }
    assert (points["Works"], points["Closed road 1"]) == (place(3), (30.03, 0.01))
    assert "Closed roads: do not drive" in [track.findtext("name") for track in gpx.iter("trk")]
    kml = xml_of((folder / "plan.kml").read_bytes())
    closed = next(m for m in kml.iter("Placemark") if m.findtext("name") == "Closed road")
    assert closed.findtext(".//coordinates") == "30.030000,0.000000 30.030000,0.020000"


def test_of_very_many_closures_a_gpx_file_has_the_nearest(qapp, tmp_path, monkeypatch):
    monkeypatch.setattr(gps, "_MOST_CLOSED_IN_GPX", 1)
    closed = Lines.of([(30.0, lat), (30.002, lat)] for lat in (0.3, -0.01, 0.2))
    result = replace(fork(), closed_roads=closed)
    briefing = Briefing.of(result, result.plan(1), 0, Progress())
    gps.write_gpx(briefing, briefing.shifts[0], tmp_path / "t.gpx")
    points = xml_of((tmp_path / "t.gpx").read_bytes()).iter("wpt")
    assert [p.get("lat") for p in points if "Closed" in p.findtext("name")] == ["-0.010000"]


def test_the_geopackage_is_not_in_wal_mode(folder):
    """Bytes 18 and 19 of an SQLite file are 2 in that mode."""
    assert (folder / "field-pack.gpkg").read_bytes()[18:20] == b"\x01\x01"
    assert not list(folder.glob("*.gpkg-*"))


def test_a_name_that_no_font_can_print_draws_a_warning(qapp):
    result = two_sources()
    briefing = Briefing.of(result, result.plan(1), 0, Progress())
    result.graph.names[0] = "Ñuñoa Привет"
    assert not font_warnings(briefing)
    result.graph.names[1] = "\U00030000\U00030001"  # rare ideographs
    (warning,) = font_warnings(briefing)
    assert "\U00030000" in warning
    assert "Ñuñoa" not in warning


@pytest.mark.parametrize("seed", range(5))
def test_trails_draw_every_link_once(qapp, seed):
    graph = random_result(seed, junctions=40, sections=150).graph

    def pieces(lines):
        first, _ = lines.segments()
        return sorted(sorted(lines.lonlat[at : at + 2].tolist()) for at in first)

    assert pieces(trails(graph)) == pieces(graph.lines)
    assert len(trails(graph)) < len(graph.lines) / 4


def test_a_source_is_drawn_once_even_at_the_edge_of_a_map(qapp):
    """A label that does not fit on the map would be moved up and to the right."""
    result = two_sources()
    tables = pack_tables(Briefing.of(result, result.plan(1), 0, Progress()))
    (layer,) = [memory_layer(table) for table in tables if table.name == "depot"]
    layer.setRenderer(QgsNullSymbolRenderer())
    pixels = drawn([layer], QgsRectangle(29.99, -0.0005, 30.01, 0.0195), unnamed_sources=True)
    assert (pixels[:360] == QColor("white").rgb()).all()


def drawn(layers, extent, **variables):
    """400 pixels each way, ten to a millimetre."""
    scope = QgsExpressionContextScope()
    for name, value in variables.items():
        scope.setVariable(name, value)
    settings = QgsMapSettings()
    context = QgsExpressionContext()
    context.appendScope(scope)
    settings.setExpressionContext(context)
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(400, 400))
    settings.setOutputDpi(254)
    settings.setExtent(extent)
    labels = settings.labelingEngineSettings()
    labels.setFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates, False)  # as in a layout
    settings.setLabelingEngineSettings(labels)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format.Format_RGB32)
    return np.frombuffer(image.constBits().asstring(400 * 400 * 4), np.uint32).reshape(400, 400)


def test_nothing_covers_a_source(qapp):
    """Two tanks stand at the spring, and their numbers would lie on its square."""
    result = two_sources()
    stops = [replace(s, lonlat=place(0)) if s.site in (21, 22) else s for s in result.stops]
    result = replace(result, stops=tuple(stops))
    tables = pack_tables(Briefing.of(result, result.plan(1), 0, Progress()))
    layers = [memory_layer(table) for table in tables if table.name in ("depot", "tanks")]
    pixels = drawn(layers, QgsRectangle(29.99, -0.01, 30.01, 0.01))
    blue = pixels == QColor(TANK_COLOUR).rgb()
    assert blue.sum() > 1000
    assert not blue[175:225, 175:225].any()
