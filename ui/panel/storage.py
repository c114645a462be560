"""What the panel holds, and how it is kept in the QGIS project."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from qgis.core import QgsProject, QgsVectorLayer

from ...core.model.settings import SPECS, Settings
from ...core.util.errors import InputError
from ...core.util.text import tr
from ..layers.inputs import Inputs

FORMAT_VERSION = 2
ENTRY = ("relief_tours", "panel")


class PlanInUse(NamedTuple):
    """Where `Inputs.standing` came from. Nothing is read from there again."""

    file: str
    plan: int
    #: They tell it from its namesake in a later result that has taken the file's place.
    objectives: tuple[float, ...]


@dataclass(frozen=True)
class Setup:
    inputs: Inputs = field(default_factory=Inputs)
    settings: Settings = field(default_factory=Settings.recommended)
    #: The result file. Empty means a new one for each run.
    output: str = ""
    #: The inputs that the plugin chose, and not the user.
    guessed: frozenset[str] = frozenset()
    #: The settings, and perhaps `fleet_rows`, that a sample has set for its own people.
    from_sample: frozenset[str] = frozenset()
    #: The file of the last run.
    last_result: str = ""
    in_use: PlanInUse | None = None


def is_saved(project: QgsProject) -> bool:
    return project.readEntry(*ENTRY)[1]


def read_setup(project: QgsProject) -> Setup | None:
    if not is_saved(project):
        return None
    text = project.readEntry(*ENTRY)[0]
    if _is_newer(text):
        raise InputError(
            tr(
                "This project's settings were saved by a newer Relief Tours. Update the plugin to "
                "use them. They stay as they are, and what you change here is not saved."
            )
        )
    try:
        stored = json.loads(text)
        if stored["format"] == 1:
            _from_version_1(stored, project)
        in_use = stored["in_use"]
        return Setup(
            Inputs.from_dict(stored["inputs"]),
            Settings.from_dict(stored["settings"]),
            project.readPath(stored["output"]),
            frozenset(stored["guessed"]),
            frozenset(stored.get("from_sample", ())).intersection({*SPECS, "fleet_rows"}),
            project.readPath(stored.get("last_result", "")),
            in_use and PlanInUse(project.readPath(in_use[0]), in_use[1], tuple(in_use[2])),
        )
    except (ValueError, KeyError, TypeError, AttributeError, IndexError) as error:
        message = tr("The settings saved in this project cannot be read ({cause}). Set them again.")
        raise InputError(message.format(cause=error)) from error


def write_setup(project: QgsProject, setup: Setup) -> None:
    """Never overwrites what a newer release saved."""
    if _is_newer(project.readEntry(*ENTRY)[0]):
        return
    stored = {
        "format": FORMAT_VERSION,
        "inputs": setup.inputs.to_dict(),
        "settings": setup.settings.to_dict(),
        "output": project.writePath(setup.output),
        "guessed": sorted(setup.guessed),
        "from_sample": sorted(setup.from_sample),
        "last_result": project.writePath(setup.last_result),
        "in_use": setup.in_use and [project.writePath(setup.in_use.file), *setup.in_use[1:]],
    }
    project.writeEntry(*ENTRY, json.dumps(stored))


def _from_version_1(stored: dict[str, Any], project: QgsProject) -> None:
    """It had one depot. Settings that it lacks take the scripts' defaults, as they did then."""
    inputs = stored["inputs"]
    if clicked := inputs.pop("depot_point", None):
        inputs["source_points"] = [clicked]
    layer = project.mapLayer(inputs.get("depot", ""))
    # Of several features, the selected one was the depot.
    if isinstance(layer, QgsVectorLayer) and layer.featureCount() > 1:
        inputs["selected_only"] = [*inputs.get("selected_only", ()), "depot"]
    stored["in_use"] = None


def _is_newer(text: str) -> bool:
    try:
        return json.loads(text)["format"] > FORMAT_VERSION
    except (ValueError, KeyError, TypeError):
        return False
