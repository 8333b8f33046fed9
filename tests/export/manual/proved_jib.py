"""A jib of one tube, built in at a wall, with a manual: it can be worked out by hand."""

from typing import Annotated

from loaded_post import MARKUP

from cadparts import design
from cadparts.design import G, Key

LENGTH = 1500


class Spec(design.Spec):
    test_load: Annotated[float, Key("kg", "Of the proof test")] = 250
    wall: Annotated[float, Key("kg", "The most that the wall bears")] = 1000


class Jib(design.Design):
    def manual(self):
        wall = design.at_most("wall", "On the wall", self.spec.test_load, self.spec.wall, "kg", "")
        reach = {"Level": [(200, "The rated load"), (133, "Jib")]}
        return design.Manual(
            purpose=MARKUP,
            use=[MARKUP],
            limits={"Reach": design.in_units(self.spec.shop, LENGTH, "mm")},
            inspection=[design.Task("Jib", "Year", MARKUP, "Any dent", parts=["*.jib", "*.hook"])],
            load_charts=[design.LoadChart("Hook", "Reach", [1000, LENGTH], reach)],
            proof_checks=[wall],
        )


def size(spec):
    return design.choose(Jib, spec, [])


def assemble(sizes):
    from cadparts import cad

    machine, down = cad.Machine("Wall jib", "WJ"), cad.against(cad.Z)
    tube = cad.Profile("Jib", design.rect_tube(100, 100, 5), LENGTH)
    jib = machine.body("arm").add(tube, cad.at(LENGTH / 2, 0, 0, cad.FRONT))
    cad.add_rating_plate(jib, (300, 0, 0), cad.Y, {"Rated load": "200 kg"}, size=(100, 60))
    cad.bearings.add_grease_nipple(jib, (1400, 0, 0), down)
    machine.hold(cad.Support(cad.Spot(jib, (0, 0, 48))))
    root, middle, tip = (cad.Spot(jib, (x, 0, 48)) for x in (0, LENGTH / 2, LENGTH))
    gauges = [
        cad.Gauge("Tip, from the wall", tip, down),
        cad.Gauge("Middle, from a straightedge", middle, cad.Z, [root, tip]),
        cad.Gauge("Tip, from an arm at the middle", tip, down, [middle], by_hand=0.001),
    ]
    load = cad.Force(tip, cad.scaled(down, sizes.spec.test_load * G))
    machine.proof_test("Hung from the tip.", load, gauges=gauges)
    return machine
