"""What the suspension tells its user besides its checks: figures, cautions and plots."""

from collections.abc import Iterator
from functools import partial

from assemblies.suspension.report import plots
from assemblies.suspension.report.hazards import hazards
from assemblies.suspension.sizing.buffer import MODULUS
from assemblies.suspension.sizing.design import Suspension
from assemblies.suspension.sizing.layout import (
    BOLT_GRADE,
    CHASSIS_FLOOR,
    CHASSIS_Z,
    DAMPER_BOLT_GRADE,
    SPRING_BAR,
    STOP_GAP,
)
from assemblies.suspension.sizing.loads import (
    BLOW,
    BRAKING,
    BUMP,
    BUSH_FRICTION,
    DAMPER_FORCE,
    DAMPING,
    GYRATION,
    IMPACT,
    KERB,
    KERB_FORCE,
    RARE,
    REARWARD,
    ROUGH,
    SIDE_GRIP,
    SIDEWAYS,
    SLIDE,
    STOP,
    STRIKE,
    SUDDEN,
)
from assemblies.suspension.sizing.lock import LEAST_GAP
from assemblies.suspension.sizing.materials import BUSH_METAL, PIN_STEEL, STRUT_PIN_STEEL
from assemblies.suspension.sizing.rules import bolts
from assemblies.suspension.sizing.tipping import UPRIGHT_MARGIN
from cadparts.design import MATERIALS, Notes, Row, Table, in_units, unrecorded
from cadparts.design.joints import BOLT_GRADES
from cadparts.design.springs import SPRING_WIRES


def results(design: Suspension) -> dict[str, tuple[float, str]]:
    at, loads = design.layout, design.loads
    return {
        "front_load": (loads.front, "N"),
        "stop_load": (loads.stop.strut, "N"),
        "stop_impact_load": (loads.impact.strut, "N"),
        "braking_front_load": (loads.braking.up, "N"),
        "spring_rate": (design.rate, "N/mm"),
        "spring_preload": (design.preload, "N"),
        "spring_peak_force": (design.peak_force, "N"),
        "spring_free_length": (at.free_length, "mm"),
        "spring_fitted_length": (at.spring_length, "mm"),
        "spring_mass": (design.spring.mass, "kg"),
        "strut_offset": (at.strut.y, "mm"),
        "strut_length": (at.strut.height, "mm"),
        "damper_stroke": (at.damper_type.stroke, "mm"),
        "pivot_height": (at.pivot_height, "mm"),
        "tipping_angle": (design.tipping.upright, "deg"),
        "tipping_angle_on_stop": (design.tipping.rigid, "deg"),
        "tipping_angle_rolled": (design.tipping.rolled, "deg"),
        "side_slope_max": (design.tipping.steepest, "deg"),
        "steering_angle_max": (design.lock.most(), "deg"),
        "buffer_force": (design.buffer.force, "N"),
    }


def warnings(design: Suspension) -> Iterator[str]:
    yield from design.spring.warnings


def catalogue(design: Suspension) -> list[Row]:
    shop = design.layout.materials
    welded = shop.steel, shop.peak_steel, shop.steel_of(design.layout.cross_tube)
    names = dict.fromkeys((*welded, PIN_STEEL, STRUT_PIN_STEEL, BUSH_METAL))
    materials = [MATERIALS[name] for name in names]
    grades = [BOLT_GRADES[name] for name in (BOLT_GRADE, DAMPER_BOLT_GRADE)]
    bought = [SPRING_WIRES[SPRING_BAR], design.layout.damper_type, *grades]
    return [*bought, *materials]


def _tipping(design: Suspension) -> Table:
    tipping = design.tipping
    return Table(
        "Side slope on which the tractor tips",
        ("Front axle", "Tips about", "Slope"),
        [
            ("Free to rock", "the lower rear wheel and the pivot", f"{tipping.free:.1f}°"),
            ("Locked, body upright", "both lower wheels", f"{tipping.rigid:.1f}°"),
            ("Body rolled on to its stop", "both lower wheels", f"{tipping.rolled:.1f}°"),
        ],
        caption="Static, along the contour, with rigid tyres and no help from the springs. The "
        "rows are tipping_angle, tipping_angle_on_stop and tipping_angle_rolled. The last governs: "
        "on a steeper slope, the stop will not catch a body that has begun to roll.",
    )


