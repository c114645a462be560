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
    assert "relief_tours.core.settings" in done.stdout
