"""Hidden drafts, and the renames that put them in place. Everything here raises OSError.

On Windows, virus scanners and OneDrive hold a new file for a moment, and a rename then fails.
"""

from __future__ import annotations

import errno
import os
import shutil
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

#: How long to wait for another program to let go of a file.
PATIENCE_S = 5.0
_PREFIX = ".relief_tours-"
_DRAFT_PATTERN = _PREFIX + 8 * "[0-9a-f]"
#: Whether another computer's run is alive cannot be asked, so its draft is left for this long.
_ABANDONED_AFTER_MS = 24 * 3600 * 1000


@contextmanager
def draft_folder(target: Path) -> Iterator[Path]:
    """A hidden folder on the target's own drive, from which a rename takes one step."""
    _clear_abandoned(target.parent)
    # Not from tempfile, whose private permissions would follow the file out on Windows.
    folder = target.with_name(_PREFIX + uuid.uuid4().hex[:8])
    with _claimed(folder):
        folder.mkdir()
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)


def retry(action: Callable[[], object], patience_s: float | None = None) -> None:
    """Do it, again and again while another program holds the file."""
    deadline = time.monotonic() + (PATIENCE_S if patience_s is None else patience_s)
    while True:
        try:
            action()
            return
        except OSError as error:
            if error.errno not in (errno.EACCES, errno.EBUSY) or time.monotonic() >= deadline:
                raise
        time.sleep(0.1)


def rename(source: Path, target: Path) -> None:
    """A file or a folder, with retries. A file replaces the one at `target`."""
    retry(lambda: source.replace(target))


def move_draft(draft: Path, target: Path) -> None:
    """As `rename`, but a draft that stays held is copied, if that replaces nothing."""
    try:
        rename(draft, target)
    except OSError:
        if os.path.lexists(target):
            raise
        _copy(draft, target)


def save_under_free_name(draft: Path, target: Path) -> Path:
    """The last resort for a finished file or folder. Gives the name that it got."""
    spare = free_name(target)
    move_draft(draft, spare)
    return spare


def flush(file: Path) -> None:
    """Without this, a power cut can leave an empty file under the good one's name."""

    def to_disk() -> None:
        with file.open("rb+") as opened:
            os.fsync(opened.fileno())

    with suppress(PermissionError):  # a held file is still worth keeping
        retry(to_disk, PATIENCE_S / 5)


def free_name(path: Path) -> Path:
    """The path itself if nothing is there, or else the first free of "name (2)", "name (3)"…"""
    return next(name for name in numbered_names(path) if not os.path.lexists(name))


def numbered_names(path: Path) -> Iterator[Path]:
    yield path
    stem = stem_of(path)
    for number in count(2):
        yield path.with_name(f"{stem} ({number}){path.name.removeprefix(stem)}")


def stem_of(path: Path) -> str:
    """The name without its file type. The ".2" of "plan v1.2" is none."""
    return path.stem if path.suffix[1:2].isalpha() else path.name


def _copy(draft: Path, target: Path) -> None:
    """A scanner lets others read what it holds."""
    try:
        if draft.is_dir():
            shutil.copytree(draft, target)
        else:
            shutil.copyfile(draft, target)
    except FileExistsError:
        raise
    except OSError:
        shutil.rmtree(target, ignore_errors=True)
        with suppress(OSError):
            target.unlink()
        raise


@contextmanager
def _claimed(folder: Path) -> Iterator[bool]:
    """Holds the lock beside a draft folder. False if a run that is still alive has it."""
    lock = QLockFile(f"{folder}.lock")
    lock.setStaleLockTime(_ABANDONED_AFTER_MS)
    try:
        yield lock.tryLock(0)
    finally:
        lock.unlock()


def _clear_abandoned(parent: Path) -> None:
    """Delete the drafts of runs that were killed."""
    with suppress(OSError):  # writing there will say what is wrong
        locks = parent.glob(f"{_DRAFT_PATTERN}.lock")
        for folder in {*parent.glob(_DRAFT_PATTERN), *(lock.with_suffix("") for lock in locks)}:
            with _claimed(folder) as abandoned:
                if abandoned:
                    shutil.rmtree(folder, ignore_errors=True)
