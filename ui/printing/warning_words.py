"""What a hazard warning says: where it is, and how to get round it."""

from __future__ import annotations

import numpy as np

from ...core.reporting.names import gazetteer
from ...core.reporting.schedule import Shift
from ...core.stress.backups import Backup
from ...core.stress.wording import condition_text
from ...core.util.arrays import Array
from ...core.util.text import duration, number_runs, percent, tr
from .briefing import Briefing
from .lettering import in_sentence


def stretch(briefing: Briefing, backup: Backup) -> str:
    name = in_sentence(backup.name)
    if name:
        return tr("Bridge on {road}").format(road=name) if backup.bridge else name
    text = tr("Bridge {where}") if backup.bridge else tr("Road {where}")
    return text.format(where=gazetteer(briefing.result).whereabouts(np.array(backup.lonlat)))


def legs(shift: Shift, backup: Backup) -> list[str]:
    """Which it is for, as one trip may have one way round going out and another coming back."""
    ends = {call.tank for call in shift.calls if call.path in backup.paths}
    tanks = ends - {0}
    text = tr("To tank {number}") if len(tanks) == 1 else tr("To tanks {number}")
    out = [text.format(number=number_runs(tanks))] if tanks else []
    return [*out, tr("On the way back")] if 0 in ends else out


def warning_title(briefing: Briefing, letter: str, backup: Backup) -> str:
    return tr("Warning {letter} ({chance}): {road}").format(
        letter=letter, chance=percent(backup.hazard), road=stretch(briefing, backup)
    )


def way_round(briefing: Briefing, truck: int, backup: Backup) -> str:
    letters = {each.section: label[0] for label, each in briefing.backups[truck].items()}
    condition = condition_text(backup, letters)
    if backup.route is None:
        none = tr("There is no way round")
        none += f" ({condition})" if condition else ""
        return f"{none}. " + tr("Turn back and call the dispatcher.")
    extra_min = round(backup.extra_minutes or 0)
    cost = (
        tr("The backup adds {time}, and its worst road has a hazard of {chance}")
        if extra_min > 0
        else tr("The backup adds no time, and its worst road has a hazard of {chance}")
    ).format(time=duration(max(extra_min, 0)), chance=percent(backup.route.hazard))
    lines = [f"{cost} ({condition})." if condition else f"{cost}."]
    if backup.route.hazard > backup.hazard:
        lines[0] += " " + tr("That is riskier than your own road: ask the dispatcher first.")
    result, steps = briefing.result, backup.route.steps
    lines.append(_detour(briefing, steps, backup.leaves_at, backup.rejoins_at))
    driven = np.concatenate([result.paths[path].steps for path in backup.paths])
    if backup.both_ways and np.isin(~backup.replaces.steps, driven).any():
        back = _detour(briefing, ~steps[::-1], backup.rejoins_at, backup.leaves_at)
        lines.append(tr("Coming the other way: {directions}").format(directions=back))
    return "\n".join(lines)


def _detour(briefing: Briefing, steps: Array, start: str, end: str) -> str:
    graph = briefing.result.graph
    turns = [
        f"– {each.turn}: {in_sentence(each.way)}, " + each.distance.replace(" ", "\u00a0")
        for each in briefing.directions.along(graph.path(steps))
    ]
    # A tank that is named after its street would be taken for that street.
    tanks = {int(graph.stop_nodes[tank.stop]): tank for tank in briefing.plan.tanks}
    start, end = (
        in_sentence(briefing.tank_name(tank.number, tank.stop) if tank else name)
        for name, tank in zip((start, end), map(tanks.get, graph.nodes_along(steps)[[0, -1]]))
    )
    leave, rejoin = tr("Leave your route at {place}."), tr("Rejoin it at {place}.")
    return "\n".join([leave.format(place=start), *turns, rejoin.format(place=end)])
