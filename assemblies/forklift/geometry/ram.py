"""The lift ram, and how it hangs from the shelf: by a collar, or the user's own in a cradle."""

from assemblies.forklift.geometry.outer_mast import OuterMast
from assemblies.forklift.sizing.design import Forklift
from assemblies.forklift.sizing.layout import (
    COLLAR_HEIGHT,
    COLLAR_LEDGE,
    CRADLE_WIDTH,
    PIN_CLEARANCE,
    ROD_SOCKET,
    Layout,
)
from assemblies.forklift.sizing.layout.basis import PIN_STEEL
from assemblies.forklift.sizing.layout.cylinders import ROD_ORDER
from assemblies.forklift.sizing.rules.lift import one_chain_moment
from cadparts.cad import (
    BOTH_SIDES,
    SIDE,
    Bought,
    Piece,
    Pin,
    Plate,
    Spot,
    X,
    Y,
    Z,
    against,
    at,
    drill,
    held_by,
    pin,
    polygon,
    rectangle,
    rests_on,
    scaled,
    turn,
)
from cadparts.cad.solids import box, fused, ring, rod, subtracted

SPIGOT = 30


def ram_halves(forklift: Forklift) -> tuple[Bought, Bought]:
    """The barrel and the rod, closed and where they stand."""
    layout = forklift.layout
    outside, top = layout.ram.outer_diameter, layout.barrel_top_z
    foot, rod_foot = top - layout.barrel_length, layout.rod_end_z - layout.ram_rod_length
    parts = [rod(outside, (0, 0, foot), (0, 0, top))]
    if eye := layout.spec.own_ram_eye:
        z, half = layout.barrel_foot_z, foot - layout.barrel_foot_z
        lug = box((-half / 1.5, -eye / 2, z - half / 1.5), (half / 1.5, eye / 2, foot + 1))
        parts.append(lug)
    else:
        shelf = layout.shelf_top_z
        parts.append(ring(outside + 2 * COLLAR_LEDGE, outside - 2, shelf, shelf + COLLAR_HEIGHT))
        parts.append(box((-12, outside / 2 - 4, foot + 8), (12, outside / 2 + 40, foot + 34)))
        if layout.is_two_stage:  # a pipe takes the oil up past the sweep of the lower tie
            y, under = outside / 2 + 9, layout.top_beam_z - layout.top_beam.height / 2
            parts.append(rod(14, (0, y, foot + 20), (0, y, under)))
        else:
            parts.append(
                rod(SPIGOT - 0.5, (0, 0, layout.rail_foot_z - layout.foot_plate), (0, 0, foot))
            )
    barrel = subtracted(fused(*parts), rod(layout.ram_rod + 0.6, (0, 0, rod_foot - 5), (0, 0, top)))
    plunger = rod(layout.ram_rod, (0, 0, rod_foot), (0, 0, layout.rod_end_z))
    halves = zip(layout.ram_mass, (barrel, plunger), ("barrel", "rod"), strict=True)
    first, second = (Bought("Lift ram", _order(forklift), "ram", *each) for each in halves)
    return first, second


def _order(forklift: Forklift) -> str:
    layout = forklift.layout
    if layout.is_two_stage:
        duty = "A steel pipe runs from its port up its side, to end level with the beam's underside"
    else:
        bending = one_chain_moment(forklift)
        duty = f"Its gland must bear a moment of {bending:.0f} N m from the extended rod"
    sizes = f"bore {layout.ram.bore:g}, rod {layout.ram_rod:g}, stroke {layout.stroke:g}"
    end = f"Ø10 cross hole {ROD_SOCKET / 2:g} from the rod's plain end"
    if layout.has_own_ram:
        return (
            f"Your own ram: {sizes}. It must take its full push on its own end, at "
            f"{layout.spec.pressure:g} bar. Drill a {end}. Feed its base port, and vent the "
            f"other. {duty}"
        )
    foot, outside = layout.barrel_foot_z, layout.ram.outer_diameter
    spigot = (
        "" if layout.is_two_stage else f"spigot Ø{SPIGOT - 0.5:g} x {layout.foot_plate + 5:.0f}; "
    )
    return (
        f"Single-acting ram, {sizes} to an internal stop that takes its full push, "
        f"{layout.spec.pressure:g} bar. Barrel Ø{outside:g} x {layout.barrel_length:.0f}; closed "
        f"{layout.rod_end_z - foot:.0f} from base to rod end. It hangs by a collar "
        f"Ø{outside + 2 * COLLAR_LEDGE:g} x {COLLAR_HEIGHT}, whose underside is "
        f"{layout.shelf_top_z - foot:.0f} from the base, and which takes its full push; {spigot}"
        f"{end}. {ROD_ORDER}. With hose-burst valve and flow regulator. {duty}"
    )


