"""The user's word on values that can be read in two ways."""

from __future__ import annotations

from enum import IntEnum


class DecimalMark(IntEnum):
    AUTOMATIC = 0
    POINT = 1
    COMMA = 2


class HazardScale(IntEnum):
    AUTOMATIC = 0
    FRACTION = 1
    PERCENT = 2


class OnewayLetters(IntEnum):
    """What T and F mean in a one-way field."""

    AUTOMATIC = 0
    FROM_TO = 1
    TRUE_FALSE = 2
