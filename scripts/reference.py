"""Rewrite the manual's tables and lists from the code. `make docs` runs it; a test compares."""

import textwrap
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import cadparts
from cadparts.calculators.calculator import Calculator, calculators
from cadparts.checks.audit.findings import Audit, Comparison
from cadparts.inputs.keys import Input
from cadparts.jobs.draw import draw
from cadparts.jobs.registry import MachineType, machines
from cadparts.sizing.notes import Hazard, Notes
from cadparts.sizing.sizes import Sizes
from cadparts.structure.judge import judge_structure
from cadparts.structure.result import Structure
from cadparts.units.quantities import figure, written

DOCS = Path(__file__).parents[1] / "docs"
ASSEMBLIES = DOCS.parent / "assemblies"
AGREES = 0.025  # of a published figure
VARIANTS = {"hitch-lift": "drive"}  # the key whose choices have notes of their own
MARK = "<!-- What follows is written by `make docs`. -->"

Judge = Callable[[MachineType, Sizes[Any]], Structure]


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(_escaped(cell) for cell in line)} |" for line in lines)


def _escaped(text: str) -> str:
    return text.replace("|", r"\|").replace("*", r"\*")


def _meaning(each: Input) -> str:
    choices = ", ".join(map(written, each.choices))
    return f"{each.key.note}: {choices}" if 0 < len(each.choices) <= 8 else each.key.note


def _bullets(sentences: Iterable[str]) -> str:
    wrapper = textwrap.TextWrapper(100, "- ", "  ", break_on_hyphens=False)
    return "\n".join(wrapper.fill(_escaped(sentence)) for sentence in sentences)


def _listed(variants: Mapping[str, Sequence[str]]) -> Iterator[str]:
    """What holds for every variant, then what holds for each alone."""
    first, *others = variants.values()
    shared = [sentence for sentence in first if all(sentence in each for each in others)]
    yield _bullets(shared)
    for setting, sentences in variants.items():
        if own := [sentence for sentence in sentences if sentence not in shared]:
            yield f"With `{setting}`:"
            yield _bullets(own)


def _hazards(variants: Mapping[str, Sequence[Hazard]]) -> Iterator[str]:
    """Those of every variant, then those of each alone."""

    def tabled(hazards: Iterable[Hazard]) -> str:
        rows = ((h.what, h.answer, ", ".join(f"`{id}`" for id in h.checks)) for h in hazards)
        rows = ((" ".join(a.split()), " ".join(b.split()), ids) for a, b, ids in rows)
        return _table(("What can happen", "What answers it", "Checks"), rows)

    first, *others = variants.values()
    if any(variants.values()):
        yield "## Hazards"
        yield "The figures are those of the default design. The report gives yours."
    if shared := [hazard for hazard in first if all(hazard in each for each in others)]:
        yield tabled(shared)
    for setting, hazards in variants.items():
        if own := [hazard for hazard in hazards if hazard not in shared]:
            yield f"With `{setting}`:"
            yield tabled(own)


def _judged(machine: MachineType, sizes: Sizes[Any]) -> Structure:
    return judge_structure(draw(machine, sizes).model)


def _notes(machine: MachineType, judge: Judge) -> Iterator[str]:
    def notes(**keys: Any) -> Notes:
        """With what the structure leaves unchecked, as the report has it."""
        sizes = machine.size(machine.spec(**keys))
        own, judged = sizes.design.notes(), judge(machine, sizes)
        return replace(own, not_checked=[*own.not_checked, *judged.not_checked])

    if key := VARIANTS.get(machine.name):
        choices = machine.spec.inputs()[key].choices
        variants = {f"{key}={choice}": notes(**{key: choice}) for choice in choices}
    else:
        variants = {"": notes()}
    yield from _hazards({setting: each.hazards for setting, each in variants.items()})
    yield "## Assumptions"
    yield "The figures are those of the default design. The report gives yours."
    yield from _listed({setting: each.assumptions for setting, each in variants.items()})
    yield "## Not checked"
    yield from _listed({setting: each.not_checked for setting, each in variants.items()})


