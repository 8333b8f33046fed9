"""Hydraulic symbols after ISO 1219-1, each drawn about its own origin.

A valve in a line lies on x = 0, from its spool side at y = 0 to its cylinder side at `TALL`.
Whatever bypasses it is on the left, and a pilot line arrives from the right.
"""

import math
from collections.abc import Callable, Sequence

from cadparts.export.report.sketch import DASHED, Point, Sketch
from cadparts.sizing.notes import LineValve

TALL = 22
SQUARE = 14  # one position of a spool
# Where each port meets a square. N and C are the two ends of the open centre.
PORTS = {"P": (-4.5, 0), "N": (0, 0), "T": (4.5, 0), "A": (-4.5, 11), "C": (0, 11), "B": (4.5, 11)}
PILOTS: dict[LineValve, Point] = {"counterbalance": (3.5, 9.5), "pilot check": (3.5, 9.5)}


def joint(s: Sketch, x: float, y: float) -> None:
    s.circle(x, y, 0.5, "black")


def tank(s: Sketch, x: float, y: float) -> None:
    """For a line that ends at (x, y)."""
    s.line((x - 3.5, y + 2.5), (x - 3.5, y), (x + 3.5, y), (x + 3.5, y + 2.5))


def pump(s: Sketch, x: float, y: float) -> None:
    s.circle(x, y, 5)
    s.shape([(x, y + 5), (x - 1.4, y + 2.5), (x + 1.4, y + 2.5)], "black")
    for offset in (-0.6, 0.6):
        s.line((x - 5, y + offset), (x - 9, y + offset))


def strainer(s: Sketch, x: float, y: float) -> None:
    s.shape([(x - 4, y), (x, y + 4), (x + 4, y), (x, y - 4)])
    s.line((x - 4, y), (x + 4, y), dash=DASHED)


def gauge(s: Sketch, x: float, y: float) -> None:
    s.circle(x, y, 3)
    s.arrow((x + 1.8, y - 1.8), (x - 1.8, y + 1.8))


def coupler(s: Sketch, x: float, y: float) -> None:
    """Two halves, joined, each with a check valve that the other holds open."""
    s.box(x - 2.6, y - 5.5, x + 2.6, y + 5.5)
    s.line((x - 2.6, y), (x + 2.6, y))
    for turn in (0, 180):
        with s.at(x, y, turn=turn):
            s.line((0, 0), (0, 5.5))
            _ball_and_seat(s, 0, 3)


def _spring(s: Sketch, x: float, y: float, length: float) -> None:
    """Along x, to the left if `length` is negative."""
    s.line((x, y), *((x + length * (n + 0.5) / 5, y + 1.2 * (-1) ** n) for n in range(5)))


def _ball_and_seat(s: Sketch, x: float, y: float) -> None:
    """Oil passes upwards only."""
    s.line((x - 1.9, y + 0.3), (x, y - 1.6), (x + 1.9, y + 0.3), fill="white")
    s.circle(x, y, 1.1)


def _throttle(s: Sketch, y: float) -> None:
    for side in (-1, 1):
        s.line(*((side * (1.8 - math.cos(n / 3)), y + n * 0.55) for n in range(-4, 5)))


def _bypassed(s: Sketch, reach: float = 7) -> None:
    """The line, with a check valve that lets oil flow freely to the cylinder."""
    s.line((0, 0), (0, TALL))
    s.line((0, 2), (-reach, 2), (-reach, TALL - 2), (0, TALL - 2))
    _ball_and_seat(s, -reach, TALL / 2)
    joint(s, 0, 2)
    joint(s, 0, TALL - 2)


def pressure_valve(s: Sketch) -> None:
    """Shut, until the pressure above it overcomes the adjustable spring on its left."""
    s.box(-3.5, 7.5, 3.5, 14.5)
    s.arrow((1.8, 14.5), (1.8, 7.5))
    _spring(s, -3.5, 11, -4)
    s.arrow((-7, 8), (-4.2, 14.4))
    s.line((0, 17), (5.5, 17), (5.5, 12.5), (3.5, 12.5), dash=DASHED)


def _restrictor(s: Sketch) -> None:
    _bypassed(s)
    _throttle(s, 11)
    s.arrow((-3, 8.5), (3.4, 13.8))


def _regulator_body(s: Sketch) -> None:
    """Pressure compensated, for oil that flows upwards."""
    s.box(-3.2, 5.5, 3.2, 16.5)
    s.arrow((0, 5.5), (0, 16.5))
    _throttle(s, 10.5)
    s.arrow((-4.2, 7.5), (5, 13.8))


