"""Sliding, tipping, turning and the operator's hands; and the keys for the user's own tractor."""

import math
from pathlib import Path

import pytest

import cadparts
from assemblies.stabiliser import Spec, size
from assemblies.stabiliser.report.manual import manual
from assemblies.stabiliser.sizing import balance, simulation
from assemblies.stabiliser.sizing.rules import handling
from cadparts.errors import InputError
from cadparts.sizing.weight import Weight

STEEP = {"max_slope": 38, "wheels": "cage", "steering_lock": True}
STORED = Path(__file__).parents[2] / "stored" / "stabiliser.toml"


@pytest.fixture(scope="module")
def default():
    return size(Spec())


def failing(sizes):
    return {check.id for check in sizes.checks if not check.passed}


def with_keys(sizes, **keys):
    """The checks that these sizes fail under another spec."""
    design = type(sizes.design)(Spec(**keys), sizes.design.stock)
    return {check.id for rule in sizes.rules for check in rule(design) if not check.passed}


def test_the_default_can_be_worked_on_tyres_with_one_hand(default):
    assert default.passed
    assert (default.spec.max_slope, default.spec.wheels) == (25, "tyres")
    assert default.results["handle_force"].value < 75


def test_the_balance_against_hand_figures(default):
    """With the kit at (-100, 50), the 400 kg have their centre at (-25, 80)."""
    built = default.as_built({"kit": Weight(250, -100, 0, 50)})
    found, wheels = {c.id: c.value for c in built.checks}, 406.4 * 0.94552
    behind = wheels + 25
    assert built.results["tail_load"].value == pytest.approx(3924 * behind / (wheels + 925), 1e-3)
    assert found["handle.force"] == pytest.approx(3924 * behind / (wheels + 1200) * 0.05234, 1e-3)
    share = 975 / (wheels + 1000)
    assert found["slope.slide"] == pytest.approx(math.hypot(0.4226, 0.2 / share) / 0.9063, 1e-3)
    rearmost, height = wheels * 0.83773, 80 + 200 + 406.4 * 0.32557
    down = (rearmost + 25 - height * 0.19438) / (rearmost + 1000)
    assert found["tail.down"] == pytest.approx(down, 1e-3)


def test_the_margin_to_tipping_against_hand_figures(default):
    edge = (0, -300, 0), (500, -300, 0)
    assert balance.edge_margin(*edge, Weight(1, 90, 0, 400), (0, 0, -1)) == pytest.approx(
        36.87, 1e-3
    )
    assert balance.edge_margin(*edge, Weight(1, 90, 0, 300), (0, -1, -1)) == pytest.approx(0)
    # On the level, the line from the tyre at (384.3, -400) to the tail at (-1000, 75).
    inside = (400 - 475 * 384.3 / 1384.3) * math.cos(math.atan(475 / 1384.3))
    margin = balance.tipping_margin(default.design.layout, Weight(400, 0, 0, 80))
    expected = math.degrees(math.atan(inside / 412.3))
    assert margin(simulation.Ground(0), 0) == pytest.approx(expected, abs=0.05)


def test_the_turns_against_hand_figures(default):
    """At 0.628 m/s the outer wheel takes 4.5 s round half a circle of 0.9 m."""
    assert handling.hasty_times(default.design) == pytest.approx([4.5, 2.25])
    assert simulation.cornering(-2, 900, 1000) == pytest.approx((4 / 9.81, -1.8 / 9.81))
    turn = simulation.Turn(20, 4, -1, 900, 0)
    assert turn.ground(2) == pytest.approx((0, -20, -math.pi / 4))
    assert turn.ground(5) == pytest.approx((-20, 0, 0))


def test_the_published_slope_passes_only_under_its_conditions():
    steep = size(Spec(**STEEP))
    assert steep.passed
    assert with_keys(steep, **STEEP | {"wheels": "tyres"}) == {"slope.slide"}
    unlocked = with_keys(steep, **STEEP | {"steering_lock": False})
    assert "turn.cut_out" in unlocked and all(id.startswith("turn.") for id in unlocked)
    notes = steep.design.notes()
    for words in (" ".join(steep.warnings), " ".join(notes.cautions), notes.duty):
        assert "cage wheels" in words and "steering" in words and "lock" in words.lower()

    released = steep.as_built({"kit": Weight(200, -40)}).design
    assert handling.weight_on_handles(released) > 900 > 150 > handling.handle_force(released)


