"""The forklift's sizes and checks, against worked examples and hand calculations."""

import itertools
import math

import pytest
from any_machine import failures, random_keys

from assemblies.forklift import Spec, size
from assemblies.forklift.report.load_chart import strong_enough
from assemblies.forklift.sizing import bounds
from assemblies.forklift.sizing.design import Forklift
from assemblies.forklift.sizing.layout.guides import channel_guides
from assemblies.forklift.sizing.loads import Load
from assemblies.forklift.sizing.rules.lift import stepped
from assemblies.forklift.sizing.rules.rails import flange_stresses
from cadparts.design import stocked
from cadparts.errors import InputError
from cadparts.sizing.weight import Weight
from cadparts.sizing.working import unrecorded

# Round weights, so that the figures below can be followed by hand.
WEIGHTS = {
    "carriage": Weight(200, 200, 0, 330),
    "inner mast": Weight(140, 0, 0, 1240),
    "outer mast": Weight(180, -70, 0, 1000),
    "tilt cylinder": Weight(20, -600, 0, 950),
}
RELEASED_RAILS = {"rail_set": "R1", "roller_pitch": 540}
# These put the shanks' face 196.6 from the rails, the beams' faces 78 behind, and the pins 243.
BY_HAND = {
    **{"rail_set": "R1", "roller_pitch": 860, "fork_width": 80, "fork_thickness": 40},
    **{
        "bar_tube_height": 50,
        "bar_tube_depth": 70,
        "bar_wall": 5,
        "chain": "BL534",
        "foot_weld": 3,
    },
    **{"ram_bore": 70, "ram_rod": 40, "tilt_bore": 90, "tilt_rod": 45, "anchor_plate": 25},
    **{"hitch_beam_size": 100, "beam_size": 100, "top_beam_size": 100, "top_beam_wall": 5},
    **{"hitch_spacer": 25, "spacer_plate": 25, "tie_plate": 8, "cap_plate": 20, "cap_waist": 100},
    **{"top_spacer": 25, "shelf_seat": 5, "shelf_bolt": "M12", "front_ballast": 450},
}
# The forks and the carriage have their own tests.
ELSEWHERE = ("fork.", "hook.", "carriage.", "backrest.", "weld.hook", "weld.bar", "weld.anchor")
OWN = {"own_ram_bore": 63.5, "own_ram_rod": 38, "own_ram_stroke": 1200, "own_ram_closed": 1400}
OWN |= {"own_ram_outside": 76, "own_ram_pin": 32, "own_ram_eye": 70, "own_tilt_bore": 90}
OWN |= {"own_tilt_rod": 45, "own_tilt_stroke": 200, "own_tilt_closed": 655}


@pytest.fixture(scope="module")
def default():
    return size(Spec())


@pytest.fixture(scope="module")
def by_hand():
    return size(Spec(fixed=BY_HAND)).as_built(WEIGHTS)


def values(sizes):
    return {name: each.value for name, each in sizes.results.items()}


def test_the_default(default):
    names = "rail_set fork_width fork_thickness chain ram_bore ram_rod ram_stroke front_ballast"
    expected = "R1", 80, 40, "BL534", 70, 40, 1180, 450
    assert tuple(values(default)[name] for name in names.split()) == expected
    assert default.reasons()["roller_pitch"].governed_by == "roller.carriage"
    assert failures(default.checks) == []
    assert not default.governing.is_fit


def test_the_layout_by_hand(by_hand):
    at = by_hand.design.layout
    assert (at.shank_face_u, at.beam_face_u, at.pin_u) == pytest.approx((196.6, -78, -243))
    assert (at.lower_roller_z, at.seats.pad_zs, at.chain_y) == (180, (245, 975), 94)
    assert (at.tilt_closed, at.tilt_closed + at.tilt_stroke) == pytest.approx((629, 881), abs=0.5)


def test_hitch_forces_by_hand(by_hand):
    # Arms behind the pins: load 939.6, carriage 443, inner 243, outer 173.
    # M = 9.81 (1500 x 939.6 + 200 x 443 + 140 x 243 + 180 x 173) = 15 335 N m.
    # The link dips by atan(100/750) = 7.59 deg, so it pulls 15 335/(0.610 x 0.9912) = 25 362 N.
    loads = by_hand.design.upright
    assert loads.link_pull == pytest.approx(25_362, rel=1e-3)
    # Each lower pin: half of 25 139 N across, and half of (2040 x 9.81 + 3352) N up.
    assert loads.lower_pin == pytest.approx((12_570, 11_682), rel=1e-3)
    assert loads.hitch_load == pytest.approx(2040 + 3352 / 9.81, rel=1e-3)
    assert not size(Spec(hitch_capacity=2200)).passed


