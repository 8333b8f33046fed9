"""The PDFs use only the fonts that Typst carries, so that they look the same on every computer."""

from collections.abc import Iterable

import typst

_MOST_NAMED = 8


def missing_letters(texts: Iterable[str]) -> list[str]:
    """A warning, if some letter of these texts would print as an empty box."""
    letters = [each for each in dict.fromkeys("".join(texts)) if not each.isascii()]
    missing = [each for each in letters if each.isprintable() and not _prints(each)]
    if not missing:
        return []
    named = ", ".join(f"{each} (U+{ord(each):04X})" for each in missing[:_MOST_NAMED])
    more = " and more" if missing[_MOST_NAMED:] else ""
    return [f"The PDF fonts lack {named}{more}: an empty box is printed for each."]


def _prints(letter: str) -> bool:
    """Typst refuses a missing glyph only when it writes PDF/A."""
    try:
        typst.compile(
            b"#sys.inputs.letter",
            sys_inputs={"letter": letter},
            ignore_system_fonts=True,
            pdf_standards="a-2b",
        )
    except typst.TypstError:
        return False
    return True
