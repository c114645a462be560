import shlex
import sys

import pytest

from relief_tours.ui.libraries import how_to_install


@pytest.fixture
def bundle(tmp_path, monkeypatch):
    monkeypatch.delenv("CONDA_PREFIX", raising=False)
    monkeypatch.setattr(sys, "prefix", str(tmp_path))

    def make(running, *files):
        folder = tmp_path / "QGIS LTR.app" / "Contents" / "MacOS"
        for name in (running, *files):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).touch()
        monkeypatch.setattr(sys, "executable", str(folder / running))
        return folder

    return make


@pytest.mark.parametrize(
    ("running", "python"),
    [
        ("QGIS", "bin/python3"),
        ("QGIS-final-4_0_3", "python"),
        ("python3.12", "python"),
        ("qgis_process.app/Contents/MacOS/qgis_process", "python"),
    ],
)
def test_the_macos_command_names_the_python_of_the_running_bundle(bundle, running, python):
    folder = bundle(running, python)
    command = how_to_install(["shapely"], "darwin").split('"')[1]
    assert shlex.split(command) == [str(folder / python), "-m", "pip", "install", "shapely"]


def test_no_path_is_made_up_for_a_bundle_without_python(bundle):
    bundle("QGIS")
    advice = how_to_install(["shapely"], "darwin")
    assert "/" not in advice
    assert f"Python 3.{sys.version_info.minor}" in advice
