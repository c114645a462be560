import itertools

import numpy as np
import pytest

from relief_tours.core.util.pareto import (
    CORNER,
    Archive,
    coverage,
    crowding,
    dominance_ranks,
    hypervolume,
    nondominated,
    thin,
)

UNIT = [(0, 0, 0), (1, 1, 1)]


def grid_points(seed, count=40):
    return np.random.default_rng(seed).integers(0, 6, (count, 3)).astype(float)


def curved_front(seed, count=60):
    spread = np.abs(np.random.default_rng(seed).normal(size=(count, 3)))
    points = 1 - spread / np.linalg.norm(spread, axis=1, keepdims=True)
    points[:, 0] = points[:, 0].round(1)  # risk comes in levels
    return points[nondominated(points)]


def beats(one, other):
    return all(one <= other) and any(one < other)


@pytest.mark.parametrize("seed", range(5))
def test_the_archive_and_nondominated_equal_the_definition(seed):
    points = grid_points(seed)
    expected = {tuple(p) for p in points if not any(beats(other, p) for other in points)}
    archive = Archive()
    for point in points:
        archive.add(point, tuple(point))
    assert sorted(archive.items) == sorted(map(tuple, archive.points)) == sorted(expected)
    assert list(map(tuple, points[nondominated(points)])) == sorted(expected)


def test_rounding_noise_makes_no_second_plan():
    assert nondominated([(0.2, 10, 0.1 + 0.2), (0.5, 10, 0.3)]).tolist() == [0]


@pytest.mark.parametrize("seed", range(3))
def test_a_rank_is_one_more_than_the_highest_that_beats_it(seed):
    points = grid_points(seed)
    ranks = dominance_ranks(points)
    for point, rank in zip(points, ranks):
        above = [r for other, r in zip(points, ranks) if beats(other, point)]
        assert rank == max(above, default=-1) + 1


def test_crowding_by_hand():
    points = [(0, 0, 10), (0, 1, 6), (0, 2, 5), (0, 10, 0)]
    assert crowding(points) == pytest.approx([np.inf, 0.2 + 0.5, 0.9 + 0.6, np.inf])


def test_coverage_counts_equals_and_is_not_symmetric():
    a, b = [(1, 1, 1), (0, 5, 5)], [(1, 1, 1), (2, 2, 2), (0, 9, 0), (1, 5, 5)]
    assert (coverage(a, b), coverage(b, a)) == (0.75, 0.5)


@pytest.mark.parametrize("seed", range(5))
def test_hypervolume_equals_a_count_of_cells(seed):
    points = np.random.default_rng(seed).integers(0, 14, (8, 3))
    cells = sum(
        (points <= cell).all(axis=1).any() for cell in itertools.product(range(11), repeat=3)
    )
    assert CORNER == 1.1
    assert hypervolume(points / 10, UNIT) == pytest.approx(cells / 1000)


@pytest.mark.parametrize("seed", range(4))
def test_thinning_keeps_the_ends_and_then_adds_the_most_volume(seed):
    points = curved_front(seed)
    kept = thin(points, 3).tolist()
    assert points[kept].min(axis=0).tolist() == points.min(axis=0).tolist()
    for most in range(4, 10):
        best = max(hypervolume(points[[*kept, i]], points) for i in range(len(points)))
        kept = thin(points, most).tolist()
        assert len(set(kept)) == most
        assert hypervolume(points[kept], points) == pytest.approx(best)


def test_thinning_keeps_the_safest_way_to_the_least_walking():
    compromises = [(0.2, 1 + step, 31 - step) for step in range(30)]
    points = [*compromises, (0.5, 0, 40), (0.49, 0, 1000)]
    assert len(points) - 1 not in thin(points, 9)
    assert len(points) - 1 in thin(points, 10)


def test_thinning_to_one_keeps_the_compromise_and_to_none_keeps_all():
    points = [(0, 9, 9), (9, 0, 9), (3, 3, 3), (9, 9, 0)]
    assert thin(points, 1).tolist() == [2]
    assert thin(points, 0).tolist() == thin(points, 9).tolist() == [0, 1, 2, 3]
