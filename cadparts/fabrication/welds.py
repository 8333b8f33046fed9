"""A weld as the shop lays it: where it runs, how long it is, and what its size is called."""

import math
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import connected_components

from cadparts.catalog.stock import inches
from cadparts.machine.body import Weld, Weldment
from cadparts.machine.model import Model
from cadparts.parts.shapes.arrays import Indices
from cadparts.structure.network.welds import LANDING
from cadparts.structure.result import Structure
from cadparts.structure.solids.solid import Shape
from cadparts.structure.solids.weld_runs import Runs, runs_of

WeldRuns = Mapping[Weld, Runs]

_JOINED = 4.0  # mm between the ends of two runs that are one seam
_ROOM = 0.9  # of a stated length
_SCANT = 0.5  # of a joint's longest side


def weld_runs(model: Model, structure: Structure | None) -> dict[Weld, Runs]:
    """The runs that were judged; without a structure, those that each weld's two pieces offer.

    A weld that has nothing to land on, or next to nothing, is left out.
    """
    if structure:
        sized = (each.weld for each in structure.connections if each.weld)
        found = zip(sized, (each.runs for each in structure.solution.rigging.welds), strict=True)
        return {weld: runs for weld, runs in found if len(runs.start)}
    welds = (weld for item in model.weldments for weld in item.weldments[0].welds)
    tried = {weld: _runs(model, weld) for weld in welds}
    return {weld: runs for weld, runs in tried.items() if _is_laid(weld, runs)}


def _is_laid(weld: Weld, runs: Runs) -> bool:
    """With no check or mark to say where it lies, a stated length stands, if the joint has room."""
    length, stated = runs.lengths.sum(), weld.stated_length
    return _lands(weld, runs) and bool(weld.towards or not stated or length < _ROOM * stated)


def _lands(weld: Weld, runs: Runs) -> bool:
    """A fillet beside a round that lies on a plate finds only a stub at each end of the joint."""
    length = float(runs.lengths.sum())
    if not length or weld.towards or weld.kind != "fillet":
        return length > 0
    shared = weld.footprint()
    return not shared or length >= _SCANT * min(shared.longest, weld.stated_length or math.inf)


def unlanded_welds(model: Model) -> list[str]:
    """A line for each weld with no runs, or next to none. Under load, only its runs count."""
    return [
        f"{item.label}: the {weld.kind} weld of {weld.first.part.name} to {weld.second.part.name} "
        f"has nothing to land on, so its length is a guess. {LANDING}."
        for item in model.weldments
        for weld in item.weldments[0].welds
        if not _lands(weld, _runs(model, weld))
    ]


def _runs(model: Model, weld: Weld) -> Runs:
    first, second = (Shape(piece, model.parts[piece]) for piece in (weld.first, weld.second))
    return runs_of(weld, first, second)


def weld_length(weld: Weld, runs: WeldRuns) -> float:
    """Of its real runs where they are known; else as stated, or from the size of the joint."""
    return float(runs[weld].lengths.sum()) if weld in runs else weld.length


def seams_of(runs: Runs) -> list[Indices]:
    """The runs that are laid in one go, round any corner: the longest such seam first."""
    ends = np.stack([runs.start, runs.end], axis=1)
    apart = np.linalg.norm(ends[:, None, :, None] - ends[None, :, None], axis=-1).min(axis=(2, 3))
    # The two sides of a thin plate end close together, but look opposite ways.
    count, labels = connected_components((apart < _JOINED) & (runs.side @ runs.side.T > -0.5))
    seams = [np.flatnonzero(labels == each) for each in range(count)]
    return sorted(seams, key=lambda seam: -round(runs.lengths[seam].sum(), 3))


def size_mark(weld: Weld) -> str:
    """As ISO 2553 has it: `z6` or `z1/4"` for a fillet, `s5` for a groove, `d12` for a plug.

    A fillet is given by its leg, rounded up: a throat that is taken for a leg would lose 29 %.
    """
    letter = {"fillet": "z", "plug": "d"}.get(weld.kind, "s")
    size = weld.size * (math.sqrt(2) if letter == "z" else 1)
    if fraction := inches(size).removesuffix(" in"):
        return f'{letter}{fraction}"'
    return f"{letter}{math.ceil(size * 10 - 0.1) / 10:g}"


def _likeness(model: Model, weld: Weld) -> Hashable:
    numbers = model.item_of[weld.first].number, model.item_of[weld.second].number
    sides = weld.sides, bool(weld.towards)
    longest, across, _ = weld.joint()[1]
    joint = 2 * longest + 2 * across * (weld.sides == "all round")
    length = weld.size if weld.kind == "plug" else weld.stated_length or joint
    return numbers, weld.kind, weld.size, sides, weld.note, round(length)


def alike_welds(model: Model, weldment: Weldment) -> list[Sequence[Weld]]:
    """Equal welds between equal parts, which share one symbol: W1, W2 and so on, in this order."""
    alike: dict[Hashable, list[Weld]] = {}
    for weld in weldment.welds:
        alike.setdefault(_likeness(model, weld), []).append(weld)
    return list(alike.values())


class WeldName(NamedTuple):
    """The number of a weld's drawing, and of its symbol there; 0 if that shows none like it."""

    drawing: str
    symbol: int

    def __str__(self) -> str:
        return f"{self.drawing} W{self.symbol}" if self.symbol else self.drawing


def weld_names(model: Model) -> dict[Weld, WeldName]:
    """Of every weld. Equal weldments share the drawing of the first."""
    names: dict[Weld, WeldName] = {}
    for item in model.weldments:
        likeness = {w: _likeness(model, w) for each in item.weldments for w in each.welds}
        drawn = dict.fromkeys(likeness[weld] for weld in item.weldments[0].welds)
        symbols = {like: number for number, like in enumerate(drawn, 1)}
        names |= {w: WeldName(item.number, symbols.get(like, 0)) for w, like in likeness.items()}
    return names
