"""A pack is made whole or not at all, and never at the cost of someone's files."""

import gc
import shutil

import pytest

from relief_tours.core.util.errors import Cancelled, InputError
from relief_tours.core.util.progress import Progress
from relief_tours.ui.printing import pack as pack_module
from support.packs import contents, imagery, pack_of, pdf_pages
from support.saved_results import fork


@pytest.fixture(scope="module")
def earlier(qapp, tmp_path_factory):
    return pack_of(fork(), 1, tmp_path_factory.mktemp("packs") / "pack").folder


def unchanged_by(error, folder, **options):
    before = contents(folder.parent)
    with pytest.raises(error) as caught:
        pack_of(fork(), 2, folder, **options)
    assert contents(folder.parent) == before
    assert list(folder.parent.iterdir()) == [folder]
    return str(caught.value)


@pytest.mark.parametrize("share", [0.25, 0.5, 0.9, 0.96])
def test_cancelling_at_any_stage_leaves_the_earlier_pack(earlier, tmp_path, share):
    done = [0.0]
    progress = Progress(lambda _, so_far: done.append(so_far), lambda: done[-1] >= share)
    background = [imagery(tmp_path / "sat.tif")]
    unchanged_by(Cancelled, earlier, progress=progress, background=background, clip_imagery=True)
    gc.collect()  # half-made layouts outlive their project


def test_a_full_disk_leaves_the_earlier_pack(earlier, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(pack_module, "write_pdf", full)
    assert "disk is full" in unchanged_by(InputError, earlier)


def test_a_folder_with_the_users_own_file_is_refused(qapp, tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "schedule.xlsx").write_text("my own")
    assert "schedule.xlsx" in unchanged_by(InputError, tmp_path / "mine")


def test_a_new_pack_leaves_no_truck_of_the_earlier_one(earlier):
    assert len(list((earlier / "gpx").iterdir())) == 3
    pack_of(fork(), 2, earlier)
    assert [file.name for file in (earlier / "gpx").iterdir()] == ["truck-01.gpx"]


def test_a_spreadsheet_that_is_opened_meanwhile_costs_no_pack(earlier):
    def open_it(*_):
        (earlier / "~$schedule.xlsx").touch()

    before = contents(earlier)
    pack = pack_of(fork(), 1, earlier, progress=Progress(lambda _, done: done > 0.5 and open_it()))
    (earlier / "~$schedule.xlsx").unlink()
    assert contents(earlier) == before
    assert pack.folder == earlier.with_name("pack (2)")
    assert "close it" in pack.remarks[-1]
    assert pdf_pages(pack.folder / "field-pack.pdf")
    shutil.rmtree(pack.folder)
