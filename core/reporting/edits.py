"""What an edit by hand has done to the tanks, in words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ..model.plan import Plan
from ..model.result import Result
from ..util.geodesy import metres_between
from ..util.text import listed, tr, whole
from .names import round_distance, stop_name

#: A tank that stands farther than this from the click is not where the officer will look for it.
_ELSEWHERE_M = 100.0


def edit_sentences(
    result: Result,
    before: Plan,
    after: Plan,
    number: int | None,
    stop: int | None,
    aim: tuple[float, float] | None,
) -> Iterator[str]:
    """Tank `number` has left its place, and one aimed at `aim` stands at `stop`: either or both."""
    old = next((tank for tank in before.tanks if tank.number == number), None)
    new = next((tank for tank in after.tanks if tank.stop == stop), None)
    if old and not (new and new.number == old.number):
        text = tr("Tank {number} ({place}), which supplied {people} people, is removed.")
        yield text.format(
            number=old.number, place=stop_name(result, old.stop), people=whole(old.people)
        )
    if new:
        here = np.array(result.stops[new.stop].lonlat)
        facts = {"number": new.number, "place": stop_name(result, new.stop)}
        facts["people"] = whole(new.people)
        if old and old.number == new.number:
            metres = metres_between(np.array(result.stops[old.stop].lonlat), here)[0]
            text = tr("Tank {number} is moved {distance} ({place}), and supplies {people} people.")
            yield text.format(distance=round_distance(metres), **facts)
        else:
            text = tr("Tank {number} is added ({place}), and supplies {people} people.")
            yield text.format(**facts)
        if aim and (metres := metres_between(np.array(aim), here)[0]) > _ELSEWHERE_M:
            text = tr("It stands on the road, {distance} from where you put it.")
            yield text.format(distance=round_distance(metres))
    gone = {tank.number for tank in before.tanks} - {number, *(t.number for t in after.tanks)}
    if gone:
        text = tr("Tanks that would now supply nobody, and are removed: {numbers}.")
        yield text.format(numbers=listed([str(each) for each in sorted(gone)]))


def trips_kept_text(before: Plan, after: Plan) -> str:
    """Empty if there were none. A trip stays if it calls at the same tanks in the same order."""
    then, now = _calls(before), _calls(after)
    text = tr("Trips that keep their stops: {kept} of {all}.")
    kept, count = sum((then & now).values()), sum(then.values())
    return text.format(kept=whole(kept), all=whole(count)) if count else ""


def _calls(plan: Plan) -> Counter[tuple[int, ...]]:
    calls: Counter[tuple[int, ...]] = Counter()
    for trip in plan.trips:
        calls[tuple(leg.stop for leg in trip.legs)] += trip.repeats
    return calls
