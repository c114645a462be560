"""Files that another program holds at the last moment, and drafts that a killed run leaves."""

import subprocess
import sys
from pathlib import Path

import pytest

from relief_tours.core.util.errors import InputError
from relief_tours.ui.results.files import drafts
from relief_tours.ui.results.files.drafts import draft_folder, free_name, save_under_free_name
from relief_tours.ui.results.files.geopackage import SavedElsewhere, read_result, write_result
from relief_tours.ui.results.files.layer_files import whole_layer_file
from relief_tours.ui.results.files.output import SavedUnderFreeName, atomic_write, check_writable
from support.saved_results import fork

WRITER = """
import sys
from pathlib import Path
from relief_tours.ui.results.files.drafts import draft_folder
with draft_folder(Path(sys.argv[1])) as folder:
    (folder / "half.txt").write_text("half")
    print(folder, flush=True)
    sys.stdin.read()
"""


def contents(folder):
    return {file.name: file.read_text() for file in folder.iterdir()}


def is_draft(path):
    return path.parent.name.startswith(".relief_tours")


@pytest.fixture
def hold(monkeypatch):
    """Refuses to rename some files, or over them, as Windows does while they are open."""
    real = Path.replace

    def start(is_held, times=None):
        refused = []

        def replace(source, target):
            if (is_held(source) or is_held(target)) and len(refused) != times:
                refused.append(source)
                raise PermissionError(13, "The process cannot access the file")
            return real(source, target)

        monkeypatch.setattr(Path, "replace", replace)
        if times is None:
            monkeypatch.setattr(drafts, "PATIENCE_S", 0)

    return start


def write(path, text):
    with atomic_write(path) as draft:
        draft.write_text(text)


def test_a_brief_lock_is_waited_out(tmp_path, hold):
    write(tmp_path / "a.txt", "old")
    hold(is_draft, times=2)
    write(tmp_path / "a.txt", "new")
    assert contents(tmp_path) == {"a.txt": "new"}


@pytest.mark.parametrize("is_held", [is_draft, lambda path: path.parts[-2:] == ("out", "a.txt")])
def test_after_a_lasting_lock_both_files_are_kept(tmp_path, hold, is_held):
    (tmp_path / "out").mkdir()
    write(tmp_path / "out" / "a.txt", "old")
    hold(is_held)
    with pytest.raises(SavedUnderFreeName, match=r"another program.*saved as.*a \(2\)\.txt"):
        write(tmp_path / "out" / "a.txt", "new")
    assert contents(tmp_path / "out") == {"a.txt": "old", "a (2).txt": "new"}


def test_a_held_draft_still_gets_a_name_that_is_free(tmp_path, hold):
    hold(is_draft)
    write(tmp_path / "a.txt", "new")
    assert contents(tmp_path) == {"a.txt": "new"}


def test_a_held_folder_is_copied(tmp_path, hold):
    (tmp_path / "pack v1.2").mkdir()
    hold(is_draft)
    with draft_folder(tmp_path / "pack v1.2") as folder:
        (folder / "pack").mkdir()
        (folder / "pack" / "a.txt").write_text("new")
        saved = save_under_free_name(folder / "pack", tmp_path / "pack v1.2")
    assert (saved.name, contents(saved)) == ("pack v1.2 (2)", {"a.txt": "new"})


def test_a_result_is_saved_once_more_and_no_oftener(saved, hold):
    hold(lambda path: path == saved)
    with pytest.raises(SavedElsewhere) as outcome:
        write_result(fork(), saved)
    assert set(saved.parent.iterdir()) == {saved, outcome.value.path}
    assert len(read_result(outcome.value.path).plans) == len(fork().plans)


@pytest.mark.parametrize("held", ["a.shp", "a.dbf", "a.shx", "a.qix"])
def test_a_shapefile_is_never_part_old_and_part_new(qapp, tmp_path, hold, held):
    old = dict.fromkeys(["a.shp", "a.dbf", "a.shx", "a.qix"], "old")
    for name in old:
        (tmp_path / name).write_text("old")
    hold(lambda path: path == tmp_path / held)
    with pytest.raises(SavedUnderFreeName), whole_layer_file(tmp_path / "a.shp", "") as draft:
        for suffix in (".shp", ".dbf", ".shx"):
            draft.with_suffix(suffix).write_text("new")
    new = dict.fromkeys(["a (2).shp", "a (2).dbf", "a (2).shx"], "new")
    assert contents(tmp_path) == {**old, **new}


@pytest.mark.parametrize("lock", [".~lock.roads.xlsx#", "~$roads.xlsx"])
def test_an_open_spreadsheet_is_to_be_closed(tmp_path, lock):
    write(tmp_path / "roads.xlsx", "old")
    (tmp_path / lock).touch()
    with pytest.raises(InputError, match="close it"):
        check_writable(tmp_path / "roads.xlsx")
    check_writable(tmp_path / "other.xlsx")


def test_a_draft_is_cleared_once_its_run_is_dead(tmp_path):
    (tmp_path / ".relief_tours-my notes").mkdir()
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", WRITER, tmp_path / "a.txt"], **pipes) as writer:
        folder = Path(writer.stdout.readline().strip())
        write(tmp_path / "b.txt", "new")
        assert contents(folder) == {"half.txt": "half"}
        writer.kill()
    write(tmp_path / "b.txt", "new")
    assert {file.name for file in tmp_path.iterdir()} == {"b.txt", ".relief_tours-my notes"}


def test_one_draft_does_not_clear_another_of_the_same_program(tmp_path):
    with atomic_write(tmp_path / "a.txt") as draft:
        draft.write_text("first")
        write(tmp_path / "b.txt", "second")
    assert contents(tmp_path) == {"a.txt": "first", "b.txt": "second"}


def test_a_number_goes_before_the_file_type_only(tmp_path):
    for name, free in [("a v1.2", "a v1.2 (2)"), ("a v1.2.gpkg", "a v1.2 (2).gpkg")]:
        (tmp_path / name).touch()
        assert free_name(tmp_path / name).name == free
