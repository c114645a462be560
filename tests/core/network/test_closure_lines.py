"""Closure lines that were drawn beside their road."""

import numpy as np
import pytest
from shapely.geometry import LineString

from relief_tours.core.model.settings import Settings
from relief_tours.core.network.closures import close_roads
from relief_tours.core.network.mesh import mesh_of
from relief_tours.core.util.progress import Progress
from support.sketches import at, network_of, roads, said, sketch

MAIN = [(x, 0) for x in range(0, 5001, 100)]
SIDES = [[(x, -300), (x, 0), (x, 300)] for x in (1500, 2000, 2500)]


def shut(lines, drawn):
    """The metres shut on each line, and all that closing found."""
    mesh = mesh_of(roads(*lines), Settings(), Progress())
    closed = close_roads(mesh, [LineString(at(*drawn))], Progress())
    mesh = closed.mesh
    return np.bincount(mesh.line, mesh.metres * mesh.closed, len(lines)), closed


@pytest.mark.parametrize("offset_m", [0, 20, -45, 100])
def test_a_line_beside_a_road_shuts_it_and_no_side_street(offset_m):
    metres, closed = shut([MAIN, *SIDES], [(1020, offset_m), (3020, offset_m)])
    assert metres == pytest.approx([2000, 0, 0, 0], rel=0.06)
    assert not (closed.short or closed.ambiguous or closed.bypassed or closed.idle)


def test_a_short_nearer_lane_does_not_draw_the_closure_off_its_road():
    lane = [(1800, 0), (1800, 50), (2000, 50), (2000, 0)]
    metres, _ = shut([MAIN, lane], [(1020, 60), (3020, 60)])
    assert metres == pytest.approx([2000, 0], rel=0.06)


@pytest.mark.parametrize("seed", range(5))
def test_a_shifted_copy_of_a_winding_road_shuts_it(seed):
    rng = np.random.default_rng(seed)
    turn = np.cumsum(rng.normal(0, 0.15, 60))
    road = np.cumsum(50 * np.column_stack([np.cos(turn), np.sin(turn)]), axis=0)
    sides = [
        [road[i], road[i] + 200 * np.array([-np.sin(turn[i]), np.cos(turn[i])])] for i in (20, 30)
    ]
    metres, _ = shut([road, *sides], road[10:51] + rng.uniform(-65, 65, 2))
    assert metres == pytest.approx([2000, 0, 0], rel=0.1)


def test_a_stroke_across_a_road_is_not_taken_for_the_next_side_street():
    metres, _ = shut([MAIN, *SIDES], [(1550, -30), (1550, 30)])
    assert metres == pytest.approx([1, 0, 0, 0], abs=0.01)


@pytest.mark.parametrize(
    ("drawn", "warning"),
    [
        ([(500, -50), (1200, 900)], "shut much less road than their own length: 1"),
        ([(4000, 30), (5000, 30), (5000, 1000)], "shut much less road than their own length: 1"),
        ([(1570, -150), (1570, 150)], "leave open one that they cross: 1"),
        ([(1000, 450), (3000, 450)], "touch no road"),
    ],
)
def test_a_doubtful_line_draws_a_warning(drawn, warning):
    area = sketch(roads(MAIN, *SIDES), [(100, 0)], closures=[LineString(at(*drawn))])
    assert warning in said(network_of(area))