def hang_by_collar(barrel: Piece, shelf: Piece, frame: OuterMast, layout: Layout) -> Spot:
    """Gives the place that the ram pushes from."""
    z, ledge = layout.shelf_top_z, layout.slot_y + COLLAR_LEDGE / 2
    arms = [(0, side * ledge, z) for side in BOTH_SIDES]
    rests_on(barrel, shelf, arms, against(Z), area=(COLLAR_LEDGE - 1) * 40)
    if not layout.is_two_stage:
        drill(frame.foot, (0, 0, 0), Z, SPIGOT)
        held_by(barrel, frame.foot, (0, 0, layout.rail_foot_z), along=(X, Y), about=())
    return Spot(barrel, (0, 0, z))


def hang_in_cradle(barrel: Piece, shelf: Piece, frame: OuterMast, layout: Layout) -> Pin:
    """Two straps from the shelf's slot to the base pin. A single stage's reach the foot plate."""
    diameter, thickness = layout.spec.own_ram_pin, layout.stock.cradle_plate
    assert shelf.weldment is not None and diameter is not None
    centre, top = (0, 0, layout.barrel_foot_z), layout.shelf_top_z + 12
    foot = centre[2] - 2 * diameter if layout.is_two_stage else layout.rail_foot_z + 5
    outline = rectangle(CRADLE_WIDTH, top - foot, 5)
    strap, straps = Plate("Cradle strap", outline, thickness, material=layout.steel()), []
    for side in BOTH_SIDES:
        y = side * (layout.slot_y - thickness / 2)
        straps.append(shelf.weldment.add(strap, at(0, y, (top + foot) / 2, SIDE), side=side))
        note = "outside, above and below the shelf"
        shelf.weldment.weld(
            straps[-1],
            shelf,
            sides="both sides",
            towards=(Z, against(Z)),
            note=note,
        )
        if not layout.is_two_stage:
            _add_steady(straps[-1], frame, side, layout)
    drill(barrel, centre, Y, diameter + PIN_CLEARANCE)
    pin("Ram pin", diameter, centre, against(Y), straps, clip="split pin", material=PIN_STEEL)
    held_by(barrel, straps[0], centre, about=())  # its own weight; its push acts through the pin
    return Pin(straps, centre, width=layout.spec.own_ram_eye)


def _add_steady(strap: Piece, frame: OuterMast, side: int, layout: Layout) -> None:
    """A forked block on the foot plate, in which a strap's end can slide up and down."""
    thickness, half, y = layout.plate(20), CRADLE_WIDTH / 2 + 0.5, layout.slot_y + 0.5
    inner = y - layout.stock.cradle_plate
    fork = [(half, inner), (half + 15, inner), (half + 15, y + 15), (-half - 15, y + 15)]
    outline = polygon([*fork, (-half - 15, inner), (-half, inner), (-half, y), (half, y)])
    notes = ("Ease the slot until the end of a cradle strap slides in it.",)
    block = Plate("Cradle steady", outline, thickness, material=layout.steel(), notes=notes)
    place = at(z=layout.rail_foot_z + thickness / 2) @ turn(Z, 90 - 90 * side)
    piece = frame.weldment.add(block, place, side=side)
    frame.weldment.weld(
        piece,
        frame.foot,
        sides="one side",
        towards=(X, against(X), scaled(Y, side)),
        note="outside",
    )
    point = (0, side * layout.slot_y, layout.rail_foot_z + thickness - 5)
    held_by(strap, piece, point, along=(X, Y), about=())
