"""The errors that users see. Each message names the cause and, where it can, the cure."""

import os
import sysconfig
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path


class InputError(ValueError):
    """A value, key or file that cannot be used. The command line exits with status 2."""


class DesignError(RuntimeError):
    """A design that cannot be drawn or made as it stands. The command line exits with status 1."""


def shown(value: object) -> str:
    """Users' text as it is quoted in a message: on one line, and not too long."""
    try:
        text = repr(value)
    except ValueError:  # Python refuses to write out an integer of thousands of digits
        return "this huge number"
    return text if len(text) <= 60 else text[:57] + "..."


@contextmanager
def within(place: object) -> Iterator[None]:
    """Say where an error lies, from the outside in: `my.toml: ram: inputs: ...`."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def located(error: Exception) -> str:
    """An error in somebody's code on one line, with the last place that it passed through.

    That is a line of the machine's own, if there is one, rather than of cadparts or a library.
    """
    text = f"{type(error).__name__}: {error}"
    frames = traceback.extract_tb(error.__traceback__)
    places = [frame for frame in frames if "importlib" not in frame.filename]
    if isinstance(error, SyntaxError) or not places:
        return text
    libraries = map(sysconfig.get_path, ("stdlib", "purelib", "platlib"))
    not_theirs = (str(Path(__file__).parent) + os.sep, *libraries, "<")
    places = [frame for frame in places if not frame.filename.startswith(not_theirs)] or places
    return f"{text} ({places[-1].filename}, line {places[-1].lineno})"


def unknown(what: str, name: object, known: Iterable[object]) -> InputError:
    """The error for a name that is not among the known ones, with the likely spelling."""
    names = [f"{each:g}" if isinstance(each, float) else str(each) for each in known]
    lower = {each.lower(): each for each in names}
    likely = get_close_matches(name[:100].lower(), lower, n=1) if isinstance(name, str) else []
    hint = f"did you mean {lower[likely[0]]}? " if likely else ""
    choices = f"Choose from: {', '.join(names)}" if names else "there are none to choose from"
    return InputError(f"unknown {what} {shown(name)}: {hint}{choices}")
