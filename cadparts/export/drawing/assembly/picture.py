"""A stage's picture: what it fits in heavy lines, and what that goes on to in thin ones."""

from collections.abc import Sequence

import numpy as np
import shapely

from cadparts.checks import boxes
from cadparts.export.drawing.assembly.balloons import STAND_OFF, Label, add_labels
from cadparts.export.drawing.assembly.spindles import Home, category
from cadparts.export.drawing.marks import Box, Figure, centred, enclosing
from cadparts.export.drawing.projection.hidden_lines import Projection, facets_of
from cadparts.export.drawing.projection.measures import Solids
from cadparts.export.drawing.projection.pictures import spots
from cadparts.export.drawing.projection.view import View
from cadparts.export.triangles import seen_from
from cadparts.fabrication.fixings import is_fixing
from cadparts.machine.assembling.stages import Stage
from cadparts.machine.body import Piece
from cadparts.parts.shapes.arrays import Flags, Floats

_NEAR = 5.0  # mm between the boxes of what is fitted and of what is drawn round it
_FINE, _FINEST = 800, 8000  # triangles: of a bought piece, and of any other
_TRIED = 60  # points on a piece
_MARGIN = STAND_OFF + 4
_CAPTION = 8.0


class _Layer(Projection):
    """One of two projections whose solids hide each other."""

    def mingle(self, other: "_Layer") -> None:
        self._faces = other._faces = np.concatenate([self._faces, other._faces])
        other._screens = self._screens

    @property
    def shows(self) -> bool:
        middles = self._lines.mean(axis=1)[:: len(self._lines) // 200 + 1]
        return bool(self.sees(middles @ self.axes).any())


class Picture:
    def __init__(self, home: Home, stage: Stage) -> None:
        self.home, items = home, home.model.item_of
        own = {p for unit in stage.units if not unit.is_host for p in unit.pieces}
        own |= {p for each in stage.joined for p in each.pieces if not is_fixing(items[p])}
        own -= {p for p in own if category(p.part) == "washer" and p.of}
        fitted = [p for p in home.placed if p in own and p.part.kind != "host"]
        others = [p for p in home.placed if p in stage.pieces and not is_fixing(items[p])]
        fitted = fitted or others  # a stage of supplies alone
        around = self._around(fitted, [p for p in others if p not in set(fitted)])
        self.axes = seen_from(self._corner(fitted, around))
        fitted, around = self._unhidden(fitted, around)
        self.front = _Layer(self._solids(fitted), self.axes, tangent_edges=True)
        self.layers = [(self.front, "OUTLINE")]
        if around:
            behind = _Layer(self._solids(around), self.axes)
            self.front.mingle(behind)
            self.layers.insert(0, (behind, "HATCH"))
        self.box = enclosing(layer.box for layer, _ in self.layers)
        self.layers = [each for each in self.layers if each[0].shows]

    def _solids(self, pieces: Sequence[Piece]) -> Solids:
        return [(facets_of(self.home.placed[p].part), self.home.placed[p].frame) for p in pieces]

    def _facets(self, piece: Piece) -> int:
        return len(self.home.placed[piece].part.mesh.triangles)

    def _unhidden(self, *layers: Sequence[Piece]) -> list[list[Piece]]:
        """Without the finely meshed pieces that are shut in, which would take most of the time."""
        every = [piece for layer in layers for piece in layer]
        fine = [p for p in every if self._facets(p) > (_FINE if category(p.part) else _FINEST)]
        hidden = set()
        if 0 < len(fine) < len(every):
            screens = Projection(self._solids([p for p in every if p not in fine]), self.axes)
            for piece in fine:
                points = self.home.points(piece)
                ends = [*points.argmin(axis=0), *points.argmax(axis=0)]
                tried = np.concatenate([points[ends], points[:: len(points) // _TRIED + 1]])
                hidden |= set() if screens.sees(tried).any() else {piece}
        return [[p for p in layer if p not in hidden] or list(layer) for layer in layers]

    def _around(self, fitted: Sequence[Piece], others: Sequence[Piece]) -> list[Piece]:
        """The weldments and parts that they come near, but no chain or spring."""
        others = [p for p in others if not category(p.part) or self._facets(p) < _FINEST]
        if not others:
            return []
        own, rest = (np.array([self.home.box(p) for p in each]) for each in (fitted, others))
        is_near = boxes.apart(rest[:, None], own).min(axis=1) < _NEAR
        near = {p.weldment or p for p, close in zip(others, is_near, strict=True) if close}
        return [piece for piece in others if (piece.weldment or piece) in near]

    def _corner(self, fitted: Sequence[Piece], around: Sequence[Piece]) -> Floats:
        """From above, and from the side on which they stand out."""
        corner = np.array([-1, 0.8, 0.65])
        if around:
            middles = [
                np.mean([self.home.middle(p) for p in each], axis=0) for each in (fitted, around)
            ]
            out = middles[0] - middles[1]
            corner[:2] *= np.where(out[:2] * corner[:2] < -20, -1, 1)
        return corner

    def points_on(self, pieces: Sequence[Piece]) -> list[complex]:
        """For a balloon. There are none if all those pieces are hidden."""
        if not (self.layers and self.layers[-1][0] is self.front):
            return []
        largest = sorted(pieces, key=lambda piece: -self.home.size(piece))[:8]
        clearance, points = spots(self.front, self._solids(largest))
        return points if clearance >= 0 else []

    def sees(self, points: Floats) -> Flags:
        return self.front.sees(points)

    def size(self, scale: float) -> complex:
        """With its balloons and its caption."""
        return self.box.size * scale + complex(2 * _MARGIN, 2 * _MARGIN + _CAPTION)

    def figure(self, scale: float, labels: Sequence[Label]) -> Figure:
        """The points of the `labels` are in the projection."""
        figure = Figure(box=Box.around([self.box.low * scale, self.box.high * scale]))
        views = [View(layer, scale, layer=pen) for layer, pen in self.layers]
        figure.marks += [mark for view in views for mark in view.marks]
        outline = shapely.GeometryCollection([view.hull for view in views]).convex_hull
        scaled = [each._replace(points=[p * scale for p in each.points]) for each in labels]
        add_labels(figure, outline, scaled)
        x, y, _ = self.axes[2]
        words = f"FROM {'THE FRONT' if x > 0 else 'BEHIND'}, ON THE {'LEFT' if y > 0 else 'RIGHT'}"
        middle = complex((figure.box.left + figure.box.right) / 2, figure.box.top + 4)
        figure.add(centred(words, middle, "NOTES", 3))
        return figure
