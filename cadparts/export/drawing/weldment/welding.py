"""Welds shown where they can be seen: on pictures of the whole, or each in a detail of its own."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from cadparts.export.drawing.annotation.leaders import add_balloon
from cadparts.export.drawing.layout import A3, Group, Sheet
from cadparts.export.drawing.marks import Figure, Text
from cadparts.export.drawing.projection.clipped import (
    OUTWARDS,
    Clipped,
    mark_stretches,
    scale_to_fill,
    stretches_of,
)
from cadparts.export.drawing.projection.hidden_lines import Projection
from cadparts.export.drawing.projection.pictures import spots
from cadparts.export.drawing.projection.view import View
from cadparts.export.drawing.weldment.seams import seam
from cadparts.export.drawing.weldment.subject import Subject
from cadparts.export.drawing.weldment.weld_symbols import WeldGroup, add_symbol
from cadparts.machine.body import Weld
from cadparts.parts.shapes.arrays import Flags, Floats

Label = tuple[int, Callable[[View], None]]  # which view it goes in, and what draws it

_DETAIL, _LARGE_DETAIL = 48 + 40j, 64 + 56j  # mm of paper
_LEAST_SEEN = 8  # mm of paper, across a joint on a picture of the whole
_WHOLE = 155  # mm across a piece that is not cut
_BETWEEN = 6 + 5j  # mm of paper between details
_AROUND, _LONGEST = 30, 260  # mm of the pieces that a detail shows round its weld, and along it


def _lie_of(subject: Subject, weld: Weld) -> tuple[Floats, Floats]:
    """The ends of each stretch of a weld, and points at which to look for them.

    A plug's stretches have no length, nor have those of a weld whose runs are not known.
    """
    runs = subject.pack.weld_runs.get(weld)
    if runs is not None and weld.kind != "plug":
        return stretches_of(runs)
    points = seam(subject.model, weld)
    return np.stack([points, points], axis=1), points


def _aims(picture: Projection, stretches: Floats, seen: Flags) -> list[complex]:
    """Points well within the visible stretches, since one at a corner could mean either side."""
    is_inner = seen & np.roll(seen, 1) & np.roll(seen, -1)
    ways = stretches[:, 1] - stretches[:, 0]
    is_straight = np.abs(ways - np.roll(ways, 1, 0)) + np.abs(ways - np.roll(ways, -1, 0)) < 3
    choices = (is_inner & is_straight.all(axis=1), is_inner, seen, ~seen)
    middles = stretches[next(each for each in choices if each.any())].mean(axis=1)
    picked = dict.fromkeys(int(share * len(middles)) for share in (0.5, 0.25, 0.75))
    return [picture.flat(middles[n]) for n in picked]


def _mark(view: View, stretches: Floats, seen: Flags, hidden: Flags) -> None:
    has_length = np.ptp(stretches, axis=1).any(axis=1)
    mark_stretches(view, stretches[seen & has_length], "RUNS")
    mark_stretches(view, stretches[hidden & has_length], "HIDDEN_RUNS")


def on_pictures(
    subject: Subject, pictures: Sequence[Projection], groups: Sequence[WeldGroup], scale: float
) -> tuple[list[Label], list[WeldGroup]]:
    """The marks and symbols for pictures of about that scale, and the welds that they hide."""
    marks: list[Label] = []
    symbols: list[Label] = []
    unseen = []
    for group in groups:
        lies = [_lie_of(subject, weld) for weld in group.welds]
        seen = [[picture.sees(points) for _, points in lies] for picture in pictures]
        shares = np.array([[each.mean() for each in row] for row in seen])
        best, which = divmod(int(shares.argmax()), len(lies))
        stretches, weld = lies[which][0], group.welds[which]
        across = weld.size if weld.kind == "plug" else np.ptp(stretches, axis=(0, 1)).max()
        if shares.max() < 0.3 or across * scale < _LEAST_SEEN:
            unseen.append(group)
            continue
        aims = _aims(pictures[best], stretches, seen[best][which])
        symbols.append((best, partial(add_symbol, points=aims, group=group)))
        every, shown = np.concatenate([each for each, _ in lies]), np.array([*map(np.hstack, seen)])
        for index, visible in enumerate(shown):
            hidden = np.asarray(~shown.any(axis=0) & (index == best and not group.joint.all_round))
            marks.append((index, partial(_mark, stretches=every, seen=visible, hidden=hidden)))
    return marks + symbols, unseen


def weld_detail(subject: Subject, group: WeldGroup, is_large: bool = False) -> Figure:
    """Its two pieces alone, cut short, from the corner that shows most of it."""
    weld = group.welds[0]
    stretches, points = _lie_of(subject, weld)
    ends = stretches.reshape(-1, 3) @ subject.axes.T
    middle, size = (ends.min(axis=0) + ends.max(axis=0)) / 2, np.ptp(ends, axis=0)
    if weld.kind == "plug":
        size += 2 * weld.size
    half = size / 2 + max(_AROUND, 0.22 * min(size.max(), _LONGEST))
    box = np.array([middle - half, middle + half])
    pieces = weld.first, weld.second
    for own in (subject.boxes[piece] for piece in pieces):  # a tube is not split along its length
        whole = np.array([np.minimum(box[0], own[0] - 1), np.maximum(box[1], own[1] + 1)])
        box = np.where(np.ptp(own, axis=0) < _WHOLE, whole, box)
    long, most = size.argmax(), max(_LONGEST, 2.5 * np.median(size))
    runs = subject.pack.weld_runs.get(weld)
    if runs is not None and np.abs((runs.end - runs.start) @ subject.axes[long]).max() > most:
        box[1, long] = box[0, long] + most  # one end stands for a long, straight seam
        kept = (stretches @ subject.axes[long]).max(axis=1) < box[1, long]
        stretches, points = stretches[kept], points[kept]
    parts = [subject.rough[piece] for piece in pieces]
    if not set(subject.later).isdisjoint(pieces):
        parts = [(subject.model.parts[piece], piece.frame) for piece in pieces]
    clipped = Clipped(parts, subject.axes, box)
    if len(clipped.solids) < len(pieces):  # they do not meet there, which a check reports
        clipped = Clipped(parts, subject.axes, subject.corners + OUTWARDS)
    picture = clipped.picture(points)
    view, seen = (
        View(
            picture, scale_to_fill(picture, _LARGE_DETAIL if is_large else _DETAIL), layer="PICTURE"
        ),
        picture.sees(points),
    )
    _mark(view, stretches, seen, ~seen)
    add_symbol(view, _aims(picture, stretches, seen), group)
    if not seen.any():
        view.omitted.append(f"no view shows the joint of {group.name}")
    for piece, solid in zip(pieces, clipped.solids, strict=True):
        add_balloon(view, spots(picture, [solid])[1][:3], subject.tags[piece])
    title = f"DETAIL {group.name}"
    view.add(Text(title, complex(view.box.left, view.box.top + 2), "NOTES", 3))
    return view


def sheets_of(details: Sequence[Figure], corner: complex) -> list[Sheet]:
    """In their order, row by row, and about as many on each. `corner` is the title block's size."""
    fullest = _in_rows(details, corner, len(details))
    even = _in_rows(details, corner, math.ceil(len(details) / len(fullest)))
    return [Sheet(A3, 1, each, to_scale=False) for each in min(even, fullest, key=len)]


def _in_rows(details: Sequence[Figure], corner: complex, most: int) -> list[Group]:
    room, sheets = A3.frame.grown(-4), [Group()]
    left, top, bottom = room.left, room.top, room.top
    for detail in details:
        size = detail.box.size
        is_low = top - size.imag < room.bottom + corner.imag
        if left + size.real > room.right - corner.real * is_low:
            left, top = room.left, bottom - _BETWEEN.imag
        if sheets[-1] and (top - size.imag < room.bottom or len(sheets[-1]) == most):
            sheets.append([])
            left, top, bottom = room.left, room.top, room.top
        sheets[-1].append((detail, complex(left - detail.box.left, top - detail.box.top)))
        left, bottom = left + size.real + _BETWEEN.real, min(bottom, top - size.imag)
    return sheets
