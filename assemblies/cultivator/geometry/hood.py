"""The hood over the rotor: a folded wrapper, two skirts that unbolt, and a hinged flap behind."""

import math
from dataclasses import dataclass
from functools import partial

from assemblies.cultivator.geometry.fittings import HINGE_OFFSET, hinge_leaves
from assemblies.cultivator.geometry.folded_guards import lipped_cover, with_window
from assemblies.cultivator.geometry.frame import Chassis
from assemblies.cultivator.geometry.gearbox.covers import NOSE
from assemblies.cultivator.sizing.layout import LID_GAP, RAIL_Y, SKIRT_GAP, Layout
from cadparts.cad import (
    BOTH_SIDES,
    SIDE,
    Machine,
    Piece,
    Plate,
    X,
    Y,
    Z,
    add_rating_plate,
    against,
    along,
    at,
    bolt,
    drill,
    folded_strip,
    held_by,
    inverse,
    polygon,
    rectangle,
    scaled,
    transform_direction,
    transform_point,
    turn,
    without,
)
from cadparts.cad.paints import ORANGE
from cadparts.design import in_units

FLAP_OPENS = 15  # deg
SCREW = "M6"
_PAST_SCREW = 11  # to the edge of a lip
_APRON = 40  # the upright strip at the rear, down to the hinge's pin
_HINGE_GAP = 3
_FLAP_HEIGHT = 10  # above the ground
HATCH, _OVERLAP = (200, 130), 12  # its opening, round the rotor's axis


@dataclass(frozen=True)
class Hood:
    wrapper: Piece
    skirts: list[Piece]
    hatches: list[Piece]
    flap: Piece
    pieces: list[Piece]


def add_hood(machine: Machine, frame: Chassis, layout: Layout) -> Hood:
    body = machine.body("hood", frame.body, colour=ORANGE)
    hood, sheet, foot = layout.hood_radius, layout.plate(1.5), SKIRT_GAP - layout.axis_height
    # The rear corner is cut off at 45 degrees: clear of the blades, and behind the gearbox.
    # Thicker sheet needs its bend further from the screws there.
    corner = max(math.ceil(hood * math.tan(math.pi / 8)), layout.box.reach + 37 + round(2 * sheet))
    legs = hood - foot, hood + corner, (hood - corner) * math.sqrt(2), _APRON - _HINGE_GAP
    lip = _screw_inset(sheet) + _PAST_SCREW
    cover = lipped_cover(
        "Hood", legs, (90, 45, 45), layout.hood_width, sheet, lip, (0, 1, 2), layout.rack.steel()
    )
    where = at(hood - sheet / 2, 0, foot, along(against(X), Z))
    window = [
        transform_point(inverse(where), (x, y, hood - sheet / 2))
        for x, y in layout.lid_corners(LID_GAP)
    ]
    pierced = with_window(cover, window, transform_direction(inverse(where), Z))
    wrapper = body.add(pierced, where, role="wrapper")
    drill(wrapper, (hood, 0, layout.worm_z), X, NOSE.height + 6, within=10)
    for side, rail in zip(BOTH_SIDES, frame.rails, strict=True):
        bolt(SCREW, (-layout.box.reach - 20, side * RAIL_Y, 0), Z, [wrapper, rail], side=side)

    skirts = _add_skirts(wrapper, corner, foot, layout)
    flap = _add_flap(machine, wrapper, corner - _APRON, layout)
    hatches = [_add_hatch(*each, layout) for each in zip(skirts, BOTH_SIDES, strict=True)]
    pieces = [*body.pieces, *flap.body.pieces]
    _add_rating_plate(wrapper, corner, layout)
    return Hood(wrapper, skirts, hatches, flap, pieces)


def _add_rating_plate(wrapper: Piece, corner: float, layout: Layout) -> None:
    """On the hood's sloping corner, which faces the operator, to the left of the stake."""
    spec, engine, say = layout.spec, layout.engine, partial(in_units, layout.spec.shop)
    rating = {
        "Engine, most": f"{say(engine.power, 'kW')} at {say(engine.speed, 'rpm')}",
        "Width": say(spec.working_width, "mm"),
        "Depth, most": say(spec.working_depth, "mm"),
        "Warning": "Turning blades. Fit only the maker's shear pins.",
    }
    middle, slope = (layout.hood_radius + corner) / 2, (layout.hood_radius - corner) * math.sqrt(2)
    point, size = (-middle, layout.hood_width / 2 - 80, middle), (120, min(60, round(slope - 20)))
    add_rating_plate(wrapper, point, (1, 0, -1), rating, size=size, reading=against(Y))


