"""The suspension as it is drawn."""

import drawing_checks
import numpy as np
import pytest
from any_machine import assert_estimates_are_just_above, failures, model_of, random_keys
from pytest import approx

from cadparts.checks.fitting.check import check_fitting
from cadparts.checks.interference import Interference
from cadparts.checks.travel import Travel
from cadparts.jobs.build import check_and_pack, write_pack
from cadparts.jobs.registry import find_machine
from cadparts.machine.model import Model
from cadparts.machine.pose import Pose
from cadparts.parts.kinds.part import Machined
from cadparts.parts.shapes.solids import rod

SUSPENSION = find_machine("suspension")
default = pytest.mark.xdist_group("suspension")


def placed(model, pose, role):
    """Left and right, of the role with `{}` for its side."""
    pieces = [model.machine.piece(role.format(side)) for side in ("left", "right")]
    return model.place(model.pose(pose), pieces)


def points(each):
    return each.part.mesh.vertices @ each.frame[:3, :3].T + each.frame[:3, 3]


def clashes(model, pose):
    found = Interference(Travel(model, [pose])).clashes
    return {frozenset((each.first.part.name, each.second.part.name)) for each in found}


@default
def test_the_default_passes_in_every_pose(suspension_pack):
    assert failures(suspension_pack.checks) == []
    assert suspension_pack.poses_checked >= 100
    assert_estimates_are_just_above(suspension_pack.sizes, suspension_pack.model)
    machine = suspension_pack.model.machine
    assert list(machine.poses) == ["level", "left_up", "right_up", "full_lock"]
    assert (machine.joints["steering"].low, machine.joints["steering"].high) == (-35, 35)
    assert {"geometry.fitting", "geometry.spanners"} <= {c.id for c in suspension_pack.checks}
    assert (machine.joints["oscillation"].low, machine.joints["oscillation"].high) == (-25, 25)


@default
def test_the_wheels_stand_on_the_ground_and_left_up_lifts_the_left_one(suspension_pack):
    model = suspension_pack.model
    level = [points(each)[:, 2].min() for each in placed(model, "level", "axle.wheel.{}")]
    assert level == approx([0, 0], abs=0.06)
    left, _ = placed(model, "left_up", "axle.wheel.{}")
    # Its centre starts 750 out and 142.5 below the pivot, which is 642.5 high.
    assert left.frame[:3, 3] == approx((0, 739.95, 830.3), abs=0.1)


@default
@pytest.mark.parametrize(
    ("pose", "lengths"),
    [("level", (535, 535)), ("left_up", (417.3, 653.8)), ("right_up", (653.8, 417.3))],
)
def test_springs_are_redrawn_between_their_seats(suspension_pack, pose, lengths):
    springs = placed(suspension_pack.model, pose, "{}_strut.coil_spring")
    assert [each.part.solid.BoundingBox().zlen for each in springs] == approx(lengths, abs=0.05)
    seats = placed(suspension_pack.model, pose, "{}_strut_tip.upper_seat")
    for spring, seat, length in zip(springs, seats, lengths, strict=True):
        assert np.linalg.norm(seat.frame[:3, 3] - spring.frame[:3, 3]) == approx(
            length + 12, abs=0.05
        )


@default
def test_the_guide_tube_is_the_first_steel_to_stop_the_axle(suspension_pack):
    model = suspension_pack.model  # 2 mm of strut is 0.46 deg
    assert clashes(model, Pose({"oscillation": 25.6, "steering": 0})) == {
        frozenset(("Guide tube", "Lower seat"))
    }


@default
def test_a_buffer_is_squeezed_only_at_the_end_of_the_travel(suspension_pack):
    def lengths(pose):
        buffers = placed(suspension_pack.model, pose, "{}_strut_tip.buffer")
        return [each.part.solid.BoundingBox().zlen for each in buffers]

    assert lengths("level") == approx([60, 60])
    assert lengths("left_up") == approx([60 - (15 - 2), 60], abs=0.1)


@default
def test_a_tyre_hits_a_frame_with_no_relief_at_32_degrees(suspension_pack):
    pose = Pose({"oscillation": 25, "steering": 32})
    assert clashes(suspension_pack.model, pose) == set()
    plain = model_of(SUSPENSION, SUSPENSION.size(SUSPENSION.spec(fixed={"frame_relief": 0})))
    assert clashes(plain, pose) == {frozenset(("Front wheel", "Rear frame plate"))}


@default
def test_the_wheels_keep_their_number_and_the_hazards_name_real_checks(suspension_pack):
    (wheel,) = (each for each in suspension_pack.model.items if each.name == "Front wheel")
    assert (wheel.number, wheel.quantity) == ("SU-H03", 2)
    named = {id for each in suspension_pack.sizes.design.notes().hazards for id in each.checks}
    assert len(named) > 15 and named <= {check.id for check in suspension_pack.checks}


@default
@pytest.mark.parametrize(
    ("id", "role"),
    [
        ("frame.knee", "frame.plate.front"),
        ("frame.base", "frame.base_plate"),
        ("frame.rib", "frame.rib.front.left"),
        ("frame.cross_tube", "frame.cross_tube.left"),
        ("strut.jaw", "frame.strut_lug.front.left"),
        ("strut.lug_peak", "axle.saddle.strut_lug.front.left"),
        ("saddle.plate", "axle.saddle.plate"),
    ],
)
def test_a_rule_names_the_grade_that_is_drawn(suspension_pack, id, role):
    check = next(each for each in suspension_pack.checks if each.id == id)
    (strength,) = (each for each in check.working() if each.symbol == "S_y")
    assert f"of {suspension_pack.model.machine.piece(role).part.material} at" in strength.note


