from dataclasses import replace

import numpy as np

from relief_tours.core.model.report import Note, Topic
from relief_tours.core.model.settings import RiskMeasure
from relief_tours.core.planning.study import Run, Study, Supply
from relief_tours.ui.study.page import study_page, verdict


def run(measure, *plans, expected=100):
    supply = Supply(7.5, 800, expected, expected / 2000, 2)
    front = np.array(plans, float)
    return Run(
        RiskMeasure(measure),
        False,
        front,
        (0, 1),
        True,
        False,
        (supply,) * len(plans),
        supply,
        supply,
    )


FAST = run(0, (0.5, 1, 2), (0.9, 1, 1), (0.5, 2, 1.5))
SAFE = run(1, (0.2, 1, 1.5))
SLOW = run(5, (0.5, 1, 9), expected=600)


def test_the_verdict_names_the_fitting_measure_that_beats_most_plans():
    assert 'safest way" does as well as any: its plans equal or beat 75%' in verdict(
        Study((FAST, SAFE, SLOW), (), 1000)
    )
    unfit = replace(SAFE, fits=False)
    assert '"Worst road driven"' in verdict(Study((FAST, unfit, SLOW), (), 1000))
    assert "No measure" in verdict(Study((unfit, unfit), (), 1000))


def test_the_page_opens_on_people():
    study = Study((FAST, SAFE, SLOW), (), 1000)
    assert verdict(study).startswith(
        'To meet the need here, "Need not met" does as well as any: with its best plan, 600 of '
        "1\u00a0000 people can count on 7.5 litres a day"
    )
    cells = "3. Need not met", "7.5 litres", "800", "600", "2 h", "30%", "30%"
    assert "</td><td>".join(cells) in study_page(study, None)


def test_warnings_open_the_data_report():
    notes = (Note(Topic.ROADS, "Counted."), Note(Topic.PEOPLE, "Missing.", warning=True))
    page = study_page(Study((FAST, SAFE), notes, 1000), None)
    assert '<p class="warning">Missing.</p><p>Counted.</p>' in page
