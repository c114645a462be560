"""Results whose plans have the figures that a test wants, on the real roads of `town()`."""

from dataclasses import replace

import numpy as np

from support.areas import town_result


def plan_with(number, risk, within_pct, drive_h, walk_min=10.0, tanks=2, trucks=1, **changes):
    """Its access is worked out as if from these figures, so more within the limit is better."""
    result = town_result()
    model = max(result.plans, key=lambda plan: len(plan.tanks))
    figures = {
        "number": number,
        "risk": risk,
        "worst_hazard": risk,
        "access": 100 - within_pct + walk_min,
        "drive_h": drive_h,
        "people_within_limit": result.people_served * within_pct / 100,
        "mean_walk_min": walk_min,
        "tanks": (model.tanks * tanks)[:tanks],
        "trips": tuple(replace(model.trips[0], truck=truck + 1) for truck in range(trucks)),
        "fleet": tuple(replace(model.fleet[0], number=truck + 1) for truck in range(trucks)),
        "shortfalls": (),
    }
    return replace(model, **{**figures, **changes})


def result_with(plans, **changes):
    return replace(town_result(), **{"plans": tuple(plans), "notes": (), **changes})


def five_plans(**changes):
    """1 is the safest, 2 the compromise, 3 the closest, and 5 has the least driving."""
    plans = [
        plan_with(1, 0.10, 60, 9.0, tanks=2, trucks=2),
        plan_with(2, 0.20, 85, 5.0, tanks=3, trucks=2),
        plan_with(3, 0.50, 100, 12.0, tanks=5, trucks=3),
        plan_with(4, 0.55, 90, 4.5, tanks=4, trucks=1),
        plan_with(5, 0.62, 55, 2.0, tanks=1, trucks=1),
    ]
    return replace(result_with(plans), **changes)


def many_plans(count, seed=1, **changes):
    """Plans on a curved surface, where gaining on one objective costs on another."""
    rng = np.random.default_rng(seed)
    spread = np.abs(rng.normal(size=(count, 3)))
    regret = 1 - spread / np.linalg.norm(spread, axis=1, keepdims=True)
    plans = [
        plan_with(
            number,
            0.05 + 0.7 * risk,
            100 - 50 * access,
            8 + 30 * drive,
            walk_min=8 + 30 * access,
            tanks=int(rng.integers(1, 30)),
            trucks=1 + int(6 * drive),
        )
        for number, (risk, access, drive) in enumerate(sorted(regret.tolist()), 1)
    ]
    return result_with(plans, **changes)


def column(dialog, index=0):
    """A column of the dialog's table, as it reads from the top."""
    model = dialog.tabs.table.model()
    return [model.index(row, index).data() for row in range(model.rowCount())]


def highlighted_row(dialog):
    return [index.data() for index in dialog.tabs.table.selectionModel().selectedIndexes()]
