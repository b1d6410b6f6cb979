"""Writes data/summaries.jsonl: balls, centroids and best fits from their definitions, in mpmath at 150 digits.

usage: python3 tests/oracle/summaries.py > tests/org.bregman.tests/data/summaries.jsonl

A ball is found by trying every subset as its support. It shares no code and no method with the solver.
"""

import itertools
import json
import random
from collections.abc import Callable
from typing import NamedTuple

from mpmath import exp, fdot, fsum, inf, log, lu_solve, matrix, mp, mpf, nstr, sqrt

mp.dps = 150
Scalar = Callable[[mpf], mpf]
Point = list[mpf]


class Function(NamedTuple):
    """A summand with its derivatives, the inverse of the first, and the range of the first."""

    value: Scalar
    slope: Scalar
    curvature: Scalar
    inverse: Scalar
    interval: tuple[float, float]
    slopes: tuple[float, float]

    def conjugate(self) -> "Function":
        return Function(
            lambda s: s * self.inverse(s) - self.value(self.inverse(s)),
            self.inverse,
            lambda s: 1 / self.curvature(self.inverse(s)),
            self.slope,
            self.slopes,
            self.interval,
        )

    def distance(self, x: Point, y: Point) -> mpf:
        return fsum(self.value(s) - self.value(t) - self.slope(t) * (s - t) for s, t in zip(x, y))


REALS = (-inf, inf)
FUNCTIONS = {
    "energy": Function(lambda t: t * t / 2, lambda t: t, lambda t: mpf(1), lambda s: s, REALS, REALS),
    "negative-entropy": Function(lambda t: t * log(t) - t, log, lambda t: 1 / t, exp, (0, inf), REALS),
    "fermi-dirac": Function(
        lambda t: t * log(t) + (1 - t) * log(1 - t),
        lambda t: log(t / (1 - t)),
        lambda t: 1 / (t * (1 - t)),
        lambda s: 1 / (1 + exp(-s)),
        (0, 1),
        REALS,
    ),
    "burg": Function(lambda t: -log(t), lambda t: -1 / t, lambda t: t**-2, lambda s: -1 / s, (0, inf), (-inf, 0)),
    "negative-sqrt": Function(
        lambda t: -sqrt(t),
        lambda t: -1 / (2 * sqrt(t)),
        lambda t: t ** mpf(-1.5) / 4,
        lambda s: 1 / (4 * s * s),
        (0, inf),
        (-inf, 0),
    ),
}


def mix(weights: list[mpf], points: list[Point]) -> Point:
    return [fdot(weights, column) for column in zip(*points)]


def solve(rows: list[list[mpf]], right: list[mpf]) -> list[mpf]:
    """A square system, scaled so that its size does not pass for singularity."""

    size = max(abs(t) for row in rows for t in row)
    return list(lu_solve(matrix(rows) / size, matrix(right) / size))


def equidistant(f: Function, points: list[Point]) -> list[mpf] | None:
    """The positive weights whose mean is equidistant from the points, by damped Newton; None if there are none."""
    weights = [mpf(1) / len(points)] * len(points)
    edges = [[s - t for s, t in zip(q, points[0])] for q in points[1:]]
    for _ in range(60):
        center = mix(weights, points)
        bend = [f.curvature(t) for t in center]
        distances = [f.distance(q, center) for q in points]
        step = solve(
            [[fsum(s * h * t for s, h, t in zip(a, bend, b)) for b in edges] for a in edges],
            [d - distances[0] for d in distances[1:]],
        )
        step = [-fsum(step), *step]
        length = min([mpf(1)] + [-w / s / 2 for w, s in zip(weights, step) if s < 0])
        weights = [w + length * s for w, s in zip(weights, step)]
        if max(map(abs, step)) < 1e-70:
            return weights
        if min(weights) < 1e-5:
            break
    return None


def ball(f: Function, points: list[Point]) -> dict[str, object]:
    for size in range(2, len(points[0]) + 2):
        for support in itertools.combinations(range(len(points)), size):
            chosen = [points[i] for i in support]
            if weights := equidistant(f, chosen):
                center = mix(weights, chosen)
                radius = f.distance(chosen[0], center)
                if all(f.distance(q, center) <= radius * (1 + mpf("1e-50")) for q in points):
                    return {"point": center, "radius": radius, "support": [i + 1 for i in support], "weights": weights}
    raise ArithmeticError("no subset is the support")


def centroid(f: Function, points: list[Point]) -> dict[str, object]:
    center = mix([mpf(1) / len(points)] * len(points), points)
    return {"point": center, "meanDistance": fsum(f.distance(q, center) for q in points) / len(points)}


def fit(f: Function, points: list[Point]) -> dict[str, object]:
    """For points that span their space: the gradient z that fits f(q) − ⟨q, z⟩ best to a constant."""
    mean = mix([mpf(1) / len(points)] * len(points), points)
    columns = list(zip(*([s - t for s, t in zip(q, mean)] for q in points)))
    levels = [fsum(map(f.value, q)) for q in points]
    z = solve([[fdot(a, b) for b in columns] for a in columns], [fdot(a, levels) for a in columns])
    if not all(f.slopes[0] < s < f.slopes[1] for s in z):
        return {}
    center = [f.inverse(s) for s in z]
    distances = [f.distance(q, center) for q in points]
    return {"point": center, "radius": fsum(distances) / len(points), "residual": max(distances) - min(distances)}


def main() -> None:
    rng = random.Random(11)
    for name, f in FUNCTIONS.items():
        for scale, width in itertools.product(["", "e-100", "e-9", "e9", "e100"], [0.4, 1e-4]):
            if name == "fermi-dirac" and scale in ("e9", "e100", "e-100"):
                continue
            dimension = rng.choice([1, 2, 3])
            typed = [
                [f"{0.5 + rng.uniform(-width, width):.9f}{scale}" for _ in range(dimension)]
                for _ in range(dimension + 4)
            ]
            points = [[mpf(t) for t in q] for q in typed]
            expected = {}
            for key, find in (("balls", ball), ("centroids", centroid), ("fits", fit)):
                expected[f"{key}.forward"] = find(f, points)
                dual = expected[f"{key}.backward"] = find(f.conjugate(), [list(map(f.slope, q)) for q in points])
                if dual:
                    dual["point"] = list(map(f.inverse, dual["point"]))
            case = {"id": f"{name} {width}{scale}", "function": name, "points": typed, "balls": True}
            print(json.dumps(case | {"expected": expected}, default=lambda t: nstr(t, 35)))


if __name__ == "__main__":
    main()
