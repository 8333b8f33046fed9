"""What a machine is drawn with. It loads the CAD kernel, so import it inside `assemble`.

What most machines need is here. The rest is by family: `solids`, `paints`, `fasteners`,
`bearings`, `shafts`, `drives`, `springs`, `hydraulics` and `lifting`.
"""

from pathlib import Path

from cadparts.cad import (
    bearings,
    drives,
    fasteners,
    hydraulics,
    lifting,
    paints,
    shafts,
    solids,
    springs,
)
from cadparts.machine.body import Body, Piece, Weldment
from cadparts.machine.connections.bolts_and_pins import bolt, pin
from cadparts.machine.connections.holes import drill, span_through, tap
from cadparts.machine.connections.load_paths import held_by, rests_on, rolls_on, tie, turns_in
from cadparts.machine.connections.records import Tie
from cadparts.machine.machine import Gap, GearPair, Ground, Machine
from cadparts.machine.pose import Pose, PoseLike
from cadparts.machine.proof import Gauge
from cadparts.machine.rating_plate import add_rating_plate
from cadparts.machine.strut import Strut, add_strut
from cadparts.machine.study import Bore, Contact, Face, Feature, Force, Pin, Spot, Study, Support
from cadparts.parts.generators.blades import rhombic_blade
from cadparts.parts.generators.brackets import jaw_lug, jaw_plate, lug, tube_cap
from cadparts.parts.generators.bushes import boss, bush
from cadparts.parts.generators.cylinders import hydraulic_cylinder
from cadparts.parts.generators.fasteners import hex_nut, washer
from cadparts.parts.generators.forks import fork_arm
from cadparts.parts.generators.springs import CoilSpring
from cadparts.parts.kinds.bent import Bend, Bent, bend_allowance, folded_strip
from cadparts.parts.kinds.bent_tubes import bent_tube
from cadparts.parts.kinds.features import AfterWelding, Dimension, Hole, Pocket
from cadparts.parts.kinds.part import Bought, Host, Machined, Part, Supply
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled, Profile
from cadparts.parts.kinds.toothed import Toothed
from cadparts.parts.kinds.turned import Segment, Turned
from cadparts.parts.shapes.frames import (
    BOTH_SIDES,
    FRONT,
    ORIGIN,
    PLAN,
    SIDE,
    Frame,
    Vector,
    X,
    Y,
    Z,
    against,
    along,
    at,
    heading,
    inverse,
    offset,
    scaled,
    slide,
    transform_direction,
    transform_point,
    turn,
)
from cadparts.parts.shapes.outlines import (
    Corner,
    around,
    circle,
    joined,
    polygon,
    rectangle,
    sector,
    slot,
    without,
)

__all__ = [
    "BOTH_SIDES",
    "FRONT",
    "ORIGIN",
    "PLAN",
    "SIDE",
    "AfterWelding",
    "Bend",
    "Bent",
    "Body",
    "Bore",
    "Bought",
    "CoilSpring",
    "Contact",
    "Corner",
    "Dimension",
    "Face",
    "Feature",
    "Force",
    "Frame",
    "Gap",
    "Gauge",
    "GearPair",
    "Ground",
    "Hole",
    "Host",
    "Machine",
    "Machined",
    "Milled",
    "Part",
    "Piece",
    "Pin",
    "Plate",
    "Pocket",
    "Pose",
    "Profile",
    "Segment",
    "Spot",
    "Strut",
    "Study",
    "Supply",
    "Support",
    "Tie",
    "Toothed",
    "Turned",
    "Vector",
    "Weldment",
    "X",
    "Y",
    "Z",
    "add_rating_plate",
    "add_strut",
    "against",
    "along",
    "around",
    "at",
    "bearings",
    "bend_allowance",
    "bent_tube",
    "bolt",
    "boss",
    "bush",
    "circle",
    "drill",
    "drives",
    "export",
    "fasteners",
    "folded_strip",
    "fork_arm",
    "heading",
    "held_by",
    "hex_nut",
    "hydraulic_cylinder",
    "hydraulics",
    "inverse",
    "jaw_lug",
    "jaw_plate",
    "joined",
    "lifting",
    "lug",
    "offset",
    "paints",
    "pin",
    "polygon",
    "rectangle",
    "rests_on",
    "rhombic_blade",
    "rolls_on",
    "scaled",
    "sector",
    "shafts",
    "slide",
    "slot",
    "solids",
    "span_through",
    "springs",
    "tap",
    "tie",
    "transform_direction",
    "transform_point",
    "tube_cap",
    "turn",
    "turns_in",
    "washer",
    "without",
]


def export(part: object, path: str | Path, *, pose: PoseLike = None) -> None:
    """Write `part` as STEP, STL or, if it is flat, a cut DXF, as the ending of `path` says.

    It takes a part, a cylinder, a spring, a piece, a weldment, a body, a tuple of those, a Machine
    in a `pose`, or CadQuery's Shape, Workplane, Sketch or Assembly. Nothing is checked. The folder
    must exist, and an earlier file is replaced only by a whole one.

    >>> cad.export(cad.Plate("Pad", cad.rectangle(100, 60), 8), "pad.dxf")
    """
    from cadparts.export import one_part

    one_part.export(part, path, pose=pose)
