"""Tests proofs on seeded sets: proofs.py SEED COUNT COMMAND..., where the command is `bregman batch -`.

Each enclosure must hold the point that mpmath finds from the definition alone: equal distances, within the hull.
No verdict may differ from a clear one of double precision. Prints the counts, and the checker of every tenth set is run.
"""

import collections
import json
import random
import subprocess
import sys

import mpmath as mp

mp.mp.dps = 220
NOTHING = mp.mpf(10) ** -150


def entropy(t):
    return t * mp.log(t) if t else 0


# Each function as a case names it, with its summand, its slope, and the numbers from which coordinates are drawn.
WHOLE = ["1", "2", "3", "4", "6", "8", "9"]
SIGNED = ["-2", "-1", "0", "1", "2", "1/2"]
SHARES = ["1/4", "1/3", "1/2", "2/3", "3/4", "1/10"]
FUNCTIONS = [
    ({"function": "energy"}, lambda t: t * t / 2, lambda t: t, SIGNED),
    ({"function": "negative-entropy"}, lambda t: entropy(t) - t, mp.log, WHOLE),
    ({"function": "negative-entropy"}, lambda t: entropy(t) - t, mp.log, ["0", "1", "2", "e", "sqrt(2)"]),
    ({"function": "fermi-dirac"}, lambda t: entropy(t) + entropy(1 - t), lambda t: mp.log(t / (1 - t)), SHARES),
    ({"function": "burg"}, lambda t: -mp.log(t), lambda t: -1 / t, WHOLE),
    ({"function": "negative-sqrt"}, lambda t: -mp.sqrt(t), lambda t: -1 / mp.sqrt(4 * t), WHOLE),
    ({"function": "negative-entropy", "conjugate": True}, mp.exp, mp.exp, SIGNED),
    ({"formula": "cosh(x)"}, mp.cosh, mp.sinh, SIGNED),
    ({"formula": "x^2+abs(x)^3"}, lambda t: t * t + abs(t) ** 3, lambda t: 2 * t + 3 * t * abs(t), SIGNED),
    (
        {"formula": "-sqrt(1-x^2)", "domain": "-1<=x<=1"},
        lambda t: -mp.sqrt(1 - t * t),
        lambda t: t / mp.sqrt(1 - t * t),
        SHARES,
    ),
]


def value(text):
    if text in ("e", "sqrt(2)"):
        return +mp.e if text == "e" else mp.sqrt(2)
    top, _, bottom = text.partition("/")
    return mp.mpf(top) / mp.mpf(bottom or 1)


def draw(rng, values):
    n, kind = rng.randint(1, 4), rng.randrange(5)
    m = rng.randint(1, n + 2)
    if kind == 0:
        row = rng.choices(values, k=n)
        return [rng.sample(row, n) for _ in range(m + 1)]
    if kind == 1:
        units = [10.0 ** rng.choice([0, 0, -3, -6]) for _ in range(n)]
        return [[f"{rng.uniform(0.1, 0.9) * unit:.{rng.choice([3, 17])}g}" for unit in units] for _ in range(m)]
    pool = rng.sample(values, rng.randint(2, len(values)))
    points = [rng.choices(pool, k=n) for _ in range(m)]
    if kind == 2:
        points[0][0] = mp.nstr(value(points[0][0]) + mp.mpf("1e-25"), 40)
    return points


def off_span(vector, basis):
    for unit in basis:
        share = mp.fdot(vector, unit)
        vector = [s - share * t for s, t in zip(vector, unit)]
    return vector


def span(rows):
    basis = []
    for row in rows[1:]:
        rest = off_span([s - t for s, t in zip(row, rows[0])], basis)
        if mp.norm(rest) > NOTHING:
            basis.append([t / mp.norm(rest) for t in rest])
    return basis


