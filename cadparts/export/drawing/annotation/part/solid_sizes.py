"""The sizes of a freely modelled part, from its faces: all that its author has not declared."""

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface

from cadparts.export.drawing.annotation.details import Details, Round
from cadparts.export.drawing.annotation.dimensions import BOTTOM, LEFT, Station
from cadparts.export.drawing.annotation.leaders import Target
from cadparts.export.drawing.annotation.three_views import ThreeViews
from cadparts.export.drawing.marks import tidy, times
from cadparts.parts.kinds.part import Machined
from cadparts.parts.shapes.arrays import Floats

_MOST_FACES = 80
_SQUARE = 1 - 1e-6


class _Curved(NamedTuple):
    """Some of a circle, in the view that looks along its axis."""

    swept: float
    middle: complex
    ends: list[complex]


def size_faces(views: ThreeViews, part: Machined) -> int:
    """Gives the number of faces that figures cannot size, such as blends and compound slopes."""
    faces = part.shape.Faces()
    if len(faces) > _MOST_FACES:
        return len(faces)
    circles: dict[tuple[int, float, complex], list[_Curved]] = defaultdict(list)
    every, unsized = list(views), 0
    for face in faces:
        corners = np.array([each.toTuple() for each in face.Vertices()]).reshape(-1, 3)
        kind, surface = face.geomType(), BRepAdaptor_Surface(face.wrapped)
        if kind == "PLANE":
            unsized += not _size_flat(views, part, np.array(face.normalAt().toTuple()), corners)
            continue
        if kind not in ("CYLINDER", "CONE"):
            unsized += 1
            continue
        line = (surface.Cylinder() if kind == "CYLINDER" else surface.Cone()).Axis()
        way, origin = np.array(line.Direction().Coord()), np.array(line.Location().Coord())
        details = views.along(way)
        if abs(details.projection.axes[2] @ way) < _SQUARE:
            unsized += 1
            continue
        flat = details.projection.flat
        swept = surface.LastUParameter() - surface.FirstUParameter()
        halfway = surface.Value(surface.FirstUParameter() + swept / 2, surface.FirstVParameter())
        ends = [flat(corner) for corner in corners]
        radii = (
            {round(abs(end - flat(origin)), 3) for end in ends}
            if kind == "CONE"
            else {round(surface.Cylinder().Radius(), 3)}
        )
        for radius in radii - {0}:
            arc = _Curved(swept, flat(np.array(halfway.Coord())), ends)
            circles[every.index(details), radius, tidy(flat(origin))].append(arc)
        for corner in corners if kind == "CONE" else ():
            _locate_level(views, part, way, corner[None])
    for index, details in enumerate(every):
        _size_circles(details, part, {k[1:]: arcs for k, arcs in circles.items() if k[0] == index})
    return unsized


def _size_flat(views: ThreeViews, part: Machined, normal: Floats, corners: Floats) -> bool:
    """A face that is square to the views by its level, and a slope by its corners."""
    if np.abs(views.axes @ normal).max() > _SQUARE:
        _locate_level(views, part, normal, corners)
        return True
    details = views.showing(normal)[0]
    if abs(details.projection.axes[2] @ normal) > 1e-6:
        return False
    for corner in corners:
        details.locate(Station(details.projection.flat(corner)))
    return True


def _locate_level(views: ThreeViews, part: Machined, way: Floats, corners: Floats) -> None:
    """Unless a declared size runs to it from the datum."""
    level, datum = corners[0] @ way, views.datum @ views.axes @ way
    for each in part.dimensions:
        if np.allclose(
            sorted((way @ each.start, way @ each.end)), sorted((level, datum)), atol=1e-3
        ):
            return
    details = views.showing(way)[0]
    side = BOTTOM if abs(details.projection.axes[0] @ way) > 0.5 else LEFT
    for corner in corners:
        details.locate(Station(details.projection.flat(corner)), [side])


def _size_circles(
    details: Details, part: Machined, circles: dict[tuple[float, complex], list[_Curved]]
) -> None:
    declared = {(d.prefix, round(math.dist(d.start, d.end), 2)) for d in part.dimensions}
    whole: dict[float, list[complex]] = defaultdict(list)
    arcs: dict[float, list[Target]] = defaultdict(list)
    for (radius, centre), pieces in circles.items():
        if sum({tidy(each.middle): each.swept for each in pieces}.values()) > 1.9 * math.pi:
            whole[radius].append(centre)
            continue
        swept, middle, ends = pieces[0]
        arcs[radius].append(
            Target(centre, radius, (middle - centre) / abs(middle - centre), swept * 0.4)
        )
        is_square = all(abs(((end - centre) ** 2).imag) < 0.01 * radius for end in ends)
        if not (is_square and abs(swept - math.pi / 2) < 1e-4):  # a fillet needs no centre
            details.locate(Station(centre, is_centre=True))
    for radius, centres in whole.items():
        details.locate_centres(centres, radius)
        if ("Ø", round(2 * radius, 2)) not in declared:
            details.rounds.append(Round.circles(radius, centres, f"{times(len(centres))}Ø<>"))
    for radius, targets in arcs.items():
        if ("R", round(radius, 2)) not in declared:
            details.rounds.append(Round("radius", targets, f"{times(len(targets))}R<>"))
