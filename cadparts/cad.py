"""What a machine is drawn with. It loads the CAD kernel, so import it inside `assemble`."""

from cadparts.export.one_part import export
from cadparts.machine.body import Body, Piece, Weldment
from cadparts.machine.connections import bolt, pin
from cadparts.machine.holes import drill, tap
from cadparts.machine.machine import Gap, Ground, Machine
from cadparts.machine.pose import Pose
from cadparts.machine.strut import Strut, add_strut
from cadparts.machine.study import Bore, Contact, Face, Force, Pin, Study, Support
from cadparts.parts.bent import Bend, Bent, folded_strip
from cadparts.parts.blades import rhombic_blade
from cadparts.parts.brackets import lug, tube_cap
from cadparts.parts.bushes import boss, bush
from cadparts.parts.cylinders import hydraulic_cylinder
from cadparts.parts.fasteners import hex_nut, washer
from cadparts.parts.features import Dimension, Hole
from cadparts.parts.forks import fork_arm
from cadparts.parts.frames import FRONT, PLAN, SIDE, X, Y, Z, against, along, at, slide, turn
from cadparts.parts.outlines import around, circle, joined, polygon, rectangle, slot, without
from cadparts.parts.part import Bought, Host, Machined, Supply
from cadparts.parts.plates import Plate
from cadparts.parts.profiles import Milled, Profile
from cadparts.parts.springs import CoilSpring
from cadparts.parts.turned import Segment, Turned

__all__ = [
    "FRONT",
    "PLAN",
    "SIDE",
    "Bend",
    "Bent",
    "Body",
    "Bore",
    "Bought",
    "CoilSpring",
    "Contact",
    "Dimension",
    "Face",
    "Force",
    "Gap",
    "Ground",
    "Hole",
    "Host",
    "Machine",
    "Machined",
    "Milled",
    "Piece",
    "Pin",
    "Plate",
    "Pose",
    "Profile",
    "Segment",
    "Strut",
    "Study",
    "Supply",
    "Support",
    "Turned",
    "Weldment",
    "X",
    "Y",
    "Z",
    "add_strut",
    "against",
    "along",
    "around",
    "at",
    "bolt",
    "boss",
    "bush",
    "circle",
    "drill",
    "export",
    "folded_strip",
    "fork_arm",
    "hex_nut",
    "hydraulic_cylinder",
    "joined",
    "lug",
    "pin",
    "polygon",
    "rectangle",
    "rhombic_blade",
    "slide",
    "slot",
    "tap",
    "tube_cap",
    "turn",
    "washer",
    "without",
]
