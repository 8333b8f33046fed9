"""The carriage: two fork bars on side plates that carry the rollers, and the chains' lugs."""

from collections.abc import Sequence
from dataclasses import dataclass

from assemblies.forklift.geometry.fork_bars import lip, notch_positions
from assemblies.forklift.geometry.rollers import Track, add_carriage_guides
from assemblies.forklift.sizing.layout import Layout
from assemblies.forklift.sizing.layout.carriage import LUG_NOSE, flare_throat
from assemblies.forklift.sizing.layout.mast import CHAIN_LUG_WIDTH
from cadparts.cad import (
    BOTH_SIDES,
    FRONT,
    SIDE,
    Body,
    Piece,
    Plate,
    Profile,
    Vector,
    Weldment,
    X,
    Y,
    Z,
    against,
    along,
    at,
    polygon,
)
from cadparts.design import Section

UP_AND_DOWN, FORE_AND_AFT = (Z, against(Z)), (X, against(X))
BEHIND = (against(X), *UP_AND_DOWN)


@dataclass(frozen=True)
class Carriage:
    """`bars` are the lips, upper then lower. The rest are right, then left."""

    bars: list[Piece]
    chain_lugs: list[Piece]
    end_plates: list[Piece]
    upper_rollers: list[Piece]


def add_carriage(body: Body, track: Track, layout: Layout) -> Carriage:
    stock = layout.stock
    carriage = body.weldment(
        "Carriage",
        "Weld the chain lugs to the anchor bar on the bench. Then weld the tubes between the side "
        "plates, lowest first; then the tubes beyond them, in line; then the lips.",
        "Hold the side plates apart with a spacer jig, and their bores in line.",
        "The fillets between the fork bars' tubes and the side plates carry the whole load. Run "
        "them round the corners without a stop, and seal what is left of each end.",
        "Grind flush any weld behind a lip, where the hooks slide.",
    )
    outline = polygon(layout.side_plate_corners)
    side_plate = Plate("Side plate", outline, stock.side_plate, material=layout.steel())
    plates = [
        carriage.add(side_plate, at(0, side * layout.side_plate_y, 0, SIDE), side=side)
        for side in BOTH_SIDES
    ]
    upper_rollers = [
        add_carriage_guides(plate, side, track, layout)
        for side, plate in zip(BOTH_SIDES, plates, strict=True)
    ]
    anchor_bar, *ties = _add_cross_tubes(carriage, layout)
    for plate in plates:
        carriage.weld(anchor_bar, plate, stock.anchor_weld)
        for tie in ties:
            carriage.weld(tie, plate)
    ends, lips = _add_end_plates(carriage, layout), _add_lips(carriage, layout)
    _add_tubes("upper", layout.upper_tube_z, lips[0], plates, ends, layout)
    _add_tubes("lower", layout.lower_tube_z, lips[1], plates, ends, layout)
    return Carriage(lips, _add_chain_lugs(carriage, anchor_bar, layout), ends, upper_rollers)


def _add_lips(carriage: Weldment, layout: Layout) -> list[Piece]:
    spec, mounting = layout.spec, layout.mounting
    one_side = notch_positions(spec.fork_spread_min, spec.fork_spread_max)
    notches = [side * y for side in BOTH_SIDES for y in one_side]
    height, u = (
        layout.rebate + layout.stock.bar_tube_height,
        layout.tube_front_u + layout.lip_plate / 2,
    )
    upper = lip("Upper lip", layout, height - layout.lip_sink, notches, mounting.notch_width)
    # A fork unhooks through the gap in the middle of the lower lip.
    lower = lip("Lower lip", layout, height, [0], layout.stock.fork_width + 10)
    tips = [
        (u, layout.bar_length / 2, z) for z in (mounting.drop, layout.bar_top_z - layout.lip_sink)
    ]
    carriage.keep_apart("Over the lips' tips, for the forks' hooks", tips[0], tips[1], (-1, 0))
    return [
        carriage.add(upper, at(u, 0, layout.bar_top_z - layout.lip_sink, FRONT)),
        carriage.add(lower, at(u, 0, mounting.drop, along(X, against(Y)))),
    ]


