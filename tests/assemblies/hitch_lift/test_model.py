"""The hitch lift as it is drawn."""

import math

import drawing_checks
import pytest
from any_machine import assert_estimates_are_just_above, failures, random_keys
from pytest import approx

from cadparts.errors import InputError
from cadparts.fabrication.cost import price_list
from cadparts.fabrication.weldment_limits import weldment_limits
from cadparts.jobs.build import check_and_pack, write_pack
from cadparts.jobs.registry import find_machine
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.part import Bought, Supply
from cadparts.parts.shapes.frames import transform_point

LIFT = find_machine("hitch-lift")
pytestmark = pytest.mark.xdist_group("hitch-lift")


def packed(**keys):
    return check_and_pack(LIFT, LIFT.size(LIFT.spec(**keys)))


@pytest.fixture(params=["hydraulic", pytest.param("spring", marks=pytest.mark.slow)])
def pack(request):
    return request.getfixturevalue(request.param)


def placed(model, pose, role):
    return model.place(pose, [model.machine.piece(role)])[0]


def point_height(model, name, below=600):
    """Of the tool's point, which is `below` the bar."""
    bar = placed(model, model.pose(name), "tool_frame.bar")
    return transform_point(bar.frame, (0, -below, 0))[2]


def test_the_default_passes_in_every_pose(pack):
    assert failures(pack.checks) == []
    assert list(pack.model.machine.poses) == ["lowered", "working", "transport"]
    assert_estimates_are_just_above(pack.sizes, pack.model)


def test_the_tool_goes_from_working_depth_to_transport_clearance(pack):
    heights = [point_height(pack.model, name) for name in ("working", "transport")]
    assert heights == approx([-200, 150], abs=0.1)


def judged(pack, id):
    every = (*pack.structure.connections, *pack.structure.pieces)
    return next(each for each in every if each.id == id)


def test_the_tractor_takes_the_stone_that_breaks_the_pin(pack):
    (stone,) = (each for each in pack.structure.cases if each.case.name == "Stone")
    # 20.2 kN on the pin, 110 from the hinge. The top link passes 186.4 from that and 444.1 from the
    # lower pins, which are 396.8 above the ground.
    on_pin = 0.65 * 550 * 2 * 28.27
    blow = on_pin * 110 / 186.4 * 444.1 / 396.8
    assert [each.force[0] for each in stone.reactions] == approx([blow / 2] * 2, rel=0.12)
    shear = judged(pack, "tool_frame.trip_arm.plate.left.held_by_mast_plate")
    assert (shear.case, shear.force) == ("Stone", approx(on_pin / 2, rel=0.02))


def test_the_depth_screw_alone_carries_the_tool_at_work(hydraulic):
    # On the lower pins, 470 out: 198 kg, a third of the draft, and 0.131 of the top link's 4.78 kN.
    moment = (198.2 * 9.81 + 3800 / 3 + 0.131 * 4780) * 470
    pin = judged(hydraulic, "chassis.base_pin.left")
    assert (pin.case, pin.force) == ("B", approx(moment / 144.7, rel=0.02))


def test_a_stuck_tool_is_pulled_with_all_that_the_relief_valve_allows(hydraulic):
    (stall,) = (each for each in hydraulic.structure.cases if each.case.name == "Stall")
    held = [each.force[2] for each in stall.reactions if each.support == "tool_frame.bar"]
    # 103 bar on a bore of 38.1, at 152.4 with the links at 20 deg; less the weight on the pins.
    assert held == approx([198.2 * 9.81 - 11_743 * 152.4 / 441.7] * 2, rel=0.04)


def test_every_weld_bolt_pin_and_made_piece_is_judged(pack):
    joints = [each for each in pack.structure.connections if each.kind in ("weld", "bolt", "pin")]
    welds = sum(len(w.welds) for body in pack.model.machine.bodies for w in body.weldments)
    assert sum(each.kind == "weld" for each in joints) == welds
    assert [each.id for each in (*joints, *pack.structure.pieces) if not each.utilisation] == []


