from dataclasses import replace

import pytest

from relief_tours.core.model.failure import FailureModel
from relief_tours.core.stress import wording
from relief_tours.core.stress.assess import assess
from relief_tours.core.stress.outlook import IntervalEstimate
from relief_tours.core.stress.sampling import Sampling
from relief_tours.core.util.progress import Progress
from support.networks import network, result_on, road
from support.saved_results import two_sources


def assessed(roads, tank):
    result = result_on(network(roads, [0, tank]), [9.0], [{1: 9.0}])
    return assess(result, result.plans[0], Sampling(), Progress())


@pytest.mark.parametrize(
    ("estimate", "text"),
    [
        (IntervalEstimate.exact(0.62), "62%"),
        (IntervalEstimate(0.0, 0.0, 0.0004), "0.0% ± 0.1"),
        (IntervalEstimate(0.5, 0.4865, 0.51), "50.0% ± 1.4"),
    ],
)
def test_a_margin_never_reads_as_none(estimate, text):
    assert wording.estimate_text(estimate) == text


@pytest.mark.parametrize(("hazard", "explained"), [(0.2, True), (0.01, False)])
def test_it_explains_why_nearly_every_long_route_fails(hazard, explained):
    found = assessed([road(node, node + 1, hazard) for node in range(20)], tank=20)
    assert ("nearly every route" in wording.long_routes_text(found)) == explained


def test_the_findings_open_on_the_plans_own_figure():
    result = two_sources()
    first, second, *_, last = wording.findings(
        assess(result, result.plan(1), Sampling(), Progress())
    )
    assert first.startswith("490 of 1\u00a0000 people (49%) can count on water if roads fail.")
    assert "580 if trucks may detour" in second
    assert "comes from shaking" in last


def test_only_a_hazard_from_shaking_is_warned_of():
    found = assessed([road(0, 1, 0.3), road(1, 2, 0.3)], tank=2)
    assert wording.cautions(found) == []
    shaken = replace(found.result, failure_model=FailureModel.INDEPENDENT)
    assert len(wording.cautions(replace(found, result=shaken))) == 1
