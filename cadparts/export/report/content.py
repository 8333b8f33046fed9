"""What a machine's report says, in order."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from cadparts.catalog.table import Row
from cadparts.checks.interference import CLEAR, Clearance
from cadparts.export import wording
from cadparts.export.judged import census, leading_checks
from cadparts.export.pack import Pack
from cadparts.export.picture import picture, png
from cadparts.export.report import structure, studies, utilisation_picture, wiring
from cadparts.export.report.checks import HOW_TO_READ, overview, worked
from cadparts.export.report.circuit import drawn
from cadparts.export.report.document import (
    Block,
    bullets,
    heading,
    paragraph,
    pdf,
    subheading,
    table,
    titled,
)
from cadparts.export.report.plot import plotted
from cadparts.inputs.spec import Spec
from cadparts.parts.kinds.part import Made
from cadparts.sizing.check import Check, urgency
from cadparts.sizing.notes import Circuit, Plot
from cadparts.sizing.sizes import Chosen, utilisation
from cadparts.sizing.weight import Weight, total_weight
from cadparts.sizing.wiring import Wiring
from cadparts.units.quantities import figure

_PICTURE = "machine.png"
_MOST_LISTED = 5  # failing checks on the first page
_MOST_FAULTS = 40  # of one geometry check
_NOTICE = (
    "No certification or conformity with any standard is claimed. A competent engineer must review "
    "these calculations, and the finished machine must pass a proof test, before it is used."
)
_NEVER_CHECKED = (
    "Anything that no check in this report names.",
    "Workmanship, and whether the steel and parts delivered are those specified.",
)
_UNFITTED = (
    "Whether each piece can be put in and taken out, with room for a spanner: this machine does "
    "not call check_fitting()."
)
_HAZARDS = (
    "Where no check is named, the answer is a guard or an instruction, and nothing here proves it. "
    "The list is the designer's: it does not replace an assessment of your own work and ground."
)
_BETWEEN = (
    "Overlap, the ground, declared gaps and clearances are proven between the poses, to 0.1 mm, "
    "by bounding how far each piece can move. The bounds rest on probes of the machine's own "
    "motions, so a flick narrower than 1/300 of a joint's travel can be missed. The gaps of parts "
    "in contact, the flanks of gears, and anything listed below are only sampled."
)
_STATUS = (
    "These catalogue rows have not been checked against a standard or a maker's table. "
    "Confirm them before ordering. Published: printed in the design that the source credits. "
    "Unverified: from memory. Assumed: a choice of this project."
)


def write(pack: Pack, folder: Path) -> None:
    sections = (
        _cover,
        _design,
        _summary,
        _hazards,
        _figures,
        _calculations,
        structure.section,
        _studies,
        _geometry,
        _limits,
    )
    blocks = [block for section in sections for block in section(pack)]
    footer = f"{pack.number} · Revision {pack.sizes.spec.revision} · {pack.date.isoformat()}"
    pictures = {_PICTURE: png(picture(pack, (1100, 800))), **studies.pictures(pack.findings)}
    pictures |= utilisation_picture.pictures(pack)
    report = pdf(pack.title, footer, pack.checks, blocks, pictures)
    (folder / "report.pdf").write_bytes(report)


def _cover(pack: Pack) -> Iterator[Block]:
    failed = [check for check in pack.checks if not check.passed]
    strength = [
        *pack.sizes.checks,
        *leading_checks(pack.structure),
        *(finding.check for finding in pack.findings),
    ]
    ranked = sorted(strength or pack.checks, key=urgency, reverse=True)
    facts = {"Governing check": _stated(ranked[0])}
    if ranked[1:]:
        facts["Next most utilised"] = "\n".join(map(_stated, ranked[1:3]))
    if failed:
        named = "; ".join(check.id for check in failed[:_MOST_LISTED])
        more = len(failed) - _MOST_LISTED
        facts["Failing"] = named + (f"; and {more} more" if more > 0 else "")
    facts["Structure"] = census(pack.structure) if pack.structure else "Not checked as it is drawn."
    facts["Mass"] = f"{figure(pack.model.mass)} kg"
    facts["Estimated cost"] = str(pack.cost)
    if pack.design_warnings:
        facts["Warnings"] = f"{len(pack.design_warnings)}, listed under Summary of checks"
    yield {
        "kind": "cover",
        "subtitle": f"Calculation report {pack.number}",
        "duty": pack.notes.duty,
        "picture": _PICTURE,
        "tally": wording.tally(pack.checks),
        "facts": list(facts.items()),
        "notice": _NOTICE,
    }


def _stated(check: Check) -> str:
    value, limit = wording.value_and_limit(check)
    return f"{check.title}: {value} (limit {limit}), utilisation {utilisation(check)}"


def _design(pack: Pack) -> Iterator[Block]:
    sizes, notes, spec = pack.sizes, pack.notes, pack.sizes.spec
    yield heading("Basis of the design")
    asked = [
        (name, wording.amount(*quantity), spec.inputs()[name].key.note)
        for name, quantity in spec.quantities().items()
        if name not in Spec.inputs()
    ]
    yield from titled("Specification", table(("Key", "Value", "Meaning"), asked))
    yield from titled("Assumptions", bullets(notes.assumptions))
    yield from titled("Load cases", table(("Case", "Loads and limits"), notes.load_cases.items()))
    reasons, stock = sizes.reasons(), spec.chosen.inputs()
    chosen = [
        (name, _size(*sizes.results[name]), stock[name].key.note, _why(each, sizes.checks))
        for name, each in reasons.items()
    ]
    yield from titled("Sizes chosen", table(("Size", "Value", "Meaning", "Governed by"), chosen))
    results = [
        (name.replace("_", " ").capitalize(), wording.amount(*quantity))
        for name, quantity in sizes.results.items()
        if name not in reasons
    ]
    yield from titled("Results", table(("Quantity", "Value"), results))
    yield from _masses(pack)


def _size(value: object, unit: str) -> str:
    words = wording.amount(value, unit)
    return wording.with_inches(words, value) if unit == "mm" and isinstance(value, float) else words


def _why(chosen: Chosen, checks: Iterable[Check]) -> str:
    named = (f"check {n}, {c.title}" for n, c in enumerate(checks, 1) if c.id == chosen.governed_by)
    check = next(named, chosen.governed_by)
    return {
        "check": check[:1].upper() + check[1:],
        "lightest": "The lightest in stock",
        "fixed": "Pinned in the spec",
        "ran out": f"Stock ran out at {check}",
    }[chosen.reason]


def _masses(pack: Pack) -> Iterator[Block]:
    def row(name: str, group: str, weight: Weight) -> tuple[str, ...]:
        return name, group, f"{weight.mass:.2f}", *(str(round(place)) for place in weight[1:])

    weights = pack.model.weights(pack.pose)
    bodies = (body for body in pack.model.machine.bodies if weights[body.name].mass)
    estimated = pack.sizes.design.estimates()
    rows = [row(body.name, body.weighed_as(estimated), weights[body.name]) for body in bodies]
    rows.append(row("Whole machine", "", total_weight(weights.values())))
    yield subheading("Masses and centres of gravity")
    yield paragraph(
        f"From the model, in the pose {pack.pose}; x is forward, y left and z up. "
        "Checks that self-weight loads use these masses, added up as the second column says."
    )
    yield table(("Body", "Weighed with", "Mass, kg", "x, mm", "y, mm", "z, mm"), rows)


def _summary(pack: Pack) -> Iterator[Block]:
    yield heading("Summary of checks", new_page=True)
    yield paragraph(
        f"{wording.tally(pack.checks)} {wording.UTILISATION} "
        f"The {len(pack.geometry_checks)} checks of the solids are listed under Geometry"
        + (", and those of the studies under Finite elements." if pack.findings else ".")
    )
    if pack.structure:
        yield paragraph(
            f"Of the {len(pack.structure.checks)} checks of the structure, the worst of each kind "
            "come last in this list, with what fails. The rest are under Structure."
        )
    yield from titled("What falls short", bullets(pack.sizes.shortfalls()))
    yield overview([*pack.sizes.checks, *leading_checks(pack.structure)])
    yield from titled("Warnings", bullets(pack.design_warnings))
    yield from titled("Cautions", bullets(pack.notes.cautions))


def _hazards(pack: Pack) -> Iterator[Block]:
    rows = [
        (each.what, each.answer, "\n".join(_answering(*named) for named in each.checks.items()))
        for each in pack.hazards()
    ]
    if rows:
        yield heading("Hazards")
        yield paragraph(_HAZARDS)
        yield table(("What can happen", "What answers it", "Checks, with utilisation"), rows)


def _answering(id: str, check: Check | None) -> str:
    if check is None:
        return f"{id}: NOT CHECKED"
    return f"{id}: {utilisation(check)}" + ("" if check.passed else " FAIL")


def _figures(pack: Pack) -> Iterator[Block]:
    if pack.notes.figures:
        yield heading("Charts and diagrams")
    for each in pack.notes.figures:
        if isinstance(each, Plot):
            yield plotted(each)
        elif isinstance(each, Circuit):
            yield from drawn(each)
        elif isinstance(each, Wiring):
            yield wiring.drawn(each)
        else:
            yield from titled(each.title, table(each.header, each.rows))
            yield paragraph(each.caption)


def _calculations(pack: Pack) -> Iterator[Block]:
    if pack.sizes.checks:
        yield heading("Calculations", new_page=True)
        yield paragraph(HOW_TO_READ)
        yield from worked(pack.sizes.checks)


def _studies(pack: Pack) -> Iterator[Block]:
    return studies.section(pack.findings)


def _geometry(pack: Pack) -> Iterator[Block]:
    yield heading("Geometry")
    yield paragraph(f"The solid model was checked in {pack.poses_checked} poses.")
    rows = [
        (c.title, f"{c.method} ({c.id})", *wording.value_and_limit(c), wording.outcome(c.passed))
        for c in pack.geometry_checks
    ]
    yield table(("Check", "Method", "Value", "Limit", "Result"), rows)
    for check in pack.geometry_checks:
        more = len(check.details) - _MOST_FAULTS
        rest = [f"And {more} more, which manifest.json lists."] if more > 0 else []
        if not check.passed:
            yield from titled(
                f"FAIL: {check.title}", bullets([*check.details[:_MOST_FAULTS], *rest])
            )
    yield from titled(
        "Clearances",
        paragraph(
            f"The nearest parts of each two bodies that come within {CLEAR:g} mm, leaving out the "
            f"{len(pack.clearances.contacts)} pairs of parts that run in or bear on each other."
        ),
        table(("Gap, mm", "Between", "Pose"), map(_clearance, pack.clearances.between_bodies)),
    )
    if pack.model.machine.joints:
        sampled = ((s.subject, s.check, s.reason) for s in pack.clearances.only_sampled)
        yield from titled("Between the poses", paragraph(_BETWEEN))
        yield from titled("Only sampled", table(("What", "Check", "Why"), sampled))


def _clearance(each: Clearance) -> tuple[str, str, str]:
    ends = (f"{part} ({body})" for part, body in zip(each.parts, each.bodies, strict=True))
    return f"{each.gap:.1f}", " and ".join(ends), each.pose.name or str(each.pose)


def _kind(row: Row) -> str:
    """`Leaf chain` for a LeafChain."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", type(row).__name__).capitalize()


def _limits(pack: Pack) -> Iterator[Block]:
    yield heading("Limits of this report")
    materials = (item.part.grade for item in pack.model.items if isinstance(item.part, Made))
    relied_on: list[Row] = [*pack.sizes.design.catalogue(), *materials]
    rows = ((_kind(r), r.name, r.status, r.source) for r in relied_on if r.status != "checked")
    unverified = table(("Kind", "Item", "Status", "Source"), dict.fromkeys(rows))
    yield from titled("Unverified data", paragraph(_STATUS), unverified)
    unfitted = [] if pack.model.machine.checks_fitting else [_UNFITTED]
    yield from titled("Not checked", bullets([*pack.not_checked, *unfitted, *_NEVER_CHECKED]))
    yield from titled("Review and proof test", paragraph(_NOTICE))
    if pack.notes.credit:
        yield from titled("Credit", paragraph(pack.notes.credit))
