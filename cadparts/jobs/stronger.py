"""Which sizes to pin where the model fails a piece, found by drawing and judging it again."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from cadparts.jobs.advice import Change, changed, pins_after, typed
from cadparts.jobs.registry import MachineType
from cadparts.machine.body import Piece
from cadparts.machine.machine import Machine
from cadparts.machine.model import Model
from cadparts.parts.kinds.from_stock import from_stock
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.raw_stock import billet, raw_thickness
from cadparts.parts.kinds.turned import Turned
from cadparts.sizing.sizes import Sizes
from cadparts.sizing.working import unrecorded
from cadparts.structure.judge import judge_structure
from cadparts.structure.result import Judged, JudgedConnection, Structure

_MOST_JUDGED, _MOST_DRAWN = 3, 12
_NO_BETTER = 0.97  # of a utilisation
_NO_SIZE = "No size of the stock sets this: lower the duty, or change the drawing."


class _Failure(NamedTuple):
    """`is_own` if a larger weld, bolt or pin may cure it, and not only heavier pieces."""

    subject: Judged
    kind: str
    utilisation: float
    is_own: bool


def stronger(machine: MachineType, sizes: Sizes[Any], model: Model, structure: Structure) -> str:
    """A sentence for a structure that fails. Only pins with which it passes are advised."""
    if not sizes.chosen:
        return _NO_SIZE
    trial = _Trial(machine, sizes, model.machine)
    failures, pins, tried = _failures(structure), dict[str, Any](), dict[str, Any]()
    with unrecorded():
        for _ in range(_MOST_JUDGED):
            steps = [trial.step(failure, pins) for failure in failures]
            if not failures or not all(steps):
                break
            tried = pins | {key: value for step in steps for key, value in step.items()}
            if (judged := trial.judged(tried)) is None:
                break
            if all(check.passed for check in judged.checks):
                return f"The structure passes with {typed(tried)}. Its geometry is not yet checked."
            failures, pins = _next(failures, steps, _failures(judged), pins)
    if tried:
        return f"It still fails with {typed(tried)}: lower the duty, or change the drawing."
    return trial.at_their_greatest() or _NO_SIZE


def _failures(structure: Structure) -> list[_Failure]:
    return [
        _Failure(each, kind, worst.utilisation, each.kind != "piece" and kind != "wall")
        for each in (*structure.pieces, *structure.connections)
        for kind in dict.fromkeys(reading.kind for reading in each.readings)
        if (worst := each.worst(kind)) and worst.utilisation > 1
    ]


def _next(
    before: Sequence[_Failure], steps: Sequence[Change], after: Sequence[_Failure], pins: Change
) -> tuple[list[_Failure], dict[str, Any]]:
    """What still fails, and the pins that helped. Where a larger weld did not, try its pieces."""
    left = {(each.subject.id, each.kind): each for each in after}
    kept = dict(pins)
    for failure, step in zip(before, steps, strict=True):
        still = left.get(name := (failure.subject.id, failure.kind))
        is_idle = still and still.utilisation > _NO_BETTER * failure.utilisation
        kept |= {} if is_idle else step
        if still:
            left[name] = still._replace(is_own=failure.is_own and not is_idle)
    return list(left.values()), kept


class _Trial:
    """A size sets a piece if the piece is drawn otherwise with the next stock of that size."""

    def __init__(self, machine: MachineType, sizes: Sizes[Any], drawn: Machine) -> None:
        self.machine, self.sizes = machine, sizes
        self.roles = drawn.roles().pieces
        self._pieces = {role: piece for piece, role in self.roles.items()}
        self._redrawn: dict[str, dict[str, Piece]] = {}
        self._spent: list[str] = []

    def step(self, failure: _Failure, pins: Change) -> Change:
        """The pins to try next: on the connection itself if any sets it, or else on its pieces."""
        for is_own in (True, False)[not failure.is_own :]:
            growth = failure.utilisation ** (1 if is_own else 0.5)
            step: dict[str, Any] = {}
            for name in self._setting(failure.subject, is_own):
                together = self.sizes.reasons()[name].names
                if not any(f"fixed.{each}" in step for each in together):  # sizing suits the rest
                    step |= self._grown(name, growth, pins)
            if step:
                return step
        return {}

    def judged(self, pins: Change) -> Structure | None:
        """None if the pins fail sizing, or cannot be drawn."""
        with suppress(Exception):  # whatever the machine's code does with them, they are no cure
            sizes = self.machine.size(changed(self.sizes.spec, pins))
            if sizes.passed:
                drawn = self.machine.assemble(sizes)
                self.roles |= drawn.roles().pieces
                return judge_structure(Model(drawn, sizes.spec.shop))
        return None

    def at_their_greatest(self) -> str:
        names = ", ".join(dict.fromkeys(self._spent))
        return names and f"No greater {names} is listed: lower the duty, or change the drawing."

    def _grown(self, name: str, growth: float, pins: Change) -> Change:
        """The first later stock that is so much greater, or else the greatest."""
        key = f"fixed.{name}"
        now = pins.get(key, getattr(self.sizes.design.stock, name))
        later = list(dict.fromkeys(n[key] for n in pins_after(self.sizes, name) if key in n))
        if isinstance(now, str):
            greater = enough = later[later.index(now) + 1 :] if now in later else later
        else:
            greater = sorted(each for each in later if each > now)
            enough = [each for each in greater if each >= now * growth]
        self._spent += [] if greater else [name]
        return {key: enough[0] if enough else greater[-1]} if greater else {}

    def _setting(self, subject: Judged, is_own: bool) -> Iterator[str]:
        """The stock's keys that set the connection's own size, or those of its pieces."""
        roles = [self.roles.get(piece, "") for piece in subject.pieces]
        drawn = _drawn(subject, roles, self._pieces, is_own)
        own = [subject.size] if is_own and isinstance(subject, JudgedConnection) else drawn
        if is_own and isinstance(subject, JudgedConnection) and subject.weld:
            own = [subject.weld.asked or subject.size]
        numbers = [each for each in own if isinstance(each, int | float)]
        for name in sorted(self.sizes.reasons(), key=self._is_named):
            value = getattr(self.sizes.design.stock, name)
            may_be = isinstance(value, str) or any(math.isclose(value, n) for n in numbers)
            pieces = self._with_another(name) if may_be else {}
            if pieces and _drawn(subject, roles, pieces, is_own) != drawn:
                yield name

    def _is_named(self, name: str) -> bool:
        """Such a size, a rail or a grade, cannot be told by its value. It is drawn last."""
        return isinstance(getattr(self.sizes.design.stock, name), str)

    def _with_another(self, name: str) -> dict[str, Piece]:
        """The pieces by role, drawn with another value of this one size. Empty if that fails."""
        if name not in self._redrawn and len(self._redrawn) < _MOST_DRAWN:
            self._redrawn[name] = {}
            design = self.sizes.design
            with suppress(Exception):
                stock = design.stock.model_copy(update=self._another(name))
                sizes = replace(self.sizes, design=type(design)(design.spec, stock))
                roles = self.machine.assemble(sizes).roles().pieces
                for piece in roles:
                    piece.part = from_stock(piece.part, design.spec.shop)
                self._redrawn[name] = {role: piece for piece, role in roles.items()}
        return self._redrawn.get(name, {})

    def _another(self, name: str) -> dict[str, Any]:
        now, key = getattr(self.sizes.design.stock, name), f"fixed.{name}"
        later = (each[key] for each in pins_after(self.sizes, name) if key in each)
        choices = (each for each in self.sizes.design.stock.inputs()[name].choices if each != now)
        return {name: next(later, None) or next(choices, None) or now * 1.05}


def _drawn(
    subject: Judged, roles: Sequence[str], by_role: dict[str, Piece], is_own: bool
) -> list[object]:
    """What makes it strong, as some machine draws it: sections and grades, but not lengths."""
    pieces = [by_role[role] for role in roles if role in by_role]
    if is_own and subject.kind == "weld":
        welds = pieces[0].weldment.welds if pieces and pieces[0].weldment else []
        return [w.asked or w.size for w in welds if {w.first, w.second} == set(pieces)]
    if is_own:
        holes = sorted({hole.diameter for piece in pieces for hole in piece.holes})
        return [*holes, *_sections([each for each in pieces if isinstance(each.part, Turned)])]
    return _sections(pieces)


def _sections(pieces: Sequence[Piece]) -> list[object]:
    found: list[object] = []
    for part in (piece.part for piece in pieces):
        if isinstance(part, Turned):
            found += [each.diameter for each in part.segments]
        if isinstance(part, Made):
            found += [raw_thickness(part), part.material]
            if sawn := billet(part):
                found += [sawn.section.height, sawn.section.width, sawn.section.wall]
    return found
