from types import SimpleNamespace

import pytest
from qgis.core import QgsProcessingContext

from support.algorithms import Feedback, run_algorithm
from support.hazard_maps import hazards


@pytest.fixture
def rate(project):
    """Runs a hazard algorithm into a temporary layer."""

    def rate(kind, roads, **parameters):
        feedback, context = Feedback(), QgsProcessingContext()
        context.setProject(project)
        parameters = {"ROADS": roads, "OUTPUT": "TEMPORARY_OUTPUT", **parameters}
        outputs = run_algorithm(f"hazardfrom{kind}", parameters, feedback, context)
        layer = context.takeResultLayer(outputs["OUTPUT"])
        return SimpleNamespace(
            layer=layer,
            hazards=hazards(layer),
            unknown=outputs["UNKNOWN"],
            log="\n".join(feedback.said),
        )

    return rate
