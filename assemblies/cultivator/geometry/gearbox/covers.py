"""The four turned covers, with their bearings and seals, and the nose on the front one.

Each cover runs outwards along its own +z, from the end of its spigot.
"""

from dataclasses import dataclass, replace

from assemblies.cultivator.geometry.gearbox.case import ENDS
from assemblies.cultivator.sizing.layout import Layout
from assemblies.cultivator.sizing.worm_box import (
    COVER_BOLT,
    END_FLANGE,
    SIDE_FLANGE,
    WormBox,
)
from cadparts.cad import (
    FRONT,
    AfterWelding,
    Bought,
    Piece,
    Pocket,
    Profile,
    Segment,
    Turned,
    X,
    Y,
    Z,
    against,
    along,
    at,
    bolt,
    scaled,
)
from cadparts.cad.bearings import housing_bores, lip_seal, taper_bearing
from cadparts.cad.fasteners import bolt_circle
from cadparts.cad.solids import ring
from cadparts.design import round_tube
from cadparts.design.drives import seal_for

NOSE = round_tube(60, 3)
_O_RING_FROM, _CORD, _GROOVE_WIDTH, _GROOVE_DEPTH = 2, 3, 4, 2.3
_RUBBER = 1200e-9  # kg/mm^3
_ONE_SETTING = "Turn the spigot, its shoulder and the bores at one setting."


@dataclass(frozen=True)
class Housing:
    """A taper roller `bearing`, the `seat` round it, and the `cover` behind its cup."""

    bearing: Piece
    seat: Piece
    cover: Piece


def add_side_cover(wall: Piece, side: int, box: WormBox) -> Housing:
    """Its screws are left to carry the bearing's load: the spigot is a sliding fit."""
    body, outwards, seal = wall.body, scaled(Y, side), seal_for(box.wheel_bearing.bore)
    frame = at(y=side * box.inside, lying=along(outwards))
    cover = body.add(_side_cover(box), frame, side=side)
    body.add(_o_ring(box), frame @ at(z=_O_RING_FROM), of=cover)
    bearing = body.add(taper_bearing(box.wheel_bearing), frame, role="wheel bearing", side=side)
    body.add(lip_seal(seal), frame @ at(z=box.seals_from), role="oil seal", of=cover)
    turned_round = frame @ at(z=box.seals_from + 2 * seal.width, lying=along(against(Z)))
    body.add(lip_seal(seal), turned_round, role="dirt seal", of=cover)
    for point in bolt_circle(frame, 2 * box.reach - 22, 8, first=22.5):
        bolt(COVER_BOLT, point, against(outwards), [cover, wall], tapped=True)
    return Housing(bearing, cover, cover)


def add_end_cover(boss: Piece, sense: int, layout: Layout) -> Housing:
    box, steel = layout.box, layout.rack.strong
    body, outwards, bearing = boss.body, scaled(X, sense), box.worm_bearing
    frame = at(sense * box.reach, 0, box.gears.centres, along(outwards))
    fitted = body.add(taper_bearing(bearing), frame, role=f"worm bearing, {ENDS[sense]}")
    on_cup = frame @ at(z=bearing.width)
    if sense > 0:
        nose = body.weldment("Gearbox nose", role="nose")
        cover = nose.add(_end_cover("Front cover", box, steel, sealed=True), on_cup, role="cover")
        body.add(
            lip_seal(seal_for(bearing.bore)), frame @ at(z=box.boss), role="oil seal", of=cover
        )
    else:
        cover = body.add(_end_cover("Rear cover", box, steel, sealed=False), on_cup)
    for point in bolt_circle(frame, _end_bolt_circle(box), 4, first=45):
        bolt(COVER_BOLT, point, against(outwards), [cover, boss], tapped=True)
    return Housing(fitted, boss, cover)


def add_nose_tube(front_cover: Piece, layout: Layout) -> None:
    """It guards the worm's shaft as far as the hood."""
    nose, start = front_cover.weldment, layout.box.end_cover_x
    assert nose is not None
    section, length = (
        layout.rack.section(NOSE),
        int(layout.hood_radius - layout.plate(1.5) - 0.5 - start),
    )
    tube = Profile("Nose tube", section, length, material=layout.rack.steel(section))
    where = at(start + tube.length / 2, 0, layout.worm_z, FRONT)
    nose.weld(nose.add(tube, where, role="tube"), front_cover)


def _side_cover(box: WormBox) -> Turned:
    """It holds a bearing of the wheel, and two seals: one for the oil and one for the dirt."""
    bearing, seal, bore = box.wheel_bearing, seal_for(box.wheel_bearing.bore), box.side_bore
    outside = (
        Segment(bore, _O_RING_FROM, "g6"),
        Segment(bore - 2 * _GROOVE_DEPTH, _GROOVE_WIDTH, "h9", name="O-ring groove"),
        Segment(bore, box.wall - _O_RING_FROM - _GROOVE_WIDTH, "g6"),
        Segment(box.cover_diameter, SIDE_FLANGE),
        Segment(bearing.outer_diameter + 20, box.housing_y - box.side_flange_y),
        Segment(seal.outer_diameter + 20, box.side_cover_y - box.housing_y),
    )
    inner = housing_bores(bearing, None, 0, box.seals_from - bearing.width)
    rest = box.side_cover_y - box.inside - box.seals_from
    seals = Segment(seal.outer_diameter, rest, "H8", name="seal seat")
    return Turned(
        "Side cover", outside, (*inner, seals), material=box.cover_steel, notes=(_ONE_SETTING,)
    )


def _o_ring(box: WormBox) -> Bought:
    """As it lies squeezed in a side cover's groove."""
    inner = box.side_bore - 2 * _GROOVE_DEPTH
    shape = ring(box.side_bore, inner, 0, _CORD)
    order = f"O-ring {inner - 1:.0f}x{_CORD}, NBR 70"
    return Bought("O-ring", order, "seal", shape.Volume() * _RUBBER, shape)


def _end_bolt_circle(box: WormBox) -> float:
    return box.worm_bearing.outer_diameter + 30


def _end_cover(name: str, box: WormBox, steel: str, sealed: bool) -> Turned:
    """Its spigot holds the cup of a worm bearing. It is blind, unless `sealed` for the shaft."""
    bearing, seal = box.worm_bearing, seal_for(box.worm_bearing.bore)
    spigot, diameter = box.boss - bearing.width, _end_bolt_circle(box) + 22
    outside = Segment(bearing.outer_diameter, spigot, "g6"), Segment(diameter, END_FLANGE)
    bores = [Segment(bearing.outer_diameter - 10, spigot)]
    if sealed:
        bores += [
            Segment(seal.outer_diameter, seal.width, "H8", name="seal seat"),
            Segment(bearing.bore + 2, END_FLANGE - seal.width),
        ]
    half, far, end = box.boss_side / 2, diameter, spigot + END_FLANGE + 1
    flats = (
        Pocket((half, -far, 0), (far, far, end), "flat"),
        Pocket((-far, -far, 0), (-half, far, end), "flat"),
        Pocket((-far, half, 0), (far, far, end), "flat"),
        Pocket((-far, -far, 0), (far, -half, end), "flat"),
    )
    cover = Turned(name, outside, tuple(bores), pockets=flats, material=steel)
    if sealed:  # the nose's tube is welded to it
        return replace(cover, after_welding=AfterWelding(seats=True, on="lathe"))
    return replace(cover, notes=(_ONE_SETTING,))
