"""Writes data/families-extreme.jsonl: results of the families at extreme scales, from their definitions in mpmath.

usage: python3 tests/oracle/families.py > tests/org.bregman.tests/data/families-extreme.jsonl
       python3 tests/oracle/families.py real > tests/org.bregman.tests/data/families-real.jsonl

The second has data as programs write it: softmax outputs, and covariances with conditions up to 1e12.

A point's coordinates are all its entries here, so no basis is chosen.
"""

import json
import random
import sys
from collections.abc import Callable
from math import isqrt
from typing import NamedTuple

from differential import Point, along, meeting, minus, root, text, typed
from mpmath import diag, eigsy, exp, fdot, fsum, log, matrix, mp, mpf

mp.dps = 160


class Family(NamedTuple):
    """The function in its coordinates, the maps to and from the typed form, and the tests of both domains."""

    value: Callable[[Point], mpf]
    gradient: Callable[[Point], Point]
    inverse: Callable[[Point], Point]
    inside: Callable[[Point], bool]
    in_range: Callable[[Point], bool] = lambda z: True
    coordinates: Callable[[Point], Point] = lambda p: p
    usual: Callable[[Point], Point] = lambda x: x


def square(entries: Point) -> matrix:
    d = isqrt(len(entries))
    return matrix([entries[-d * d :][i * d : (i + 1) * d] for i in range(d)])


def flat(a: matrix) -> Point:
    return [t for row in a.tolist() for t in row]


def spectrum(entries: Point) -> Point:
    return list(eigsy(square(entries), eigvals_only=True))


def mapped(h: Callable[[mpf], mpf], entries: Point) -> Point:
    values, vectors = eigsy(square(entries))
    return flat(vectors * diag([h(t) for t in values]) * vectors.T)


def centered(x: Point) -> Point:
    return [t - fsum(x) / len(x) for t in x]


def shifted(x: Point, sign: int) -> Point:
    mean = x[: isqrt(len(x))]
    return mean + flat(square(x) + sign * matrix(mean) * matrix(mean).T)


def gaussian_gradient(x: Point) -> Point:
    precision = square(shifted(x, -1)) ** -1
    return list(precision * matrix(x[: precision.rows])) + flat(-precision / 2)


def gaussian_inverse(z: Point) -> Point:
    covariance = (-2 * square(z)) ** -1
    return shifted(list(covariance * matrix(z[: covariance.rows])) + flat(covariance), 1)


def probabilities(x: Point) -> Point:
    return [t + mpf(1) / len(x) for t in x]


FAMILIES = {
    "categorical": Family(
        lambda x: fsum(p * log(p) for p in probabilities(x)),
        lambda x: centered([log(p) for p in probabilities(x)]),
        lambda z: centered([exp(t) / fsum(map(exp, z)) for t in z]),
        lambda x: min(probabilities(x)) > 0,
        coordinates=centered,
        usual=probabilities,
    ),
    "gaussian": Family(
        lambda x: -fsum(map(log, spectrum(shifted(x, -1)))) / 2,
        gaussian_gradient,
        gaussian_inverse,
        lambda x: min(spectrum(shifted(x, -1))) > 0,
        lambda z: max(spectrum(z)) < 0,
        lambda p: shifted(p, 1),
        lambda x: shifted(x, -1),
    ),
    "log-det": Family(
        lambda x: -fsum(map(log, spectrum(x))),
        lambda x: flat(-(square(x) ** -1)),
        lambda z: flat(-(square(z) ** -1)),
        lambda x: min(spectrum(x)) > 0,
        lambda z: max(spectrum(z)) < 0,
    ),
    "von-neumann": Family(
        lambda x: fsum(t * log(t) - t for t in spectrum(x)),
        lambda x: mapped(log, x),
        lambda z: mapped(exp, z),
        lambda x: min(spectrum(x)) > 0,
    ),
}


def results(f: Family, points: list[Point], shown: Callable[[Point], Point]) -> dict[str, object]:
    q = [f.coordinates(p) for p in points]
    g, values = [f.gradient(x) for x in q], [f.value(x) for x in q]
    levels = [fdot(a, b) - value for a, b, value in zip(g, q, values)]

    def found(x: Point | None, **more: mpf) -> dict[str, object]:
        if x is None:
            return {"status": "empty"}
        return {
            "status": "unique",
            "point": text([shown(x)])[0],
            **{name: text([[t]])[0][0] for name, t in more.items()},
        }

    def distance(x: Point, y: Point) -> mpf:
        return f.value(x) - f.value(y) - fdot(f.gradient(y), minus(x, y))

    def mean(rows: list[Point]) -> Point:
        return [fsum(column) / len(rows) for column in zip(*rows)]

    answers = {"centroids.forward": found(mean(q)), "centroids.backward": found(f.inverse(mean(g)))}
    for name, hull in (("backward", q), ("backward-pseudo", g)):
        x = meeting(g, levels, hull)
        answers["centers." + name] = found(x if f.inside(x) else None)
    z = meeting(q, values, q)
    if max(map(abs, z)) < 30 or not f.in_range(z):
        answers["centers.forward-pseudo"] = found(f.inverse(z) if f.in_range(z) else None)
    if len(q) == 2:
        d, e = minus(q[1], q[0]), minus(g[1], g[0])
        y = along(
            q[0], root(lambda t: fdot(d, f.gradient(along(q[0], t, d))) - values[1] + values[0], mpf(0), mpf(1)), d
        )
        x = f.inverse(
            along(
                g[0], root(lambda t: fdot(e, f.inverse(along(g[0], t, e))) - levels[1] + levels[0], mpf(0), mpf(1)), e
            )
        )
        answers |= {"centers.forward": found(y), "balls.forward": found(y, radius=distance(q[0], y))}
        answers |= {"centers.dual-backward": found(x), "balls.backward": found(x, radius=distance(x, q[0]))}
    return answers


