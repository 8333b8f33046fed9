"""What is machined after welding: a pair of views for each direction, and the steps in order."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations, cycle

import numpy as np

from cadparts.catalog.fits import limits
from cadparts.export.drawing.annotation.callouts import inch_limits, seat, thread
from cadparts.export.drawing.annotation.details import Crossing, Details, Plane, Remark, Round, Tag
from cadparts.export.drawing.annotation.dimensions import BOTTOM, LEFT, Span, Station
from cadparts.export.drawing.annotation.geometric import Gauging, Tolerance
from cadparts.export.drawing.annotation.hole_table import Listed, hole_table
from cadparts.export.drawing.annotation.leaders import add_balloon
from cadparts.export.drawing.layout import Group, beside, first_angle
from cadparts.export.drawing.marks import Box, Figure, mm, tidy, times
from cadparts.export.drawing.projection.clipped import Clipped
from cadparts.export.drawing.projection.hidden_lines import FROM_ABOVE, FROM_LEFT, Projection
from cadparts.export.drawing.projection.measures import Solids
from cadparts.export.drawing.projection.pictures import spots
from cadparts.export.drawing.tables import table
from cadparts.export.drawing.weldment.limits import add_limit, shows
from cadparts.export.drawing.weldment.subject import SQUARE, Subject, mark_centre
from cadparts.export.triangles import moved, seen_from
from cadparts.fabrication.precision import DRILLED, EXACT, MACHINED
from cadparts.fabrication.weldment_limits import WeldmentLimit
from cadparts.fabrication.weldment_limits.axes import LEAST_BORE, Axis
from cadparts.fabrication.weldment_limits.on_axes import datum_letters, datum_of
from cadparts.fabrication.weldment_limits.on_faces import planes_of
from cadparts.machine.body import Piece
from cadparts.machine.machining import Surface
from cadparts.parts.kinds.after_welding import SKIM
from cadparts.parts.shapes.arrays import Floats, cross, unit
from cadparts.structure.solids.solid import Shape

_PLACES = ("mill", "lathe", "bench")  # in the order of the work
_KINDS = ("face", "dowel", "bore", "seat", "hole")
_AROUND = 25  # mm of the weldment that is shown round what is machined
_FACE = "Ra 3.2"


def _way(surface: Surface) -> Floats:
    return unit(np.subtract(surface.finishing.end, surface.finishing.start))


def _ends(surface: Surface) -> Floats:
    return np.array([surface.finishing.start, surface.finishing.end], float)


def _turn(surface: Surface) -> tuple[int, int]:
    """Faces come first, and then any dowel holes, since the rest is measured from those."""
    made = surface.finishing
    kind = "dowel" if made.kind == "bore" and made.diameter < LEAST_BORE else made.kind
    return _PLACES.index(surface.on), _KINDS.index(kind)


def _count(same: Sequence[Surface]) -> int:
    """One hole may run on from one piece into the next."""
    bored = [_ends(each) for each in same if each.finishing.kind != "face"]
    gaps = (np.abs(one[:, None] - other).max(axis=2).min() for one, other in combinations(bored, 2))
    return len(same) - sum(gap < 0.1 for gap in gaps)


def _spots(projection: Projection, solids: Solids) -> tuple[float, list[complex]]:
    """On what a section leaves of them, which may be nothing."""
    if (cut := projection.cut) is not None:
        way = projection.axes[2]
        halves = ((f.behind(way @ at[:3, :3], cut - way @ at[:3, 3]), at) for f, at in solids)
        solids = [each for each in halves if len(each[0].triangles)]
    return spots(projection, solids) if solids else (-2, [])


class Machining:
    """`steps` numbers each surface's row in the table. `settings` has the views, first to last."""

    def __init__(self, subject: Subject) -> None:
        self.subject, self.letters = subject, datum_letters(subject.lines)
        self._first = 1 + subject.weldment.stress_relieved
        order = sorted(subject.surfaces, key=_turn)
        self._rows: dict[tuple[str, ...], list[Surface]] = {}
        for surface in order:
            self._rows.setdefault(self._worded(surface), []).append(surface)
        rows = enumerate(self._rows.values(), self._first)
        self.steps = {surface: number for number, same in rows for surface in same}
        self.settings = self._settings(order)
        self.unplaced = [name for name in self.limits if not self._place(name)]

    @property
    def limits(self) -> dict[str, WeldmentLimit]:
        return {name: x for name, x in self.subject.limits.items() if x.stage == "machining"}

    @property
    def is_sent_out(self) -> bool:
        return not self.subject.model.shop.mill and any(s.on == "mill" for s in self.steps)

    def _worded(self, surface: Surface) -> tuple[str, ...]:
        """The work, what the welder leaves, what it becomes, and where it is done."""
        made, figure = surface.finishing, self.subject.precision.to(EXACT.step).figure
        is_by_hand = surface.on == "bench"
        place = {"mill": "Mill", "lathe": "Lathe", "bench": "Bench"}[surface.on]
        if surface.on == "mill" and not self.subject.model.shop.mill:
            place = "Outside work"
        if made.kind == "face":
            left = f"{figure(made.allowance)} to come off" if made.allowance else "no allowance"
            done = _FACE if made.allowance else f"skimmed just clean, by {SKIM:g} at most"
            return "Dress flat" if is_by_hand else "Face", left, done, place
        rough = f"Ø{figure(made.rough)}" if made.rough else "solid"
        if made.fit:
            is_reamed = is_by_hand or made.diameter < LEAST_BORE
            work = "Turn" if made.kind == "seat" else "Ream" if is_reamed else "Bore"
            work = work if made.rough or not is_reamed else "Drill and ream"
            done = f"Ø{mm(made.diameter)}{seat(made.diameter, made.fit)}"
            if self.subject.precision.inch:
                done += f" ({inch_limits(*limits(made.diameter, made.fit))})"
            return work, rough, done, place
        size = thread(made.thread) if made.thread else f"Ø{figure(made.diameter)}"
        depth = "through" if made.through else f"{figure(round(made.length, 1))} deep"
        return "Drill and tap" if made.thread else "Drill", rough, f"{size} {depth}", place

    def table(self) -> list[Figure]:
        subject, rows = self.subject, list[Sequence[str]]()
        if subject.weldment.stress_relieved:
            rows.append(("S1", "Stress-relieve", "all", "", "before any machining", "Furnace"))
        for (work, left, done, place), same in self._rows.items():
            items = subject.items(each.piece for each in same).partition(" ")[2]
            rows.append((f"S{len(rows) + 1}", work, items, left, times(_count(same)) + done, place))
        if subject.later:
            items = subject.items(subject.later).partition(" ")[2]
            rows.append((f"S{len(rows) + 1}", "Fit and weld", items, "left off", "", "Welder"))
        header = "Step", "Work", "Items", "As welded", "Finished", "Where"
        return table("Machining, in this order", header, rows)

    def _settings(self, order: Sequence[Surface]) -> list["Setting"]:
        """Faces go with the first direction whose views show them edge on."""
        found: list[Setting] = []
        cut = sorted(
            (each for each in order if each.finishing.kind != "face"),
            key=lambda s: next((n for n, a in enumerate(self.letters) if s in a.machined), 99),
        )
        while cut:
            same = [each for each in cut if abs(_way(each) @ _way(cut[0])) > SQUARE]
            found.append(Setting(self, same))
            cut = [each for each in cut if each not in same]
        for plane in planes_of(order):
            way = _way(plane[0])
            able = [each for each in found if any(shows(axes, way) for axes in each.both_axes)]
            if not able:
                found.append(Setting(self, plane[:1]))
            max(able or found[-1:], key=lambda s: round(abs(s.axes[2] @ way), 3)).faces.append(
                plane
            )
        holes = 1
        for letter, each in zip(cycle("PRTUV"), found):  # of its section; the datums start at A
            holes += each.draw(letter, holes)
        return found

    def gauging(self, piece: Piece, point: Floats, way: Floats, is_face: bool) -> list[Tolerance]:
        """The frames of the face at a point, or of the bore or seat that starts or ends there."""
        found = []
        for limit in self.limits.values():
            for place in limit.places if limit.low is None else ():
                is_of_a_face = limit.kind == "flatness" or place.length < 1e-3
                levels = np.array([place.start - point, place.end - point]) @ way
                is_there = piece in place.pieces and abs(place.way @ way) > SQUARE
                if is_there and is_face == is_of_a_face and abs(levels.mean()) < 0.01:
                    found.append(
                        Tolerance(limit.kind, limit.high, [limit.datum] * bool(limit.datum))
                    )
        return found

    def _place(self, name: str) -> bool:
        """Diameters and frames are on their surfaces' call-outs already."""
        limit = self.limits[name]
        if limit.low is None or limit.kind == "diameter":
            return True
        way, pieces = limit.places[0].way, {*limit.places[0].pieces}
        able = [s for s in self.settings if any(shows(axes, way) for axes in s.both_axes)]
        best = max(
            able or self.settings,
            key=lambda s: (len(pieces.intersection(s.pieces)), abs(s.axes[2] @ way)),
        )
        return add_limit(self.subject, name, [best.side, best.end])


