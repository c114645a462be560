"""Overture Maps' lists of rules. Of its `access_restrictions`, the last that applies counts."""

from __future__ import annotations

import ast
import json
import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from .cells import Cell, is_blank, word
from .vehicle_limits import Dimension, read_limit

FLAGS_FIELD = "road_flags"
_TRUCK_MODES = {"vehicle", "motor_vehicle", "car", "truck", "hgv"}
#: Relief trucks may use private roads, and those for deliveries only.
_OUR_PURPOSES = {"at_destination", "to_deliver", "as_customer", "as_private", "as_permitted"}
_DIMENSIONS = {dimension.name.lower(): dimension for dimension in Dimension}
_UNREADABLE = (ValueError, SyntaxError, TypeError, KeyError, AttributeError, RecursionError)
_HEADINGS = ("forward", "backward")


class Restrictions(NamedTuple):
    #: Whether trucks may not drive as the line is drawn, and against that.
    no_forward: bool = False
    no_backward: bool = False
    #: In the order of `Dimension`.
    limits: tuple[float, ...] = (math.nan,) * len(Dimension)


def holds_restrictions(name: str) -> bool:
    return word(name) in ("access_restrictions", "access_res")


def read_restrictions(value: Cell) -> Restrictions | None:
    """None if unreadable. A rule that bars a part of a segment bars all of it."""
    if is_blank(value):
        return Restrictions()
    try:
        rules = _parsed(str(value))
        return _applied([rules] if isinstance(rules, dict) else rules)
    except _UNREADABLE:
        return None


def has_flag(value: Cell, flags: Sequence[str]) -> bool:
    """Whether `road_flags` gives the whole segment one of these, such as "is_tunnel"."""
    if not any(flag in str(value) for flag in flags):
        return False
    try:
        rules = _parsed(str(value))
        return any(set(flags) & set(rule["values"]) for rule in rules if not rule.get("between"))
    except _UNREADABLE:
        return False


def _parsed(typed: str) -> Any:
    try:
        return json.loads(typed)
    except ValueError:  # as Python prints it, perhaps with numpy's arrays and QGIS's NULL
        typed = re.sub(r"array\(|,\s*dtype=\w+\)|(?<=\])\)", "", typed)
        return ast.literal_eval(re.sub(r"\}\s+\{", "}, {", re.sub(r"\bNULL\b", "None", typed)))


def _applied(rules: list[Any]) -> Restrictions:
    banned = dict.fromkeys(_HEADINGS, False)
    one_way = set()
    limits = dict.fromkeys(Dimension, math.inf)
    for rule in rules:
        when = rule.get("when") or {}
        denied = rule["access_type"] == "denied"
        purposes = {*(when.get("using") or ()), *(when.get("recognized") or ())}
        if (
            when.get("during")
            or _TRUCK_MODES.isdisjoint(when.get("mode") or _TRUCK_MODES)
            or (purposes and (denied or _OUR_PURPOSES.isdisjoint(purposes)))
        ):
            continue
        if when.get("vehicle"):
            for size in when["vehicle"]:
                is_most = size["comparison"].startswith("greater" if denied else "less")
                if is_most and (dimension := _DIMENSIONS.get(size["dimension"])):
                    limit = read_limit(f"{size['value']} {size.get('unit') or ''}", dimension)
                    if limit is None:
                        raise ValueError(size)
                    limits[dimension] = min(limits[dimension], limit)
                    banned = banned if denied else dict.fromkeys(_HEADINGS, False)
        elif denied and when.get("heading"):
            one_way.add(when["heading"])  # which leave to enter a road does not lift
        elif denied or not rule.get("between"):
            banned |= dict.fromkeys([when["heading"]] if when.get("heading") else _HEADINGS, denied)
    no_forward, no_backward = (banned[heading] or heading in one_way for heading in _HEADINGS)
    finite = tuple(limit if limit < math.inf else math.nan for limit in limits.values())
    return Restrictions(no_forward, no_backward, finite)
