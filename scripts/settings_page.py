"""Writes docs/settings.md from the settings' own declarations."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.model.settings import RECOMMENDED, SPECS, Group, Settings, Spec

PAGE = Path(__file__).resolve().parent.parent / "docs" / "settings.md"
_HEAD = """# Settings

Each setting is in the panel, is saved with the QGIS project and with each result, and is a
parameter of `relieftours:plan`. Defaults marked * are assumptions: check them against what you
know. [Preparing data](data.md) describes the layers and fields.

A new project and the toolbox's dialog start on the **recommended** value, where there is one: see
[Rations](shortage.md#rations). Scripts take the default, and a saved project keeps its own.

A change under "Roads and sites" or of "Hazard where unknown" makes the next run join the roads
anew. After any other change it reuses the network and its paths.

<!-- Written by `make docs` from core/model/settings.py. -->
"""


def page() -> str:
    lines = [_HEAD]
    for group in Group:
        lines += [
            f"## {group.value}\n",
            "| Setting | Parameter | Default | Recommended | Meaning |",
            "|---|---|---|---|---|",
        ]
        lines += [_row(name, spec) for name, spec in SPECS.items() if spec.group is group]
        lines.append("")
    return "\n".join(lines)


def _shown(value: Any, spec: Spec) -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    return f"{value:g} {spec.unit}".strip()


def _row(name: str, spec: Spec) -> str:
    default = _shown(getattr(Settings, name), spec) + " *" * spec.assumed
    recommended = _shown(RECOMMENDED[name], spec) if name in RECOMMENDED else ""
    meaning = [spec.help, *(f"{number}: {choice}." for number, choice in enumerate(spec.choices))]
    if spec.zero_means:
        meaning.append(f"0: {spec.zero_means}.")
    cells = spec.label, f"`{name.upper()}`", default, recommended, " ".join(meaning)
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
