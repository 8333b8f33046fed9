"""The worm's shaft and what it carries: the flange bearing, the loose pulley and the cone."""

from dataclasses import dataclass

from assemblies.cultivator.geometry import clutch_parts as clutches
from assemblies.cultivator.geometry.frame import Chassis
from assemblies.cultivator.geometry.gearbox.assembly import Gearbox
from assemblies.cultivator.sizing.design import LINING_FRICTION, RETURN_SPRING, SPRING_WIRE
from assemblies.cultivator.sizing.layout import (
    CLUTCH_TRAVEL,
    CONE_ANGLE,
    CONE_DIAMETERS,
    DRIVEN_PULLEY,
    PIN_STEEL,
    PULLEY_BEARINGS,
    SHAFT_STEEL,
    Layout,
)
from assemblies.cultivator.sizing.rules.clutch import LINING_PRESSURE
from cadparts.cad import (
    Body,
    CoilSpring,
    Frame,
    Machine,
    Piece,
    Plate,
    Segment,
    Toothed,
    Turned,
    X,
    Y,
    Z,
    against,
    along,
    at,
    bolt,
    circle,
    drill,
    held_by,
    slide,
    turn,
    turns_in,
)
from cadparts.cad.bearings import ball_bearing, flange_unit
from cadparts.cad.drives import groove_data, grooved_rim, worm_data, worm_thread
from cadparts.cad.fasteners import bolt_circle
from cadparts.cad.shafts import (
    add_circlips,
    bearing_seat,
    circlip_groove,
    seal_land,
    shaft_splines,
    spacer,
    spline_data,
)
from cadparts.design.drives import BALL_BEARINGS

CONE = clutches.Cone(*CONE_DIAMETERS, CONE_ANGLE, lining=3)
_A11 = 0.3, 0.43  # mm under size, from Ø18 to Ø30: ISO 286, from memory
_WEAR = 6  # mm that the cone may sink into its cup
_VENT, _VENT_CIRCLE = 18, 78  # holes that lighten the loose pulley, and let the lining's dust out


@dataclass(frozen=True)
class WormShaft:
    worm: Piece
    pulley: Piece
    cone: Piece


def on_worm_axis(layout: Layout, x: float) -> Frame:
    """With the part's own x axis down, at the wheel."""
    return at(x, 0, layout.worm_z, along(X, against(Z)))


def add_worm_shaft(
    machine: Machine, frame: Chassis, gearbox: Gearbox, hood: Piece, layout: Layout
) -> WormShaft:
    axis, ratio, box = (0, 0, layout.worm_z), layout.gears.ratio, layout.box
    body = machine.body("worm", frame.body, lambda pose: turn(X, ratio * pose["rotor"], axis))
    rear = box.reach + round(box.worm_bearing.width + 1)
    worm = body.add(_worm(layout, rear), on_worm_axis(layout, -rear), role="shaft")
    add_circlips(worm)
    rating = box.worm_bearing.dynamic_rating
    for housing in gearbox.worm_housings.values():
        turns_in(worm, housing.seat, housing.bearing, rating=rating)
    # Worm and clutch both thrust rearwards, through the rear bearing's cup into its cover.
    cup = (-box.reach - box.worm_bearing.width, 0, layout.worm_z)
    held_by(worm, gearbox.worm_housings[-1].cover, cup, along=[X], about=[], rating=rating)
    stop = Plate(
        "Clutch stop washer",
        circle(layout.spline.major + 7),
        layout.plate(4),
        material=layout.rack.steel(),
    )
    stop_x = layout.cone_end_x + CLUTCH_TRAVEL + stop.thickness / 2
    washer = body.add(stop, on_worm_axis(layout, stop_x), role="stop washer")
    bolt("M8", axis, against(X), [washer, worm], tapped=True)

    unit, seat = layout.flange_unit, on_worm_axis(layout, layout.bulkhead_x)
    bearing = frame.body.add(flange_unit(unit), seat)
    for point in bolt_circle(seat, unit.bolt_spacing * 2**0.5, 4, first=45):
        bolt(
            unit.bolt,
            point,
            X,
            [hood, frame.bulkhead, bearing],
            within=50,
            role="flange bearing bolt",
        )
    turns_in(worm, bearing, rating=BALL_BEARINGS[unit.insert].static_rating)
    pulley = _add_loose_pulley(machine.body("loose pulley", frame.body), worm, layout)
    return WormShaft(worm, pulley, _add_cone(machine, worm, pulley, layout))


def _worm(layout: Layout, rear: float) -> Toothed:
    box, gears, nose = layout.box, layout.gears, layout.spline.major
    journal, groove = box.worm_bearing.bore, circlip_groove(nose)
    neck = Segment(gears.neck, box.reach - gears.thread_length / 2)
    seal_x, nose_x = box.reach + box.boss - 2, box.end_cover_x + 2
    groove_x, splines_x = (
        layout.pulley_x + PULLEY_BEARINGS,
        layout.cone_x + layout.spring_pocket - 8,
    )
    splines = shaft_splines(layout.spline, layout.cone_end_x + CLUTCH_TRAVEL - splines_x)
    most, least = (nose - each for each in _A11)
    steps = (
        bearing_seat(journal, rear - box.reach),
        neck,
        worm_thread(gears),
        neck,
        bearing_seat(journal, seal_x - box.reach),
        seal_land(journal, nose_x - seal_x),
        Segment(nose, groove_x - nose_x, "h6"),
        groove,
        Segment(nose, splines_x - groove_x - groove.length, "f7"),
        splines,
    )
    notes = (
        "Take the thin ends off the threads. Inside corners at shoulders R0.8 to R1.",
        f"Turn the splines' outside to a11: {least:.2f} to {most:.2f}.",
    )
    data = worm_data(gears) | spline_data(layout.spline, on_shaft=True)
    return Toothed(
        "Worm shaft",
        steps,
        material=SHAFT_STEEL,
        data=data,
        notes=notes,
        heat_treatment="Induction-harden the thread to 50-55 HRC, and grind its flanks to Ra 0.4",
    )