@pytest.mark.slow
def test_on_a_low_rail_the_cross_tubes_weld_is_shorter_and_tires():
    pack = packed(cycles=1e7, fixed={"rail_height": 100, "frame_weld": 3})
    weld = judged(pack, "chassis.cross_tube.weld_to_rail.1")
    assert weld.length < 0.6 * 303  # its top and bottom meet the rail's corners
    assert weld.worst("fatigue").utilisation > 1


def test_everything_bought_has_a_price(pack):
    parts = [item.part for item in pack.model.items if isinstance(item.part, Bought | Supply)]
    prices = price_list(pack.model)
    assert [part.name for part in parts if prices.bought(part.category).amount is None] == []


def test_roles_say_the_true_side(pack):
    for piece, role in pack.model.machine.roles().pieces.items():
        y = transform_point(piece.frame, piece.part.centre)[1]
        assert ("right" if y > 0 else "left") not in role.split(".")


def test_the_pins_and_bearings_that_both_drives_have_keep_their_roles(hydraulic, spring):
    for role in ("lift_rods.lower_pin.left", "chassis.bush.right", "chassis.support_bolt.right"):
        first, second = (pack.model.machine.piece(role) for pack in (hydraulic, spring))
        assert first.frame[1, 3] * second.frame[1, 3] > 0


def test_the_cylinders_ends_are_the_stops(hydraulic):
    def pin_to_pin(name):
        pose = hydraulic.model.pose(name)
        barrel = placed(hydraulic.model, pose, "cylinder.barrel")
        rod = placed(hydraulic.model, pose, "cylinder_tip.rod")
        assert barrel.frame[1, 3] == approx(-195)  # on the right
        return math.dist(
            transform_point(barrel.frame, (0, 0, 0)), transform_point(rod.frame, (0, 0, 352.4))
        )

    assert [pin_to_pin("lowered"), pin_to_pin("transport")] == approx([352.4, 504.8])


def test_the_depth_nuts_stop_the_descent(hydraulic):
    model = hydraulic.model
    pose = model.read_pose(["lift=20", "depth_stop=20"])
    nut = placed(model, pose, "depth_nuts.stop")
    swivel = placed(model, pose, "depth_screw_tip.swivel")
    face, axis = (
        transform_point(nut.frame, (0, 0, 22)),
        transform_point(swivel.frame, swivel.part.centre),
    )
    assert math.dist(face, axis) == approx(20, abs=1.5)  # on the flat, which shifts the centre
    with pytest.raises(InputError, match="own stops"):
        model.read_pose(["lift=10", "depth_stop=20"])


def test_the_springs_are_drawn_at_the_lengths_that_load_them(spring):
    for name, length in (("working", 768.0), ("transport", 543.2)):  # at 115 and -5 deg
        pose = spring.model.pose(name)
        hooks = (
            placed(spring.model, pose, f"{end}.outer_hook.left").frame[:3, 3]
            for end in ("springs", "springs_tip")
        )
        assert math.dist(*hooks) == approx(length, abs=0.5)
    assert ("Balance spring", 4) in [(item.name, item.quantity) for item in spring.model.items]


def test_the_screw_moves_a_springs_pin_along_its_arm(spring):
    for radius in (spring.sizes.results["least_setting"].value, 150):
        pin = placed(spring.model, spring.model.pose(balance=radius), "sliders.spring_pin.left")
        x, _, z = transform_point(pin.frame, pin.part.centre)
        assert math.hypot(x, z - 396.8 - 344) == approx(radius, abs=0.1)


def test_a_stop_takes_the_blow_that_its_buffer_gives(spring):
    weld = judged(spring, "chassis.quadrant.right.lower_stop.weld_to_plate")
    joules = spring.sizes.results["stop_energy"].value
    assert (weld.case, weld.force) == ("Runaway", approx(math.sqrt(2 * 240e3 * joules), rel=0.01))


