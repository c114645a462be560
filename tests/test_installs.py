"""Each way to install, tried outside the checkout by running the main job."""

import configparser
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from relief_tours.scripts.make_zip import ROOT, make_zip

# Debian 12's wrapper passes an option that the program refuses.
QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"
ONLY_THE_INSTALL = """
import sys
sys.modules["qgis"] = sys.modules["PyQt5"] = None
sys.path.insert(0, sys.argv[1])
exec(sys.argv[2])
assert sys.modules["relief_tours"].__file__.startswith(sys.argv[1])
"""


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


@pytest.fixture
def home(tmp_path):
    return tmp_path / "Perfil de José"


def plugins_in(home):
    return home / "profiles/default/python/plugins"


def plans_from_the_sample(home):
    env = os.environ | {"QGIS_CUSTOM_CONFIG_PATH": str(home), "LC_ALL": "C.UTF-8"}
    sample = shutil.copy(plugins_in(home) / "relief_tours/resources/samples/manabi.gpkg", home)
    layers = {"ROADS": "roads", "POPULATION": "towns", "DEPOT": "depot"}
    values = [f"{name}={sample}|layername={table}" for name, table in layers.items()]
    values += ["NEED_PCT=1", "ITERATIONS=1", f"OUTPUT={home / 'año 1.gpkg'}"]
    run(QGIS_PROCESS, "plugins", "enable", "relief_tours", env=env, cwd=home)
    run(QGIS_PROCESS, "run", "relieftours:plan", "--", *values, env=env, cwd=home)
    with closing(sqlite3.connect(home / "año 1.gpkg")) as result:
        return result.execute("SELECT count(*) FROM plans WHERE drive_h > 0").fetchone()[0]


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(make_zip(tmp_path_factory.mktemp("dist"))) as opened:
        yield opened


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The checkout as it stands, committed or not."""
    folder = tmp_path_factory.mktemp("repository")
    git = ["git", "-c", "user.name=Test", "-c", "user.email=", f"--git-dir={folder}"]
    run(*git, "init", "--bare")
    run(*git, f"--work-tree={ROOT}", "add", "--all", cwd=ROOT)
    run(*git, f"--work-tree={ROOT}", "commit", "--message", "Snapshot", cwd=ROOT)
    return folder


def test_the_zip_keeps_to_the_plugin_repositorys_rules(archive):
    files = [Path(name) for name in archive.namelist()]
    assert Path(archive.filename).stat().st_size < 25e6
    assert {file.parts[0] for file in files} == {"relief_tours"}
    assert not [
        f for f in files if f.suffix in (".pyc", ".sh") or {"tests", "scripts"} & set(f.parts)
    ]
    metadata = configparser.ConfigParser()  # refuses a bare %
    metadata.read_string(archive.read("relief_tours/metadata.txt").decode())
    general = dict(metadata["general"])
    assert (general["qgisminimumversion"], general["qgismaximumversion"]) == ("3.22", "4.99")
    assert Path(archive.filename).name == f"relief_tours-{general['version']}.zip"
    assert {Path("relief_tours", name) for name in ("LICENSE", general["icon"])} <= set(files)


def test_the_zip_installs_and_plans(archive, home):
    archive.extractall(plugins_in(home))
    assert plans_from_the_sample(home) > 1


def test_a_clone_in_the_plugin_folder_plans(repository, home):
    run("git", "clone", repository, plugins_in(home) / "relief_tours")
    assert plans_from_the_sample(home) > 1


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_manuals_example_runs_after_pip_install_without_qgis(source, repository, tmp_path):
    pip, offline = (
        [sys.executable, "-m", "pip"],
        ["--no-deps", "--no-build-isolation", "--no-index"],
    )
    package = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(*pip, "wheel", *offline, "--wheel-dir", tmp_path, package)
        (package,) = tmp_path.glob("relief_tours-*.whl")
    run(*pip, "install", *offline, "--target", tmp_path / "site", package)
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    example, printed = (
        re.search(f"```{kind}\n(.*?)```", page, re.S)[1] for kind in ("python", "text")
    )
    done = run(sys.executable, "-c", ONLY_THE_INSTALL, tmp_path / "site", example, cwd=tmp_path)
    assert done.stdout == printed
