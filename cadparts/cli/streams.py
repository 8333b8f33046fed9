"""Standard output carries the answer and nothing else; messages go to standard error."""

import codecs
import io
import json
import os
import sys
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from typing import Any

import typer

from cadparts.errors import DesignError, InputError, located

_SIGNS = {"·": "*", "×": "x", "°": " deg", "≤": "<=", "≥": ">=", "Ø": "dia ", "–": "-", "−": "-"}
_SIGNS |= {"±": "+/-", "→": "->", "€": "EUR", "…": "..."}


def prepare_streams() -> None:
    """Let a console that lacks a character spell it out: lambda for λ."""
    codecs.register_error("spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell")


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return letter.title() if "CAPITAL" in name else letter.lower(), error.start + 1
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode("ascii")
    return _SIGNS.get(character, bare or "?"), error.start + 1


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def print_json(answer: Mapping[str, Any]) -> None:
    print(json.dumps(answer, indent=1, allow_nan=False), flush=True)


@contextmanager
def working(as_json: bool = False) -> Iterator[None]:
    """Do a command's work. Any error becomes one message and an exit status."""
    try:
        with _output_diverted():
            yield
    except (InputError, OSError) as error:
        tell(f"Error: {error}")
        raise typer.Exit(2) from None
    except Exception as error:
        if os.environ.get("CADPARTS_TRACEBACK"):
            raise
        message = str(error)
        if not isinstance(error, DesignError):
            message = f"unexpected {located(error)}. Set CADPARTS_TRACEBACK=1 to see more."
        tell(f"Error: {message}")
        if as_json:
            nothing: dict[str, Any] = {"results": {}, "checks": [], "warnings": []}
            print_json({"passed": False, **nothing, "error": message})
        raise typer.Exit(1) from None


@contextmanager
def _output_diverted() -> Iterator[None]:
    """Send to standard error whatever a machine's code prints, or the CAD kernel's C++."""
    sys.stdout.flush()
    output = os.dup(1)
    os.dup2(2, 1)
    try:
        with redirect_stdout(sys.stderr):
            yield
    finally:
        os.dup2(output, 1)
        os.close(output)