def refined(phi, slope, points, operator, start, held):
    """Gauss-Newton on the definition. Coordinates that are claimed exactly stay, and must then fit."""
    backward = "backward" in operator
    rows = [[slope(t) for t in q] for q in points] if operator in ("backward-pseudo", "dual-backward") else points
    basis, moving = span(rows), [j for j in range(len(start)) if j not in held]

    def distances(x):
        pairs = [zip(x, q) if backward else zip(q, x) for q in points]
        return [sum(phi(a) - phi(b) - slope(b) * (a - b) for a, b in own) for own in pairs]

    def misses(x):
        image = [slope(t) for t in x] if operator in ("forward-pseudo", "dual-backward") else x
        found = distances(x)
        return mp.matrix([t - found[0] for t in found[1:]] + off_span([s - t for s, t in zip(image, rows[0])], basis))

    x = list(start)
    for _ in range(3 if moving else 0):
        here, steps = misses(x), [(abs(x[j]) if abs(x[j]) > 1e-45 else 1) * mp.mpf(10) ** -70 for j in moving]
        columns = [misses(x[:j] + [x[j] + step] + x[j + 1 :]) - here for j, step in zip(moving, steps)]
        sizes = [mp.norm(column) for column in columns]
        jacobian = mp.matrix([list(column / size) for column, size in zip(columns, sizes)])
        for j, step, size, t in zip(moving, steps, sizes, mp.lu_solve(jacobian * jacobian.T, jacobian * here)):
            x[j] -= t * step / size
    assert mp.norm(misses(x)) < mp.mpf(10) ** -80 * (1 + mp.norm(x)), "the definition does not hold"
    return x, distances(x)[0]


def judge(function, points, operator, answer):
    proof = answer["proof"]
    clear = (
        answer["status"] != "undecided" and "closeCalls" not in answer and all(len(t) < 7 for q in points for t in q)
    )
    assert not clear or proof["status"] in ("unproved", answer["status"]), "double precision differs"
    if proof["status"] != "unique" or operator == "dual-backward-pseudo":
        return proof["status"]
    ends = [[mp.mpf(t) for t in pair] for pair in proof["enclosure"] + [proof["radius"]]]
    if "dualPoint" in answer or any(low * high > 0 and not 1e-40 < abs(low) < 1e40 for low, high in ends):
        return "unique, too far out for the definition"
    held = [j for j, (low, high) in enumerate(ends) if low == high]
    start = [(low + high) / 2 if low * high > 0 else mp.mpf(0) for low, high in ends[:-1]]
    x, radius = refined(*function[1:3], [[value(t) for t in q] for q in points], operator, start, held)
    slack = mp.mpf(10) ** -100
    assert all(low - slack <= t <= high + slack for t, (low, high) in zip(x + [radius], ends)), "an enclosure misses"
    return "unique"


def main(seed, count, *command):
    rng = random.Random(int(seed))
    chosen = [(function, draw(rng, function[3])) for function in rng.choices(FUNCTIONS, k=int(count))]
    cases = [{**f[0], "points": points, "prove": True, "checker": k % 10 == 0} for k, (f, points) in enumerate(chosen)]
    lines = subprocess.run(command, input="\n".join(map(json.dumps, cases)), stdout=subprocess.PIPE, text=True).stdout
    counts = collections.Counter()
    for (function, points), answer in zip(chosen, map(json.loads, lines.splitlines()), strict=True):
        for operator, center in answer["centers"].items():
            try:
                counts[judge(function, points, operator, center)] += 1
            except (AssertionError, ArithmeticError, TypeError) as error:
                counts["wrong"] += 1
                print(function[0], points, operator, repr(error), file=sys.stderr)
        if '"claims": {' in answer.get("checker", ""):
            run = subprocess.run([sys.executable, "-"], input=answer["checker"], capture_output=True, text=True)
            counts["wrong" if run.returncode else "checked"] += 1
            if run.returncode:
                print(function[0], points, run.stdout, run.stderr, file=sys.stderr)
    print(json.dumps(counts))


main(*sys.argv[1:])
