"""The cultivator as it is drawn."""

import math
import re
from dataclasses import replace

import drawing_checks
import pytest
from any_machine import assert_estimates_are_just_above, failures, model_of

from assemblies.cultivator.report.manual import depths
from cadparts.checks.meter import ClearanceMeter
from cadparts.fabrication.fixings import torque
from cadparts.fabrication.routes import making
from cadparts.jobs.build import check_and_pack, write_pack
from cadparts.jobs.registry import find_machine
from cadparts.parts.kinds.part import Bought
from cadparts.parts.shapes.frames import Y, inverse, transform_direction, transform_point, turn
from cadparts.structure.judge import judge_structure

CULTIVATOR = find_machine("cultivator")
default = pytest.mark.xdist_group("cultivator")


@pytest.fixture(scope="module")
def model():
    """Drawn but not checked, which is quick."""
    return model_of(CULTIVATOR, CULTIVATOR.size(CULTIVATOR.spec()))


@pytest.fixture(scope="module")
def largest():
    keys = {"working_width": 600, "rotor_radius": 230, "working_depth": 90}
    spec = CULTIVATOR.spec(
        **keys,
        fixed={"engine_power": 6.5, "blade_bolt": "M12"},
        shop={"stock": "inch", "process": "plasma"},
    )
    return check_and_pack(CULTIVATOR, CULTIVATOR.size(spec))


def placed(model, role, pose="working", **joints):
    return model.place(model.pose(pose, **joints), [model.machine.piece(role)])[0]


def blades(model, **joints):
    roles = model.machine.roles().pieces
    pieces = [piece for piece, role in roles.items() if re.search(r"\.blade(\.\d)?$", role)]
    return model.place(model.pose("working", **joints), pieces)


def extent(placed):
    points = placed.part.mesh.vertices @ placed.frame[:3, :3].T + placed.frame[:3, 3]
    return points.min(axis=0), points.max(axis=0)


@default
def test_poses_and_joints(model):
    assert list(model.machine.poses) == ["working", "transport"]
    assert {name: (j.low, j.high) for name, j in model.machine.joints.items()} == {
        "rotor": (0, 360),
        "clutch": (0, 3),
        "depth_wheel": (-60, 30),
        "drag_stake": (-130, 40),
        "flap": (0, 15),
        "transport_wheels": (0, pytest.approx(105 - math.degrees(math.atan(150 / 486)), abs=0.7)),
    }
    within_a_pitch = {pose["rotor"] for pose in model.sweep if pose["rotor"] <= 11.25}
    assert len(within_a_pitch) == 17


@default
def test_the_blades_reach_the_working_width_and_depth(model):
    lows, highs = zip(*map(extent, blades(model)), strict=True)
    assert (min(low[1] for low in lows), max(high[1] for high in highs)) == pytest.approx(
        (-225, 225)
    )
    straight_down = [low[2] for low, high in zip(lows, highs, strict=True) if high[0] - low[0] < 51]
    assert min(straight_down) == pytest.approx(-100)


@default
def test_one_blade_enters_every_22_5_degrees_and_cuts_downwards_in_front(model):
    def angles(rotor):
        pointing = (transform_direction(b.frame, (1, 0, 0)) for b in blades(model, rotor=rotor))
        return [round(math.degrees(math.atan2(x, z)), 6) % 360 for x, _, z in pointing]

    assert sorted(angles(0)) == [22.5 * n for n in range(16)]
    assert angles(10)[angles(0).index(90)] == 100


@default
def test_transport_lifts_the_stake_lowers_the_wheel_and_frees_the_cone(model):
    def moved(role):
        working, transport = placed(model, role), placed(model, role, "transport")
        return tuple(transport.frame[:3, 3] - working.frame[:3, 3])

    assert extent(placed(model, "depth_wheel.wheel"))[0][2] == pytest.approx(0, abs=0.06)
    assert extent(placed(model, "drag_stake.sweep"))[0][2] == pytest.approx(-100)
    assert moved("drag_stake.sweep") == pytest.approx((0, 0, 140))
    assert moved("depth_wheel.wheel") == pytest.approx((0, 0, -60))
    assert moved("cone.hub") == pytest.approx((3, 0, 0))
    assert (
        moved("drag_stake_pin.shank") == moved("depth_wheel_pin.shank") == pytest.approx((0, 0, 0))
    )


@default
def test_the_transport_wheels_lift_the_blades_and_stow_above_the_hood(model):
    down, up = (placed(model, "drop_frame.wheel.left", pose) for pose in ("transport", "working"))
    assert -135 < extent(down)[0][2] < -120  # the blades reach -100
    assert extent(up)[0][2] > extent(placed(model, "hood.wrapper"))[1][2]
    assert placed(model, "latch.pin", "transport").frame == pytest.approx(
        placed(model, "latch.pin").frame
    )


@default
def test_a_shear_pin_s_necks_lie_where_the_shaft_meets_its_sleeve(model):
    pin = placed(model, "rotor.shear_pin.left")
    points = pin.part.mesh.vertices
    on_neck = points[abs((points[:, 0] ** 2 + points[:, 1] ** 2) ** 0.5 - 6.1 / 2) < 0.001]
    heights = {round(transform_point(pin.frame, each)[2] - 150, 3) for each in on_neck}
    assert heights >= {-16, -14, 14, 16} and not any(abs(each) < 14 for each in heights)


