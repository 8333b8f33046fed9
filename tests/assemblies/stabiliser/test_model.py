"""The stabiliser as it is drawn."""

import json
import math

import drawing_checks
import pytest
from any_machine import assert_estimates_are_just_above, failures, random_keys

from cadparts.errors import InputError
from cadparts.jobs.build import check_and_pack, write_pack
from cadparts.jobs.registry import find_machine
from cadparts.parts.kinds.turned import stations
from cadparts.parts.shapes.frames import inverse, transform_point

STABILISER = find_machine("stabiliser")
STEEP = {"max_slope": 38, "wheels": "cage", "steering_lock": True}
US = {"steel": "A36", "sections": "us", "stock": "inch", "mill": False}
MEASURED = {"flange_circle": 220, "flange_studs": 8, "flange_angle": 90, "flange_thread": "M12"}
MEASURED |= {"flange_bore": 90, "stub_diameter": 42, "stub_length": 70, "wheel_bolts": 5}
MEASURED |= {"wheel_bolt_circle": 120, "wheel_bore": 80, "gearbox_top": 230, "drive_shaft": 28}
default = pytest.mark.xdist_group("stabiliser")


def centres(model, pose, role):
    """Left and right, of the role with `{}` for its side."""
    pieces = [model.machine.piece(role.format(side)) for side in ("left", "right")]
    return [each.frame[:3, 3] for each in model.place(pose, pieces)]


def cylinder_lengths(model, pose):
    """Left and right, between the axes of the pins."""
    anchors = centres(model, pose, "subframe.{}.anchor_lug.outer.cylinder_pin")
    cranks = centres(model, pose, "{}_arm.cheek.outer.cylinder_pin")
    return [math.dist(a[::2], b[::2]) for a, b in zip(anchors, cranks, strict=True)]


@default
def test_the_default_passes_in_every_pose(stabiliser_pack):
    assert failures(stabiliser_pack.checks) == []
    assert stabiliser_pack.poses_checked >= 100
    assert list(stabiliser_pack.model.machine.poses) == ["level", "left_uphill", "right_uphill"]
    assert_estimates_are_just_above(stabiliser_pack.sizes, stabiliser_pack.model)
    assert_the_wheel_keyway_stops_short_of_both_ends_of_its_seat(stabiliser_pack)


@default
@pytest.mark.parametrize("slope", [0, 17, 25, -25])
def test_both_tyres_stand_on_the_slope(stabiliser_pack, slope):
    model = stabiliser_pack.model
    pose = model.pose(slope=slope)
    left, right = centres(model, pose, "{}_arm.wheel")
    assert (left[1], right[1]) == pytest.approx((450, -450))
    assert left[2] - right[2] == pytest.approx(900 * math.tan(math.radians(slope)), abs=1e-6)
    to_ground = inverse(model.machine.datum @ model.machine.ground.surface(pose))
    (caster,) = model.place(pose, [model.machine.piece("subframe.tail_caster")])
    tail = transform_point(caster.frame, (-75, 0, -180))
    for (x, y, z), edge, radius in ((left, 50, 200), (right, 50, 200), (tail, 40, 125)):
        lowest = x, y + math.copysign(edge, slope), z - radius
        assert transform_point(to_ground, lowest)[2] == pytest.approx(0, abs=0.05)
    assert slope or left[2] == pytest.approx(200)


def assert_the_wheel_keyway_stops_short_of_both_ends_of_its_seat(pack):
    model, shaft = pack.model, pack.sizes.design.stock.shaft
    key_width = {40: 12, 45: 14, 50: 14, 55: 16, 60: 18}[shaft]  # DIN 6885
    part = model.machine.piece("left_arm.wheel_shaft").part
    start, seat = list(stations(part.segments))[-2]
    keyway = part.pockets[-1]
    assert keyway.high[2] - keyway.low[2] == pytest.approx(56 + key_width)
    assert min(keyway.low[2] - start, start + seat.length - keyway.high[2]) > 1.99


@default
def test_the_sweep_reaches_the_ends_of_the_stroke(stabiliser_pack):
    model = stabiliser_pack.model
    ends = model.pose("left_uphill", overtravel=1)
    assert cylinder_lengths(model, ends) == pytest.approx([470, 770])
    assert dict(ends) in [dict(pose) for pose in model.sweep]
    assert not model.machine.ground.applies(ends)
    with pytest.raises(InputError, match="outside its travel"):
        model.pose(slope=26)


@default
def test_the_drawn_gap_to_the_ground_is_the_calculated_one(stabiliser_pack):
    found = {check.id: check.value for check in stabiliser_pack.checks}
    square = found["ground.gap"] * math.cos(math.radians(25))
    assert square <= found["geometry.ground_gap"] < square + 6  # the tail wheel lifts the axle


@default
def test_both_sides_share_their_parts(stabiliser_pack):
    counts = [(item.name, item.quantity) for item in stabiliser_pack.model.items]
    for expected in [
        ("6309 bearing", 8),
        ("16-tooth sprocket", 4),
        ("Spacer", 8),
        ("Slip clutch", 1),
        ("Locating ring", 2),
        ("Left drive guard", 1),
        ("Left crank guard", 1),
        ("Left-hand guard rib", 2),
        ("Driver", 3),
        ("Keeper half", 4),
        ("Wheel shaft", 2),
        ("Wheel wall", 2),
        ("Cover flange and cheek", 2),
        ("Levelling cylinder", 2),
    ]:
        assert expected in counts


