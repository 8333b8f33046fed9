"""The inner mast: two rails, tied below and capped above, on rollers in the outer rails."""

from dataclasses import dataclass

from assemblies.forklift.geometry.outer_mast import add_rail, waisted
from assemblies.forklift.geometry.rollers import Guided, Track, add_guides, add_stop, roller_heights
from assemblies.forklift.sizing.layout import LOWER_TIE_HEIGHT, SEAT_BEVEL, Layout
from cadparts.cad import (
    BOTH_SIDES,
    FRONT,
    SIDE,
    Body,
    Piece,
    Plate,
    X,
    Y,
    Z,
    against,
    at,
    rectangle,
    scaled,
    turn,
)

FORE_AND_AFT = (X, against(X))
_THIN_WEB = (
    "The web is no thicker than the bevel is deep: bevel it right through, to a sharp edge, for a "
    "weld of full penetration."
)


@dataclass(frozen=True)
class InnerMast:
    """The cap is bolted to the crosshead, keeps the chains on, and is the carriage's top stop."""

    cap: Piece
    track: Track
    upper_rollers: list[Piece]


def add_inner_mast(body: Body, outer_rails: list[Piece], layout: Layout) -> InnerMast:
    section, stock, steel = layout.inner.section, layout.stock, layout.steel()
    mast = body.weldment(
        "Inner mast",
        "Hold the rails apart with a spacer jig.",
        "Weld each roller's stub into its seat before the seat goes onto the rail.",
        "No weld or spatter in the inner channels, where the carriage's rollers run.",
    )
    back, top = layout.inner_back_y, layout.rail_top_z
    outline = waisted(section.height, back, back - section.width, layout.cap_waist)
    cap = mast.add(
        Plate("Cap", outline, stock.cap_plate, material=steel), at(z=top + stock.cap_plate / 2)
    )
    strap = Plate(
        "Lower tie", rectangle(2 * back, LOWER_TIE_HEIGHT), stock.tie_plate, material=steel
    )
    tie = mast.add(strap, at(-(section.height + strap.thickness) / 2, 0, layout.lower_tie_z, FRONT))

    depth = min(round(0.6 * section.flange + 0.5), 8)
    notes = (_THIN_WEB,) if section.shape == "channel" and depth >= section.wall else ()
    made = InnerMast(cap, Track([], []), [])
    for side, outer in zip(BOTH_SIDES, outer_rails, strict=True):
        rail = add_rail(
            mast, "I rail", layout.inner, side, back, layout.inner_foot_z, layout, notes
        )
        made.track.rails.append(rail)
        ways = (*FORE_AND_AFT, scaled(Y, side)) if section.shape == "channel" else FORE_AND_AFT
        note = "flanges and back" if section.shape == "channel" else "both flanges"
        run = 2 * section.width + section.height * (section.shape == "channel")
        note += ", outside only"  # the rollers run inside
        mast.weld(rail, cap, depth, "one side", kind="bevel", towards=ways, length=run, note=note)
        edges, note = [Z, against(Z), scaled(Y, -side)], "top, bottom and inner edge"
        if layout.roller.slope:  # the tip of a tapered flange is too thin to weld to
            edges, note = edges[:2], "top and bottom"
        mast.weld(tie, rail, sides="one side", towards=edges, note=note)

        levels = zip(roller_heights(layout).items(), layout.seats.pad_zs, strict=True)
        seats = [_add_seat(rail, side, level, z, pad_z, layout) for (level, z), pad_z in levels]
        guided = Guided(
            seats, side, layout.seat_y, layout.outer_web_y, outer, layout.roller.on_outer
        )
        made.upper_rollers.append(add_guides(guided, layout)[1])
        z = layout.inner_foot_z + layout.stop_height / 2
        stop = add_stop([rail], layout.inner, side, layout.inner_web_y, z, "lower stop", layout)
        made.track.lower_stops.append(stop)
    return made


def _add_seat(rail: Piece, side: int, level: str, z: float, pad_z: float, layout: Layout) -> Piece:
    """A plate for a roller and its wear pad.

    On a channel it lies on the back. In an I it spans the flanges, clear of their root radii.
    """
    assert rail.weldment is not None
    section, seats, way = layout.inner.section, layout.seats, 1 if pad_z > z else -1
    ends = (
        z - way * (seats.radius + 4),
        pad_z + way * (seats.pad_radius + 2),
    )
    is_between = section.shape == "i"
    width = section.height - 2 * section.flange - 1 if is_between else layout.inner.flat + 4
    outline = rectangle(round(width, 1), round(abs(ends[1] - ends[0])))
    eased = "Try it between the flanges of its rail, and ease its long edges until it drops in."
    notes = (eased,) if is_between else ()
    plate = Plate("Roller pad", outline, layout.seat_plate, material=layout.steel(), notes=notes)
    place = at(0, side * (layout.seat_y - plate.thickness / 2), sum(ends) / 2, SIDE)
    if way < 0:  # the upper is the lower, turned end for end
        place = place @ turn(Z, 180)
    seat = rail.weldment.add(plate, place, role=f"roller pad, {level}", side=side)
    if is_between:
        outwards, note = [scaled(Y, side)], "to both flanges"
        rail.weldment.weld(
            seat, rail, SEAT_BEVEL, "both sides", kind="bevel", towards=outwards, note=note
        )
    else:
        rail.weldment.weld(seat, rail, sides="both sides", towards=FORE_AND_AFT, note="long edges")
    return seat
