"""What a machine has to say to its owner."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from cadparts.inputs.shop import Shop
from cadparts.sizing.check import Check, worst
from cadparts.sizing.notes import Table
from cadparts.sizing.working import unrecorded
from cadparts.units.quantities import convert, figure

DesignT = TypeVar("DesignT")
_Rule = Callable[[DesignT], Iterable[Check]]

# For each metric unit: the name that it is converted to, and how that is printed.
_US = {
    "mm": ("in", "in"),
    "m": ("ft", "ft"),
    "kg": ("lb", "lb"),
    "N": ("lbf", "lbf"),
    "kN": ("lbf", "lbf"),
    "N*m": ("lbf*ft", "lbf·ft"),
    "bar": ("psi", "psi"),
    "l/min": ("gpm", "US gal/min"),
    "km/h": ("mph", "mph"),
    "kW": ("hp", "hp"),
}


def in_units(shop: Shop, value: float, unit: str) -> str:
    """A `value` with its metric `unit` and, if the `shop` has inch stock, in US units too.

    Those are given for mm, m, kg, N, kN, N*m, bar, l/min, km/h and kW. Pounds are rounded down.

    >>> design.in_units(design.Spec(shop={"stock": "inch"}).shop, 1500, "kg")
    '1500 kg (3306 lb)'
    """
    metric = f"{figure(float(value))} {unit.replace('*', '·')}".rstrip()
    if unit not in _US or (shop.stock, shop.sections) == ("metric", "metric"):
        return metric
    other, printed = _US[unit]
    amount = convert(float(value), unit, other)
    if unit == "mm":
        return f"{metric} ({figure(round(amount, 3 if abs(amount) < 3 else 2))} {printed})"
    if unit == "kg" and amount >= 100:
        amount = math.floor(amount + 1e-6)
    return f"{metric} ({figure(amount, 3)} {printed})"


def _lists(record: Any, kind: type, *names: str) -> None:
    for name in names:
        given = getattr(record, name)
        is_list = isinstance(given, Sequence) and not isinstance(given, str)
        if not (is_list and all(isinstance(each, kind) for each in given)):
            what = "text" if kind is str else f"design.{kind.__name__}"
            raise TypeError(f"{type(record).__name__}.{name} takes a list of {what}")


@dataclass(frozen=True)
class Task:
    """A job of upkeep: `what` is looked after, how often (`every`), and `how`.

    An inspection has a `limit` at which the part is renewed, and the `source` of that limit.
    `parts` are the roles concerned, in which `*` stands for any text. The manual gives their
    numbers, lists those that are inspected as spares, and shows where the lubricated ones are.

    >>> design.Task("Tines", "Day", "Sight along each.", "Any bend", parts=["*.tine.*"]).every
    'Day'
    """

    what: str
    every: str
    how: str
    limit: str = ""
    source: str = ""
    parts: Sequence[str] = ()

    def __post_init__(self) -> None:
        _lists(self, str, "parts")


@dataclass(frozen=True)
class LoadChart:
    """What may be lifted at each of some `distances`, in mm. `distance` says what they measure.

    Each of `columns` is a condition, such as a height. For each distance it has a mass in kg and
    what limits that: see `design.safe_load`. `notes` are sentences that go under the `title`.
    """

    title: str
    distance: str
    distances: Sequence[float]
    columns: Mapping[str, Sequence[tuple[float, str]]]
    notes: Sequence[str] = ()

    def __post_init__(self) -> None:
        _lists(self, str, "notes")
        lengths = {len(column) for column in self.columns.values()}
        if not self.distances or lengths != {len(self.distances)}:
            raise TypeError("a LoadChart takes columns that each have a load for every distance")


def safe_load(
    carrying: Callable[[float], DesignT],
    rules: Sequence[Callable[[DesignT], Iterable[Check]]],
    rated: float,
    step: float,
) -> tuple[float, Check | None]:
    """The most mass that passes all `rules`, and the check that one `step` more would fail.

    `carrying(mass)` gives the design under that load. The answer is `rated`, with no check, or else
    a multiple of the step below it. It is 0 if no load passes.

    >>> def boom(mass):
    ...     yield design.at_most("boom", "Boom", mass * design.G * 1.5, 5000, "N*m", "At its root.")
    >>> mass, check = design.safe_load(lambda mass: mass, [boom], rated=500, step=10)
    >>> mass, check.id
    (330, 'boom')
    """

    def failures(
        mass: float, tried: Sequence[_Rule[DesignT]]
    ) -> list[tuple[_Rule[DesignT], Check]]:
        laden = carrying(mass)
        return [(rule, check) for rule in tried for check in rule(laden) if not check.passed]

    with unrecorded():
        mass, over, limit = rated, math.ceil(rated / step), None
        while mass and (failed := failures(mass, rules)):  # the search tries only what has failed
            under = 0
            while over - under > 1:
                middle = (under + over) // 2
                found = failures(middle * step, list(dict.fromkeys(rule for rule, _ in failed)))
                under, over, failed = (under, middle, found) if found else (middle, over, failed)
            mass, over, limit = under * step, under, worst(check for _, check in failed)
    return mass, limit


@dataclass(frozen=True)
class Manual:
    """The machine's own part of manual.pdf. `Design.manual` gives it. All of it is optional.

    `purpose` says what it is for. `fitting`, `use` and `parking` are steps, in order. `limits` give
    a figure for each name, and `faults` a cure for each symptom. `tables` are of settings.
    `lubrication` and `inspection` are lists of `design.Task`, and `load_charts` of
    `design.LoadChart`. `spares` are roles, as in a task, besides the wear parts that are found.

    `proof_steps` set it up for its `Machine.proof_test`, and `proof_ending` follows the readings.
    `proof_checks` show that what is not drawn, such as the tractor, bears that test too.

    >>> design.Manual(purpose="It carries one round bale.", use=["Spear the bale low down."]).use
    ['Spear the bale low down.']
    """

    purpose: str = ""
    fitting: Sequence[str] = ()
    use: Sequence[str] = ()
    parking: Sequence[str] = ()
    limits: Mapping[str, str] = field(default_factory=dict)
    faults: Mapping[str, str] = field(default_factory=dict)
    tables: Sequence[Table] = ()
    lubrication: Sequence[Task] = ()
    inspection: Sequence[Task] = ()
    spares: Sequence[str] = ()
    load_charts: Sequence[LoadChart] = ()
    proof_steps: Sequence[str] = ()
    proof_ending: Sequence[str] = ()
    proof_checks: Sequence[Check] = ()

    def __post_init__(self) -> None:
        _lists(self, str, "fitting", "use", "parking", "spares", "proof_steps", "proof_ending")
        _lists(self, Task, "lubrication", "inspection")
        _lists(self, Table, "tables")
        _lists(self, LoadChart, "load_charts")
        _lists(self, Check, "proof_checks")
