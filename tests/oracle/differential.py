"""Writes data/differential.jsonl: centers and projections from their definitions, in mpmath at 300 digits.

usage: python3 tests/oracle/differential.py [SEED [ROUNDS]] > tests/org.bregman.tests/data/differential.jsonl

The points are in general position, so no rank has to be judged. A result that would need more than one unknown in a
curved equation is left out, unless the problem was built around a known solution.
"""

import json
import random
import sys
from collections.abc import Callable, Iterator

from mpmath import eye, fdot, fsum, isinf, lu_solve, matrix, mp, mpf, nstr

mp.dps = 300

from catalogue import Function, built_in, formulas  # noqa: E402  (its constants take the precision)

Point = list[mpf]
Result = dict[str, object]
SCALES = ("1e-6", "1e-3", "1", "1e3", "1e6")
OUTSIDE: Result = {"status": "empty", "reason": "outside-domain"}


def inside(x: Point, interval: tuple[mpf, mpf]) -> bool:
    return all(interval[0] < t < interval[1] for t in x)


def minus(a: Point, b: Point) -> Point:
    return [s - t for s, t in zip(a, b)]


def along(origin: Point, t: mpf, direction: Point) -> Point:
    return [o + t * d for o, d in zip(origin, direction)]


def gradient(f: Function, x: Point) -> Point:
    return [f.at(t).slope for t in x]


def distance(f: Function, x: Point, y: Point) -> mpf:
    return fsum(f.at(s).value - f.at(t).value - f.at(t).slope * (s - t) for s, t in zip(x, y))


def root(g: Callable[[mpf], mpf], low: mpf, high: mpf) -> mpf | None:
    """The zero of an increasing function on an open interval; None if it is too near an end, or too far, to place."""

    def place(u: mpf) -> mpf:
        if isinf(low) and isinf(high):
            return mp.sinh(u) * mpf("1e-400")
        return (
            high - mp.exp(-u) if isinf(low) else low + (mp.exp(u) if isinf(high) else (high - low) / (1 + mp.exp(-u)))
        )

    a, b, reach = mpf(-1.1), mpf(0.9), 2000 if isinf(low) and isinf(high) else 500
    while g(place(a)) > 0:
        a, b = 1.5 * a, a
        if a < -reach:
            return None
    while g(place(b)) < 0:
        a, b = b, 1.5 * b
        if b > reach:
            return None
    at_a, at_b = g(place(a)), g(place(b))
    for count in range(2000):
        # Secants once the bracket is narrow, with a halving in between so that both ends move.
        u = (a + b) / 2 if b - a > 1e-2 or count % 4 == 0 else a - at_a * (b - a) / (at_b - at_a)
        width = max((b - a) ** 2, mpf(10) ** -130)
        for probe in (u,) if b - a > 1e-2 else (u - width, u + width):
            if a < probe < b:
                value = g(place(probe))
                a, at_a, b, at_b = (probe, value, b, at_b) if value < 0 else (a, at_a, probe, value)
        if b - a < mpf(10) ** -120:
            return place(a)
    return None


def on_line(g: Callable[[Point], mpf], origin: Point, d: Point, interval: tuple[mpf, mpf]) -> Point | None:
    """The zero of g on the part of a line that is in a box; None if a coordinate cancels past the digits of the zero."""

    stops = [sorted((end - o) / step for end in interval) for o, step in zip(origin, d)]
    t = root(lambda t: g(along(origin, t, d)), max(low for low, _ in stops), min(high for _, high in stops))
    x = None if t is None else along(origin, t, d)
    return x if x and all(abs(s) > abs(o) * 1e-90 for s, o in zip(x, origin)) else None


def inverse(f: Function, z: Point) -> Point | None:
    y = [f.inverse(s) if f.inverse else root(lambda t, s=s: f.at(t).slope - s, *f.interval) for s in z]
    return None if None in y else y


def solve(rows: list[Point], right: Point) -> Point:
    """With spare digits, since mpmath takes a small pivot for a zero."""
    with mp.workdps(900):
        return list(lu_solve(matrix(rows), matrix(right)))


def meeting(normals: list[Point], levels: Point, hull: list[Point]) -> Point:
    """The point z of a hull at which all of ⟨normal, z⟩ − level are equal."""
    edges = [minus(p, hull[0]) for p in hull[1:]]
    rows = [minus(normal, normals[0]) for normal in normals[1:]]
    right = [level - levels[0] - fdot(row, hull[0]) for row, level in zip(rows, levels[1:])]
    z = hull[0]
    for weight, edge in zip(solve([[fdot(row, edge) for edge in edges] for row in rows], right), edges):
        z = along(z, weight, edge)
    return z


def unique(point: Point | None, radius: Callable[[Point], mpf]) -> Result | None:
    if point is None or not all(t == 0 or mpf("1e-290") < abs(t) < mpf("1e290") for t in point):
        return None
    return {"status": "unique", "point": [nstr(t, 22) for t in point], "radius": nstr(radius(point), 22)}


