"""ISO 2553 symbols, system A, and the table of welds that their tails refer to."""

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from cadparts.export.drawing.annotation.leaders import Target, find_leader, pointer
from cadparts.export.drawing.marks import Box, Circle, Figure, Plain, Stroke, Text, width_of
from cadparts.export.drawing.projection.view import View
from cadparts.export.drawing.tables import table
from cadparts.fabrication.welds import WeldRuns, size_mark, weld_length
from cadparts.machine.body import Piece, Weld
from cadparts.parts.shapes.arrays import Floats
from cadparts.structure.solids.runs import Runs

_LAYER = "WELDS"
_FLARE = tuple(4 + 3.2 * cmath.exp(1j * math.pi * (1 - n / 12)) for n in range(7))
# Their strokes, as drawn on the arrow side, above the reference line.
_SYMBOLS: dict[str, Sequence[Sequence[complex]]] = {
    "fillet": [(0, 3.5j, 3.5)],
    "bevel": [(3.5j, 0, 3 + 3.5j)],
    "flare": [(0, 3.5j), _FLARE],
    "plug": [(0, 2.8j, 5 + 2.8j, 5)],
}
_ALIKE = 5  # mm: lengths that differ by less are given as one
_MARKED_PITCH = 10  # mm of a run that is seen or hidden as one


@dataclass(frozen=True)
class WeldGroup:
    """Equal welds between equal parts, which share one symbol."""

    name: str
    joins: str
    welds: Sequence[Weld]

    @property
    def size(self) -> str:
        return size_mark(self.welds[0])


def weld_groups(alike: Sequence[Sequence[Weld]], names: Mapping[Piece, str]) -> list[WeldGroup]:
    return [
        WeldGroup(f"W{number}", f"{names[same[0].first]} to {names[same[0].second]}", same)
        for number, same in enumerate(alike, 1)
    ]


def weld_table(groups: Sequence[WeldGroup], runs: WeldRuns) -> list[Figure]:
    rows = []
    for group in groups:
        weld = group.welds[0]
        sides = "as marked" if weld.towards else weld.sides
        kind = weld.kind if weld.kind == "plug" else f"{weld.kind}, {sides}"
        joins = f"{group.joins}: {weld.note}" if weld.note else group.joins
        lengths = sorted(weld_length(each, runs) for each in group.welds)
        shortest = f"{lengths[0]:.0f} to " if lengths[-1] - lengths[0] >= _ALIKE else ""
        length = f"{shortest}{lengths[-1]:.0f}"
        rows.append((group.name, str(len(group.welds)), group.size, kind, length, joins))
    return table("Welds", ("Weld", "Places", "Size", "Type", "Length each", "Joins"), rows)


def stretches_of(runs: Sequence[Runs]) -> Floats:
    """The two ends of each short stretch of these runs."""
    start, end = np.vstack([each.start for each in runs]), np.vstack([each.end for each in runs])
    counts = np.ceil(np.linalg.norm(end - start, axis=1) / _MARKED_PITCH).astype(int).clip(1)
    points = [np.linspace(*each) for each in zip(start, end, counts + 1, strict=True)]
    return np.concatenate([np.stack([each[:-1], each[1:]], axis=1) for each in points])


def mark_runs(view: View, stretches: Floats, layer: str) -> None:
    lines: list[list[complex]] = []
    for one, other in ([view.at(view.projection.flat(end)) for end in each] for each in stretches):
        if lines and abs(lines[-1][-1] - one) < 1e-6:
            lines[-1].append(other)
        else:
            lines.append([one, other])
    view.add(*(Stroke(line, layer) for line in lines))


def add_symbol(view: View, points: Sequence[complex], group: WeldGroup) -> None:
    weld, count = group.welds[0], len(group.welds)
    tail = group.name + (f", {count}×" if count > 1 else "")
    length = width_of(group.size) + 13
    label = Box(-1.8, -4.4, length + 3.5 + width_of(tail), 4.6)
    leader = find_leader(view, [Target(view.at(point)) for point in points], label)
    elbow, onward = leader.elbow, leader.onward
    end = elbow + onward * length
    left = min(elbow, end, key=lambda point: point.real)
    marks: list[Plain] = [
        Stroke([leader.tip, elbow, end], _LAYER),
        pointer(leader, _LAYER),
        Stroke([end + onward * 2 + 2j, end, end + onward * 2 - 2j], _LAYER),
        Text(tail, end + (2.8 if onward > 0 else -2.8 - width_of(tail)) - 1.25j, _LAYER),
        Text(group.size, left + 3 + 0.9j, _LAYER),
    ]
    foot, symbol = left + 4 + width_of(group.size), _SYMBOLS[weld.kind]
    marks += [Stroke([foot + corner for corner in each], _LAYER) for each in symbol]
    if weld.sides == "both sides" and weld.kind != "plug":
        marks += [Stroke([foot + at.conjugate() for at in each], _LAYER) for each in symbol]
        marks.append(Text(group.size, left + 3 - 3.4j, _LAYER))
    else:
        marks.append(Stroke([left + 2 - 1.2j, left + length - 2 - 1.2j], "HIDDEN"))
    if weld.sides == "all round" and weld.kind != "plug" and not weld.towards:
        marks.append(Circle(elbow, 1.5, _LAYER))
    view.add(*marks)
