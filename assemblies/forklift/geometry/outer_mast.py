"""The outer mast: two rails on a foot plate, with three cross beams behind them."""

from dataclasses import dataclass, replace
from string import ascii_uppercase

import cadquery as cq

from assemblies.forklift.geometry.rollers import add_stop
from assemblies.forklift.sizing.layout import (
    EYE_RADIUS,
    EYE_RISE,
    HORN_TIP,
    Layout,
)
from assemblies.forklift.sizing.layout.basis import throat_on
from assemblies.forklift.sizing.layout.guides import Rail
from assemblies.forklift.sizing.layout.mast import RUBBER_PAD
from cadparts.cad import (
    BOTH_SIDES,
    SIDE,
    Body,
    Bought,
    Piece,
    Plate,
    Profile,
    Weldment,
    X,
    Y,
    Z,
    against,
    along,
    at,
    drill,
    jaw_plate,
    joined,
    polygon,
    rectangle,
    scaled,
    slot,
    tube_cap,
)
from cadparts.cad.solids import box
from cadparts.design import Section
from cadparts.design.joints import JAW_ROOT, JAW_TIP, jaw_reach, jaw_weld
from cadparts.design.lifting import RAIL_SETS, ROLLERS

_NIOBIUM = "Only the maker's niobium grade (18MnNb6 or S450J2): the rollers' rating needs it"
_DRESSED = "Dress the flanges' insides smooth."
_HORNS = (
    "Carry both bevels to the horns' tips. Where a horn is lower than the bevel, let the bevel "
    "break out of its sloping edge: the weld builds the horn up again to this outline."
)
LIGHT_PLATE = 6  # tabs and brackets
ACROSS = (Y, against(Y))  # the two ways that a weld on both faces of a plate looks
EYE_HOLE = 20  # for the 16 mm pin of a 2 t shackle


@dataclass(frozen=True)
class OuterMast:
    """The pieces that the rest of the machine is fixed to. Pairs are right, then left."""

    weldment: Weldment
    foot: Piece
    rails: list[Piece]
    stops: list[Piece]
    lifting_eyes: list[Piece]
    hitch_beam: Piece
    link_beam: Piece
    top_beam: Piece
    ties: list[Piece]


def add_outer_mast(body: Body, eye_u: float, layout: Layout) -> OuterMast:
    mast = body.weldment(
        "Outer mast",
        "Hold the rails apart with a spacer jig. Weld in a balanced order, and check their spacing "
        "after each beam.",
        "Push each lug and beam spacer right home on its tube, and weld round its jaw.",
        "Weld the link beam's spacers right to the tips of their horns, and grind those smooth.",
        "Try the dressed seats and sleeves with the shelf laid on loose: a 0.1 feeler must enter "
        "under it at none of them.",
        "Keep each pair of lugs in line with a pin while welding.",
        "Inside the rails, weld only at the foot plate. No spatter where the rollers run.",
    )
    foot, rails, stops, eyes = _add_foot(mast, layout), [], [], []
    for side in BOTH_SIDES:
        back, z = layout.outer_back_y, layout.stop_z + layout.stop_height / 2
        rails.append(add_rail(mast, "U rail", layout.outer, side, back, layout.rail_foot_z, layout))
        ways, note = (X, against(X), scaled(Y, side)), "its back, and both faces of each flange"
        mast.weld(rails[-1], foot, layout.stock.foot_weld, "one side", towards=ways, note=note)
        eyes.append(_add_lifting_eye(rails[-1], side, eye_u, layout))
        plies, web_y = [eyes[-1], rails[-1]], layout.outer_web_y
        stops.append(add_stop(plies, layout.outer, side, web_y, z, "stop", layout))
        if layout.is_two_stage:
            y = layout.inner_web_y + layout.inner.section.wall / 2
            body.add(_rubber_pad(), at(0, side * y, layout.rail_foot_z), side=side)

    top = "Anchor beam" if layout.is_two_stage else "Top beam"
    beams = [
        _add_beam(mast, Profile(name, tube, length, material=layout.steel(tube)), z, rails, layout)
        for name, tube, length, z in (
            ("Hitch beam", layout.hitch_beam, layout.hitch_beam_length, layout.lower_pin_z),
            ("Link beam", layout.link_beam, layout.beam_length, layout.top_pin_z),
            (top, layout.top_beam, layout.beam_length, layout.top_beam_z),
        )
    ]
    ties = [_add_tie(mast, z, n, rails, layout) for n, z in enumerate(layout.tie_zs)]
    return OuterMast(mast, foot, rails, stops, eyes, beams[0], beams[1], beams[2], ties)


