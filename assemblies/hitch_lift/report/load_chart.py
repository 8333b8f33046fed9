"""The load chart: the heaviest implement, against how far behind the pins its centre lies."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from assemblies.hitch_lift.sizing.balance import Balance
from assemblies.hitch_lift.sizing.choices import strength_rules
from assemblies.hitch_lift.sizing.design import HitchLift, HydraulicLift, SpringLift
from assemblies.hitch_lift.sizing.linkages import hitch_at
from assemblies.hitch_lift.sizing.rules import hydraulic, lever
from assemblies.hitch_lift.sizing.rules.hydraulic import relief_setting
from assemblies.hitch_lift.sizing.tool import GREASED_FRICTION
from cadparts.design import Check, LoadChart, Rule, at_most, in_units, safe_load

STEP = 5  # kg
_FURTHER = 100, 200, 300, 450, 600  # mm, than the rated centre
_KINDS = {"cylinder": "Hydraulics", "pump": "Hydraulics", "lever": "Lever"}


def feel(lift: HitchLift, behind: float) -> float:
    """An implement's weight at the lever, over that at the rated centre."""

    def rise(behind: float) -> float:
        ends = (hitch_at(angle) for angle in (0, lift.layout.linkage.highest))
        low, high = (each.point((behind, lift.spec.centre_above))[1] for each in ends)
        return high - low

    return round(rise(behind) / rise(lift.spec.centre_behind), 2)


def _lifted(relief: float, laden: HydraulicLift) -> Iterator[Check]:
    needed, method = hydraulic.pressure_for(laden, hydraulic.lifting_force(laden)), "As it is set."
    yield at_most("cylinder.relief", "Relief valve", needed, relief, "bar", method)


def _balanced(lift: SpringLift, laden: SpringLift) -> Iterator[Check]:
    """At the setting that the owner will take from the table."""
    mass, method = laden.spec.implement_mass, "With the damper."
    felt = mass * feel(lift, laden.spec.centre_behind)
    row = next((each for each in lift.settings if each.heaviest >= felt), lift.settings[-1])
    yield at_most("lever.table", "Strongest setting", felt, row.heaviest, "kg", method)
    duty, spring = laden.drawn_duty(mass, damped=True), lift.layout.spring
    springs = Balance(
        duty, row.springs, spring, lift.stock.spring_angle, GREASED_FRICTION, row.radius
    )
    force, most = lever.peak_force(springs), lift.spec.operator_force
    yield at_most("lever.force", "Operator's force", force, most, "N", method)


def chart_rules(lift: HitchLift) -> list[Rule[Any]]:
    drive = (
        partial(_lifted, relief_setting(lift))
        if isinstance(lift, HydraulicLift)
        else partial(_balanced, lift)
    )
    return [drive, *strength_rules(lift)]


def load_chart(lift: HitchLift) -> LoadChart:
    spec, say, rules = lift.spec, partial(in_units, lift.spec.shop), chart_rules(lift)
    rated = spec.centre_behind
    distances = [rated, *(50 * round((rated + each) / 50) for each in _FURTHER)]
    loads = [(spec.implement_mass, "The rated load")]

    def most(behind: float, before: tuple[float, str]) -> tuple[float, str]:
        """No more than in the row `before`, which is nearer to the rated centre."""
        mass, check = safe_load(partial(lift.carrying, behind=behind), rules, before[0], STEP)
        if check is None:
            return before
        return mass, f"{_KINDS.get(check.id.partition('.')[0], 'Structure')}: {check.title}"

    for behind in distances[1:]:
        loads.append(most(behind, loads[-1]))
    if rated > 0:  # a nearer centre rises further, and so takes more to lift
        distances, loads = [0, *distances], [most(0, loads[0]), *loads]
    notes = [
        "Hang the implement from a rope to find its centre of mass, and measure that back from the "
        "lower pins, square to the mast. Weigh it full. Between two rows take the lower load. "
        "Nothing outside the rows is covered.",
        "Under each load is what limits it. Each is checked at work, against a stone and on a "
        f"bump, with its centre {say(spec.centre_above, 'mm')} above the pins and the tool's point "
        "where the Limits have it.",
        "Your tractor is not known, so its stability is NOT in this chart. With the implement "
        "raised, at least a fifth of the tractor's own weight should stay on its front wheels. "
        "They lose the implement's weight, times its distance behind the rear axle, over the "
        "wheelbase.",
    ]
    if isinstance(lift, SpringLift):
        times = (f"{feel(lift, each):g} at {say(each, 'mm')}" for each in distances)
        notes.append(
            "The mast tilts as it rises, so the place of the centre changes the weight at the "
            "lever. Before you enter the table of balance settings, multiply the mass by "
            f"{', '.join(times)}."
        )
    column = {"Heaviest implement": loads}
    return LoadChart("At any height", "Centre behind the lower pins", distances, column, notes)