def _add_loose_pulley(body: Body, worm: Piece, layout: Layout) -> Piece:
    """It idles on two bearings until the cone is pushed into its cup."""
    bearing, belts, nose = layout.pulley_bearing, layout.stock.belts, layout.spline.major
    rim, cup_at = grooved_rim(layout.belt, DRIVEN_PULLEY, belts), layout.cone_x - layout.pulley_x
    cup = Segment(CONE.large + 16, cup_at + CONE.length - sum(each.length for each in rim))
    between, seat = PULLEY_BEARINGS - 2 * bearing.width, bearing.outer_diameter
    bores = (
        Segment(seat, bearing.width, "M7", name="bearing seat"),
        Segment(seat - 6, between),
        Segment(seat, cup_at - _WEAR - bearing.width - between, "M7", name="bearing seat"),
        Segment(CONE.small, _WEAR),
        CONE.face,
    )
    pulley = Turned(
        "Loose pulley",
        (*rim, cup),
        bores,
        material="Grey iron",
        data=groove_data(layout.belt, DRIVEN_PULLEY, belts) | CONE.data,
        notes=("Grooves and cup run true to the bores within 0.05. Balance it statically.",),
    )
    face = on_worm_axis(layout, layout.pulley_x)
    sheave = body.add(pulley, face, role="sheave")
    for point in bolt_circle(face, _VENT_CIRCLE, 8):
        drill(sheave, point, X, _VENT)
    for end, z, thrust in (("rear", 0, against(X)), ("front", PULLEY_BEARINGS - bearing.width, X)):
        ball = body.add(ball_bearing(bearing, sealed=True), face @ at(z=z), role=f"bearing, {end}")
        turns_in(worm, sheave, ball, thrust=[thrust], rating=bearing.static_rating)
    ring = spacer("Bearing spacer", nose, nose + 6, between, PIN_STEEL)
    held_by(body.add(ring, face @ at(z=bearing.width)), worm)
    sleeve = layout.pulley_x - layout.bulkhead_x - layout.flange_unit.length
    ring = spacer("Pulley sleeve", nose, nose + 6, sleeve, PIN_STEEL)
    held_by(body.add(ring, face @ at(z=-sleeve), role="sleeve"), worm)
    return sheave


def _add_cone(machine: Machine, shaft: Piece, pulley: Piece, layout: Layout) -> Piece:
    worm = shaft.body
    body = machine.body("cone", worm, lambda pose: slide(X, pose["clutch"]))
    bearing, small_end = layout.release_bearing, on_worm_axis(layout, layout.cone_x)
    bearing_at = layout.fork_x - bearing.width / 2 - layout.cone_x
    pocket, end = Segment(38, layout.spring_pocket), layout.cone_end_x - layout.cone_x
    cone = clutches.sliding_cone(CONE, layout.spline, pocket, bearing, bearing_at, end)
    hub = body.add(cone, small_end, role="hub")
    splines = (layout.cone_x + (pocket.length + end) / 2, 0, layout.worm_z)
    held_by(hub, shaft, splines, along=[Y, Z])
    # The cup stops it one way, and the return spring's preload the other.
    face = (layout.cone_x + CONE.length / 2, 0, layout.worm_z)
    held_by(hub, pulley, face, along=[X], about=[], rating=CONE.thrust(LINING_PRESSURE))
    least, most = LINING_FRICTION
    rating = f"dry friction {least:g} to {most:g} on iron, good for {LINING_PRESSURE:g} MPa"
    body.add(clutches.lining(CONE, rating), small_end, role="lining")

    engaged, nose = RETURN_SPRING.engaged_length, layout.spline.major
    spring = CoilSpring(
        "Return spring",
        RETURN_SPRING.wire,
        RETURN_SPRING.mean_diameter,
        RETURN_SPRING.active_coils,
        RETURN_SPRING.free_length,
        {"engaged": engaged, "released": engaged + CLUTCH_TRAVEL},
        material=SPRING_WIRE,
    )
    seat_x = layout.cone_x + layout.spring_pocket - engaged
    collar_x = layout.pulley_x + PULLEY_BEARINGS + circlip_groove(nose).length
    collar = spacer("Spring collar", nose, 36, seat_x - collar_x, PIN_STEEL)
    held_by(worm.add(collar, on_worm_axis(layout, collar_x)), shaft)
    worm.add(
        spring.at(engaged),
        on_worm_axis(layout, seat_x),
        lambda pose: spring.at(engaged + pose["clutch"]),
    )
    return hub
