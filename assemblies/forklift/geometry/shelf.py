"""The shelf: the ram hangs in its slot, and the chains' fixed ends are anchored beside that."""

import cadquery as cq

from assemblies.forklift.geometry.outer_mast import ACROSS, LIGHT_PLATE, OuterMast
from assemblies.forklift.sizing.layout import COLLAR_HEIGHT, COLLAR_LEDGE, CRADLE_WIDTH, Layout
from assemblies.forklift.sizing.layout.carriage import flare_throat
from assemblies.forklift.sizing.layout.mast import SEAT_RISE, SEAT_WIDTH
from cadparts.cad import (
    BOTH_SIDES,
    FRONT,
    Piece,
    Plate,
    Profile,
    X,
    Y,
    Z,
    against,
    along,
    at,
    bolt,
    drill,
    held_by,
    hex_nut,
    polygon,
    rectangle,
    rests_on,
    washer,
    without,
)
from cadparts.cad.fasteners import u_bolt
from cadparts.design.joints import THREADS

CLAMP = THREADS["M10"]
CLAMP_RISE = COLLAR_HEIGHT + 6  # just over the collar, which it keeps down
ANCHOR_EDGE = 24  # of metal in front of a chain's anchor


def add_shelf(frame: OuterMast, layout: Layout) -> Piece:
    """It is bolted on, so that the inner mast can be put in from above."""
    weldment, thickness = frame.weldment.body.weldment("Anchor shelf"), layout.stock.anchor_plate
    held = "your ram, between the cradle's straps," if layout.has_own_ram else "the ram's barrel"
    notes = (f"Try the slot on {held} and ease it until that slides right home.",)
    plate = Plate("Shelf", _outline(layout), thickness, material=layout.steel(), notes=notes)
    shelf = weldment.add(plate, at(z=layout.shelf_top_z - thickness / 2))
    beam, sleeve = frame.top_beam if layout.is_two_stage else frame.hitch_beam, layout.sleeve
    length = layout.shelf_beam.height + SEAT_RISE
    part = Profile("Bolt sleeve", sleeve, length, material=layout.steel(sleeve))
    underside = layout.shelf_top_z - thickness
    for side in BOTH_SIDES:
        for y in layout.shelf_bolt_ys:
            line = (layout.shelf_bolt_u, side * y, underside - part.length / 2)
            piece = frame.weldment.add(part, at(*line), role="crush sleeve", of=beam)
            frame.weldment.face(piece, Z, by_hand=True)
            depth, note = flare_throat(sleeve), "tack it while it is bolted to the shelf"
            frame.weldment.weld(
                piece, beam, depth, "both sides", kind="flare", towards=ACROSS, note=note
            )
            bolt(
                layout.stock.shelf_bolt,
                line,
                against(Z),
                [shelf, piece],
                role="shelf bolt",
                side=side,
            )
        _add_seat(shelf, beam, side, underside, layout)
    return shelf


def _add_seat(shelf: Piece, beam: Piece, side: int, top: float, layout: Layout) -> None:
    """With the sleeves, it passes the shelf's forces along the beam's walls, and bends no face."""
    assert beam.weldment is not None
    u, y = layout.shelf_pivot_u, side * (layout.slot_y + SEAT_WIDTH / 2)
    height = round(SEAT_RISE + layout.shelf_beam.height - layout.shelf_beam.corner_radius)
    outline = rectangle(SEAT_WIDTH, height)
    strip = Plate("Shelf seat", outline, layout.stock.shelf_seat, material=layout.steel())
    seat = beam.weldment.add(strip, at(u, y, top - height / 2, FRONT), side=side)
    beam.weldment.face(seat, Z, by_hand=True)
    note = f"its end stands {SEAT_RISE} above the beam"
    beam.weldment.weld(seat, beam, sides="both sides", towards=ACROSS, note=note)
    rests_on(shelf, seat, [(u, y + n * SEAT_WIDTH / 8, top) for n in (-3, -1, 1, 3)], against(Z))


def _outline(layout: Layout) -> cq.Face:
    """Two arms reach past the ram, between it and the carriage's chain lugs."""
    back, half = layout.shelf_bolt_u - layout.shelf_bolt_edge, layout.shelf_width / 2
    tip, shoulder = (
        CRADLE_WIDTH / 2 + 8 if layout.has_own_ram else 24,
        ANCHOR_EDGE - layout.chain_radius,
    )
    edge, arm_y = layout.beam_face_u - 15, layout.slot_y + layout.shelf_arm
    side = [
        (back, layout.shelf_bolt_ys[1] + layout.shelf_bolt_edge, 12.0),
        (edge, half, 0),
        (shoulder, half, 12.0),
        (min(shoulder + 25, 10), arm_y, 0),
        (tip, arm_y, 0),
    ]
    blank = polygon([*side, *((u, -y, radius) for u, y, radius in reversed(side))])
    seat = layout.ram.outer_diameter / 2 + 0.2
    corner = 2 if layout.has_own_ram else seat - 0.1
    return without(blank, rectangle(seat + 200, 2 * layout.slot_y, corner, x=100 - seat / 2))


def clamp_ram(shelf: Piece, ram: Piece, layout: Layout) -> None:
    """A U-bolt pulls the barrel into its slot, through two tabs on the shelf."""
    assert shelf.weldment is not None
    body, inside, z = shelf.body, layout.ram.outer_diameter + 0.4, layout.shelf_top_z + CLAMP_RISE
    outline, thickness = rectangle(24, CLAMP_RISE + 14), layout.plate(LIGHT_PLATE)
    tab = Plate("Clamp tab", outline, thickness, material=layout.steel())
    washer_u = -max(layout.ram.outer_diameter / 2 + COLLAR_LEDGE, CRADLE_WIDTH / 2 + 12) - thickness
    nut_u = washer_u - CLAMP.washer_thickness
    leg = round(CLAMP.nut_height + 4 - nut_u)
    clamp = body.add(u_bolt(CLAMP.name, inside, leg), at(z=z), role="ram clamp")
    held_by(ram, shelf, (0, 0, layout.shelf_top_z), along=(X, Y), about=(Z,))
    for side in BOTH_SIDES:
        y = side * (inside + CLAMP.diameter) / 2
        middle = (washer_u + thickness / 2, y, layout.shelf_top_z + (CLAMP_RISE + 14) / 2)
        piece = shelf.weldment.add(tab, at(*middle, FRONT), side=side)
        shelf.weldment.weld(piece, shelf, sides="both sides")
        locates = (
            ((X, Y, Z), (Y,)) if side > 0 else ((X, Z), ())
        )  # its legs are loose in their holes
        held_by(clamp, piece, (middle[0], y, z), along=locates[0], about=locates[1])
        drill(piece, (0, y, z), X, CLAMP.clearance_hole, loose=True)
        body.add(washer(CLAMP.name), at(washer_u, y, z, along(against(X))), side=side, of=clamp)
        nut_at = at(nut_u, y, z, along(against(X)))
        body.add(hex_nut(CLAMP.name, "8.8"), nut_at, role="nut", side=side, of=clamp)