def test_tilted_link_force_by_moments_in_the_world(by_hand):
    # Heights above the lower pins, lifted: load 2500, carriage 2290, inner 2020, outer 600.
    # M = 9.81 (1 563 160 cos 12 + 4 598 800 sin 12) = 24 379 N m. The mast's pin is at
    # (126.8, 596.7) and the tractor's at (-750, 510): the link's arm is 581.3.
    assert by_hand.design.tilted.link_pull == pytest.approx(24_379_000 / 581.3, rel=1e-3)


def test_a_raised_hitch_leans_the_raised_load_over_the_pins(by_hand):
    # 1 563 160 cos 28 is less than 4 598 800 sin 28.
    raised = by_hand.design.hitch_raised
    assert (raised.tilt, raised.link_pull < 0) == (-28, True)


@pytest.mark.parametrize(
    ("id", "value"),
    [
        # Moment about the rails 9.81 (1500 x 696.6 + 200 x 200) = 10 643 N m, over 2390: the outer
        # rails bend for 780 of that, and the inner for 1610.
        ("mast.sway", 10_643e3 / 840_000 * (3_120_000 / 2_734_800 + 2_345_567 / 3_430_000)),
        # On 5 deg, 0.855 N for each kg acts sideways: the load 295 above the lower pad, and the
        # carriage 85. That is 2554 N on pads of 54 that are 730 apart.
        ("roller.thrust", (14_715 * 100 + 0.855 * (1500 * 295 + 200 * 85)) / 730 / 2290),
        ("roller.thrust_web", 1.5 * 2554 * (1.3 * math.log(336 / 169.6) + 1) / (math.pi * 81)),
        # Rollers (10 643 - 16 677 x 0.04755)/0.86 = 11 453 N a pair. So each chain pulls 8568 N,
        # and the ram pushes 35 644 N. They are 27.95 and 75.5 from the middle of the seat.
        ("shelf.plate", 1.25 * 1.1 * (35_644 * 75.5 - 17_135 * 27.95) / (244 * 25**2 / 6)),
        # Its ends get 9254 N at 284.5, and 1592 N m. I = 2.711e6.
        ("frame.anchor_beam", 1.25 * (48.56**2 + 3 * 17.64**2) ** 0.5),
        # Axle: 17 135 N at 72 gives 196.4 MPa in bending, with 13.6 MPa of shear.
        ("sheave.axle", 1.25 * 1.19 * (196.4**2 + 3 * 13.64**2) ** 0.5),
        # A rod of 40, pinned 1327 below its head.
        ("ram.buckling", math.pi**2 * 210_000 * 125_664 / 1327**2 / 35_644),
        # 110 bar on the ring, and 5 bar against the piston.
        ("tilt.pull", 0.9 * (11 * 4771.3 - 0.5 * 6361.7)),
        # 1840 kg land on rails 279 from the middle, under a cap of 98 x 20.
        ("mast.cap", 1.25 * 0.6 * 9025 * 279 / (98 * 20**2 / 6)),
        # Front axle: 1764 + 450 x 1.298 - (540 x 950 + 153 760 + 1500 x 1889.6)/2350.
        ("tractor.steering", 858.2),
        # So the rear has 5832 kg, 800 from its lower tyre. All the masses times their heights make
        # 9 591 800 kg mm.
        ("tractor.overturning", 5831.8 * 800 / (150_000 + 9_591_800 * 0.08749)),
    ],
)
def test_checks_by_hand(by_hand, id, value):
    found = next(check for check in by_hand.checks if check.id == id)
    assert found.value == pytest.approx(value, rel=4e-3)


def test_the_ram_must_overcome_the_wear_pads(by_hand):
    # 14 715 N at 100 puts 2016 N on each of four pads, and the chains double the carriage's two.
    needed = next(check.limit for check in by_hand.checks if check.id == "ram.push_aside")
    assert needed == pytest.approx(35_644 + 0.2 * 6 * 2016, rel=1e-3)


