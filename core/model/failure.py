"""How roads fail, which depends on what their hazard was made from."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum

from ..util.text import tr


class FailureModel(Enum):
    """The values are stored in users' files."""

    RISING_WATER = "rising"  # together, the most hazardous first
    INDEPENDENT = "independent"  # each section by itself, as in aftershocks

    @property
    def label(self) -> str:
        if self is FailureModel.RISING_WATER:
            return tr("Floods: rising water")
        return tr("Aftershocks: independent failures")


def version_1_failure_model(hazard_notes: Iterable[str]) -> FailureModel | None:
    """Version 1 stored none, but its notes on shaking have these words in every language."""
    return FailureModel.INDEPENDENT if any("Sa(1.0 s)" in text for text in hazard_notes) else None
