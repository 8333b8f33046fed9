"""What is left on a part until it is welded in: the words at each rough surface, and a table."""

import math
from collections import Counter
from collections.abc import Hashable, Iterator

import numpy as np

from cadparts.export.drawing.annotation.callouts import thread
from cadparts.export.drawing.marks import Figure, mm, times
from cadparts.export.drawing.tables import table
from cadparts.fabrication.gauging.bores import round_windows
from cadparts.machine.model import Model
from cadparts.machine.numbering import Item, WeldedItem
from cadparts.parts.kinds.after_welding import (
    END_ALLOWANCE,
    SKIM,
    Finishing,
    before_welding,
    finishings,
)
from cadparts.parts.kinds.part import Part
from cadparts.parts.kinds.turned import Turned


def weldments_of(model: Model, item: Item) -> list[WeldedItem]:
    weldments = {piece.weldment for piece in item.pieces}
    return [each for each in model.weldments if weldments.intersection(each.weldments)]


def _finished(each: Finishing) -> str:
    return thread(each.thread) if each.thread else f"Ø{mm(each.diameter)} {each.fit}".rstrip()


def rough_words(finished: Part) -> Iterator[tuple[Hashable, str]]:
    """For each hole and step of the rough part that is yet to be finished."""
    rough = before_welding(finished)
    if isinstance(rough, Turned) and isinstance(finished, Turned):
        for side in ("segments", "bores"):
            pairs = zip(getattr(rough, side), getattr(finished, side), strict=True)
            for index, (now, then) in enumerate(pairs):
                if then.fit != now.fit:
                    yield (side, index), f"rough, for (Ø{mm(then.diameter)} {then.fit})"
    for each in (f for f in finishings(finished) if f.rough):
        for hole in (*rough.holes, *round_windows(rough)):
            off = np.linalg.norm(np.cross(np.subtract(each.start, hole.start), hole.direction))
            if math.isclose(hole.diameter, each.rough, abs_tol=0.01) and off < END_ALLOWANCE + 0.01:
                yield hole, f"rough, for ({_finished(each)})"


def allowance_table(model: Model, item: Item, finished: Part) -> list[Figure]:
    rows = Counter(_row(finished, each) for each in finishings(finished))
    faced = (
        p for piece in item.pieces if piece.weldment for p, _ in piece.weldment.faced if p is piece
    )
    if count := max(Counter(faced).values(), default=0):
        rows["Face", "as it comes", "flat", f"none: skim {SKIM:g} at most"] = count
    numbers = ", ".join(each.number for each in weldments_of(model, item))
    title = "Finished after welding" + (f", on the machining sheet of {numbers}" if numbers else "")
    header = "Surface", "As drawn here", "Finished", "Allowance"
    return table(title, header, [(times(n) + first, *rest) for (first, *rest), n in rows.items()])


def _row(part: Part, each: Finishing) -> tuple[str, str, str, str]:
    if each.kind == "face":
        assert isinstance(part, Turned)
        now, then = before_welding(part).length, part.length
        return "End", f"{mm(now)} long", f"({mm(then)} long)", f"{mm(each.allowance)} on each"
    name = {"bore": "Bore", "seat": "Outside", "hole": "Hole"}[each.kind]
    if not each.rough:
        return name, "not made", f"({_finished(each)})", "all: from the solid"
    left = f"{mm(abs(each.diameter - each.rough))} on the diameter"
    return name, f"Ø{mm(each.rough)}", f"({_finished(each)})", left
