import numpy as np
import pytest
from shapely.geometry import LineString, box

from relief_tours.core.hazard.raster import LONGEST_SEGMENT, TILE, Raster, read_along
from relief_tours.core.hazard.segments import Segments
from relief_tours.core.util.errors import Cancelled
from relief_tours.core.util.lines import Lines
from relief_tours.core.util.progress import Progress


def segments(lines):
    return Segments.of(Lines.of(lines), np.arange(len(lines)), len(lines))


def raster(cells):
    return Raster("map", *cells.shape[::-1], lambda at: cells[at[:, 1], at[:, 0]])


@pytest.mark.parametrize("seed", range(5))
def test_every_cell_that_a_road_enters_is_read(seed):
    rng = np.random.default_rng(seed)
    cells = np.where(rng.random((7, 9)) < 0.1, np.nan, rng.random((7, 9)))
    lines = rng.uniform(-1.5, 10, (40, 3, 2))
    reading = read_along(segments(lines), raster(cells), Progress())
    for road, line in enumerate(map(LineString, lines)):
        met = [v for (y, x), v in np.ndenumerate(cells) if line.intersects(box(x, y, x + 1, y + 1))]
        highest = max((v for v in met if not np.isnan(v)), default=np.nan)
        assert reading.highest[road] == pytest.approx(highest, nan_ok=True)
        assert reading.no_data[road] == np.isnan(met).any()
        assert reading.outside[road] != box(0, 0, 9, 7).contains(line)


def test_roads_on_cell_edges_and_of_no_length():
    cells = np.arange(9.0).reshape(3, 3)
    lines = [[(0, 0), (2, 2)], [(0.5, 0.5), (0.5, 0.5)], [(3, 0.5), (0, 0.5)], [(0, 1), (1, 1)]]
    reading = read_along(segments(lines), raster(cells), Progress())
    assert reading.highest.tolist() == [4, 0, 2, 3]
    assert not reading.outside.any()


def test_a_huge_raster_is_read_in_small_windows():
    windows = []

    def read(cells):
        windows.append(np.ptp(cells, axis=0).max())
        return (cells[:, 0] == 31_415).astype(float)

    huge = Raster("map", 10**6, 10**6, read)
    reading = read_along(segments([[(5, 5), (50_000, 40_000)], [(0, 0), (9, 9)]]), huge, Progress())
    assert reading.highest.tolist() == [1, 0]
    assert max(windows) <= TILE + LONGEST_SEGMENT + 1
    with pytest.raises(Cancelled):
        read_along(segments([[(5, 5), (9, 9)]]), huge, Progress(is_cancelled=lambda: True))


def test_segments_are_cut_at_the_seam():
    cut = segments([[(-179, 2), (179, 0)]]).east_of(-180)
    assert cut.start.tolist() == [[179, 0], [-180, 1]]
    assert cut.end.tolist() == [[180, 1], [-179, 2]]
