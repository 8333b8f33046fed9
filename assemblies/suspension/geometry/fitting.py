"""The order in which the suspension goes on to its tractor."""

from assemblies.suspension.sizing.layout import BUSH_RECESS, GUIDE_ROD, Layout
from cadparts.cad import Machine

_NIPPLES = "Clear the grease holes with a Ø3 drill, wash out the swarf, and fit the nipples."


def add_steps(machine: Machine, layout: Layout) -> None:
    step = machine.step
    eyes = (
        "Press a bush into each eye, with its grease hole under the eye's. It closes: ream it back "
        f"to Ø{layout.stock.strut_pin:g} F8. {_NIPPLES}"
    )
    saddle = step(
        "Saddle bushes",
        "Press the bushes into the pivot tube, with their grease holes under the tube's. They "
        f"close: ream them in line, back to Ø{layout.stock.pivot_pin:g} F8. {_NIPPLES}",
        *("axle.saddle", "axle.pivot_bush*"),
        bench=True,
    )
    lower = step(
        "Struts, lower halves",
        eyes,
        *("*_strut", "*_strut.*"),
        bench=True,
    )
    upper = step(
        "Struts, upper halves",
        f"{eyes} Press a guide bush into each tube, {BUSH_RECESS} below its mouth, and ream it to "
        f"Ø{GUIDE_ROD} F8: it has no grease hole. Push each "
        "buffer up to its collar, on a polyurethane adhesive.",
        *("*_strut_tip", "*_strut_tip.*"),
        bench=True,
    )
    axle = step(
        "Saddle on the axle",
        "Stand the tractor on firm supports. Plumb the front axle's centre line up to both sides "
        "of the chassis, and mark it there. Take off the axle. Clamp the saddle to the "
        "middle of the axle, with its chocks astride it, on clean, unpainted faces. Tighten the "
        "bolts evenly to their torque. Pin the lower half of each strut to the saddle, head to "
        "the rear, and tie it upright.",
        *(saddle, lower, "axle.beam", "axle.wheel*", "axle.clamp*", "axle.strut_pin*"),
        bench=True,
    )
    step(
        "Frame on the tractor",
        "Take off whatever would not pass through the frame's windows. Slide the frame over the "
        "nose until the base plate's middle pair of holes is on the marks of the axle's centre "
        "line, which keeps the wheelbase. Clamp it there, central and square to the chassis. "
        "See that the steering and any drive shaft will reach, and that each nut has room. Only "
        "then drill the chassis through the base plate, and bolt it on.",
        *("frame", "frame.chassis"),
    )
    step(
        "Pivot",
        "Raise the saddle between the frame plates, with a thrust washer at each end of its tube. "
        "Push in the pivot pin, and fit its caps and their spring pins.",
        *(axle, "axle.thrust_washer*", "frame.pivot_pin*", "frame.pin_cap*"),
    )
    step(
        "Springs",
        "Rock the axle until one side hangs at full oscillation, and block it: that spring is then "
        "nearly free. Swing its guide rod outwards, clear of the frame, and grease it. Lower the "
        "spring over the rod's free end, on to its seat. Pass the upper half's tube down inside "
        "the spring, on to the rod. Shorten the spring in a compressor, just enough to swing the "
        "strut in until its eye is between the upper lugs. Push in the upper "
        "pin through the hole in the rear frame plate, and fit its split pin before releasing the "
        "spring. Jack the axle over to its other end, against that spring, and block it. Fit the "
        "second strut in the same way. Let the axle down slowly.",
        *(upper, "*_strut.coil_spring", "frame.strut_pin*"),
    )
    step(
        "Dampers",
        "Bolt on the dampers, shrouds up. Grease every nipple, and the guide rods at each service. "
        f"Set the axle's lock stops so that neither wheel steers more than "
        f"{layout.spec.steering_angle:g}°. Jack each "
        "wheel up to its stop, at full lock both ways, and see that nothing else touches. "
        "Bond on the rating plate.",
        *("*_damper.*", "*.rating_plate"),
    )
