"""Writes core/tests/reference/relations-between.csv: ε at seeded random points, by other means than Entu's.

The textbook relations are the printed formulas, with enough digits that nothing is lost. Shells, plates and tube
banks are one linear ODE each, solved by a matrix exponential with its boundary conditions.

Run from the project's root, with `pip install mpmath`.
"""

import random
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

import mpmath as mp
from mpmath import exp, mpf

# Where a channel is fed from: (weight, channel) pairs. Empty means its stream's inlet.
Feed = list[tuple[mpf, int]]


def unmixed(n: mpf, c: mpf) -> mpf:
    total, k = mpf(0), 0
    term_a, term_b = exp(-n), exp(-n * c)
    tail_a, tail_b = 1 - term_a, 1 - term_b
    while tail_b > mpf(10) ** -60:
        total += tail_a * tail_b
        k += 1
        term_a, term_b = term_a * n / k, term_b * n * c / k
        tail_a, tail_b = tail_a - term_a, tail_b - term_b
    return total / (n * c)


def shell(n: mpf, c: mpf) -> mpf:
    root = mp.sqrt(1 + c * c)
    return 2 / (1 + c + root * mp.coth(n * root / 2))


def in_series(one: mpf, c: mpf, count: int) -> mpf:
    if c == 1:
        return count * one / (1 + (count - 1) * one)
    x = ((1 - one * c) / (1 - one)) ** count
    return (x - 1) / (x - c)


TEXTBOOK: dict[str, Callable[[mpf, mpf], mpf]] = {
    "counterflow": lambda n, c: n / (1 + n) if c == 1 else (1 - exp(-n * (1 - c))) / (1 - c * exp(-n * (1 - c))),
    "parallel": lambda n, c: (1 - exp(-n * (1 + c))) / (1 + c),
    "crossflow-unmixed": unmixed,
    "crossflow-unmixed-approx": lambda n, c: 1 - exp(n ** mpf("0.22") / c * (exp(-c * n ** mpf("0.78")) - 1)),
    "crossflow-cmin-mixed": lambda n, c: 1 - exp(-(1 - exp(-c * n)) / c),
    "crossflow-cmax-mixed": lambda n, c: (1 - exp(-c * (1 - exp(-n)))) / c,
    "crossflow-mixed": lambda n, c: 1 / (1 / (1 - exp(-n)) + c / (1 - exp(-c * n)) - 1 / n),
}


def outlets(slopes: mp.matrix, ways: list[int], feeds: list[Feed], inlets: list[int]) -> list[mpf]:
    """Solves dT/dx = slopes·T on 0..1, where channel i enters at 0 if ways[i] is 1, else at 1."""
    size, carry = len(ways), mp.expm(slopes)
    ends = {1: (mp.eye(size), carry), -1: (carry, mp.eye(size))}
    system = mp.zeros(size)
    for i in range(size):
        system[i, :] = ends[ways[i]][0][i, :]
        for weight, source in feeds[i]:
            system[i, :] -= weight * ends[ways[source]][1][source, :]
    start = mp.lu_solve(system, mp.matrix([0 if feed else inlet for feed, inlet in zip(feeds, inlets, strict=True)]))
    return [(ends[ways[i]][1][i, :] * start)[0] for i in range(size)]


class Exchanger:
    """Channels of a first stream, which enters at 1, and of a second, which enters at 0."""

    def __init__(self, first_ntu: mpf, second_ntu: mpf) -> None:
        self.ntus = {1: first_ntu, 0: second_ntu}
        self.channels: list[tuple[int, mpf, int, Feed]] = []
        self.walls: list[tuple[int, int, mpf]] = []

    def add(self, stream: int, share: mpf, way: int, feed: Feed) -> int:
        self.channels.append((stream, share, way, feed))
        return len(self.channels) - 1

    def change(self, outlet: Feed) -> mpf:
        """The fall of the first stream, which leaves by `outlet`."""
        streams, shares, ways, feeds = map(list, zip(*self.channels, strict=True))
        slopes = mp.zeros(len(ways))
        for a, b, area in self.walls:
            for own, other in ((a, b), (b, a)):
                rate = ways[own] * self.ntus[streams[own]] * area / shares[own]
                slopes[own, other] += rate
                slopes[own, own] -= rate
        leaving = outlets(slopes, ways, feeds, streams)
        return 1 - sum(weight * leaving[channel] for weight, channel in outlet)


def after(channel: int | None) -> Feed:
    return [] if channel is None else [(mpf(1), channel)]


def tema(kind: str, passes: int, shell_ntu: mpf, tube_ntu: mpf) -> mpf:
    unit = Exchanger(shell_ntu, tube_ntu)
    columns = {"E": 1, "J": 2, "G": 2, "H": 4}[kind]
    share = mpf(1) / columns
    upper = [unit.add(1, share, 1 if kind == "E" or column % 2 else -1, []) for column in range(columns)]
    lower = upper
    if kind in "GH":
        lower = [unit.add(1, share, -1 if column % 2 else 1, after(upper[column])) for column in range(columns)]
        routes = [[(upper, 1)], [(lower, 1)]] if passes == 1 else [[(lower, 1), (upper, -1)]]
    else:
        routes = [[(upper, 1 if number % 2 else -1) for number in range(passes)]]
    for route in routes:
        last = None
        for cells, way in route:
            for cell in cells[::way]:
                last = unit.add(0, mpf(1) / len(routes), way, after(last))
                unit.walls.append((cell, last, share / (len(routes) * len(route))))
    return unit.change([(share, channel) for channel in lower])


