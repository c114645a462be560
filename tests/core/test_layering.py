import ast
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
IMPORT_ALL_OF_CORE = """
import importlib, importlib.util, pkgutil, sys
for banned in ("qgis", "PyQt5", "PyQt6", "osgeo", "scipy"):
    sys.modules[banned] = None
spec = importlib.util.spec_from_file_location("relief_tours", sys.argv[1])
sys.modules["relief_tours"] = importlib.util.module_from_spec(spec)
core = importlib.import_module("relief_tours.core")
for found in pkgutil.walk_packages(core.__path__, "relief_tours.core."):
    print(importlib.import_module(found.name).__name__)
"""


def test_core_imports_without_qgis_or_qt():
    command = [sys.executable, "-c", IMPORT_ALL_OF_CORE, ROOT / "__init__.py"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "relief_tours.core.model.settings" in done.stdout


ROWS = (
    ("planning", "stress"),
    ("paths", "reporting", "hazard"),
    ("search", "network", "values"),
    ("model",),
    ("util",),
)


def test_core_holds_folders_that_import_only_from_rows_below():
    row_of = {folder: row for row, folders in enumerate(ROWS) for folder in folders}
    upward = []
    for file in (ROOT / "core").rglob("*.py"):
        package = file.relative_to(ROOT).parts[:-1]
        if package == ("core",):
            assert file.name == "__init__.py"
            continue
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                base = package[: len(package) - node.level + 1]
                top, folder, *_ = (*base, *(node.module or node.names[0].name).split("."))
                if top != "core" or (folder != package[1] and row_of[folder] <= row_of[package[1]]):
                    upward.append((file.name, folder))
    assert upward == []
