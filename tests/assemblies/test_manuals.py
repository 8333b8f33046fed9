"""The five machines' manuals: their charts against their checks, and their proof tests."""

import pypdf
import pytest

from assemblies.forklift.geometry.assembly import forklift as draw_forklift
from assemblies.forklift.report.load_chart import on_tractor
from assemblies.forklift.sizing import proof
from assemblies.forklift.sizing.fork_loads import give_per_kg
from assemblies.forklift.sizing.loads import Load
from assemblies.hitch_lift.geometry.assembly import hitch_lift
from assemblies.hitch_lift.report.load_chart import chart_rules
from cadparts.export.manual.book import Book
from cadparts.export.manual.content import write
from cadparts.jobs.registry import find_machine
from cadparts.machine.model import Model
from cadparts.sizing.working import unrecorded
from cadparts.structure.deflection import predicted
from cadparts.structure.judge import judge_structure

FORKLIFT, HITCH = find_machine("forklift"), find_machine("hitch-lift")
forklift = pytest.mark.xdist_group("forklift")


def failing(rules, laden):
    with unrecorded():
        return [check for rule in rules for check in rule(laden) if not check.passed]


def assert_whole(pack):
    stated = pack.sizes.design.manual()
    book, tasks = Book(pack, stated), (*stated.lubrication, *stated.inspection)
    assert stated.fitting and stated.use and stated.limits and len(book.plates) == 1
    roles = [*stated.spares, *(role for task in tasks for role in task.parts)]
    assert [role for role in roles if not book.named([role])] == []
    nipples = [i for i in pack.model.items if getattr(i.part, "category", "") == "nipple"]
    greased = {piece for task in stated.lubrication for piece in book.pieces(task.parts)}
    assert {piece for item in nipples for piece in item.pieces} <= greased
    assert all(check.passed for check in stated.proof_checks)


@forklift
def test_the_forklift_s_chart_passes_its_checks_and_a_step_more_fails(forklift_pack):
    design, rules = forklift_pack.sizes.design, forklift_pack.sizes.rules
    ballasted, bare = design.manual().load_charts
    for chart, ballast in ((ballasted, design.stock.front_ballast), (bare, 0)):
        *_, full_lift = chart.columns.values()
        for centre, (mass, limit) in zip(chart.distances, full_lift, strict=True):
            laden, over = (on_tractor(design, centre, 2400, ballast, m) for m in (mass, mass + 10))
            assert mass <= 1500 and failing(rules, laden) == []
            assert mass == 1500 or any(c.title in limit for c in failing(rules, over))
    # 1764 kg on the front axle, less 840 to steer, over 2350 is 2171 kg m about the rear axle.
    loads = design.upright
    own = loads.machine_mass * (950 + loads.machine_arm)
    most = ((1764 - 840) * 2350 - own) / (950 + loads.load_arm)
    assert full_lift[0] == (most // 10 * 10, "Tractor: Front axle, to steer")


def test_a_lower_lift_allows_more_where_the_tractor_limits_it():
    keys = {"side_slope": 15, "track": 1250}
    low, _, high = (
        FORKLIFT.size(FORKLIFT.spec(**keys)).design.manual().load_charts[0].columns.values()
    )
    assert low[-1][0] > high[-1][0] and high[-1][1].startswith("Tractor")


@forklift
def test_the_forklift_s_blade_drops_as_a_cranked_cantilever(forklift_pack):
    # 750 kg more on each fork of 80x40: EI = 8.96e10, with half at 270 and half at 770 from the
    # shank's axis. The blade gives 3.95 mm at 520, and the shank between its hooks 4.26.
    found = predicted(forklift_pack.structure, forklift_pack.model.machine.proof)
    assert (found.seated, found.full) == pytest.approx((375, 1875))
    assert 750 * give_per_kg(forklift_pack.sizes.design.layout, 250) == pytest.approx(8.2, rel=0.01)
    assert found.readings[0] == pytest.approx(8.2, rel=0.12)  # the heel's radius stiffens it


def test_the_proof_load_is_cut_to_what_the_tractor_is_rated_for():
    design = FORKLIFT.size(FORKLIFT.spec(rear_axle_rating=6200)).design
    mass = proof.proof_load(design)
    assert 1500 < mass < 1875 and all(check.passed for check in proof.checks(design, mass))
    assert [c.id for c in proof.checks(design, mass + 25) if not c.passed] == ["proof.rear_axle"]
    assert "proves less" in design.manual().proof_steps[0]


@pytest.mark.parametrize("drive", ["hydraulic", pytest.param("spring", marks=pytest.mark.slow)])
def test_the_hitch_lift_s_chart_passes_its_checks_and_a_step_more_fails(drive):
    lift = HITCH.size(HITCH.spec(drive=drive)).design
    (chart,), rules = lift.manual().load_charts, chart_rules(lift)
    (loads,) = chart.columns.values()
    assert loads[0][0] == 160 > loads[-1][0] > 0
    for behind, (mass, limit) in zip(chart.distances, loads, strict=True):
        assert failing(rules, lift.carrying(mass, behind)) == []
        if mass < 160:
            assert any(c.title in limit for c in failing(rules, lift.carrying(mass + 5, behind)))


@pytest.mark.slow
@forklift
def test_the_drawn_forklift_bears_the_far_end_of_its_chart(forklift_pack):
    design = forklift_pack.sizes.design
    chart = design.manual().load_charts[0]
    *_, full_lift = chart.columns.values()
    laden = design.carrying(Load(full_lift[-1][0], chart.distances[-1]))
    checks = judge_structure(Model(draw_forklift(laden), design.spec.shop)).checks
    assert [check.id for check in checks if not check.passed] == []


@pytest.mark.slow
def test_the_drawn_hitch_lift_bears_the_far_end_of_its_chart():
    lift = HITCH.size(HITCH.spec()).design
    (chart,) = lift.manual().load_charts
    (loads,) = chart.columns.values()
    laden = lift.carrying(loads[-1][0], chart.distances[-1])
    checks = judge_structure(Model(hitch_lift(laden), lift.spec.shop)).checks
    assert [check.id for check in checks if not check.passed] == []


@pytest.mark.slow
@forklift
def test_the_forklift_s_manual_has_its_own_figures(forklift_pack, tmp_path):
    assert_whole(forklift_pack)
    write(forklift_pack, tmp_path)
    pages = pypdf.PdfReader(tmp_path / "manual.pdf").pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    assert "What this manual lacks" not in text
    chain = 12 * forklift_pack.sizes.design.layout.chain.pitch
    for words in ("Under 36 mm", f"{int(10.3 * chain) / 10:g} mm, stop", "will not lift", "FL-B19"):
        assert words in text


@pytest.mark.slow
@pytest.mark.parametrize(
    "fixture",
    [
        pytest.param(fixture, marks=pytest.mark.xdist_group(group))
        for fixture, group in {
            "suspension_pack": "suspension",
            "stabiliser_pack": "stabiliser",
            "cultivator_pack": "cultivator",
            "hydraulic": "hitch-lift",
            "spring": "hitch-lift",
        }.items()
    ],
)
def test_each_manual_names_real_parts_and_greases_every_nipple(fixture, request):
    assert_whole(request.getfixturevalue(fixture))
