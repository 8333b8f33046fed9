"""What the cultivator tells its user besides its checks: settings, warnings, cautions and plots."""

import math
from collections.abc import Iterator
from functools import partial

from assemblies.cultivator.report import plots
from assemblies.cultivator.report.hazards import hazards
from assemblies.cultivator.sizing import layout, weights
from assemblies.cultivator.sizing.design import (
    BELT_EFFICIENCY,
    BOTH,
    BUMP,
    CUTTING,
    CYCLE_LENGTH,
    FULL,
    GRIP_FORCE,
    HEAVE,
    HEAVE_ASIDE,
    HEAVE_DOWN,
    JAM,
    KNOCK,
    KNOCK_FORCE,
    ONE_DISC,
    RUT_SHARE,
    SOFTEST_DRIVE,
    SPRING_WIRE,
    TRANSPORT,
    WHEELING,
    WHEELING_SLOPE,
    WORK,
    Cultivator,
)
from assemblies.cultivator.sizing.fuse import LAND_FRICTION, NECK_NOTCH, SCATTER, SHEAR_SHARE
from assemblies.cultivator.sizing.rules import clutch, drive, fuse, rotor, transport
from assemblies.cultivator.sizing.rules.clutch import spring_setting
from assemblies.cultivator.spec import ENVELOPE
from cadparts.design import MATERIALS, Figure, Notes, Row, Table, in_units
from cadparts.design.drives import BALL_BEARINGS, ShaftKey
from cadparts.design.joints import BOLT_GRADES
from cadparts.design.springs import SPRING_WIRES


def _key(key: ShaftKey) -> str:
    return f"{key.width:g}x{key.height:g}x{key.standard_length:g}"


def _muddy_oil(cultivator: Cultivator) -> float:
    """With half the heat transfer."""
    return drive.AIR + 2 * float(cultivator.at_work.temperature_rise)


def results(cultivator: Cultivator) -> dict[str, Figure]:
    at, work = cultivator.layout, cultivator.work
    return {
        "mass": (cultivator.weights[weights.MACHINE].mass, "kg"),
        "discs": (2 * len(at.discs), ""),
        "engine_pulley": (at.engine_pulley, "mm"),
        "actual_rotor_speed": (cultivator.rotor_speed, "rpm"),
        "bite_length": (work.bite_length, "mm"),
        "peripheral_force": (work.peripheral_force, "N"),
        "rotor_torque": (work.torque, "N*m"),
        "rotor_power": (work.power, "kW"),
        "engine_demand": (cultivator.engine_demand(work), "kW"),
        "jam_torque": (cultivator.jam_torque, "N*m"),
        "worm_efficiency": (cultivator.gear_efficiency, ""),
        "oil": (at.box.oil, "l"),
        "belt_centres": (cultivator.belt_drive.actual_centre_distance, "mm"),
        "engine_shims": (sum(cultivator.shim_pack), "mm"),
        "clutch_force": (cultivator.clutch.force_uniform_wear, "N"),
        "clutch_spring_setting": (spring_setting(cultivator), "mm"),
        "hand_force": (clutch.hand_force(cultivator), "N"),
        "belt": (cultivator.belt_drive.belt, ""),
        "hub_key": (f"{at.pin_body:g} shear pin", ""),
        "wheel_key": (_key(rotor.wheel_key(cultivator)), ""),
        "fuse_torque": (cultivator.shear_pin.torque, "N*m"),
        "fuse_life": (fuse.life(cultivator), "h"),
        "spin_energy": (cultivator.spin_energy, "J"),
        "wheeling_force": (transport.wheeling_force(cultivator), "N"),
        "pushing_force": (transport.push(cultivator), "N"),
        "pick_up_force": (transport.pick_up_force(cultivator), "N"),
        "rocking_force": (transport.rocking_force(cultivator), "N"),
        "transport_clearance": (at.drop.lift, "mm"),
        "transport_width": (at.drop.width, "mm"),
    }


def warnings(cultivator: Cultivator) -> Iterator[str]:
    spec = cultivator.spec
    unknown = [key for n in ENVELOPE if getattr(spec, key := f"own_engine_{n}") is None]
    if spec.own_engine_power is not None and unknown:
        yield f"Room for your engine is checked with a usual one's size: give {', '.join(unknown)}."
    if drive.oil_temperature(cultivator) <= drive.HOTTEST_OIL < _muddy_oil(cultivator):
        yield (
            f"Caked in soil, the gearbox would reach {math.ceil(_muddy_oil(cultivator))} °C, "
            f"which is over the oil's {drive.HOTTEST_OIL} °C. Keep it clean."
        )


