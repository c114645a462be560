"""Places that a table lists more than once."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.geodesy import LocalPlane
from ..util.text import listed, tr, whole
from .cells import Cell, text, word, words
from .column import FieldValues

#: The cells of a grid lie farther apart than this.
_SAME_SPOT_M = 25.0
#: Each visit takes its own GPS reading, anywhere in the place.
_SAME_PLACE_M = 1000.0
_ROUND = {"round", "ronda", "rodada", "wave", "vague", "year", "ano", "annee", "tahun"}
_DATE = {"date", "fecha", "tanggal"}
#: A name that more rows than this share is a district's, or a kind of place.
_MOST_ROUNDS = 200
#: Where a name is shared by more rows, they are taken for the cells or houses of a district.
_MOST_REPEATS = 30


def round_field(names: Sequence[str]) -> str:
    """The field that tells one round of a survey from another, or ""."""
    fitting = (n for kind in (_ROUND, _DATE) for n in names if kind.intersection(words(n)))
    return next(fitting, "")


def without_repeats(
    layer: str,
    lonlat: Array,
    names: Sequence[str],
    labels: Sequence[str],
    people: Sequence[Cell],
    rounds: FieldValues | None,
) -> tuple[list[int], list[Note]]:
    """The rows to keep. Only earlier rounds are dropped: other repeats may be parts of a place."""
    kept, notes = set(range(len(names))), []
    xy = LocalPlane.around(lonlat).project(lonlat)
    keys = [word(name) or tuple(place) for name, place in zip(names, lonlat.tolist())]
    if rounds is not None and (surveyed := _surveyed(_groups(keys, xy, _SAME_PLACE_M), rounds)):
        kept -= {row for rows in surveyed for row in rows[:-1]}
        message = tr(
            'In layer "{layer}", these places are listed once for each "{field}", and only the '
            "latest row counts ({places}): {names}. If the rows should add up, sum them."
        )
        named = listed([labels[rows[-1]] for rows in surveyed])
        notes.append(rounds.say(message, places=whole(len(surveyed)), names=named))
    left = sorted(kept)
    found = _repeated([names[row] for row in left], xy[left], [people[row] for row in left])
    if repeated := [[left[row] for row in rows] for rows in found]:
        message = tr(
            'In layer "{layer}", these places are listed more than once, and every row counts '
            "({places}): {names}. If they are the same people, delete or filter the extra rows."
        )
        named = listed([f"{labels[rows[0]]} (×{len(rows)})" for rows in repeated])
        notes.append(message.format(layer=layer, places=whole(len(repeated)), names=named))
    return left, [Note(Topic.PEOPLE, note, warning=True) for note in notes]


def _repeated(names: Sequence[str], xy: Array, people: Sequence[Cell]) -> list[list[int]]:
    """Rows of one name that lie near each other, and rows of one count on the very same spot."""
    keys = [word(name) for name in names]
    is_grid = max(Counter(filter(None, keys)).values(), default=0) > _MOST_REPEATS
    within_m = _SAME_SPOT_M if is_grid else _SAME_PLACE_M
    groups = _groups([key or row for row, key in enumerate(keys)], xy, within_m)
    named = {row for rows in groups for row in rows}
    # In a list of persons, each counts 1 and a family shares its spot.
    spots = [
        row if row in named or (keys[row] and count == 1) else (*place, count)
        for row, (place, count) in enumerate(zip(xy.tolist(), people))
    ]
    return groups + _groups(spots, xy, 0)


def _groups(keys: Sequence[object], xy: Array, within_m: float) -> list[list[int]]:
    """Sets of two or more rows that share a key and lie near the first of them."""
    by_key = defaultdict(list)
    for row, key in enumerate(keys):
        by_key[key].append(row)
    groups = []
    for shared in by_key.values():
        if not 1 < len(shared) <= _MOST_ROUNDS:
            continue
        rows = np.array(shared)
        near = np.linalg.norm(xy[rows, None] - xy[rows], axis=2) <= within_m
        first = near.argmax(axis=1)
        groups += [rows[first == row].tolist() for row in np.flatnonzero(np.bincount(first) > 1)]
    return groups


def _surveyed(groups: list[list[int]], rounds: FieldValues) -> list[list[int]]:
    """Each group from its first round to its last. Empty unless all have one row to a round."""
    order = rounds.read(_order)
    for rows in groups:
        when = [order[row] for row in rows]
        if not all(when) or len(set(when)) < len(rows):
            return []
    return [sorted(rows, key=order.__getitem__) for rows in groups]


def _order(value: Cell) -> tuple[int, ...]:
    """Empty unless it is one number or a date that starts with its year: 03/04 may be either."""
    numbers = re.findall(r"\d+", text(value))
    by_year = len(numbers) > 1 and len(numbers[0]) == 4
    return tuple(map(int, numbers[:3])) if len(numbers) == 1 or by_year else ()