def test_a_roller_in_upn_160_by_hand():
    channel = next(each for each in stocked(Spec().shop, "channel") if each.name == "UPN 160")
    guides = channel_guides(channel, "A36", "6207")
    # Its tread runs from 12 to 32 off the web. In the middle, each flange is 10.74 thick.
    assert (guides.roller.tread_at, guides.roller.diameter) == pytest.approx((22, 137.92))
    assert guides.roller.on_outer == pytest.approx(3.94 * 20 * 137.92, rel=1e-3)
    assert guides.pad_diameter < 115  # the flat of its web
    # 8000 N gives 83.4 MPa in the flange, and 0.437 MPa for each mm of arm, on 18.3 cm^3.
    found = flange_stresses(guides.outer, 8000, 60, 600)
    assert found == pytest.approx((120.4, 97.5), rel=5e-3)
    assert flange_stresses(guides.outer, 8000, 60, 1500)[0] > found[0]


def test_a_stepped_ram_against_the_exact_solution():
    # tan(k1 l1) tan(k2 l2) = k1/k2 for a rod of 0.4 I over 0.4 of the length: P = 8.51 EI/(2l)^2.
    assert stepped(0.4, 0.4) == pytest.approx((0.4 * math.pi**2 / 8.51) ** 0.5, rel=0.01)
    assert (stepped(1, 0.4), stepped(0, 0.25)) == pytest.approx((1, 0.5))


@pytest.mark.parametrize(
    "keys", [{}, {"rails": "channel", "mast": "single", "lift_height": 1200}, OWN], ids=str
)
def test_every_check_of_the_mast_and_frame_can_fail(keys):
    spec = Spec(**keys, rear_axle_rating=7000, hitch_capacity=2500)
    with unrecorded():
        sizes = size(spec)
        overloaded = Forklift(spec, sizes.design.stock).carrying(Load(2e5, 500))
        cramped = {
            "top_link_reach": 400,
            "tractor_mass": 1000,
            "lift_height": 3000,
            "tilt_back": 20,
        }
        cramped |= {"track": 50, "closed_height_max": 1000, "pressure": 400}
        if keys is OWN:
            cramped |= {"top_link_reach": 750, "tilt_forward": 20, "own_ram_closed": 200}
        wrong = {
            "ram_bore": 100,
            "ram_rod": 90,
            "tilt_bore": 90,
            "tilt_rod": 80,
            "roller_pitch": 200,
            "tie_size": 150,
        }
        wrong |= {
            "spacer_plate": 90,
            "top_spacer": 90,
            "hitch_spacer": 90,
            "lug_plate": 60,
            "roller_bearing": "6312",
        }
        wrong |= {"foot_weld": 1, "beam_weld": 1, "lug_weld": 1, "shelf_bolt": "M20"}
        wrong |= {"top_beam_size": 40, "hitch_beam_size": 40}
        misfit = Forklift(
            spec.model_copy(update=cramped), sizes.design.stock.model_copy(update=wrong)
        )
        nose_heavy = Forklift(
            spec, sizes.design.stock, WEIGHTS | {"carriage": Weight(200, 2e3, 0, 0)}
        )
        fat = {"beam_weld": 10, "roller_bearing": "6312", "tilt_rod": 3, "chain": "BL423"}
        fat |= {"ram_bore": 160, "channel": "UPN 100"}
        big_ram = spec.model_copy(update={"own_ram_outside": 120} if keys is OWN else {})
        bulky = Forklift(big_ram, sizes.design.stock.model_copy(update=fat))
        designs = overloaded, misfit, nose_heavy, bulky, bulky.carrying(Load(2e4, 10))
        leaning = spec.model_copy(update={"hitch_tilt": 30})
        designs += (Forklift(leaning, bulky.stock).carrying(Load(2e4, 10)),)
        checks = [check for design in designs for rule in sizes.rules for check in rule(design)]
    own = {check.id for check in checks if not check.id.startswith(ELSEWHERE)}
    assert "mast.height" in own
    assert own - {check.id for check in checks if not check.passed} == set()


def test_a_thin_rod_buckles_and_is_named():
    sizes = size(Spec(fixed={"ram_rod": 30}))
    assert [each[0] for each in failures(sizes.checks)] == ["ram.buckling"]
    assert "fixed.ram_rod" in sizes.shortfalls()[0]


def test_every_size_can_be_pinned_to_what_was_chosen(default):
    stock = default.design.stock
    assert size(Spec(fixed=dict(stock))).design.stock == stock


