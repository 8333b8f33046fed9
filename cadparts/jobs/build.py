"""A build from end to end: size, draw, check, write. The CAD kernel loads only once sizes pass."""

from __future__ import annotations

import pkgutil
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cadparts.errors import unknown
from cadparts.export.folder import refuse_unusable, staged
from cadparts.fabrication.changes import Changes
from cadparts.inputs.spec import Spec
from cadparts.inputs.stored_pack import StoredPack
from cadparts.jobs import revise
from cadparts.jobs.faults import naming_the_part
from cadparts.jobs.registry import MachineType
from cadparts.jobs.run import DRAWING
from cadparts.sizing.check import Check
from cadparts.sizing.sizes import Sizes
from cadparts.sizing.summary import sizes_summary, summary
from cadparts.structure.fea import require_extra

if TYPE_CHECKING:
    from cadparts.export.pack import Pack

# Each `--only` word with its `write(pack, folder)`, which is imported only if it is asked for.
WRITERS = {
    "step": "cadparts.export.solids.step:write",
    "stl": "cadparts.export.solids.stl:write",
    "plates": "cadparts.export.cut_file:write",
    "nests": "cadparts.export.nests:write",
    "bom": "cadparts.export.bom:write",
    "drawings": "cadparts.export.drawing:write",
    "picture": "cadparts.export.picture:write",
    "report": "cadparts.export.report.content:write",
    "orders": "cadparts.export.papers.orders:write",
    "routes": "cadparts.export.papers.route_cards:write",
    "jigs": "cadparts.export.jigs:write",
    "manual": "cadparts.export.manual.content:write",
    "viewer": "cadparts.export.viewer:write",  # last, because it links to the others' files
}
_CHANGES = "cadparts.export.changes.paper:write"
# None that writes DXF: ezdxf has one set of options for all threads.
_BESIDE_DRAWINGS = ("step", "stl", "bom", "picture", "report", "manual", "orders", "routes")

Progress = Callable[[str], None]


def _quiet(stage: str) -> None:
    """Progress that nobody watches."""


@dataclass(frozen=True)
class Build:
    """What a build found. Its `sizes` are those that were chosen.

    It has no `pack`, the checked model, if sizing failed, and no `folder` if nothing was written.
    A revision has its `changes`, as `cadparts.diff` gives them. `overwritten` are the numbers that
    stood for other parts in the pack that this one replaced, with the same revision letter.
    """

    sizes: Sizes[Any]
    pack: Pack | None = None
    folder: Path | None = None
    changes: Changes | None = None
    overwritten: Sequence[str] = ()

    @property
    def checks(self) -> list[Check]:
        """Every check: of strength and, once it is drawn, of geometry."""
        return self.pack.checks if self.pack else self.sizes.checks

    @property
    def passed(self) -> bool:
        """Whether every check passes."""
        return all(check.passed for check in self.checks)

    @property
    def warnings(self) -> list[str]:
        """What the user should know, though it fails no check."""
        return self.pack.warnings if self.pack else self.sizes.warnings

    @property
    def mass(self) -> float | None:
        """Of the model, in kg; None if it was not drawn."""
        return self.pack.model.mass if self.pack else None

    @property
    def poses_checked(self) -> int:
        """How many poses the motion check tested."""
        return self.pack.poses_checked if self.pack else 0

    def summary(self) -> dict[str, Any]:
        """Plain data for `json.dumps`."""
        least = self.pack.clearances.least if self.pack else None
        return {
            **sizes_summary(self.sizes) | summary(self.sizes.results, self.checks, self.warnings),
            "mass": self.mass,
            "poses_checked": self.poses_checked,
            "structure": self._structure(),
            "least_clearance": least.gap if least else None,
            "changes": self.changes.summary() if self.changes else None,
            "overwritten": list(self.overwritten),
            "folder": str(self.folder) if self.folder else None,
        }

    def _structure(self) -> dict[str, Any] | None:
        if self.pack is None:
            return None
        from cadparts.export.structure_data import structure_data

        return structure_data(self.pack)