def draw(name: str, rng: random.Random) -> list[Point]:
    """Two or three points: huge or tiny, ill conditioned, close together, far apart, or far from the origin."""

    d, count = rng.choice((2, 2, 3)), rng.choice((2, 2, 3))
    closeness, spread = mpf(rng.choice(("1", "1", "1e-4"))), rng.choice((0, 0, 2, 8 if name == "categorical" else 3))
    sizes = [mpf(10) ** -rng.uniform(0, spread) for _ in range(d)]
    if name == "categorical":
        rows = [[typed(size * (1 + closeness * rng.uniform(-0.9, 0.2)) / 4, 7) for size in sizes] for _ in range(count)]
        return [row + [1 - fsum(row)] for row in rows]
    scale = mpf(10) ** rng.choice((-20, -3, 0, 0, 3, 20))
    shift, apart = rng.choice((0, 0, 1e6)), rng.choice((1, 1, 30, 1000))
    base = mp.eye(d) + matrix([[rng.uniform(-0.4, 0.4) for _ in range(d)] for _ in range(d)])
    points = []
    for _ in range(count):
        factor = (
            (base + closeness * matrix([[rng.uniform(-0.3, 0.3) for _ in range(d)] for _ in range(d)]))
            * diag(sizes)
            * scale
        )
        means = [typed(scale * (shift + apart * closeness * rng.gauss(0, 1) * min(sizes)), 14) for _ in range(d)]
        points.append((means if name == "gaussian" else []) + [typed(t, 12) for t in flat(factor * factor.T)])
    return points


def rotation(d: int, rng: random.Random) -> matrix:
    return mp.qr(matrix([[rng.gauss(0, 1) for _ in range(d)] for _ in range(d)]))[0]


def draw_real(name: str, rng: random.Random) -> list[Point]:
    """Softmax outputs, or ill-conditioned matrices that share their axes roughly or not at all."""

    d, count = rng.choice((2, 3, 3)), rng.choice((2, 2, 3))
    if name == "categorical":
        rows = []
        for _ in range(count):
            logits = [-rng.uniform(0, rng.choice((5, 40, 690))) for _ in range(d + 1)]
            row = sorted((typed(exp(t) / fsum(map(exp, logits)), 15), j) for j, t in enumerate(logits))
            row[-1] = (1 - fsum(p for p, _ in row[:-1]), row[-1][1])
            rows.append([p for p, _ in sorted(row, key=lambda entry: entry[1])])
        return rows
    orders, shared, axes = rng.choice((4, 7, 10, 12)), rng.random() < 0.7, rotation(d, rng)
    sizes = diag([mpf(10) ** (-orders * j / (d - 1) / 2) for j in range(d)])
    points = []
    for _ in range(count):
        near = mp.eye(d) + matrix([[rng.uniform(-0.3, 0.3) for _ in range(d)] for _ in range(d)])
        factor = (axes if shared else rotation(d, rng)) * sizes * near
        means = flat(factor * matrix([rng.gauss(0, 1) for _ in range(d)])) if name == "gaussian" else []
        points.append([mpf(repr(float(t))) for t in means + flat(factor * factor.T)])
    return points


def main() -> None:
    rng, real = random.Random(1), sys.argv[1:] == ["real"]
    for k in range(120 if real else 160):
        name = list(FAMILIES)[k % 4]
        mp.dps = 700 if real and name == "categorical" else 160
        f, points = FAMILIES[name], (draw_real if real else draw)(name, rng)
        form = "usual" if real else rng.choice(("usual", "usual", "usual", "natural", "expectation"))
        shown = {
            "usual": f.usual,
            "natural": f.gradient,
            "expectation": probabilities if name == "categorical" else list,
        }[form]
        case = {
            "function": name,
            "points": text(points),
            "balls": True,
            "coordinates": form,
            "expected": results(f, points, shown),
        }
        print(json.dumps(case, separators=(",", ":")))


if __name__ == "__main__":
    main()
