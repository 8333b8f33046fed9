"""A part knows how it is made. Its solid, cut file, drawing and cost follow from that."""

import re
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Literal, Self

import cadquery as cq

from cadparts.catalog.fasteners import BOLT_GRADES, THREADS
from cadparts.catalog.materials import MATERIALS, SHOP_STEEL, Material
from cadparts.catalog.stock import Section
from cadparts.errors import DesignError, InputError, shown, unknown, within
from cadparts.inputs.shop import Shop
from cadparts.parts.kinds.drilling import drilled
from cadparts.parts.kinds.features import AfterWelding, Dimension, Hole, Pocket
from cadparts.parts.kinds.stock_checks import check_enough, check_stock
from cadparts.parts.shapes.frames import Vector
from cadparts.parts.shapes.from_cadquery import convert, part_solid_of
from cadparts.parts.shapes.likeness import Likeness, stated
from cadparts.parts.shapes.measure import volume_and_centre, volume_of
from cadparts.parts.shapes.mesh import Mesh, mesh_of
from cadparts.parts.shapes.sizes import above_zero, not_negative
from cadparts.parts.shapes.solids import subtracted

Kind = Literal["plate", "bent", "profile", "turned", "machined", "bought", "supply", "host"]
_IN_ANY_ORDER = ("pockets", "dimensions", "bends", "notes")


@dataclass(frozen=True, eq=False)
class Part:
    """The base of every kind of part: anything with a solid, made about its own origin.

    End its name with a letter: FreeCAD renumbers trailing digits. `notes` and the `data` table,
    from a label to its text, go on its drawing. `holes` and `pockets` are cut from it; in a
    machine, connections add the holes. A part cannot be changed, so one may be placed many times.
    """

    name: str
    holes: tuple[Hole, ...] = field(default=(), kw_only=True)
    pockets: tuple[Pocket, ...] = field(default=(), kw_only=True)
    notes: tuple[str, ...] = field(default=(), kw_only=True)
    data: Mapping[str, str] = field(default_factory=dict, kw_only=True)

    @property
    def kind(self) -> Kind:
        """How it is come by. A plate that needs drilling or milling counts as machined."""
        raise NotImplementedError

    @property
    def mass(self) -> float:
        """In kg: that of its solid and material or, if it is bought, the catalogue's."""
        raise NotImplementedError

    def _shape(self) -> cq.Shape:
        raise NotImplementedError

    @cached_property
    def form(self) -> cq.Shape:
        """The solid before its holes are made."""
        form = subtracted(self._shape(), *(pocket.tool() for pocket in self.pockets))
        if self.pockets and not form.Faces():
            raise DesignError(f"{self.name}: its pockets leave no metal")
        return form

    @cached_property
    def solid(self) -> cq.Shape:
        """The finished CadQuery solid, with its own holes and pockets."""
        solid = drilled(self.form, self.holes)
        if self.holes and not solid.Faces():
            raise DesignError(f"{self.name}: its holes leave no metal")
        return solid

    @cached_property
    def mesh(self) -> Mesh:
        return mesh_of(self.solid, None if self.kind in ("bought", "host") else self.volume)

    @property
    def pattern(self) -> cq.Shape:
        """A solid with the same kinds of face: its own, unless another is cheaper to have."""
        return self.solid

    @property
    def envelope(self) -> "Part":
        """What the geometry checks keep clear: the part itself, unless it needs more room."""
        return self

    @cached_property
    def _measured(self) -> tuple[float, Vector]:
        return volume_and_centre(self.solid)

    @property
    def volume(self) -> float:
        """Of its solid, in mm³."""
        return self._measured[0]

    @property
    def centre(self) -> Vector:
        """The centroid of its solid, about its own origin."""
        return self._measured[1]

    @cached_property
    def _likeness(self) -> Likeness:
        return Likeness(self.form)

    def identity(self) -> Hashable:
        """Equal for parts that share one number: the same name, stock, shape and holes, and the
        same threads, fits, notes and whatever else their drawing states.
        """
        return self.kind, self.name, self._likeness, self.holes

    def with_holes(self, holes: Iterable[Hole], shop: Shop) -> Self:
        """The same part with further holes."""
        every = sorted({hole.canonical() for hole in (*self.holes, *holes)})
        if not every:
            return self
        holed = replace(self, holes=self._assign_processes(every, shop))
        vars(holed).update(form=self.form, _likeness=self._likeness)
        return holed

    def _assign_processes(self, holes: list[Hole], shop: Shop) -> tuple[Hole, ...]:
        return tuple(holes)


