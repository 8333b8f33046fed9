"""Whether a sheet sizes and locates every face of a part.

Nothing here knows what placed the dimensions. Along each axis the solid's faces give levels, and
the figures that are read from the DXF must tie all of those into one chain. An ordinary dimension
ties one pair. A set of running dimensions, or a table's column, must fit the levels as a whole.
"""

import math
import random
import re
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from itertools import combinations, product

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface

from cadparts.export.drawing.projection.measures import turned_to
from cadparts.fabrication.gauging.overall import own_axes
from cadparts.parts.kinds.bent import Bent
from cadparts.parts.kinds.bent_tubes import BentTube
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.kinds.toothed import Toothed
from cadparts.parts.kinds.turned import Turned, stations
from cadparts.parts.shapes.frames import location

NUMBER = r"(\d+(?:\.\d+)?)"
INCHES = r'(?: \([^)]*"\))?'


@dataclass
class Curved:
    axis: int
    centre: np.ndarray
    radii: list
    swept: float
    corners: np.ndarray


def _as_drawn(part):
    """A bent part is dimensioned on its blank, and teeth in their table."""
    if isinstance(part, Toothed):
        return Turned("", part.segments, part.bores, holes=part.holes, pockets=part.pockets)
    if not isinstance(part, Bent):
        return part
    z = part.outline.Center().z
    places = ((hole, part.on_blank(hole)) for hole in part.holes)
    ends = [z + side * part.thickness / 2 for side in (1, -1)]
    holes = (
        replace(hole, start=(*at, ends[0]), end=(*at, ends[1]), through=True)
        for hole, at in places
        if at
    )
    return Plate("", part.outline, part.thickness, holes=tuple(holes))


def _faces(solid):
    """The levels of square faces, the ends of slopes, and what is round about an axis."""
    square, slopes, curved = [], [], []
    for face in solid.Faces():
        corners, kind = np.array([v.toTuple() for v in face.Vertices()]), face.geomType()
        if kind == "PLANE":
            normal = np.array(face.normalAt().toTuple())
            if np.abs(normal).max() > 1 - 1e-9:
                square.append((int(np.abs(normal).argmax()), corners[0]))
            elif np.abs(normal).min() < 1e-6:
                across = int(np.abs(normal).argmin())
                run = corners @ np.cross(normal, np.eye(3)[across])
                slopes += [(across, corners[end]) for end in (run.argmin(), run.argmax())]
        elif kind in ("CYLINDER", "CONE"):
            surface = BRepAdaptor_Surface(face.wrapped)
            line = (surface.Cylinder() if kind == "CYLINDER" else surface.Cone()).Axis()
            way, centre = np.array(line.Direction().Coord()), np.array(line.Location().Coord())
            if np.abs(way).max() > 1 - 1e-9:
                radii = np.linalg.norm(np.cross(corners - centre, way), axis=1)
                swept = surface.LastUParameter() - surface.FirstUParameter()
                ends = sorted({round(radii.min(), 3), round(radii.max(), 3)})
                ends = ends if kind == "CONE" else [surface.Cylinder().Radius()]
                curved.append(Curved(int(np.abs(way).argmax()), centre, ends, swept, corners))
    return square, slopes, curved


class Levels:
    """Along the three axes, in groups that the drawing has tied together."""

    def __init__(self, slack):
        self.slack, self.group, self.needed = slack, {}, set()

    def add(self, axis, level, needed=False):
        known = (k for k in self.group if k[0] == axis and abs(k[1] - level) < 0.004)
        key = next(known, (axis, round(float(level), 4)))
        self.group.setdefault(key, key)
        self.needed |= {key} if needed else set()
        return key

    def root(self, key):
        while self.group[key] != key:
            key = self.group[key]
        return key

    def tie(self, first, *others):
        for each in others:
            self.group[self.root(each)] = self.root(first)

    def pairs(self, size, slack=None):
        return [
            (a, b)
            for a, b in combinations(self.group, 2)
            if a[0] == b[0] and abs(abs(a[1] - b[1]) - size) < (slack or self.slack)
        ]

    def readings(self, distances):
        """The sets of levels that all these distances could reach, from one datum."""
        found = set()
        for axis in range(3):
            keys = [key for key in self.group if key[0] == axis]
            at = np.array([key[1] for key in keys])
            for datum, sign in product(at, (1, -1)):
                near = (
                    np.abs(np.subtract.outer(at, datum + sign * np.array(distances))) < self.slack
                )
                if near.any(axis=0).all():
                    found.add(tuple(keys[n] for n in np.flatnonzero(near.any(axis=1))))
        return sorted(found)

    def gain(self, keys):
        return len({self.root(key) for key in self.needed} & {self.root(key) for key in keys})

    def span(self, sizes, middles):
        """Each ties one pair: those with the fewest to choose from go first."""
        waiting = [self.pairs(size, 0.01) for size in sizes]
        while waiting:
            wanted = {self.root(key) for key in self.needed}
            choices = [[p for p in each if self.root(p[0]) != self.root(p[1])] for each in waiting]
            choices = [
                sorted(each, key=lambda p: -sum(self.root(k) in wanted for k in p))
                for each in choices
                if each
            ]
            choices.sort(
                key=lambda each: (
                    len(
                        {
                            frozenset(map(self.root, p))
                            for p in each
                            if all(self.root(k) in wanted for k in p)
                        }
                    )
                    or 99
                )
            )
            if not choices:
                return
            (first, second), waiting = choices[0][0], choices[1:]
            between = (
                k
                for k in middles
                if k[0] == first[0] and abs(2 * k[1] - first[1] - second[1]) < 0.01
            )
            self.tie(first, second, *between)

    def loose(self):
        for axis in range(3):
            keys = sorted(key for key in self.needed if key[0] == axis)
            for most, _ in Counter(map(self.root, keys)).most_common(1):
                yield from (key for key in keys if self.root(key) != most)


