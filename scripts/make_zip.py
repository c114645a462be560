"""Writes dist/relief_tours-<version>.zip, for QGIS's "Install from ZIP"."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHIPPED = (
    "__init__.py",
    "plugin.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "core",
    "ui",
    "resources",
    "docs",
)
SUFFIXES = {"", ".py", ".txt", ".md", ".png", ".jpg", ".svg", ".gpkg", ".qm"}


def make_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"relief_tours-{metadata['general']['version']}.zip"
    draft = target.with_suffix(".part")
    with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name in SHIPPED:
            for file in [ROOT / name, *sorted((ROOT / name).rglob("*"))]:
                if file.is_file() and file.suffix in SUFFIXES and not file.name.startswith("."):
                    archive.write(file, Path("relief_tours") / file.relative_to(ROOT))
    return draft.replace(target)


if __name__ == "__main__":
    print(make_zip(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