def _flow_regulator(s: Sketch) -> None:
    _bypassed(s, reach=8)
    with s.at(0, TALL, turn=180):
        _regulator_body(s)


def three_port_regulator(s: Sketch) -> None:
    s.line((0, 0), (0, TALL))
    _regulator_body(s)
    s.line((0, 6.8), (10, 6.8), (10, 2))
    joint(s, 0, 6.8)
    tank(s, 10, 2)


def _hose_burst(s: Sketch) -> None:
    """A spring holds the ball off its seat, until a rush of oil from the cylinder shuts it."""
    s.line((0, 0), (0, TALL))
    s.box(-3.2, 6, 3.2, 16)
    s.line((-2.4, 10), (0, 7.6), (2.4, 10))
    s.line((0, 6), (0, 7.6))
    with s.at(0, 9.2, turn=90):
        _spring(s, 0, 0, 3.4)
    s.line((0, 14), (0, 16))
    s.circle(0, 13.5, 1.1)


def _counterbalance(s: Sketch) -> None:
    _bypassed(s, reach=10.5)
    pressure_valve(s)


def _port_relief(s: Sketch) -> None:
    """Beside the line, on its left, spilling to the tank."""
    s.line((0, 0), (0, TALL))
    s.line((0, 19.5), (-11, 19.5), (-11, 3.5))
    joint(s, 0, 19.5)
    tank(s, -11, 3.5)
    with s.at(-11, 0):
        pressure_valve(s)


def _pilot_check(s: Sketch) -> None:
    s.box(-3.5, 7, 3.5, 15)
    s.line((0, 0), (0, TALL))
    _ball_and_seat(s, 0, 11.8)
    s.line((1, 11.1), (2, 9.5), (3.5, 9.5), dash="0.7 0.4")


VALVES: dict[LineValve, Callable[[Sketch], None]] = {
    "hose burst": _hose_burst,
    "flow regulator": _flow_regulator,
    "restrictor": _restrictor,
    "counterbalance": _counterbalance,
    "pilot check": _pilot_check,
    "port relief": _port_relief,
}


def shut_off(s: Sketch, x: float, y: float) -> None:
    """Normally shut, in an upright line."""
    s.shape(
        [(x - 1.6, y - 2.6), (x + 1.6, y - 2.6), (x - 1.6, y + 2.6), (x + 1.6, y + 2.6)], "black"
    )


def spool(s: Sketch, ports: str, positions: Sequence[str], operated_by: str) -> None:
    """Three spring-centred positions, each with paths such as "PA BT". Other ports are shut."""
    for place, paths in enumerate(positions):
        with s.at((place - 1) * SQUARE, 0):
            s.box(-SQUARE / 2, 0, SQUARE / 2, 11)
            for start, end in ((PORTS[path[0]], PORTS[path[1]]) for path in paths.split()):
                if start[1] == end[1]:
                    s.line(start, (start[0], 3.5), (end[0], 3.5))
                    s.arrow((end[0], 3.5), end)
                else:
                    s.arrow(start, end)
            for x, y in (PORTS[port] for port in ports if port not in paths):
                stop = y - 2 if y else 2
                s.line((x, y), (x, stop))
                s.line((x - 0.9, stop), (x + 0.9, stop))
    end_of_spool = 1.5 * SQUARE
    for right in (False, True):
        with s.at(0, 0, mirror=right):
            _spring(s, -end_of_spool, 8.5, -4)
            if operated_by == "solenoid":
                s.box(-end_of_spool - 6, 0, -end_of_spool, 4)
                s.line((-end_of_spool - 4.2, 0), (-end_of_spool - 1.8, 4))
            elif not right:
                with s.at(-end_of_spool, 0):
                    s.line((0, 0.5), (-4.5, 0.5), (-6.8, 7))
                    s.line((0, 3.5), (-5.55, 3.5))
                    s.circle(-7, 7.6, 0.8)


def cylinder(s: Sketch, left: float, right: float, *, vented: bool = False) -> None:
    """Lying on y = 0 with its cap end on the left. A single-acting one breathes at its rod end."""
    piston = left + 0.35 * (right - left)
    s.box(left, 0, right, 8)
    s.box(piston, 0, piston + 2, 8)
    s.box(piston + 2, 3.2, right + 7, 4.8)
    if vented:
        s.line((right - 2.5, 0), (right - 2.5, -2))
        s.shape([(right - 3.7, -2), (right - 1.3, -2), (right - 2.5, -4)])
