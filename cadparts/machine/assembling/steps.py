"""A step of assembly, as a machine's author declares it."""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from math import inf

from cadparts.errors import DesignError
from cadparts.machine.body import Body, Piece, Weldment
from cadparts.parts.shapes.from_cadquery import described


@dataclass(frozen=True, eq=False)
class Step:
    title: str
    words: str
    fits: Sequence["Fitted"]
    bench: bool

    def claim(self, ids: Sequence[str], pieces: Sequence[Piece] = ()) -> float:
        """How closely it names a thing with these ids and pieces: 0 if it does not."""

        def closeness(named: Fitted) -> float:
            if isinstance(named, str):
                return len(named) * any(fnmatchcase(id, named) for id in ids)
            if any(named is piece or named is piece.weldment for piece in pieces):
                return inf
            return 0.5 * any(named is piece.body for piece in pieces)

        return max(map(closeness, self.fits), default=0)


Fitted = str | Piece | Weldment | Body | Step


def step(
    title: str, words: str, fits: Sequence[Fitted], bench: bool, earlier: Sequence[Step]
) -> Step:
    if not (isinstance(title, str) and title.strip() and isinstance(words, str)):
        raise TypeError("step takes a title and its words, and then what is fitted in it")
    used = [each for other in earlier for each in other.fits]
    for each in fits:
        if not isinstance(each, Fitted):
            kinds = "roles, pieces, weldments, bodies or steps"
            raise TypeError(f"the step {title} takes {kinds}, not {described(each)}")
        if isinstance(each, Step):
            if not (each.bench and each in earlier):
                raise DesignError(f"the step {title} can take in only an earlier bench step")
            if each in used:
                raise DesignError(
                    f"the step {title} takes in {each.title}, which is already fitted"
                )
            used.append(each)
    return Step(title, words, tuple(fits), bench)
