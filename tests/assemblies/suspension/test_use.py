"""Slopes, steering, a fast landing and the shop's steel, against figures worked by hand."""

import math
from pathlib import Path

import numpy as np
import pytest
from any_machine import failures
from pytest import approx
from scipy.spatial.transform import Rotation

import cadparts
from assemblies.suspension import Spec, size
from assemblies.suspension.report.manual import manual
from assemblies.suspension.sizing.design import Suspension
from assemblies.suspension.sizing.rules import frame, stability, steering, struts
from assemblies.suspension.sizing.tipping import Tipping
from cadparts.errors import InputError

STORED = Path(__file__).parents[2] / "stored" / "suspension.toml"


@pytest.fixture(scope="module")
def default():
    return cadparts.size("suspension", STORED)


@pytest.fixture
def tried(default):
    """The default's sizes, but for those given, under other keys."""

    def design(sizes=None, **keys):
        return Suspension(Spec(**keys), default.design.stock.model_copy(update=sizes))

    return design


def checks(rule, design):
    return {check.id: check for check in rule(design)}


def failed(rule, design):
    return [check.id for check in rule(design) if not check.passed]


def test_the_stored_spec_passes(default):
    assert failures(default.checks) == []


def test_a_body_that_has_rolled_on_to_its_stop_tips_far_sooner(default, tried):
    released = tried({"pivot_pin": 50, "saddle_plate": 20})
    assert Tipping(released.layout, 25).rolled == approx(23.7, abs=0.2)
    results = {name: each.value for name, each in default.results.items()}
    assert results["tipping_angle_on_stop"] == approx(39.8, abs=0.05)
    assert 23 < results["tipping_angle_rolled"] < 23.7  # the stop is half a degree further
    assert failed(stability.side_slope, tried(side_slope=results["side_slope_max"] - 0.01)) == []
    assert failed(stability.side_slope, tried(side_slope=19.5)) == ["tipping.rolled"]
    assert failed(stability.side_slope, tried(side_slope=19.5, oscillation=15)) == []


@pytest.mark.parametrize("turn", [10, 30])
def test_the_rolled_body_against_a_rotation_in_space(tried, turn):
    at = tried(rear_track=1700, cg_height=1000).layout
    wheel, pivot = np.array([0, 850, 0]), np.array([2200, 0, 642.5])
    axis = (pivot - wheel) / np.linalg.norm(pivot - wheel)
    rolled = Rotation.from_rotvec(-math.radians(turn) * axis)
    _, y, z = wheel + rolled.apply(np.array([880, 0, 1000]) - wheel)
    _, across, up = rolled.as_matrix()[2]  # the axle stays level, so this is its angle
    roll = math.degrees(math.atan(-across / up))
    assert Tipping(at, roll).rolled == approx(math.degrees(math.atan((810 - y) / z)))


def test_a_tall_tractor_fails_though_it_brakes_gently(tried):
    tall = checks(stability.side_slope, tried(cg_height=3000, braking=0.2))
    assert tall["tipping.upright"].value == approx(math.degrees(math.atan(450 / (3000 - 257))))
    assert not any(each.passed for each in tall.values())


def test_a_wide_front_axle_does_not_stand_in_for_a_narrow_rear_one(tried):
    assert tried(track=1900, rear_track=1500).tipping.upright == approx(35.0, abs=0.05)


def test_the_lock_against_a_straight_edge_by_hand(tried):
    # The plate's edge, at (200, 365), leaves the tyre's circle 480 above the pivot. There it lies
    # 216.3 inside the raised wheel's middle, so it is 105 + 11 from that wheel's plane when
    # 216.3 cos d - 200 sin d = 116.
    plain = tried({"frame_relief": 0}, steering_angle=32)
    assert failed(steering.relief, plain) == ["steering.frame"]
    assert plain.lock.at_frame() == approx(24.05, abs=0.2)
    # The saddle's corner is 750 - 350 inside it, and 172 ahead: 400 cos d - 172 sin d = 116.
    assert (plain.layout.saddle_x, plain.layout.saddle_y) == (172, 350)
    assert plain.lock.at_saddle() == approx(51.28, abs=0.1)


def test_too_much_lock_says_what_to_change():
    sizes = size(Spec(tractor_mass=3000, steering_angle=55))
    assert "steering.frame" in [each[0] for each in failures(sizes.checks)]
    assert any("Lower steering_angle" in line for line in sizes.shortfalls())


def test_the_impact_follows_from_the_energy_that_the_tyre_takes(tried):
    peak = tried(stop_speed=1.5).loads.impact.wheel
    start, end = 23_544 / 2 / 320e3, peak / 320e3
    stored = 320e3 * (end**2 - start**2) / 2
    assert stored == approx(2400 * 1.5**2 / 2 + 23_544 * (end - start))
    assert tried(stop_speed=0.1).loads.impact.wheel == approx(2 * 23_544)


def test_the_released_stop_yields_at_a_third_over_its_load_at_rest(tried):
    released = tried({"strut_pin": 30, "lug_plate": 12, "guide_tube": 45})
    assert {"strut.pin", "strut.lug"} <= set(failed(struts.pins_and_lugs, released))
    stop = checks(struts.guide, released)["strut.stop"]
    assert not stop.passed
    assert stop.value == approx(205_965 / (0.7854 * (45**2 - 36**2)), rel=0.002)
    assert failed(struts.guide, tried()) == failed(struts.pins_and_lugs, tried()) == []


def test_the_buffer_takes_the_swing_of_the_axle(tried):
    energy = checks(struts.buffer, tried())["buffer.energy"]
    assert energy.value == approx(1.25 * 360 * 0.8**2 / 2)
    assert energy.limit == approx(7.5 * 0.7854 * (80**2 - 55**2) * 0.015 / 2, rel=1e-4)
    assert failed(struts.buffer, tried(axle_mass=450)) == ["buffer.energy"]


def test_the_rules_read_the_shop_s_steel(tried):
    def knee(**shop):
        return checks(frame.plates, tried(shop=shop))["frame.knee_peak"]

    assert [knee().limit, knee(steel="S275").limit, knee(steel="A36").limit] == [345, 265, 250]
    assert knee().passed and not knee(steel="A36").passed


def test_the_stronger_grade_does_not_thin_a_plate_below_its_peak(tried):
    # A solid mesh finds 303 MPa beside the window of a 15 mm plate, under 2 / 2.28 of this impact.
    assert failed(frame.plates, tried({"frame_plate": 15})) == ["frame.knee_peak"]


@pytest.mark.parametrize("keys", [{"axle_mass": 2400}, {"kingpin_offset": 250, "track": 1400}])
def test_an_axle_that_cannot_exist_is_refused(keys):
    with pytest.raises(InputError, match=next(iter(keys))):
        Spec(**keys)


def test_a_spring_is_renewed_before_it_is_loose_and_its_hazard_gives_its_most(default):
    """With the other strut on its stop, at 25.46°, the seats are 655.9 apart."""
    design = default.design
    assert design.layout.spring_at(-25.46) == approx(655.9, abs=0.1)
    (springs,) = (task for task in manual(design).inspection if task.what == "Springs")
    assert "Shorter than 658 mm" in str(springs)
    assert any("pushes with up to 8.1 kN" in str(each) for each in design.notes().hazards)