def _load_cases(design: Suspension) -> dict[str, str]:
    spec, loads = design.spec, design.loads
    rarely = f"It repeats {spec.cycles / RARE:,.0f} times."
    described = {
        BUMP: f"{spec.bump_factor:g} times the front load on the wheels. The pivot's bushes drag "
        f"with a friction of {BUSH_FRICTION:g}.",
        STOP: "One wheel carries the whole front load at full oscillation, square to the axle, so "
        f"one strut takes {loads.stop.strut / 1000:.1f} kN. {rarely}",
        STRIKE: f"{REARWARD:g} of the front load rearward at the foot of one wheel, with "
        f"{SIDEWAYS:g} of it sideways, either way.",
        DAMPING: f"{DAMPER_FORCE / 1000:g} kN in each damper, the most that its order allows.",
        ROUGH: "The front load swings by half of itself each way, and each damper by half of its "
        f"most, as the axle rocks through its whole travel. It repeats {spec.cycles:,.0f} times.",
        BRAKING: f"{spec.braking:g} g on all four wheels. The front load rises to "
        f"{loads.braking.up / 1000:.1f} kN, and the front tyres are dragged rearward with "
        f"{loads.braking.rearward / 1000:.1f} kN, straight ahead or at full lock. {rarely}",
        BLOW: f"The axle swings into a buffer with {loads.swing_energy:.0f} J. The hardest buffer "
        f"that its order allows pushes with {design.buffer.hardest / 1000:.1f} kN. {rarely}",
        KERB: f"One wheel rolls into a kerb: {KERB_FORCE * loads.front / 1000:.1f} kN rearward "
        "through its hub, and as much upward on each wheel.",
        SLIDE: f"{SIDE_GRIP:g} of the front load sideways at the ground, with the axle level or on "
        "its stop.",
        IMPACT: f"The axle slams on to its stop at {spec.stop_speed:g} m/s: "
        f"{loads.impact.wheel / loads.front:.2f} times the front load, straight up under the "
        f"raised wheel. One strut takes {loads.impact.strut / 1000:.0f} kN.",
    }
    return {case.name: f"{words} Safety {case.safety:g}." for case, words in described.items()}


