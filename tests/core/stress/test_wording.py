from dataclasses import replace

import pytest

from relief_tours.core.stress import wording
from relief_tours.core.stress.assess import assess
from relief_tours.core.stress.models import Sampling
from relief_tours.core.stress.outlook import Estimate
from relief_tours.core.util.progress import Progress
from support.networks import network, result_on, road


def assessed(roads, tank):
    result = result_on(network(roads, [0, tank]), [9.0], [{1: 9.0}])
    return assess(result, result.plans[0], Sampling(), Progress())


@pytest.mark.parametrize(
    ("estimate", "text"),
    [
        (Estimate.exact(0.62), "62%"),
        (Estimate(0.0, 0.0, 0.0004), "0.0% ± 0.1"),
        (Estimate(0.5, 0.4865, 0.51), "50.0% ± 1.4"),
    ],
)
def test_a_margin_never_reads_as_none(estimate, text):
    assert wording.estimate_text(estimate) == text


@pytest.mark.parametrize(("hazard", "explained"), [(0.2, True), (0.01, False)])
def test_it_explains_why_nearly_every_long_route_fails(hazard, explained):
    found = assessed([road(node, node + 1, hazard) for node in range(20)], tank=20)
    assert any("nearly every route" in line for line in wording.cautions(found)) == explained


@pytest.mark.parametrize(("within", "said"), [(9, False), (6, True)])
def test_it_says_that_people_beyond_the_walking_limit_count_as_supplied(within, said):
    found = assessed([road(0, 1, 0.1)], tank=1)
    found = replace(found, plan=replace(found.plan, people_within_limit=within))
    assert any("33% who are beyond" in line for line in wording.cautions(found)) == said
