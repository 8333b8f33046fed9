"""All that the writers are given, and the names of the files that they write."""

import datetime
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from cadparts.catalog.stock import inches
from cadparts.checks.interference import Clearances
from cadparts.export.changes.revisions import Revisions
from cadparts.export.fonts import missing_letters
from cadparts.export.hazards import Answered, answered
from cadparts.export.wording import NOT_FOR_MANUFACTURE
from cadparts.fabrication.cost import Cost, estimate
from cadparts.fabrication.cut_list import BarStock, cut_list
from cadparts.fabrication.jigs.jig import Jig, JigPart, Tooling
from cadparts.fabrication.jigs.plan import plan_jigs
from cadparts.fabrication.nesting.nests import Nest, nest_plates
from cadparts.fabrication.routes import Route, routes
from cadparts.fabrication.unused_prices import unused_prices
from cadparts.fabrication.welds import WeldRuns, unlanded_welds, weld_runs
from cadparts.inputs.stored_pack import FIRST_REVISION, first_letter
from cadparts.machine.fingerprints import fingerprints
from cadparts.machine.model import Model, Placed
from cadparts.machine.numbering import Item
from cadparts.machine.pose import Pose
from cadparts.machine.shortages import weakened
from cadparts.parts.kinds.part import Bought, Made
from cadparts.parts.kinds.plates import Plate
from cadparts.sizing.check import Check
from cadparts.sizing.notes import Notes
from cadparts.sizing.sizes import NO_CHECKS, Sizes
from cadparts.structure.fea.finding import Finding
from cadparts.structure.result import NO_LOADS, Structure

COSTED = frozenset({"bom", "report", "orders"})
_PRINTED = frozenset({"drawings", "report", "orders", "routes", "jigs", "manual"})
_UNSOLVED = "The structure is unchecked: it could not be solved as it is drawn."


