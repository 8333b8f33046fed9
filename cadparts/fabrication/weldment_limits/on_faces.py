"""The limits that resting faces, tracks and bolts set, and those of faces cut after welding."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, product
from typing import Literal, NamedTuple

import numpy as np

from cadparts.catalog.fasteners import THREADS
from cadparts.fabrication.weldment_limits.axes import PARALLEL, Axis, connections_of, seat_on
from cadparts.fabrication.weldment_limits.limit import (
    Place,
    Stage,
    WeldmentLimit,
    formed,
    named,
    sized,
)
from cadparts.fabrication.weldment_limits.on_axes import with_play
from cadparts.machine.body import Piece, Weldment
from cadparts.machine.connections.records import Bolted, Held, Resting
from cadparts.machine.machining import Surface
from cadparts.machine.model import Model
from cadparts.parts.kinds.after_welding import SKIM
from cadparts.parts.shapes.arrays import Floats, unit
from cadparts.structure.solids.solid import Shape

# All in mm, and common practice.
_NEAR = 6.0  # a face that stands further from its mate, at home, is only a stop
_SLACK, _WIDE_SLACK = 0.5, 1.0  # that may be added to a close fit, and to a free one
_TWIST = 1.0  # of two tracks
_FLAT, _SQUARE, _BROAD = 0.1, 0.05, 200  # a machined face broader than this is only held flat
_FACED = 0.1


class Contact(NamedTuple):
    """A point of one of the weldment's faces, the way that it looks, and the gap to its mate."""

    kind: Literal["face", "roller", "bolt", "flange"]
    piece: Piece
    point: Floats
    normal: Floats
    play: float


def of_contacts(
    model: Model, weldment: Weldment, shapes: Mapping[Piece, Shape], surfaces: Sequence[Surface]
) -> Iterator[WeldmentLimit]:
    by_mate: dict[object, list[Contact]] = {}
    for mate, contact in (*_resting(model, weldment, shapes), *_bolted(model, weldment)):
        by_mate.setdefault(mate, []).append(contact)
    faces = [each for each in surfaces if each.finishing.kind == "face"]
    drilled = {each.piece for each in surfaces if each.finishing.kind == "hole"}
    for contacts in by_mate.values():
        yield from _opposed(contacts, faces)
        yield from _tracks(contacts)
        yield from _bolt_centres(
            [c for c in contacts if c.kind == "bolt" and c.piece not in drilled]
        )


def _resting(
    model: Model, weldment: Weldment, shapes: Mapping[Piece, Shape]
) -> Iterator[tuple[object, Contact]]:
    """A loose pad counts as the face of the piece that holds it."""
    every = connections_of(model)
    holders = {
        each.piece: each.holder
        for each in every
        if isinstance(each, Held) and each.holder.weldment is weldment and not each.piece.weldment
    }
    for each in every:
        if not isinstance(each, Resting):
            continue
        held = holders.get(each.piece) if each.piece.body is weldment.body else None
        if weldment not in (each.piece.weldment, each.other.weldment) and not held:
            continue
        for given, direction in product(each.points, each.directions):
            way = np.array(direction, float)
            point = np.array(given) + each.reach * way
            met = shapes[each.other].facing(point - 0.5 * way, way, _NEAR)
            if not met or each.piece.weldment is each.other.weldment is weldment:
                continue
            play = max(met[0] - 0.5, 0)
            if each.other.weldment is weldment:
                face = point + (met[0] - 0.5) * way
                yield each.piece.body, Contact(each.kind, each.other, face, -way, play)
            elif held:
                levels = shapes[held].placed(shapes[held].solid.vertices) @ way
                face = point + (levels.max() - point @ way) * way
                yield each.other.body, Contact(each.kind, held, face, way, play)
            elif not each.reach:
                yield each.other.body, Contact(each.kind, each.piece, point, way, play)


def _bolted(model: Model, weldment: Weldment) -> Iterator[tuple[object, Contact]]:
    """A bolt's `play` is that in its holes. A tapped one has none, so the other's is shared."""
    for each in connections_of(model):
        if not isinstance(each, Bolted):
            continue
        way, thread = unit(np.array(each.direction, float)), THREADS[each.size]
        play = (thread.clearance_hole - thread.diameter) / (2 if each.tapped else 1)
        for (n, own), (m, mate) in product(enumerate(each.plies), repeat=2):
            if abs(m - n) == 1 and own.weldment is weldment and mate.weldment is not weldment:
                seat = seat_on(model, own, np.array(each.point), way)
                point = seat.end if m > n else seat.start
                contact = Contact("bolt", own, point, (m - n) * way, play)
                yield mate.weldment or mate, contact
                if mate.weldment:  # a left and a right frame, say, which hold it between them
                    yield (mate.body, mate.part.name, "faces"), contact._replace(kind="flange")


def _is_faced(contact: Contact, faces: Sequence[Surface]) -> bool:
    return any(
        each.piece is contact.piece and _looks(each) @ contact.normal > PARALLEL for each in faces
    )


def _looks(face: Surface) -> Floats:
    return unit(np.subtract(face.finishing.end, face.finishing.start))