def _chains(drawn):
    """Running dimensions whose figures are in line, but for those of bend lines."""
    running = [each.chain for each in drawn.sizes if each.chain and "[B" not in each.words]
    zeros = Counter(line for line, distance, _ in running if abs(distance) < 0.005)
    chains = defaultdict(list)
    for line, distance, origin in running:  # two views may have theirs on one line
        chains[line, origin if zeros[line] > 1 else 0].append(distance)
    return list(chains.values())


def _tabled(drawn):
    """The X and the Y of each row of a table of holes or centres."""
    words, columns = drawn.words("TABLES"), defaultdict(lambda: [0.0])
    for tag, *cells in zip(words, words[1:], words[2:], strict=False):
        if re.fullmatch(r"[HC]\d+", tag) and tag in drawn.words("NOTES"):
            for axis, cell in enumerate(cells):
                columns[tag[0], axis].append(float(cell.split()[0]))
    return list(columns.values())


def feature_faults(drawn, part):
    if isinstance(part, BentTube):
        sizes = np.abs(np.subtract(part.corners, part.corners[0])).ravel()
        given = [0, *(each.value for each in drawn.sizes)]
        yield from (f"no dimension of {s:.2f}" for s in sizes if np.abs(given - s).min() > 0.3)
        return
    is_bent, part = isinstance(part, Bent), _as_drawn(part)
    text = " ".join(drawn.words())
    levels = Levels(0.51 if "Plasma cut" in text or "Forged sizes" in text else 0.11)
    frame = location(turned_to(own_axes(part)))
    square, slopes, curved = _faces(part.solid.moved(frame))
    if "Take the edges that have no figures" in text:
        square, slopes, curved = [], [], [each for each in curved if each.swept > 6]
    radii = [
        s.value / (1 if s.kind == "radius" else 2)
        for s in drawn.sizes
        if s.kind in ("radius", "diameter") or re.search(r"Ø|M\d|UN|Tr", s.words)
    ]
    slots = [
        tuple(map(float, each)) for each in re.findall(rf"slot {NUMBER}{INCHES} × {NUMBER}", text)
    ]
    widths = [float(each) for each in re.findall(rf"{NUMBER}{INCHES} wide", text)]
    widths += [s.value for s in drawn.sizes if re.match(r"[\d.]+ [A-Z]+\d+ \(", s.words)]
    radii += [width / 2 for width in (*widths, *(slot[0] for slot in slots))]
    radii += map(float, re.findall(rf"corners R{NUMBER}", text))
    middles = [levels.add(axis, 0) for axis in (0, 1)] if isinstance(part, Turned) else []
    if isinstance(part, Turned):  # two fits of one diameter meet at no face
        for start, _ in (*stations(part.segments), *stations(part.bores)):
            levels.add(2, start)
    if isinstance(part, Profile):  # its stock gives its section
        flats, sloping, rolled = _faces(replace(part, holes=(), pockets=()).solid)
        radii += [each.radii[0] for each in rolled]
        points = [point for _, point in flats + sloping] + [each.centre for each in rolled]
        for axis in (0, 1):
            levels.tie(*(levels.add(axis, point[axis]) for point in points))

    for axis, middle in enumerate(part.solid.moved(frame).BoundingBox().center.toTuple()):
        levels.add(axis, middle)  # it may be the datum
    for axis, point in square:
        levels.add(axis, point[axis], needed=not (is_bent and axis == 2))
    rims = np.concatenate([np.zeros((0, 3)), *(each.corners for each in curved)])
    for across, point in slopes:
        on_a_curve = (np.abs(np.delete(rims - point, across, axis=1)).max(axis=1) < 1e-3).any()
        for axis in {0, 1, 2} - {across}:
            levels.add(axis, point[axis], needed=not on_a_curve)
    yield from _round_faults(drawn, levels, curved, radii, text)

    repeated = [float(each) for each in re.findall(rf"{NUMBER}{INCHES} (?:wide|long,|deep)", text)]
    repeated += [s.value for s in drawn.sizes if s.words.endswith("each")]
    for count, pitch in set(re.findall(rf"(\d+)× {NUMBER} = ", text)):
        for row in levels.readings(float(pitch) * np.arange(int(count) + 1)):
            levels.tie(*row)
    for width, length in slots:
        ends = [each.centre for each in curved if abs(2 * each.radii[0] - width) < 0.11]
        for a, b in combinations(ends, 2):
            if abs(math.dist(a[:2], b[:2]) + width - length) < levels.slack:
                for axis in (0, 1):
                    levels.tie(levels.add(axis, a[axis]), levels.add(axis, b[axis]))
    if "equal windows" in text:
        for box in (wire.moved(frame).BoundingBox() for wire in part.outline.innerWires()):
            levels.tie(levels.add(0, box.xmin), levels.add(0, box.xmax))
            levels.tie(levels.add(1, box.ymin), levels.add(1, box.ymax))
    for pair in (pair for size in set(repeated) for pair in levels.pairs(size)):
        levels.tie(
            *pair,
            *(k for k in middles if k[0] == pair[0][0] and abs(pair[0][1] + pair[1][1]) < 0.01),
        )
    direct = (
        s for s in drawn.sizes if s.kind == "linear" and not re.search(r"Ø|M\d|UN| = ", s.words)
    )
    runs = [levels.readings([0, *each]) for each in [*_chains(drawn), *_tabled(drawn)]]
    loose = _least_loose(levels, list(filter(None, runs)), [s.value for s in direct], middles)
    yield from (f"nothing locates {'xyz'[axis]} = {round(at, 2) + 0:g}" for axis, at in loose)