def centers(f: Function, q: list[Point]) -> dict[str, Result | None]:
    m, n = len(q), len(q[0])
    if m > n + 1:
        return dict.fromkeys(
            ("backward", "backward-pseudo", "forward", "forward-pseudo"), {"status": "empty", "reason": "inconsistent"}
        )
    g = [gradient(f, p) for p in q]
    values = [fsum(f.at(t).value for t in p) for p in q]
    conjugates = [fdot(g[i], q[i]) - values[i] for i in range(m)]
    found: dict[str, Result | None] = {}
    for name, hull in (("backward", q), ("backward-pseudo", g)):
        z = meeting(g, conjugates, hull)
        found[name] = unique(z, lambda x: distance(f, x, q[0])) if inside(z, f.interval) else OUTSIDE

    def forward(y: Point | None) -> Result | None:
        placed = y and inside(y, f.interval) and all(abs(t - end) > abs(t) * 1e-80 for t in y for end in f.interval)
        return unique(y, lambda x: distance(f, q[0], x)) if placed else None

    z = meeting(q, values, q)
    found["forward-pseudo"] = forward(inverse(f, z)) if inside(z, f.range) else OUTSIDE
    if m == n + 1:
        found["forward"] = found["forward-pseudo"]
    elif m == 2:
        d, level = minus(q[1], q[0]), values[1] - values[0]
        found["forward"] = forward(on_line(lambda y: fdot(d, gradient(f, y)) - level, q[0], d, f.interval))
    elif m == n == 3 and f.inverse:
        a, b = minus(q[1], q[0]), minus(q[2], q[0])
        normal = [a[j - 2] * b[j - 1] - a[j - 1] * b[j - 2] for j in range(3)]
        stops = [sorted((end - o) / step for end in f.range) for o, step in zip(z, normal)]
        if max(low for low, _ in stops) >= min(high for _, high in stops):
            found["forward"] = OUTSIDE
        else:
            w = on_line(lambda w: fdot(normal, minus(inverse(f, w), q[0])), z, normal, f.range)
            found["forward"] = forward(w and inverse(f, w))
    return found


def typed(t: mpf, digits: int = 9) -> mpf:
    return mpf(nstr(t, digits))


def draw(f: Function, scale: mpf, rng: random.Random) -> mpf:
    """A coordinate of about this size; in a bounded interval, about this near to an end, or to the middle."""
    low, high = f.interval
    size = mpf(rng.uniform(0.2, 2))
    if isinf(low) or isinf(high):
        return typed(size * scale * (rng.choice((-1, 1)) if isinf(low) and isinf(high) else -1 if isinf(low) else 1))
    return (
        high - typed(size * 0.45 / scale, 6)
        if scale > 1
        else typed(size * 0.45 * scale) * (rng.choice((-1, 1)) if low else 1)
    )


def case(kind: str, f: Function, **fields: object) -> dict[str, object]:
    function = (
        {"function": f.builtin} if f.builtin else {"formula": f.formula, "domain": f.domain, "parameters": f.parameters}
    )
    return {"kind": kind, **function, **fields}


def text(rows: list[Point]) -> list[list[str]]:
    return [[nstr(t, 30) for t in row] for row in rows]


def center_case(kind: str, f: Function, q: list[Point]) -> dict[str, object]:
    return case(kind, f, points=text(q), expected={name: result for name, result in centers(f, q).items() if result})


def formula_cases(rng: random.Random) -> Iterator[dict[str, object]]:
    for scale in SCALES:
        for f in formulas(scale):
            m, n = rng.choice(((2, 1), (2, 2), (2, 3), (3, 2), (3, 3)))
            yield center_case("formulas", f, [[draw(f, mpf(scale), rng) for _ in range(n)] for _ in range(m)])


def far_end_cases(rng: random.Random) -> Iterator[dict[str, object]]:
    """Two points beside 0, whose forward pseudo-center has a coordinate beside 1, where a double has few digits left."""
    for f in (f for f in formulas("1") if f.interval == (0, 1)):
        for scale in ("3e-2", "1e-2", "1e-3", "1e-4", "1e-6") * 2:
            while True:
                q = [[draw(f, mpf(scale), rng) for _ in range(2)] for _ in range(2)]
                if max(meeting(q, [fsum(f.at(t).value for t in p) for p in q], q)) > 0:
                    yield center_case("formulas", f, q)
                    break


def spread_cases(rng: random.Random) -> Iterator[dict[str, object]]:
    for f in built_in() * 30:
        m, n = rng.choice(((2, 2), (2, 3), (2, 5), (3, 2), (3, 3), (3, 3), (3, 4), (4, 3), (4, 2), (4, 6)))
        top = 0 if f.builtin == "fermi-dirac" else rng.choice((0, 15, 30))
        yield center_case(
            "spread", f, [[typed(mpf(10) ** (top - rng.uniform(0.01, 30)), 6) for _ in range(n)] for _ in range(m)]
        )


