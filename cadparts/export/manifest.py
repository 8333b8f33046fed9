"""What every build holds: its index, its spec and, if the design fails, a warning."""

import json
from pathlib import Path
from typing import Any

from cadparts.checks.interference import Clearance, Clearances
from cadparts.export import attachments
from cadparts.export.folder import MANIFEST
from cadparts.export.hazards import Answered
from cadparts.export.pack import COSTED, Pack, nest_file
from cadparts.export.structure_data import structure_data
from cadparts.export.wording import NOT_FOR_MANUFACTURE
from cadparts.fabrication.fixings import torque
from cadparts.fabrication.jigs.jig import Jig, JigPart
from cadparts.fabrication.nesting.nests import Nest
from cadparts.fabrication.parts_list import Assembly, assemblies
from cadparts.fabrication.routes import weldment_route
from cadparts.inputs.spec_text import spec_text
from cadparts.inputs.stored_pack import FORMAT, SPEC
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.operations import operations
from cadparts.parts.kinds.part import Bought, Made, Supply
from cadparts.parts.kinds.plates import Plate
from cadparts.sizing.sizes import utilisation
from cadparts.sizing.summary import quantities, sizes_summary, summary
from cadparts.sizing.weight import Weight, total_weight
from cadparts.structure.fea.finding import Finding, WeldmentFinding

MARKER = f"{NOT_FOR_MANUFACTURE.replace(' ', '_')}.txt"


def write(pack: Pack, folder: Path) -> None:
    """Last of the writers, so that the warning reaches every folder that may be sent on alone."""
    attachments.write(pack, folder)
    texts = {
        folder / SPEC: spec_text(pack.sizes.spec),
        folder / MANIFEST: json.dumps(manifest(pack), indent=1, ensure_ascii=False) + "\n",
    }
    if not pack.passed:
        folders = [folder, *(path for path in folder.iterdir() if path.is_dir())]
        texts |= {each / MARKER: _warning(pack) for each in folders}
    for path, text in texts.items():
        path.write_text(text, encoding="utf-8", newline="\n")


def contents(pack: Pack) -> dict[str, Any]:
    """The part of the manifest by which one pack is compared with another."""
    return {
        "format": FORMAT,
        "machine": pack.name,
        "number": pack.number,
        "title": pack.title,
        **({} if pack.passed else {"marked": NOT_FOR_MANUFACTURE}),
        "spec": quantities(pack.sizes.spec.quantities()),
        "passed": pack.passed,
        "results": quantities(pack.sizes.results),
        "kerf": pack.model.shop.kerf,
        "kept": list(pack.kept),
        "weldments": [_weldment(pack, each) for each in assemblies(pack.model)],
        "parts": [_part(pack, item) for item in pack.model.items],
        "withdrawn": [e.model_dump() for e in pack.revisions.withdrawn] if pack.revisions else [],
    }


def manifest(pack: Pack) -> dict[str, Any]:
    model, sizes = pack.model, pack.sizes
    weights = model.weights(pack.pose)
    return {
        **contents(pack),
        **sizes_summary(sizes) | summary(sizes.results, pack.checks, pack.warnings),
        "mass": model.mass,
        "centre_of_gravity": _centre(total_weight(weights.values())),
        **_cost(pack),
        "pose": {"name": pack.pose.name, "joints": dict(pack.pose)},
        "poses": list(model.machine.poses),
        "poses_checked": pack.poses_checked,
        "bodies": [
            {"name": name, "mass": weight.mass, "centre_of_gravity": _centre(weight)}
            for name, weight in weights.items()
        ],
        "clearance": _clearances(pack.clearances),
        "structure": structure_data(pack),
        "hazards": [_hazard(each) for each in pack.hazards()],
        "studies": [_study(finding) for finding in pack.findings],
        "nests": [_nest(nest) for nest in pack.nests] if "nests" in pack.outputs else [],
        "jigs": [_jig(pack, jig) for jig in pack.jigs] if "jigs" in pack.outputs else [],
        "attachments": list(attachments.attachments(pack)),
    }


def _clearances(clearances: Clearances) -> dict[str, Any]:
    def entry(each: Clearance) -> dict[str, Any]:
        names = {"bodies": list(each.bodies), "parts": list(each.parts)}
        return {"gap": each.gap, **names, "pose": dict(each.pose)}

    return {
        "least": clearances.least.gap if clearances.least else None,
        "between_bodies": [entry(each) for each in clearances.between_bodies],
        "contacts": [entry(each) for each in clearances.contacts],
        "only_sampled": [
            {"check": s.check, "bodies": list(s.bodies), "parts": list(s.parts), "cause": s.cause}
            for s in clearances.only_sampled
        ],
    }