def catalogue(cultivator: Cultivator) -> list[Row]:
    at = cultivator.layout
    steels = at.rack.steel(), at.rack.strong, at.rack.steel(at.tube), at.rack.steel(at.handle)
    materials = [
        MATERIALS[n]
        for n in (
            *steels,
            at.sleeve_steel,
            layout.SHAFT_STEEL,
            layout.BLADE_STEEL,
            at.stock.rotor_steel,
            layout.PIN_STEEL,
            at.box.cover_steel,
            layout.BRONZE,
            "Key steel",
        )
    ]
    bearings = [at.box.worm_bearing, at.box.wheel_bearing, at.pulley_bearing, at.release_bearing]
    flange = at.flange_unit, BALL_BEARINGS[at.flange_unit.insert]
    bought = at.engine, at.belt, at.spline, SPRING_WIRES[SPRING_WIRE], BOLT_GRADES["8.8"]
    return list(dict.fromkeys([*bought, *bearings, *flange, *materials]))


def settings(cultivator: Cultivator) -> Table:
    say = partial(in_units, cultivator.spec.shop)
    at, belts = cultivator.layout, cultivator.belt_drive
    rows = {
        "Engine": f"governed to {at.engine.speed:g} rpm, for {cultivator.rotor_speed:.0f} rpm at "
        "the rotor",
        "Belts": f"{at.stock.belts} × {belts.belt}, {at.stock.belt_grade}, at "
        f"{say(round(belts.actual_centre_distance), 'mm')} centres, on about "
        f"{say(round(sum(cultivator.shim_pack), 1), 'mm')} of shims; they pull "
        f"{say(round(belts.shaft_load), 'N')} on each shaft",
        "Clutch spring": f"{say(spring_setting(cultivator), 'mm')} long with the lever closed, and "
        "no shorter: it is what makes the clutch slip in a jam",
        "Shear pins": f"Ø{at.pin_body:g} {cultivator.shear_pin.steel}, necked to "
        f"Ø{at.stock.shear_pin:g}, to break at {say(round(cultivator.shear_pin.torque), 'N*m')} "
        f"±{SCATTER:.0%}. Break three from each bar to prove that, as their drawing says",
        "Transport wheels": "To lower: raise the stake fully, free the latch and let the wheels "
        f"down. Press the grips down with {say(round(transport.rocking_force(cultivator)), 'N')} "
        "until the latch snaps in. To stow: hold the grips, pull the latch's lever and let the "
        "nose down; then swing the wheels up until it snaps in",
        "Oil": f"{at.box.oil:.1f} l of synthetic ISO VG 460, to the level plug",
    }
    return Table("Settings", ("Item", "Setting"), list(rows.items()))


def _load_cases(cultivator: Cultivator) -> dict[str, str]:
    cases = {
        WORK: f"The duty, with the operator leaning {GRIP_FORCE} N on each grip, and a quarter of "
        f"the soil's force sideways on the stake. It comes and goes {cultivator.spec.cycles:,.0f} "
        "times.",
        CUTTING: "The soil's whole force on each blade in turn, with a quarter of it sideways, "
        f"{cultivator.rotor_turns / 1e6:.2g} million times. It is too quick to move the machine, "
        "so the rails are held.",
        FULL: "All of the engine's power, less what the belts lose. It rates the drive; the "
        "structure takes twice as much in a jam.",
        JAM: "Twice the full torque on one outer tip, with a quarter of that force sideways. "
        "The clutch slips at 1.3 to 1.5 times full; the rest is inertia. The stake, set right "
        "down, holds back both forces, and the machine's mass keeps it from rolling or slewing.",
        BOTH: f"Both shear pins at the most that they can carry, {cultivator.both_torque:.0f} N·m "
        "together, on the two outer tips. The pins set this load, so no more can come.",
        BUMP: "Three times the machine's weight, on its outer discs and its wheel.",
        ONE_DISC: "Twice the machine's whole weight, on the tip of one outer blade.",
        WHEELING: f"Lifted by its grips on to its depth wheel, across a slope of "
        f"{WHEELING_SLOPE}°, with a jerk of {WHEELING.factor} times its weight.",
        TRANSPORT: f"On its transport wheels, with a jerk of {TRANSPORT.factor} times its weight: "
        f"across a slope of {WHEELING_SLOPE}°, or stopped by a rut with {RUT_SHARE} of its weight, "
        "either way.",
        HEAVE: f"{HEAVE_DOWN} N down on each grip, so that it stands on its sweep; or "
        f"{HEAVE_ASIDE} N sideways on each, against the stake set right down.",
        KNOCK: f"A hand pushes {KNOCK_FORCE} N on the hood, a skirt, a hatch, the flap or the "
        "belt guard.",
    }
    return {case.name: f"{words} Safety {case.safety}." for case, words in cases.items()}