def plate(hot_passes: int, cold_passes: int, hot_ntu: mpf, cold_ntu: mpf) -> mpf:
    cuts = sorted({Fraction(i, n) for n in (hot_passes, cold_passes) for i in range(n + 1)})
    parts = [(b - a, int(a * hot_passes), int(a * cold_passes)) for a, b in zip(cuts, cuts[1:], strict=False)]
    parts = [(mpf(width.numerator) / width.denominator, hot, cold) for width, hot, cold in parts]

    def hot_header(number: int) -> Feed:
        return [(width * hot_passes, 2 * i) for i, (width, hot, _) in enumerate(parts) if hot == number]

    unit = Exchanger(hot_ntu, cold_ntu)
    for width, hot, cold in parts:
        feed = [(w * cold_passes, 2 * i + 1) for i, (w, _, other) in enumerate(parts) if other == cold + 1]
        a = unit.add(1, width * hot_passes, (-1) ** hot, hot_header(hot - 1))
        unit.walls.append((a, unit.add(0, width * cold_passes, -((-1) ** cold), feed), width))
    return unit.change(hot_header(hot_passes - 1))


def bank(rows: int, passes: int, tube_ntu: mpf, outer_ntu: mpf) -> mpf:
    each, closes = rows // passes, 1 - exp(-outer_ntu / rows)
    rate = closes * each * tube_ntu / outer_ntu
    ways = [(-1) ** (row // each) for row in range(rows)]
    slopes = mp.zeros(rows)
    for row in range(rows):
        slopes[row, row] = -ways[row] * rate
        for earlier in range(row):
            slopes[row, earlier] = ways[row] * rate * closes * (1 - closes) ** (row - earlier - 1)
    feeds = [[(mpf(1) / each, r) for r in range(rows) if r // each == row // each + 1] for row in range(rows)]
    return 1 - sum(outlets(slopes, ways, feeds, [1] * rows)[:each]) / each


def point(top: float) -> tuple[float, float, str]:
    ntu = 10 ** random.choice([random.uniform(-9, 0), random.uniform(-1, 1.3), random.uniform(1, top)])
    tiny = 10 ** random.uniform(-14, -2)
    cr = random.choice([random.random(), random.random(), tiny, 1 - tiny, 1.0, 0.5, 0.25, 0.5 + tiny])
    return ntu, cr, random.choice(["hot", "cold"])


def main() -> None:
    random.seed(1)
    lines = ["arrangement,shellType,shells,tubePasses,tubeSide,hotPasses,coldPasses,rows,minSide,ntu,cr,effectiveness"]

    def sample(options: str, first: str, change: Callable[[mpf, mpf], mpf], shells: int = 1) -> None:
        ntu, cr, min_side = point(2.5)
        mp.mp.dps = 80 + int(4 * ntu)
        n, c = mpf(ntu) / shells, mpf(cr)
        one = change(n, n * c) if min_side == first else change(n * c, n) / c
        lines.append(f"{options},{min_side},{ntu},{cr},{float(in_series(one, c, shells))}")

    mp.mp.dps = 120
    for _ in range(40):
        for name, formula in TEXTBOOK.items():
            ntu, cr, side = point(4)
            lines.append(f"{name},,,,,,,,{side},{ntu},{cr},{float(formula(mpf(ntu), mpf(cr)))}")
        (ntu, cr, side), count = point(4), random.randint(1, 20)
        value = in_series(shell(mpf(ntu) / count, mpf(cr)), mpf(cr), count)
        lines.append(f"shell-and-tube,,{count},,,,,,{side},{ntu},{cr},{float(value)}")
    for kind, counts in {"E": [1, 2, 3, 4, 6, 8, 10, 12, 14, 16], "G": [1, 2], "H": [1, 2], "J": [1, 2, 4]}.items():
        for passes in counts * 6:
            (tubes, outer), count = random.sample(["hot", "cold"], 2), random.choice([1, 1, 2, 7])
            options = f"shell-and-tube,{kind},{count},{passes},{tubes},,,"
            sample(options, outer, lambda a, b, k=kind, p=passes: tema(k, p, a, b), count)
    for hot, cold in [(hot, cold) for hot in range(1, 5) for cold in range(1, 5)] * 4:
        sample(f"plate,,,,,{hot},{cold},", "hot", lambda a, b, h=hot, c=cold: plate(h, c, a, b))
    for rows, passes in [(r, p) for r in range(1, 13) for p in range(1, r + 1) if r % p == 0] * 3:
        tubes = random.choice(["hot", "cold"])
        sample(f"tube-bank,,,{passes},{tubes},,,{rows}", tubes, lambda a, b, r=rows, p=passes: bank(r, p, a, b))
    Path("core/tests/reference/relations-between.csv").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
