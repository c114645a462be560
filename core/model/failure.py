"""How roads fail, which depends on what their hazard was made from."""

from __future__ import annotations

from enum import Enum


class FailureModel(Enum):
    """The values are stored in users' files."""

    RISING_WATER = "rising"  # together, the most hazardous first
    INDEPENDENT = "independent"  # each section by itself, as in aftershocks
