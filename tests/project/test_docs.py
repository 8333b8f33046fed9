"""The manual: its tables are current, its links lead somewhere, and its commands run."""

import os
import re
import runpy
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

from cadparts.jobs.registry import find_machine

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
API_PAGES = sorted((ROOT / "docs" / "api").glob("*.md"))
# `make MACHINE` is run without its set-up, and these take too long or test the tests.
NOT_RUN = re.compile(r"make (test|lint|bench|all|setup|docs)|git |cd |pip |\. |source ")


def text(page):
    return page.read_text(encoding="utf-8")


def commands(page):
    blocks = re.findall(r"```sh\n(.*?)```", text(page), re.DOTALL)
    lines = "".join(blocks).replace("\\\n", "").splitlines()
    return [line for line in lines if line.strip() and not NOT_RUN.match(line)]


def stale(written_by, *arguments):
    pages = runpy.run_path(str(ROOT / "scripts" / "reference.py"))[written_by](*arguments)
    return [path.name for path, page in pages.items() if text(path) != page]


@pytest.mark.slow
def test_the_reference_tables_are_current():
    assert stale("other_pages") == [], "run make docs"


@pytest.mark.slow
@pytest.mark.parametrize(
    "packs",
    [(f"{name}_pack",) for name in ("forklift", "suspension", "stabiliser", "cultivator")]
    + [("hydraulic", "spring")],
    ids=lambda packs: packs[0],
)
def test_a_machine_s_tables_are_current(packs, request):
    built = [request.getfixturevalue(each) for each in packs]

    def judged(machine, sizes):
        return next(pack.structure for pack in built if pack.sizes.spec == sizes.spec)

    assert stale("machine_page", find_machine(built[0].name), judged) == [], "run make docs"


@pytest.mark.parametrize("page", PAGES + API_PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text(page)):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", text(target).lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in text(PAGES[0])] == []


@pytest.mark.slow
@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.name)
def test_commands_run(page, tmp_path):
    """Whole builds have tests of their own, so here they only size, or write a picture."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    for line in commands(page):
        if made := re.match(r'make (\S+)(?: SPEC=(\S+))?(?: SET="(.*?)")?', line):
            settings = re.findall(r"[\w.]+=.*?(?= [\w.]+=|$)", made[3] or "")
            sets = " ".join(f"--set '{each}'" for each in settings)
            line = f"cadparts size {made[1]} {made[2] or ''} {sets}"
        elif line.startswith("cadparts build") and "--only" not in line:
            line = f"{line.split('#')[0]} --only picture"
        done = subprocess.run(
            line, shell=True, cwd=tmp_path, env=os.environ | {"PATH": path}, capture_output=True
        )
        published_faults = line.startswith("cadparts audit") and done.returncode == 1
        assert done.returncode == 0 or published_faults, (line, done.stderr)
