"""The large Python libraries: how to install one that this QGIS lacks, without importing any."""

from __future__ import annotations

import os
import shlex
import shutil
import sys
from contextlib import suppress
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from ..core.util.errors import InputError
from ..core.util.text import tr

FOR_PLANNING = ("numpy", "networkx", "shapely", "pyproj")
FOR_CHARTS = ("matplotlib",)
_VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"


def require(names: tuple[str, ...] = FOR_PLANNING) -> None:
    missing = [name for name in names if find_spec(name) is None]
    if missing:
        message = tr("Relief Tours needs {libraries}. {how} Then restart QGIS.")
        raise InputError(message.format(libraries=", ".join(missing), how=how_to_install(missing)))


def load_charts() -> None:
    """In a task, so that no dialog waits for it: matplotlib's first start lists all fonts."""
    with suppress(ImportError):  # which the dialog reports
        for name in ("matplotlib.figure", "matplotlib.backends.backend_agg"):
            import_module(name)


def how_to_install(names: list[str], platform: str = sys.platform) -> str:
    words = " ".join(names)
    if platform == "win32":
        command = f"python -m pip install {words}"
        return tr('In the OSGeo4W Shell, run "{command}".').format(command=command)
    if platform == "darwin" and not os.environ.get("CONDA_PREFIX"):
        python = _macos_python(Path(sys.executable))
        if python is None:
            message = tr("Install them with pip, into the Python {version} that this QGIS uses.")
            return message.format(version=_VERSION)
        command = f"{shlex.quote(str(python))} -m pip install {words}"
    elif os.environ.get("FLATPAK_ID"):
        command = f"flatpak run --command=pip3 org.qgis.qgis install --user {words}"
    elif os.environ.get("CONDA_PREFIX"):
        command = f"conda install -c conda-forge {words}"
    elif manager := shutil.which("apt") or shutil.which("dnf"):
        packages = " ".join(f"python3-{name}" for name in names)
        command = f"sudo {manager.rpartition('/')[2]} install {packages}"
    else:
        command = f"python3 -m pip install --user {words}"
    return tr('In a terminal, run "{command}".').format(command=command)


def _macos_python(running: Path) -> Path | None:
    """The running program is often QGIS itself, and its bundle's name and layout vary."""
    bundles = [folder for folder in running.parents if folder.suffix == ".app"]
    # The outermost, as qgis_process has a bundle of its own inside. In current bundles "python"
    # is a script that sets up the interpreter beside it, which does not start by itself.
    candidates = [
        bundle / "Contents" / "MacOS" / name
        for bundle in bundles[-1:]
        for name in ("python", "bin/python3")
    ]
    if running.name.lower().startswith("python"):
        candidates.append(running)
    candidates.append(Path(sys.prefix) / "bin" / f"python{_VERSION}")
    return next(filter(Path.is_file, candidates), None)
