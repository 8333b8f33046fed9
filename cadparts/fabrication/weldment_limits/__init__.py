"""What a weldment must hold, from its connections. Its drawings and its card give this one list."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from cadparts.fabrication.weldment_limits.axes import PARALLEL, axes_of
from cadparts.fabrication.weldment_limits.limit import Place, WeldmentLimit, sized
from cadparts.fabrication.weldment_limits.on_axes import datum_letters, of_bores, of_fittings
from cadparts.fabrication.weldment_limits.on_faces import of_contacts, of_faces
from cadparts.machine.body import Kept, Piece, Weldment
from cadparts.machine.machining import machined_surfaces
from cadparts.machine.model import Model
from cadparts.parts.shapes.arrays import unit
from cadparts.structure.solids.solid import Shape

__all__ = ["Place", "WeldmentLimit", "weldment_limits"]

_SAME = 0.5  # mm between the ends of two measurements that are one


def weldment_limits(model: Model, weldment: Weldment) -> list[WeldmentLimit]:
    """Those of welding, then those of machining. The drawings number them L1, L2 and so on."""
    key = "weldment limits", weldment
    if key not in model.worked_out:
        found = _gathered(model, weldment)
        model.worked_out[key] = sorted(found, key=lambda each: each.stage != "welding")
    return list(model.worked_out[key])


def _gathered(model: Model, weldment: Weldment) -> list[WeldmentLimit]:
    """Of two limits on one size the first stands, and the machine's own come first of all."""
    if "shapes" not in model.worked_out:
        model.worked_out["shapes"] = {p: Shape(p, part) for p, part in model.parts.items()}
    shapes = model.worked_out["shapes"]
    derived = list(_derived(model, weldment, shapes))
    stated = [_stated(each, weldment, shapes, derived) for each in weldment.kept]
    once: list[WeldmentLimit] = []
    for limit in derived:
        pieces = {*limit.places[0].pieces}
        rivals = (each for each in (*stated, *once) if {*each.places[0].pieces} == pieces)
        is_settled = any(_are_one(limit, each) or _spaces(limit, each) for each in rivals)
        if not is_settled and not any(_are_one(limit, each) for each in stated):
            once.append(limit)
    alike: dict[object, WeldmentLimit] = {}
    for limit in (*stated, *once):
        key = limit.what, limit.low, limit.high, limit.stage
        earlier = alike[key].places if key in alike else ()
        alike[key] = replace(limit, places=(*earlier, *limit.places))
    return list(alike.values())


def _derived(
    model: Model, weldment: Weldment, shapes: Mapping[Piece, Shape]
) -> Iterator[WeldmentLimit]:
    surfaces = machined_surfaces(model, weldment)
    axes = axes_of(model, weldment, surfaces)
    others = [shape for piece, shape in shapes.items() if piece.weldment is not weldment]
    yield from of_fittings(axes, others)
    yield from of_contacts(model, weldment, shapes, surfaces)
    yield from of_bores(axes, surfaces)
    yield from of_faces(surfaces, datum_letters(axes), shapes)


def _stated(
    kept: Kept, weldment: Weldment, shapes: Mapping[Piece, Shape], derived: Sequence[WeldmentLimit]
) -> WeldmentLimit:
    start, end = np.array(kept.start, float), np.array(kept.end, float)
    own = [shapes[piece] for piece in weldment.pieces]
    nearest = (
        min(own, key=lambda s: round(math.dist(s.nearest(at), at), 2)) for at in (start, end)
    )
    place = Place(tuple(each.piece for each in nearest), start, end, unit(end - start))
    stage, why = kept.machined, "The design sets it"
    limit = sized(
        kept.what,
        "distance",
        place,
        kept.under,
        kept.over,
        "machining" if stage else "welding",
        why,
    )
    same = next((each for each in derived if _are_one(limit, each)), limit)
    return replace(limit, kind=same.kind, places=(place._replace(pieces=same.places[0].pieces),))


def _spaces(limit: WeldmentLimit, other: WeldmentLimit) -> bool:
    """Of two limits on the same pieces: whether each sets how far apart those are welded."""
    are_sizes = all(each.low is not None and each.stage == "welding" for each in (limit, other))
    return are_sizes and abs(float(limit.places[0].way @ other.places[0].way)) > PARALLEL


def _are_one(limit: WeldmentLimit, other: WeldmentLimit) -> bool:
    """Whether they limit the same thing, at the same stage."""
    a, b = limit.places[0], other.places[0]
    if limit.stage != other.stage or abs(a.way @ b.way) < PARALLEL:
        return False
    if "diameter" in (limit.kind, other.kind):
        return False
    if limit.low is None or other.low is None:
        is_there = np.allclose([a.start, a.end], [b.start, b.end], atol=_SAME)
        return limit.kind == other.kind and (is_there or limit.kind == "flatness")
    one, two = (np.sort([each.start @ a.way, each.end @ a.way]) for each in (a, b))
    return np.allclose(one, two, atol=_SAME)
