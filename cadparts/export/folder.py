"""Replacing a build's files as a whole, in a folder that may also hold the user's own.

A build is written beside the folder and then moved in: the earlier files out, manifest first; the
new files in, manifest last. So the folder never holds files of two builds, and has a manifest only
when it is whole. A move that is cut short is undone: by the build itself; if that is killed, by a
guard process that outlives it; and after a power cut, by the next build.

The folder itself is never swapped for another: a shell or an editor may be at work in it.
"""

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from cadparts.errors import InputError
from cadparts.export.one_file import cannot_write, refuse_if_open

MANIFEST = "manifest.json"
_PATIENCE = 600  # seconds to wait for another build into the same folder


@contextmanager
def staged(out: Path) -> Iterator[Path]:
    """An empty folder to write a build and its manifest into. On success they move to `out`.

    The manifest gains `files`, the list by which the next build tells its own files from others.
    """
    try:
        out = Path(os.path.realpath(out))
        out.parent.mkdir(parents=True, exist_ok=True)
        work = _workplace(out)
        with _locked(work, _PATIENCE):
            _tidy(work, out)
            guard = _start_guard(work, out)
            try:
                (work / "new").mkdir(parents=True)
                yield work / "new"
                _move_in(work, out)
            finally:
                _tidy(work, out)
                with guard:  # not reached if the tidying is interrupted too
                    guard.kill()
    except Timeout:
        raise InputError(f"another build is still writing to {out}") from None
    except OSError as error:
        raise cannot_write(error.filename or out, error) from error


def refuse_unusable(out: Path) -> None:
    """Say now what would stop a build's files from going into `out`."""
    out = Path(os.path.realpath(out))
    try:
        if out.exists() and not out.is_dir():
            raise InputError(f"cannot build into {out}: it is a file, not a folder")
        for name in _listed(out):
            refuse_if_open(out / name)
    except OSError as error:
        raise cannot_write(out, error) from error


@contextmanager
def _locked(work: Path, patience: float) -> Iterator[None]:
    lock = Path(f"{work}.lock")
    with FileLock(lock, timeout=patience):
        try:
            yield
        finally:
            with suppress(OSError):  # a waiting build notices this, and makes the file anew
                lock.unlink()


def _start_guard(work: Path, out: Path) -> "subprocess.Popen[bytes]":
    """It stands apart from the terminal, so that what ends the build does not end it too."""
    return subprocess.Popen(
        [sys.executable, "-m", __name__, work, out],
        cwd=Path(__file__).parents[2],
        stdin=subprocess.PIPE,
        start_new_session=True,  # Windows ignores this, and only Windows has the next
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _guard(work: Path, out: Path) -> None:
    """Tidy up once the build has died, unless the next one has begun, and so has done it."""
    sys.stdin.buffer.read()
    with suppress(OSError, Timeout), _locked(work, patience=2):
        _tidy(work, out)


def _workplace(out: Path) -> Path:
    """A hidden folder from which files reach `out` by renaming: beside it if possible."""
    beside = os.access(out.parent, os.W_OK) and not os.path.ismount(out)
    return out.parent / f".{out.name}.building" if beside else out / ".building"


def _move_in(work: Path, out: Path) -> None:
    new, old = work / "new", work / "old"
    files, earlier = _files(new), _listed(out)
    manifest = json.loads((new / MANIFEST).read_text(encoding="utf-8")) | {"files": sorted(files)}
    text = json.dumps(manifest, indent=1, ensure_ascii=False) + "\n"
    (new / MANIFEST).write_text(text, encoding="utf-8", newline="\n")
    if not out.exists():
        new.rename(out)
        return
    refuse_unusable(out)
    earlier = [name for name in earlier if (out / name).is_file()]
    if foreign := [name for name in files if name not in earlier and _taken(out, name)]:
        names = ", ".join(foreign[:3]) + (" and more" if len(foreign) > 3 else "")
        raise InputError(
            f"{out} holds files that no build is known to have written: {names}. "
            "Move them away, or choose another folder."
        )
    old.mkdir()
    _move(reversed(earlier), out, old)
    _move(files, new, out)


def _tidy(work: Path, out: Path) -> None:
    """Undo a move that did not finish, then remove the workplace."""
    new, old = work / "new", work / "old"
    if old.exists():
        if (new / MANIFEST).exists():
            placed = [name for name in _listed(new) if not (new / name).exists()]
            _move([name for name in placed if (out / name).is_file()], out, new)
            _move(_files(old), old, out)
        _remove_empty_folders(out, _listed(new) + _files(old))
        shutil.rmtree(old)  # before the rest: while it exists, `new` records what was moved
    if work.exists():
        shutil.rmtree(work)


def _move(names: Iterable[str], source: Path, target: Path) -> None:
    for name in names:
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).replace(target / name)


def _remove_empty_folders(out: Path, names: Iterable[str]) -> None:
    folders = {folder for name in names for folder in Path(name).parents[:-1]}
    for folder in sorted(folders, reverse=True):
        with suppress(OSError):
            (out / folder).rmdir()


def _manifest_last(names: Iterable[str]) -> list[str]:
    return sorted(set(names), key=lambda name: (name == MANIFEST, name))


def _files(folder: Path) -> list[str]:
    found = (path for path in folder.rglob("*") if path.is_file())
    return _manifest_last(path.relative_to(folder).as_posix() for path in found)


def _listed(folder: Path) -> list[str]:
    """The files that a folder's manifest claims. Anyone may have edited it, so it is sifted."""
    try:
        names = json.loads((folder / MANIFEST).read_bytes())["files"]
    except (
        FileNotFoundError,
        NotADirectoryError,
        ValueError,
        LookupError,
        TypeError,
        RecursionError,
    ):
        return []
    if not isinstance(names, list) or MANIFEST not in names:
        return []
    return _manifest_last(name for name in names if isinstance(name, str) and _inside(folder, name))


def _inside(folder: Path, name: str) -> bool:
    """Whether a name leads straight into the folder: not absolute, with no `..` and no link."""
    try:
        return (folder / name).resolve().relative_to(folder).as_posix() == name
    except (OSError, ValueError, RuntimeError):
        return False


def _taken(out: Path, name: str) -> bool:
    return (out / name).exists() or not _inside(out, name)


if __name__ == "__main__":
    _guard(*map(Path, sys.argv[1:]))