@dataclass(eq=False)
class Setting:
    """The surfaces that lie along one direction: seen `end` on, and from the `side`, in section."""

    machining: Machining
    surfaces: Sequence[Surface]
    faces: list[list[Surface]] = field(default_factory=list)
    holes: list[Figure] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.subject = self.machining.subject
        self.cuts = [each for each in self.surfaces if each.finishing.kind != "face"]
        self.lines = [a for a in self.machining.letters if a.machined[0] in self.surfaces]
        self.axes = self._end_on()
        self.through = _ends(datum_of(self.lines[0]) if self.lines else self.surfaces[0])[0]
        # The section passes through as many of the main lines as it can.
        points = [a.point for a in self.lines] or [_ends(each)[0] for each in self.surfaces]
        upright, level, _ = (np.abs((points - self.through) @ self.axes.T) < 0.01).sum(axis=0)
        self._is_below = level > upright
        self.both_axes = self.axes, (FROM_ABOVE if self._is_below else FROM_LEFT) @ self.axes

    @property
    def pieces(self) -> list[Piece]:
        every = (*self.cuts, *(face for plane in self.faces for face in plane))
        return list(dict.fromkeys(each.piece for each in every))

    def _shape(self, piece: Piece) -> Shape:
        return Shape(piece, self.subject.model.parts[piece])

    def _end_on(self) -> Floats:
        """From the side on which the tool goes in, with the first two axes level."""
        way = _way(self.surfaces[0])
        ups = [each for each in self.subject.axes[[1, 2, 0]] if abs(each @ way) < 0.8]

        def blocked(towards: Floats) -> int:
            rim = seen_from(towards, ups[0])[0]
            starts = [
                (s, _ends(s).mean(axis=0) + 0.45 * s.finishing.diameter * rim) for s in self.cuts
            ]
            return sum(bool(self._shape(s.piece).meets(at, towards)) for s, at in starts)

        towards = min((way, -way), key=blocked) if self.cuts else way
        if len(self.lines) > 1:
            return seen_from(
                towards, unit(cross(towards, self.lines[1].point - self.lines[0].point))
            )
        points = np.concatenate([self._points(each.piece) for each in self.surfaces])
        return seen_from(towards, min(ups, key=lambda up: round(np.ptp(points @ up) / 30)))

    def _points(self, piece: Piece) -> Floats:
        return moved(self.subject.model.parts[piece].mesh.vertices, piece.frame)

    def _on_face(self, face: Surface) -> Floats:
        points = self._points(face.piece)
        on_it: Floats = points[(points - _ends(face)[0]) @ _way(face) > -0.01]
        return on_it

    def draw(self, letter: str, first_hole: int) -> int:
        """Gives the number of rows in its table of holes."""
        subject, datum = self.subject, self._datum()
        pieces = [piece for piece in subject.tags if piece not in subject.later]
        parts = [(subject.model.parts[piece], piece.frame) for piece in pieces]
        box, is_whole = self._shown(datum, pieces)
        clipped = Clipped(parts, self.axes, box)
        solids = clipped.solids
        axes, precision = self.both_axes[1], subject.precision.to(MACHINED)
        cut = float(axes[2] @ self.through) if self.cuts else None
        projections = Projection(solids, self.axes, True), Projection(solids, axes, cut=cut)
        self.end, self.side = (Details(each, each.box, each.flat(datum)) for each in projections)
        self.end.precision = self.side.precision = precision
        slant = round(math.degrees(math.acos(min(np.abs(subject.axes @ self.axes[2]).max(), 1))), 1)
        said = ["PART VIEW"] * (not is_whole) + [f"LOOKING {slant:g}° OFF SQUARE"] * bool(slant)
        self.end.caption = ", ".join(said)
        if self.cuts:
            flat = self.end.projection.flat
            self.end.planes.append(Plane(flat(self.through), -flat(axes[2]), letter))
            self.side.caption = f"{letter}-{letter}"
        shown = {pieces[n]: solid for n, solid in zip(clipped.kept, solids, strict=True)}
        self._balloons = []
        for tag in sorted({subject.tags[piece] for piece in self.pieces}, key=int):
            own = [shown[piece] for piece in self.pieces if subject.tags[piece] == tag]
            self._balloons.append(([_spots(each, own) for each in projections], tag))
        for line in self.lines:
            self._size_line(line)
        for line in (x for x in self.machining.letters if shows(self.axes, x.way)):
            ends = sorted((e for s in line.machined for e in _ends(s)), key=lambda e: e @ line.way)
            first, last = map(self.end.projection.flat, (ends[0], ends[-1]))
            if self.end.bounds.grown(0.1).holds(Box.around([first, last])):  # an axis across these
                self.end.centre_lines.append((first, last))
        for plane in self.faces:
            self._size_plane(plane)
        return self._list_holes(first_hole)

    def _datum(self) -> Floats:
        """The first axis or, without one, the nearer edges of the piece that has the first hole."""
        if self.lines or not self.cuts:
            return self.through
        own = max((each.piece for each in self.cuts), key=lambda piece: piece.part.mass)
        points, at = self._points(own) @ self.axes.T, self.axes @ self.through
        low, high = points.min(axis=0), points.max(axis=0)
        corner: Floats = np.where(at - low <= high - at + 1e-6, low, high) @ self.axes
        return corner

    def _shown(self, datum: Floats, pieces: Sequence[Piece]) -> tuple[Floats, bool]:
        """The box that is drawn, and whether that is all of the weldment."""
        whole = np.concatenate([self._points(piece) for piece in pieces]) @ self.axes.T
        near = [datum[None], *(self._on_face(face) for plane in self.faces for face in plane)]
        near += [self._points(each.piece) for line in self.lines for each in line.machined]
        near += [_ends(each) for each in self.cuts]
        points = np.concatenate(near) @ self.axes.T
        box = np.array([points.min(axis=0) - _AROUND, points.max(axis=0) + _AROUND])
        every = np.array([whole.min(axis=0) - 1, whole.max(axis=0) + 1])
        box = np.where(np.abs(box - every) < 0.15 * np.ptp(box, axis=0), every, box.clip(*every))
        return box, bool((box == every).all())

    def _is_cut_open(self, point: Floats) -> bool:
        return bool(abs((point - self.through) @ self.both_axes[1][2]) < 0.01)

    def _size_line(self, line: Axis) -> None:
        machining, flat, letter = (
            self.machining,
            self.side.projection.flat,
            self.machining.letters[line],
        )
        centre = self.end.projection.flat(line.point)
        mark_centre(self.end, centre, line.diameter / 2)
        ends = sorted((e for s in line.machined for e in _ends(s)), key=lambda e: e @ line.way)
        if self._is_cut_open(line.point):
            self.side.centre_lines.append((flat(ends[0]), flat(ends[-1])))
        aside = unit(cross(line.way, self.both_axes[1][2]))
        for surface in line.machined:
            made, middle = surface.finishing, _ends(surface).mean(axis=0)
            frames = machining.gauging(surface.piece, middle, line.way, is_face=False)
            gauging = Gauging(frames, letter * (surface is datum_of(line)))
            words = f"Ø<>{seat(made.diameter, made.fit)} S{machining.steps[surface]}"
            if not self._is_cut_open(line.point):
                words += f"\n{self.end.precision.figure(made.length)} long"
                self.end.rounds.append(Round.circles(made.diameter / 2, [centre], words, gauging))
                continue
            at = middle + (made.kind == "seat") * 0.2 * (made.end - middle)
            rim = made.diameter / 2 * aside
            self.side.crossings.append(Crossing(flat(at - rim), flat(at + rim), words, gauging))
            self._size_depths(surface, rim)
        if not (main := datum_of(line)).finishing.rough:  # nothing else says where it comes
            points = [self.end.projection.flat(each) for each in self._points(main.piece)]
            for side, run in ((BOTTOM, 1), (LEFT, 1j)):
                for pick in (min, max):
                    self.end.locate(Station(pick(points, key=lambda p: (p / run).real)), [side])

    def _size_depths(self, surface: Surface, rim: Floats) -> None:
        """Each shoulder, from the end of its piece that the surface is nearer to."""
        flat, way, ends = self.side.projection.flat, _way(surface), _ends(surface)
        levels = (self._points(surface.piece) - ends[0]) @ way
        low, high, length = levels.min(), levels.max(), surface.finishing.length
        mouth = ends[0] + way * (low if -low <= high - length else high)
        side = LEFT if self._is_below else BOTTOM
        rim = rim if (flat(rim) / side).real > 0 else -rim
        for level, end in zip((0, length), ends, strict=True):
            span = Span(tidy(flat(mouth + rim)), tidy(flat(end + rim)), side)
            along = 1j if self._is_below else 1
            is_given = any(abs(((span.end - s.end) / along).real) < 0.01 for s in self.side.spans)
            if low + 0.01 < level < high - 0.01 and not is_given:
                self.side.spans.append(span)

    def _size_plane(self, plane: Sequence[Surface]) -> None:
        face, way = plane[0], _way(plane[0])
        details = next(d for d in (self.side, self.end) if shows(d.projection.axes, way))
        along = cross(way, details.projection.axes[2])
        points = np.concatenate([self._on_face(each) for each in plane])
        first, last = points[(points @ along).argmin()], points[(points @ along).argmax()]
        aims = [details.projection.flat(p + step * along) for p, step in ((first, 2), (last, -2))]
        frames = self.machining.gauging(face.piece, _ends(face)[0], way, is_face=True)
        step, finish = f"S{self.machining.steps[face]}", "dress" if face.on == "bench" else _FACE
        details.remarks.append(Remark(aims, f"{times(len(plane))}{finish} {step}", Gauging(frames)))
        if len(plane) > 1 and details is self.side and not shows(self.axes, way):
            for each in plane:
                radius = float(np.median(np.ptp(self._on_face(each), axis=0))) / 2
                self.end.tags.append(Tag(self.end.projection.flat(_ends(each)[0]), radius, step))

    def _list_holes(self, first: int) -> int:
        """Those in line share a row. A main axis that the section misses is listed as well."""
        shown = [s for line in self.lines if self._is_cut_open(line.point) for s in line.machined]
        rows: dict[tuple[complex, float, str], list[Surface]] = {}
        for each in (each for each in self.cuts if each not in shown):
            made, centre = each.finishing, tidy(self.end.projection.flat(_ends(each)[0]))
            size = made.thread or f"Ø{mm(made.diameter)} {made.fit}".strip()
            rows.setdefault((centre, made.diameter, size), []).append(each)
        listed = []
        for (centre, diameter, size), same in rows.items():
            steps = dict.fromkeys(f"S{self.machining.steps[each]}" for each in same)
            tags = Counter(self.subject.tags[each.piece] for each in same)
            items = " and ".join(f"{times(count)}item {tag}" for tag, count in tags.items())
            listed.append(Listed(centre, diameter / 2, f"{size} in {items}, {' '.join(steps)}"))
            for each in same if self._is_cut_open(_ends(same[0])[0]) else ():
                start, end = map(self.side.projection.flat, _ends(each))
                self.side.centre_lines.append((start, end))
        if listed:
            is_fine = any(each.finishing.fit for same in rows.values() for each in same)
            precision = self.subject.precision.to(MACHINED if is_fine else DRILLED)
            self.holes = hole_table(self.end, listed, precision, first)
        return len(listed)

    @property
    def size(self) -> complex:
        """Of its two views together, at full size."""
        end, side = self.end.bounds.size, self.side.bounds.size
        return end + (1j * side.imag if self._is_below else side.real)

    @property
    def needs_only_its_section(self) -> bool:
        end = self.end
        return len(self.lines) == 1 and not (end.has_features or end.spans or self.holes)

    def section(self, scale: float) -> Group:
        letter = self.machining.letters[self.lines[0]]
        view = replace(self.side, caption=f"SECTION ON AXIS {letter}").view(scale)
        for points, tag in ((found[1][1], tag) for found, tag in self._balloons):
            if points:
                add_balloon(view, points, tag)
        return [(view, 0j)]

    @property
    def stacked_size(self) -> complex:
        end, side = self.end.bounds.size, self.side.bounds.size
        return complex(max(end.real, side.real), end.imag + side.imag)

    def group(self, scale: float, is_stacked: bool = False) -> Group:
        end, side = self.end.view(scale), self.side.view(scale)
        for found, tag in self._balloons:
            best = int(found[1][0] > found[0][0])
            add_balloon((end, side)[best], found[best][1], tag)
        if is_stacked:
            return beside([(end, 0j)], [(side, 0j)], -1j)
        return first_angle(end, above=side) if self._is_below else first_angle(end, left=side)
