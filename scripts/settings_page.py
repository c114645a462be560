"""Writes docs/settings.md from the settings' own declarations."""

from __future__ import annotations

from pathlib import Path

from ..core.model.settings import SPECS, Group, Settings, Spec

PAGE = Path(__file__).resolve().parent.parent / "docs" / "settings.md"
_HEAD = """# Settings

Each setting is in the panel, is saved with the QGIS project and with each result, and is a
parameter of `relieftours:plan`. Defaults marked * are assumptions: check them against what you
know. [Preparing data](data.md) describes the layers and fields.

A change under "Roads and sites" or of "Hazard where unknown" makes the next run join the roads
anew. After any other change it reuses the network and its paths.

<!-- Written by `make docs` from core/settings.py. -->
"""


def page() -> str:
    lines = [_HEAD]
    for group in Group:
        lines += [
            f"## {group.value}\n",
            "| Setting | Parameter | Default | Meaning |",
            "|---|---|---|---|",
        ]
        lines += [_row(name, spec) for name, spec in SPECS.items() if spec.group is group]
        lines.append("")
    return "\n".join(lines)


def _row(name: str, spec: Spec) -> str:
    value = getattr(Settings, name)
    default = (
        ("on" if value else "off") if isinstance(value, bool) else f"{value:g} {spec.unit}".strip()
    )
    meaning = [spec.help, *(f"{number}: {choice}." for number, choice in enumerate(spec.choices))]
    if spec.zero_means:
        meaning.append(f"0: {spec.zero_means}.")
    cells = spec.label, f"`{name.upper()}`", default + " *" * spec.assumed, " ".join(meaning)
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
