from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.result import Ending
from relief_tours.core.model.settings import Method
from relief_tours.core.network.faults import find_faults
from relief_tours.core.planning.pipeline import Cache, plan_deliveries
from relief_tours.core.stress.assess import assess
from relief_tours.core.stress.sampling import Sampling
from relief_tours.core.util.errors import InputError
from relief_tours.core.util.pareto import covered
from relief_tours.core.util.progress import Progress
from support.messes import Mess, audit

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def is_planned(seed):
    """False if the area is refused, which is the only other outcome allowed."""
    mess, cache = Mess(seed), Cache()
    try:
        faults = find_faults(mess.area.roads, mess.settings, Progress())
        assert all(np.isfinite(fault.lines.lonlat).all() for fault in faults)
        result = plan_deliveries(mess.area, mess.settings, cache=cache)
    except InputError:
        return False
    audit(mess, result)
    if result.ending is Ending.PROVED and not mess.settings.max_plans:
        settings = replace(mess.settings, method=Method.TWO_PHASE)
        rivals = plan_deliveries(mess.area, settings, cache=cache).plans
        fitting = [plan.objectives for plan in rivals if not plan.shortfalls]
        assert covered(fitting, by=[plan.objectives for plan in result.plans]).all()
    stressed = assess(result, result.plans[-1], Sampling(samples=100), Progress())
    for outlook in stressed.outlooks.values():
        assert outlook.supplied_on_routes.value <= outlook.supplied_with_detours.value + 1e-9
    return True


@pytest.mark.parametrize("first", range(0, 80, 20))
def test_a_messy_area_gives_sound_plans_or_a_refusal(first):
    assert sum(map(is_planned, range(first, first + 20))) >= 8