@default
def test_what_holds_oil_in_a_rod_end_is_ordered_for_its_pressure(stabiliser_pack):
    cylinder = stabiliser_pack.model.machine.piece("left_cylinder.barrel")
    assert "180 bar" in cylinder.part.order  # 90, and 81 from the other wheel's 12.0 kN


@default
def test_drawn_welds_have_the_sizes_that_were_checked(stabiliser_pack):
    stock, piece = stabiliser_pack.sizes.design.stock, stabiliser_pack.model.machine.piece

    def throat(whole, *roles):
        first, second = (piece(f"{whole}.{role}") for role in roles)
        fillets = (w for w in first.weldment.welds if w.kind == "fillet")
        (weld,) = (w for w in fillets if (w.first, w.second) == (first, second))
        assert weld.size >= weld.asked
        return weld.asked

    assert throat("subframe.left", "rail", "sleeve") == stock.frame_weld
    assert throat("subframe.left", "gearbox_flange", "sleeve") == stock.frame_weld
    assert throat("left_arm", "journal", "pivot_plate") == stock.arm_weld
    assert throat("left_arm", "cheek.inner", "pivot_wall") == stock.arm_weld


@default
def test_every_piece_goes_in_and_the_drive_is_drawn(stabiliser_pack):
    assert {"geometry.fitting", "geometry.spanners"} <= {c.id for c in stabiliser_pack.checks}
    drawn = {piece.part.name for piece in stabiliser_pack.model.pieces}
    assert {"Slip clutch", "Gear pump", "V-belt", "Keyed pulley", "Battery"} <= drawn


@default
def test_a_guard_covers_each_crank_and_stands_a_hand_clear(stabiliser_pack):
    model = stabiliser_pack.model
    assert (
        100 <= next(c.value for c in stabiliser_pack.checks if c.id == "geometry.guard_gap") < 120
    )
    for pose, side, n in (("left_uphill", "left", 0), ("right_uphill", "right", 1)):
        closed = model.pose(pose, overtravel=1)  # where the crank closes on its cylinder
        (hood,) = model.place(closed, [model.machine.piece(f"crank_guards.hood.{side}")])
        points = hood.part.mesh.vertices @ hood.frame[:3, :3].T + hood.frame[:3, 3]
        pin = centres(model, closed, "{}_arm.cheek.outer.cylinder_pin")[n]
        assert (points.min(axis=0) < pin - 50).all() and (points.max(axis=0) > pin + 50).all()


@pytest.mark.slow
def test_the_drawing_follows_the_tractor_and_repeats_the_conditions():
    machine = STABILISER.assemble(STABILISER.size(STABILISER.spec(**STEEP, **MEASURED)))
    flange = machine.piece("subframe.left.gearbox_flange")
    studs = [transform_point(flange.frame, hole.start)[::2] for hole in flange.holes]
    assert len(studs) == 8 and min(math.dist(each, (0, 110)) for each in studs) < 1e-3
    ring = machine.piece("subframe.left.sleeve.locating_ring").part
    assert [(each.diameter, each.fit) for each in ring.segments] == [(90, "h7"), (130, "h7")]
    assert [each.diameter for each in machine.piece("left_arm.coupling").part.bores] == [45, 42]
    assert len(machine.piece("left_arm.hub").holes) == 5
    words = machine.assembly_order[-1]
    assert "cage wheels" in words and "Lock the steering" in words
    assert "cage wheels" not in " ".join(flange.weldment.notes)


def test_a_pinned_throat_governs_the_seams_of_the_case():
    machine = STABILISER.assemble(STABILISER.size(STABILISER.spec(fixed={"arm_weld": 5})))
    wall = machine.piece("left_arm.wheel_wall")
    seams = [w for w in wall.weldment.welds if w.kind == "fillet" and "boss" not in w.first.role]
    assert {(w.size, w.gauged) for w in seams} == {(5, False)}


@default
@pytest.mark.slow
def test_the_whole_pack(stabiliser_pack, tmp_path):
    write_pack(stabiliser_pack, tmp_path)
    manifest = json.loads((tmp_path / "manifest.json").read_text(encoding="utf-8"))
    assert manifest["missing_prices"] == []
    (sketch,) = manifest["attachments"]
    written = (tmp_path / sketch).read_text(encoding="utf-8")
    assert written == STABILISER.size(STABILISER.spec()).design.notes().attachments[sketch]
    assert drawing_checks.faults(stabiliser_pack, tmp_path) == []


SMALLEST = {"max_slope": 10, "track": 880, "tractor_mass": 100, "tyre_width": 130}
HEAVIEST = {"track": 880, "tractor_mass": 220, "tyre_diameter": 560, "tyre_width": 130}
NO_CLUTCH = {"engine_power": 4, "axle_speed": 60, "steering": "clutches"}


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys",
    [
        SMALLEST | NO_CLUTCH,
        HEAVIEST | STEEP | {"shop": {"stock": "inch", "process": "plasma"}},
        random_keys(STABILISER.spec, 1) | MEASURED | {"shop": US},
    ],
)
def test_other_specs_pass(keys):
    pack = check_and_pack(STABILISER, STABILISER.size(STABILISER.spec(**keys)))
    assert failures(pack.checks) == []
    assert pack.model.unstocked_sections() == []
    assert_estimates_are_just_above(pack.sizes, pack.model)
    assert_the_wheel_keyway_stops_short_of_both_ends_of_its_seat(pack)
