"""The forklift as it is drawn."""

import math

import pytest
from any_machine import assert_estimates_are_just_above, failures, random_keys

from cadparts.jobs.build import check_and_pack
from cadparts.jobs.registry import find_machine
from cadparts.parts.shapes.frames import location

FORKLIFT = find_machine("forklift")
default = pytest.mark.xdist_group("forklift")


def solid(model, pose, name):
    placed = next(each for each in model.place(pose) if name in each.label)
    return placed.part.solid.moved(location(placed.frame))


def blade_top(model):
    """The height of the largest level face that looks up."""
    faces = solid(model, model.pose("raised"), "Fork arm").Faces()
    level = [f for f in faces if f.geomType() == "PLANE" and f.normalAt().z > 1 - 1e-9]
    return max(level, key=lambda face: face.Area()).Center().z


@default
def test_the_default_passes_in_every_pose(forklift_pack):
    assert failures(forklift_pack.checks) == []
    assert forklift_pack.poses_checked >= 100
    assert list(forklift_pack.model.machine.poses) == ["parked", "travel", "raised", "dump"]
    assert 480 < forklift_pack.model.mass <= 500


@default
def test_raised_blades_are_at_the_lift_height(forklift_pack):
    assert blade_top(forklift_pack.model) == pytest.approx(2400, abs=1e-6)


@default
def test_the_forks_point_away_from_the_tractor_and_dump_tips_down(forklift_pack):
    model = forklift_pack.model
    parked = solid(model, model.pose("parked"), "Fork arm").BoundingBox()
    at = forklift_pack.sizes.design.layout
    reach = at.shank_face_u - at.pin_u + 1000
    assert (parked.xmin, parked.zmin) == pytest.approx((-reach, 0), abs=1e-3)
    # The tip's lower edge is 30 + 2360 - 400 above the pins, and is turned by 12 deg.
    tip = 400 - reach * math.sin(math.radians(12)) + 1990 * math.cos(math.radians(12))
    dumped = solid(model, model.pose("dump"), "Fork arm").BoundingBox()
    assert dumped.zmin == pytest.approx(tip, abs=0.01)


@default
def test_the_chain_keeps_its_length(forklift_pack):
    model = forklift_pack.model
    volumes = [solid(model, model.pose(name), "Leaf chain").Volume() for name in ("parked", "dump")]
    assert volumes[0] == pytest.approx(volumes[1])


@default
def test_equal_parts_share_a_number(forklift_pack):
    counts = [(item.name, item.quantity) for item in forklift_pack.model.items]
    for expected in [
        ("Combined bearing", 8),
        ("Wear pad", 4),
        ("Link spacer", 2),
        ("Lift ram", 1),
    ]:
        assert expected in counts


@default
def test_estimates_cover_the_model(forklift_pack):
    assert_estimates_are_just_above(forklift_pack.sizes, forklift_pack.model)


@default
def test_drawn_welds_have_the_sizes_that_were_checked(forklift_pack):
    stock, bodies = forklift_pack.sizes.design.stock, forklift_pack.model.machine.bodies
    welds = [weld for body in bodies for weldment in body.weldments for weld in weldment.welds]
    drawn = {(weld.first.part.name, weld.second.part.name): weld.asked for weld in welds}
    assert drawn["Lower lug", "Hitch beam"] == drawn["Top lug", "Link beam"] == stock.lug_weld
    assert drawn["Beam spacer", "Hitch beam"] == stock.beam_weld
    assert drawn["U rail", "Foot plate"] == stock.foot_weld


SMALLEST = {"capacity": 250, "lift_height": 1000, "hitch_category": 1, "pressure": 200}
LARGEST = {"capacity": 3000, "lift_height": 3600, "load_centre": 600, "fork_length": 1200}


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys",
    [
        SMALLEST | {"fork_spread_max": 700, "tilt_forward": 5, "tilt_back": 5},
        LARGEST | {"fork_spread_max": 1200, "tilt_back": 15},
        random_keys(FORKLIFT.spec, 1) | {"shop": {"stock": "inch", "process": "plasma"}},
    ],
)
def test_other_specs_pass(keys):
    pack = check_and_pack(FORKLIFT, FORKLIFT.size(FORKLIFT.spec(**keys)))
    assert failures(pack.checks) == []
    assert blade_top(pack.model) == pytest.approx(pack.sizes.spec.lift_height, abs=1e-6)
    assert_estimates_are_just_above(pack.sizes, pack.model)


@default
@pytest.mark.parametrize("lift", [150, 1180])
def test_the_height_to_allow_is_just_over_the_drawn_one(forklift_pack, lift):
    model, heights = forklift_pack.model, []
    for tilt in (-12, -6, 0):
        placed = model.place(model.read_pose([f"lift={lift}", f"tilt={tilt}", "stand=200"]))
        heights += [(p.part.mesh.vertices @ p.frame[2, :3]).max() + p.frame[2, 3] for p in placed]
    assert (
        max(heights) <= forklift_pack.sizes.design.layout.greatest_height(lift) < max(heights) + 15
    )


@default
def test_the_manual_agrees_with_the_drawings_and_the_order(forklift_pack):
    manual = forklift_pack.sizes.design.manual()
    # The general arrangement's travel pose is 2525 high.
    assert "allow 2550 mm" in manual.limits["Height, at working hitch height"]
    order = next(i.part.order for i in forklift_pack.model.items if i.name == "Tilt cylinder")
    assert "629 closed and 881 open" in order
    assert any("629 mm to 881 mm" in line for line in manual.fitting)


@default
def test_the_four_roller_pads_are_one_part(forklift_pack):
    assert [i.quantity for i in forklift_pack.model.items if i.name == "Roller pad"] == [4]