def slope(f: Function, forward: bool, y: Point, z: Point) -> Point:
    """The gradient in z of the distance that is minimised."""
    return [f.at(t).curvature * (t - s) if forward else f.at(t).slope - f.at(s).slope for s, t in zip(y, z)]


def onto_equations(f: Function, forward: bool, y: Point, rows: list[Point], z: Point) -> Point | None:
    """Newton's method on the conditions of Lagrange, from a point that nearly meets them."""
    n, k = len(y), len(rows)
    for _ in range(12):
        h = [abs(t) * mpf(10) ** -120 for t in z]
        here = slope(f, forward, y, z)
        system = eye(n + k) * 0
        for j, there in enumerate(slope(f, forward, y, along(z, 1, h))):
            system[j, j] = (there - here[j]) / h[j]
            for i, row in enumerate(rows):
                system[j, n + i] = system[n + i, j] = row[j]
        step = solve(system.tolist(), [-t for t in here] + [row[n] - fdot(row[:n], z) for row in rows])
        z = along(z, 1, step)
        if not inside(z, f.interval):
            return None
        if all(abs(d) < abs(t) * 1e-60 for d, t in zip(step, z)):
            return z
    return None


def projection(f: Function, forward: bool, rng: random.Random) -> tuple[Point, str, list[Point], Point | Result | None]:
    """A point and a subspace, each at its own scale, with the projection."""
    exponents = (-100, -30, -6, 0, 0, 6, 30, 100) if f.builtin else (-6, -2, 0, 2, 6)
    here = mpf(10) ** rng.choice([e for e in exponents if e < 7 or isinf(f.interval[1])])
    there = (
        here if rng.random() < 0.5 else mpf(10) ** rng.choice([e for e in exponents if e <= 0 or isinf(f.interval[1])])
    )
    n = rng.choice((2, 3, 5))
    y = [draw(f, here, rng) for _ in range(n)]
    p, q = ([draw(f, there, rng) for _ in range(n)] for _ in range(2))
    form = rng.choice(("onto", "span", "equations", "equations"))
    if form != "equations":
        origin, d = (p, minus(q, p)) if form == "onto" else ([mpf(0)] * n, p)
        return (
            y,
            form,
            [p, q] if form == "onto" else [p],
            on_line(lambda z: fdot(d, slope(f, forward, y, z)), origin, d, f.interval),
        )
    normals = [
        [mpf(rng.randint(1, 9)) / 2 + rng.choice((0, mpf("0.13"))) for _ in range(n)]
        for _ in range(rng.randint(1, min(3, n - 1)))
    ]
    if rng.random() < 0.1 and f.interval[0] == 0:
        return y, form, [normals[0] + [-there]], {"status": "empty"}
    if len(normals) == 1 and f.inverse and not forward:
        level = typed(fdot(normals[0], p), 15)
        w = on_line(lambda w: fdot(normals[0], inverse(f, w)) - level, gradient(f, y), normals[0], f.range)
        return y, form, [normals[0] + [level]], w and inverse(f, w)
    # Built around p: y is chosen so that the slope at p is a combination of the normals.
    weights = [rng.uniform(-1, 1) for _ in normals]
    normal = [fdot(weights, column) for column in zip(*normals)]
    size = min(
        min(abs(t), f.interval[1] - t, t - f.interval[0]) * f.at(t).curvature / abs(a) for t, a in zip(p, normal)
    ) * rng.uniform(0.1, 0.9)
    dual = along(gradient(f, p), -size, normal)
    y = (
        [t - size * a / f.at(t).curvature for t, a in zip(p, normal)]
        if forward
        else inside(dual, f.range) and inverse(f, dual)
    )
    if not y:
        return p, form, [], None
    y, rows = [typed(t, 15) for t in y], [a + [typed(fdot(a, p), 15)] for a in normals]
    return y, form, rows, onto_equations(f, forward, y, rows, p)


def projection_cases(rng: random.Random) -> Iterator[dict[str, object]]:
    for f in built_in() * 30 + [f for f in formulas("1") if "s" not in f.parameters]:
        # Only these three are known to have a single stationary point of the forward distance.
        for forward in (False, True) if f.builtin in ("energy", "negative-entropy", "fermi-dirac") else (False,):
            y, form, rows, z = projection(f, forward, rng)
            result = (
                z if isinstance(z, dict) else unique(z, lambda x: distance(f, y, x) if forward else distance(f, x, y))
            )
            if result:
                direction = "forward" if forward else "backward"
                yield case("projections", f, points=text([y, *rows]), form=form, expected={direction: result})


def main(seed: int = 1, rounds: int = 1) -> None:
    rng = random.Random(seed)
    for cases in (formula_cases, spread_cases, projection_cases) * rounds + (far_end_cases,) * rounds:
        for found in cases(rng):
            print(json.dumps(found, separators=(",", ":")), flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
