"""Writes projections onto curved sets, and single steps of the methods, computed from their definitions with mpmath.

usage: iterations.py [COUNT [SEED]] > iteration-steps.jsonl

A projection is built backwards, from a foot on the set and a multiplier; Newton's method then solves its optimality
conditions for the numbers as they were rounded. A step finds each reflection by bisection, and each center from its equations.
"""

import json
import random
import sys

import mpmath as mp

mp.mp.dps = 120

# For each function: φ, φ′, the inverse of φ′, and whether a number is a slope.
FUNCTIONS = {
    "energy": (lambda t: t * t / 2, lambda t: t, lambda s: s, lambda s: True),
    "negative-entropy": (lambda t: t * mp.log(t) - t, mp.log, mp.exp, lambda s: True),
    "fermi-dirac": (
        lambda t: t * mp.log(t) + (1 - t) * mp.log(1 - t),
        lambda t: mp.log(t / (1 - t)),
        lambda s: 1 / (1 + mp.exp(-s)),
        lambda s: True,
    ),
    "burg": (lambda t: -mp.log(t), lambda t: -1 / t, lambda s: -1 / s, lambda s: s < 0),
    "negative-sqrt": (
        lambda t: -mp.sqrt(t),
        lambda t: -1 / (2 * mp.sqrt(t)),
        lambda s: 1 / (4 * s * s),
        lambda s: s < 0,
    ),
}


def dot(a, b):
    return mp.fsum(s * t for s, t in zip(a, b))


def plus(a, factor, b):
    return [s + factor * t for s, t in zip(a, b)]


def norm(a):
    return mp.sqrt(dot(a, a))


def exact(numbers):
    return [mp.mpf(float(t)) for t in numbers]


def floats(numbers):
    return [float(t) for t in numbers]


class Space:
    def __init__(self, name):
        self.name = name
        self.phi, self.slope, self.inverse, self.is_slope = FUNCTIONS[name]

    def gradient(self, x):
        return [self.slope(t) for t in x]

    def point(self, y):
        return [self.inverse(s) for s in y] if all(map(self.is_slope, y)) else None

    def is_inside(self, x):
        return x is not None and (
            self.name == "energy" or all(0 < t and (t < 1 or self.name != "fermi-dirac") for t in x)
        )

    def distance(self, x, y):
        return mp.fsum(self.phi(s) - self.phi(t) - self.slope(t) * (s - t) for s, t in zip(x, y))

    def along(self, y, way, miss):
        """The point ∇f*(y + t·way), t > 0, at which an increasing function of the point is 0."""

        def beyond(t):
            x = self.point(plus(y, t, way))
            return x is None or miss(x) > 0

        low, high = mp.mpf(0), mp.mpf(1)
        while not beyond(high):
            low, high = high, 2 * high
            if high > 1e6:
                raise ValueError("no root")
        for _ in range(220):
            middle = (low + high) / 2
            low, high = (low, middle) if beyond(middle) else (middle, high)
        return self.point(plus(y, low, way))


def curved_set(kind, foot, size, rng):
    """A set with the foot on its edge to within rounding: its JSON, its function, and that function's gradient."""
    n = len(foot)
    reach = size * 10 ** rng.uniform(-3, 1)
    center = exact(t + reach * rng.gauss(0, 1) for t in foot)
    if kind == "halfspace":
        a = exact(rng.gauss(0, 1) for _ in foot)
        b = float(dot(a, foot))
        return {"halfspace": floats(a) + [b]}, lambda z: dot(a, z) - b, lambda z: a
    if kind == "cone":
        return {"cone": {}}, lambda z: norm(z[1:]) - z[0], lambda z: [-1] + [t / norm(z[1:]) for t in z[1:]]
    if kind == "inequality":

        def total(z):
            return mp.fsum(mp.exp(t / size) + (t / size) ** 4 for t in z)

        bound = float(total(foot))
        text = " + ".join(f"exp(x{j}/{size!r}) + (x{j}/{size!r})^4" for j in range(1, n + 1)) + f" - {bound!r}"
        size, level = mp.mpf(repr(size)), mp.mpf(repr(bound))
        return (
            {"inequality": text},
            lambda z: total(z) - level,
            lambda z: [(mp.exp(t / size) + 4 * (t / size) ** 3) / size for t in z],
        )
    q = mp.eye(n)
    if kind == "ellipsoid":
        g = mp.matrix([[rng.gauss(0, 1) * weight for _ in foot] for weight in (10 ** rng.uniform(-3, 0) for _ in foot)])
        q = (g.T * g + 1e-7 * mp.eye(n)).apply(lambda t: mp.mpf(float(t / size)))

    def image(z):
        return list(q * mp.matrix(plus(z, -1, center)))

    def square(z):
        return dot(plus(z, -1, center), image(z))

    if kind == "ball":
        radius = mp.mpf(float(mp.sqrt(square(foot))))
        return (
            {"ball": {"center": floats(center), "radius": float(radius)}},
            lambda z: square(z) - radius**2,
            lambda z: [2 * t for t in image(z)],
        )
    bound = float(square(foot))
    return (
        {"ellipsoid": {"center": floats(center), "matrix": [floats(row) for row in q.tolist()], "bound": bound}},
        lambda z: square(z) - bound,
        lambda z: [2 * t for t in image(z)],
    )


