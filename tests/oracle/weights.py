"""Weighted centroids and fits from mpmath, as cases of `bregman batch`: weights.py SEED COUNT > weights.jsonl"""

import json
import random
import sys

from mpmath import exp, fdot, log, lu_solve, matrix, mp, mpf, nstr

mp.dps = 300

# The summand, its derivative, the inverse of that, and whether a gradient and a point are inside their domains.
FUNCTIONS = {
    "energy": (lambda x: x * x / 2, lambda x: x, lambda t: t, lambda t: True, lambda x: True),
    "negative-entropy": (lambda x: x * log(x) - x, log, exp, lambda t: True, lambda x: x > 0),
    "burg": (lambda x: -log(x), lambda x: -1 / x, lambda t: -1 / t, lambda t: t < 0, lambda x: x > 0),
}


def least_squares(rows, right, weights):
    columns = [[row[j] for row in rows] for j in range(len(rows[0]))] + [[1] * len(rows)]
    heavy = [[w * t for w, t in zip(weights, column)] for column in columns]
    normal = matrix([[fdot(a, b) for b in columns] for a in heavy])
    return list(lu_solve(normal, matrix([fdot(a, right) for a in heavy])))[:-1]


def results(name, points, weights):
    phi, slope, inverse, is_gradient, is_point = FUNCTIONS[name]

    def distance(x, y):
        return sum(phi(a) - phi(b) - slope(b) * (a - b) for a, b in zip(x, y))

    def mean(values):
        return fdot(weights, values) / sum(weights)

    def result(center, forward):
        if center is None:
            return {"status": "empty"}
        if not all(t == 0 or 1e-300 < abs(t) < 1e300 for t in center):
            return None
        radius = mean([distance(q, center) if forward else distance(center, q) for q in points])
        return {"status": "unique", "point": [nstr(t, 30) for t in center], "radius": nstr(radius, 20)}

    gradients = [[slope(t) for t in q] for q in points]
    values = [sum(map(phi, q)) for q in points]
    theta = least_squares(points, values, weights)
    x = least_squares(gradients, [fdot(q, v) - f for q, v, f in zip(points, gradients, values)], weights)
    found = {
        "forward-centroid": result([mean(column) for column in zip(*points)], True),
        "backward-centroid": result([inverse(mean(column)) for column in zip(*gradients)], False),
        "forward-fit": result([inverse(t) for t in theta] if all(map(is_gradient, theta)) else None, True),
        "backward-fit": result(x if all(map(is_point, x)) else None, False),
    }
    return {key: value for key, value in found.items() if value}


def case(rng):
    name = rng.choice(list(FUNCTIONS))
    n = rng.randint(1, 3)
    m = n + rng.choice([2, 3, 6, 12])
    units = [10 ** rng.choice([0, 0, 0, -4, 5]) for _ in range(n)]
    points = [[rng.uniform(1, 9) * unit for unit in units] for _ in range(m)]
    if rng.random() < 0.2:
        points[0] = [t * 10 ** rng.choice([-4, 4]) for t in points[0]]
    orders = rng.choice([0, 1, 3, 6, 10, 20])
    weights = [f"{rng.uniform(1, 9) * 10 ** rng.uniform(-orders, orders):.4g}" for _ in range(m)]
    typed = [[f"{t:.12g}" for t in q] for q in points]
    right = results(name, [[mpf(t) for t in q] for q in typed], [mpf(w) for w in weights])
    return {"function": name, "points": typed, "weights": weights, "only": list(right), "digits": 25, "right": right}


generator = random.Random(int(sys.argv[1]))
for _ in range(int(sys.argv[2])):
    print(json.dumps(case(generator)))
