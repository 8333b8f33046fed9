"""What a jig's sheet tells the welder."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from cadparts.fabrication.jigs.checks import LEAST_OPEN, NOZZLE
from cadparts.fabrication.jigs.jig import Jig, Place, named, tenths
from cadparts.fabrication.jigs.limits import Served, misalignment
from cadparts.fabrication.jigs.members import FRAME_KINDS, Member
from cadparts.fabrication.jigs.rules import ACCURACY, DRESSED, SHRINKAGE, UNDERSIZE, Rules
from cadparts.fabrication.jigs.scene import BEAD_MARGIN
from cadparts.inputs.shop import Shop
from cadparts.parts.kinds.part import Bought
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.contours import Circle
from cadparts.units.quantities import in_a_row


def used_on(jig: Jig) -> str:
    places = Counter(place.welded.label for place in jig.places)
    return in_a_row([name + f" (in {n} places)" * (n > 1) for name, n in places.items()])


def general_notes(jigs: Sequence[Jig], shop: Shop) -> list[str]:
    if not jigs:
        return []
    kerf = f"offset for a kerf of {shop.kerf:g} mm" if shop.kerf else "nominal: offset for the kerf"
    return [
        "Make one of each jig, however many machines are built. Jigs are not in the bill of "
        "materials, the nests or the machine's mass.",
        f"The cut files are in this folder, in mm, for {shop.process}. They are {kerf}. Each name "
        "gives the plate's number, steel, thickness and quantity. Slots suit that thickness: "
        "measure the plate before it is cut.",
        f"A cut edge is taken to be within ±{ACCURACY[shop.process]:g} mm, and a filed one within "
        f"±{DRESSED:g}. These are common figures, not measured on your machine.",
        "A jig holds pieces for tacking. It does not stop welds from shrinking, so measure the "
        "weldment again when it is cold. Its own drawing governs. Welds tend to close a gap: if "
        "the first comes out small, set the next wider by as much.",
        "Checked on solids, with each piece as it is before any machining: the tabs fit their "
        "slots; each plate can be cut; the jig touches what it locates; it is clear of every "
        f"piece, and of every weld with {BEAD_MARGIN:g} mm added to its legs; it leaves at least "
        f"{LEAST_OPEN:.0%} of each weld on what it holds open to a Ø{NOZZLE:g} torch; and it "
        f"comes off the weldment after each held piece has moved {SHRINKAGE:g} mm across its gap.",
        "Not checked: the jig's strength; whether a pin binds after welding; and two jigs on one "
        "weldment at once. Use them one at a time, beginning with any that holds rails. Never "
        "lift a weldment by its jig.",
    ]


def _the(jig: Jig, *kinds: str) -> str:
    """`the combs (A, B) and the fence (C)`"""
    said = []
    for kind in kinds:
        if members := jig.setup.of_kind(kind):
            letters = ", ".join(sorted({jig.letter_of(each) for each in members}))
            said.append(f"the {kind}{'s' * (len(members) > 1)} ({letters})")
    return in_a_row(said)


def _diameter(member: Member, index: int = 0) -> float:
    circles = [each for each in (*member.outline, *member.drilled) if isinstance(each, Circle)]
    return 2 * circles[index].radius


def accuracy(jig: Jig) -> list[str]:
    """Each figure is the sum of its errors, at the worst."""
    setup, rules = jig.setup, jig.setup.rules
    edge, said = rules.edge, []
    if setup.notches:
        said.append(
            f"As tacked, the faces on its stops are spaced within ±{2 * edge:g} mm; a gap also "
            "varies as the stock's thickness does."
        )
    if touches := [touch for touch in setup.touches if touch.play]:
        loose = misalignment(setup, touches)
        straight = ", if the pin is straight" if setup.of_kind("pin") else ""
        said.append(f"Centres are in line within {tenths(loose)} mm{straight}.")
    if rules.proud and setup.of_kind("comb"):
        said.append(
            f"That is only once it is filed to size: as cut by {rules.shop.process}, it would hold "
            f"no better than ±{2 * rules.accuracy:g} mm."
        )
    return [" ".join(said)]


def limits(jig: Jig) -> list[list[str]]:
    """Each limit's names on the drawings, what it is, what it must be, and what the jig does."""
    rows: dict[tuple[str, str, str], dict[str, None]] = {}
    for place in jig.places:
        for each in place.setting.served:
            low, high = each.limit.low, each.limit.high
            must = f"within {high:g}" if low is None else f"{low:g} to {high:g}"
            names = rows.setdefault((each.limit.what, must, _verdict(each)), {})
            names[f"{place.welded.number} {each.name}"] = None
    return [[", ".join(names), *row] for row, names in rows.items()]


