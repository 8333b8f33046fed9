"""The order in which the suspension goes on to its tractor."""

from cadparts.cad import Machine

_REAM = "Ream {0}, drill the grease passages through {0}, and fit the nipples."


def add_steps(machine: Machine) -> None:
    step = machine.step
    saddle = step(
        "Saddle bushes",
        f"Press the bushes into the pivot tube. {_REAM.format('them')}",
        *("axle.saddle", "axle.pivot_bush*"),
        bench=True,
    )
    lower = step(
        "Struts, lower halves",
        f"Press a bush into each eye. {_REAM.format('it')}",
        *("*_strut", "*_strut.*"),
        bench=True,
    )
    upper = step(
        "Struts, upper halves",
        f"Press the bushes into the eyes and the guide tubes. {_REAM.format('them')} Push each "
        "buffer up to its collar, on a polyurethane adhesive.",
        *("*_strut_tip", "*_strut_tip.*"),
        bench=True,
    )
    axle = step(
        "Saddle on the axle",
        "Stand the tractor on firm supports, and take off the front axle. Clamp the saddle to the "
        "middle of the axle, with its chocks astride it, on clean, unpainted faces. Tighten the "
        "bolts evenly to their torque. Pin the lower half of each strut to the saddle, head to "
        "the rear, and tie it upright.",
        *(saddle, lower, "axle.beam", "axle.wheel*", "axle.clamp*", "axle.strut_pin*"),
        bench=True,
    )
    step(
        "Frame on the tractor",
        "Take off whatever would not pass through the frame's windows. Slide the frame over the "
        "nose, drill the chassis through the base plate, and bolt it on.",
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
        "nearly free. Swing its guide rod outwards, grease it, and put on the spring and the upper "
        "half. Shorten the spring in a compressor, and swing it under its lugs. Push in the upper "
        "pin through the hole in the rear frame plate, and fit its split pin before releasing the "
        "spring. Jack the axle over to its other end, against that spring, and block it. Fit the "
        "second strut in the same way. Let the axle down slowly.",
        *(upper, "*_strut.coil_spring", "frame.strut_pin*"),
    )
    step(
        "Dampers",
        "Bolt on the dampers, shrouds up. Grease every nipple, and the guide rods at each service. "
        "Set the axle's lock stops to no more than the steering angle in the report. Jack each "
        "wheel up to its stop, at full lock both ways, and see that nothing else touches. "
        "Bond on the rating plate.",
        *("*_damper.*", "*.rating_plate"),
    )
