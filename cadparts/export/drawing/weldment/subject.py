"""A weldment as its drawing has it: its items, which way up it lies, and where its 0 is."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from cadparts.export.drawing.annotation.details import Details
from cadparts.export.drawing.projection.hidden_lines import facets_of
from cadparts.export.drawing.projection.measures import Solids, extent, turned_to
from cadparts.export.pack import Pack
from cadparts.export.triangles import moved, seen_from
from cadparts.fabrication.parts_list import Assembly
from cadparts.fabrication.precision import SAWN, Precision, works_in_inches
from cadparts.fabrication.weldment_limits import weldment_limits
from cadparts.fabrication.weldment_limits.axes import axes_of
from cadparts.machine.body import Piece
from cadparts.machine.machining import fitted_after_machining, machined_surfaces
from cadparts.parts.kinds.after_welding import END_ALLOWANCE, before_welding
from cadparts.parts.kinds.part import Part
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import Frame, Z, slide

SQUARE = 1 - 1e-6
FLAT = 1e-3


class Subject:
    """`rough` is each piece as the welder gets it. `boxes` and `datum` lie along its `axes`."""

    def __init__(self, pack: Pack, assembly: Assembly) -> None:
        self.pack, self.model, self.assembly = pack, pack.model, assembly
        self.weldment = weldment = assembly.welded.weldments[0]
        numbers = {item: str(number) for number, item in enumerate(assembly.parts, 1)}
        self.tags = {piece: numbers[self.model.item_of[piece]] for piece in weldment.pieces}
        self.precision = Precision(SAWN, works_in_inches(self.model.shop))
        self.rough = {piece: _as_welded(self.model.parts[piece], piece) for piece in self.tags}
        self.surfaces = machined_surfaces(self.model, weldment)
        self.later = fitted_after_machining(self.model, weldment)
        self.lines = axes_of(self.model, weldment, self.surfaces)
        self.limits = {f"L{n}": x for n, x in enumerate(weldment_limits(self.model, weldment), 1)}
        self.axes = self._front_axes()
        self.frames = {p: turned_to(self.axes) @ frame for p, (_, frame) in self.rough.items()}
        self.boxes = {p: extent(part, self.frames[p]) for p, (part, _) in self.rough.items()}
        every = np.concatenate(list(self.boxes.values()))
        self.corners = np.array([every.min(axis=0), every.max(axis=0)])
        self.datum = np.array([self._datum(axis) for axis in range(3)])

    @cached_property
    def solids(self) -> Solids:
        return [(facets_of(part), frame) for part, frame in self.rough.values()]

    def items(self, pieces: Iterable[Piece]) -> str:
        """`item 3`, or `items 3, 5`."""
        tags = sorted({self.tags[piece] for piece in pieces}, key=int)
        return f"item{'s' * (len(tags) > 1)} {', '.join(tags)}"

    def _front_axes(self) -> Floats:
        """Square to most of its pieces, and lying as it would on the welding table."""
        turns = [np.eye(3), *(np.asarray(piece.frame)[:3, :3].T for piece in self.tags)]
        own = np.array(turns[1:]).transpose(0, 2, 1)
        turn = max(turns, key=lambda t: (np.abs(t @ own).max(axis=1).min(axis=1) > SQUARE).sum())
        points = np.concatenate([moved(part.mesh.vertices, at) for part, at in self.rough.values()])
        size = np.ptp(points @ turn.T, axis=0).round(1)
        thin, middle, long = np.argsort(size, kind="stable")
        upright = int(np.abs(turn[:, 2]).argmax())
        stands = upright == long and size[long] < 1.3 * size[middle]
        axes = seen_from(turn[thin], turn[long if stands else middle])
        # Laid down, its foot is on the left.
        return axes * np.c_[[-1, 1, -1]] if axes[0] @ turn[upright] < -0.5 else axes

    def _datum(self, axis: int) -> float:
        """A plane of symmetry, a broad outer face, a face of the heaviest piece, or an axis."""
        if self._is_symmetric(axis):
            return float(self.corners[:, axis].mean())
        heaviest = max(self.tags, key=lambda piece: self.model.parts[piece].mass)
        ends, foot = self.boxes[heaviest][:, axis], self.corners[0, axis]
        low, high = (self._flat_area(heaviest, axis, end) for end in ends)
        if sum(self._flat_area(piece, axis, foot) for piece in self.tags) > 0.1 * max(low, high):
            return float(foot)
        if low or high:
            return float(ends[int(high > 1.5 * low)])
        lines = [x for x in self.lines if abs(self.axes[axis] @ x.way) < FLAT]
        if lines and not is_round(self.rough[heaviest][0]):
            return float(self.axes[axis] @ lines[0].point)
        return float(ends.mean())

    def _is_symmetric(self, axis: int) -> bool:
        """Whether most pieces have a twin across the middle, or are their own."""
        twins = 0
        for piece, box in self.boxes.items():
            mirrored = box.copy()
            mirrored[:, axis] = self.corners[:, axis].sum() - box[::-1, axis]
            same = (self.boxes[p] for p, tag in self.tags.items() if tag == self.tags[piece])
            twins += any(np.abs(other - mirrored).max() < 0.01 for other in same)
        return twins > 0.75 * len(self.boxes)

    def _flat_area(self, piece: Piece, axis: int, level: float) -> float:
        facets = facets_of(self.rough[piece][0])
        levels = moved(facets.vertices, self.frames[piece])[facets.triangles, axis]
        return float(facets.areas[(np.abs(levels - level) < FLAT).all(axis=1)].sum())


def is_round(part: Part) -> bool:
    """About its own z axis."""
    if isinstance(part, Turned):
        return True
    points = part.mesh.vertices[:, :2]
    reach = np.linalg.norm(points, axis=1).max()
    eighths = np.exp(1j * np.pi / 8 * np.arange(16))
    widths = (points @ np.array([eighths.real, eighths.imag])).max(axis=0)
    return bool(widths.min() > 0.97 * reach)


def mark_centre(details: Details, centre: complex, reach: float) -> None:
    """With lines that stop at the outline, as they must for half a bore."""
    box = details.bounds
    for way in (reach, reach * 1j):
        start, end = (
            complex(np.clip(p.real, box.left, box.right), np.clip(p.imag, box.bottom, box.top))
            for p in (centre - way, centre + way)
        )
        if start != end:
            details.centre_lines.append((start, end))


def _as_welded(part: Part, piece: Piece) -> tuple[Part, Frame]:
    """What is left on the first end of a turned part lies before its finished origin."""
    is_longer = isinstance(part, Turned) and bool(part.after_welding and part.after_welding.ends)
    return before_welding(part), np.asarray(piece.frame @ slide(Z, -END_ALLOWANCE * is_longer))