def add_rail(
    mast: Weldment,
    name: str,
    rail: Rail,
    side: int,
    back_y: float,
    foot: float,
    layout: Layout,
    notes: tuple[str, ...] = (),
) -> Piece:
    """It opens inwards."""
    section, top = rail.section, layout.rail_top_z
    name = name if section.shape == "i" else "U rail"
    bar = Profile(name, section, top - foot, material=rail.grade)
    if layout.spec.rails == "profile":
        bar = replace(bar, stock_note=_NIOBIUM, notes=(_track_note(section, layout), *notes))
    else:
        bar = replace(bar, stock_note="Straight lengths only", notes=(_DRESSED, *notes))
    place = at(0, side * (back_y - section.width / 2), (foot + top) / 2, along(Z, scaled(Y, -side)))
    return mast.add(bar, place, side=side)


def _track_note(section: Section, layout: Layout) -> str:
    bearing = ROLLERS[RAIL_SETS[layout.stock.rail_set].bearing]
    return (
        f"The track between the flanges is nominally {section.height - 2 * section.flange:.1f}, "
        f"for combined bearing {bearing.name} (Ø{bearing.diameter:g}). Buy the rail and the "
        "bearings as a matched set. Before you saw it, roll one along the whole track: if it "
        "binds, send the rail back. Never grind the track."
    )


def waisted(depth: float, half_width: float, full_from: float, waist: float) -> cq.Face:
    """A plate across the ends of two rails. Only its ends need their whole depth."""
    quarter = [
        (waist / 2, full_from - (depth - waist) / 2 - 10),
        (depth / 2, full_from),
        (depth / 2, half_width),
    ]
    half = [*((u, -y) for u, y in reversed(quarter)), *quarter]
    return polygon([*half, *((-u, -y) for u, y in half)])


def _add_foot(mast: Weldment, layout: Layout) -> Piece:
    margin, inner = layout.foot_margin, layout.inner_web_y - layout.inner.outstand
    depth = round(layout.outer.section.height + 2 * margin + 0.5)
    outline = waisted(
        depth, layout.outer_back_y + margin, round(inner - margin), min(depth, layout.foot_waist)
    )
    plate = Plate("Foot plate", outline, layout.foot_plate, material=layout.steel())
    return mast.add(plate, at(z=layout.rail_foot_z - plate.thickness / 2))


def _rubber_pad() -> Bought:
    order = f"Rubber pad 60x40x{RUBBER_PAD}, oil resistant, 70 Shore A, with adhesive"
    return Bought("Rubber pad", order, "rubber", 0.026, box((-30, -20, 0), (30, 20, RUBBER_PAD)))


def _add_beam(mast: Weldment, tube: Profile, z: float, rails: list[Piece], layout: Layout) -> Piece:
    """Spacers hold it back from the rails, so that the inner mast and the chains can pass."""
    u, throat = layout.beam_u(tube.section), throat_on(tube.section, layout.stock.beam_weld)
    beam = mast.add(tube, at(u, 0, z, SIDE))
    cap = tube_cap("Beam cap", tube.section, layout.beam_cap, layout.steel())
    spacer = _beam_spacer(tube, layout)
    for side, rail in zip(BOTH_SIDES, rails, strict=True):
        y = side * (tube.length + cap.thickness) / 2
        end = mast.add(cap, at(u, y, z, SIDE), role="cap", side=side, of=beam)
        mast.weld(end, beam, note="seal weld")
        place = at(u, side * (layout.spacer_face_y - spacer.thickness / 2), z, SIDE)
        piece = mast.add(spacer, place, role="spacer", side=side, of=beam)
        depth, note = spacer.thickness / 2, "full penetration"
        mast.weld(piece, rail, depth, "both sides", kind="bevel", towards=ACROSS, note=note)
        mast.weld(piece, beam, throat, "both sides", towards=ACROSS, length=jaw_weld(tube.section))
    return beam