def _verdict(served: Served) -> str:
    limit, aim, error = served.limit, f"{round(served.aim, 2):g}", f"{round(served.error, 2):g}"
    if math.isinf(served.error):
        return "Does not set it. Set it by measurement before you tack."
    if limit.low is not None:
        if served.is_held:
            return f"Holds it: {aim} ±{error}."
        middle = round((limit.low + limit.high) / 2, 2)
        if served.carried:
            return (
                f"Cannot hold it alone: it spaces only the plates that carry them, to suit {aim}. "
                f"Set each in its plate until this reads {middle:g}, and then tack it."
            )
        return (
            f"Cannot hold it alone: {aim} ±{error}. Measure it once wedged, and change the shim or "
            f"file the stop until it reads {middle:g}."
        )
    if served.is_held:
        return f"Holds it, within {error}."
    remedy = "Check it with a straight edge, and shim it true before you tack."
    if limit.kind == "coaxiality":
        remedy = (
            "Tack lightly, and take the jig off. Tap the pieces true until a straight bar, at "
            f"most {limit.high:g} under the holes, turns in them by hand. Weld with that bar in."
        )
    return f"Cannot hold it alone: only within {error}. {remedy}"


def _shims(jig: Jig) -> list[str]:
    """What brings each spacing to the middle of its limit."""
    ways: dict[str, dict[str, None]] = {}
    for place in jig.places:
        stops, packers, _ = place.setting
        said = [
            f"put a {size:g} mm shim {where} {n}"
            if size > 0
            else f"file {-size:g} mm off {what} {n}"
            for what, where, sizes in (("stop", "on stop", stops), ("packer", "by packer", packers))
            for n, size in enumerate(sizes, 1)
            if size
        ]
        ways.setdefault(in_a_row(said) if said else "", {})[place.welded.number] = None
    return [
        f"To aim at the middle of the limits{f' of {in_a_row(list(on))}' * (len(ways) > 1)}, "
        f"{words}. Do so on every comb, counting from the left as it is drawn here."
        for words, on in ways.items()
        if words
    ]


def cut_size(plate: Plate) -> str:
    box = plate.blank.BoundingBox()
    return " × ".join(f"{each:.0f}" for each in sorted((box.xlen, box.ylen), reverse=True))


def parts(jig: Jig) -> list[list[str]]:
    """Item, quantity, name, size as cut, and the sizes that matter."""
    rows = []
    for plate in jig.plates:
        size, sizes = cut_size(plate.part), _sizes(plate.members[0], jig.setup.rules)
        rows.append([plate.letter, str(plate.quantity), plate.part.name, size, sizes])
    for bar in jig.bars:
        diameter = tenths(_diameter(bar.members[0]))
        how = (
            f"turned to Ø{diameter} +0/-{UNDERSIZE:g}" if isinstance(bar.part, Turned) else "bright"
        )
        sizes = f"{bar.part.stock}, {how}; straight, ends chamfered"
        rows.append([bar.letter, str(bar.quantity), "Pin", f"{bar.part.length:g} long", sizes])
    return rows


def stock(jig: Jig) -> str:
    if not jig.plates:
        return ""
    plate = jig.plates[0]
    return (
        f"Plates are {plate.part.stock}, {plate.part.material}. Their cut files are named "
        f"{plate.number} and so on."
    )


def _sizes(member: Member, rules: Rules) -> str:
    (left, _), (_, back) = np.reshape(member.metal.bounds, (2, 2))
    if member.kind == "disc":
        hole = f"{'Drill' if member.drilled else 'Hole'} Ø{tenths(_diameter(member, 1))}"
        return f"{hole}; {'turn on it to' if rules.proud else 'rim'} Ø{tenths(_diameter(member))}"
    if member.kind == "packer":
        return f"{tenths(np.ptp(member.box[:, 0]))} wide"
    if member.kind == "end plate":
        where = f"{tenths(back)} from the back and {tenths(-left)} from the left edge"
        if member.edges:
            return f"Cradle {tenths(2 * member.edges[1][0][0])} wide; centre {where}"
        return f"{'Drill' if member.drilled else 'Hole'} Ø{tenths(_diameter(member))}, {where}"
    stops = [start[0] for start, end in member.edges if start[0] == end[0]]
    seats = [tenths(back - start[1]) for start, end in member.edges if start[1] == end[1]]
    said = [f"Stops {', '.join(map(tenths, np.diff(stops)))} apart"] if stops[1:] else []
    said += [f"seats {', '.join(seats if len({*seats}) > 1 else seats[:1])} from the back"] * bool(
        seats
    )
    return "; ".join(said).capitalize()


def making(jig: Jig) -> list[str]:
    setup, rules, lines = jig.setup, jig.setup.rules, []
    if not setup.of_kind("comb"):
        return [f"Make {_the(jig, 'pin', 'disc')} to the sizes in the table."]
    if rules.proud and any(member.edges for member in setup.members):
        lines.append(
            f"The heavy edges are cut {rules.proud:g} mm proud. Grind every back edge straight. "
            "Clamp like plates together, and file the heavy edges to size, with sharp corners."
        )
    if any(member.drilled for member in setup.of_kind("end plate")):
        lines.append(
            f"Clamp {_the(jig, 'end plate')} together, backs level, and drill them as one."
        )
    lines.append(
        f"Put the tabs of {_the(jig, 'web', 'gusset')} into the combs. Push "
        f"{_the(jig, 'end plate', 'stringer')} onto {_the(jig, 'comb', 'fence')}, up to the "
        "shoulders."
        + " The stops of all the combs face the same way."
        * bool(setup.ease and setup.notches)
    )
    square = "Check it with a try square"
    square += ", and see that the pin slides through" * bool(setup.of_kind("pin"))
    if not rules.squares_itself:
        square = (
            f"The slots have {tenths(rules.play)} mm of play, so it will not square itself: set "
            "the stops in line and the plates square, with a try square and by the diagonals"
        )
    lines.append(f"Clamp it on its back on a flat table. {square}. Tack each tab; run no welds.")
    return lines


