"""A paper is a list of blocks of plain data, which `papers.typ` lays out as a form."""

from collections.abc import Iterable, Mapping, Sequence
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from cadparts.export.pack import Pack
from cadparts.export.report.document import Block, typeset
from cadparts.export.wording import NOT_FOR_MANUFACTURE


class Column(NamedTuple):
    """It takes a `share` of the spare width, or is `width` mm wide, or else fits its words."""

    title: str
    share: float = 0
    width: float = 0
    right: bool = False
    tick: bool = False


def title(text: str) -> Block:
    return {"kind": "title", "text": text}


def notice(text: str) -> Block:
    return {"kind": "notice", "text": text}


def fields(across: int, *pairs: tuple[str, str]) -> Block:
    """Each a label and its words. One with none is filled in by hand."""
    return {"kind": "fields", "across": across, "fields": pairs}


def listing(columns: Sequence[Column], rows: Iterable[Sequence[str]]) -> Block:
    """A row may stop short: its last cells are then filled in by hand."""
    full = [[*row, *[""] * (len(columns) - len(row))] for row in rows]
    return {"kind": "listing", "columns": [each._asdict() for each in columns], "rows": full}


def card(blocks: Iterable[Block]) -> Block:
    return {"kind": "card", "blocks": list(blocks)}


def batch_of(pack: Pack) -> str:
    batch = pack.model.shop.batch
    return f"{batch} machine{'s' * (batch > 1)}"


def write_paper(
    pack: Pack,
    path: Path,
    kind: str,
    blocks: Iterable[Block],
    *,
    landscape: bool = False,
    pictures: Mapping[str, bytes] | None = None,
) -> None:
    issued = f"Revision {pack.sizes.spec.revision}, {pack.date.isoformat()}"
    data = {
        "title": f"{pack.number} {pack.title}: {kind}",
        "warning": "" if pack.passed else NOT_FOR_MANUFACTURE,
        "footer": f"{issued}. For {batch_of(pack)}.",
        "landscape": landscape,
        "blocks": list(blocks),
    }
    path.parent.mkdir(exist_ok=True)
    template = files(__package__).joinpath("papers.typ").read_bytes()
    path.write_bytes(typeset(template, data, pictures or {}))
