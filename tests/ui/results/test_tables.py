import pytest

from relief_tours.ui.crs import crs_of
from relief_tours.ui.qt import plain
from relief_tours.ui.results.files.store import open_table, write_tables
from relief_tours.ui.results.tables.table import (
    Shapes,
    Table,
    columns_of,
    empty_layer,
    memory_layer,
)
from relief_tours.ui.tasks import Job
from support.desktop import PATIENCE_MS

ROWS = [(2**40, 0.1, "ñ'\"" * 400, True), (None, None, None, False)]
HEADS = [("id", int, "Id"), ("share", float, "Share"), ("order", str, "Text"), ("on", bool, "On")]
TABLE = Table("select", "Things", columns_of(ROWS, *HEADS), Shapes.points([(1, 2), (3, 4)]))


@pytest.mark.parametrize("in_file", [False, True])
def test_every_kind_of_value_arrives_whole(qapp, tmp_path, in_file):
    if in_file:
        write_tables(tmp_path / "a.gpkg", [TABLE], "", "test")
    layer = open_table(tmp_path / "a.gpkg", TABLE) if in_file else memory_layer(TABLE)
    features = list(layer.getFeatures())
    assert [tuple(plain(each[name]) for name, _, _ in HEADS) for each in features] == ROWS
    assert features[1].geometry().asWkt() == "Point (3 4)"
    assert layer.fields().field("share").alias() == "Share"


def test_styles_can_be_made_again_and_again_in_a_task(project, qtbot):
    crs, outcomes = crs_of(""), []
    job = Job("styles", lambda _: sum(empty_layer(TABLE, crs).isValid() for _ in range(600)))
    job.succeeded.connect(outcomes.append)
    job.failed.connect(outcomes.append)
    job.start()
    qtbot.waitUntil(lambda: bool(outcomes), timeout=PATIENCE_MS)
    assert outcomes == [600]
