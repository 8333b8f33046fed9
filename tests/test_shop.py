import pytest

from cadparts.errors import InputError
from cadparts.shop import Shop
from cadparts.spec import Spec
from cadparts.spec_file import read_spec
from cadparts.spec_text import spec_text


@pytest.mark.parametrize(
    ("keys", "thickness", "gap"),
    [({}, 3, 5), ({}, 20, 20), ({"process": "plasma"}, 3, 10), ({"nest_gap": "1/4 in"}, 20, 6.35)],
)
def test_the_nest_gap_follows_process_and_thickness(keys, thickness, gap):
    assert Shop(**keys).gap_for(thickness) == gap


def test_prices_survive_the_full_spec(tmp_path):
    settings = ["shop.prices.Piñón each=3,5", "shop.prices.S355-per-kg=2", "shop.prices.date=May"]
    spec = read_spec(Spec, None, settings)
    assert spec.shop.prices.amounts == {"piñón_each": 3.5, "s355_per_kg": 2}
    (tmp_path / "spec.toml").write_text(spec_text(spec), encoding="utf-8")
    assert read_spec(Spec, tmp_path / "spec.toml") == spec


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("shop.prices.welding=20", "ends in _each, _per_kg"),
        ("shop.prices.title=Mine", "did you mean title"),
        ("shop.prices.s355_per_kg=-1", "shop.prices.s355_per_kg: -1 is not possible"),
        ("shop.prices.s355_per_kg=cheap", "not a number"),
        ("shop.currency=$", "code such as EUR"),
        ("shop.exchange_rate=0.9", "other than USD"),
        ("shop.kerf=5", "less than nest_gap"),
        ("shop.sheet_width=1.22", 'Did you mean "1.22 m"'),
    ],
)
def test_a_bad_key_is_refused(setting, message):
    with pytest.raises(InputError, match=message):
        read_spec(Spec, None, [setting])