def test_the_bushes_come_out_and_every_hazard_names_checks_of_the_build(pack):
    ids = {check.id for check in pack.checks}
    assert {"geometry.fitting", "geometry.spanners"} <= ids
    assert sum(item.quantity for item in pack.model.items if item.name == "Bush") == 4
    assert {id for each in pack.sizes.design.notes().hazards for id in each.checks} <= ids


def test_a_couplers_fork_straddles_its_lower_link(spring):
    def across(role):
        pieces = (spring.model.machine.piece(role.format(side)) for side in ("right", "left"))
        return [piece.frame[1, 3] for piece in pieces]

    assert across("lower_links.bar.{}") == approx([-300, 300])
    # The bar is 15 thick, and 2 clear of the link. The cheek is against it, as under load.
    assert across("lift_rods.coupler.{}.bar") == approx([-319.5, 319.5])
    assert across("lift_rods.coupler.{}.fork_cheek") == approx([-282.5, 282.5])


def test_the_latch_is_fitted_before_the_quadrant_is_bolted_up(spring):
    order = " ".join(spring.model.machine.assembly_order)
    assert order.index("put them into the lever") < order.index("bolt on the caps")


def test_the_damper_is_proved_before_the_couplers_go_on(spring):
    order = " ".join(spring.model.machine.assembly_order)
    assert order.index("Pin in the damper") < order.index("into each coupler")


def test_the_latch_is_in_at_both_ends_of_the_stroke_and_out_between_holes(spring):
    def tip(lift):
        return -placed(spring.model, spring.model.pose(lift=lift), "latch.pin").frame[1, 3]

    assert [tip(0), tip(2), tip(50)] == approx([263, 279, 263])  # the quadrant is at 262 to 277


LARGEST = {"working_depth": 220, "transport_clearance": 160, "link_spacing": 580}
LARGEST |= {"working_width": 300, "forward_speed": 5, "traction_limit": 5000}
SMALLEST = {"working_depth": 150, "transport_clearance": 100, "link_spacing": 800}
SMALLEST |= {"implement_mass": 31, "traction_limit": 2000}
INCH_AND_PLASMA = {"shop": {"stock": "inch", "process": "plasma"}}


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys",
    [
        LARGEST | INCH_AND_PLASMA | {"implement_mass": 234},
        LARGEST | INCH_AND_PLASMA | {"drive": "spring", "implement_mass": 163},
        SMALLEST | {"drive": "spring"},
        random_keys(LIFT.spec, 1),
    ],
)
def test_other_specs_pass(keys):
    pack = packed(**keys)
    assert failures(pack.checks) == []
    spec = pack.sizes.spec
    assert point_height(pack.model, "transport", spec.point_below) >= spec.transport_clearance
    assert_estimates_are_just_above(pack.sizes, pack.model)


@pytest.mark.slow
def test_the_drawings_read_back(pack, tmp_path):
    write_pack(pack, tmp_path)
    assert drawing_checks.faults(pack, tmp_path) == []


def test_the_plate_the_screw_and_the_pin_span_say_what_is_meant(hydraulic):
    """The pump is rated for 103 bar and the cylinder for 180. Class 8.8 yields at 640 MPa."""
    model, piece = hydraulic.model, hydraulic.model.machine.piece
    rating = piece("chassis.rating_plate").part.rating
    assert (rating["Relief valve"], rating["Port relief"]) == ("103 bar", "180 bar")
    (screw,) = (each.part for each in model.items if each.name == "Depth screw rod")
    assert screw.grade.yield_strength(25.4) == 640
    limits = weldment_limits(model, piece("chassis.top_tube").weldment)
    assert {each.what: each.size for each in limits}["Inner base ear: pin span"] == 358
    pipe = before_welding(piece("rockshaft.pipe").part)
    assert {each.diameter for each in pipe.segments} == {pipe.section.height}