@default
def test_the_wheel_meshes_as_fitted_and_clashes_two_degrees_out(model):
    worm, wheel = (placed(model, role, rotor=4) for role in ("worm.shaft", "rotor.worm_wheel"))
    gauge, axis = ClearanceMeter(), transform_point(model.machine.datum, (0, 0, 0))
    fitted, out = (inverse(worm.frame) @ turn(Y, error, axis) @ wheel.frame for error in (0, 2))
    assert gauge.gap(worm.part, wheel.part, fitted, 0.4) == pytest.approx(0.11, abs=0.015)
    assert gauge.shared(worm.part, wheel.part, out) > 1000


@default
def test_the_parts_list(model):
    counts = [(item.name, item.quantity) for item in model.items]
    expected = [("Blade", 16), ("V-belt", 3), ("30206 bearing", 2), ("30207 bearing", 2)]
    expected += [
        ("Shear pin", 2),
        ("Transport wheel", 2),
        ("Skirt", 2),
        ("Handle lug", 4),
        ("M16 plug", 2),
    ]
    assert [each for each in expected if each not in counts] == []
    bought = [item.part for item in model.items if isinstance(item.part, Bought)]
    assert max(part.solid.BoundingBox().zlen for part in bought if part.category == "bolt") < 130


@default
def test_springs_and_belts_are_ordered_as_they_are_checked(model):
    orders = {item.name: getattr(item.part, "order", "") for item in model.items}
    assert "preset" in orders["Clutch spring"] and "preset" in orders["Return spring"]
    assert "kW or more" in orders["V-belt"]


@default
def test_roles_say_the_true_side(model):
    for piece, role in model.machine.roles().pieces.items():
        y = transform_point(piece.frame, piece.part.centre)[1]
        assert ("right" if y > 0 else "left") not in role.split(".")


@pytest.mark.slow
@default
def test_a_wider_rotor_adds_middle_discs_and_leaves_the_other_roles_alone(model, largest):
    wider = largest.model
    before, after = (
        {role for role in each.machine.roles().pieces.values() if role.startswith("rotor.")}
        for each in (model, wider)
    )
    assert before < after
    assert all("middle_disc_1" in role for role in after - before)
    assert extent(placed(wider, "rotor.outer_disc.left.plate.blade"))[1][1] == pytest.approx(300)


@default
def test_estimates_cover_the_model(model):
    sizes = CULTIVATOR.size(CULTIVATOR.spec())
    assert_estimates_are_just_above(sizes, model)
    estimate, weighed = sizes.design.estimates()["machine"], model.weighed()["machine"]
    assert (estimate.x, estimate.z) == pytest.approx((weighed.x, weighed.z), abs=6)
    assert model.mass <= 165


@pytest.mark.slow
@default
def test_the_default_passes_in_every_pose(cultivator_pack):
    assert failures(cultivator_pack.checks) == []
    assert not cultivator_pack.cost.missing
    found = {check.id: check.value for check in cultivator_pack.checks}
    gaps = found["geometry.worm.least"], found["geometry.worm.widest"]
    assert gaps == pytest.approx((0.10, 0.12), abs=0.01)
    assert all(found[f"geometry.blades_to_{name}"] >= 5 for name in ("hood", "gearbox", "stake"))


@pytest.mark.slow
@default
def test_the_drawings_read_back_true(cultivator_pack, tmp_path):
    pack = replace(cultivator_pack, outputs=("plates", "drawings"))
    write_pack(pack, tmp_path)
    assert drawing_checks.faults(pack, tmp_path) == []


@pytest.mark.slow
def test_an_own_engine_in_a_us_shop_with_no_mill():
    engine = {"power": 4.3, "speed": 3600, "mass": 18, "shaft": 19.05, "shaft_length": 61.7}
    engine |= {"shaft_height": 106, "holes_across": 162, "holes_along": 80, "holes_setback": 55}
    keys = {f"own_engine_{name}": value for name, value in (engine | {"bolt": "M8"}).items()}
    shop = {"steel": "A36", "sections": "us", "stock": "inch", "mill": False}
    duty = {"working_width": 490, "rotor_radius": 277, "fixed": {"module": 6}}  # the largest covers
    model = model_of(CULTIVATOR, CULTIVATOR.size(CULTIVATOR.spec(**keys, **duty, shop=shop)))
    assert model.unstocked_sections() == model.unstocked_plates() == []
    assert "Worm shaft" in model.beyond_the_shop()[-1]
    assert failures(judge_structure(model).checks) == []


@pytest.mark.slow
@default
def test_the_largest_drive_on_the_smallest_rotor_passes_in_inch_plate(largest):
    assert failures(largest.checks) == []
    assert_estimates_are_just_above(largest.sizes, largest.model)


def test_bar_is_ordered_for_the_shear_pins_that_are_broken_and_the_spares(model):
    """13 pins, each 71 long with 6 of waste, take 1001."""
    (bar,) = (each.part for each in model.items if each.name == "Shear pin bar")
    assert bar.order.startswith("1050 mm more") and bar.mass == 0


def test_the_wheel_is_hobbed_outside_and_the_pull_rod_has_no_torque(model):
    wheel, rod = (model.machine.piece(role).part for role in ("rotor.worm_wheel", "pull_rod.bolt"))
    (sent,) = (step for step in making(wheel, model.shop) if step.outside)
    assert sent.words.startswith("Hob the teeth")
    assert torque(rod) is None


def test_the_manual_warns_off_the_holes_that_are_too_deep():
    rows = depths(CULTIVATOR.size(CULTIVATOR.spec()).design).rows
    assert [row[1] for row in rows] == [f"{depth} mm" for depth in range(40, 131, 15)]
    assert [row[0] for row in rows if row[2].startswith("TOO DEEP")] == ["6", "7"]
