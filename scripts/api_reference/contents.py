"""What the reference holds: the public names, and the page on which each belongs."""

import importlib
import inspect
import pkgutil
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

import cadquery as cq

from cadparts import cad, design
from scripts.api_reference.records import is_results
from scripts.api_reference.source import Definition, definition, lineage, named_in

FOLDER = Path(__file__).parents[2] / "docs" / "api"


class Page(NamedTuple):
    """It takes the names of `module` that are defined in `sources`, in that order."""

    file: str
    title: str
    module: str
    about: str
    sources: str = ""


_SECTIONS = [
    Page(
        "design-spec",
        "Spec and stock keys",
        "cadparts.design",
        "What a user states, and the sizes that are to be chosen.",
        "inputs.spec inputs.keys inputs.key_set",
    ),
    Page(
        "design-choosing",
        "Checks and choices",
        "cadparts.design",
        "A design, the rules that check it, and the search that chooses its stock.",
        "sizing.design sizing.rule sizing.load_case sizing.check sizing.choose sizing.sizes",
    ),
    Page(
        "design-working",
        "Formulas",
        "cadparts.design",
        "Named values and the functions that keep their working, for the report.",
        "sizing.working sizing.numerical units",
    ),
    Page(
        "design-stock",
        "Stock, materials and weights",
        "cadparts.design",
        "Sections, plate, grades and hitches, and estimates of what they weigh.",
        "catalog inputs.shop_stock inputs.shop_sections sizing.weight",
    ),
    Page(
        "design-stresses",
        "Stresses, welds and levers",
        "cadparts.design",
        "The sums that most frames need. The families have the rest.",
        "calculators.strength calculators",
    ),
    Page(
        "design-notes",
        "Notes for the report and the manual",
        "cadparts.design",
        "Words, hazards, plots, tables and circuits that go beside the checks, and the owner's "
        "manual.",
        "sizing.notes sizing.wiring sizing.manual",
    ),
    Page(
        "cad-outlines",
        "Outlines",
        "cadparts.cad",
        "Flat faces of lines and true arcs in the x-y plane, for plates and milled parts.",
        "parts.shapes.outlines",
    ),
    Page(
        "cad-parts",
        "Kinds of part",
        "cadparts.cad",
        "A part says how it is made. Its solid, cut file, drawing and cost follow from that.",
        "parts.kinds.part parts.kinds.plates parts.kinds.bent parts.kinds.profiles "
        "parts.kinds.bent_tubes parts.kinds.turned parts.kinds.toothed parts.kinds cad",
    ),
    Page(
        "cad-generators",
        "Common parts",
        "cadparts.cad",
        "Lugs, bushes, nuts, cylinders and springs, from a few sizes. The families have the rest.",
        "parts.generators",
    ),
    Page(
        "cad-frames",
        "Placing",
        "cadparts.cad",
        "Points, directions, and the frames that say where a part lies and how a body moves.",
        "parts.shapes",
    ),
    Page(
        "cad-machine",
        "Machines and bodies",
        "cadparts.cad",
        "What `assemble` gives: bodies, their pieces and welds, joints and poses.",
        "machine.machine machine.body machine",
    ),
    Page(
        "cad-connections",
        "Connections",
        "cadparts.cad",
        "Bolts, pins and holes, and the bearings, stops and ties that pass a load on.",
        "machine.connections.bolts_and_pins machine.connections.holes machine.connections",
    ),
    Page(
        "cad-studies",
        "Supports, forces and studies",
        "cadparts.cad",
        "For a machine's [load cases](../structure.md) and its own "
        "[finite-element studies](../fea.md). Points and directions "
        "are those of the drawing, with every body at home.",
        "machine.study machine.proof",
    ),
]
GIVEN = Page(
    "given",
    "What you are given",
    "",
    "Functions give these. Read them and pass them on; there is no need to import them.",
)
# They serve the rest of cadparts: a machine has no need of them.
_INTERNAL_MEMBERS = {
    "Bend": "allowance",
    "Bent": "on_blank flats folds",
    "Body": "weighed_as",
    "GearPair": "steps",
    "Hole": "canonical tool",
    "Keys": "read_table tables all_tables inputs range_warnings",
    "Made": "grade stock",
    "Part": "mesh pattern envelope identity with_holes",
    "Plate": "on_blank web",
    "Pocket": "tool",
    "Sizes": "as_built",
    "Study": "features",
}
_ALSO_DRAWN = {"Hole", "Machine", "Pocket", "Weldment", "add_strut"}
_NOT_DRAWN = {
    "CylinderHalves",
    "Part",
    "span_through",
    "held_by",
    "rests_on",
    "rolls_on",
    "tie",
    "turns_in",
}


