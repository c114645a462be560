"""The parameters of a run of plans: its inputs and its settings."""

from __future__ import annotations

from qgis.core import QgsProcessingContext

from ...core.model.settings import Settings
from ..layers.input_snapshot import InputSnapshot
from ..layers.inputs import Inputs
from .base import Algorithm, Parameters
from .input_parameters import add_inputs, input_values, read_sources
from .setting_parameters import add_settings, read_settings


def add_plan_parameters(algorithm: Algorithm) -> None:
    """All of `relieftours:plan`'s parameters but its output."""
    add_inputs(algorithm)
    add_settings(algorithm)


def read_plan_parameters(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext
) -> tuple[InputSnapshot, Settings]:
    """On the main thread."""
    settings = read_settings(algorithm, parameters, context)
    return read_sources(algorithm, parameters, context), settings


def to_parameters(inputs: Inputs, settings: Settings) -> Parameters:
    """The parameters that make the same run as the panel's choices."""
    return input_values(inputs) | {name.upper(): v for name, v in settings.to_dict().items()}
