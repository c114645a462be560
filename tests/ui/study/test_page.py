from dataclasses import replace

import numpy as np

from relief_tours.core.model.report import Note, Topic
from relief_tours.core.model.settings import RiskMeasure
from relief_tours.core.planning.study import Run, Study
from relief_tours.ui.study.page import study_page, verdict


def run(measure, *plans):
    return Run(RiskMeasure(measure), False, np.array(plans, float), (0, 1), True, False)


FAST = run(0, (0.5, 1, 2), (0.9, 1, 1), (0.5, 2, 1.5))
SAFE = run(1, (0.2, 1, 1.5))
SLOW = run(3, (0.5, 1, 9))


def test_the_verdict_names_the_fitting_measure_that_beats_most_plans():
    assert 'safest way" does as well as any: its plans equal or beat 75%' in verdict(
        Study((FAST, SAFE, SLOW), ())
    )
    unfit = replace(SAFE, fits=False)
    assert '"Worst road driven"' in verdict(Study((FAST, unfit, SLOW), ()))
    assert "No measure" in verdict(Study((unfit, unfit), ()))


def test_warnings_open_the_data_report():
    notes = (Note(Topic.ROADS, "Counted."), Note(Topic.PEOPLE, "Missing.", warning=True))
    page = study_page(Study((FAST, SAFE), notes), None)
    assert '<p class="warning">Missing.</p><p>Counted.</p>' in page
