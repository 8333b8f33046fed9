"""What the cultivator's owner is told: how to set it up, work it and keep it."""

from collections.abc import Iterator
from functools import partial

from assemblies.cultivator.report.notes import settings
from assemblies.cultivator.sizing.design import WHEELING_SLOPE, Cultivator
from assemblies.cultivator.sizing.layout import PIN_PITCH, WHEEL_TRAVEL
from assemblies.cultivator.sizing.rules import drive, fuse, transport
from assemblies.cultivator.sizing.rules.clutch import spring_setting
from cadparts.design import Manual, Table, Task, in_units

BLADE_WEAR = 0.2  # of the working depth
_OWN = "This design's own"


def manual(cultivator: Cultivator) -> Manual:
    return Manual(
        purpose="It cuts the weeds between rows of a crop, with one person walking behind it. It "
        "is not for stony ground, for stumps or for steep slopes.",
        limits=_limits(cultivator),
        fitting=list(_setting_up(cultivator)),
        use=list(_use(cultivator)),
        parking=[
            "Stop the engine, shut off its fuel, and take the lanyard with you. It has no brake: "
            "stand it on its blades.",
            "When it is cool, wash the soil from the gearbox and from under the hood.",
            "For the winter, run the carburettor dry, slide the sleeves off, and grease the shaft.",
        ],
        faults={
            "One side stops, and it slews": "That shear pin has broken. Stop the engine, and take "
            "the lanyard. Open the hatch, turn the sleeve until the holes meet, drive out the "
            "pieces, and fit a spare with its clip. Look at the blades.",
            "The rotor turns with the lever let go": "Pull the lanyard. Do not use it until the "
            "cable and the cone move freely.",
            "The rotor slows while the engine runs "
            "on": "Work less deep. Look at the belts, and set "
            "the clutch spring. Never set it shorter to get more drive.",
            "It runs "
            "forward": "Let go of the lever. Set the stake deeper, and the rotor less deep.",
            "The gearbox smells hot": "Stop. Clean it, and look at its oil.",
        },
        tables=[settings(cultivator), depths(cultivator)],
        lubrication=list(_lubrication(cultivator)),
        inspection=list(_inspection(cultivator)),
        spares=["frame.clutch_cable", "frame.stop_switch"],
    )


def depths(cultivator: Cultivator) -> Table:
    """With the rails level. The higher the wheel is pinned, the deeper the blades go."""
    say, (lowest, highest) = partial(in_units, cultivator.spec.shop), WHEEL_TRAVEL
    rows = []
    for hole, rise in enumerate(range(lowest, highest + 1, PIN_PITCH), 1):
        depth = cultivator.spec.working_depth + rise
        use = "Work" if rise else "The deepest work allowed"
        if rise > 0:
            use = f"TOO DEEP, unless the wheel runs on a ridge {say(rise, 'mm')} high"
        rows.append((str(hole), say(max(depth, 0), "mm"), use if depth > 0 else "It does not cut"))
    header = "Hole, from the post's top", "Depth, with the rails level", "Use"
    return Table("Holes of the depth wheel", header, rows)


def _limits(cultivator: Cultivator) -> dict[str, str]:
    spec, at, say = cultivator.spec, cultivator.layout, partial(in_units, cultivator.spec.shop)
    return {
        "Work": f"{say(spec.working_width, 'mm')} wide and at most "
        f"{say(spec.working_depth, 'mm')} deep, at {say(spec.forward_speed, 'km/h')}",
        "Soil": f"A resistance of up to {spec.soil_resistance:g} MPa. In harder soil, work less "
        "deep",
        "Rows": f"At least {say(spec.row_spacing, 'mm')} apart",
        "Engine": f"At most {say(at.engine.power, 'kW')}, governed to {at.engine.speed:g} rpm. The "
        f"rotor then turns at {cultivator.rotor_speed:.0f} rpm",
        "Gearbox oil": f"At most {drive.HOTTEST_OIL} °C",
        "Wheeling": f"{say(round(at.drop.width), 'mm')} wide. It takes "
        f"{say(round(transport.wheeling_force(cultivator)), 'N')} on a firm track. Cross no slope "
        f"of more than {WHEELING_SLOPE}°",
        "Design life": f"{spec.cycles:,.0f} stops, turns and hard patches. Then have an engineer "
        "examine its welds",
    }


