"""A machine with one trial set of sizes, and what it has to say to the reader of its report."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, Literal, TypeVar

from cadparts.catalog.table import Row
from cadparts.sizing.weight import Weight
from cadparts.spec import Spec, Stock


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


Figure = tuple[float | str, str]
SpecT = TypeVar("SpecT", bound=Spec)
StockT = TypeVar("StockT", bound=Stock)


class Design(Generic[SpecT, StockT]):
    """Base of a machine's layout and loads. One is made for each size tried, so work lazily."""

    def __init__(
        self, spec: SpecT, stock: StockT, weighed: Mapping[str, Weight] | None = None
    ) -> None:
        self.spec, self.stock, self._weighed = spec, stock, weighed

    @cached_property
    def weights(self) -> Mapping[str, Weight]:
        """What loads the checks: the estimates while sizing, the model's figures in a build."""
        return self.estimates() if self._weighed is None else self._weighed

    def estimates(self) -> Mapping[str, Weight]:
        """Weights from main stock lengths plus an allowance, 0 to 15 % above the model's.

        Each is keyed by the name of a body, and covers it and those that it carries, or else by a
        `weighed_with` name. Centres are those of the home position, as the model is drawn.
        """
        return {}

    def results(self) -> Mapping[str, Figure]:
        """Figures worth reporting besides the chosen sizes, each as (value, unit)."""
        return {}

    def warnings(self) -> Iterable[str]:
        return ()

    def catalogue(self) -> Iterable[Row]:
        """The catalogue rows that the checks rest on; the report lists those not verified."""
        return ()

    def notes(self) -> Notes:
        return Notes()
