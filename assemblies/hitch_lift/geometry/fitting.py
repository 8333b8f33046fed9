"""The order in which the hitch lift goes together, with each of its drives."""

from assemblies.hitch_lift.sizing.balance import SPRING_ARM
from cadparts.cad import Machine

_ON_THE_TRACTOR = (
    "Have the side plates fixed to the tractor all along their front edges, at the height on the "
    "chassis' drawing. That joint is not designed here: an engineer must design it for the "
    "reactions in the report. Bolt on the supports, finger tight. Lay the half bushes round the "
    "rockshaft, bring it in from behind, and bolt on the caps. The shaft lines up the supports: "
    "tighten them last. It must turn freely, with at least 0.2 of end float: face the bushes' "
    "collars if it has less. Grease it. Bond on the rating plate."
)
_CHASSIS = "chassis", "chassis.support*", "chassis.bearing_cap*", "chassis.*bush*", "*.rating_plate"


def add_hydraulic_steps(machine: Machine) -> None:
    machine.step("Chassis and rockshaft", _ON_THE_TRACTOR, *_CHASSIS, "rockshaft")
    words = "Fit the lower links to their pivots, and pin on the tool frame."
    _add_hitch(machine, "Lower links and tool frame", words, "lower_links.*")
    machine.step(
        "Lift straps",
        "Pin the straps to the arms and the lower links, with the pins' heads inboard.",
        "lift_rods.*",
    )
    machine.step(
        "Depth stop",
        "Fit the swivel and its circlips. Run both nuts on to the depth screw, pass it through the "
        "swivel from the flat side, and pin its eye.",
        "depth_*",
    )
    machine.step(
        "Hydraulics",
        "Pin in the cylinder, ports up. Fit the valve, pump, tank and hoses, set both relief "
        "valves as the report says, and proof-test the lift.",
        *("cylinder.*", "chassis.valve"),
    )


def add_spring_steps(machine: Machine) -> None:
    step = machine.step
    step(
        "Chassis and rockshaft",
        "Press the cranks' pins in from inboard. Thread the cable through the latch and its "
        f"spring, and put them into the lever from inboard. {_ON_THE_TRACTOR}",
        *(*_CHASSIS, "chassis.quadrant*", "rockshaft", "latch.*"),
        *("rockshaft.crank_pin.left", "rockshaft.crank_pin.right"),
    )
    step(
        "Trigger and damper",
        "Fit the buffers, the grip and the trigger. Set its cable so that the latch stops 1 short "
        "of the quadrant's inner face. Pin in the damper, ports up, with a restrictor in each "
        "port. Clamp its reservoir above it, fill it, and work the lever until no more air comes. "
        "Test it as the report says.",
        *("chassis.*_buffer", "rockshaft.grip", "rockshaft.latch_trigger", "damper.*"),
        *("chassis.*_restrictor", "chassis.damper_*"),
    )
    step(
        "Lower links and couplers",
        "Fit the lower links to their pivots. Press a bush into each coupler, and hang it on its "
        "crank, dry, with a washer on each side. Swing the links up into the forks and pin them, "
        "with the pins' heads inboard.",
        *("lower_links.*", "lift_rods.*", "rockshaft.crank_pin.*"),
    )
    _add_hitch(machine, "Tool frame", "Pin the tool frame to the lower links.")
    step(
        "Springs",
        "Slide each spring pin into its slots, and run the adjusting screw through it. Lock each "
        "pair of nuts together, so that the screw turns stiffly and has no end float. Raise the "
        f"lever, latch it, and wind the pins out to {SPRING_ARM}. Hook on the springs with their "
        "cables inside, and tighten the eye bolts by turns until each is 10 longer than free.",
        *("sliders.*", "rockshaft.adjusting_screw*", "springs.*", "chassis.*_anchor*"),
        "chassis.retaining_cable",
    )
    step(
        "Guards",
        "Fit the guards. Hang the implement and set the balance from the report's table before "
        "unlatching. Trim the eye bolts until the lever is about as hard to lower as to lift. "
        "Every spring must stay taut when raised, and within its data sheet's length when lowered.",
        *("chassis.*_guard", "chassis.quadrant_cover", "chassis.spring_hood"),
    )


def _add_hitch(machine: Machine, title: str, words: str, *links: str) -> None:
    machine.step(
        title,
        f"{words} Hinge the trip arm in the mast, fit the shear pin and bend its ends over.",
        *(*links, "tool_frame", "tool_frame.trip*", "tool_frame.shear_pin"),
    )
    machine.step(
        "Top link",
        "Screw both eyes equally far into the turnbuckle. Set the top link to 460 between pins, "
        "lock it, and pin it in.",
        "top_link*",
    )
