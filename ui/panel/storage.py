"""What the panel holds, and how it is kept in the QGIS project."""

from __future__ import annotations

import json
from dataclasses import dataclass, field

from qgis.core import QgsProject

from ...core.model.settings import SPECS, Settings
from ...core.util.errors import InputError
from ...core.util.text import tr
from ..layers.inputs import Inputs

FORMAT_VERSION = 1
ENTRY = ("relief_tours", "panel")


@dataclass(frozen=True)
class Setup:
    inputs: Inputs = field(default_factory=Inputs)
    settings: Settings = field(default_factory=Settings)
    #: The result file. Empty means a new one for each run.
    output: str = ""
    #: The inputs that the plugin chose, and not the user.
    guessed: frozenset[str] = frozenset()
    #: The settings that a sample has set, which hold for its people only.
    from_sample: frozenset[str] = frozenset()
    #: The file of the last run.
    last_result: str = ""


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
        return Setup(
            Inputs.from_dict(stored["inputs"]),
            Settings.from_dict(stored["settings"]),
            project.readPath(stored["output"]),
            frozenset(stored["guessed"]),
            frozenset(stored.get("from_sample", ())).intersection(SPECS),
            project.readPath(stored.get("last_result", "")),
        )
    except (ValueError, KeyError, TypeError, AttributeError) as error:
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
    }
    project.writeEntry(*ENTRY, json.dumps(stored))


def _is_newer(text: str) -> bool:
    try:
        return json.loads(text)["format"] > FORMAT_VERSION
    except (ValueError, KeyError, TypeError):
        return False