@dataclass(frozen=True)
class Entry:
    page: Page
    source: Definition

    @property
    def name(self) -> str:
        return self.source.name

    @property
    def doc(self) -> str:
        return self.source.doc

    @property
    def path(self) -> str:
        """As it is written after `from cadparts import cad, design`."""
        return f"{self.page.module.removeprefix('cadparts.')}.{self.name}".lstrip(".")

    @property
    def heading(self) -> str:
        """A link ignores case, so `Beam` and `beam` need more to tell them apart."""
        return f"class {self.name}" if self.source.is_class else self.name

    @property
    def link(self) -> str:
        return f"{self.page.file}.md#{self.heading.lower().replace(' ', '-')}"

    @property
    def picture(self) -> Path | None:
        """Where its picture belongs, if it is a generator or a connection."""
        if not self.path.startswith("cad.") or self.name in _NOT_DRAWN:
            return None
        drawn = self.name in _ALSO_DRAWN or _generates(self.source) or _connects(self.source)
        return FOLDER / "pictures" / f"{self.path.removeprefix('cad.')}.png" if drawn else None


def _generates(source: Definition) -> bool:
    """It is a part, or gives an outline, a solid, a part or a step of a turned one."""
    if source.is_class:
        if issubclass(source.value, tuple):
            given = [named_in(f.module, f.node.annotation) for f in fields(source).values()]
            return any(issubclass(e.value, cad.Part) for f in given for e in f if e.is_class)
        methods = (each for each in source.members().values() if each.is_function)
        return issubclass(source.value, cad.Part) or any(map(_generates, methods))
    if not source.is_function or source.node.returns is None:
        return False
    given_classes = (e for e in named_in(source.module, source.node.returns) if e.is_class)
    return _is_shape(source) or any(
        issubclass(each.value, cad.Part | cad.Segment)
        or (issubclass(each.value, tuple) and _generates(each))
        for each in given_classes
    )


def _is_shape(function: Definition) -> bool:
    kind = getattr(cq, getattr(function.node.returns, "attr", ""), None)
    return isinstance(kind, type) and issubclass(kind, cq.Shape)


def _connects(source: Definition) -> bool:
    arguments = source.node.args.args if source.is_function else []
    taken = (each for a in arguments for each in named_in(source.module, a.annotation))
    return ".connections." in source.module and any(each.name == "Piece" for each in taken)


def fields(cls: Definition) -> dict[str, Definition]:
    """The annotated attributes of a class, with those that it inherits first."""
    return {
        name: each
        for base in reversed(lineage(cls.value))
        for name, each in base.members().items()
        if hasattr(each.node, "annotation") and not name.startswith("_")
    }


def methods(cls: Definition) -> dict[str, Definition]:
    """Its methods and properties, less those that are described with a public base."""
    found: dict[str, Definition] = {}
    elsewhere: set[str] = set()
    for base in lineage(cls.value):
        own = {n: e for n, e in base.members().items() if e.is_function and n[0] != "_"}
        elsewhere.update(_INTERNAL_MEMBERS.get(base.name, "").split())
        if base.name != cls.name and is_public(base):
            elsewhere.update(own)
        found = {**found, **{n: e for n, e in own.items() if n not in found or not found[n].doc}}
    return {name: each for name, each in found.items() if name not in elsewhere}


def _family(module: str) -> Page:
    short = module.removeprefix("cadparts.")
    about = (importlib.import_module(module).__doc__ or "").split("\n\n")[0]
    return Page(short.replace(".", "-"), f"`{short}`", module, about)


@cache
def contents() -> list[Page]:
    listed = [_family("cadparts")]
    for package in (design, cad):
        listed += [page for page in _SECTIONS if page.module == package.__name__]
        families = pkgutil.iter_modules(package.__path__, f"{package.__name__}.")
        listed += [_family(each.name) for each in families]
    return [*listed, GIVEN]


def _placed(module: str, source: Definition) -> tuple[Page, int]:
    """The page that names the source most closely, and the source's place on it."""
    pages = [page for page in contents() if page.module == module]
    if len(pages) == 1:
        return pages[0], 0
    fitting = [
        (len(prefix), page, place)
        for page in pages
        for place, prefix in enumerate(page.sources.split())
        if f"{source.module}.".startswith(f"cadparts.{prefix}.")
    ]
    if not fitting:
        raise LookupError(f"no page takes {source.name}: add {source.module} to one in {__file__}")
    return max(fitting)[1:]


def _exported(module: str) -> Iterator[tuple[tuple[int, str, bool, int], Entry]]:
    face = importlib.import_module(module)
    for name in face.__all__:
        if not inspect.ismodule(getattr(face, name)):
            source = definition(module, name)
            assert source, f"{module}.{name} is not defined in cadparts"
            page, place = _placed(module, source)
            order = place, source.module, is_results(source), source.node.lineno
            yield order, Entry(page, source)


@cache
def _public() -> list[Entry]:
    modules = dict.fromkeys(page.module for page in contents() if page.module)
    found = [each for module in modules for each in _exported(module)]
    return [entry for _, entry in sorted(found, key=lambda each: each[0])]


def is_public(source: Definition) -> bool:
    return any(entry.source is source for entry in _public())


@cache
def entries() -> list[Entry]:
    """Every public name; then the classes that public functions give, and the shop."""
    functions = [entry.source for entry in _public() if entry.source.is_function]
    given = [each for f in functions for each in named_in(f.module, f.node.returns)]
    others = {
        each.name: Entry(GIVEN, each)
        for each in (*given, definition("cadparts.inputs.spec", "Shop"))
        if each and each.is_class and not is_public(each)
        if not issubclass(each.value, cad.Part | cad.Segment)
    }
    return [*_public(), *(others[name] for name in sorted(others))]
