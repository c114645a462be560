"""Files that are written whole or not at all, and never over someone's work.

Everything here works on any thread, and refuses with an InputError.
"""

from __future__ import annotations

import errno
import os
import shutil
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from qgis.core import QgsApplication

from ....core.util.errors import InputError
from ....core.util.text import listed, tr
from .drafts import draft_folder, flush, free_name, move_draft, numbered_names, rename, retry
from .stamp import RESULT, additions, read_stamp, reading

#: With less room than this, not even a small result is worth searching for.
LEAST_FREE_BYTES = 2_000_000
#: A file that is held for longer than this is taken to be open, and not just being scanned.
_BRIEF_LOCK_S = 1.0
_SQLITE_SIDECARS = ("-wal", "-shm", "-journal")


class SavedUnderFreeName(InputError):
    """A finished file could not take its place, and is at `path` instead."""

    def __init__(self, cause: InputError, path: Path) -> None:
        message = tr('{cause} Nothing is lost: the output is saved as "{file}" instead.')
        super().__init__(message.format(cause=cause, file=path))
        self.cause = cause
        self.path = path


def check_output(path: Path, input_files: Iterable[Path] = (), kind: str = RESULT) -> None:
    """Refuse unless a GeoPackage can go here, replacing at most one of ours of the same kind."""
    path = Path(path)
    check_not_input(path, input_files)
    with explained(path):
        if path.is_file() and path.stat().st_size:
            _check_ours(path, kind)
    check_writable(path)


def check_not_input(path: Path, input_files: Iterable[Path]) -> None:
    if any(_same(path, file) for file in input_files):
        message = tr('"{file}" holds one of the inputs, and would be lost. Choose another name.')
        raise InputError(message.format(file=path))


def check_writable(path: Path) -> None:
    """Refuse unless a file can be made here, or the one that is here can be replaced."""
    path = Path(path)
    with explained(path):
        if path.is_dir():
            raise InputError(tr('"{file}" is a folder. Give a file name.').format(file=path))
        check_room(path)
        check_replaceable(path)


@contextmanager
def atomic_write(
    path: Path,
    recheck: Callable[[], None] = lambda: None,
    draft_name: str = "",
    outdated: Sequence[str] = (),
) -> Iterator[Path]:
    """Gives a draft to write and close. It takes the file's place if the block ends well.

    Files that are written beside the draft go with it, and those with the `outdated` suffixes are
    deleted. If the place cannot be had by then, or `recheck` refuses it, the draft is kept under a
    free name, which SavedUnderFreeName gives.
    """
    path = Path(path)
    check_writable(path)
    target = path.resolve()
    with explained(path), draft_folder(target) as folder:
        draft = folder / (draft_name or target.name)
        yield draft
        files = [file for file in folder.iterdir() if not file.name.endswith(_SQLITE_SIDECARS)]
        for file in files:
            flush(file)
        companions = [file for file in files if file != draft]
        try:
            with explained(path):
                recheck()
                check_replaceable(target)
                _replace(target, draft, companions, outdated)
        except InputError as cause:
            spare = next(
                name
                for name in numbered_names(target)
                if not any(map(os.path.lexists, [name, *_beside(name, draft, companions)]))
            )
            _replace(spare, draft, companions, ())
            raise SavedUnderFreeName(cause, spare) from cause


def spare_folder() -> Path:
    """A lasting folder in the QGIS profile, for what cannot go where it should."""
    folder = Path(QgsApplication.qgisSettingsDirPath()) / "relief_tours"
    with suppress(OSError):  # writing there will say what is wrong
        folder.mkdir(parents=True, exist_ok=True)
    return folder


def is_open(path: Path) -> bool:
    """Whether QGIS holds this file open, as it does for a layer. On Windows: any program."""
    if not path.is_file():
        return False
    if os.name == "nt":
        try:
            retry(lambda: path.rename(path), _BRIEF_LOCK_S)
        except PermissionError:
            return True
        return False
    # The project cannot be asked from a task's thread, but the system can.
    wanted = path.stat()
    for descriptor in Path("/dev/fd").glob("[0-9]*"):
        with suppress(OSError):
            if os.path.samestat(wanted, os.fstat(int(descriptor.name))):
                return True
    return False


def not_ours(path: Path) -> InputError:
    message = tr(
        '"{file}" exists and is not an earlier output of this tool, so it is left as it is. '
        "Choose another name, or delete that file first."
    )
    return InputError(message.format(file=path))


