"""Checked machines that many tests read. Each is built once, so do not change one."""

import pytest
from sized_toy import TOY

from cadparts.jobs.build import check_and_pack
from cadparts.jobs.registry import find_machine

SLOW_PACKS = {"stabiliser_pack", "cultivator_pack", "spring"}  # half a minute or more each
GROUPS = {"hydraulic": "hitch-lift", "spring": "hitch-lift"} | {
    f"{name}_pack": name for name in ("forklift", "suspension", "stabiliser", "cultivator")
}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The tests that read one pack go to one worker, so that the other need not build it too."""
    for item in items:
        given = item.callspec.params.values() if hasattr(item, "callspec") else ()
        words = (w for each in given for w in (each if isinstance(each, tuple) else [each]))
        named = {*getattr(item, "fixturenames", ()), *(w for w in words if isinstance(w, str))}
        if SLOW_PACKS.intersection(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.slow)
        if (packs := sorted(named & GROUPS.keys())) and not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(GROUPS[packs[0]]))


def _default_pack(machine, only=None, **keys):
    return check_and_pack(machine, machine.size(machine.spec(**keys)), only=only)


@pytest.fixture(scope="session")
def toy_pack():
    return _default_pack(TOY)


@pytest.fixture(scope="session")
def forklift_pack():
    return _default_pack(find_machine("forklift"))


@pytest.fixture(scope="session")
def suspension_pack():
    return _default_pack(find_machine("suspension"))


@pytest.fixture(scope="session")
def stabiliser_pack():
    return _default_pack(find_machine("stabiliser"))


@pytest.fixture(scope="session")
def cultivator_pack():
    return _default_pack(find_machine("cultivator"))


@pytest.fixture(scope="session")
def hydraulic():
    return _default_pack(find_machine("hitch-lift"), ["drawings"])


@pytest.fixture(scope="session")
def spring():
    return _default_pack(find_machine("hitch-lift"), ["drawings"], drive="spring")
