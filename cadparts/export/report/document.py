"""A document is a list of blocks of plain data, which `report.typ` lays out.

Text reaches Typst as JSON strings and so is never markup. Only formulas are evaluated, and
`formulas.py` writes those.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from cadparts.export import wording
from cadparts.sizing.check import Check

Block = dict[str, Any]


def heading(text: str, *, new_page: bool = False) -> Block:
    return {"kind": "heading", "text": text, "new-page": new_page}


def subheading(text: str) -> Block:
    return {"kind": "subheading", "text": text}


def paragraph(text: str) -> Block:
    return {"kind": "paragraph", "text": text}


def bullets(lines: Iterable[str]) -> Block:
    return {"kind": "bullets", "lines": list(lines)}


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Block:
    """A column that holds only numbers is set to the right."""
    cells = [[str(cell) for cell in row] for row in rows]
    if any(len(row) != len(header) for row in cells):
        raise ValueError(f"a row of the table of {', '.join(header)} does not match its header")
    columns = [[row[place] for row in cells] for place in range(len(header))]
    right = [all(map(_is_number, filter(None, column))) for column in columns]
    return {"kind": "table", "header": list(header), "rows": cells, "right": right}


def _is_number(cell: str) -> bool:
    return cell.lstrip("+-−").replace(".", "", 1).isdigit()


def titled(title: str, *blocks: Block) -> list[Block]:
    """Blocks under a subheading, or nothing if the last has nothing to list."""
    empty = blocks[-1].get("lines") == [] or blocks[-1].get("rows") == []
    return [] if empty else [subheading(title), *blocks]


def pdf(
    title: str,
    footer: str,
    checks: Sequence[Check],
    blocks: Iterable[Block],
    pictures: Mapping[str, bytes],
) -> bytes:
    """Every page carries the verdict of `checks`. Blocks refer to `pictures` by file name."""
    data = {
        "title": title,
        "footer": footer,
        "passed": all(check.passed for check in checks),
        "verdict": wording.verdict(checks),
        "blocks": list(blocks),
    }
    return typeset(files(__package__).joinpath("report.typ").read_bytes(), data, pictures)


def typeset(template: bytes, data: Mapping[str, Any], pictures: Mapping[str, bytes]) -> bytes:
    """The PDF of a Typst `template`, which reads its `data` from `data.json`."""
    sources = {"main.typ": template, "data.json": json.dumps(data).encode()}
    with TemporaryDirectory() as folder:
        for name, content in {**pictures, **sources}.items():
            Path(folder, name).write_bytes(content)
        return typst.compile(Path(folder, "main.typ"), ignore_system_fonts=True, pdf_tags=False)