def _add_tie(mast: Weldment, z: float, place_up: int, rails: list[Piece], layout: Layout) -> Piece:
    """A light tube, butted between two plates that stand on the rails."""
    tube, thickness, margin = layout.tie_tube, layout.tie_spacer, 9
    inside, flange_u = layout.spacer_face_y - thickness, -layout.outer.section.height / 2
    bar = Profile("Mast tie", tube, 2 * inside, material=layout.steel(tube))
    tie = mast.add(
        bar, at(layout.beam_u(tube), 0, z, SIDE), role=f"mast tie {ascii_uppercase[place_up % 26]}"
    )
    depth = flange_u - layout.beam_face_u + tube.height + margin
    plate = Plate(
        "Tie spacer", rectangle(depth, tube.height + 2 * margin), thickness, material=layout.steel()
    )
    for side, rail in zip(BOTH_SIDES, rails, strict=True):
        place = at(flange_u - depth / 2, side * (inside + thickness / 2), z, SIDE)
        piece = mast.add(plate, place, role="spacer", side=side, of=tie)
        note = "full penetration"
        mast.weld(piece, rail, thickness / 2, "both sides", kind="bevel", towards=ACROSS, note=note)
        mast.weld(tie, piece)
    return tie


def _beam_spacer(tube: Profile, layout: Layout) -> Plate:
    """In (u, z) from the beam's axis. It grips the beam, so that it does not bend its walls.

    Where the rail is bent most, it runs out in horns: a square end would make the flange yield.
    """
    beam, horned, stock = tube.section, tube.name == "Link beam", layout.stock
    thicknesses = {"Hitch beam": stock.hitch_spacer, "Link beam": stock.spacer_plate}
    thickness = thicknesses.get(tube.name, stock.top_spacer)
    half, flange_u = beam.height / 2, -layout.outer.section.height / 2 - layout.beam_u(beam)
    tip = half - jaw_reach(beam), half + JAW_TIP
    root, end = half + JAW_ROOT, half + JAW_ROOT + layout.spacer_horn
    runs_out = horned and end > root + 10
    on_rail = [(flange_u, end), (flange_u - HORN_TIP, end)] if runs_out else [(flange_u, root)]
    upper = [*on_rail, (half, root), tip]
    outline = polygon([*upper, *((u, -z) for u, z in reversed(upper))])
    name = "Link spacer" if horned else "Beam spacer"
    plate = jaw_plate(name, outline, beam, thickness, layout.steel())
    return replace(plate, notes=(*plate.notes, _HORNS)) if runs_out else plate


def _add_lifting_eye(rail: Piece, side: int, u: float, layout: Layout) -> Piece:
    """On the rail's back, with its hole at `u`. One on the inner mast would draw that out."""
    assert rail.weldment is not None
    width, top = round(layout.outer.section.height - 16), layout.rail_top_z
    lap = top - layout.stop_z + 8  # the stop's bolts pass through it
    neck = max(min(u, width / 2 - EYE_RADIUS), EYE_RADIUS - width / 2), -lap + EYE_RADIUS + 1
    outline = joined(rectangle(width, lap, y=-lap / 2), slot(neck, (u, EYE_RISE), 2 * EYE_RADIUS))
    least = 0.17 * layout.handling
    thickness = layout.plate(least if least <= LIGHT_PLATE else max(least, 10))  # no 8 for it alone
    y = side * (layout.outer_back_y + thickness / 2)
    plate = Plate("Lifting eye", outline, thickness, material=layout.steel())
    eye = rail.weldment.add(plate, at(0, y, top, SIDE), side=side)
    drill(eye, (u, y, top + EYE_RISE), Y, EYE_HOLE, loose=True)
    edges = X, against(X), against(Z)
    note = "both sides and below. Tack it while it is bolted to the rail, through both holes"
    rail.weldment.weld(eye, rail, sides="one side", towards=edges, note=note)
    return eye
