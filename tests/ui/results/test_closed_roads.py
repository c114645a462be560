from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.util.lines import Lines
from relief_tours.ui.results.files.geopackage import read_result, write_result
from relief_tours.ui.results.tables.closed_roads import closed_table
from support.layers import Town
from support.saved_results import fork


def test_roads_shut_by_a_field_or_a_click_are_in_the_reopened_result(project, tmp_path):
    town = Town()
    spot = town.lines[-1][:2].mean(axis=0)
    roads = [{**town.roads[0], "closed": "yes"}, *town.roads[1:]]
    write_result(town.result(roads=roads, closure_points=(tuple(spot),)), tmp_path / "a.gpkg")
    table = closed_table(read_result(tmp_path / "a.gpkg"))
    clicked, whole = sorted(
        (table.shapes.vertices[row] for row in range(len(table))),
        key=lambda line: np.ptp(line, axis=0).max(),
    )
    assert clicked.mean(axis=0) == pytest.approx(spot, abs=1e-5)
    assert sorted(whole.tolist()) == sorted(town.lines[0].tolist())
    assert list(table.rows()) == [(True,), (True,)]


def test_a_flood_of_closed_roads_has_few_signs_and_a_lone_closure_keeps_its_own(qapp):
    starts = np.vstack([np.random.default_rng(1).uniform(0, 0.05, (2000, 2)), (0.2, 0.2)])
    pieces = Lines.of(np.stack([starts, starts + 1e-4], axis=1))
    table = closed_table(replace(fork(), closed_roads=pieces))
    signed = table.shapes.vertices.take(np.flatnonzero(table.columns[0].values))
    assert len(table) == 2001 and 5 < len(signed) < 30
    assert signed.lonlat.max() > 0.2