def _least_loose(levels, runs, sizes, middles):
    """Equal figures may be read in several ways. One reading must tie everything."""
    start, tried, chance = dict(levels.group), [], random.Random(0)
    for _ in range(12):
        levels.group = dict(start)
        for readings in sorted(runs, key=lambda each: len(each) * chance.uniform(1, 3)):
            levels.tie(*max(readings, key=lambda keys: levels.gain(keys) + chance.random()))
        levels.span(sizes, middles)
        tried.append(list(levels.loose()))
        if not tried[-1]:
            break
        chance.shuffle(sizes)
    return min(tried, key=len)


def _round_faults(drawn, levels, curved, radii, text):
    """It also adds their centres to the levels, tied to their rims."""
    chamfers = [float(each) for each in re.findall(rf"{NUMBER}×45°", text)]
    whole = defaultdict(set)
    for each in curved:
        lengthwise = each.corners[:, each.axis]
        if len(each.radii) > 1:
            if any(abs(np.ptp(each.radii) - size) < 0.01 for size in chamfers):
                continue
            for end in (lengthwise.min(), lengthwise.max()):
                levels.add(each.axis, end, needed=True)
        for radius in filter(None, each.radii):
            if not any(abs(radius - given) < 0.06 for given in radii):
                yield f"nothing sizes the radius of {radius:.2f}"
            for axis in {0, 1, 2} - {each.axis}:
                # A shallow arc may be given by its ends.
                centre = levels.add(axis, each.centre[axis], needed=each.swept > 1.5)
                levels.tie(centre, *(levels.add(axis, centre[1] + s * radius) for s in (1, -1)))
                for end in each.corners[:, axis] if each.swept < 6 else ():
                    levels.add(axis, end)
            if each.swept > 6:
                whole[round(radius, 3)].add(
                    (each.axis, *np.delete(each.centre, each.axis).round(2))
                )
    for radius, axes in whole.items():
        called = [
            s
            for s in drawn.sizes
            if s.kind == "diameter" and math.isclose(s.value / 2, radius, abs_tol=0.01)
        ]
        if called and sum(each.count for each in called) < len(axes) - any(
            abs(2 * radius - s.value) < 0.01 for s in drawn.sizes if s.kind == "linear"
        ):
            yield f"fewer than {len(axes)} holes of Ø{2 * radius:g} are called out"