def build_machine(
    machine: MachineType,
    spec: Spec,
    out: Path,
    *,
    pose: Sequence[str] = (),
    only: Collection[str] | None = None,
    fea: bool = False,
    force: bool = False,
    earlier: StoredPack | None = None,
    progress: Progress = _quiet,
) -> Build:
    """Files are written to `out` only if every check passes or, marked as unfit, with `force`.

    With an `earlier` pack, it is a revision of that.
    """
    outputs = _outputs(only)
    refuse_unusable(out)
    if fea:
        require_extra()
    progress("Sizing")
    sizes, kept = revise.keeping(machine, spec, earlier) if earlier else (machine.size(spec), [])
    if not (sizes.passed or force):
        return Build(sizes)
    pack = check_and_pack(machine, sizes, pose=pose, only=outputs, progress=progress)
    if fea and (pack.passed or force):
        pack = with_studies(pack, progress)
    if not (pack.passed or force):
        return Build(pack.sizes, pack)
    if earlier:
        pack = revise.as_revision(machine, pack, earlier, kept)
    overwritten, changes = revise.silently_changed(pack, out), None
    with staged(out) as folder:
        if earlier:
            changes = revise.changes_in(pack, earlier, folder)
        write_pack(pack, folder, progress, changes)
    return Build(pack.sizes, pack, out, changes, overwritten)


def check_and_pack(
    machine: MachineType,
    sizes: Sizes[Any],
    *,
    pose: Sequence[str] = (),
    only: Collection[str] | None = None,
    progress: Progress = _quiet,
) -> Pack:
    """Draw a sized machine and check it, without writing anything."""
    outputs = _outputs(only)
    progress(DRAWING)
    from cadparts.checks.geometry import check_geometry
    from cadparts.export.pack import Pack
    from cadparts.fabrication.cost import price_list
    from cadparts.jobs.draw import draw
    from cadparts.jobs.structure import judged

    model, doubts = draw(machine, sizes)
    with naming_the_part(machine.name, "cannot be drawn"):
        shown = model.read_pose(pose)
        as_built = sizes.as_built(model.weighed(sizes.design.estimates()))
    price_list(model)  # refuses a misspelt price now, not after the long checks
    with naming_the_part(machine.name, "cannot be checked"):
        checks, poses_checked, clearances = check_geometry(model, shown, progress)
    structure = judged(machine, model, sizes, checks, progress)
    pack = Pack(
        machine.name,
        as_built,
        model,
        shown,
        checks,
        outputs,
        poses_checked,
        clearances,
        doubts=doubts,
        structure=structure,
    )
    if pack.passed:
        pack.hazards()  # refuses a misspelt check now, not while the files are written
    return pack


def with_studies(pack: Pack, progress: Progress = _quiet) -> Pack:
    """The pack with its finite-element checks, which need the extra `fea`."""
    from cadparts.structure.fea.studies import run_studies

    with naming_the_part(pack.name, "cannot be analysed"):
        findings = run_studies(pack.model.machine, pack.sizes, pack.structure, progress)
    return replace(pack, findings=findings)


def write_pack(
    pack: Pack, folder: Path, progress: Progress = _quiet, changes: Changes | None = None
) -> None:
    """Write the pack's outputs, its spec and its manifest into an empty folder.

    The drawings take longest, largely in numpy and shapely, which let another thread run meanwhile.
    """
    writers = {word: WRITERS[word] for word in pack.outputs}
    writers["manifest"] = "cadparts.export.manifest:write"
    beside = _BESIDE_DRAWINGS if "drawings" in writers else ()
    progress("Loading the writers")
    calls = {word: pkgutil.resolve_name(writer) for word, writer in writers.items()}

    if changes and "report" in writers:  # it reads the cut files, and the viewer links to it
        last = [word for word in writers if word in ("viewer", "manifest")]
        writers = dict.fromkeys(
            [*(word for word in writers if word not in last), "changes", *last], ""
        )
        calls["changes"] = partial(pkgutil.resolve_name(_CHANGES), changes)

    def write(word: str) -> None:
        with naming_the_part(pack.name, f"cannot be written ({word})"):
            calls[word](pack, folder)

    thread = ThreadPoolExecutor(1)
    try:
        begun = {word: thread.submit(write, word) for word in writers if word in beside}
        for word in sorted(writers, key=lambda word: word != "drawings"):
            progress(f"Writing {word}")
            if word in begun:
                begun[word].result()
            else:
                write(word)
    finally:
        thread.shutdown(cancel_futures=True)  # it must be still before the folder is removed


def _outputs(only: Collection[str] | None) -> tuple[str, ...]:
    for word in only or ():
        if word not in WRITERS:
            raise unknown("kind of file", word, WRITERS)
    return tuple(word for word in WRITERS if only is None or word in only)
