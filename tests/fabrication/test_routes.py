"""Steps and their times, against sums done by hand from the rates in the manual."""

import math
from dataclasses import replace

import pytest

from cadparts import cad, design
from cadparts.errors import DesignError
from cadparts.fabrication.limits import limits_of
from cadparts.fabrication.routes import making, route_of, routes
from cadparts.inputs.shop import Shop
from cadparts.machine.machining import machined_surfaces
from cadparts.machine.model import Model
from cadparts.parts.generators.shafts import shaft_keyway
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.operations import operations
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.raw_stock import billet

S = cad.Segment


def steps(part, **shop):
    return {step.operation: step for step in making(part, Shop(**shop))}


def test_a_plain_pin_takes_its_passes():
    turn = steps(cad.Turned("Pin", (S(18, 100),)))["turn"]  # from Round 20, at 1000 turns a minute
    chucked, faced = 2 * (2 + 0.15 * 0.1998), 4 * (10 / 120 + 0.4)
    roughed, finished = 100 / 250 + 0.4, 1.5 + 100 / 120 + 0.4
    assert turn.each == pytest.approx(chucked + 1 + faced + 3 + roughed + finished, rel=1e-3)
    assert (turn.set_up, turn.words) == (
        20,
        "Face both ends and centre them; turn 1 step in 2 passes",
    )


def test_a_fit_a_thread_and_a_harder_steel_each_cost_time():
    plain = cad.Turned("Pin", (S(48, 100), S(40, 50)))
    minutes = steps(plain)["turn"].each
    fitted = replace(plain, segments=(S(48, 100), S(40, 50, "g6")))
    assert steps(fitted)["turn"].each == pytest.approx(minutes + 8)
    threaded = steps(replace(plain, segments=(S(48, 100), S(40, 50, thread="M40"))))["turn"]
    turns = 80_000 / (math.pi * 40)
    assert threaded.each == pytest.approx(minutes + 6 + 8 * (50 / (0.5 * turns) + 0.4))
    assert threaded.set_up == 25
    assert steps(replace(plain, material="42CrMo4"))["turn"].each > minutes + 1


def test_a_stepped_shaft_takes_a_turner_some_hours():
    half = S(30, 60, "k6"), S(35, 25, "k6"), S(40, 30, "h9")
    shaft = cad.Turned("Shaft", (*half, S(50, 200), *half[::-1]), material="42CrMo4")
    found = steps(replace(shaft, pockets=(shaft_keyway(30, 10, 40),)))
    assert list(found) == ["saw", "turn", "keyway"]
    assert 120 < sum(step.minutes for step in found.values()) < 240


def test_holes_are_marked_out_drilled_and_tapped():
    holes = tuple(cad.Hole((x, 0, -10), (x, 0, 10), 10, thread="M10") for x in (-30, 30))
    found = steps(cad.Plate("Block", cad.rectangle(100, 100), 20, holes=holes))
    turns = 20_000 / (math.pi * 10)
    each = 1.5 + 0.7 + 20 / (0.1 * turns)
    assert found["drill"].each == pytest.approx(2 + 0.15 * 1.545 + 2 * each, rel=1e-3)
    assert (found["tap"].each, found["tap"].words) == (2 * (2.5 + 2), "Tap 2× M10")


def test_what_the_shop_cannot_do_is_sent_out():
    fork = steps(cad.fork_arm(100, 35, 1000, 604, taper_from=500))
    assert [name for name, step in fork.items() if step.outside] == ["forge", "heat-treat"]
    assert "750 MPa" in fork["heat-treat"].words
    flat = cad.Turned("Pin", (S(30, 70),), pockets=(cad.Pocket((-20, 8, 45), (20, 20, 70)),))
    assert [steps(flat, mill=each)["mill"].outside for each in (True, False)] == [False, True]


@pytest.mark.parametrize(
    "machine",
    ["forklift_pack", "suspension_pack", pytest.param("cultivator_pack", marks=pytest.mark.slow)],
)
@pytest.mark.parametrize("mill", [True, False])
def test_each_operation_of_a_machine_is_timed_by_its_features(machine, mill, request):
    model, shop = request.getfixturevalue(machine).model, Shop(mill=mill)
    for part in (item.part for item in model.items if isinstance(item.part, Made)):
        found = list(making(part, shop))
        assert tuple(dict.fromkeys(step.listed_as for step in found)) == operations(part, shop)
        assert not any("notes say" in step.words for step in found), part.name


def housing(later, stress_relieved=False, **shop):
    machine = cad.Machine("Housing", "HO")
    welded = machine.body("body").weldment("Housing", stress_relieved=stress_relieved)
    plate = welded.add(cad.Plate("Foot", cad.rectangle(120, 120), 10), cad.at(z=-5))
    boss = cad.Turned("Boss", (S(70, 50, "h7"),), (S(40, 50, "H7"),), after_welding=later)
    welded.weld(welded.add(boss), plate, 4)
    if later.on == "mill":
        welded.face(plate, cad.against(cad.Z))
    return Model(machine, Shop(**shop))


