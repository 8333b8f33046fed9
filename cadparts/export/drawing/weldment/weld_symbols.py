"""ISO 2553 symbols, system A, and the table of welds that their tails refer to."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from cadparts.export.drawing.annotation.leaders import Target, find_leader, pointer
from cadparts.export.drawing.marks import Box, Circle, Figure, Plain, Stroke, Text, width_of
from cadparts.export.drawing.projection.view import View
from cadparts.export.drawing.tables import table
from cadparts.export.drawing.weldment.joints import Joint, joint_of
from cadparts.export.drawing.weldment.subject import Subject
from cadparts.fabrication.bevels import bevelled
from cadparts.fabrication.welds import alike_welds, size_mark, weld_length
from cadparts.machine.body import Weld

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


@dataclass(frozen=True)
class WeldGroup:
    """Equal welds between equal parts, which share one symbol."""

    name: str
    welds: Sequence[Weld]
    joint: Joint

    @property
    def size(self) -> str:
        return size_mark(self.welds[0])


def weld_groups(subject: Subject) -> list[WeldGroup]:
    """Where their joints differ, the symbol claims nothing, and the heavy lines govern."""
    groups, model, runs = [], subject.model, subject.pack.weld_runs
    for number, same in enumerate(alike_welds(model, subject.weldment), 1):
        unlike = {round(weld_length(weld, runs)): weld for weld in same}.values()
        joints = {joint_of(model, weld, runs.get(weld)) for weld in unlike}
        joint = joints.pop() if len(joints) == 1 else Joint(False, False, 0)
        groups.append(WeldGroup(f"W{number}", same, joint))
    return groups


def weld_table(subject: Subject, groups: Sequence[WeldGroup]) -> list[Figure]:
    rows, runs = [], subject.pack.weld_runs
    has_inches = subject.precision.inch or any(each.size.endswith('"') for each in groups)
    for group in groups:
        weld, (all_round, both_sides, seams) = group.welds[0], group.joint
        kind = [weld.kind, *["all round"] * all_round, *["both sides"] * both_sides]
        kind += [f"{seams} seams"] * (seams > 1)
        kind += ["as marked"] * (
            weld in runs and weld.kind != "plug" and not (all_round or both_sides)
        )
        joins = " to ".join(f"{subject.tags[p]} {p.part.name}" for p in (weld.first, weld.second))
        joins += f": {weld.note}" * bool(weld.note)
        if weld.kind == "bevel":
            joins += f". Bevel on {subject.items(bevelled(subject.model, runs, weld))}"
        lengths = sorted(weld_length(each, runs) for each in group.welds)
        shortest = f"{lengths[0]:.0f} to " if lengths[-1] - lengths[0] >= _ALIKE else ""
        length = f"{shortest}{lengths[-1]:.0f}" + " mm" * has_inches
        size = group.size + " mm" * (has_inches and not group.size.endswith('"'))
        rows.append((group.name, str(len(group.welds)), size, ", ".join(kind), length, joins))
    return table("Welds", ("Weld", "Places", "Size", "Type", "Length each", "Joins"), rows)


def add_symbol(view: View, points: Sequence[complex], group: WeldGroup) -> None:
    weld, count = group.welds[0], len(group.welds)
    tail = group.name + (f", {count}×" if count > 1 else "")
    seams = f"{group.joint.seams} seams" * (group.joint.seams > 1)
    length = width_of(group.size) + 13
    label = Box(-1.8, -6 if seams else -4.4, length + 3.5 + max(map(width_of, (tail, seams))), 4.6)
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
    if seams:
        marks.append(
            Text(seams, end + (2.8 if onward > 0 else -2.8 - width_of(seams)) - 5.3j, _LAYER)
        )
    foot, symbol = left + 4 + width_of(group.size), _SYMBOLS[weld.kind]
    marks += [Stroke([foot + corner for corner in each], _LAYER) for each in symbol]
    if group.joint.both_sides:
        marks += [Stroke([foot + at.conjugate() for at in each], _LAYER) for each in symbol]
        marks.append(Text(group.size, left + 3 - 3.4j, _LAYER))
    else:
        marks.append(Stroke([left + 2 - 1.2j, left + length - 2 - 1.2j], "HIDDEN"))
    if group.joint.all_round:
        marks.append(Circle(elbow, 1.5, _LAYER))
    view.add(*marks)
