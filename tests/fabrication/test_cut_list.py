import pytest

from cadparts.catalog.stock import flat
from cadparts.errors import InputError
from cadparts.fabrication.cut_list import Cut, fill_bars
from cadparts.inputs.shop import Shop
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.profiles import Profile

TIE = Item("TY-001", Profile("Tie", flat(40, 6), 100))


@pytest.mark.parametrize(
    ("lengths", "used"),
    [
        ([3000, 3000], [3003, 3003]),  # the saw takes 3
        ([2997, 3000], [6000]),
        ([6000], [6000]),
        ([1000, 1900, 4000, 4900], [5906, 5906]),
    ],
)
def test_bars_allow_for_the_saw(lengths, used):
    bars = fill_bars([Cut(TIE, length) for length in lengths], Shop())
    assert [bar.used for bar in bars] == used


def test_a_piece_longer_than_a_bar_says_what_to_change():
    with pytest.raises(InputError, match=r"TY-001 Tie .* shop.bar_length to at least 6001"):
        fill_bars([Cut(TIE, 6000.5)], Shop())


def test_sawn_milled_and_turned_parts_are_listed(toy_pack):
    rows = [(s.section.name, s.material, c.length) for s in toy_pack.cut_list for c in s.cuts]
    assert rows == [
        ("Flat 40x30", "S355", 40),
        ("SHS 80x80x5", "S355", 400),
        ("Round 25", "C45", 50),
    ]


@pytest.mark.parametrize(
    ("length", "bought"), [(10, 100), (66, 100), (73, 150), (5670, 5700), (5680, 6000)]
)
def test_a_short_piece_comes_from_a_cut_length(length, bought, toy_pack):
    """With 3 for the saw and 25 to hold, in steps of 50; but no merchant keeps under 300."""
    (bar,) = fill_bars([Cut(toy_pack.model.items[0], length)], Shop())
    assert bar.bought == bought