def _add_tubes(
    level: str, z: float, lip: Piece, plates: list[Piece], ends: list[Piece], layout: Layout
) -> None:
    """The three lengths behind one `lip`."""
    carriage, section = lip.weldment, layout.bar_tube
    assert carriage is not None
    u, steel = layout.tube_back_u + section.width / 2, layout.steel(section)
    between = Profile("Fork bar", section, layout.cross_length, material=steel)
    trim = ("Saw it long, and trim it as you tack, to hold the carriage's limit over its ends.",)
    beyond = Profile("Fork bar end", section, layout.bar_end_length, material=steel, notes=trim)
    middle = carriage.add(between, at(u, 0, z, SIDE), role=f"{level} bar")
    outwards = Z if level == "upper" else against(Z)
    tubes, note = [(middle, between)], "back, top and bottom"
    for side, plate, end in zip(BOTH_SIDES, plates, ends, strict=True):
        place = at(u, side * (layout.bar_length - beyond.length) / 2, z, SIDE)
        piece = carriage.add(beyond, place, role=f"{level} bar end", side=side)
        tubes.append((piece, beyond))
        for each in (middle, piece):
            carriage.weld(plate, each, layout.stock.bar_weld, "one side", towards=BEHIND, note=note)
            carriage.weld(
                plate,
                each,
                section.wall,
                "one side",
                kind="bevel",
                towards=[X, outwards],
                note="where the plate's edge is flush; grind it flat for the lip and the hooks",
            )
        carriage.weld(piece, end, sides="one side", towards=BEHIND, note=note)
        carriage.weld(lip, end, sides="one side", towards=[X], note="on its face")
    for piece, part in tubes:
        _fill_grooves(lip, piece, section, UP_AND_DOWN, part.length)


def _fill_grooves(
    plate: Piece, tube: Piece, section: Section, ways: Sequence[Vector], length: float
) -> None:
    """At the tube's corners, so that the load goes into its other walls and bends none."""
    assert plate.weldment is not None
    plate.weldment.weld(
        plate,
        tube,
        flare_throat(section),
        "both sides",
        kind="flare",
        towards=ways,
        length=2 * length,
        note="both grooves, filled flush",
    )


def _add_cross_tubes(carriage: Weldment, layout: Layout) -> list[Piece]:
    """The anchor bar, and any tie. That makes both side plates share a side thrust."""
    tubes = [("Anchor bar", layout.anchor_tube, layout.anchor_bar_u, layout.anchor_bar_z)]
    if layout.roller_tie_z is not None:
        tubes.append(
            ("Roller tie", layout.roller_tie_tube, layout.roller_tie_u, layout.roller_tie_z)
        )
    return [
        carriage.add(
            Profile(name, tube, layout.cross_length, material=layout.steel(tube)), at(u, 0, z, SIDE)
        )
        for name, tube, u, z in tubes
    ]


def _add_chain_lugs(carriage: Weldment, anchor_bar: Piece, layout: Layout) -> list[Piece]:
    section, thickness = layout.anchor_tube, layout.stock.chain_lug
    nose, back, front = (
        layout.chain_radius - LUG_NOSE,
        layout.cross_back_u,
        layout.cross_back_u + section.width,
    )
    half = [(nose, CHAIN_LUG_WIDTH / 2), (back, CHAIN_LUG_WIDTH / 2)]
    if layout.lug_lap > CHAIN_LUG_WIDTH:
        half.append((back, layout.lug_lap / 2))
    half.append((front, layout.lug_lap / 2))
    outline = polygon([*half, *((u, -y) for u, y in reversed(half))])
    lug, lugs = Plate("Chain lug", outline, thickness, material=layout.steel()), []
    for side in BOTH_SIDES:
        place = at(0, side * layout.chain_y, layout.chain_lug_z - thickness / 2)
        lugs.append(carriage.add(lug, place, side=side))
        _fill_grooves(lugs[-1], anchor_bar, section, FORE_AND_AFT, layout.lug_lap)
    return lugs


def _add_end_plates(carriage: Weldment, layout: Layout) -> list[Piece]:
    """They stop the forks, close the tubes, and make the lower bar share the upper's load."""
    outline, thickness = polygon(layout.end_plate_corners), layout.stock.end_plate
    plate = Plate("End plate", outline, thickness, material=layout.steel())
    return [
        carriage.add(plate, at(0, side * (layout.bar_length + thickness) / 2, 0, SIDE), side=side)
        for side in BOTH_SIDES
    ]
