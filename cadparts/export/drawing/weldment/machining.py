"""What is machined after welding: the steps in order, and a setting for each direction."""

from collections.abc import Sequence
from itertools import combinations, cycle

import numpy as np

from cadparts.catalog.fits import limits
from cadparts.export.drawing.annotation.callouts import inch_limits, seat, thread
from cadparts.export.drawing.annotation.geometric import Tolerance
from cadparts.export.drawing.marks import Figure, mm, times
from cadparts.export.drawing.tables import table
from cadparts.export.drawing.weldment.limits import add_limit, shows
from cadparts.export.drawing.weldment.setting import FACE_FINISH, Setting, ends_of, way_of
from cadparts.export.drawing.weldment.subject import SQUARE, Subject
from cadparts.fabrication.precision import EXACT
from cadparts.fabrication.weldment_limits import WeldmentLimit
from cadparts.fabrication.weldment_limits.axes import LEAST_BORE
from cadparts.fabrication.weldment_limits.on_axes import datum_letters
from cadparts.fabrication.weldment_limits.on_faces import planes_of
from cadparts.machine.body import Piece
from cadparts.machine.machining import Surface
from cadparts.parts.kinds.after_welding import SKIM
from cadparts.parts.shapes.arrays import Floats

_PLACES = ("mill", "lathe", "bench")  # in the order of the work
_KINDS = ("face", "dowel", "bore", "seat", "hole")


def _turn(surface: Surface) -> tuple[int, int]:
    """Faces come first, and then any dowel holes, since the rest is measured from those."""
    made = surface.finishing
    kind = "dowel" if made.kind == "bore" and made.diameter < LEAST_BORE else made.kind
    return _PLACES.index(surface.on), _KINDS.index(kind)


def _count(same: Sequence[Surface]) -> int:
    """One hole may run on from one piece into the next."""
    bored = [ends_of(each) for each in same if each.finishing.kind != "face"]
    gaps = (np.abs(one[:, None] - other).max(axis=2).min() for one, other in combinations(bored, 2))
    return len(same) - sum(gap < 0.1 for gap in gaps)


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
            done = FACE_FINISH if made.allowance else f"skimmed just clean, by {SKIM:g} at most"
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

    def _settings(self, order: Sequence[Surface]) -> list[Setting]:
        """Faces go with the first direction whose views show them edge on."""
        found: list[Setting] = []
        cut = sorted(
            (each for each in order if each.finishing.kind != "face"),
            key=lambda s: next((n for n, a in enumerate(self.letters) if s in a.machined), 99),
        )
        while cut:
            same = [each for each in cut if abs(way_of(each) @ way_of(cut[0])) > SQUARE]
            found.append(Setting(self, same))
            cut = [each for each in cut if each not in same]
        for plane in planes_of(order):
            way = way_of(plane[0])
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
