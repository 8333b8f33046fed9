"""The general arrangement: the machine on the ground, with its sizes, travel, mass and duty."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from cadparts.export.drawing.annotation.dimensions import (
    BOTTOM,
    LEFT,
    RIGHT,
    TOP,
    Span,
    add_spans,
    overall,
    touching,
)
from cadparts.export.drawing.layout import A3, SCALES, Sheet, first_angle, side_by_side
from cadparts.export.drawing.marks import Box, Circle, Figure, Stroke, Text, enclosing, mm, plain
from cadparts.export.drawing.projection.hidden_lines import (
    FROM_ABOVE,
    FROM_LEFT,
    Projection,
    facets_of,
)
from cadparts.export.drawing.projection.view import View
from cadparts.export.drawing.sheets.title_block import Drawing
from cadparts.export.drawing.tables import numbered, table
from cadparts.export.pack import Pack
from cadparts.export.triangles import seen_from
from cadparts.export.wording import not_certified, tally
from cadparts.fabrication.fixings import is_fixing
from cadparts.fabrication.precision import WELDED, Precision, works_in_inches
from cadparts.machine.stance import Stance
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import Y, Z, against
from cadparts.units.quantities import figure

_FROM_THE_SIDE = seen_from(against(Y), Z)
_FROM_BEHIND = FROM_LEFT @ _FROM_THE_SIDE
_MOST_POSES = 4  # across one table
_MOST_MARKED = 4  # landmarks that are dimensioned in a view
_NOTES = (
    "Heights are from the ground, which is drawn level even if it slopes. A hitch that lifts the "
    "machine adds to them. Sizes leave out what it is fitted to, which is in thin lines if drawn.",
    "Ground clearance leaves out what it stands on or digs with. Fixings are not drawn.",
)
_ASSUMED = (
    "* The machine gives no ground for this pose. It is kept level, with the ground where it would "
    "otherwise be, or under its lowest part if that is lower."
)


def general_arrangement(pack: Pack) -> Drawing:
    model = pack.model
    drawing = Drawing(
        pack, pack.number, pack.title, "General arrangement", 1, model.mass, "See each drawing"
    )
    poses = {str(pose): pose for pose in (pack.pose, *model.named_poses())}
    shown, *others = stances = [Stance(model, pose) for pose in poses.values()]
    precision = Precision(WELDED, works_in_inches(model.shop))
    views = [
        _Outline(shown, axes)
        for axes in (_FROM_THE_SIDE, FROM_ABOVE @ _FROM_THE_SIDE, _FROM_BEHIND)
    ]
    assumed = [_ASSUMED] if any(each.is_assumed for each in stances) else []
    tables = [
        *_sizes(stances, precision),
        *_rating(pack),
        *numbered(
            "Notes", [*assumed, *_NOTES, not_certified(pack.model.machine.proof is not None)]
        ),
        *numbered("Cautions", pack.notes.cautions),
    ]
    drawing.add(_three_views(views, precision), tables)
    if others:
        drawing.add(_in_a_row(list(_extremes(shown, others)), precision), [])
    return drawing


def _name(stance: Stance) -> str:
    return stance.pose.name.replace("_", " ") or "as posed"


def _whole(size: float, precision: Precision) -> str:
    return precision.figure(round(size))


def _sizes(stances: Sequence[Stance], precision: Precision) -> Iterator[Figure]:
    """A column for each pose."""
    joints = stances[0].model.machine.joints.values()
    digs = any(each.depth > 1 for each in stances)

    def column(stance: Stance) -> dict[str, str]:
        length, width, _ = np.ptp(stance.corners, axis=0)
        sizes = {"Length": length, "Width": width, "Height above the ground": stance.height}
        sizes |= {"Depth in the soil": stance.depth} if digs else {}
        rows = {f"{j.name}, {j.unit}".rstrip(", "): figure(stance.pose[j.name], 4) for j in joints}
        rows |= {name: _whole(size, precision) for name, size in sizes.items()}
        gap, lowest = stance.clearance or (0, None)
        rows["Ground clearance"] = _whole(gap, precision) if lowest else "-"
        rows["Lowest of the rest"] = lowest.part.name if lowest else "-"
        first = next(iter(stance.landmarks.values()), np.zeros(3))
        for number, (name, point) in enumerate(stance.landmarks.items(), 1):
            rows[f"P{number} {name}: height"] = _whole(point[2], precision)
            if number > 1:
                rows[f"P{number} ahead of P1"] = _whole(point[0] - first[0], precision)
            sides = [abs(each.landmarks[name][1]) for each in stances]
            if min(sides) > 1 and np.ptp(sides) < 1:  # not where the machine leans
                rows[f"P{number} off the centre line"] = _whole(abs(point[1]), precision)
        return rows

    for start in range(0, len(stances), _MOST_POSES):
        some = stances[start : start + _MOST_POSES]
        columns = [column(each) for each in some]
        header = "Pose", *(_name(each) + "*" * each.is_assumed for each in some)
        rows = [(name, *(each[name] for each in columns)) for name in columns[0]]
        yield from table("Sizes in each pose", header, rows)


def _rating(pack: Pack) -> list[Figure]:
    rows = [("Rated duty", pack.notes.duty)] if pack.notes.duty else []
    rows.append(("Mass", f"{figure(pack.model.mass, 3)} kg"))
    for joint in pack.model.machine.joints.values():
        travel = f"{mm(joint.low)} to {mm(joint.high)} {joint.unit} {joint.note}"
        rows.append((f"Travel: {joint.name}", travel.rstrip()))
    return table("Rating", (), [*rows, ("Checks", tally(pack.checks))])


class _Outline:
    """One view of one stance. Only the main one has the reach of every landmark."""

    def __init__(self, stance: Stance, axes: Floats, is_main: bool = True) -> None:
        self.stance, self.axes, self.is_main = stance, axes, is_main
        drawn = [each for each in stance.placed if not is_fixing(each.item)] or stance.placed
        own, hosts = (
            [(facets_of(p.part), p.frame) for p in drawn if (p.part.kind == "host") == is_host]
            for is_host in (False, True)
        )
        self.projection = Projection(own, axes)
        self.hosts = [Projection(hosts, axes)] if hosts else []
        self.bounds = Box.around(map(self.projection.flat, stance.corners))
        self.is_plan = abs(axes[2, 2]) > 0.5
        whole = enclosing([self.bounds, *(each.box for each in self.hosts)])
        self.whole = whole if self.is_plan else whole._replace(bottom=min(whole.bottom, 0))

    def view(self, scale: float, precision: Precision, named: bool) -> View:
        view = View(self.projection, scale, layer="PICTURE")
        view.body = Box.around([self.whole.low * scale, self.whole.high * scale])
        view.box = view.body
        for host in self.hosts:
            view.add(*View(host, scale, layer="HATCH").marks)
        if self.is_plan:
            return view
        points = self.projection.points
        spans = [overall(points, self.bounds, TOP)]
        if named:
            top = touching(points, self.bounds.top, RIGHT)
            spans.append(Span(complex(self.whole.right, 0), top, RIGHT))
            if self.stance.depth > 1:
                low = touching(points, self.bounds.bottom, RIGHT)
                spans.append(Span(low, complex(self.whole.right, 0), RIGHT))
            spans += self._landmarks(view) if self.axes is _FROM_THE_SIDE else []
        self._add_ground(view)
        add_spans(view, [_rounded(each) for each in spans], precision)
        if named:
            behind = ", FROM BEHIND" if self.axes is _FROM_BEHIND else ""
            view.caption(_name(self.stance).upper() + "*" * self.stance.is_assumed + behind)
        return view

    def _add_ground(self, view: View) -> None:
        left, right = view.body.left - 4, view.body.right + 4
        view.add(Stroke([left + 0j, right + 0j], "FRAME"))
        view.add(
            *(Stroke([x + 0j, x - 1.5 - 1.5j], "HATCH") for x in np.arange(left + 2, right, 3))
        )

    def _landmarks(self, view: View) -> Iterator[Span]:
        """Each with its height, and its reach from the first."""
        places = [self.projection.flat(each) for each in self.stance.landmarks.values()]
        heights, reaches = {0}, {0}
        furthest = max(places, key=lambda place: abs(place.real - places[0].real), default=0j)
        for number, place in enumerate(places[:_MOST_MARKED], 1):
            mark, words = view.at(place), f"P{number}"
            view.add(Circle(mark, 1.2, "OUTLINE"), Circle(mark, 0.4, "OUTLINE"))
            taken = [each.box for each in plain(view.annotations) if isinstance(each, Text)]
            offsets = product((2, -5.5, 5, -8.5), (2, -4.5, 5, -7.5))
            texts = [Text(words, mark + complex(*offset), "NOTES") for offset in offsets]
            free = [text for text in texts if not any(map(text.box.meets, taken))]
            view.add(*sorted(free, key=lambda text: view.crosses(text.box))[:1])
            side = LEFT if 2 * place.real < self.whole.left + self.whole.right else RIGHT
            if (height := round(place.imag)) not in heights:
                foot = complex(self.whole.left if side == LEFT else self.whole.right, 0)
                yield Span(foot, place, side, f"<> {words}")
            reach = round(place.real - places[0].real)
            if reach not in reaches and (self.is_main or place == furthest):
                reaches.add(reach)
                yield Span(places[0], place, BOTTOM)
            heights.add(height)


def _rounded(span: Span) -> Span:
    """Its end is moved by under half a millimetre, so that it measures what it says."""
    run = 1j if span.side.real else 1
    length = ((span.end - span.start) / run).real
    return Span(span.start, span.end + run * (round(length) - length), span.side, span.wording)


def _extremes(shown: Stance, others: Sequence[Stance]) -> Iterator[_Outline]:
    """The pose that differs most, and the tallest. One that moves sideways is seen from behind."""
    most = max(others, key=lambda each: np.abs(each.corners - shown.corners).sum())
    tallest = max((shown, most, *others), key=lambda each: round(each.height))
    for other in (each for each in others if each in (most, tallest)):
        fore_and_aft, across, _ = np.abs(other.corners - shown.corners).sum(axis=0)
        yield _Outline(other, _FROM_BEHIND if across > fore_and_aft else _FROM_THE_SIDE, False)


def _three_views(outlines: Sequence[_Outline], precision: Precision) -> Iterator[Sheet]:
    side, plan, end = outlines
    width, height = side.whole.size.real + end.whole.size.real, side.whole.size.imag
    for scale in SCALES:
        if width * scale < 350 and (height + plan.whole.size.imag) * scale < 235:
            views = (each.view(scale, precision, each is side) for each in outlines)
            yield Sheet(A3, scale, first_angle(*views))


def _in_a_row(outlines: Sequence[_Outline], precision: Precision) -> Iterator[Sheet]:
    """On one ground line."""
    sizes = [each.whole.size for each in outlines]
    for scale in SCALES:
        if sum(sizes).real * scale < 350 and max(size.imag for size in sizes) * scale < 235:
            views = [each.view(scale, precision, named=True) for each in outlines]
            yield Sheet(A3, scale, side_by_side(views))