def _opposed(contacts: Sequence[Contact], faces: Sequence[Surface]) -> Iterator[WeldmentLimit]:
    """Faces that hold one mate between them, or that it holds. Each may take half of the play."""
    pairs = [(a, b) for a, b in combinations(contacts, 2) if a.normal @ b.normal < -0.9]
    # Where one piece holds it both ways, as a channel does a roller, that piece sets the fit.
    settled = [a.normal for a, b in pairs if a.piece is b.piece and not _is_faced(a, faces)]
    for one, other in sorted(pairs, key=lambda p: round(math.dist(p[0].point, p[1].point), 2)):
        way = one.normal
        if way @ other.normal > -PARALLEL or any(abs(way @ each) > 0.9 for each in settled):
            continue
        settled.append(way)
        place = Place((one.piece, other.piece), one.point, other.point, way)
        if place.length < 1:
            continue
        is_bolted = one.kind in ("bolt", "flange")
        play = 0 if is_bolted else one.play + other.play
        tight = min(math.floor(5 * play + 0.2) / 10, _WIDE_SLACK)
        loose = _WIDE_SLACK if is_bolted or play > 1.5 else _SLACK
        why = "Its mate must go on, and bolt up tight" if is_bolted else with_play(play)
        stage: Stage = "welding"
        if _is_faced(one, faces) or _is_faced(other, faces):
            stage = "machining"
        if (other.point - one.point) @ way > 0:
            yield sized(f"{named(place.pieces)}: gap", "gap", place, -tight, loose, stage, why)
        else:
            what = f"{named(place.pieces)}: over the faces"
            yield sized(what, "span", place, -loose, tight, stage, why)


def _tracks(contacts: Sequence[Contact]) -> Iterator[WeldmentLimit]:
    rolled = [each for each in contacts if each.kind == "roller"]
    for one, other in combinations(rolled, 2):
        if one.piece is not other.piece and one.normal @ other.normal > 0.9:
            way = unit(one.normal + other.normal)
            place = Place((one.piece, other.piece), one.point, other.point, way)
            if place.length < 0.1:
                what, why = f"{named(place.pieces)}: tracks in one plane", "Both sides must bear"
                yield formed(what, "flatness", place, _TWIST, "welding", why)
                return


def _bolt_centres(bolts: Sequence[Contact]) -> Iterator[WeldmentLimit]:
    """Of one mate's holes in different pieces: the furthest apart, in each direction."""
    ways: list[Floats] = []
    pairs = [(a, b) for a, b in combinations(bolts, 2) if a.piece is not b.piece]
    for one, other in sorted(pairs, key=lambda p: -round(math.dist(p[0].point, p[1].point), 2)):
        apart = other.point - one.point
        way = unit(apart - one.normal * (apart @ one.normal))
        is_square = np.abs(way @ np.asarray(one.piece.frame)[:3, :3]).max() > PARALLEL
        if one.normal @ other.normal < PARALLEL or not is_square:
            continue
        if all(abs(way @ each) < 0.9 for each in ways):
            ways.append(way)
            place = Place((one.piece, other.piece), one.point, other.point, way)
            within = math.floor(10 * min(one.play, other.play) + 0.01) / 10
            what, why = f"{named(place.pieces)}: bolt centres", "The bolts' play in their holes"
            yield sized(what, "centres", place, -within, within, "welding", why)


def planes_of(surfaces: Sequence[Surface]) -> list[list[Surface]]:
    """The machined faces, with those together that lie in one plane and look one way."""
    planes: dict[object, list[Surface]] = {}
    for face in (each for each in surfaces if each.finishing.kind == "face"):
        level = round(float(_looks(face) @ face.finishing.start), 2)
        planes.setdefault((*_looks(face).round(4), level, face.on), []).append(face)
    return list(planes.values())


def of_faces(
    surfaces: Sequence[Surface], letters: Mapping[Axis, str], shapes: Mapping[Piece, Shape]
) -> Iterator[WeldmentLimit]:
    planes = planes_of(surfaces)
    for plane in planes:
        pieces, way = tuple(each.piece for each in plane), _looks(plane[0])
        ends = (np.array(each.finishing.start) for each in (plane[0], plane[-1]))
        place, name = Place(pieces, next(ends), next(ends), way), named(pieces)
        letter = next((each for a, each in letters.items() if abs(a.way @ way) > PARALLEL), "")
        why = "What is bolted to it must seat"
        if letter:
            within = _FLAT if shapes[pieces[0]].extent.max() > _BROAD else _SQUARE
            what, why = f"{name}: face square to {letter}", "What bears on it must run true"
            yield formed(what, "perpendicularity", place, within, "machining", why, letter)
        else:
            what = f"{name}: {'faces in one plane' if len(plane) > 1 else 'face flat'}"
            yield formed(what, "flatness", place, _FLAT, "machining", why)
    for (one, *_), (other, *_) in combinations(planes, 2):
        start, end, way = (
            np.array(one.finishing.start),
            np.array(other.finishing.start),
            _looks(one),
        )
        if way @ _looks(other) < -PARALLEL:
            place = Place((one.piece, other.piece), start, end, way)
            skim = sum(SKIM for each in (one, other) if not each.finishing.allowance)
            why = "They are only skimmed" if skim else "Both are faced to size"
            if (end - start) @ way > 0:
                what = f"{named(place.pieces)}: between the faces"
                yield sized(what, "gap", place, -_FACED, skim or _FACED, "machining", why)
            else:
                what = f"{named(place.pieces)}: over the faces"
                yield sized(what, "span", place, -(skim or _FACED), _FACED, "machining", why)