def _setting_up(cultivator: Cultivator) -> Iterator[str]:
    say = partial(in_units, cultivator.spec.shop)
    yield (
        "Fill the gearbox to its level plug, and the engine as its own manual says. Grease both "
        "sleeves of the rotor."
    )
    yield (
        "See that the shear pins come from a bar that was tested, as their drawing says, and that "
        "each sleeve spins freely with its pin out."
    )
    yield (
        f"With the lever closed, set the clutch spring to {say(spring_setting(cultivator), 'mm')} "
        "long. Fit the belt guard, the skirts, both hatches and the flap."
    )
    yield (
        "Stand it on its transport wheels, in the open, with nobody near. Start it, and see that "
        "the rotor stops when the lever is let go, and the engine when the lanyard is pulled."
    )
    yield "Work gently for the first hours, while the gears bed in. Then tighten every bolt again."


def _use(cultivator: Cultivator) -> Iterator[str]:
    yield (
        "Make the daily inspection. Clear the rows of stones, wire and string, and send everybody "
        "away. Wear boots, and guard your eyes and ears."
    )
    yield (
        "Wheel it to the row with the engine stopped. Stow the transport wheels as under Settings."
    )
    yield (
        "Pin the depth wheel for your depth, from the table of its holes, and pin the stake down. "
        "A deeper stake holds it back more."
    )
    yield "Start the engine from the side, with your feet clear. Put the lanyard on your wrist."
    yield (
        "Take both grips, push the catch aside, and close the lever smoothly. Walk behind it. "
        "Press down to slow it, and ease up to let it go on."
    )
    yield "Let go of the lever before you turn, back or lift it, and whenever it strikes something."
    yield "To clear the rotor, stop the engine, take the lanyard, and wait until all is still."


def _lubrication(cultivator: Cultivator) -> Iterator[Task]:
    yield Task(
        "Rotor's sleeves",
        "Week",
        "Through each hatch, pump in lithium grease NLGI 2 until it shows at the ends. A sleeve "
        "that rusts fast leaves the gears unprotected.",
        parts=["*.sleeve.nipple"],
    )
    yield Task(
        "Gearbox",
        "Week; change after 25 h, then each year",
        f"Cold and level, the oil must reach the level plug. It takes about "
        f"{cultivator.layout.box.oil:.1f} l of the oil below, and no other: some attack bronze.",
        parts=["*.level_plug"],
    )
    yield Task(
        "Flange bearing",
        "Month, or 50 h",
        "One stroke of grease. Keep it off the belts and the clutch.",
        parts=["frame.flange_bearing"],
    )
    yield Task("Cables, latch and hinges", "Month, or 50 h", "A few drops of oil.")
    yield Task("Engine", "As its maker says", "Its oil and its air filter. Dust shortens both.")


def _inspection(cultivator: Cultivator) -> Iterator[Task]:
    spec, say = cultivator.spec, partial(in_units, cultivator.spec.shop)
    yield Task(
        "Lever, lanyard and guards",
        "Day",
        "Try the lever and the lanyard on the transport wheels. Look at the guards and the latch.",
        "A rotor that is still driven, an engine that runs on, or a guard that is loose",
    )
    yield Task(
        "Blades",
        "Day, and after a blow",
        "With the engine stopped, look at each blade and its bolts. New, the tips are "
        f"{say(spec.rotor_radius, 'mm')} from the rotor's axis.",
        "A crack or a bend. Tips under "
        f"{say(spec.rotor_radius - BLADE_WEAR * spec.working_depth, 'mm')}. Renew a disc's blades "
        "together, with new bolts. Never weld one",
        f"{_OWN}: {BLADE_WEAR:.0%} of the depth",
        ["*.blade"],
    )
    yield Task(
        "Shear pins",
        f"{fuse.life(cultivator):.0f} h, and each month",
        "Take them out, and spin each sleeve. The necks are "
        f"Ø{say(cultivator.stock.shear_pin, 'mm')}.",
        "Any step or crack at a neck",
        "Their life at full duty, by the report's check fuse.fatigue",
        ["rotor.shear_pin.left", "rotor.shear_pin.right"],
    )
    yield Task(
        "Clutch",
        "Month",
        "Measure its spring with the lever closed, and set the cable until it is "
        f"{say(spring_setting(cultivator), 'mm')}.",
        "A lining that is oily or loose, or so thin that the spring cannot be set",
        "That length makes it slip in a jam",
        ["cone.lining"],
    )
    yield Task(
        "Belts",
        "Month",
        "Shim the engine to keep them tight, with the pulleys in line.",
        "Cracks, glaze, or a belt that bottoms in its groove. Renew them as a set",
        _OWN,
        ["engine.v_belt"],
    )
    yield Task(
        "Gearbox",
        "Year",
        "Rock the rotor shaft, look at the seals, and look into the drained oil.",
        "End play that you can feel: shim it. A leak. Flakes of bronze, or pointed teeth",
        _OWN,
        ["rotor.worm_wheel"],
    )
