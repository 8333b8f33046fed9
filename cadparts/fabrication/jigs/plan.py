"""A machine's jigs: for each need, the first layout that passes its checks."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain

import numpy as np

from cadparts.fabrication.jigs.checks import checked
from cadparts.fabrication.jigs.jig import Jig, Place, Tooling, Unheld, named
from cadparts.fabrication.jigs.layouts import (
    Trial,
    borrowed,
    ladders,
    lone_pin,
    pin_jigs,
    stretches,
)
from cadparts.fabrication.jigs.limits import tightest
from cadparts.fabrication.jigs.needs import Need, needs_of, stations
from cadparts.fabrication.jigs.pins import add_pin, bores_of, pin_for
from cadparts.fabrication.jigs.rules import Rules, Unfit, rules_for
from cadparts.fabrication.jigs.scene import Work
from cadparts.fabrication.weldment_limits import weldment_limits
from cadparts.fabrication.welds import WeldRuns
from cadparts.machine.model import Model
from cadparts.machine.numbering import WeldedItem

Layouts = Callable[[Work, Rules, Need], Iterator[Trial]]


def plan_jigs(model: Model, runs: WeldRuns) -> Tooling:
    """A jig is numbered after the first weldment that it serves."""
    rules, jigs, unheld = rules_for(model), dict[Hashable, Jig](), []
    for welded in model.weldments:
        earlier = [jig.places[0] for jig in jigs.values()]
        planner = _Planner(welded, Work(model, welded.weldments[0], runs), rules, earlier)
        for need in needs_of(planner.work):
            limits = weldment_limits(model, welded.weldments[0])
            planner.hold(replace(need, within=tightest(need, limits)))
        known = len(jigs)
        for place in planner.places:
            number = f"{welded.number}-J{len(jigs) - known + 1}"
            jigs.setdefault(place.setup.likeness, Jig(number)).places.append(place)
        unheld += planner.unheld
    return Tooling(list(jigs.values()), unheld)


class _Planner:
    def __init__(
        self, welded: WeldedItem, work: Work, rules: Sequence[Rules], earlier: Sequence[Place]
    ) -> None:
        self.welded, self.work, self.rules, self.earlier = welded, work, rules, earlier
        self.places: list[Place] = []
        self.unheld: list[Unheld] = []

    def hold(self, need: Need) -> None:
        if need.kind in ("holes", "stubs"):
            self._hold_in_line(need)
            return
        count = stretches(self.work, self.rules[0], need)
        for part in range(count):
            if reason := self._try(partial(ladders, part=part, parts=count), need):
                where = f", over stretch {part + 1} of {count}" if count > 1 else ""
                self._lacks(need, f"the spacing of {{}}{where}", reason)

    def _hold_in_line(self, need: Need) -> None:
        """Failing a whole jig: one for each pin's own pieces; or combs, or a pin, alone."""
        if self._pin_added(need) or self._borrowed(need):
            return
        if not (reason := self._try(pin_jigs, need)):
            return
        sets = [tuple(p for p in each if p in need.pieces) for each in need.sets]
        parts = [replace(need, pieces=each, sets=()) for each in sets if len(each) > 1]
        parts = [each for each in parts if len(stations(self.work, each)) > 1]
        if len(parts) > 1:
            for part in parts:
                self._hold_in_line(part)
            if self._try(lone_pin, need):
                self._lacks(need, "keeping the pins of {} in line with each other", reason)
        elif need.kind == "stubs":
            self._lacks(need, "keeping {} in line", reason)
        else:
            spaced = not self._try(ladders, need)
            in_line = self._pin_added(need) or not self._try(lone_pin, need)
            if not (spaced and in_line):
                what = "holes" if spaced else "gap" if in_line else "gap and the holes"
                self._lacks(need, f"the {what} of {{}}", reason)

    def _try(self, layouts: Layouts, need: Need) -> str:
        """Nothing if one passes; or else what is wrong with the first that could be laid out."""
        failed, unlaid = list[str](), list[str]()
        for rules in self.rules:
            try:
                if self._any_passes(layouts(self.work, rules, need), failed, unlaid):
                    return ""
            except Unfit as fault:
                unlaid.append(str(fault))
        return failed[0] if failed else max(unlaid, key=unlaid.count)

    def _any_passes(self, trials: Iterable[Trial], failed: list[str], unlaid: list[str]) -> bool:
        for trial in trials:
            reasons = unlaid
            try:
                setup, scene = trial()
                reasons = failed
                self.places.append(Place(self.welded, setup, scene, checked(setup, scene)))
            except Unfit as fault:
                reasons.append(str(fault))
            else:
                return True
        return False

    def _borrowed(self, need: Need) -> bool:
        made = [each for each in (*self.earlier, *self.places) if not each.setup.borrowed]
        trials = (borrowed(self.work, need, each.setup, each.scene) for each in made)
        return self._any_passes(chain.from_iterable(trials), [], [])

    def _pin_added(self, need: Need) -> bool:
        """Pieces that a jig already spaces need only a pin for these holes."""
        for index, (_, setup, scene, _) in enumerate(self.places):
            notched = {piece for notch in setup.notches for piece in notch.pieces}
            skew = np.abs(np.cross(need.axis, scene.frame[:3, 0])).max() > 1e-6
            if need.kind != "holes" or skew or not notched.issuperset(need.pieces):
                continue
            more = replace(setup, members=[*setup.members], touches=[*setup.touches])
            more.in_line = [*setup.in_line, need]
            try:
                pin = pin_for(setup.rules, bores_of(scene, need), need.within)
                add_pin(more, pin, centre=scene.local(need.point)[1:].tolist())
                self.places[index] = Place(self.welded, more, scene, checked(more, scene))
            except Unfit:
                continue
            return True
        return False

    def _lacks(self, need: Need, what: str, reason: str) -> None:
        pieces = named(self.work.model, need.pieces)
        self.unheld.append(Unheld(self.welded, what.format(pieces), reason))
