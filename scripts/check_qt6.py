"""Checks the plugin against Qt 6, which QGIS 4 uses, without running it.

mypy looks up Qt's names and methods in PyQt6's own stubs. QGIS's enumerations must be fully
scoped, as PyQt6 knows no other spelling; the installed QGIS tells which names are enumerations.
"""

from __future__ import annotations

import ast
import importlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from enum import Enum
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYQT6 = Path(sys.prefix) / "qt6" / "PyQt6"
MODULES = ("QtCore", "QtGui", "QtWidgets", "QtXml")
#: What qgis.PyQt puts back under Qt 6, where Qt 5 had it.
SHIMS = {"QtWidgets": "QAction QActionGroup QShortcut"}
_LACKS = re.compile(
    r"^relief_tours/(.+?):(\d+): error: "
    r'(?:Module )?"(?:type\[)?([\w.]+)\]?" has no attribute "(\w+)"',
    re.MULTILINE,
)
#: Ends a line that runs only under Qt 5.
QT5_ONLY = "# Qt 5 only"


def qt_faults(package: Path) -> list[str]:
    with tempfile.TemporaryDirectory() as scratch:
        stubs = Path(scratch)
        shutil.copytree(
            PYQT6, stubs / "PyQt6", ignore=shutil.ignore_patterns("*.so", "*.py", "uic")
        )
        (stubs / "PyQt6" / "__init__.pyi").touch()
        (stubs / "qgis" / "PyQt").mkdir(parents=True)
        for name in ("__init__", "core", "gui", "utils", "PyQt/__init__"):
            (stubs / "qgis" / f"{name}.pyi").write_text(
                "from typing import Any\ndef __getattr__(name: str) -> Any: ..."
            )
        for module in MODULES:
            lines = [f"from PyQt6.{module} import *"]
            lines += [
                f"from PyQt6.QtGui import {name} as {name}"
                for name in SHIMS.get(module, "").split()
            ]
            (stubs / "qgis" / "PyQt" / f"{module}.pyi").write_text("\n".join(lines))
        (stubs / "relief_tours").symlink_to(package)
        command = [
            sys.executable,
            "-m",
            "mypy",
            "--config-file=",
            "--no-site-packages",
            "--ignore-missing-imports",
        ]
        command += [
            "--no-strict-optional",
            "--exclude=/(tests|scripts|build|dist|out)/",
            "--package=relief_tours",
        ]
        done = subprocess.run(
            command,
            cwd=stubs,
            env=os.environ | {"MYPYPATH": scratch},
            capture_output=True,
            text=True,
        )
    if done.returncode > 1:
        raise SystemExit(done.stdout + done.stderr)
    return [
        f"{file}:{line}: Qt 6 has no {owner}.{name}"
        for file, line, owner, name in _LACKS.findall(done.stdout)
        if _qt5_has(owner, name)
        and not (package / file).read_text("utf-8").splitlines()[int(line) - 1].endswith(QT5_ONLY)
    ]


def _qt5_has(owner: str, name: str) -> bool:
    """If not, mypy has only met a subclass behind its base's type, which is no fault of Qt 6."""
    modules = {
        f"qgis.PyQt.{each}": importlib.import_module(f"qgis.PyQt.{each}") for each in MODULES
    }
    owners = [modules.get(owner), *(getattr(module, owner, None) for module in modules.values())]
    return any(each is not None and hasattr(each, name) for each in owners)


def unscoped_enums(package: Path) -> Iterator[str]:
    for file in sorted([*package.glob("*.py"), *package.glob("ui/**/*.py")]):
        nodes = list(ast.walk(ast.parse(file.read_text(encoding="utf-8"))))
        classes = {
            name.asname or name.name: getattr(importlib.import_module(node.module), name.name, None)
            for node in nodes
            if isinstance(node, ast.ImportFrom) and node.module in ("qgis.core", "qgis.gui")
            for name in node.names
        }
        for node in nodes:
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
                value = getattr(classes.get(node.value.id), node.attr, None)
                if isinstance(value, Enum) or (
                    isinstance(value, int) and type(value) not in (int, bool)
                ):
                    place = f"{file.relative_to(package)}:{node.lineno}"
                    yield f"{place}: {ast.unparse(node)} needs its scope, {type(value).__name__}"


if __name__ == "__main__":
    found = [*qt_faults(ROOT), *unscoped_enums(ROOT)]
    print("\n".join(found) or "Qt 6: no faults found")
    sys.exit(bool(found))
