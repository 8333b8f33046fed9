"""The hydraulic circuit, laid out from its description.

The supply rises on the left to a pressure line and a return line that run under the spools. Each
service stands above its spool. Lines that cross are joined only where there is a dot.
"""

from textwrap import wrap

from cadparts.export.report import symbols
from cadparts.export.report.document import Block, table, titled
from cadparts.export.report.plot import chart
from cadparts.export.report.sketch import DASHED, Sketch
from cadparts.export.report.symbols import PILOTS, PORTS, TALL, VALVES, joint
from cadparts.sizing.notes import Circuit, Service

_SUPPLY, _RELIEF, _FIRST_SPOOL, _PITCH = 30, 46, 80, 70  # along x
_LINES = 9  # from a spool's middle to each of its two service lines
_RETURN, _SPOOL, _SERVICE = -24, 8, 29  # heights from the pressure line
_FITTING = 14  # the length of line that one takes
_NAMES = {"hose burst": "hose-burst valve", "counterbalance": "counterbalance valve"}
_CAPTION = (
    "Symbols after ISO 1219-1, with the spools centred. Lines that cross are joined only at a dot."
)


def drawn(circuit: Circuit) -> list[Block]:
    """The diagram, then its settings."""
    fittings = sum(name in circuit.fittings for name in ("quick couplers", "strainer"))
    depth = max(24 + _FITTING * fittings + TALL * len(circuit.supply_valves), 22 - _RETURN)
    depth += _FITTING * ("quick couplers" in circuit.fittings)
    tallest = max((len(service.valves) for service in circuit.services), default=0)
    top = _SERVICE + TALL * tallest + 8
    width = _FIRST_SPOOL + _PITCH * (len(circuit.services) - 1) + 46
    s = Sketch(width, depth + top + 34)
    with s.at(0, depth + 10):
        _supply(s, circuit, -depth)
        _spools(s, circuit)
        for place, service in enumerate(circuit.services):
            with s.at(_FIRST_SPOOL + _PITCH * place, 0):
                _service(s, service, top)
    settings = table(("Item", "Setting"), circuit.settings.items())
    return [chart("Hydraulic circuit", s, _CAPTION), *titled("Hydraulic settings", settings)]


def _label(s: Sketch, x: float, y: float, words: str, *, leftwards: bool = False) -> None:
    lines = wrap(words, 14, break_on_hyphens=False)
    for place, line in enumerate(lines):
        s.text(x, y + 3.3 * ((len(lines) - 1) / 2 - place), line, "end" if leftwards else "start")


def _supply(s: Sketch, circuit: Circuit, floor: float) -> None:
    """From the tank up to the pressure line, and from the return line back down."""
    back, fittings = _RELIEF + 16, circuit.fittings
    s.line((_SUPPLY, floor), (_SUPPLY, 0), (_RELIEF, 0), (_RELIEF, _RETURN), (back, _RETURN))
    s.line((back, _RETURN), (back, floor))
    s.line(
        (_SUPPLY - 6, floor + 2),
        (_SUPPLY - 6, floor - 2),
        (back + 6, floor - 2),
        (back + 6, floor + 2),
    )
    s.text(_SUPPLY - 6, floor - 6, f"Supply: {circuit.supply}")
    joint(s, _RELIEF, 0)
    joint(s, back, _RETURN)
    with s.at(_RELIEF, -TALL - 1, mirror=True):
        symbols.pressure_valve(s)
    s.text(_RELIEF + 9.5, -12, "relief valve")
    if "gauge" in fittings:
        s.line((_RELIEF - 8, 0), (_RELIEF - 8, 8))
        joint(s, _RELIEF - 8, 0)
        symbols.gauge(s, _RELIEF - 8, 8)
    y = floor + 10
    if "return filter" in fittings:
        symbols.strainer(s, back, y)
        _label(s, back + 6, y, "return filter")
    if "strainer" in fittings:
        symbols.strainer(s, _SUPPLY, y)
        _label(s, _SUPPLY - 6, y, "strainer", leftwards=True)
        y += _FITTING
    symbols.pump(s, _SUPPLY, y)
    _label(s, _SUPPLY - 11, y, "pump", leftwards=True)
    if "quick couplers" in fittings:
        y += _FITTING
        for x in (_SUPPLY, back):
            symbols.coupler(s, x, y)
        _label(s, back + 5, y, "quick couplers")
    for place, valve in enumerate(circuit.supply_valves):
        with s.at(_SUPPLY, y + 7 + TALL * place):
            (symbols.three_port_regulator if valve == "flow regulator" else VALVES[valve])(s)
            _label(s, -12, TALL / 2, _NAMES.get(valve, valve), leftwards=True)


