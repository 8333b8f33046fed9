"""What a machine's spec and sizing are written with. Importing it loads no CAD kernel.

Calculators are called by name with `cadparts.calc`, or as typed functions from the families:
`strength`, `joints`, `drives`, `springs`, `hydraulics`, `linkages`, `vehicles`, `lifting` and
`soil`. A family is loaded when it is first used, so that sizing starts quickly.
"""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import TYPE_CHECKING

from cadparts.calculators.joints.weld_group import all_round, two_lines, weld_safety
from cadparts.calculators.linkages.loops import lever_arm, swung
from cadparts.calculators.strength.materials import yield_of
from cadparts.calculators.strength.members import (
    bar_bending,
    round_stress,
    stub_stress,
    tube_stress,
    von_mises,
)
from cadparts.calculators.strength.section import properties
from cadparts.catalog.hitches import HITCHES
from cadparts.catalog.hydraulics import bores_and_rods
from cadparts.catalog.materials import MATERIALS
from cadparts.catalog.stock import PIPES, TUBES, Section, flat, rect_tube, round_bar, round_tube
from cadparts.catalog.table import Row
from cadparts.inputs.key_set import derived
from cadparts.inputs.keys import Key, Point
from cadparts.inputs.shop_sections import section_for, steel_for, stocked
from cadparts.inputs.shop_stock import plate_for, plate_thicknesses
from cadparts.inputs.spec import Spec, Stock
from cadparts.sizing.check import Check, at_least, at_most, fit, no_faults, worst
from cadparts.sizing.choose import Choice, choose
from cadparts.sizing.design import Design, Figure
from cadparts.sizing.load_case import LoadCase
from cadparts.sizing.manual import LoadChart, Manual, Task, in_units, safe_load
from cadparts.sizing.notes import Circuit, Hazard, Notes, Plot, Service, Table
from cadparts.sizing.numerical import interpolated, least_that
from cadparts.sizing.rule import Rule
from cadparts.sizing.sizes import Sizes
from cadparts.sizing.weight import Weight, round_volume, steel_at, steel_mass, total_weight
from cadparts.sizing.wiring import Device, Rung, Wiring
from cadparts.sizing.working import (
    acos,
    asin,
    atan,
    atan2,
    ceil,
    cos,
    hypot,
    is_recording,
    largest,
    mm,
    moment,
    sin,
    smallest,
    sqrt,
    step,
    tan,
    unrecorded,
)
from cadparts.units.quantities import G, round_up

__all__ = [
    "HITCHES",
    "MATERIALS",
    "PIPES",
    "TUBES",
    "Check",
    "Choice",
    "Circuit",
    "Design",
    "Device",
    "Figure",
    "G",
    "Hazard",
    "Key",
    "LoadCase",
    "LoadChart",
    "Manual",
    "Notes",
    "Plot",
    "Point",
    "Row",
    "Rule",
    "Rung",
    "Section",
    "Service",
    "Sizes",
    "Spec",
    "Stock",
    "Table",
    "Task",
    "Weight",
    "Wiring",
    "acos",
    "all_round",
    "asin",
    "at_least",
    "at_most",
    "atan",
    "atan2",
    "bar_bending",
    "bores_and_rods",
    "ceil",
    "choose",
    "cos",
    "derived",
    "fit",
    "flat",
    "hypot",
    "in_units",
    "interpolated",
    "is_recording",
    "largest",
    "least_that",
    "lever_arm",
    "mm",
    "moment",
    "no_faults",
    "plate_for",
    "plate_thicknesses",
    "properties",
    "rect_tube",
    "round_bar",
    "round_stress",
    "round_tube",
    "round_up",
    "round_volume",
    "safe_load",
    "section_for",
    "sin",
    "smallest",
    "sqrt",
    "steel_at",
    "steel_for",
    "steel_mass",
    "step",
    "stocked",
    "stub_stress",
    "swung",
    "tan",
    "total_weight",
    "tube_stress",
    "two_lines",
    "unrecorded",
    "von_mises",
    "weld_safety",
    "worst",
    "yield_of",
]

if not TYPE_CHECKING:  # or a type checker would accept any misspelt name

    def __getattr__(name: str) -> ModuleType:
        if not (name.isidentifier() and find_spec(f"{__name__}.{name}")):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return import_module(f"{__name__}.{name}")
