"""The connections and settings of hoses and wires, on the step that fits them."""

from collections.abc import Iterator, Sequence

from cadparts.export.drawing.marks import Figure
from cadparts.export.drawing.tables import numbered, table
from cadparts.export.wording import DIAGRAMS
from cadparts.machine.assembling.stages import Stage
from cadparts.parts.kinds.part import Bought, Supply
from cadparts.sizing.notes import Circuit, Notes, Service
from cadparts.sizing.wiring import Device, Wiring

# The categories of what is fitted with each, the surest first.
_OF_A_CIRCUIT, _OF_WIRING = ("hose", "valve", "pump", "cylinder"), ("cable", "battery")
_VALVES = {
    "hose burst": "hose-burst valve",
    "counterbalance": "counterbalance valve",
    "pilot check": "pilot check valve",
    "port relief": "port relief valve (teed off, to the tank)",
}
_ENDS = {
    "single acting": "the cylinder, whose other end is vented",
    "double acting": "one end of the cylinder",
    "opposed pair": "the rod end of one cylinder",
}
_SYMBOLS = {
    "make": "normally open",
    "break": "normally closed",
    "battery": "battery, + first",
    "diode": "diode, cathode first",
    "transistor": "transistor, collector first",
    "box": "",
}


def circuits_of(notes: Notes, stages: Sequence[Stage], stage: Stage) -> list[Circuit | Wiring]:
    """Those that are connected in this stage."""
    return [
        each
        for each in notes.figures
        if isinstance(each, Circuit | Wiring)
        and stage is _fitting(stages, _OF_A_CIRCUIT if isinstance(each, Circuit) else _OF_WIRING)
    ]


def _fitting(stages: Sequence[Stage], categories: Sequence[str]) -> Stage:
    """The last that fits any of the first of these that the machine has; or else the last."""

    def fits(stage: Stage, category: str) -> bool:
        parts: list[object] = [item.part for item, _ in stage.supplies]
        parts += [piece.part for unit in stage.units for piece in unit.pieces]
        return any(isinstance(p, Bought | Supply) and p.category == category for p in parts)

    return next((s for each in categories for s in stages[::-1] if fits(s, each)), stages[-1])


def pointer_to(circuits: Sequence[Circuit | Wiring]) -> str:
    titles = ("Hydraulic circuit" if isinstance(c, Circuit) else c.title for c in circuits)
    named = ", ".join(f'"{each}"' for each in dict.fromkeys(titles))
    return (
        "The report's connections and settings are in tables, here or on this step's next sheets. "
        f'For the diagram, see {named} in manual.pdf, under "{DIAGRAMS}".'
    )


def circuit_tables(circuit: Circuit | Wiring) -> list[Figure]:
    if isinstance(circuit, Circuit):
        return [
            *table("Hydraulic connections", ("Line", "Runs, in this order"), _lines(circuit)),
            *table("Hydraulic settings", ("Of", "Setting"), circuit.settings.items()),
        ]
    rows = [
        (rung.start, "; then ".join(map(_device, rung.devices)) or "Plain wire", rung.end)
        for rung in circuit.rungs
    ]
    notes = filter(None, ["Terminals of one name are joined.", circuit.caption])
    return [
        *table(circuit.title, ("From", "Through, in series", "To"), rows),
        *numbered(f"{circuit.title}, notes", notes),
    ]


def _lines(circuit: Circuit) -> Iterator[tuple[str, str]]:
    def fitted(name: str) -> list[str]:
        return [name.replace("couplers", "coupler")] * (name in circuit.fittings)

    valves = [_VALVES.get(each, each) for each in circuit.supply_valves]
    feed = ["Tank", *fitted("strainer"), "pump", *fitted("quick couplers"), *valves]
    yield "Supply", circuit.supply
    yield "Pressure", " > ".join([*feed, "port P of the control valve"])
    if "flow regulator" in circuit.supply_valves:
        yield "Excess flow", "Third port of the pressure line's flow regulator > return line"
    yield "Relief", "Pressure line, at port P > relief valve > return line"
    if "gauge" in circuit.fittings:
        yield "Gauge", "Teed into the pressure line, at the relief valve"
    back = ["Port T", *fitted("quick couplers"), *fitted("return filter"), "tank"]
    yield "Return", " > ".join(back)
    for service in circuit.services:
        yield from _service(service)


def _service(service: Service) -> Iterator[tuple[str, str]]:
    ports = "Port A" if service.cylinder == "single acting" else "Each of ports A and B"
    valves = (_VALVES.get(each, each) for each in service.valves)
    yield service.name, " > ".join([f"{ports} of its spool", *valves, _ENDS[service.cylinder]])
    if service.cylinder == "opposed pair":
        joined = "Cap end > cap end, with a tee > filling valve, kept shut > rod end on port A"
        yield f"{service.name}, cap ends", joined


def _device(device: Device) -> str:
    kind = _SYMBOLS.get(device.symbol, device.symbol)
    words = " ".join(filter(None, [device.tag, device.label, kind and f"({kind})"]))
    return f"{words}, with {_device(device.across)} across it" if device.across else words
