"""Clashes planted at random places and poses: the motion check against plain booleans."""

import random

import pytest
from toy import toy_machine

from benchmarks.clashes import checked_clashes, plain_clashes, plant_clash
from cadparts.checks.meter import LEAST_CLASH
from cadparts.inputs.shop import Shop
from cadparts.jobs.registry import find_machine
from cadparts.machine.model import Model


def compare(machine, seed, pose_count, clash_count):
    chance, sound = random.Random(seed), Model(machine, Shop())
    poses = chance.sample(sound.sweep, pose_count)
    planted = {plant_clash(sound, chance.choice(poses), chance) for _ in range(clash_count)}
    model = Model(machine, Shop())
    expected = plain_clashes(model, poses)
    assert planted <= expected.keys()
    # Volumes come from meshes, which lie up to 0.05 mm inside a round face. So a block that also
    # grazes a round, by about the least volume that counts, may fall on either side of that.
    found = checked_clashes(model, poses)
    grazes = {p for p in expected.keys() - found.keys() - planted if expected[p] < 2 * LEAST_CLASH}

    def by_place(clashes):  # pytest takes many minutes to print a piece
        return {
            tuple(sorted(map(model.pieces.index, p))): clashes[p] for p in clashes.keys() - grazes
        }

    assert by_place(found) == pytest.approx(by_place(expected), rel=0.03, abs=15)


@pytest.mark.parametrize("seed", range(3))
def test_the_check_finds_the_clashes_that_booleans_find(seed):
    compare(toy_machine(), seed, pose_count=3, clash_count=8)


@pytest.mark.slow
def test_it_does_so_in_the_forklift():
    forklift = find_machine("forklift")
    compare(forklift.assemble(forklift.size(forklift.spec())), 1, pose_count=1, clash_count=20)