def _spec_keys(machine: MachineType) -> Iterator[str]:
    default, rows = machine.spec(), []
    for name, each in machine.spec.inputs().items():
        value = getattr(default, name)
        verified = "{:g} to {:g}".format(*each.key.verified) if each.key.verified else ""
        shown = "" if value is None else written(value)
        rows.append((f"`{name}`", each.key.unit, shown, verified, _meaning(each)))
    yield "## Spec keys"
    yield _table(("Key", "Unit", "Default", "Verified", "Meaning"), rows)
    pinned = ", ".join(f"`{name}`" for name in machine.spec.chosen.inputs())
    yield f"These sizes can be pinned under `[fixed]`: {pinned}."


def _calculator(calculator: Calculator[..., Any]) -> Iterator[str]:
    def default(name: str) -> str:
        value = calculator.defaults.get(name, "required")
        return "optional" if value is None else written(value)

    yield f"## {calculator.name}"
    yield f"{calculator.summary} {calculator.method}".strip()
    inputs = calculator.inputs.items()
    rows = [(f"`{name}`", each.key.unit, default(name), _meaning(each)) for name, each in inputs]
    yield _table(("Input", "Unit", "Default", "Meaning"), rows)
    results = calculator.run(calculator.example).quantities().items()
    named = (f"`{name}`" + (f" ({unit})" if unit else "") for name, (_, unit) in results)
    yield _escaped(f"Results: {', '.join(named)}.")


def _agrees(each: Comparison) -> bool:
    return abs(each.ours - each.published) <= AGREES * abs(each.published)


def _published(machine: str, audit: Audit) -> Iterator[str]:
    notes = {run.entry.id: run.entry.note for run in audit.runs}
    failed = [check for check in audit.checks if not check.passed]

    def amount(value: float, unit: str) -> str:
        return f"{figure(value)} {unit}".rstrip()

    def figures(each: Comparison) -> tuple[str, str]:
        return amount(each.published, each.unit), amount(each.ours, each.unit)

    def differences(id: str) -> str:
        differing = (c for c in audit.comparisons if c.id == id and not _agrees(c))
        return "; ".join("`{}` {} → {}".format(c.result, *figures(c)) for c in differing)

    yield f"## {machine}"
    yield audit.file.credit
    yield f"**{len(failed)} of {len(audit.checks)} checks fail.**"
    rows = [
        (
            f"`{c.id}`",
            f"{c.title} is {amount(c.value, c.unit)}, and must be {c.relation} {figure(c.limit)}",
            differences(c.id),
            notes[c.id],
        )
        for c in failed
    ]
    yield _table(("Check", "Finding", "Published → ours", "Why"), rows)
    others = [id for id in notes if differences(id) and id not in {c.id for c in failed}]
    yield "**Other differences**"
    yield _table(
        ("Entry", "Published → ours", "Why"), ((f"`{i}`", differences(i), notes[i]) for i in others)
    )
    yield "**Reproduced**"
    same = ((f"`{c.id}.{c.result}`", *figures(c)) for c in audit.comparisons if _agrees(c))
    yield _table(("Result", "Published", "Ours"), same)
    yield "**Warnings**"
    yield _escaped("\n".join(f"- {warning}" for warning in audit.file.warnings))


def _published_designs() -> Iterator[str]:
    for file in sorted(ASSEMBLIES.glob("*/published.toml")):
        yield from _published(file.parent.name.replace("_", "-"), cadparts.audit(file))


def _page(name: str, tables: Iterable[str]) -> dict[Path, str]:
    """As it should be: its own words, then what the code says."""
    words = (DOCS / name).read_text("utf-8").split(MARK)[0].rstrip()
    return {DOCS / name: "\n\n".join([words, MARK, *tables]) + "\n"}


def machine_page(machine: MachineType, judge: Judge = _judged) -> dict[Path, str]:
    return _page(f"{machine.name}.md", [*_notes(machine, judge), *_spec_keys(machine)])


def other_pages() -> dict[Path, str]:
    tables = (text for each in calculators().values() for text in _calculator(each))
    return _page("calculators.md", tables) | _page("published-designs.md", _published_designs())


if __name__ == "__main__":
    for pages in (*map(machine_page, machines()), other_pages()):
        for path, text in pages.items():
            path.write_text(text, encoding="utf-8")
