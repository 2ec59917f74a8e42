"""Prints, as JSON, points of exact crossflow and the microseconds that ht takes for each."""

import json
import timeit
from collections.abc import Callable

from ht import NTU_from_effectiveness, effectiveness_from_NTU

GRID = [(ntu, cr) for ntu in (0.1, 0.25, 0.5, 1, 1.5, 2, 3, 5) for cr in (0.1, 0.25, 0.5, 0.75, 1)]
POINTS = [(ntu, cr, effectiveness_from_NTU(ntu, cr, "crossflow")) for ntu, cr in GRID]


def microseconds(call: Callable[[float, float, float], float]) -> list[float]:
    rounds = timeit.repeat(lambda: [call(*point) for point in POINTS], number=10, repeat=9)
    return [seconds * 1e6 / (10 * len(POINTS)) for seconds in rounds]


forward = microseconds(lambda ntu, cr, _: effectiveness_from_NTU(ntu, cr, "crossflow"))
inverse = microseconds(lambda _, cr, effectiveness: NTU_from_effectiveness(effectiveness, cr, "crossflow"))
print(json.dumps({"points": POINTS, "forward": forward, "inverse": inverse}))
