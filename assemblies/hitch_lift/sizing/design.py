"""The hitch lift with one set of sizes: its layout, its weights and its load cases."""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from typing import Any, Generic, Self, TypeVar

from assemblies.hitch_lift.sizing import misuse, weights
from assemblies.hitch_lift.sizing.balance import SPRING_ARM, Balance, Duty, Station, stroke
from assemblies.hitch_lift.sizing.cases import BUMP, STALL, STONE, SWAY, WORKING, Mishap
from assemblies.hitch_lift.sizing.fuse import Fuse, fuse_for, trip_moment
from assemblies.hitch_lift.sizing.layout import HydraulicLayout, SpringLayout
from assemblies.hitch_lift.sizing.linkages import LOWER_LINK, hitch_at, steps
from assemblies.hitch_lift.sizing.loads import HydraulicLoads, LayoutT, Loads, SpringLoads
from assemblies.hitch_lift.sizing.runaway import Place, Run, run
from assemblies.hitch_lift.sizing.settings import Range, Setting, settings
from assemblies.hitch_lift.sizing.tool import (
    DRY_FRICTION,
    GREASED_FRICTION,
    LINED_FRICTION,
    PUBLISHED,
    OwnMass,
)
from assemblies.hitch_lift.spec import HitchLiftSpec, HitchLiftStock
from cadparts.design import Design, LoadCase, Weight, is_recording, unrecorded
from cadparts.design.linkages import friction_circle, from_hitch_pin

_ESTIMATE_OVER = 1.15  # the most by which an estimated mass exceeds the model's

LoadsT = TypeVar("LoadsT", bound=Loads[Any])


class Lift(Design[HitchLiftSpec, HitchLiftStock], Generic[LayoutT, LoadsT]):
    """Its loads are those of its `case`: B, unless it is one of the `misused`."""

    _layout: type[LayoutT]
    _loads: type[LoadsT]
    case = WORKING

    @cached_property
    def layout(self) -> LayoutT:
        return self._layout(self.spec, self.stock)

    def carrying(self, mass: float, behind: float) -> Self:
        """The same lift, with its shear pin where it is, under another implement."""
        keys = {"implement_mass": mass, "implement_mass_min": mass, "centre_behind": behind}
        other = type(self)(self.spec.model_copy(update=keys), self.stock, self._weighed)
        other.fuse = other.fuse._replace(tail=self.fuse.tail)
        return other

    def loads(self, angle: float, working: bool = True) -> LoadsT:
        return self._loads(self.layout, angle, working)

    @cached_property
    def _travel(self) -> list[LoadsT]:
        linkage = self.layout.linkage
        return [self.loads(angle) for angle in steps(linkage.lowest, linkage.highest)]

    def most(self, demand: Callable[[LoadsT], float], working: bool = True) -> LoadsT:
        """The loads at that angle of the links where something is greatest."""
        travel = self._travel if working else [self.loads(at.angle, False) for at in self._travel]
        with unrecorded():
            worst = max(travel, key=demand)
        if not is_recording():
            return worst
        return self._loads(self.layout, worst.angle, working, worst.mishap)

    @cached_property
    def fuse(self) -> Fuse:
        """It holds the soil, with or without the implement's weight, and that weight on a bump."""
        implement, peak = self.layout.implement, 1.0  # not nil, if no setting reaches the soil
        with unrecorded():
            for at in self._travel:
                soil, own = trip_moment(at.angle, at.soil), trip_moment(at.angle, implement.weight)
                peak = max(peak, abs(soil), abs(soil + own), BUMP * abs(own))
        return fuse_for(self.stock.shear_pin, float(peak), implement)

    def mishaps(self) -> dict[LoadCase, list[Mishap]]:
        return {STONE: misuse.stones(self.layout, self.fuse), SWAY: misuse.sways(self.layout)}

    @cached_property
    def misused(self) -> list[Self]:
        """This lift in each case of misuse."""

        with unrecorded():
            return [self._in_case(*each) for each in self.mishaps().items()]

    def _in_case(self, case: LoadCase, mishaps: list[Mishap]) -> Self:
        other = copy(self)
        other.case = case
        other._travel = [self._loads(self.layout, m.angle, mishap=m) for m in mishaps]
        return other

    @property
    def lightest_hitch(self) -> OwnMass:
        """An estimate is taken at its least."""
        over = _ESTIMATE_OVER if self._weighed is None else 1
        frame, lower, top = (self.weights[name] for name in weights.HITCH)
        (x, z), _, tilt = hitch_at(0)
        centre = from_hitch_pin((x - frame.x, frame.z - z), -tilt)
        return OwnMass(frame.mass / over, lower.mass / over, top.mass / over, centre)