@dataclass(frozen=True, eq=False)
class Made(Part):
    """A part that the shop makes. Its mass is its solid's.

    One that names no `material` takes the shop's steel when the machine is built, or else S355.

    Its operations follow from its kind, its holes and its pockets. `operations_after` adds those
    that its shape does not show, such as `("heat-treat",)`. With "forge" among them, it is forged
    to shape in place of being milled. `after_welding` is what is left until it is welded in.
    `heat_treatment` says how it is hardened once it is shaped, and `stock_note` what its
    stock must be besides its grade. Both go on its drawing and on the order.
    """

    material: str = field(default=SHOP_STEEL, kw_only=True)
    operations_after: tuple[str, ...] = field(default=(), kw_only=True)
    after_welding: AfterWelding | None = field(default=None, kw_only=True)
    heat_treatment: str | None = field(default=None, kw_only=True)
    stock_note: str | None = field(default=None, kw_only=True)

    @property
    def grade(self) -> Material:
        return MATERIALS[self.material]

    @property
    def stock(self) -> str:
        """What it is made from, as that is ordered."""
        raise NotImplementedError

    @property
    def mass(self) -> float:
        return self.volume * self.grade.density * 1e-9

    @cached_property
    def _statement(self) -> Hashable:
        """Every field, so that none can be forgotten. Its `stock` stands for a section."""
        given = {each.name: getattr(self, each.name) for each in fields(self) if each.compare}
        return frozenset(
            (name, frozenset(map(stated, value)) if name in _IN_ANY_ORDER else stated(value))
            for name, value in given.items()
            if name != "holes" and not isinstance(value, Section | None)
        )

    def identity(self) -> Hashable:
        return self.stock, self._statement, super().identity()


@dataclass(frozen=True, eq=False)
class Machined(Made):
    """Any solid `shape`, with the `dimensions` that its drawing must show.

    `made_from` is its stock, as that is ordered. Give `sawn_from`, a section and a length, to have
    it on the cut list.

    >>> block = cad.solids.box((0, 0, 0), (80, 50, 30))
    >>> shape = cad.solids.subtracted(block, cad.solids.box((25, 0, 15), (55, 50, 30)))
    >>> groove, bar = cad.Dimension((25, 0, 30), (55, 0, 30), fit="H9"), design.flat(50, 30)
    >>> guide = cad.Machined("Guide", shape, bar.name, (groove,), sawn_from=(bar, 83))
    """

    shape: cq.Shape
    made_from: str
    dimensions: tuple[Dimension, ...] = ()
    sawn_from: tuple[Section, float] | None = None

    def __post_init__(self) -> None:
        drawn = isinstance(self.shape, cq.Workplane)  # a Shape is left to the geometry checks
        convert(self, part_solid_of, self.name, "shape")
        if drawn and (count := len(self.shape.Solids())) > 1:
            raise DesignError(f"{self.name} falls into {count} pieces: make each a part")
        if self.sawn_from:
            check_stock(self.name, "sawn_from", self.sawn_from[0])
            above_zero(self.name, sawn_from=self.sawn_from[1])
            if not self.pockets:
                check_enough(self.name, volume_of(self.shape), *self.sawn_from)

    @property
    def kind(self) -> Kind:
        return "machined"

    @property
    def stock(self) -> str:
        return self.made_from

    def _shape(self) -> cq.Shape:
        return self.shape


