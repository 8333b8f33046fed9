"""The points at which a weld's arrow may aim, where its runs do not say."""

import numpy as np
import trimesh

from cadparts.export.drawing.projection.hidden_lines import facets_of
from cadparts.export.drawing.projection.measures import bores
from cadparts.export.triangles import moved
from cadparts.machine.body import Weld
from cadparts.machine.model import Model
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import inverse, transform_point

_ROOT_GAP = 1.1  # the most by which pieces that are welded together stand apart
_MOST_POINTS = 40


def seam(model: Model, weld: Weld) -> Floats:
    """The mouth of a plug's hole, or else points on the edges along which the two pieces meet.

    Those on the longest come first.
    """
    if weld.kind == "plug" and (mouths := _open_mouths(model, weld)):
        return np.array(mouths[:1])
    found, lengths = [], []
    for own, other in ((weld.first, weld.second), (weld.second, weld.first)):
        facets, against = facets_of(model.parts[own]), facets_of(model.parts[other])
        ends = moved(
            facets.vertices[facets.edges[facets.creased]], inverse(other.frame) @ own.frame
        )
        low, high = (
            against.vertices.min(axis=0) - _ROOT_GAP,
            against.vertices.max(axis=0) + _ROOT_GAP,
        )
        middles, length = _inside(ends, low, high)
        triangles = against.vertices[against.triangles]
        spots = middles[:, None]
        near = (spots > triangles.min(axis=1) - _ROOT_GAP) & (
            spots < triangles.max(axis=1) + _ROOT_GAP
        )
        point, face = np.nonzero(near.all(axis=2))
        if len(point):
            nearest = trimesh.triangles.closest_point(triangles[face], middles[point])
            on = np.unique(point[np.linalg.norm(nearest - middles[point], axis=1) < _ROOT_GAP])
            found.append(moved(middles[on], other.frame))
            lengths.append(length[on])
    if not sum(map(len, found)):
        return np.array([weld.joint()[0]])
    length = np.concatenate(lengths).round(1)
    longest = np.argsort(-length, kind="stable")[:_MOST_POINTS]
    if weld.sides != "all round":  # it runs along the joint, not across its ends
        longest = longest[length[longest] >= length.max() / 2]
    return np.concatenate(found)[longest]


def _open_mouths(model: Model, weld: Weld) -> list[Floats]:
    """A plug weld is made through the end of a hole that is away from the other piece."""
    mouths = []
    for holed, other in ((weld.first, weld.second), (weld.second, weld.first)):
        centre = transform_point(other.frame, model.parts[other].centre)
        for hole in bores(model.parts[holed]):
            if abs(hole.diameter - weld.size) < _ROOT_GAP:
                ends = moved(np.array([hole.start, hole.end]), holed.frame)
                apart = np.linalg.norm(ends - centre, axis=1)
                mouths.append((apart.min(), ends[apart.argmax()]))
    return [mouth for _, mouth in sorted(mouths, key=lambda each: each[0])]


def _inside(ends: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """The middle and the length of what lies in a box, of each line that runs some way in it."""
    run = ends[:, 1] - ends[:, 0]
    safe = np.where(np.abs(run) < 1e-9, 1e-9, run)
    shares = np.sort([(low - ends[:, 0]) / safe, (high - ends[:, 0]) / safe], axis=0)
    start, stop = shares[0].max(axis=1).clip(0, 1), shares[1].min(axis=1).clip(0, 1)
    length = (stop - start) * np.linalg.norm(run, axis=1)
    kept = (stop - start > 0.99) | (length > 2.5 * _ROOT_GAP)
    return (ends[:, 0] + run * (start + stop)[:, None] / 2)[kept], length[kept]
