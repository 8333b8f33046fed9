"""Which checks choose which size, and from what stock."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from assemblies.hitch_lift.sizing import balance, steel
from assemblies.hitch_lift.sizing.design import HydraulicLift, SpringLift
from assemblies.hitch_lift.sizing.layout import RAIL_WIDTH, spring_duty
from assemblies.hitch_lift.sizing.linkages import LEAST_LIFT
from assemblies.hitch_lift.sizing.reach import Reach
from assemblies.hitch_lift.sizing.rules import (
    chassis,
    hitch,
    hydraulic,
    lever,
    pump,
    rockshaft,
    spring,
    trip,
)
from assemblies.hitch_lift.sizing.rules.shared import in_every_case
from assemblies.hitch_lift.spec import LIFT_ANGLES, SUPPORT_BOLTS, HitchLiftSpec, bores
from cadparts.design import (
    PIPES,
    Check,
    Choice,
    Rule,
    Sizes,
    choose,
    plate_thicknesses,
    rect_tube,
    round_bar,
    round_tube,
    round_up,
    unrecorded,
)
from cadparts.design.hydraulics import GEAR_PUMPS

STROKES = (152.4, 177.8, 203.2)
PINS = (22, 25, 28)
SHEAR_PINS = (6, 8)
LINK_WIDTHS = (60, 70, 80)
TUBES = [(80, 5), (80, 6), (100, 5), (100, 6), (80, 8), (100, 8)]
RAILS = [(100, 5), (100, 6), (150, 5), (150, 6)]
# A cylinder twists the cross tube, whose weld can go all round only on the taller rails.
TALL_RAILS_FIRST = [*RAILS[2:], *RAILS[:2]]
LEVER_TUBES = (26.9, 2.6), (33.7, 3.2)
ORIFICES = (2.2, 2.0, 1.8, 1.6, 1.5, 1.4, 1.35, 1.3, 1.25, 1.2, 1.15, 1.1, 1.0)
LATCH_PINS = (20, 22, 25)
LESS_LOAD = "Lower implement_mass or traction_limit."
_SEARCHES = 3  # at most; the checks are always of what is finally chosen


def size_hydraulic(design: type[HydraulicLift], spec: HitchLiftSpec) -> Sizes[HydraulicLift]:
    return choose(design, spec, _hydraulic_choices(spec), _verified(spec))


def strength_rules(lift: HydraulicLift | SpringLift) -> list[Rule[Any]]:
    """Every rule, but that which chooses the springs for the spec's own implements."""
    spec, stock = lift.spec, lift.stock
    choices: list[Choice[Any]] = (
        _hydraulic_choices(spec)
        if spec.hydraulic
        else _spring_choices(
            spec, [(stock.springs, stock.spring_wire, stock.spring_coils, stock.spring_angle)]
        )
    )
    return [*(each.rule for each in choices if each.rule is not spring.springs), *_verified(spec)]


def _verified(spec: HitchLiftSpec) -> list[Rule[Any]]:
    """The rules that size nothing."""
    if spec.hydraulic:
        screwed = in_every_case(hydraulic.depth_screw, hitch.top_link)
        return [screwed, hitch.self_weight, hitch.depth, pump.drive]
    return [lever.damper_parts, in_every_case(hitch.top_link), hitch.self_weight, hitch.depth]


def _hydraulic_choices(spec: HitchLiftSpec) -> list[Choice[HydraulicLift]]:
    plates = partial(plate_thicknesses, spec.shop)
    return [
        _lift_angle(spec),
        Choice("stroke", STROKES, hydraulic.stroke, "Lower working_depth or transport_clearance."),
        Choice("bore", bores(), hydraulic.bore, f"Raise pressure. {LESS_LOAD}"),
        Choice("pump", GEAR_PUMPS.names(), pump.pump, "Lower flow, or change pump_speed."),
        _shear_pin(spec),
        Choice("pin", PINS, in_every_case(hydraulic.pins), LESS_LOAD),
        Choice("arm_plate", plates(20, 25), in_every_case(hydraulic.arms), LESS_LOAD),
        Choice("rod_plate", plates(8, 12), in_every_case(hydraulic.straps), LESS_LOAD),
        Choice("ear_plate", plates(10, 15), in_every_case(hydraulic.ears), LESS_LOAD),
        Choice("support_plate", plates(12, 20), in_every_case(rockshaft.support_plates), LESS_LOAD),
        Choice("support_bolt", SUPPORT_BOLTS, in_every_case(rockshaft.support_bolts), LESS_LOAD),
        *_structure(spec, hydraulic.arm_welds, hydraulic.frame_welds),
    ]


def size_spring(design: type[SpringLift], spec: HitchLiftSpec) -> Sizes[SpringLift]:
    """The best springs depend on the friction of the shaft and the pins, which they also load.

    So they are sought with the usual shaft and pins, and again until those no longer change.
    If those for the published masses fall short, the drawn ones and the damper join the search.
    """
    rubbing = spec.fixed.get("shaft", PIPES.names()[1]), spec.fixed.get("pin", PINS[0])
    duties = [spring_duty(spec, _least_angle(spec), *rubbing)]
    for _ in range(_SEARCHES):
        sizes = choose(
            design, spec, _spring_choices(spec, _best_springs(spec, duties)), _verified(spec)
        )
        lift = sizes.design
        before, rubbing = rubbing, (lift.stock.shaft, lift.stock.pin)
        if rubbing == before and (len(duties) > 1 or _suffice(lift)):
            break
        published = lift.layout.balance().duty
        drawn = lift.tools.duty(lift.settings[-1].lightest, spec.implement_mass)
        duties = [published._replace(stations=published.stations + drawn.stations), published]
    return sizes


