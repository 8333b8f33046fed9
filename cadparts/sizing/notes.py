"""What a machine has to say to the reader of its report, besides its checks."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Plot:
    """Curves for the report, each a list of (x, y). `limits` are level lines, `marks` points.

    `true_shape` gives both axes one scale, as a tool's path needs.
    """

    title: str
    x_label: str
    y_label: str
    curves: Mapping[str, Sequence[tuple[float, float]]]
    limits: Mapping[str, float] = field(default_factory=dict)
    marks: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    caption: str = ""
    true_shape: bool = False


@dataclass(frozen=True)
class Table:
    """Rows of text under a header, for the report."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    caption: str = ""


LineValve = Literal[
    "hose burst", "flow regulator", "restrictor", "counterbalance", "pilot check", "port relief"
]
Fitting = Literal["quick couplers", "strainer", "return filter", "gauge"]


@dataclass(frozen=True)
class Service:
    """One spool and the cylinder that it works, with the valves between them, spool first.

    An "opposed pair" is two cylinders fed at their rod ends, with their cap ends joined.
    """

    name: str
    cylinder: Literal["single acting", "double acting", "opposed pair"]
    valves: Sequence[LineValve] = ()
    operated_by: Literal["lever", "solenoid"] = "lever"


@dataclass(frozen=True)
class Circuit:
    """A hydraulic circuit: one supply with a relief valve, feeding open-centre spools.

    `supply` names what drives the oil. A "flow regulator" among `supply_valves` has three ports
    and spills its excess to the tank. Give "quick couplers" where the pump and tank are a host's.
    """

    supply: str
    services: Sequence[Service]
    settings: Mapping[str, str]
    supply_valves: Sequence[LineValve] = ()
    fittings: Collection[Fitting] = ()


@dataclass(frozen=True)
class Notes:
    """The words and figures of a report that are not checks. `duty` is the rating in one line.

    `attachments` are text files to write beside the report, by their paths in the folder.
    """

    duty: str = ""
    assumptions: Sequence[str] = ()
    load_cases: Mapping[str, str] = field(default_factory=dict)
    cautions: Sequence[str] = ()
    not_checked: Sequence[str] = ()
    figures: Sequence[Plot | Table | Circuit] = ()
    credit: str = ""
    attachments: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for name in ("assumptions", "cautions", "not_checked"):
            if isinstance(getattr(self, name), str):
                raise TypeError(f"Notes.{name} takes a list of sentences, not one string")
