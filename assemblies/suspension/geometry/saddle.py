"""The saddle: clamped on top of the axle, it carries the pivot tube and the lower mounts."""

from typing import NamedTuple

from assemblies.suspension.geometry.tractor import ENDS
from assemblies.suspension.sizing.layout import (
    BOLT_GRADE,
    CHOCK_LENGTH,
    CHOCK_WIDTH,
    CLAMP_WIDTH,
    DAMPER_LUG_GAP,
    DAMPER_LUG_RADIUS,
    THRUST_WASHER,
    Layout,
    lug_root,
)
from assemblies.suspension.sizing.loads import SAFETY
from cadparts.cad import (
    BOTH_SIDES,
    AfterWelding,
    Piece,
    Plate,
    Segment,
    Turned,
    Weldment,
    X,
    Y,
    Z,
    against,
    along,
    at,
    bolt,
    held_by,
    lug,
    rectangle,
    rests_on,
    scaled,
)
from cadparts.cad.bearings import HOUSING_FIT


class Saddle(NamedTuple):
    """The lugs are a pair for each side, rear first."""

    weldment: Weldment
    tube: Piece
    strut_lugs: dict[int, list[Piece]]
    damper_lugs: dict[int, list[Piece]]


def add_saddle(beam: Piece, layout: Layout, grip: float) -> Saddle:
    """`grip` is the friction that each clamp bolt gives."""
    body, stock, top = beam.body, layout.stock, layout.saddle_z
    saddle = body.weldment(
        "Saddle",
        f"Fill the flares beside the pivot tube until their upright faces are {layout.flare:g} "
        f"apart and about {layout.flare_height:.0f} high, even if the throat s is reached sooner. "
        "Weld each pair of lugs with a spacer between them.",
        "Tack the chocks with the saddle on the axle, tight against its sides. Weld them off it.",
        "Keep the underside flat within 0.5, and free of paint where it meets the axle.",
        "Face the tube's ends for 0.3 to 0.8 of end play between the frame's bosses, with both "
        "thrust washers in.",
    )
    outline = rectangle(2 * layout.saddle_x, 2 * layout.saddle_y, 10)
    part = Plate("Saddle plate", outline, stock.saddle_plate, material=layout.materials.steel)
    plate = saddle.add(part, at(z=top - stock.saddle_plate / 2), role="plate")
    barrel = _pivot_tube(layout)
    front, rear = ((end * barrel.length / 2, 0, 0) for end in ENDS)
    what = "Over the tube's ends, faced to suit the frame"
    saddle.keep_apart(what, front, rear, (-0.8, 0.2), machined=True)
    tube = saddle.add(barrel, at(-barrel.length / 2, 0, 0, along(X)))
    run = 4 * layout.saddle_x
    note = f"s is the least: fill until the faces are {layout.flare:g} apart"
    saddle.weld(tube, plate, stock.saddle_weld, "both sides", kind="flare", length=run, note=note)

    def pairs(
        name: str, role: str, x: float, y: float, radius: float, thickness: float, gap: float
    ) -> dict[int, list[Piece]]:
        ear = lug(name, lug_root(radius), -top, radius, thickness, layout.materials.peak_steel)
        lugs: dict[int, list[Piece]] = {side: [] for side in BOTH_SIDES}
        for side, pair in lugs.items():
            for end in (-1, 1):
                place = at(x + end * (gap + thickness) / 2, side * y, 0, along(X, against(Z)))
                pair.append(saddle.add(ear, place, role=f"{role}, {ENDS[end]}", side=side))
                saddle.weld(pair[-1], plate, stock.saddle_weld, "both sides")
        return lugs

    _add_clamps(plate, beam, layout)
    _seat_on_beam(plate, beam, layout, grip)
    strut_lug = layout.lug_radius, stock.lug_plate, layout.lug_gap
    damper_lug = DAMPER_LUG_RADIUS, layout.damper_lug_plate, DAMPER_LUG_GAP
    made = Saddle(
        saddle,
        tube,
        pairs("Lower strut lug", "strut lug", 0, layout.strut.y, *strut_lug),
        pairs("Damper lug", "damper lug", layout.damper_x, layout.damper.y, *damper_lug),
    )
    _add_chocks(saddle, plate, beam, layout)
    return made