def using(jig: Jig) -> list[str]:
    setup, place = jig.setup, jig.places[0]
    model, lines = place.scene.work.model, _shims(jig)
    if setup.of_kind("stringer"):
        pieces = named(model, [piece for notch in setup.notches for piece in notch.pieces])
        ends = f", with their ends against {_the(jig, 'fence')}" if setup.of_kind("fence") else ""
        past = place.scene.boxes[:, 1, 2].max() - max(each.box[1, 2] for each in setup.members)
        on = f"level packing, {math.ceil(past)} mm or more above " if past > 0 else ""
        lines.append(
            f"Lay the jig on its back on {on}a flat table. Clamp {pieces} down in its "
            f"notches{ends}."
        )
        if setup.stretch[1] > 1:
            lines.append(
                "They are longer than a sheet, so it holds one stretch: prop the rest level. Tack "
                "each stretch in its jig, one with a fence first, before any is welded."
            )
        elif not ends:
            lines.append("It has no fence for their ends: square them by measuring the diagonals.")
    else:
        lines.append(
            f"Put {named(model, setup.need.pieces)} loosely in place"
            + (", and set the jig on as the picture shows." if setup.of_kind("comb") else ".")
        )
    if setup.need.kind == "stubs":
        lines.append("Clamp each stub into the bottom of its cradle.")
    if pins := setup.of_kind("pin"):
        through = "the end plates and " * bool(setup.of_kind("end plate"))
        through += "the discs" if setup.of_kind("disc") else "the holes"
        discs = f"Put {_the(jig, 'disc')} in the bores. " if setup.of_kind("disc") else ""
        each = ", one to each line of holes" if len(setup.in_line) > 1 else ""
        each = ", one from each end" if len(pins) > len(setup.in_line) else each
        lines.append(f"{discs}Pass {_the(jig, 'pin')} through {through}{each}.")
    if setup.of_kind("wedge"):
        packed = (
            f"Put {_the(jig, 'packer')} in the narrow gaps. " if setup.of_kind("packer") else ""
        )
        lines.append(f"{packed}Tap in {_the(jig, 'wedge')} until each piece is against its stop.")
    lines.append(
        "Set the rest to the weldment's drawing: the jig holds these pieces only to each other. "
        "Check that drawing's sizes, and shim a stop if the stock is off size. Tack."
        if setup.notches
        else "Set the spacing to the weldment's drawing: this jig does not hold it. Tack."
    )
    turn = " Turn the pin after each run, and draw it as soon as it drags." if pins else ""
    bought = any(isinstance(piece.part, Bought) for piece in place.scene.work.pieces)
    lines.append(
        f"Weld what the torch can reach, side and side about.{turn} Clamp the return lead to the "
        f"work, so that no current passes through the jig{' or a bearing' * bought}."
    )
    return lines


def taking_off(jig: Jig) -> list[str]:
    """From its first place; and from any other, where that differs."""
    lines = _taking_off(jig, jig.places[0])
    for place in jig.places[1:]:
        others = (each for each in _taking_off(jig, place) if each not in lines)
        lines += [f"In another place, on {place.welded.number}: {each}" for each in others]
    covered = ["Finish any weld that it covered."] if jig.setup.of_kind("comb") else []
    return [*dict.fromkeys(lines), *covered]


def _taking_off(jig: Jig, place: Place) -> list[str]:
    setup, said = jig.setup, dict[str, str]()
    for members, way in place.removals:
        kind = "frame" if members[0].kind in FRAME_KINDS else members[0].kind
        legs = way[1:] if kind == "frame" and setup.ease else way
        aside = f" by {abs(legs[0].distance):.0f} mm, and then out sideways" if legs[1:] else ""
        if kind == "frame":
            eased = f"Tap the frame {setup.ease:g} mm off its stops, and draw it"
            said[kind] = (
                f"{eased if setup.ease and setup.notches else 'Draw the frame'} straight off, "
                f"the way of the red arrow{aside}. It comes off whole."
            )
            if setup.of_kind("stringer") and not aside:
                said[kind] += " Or lift the weldment out of it."
        elif kind == "pin":
            said[kind] = f"Draw {_the(jig, 'pin')} out, the way of the blue arrow{aside}."
        elif kind == "disc":
            said[kind] = f"Push {_the(jig, 'disc')} out of the bores, the outermost first."
        else:
            said["wedge"] = f"When it is cold, knock out {_the(jig, 'wedge', 'packer')}."
    return list(said.values())
