"""The order in which the stabiliser goes together, and on to its tractor."""

from assemblies.stabiliser.sizing.conditions import conditions
from assemblies.stabiliser.sizing.design import Stabiliser
from assemblies.stabiliser.sizing.layout import END_FLOAT, SPIGOT
from cadparts.cad import Machine


def _set_clutch(design: Stabiliser) -> str:
    if not design.needs_clutch:
        return ""
    # The setting follows the drawn machine's mass, which is not known while it is being drawn.
    return (
        "Set the clutch to the torque that the manual's Limits give for the clutch itself. Use a "
        "lever and a spring balance on its own hub, with its other half held still. Never set it "
        "from a wheel: a differential would halve the reading. "
    )


def add_steps(machine: Machine, design: Stabiliser) -> None:
    step, (least, most) = machine.step, END_FLOAT
    shafts = step(
        "Shafts",
        "On each shaft press a bearing against the shoulder. Follow it with a spacer and the key. "
        "Warm the sprocket to 100 °C, so that it passes the k6 seat, and push it home. When it is "
        "cold, measure from its hub to the far side of the groove, and take off the widths of the "
        "bearing and the circlip. Face a long spacer to that, +0/-0.1. Fit it, the second bearing "
        "and the circlip.",
        *("*_arm.input_shaft*", "*_arm.wheel_shaft*"),
        bench=True,
    )
    cases = step(
        "Chain cases",
        "Press the seals into the journals and the covers' wheel housings, lips towards the oil. "
        "Loop the chain round both sprockets, and lower the two shafts into the case together. Lay "
        "in the slipper. Bolt the cover on its gasket and dowels. Tape over keyways that pass a "
        f"seal. Each shaft must now have {least:g} to {most:g} of end float. If it has less, use a "
        "thicker gasket; if more, put shim rings behind its bearing's outer ring, in the cover. "
        "Screw the slipper in until the shafts have little backlash, and lock it.",
        *(shafts, "*_arm", "*_arm.cover", "*_arm.*_shaft.lip_seal", "*_arm.roller_chain"),
        *("*_arm.slipper*", "*_arm.cover_gasket", "*_arm.dowel*"),
        bench=True,
    )
    arms = step(
        "Couplings and hubs",
        "Fit the couplings and hubs on their keys. Tighten each hub's lock nut until the hub has "
        "no end play. Fit the drain plugs, fill each case with gear oil, and fit the filler plugs.",
        *(cases, "*_arm.coupling", "*_arm.hub*", "*_arm.*_boss.plug", "*_arm.gear_oil"),
        bench=True,
    )
    frames = step(
        "Pivot bushes",
        "Press each bush into its sleeve, up to the shoulder. Only the outer one lies flush: that "
        f"at the gearbox flange lies {SPIGOT} deep, to leave room for the locating ring. They "
        f"close: bore or ream each pair in line, back to Ø{design.layout.journal:g} F8. Fit the "
        "grease nipples.",
        *("subframe.left", "subframe.right", "subframe.*.sleeve.bush*"),
        bench=True,
    )
    step(
        "Side frames",
        "Fit the studs and locating rings. Slide each side frame on to its ring. Shim the splice "
        "so that both flanges lie flat on the gearbox, then tighten the nuts and the splice bolts.",
        *(frames, "tractor.gearbox", "tractor.gearbox_shaft", "*_arm.axle_stub"),
        *("*.locating_ring", "subframe.splice_shim"),
    )
    step(
        "Tail",
        "Bolt the tail frame between its saddles, packing it by as much as the splice's shim has "
        "grown. Fit the caster, and bond on the rating plate.",
        *("subframe.tail", "subframe.tail_caster", "*.rating_plate"),
    )
    step(
        "Arms and wheels",
        "Slide each journal into its sleeve, turning the hub until the key enters the coupling. "
        "Bolt on the keeper's halves, grease the pivots, and fit the wheels.",
        *(arms, "*.end_flange.keeper*", "*_arm.wheel"),
    )
    step(
        "Hydraulics",
        "Fit the tray, power pack, cylinders and hoses. Bleed and fill the line between the cap "
        "ends, and set the valves as the report says.",
        *("subframe.tray", "subframe.power_pack", "*_cylinder.*", "subframe.*hose"),
        *("subframe.needle_valve", "subframe.hydraulic_oil"),
    )
    step(
        "Pump drive",
        "Draw the engine forward. Put its pulley, the belts and the slip clutch or coupling on the "
        f"shaft, and bolt it back. {_set_clutch(design)}Fit the pump on its bracket, shim that "
        "until the belts are tight, and bolt on both guards.",
        *("tractor.engine*", "pump_drive", "pump_drive.*"),
    )
    step(
        "Crank guards",
        "Bolt the ribs to the tray's lips, and the cranks' guards to the ribs.",
        "crank_guards.*",
    )
    step(
        "Electrics",
        "Fix the accelerometer flat in the controller's box, chip up, with X forwards and Y to the "
        "left: X must read higher as the nose rises, and Y as the left side does. "
        "Wire it as the report shows. Load the sketch and calibrate it on level ground. On blocks, "
        "try the levelling, both tilt cut-outs, the emergency stop and the hold-to-run lever. "
        "Fix the warning plate where the operator sees it. It reads: "
        + " ".join(conditions(design)),
        *("subframe.levelling_controller", "subframe.battery"),
    )