def notes(design: Suspension) -> Notes:
    say = partial(in_units, design.spec.shop)
    spec, at, loads = design.spec, design.layout, design.loads
    with unrecorded():
        curves = (plots.spring_force, plots.spring_stress, plots.goodman, plots.centring)
        figures = [plot(design) for plot in curves]
    return Notes(
        duty=f"±{spec.oscillation:g}° of axle oscillation, under the "
        f"{say(round(loads.front / 1000, 1), 'kN')} front load of a {say(spec.tractor_mass, 'kg')} "
        "tractor",
        assumptions=[
            "The pivot is fixed to the chassis. The kit centres and damps the axle's rocking; it "
            "gives no vertical ride.",
            f"The chassis is a box {spec.chassis_width:g} mm wide and "
            f"{CHASSIS_Z[1] - CHASSIS_Z[0]} mm high, with a flat {CHASSIS_FLOOR} mm floor to bolt "
            f"through, {at.pivot_height + CHASSIS_Z[0]:.0f} mm above the ground. The axle is a "
            f"straight, square {spec.axle_beam:g} mm beam, as stiff under its clamps as if solid.",
            f"The stop is the guide tube landing on the lower seat, {STOP_GAP} mm of strut travel "
            f"after full oscillation. A buffer meets the seat {at.buffer_squeeze:g} mm before it. "
            f"Its modulus of {MODULUS} MPa is from memory, so its order states the force.",
            f"In an impact, one tyre of {spec.tyre_stiffness:g} N/mm stops the whole mass of the "
            f"front from {spec.stop_speed:g} m/s, with no damping. The load is never taken as less "
            f"than {SUDDEN:g} times that at rest. The default speed is that of a 51 mm drop, and "
            "the default stiffness is from memory.",
            f"The axle with its wheels weighs {loads.axle_mass:.0f} kg, and swings as if that were "
            f"{GYRATION:g} of the way out to the wheels.",
            f"The kingpins are upright, and {spec.kingpin_offset:g} mm inside the middle of the "
            "tyres. Both wheels steer as far as the inner one, and the tyres have square "
            "shoulders.",
            f"The rear track is {design.tipping.rear_track:g} mm. The margin of {UPRIGHT_MARGIN}° "
            "between side_slope and the tipping angle is this design's own, not a standard's.",
            "The forces of a strike, a kerb and a side load are estimates, not measurements.",
            "The default life is one large swing of the axle every 11 s for 6000 hours. One swing "
            f"in {RARE} lands on a stop, and the hardest braking comes as often.",
            "tractor_mass, front_share and cg_height are those of the tractor with the kit on.",
            "The endurance limits come from wire under 10 mm, and flatter thick bar. Against that, "
            "the springs are sized for infinite life at full stroke, which is rare in service.",
            f"Friction under the saddle is {bolts.FRICTION}. Welds follow the simplified method of "
            f"Eurocode 3, with filler at least as strong as {at.materials.peak_steel}.",
        ],
        hazards=hazards(design),
        load_cases=_load_cases(design),
        cautions=[
            "The kit gives roll centring and damping, not vertical ride: the pivot is fixed.",
            "No real tractor was measured. Measure its chassis, bonnet, radiator, drive shaft and "
            "steering lock against the model before cutting metal.",
            f"Bumps and turns overturn a tractor well below its static tipping angle of "
            f"{design.tipping.upright:.1f}°. Once the body has rolled on to its stop, it tips at "
            f"{design.tipping.rolled:.1f}°. The kit does not replace a roll-over frame.",
            f"A fitted spring pushes with {say(round(design.preload / 1000, 1), 'kN')} when level "
            f"and up to {say(round(design.peak_force / 1000, 1), 'kN')}, and nothing but its pins "
            "holds a strut together. Never draw a strut pin without a spring compressor on and the "
            "axle blocked: the other spring will swing it.",
            f"Set the axle's lock stops to {spec.steering_angle:g}° or less. Beyond "
            f"{design.lock.most():g}° a tyre comes within {say(LEAST_GAP, 'mm')} of the kit or "
            "chassis.",
            "Only the clamp bolts' preload stops the axle sliding. Tighten them to the torque on "
            "the assembly sheet, and check it after the first day's work and at each service.",
            "Drive slowly on ground that brings the axle to its stops. After a hard blow on a stop "
            "or a kerb, look for cracked welds, and see that the chocks are still tight.",
            "Keep hands out of the springs and from between axle and frame. Block the axle before "
            "working on it.",
        ],
        not_checked=[
            "A front loader, whose load and jolts come on the axle.",
            "The tractor's chassis and axle housing, under these loads and with the bolt holes.",
            "Track rods, steering arms, mudguards and the drive shaft: none is drawn.",
            "Two accidents at once, such as a kerb struck while braking.",
            "The clamp bolts' preload together with the loads: each bends the saddle and clamp "
            "plates in a check of its own.",
            "Tipping in a turn, or with the speed that the body gains as it falls on to its stop.",
            "A tyre that is crushed to its rim, which strikes the stop harder.",
            "The spring maker's tolerance on load: the checks take the nominal spring.",
            "The damping rate, the handling and the ride.",
        ],
        figures=[*figures, _tipping(design)],
        credit="After A. Castro Anchundia and W. Pazmiño Salazar, Diseño de la suspensión para eje "
        "delantero del tractor agrícola YTO-X704, ESPOL, Guayaquil, 2016.",
    )
