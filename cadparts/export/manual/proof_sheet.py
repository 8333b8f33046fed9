"""The proof-test sheet: the load, how to apply it, what the gauges should read, and a record."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from cadparts.export import wording
from cadparts.export.manual.book import Book, sheet, steps, warning
from cadparts.export.manual.pictures import CORNERS, KEY, Mark, Scene
from cadparts.export.picture import png
from cadparts.export.report.document import Block, bullets, heading, paragraph, subheading
from cadparts.machine.body import Piece
from cadparts.machine.proof import PROOF, ProofTest
from cadparts.machine.study import Bore, Face, Spot
from cadparts.parts.shapes.frames import Vector, transform_point
from cadparts.structure.deflection import Predicted, is_rigid, predicted
from cadparts.structure.result import Structure

BAND = 0.7, 1.4  # of the predicted reading
SET = 0.1  # of it, that may be left when the load is off
RESOLUTION = 0.1  # mm, to which a gauge on a clamped arm can be trusted
BEDDING = 0.8  # of the load
MINUTES = 10
_GAP = 25  # mm, to the blocks


def accepted(reading: float) -> tuple[float, float, float]:
    """The least and the most that a gauge may read, and the set that it may keep."""
    low, high = sorted(share * reading for share in BAND)
    return low - RESOLUTION, high + RESOLUTION, max(SET * abs(reading), RESOLUTION)


def proof_sheet(book: Book) -> Iterator[Block]:
    pack = book.pack
    if not (test := pack.model.machine.proof):
        return
    yield heading("Proof test", new_page=True)
    if pack.structure is None:
        yield warning("Do not load it. Its structure could not be solved, so no load is safe.")
        return
    found = predicted(pack.structure, test)
    if refusal := _refusal(book, found):
        yield warning(refusal)
        yield from _margins(book, found)
        return
    yield paragraph(
        "Do it before first use, and after any repair of a loaded part. A competent person should "
        "take charge. It shows that this one machine bore this one load: it is not a certificate."
    )
    yield sheet(
        (("", 1), ("", 5)),
        [
            ("Proof load", f"{_mass(book, found.full)}, weighed, with all that carries it"),
            ("Where", test.where),
            ("Seating load", f"{_mass(book, found.seated)}, in the same place"),
        ],
    )
    yield _picture(book, test, found)
    yield subheading("Procedure")
    yield steps([*book.stated.proof_steps, *_loading(book, found), *book.stated.proof_ending])
    yield from _margins(book, found)
    yield from _left_out(pack.structure, test)
    yield from _record(book, test, found)


def _mass(book: Book, mass: float) -> str:
    return book.say(round(mass, 1), "kg")


def _refusal(book: Book, found: Predicted) -> str:
    if found.safe < found.full:
        safe = math.floor(found.safe)
        cure = f"No more than {_mass(book, safe)} passes" if safe else "No load is known to pass"
        return (
            f"Do not do this test. {_mass(book, found.full)} would overload {found.worst.name}. "
            f"{cure} in that place."
        )
    if failed := [check.title for check in book.stated.proof_checks if not check.passed]:
        return (
            f"Do not do this test. With {_mass(book, found.full)}, these fail: "
            f"{'; '.join(failed)}. The machine itself bears that load: test it on a stand or a "
            "host that does too."
        )
    return "" if book.pack.passed else "Do not do this test. The design fails its other checks."


def _picture(book: Book, test: ProofTest, found: Predicted) -> Block:
    model, pose = book.pack.model, found.pose

    def mark(label: str, piece: Piece, point: Vector) -> Mark:
        frame = model.machine.datum @ pose.frame(piece.body)
        return Mark(label, piece, np.array(transform_point(frame, point)))

    loaded: dict[Piece, list[Vector]] = {}
    for place in (force.on for force in test.full.forces_in(pose)):
        if isinstance(place, Spot | Face):
            loaded.setdefault(place.piece, []).append(place.point)
        elif isinstance(place, Bore):
            loaded.setdefault(place.pieces[0], []).append(place.point)
    by_body = {piece.body: (piece, points) for piece, points in loaded.items()}
    marks = [mark("L", piece, tuple(np.mean(points, axis=0))) for piece, points in by_body.values()]
    for n, gauge in enumerate(test.gauges, 1):
        marks.append(mark(str(n), gauge.spot.piece, gauge.spot.point))
        marks += [mark(f"c{n}", each.piece, each.point) for each in gauge.base]
    scene = Scene(model.place(pose))
    caption, _ = scene.best_corner(marks)
    book.pictures["proof.png"] = png(scene.picture(CORNERS[caption], 640, marks))
    key = (
        "As it stands for the test. L is the load, a number is where that gauge bears, and "
        f"c is a clamp of its arm. {KEY}"
    )
    return {"kind": "views", "views": [(caption, "proof.png")], "across": 1, "key": key}


def _loading(book: Book, found: Predicted) -> Sequence[str]:
    seated, full = _mass(book, found.seated), _mass(book, found.full)
    return (
        f"Keep the load low. Pack blocks to {book.say(_GAP, 'mm')} under it, and keep them just "
        "clear as it sinks. Load it gently, from the side. Nobody may have a hand or a foot under "
        "it, or stand where it could topple. Fix the gauges so that they are read from the side.",
        f"Bed it in: load it to {_mass(book, round(BEDDING * found.full))}, and take that down to "
        f"the seating load of {seated}. Set each gauge to zero.",
        f"Load it by steps to {full}, and read the gauges at each. Unload at once if one passes "
        "the top of its band or goes on moving, or if anything cracks or lifts.",
        f"Leave it for {MINUTES} minutes, and write down the readings. Take it down to {seated} "
        "again, and write down what is left: that is the permanent set.",
        "Unload it. Look at every weld, pin and bolt.",
    )


def _margins(book: Book, found: Predicted) -> Iterator[Block]:
    use = max(found.uses)
    rows = [
        (
            f"The drawn machine, at its worst place: {found.worst.name}",
            f"{use:.0%} of what is allowed",
            f"Yield over {PROOF.safety:g}, or the part's rating",
            wording.outcome(use <= 1),
        )
    ]
    for check in book.stated.proof_checks:
        value, limit = (book.say(each, check.unit) for each in (check.value, check.limit))
        limit = f"{check.relation.capitalize()} {limit}"
        rows.append((check.title, value, limit, wording.outcome(check.passed)))
    yield subheading("What the test load does")
    yield sheet((("", 4), ("Under it", 2.4), ("Limit", 3), ("", 0.7)), rows)
    if not book.stated.proof_checks:
        yield paragraph("What the machine stands on or is fitted to has not been checked.")


def _left_out(structure: Structure, test: ProofTest) -> Iterator[Block]:
    lines = [
        "The solver has elastic steel, welds and bolts, as they are drawn. It has no friction, no "
        "tyres and little of the play, and it only guesses at oil. The seating load takes up the "
        "play. A gauge that is fixed as described does not read the tyres or the ground.",
        f"The band is {BAND[0]:g} to {BAND[1]:g} times the prediction, and {RESOLUTION:g} mm more "
        f"each way. The set is {SET:.0%} of it, or that {RESOLUTION:g} mm. Both are this design's "
        "own: no prediction has been compared with a built machine. Too much points to a thin "
        "part, a missing weld or a loose bolt; too little, to a light load or to something that "
        "rubs.",
        "A low, still load does not try the machine at full reach, in a shock, or for fatigue. "
        "Those rest on the calculations.",
    ]
    for n, gauge in enumerate(test.gauges, 1):
        name = gauge.spot.piece.part.name
        if gauge.by_hand:
            lines.append(f"Gauge {n} includes the bending of {name}, which is worked out by hand.")
        elif is_rigid(structure, gauge.spot):
            lines.append(f"The solver takes {name} as rigid, so gauge {n} will read more.")
    yield subheading("What the prediction leaves out")
    yield bullets(lines)


def _record(book: Book, test: ProofTest, found: Predicted) -> Iterator[Block]:
    rows = []
    for n, (gauge, reading) in enumerate(zip(test.gauges, found.readings, strict=True), 1):
        figures = (reading, *accepted(reading))
        expected, low, high, left = (book.say(round(each, 2), "mm") for each in figures)
        rows.append((f"{n}. {gauge.where}", expected, f"{low} to {high}", "", left, ""))
    columns = (
        ("Gauge", 5),
        ("Predicted", 1.5),
        ("Accept", 1.7),
        ("Read", 1.4),
        ("Most set", 1.5),
        ("Set read", 1.4),
    )
    yield {"kind": "page"}
    yield subheading("Record of the proof test")
    yield paragraph(
        f"{book.pack.title}, {book.pack.number}. Readings are from {_mass(book, found.seated)} to "
        f"{_mass(book, found.full)}. It passes only if every reading is in its band, no set is "
        "over its limit, and nothing is cracked, bent or loose."
    )
    yield sheet(columns, rows, to_fill=True)
    blanks = (
        ("Serial number", "Date and place"),
        ("Load, as weighed", "Weighed with"),
        ("Tractor or stand", "Ballast or tie-down"),
        ("Cracks, bends or leaks", "Passed or failed"),
        ("Tested by", "Signature"),
        ("Witness", "Signature"),
    )
    widths = ("", 2), ("", 3), ("", 2), ("", 3)
    yield sheet(widths, [(left, "", right, "") for left, right in blanks], to_fill=True)
