"""The model's dataclasses as JSON and back, field by field, as their annotations say.

So a new field is stored without more ado. It needs a default, which files from before it get.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Collection, Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache
from types import SimpleNamespace
from typing import Any, get_args, get_origin, get_type_hints

import numpy as np


@cache
def field_types(kind: type) -> dict[str, Any]:
    # Python 3.9 cannot evaluate "X | None", and None is stored as null whatever the type.
    written = {each.name: str(each.type).replace(" | None", "") for each in fields(kind)}
    names = vars(sys.modules[kind.__module__])
    return get_type_hints(SimpleNamespace(__annotations__=written), names)


def record_of(value: Any, without: Collection[str] = ()) -> dict[str, Any]:
    names = (each.name for each in fields(value) if each.name not in without)
    return {name: to_json(getattr(value, name)) for name in names}


def from_record(kind: Any, record: Mapping[str, Any], **given: Any) -> Any:
    """Keys that a later release added are passed over."""
    stored = {
        name: from_json(field_type, record[name])
        for name, field_type in field_types(kind).items()
        if name in record and name not in given
    }
    return kind(**stored, **given)


def to_json(value: Any) -> Any:
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, float):
        # JSON has no number for "inf" or "nan".
        return value if math.isfinite(value) else str(value)
    if isinstance(value, (np.ndarray, np.generic)):
        return to_json(value.tolist())
    if isinstance(value, (tuple, list, frozenset)):
        return [to_json(each) for each in value]
    return record_of(value) if is_dataclass(value) else value


def from_json(kind: Any, stored: Any) -> Any:
    if stored is None:
        return None
    container, items = get_origin(kind), get_args(kind)
    if container is tuple and items[-1] is not Ellipsis:
        return tuple(map(from_json, items, stored))
    if container in (tuple, frozenset):
        return container(from_json(items[0], each) for each in stored)
    if kind is np.ndarray:
        return np.array(stored)
    return from_record(kind, stored) if is_dataclass(kind) else kind(stored)
