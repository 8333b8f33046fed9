"""Two small weldments: a stand that is bored after welding, and a rack with many pieces."""

from cadparts import cad, design
from cadparts.export.pack import Pack
from cadparts.machine.model import Model

RUNGS = (20, 55, 95, 140, 190, 245, 305, 370, 440, 515)


def bored_stand():
    """The cheeks' inner faces are 100 apart, and the lugs' 32, round a link of 30."""
    machine = cad.Machine("Bored stand", "BS")
    stand = machine.body("stand").weldment("Stand", stress_relieved=True)
    base = stand.add(cad.Plate("Base", cad.rectangle(300, 160), 12), cad.at(z=-6))
    stand.face(base, cad.against(cad.Z))
    shaft = cad.Turned("Shaft", (cad.Segment(30, 140),))
    shaft = machine.body("rotor").add(shaft, cad.at(-60, 70, 60, cad.SIDE))
    later, lugs = cad.AfterWelding(holes=True), []
    for side in cad.BOTH_SIDES:
        cheek = cad.Plate("Cheek", cad.rectangle(100, 110, y=-5), 20, after_welding=later)
        cheek = stand.add(cheek, cad.at(-60, 60 * side, 60, cad.SIDE), side=side)
        cad.drill(cheek, (-60, 0, 60), cad.Y, 30, fit="H7")
        for x in (-90, -30):
            cad.tap(cheek, (x, 0, 90), cad.Y, "M8")
        cad.turns_in(shaft, cheek)
        faces = cad.Y, cad.against(cad.Y)
        stand.weld(cheek, base, 8, "both sides", kind="bevel", towards=faces)
        lug = cad.Plate("Lug", cad.around([(-30, -40, 0), (30, -40, 0), (0, 0, 22)]), 10)
        lugs.append(stand.add(lug, cad.at(90, 21 * side, 40, cad.SIDE), side=side))
        stand.weld(lugs[-1], base, 4, "both sides")
    link = cad.Plate("Link", cad.slot((0, 0), (0, 80), 40), 30)
    link = machine.body("link").add(link, cad.at(90, 0, 40, cad.SIDE))
    cad.pin("Pin", 20, (90, 0, 40), cad.against(cad.Y), [lugs[0], link, lugs[1]])

    rack = machine.body("rack").weldment("Rack")
    strip = cad.Plate("Strip", cad.rectangle(600, 80, x=300), 10)
    strip = rack.add(strip, cad.at(y=300, z=-5))
    rung = cad.Plate("Rung", cad.rectangle(40, 30), 6)
    for n, x in enumerate(RUNGS):
        rack.weld(
            rack.add(rung, cad.at(x, 300, 15, cad.FRONT), role=f"rung {'abcdefghij'[n]}"), strip
        )
    post = cad.Profile("Post", design.rect_tube(40, 40, 4), 60)
    post = rack.add(post, cad.at(565, 300, 30))
    rack.weld(post, strip, 3, "both sides", towards=[cad.Y, cad.against(cad.Y)])
    return machine


def pack_of(machine, sizes, **shop):
    """With the `sizes` of any other machine, which a drawing asks only for its title."""
    model = Model(machine, sizes.spec.shop.model_copy(update=shop))
    return Pack("stand", sizes, model, model.pose(), [], ("drawings",))
