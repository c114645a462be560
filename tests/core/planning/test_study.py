import numpy as np
import pytest

from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.preprocessing import Cache
from relief_tours.core.planning.study import compare_measures
from relief_tours.core.util.errors import InputError
from relief_tours.core.util.progress import Progress
from support.areas import town
from support.sketches import roads, sketch


def study_of(area, **settings):
    return compare_measures(
        area, Settings(max_plans=0, iterations=1, **settings), Progress(), Cache()
    )


def test_two_ways_by_hand():
    """Straight at 0.6 in 4 minutes, or round at 0.1 in 5."""
    network = roads(
        [(-1, 0), (0, 0)],
        [(0, 0), (4000, 0)],
        [(0, 0), (2000, 1500), (4000, 0)],
        [(4000, 0), (4001, 0)],
        hazard=[0, 0.6, 0.1, 0],
    )
    study = study_of(sketch(network, [(4000, 0)]))
    fast, safe = (0.6, 8), (0.1, 10)
    expected = [[fast], [safe, fast], [safe], [fast], [fast], [fast], [safe, fast], [safe, fast]]
    assert len(study.runs) == len(expected)
    for run, front in zip(study.runs, expected):
        np.testing.assert_allclose(run.front[:, [0, 2]] * [1, 60], front, rtol=1e-4)
    assert study.coverage()[:3, :3].tolist() == [[1, 0.5, 0], [1, 1, 1], [0, 0.5, 1]]
    everyone, blind, unmet_need = study.people_in_need, study.runs[0], study.runs[-1]
    assert blind.suggested[:4] == pytest.approx((15, everyone, 0.4 * everyone, 0.4))
    assert unmet_need.suggested[:4] == pytest.approx((15, everyone, 0.9 * everyone, 0.9))
    assert [plan.need_met for plan in unmet_need.supply] == pytest.approx([0.9, 0.4])
    assert unmet_need.most_need_met == unmet_need.suggested


def test_the_enriched_first_measure_covers_all_others():
    # With no load to split, every front but measure 5's is complete.
    assert study_of(town(), truck_litres=100_000).coverage()[1].tolist() == [1] * 8


def test_no_hazard_is_refused():
    with pytest.raises(InputError, match="no hazard"):
        study_of(sketch(roads([(0, 0), (900, 0)]), [(900, 0)]))
