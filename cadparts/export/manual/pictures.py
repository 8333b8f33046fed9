"""Pictures of the machine, with balloons that point to places on it."""

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from cadparts.export.picture import painted
from cadparts.export.triangles import facets, moved, seen_from
from cadparts.machine.body import Piece
from cadparts.machine.model import Placed
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import Vector

CORNERS: dict[str, Vector] = {
    f"From {end}, on the {side}": (x, 0.85 * y, 0.55)
    for end, x in (("behind", -1), ("the front", 1))
    for side, y in (("left", 1), ("right", -1))
}
KEY = "A ring marks a place that is hidden. Left and right are as the driver has them."
_BALLOON = 19  # its radius, in pixels
_SMALL = 150  # mm: the middle of a larger piece may be thin air
_INK, _PAPER = (190, 20, 20), (255, 255, 255)


class Mark(NamedTuple):
    """Its `point` is in the files' coordinates, and on or in its `piece`."""

    label: str
    piece: Piece
    point: Floats


def mark_on(label: str, placed: Placed) -> Mark:
    vertices = placed.part.mesh.vertices
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    point = (low + high) / 2
    if math.dist(low, high) > 2 * _SMALL:
        point = vertices[np.linalg.norm(vertices - point, axis=1).argmin()]
    return Mark(label, placed.piece, moved(point, placed.frame))


class Scene:
    """Placed parts, as triangles."""

    def __init__(self, placed: Sequence[Placed]) -> None:
        self._placed, self._meshes = placed, list(facets(placed))
        points = [mesh.reshape(-1, 3).T.copy() for mesh in self._meshes]
        low, high = np.array([(each.min(axis=1), each.max(axis=1)) for each in points]).swapaxes(
            0, 1
        )
        self._middles, self._halves = (low + high) / 2, (high - low) / 2

    def hiding(self, mark: Mark, direction: Vector) -> set[Piece]:
        """The other pieces that lie between a mark and the eye."""
        axes, found = seen_from(direction), set()
        near = np.abs((self._middles - mark.point) @ axes[:2].T) <= self._halves @ np.abs(
            axes[:2].T
        )
        for n in np.flatnonzero(near.all(axis=1)).tolist():
            corners = ((self._meshes[n].reshape(-1, 3) - mark.point) @ axes.T).reshape(-1, 3, 3)
            one, other = corners[:, [2, 0, 1]], corners[:, [1, 2, 0]]
            shares = one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]
            inside = (shares > 0).all(axis=1) | (shares < 0).all(axis=1)
            shares = shares[inside]
            if ((shares * corners[inside, :, 2]).sum(axis=1) / shares.sum(axis=1) > 1).any():
                found.add(self._placed[n].piece)
        return found - {mark.piece}

    def best_corner(self, marks: Sequence[Mark]) -> tuple[str, list[set[Piece]]]:
        """That from which the fewest marks are hidden, and what hides each."""
        hidden = {name: [self.hiding(m, way) for m in marks] for name, way in CORNERS.items()}
        name = min(hidden, key=lambda n: (sum(map(bool, hidden[n])), sum(map(len, hidden[n]))))
        return name, hidden[name]

    def picture(
        self,
        direction: Vector,
        pixels: int,
        marks: Sequence[Mark] = (),
        without: Collection[Piece] = (),
    ) -> Image.Image:
        """About `pixels` each way, or as much in the machine's own shape."""
        axes = seen_from(direction)
        shown = [n for n, each in enumerate(self._placed) if each.piece not in without]
        piece = np.repeat(shown, [len(self._meshes[n]) for n in shown])
        points = np.concatenate([self._meshes[n] for n in shown]).reshape(-1, 3) @ axes.T
        shape = min(max(math.sqrt(np.ptp(points[:, 0]) / np.ptp(points[:, 1])), 0.6), 1.5)
        size = round(pixels * shape), round(pixels / shape)
        colours = np.array([each.colour for each in self._placed])[piece]
        image, pixel = painted(points.reshape(-1, 3, 3), colours, piece, size)
        tips = [
            (each.label, pixel(axes @ each.point), bool(self.hiding(each, direction) - {*without}))
            for each in marks
        ]
        return _with_balloons(image, tips) if tips else image

    def pointed_out(self, marks: Sequence[Mark]) -> list[tuple[str, Image.Image]]:
        """The marks that can be seen; then the rest, cut away. Each picture has its caption."""
        name, hiding = self.best_corner(marks)
        seen = [each for each, hidden in zip(marks, hiding, strict=True) if not hidden]
        views = [(name, self.picture(CORNERS[name], 600, seen))] if seen else []
        if rest := [each for each, hidden in zip(marks, hiding, strict=True) if hidden]:
            name, hiding = self.best_corner(rest)
            gone = set[Piece]().union(*hiding) - {p for m in rest for p in _carrying(m.piece)}
            gone |= {p.piece for p in self._placed if gone.intersection(_carrying(p.piece))}
            caption = name + ", cut away" * bool(gone)
            views.append((caption, self.picture(CORNERS[name], 600, rest, gone)))
        return views


def _carrying(piece: Piece) -> list[Piece]:
    """Itself, what it is `of`, and so on."""
    return [piece, *(_carrying(piece.of) if piece.of else ())]


def _with_balloons(image: Image.Image, tips: Sequence[tuple[str, Floats, bool]]) -> Image.Image:
    """In a column on each side. A line ends in a dot or, at a place that is hidden, in a ring."""
    margin, pitch = 3 * _BALLOON, 2.3 * _BALLOON
    ordered = sorted(tips, key=lambda tip: tip[1][1])
    sides = [[tip for tip in ordered if (tip[1][0] > image.width / 2) == right] for right in (0, 1)]
    height = max(image.height, math.ceil(pitch * (max(map(len, sides)) + 1)))
    page = Image.new("RGB", (image.width + 2 * margin, height), _PAPER)
    page.paste(image, (margin, 0))
    draw, font = ImageDraw.Draw(page), ImageFont.load_default(1.15 * _BALLOON)
    for side, x in zip(sides, (margin / 2, page.width - margin / 2), strict=True):
        y = 0.0
        for place, (label, (column, row), hidden) in enumerate(side):
            y = min(max(row - pitch, y + pitch), height - pitch * (len(side) - place))
            tip = column + margin, row
            for ink, width in ((_PAPER, 5), (_INK, 2)):
                draw.line([(x, y), tip], ink, width)
            draw.circle(tip, 7, _PAPER)
            draw.circle(tip, 5, _PAPER if hidden else _INK, _INK, 2)
            draw.circle((x, y), _BALLOON, _PAPER, _INK, 2)
            draw.text((x, y), label, _INK, font, "mm")
    return page
