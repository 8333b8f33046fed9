"""Replacing one file only when the new one is whole, and saying why a file cannot be written."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from cadparts.errors import InputError

_CURES = {
    errno.EACCES: "Close it if another program has it open, or choose another folder.",
    errno.ENOSPC: "Free some space, or choose another folder.",
}


@contextmanager
def staged_file(file: Path) -> Iterator[Path]:
    """Where to write a file. On success it replaces the earlier one."""
    try:
        target = Path(os.path.realpath(file))
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists():  # find out now, not after the work, that it cannot be replaced
            refuse_if_open(target)
            target.open("r+b").close()
        with TemporaryDirectory("", ".draft-", target.parent, ignore_cleanup_errors=True) as work:
            yield Path(work, file.name)
            Path(work, file.name).replace(target)
    except OSError as error:
        raise cannot_write(file, error) from error


def refuse_if_open(file: Path) -> None:
    """By the marks of Excel and LibreOffice. Saving there would put back what was replaced."""
    for mark in (f"~${file.name}", f".~lock.{file.name}#"):
        if os.path.lexists(file.with_name(mark)):
            raise InputError(
                f"{file} is open in a spreadsheet: close it and try again. "
                f"If it is not open, delete {mark} beside it."
            )


def cannot_write(path: object, error: OSError) -> InputError:
    fault = f"cannot write {path}: {error.strerror or error}."
    return InputError(f"{fault} {_CURES.get(error.errno or 0, '')}".rstrip())