@default
def test_a_rod_planted_through_a_spring_is_a_clash(suspension_pack):
    machine = SUSPENSION.assemble(suspension_pack.sizes)
    machine.piece("frame.chassis").body.add(
        Machined("Rod", rod(12, (0, 330, 400), (0, 500, 400)), "bar")
    )
    model = Model(machine, suspension_pack.model.shop)
    assert clashes(model, model.pose("level")) == {frozenset(("Rod", "Coil spring"))}


@default
def test_both_sides_share_their_parts(suspension_pack):
    model = suspension_pack.model
    counts = {item.name: item.quantity for item in model.items}
    expected = {"Coil spring": 2, "Damper": 2, "Strut eye": 4, "Strut pin": 4, "Clamp plate": 4}
    expected |= {
        "M24x110 bolt": 6,
        "Buffer": 2,
        "Pin boss": 2,
        "Pivot bush": 2,
        "M6 grease nipple": 6,
    }
    assert {name: counts[name] for name in expected} == expected
    assert [len(each.weldments) for each in model.weldments] == [1, 1, 2, 2]


def test_drawn_welds_have_the_sizes_that_were_checked():
    fixed = {"frame_weld": 7, "saddle_weld": 8, "eye_weld": 7}
    machine = SUSPENSION.assemble(SUSPENSION.size(SUSPENSION.spec(fixed=fixed)))
    weldments = machine.roles().weldments.items()
    throats = {role: {e.size for e in w.welds if e.kind != "plug"} for w, role in weldments}
    assert (throats["frame"], throats["axle.saddle"], throats["left_strut"]) == ({7}, {8}, {7})


def test_a_shop_with_only_thick_plate_keeps_thin_washers_and_a_dowel_that_holds():
    sizes = SUSPENSION.size(SUSPENSION.spec(shop={"plates": [20, 25]}))
    machine = SUSPENSION.assemble(sizes)
    assert machine.piece("axle.thrust_washer.front").part.thickness == 2
    assert machine.piece("frame.pin_cap.front").part.thickness == 20
    assert machine.piece("frame.pin_cap.front.spring_pin").part.name == "8x35 spring pin"


@default
@pytest.mark.slow
def test_the_whole_pack(suspension_pack, tmp_path):
    write_pack(suspension_pack, tmp_path)
    assert list(drawing_checks.faults(suspension_pack, tmp_path)) == []
    assert not suspension_pack.cost.missing
    spring = placed(suspension_pack.model, "level", "{}_strut.coil_spring")[0].item
    sheet = (tmp_path / suspension_pack.files(spring)["drawing"]).read_text(encoding="utf-8")
    assert "4229 N at 535.0 mm" in sheet


@pytest.mark.slow
def test_without_the_holes_in_the_rear_plate_the_upper_pins_are_trapped(monkeypatch):
    monkeypatch.setattr("assemblies.suspension.geometry.frame.PIN_HEAD", -10)
    model = model_of(SUSPENSION, SUSPENSION.size(SUSPENSION.spec()))
    ((id, _, first, *_),) = failures(check_fitting(model, Travel(model, [model.pose()]).meter))
    assert id == "geometry.fitting" and "Strut pin" in first


@pytest.mark.slow
def test_a_seeded_spec_in_a_shop_with_a36_us_sections_and_no_mill():
    shop = {"steel": "A36", "sections": "us", "stock": "inch", "mill": False}
    spec = SUSPENSION.spec(**random_keys(SUSPENSION.spec, 1), shop=shop)
    pack = check_and_pack(SUSPENSION, SUSPENSION.size(spec))
    assert failures(pack.checks) == []
    assert_estimates_are_just_above(pack.sizes, pack.model)
    (sent_out,) = pack.model.beyond_the_shop()
    assert sent_out.endswith("goes outside: SU-104 Pin boss, SU-202 Pivot tube, SU-301 Strut eye.")
    frame = next(route for route in pack.routes if route.name == "Frame")
    assert [step.operation for step in frame.steps if step.outside] == ["bore", "drill"]
    assert pack.model.machine.piece("frame.cross_tube.left").part.material == "A500-B shaped"


def test_a_shop_s_own_sections_are_the_ones_drawn():
    shop = {"section_list": ["SHS 150x150x10", "CHS 48.3x3.2", "flat 100x12"]}
    model = model_of(SUSPENSION, SUSPENSION.size(SUSPENSION.spec(tractor_mass=3000, shop=shop)))
    assert model.unstocked_sections() == model.outgrown_bars() == []


def range_end(end):
    inputs = SUSPENSION.spec.inputs().items()
    return {name: each.key.verified[end] for name, each in inputs if each.key.verified}


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys",
    [
        range_end(0),
        range_end(1) | {"chassis_width": 240, "shop": {"stock": "inch", "process": "plasma"}},
    ],
)
def test_other_specs_pass(keys):
    pack = check_and_pack(SUSPENSION, SUSPENSION.size(SUSPENSION.spec(**keys)))
    assert failures(pack.checks) == []
    assert_estimates_are_just_above(pack.sizes, pack.model)
