"""A Processing parameter for each setting, from its one declaration."""

from __future__ import annotations

import math
from collections.abc import Iterable
from enum import IntEnum
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
)

from ...core.model.settings import RECOMMENDED, SPECS, Group, Settings, Spec
from ...core.util.text import tr
from .base import Algorithm, Parameters


def setting_parameter(name: str, spec: Spec, default: Any) -> QgsProcessingParameterDefinition:
    key, label = name.upper(), tr(spec.label)
    if isinstance(default, bool):
        return QgsProcessingParameterBoolean(key, label, default)
    if isinstance(default, IntEnum):
        choices = [tr(choice) for choice in spec.choices]
        return QgsProcessingParameterEnum(key, label, choices, defaultValue=int(default))
    hints = [tr(spec.unit)] if spec.unit else []
    if spec.zero_means:
        hints.append(f"0: {tr(spec.zero_means)}")
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        key,
        f"{label} ({'; '.join(hints)})" if hints else label,
        kinds.Integer if isinstance(default, int) else kinds.Double,
        default,
        minValue=spec.minimum,
    )
    if math.isfinite(spec.maximum):
        parameter.setMaximum(spec.maximum)
    parameter.setMetadata({"widget_wrapper": {"decimals": 0 if isinstance(default, int) else 3}})
    return parameter


def setting_value(
    algorithm: QgsProcessingAlgorithm,
    parameters: Parameters,
    context: QgsProcessingContext,
    name: str,
    default: Any,
) -> Any:
    if isinstance(default, bool):
        return algorithm.parameterAsBoolean(parameters, name.upper(), context)
    if isinstance(default, IntEnum):
        return type(default)(algorithm.parameterAsEnum(parameters, name.upper(), context))
    # Whole numbers too, so that 2.5 trucks are refused and not rounded.
    return algorithm.parameterAsDouble(parameters, name.upper(), context)


def add_settings(algorithm: Algorithm, names: Iterable[str] = SPECS) -> None:
    for name in names:
        spec = SPECS[name]
        parameter = setting_parameter(name, spec, getattr(Settings, name))
        if name in RECOMMENDED:  # for the dialog alone: scripts keep the default
            parameter.setGuiDefaultValueOverride(Settings.recommended().to_dict()[name])
        algorithm.add(parameter, tr(spec.help), advanced=spec.group is not Group.MAIN)


def read_settings(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext
) -> Settings:
    """Settings that the algorithm has no parameter for keep their defaults."""
    return Settings(
        **{
            name: setting_value(algorithm, parameters, context, name, getattr(Settings, name))
            for name in SPECS
            if algorithm.parameterDefinition(name.upper())
        }
    )