def projection(index, rng):
    space = Space(list(FUNCTIONS)[index % 5])
    kind = ["ball", "ellipsoid", "cone", "inequality", "halfspace"][index // 5 % 5]
    size = 10.0 ** rng.choice([0, 0, -8, -100] + ([] if space.name == "fermi-dirac" else [8, 100]))
    n = rng.choice([2, 3, 6])
    foot = exact(size * 0.4 * 10 ** -rng.uniform(0, rng.choice([1, 6])) for _ in range(n))
    if kind == "cone":
        foot[0] = norm(foot[1:])
    given, g, normal = curved_set(kind, foot, size, rng)
    y = space.gradient(foot)
    unit = max(
        abs(a) / (abs(s) if space.name in ("burg", "negative-sqrt") else size if space.name == "energy" else 1)
        for a, s in zip(normal(foot), y)
    )
    multiplier = 10 ** rng.uniform(-9, 4 if space.name == "energy" else 1.3) / unit
    start = space.point(plus(y, multiplier, normal(foot)))
    if not space.is_inside(start) or not space.is_inside(start := exact(start)):
        raise ValueError("outside")
    height = abs(dot(normal(foot), foot)) + norm(normal(foot)) * size

    def conditions(*unknowns):
        z = [t * u for t, u in zip(foot, unknowns)]
        lagrange = plus(plus(space.gradient(z), -1, space.gradient(start)), multiplier * unknowns[n], normal(z))
        return [
            t / (1 + abs(s) if space.name != "energy" else size)
            if space.name not in ("burg", "negative-sqrt")
            else t / s
            for t, s in zip(lagrange, y)
        ] + [g(z) / height]

    root = mp.findroot(conditions, [1] * (n + 1), tol=1e-90)
    if root[n] <= 0:
        raise ValueError("inside")
    foot = [t * u for t, u in zip(foot, root)]
    return {
        "id": f"projection/{kind}/{space.name}/{index}",
        "function": space.name,
        "start": floats(start),
        "sets": [given],
        "methods": ["cyclic"],
        "stop": {"iterations": 1},
        "gap": mp.nstr(norm(plus(foot, -1, start)), 20),
        "tolerance": float(1e-10 * norm(foot) + 1e-12 * norm(start)),
        "points": {"cyclic": floats(foot)},
    }


def center(space, points, operator):
    """From Definitions 3.5 and 4.5; None if the one solution is outside the domain."""
    gradients = [space.gradient(q) for q in points]
    hull = gradients if operator in ("backward-pseudo", "dual-backward") else points
    mapped = operator in ("dual-backward", "forward-pseudo")

    def place(alpha):
        z = hull[0]
        for weight, q in zip(alpha, hull[1:]):
            z = plus(z, weight, plus(q, -1, hull[0]))
        return z

    values = [mp.fsum(map(space.phi, q)) for q in points]
    if "backward" in operator:
        values, vectors = [dot(y, q) - value for y, q, value in zip(gradients, points, values)], gradients
    else:
        vectors = points

    def equations(*alpha):
        z = place(alpha)
        w = (
            [space.inverse(s) for s in z]
            if operator == "dual-backward"
            else space.gradient(z)
            if operator == "forward"
            else z
        )
        return [(value - values[0] - dot(w, plus(v, -1, vectors[0]))) for value, v in zip(values[1:], vectors[1:])]

    root = mp.findroot(equations, [mp.mpf(1) / len(points)] * (len(points) - 1), tol=1e-90, maxsteps=60)
    if any(mp.im(t) != 0 for t in root):
        raise ValueError("not real")
    z = space.point(place(root)) if mapped else place(root)
    if not space.is_inside(z) and operator in ("forward", "dual-backward"):
        raise ValueError("another branch")
    return z if space.is_inside(z) else None


def bregman_step(index, rng):
    space = Space(list(FUNCTIONS)[1 + index % 4])
    n = rng.choice([3, 5])
    common = [rng.uniform(0.2, 0.8) for _ in range(n)]
    nearness = 10 ** -rng.choice([0.7, 0.7, 3])
    start = exact(t * (1 + nearness * rng.uniform(-1, 1)) for t in common)
    rows = [exact(a + [dot(a, common)]) for a in ([rng.gauss(0, 1) for _ in common] for _ in range(2))]
    points = [start]
    for *a, b in rows:
        x = points[-1]
        sign = -mp.sign(dot(a, x) - b)
        foot = space.along(space.gradient(x), [sign * t for t in a], lambda z: sign * (dot(a, z) - b))
        way = plus(space.gradient(foot), -1, space.gradient(x))
        points.append(
            space.along(space.gradient(foot), way, lambda z: space.distance(foot, z) - space.distance(foot, x))
        )
    found = {
        "crm:" + operator: center(space, points, operator)
        for operator in ("backward", "backward-pseudo", "forward", "forward-pseudo", "dual-backward")
    }
    return {
        "id": f"centers/{space.name}/{index}",
        "function": space.name,
        "start": floats(start),
        "sets": [{"equations": [floats(row)]} for row in rows],
        "methods": list(found),
        "stop": {"iterations": 1},
        "tolerance": 1e-9 / nearness * max(1, *(float(norm(z)) for z in found.values() if z)) ** 2,
        "points": {name: z and floats(z) for name, z in found.items()},
    }


def euclidean_step(index, rng):
    space = Space("energy")
    size = 10.0 ** rng.choice([0, -120, 120])
    n = rng.choice([2, 4])
    balls = [(exact(size * rng.gauss(0, 0.3) for _ in range(n)), mp.mpf(size * rng.uniform(1, 1.2))) for _ in range(2)]
    x = exact(size * rng.gauss(0, 3) for _ in range(n))

    def onto(k, z):
        middle, radius = balls[k]
        away = plus(z, -1, middle)
        return z if norm(away) <= radius * (1 + mp.mpf(10) ** -60) else plus(middle, radius / norm(away), away)

    def mirror(k, z):
        return plus(z, 2, plus(onto(k, z), -1, z))

    def mean(a, b):
        return [(s + t) / 2 for s, t in zip(a, b)]

    def circumcenter(points):
        distinct = [[t / size for t in q] for i, q in enumerate(points) if q not in points[:i]]
        return [t * size for t in (center(space, distinct, "backward") if len(distinct) > 1 else distinct[0])]

    z = onto(1, onto(0, x))
    z = mean(z, onto(0, z))
    once = mirror(0, x) + mirror(1, x)
    found = {
        "crm": circumcenter([x, mirror(0, x), mirror(1, mirror(0, x))]),
        "douglas-rachford": onto(0, mean(x, mirror(1, mirror(0, x)))),
        "product-cyclic": mean(onto(0, x), onto(1, x)),
        "product-crm": circumcenter([x + x, once, once[n:] + once[:n]])[:n],
        "centralized-crm": circumcenter([z, mirror(0, z), mirror(1, z)]),
    }
    return {
        "id": f"euclidean/{index}",
        "function": "energy",
        "start": floats(x),
        "sets": [{"ball": {"center": floats(c), "radius": float(r)}} for c, r in balls],
        "methods": list(found),
        "stop": {"iterations": 1},
        "tolerance": 1e-11 * size * max(1, float(norm(found["crm"]) / size)) ** 2,
        "points": {name: floats(point) for name, point in found.items()},
    }


def main():
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    rng = random.Random(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
    for make, cases in ((projection, count), (bregman_step, count // 6), (euclidean_step, count // 10)):
        for index in range(cases):
            while True:
                try:
                    print(json.dumps(make(index, rng)), flush=True)
                    break
                except (ValueError, ZeroDivisionError):
                    continue


main()