def _hazard(hazard: Answered) -> dict[str, Any]:
    checks = [
        {"id": id, "utilisation": c.utilisation if c else None, "passed": c.passed if c else None}
        for id, c in hazard.checks.items()
    ]
    return {"what": hazard.what, "answer": hazard.answer, "checks": checks}


def _centre(weight: Weight) -> list[float] | None:
    return [weight.x, weight.y, weight.z] if weight.mass else None


def _cost(pack: Pack) -> dict[str, Any]:
    """A script would take a sum that lacks prices for the total, so that is null too."""
    cost = None if COSTED.isdisjoint(pack.outputs) else pack.cost
    return {
        "cost": cost.total if cost and cost.complete else None,
        "batch": pack.model.shop.batch,
        "batch_cost": cost.batch_total if cost and cost.complete else None,
        "currency": cost.currency if cost else None,
        "missing_prices": cost.missing if cost else [],
    }


def _study(finding: Finding) -> dict[str, Any]:
    return {
        "check": finding.check.id,
        "beside": finding.beside.id,
        "case": finding.case.name,
        "load": list(finding.load),
        "reaction": list(finding.reaction),
        "checks": [check.id for check in finding.checks],
        "meshes": [reading._asdict() for reading in finding.readings],
        **(finding.comparison() if isinstance(finding, WeldmentFinding) else {}),
    }


def _nest(nest: Nest) -> dict[str, Any]:
    return {
        "file": nest_file(nest),
        "material": nest.material,
        "thickness": nest.thickness,
        "sheet": [nest.sheet.length, nest.sheet.width],
        "length_used": nest.length_used,
        "width_used": nest.width_used,
        "yield": nest.yield_share,
        "parts": nest.counts,
    }


def _jig(pack: Pack, jig: Jig) -> dict[str, Any]:
    def entry(each: JigPart[Any]) -> dict[str, Any]:
        made = {"name": each.part.name, "material": each.part.material, "stock": each.part.stock}
        return {"number": each.number, **made, "quantity": each.quantity, "mass": each.mass}

    return {
        "number": jig.number,
        "name": jig.name,
        "serves": jig.serves,
        "places": len(jig.places),
        "holds": jig.holds,
        "mass": jig.mass,
        "plates": [
            entry(each) | {"thickness": each.part.thickness, "file": pack.jig_file(jig, each)}
            for each in jig.plates
        ],
        "bars": [entry(each) | {"length": each.part.length} for each in jig.bars],
    }


def _issued(pack: Pack, number: str) -> dict[str, str]:
    return {"revision": pack.revision_of(number), "fingerprint": pack.fingerprints[number]}


def _weldment(pack: Pack, assembly: Assembly) -> dict[str, Any]:
    steps = weldment_route(pack.model, assembly, pack.weld_runs)
    return {
        "number": assembly.welded.number,
        "name": assembly.welded.name,
        "roles": assembly.welded.roles,
        **_issued(pack, assembly.welded.number),
        "quantity": assembly.quantity,
        "mass": assembly.mass,
        "operations": list(dict.fromkeys(step.listed_as for step in steps)),
        "parts": dict(sorted((item.number, count) for item, count in assembly.parts.items())),
    }


def _part(pack: Pack, item: Item) -> dict[str, Any]:
    part = item.part
    entry: dict[str, Any] = {"number": item.number, "name": item.name, "kind": item.kind}
    entry |= {"roles": item.roles, **_issued(pack, item.number)}
    entry["operations"] = list(operations(part, pack.model.shop))
    if isinstance(part, Made):
        entry |= {"material": part.material, "density": part.grade.density, "stock": part.stock}
    else:
        entry |= {"material": None, "density": None}
    if isinstance(part, Bought | Supply):
        entry["order"] = part.order
    if isinstance(part, Bought) and part.thread:
        entry["thread"] = part.thread
        entry |= {"property_class": part.property_class or None, "torque": torque(part)}
    entry |= {"quantity": item.quantity, "mass": item.mass}
    if isinstance(part, Plate):
        entry["thickness"] = part.thickness
    return entry | {"files": pack.files(item)}


def _warning(pack: Pack) -> str:
    lines = [
        NOT_FOR_MANUFACTURE,
        "",
        f"{pack.number} {pack.title} fails the checks below. Its files were written only so that",
        "the faults can be studied. Do not cut, order or build anything from them.",
        "",
    ]
    for check in pack.checks:
        if not check.passed:
            lines.append(f"{check.id}: {check.title} (utilisation {utilisation(check)})")
            lines += [f"    {detail}" for detail in check.details]
    return "\n".join(lines) + "\n"
