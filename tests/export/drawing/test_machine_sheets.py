from dataclasses import replace

import pypdf
import pytest
from drawing_checks import Drawn, faults, lettering_faults
from sized_toy import TOY

from cadparts.export import drawing
from cadparts.export.wording import NOT_FOR_MANUFACTURE
from cadparts.inputs.shop import Shop


def test_the_toy_is_drawn_without_fault(toy_pack, toy_folder):
    assert faults(toy_pack, toy_folder) == []


def test_the_forklift_is_drawn_without_fault(forklift_pack, tmp_path):
    drawing.write(forklift_pack, tmp_path)
    assert faults(forklift_pack, tmp_path) == []
    assert forklift_pack.notes.duty in Drawn(tmp_path, "FL-000").words()


def test_a_weldments_pieces_are_located_from_its_foot_and_its_middle(toy_folder):
    drawn = Drawn(toy_folder, "TY-100")
    figures = [size.words for size in drawn.sizes]
    assert {"0 [1]", "10 [2]", "300 [5]", "410 [3]", "420 [4]", "470 [4c]"} <= set(figures)
    assert figures.count("7 [4]") == 2
    assert {"z6", "W3, 2×"} <= set(drawn.words("WELDS"))  # a throat of 4


def test_a_slanting_piece_has_its_angle_and_its_hole_located(samples_folder):
    drawn = Drawn(samples_folder, "SP-100")
    assert drawn.has(163.83, "ordinate") and drawn.has(114.72, "ordinate")  # 200 at 35°
    assert any("Item 2 is 35° off square" in words for words in drawn.words())


def test_a_round_bought_piece_is_located_by_its_centre_and_its_face(samples_folder):
    figures = {size.words for size in Drawn(samples_folder, "SP-200").sizes if "[2" in size.words}
    assert figures == {"130 [2c]", "70 [2c]", "10 [2]"}


def test_the_general_arrangement_gives_envelope_and_travel(toy_folder):
    drawn = Drawn(toy_folder, "TY-000")
    # The arm's tip is R15 at 300 from a pivot that is 470 high; the foot is 300 by 200.
    assert all(drawn.has(size) for size in (465, 495, 200, 745))
    assert "0 to 60 deg" in drawn.words("TABLES")


def test_the_pdf_is_vector_and_true_to_size_with_real_text_and_bookmarks(toy_folder):
    reader = pypdf.PdfReader(toy_folder / "drawings.pdf")
    marks = {mark.title: reader.get_destination_page_number(mark) for mark in reader.outline}
    assert list(marks.values()) == list(range(len(reader.pages)))
    sizes = {tuple(round(side * 25.4 / 72) for side in page.mediabox[2:]) for page in reader.pages}
    assert sizes == {(297, 210), (420, 297)}
    page = reader.pages[marks["TY-104 Lug"]]
    text = page.extract_text()
    assert all(words in text for words in ("Ø16.5 cut", "±0.5", "1:1"))
    assert not list(page.images) and NOT_FOR_MANUFACTURE not in text

    points = []

    def note(operator, operands, matrix, _):
        if operator in (b"m", b"l"):
            points.append(round((operands[0] * matrix[0] + matrix[4]) * 25.4 / 72, 2))

    page.extract_text(visitor_operand_before=note)
    lines = sorted(set(points) - {0, 297})
    assert (lines[0], lines[-1]) == pytest.approx((20, 287), abs=0.01)  # the frame


def test_a_failing_design_is_marked_on_every_sheet_and_users_words_stay_words(toy_pack, tmp_path):
    title, owner = "Piñón <b>&amp; #let x = $1$ %%c ^J", "Taller Muñoz e Hijos, " * 9
    spec = TOY.spec(load=1e6, title=title, revision="C2", shop=Shop(owner=owner))
    pack = replace(toy_pack, sizes=TOY.size(spec))
    drawing.write(pack, tmp_path)
    for page in pypdf.PdfReader(tmp_path / "drawings.pdf").pages:
        text = page.extract_text()
        assert all(each in text for each in (NOT_FOR_MANUFACTURE, title, "C2", "Taller Muñoz"))
    for path in (tmp_path / "drawings").iterdir():
        drawn = Drawn(tmp_path, path.stem)
        assert drawn.words("WARNING") == [NOT_FOR_MANUFACTURE] * len(drawn.frames)
        assert "Piñón <b>&amp; #let x = $1$ %%%%%%c ^ J" in drawn.words()
        assert list(lettering_faults(drawn)) == []


def test_the_same_design_gives_the_same_bytes(toy_pack, toy_folder, tmp_path):
    drawing.write(toy_pack, tmp_path)
    for path in toy_folder.rglob("*.*"):
        assert (tmp_path / path.relative_to(toy_folder)).read_bytes() == path.read_bytes(), (
            path.name
        )
