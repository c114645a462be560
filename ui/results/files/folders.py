"""A folder of files that is written whole or not at all. A manifest in it says which are ours.

Nothing is deleted but what the manifest lists, with the logs and statistics of those same files.
"""

from __future__ import annotations

import json
import os
from collections.abc import Collection, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path, PurePosixPath

from ....core.util.errors import InputError
from ....core.util.text import tr
from .drafts import draft_folder, flush, move_draft, rename, save_under_free_name
from .output import SavedUnderFreeName, check_not_input, check_replaceable, check_room, explained

MANIFEST = ".relief_tours.json"
#: What SQLite and GDAL keep beside a file. Left there, they would be applied to its successor.
_SIDECARS = ("-wal", "-shm", "-journal", ".aux.xml")
#: What systems leave in a folder that was merely looked at or copied. It stays, and blocks nothing.
_SYSTEM_FILES = (".ds_store", "thumbs.db", "desktop.ini", ".directory")
_MACOS_PREFIX = "._"


def check_folder(path: Path, input_files: Iterable[Path] = ()) -> None:
    """Refuse unless the folder is new, or holds no file but what `whole_folder` put there."""
    path = Path(path)
    with explained(path):
        if path.is_file():
            raise InputError(tr('"{file}" is a file. Choose a folder.').format(file=path))
        if os.path.ismount(path.resolve()):
            message = tr('"{folder}" is a whole drive. Choose a new folder on it.')
            raise InputError(message.format(folder=path))
        check_room(path)
        if path.is_dir():
            check_room(path / MANIFEST)
        listed, inputs = _listed(path), list(input_files)
        # Ours first: the lock file of an open spreadsheet is not a stranger's file.
        for name in listed:
            check_not_input(path / name, inputs)
            check_replaceable(path / name)
        known = {MANIFEST, *_with_sidecars(listed)}
        # One is enough to tell, and a home folder may hold a million.
        for name in _files_in(path):
            if (name not in known or (path / name).is_symlink()) and not _is_system_file(name):
                raise _not_ours(path, name)


@contextmanager
def whole_folder(path: Path) -> Iterator[Path]:
    """Gives an empty folder to fill. Its files replace the earlier ones if the block ends well.

    If they cannot by then, they are kept under a free name, which SavedUnderFreeName gives.
    """
    path = Path(path)
    check_folder(path)
    target = path.resolve()
    with explained(path), draft_folder(target) as hidden:
        draft = hidden / "new"
        draft.mkdir()
        yield draft
        names = sorted(name for name in _files_in(draft) if not _is_system_file(name))
        _write_manifest(draft, names)
        for name in names:
            flush(draft / name)
        try:
            check_folder(path)
            with explained(path):
                if target.exists():
                    _exchange(target, draft, names, hidden / "old")
                else:
                    move_draft(draft, target)
        except InputError as cause:
            raise SavedUnderFreeName(cause, save_under_free_name(draft, target)) from cause


def _exchange(target: Path, draft: Path, names: Collection[str], aside: Path) -> None:
    """All the old files go before a new one comes, so that no folder mixes two plans."""
    listed = _listed(target)
    old = [name for name in _with_sidecars(listed) if (target / name).is_file()]
    aside.mkdir()
    with ExitStack() as undo:
        # With both in the manifest, whatever a power cut leaves can be replaced.
        _write_manifest(aside, [*listed, *names])
        rename(aside / MANIFEST, target / MANIFEST)
        for number, name in enumerate(old):
            rename(target / name, aside / str(number))
            undo.callback(rename, aside / str(number), target / name)
        for name in names:
            if os.path.lexists(target / name):
                raise _not_ours(target, name)
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            move_draft(draft / name, target / name)
            undo.callback(rename, target / name, draft / name)
        undo.pop_all()
    with suppress(OSError):  # the longer manifest serves too
        rename(draft / MANIFEST, target / MANIFEST)
    for folder in {(target / name).parent for name in listed} - {target}:
        with suppress(OSError):  # only if it is empty now
            folder.rmdir()


def _write_manifest(folder: Path, names: Iterable[str]) -> None:
    (folder / MANIFEST).write_text(json.dumps({"files": sorted(set(names))}), encoding="utf-8")
    flush(folder / MANIFEST)


def _listed(folder: Path) -> list[str]:
    """The manifest's files that are there. A damaged one lists nothing, and none leads outside."""
    try:
        names = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))["files"]
        inside = folder.resolve()
        return [
            name
            for name in names
            if (folder / name).is_file() and inside in (folder / name).resolve().parents
        ]
    except (OSError, ValueError, KeyError, TypeError):
        return []


def _with_sidecars(names: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(name + ending for name in names for ending in ("", *_SIDECARS)))


def _files_in(folder: Path) -> Iterator[str]:
    """Links count as files, and are not followed."""
    for parent, folders, files in os.walk(folder):
        for name in (*files, *(name for name in folders if Path(parent, name).is_symlink())):
            yield Path(parent, name).relative_to(folder).as_posix()


def _is_system_file(name: str) -> bool:
    last = PurePosixPath(name).name
    return last.lower() in _SYSTEM_FILES or last.startswith(_MACOS_PREFIX)


def _not_ours(folder: Path, name: str) -> InputError:
    message = tr(
        'The folder "{folder}" holds files that Relief Tours did not write, such as "{file}". '
        "Choose a new or empty folder."
    )
    return InputError(message.format(folder=folder, file=name))