def _spools(s: Sketch, circuit: Circuit) -> None:
    """One spool is a 4/3 valve with a tandem centre. Several share an open centre, in a row."""
    count = len(circuit.services)
    middles = [_FIRST_SPOOL + _PITCH * place for place in range(count)]
    for x, service in zip(middles, circuit.services, strict=True):
        double = service.cylinder != "single acting"
        centre = "PT" if count == 1 else "NC"
        positions = ("PA BT", centre, "PB AT") if double else ("PA", centre, f"AT {centre}")
        with s.at(x, _SPOOL):
            ports = "PTA" + "B" * double + "NC" * (count > 1)
            symbols.spool(s, ports, positions, service.operated_by)
        for port, start, level in (("P", _RELIEF, 0), ("T", _RELIEF + 16, _RETURN)):
            at = x + PORTS[port][0]
            s.line((start, level), (at, level), (at, _SPOOL))
            s.text(at + (-1 if port == "P" else 1), 5.5, port, "end" if port == "P" else "start")
            if x != middles[-1] or (port == "P" and count > 1 and x == middles[0]):
                joint(s, at, level)
        if count > 1:
            _open_centre(s, x, first=x == middles[0], last=x == middles[-1])


def _open_centre(s: Sketch, x: float, *, first: bool, last: bool) -> None:
    """From the pressure line through each centred spool in turn, to the return line."""
    over = [(x, _SPOOL + 11), (x, _SPOOL + 14), (x + 32, _SPOOL + 14)]
    if first:
        s.line((x, 0), (x, _SPOOL))
        joint(s, x, 0)
    if last:
        s.line(*over, (x + 32, _RETURN), (x + PORTS["T"][0], _RETURN))
        joint(s, x + PORTS["T"][0], _RETURN)
    else:
        s.line(*over, (x + 32, 3), (x + _PITCH, 3), (x + _PITCH, _SPOOL))


def _service(s: Sketch, service: Service, top: float) -> None:
    single = service.cylinder == "single acting"
    for right in (False,) if single else (False, True):
        with s.at(0, 0, mirror=right):
            x, bend = PORTS["A"][0], _SERVICE - 3
            s.line((x, _SPOOL + 11), (x, bend), (-_LINES, bend), (-_LINES, _SERVICE))
            s.line((-_LINES, _SERVICE + TALL * len(service.valves)), (-_LINES, top))
            for place, valve in enumerate(service.valves):
                with s.at(-_LINES, _SERVICE + TALL * place):
                    VALVES[valve](s)
                    if valve in PILOTS and not single:
                        pilot = PILOTS[valve]
                        s.line(pilot, (6, pilot[1]), (15, 0.2), (2 * _LINES, 0.2), dash=DASHED)
                        joint(s, 2 * _LINES, 0.2)
    for place, valve in enumerate(service.valves):
        beside = -2 if single else _LINES + (13.5 if valve == "counterbalance" else 11)
        _label(s, beside, _SERVICE + TALL * (place + 0.5), _NAMES.get(valve, valve))
    with s.at(0, top):
        if service.cylinder == "opposed pair":
            _opposed_pair(s)
        else:
            symbols.cylinder(s, -_LINES - 2.5, _LINES + 2.5, vented=single)
        s.text(0, 19 if service.cylinder == "opposed pair" else 12, service.name, "middle")


def _opposed_pair(s: Sketch) -> None:
    """Fed at the rod ends. The cap ends are joined, and filled through a valve that stays shut."""
    for right in (False, True):
        with s.at(0, 0, mirror=not right):
            s.line((_LINES, 0), (22, 0), (22, 3))
            s.line((0, 14), (6, 14), (6, 11))
            with s.at(0, 3):
                symbols.cylinder(s, 4.5, 24.5)
    s.line((0, 14), (0, -5), (-_LINES, -5))
    joint(s, 0, 14)
    joint(s, -_LINES, -5)
    symbols.shut_off(s, 0, -1)
    s.text(2.2, -3, "fill")
