"""The order in which the forklift goes together. It comes apart in the reverse."""

from assemblies.forklift.sizing.layout import Layout
from assemblies.forklift.sizing.layout.guides import AXIAL_CLEARANCE, PAD_PLAY, roller_play
from cadparts.cad import Machine

_SHELF = "*.anchor_shelf", "*.ram_clamp*"
_WITH_CARE = (
    "Tighten the U-bolt only until the ram cannot rock. "
    "Prop anything that is raised before you work under it."
)


def _guides(layout: Layout, rails: str, web_y: float) -> str:
    """For what runs in those `rails`, whose webs are `web_y` to each side."""
    pads = (
        f"Measure between the webs of the {rails} rails, at their narrowest: it is drawn as "
        f"{2 * web_y:.1f} mm. Push in the wear pads, and shim both sides alike until each pair "
        f"measures {2 * PAD_PLAY:g} mm less over its faces: {2 * (web_y - PAD_PLAY):.1f} mm as "
        "drawn."
    )
    rollers = (
        "Press each roller onto its bearing, and fit it to its stub with a circlip. Try it in the "
        f"end of its rail, and shim it to {roller_play(layout.roller.slope):g} mm of play between "
        "the flanges: shims behind the bearing tighten it."
        if layout.roller.bearing
        else "Refit the rollers' rings. Shim each so that its axial roller stands at least "
        f"{AXIAL_CLEARANCE - PAD_PLAY:g} mm behind the face of the pad beside it."
    )
    return f"{pads} {rollers}"


def add_steps(machine: Machine, layout: Layout) -> None:
    _add_masts_and_ram(machine, layout)
    _add_the_rest(machine, layout)


def _add_masts_and_ram(machine: Machine, layout: Layout) -> None:
    """A ram in a cradle is too bulky to pass in behind the carriage, so it goes in no later."""
    guides = _guides(layout, "inner" if layout.is_two_stage else "mast's", layout.inner_web_y)
    step, rolling = machine.step, ("{0}", "{0}.wear_pad*", "{0}.stub*")
    moving = step("Carriage guides", guides, *(r.format("carriage") for r in rolling), bench=True)
    if layout.is_two_stage:
        guides = _guides(layout, "outer", layout.outer_web_y)
        named = (each.format("inner_mast") for each in rolling)
        moving = step(
            "Carriage into the inner mast",
            "With the masts on trestles, slide the carriage into the inner rails from below, and "
            "bolt on its two lower stops.",
            *(step("Inner mast guides", guides, *named, bench=True), moving),
            "inner_mast.lower_stop*",
            bench=True,
        )
    step(
        "Outer mast and guards",
        "Lay each guard on its tabs, and bolt on its keepers, each over a spacer. Fit its other "
        "bolts. Fix the rubber pads on the foot plate, and bond on the rating plate.",
        *("outer_mast", "outer_mast.*_guard*", "outer_mast.rubber_pad*", "*.rating_plate"),
    )
    head = "cap" if layout.is_two_stage else "chain keeper"
    stops = "outer_mast.stop*", "outer_mast.lifting_eye*"
    crosshead = (
        "On the bench, fit the axle, spacers, sheaves and circlips to the crosshead, and lock the "
        "axle with the set screw. Pin the crosshead to the ram's rod."
    )
    lift = ["*.lift_ram*", "*.crosshead*", "*.sheave*"]
    cradle = "Pin your ram into the cradle, and clamp it with the U-bolt"
    if layout.has_own_ram and layout.is_two_stage:
        crosshead += f" {cradle}."
        lift += _SHELF
    ram = step("Ram and crosshead", crosshead, *lift, bench=True)
    if layout.has_own_ram:
        words = (
            "Lay the ram in the inner mast, and bolt the cap to the crosshead. Slide them, with "
            "the carriage, into the outer rails from above. Bolt the shelf on its beam"
            if layout.is_two_stage
            else "Bolt the shelf on its beam. Slide the carriage into the rails from above, and "
            f"lower the ram in behind it. {cradle}. Bolt the chain keeper to the crosshead"
        )
        fitted = moving, ram, *stops, *_SHELF, "ram_head.*keeper"
        step("Mast and ram", f"{words}, and bolt on the two top stops.", *fitted)
        return
    what = "inner mast, with the carriage in it," if layout.is_two_stage else "carriage"
    words = f"Slide the {what} into the outer rails from above. Bolt on the two top stops."
    step("Masts" if layout.is_two_stage else "Carriage into the mast", words, moving, *stops)
    step(
        "Ram into the mast",
        "Pass the ram in between the rails. Slide the shelf's slot under its collar, and clamp it "
        f"with the U-bolt. Bolt the shelf on its beam, and the {head} to the crosshead. "
        f"{_WITH_CARE}",
        *(ram, *_SHELF, "ram_head.*keeper"),
    )


def _add_the_rest(machine: Machine, layout: Layout) -> None:
    valves = "valve bracket, tilt cylinder" if layout.has_tilt_cylinder else "top link"
    parked = " The valve is only parked here: to work it, move its bracket to the tractor."
    hose = (
        "The lift hose joins the ram's pipe under the shelf, through the notch in the upper guard: "
        "any lower, the inner mast would shear it."
        if layout.is_two_stage
        else "The lift hose passes under the hitch beam."
    )
    machine.step(
        "Chains and legs",
        "Fit the anchors and chains loosely, and pin the legs in their sleeves.",
        *("*.chain_anchor*", "chains.*", "stand.*", "*_stand_pin.*"),
    )
    forks = machine.step(
        "Fork latches",
        "Pass each latch up through its hook, with its spring on it, and fit the pull ring. It "
        "must spring back when it is let go.",
        *("*_fork", "*_fork.*", "*_latch.*"),
        bench=True,
    )
    machine.step(
        "Forks and backrest",
        "Hook each fork on through the gap in the lower bar, and slide it to a notch. Bolt on the "
        "backrest. Stand the machine up by both lifting eyes, on its legs and blades. Draw both "
        "chains up, with the ram closed, until they are equally tight and the blades are still "
        "just on the ground: no further. Lock the nuts.",
        forks,
        "carriage.backrest",
    )
    machine.step(
        "Hitch and hydraulics",
        f"Fit the hitch pins, {valves} and hoses. {hose} Set the valves to the hydraulic "
        "settings in the owner's manual, grease the sheaves, and proof-test the machine."
        + parked
        * layout.has_tilt_cylinder,
        *("*.*_hitch_pin*", "*.valve_bracket", "*.control_valve", "tilt_cylinder.*", "top_link.*"),
    )
