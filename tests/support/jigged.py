"""Small weldments that need jigs: lugs on a pin, rails for rollers, bosses on a shaft."""

from cadparts import cad
from cadparts.fabrication.jigs.plan import plan_jigs
from cadparts.fabrication.welds import weld_runs
from cadparts.inputs.shop import Shop
from cadparts.machine.model import Model


def _on_a_base(name="Bracket"):
    machine = cad.Machine("Jigged", "JG")
    frame = machine.body("frame").weldment(name)
    base = frame.add(cad.Plate("Base", cad.rectangle(200, 500), 6), cad.at(z=-3))
    return machine, frame, base


def _stand(frame, base, name, outline, y):
    piece = frame.add(cad.Plate(name, outline, 10), cad.at(y=y, lying=cad.SIDE), role=f"at {y:g}.")
    frame.weld(piece, base, 3, "both sides")
    return piece


def clevis(*middles, gap=40, name="Lug", wall=False, hood=False):
    """Pairs of 10 mm lugs, each pair on a Ø20 pin, 80 above the base."""
    machine, frame, base = _on_a_base()
    outline = cad.polygon([(-40, 0), (40, 0), (40, 115, 30), (-40, 115, 30)])
    for n, middle in enumerate(middles or [0]):
        ys = (middle + side * (gap + 10) / 2 for side in (-1, 1))
        lugs = [_stand(frame, base, name, outline, y) for y in ys]
        cad.pin("Pin", 20, (0, middle, 80), cad.Y, lugs, role="pin " + "abc"[n])
    if wall:
        _stand(frame, base, "Wall", cad.rectangle(60, 100, y=50), 0)
    if hood:  # it leaves no way in but along the pin, and the walls bar that
        tunnel = cad.without(cad.rectangle(92, 124, y=62), cad.rectangle(82, 119, y=59.5))
        cover = frame.add(cad.Plate("Hood", tunnel, 150), cad.SIDE)
        frame.weld(cover, base, 3, "both sides")
        for y in (-80, 80):
            _stand(frame, base, "Wall", cad.rectangle(92, 124, y=62), y)
    return machine


def bosses(bore=60):
    """Two bosses through 10 mm plates that are 300 apart, to be bored in line after welding."""
    machine, frame, base = _on_a_base()
    outline = cad.without(cad.rectangle(150, 170, y=85), cad.circle(bore + 20, y=90))
    steps = (cad.Segment(bore + 20, 24),), (cad.Segment(bore, 24, "H7"),)
    boss = cad.Turned("Boss", *steps, after_welding=cad.AfterWelding())
    for side in (-1, 1):
        plate = _stand(frame, base, "Cheek", outline, 150 * side)
        piece = frame.add(boss, cad.at(0, 150 * side - 12, 90, cad.along(cad.Y)), side=side)
        frame.weld(piece, plate, 3, "both sides")
    return machine


def track(length=900):
    """Two flat rails, 20 wide and 40 high, at centres of 300, with a tie under each end."""
    machine = cad.Machine("Jigged", "JG")
    frame, trolley = machine.body("frame").weldment("Track"), machine.body("trolley")
    tie, wheel = cad.Plate("Tie", cad.rectangle(50, 360), 6), cad.boss("Wheel", 10, 60, 20)
    ties = [frame.add(tie, cad.at(s * (length / 2 - 50), z=-23), side=s) for s in (-1, 1)]
    for side in (-1, 1):
        rail = cad.Plate("Rail", cad.rectangle(length, 40), 20)
        piece = frame.add(rail, cad.at(y=150 * side, lying=cad.SIDE), side=side)
        for each in ties:
            frame.weld(piece, each, 3, "both sides")
        roller = trolley.add(wheel, cad.at(0, 150 * side + 10, 50, cad.SIDE), side=side)
        cad.rolls_on(roller, piece, (0, 150 * side, 50), 30, [cad.against(cad.Z)])
    return machine


def tooling(machine, **shop):
    model = Model(machine, Shop(**shop))
    return plan_jigs(model, weld_runs(model, None))