def test_a_boss_goes_to_the_welder_rough_and_is_finished_with_its_weldment():
    model = housing(cad.AfterWelding(seats=True, ends=True), stress_relieved=True)
    boss = next(item.part for item in model.items if item.name == "Boss")
    rough = before_welding(boss)
    assert rough.volume == pytest.approx(math.pi / 4 * (71**2 - 38**2) * 52)
    assert not any(step.fit for step in (*rough.segments, *rough.bores))
    assert billet(boss).length == 52 + 3
    found = {r.name: [step.operation for step in r.steps] for r in routes(model, {})}
    assert found["Boss"] == ["saw", "turn", "drill"]
    assert found["Housing"] == ["tack", "weld", "heat-treat", "mill", "bore", "turn", "paint"]
    faces = machined_surfaces(model, model.weldments[0].weldments[0])[:3]
    assert [(f.start[2], f.allowance) for _, f, _ in faces] == [(-10, 0), (0, 1), (50, 1)]


@pytest.mark.parametrize(
    ("on", "rough", "is_outside"), [("mill", 38, True), ("bench", 39.7, False)]
)
def test_only_boring_on_a_mill_goes_outside(on, rough, is_outside):
    model = housing(cad.AfterWelding(on=on), mill=False)
    (bore,) = (s for r in routes(model, {}) for s in r.steps if s.operation == "bore")
    assert (bore.outside, bool(model.beyond_the_shop())) == (is_outside, is_outside)
    assert before_welding(model.items[1].part).bores[0].diameter == pytest.approx(rough)


def test_half_a_bore_and_tapped_holes_are_left_solid():
    half = cad.Hole((-15, 0, 20), (15, 0, 20), 50, fit="H7")
    tapped = cad.Hole((0, 40, 20), (0, 40, 0), 10, through=False, thread="M10")
    block = cad.Profile("Block", design.flat(100, 30), 40, holes=(half, tapped))
    assert before_welding(replace(block, after_welding=cad.AfterWelding())).holes == (tapped,)
    assert before_welding(replace(block, after_welding=cad.AfterWelding(holes=True))).holes == ()


def test_what_cannot_be_left_until_after_welding_is_refused():
    with pytest.raises(DesignError, match="mill, lathe, bench"):
        cad.AfterWelding(on="drill")
    with pytest.raises(DesignError, match="need a mill or a lathe"):
        cad.AfterWelding(ends=True, on="bench")
    machine, later = cad.Machine("Loose", "LO"), cad.AfterWelding()
    machine.body("body").add(
        cad.Turned("Boss", (S(70, 50),), (S(40, 50, "H7"),), after_welding=later)
    )
    with pytest.raises(DesignError, match="Boss is left to be finished after welding, but"):
        Model(machine, Shop())
    with pytest.raises(DesignError, match="finds nothing on it"):
        housing(cad.AfterWelding(bores=False, on="lathe"))


def test_a_hole_through_two_pieces_is_drilled_once_and_hand_work_needs_no_mill():
    machine, later = cad.Machine("Pad", "PD"), cad.AfterWelding(holes=True, on="bench")
    welded = machine.body("body").weldment("Pad")
    plate, boss = (
        welded.add(cad.Plate(name, cad.rectangle(side, side), 10, after_welding=later), cad.at(z=z))
        for name, side, z in (("Plate", 100, -5), ("Boss", 40, 5))
    )
    welded.weld(boss, plate, 3)
    welded.face(boss, cad.Z, by_hand=True)
    for piece in (plate, boss):
        cad.drill(piece, (0, 0, 0), cad.Z, 10, thread="M10")
    found = {
        step.operation: step for step in routes(Model(machine, Shop(mill=False)), {})[-1].steps
    }
    assert list(found) == ["tack", "weld", "dress", "drill", "tap", "paint"]
    assert (found["tap"].words, found["tap"].each) == ("Tap M10", pytest.approx(2.5 + 20 / 10))


def test_a_piece_that_goes_in_a_machined_hole_is_welded_after_it(forklift_pack):
    fork = next(route for route in forklift_pack.routes if route.name == "Fork")
    order = [step.operation for step in fork.steps]
    assert order == ["bevel", "tack", "weld", "drill", "tack", "weld", "paint"]


def test_a_part_is_inspected_square_as_it_is_drawn(forklift_pack):
    arm = next(item for item in forklift_pack.model.items if item.name == "Fork arm")
    length, _ = limits_of(forklift_pack.model, arm)[:2]
    assert (length.low, length.high) == (1038, 1042)  # a blade of 1000 and a shank of 40, forged


@pytest.mark.parametrize(("within", "lengths"), [((0, 0.5), (300, 300.5)), (2, (299, 301))])
def test_a_tube_between_two_plates_is_held_to_the_limit_that_it_sets(within, lengths):
    machine = cad.Machine("Spool", "SP")
    welded = machine.body("body").weldment("Spool")
    tube = welded.add(cad.Profile("Tube", design.rect_tube(40, 40, 4), 300))
    for z in (-155, 155):
        end = cad.Plate("End", cad.rectangle(100, 100), 10)
        welded.weld(
            tube, welded.add(end, cad.at(z=z), role=f"end, {'top' if z > 0 else 'foot'}"), 3
        )
    welded.keep_apart("Over the ends", (45, 0, -160), (45, 0, 160), within)
    model = Model(machine, Shop())
    (limit,) = limits_of(model, model.item_of[tube])
    assert (limit.low, limit.high) == lengths
    saw = route_of(model, model.item_of[tube])[0].words
    assert saw == (
        "Saw 300 long" if within == 2 else "Saw a little long, and file to between 300 and 300.5"
    )


def test_a_bolt_of_a_high_class_gets_hard_washers():
    assert ["300 HV" in cad.washer("M16", grade).order for grade in ("8.8", "10.9")] == [
        False,
        True,
    ]
