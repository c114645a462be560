import re
import zipfile

import numpy as np
import pytest

from relief_tours.core.hazard import grid_xml as reader
from relief_tours.core.hazard.assumptions import Assumptions
from relief_tours.core.hazard.segments import Segments
from relief_tours.core.hazard.shakemap import from_shakemap
from relief_tours.core.hazard.shaking import closure_chance
from relief_tours.core.util.errors import InputError
from relief_tours.core.util.lines import Lines
from relief_tours.core.util.progress import Progress
from support.shakemaps import grid_xml

NODES = [[10, 45, 10], [10, 20, 30]]
GOOD = grid_xml(NODES)


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "grid.xml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return reader.read_shakemap(path, Progress())

    return read


def on_bridges(grid, lines):
    segments = Segments.of(Lines.of(lines), np.arange(len(lines)), len(lines))
    return from_shakemap(segments, np.ones(len(lines), bool), grid, Assumptions()).hazard


def reversed_rows(text):
    head, rows, tail = re.split("</?grid_data>", text)
    return head + "<grid_data>" + "\n".join(rows.splitlines()[::-1]) + "</grid_data>" + tail


@pytest.mark.parametrize(
    "content",
    [
        GOOD,
        re.sub(r"<(/?)(?=[a-z])", r"<\1sm:", GOOD),
        GOOD.replace("PSA10", "psa10").replace("\n", "\r\n"),
        GOOD.replace("UTF-8", "UTF-16").encode("utf-16"),
        b"\xef\xbb\xbf" + GOOD.encode(),
        reversed_rows(GOOD),
        grid_xml(np.array(NODES) / 100, unit="g"),
    ],
    ids=["plain", "prefix", "windows", "utf-16", "bom", "south-first", "in-g"],
)
def test_every_producers_form_reads_alike(read, content):
    grid = read(content)
    assert grid.sa_g * 100 == pytest.approx(np.array(NODES))
    assert (grid.spacing, grid.event) == ((1, 1), "Río Frío, 2020-01-02")


def test_numbers_survive_being_cut_between_chunks(read, monkeypatch):
    monkeypatch.setattr(reader, "_CHUNK_BYTES", 7)
    assert read(GOOD).sa_g * 100 == pytest.approx(np.array(NODES))


def test_zipped_and_missing_files(tmp_path):
    with pytest.raises(InputError, match="cannot be read"):
        reader.read_shakemap(tmp_path / "grid.xml.zip", Progress())
    with zipfile.ZipFile(tmp_path / "grid.xml.zip", "w") as archive:
        archive.writestr("download/grid.xml", GOOD)
    assert reader.read_shakemap(tmp_path / "grid.xml.zip", Progress()).sa_g[0, 1] == 0.45


@pytest.mark.parametrize(("column", "value"), [("MMI", 7), ("PGA", 21.5)])
def test_other_columns_stand_in_for_psa10(read, column, value):
    grid = read(grid_xml(np.full((2, 2), value), column=column))
    assert grid.sa_g == pytest.approx(0.226, abs=1e-3)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "not a ShakeMap"),
        (b"II*\x00\x08\x00", "not a ShakeMap"),
        ("<html><body>404</body></html>", "not a ShakeMap"),
        ('<!DOCTYPE a [<!ENTITY b "1">]><shakemap_grid>&b;</shakemap_grid>', "not a ShakeMap"),
        ('<?xml version="1.0" encoding="shift_jis"?><a/>', "not a ShakeMap"),
        (GOOD[:-50], "cut short"),
        (GOOD.replace('nlon="3"', 'nlon="30000000000"'), "should hold"),
        (GOOD.replace('nlon="3"', ""), "does not state"),
        (GOOD.replace('lat_max="41.0"', 'lat_max="nan"'), "impossible"),
        (GOOD.replace('lon_max="12.0"', 'lon_max="15"'), "do not fit"),
        (GOOD.replace("45.0", "high"), "other than numbers"),
        (GOOD.replace("PSA10", "STDPSA10"), "only LON, LAT, PGV, STDPSA10"),
        (GOOD.replace("pctg", "m/s/s"), '"m/s/s"'),
    ],
    ids=lambda value: value[:14] if isinstance(value, str) else "bytes",
)
def test_a_wrong_file_is_refused_by_its_cause(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_the_worst_place_outside_and_missing_nodes(read):
    grid = read(grid_xml([[10, 45, 10, np.nan], [10, 20, 30, 1]], east=13))
    over_the_peak, leaving = [(10.2, 41), (11.9, 41)], [(9, 40.5), (10.1, 40.5)]
    lines = [over_the_peak, leaving, [(0, 0), (1, 1)], [(12.2, 40.5), (12.3, 40.5)]]
    assert on_bridges(grid, lines) == pytest.approx([0.5, np.nan, np.nan, np.nan], nan_ok=True)
    with pytest.raises(InputError, match="no shaking for any of the roads"):
        on_bridges(grid, [[(0, 0), (1, 1)]])


@pytest.mark.parametrize(("west", "east"), [(179, -179), (179, 181), (-181, -179)])
def test_across_the_180th_meridian(read, west, east):
    grid = read(grid_xml(NODES, west=west, east=east))
    hazard = on_bridges(grid, [[(179.5, 41), (-179.5, 41)], [(-179.2, 40), (-179, 40)]])
    assert hazard == pytest.approx([0.5, 0.2496], abs=1e-4)


def test_the_highest_shaking_equals_dense_sampling(read):
    rng = np.random.default_rng(3)
    nodes = rng.uniform(5, 90, (4, 5))
    lines = rng.uniform((0, 0), (4, 3), (30, 2, 2))
    hazard = on_bridges(read(grid_xml(nodes, west=0, east=4, south=0, north=3)), lines)
    for (start, end), found in zip(lines, hazard):
        x, y = np.linspace(start, end, 4000).T
        weights_x = np.maximum(1 - np.abs(x[:, None] - np.arange(5)), 0)
        weights_y = np.maximum(1 - np.abs(3 - y[:, None] - np.arange(4)), 0)
        sa_g = np.einsum("pr,rc,pc->p", weights_y, nodes / 100, weights_x).max()
        assert found == pytest.approx(closure_chance(sa_g, True, Assumptions()), abs=1e-3)
