"""A turned part's time in the lathe: outside, and down its bores."""

from cadparts.fabrication.machining import cuts
from cadparts.fabrication.machining.holes import drill_for
from cadparts.fabrication.work import Work, counted, listed
from cadparts.parts.kinds.turned import Segment, Turned

_SETTING_UP, _ANOTHER_TOOL = 20, 5  # the tools are for grooves, threads and tapers
_SLENDER, _CENTRING = 4, 3  # diameters long, from which both ends are centre-drilled
_SHOULDER = 1.5  # to set, square and measure a step
_GROOVE, _TAPER, _THREAD, _THREAD_PASSES, _THREAD_FEED = 3, 8, 6, 8, 0.5
_BREAKING_EDGES = 1
_BORING_BAR = 10  # to set it up


def turning(part: Turned) -> Work:
    """Both ends are faced, so it is chucked twice. A tube's bores are opened out meanwhile."""
    grade, bar = part.grade, max(part.section.height, part.section.width)
    minutes = 2 * cuts.clamped(part.mass) + _BREAKING_EDGES
    minutes += 4 * cuts.one_pass(grade, bar / 2, (bar - _hollow(part)) / 2, cuts.FINISHING)
    is_slender = part.length > _SLENDER * bar
    minutes += _CENTRING * is_slender
    passes = 0
    for step in part.segments:
        if (least := _least(step)) < bar or step.fit:
            minutes += cuts.roughed(grade, bar, least, step.length) + _finished(part, step)
            minutes += cuts.brought_to_size(step.fit) if step.fit else 0
            passes += cuts.passes_between(bar, least) + 1
        if step.thread and not part.section.threaded:
            each = cuts.one_pass(grade, step.diameter, step.length, _THREAD_FEED)
            minutes += _THREAD + _THREAD_PASSES * each
    opened = [s for s in part.bores if 0 < _hollow(part) < s.diameter]
    for step in opened:
        minutes += cuts.roughed(grade, _hollow(part), step.diameter, step.length)
        minutes += _finished(part, step)
    steps = part.segments
    tools = [
        counted(sum(bool(s.circlip) for s in steps), "groove"),
        counted(sum(s.taper_to is not None for s in steps), "taper"),
        listed(f"thread {s.thread}" for s in steps if s.thread and not part.section.threaded),
    ]
    done = [
        "Face both ends" + " and centre them" * is_slender,
        f"turn {counted(len(steps), 'step')} in {counted(passes, 'pass', 'passes')}" * bool(passes),
        listed(f"Ø{round(s.diameter, 2):g} {s.fit}" for s in steps if s.fit),
        *tools,
        "open out the bore" * bool(opened),
    ]
    set_up = _SETTING_UP + _ANOTHER_TOOL * sum(map(bool, tools)) + _BORING_BAR * bool(opened)
    return Work(minutes, "; ".join(filter(None, done)), set_up)


def drilling_bores(part: Turned) -> Work | None:
    """From the solid, at the same chucking as the outside."""
    bores = [s for s in part.bores if s.diameter or s.taper_to]
    if _hollow(part) or not bores:
        return None
    drill, minutes = min(cuts.LARGEST_DRILL, *(s.diameter or _widest(s) for s in bores)), 0.0
    minutes += cuts.drilled(part.grade, drill, sum(step.length for step in bores))
    opened = [step for step in bores if _widest(step) > drill]
    for step in opened:
        minutes += cuts.roughed(part.grade, drill, _widest(step), step.length)
        minutes += _finished(part, step)
    sizes = listed((drill_for(_widest(s), s.fit, s.thread) for s in bores), count=False)
    verb = "drill and open out" if opened else "drill"
    return Work(minutes, f"In the lathe, {verb} {sizes}", _BORING_BAR * bool(opened))


def boring_to_size(part: Turned) -> Work | None:
    if not (fitted := [step for step in part.bores if step.fit and not step.thread]):
        return None
    minutes = sum(
        cuts.brought_to_size(s.fit)
        + cuts.one_pass(part.grade, s.diameter, s.length, cuts.FINISHING)
        for s in fitted
    )
    sizes = listed(f"Ø{round(s.diameter, 2):g} {s.fit}" for s in fitted)
    return Work(minutes, f"In the lathe, finish {sizes}")


def _finished(part: Turned, step: Segment) -> float:
    last = cuts.one_pass(part.grade, _widest(step), step.length, cuts.FINISHING)
    return _SHOULDER + last + _GROOVE * bool(step.circlip) + _TAPER * (step.taper_to is not None)


def _hollow(part: Turned) -> float:
    bar = part.section
    return bar.height - 2 * bar.wall if bar.shape == "tube" else 0.0


def _least(step: Segment) -> float:
    return step.diameter if step.taper_to is None else min(step.diameter, step.taper_to)


def _widest(step: Segment) -> float:
    return max(step.diameter, step.taper_to or 0)