def _typed_in(order: str) -> dict[str, str]:
    """Released machines may state a bolt in its order line alone. It is read once, as input."""
    typed = re.search(r"\b(?P<thread>M\d+)x[\d.]+, class (?P<property_class>\d+\.\d)", str(order))
    listed = typed and typed[1] in THREADS.names() and typed[2] in BOLT_GRADES.names()
    return typed.groupdict() if typed and listed else {}


@dataclass(frozen=True, eq=False)
class Bought(Part):
    """A bought part: a recognisable envelope, `shape`, with its `catalogue_mass` in kg.

    `order` is enough to buy it by, and `category`, such as "valve", finds its price. An item whose
    halves move, such as a cylinder, is one Bought per `component`, all with the same name and order
    and each with its own share of the mass.

    `thread` and `property_class` are the catalogue's, such as "M12" and "8.8". A bolt that has both
    is given a tightening torque. With neither, an `order` that says "M12x40, class 8.8" gives them.

    >>> tyre = cad.solids.revolved_evenly([(10, 30), (25, 30), (30, 10), (70, 10), (100, 25)])
    >>> wheel = cad.Bought("Wheel", "Solid rubber wheel 200x50, bore 20", "wheel", 1.8, tyre)
    """

    order: str
    category: str
    catalogue_mass: float
    shape: cq.Shape
    component: str = ""
    thread: str = field(default="", kw_only=True)
    property_class: str = field(default="", kw_only=True)

    def __post_init__(self) -> None:
        convert(self, part_solid_of, self.name, "shape")
        not_negative(self.name, catalogue_mass=self.catalogue_mass)
        if not (self.thread or self.property_class):
            vars(self).update(_typed_in(self.order))
        with within(self.name):
            for fact, table in (("thread", THREADS), ("property_class", BOLT_GRADES)):
                if not isinstance(given := getattr(self, fact), str):
                    raise InputError(f"{fact} must be text, not {shown(given)}")
                if given and given not in table.names():
                    raise unknown(fact, given, table.names())
            if self.property_class and not self.thread:
                raise InputError('a property_class needs a thread, such as thread="M12"')

    @property
    def kind(self) -> Kind:
        return "bought"

    @property
    def mass(self) -> float:
        return self.catalogue_mass

    def _shape(self) -> cq.Shape:
        return self.shape

    def identity(self) -> Hashable:
        """The components of one item may each have notes and data of their own."""
        asked = () if self.component else (frozenset(self.notes), stated(self.data))
        ordered = self.order, self.category, self.thread, self.property_class
        return self.kind, self.name, ordered, asked


@dataclass(frozen=True, eq=False)
class Host(Part):
    """The envelope, `shape`, of what the machine is fitted to, such as a tractor.

    The geometry checks keep clear of it. It has no mass and is not in the bill of materials.

    >>> tyres = [cad.solids.rod(1200, (0, y - 200, 0), (0, y + 200, 0)) for y in (-800, 800)]
    >>> housing = cad.solids.rod(250, (0, -800, 0), (0, 800, 0))
    >>> axle = cad.Host("Rear axle", cad.solids.fused(housing, *tyres))
    """

    shape: cq.Shape

    def __post_init__(self) -> None:
        convert(self, part_solid_of, self.name, "shape")

    @property
    def kind(self) -> Kind:
        return "host"

    @property
    def mass(self) -> float:
        return 0.0

    def _shape(self) -> cq.Shape:
        return self.shape


@dataclass(frozen=True)
class Supply:
    """Bought, but not drawn: hoses, oil. `Body.supply` lists it.

    `category` finds its price, and `mass` is that of one, in kg.
    """

    name: str
    order: str
    category: str
    mass: float
    kind: Kind = field(default="supply", init=False)
    role: str = field(default="", kw_only=True, compare=False)  # as given to `Body.supply`

    def __post_init__(self) -> None:
        not_negative(self.name, mass=self.mass)