def _suffice(lift: SpringLift) -> bool:
    with unrecorded():
        return all(check.passed for check in spring.springs(lift))


def _best_springs(spec: HitchLiftSpec, duties: Sequence[balance.Duty]) -> list[Any]:
    counts = [spec.fixed["springs"]] if "springs" in spec.fixed else [2, 4]
    *finer, coarse = duties
    best = []
    for count in counts:
        best.append(balance.best_springs(coarse, count, spec.fixed))
        for duty in finer:
            rough = balance.best_springs(duty, count, spec.fixed)
            best += [rough, balance.best_springs(duty, count, spec.fixed, near=rough)]
    return [(each.count, each.spring.wire, each.spring.coils, each.top) for each in best]


def _spring_choices(spec: HitchLiftSpec, springs: Sequence[Any]) -> list[Choice[SpringLift]]:
    plates = partial(plate_thicknesses, spec.shop)
    levers = steel.nearest(spec, (round_tube(*each) for each in LEVER_TUBES))
    return [
        _lift_angle(spec),
        Choice("damper_orifice", ORIFICES, lever.let_go, "Lower implement_mass or lever_length."),
        Choice(
            "springs spring_wire spring_coils spring_angle",
            springs,
            spring.springs,
            "Raise lever_length or operator_force, lower implement_mass, raise "
            "implement_mass_min, or use drive = hydraulic.",
        ),
        _shear_pin(spec),
        Choice("pin", PINS, in_every_case(spring.pins), LESS_LOAD),
        Choice("arm_plate", plates(20, 25), in_every_case(spring.arms), LESS_LOAD),
        Choice("rod_plate", plates(15, 20), in_every_case(spring.couplers), LESS_LOAD),
        Choice("ear_plate", plates(10, 15), in_every_case(hitch.ears), LESS_LOAD),
        Choice("support_plate", plates(12, 20), _quadrant, LESS_LOAD),
        Choice("support_bolt", SUPPORT_BOLTS, in_every_case(spring.support_bolts), LESS_LOAD),
        Choice("latch_pin", LATCH_PINS, in_every_case(spring.latch), LESS_LOAD),
        Choice(
            "lever_tube",
            [each.height for each in levers],
            spring.lever_tube,
            "Lower lever_length or operator_force.",
        ),
        *_structure(spec, spring.arm_welds, spring.frame_welds),
    ]


def _quadrant(lift: SpringLift) -> Iterator[Check]:
    yield from lever.stops(lift)
    yield from in_every_case(spring.support_plates)(lift)


def _least_angle(spec: HitchLiftSpec) -> float:
    """The pinned angle, or the least that lifts the tool clear; failing that, the most."""
    most = LIFT_ANGLES[1]
    least = round_up(Reach(spec).angle_for(-spec.transport_clearance, 0, most), 0.01)
    return float(spec.fixed.get("lift_angle", min(max(round(least, 2), LEAST_LIFT), most)))


def _lift_angle(spec: HitchLiftSpec) -> Choice[Any]:
    advice = "Lower working_depth or transport_clearance."
    return Choice("lift_angle", [_least_angle(spec)], hitch.clearance, advice)


def _shear_pin(spec: HitchLiftSpec) -> Choice[Any]:
    bars = [each.height for each in steel.nearest(spec, map(round_bar, SHEAR_PINS))]
    return Choice("shear_pin", bars, trip.shear_pin, "Lower traction_limit or centre_behind.")


def _sold(spec: HitchLiftSpec, tubes: Sequence[tuple[int, int]], width: int = 0) -> list[Any]:
    """The height and the wall of the shop's tube for each. With no `width` they are square."""
    nominals = (rect_tube(height, width or height, wall) for height, wall in tubes)
    return [(each.height, steel.sold_wall(each)) for each in steel.nearest(spec, nominals)]


def _structure(
    spec: HitchLiftSpec, arm_welds: Rule[Any], frame_welds: Rule[Any]
) -> list[Choice[Any]]:
    def shaft(lift: Any) -> Iterator[Check]:
        yield from rockshaft.shaft(lift)
        yield from in_every_case(rockshaft.shaft_yield)(lift)

    rails = _sold(spec, TALL_RAILS_FIRST if spec.hydraulic else RAILS, RAIL_WIDTH)
    bars = _sold(spec, TUBES)
    tubes = in_every_case(hitch.tool_bar, chassis.tubes)
    pinned = spec.fixed.get("ear_plate")
    masts = [pinned] if pinned else plate_thicknesses(spec.shop, 10, 20)
    return [
        Choice(
            "mast_plate",
            masts,
            in_every_case(hitch.mast),
            "Lower traction_limit, or pin mast_plate.",
        ),
        Choice("shaft", PIPES.names(), shaft, LESS_LOAD),
        Choice("cap_crown", (25, 30, 35, 40, 45), in_every_case(rockshaft.caps), LESS_LOAD),
        Choice("link_width", LINK_WIDTHS, in_every_case(hitch.lower_links), LESS_LOAD),
        Choice(
            "side_plate",
            plate_thicknesses(spec.shop, 16, 30),
            in_every_case(chassis.side_plates),
            LESS_LOAD,
        ),
        Choice("bar_size tube_wall", bars, tubes, "Lower link_spacing or traction_limit."),
        Choice("rail_height rail_wall", rails, in_every_case(chassis.rails), LESS_LOAD),
        Choice("arm_weld", (5, 6, 7, 8), in_every_case(arm_welds), LESS_LOAD),
        Choice("frame_weld", (4, 5, 6, 7), in_every_case(frame_welds), LESS_LOAD),
    ]
