"""The mast: two plates on the tool bar, and between them a trip arm that a shear pin holds."""

from assemblies.hitch_lift.geometry.placing import outwards, point, upright
from assemblies.hitch_lift.sizing.cases import STONE
from assemblies.hitch_lift.sizing.fuse import PIN_STRENGTHS, Fuse, on_mast
from assemblies.hitch_lift.sizing.layout import (
    BAR_BEHIND,
    EAR_RADIUS,
    TRIP_ARM,
    TRIP_HUB_RADIUS,
    Layout,
)
from assemblies.hitch_lift.sizing.linkages import elevation, hitch_at, polar
from assemblies.hitch_lift.sizing.steel import PIN_STEEL
from cadparts.cad import (
    BOTH_SIDES,
    Body,
    Piece,
    Plate,
    Profile,
    Y,
    along,
    around,
    at,
    drill,
    heading,
    held_by,
    pin,
    rectangle,
    without,
)
from cadparts.cad.fasteners import bought_steel
from cadparts.cad.solids import rod
from cadparts.design import round_bar, section_for

TAIL_RADIUS = 18
PIN_ENDS = 15  # stand out on each side, to be bent over
PIN_FIT = 0.2
_STACKED = (
    "Drill the shear pin's hole before welding, through both mast plates and both trip plates at "
    "once. Clamp the four in a stack, as they will lie, with a pin through the hinge's holes."
)


def add_mast(bar: Piece, fuse: Fuse, layout: Layout) -> list[Piece]:
    """Gives the two plates that take the top link."""
    assert bar.weldment is not None
    frame, home, blank = bar.weldment, hitch_at(0), _mast_plate(layout)
    frame.notes += ("Weld the mast plates with pins through the hinge's and shear pin's holes.",)
    centre, masts = home.point((BAR_BEHIND, 0)), {}
    for side in BOTH_SIDES:
        masts[side] = frame.add(blank, upright(centre, side * layout.mast_y, -home.tilt), side=side)
        outer = [outwards(side)]
        frame.weld(masts[side], bar, layout.stock.frame_weld, towards=outer, note="outer face")
    cheeks = _add_trip_arm(bar.body, fuse, layout)
    hinge, plies = home.point(on_mast(TRIP_ARM)), [masts[-1], cheeks[-1], cheeks[1], masts[1]]
    pin("Trip pin", layout.stock.pin, point(hinge), Y, plies, material=PIN_STEEL, role="hinge pin")
    _add_shear_pin(masts, cheeks, fuse, layout)
    return [cheeks[side] for side in BOTH_SIDES]


def _mast_plate(layout: Layout) -> Plate:
    """It wraps the bar, which is at its origin."""
    behind, up = on_mast(TRIP_ARM)
    outline = around([(0, 0, layout.mast_foot_radius), (BAR_BEHIND - behind, up, EAR_RADIUS)])
    window = rectangle(layout.bar.width + 1, layout.bar.height + 1, layout.bar.corner_radius)
    blank, plate = without(outline, window), layout.stock.mast_plate
    return Plate("Mast plate", blank, plate, material=layout.steel, notes=(_STACKED,))


def _add_trip_arm(body: Body, fuse: Fuse, layout: Layout) -> dict[int, Piece]:
    home, plate = hitch_at(0), layout.stock.ear_plate
    arm = body.weldment("Trip arm", "Weld it with pins through all three pairs of holes.")
    hinge = home.point(on_mast(TRIP_ARM))
    ends = (-fuse.tail, 0, TAIL_RADIUS), (TRIP_ARM, 0, EAR_RADIUS)
    hub = 0, 0, TRIP_HUB_RADIUS
    outline = around([ends[0], hub, ends[1], hub])
    blank = Plate("Trip plate", outline, plate, material=layout.steel, notes=(_STACKED,))
    gap, upwards = 2 * layout.eye_ear_offset - plate, elevation(hinge, home.top_pin)
    bar, where = section_for(layout.spec.shop, round_bar(25)), on_mast(TRIP_ARM - 50)
    stay = Profile("Trip spacer", bar, gap, material=layout.steel)
    spacer, cheeks = arm.add(stay, at(*point(home.point(where)), along(Y)), role="spacer"), {}
    for side in BOTH_SIDES:
        place = upright(hinge, side * layout.eye_ear_offset, upwards)
        cheeks[side] = arm.add(blank, place, role="plate", side=side)
        arm.weld(spacer, cheeks[side])
    return cheeks


def _add_shear_pin(
    masts: dict[int, Piece], cheeks: dict[int, Piece], fuse: Fuse, layout: Layout
) -> None:
    """It is meant to break, so the joint is rated by its holes. `fuse.holds` judges the pin."""
    home, size, plate = hitch_at(0), fuse.diameter, layout.stock.mast_plate
    where = home.point(on_mast(TRIP_ARM + fuse.tail))
    across = heading(point(where), point(polar(where, 1, elevation(where, home.top_pin) + 90)))
    thinner = min(plate, layout.stock.ear_plate)
    holes = size * thinner * layout.strength(thinner) / STONE.safety
    for side in BOTH_SIDES:
        for each in (masts[side], cheeks[side]):
            drill(each, point(where), Y, size + PIN_FIT)
        plane = point(where, side * (layout.mast_y - plate / 2))
        held_by(cheeks[side], masts[side], plane, along=[across], about=(), rating=holes)
    half, (least, most) = layout.mast_y + plate / 2 + PIN_ENDS, PIN_STRENGTHS
    order = (
        f"Shear pin Ø{size:g} × {2 * half:.0f}, of hot-rolled A36 bar with a tensile strength of "
        f"{least} to {most} MPa, and ten spares. Never a bolt, nor bright bar"
    )
    bar = bought_steel("Shear pin", order, "clip", rod(size, (0, 0, -half), (0, 0, half)))
    masts[1].body.add(bar, at(*point(where), along(Y)), role="shear pin")
