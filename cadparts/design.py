"""What a machine's spec and sizing are written with. Importing it loads no CAD kernel.

Calculators are called by name, with `cadparts.calc`; their results carry their working.
"""

from cadparts.catalog.hitches import HITCHES
from cadparts.catalog.hydraulics import bores_and_rods
from cadparts.catalog.materials import MATERIALS
from cadparts.catalog.stock import (
    TUBES,
    Section,
    flat,
    plate_for,
    plate_thicknesses,
    rect_tube,
    round_bar,
    round_tube,
)
from cadparts.keys import Key
from cadparts.sizing.check import Check, at_least, at_most, fit, worst
from cadparts.sizing.choose import Choice, choose
from cadparts.sizing.design import Design
from cadparts.sizing.linkage import lever_arm, swung
from cadparts.sizing.load_case import LoadCase
from cadparts.sizing.members import bar_bending, round_stress, stub_stress, tube_stress, von_mises
from cadparts.sizing.notes import Notes, Plot, Table
from cadparts.sizing.section import properties
from cadparts.sizing.sizes import Sizes
from cadparts.sizing.strength import yield_of
from cadparts.sizing.weight import Weight, steel_mass
from cadparts.sizing.weld_group import all_round, two_lines, weld_safety
from cadparts.sizing.working import (
    acos,
    asin,
    atan2,
    cos,
    hypot,
    largest,
    sin,
    smallest,
    sqrt,
    step,
    tan,
)
from cadparts.spec import Spec, Stock
from cadparts.units import G

__all__ = [
    "HITCHES",
    "MATERIALS",
    "TUBES",
    "Check",
    "Choice",
    "Design",
    "G",
    "Key",
    "LoadCase",
    "Notes",
    "Plot",
    "Section",
    "Sizes",
    "Spec",
    "Stock",
    "Table",
    "Weight",
    "acos",
    "all_round",
    "asin",
    "at_least",
    "at_most",
    "atan2",
    "bar_bending",
    "bores_and_rods",
    "choose",
    "cos",
    "fit",
    "flat",
    "hypot",
    "largest",
    "lever_arm",
    "plate_for",
    "plate_thicknesses",
    "properties",
    "rect_tube",
    "round_bar",
    "round_stress",
    "round_tube",
    "sin",
    "smallest",
    "sqrt",
    "steel_mass",
    "step",
    "stub_stress",
    "swung",
    "tan",
    "tube_stress",
    "two_lines",
    "von_mises",
    "weld_safety",
    "worst",
    "yield_of",
]