def _engine_assumed(cultivator: Cultivator) -> str:
    if cultivator.spec.own_engine_power is None:
        return "The engine's feet and shaft are assumed. For yours, give the own_engine keys."
    return (
        "Your engine has a level shaft that turns clockwise as seen from the starter, holes that "
        "lie evenly about it, and a stop wire. Its shape and its centre of gravity are assumed."
    )


def notes(cultivator: Cultivator) -> Notes:
    say = partial(in_units, cultivator.spec.shop)
    spec = cultivator.spec
    return Notes(
        duty=f"{say(spec.working_width, 'mm')} wide and {say(spec.working_depth, 'mm')} deep, at "
        f"{say(spec.forward_speed, 'km/h')}, in soil of {spec.soil_resistance:g} MPa",
        assumptions=[
            "The soil takes Bernacki's specific work, with a static coefficient of 2.5 and a "
            "dynamic one of 3924 kg/m³. Both are read from a barely legible source.",
            f"The belts pass on {BELT_EFFICIENCY:.0%} of the power, and the air is at "
            f"{drive.AIR} °C.",
            _engine_assumed(cultivator),
            f"A shear pin breaks at {SHEAR_SHARE} of its tensile strength, within {SCATTER:.0%} "
            f"once its bar is tested. Its greased sleeve has a friction of {LAND_FRICTION}. These, "
            "the greatest strength of each grade, and the pin's notch factor in fatigue of "
            f"{NECK_NOTCH}, are from memory. The least life of {fuse.LEAST_LIFE} h for a pin is "
            "this project's own.",
            f"In a dead stop, the drive is no softer than {SOFTEST_DRIVE / 1000:g} kN·m/rad.",
            f"The transport wheels' rolling resistance is {transport.ON_A_TRACK} on a track and "
            f"{transport.ON_SOIL} on soil, from memory. Their mass is assumed.",
            "Taper roller bearings carry the larger of Fr and 0.4 Fr + 1.6 Fa, with a life "
            "exponent of 10/3. Their preload is ignored. The most that they may carry at rest is "
            "taken as their dynamic rating, which is the lower.",
            f"The working load comes and goes once in {CYCLE_LENGTH} m of row: at a stop, a turn "
            "or a hard patch. The default life is then 5000 km, or about 2800 h at 1.8 km/h.",
            "Welds follow the simplified method of Eurocode 3, with matching filler.",
        ],
        load_cases=_load_cases(cultivator),
        cautions=[
            "Only the shear pins protect the gears from a rock or a stump. Test their bar, keep "
            "the sleeves greased, and never fit a bolt in a pin's place.",
            "The heat check is for a clean gearbox. With half the heat transfer, as under caked "
            f"soil, the oil reaches {_muddy_oil(cultivator):.0f} °C.",
            "Straight blades cut narrow slots. That they kill the weeds between the discs is "
            "unproven: try one machine in the field first.",
            "The worm wheel must be throated and hobbed to match a hardened, ground worm. The "
            "helical wheel in the model is a stand-in, and would not carry the rated load.",
            "Have the blades hardened and tempered after grinding. Soft, they are far weaker "
            "than checked.",
        ],
        not_checked=[
            "A blade in a dead stop, under the energy of its own discs, which no pin spares it. "
            "Both sides stopped at once on pins from a bar that was not tested.",
            "How long the rotor runs on when it is clear of the soil.",
            "The guards against any standard, or against a thrown stone or broken blade.",
            "Wear of blades, lining and seals; heat in the clutch when it slips; noise.",
            "Stability on slopes.",
            "The engine's own feet, shaft and key, and its shaking.",
        ],
        hazards=hazards(cultivator),
        figures=[plots.cycloid(cultivator), plots.power(cultivator), settings(cultivator)],
        credit="After M. Mejía, thesis on a cultivator for weed control in cotton, ESPOL, "
        "Ecuador, 1988. The drive, clutch, blades and guards are redesigned.",
    )