def _replace(
    target: Path, draft: Path, companions: Sequence[Path], outdated: Sequence[str]
) -> None:
    """All files or none: half of one shapefile and half of another would open without a word."""
    places = _beside(target, draft, companions)
    # SQLite would apply what a crash left of the old file's log to the new file.
    logs = [Path(f"{target}{ending}") for ending in _SQLITE_SIDECARS]
    set_aside = []
    with ExitStack() as undo:
        for old in filter(Path.is_file, [*places, *logs, *map(target.with_suffix, outdated)]):
            set_aside.append(free_name(old.with_name(f"{old.name}.old")))
            rename(old, set_aside[-1])
            undo.callback(rename, set_aside[-1], old)
        for file, place in zip(companions, places):
            move_draft(file, place)
            undo.callback(rename, place, file)
        move_draft(draft, target)
        undo.pop_all()
    for old in set_aside:
        with suppress(OSError):
            retry(old.unlink)


def _beside(target: Path, draft: Path, companions: Sequence[Path]) -> list[Path]:
    """The names that a draft's companions take when it takes this one."""
    return [target.with_name(file.name.replace(draft.stem, target.stem, 1)) for file in companions]


def _same(first: Path, second: Path) -> bool:
    try:
        return Path(first).resolve() == Path(second).resolve() or Path(first).samefile(second)
    except (OSError, ValueError):
        return False


def _check_ours(path: Path, kind: str) -> None:
    try:
        with reading(path) as database:
            ours = read_stamp(database).get("kind") == kind
            added = additions(database) if ours else []
    except (sqlite3.Error, ValueError, KeyError) as error:
        if "locked" in str(error):
            raise _in_use(path) from error
        ours = False
    if not ours:
        raise not_ours(path)
    if added:
        message = tr(
            '"{file}" holds data that was added to it ({names}), which would be lost. '
            "Choose another name."
        )
        raise InputError(message.format(file=path, names=listed(added)))


def check_room(path: Path) -> None:
    target = path.resolve()
    if not target.parent.is_dir():
        message = tr('The folder "{folder}" does not exist. Create it, or choose another.')
        raise InputError(message.format(folder=target.parent))
    if shutil.disk_usage(target.parent).free < LEAST_FREE_BYTES:
        raise _disk_full(path)
    # Only trying tells: permission bits say nothing of network drives and access lists.
    with draft_folder(target) as folder:
        (folder / target.name).touch()


def check_replaceable(path: Path) -> None:
    if not path.exists():
        return
    if not (path.is_file() and path.stat().st_mode & 0o222 and os.access(path, os.W_OK)):
        message = tr('"{file}" is read-only. Choose another name, or allow writing to it.')
        raise InputError(message.format(file=path))
    # LibreOffice and Excel leave these beside what they have open, on every system.
    for lock in (f".~lock.{path.name}#", f"~${path.name}"):
        if os.path.lexists(path.with_name(lock)):
            message = tr(
                '"{file}" is open in a spreadsheet program: close it, then try again. If it is '
                'not open anywhere, delete the hidden file "{lock}" beside it.'
            )
            raise InputError(message.format(file=path, lock=lock))
    if is_open(path) or (path.suffix.lower() == ".gpkg" and _is_locked(path)):
        raise _in_use(path)


def _is_locked(geopackage: Path) -> bool:
    """Whether another program is at work in it. This also settles a log left by a crash."""
    try:
        with closing(sqlite3.connect(geopackage, timeout=0.2, isolation_level=None)) as database:
            database.execute("PRAGMA locking_mode = EXCLUSIVE")
            database.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        return "locked" in str(error)
    return False


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.DatabaseError) as error:
        code = getattr(error, "errno", None)
        if code in (errno.ENOSPC, errno.EFBIG) or "disk is full" in str(error):
            raise _disk_full(path) from error
        if code in (errno.EACCES, errno.EPERM, errno.EROFS):
            message = tr(
                '"{file}" cannot be written: its folder is read-only, or another program is '
                "using it. Close that program, or choose another folder."
            )
        else:
            message = tr(
                '"{file}" cannot be written ({cause}). Check that the drive is connected and '
                "has room, or choose another folder or name."
            )
        cause = getattr(error, "strerror", None) or error
        raise InputError(message.format(file=path, cause=cause)) from error


def _disk_full(path: Path) -> InputError:
    message = tr('There is no room for "{file}": the disk is full. Free space, or choose another.')
    return InputError(message.format(file=path))


def _in_use(path: Path) -> InputError:
    message = tr(
        '"{file}" is open in this project or in another program. Remove its layers or close '
        'that program, or choose another name, such as "{free}".'
    )
    return InputError(message.format(file=path, free=free_name(path).name))