class HydraulicLift(Lift[HydraulicLayout, HydraulicLoads]):
    _layout, _loads = HydraulicLayout, HydraulicLoads

    def estimates(self) -> dict[str, Weight]:
        return weights.hydraulic(self.layout)

    def mishaps(self) -> dict[LoadCase, list[Mishap]]:
        return super().mishaps() | {STALL: misuse.stalls(self.layout)}


class SpringLift(Lift[SpringLayout, SpringLoads]):
    _layout, _loads = SpringLayout, SpringLoads

    def estimates(self) -> dict[str, Weight]:
        return weights.spring(self.layout)

    def carrying(self, mass: float, behind: float) -> Self:
        other = super().carrying(mass, behind)
        other.layout.least_radius = self.layout.least_radius
        return other

    def _stroke(self, mass: float, own: OwnMass) -> list[Station]:
        """With the drive's own weight, and the couplers' lined bushes."""
        at, pin = self.layout, self.stock.pin
        stations = stroke(at.implement._replace(mass=mass), pin, at.linkage, own)
        with unrecorded():
            bare, lined = (friction_circle(pin, each) for each in (DRY_FRICTION, LINED_FRICTION))
        return [
            each._replace(
                load_torque=each.load_torque + torque,
                friction_torque=each.friction_torque - (bare - lined) * each.shaft_load / 1000,
            )
            for each, torque in zip(stations, self._drive_torques, strict=True)
        ]

    @cached_property
    def _drive_torques(self) -> list[float]:
        stations = self.layout.balance().duty.stations
        with unrecorded():
            return [weights.drive_torque(self.layout, each.angle) for each in stations]

    def drawn_duty(self, mass: float, damped: bool = False) -> Duty:
        """The stroke with clamps and again with none, and the drive's own weight in both."""
        at = self.layout
        with unrecorded():
            stations = [*self._stroke(mass, PUBLISHED), *self._stroke(mass, self.lightest_hitch)]
        if damped:
            drags = (at.damper.drag(each.to_go, self.spec.lever_length) for each in stations)
            stations = [
                each._replace(friction_torque=each.friction_torque + drag)
                for each, drag in zip(stations, drags, strict=True)
            ]
        return at.balance().duty._replace(stations=tuple(stations))

    def _set(self, duty: Duty, count: int, radius: float, friction: float) -> Balance:
        return Balance(duty, count, self.layout.spring, self.stock.spring_angle, friction, radius)

    def as_published(self, friction: float = GREASED_FRICTION) -> Balance:
        """The heaviest implement at its setting, with the published masses and no damper."""
        row = self.settings[-1]
        return self._set(self.layout.balance().duty, row.springs, row.radius, friction)

    def as_drawn(self, friction: float = GREASED_FRICTION) -> Balance:
        row = self.settings[-1]
        return self._set(self.drawn_duty(row.heaviest), row.springs, row.radius, friction)

    @cached_property
    def tools(self) -> Range:
        masses = self.spec.lightest, self.spec.implement_mass
        return Range(masses, *(self.drawn_duty(mass, damped=True) for mass in masses))

    @cached_property
    def settings(self) -> tuple[Setting, ...]:
        at, stock = self.layout, self.stock
        return settings(self.tools, stock.springs, at.spring, stock.spring_angle, at.least_radius)

    def let_go(self, rising: bool) -> tuple[Place, ...]:
        """The bare hitch on the strongest setting, or the heaviest implement on the weakest."""
        at, way = self.layout, 1 if rising else -1
        mass, own = (0, self.lightest_hitch) if rising else (self.spec.implement_mass, PUBLISHED)
        setting = (self.stock.springs, SPRING_ARM) if rising else (2, at.least_radius)
        hung = (mass + own.at_lower_pins) * (LOWER_LINK / 1000) ** 2
        with unrecorded():
            springs, turning = self._set(at.balance().duty, *setting, 0), weights.drive_inertia(at)
            return tuple(
                Place(
                    each.to_go,
                    way * (springs.at(each).torque - each.load_torque),
                    turning + hung * each.ratio**2,
                )
                for each in self._stroke(mass, own)[::way]
            )

    @cached_property
    def runaways(self) -> list[Run]:
        with unrecorded():
            return [run(self.let_go(rising), self.layout.damper) for rising in (True, False)]


HitchLift = HydraulicLift | SpringLift