def test_the_stored_spec_opens_fails_and_says_what_to_change():
    sizes = cadparts.size("stabiliser", STORED)
    assert failing(sizes) >= {"slope.slide", "turn.cut_out"}
    said = " ".join(sizes.warnings)
    assert 'wheels = "cage"' in said and "steering_lock = true" in said


def test_levelling_that_is_too_slow_for_a_turn_fails():
    """With no levelling at all it would end at twice the headland's 8°."""
    sizes = size(Spec(fixed={"roll_rate": 0.3}))
    assert failing(sizes) == {"turn.lean", "turn.completes"}
    assert 10 < next(c.value for c in sizes.checks if c.id == "turn.lean") < 16


@pytest.mark.slow
def test_a_wide_tyre_on_a_heavy_tractor_gets_a_heavier_shaft():
    keys = STEEP | {"tyre_width": 130, "tractor_mass": 180}
    released = size(Spec(**keys, fixed={"shaft": 35, "bearing": "6307", "chain": "80"}))
    built = released.as_built({"kit": Weight(200)})
    assert next(c.value for c in built.checks if c.id == "shaft.fatigue") < 1.2
    assert size(Spec(**keys)).design.stock.shaft >= 45


@pytest.mark.parametrize(
    ("keys", "id"),
    [
        ({"ground_friction": 0.5}, "slope.slide"),
        ({"operator_force": 50}, "handle.force"),
        ({"tractor_centre": (-900, 900)}, "slope.tip"),
        ({"tractor_centre": (1000, 500)}, "tail.down"),
        ({"steering": "none"}, "turn.steering"),
        ({"axle_speed": 60}, "turn.cornering"),
        ({"implement_reach": 800}, "tail.room"),
        ({"tail_wheel_reach": 780, "implement_reach": 0}, "tail.boom"),
        ({"tyre_diameter": 340}, "tail.post"),
        ({"flange_circle": 120}, "host.flange"),
        ({"flange_bore": 50}, "host.bore"),
        ({"flange_bore": 150}, "host.land"),
        ({"stub_diameter": 25}, "host.stub"),
        ({"stub_length": 30}, "host.stub_key"),
        ({"stub_length": 100, "track": 860}, "host.stub_room"),
        ({"wheel_bore": 50}, "host.wheel_bore"),
        ({"wheel_bore": 90}, "host.wheel_bolts"),
        ({"wheel_bolt_circle": 90}, "host.wheel_holes"),
        ({"tyre_diameter": 700}, "guard.length"),
        ({"drive_gap": 100}, "pump.shaft_room"),
        ({"drive_shaft_height": 170}, "pump.lid_room"),
    ],
)
def test_a_tractor_that_does_not_suit_fails(default, keys, id):
    assert id in with_keys(default, **keys)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"ground_friction": 0.9}, "no tyre"),
        ({"flange_thread": "M10", "fixed": {"stud": "M12"}}, "flange_thread"),
    ],
)
def test_a_spec_that_contradicts_itself_is_refused(keys, words):
    with pytest.raises(InputError, match=words):
        Spec(**keys)


def test_the_rules_follow_the_shop_s_steel(default):
    def limits(sizes):
        found = {check.id: check.limit for check in sizes.checks}
        return [1.5 * found[id] for id in ("arm.case", "frame.rail", "tail.tube")]

    assert limits(default) == pytest.approx([250, 355, 355])
    us = size(Spec(shop={"steel": "A36", "sections": "us", "stock": "inch"}))
    assert limits(us) == pytest.approx([250, 315, 315])
    assert us.design.layout.rail.name.startswith("HSS")
    assert limits(size(Spec(shop={"steel": "S275"}))) == pytest.approx([275] * 3)


def test_the_engine_is_started_out_of_drive_and_the_catch_is_off_before_a_gear_is_chosen(default):
    told = manual(default.design)
    use = " ".join(told.use)
    order = "declutched", "starting catch", "start the engine", "catch falls off", "Choose low gear"
    assert sorted(order, key=use.index) == list(order)
    restart = told.faults["The engine stops on the slope"]
    assert restart.index("chock") < restart.index("declutch") < restart.index("restart")


def test_the_keeper_is_chamfered_to_clear_the_journal_s_fillet(default):
    """A leg of 12 stands 11 high at the keeper's bore, which is 9 from the plate."""
    assert (default.design.layout.most_journal_leg, default.design.layout.keeper_chamfer) == (12, 3)
