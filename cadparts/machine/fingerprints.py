"""A code for each part and weldment, which changes only if the shop would make it otherwise."""

import hashlib
from collections.abc import Iterable
from dataclasses import replace

from cadparts.machine.body import Weld
from cadparts.machine.model import Model
from cadparts.machine.numbering import weldment_identity
from cadparts.machine.rating_plate import RatingPlate
from cadparts.parts.kinds.part import Made, Part, Supply
from cadparts.parts.shapes.likeness import marks_from, stated


def fingerprints(model: Model, sized_welds: Iterable[Weld]) -> dict[str, str]:
    """By number. `sized_welds` are the welds once the structure has sized them."""
    found = {item.number: _digest(_identity(item.part)) for item in model.items}
    of_piece = {piece: found[item.number] for item in model.items for piece in item.pieces}
    gauged = [weld for weld in sized_welds if weld.gauged]
    for welded in model.weldments:
        weldment = welded.weldments[0]
        own = (weld for weld in gauged if weld.first.weldment is weldment)
        sizes = sorted((of_piece[w.first], of_piece[w.second], round(w.size, 3)) for w in own)
        found[welded.number] = _digest((weldment_identity(weldment, of_piece), tuple(sizes)))
    return found


def _identity(part: Part | Supply) -> object:
    """A made part is measured from its own lowest corner: where it was drawn does not matter."""
    if isinstance(part, Supply):
        return part.name, part.order
    if isinstance(part, RatingPlate):
        return part.order, stated(part.data)
    if not isinstance(part, Made):
        return part.identity() if part.kind != "host" else (part.name, marks_from(part.form)[1])
    corner, marks = marks_from(part.form)
    holes = frozenset(
        stated(replace(h, start=tuple(h.start - corner), end=tuple(h.end - corner)))
        for h in part.holes
    )
    return part.kind, part.name, part.stock, part._statement, marks, holes


def _digest(identity: object) -> str:
    return hashlib.sha256(_text(identity).encode(errors="replace")).hexdigest()[:16]


def _text(value: object) -> str:
    """The same in every process, which the order of a set is not."""
    if isinstance(value, frozenset):
        return f"{{{','.join(sorted(map(_text, value)))}}}"
    return f"({','.join(map(_text, value))})" if isinstance(value, tuple) else repr(value)
