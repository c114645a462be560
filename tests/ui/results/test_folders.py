"""A folder of ours is replaced whole, and nothing in it that is someone else's is lost."""

import json
import shutil
from pathlib import Path

import pytest

from relief_tours.core.util.errors import InputError
from relief_tours.ui.results.files import drafts
from relief_tours.ui.results.files.folders import MANIFEST, check_folder, whole_folder
from relief_tours.ui.results.files.output import SavedUnderFreeName

OLD = {"gps/old.txt": "old", "schedule.xlsx": "old", "layers.gpkg": ""}
NEW = {"new.txt": "new", "schedule.xlsx": "new"}


def fill(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def write(folder, files):
    with whole_folder(folder) as draft:
        fill(draft, files)


def texts(folder):
    files = (file for file in folder.rglob("*") if file.is_file() and file.name != MANIFEST)
    return {file.relative_to(folder).as_posix(): file.read_text() for file in files}


@pytest.fixture
def pack(tmp_path):
    """As the first release wrote one."""
    fill(tmp_path / "pack", {**OLD, MANIFEST: json.dumps({"files": list(OLD)})})
    return tmp_path / "pack"


def refuse_renames(monkeypatch, is_held, times):
    real, refused = Path.replace, []

    def replace(source, target):
        if is_held(source, Path(target)) and len(refused) < times:
            refused.append(source)
            raise PermissionError(13, "The process cannot access the file")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", replace)
    return refused


def test_a_folder_is_replaced_with_the_logs_of_its_own_files(pack):
    fill(pack, {"layers.gpkg-wal": "", "schedule.xlsx.aux.xml": ""})
    write(pack, NEW)
    assert {file.name for file in pack.iterdir()} == {*NEW, MANIFEST}
    assert texts(pack) == NEW
    assert list(pack.parent.iterdir()) == [pack]
    write(pack, OLD)
    assert texts(pack) == OLD


def test_empty_folders_and_system_files_stay_and_block_nothing(pack):
    theirs = dict.fromkeys(["._schedule.xlsx", "gps/._old.txt", "Thumbs.db", ".DS_Store"], "x")
    fill(pack, theirs)
    (pack / "photos" / "monday").mkdir(parents=True)
    write(pack, NEW)
    assert texts(pack) == NEW | theirs
    assert (pack / "photos" / "monday").is_dir()


@pytest.mark.parametrize("name", ["trip-journal", "dem.tif.aux.xml", "my-wal", "gps/photo.jpg"])
def test_someones_file_is_refused_whatever_it_is_called(pack, name):
    fill(pack, {name: "mine"})
    with pytest.raises(InputError, match=name):
        write(pack, NEW)
    assert texts(pack) == OLD | {name: "mine"}


@pytest.mark.parametrize("to", ["elsewhere", "elsewhere/mine.txt", "nowhere"])
def test_a_link_is_neither_followed_nor_deleted(pack, to):
    fill(pack.parent, {"elsewhere/mine.txt": "mine"})
    (pack / "link").symlink_to(pack.parent / to)
    with pytest.raises(InputError, match='"link"'):
        write(pack, NEW)
    assert (pack / "link").is_symlink()
    assert texts(pack.parent / "elsewhere") == {"mine.txt": "mine"}


def test_a_manifest_reaches_nothing_outside_its_folder(pack):
    fill(pack.parent, {"mine.txt": "mine"})
    listed = [*OLD, "../mine.txt", str(pack.parent / "mine.txt")]
    fill(pack, {MANIFEST: json.dumps({"files": listed})})
    write(pack, NEW)
    assert (pack.parent / "mine.txt").read_text() == "mine"


@pytest.mark.parametrize("lock", ["~$schedule.xlsx", ".~lock.schedule.xlsx#"])
def test_an_open_spreadsheet_is_to_be_closed(pack, lock):
    fill(pack, {lock: ""})
    with pytest.raises(InputError, match="close it"):
        check_folder(pack)


def test_inputs_and_whole_drives_are_refused(pack):
    with pytest.raises(InputError, match="holds one of the inputs"):
        check_folder(pack, [pack / "gps" / "old.txt"])
    with pytest.raises(InputError, match="whole drive"):
        check_folder(Path(pack.anchor))


def test_an_earlier_folder_survives_a_failure(pack):
    with pytest.raises(KeyError), whole_folder(pack):
        raise KeyError
    assert texts(pack) == OLD
    assert list(pack.parent.iterdir()) == [pack]


def test_what_killed_runs_left_is_cleared(pack):
    for parent in (pack, pack.parent):
        fill(parent, {".relief_tours-0123abcd/pack/half.pdf": "half"})
    write(pack, NEW)
    assert texts(pack.parent) == {f"pack/{name}": text for name, text in NEW.items()}


@pytest.mark.parametrize("earlier", [True, False])
def test_a_brief_lock_is_waited_out(pack, monkeypatch, earlier):
    if not earlier:
        shutil.rmtree(pack)
    refused = refuse_renames(monkeypatch, lambda *_: True, times=3)
    write(pack, NEW)
    assert (texts(pack), len(refused)) == (NEW, 3)


def test_a_lasting_lock_keeps_both_the_old_and_the_new(pack, monkeypatch):
    monkeypatch.setattr(drafts, "PATIENCE_S", 0)
    refuse_renames(monkeypatch, lambda source, _: source == pack / "schedule.xlsx", times=99)
    with pytest.raises(SavedUnderFreeName) as caught:
        write(pack, NEW)
    assert caught.value.path == pack.with_name("pack (2)")
    assert (texts(pack), texts(caught.value.path)) == (OLD, NEW)


def test_a_file_that_is_added_meanwhile_costs_neither_it_nor_the_work(pack):
    with pytest.raises(SavedUnderFreeName, match="photo") as caught, whole_folder(pack) as draft:
        fill(draft, NEW)
        fill(pack, {"photo.jpg": "mine"})
    assert (texts(pack), texts(caught.value.path)) == (OLD | {"photo.jpg": "mine"}, NEW)