def test_running_out_of_stock_says_what_to_change():
    sizes = size(Spec(capacity=9000))
    assert not sizes.passed
    assert any("roller.carriage" in line and "capacity" in line for line in sizes.shortfalls())
    assert any("verified range" in line for line in sizes.warnings)


def test_the_port_relief_limits_an_overload_where_buckling_sizes_the_ram():
    sizes = size(Spec(capacity=1000, lift_height=3600, pressure=200))
    setting = float(sizes.design.notes().figures[-1].settings["Port relief"].split()[0])
    push = 0.9 * setting / 10 * math.pi * sizes.design.stock.ram_bore**2 / 4
    assert 1.1 <= push / values(sizes)["lift_force"] < 1.15


def test_an_inch_bore_can_be_pinned():
    assert size(Spec(fixed={"ram_bore": "3 in"})).design.layout.ram.outer_diameter == 88.9


def test_stock_that_runs_out_because_of_a_pin_names_it():
    assert "fixed.ram_bore" in size(Spec(fixed={"ram_bore": 160, "ram_rod": 90})).shortfalls()[0]


def test_a_light_tractor_is_refused():
    failed = [each[0] for each in failures(size(Spec(tractor_mass=2000)).checks)]
    assert "tractor.steering" in failed


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"fork_spread_min": 800}, "fork_spread_max"),
        ({"load_centre": 1000}, "fork_length"),
        ({"tilt_forward": 0, "tilt_back": 0}, "tilt_forward"),
        ({"front_ballast": 500, "fixed": {"front_ballast": 600}}, "front_ballast"),
        ({"lift_height": 2.4}, "2.4 m"),
    ],
)
def test_contradictions_are_refused(keys, named):
    with pytest.raises(InputError, match=named):
        Spec(**keys)


@pytest.mark.parametrize("seed", range(4))
def test_no_case_asks_more_of_a_mast_roller_than_its_rating(seed):
    with unrecorded():
        forklift = size(Spec(**random_keys(Spec, seed))).design
    cases = forklift.upright, forklift.tilted, forklift.jolted, forklift.jolted_back
    most = max(loads.case.factor * loads.mast.mast_roller_force for loads in cases)
    assert most <= forklift.layout.roller.on_outer


def test_the_released_pitch_overloads_the_rollers():
    failed = {each[0] for each in failures(size(Spec(fixed=RELEASED_RAILS)).checks)}
    assert {"roller.carriage", "roller.mast"} <= failed


def test_tilting_takes_a_second_for_every_three_degrees(default):
    assert values(default)["tilt_time"] == 8


def test_load_chart_follows_the_weakest_check(default):
    # Nothing allows more than the shank's fatigue: 244.1/(1.25 x 1.03) = 189.6 MPa, where each kg
    # at 700 gives 4.905 (720/21 333 + 1/3200) = 0.1671.
    assert 1000 <= strong_enough(default.design, default.rules, 700)[0] <= 189.6 / 0.1671
    assert strong_enough(default.design, default.rules, 300) == (1500, None)


@pytest.mark.slow
def test_the_corners_of_the_verified_ranges_size():
    duties = [(600, 1), (500, 2), (1750, 2), (500, 3), (2500, 3), (3000, 3)]
    for (capacity, category), height, centre, pressure, stock in itertools.product(
        duties, (1500, 3600), (400, 600), (120, 200), ("metric", "inch")
    ):
        spec = Spec(
            capacity=capacity,
            hitch_category=category,
            lift_height=height,
            load_centre=centre,
            pressure=pressure,
            fork_length=1200,
            fork_spread_max=1200,
            tilt_back=15,
            shop={"stock": stock},
        )
        with unrecorded():
            assert failures(size(spec).checks) == [], spec


@pytest.mark.parametrize("seed", range(10))
def test_random_specs_size(seed):
    assert failures(size(Spec(**random_keys(Spec, seed))).checks) == []


@pytest.mark.parametrize("seed", range(6))
def test_the_stock_that_is_passed_over_would_not_have_been_chosen(seed, monkeypatch):
    spec = Spec(**random_keys(Spec, seed))
    with unrecorded():
        quickly = size(spec)
        monkeypatch.setattr(bounds, "_worth_trying", lambda spec, options, may_pass: options)
        in_full = size(spec)
    assert (quickly.design.stock, quickly.chosen) == (in_full.design.stock, in_full.chosen)
