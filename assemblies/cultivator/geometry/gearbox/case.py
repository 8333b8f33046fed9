"""The welded case: a lid that is also its flange, four walls, a floor, and a boss on each end."""

from dataclasses import dataclass, replace

from assemblies.cultivator.sizing.layout import Layout
from cadparts.cad import (
    BOTH_SIDES,
    FRONT,
    SIDE,
    AfterWelding,
    Body,
    Hole,
    Piece,
    Plate,
    Weldment,
    X,
    Y,
    Z,
    against,
    along,
    at,
    circle,
    polygon,
    rectangle,
    scaled,
    without,
)

ENDS = {1: "front", -1: "rear"}
_BORING_ALLOWANCE = 6  # on the diameter of a window that is cut, to be bored after welding


@dataclass(frozen=True)
class Case:
    """`sides` are keyed by the sign of y, and `ends` by that of x."""

    weldment: Weldment
    lid: Piece
    sides: dict[int, Piece]
    ends: dict[int, Piece]
    floor: Piece


def add_case(body: Body, layout: Layout) -> Case:
    box, stock = layout.box, layout.stock
    length, width = 2 * (box.reach + box.boss), 2 * (box.inside + box.wall)
    case = body.weldment(
        "Gearbox",
        "Weld oil-tight, and test with paraffin.",
        f"To leave metal for facing, it must be {length:.1f} +1/0 over the bosses and "
        f"{width:.1f} +1/0 over the sides as welded.",
        "The worm's axis lies midway between the faced sides, within 0.1.",
        stress_relieved=True,
    )
    worm = 0, 0, box.gears.centres
    case.keep_apart("Centres of the worm and its wheel", (0, 0, 0), worm, 0.05, machined=True)
    flange = Plate(
        "Gearbox flange",
        polygon(layout.lid_corners()),
        stock.lid_plate,
        material=layout.rack.steel(),
    )
    lid = case.add(flange, at(z=box.top + flange.thickness / 2), role="lid")
    sides, ends, floor = _add_walls(case, layout)
    case.face(lid, Z)
    for side, wall in sides.items():
        case.face(wall, scaled(Y, side))
    for walls, axis in ((sides, Y), (ends, X)):
        for sense, wall in walls.items():
            outside = [scaled(axis, sense)]
            case.weld(wall, lid, stock.gearbox_weld, "one side", towards=outside, note="outside")
    return Case(case, lid, sides, ends, floor)


def _add_walls(case: Weldment, layout: Layout) -> tuple[dict[int, Piece], dict[int, Piece], Piece]:
    box = layout.box
    reach, wall, gears = box.reach, box.wall, box.gears
    height, middle = box.top + reach, (box.top - reach) / 2
    side = Plate(
        "Gearbox side", rectangle(2 * reach, height, y=middle), wall, material=layout.rack.steel()
    )
    end = Plate(
        "Gearbox end",
        rectangle(2 * box.inside, height, y=middle),
        wall,
        material=layout.rack.steel(),
    )
    base = Plate(
        "Gearbox floor",
        rectangle(2 * (reach - wall), 2 * box.inside),
        wall,
        material=layout.rack.steel(),
    )
    window = circle(box.side_bore - _BORING_ALLOWANCE)
    side = _bored(replace(side, outline=without(side.outline, window)), box.side_bore)
    end = _bored(end, gears.tip(gears.worm_diameter) + 2, gears.centres, "H11")

    x, y = reach - wall / 2, box.inside + wall / 2
    sides = {s: case.add(side, at(y=s * y, lying=SIDE), role="side", side=s) for s in BOTH_SIDES}
    ends = {s: case.add(end, at(x=s * x, lying=FRONT), role=f"{ENDS[s]} end") for s in ENDS}
    floor = case.add(base, at(z=wall / 2 - reach), role="floor")
    faces = [*((each, scaled(X, sense)) for sense, each in ends.items()), (floor, against(Z))]
    seams = [(other, one, face) for one in sides.values() for other, face in faces]
    depth = round(0.6 * wall)
    for other, one, face in seams + [(each, floor, against(Z)) for each in ends.values()]:
        case.weld(other, one, depth, "one side", kind="bevel", towards=[face], note="outside")
    return sides, ends, floor


def add_boss(case: Case, sense: int, layout: Layout) -> Piece:
    """It houses a bearing of the worm."""
    box, weldment = layout.box, case.weldment
    blank = Plate(
        "Bearing boss",
        rectangle(box.boss_side, box.boss_side),
        box.boss,
        material=layout.rack.steel(),
    )
    bored = _bored(blank, box.worm_bearing.outer_diameter)
    where = at(sense * (box.reach + box.boss / 2), 0, box.gears.centres, along(scaled(X, sense)))
    boss = weldment.add(bored, where, role=f"{ENDS[sense]} boss")
    weldment.face(boss, scaled(X, sense))
    throat, note = layout.stock.gearbox_weld, "above and below"
    weldment.weld(boss, case.ends[sense], throat, "both sides", towards=[Z, against(Z)], note=note)
    for side, wall in case.sides.items():
        outside, note = [scaled(Y, side)], "upright edge, ground flush"
        weldment.weld(boss, wall, throat, "one side", kind="bevel", towards=outside, note=note)
    return boss


def _bored(plate: Plate, diameter: float, y: float = 0, fit: str = "H7") -> Plate:
    half = plate.thickness / 2
    hole = Hole((0, y, -half), (0, y, half), diameter, fit=fit)
    return replace(plate, holes=(hole,), after_welding=AfterWelding(holes=True))