def _pivot_tube(layout: Layout) -> Turned:
    """Each bush is pressed in up to a shoulder."""
    length, outside = 2 * (layout.frame_x - THRUST_WASHER), layout.boss_diameter
    seat = Segment(layout.bush_diameter, layout.bush_length, fit=HOUSING_FIT)
    between = Segment(layout.stock.pivot_pin + 4, length - 2 * seat.length)
    bar = layout.materials.bar_for_tube(layout.pivot_tube)
    steps, bores = (Segment(outside, length),), (seat, between, seat)
    return Turned(
        "Pivot tube",
        steps,
        bores,
        bar=bar,
        material=layout.materials.steel,
        after_welding=AfterWelding(ends=True),
    )


def _add_clamps(saddle: Piece, beam: Piece, layout: Layout) -> None:
    stock = layout.stock
    outline = rectangle(2 * layout.clamp_plate_x, CLAMP_WIDTH, 10)
    notes = ("Mask one face, and leave it unpainted: it grips the axle.",)
    steel = layout.materials.steel
    part = Plate("Clamp plate", outline, stock.clamp_plate, material=steel, notes=notes)
    z = layout.axle_z - (layout.spec.axle_beam + stock.clamp_plate) / 2
    (inner, outer), half, clamps = layout.clamp_ys, layout.spec.axle_beam / 2, {}
    for y in (-outer, -inner, inner, outer):
        role = "clamp, inner" if abs(y) == inner else "clamp, outer"
        clamps[y] = saddle.body.add(part, at(0, y, z), role=role, side=1 if y > 0 else -1)
        edges = [(end * half, y, layout.axle_z - half) for end in ENDS]
        rests_on(clamps[y], beam, edges, Z, area=CLAMP_WIDTH * stock.clamp_plate)
    for x, y in layout.clamp_bolts:
        plies = [saddle, clamps[y]]
        bolt(stock.clamp_bolt, (x, y, 0), against(Z), plies, grade=BOLT_GRADE, role="clamp bolt")


def _seat_on_beam(plate: Piece, beam: Piece, layout: Layout, grip: float) -> None:
    """It bears along the beam's edges, and under the tube and the struts' lugs.

    Friction is counted on only along the axle. Across it, the chocks are given everything.
    """
    half, z = layout.spec.axle_beam / 2, layout.axle_z + layout.spec.axle_beam / 2
    clamps = [
        (end * half, side * y) for y in layout.clamp_ys for side in BOTH_SIDES for end in ENDS
    ]
    reach = lug_root(layout.lug_radius) / 3
    lugs = [
        (end * min(layout.lug_x, half), side * layout.strut.y + way * reach)
        for side in BOTH_SIDES
        for end in ENDS
        for way in BOTH_SIDES
    ]
    tube = [(end * half, way * layout.flare / 2) for end in ENDS for way in BOTH_SIDES]
    area = 2 * layout.stock.saddle_plate**2  # spread at 45° through the plate, beside an edge
    rests_on(plate, beam, [(x, y, z) for x, y in (*clamps, *lugs, *tube)], against(Z), area=area)
    held_by(plate, beam, (0, 0, z), along=[Y], about=(), rating=len(clamps) * grip / SAFETY)


def _add_chocks(saddle: Weldment, plate: Piece, beam: Piece, layout: Layout) -> None:
    """They keep the axle square when a kerb overcomes the clamps' friction."""
    half, thickness = layout.spec.axle_beam / 2, layout.chock_plate
    part = Plate(
        "Chock", rectangle(CHOCK_WIDTH, CHOCK_LENGTH), thickness, material=layout.materials.steel
    )
    z, run = layout.axle_z + half - thickness / 2, CHOCK_LENGTH + 2 * CHOCK_WIDTH
    for end, which in ENDS.items():
        for side in BOTH_SIDES:
            y, outward = side * layout.chock_y, scaled(X, end)
            place = at(end * (half + CHOCK_WIDTH / 2), y, z)
            chock = saddle.add(part, place, role=f"chock, {which}", side=side)
            faces, note = [outward, Y, against(Y)], "not on the axle's side"
            saddle.weld(
                chock, plate, layout.stock.saddle_weld, towards=faces, length=run, note=note
            )
            face = [(end * half, y + n * CHOCK_LENGTH / 3, z) for n in (-1, 0, 1)]
            rests_on(chock, beam, face, against(outward), area=CHOCK_LENGTH * thickness / len(face))
