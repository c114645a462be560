import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer

from relief_tours.core.util.errors import InputError
from relief_tours.ui.results.files import output
from relief_tours.ui.results.files.geopackage import read_result, write_result
from relief_tours.ui.results.files.output import (
    atomic_write,
    check_output,
)
from support.saved_results import fork, plain, query

EDITOR = """
import os, sqlite3, sys
database = sqlite3.connect(sys.argv[1])
database.execute("PRAGMA journal_mode = WAL")
with database:
    database.execute("DELETE FROM relief_tours_parts")
print("at work", flush=True)
sys.stdin.read()
os._exit(1)
"""


def contents(folder):
    return {f.relative_to(folder).as_posix(): f.read_bytes() for f in folder.rglob("*.txt")}


def test_a_new_file_an_empty_one_and_an_earlier_result_are_accepted(saved):
    saved.with_name("empty.gpkg").touch()
    for name in ("new.gpkg", "empty.gpkg", saved.name):
        check_output(saved.with_name(name), [saved.with_name("roads.shp")])
    assert {file.name for file in saved.parent.iterdir()} == {"empty.gpkg", saved.name}


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: path.write_text("my notes"), "not an earlier output"),
        (lambda path: query(path, "DROP TABLE relief_tours"), "not an earlier output"),
        (lambda path: query(path, "CREATE TABLE wells (depth)"), r"added to it \(wells\)"),
        (lambda path: query(path, "ALTER TABLE tanks ADD visited"), r"\(tanks\.visited\)"),
        (lambda path: path.chmod(0o444), "read-only"),
    ],
)
def test_someones_work_is_never_replaced(saved, spoil, message):
    spoil(saved)
    before = saved.read_bytes()
    with pytest.raises(InputError, match=message):
        check_output(saved)
    assert saved.read_bytes() == before
    assert list(saved.parent.iterdir()) == [saved]


def test_one_kind_of_output_does_not_replace_another(saved):
    with pytest.raises(InputError, match="not an earlier output"):
        check_output(saved, kind="stress test")


def test_an_input_is_known_under_any_of_its_names(saved, tmp_path):
    os.link(saved, tmp_path / "link.gpkg")
    for name in (tmp_path / "link.gpkg", saved.parent / ".." / saved.parent.name / saved.name):
        with pytest.raises(InputError, match="holds one of the inputs"):
            check_output(name, [saved])


@pytest.mark.parametrize(
    ("name", "message"),
    [("gone/a.gpkg", "does not exist"), (".", "is a folder"), ("a" * 300, "cannot be written")],
)
def test_a_place_that_takes_no_file(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        check_output(tmp_path / name)


def test_a_name_may_end_in_anything(qapp, tmp_path):
    write_result(fork(), tmp_path / "plans.2")
    assert plain(read_result(tmp_path / "plans.2")) == plain(fork())


def test_a_read_only_folder(saved):
    saved.parent.chmod(0o555)
    try:
        if os.access(saved.parent, os.W_OK):
            pytest.skip("this user may write anywhere")
        assert plain(read_result(saved)) == plain(fork())
        with pytest.raises(InputError, match="folder is read-only"):
            check_output(saved)
    finally:
        saved.parent.chmod(0o755)


def test_a_full_disk_is_found_before_the_run(tmp_path, monkeypatch):
    monkeypatch.setattr(output, "LEAST_FREE_BYTES", 2 * shutil.disk_usage(tmp_path).total)
    with pytest.raises(InputError, match="disk is full"):
        check_output(tmp_path / "a.gpkg")


def test_a_file_is_refused_only_while_its_layers_are_in_the_project(project, saved):
    project.addMapLayer(QgsVectorLayer(f"{saved}|layername=suggested_tours", "tours", "ogr"))
    with pytest.raises(InputError, match=r'is open in this project.*"día 1 \(2\).gpkg"'):
        check_output(saved)
    project.removeAllMapLayers()
    check_output(saved)


def test_another_programs_lock_is_obeyed_and_what_its_crash_leaves_is_not(saved):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", EDITOR, saved], **pipes) as editor:
        editor.stdout.readline()
        with pytest.raises(InputError, match="another program"):
            check_output(saved)
    log = Path(f"{saved}-wal")
    stale = log.read_bytes()
    write_result(fork(), saved)
    assert plain(read_result(saved)) == plain(fork())

    saved.unlink()
    log.write_bytes(stale)
    write_result(fork(), saved)
    assert list(saved.parent.iterdir()) == [saved]


def test_a_file_is_replaced_only_if_all_goes_well(tmp_path):
    file = tmp_path / "a.txt"
    file.write_text("old")
    with pytest.raises(KeyError), atomic_write(file) as draft:
        draft.write_text("half")
        raise KeyError
    assert contents(tmp_path) == {"a.txt": b"old"}
    with atomic_write(file) as draft:
        draft.write_text("new")
    assert contents(tmp_path) == {"a.txt": b"new"}
    assert list(tmp_path.iterdir()) == [file]