@dataclass(frozen=True)
class Pack:
    """A checked machine. `sizes` has the model's masses; `outputs` are the `--only` words.

    A pack that has not `passed` is written only on request, and every document must say so.
    """

    name: str
    sizes: Sizes[Any]
    model: Model
    pose: Pose
    geometry_checks: Sequence[Check]
    outputs: Collection[str]
    poses_checked: int = 0
    clearances: Clearances = field(default_factory=Clearances)
    findings: Sequence[Finding] = ()
    date: datetime.date = field(default_factory=datetime.date.today)
    doubts: Sequence[str] = ()  # about its part numbers, and what it keeps
    structure: Structure | None = field(default=None, repr=False)
    revisions: Revisions | None = None  # if it follows an earlier pack
    kept: Sequence[str] = ()  # the sizes that are pinned because that pack had them
    # By the number of each drawing that has been written: what could not be put on it.
    undrawn: dict[str, list[str]] = field(default_factory=dict, init=False, compare=False)
    # The page of drawings.pdf on which each drawing starts, once `drawing.pages` has found it.
    drawing_pages: dict[str, int] = field(default_factory=dict, init=False, compare=False)

    @property
    def title(self) -> str:
        return self.sizes.spec.title or self.model.machine.title

    @property
    def number(self) -> str:
        """Of the whole machine."""
        return f"{self.model.machine.prefix}-000"

    @property
    def checks(self) -> list[Check]:
        studied = (check for finding in self.findings for check in finding.checks)
        judged = self.structure.checks if self.structure else ()
        return [*self.sizes.checks, *judged, *self.geometry_checks, *studied]

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    def marked(self, name: str) -> str:
        """A name as a file shows it: with the warning, if the design fails."""
        return name if self.passed else f"{name} - {NOT_FOR_MANUFACTURE}"

    @cached_property
    def notes(self) -> Notes:
        notes: Notes = self.sizes.design.notes()
        return notes

    def hazards(self) -> list[Answered]:
        """Refuses one that names a check which a passing build does not have."""
        return answered(self.name, self.notes.hazards, self.checks)

    @property
    def not_checked(self) -> list[str]:
        """What the machine says, and then what the structure found."""
        if self.structure:
            return [*self.notes.not_checked, *self.structure.not_checked]
        return [*self.notes.not_checked, _UNSOLVED if self.model.machine.loadings else NO_LOADS]

    @property
    def warnings(self) -> list[str]:
        """Whole only once the drawings are written. Other papers give the `design_warnings`."""
        return [*self.design_warnings, *(line for each in self.undrawn.values() for line in each)]

    @cached_property
    def design_warnings(self) -> list[str]:
        """Of sizing, stock that will not do, prices, numbers, and words that PDFs cannot print."""
        found = [*self.sizes.warnings, *self.model.beyond_the_shop(), *self.doubts]
        found += self.model.outgrown_bars() + unused_prices(self.model)
        found += self.structure.warnings if self.structure else []
        if not self.model.machine.loadings:
            found += [NO_LOADS, *weakened(self.model.items), *unlanded_welds(self.model)]
        elif self.structure and NO_CHECKS in found:
            found.remove(NO_CHECKS)
        found += map(str, self.tooling.unheld) if "jigs" in self.outputs else []
        if _PRINTED.isdisjoint(self.outputs):
            return found
        spec, model = self.sizes.spec, self.model
        texts = [self.title, spec.revision, spec.shop.owner, str(self.notes)]
        texts += [each.name for each in model.items] + [each.name for each in model.weldments]
        return [*found, *missing_letters(texts)]

    @cached_property
    def placed(self) -> list[Placed]:
        return self.model.place(self.pose)

    @cached_property
    def nests(self) -> list[Nest]:
        return nest_plates(self.model)

    @cached_property
    def cut_list(self) -> list[BarStock]:
        return cut_list(self.model)

    @cached_property
    def weld_runs(self) -> WeldRuns:
        return weld_runs(self.model, self.structure)

    @cached_property
    def tooling(self) -> Tooling:
        """The welding jigs, and what has none."""
        return plan_jigs(self.model, self.weld_runs)

    @cached_property
    def jigs(self) -> list[Jig]:
        """They are no part of the machine: its BOM, nests and mass leave them out."""
        return self.tooling.jigs

    @cached_property
    def routes(self) -> list[Route]:
        return routes(self.model, self.weld_runs)

    @cached_property
    def cost(self) -> Cost:
        """It needs the nests, which take seconds: so only the outputs in `COSTED` ask for it."""
        return estimate(self.model, self.nests, self.cut_list, self.routes, self.weld_runs)

    @cached_property
    def fingerprints(self) -> dict[str, str]:
        connections = self.structure.connections if self.structure else ()
        return fingerprints(self.model, (each.weld for each in connections if each.weld))

    def revision_of(self, number: str) -> str:
        """The letter of a part or a weldment."""
        if self.revisions:
            return self.revisions.letters[number]
        return first_letter(self.sizes.spec.revision)

    def files(self, item: Item) -> dict[str, str]:
        """The files that this pack holds for a part, relative to its folder."""
        part, number, files = item.part, item.number, {}
        drawing = {"drawing": f"drawings/{number}.dxf"} if "drawings" in self.outputs else {}
        if not isinstance(part, Made):  # a part bought to a data table is ordered by its drawing
            return drawing if isinstance(part, Bought) and part.data else {}
        if "step" in self.outputs:
            files["step"] = f"parts/{number}.step"
        if "stl" in self.outputs:
            files["stl"] = f"parts/{number}.stl"
        if "plates" in self.outputs and isinstance(part, Plate):
            count = item.quantity * self.model.shop.batch
            files["dxf"] = f"plates/{self._cut_file(number, number, part, count)}"
        return files | drawing

    def jig_file(self, jig: Jig, plate: JigPart[Plate]) -> str:
        """A jig follows its first weldment, and bears that one's revision."""
        return f"jigs/{self._cut_file(plate.number, jig.serves[0], plate.part, plate.quantity)}"

    def _cut_file(self, number: str, revised_with: str, plate: Plate, count: int) -> str:
        letter = self.revision_of(revised_with) if self.revisions else FIRST_REVISION
        revised = "" if letter == FIRST_REVISION else f"_rev{letter}"  # it has no title block
        return f"{number}{revised}_{_stock_tag(plate.material, plate.thickness)}_x{count}.dxf"


def nest_file(nest: Nest) -> str:
    return f"nests/{_stock_tag(nest.material, nest.thickness)}_{nest.index}.dxf"


def _stock_tag(material: str, thickness: float) -> str:
    """`S355_t25` or `S355_t9.525_3-8in`, for a file's name."""
    words = material, inches(thickness).replace(" in", "in")
    grade, fraction = (re.sub(r"[^A-Za-z0-9]+", "-", each) for each in words)
    return f"{grade}_t{thickness:g}_{fraction}".removesuffix("_")
