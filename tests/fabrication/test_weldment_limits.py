"""The limits that a weldment's connections set, and the bevels that its welds need."""

import gc
import weakref

import pytest
from tiny.bored_stand import bored_stand
from toy import toy_machine

from cadparts import cad, design
from cadparts.errors import DesignError
from cadparts.fabrication.bevels import bevels_of
from cadparts.fabrication.weldment_limits import weldment_limits
from cadparts.fabrication.welds import weld_runs
from cadparts.inputs.shop import Shop
from cadparts.machine.machining import fitted_after_machining
from cadparts.machine.model import Model


def limits(model, index=0):
    found = weldment_limits(model, model.weldments[index].weldments[0])
    return {each.what: (each.low, each.high, each.stage) for each in found}


def by_name(model, name):
    return limits(model, [each.name for each in model.weldments].index(name))


@pytest.fixture(scope="module")
def stand():
    return Model(bored_stand(), Shop())


def test_pins_and_bearings_set_gaps_centres_and_lines(stand):
    assert limits(stand) == {
        "Cheek pair: bearing spacing": (99, 101, "welding"),
        "Cheek pair: rough bores in line": (None, 1, "welding"),  # half of the 2 that is left
        "Lug pair: gap": (31, 32.5, "welding"),  # half of the link's play, and the clip's room
        "Lug pair: holes in line": (None, 0.5, "welding"),  # Ø20 in Ø20.5
        "Cheek and Lug: centres": (150.3, 152.3, "welding"),  # 150 along and 20 down
        "Cheek: bore Ø30 H7": (30, 30.021, "machining"),
        "Cheek: Ø30, coaxial with A": (None, 0.05, "machining"),
        "Base: face flat": (None, 0.1, "machining"),
    }


def test_a_machines_own_limit_takes_the_place_of_one_that_is_found():
    machine = bored_stand()
    weldment = machine.bodies[0].weldments[0]
    weldment.keep_apart("For the shims", (-60, -50, 20), (-60, 50, 20), (0, 0.4))
    found = limits(Model(machine, Shop()))
    assert found["For the shims"] == (100, 100.4, "welding")
    assert "Cheek pair: bearing spacing" not in found


@pytest.mark.parametrize(("end", "within"), [((0, 9, 0), 0), ((0, 9, 0), (1, -1)), ((0, 0, 0), 1)])
def test_a_limit_that_nothing_could_meet_is_refused(end, within):
    weldment = cad.Machine("Example", "EX").body("frame").weldment("Frame")
    with pytest.raises(DesignError, match="Gap: "):
        weldment.keep_apart("Gap", (0, 0, 0), end, within)


def test_twin_lugs_get_a_gap_though_their_pin_is_not_drawn():
    machine = cad.Machine("Example", "EX")
    frame = machine.body("frame").weldment("Frame")
    for side in cad.BOTH_SIDES:
        lug = frame.add(
            cad.lug("Lug", 80, 70, 32, 12), cad.at(y=26 * side, lying=cad.SIDE), side=side
        )
        cad.drill(lug, cad.ORIGIN, cad.Y, 22.5)
    assert limits(Model(machine, Shop()))["Lug pair: gap"] == (40, 40.5, "welding")


def test_the_forklift_holds_its_rails_and_its_hooks(forklift_pack):
    model, layout = forklift_pack.model, forklift_pack.sizes.design.layout
    webs = round(2 * layout.outer_web_y, 1)  # with 0.5 of play at each wear pad
    rails = by_name(model, "Outer mast")["U rail pair: gap"]
    assert rails == (pytest.approx(webs - 0.5), pytest.approx(webs + 0.5), "welding")
    # ISO 2328, class 2: a carriage 407 high, with 2 of play under it.
    assert list(by_name(model, "Fork").values()) == [(408, 410, "welding")]


def test_a_double_bevel_is_ground_on_the_piece_that_stands(stand):
    runs, items = weld_runs(stand, None), {item.name: item for item in stand.items}
    (bevel,) = bevels_of(stand, runs, items["Cheek"])
    assert (bevel.depth, bevel.angle, bevel.count, len(bevel.seams)) == (8, 45, 2, 2)
    assert bevel.length == pytest.approx(2 * 100)
    assert all(seam.up[:, 1] == pytest.approx(1) for seam in bevel.seams)  # up from its foot
    assert bevels_of(stand, runs, items["Base"]) == []


def test_pieces_that_are_bevelled_on_opposite_faces_are_told_apart():
    machine = cad.Machine("Example", "EX")
    frame = machine.body("frame").weldment("Frame")
    base = frame.add(cad.Plate("Base", cad.rectangle(120, 120), 10), cad.at(z=-5))
    wedge = cad.Plate("Wedge", cad.polygon([(-40, 0), (40, 0), (40, 50)]), 12)
    for side in cad.BOTH_SIDES:
        piece = frame.add(wedge, cad.at(y=30 * side, lying=cad.SIDE), side=side)
        # The base is named first, but has no edge there.
        frame.weld(base, piece, 6, "one side", kind="bevel", towards=[cad.scaled(cad.Y, side)])
    model = Model(machine, Shop())
    found = bevels_of(model, weld_runs(model, None), model.item_of[piece])
    assert [(each.pattern, each.count) for each in found] == [(0, 1), (1, 1)]


def test_what_sits_on_a_turned_seat_is_welded_last_and_so_is_what_it_carries():
    machine = cad.Machine("Example", "EX")
    shaft = machine.body("shaft").weldment("Shaft")
    steps = cad.Segment(40, 30, "h9"), cad.Segment(44, 100)
    later = cad.AfterWelding(seats=True, on="lathe")
    bar = shaft.add(cad.Turned("Bar", steps, bar=design.round_bar(45), after_welding=later))
    arms = []
    for name, z, bore in (("End arm", 10, 40.2), ("Inner arm", 80, 44.2)):
        arms.append(shaft.add(cad.Plate(name, cad.slot((0, 0), (90, 0), 70), 10), cad.at(z=z)))
        cad.drill(arms[-1], cad.ORIGIN, cad.Z, bore)
        shaft.weld(arms[-1], bar)
    knob = shaft.add(cad.Turned("Knob", (cad.Segment(20, 30),)), cad.at(90, 0, 15))
    shaft.weld(knob, arms[0])
    assert fitted_after_machining(Model(machine, Shop()), shaft) == [arms[0], knob]


def test_a_model_is_let_go_with_its_limits():
    machine = toy_machine()
    foot = machine.piece("stand.post.foot")
    cad.add_rating_plate(foot, (80, 0, 10), cad.against(cad.Z), {"Load": "1 kg"})
    model = Model(machine, Shop())
    assert weldment_limits(model, foot.weldment)
    kept = weakref.ref(model)
    del machine, foot, model
    gc.collect()
    assert kept() is None