def _screw_inset(sheet: float) -> int:
    """From the outside of the wrapper. Thicker sheet needs its holes further from the bend."""
    return max(17, math.ceil(4.5 * sheet + 3.4))


def _add_skirts(wrapper: Piece, corner: float, foot: float, layout: Layout) -> list[Piece]:
    """With a skirt off, a sleeve of discs slides off its shaft."""
    hood, sheet = layout.hood_radius, layout.plate(1.5)
    outline = polygon(
        [(hood, foot, 10), (hood, hood), (-corner, hood), (-hood, corner), (-hood, foot, 10)]
    )
    outline = without(outline, rectangle(*HATCH, 15))
    notes = (
        "Tack the hatch's four washers and nuts to the inside. That makes one left and one right: "
        "lay the two blanks together, and tack the nuts to the two faces that are then outermost.",
    )
    skirt = Plate("Skirt", outline, sheet, material=layout.rack.steel(), notes=notes)
    inner = hood - _screw_inset(sheet)
    on_facet = round((hood + corner) / 2 - _screw_inset(sheet) / math.sqrt(2))
    screws = [(inner, foot + 30), (inner, hood - 60), (hood - 60, inner), (60 - corner, inner)]
    skirts = []
    for side in BOTH_SIDES:
        where = at(y=side * (layout.hood_width + sheet) / 2, lying=SIDE)
        piece = wrapper.body.add(skirt, where, side=side)
        skirts.append(piece)
        for x, z in (*screws, (-on_facet, on_facet)):
            bolt(
                SCREW,
                (x, side * layout.hood_width / 2, z),
                scaled(Y, -side),
                [piece, wrapper],
                within=10,
            )
    return skirts


def _add_hatch(skirt: Piece, side: int, layout: Layout) -> Piece:
    """A shear pin is changed through it."""
    sheet, (length, height) = layout.plate(1.5), HATCH
    x, z = length / 2 + _OVERLAP + 4, height / 2 - _OVERLAP
    outline = rectangle(2 * (x + _OVERLAP), height + 2 * _OVERLAP, 10)
    cover = Plate("Hatch", outline, sheet, material=layout.rack.steel())
    y = side * (layout.hood_width / 2 + 1.5 * sheet)
    hatch = skirt.body.add(cover, at(y=y, lying=SIDE), side=side)
    for point in ((x, y, z), (-x, y, z), (-x, y, -z), (x, y, -z)):
        bolt(SCREW, point, scaled(Y, -side), [hatch, skirt])
    return hatch


def _add_flap(machine: Machine, wrapper: Piece, z: float, layout: Layout) -> Piece:
    hood, sheet = layout.hood_radius, layout.plate(1.5)
    axis = (-hood - HINGE_OFFSET, 0, z)
    body = machine.body(
        "flap", wrapper.body, lambda pose: turn(Y, pose["flap"], axis), colour=ORANGE
    )
    top, stiffener = z - _HINGE_GAP, 20
    drop = math.floor(top + layout.axis_height - _FLAP_HEIGHT - stiffener / math.sqrt(2))
    strip = folded_strip(
        "Flap", (drop, stiffener), (45,), layout.hood_width - 6, sheet, layout.rack.steel()
    )
    flap = body.add(strip, at(sheet / 2 - hood, 0, top, along(X, against(Z))), role="sheet")
    for side in BOTH_SIDES:
        y, leaves = side * round(layout.hood_width / 3), []
        for leaf, sense, panel in zip(hinge_leaves(), BOTH_SIDES, (wrapper, flap), strict=True):
            piece = panel.body.add(leaf, at(axis[0], y, z), side=side)
            leaves.append(piece)
            for across in (-18, 18):
                bolt(SCREW, (-hood, y + across, z + sense * 19), X, [piece, panel], within=10)
        held_by(leaves[1], leaves[0], (axis[0], y, z), about=[X, Z])  # the hinge's own pin
    return flap
