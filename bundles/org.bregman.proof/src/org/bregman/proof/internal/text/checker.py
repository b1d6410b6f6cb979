"""Checks claims about Bregman circumcenters afresh. It needs only mpmath, and ends with code 0 only if all hold.

The function is the sum of phi over the coordinates, on the interval that follows phi. That it is a Legendre function,
and has the conjugate that is given, is taken on trust. A number is claimed as [low, high] or [low, high, closed form].
"""

CASES = []

# The method: a number is a polynomial with rational coefficients in logarithms, roots and other values, called atoms.
# A zero is shown by such a polynomial being 0, and a sign by an interval. A closed form is compared to 60 digits.

import ast
import re
import sys
from fractions import Fraction
from math import gcd, isqrt

from mpmath import iv

iv.prec = 256
ATOMS, VALUES, BASE = {}, {}, set()


class Open(Exception):
    """The intervals are too wide."""


class Exact(dict):
    """From monomials, which are sorted tuples of (atom, power), to their coefficients."""

    interval = None

    def put(self, powers, coefficient):
        for atom in [atom for atom in powers if atom[1] == "root"]:
            pairs, powers[atom] = divmod(powers[atom], 2)
            coefficient *= Fraction(atom[2]) ** pairs
        key = tuple(sorted(item for item in powers.items() if item[1]))
        self[key] = self.get(key, 0) + coefficient
        if not self[key]:
            del self[key]
        return self

    def __add__(self, other):
        total = Exact(self)
        for monomial, coefficient in other.items():
            total.put(dict(monomial), coefficient)
        return total

    def __mul__(self, other, product=None):
        product = Exact() if product is None else product
        for first, a in self.items():
            for second, b in other.items():
                own = dict(first)
                product.put({**own, **{atom: own.get(atom, 0) + k for atom, k in second}}, a * b)
        return product

    def __sub__(self, other):
        return self + other * number(-1)

    def rational(self):
        return self.get((), Fraction(0)) if set(self) <= {()} else None


def number(q):
    return Exact().put({}, Fraction(q))


ZERO, ONE = number(0), number(1)
ON_INTERVALS = {
    "log": iv.log,
    "exp": iv.exp,
    "sqrt": iv.sqrt,
    "sin": iv.sin,
    "cos": iv.cos,
    "atan": lambda t: iv.atan2(t, 1),
    "abs": abs,
    "sign": lambda t: iv.mpf(side(t) or [-1, 1]),
    "inverse": lambda t: 1 / t,
    "pi": lambda t: +iv.pi,
}


def side(t):
    return 1 if t.a > 0 else -1 if t.b < 0 else 0


def applied(name, t):
    """An elementary function on an interval that is inside its domain."""
    if name == "log" and side(t) <= 0 or name == "sqrt" and t.a < 0 or name == "inverse" and not side(t):
        raise Open
    return ON_INTERVALS[name](t)


def ball(p):
    if p.interval is not None:
        return p.interval
    total = iv.mpf(0)
    for monomial, coefficient in p.items():
        term = iv.mpf(coefficient.numerator) / coefficient.denominator
        for atom, k in monomial:
            term *= VALUES[atom] ** k
        total += term
    p.interval = total
    return total


def sign(p):
    if p and not side(ball(p)):
        raise Open
    return side(ball(p))


def atom(name, p, whole=0):
    key = (name, frozenset(p.items()), len(ATOMS) if name == "sign" else 0)
    if key not in ATOMS:
        value = applied("sqrt" if name == "root" else name, ball(p))
        ATOMS[key] = (len(ATOMS), name, whole)
        VALUES[ATOMS[key]] = value
        VALUES[ATOMS[key], "argument"] = p
    return Exact().put({ATOMS[key]: 1}, Fraction(1))


def factors(q):
    """A positive fraction as powers of pairwise coprime numbers. New ones refine the base for the next pass."""
    powers = {}
    for whole, way in ((q.numerator, 1), (q.denominator, -1)):
        waiting = [whole]
        while waiting:
            n = waiting.pop()
            b = next((b for b in BASE if gcd(b, n) > 1), None)
            if b and n % b == 0:
                waiting.append(n // b)
            elif b:
                BASE.remove(b)
                waiting += [gcd(b, n), b // gcd(b, n), n]
            elif n > 1:
                BASE.add(n)
        for b in BASE:
            while whole % b == 0:
                whole //= b
                powers[b] = powers.get(b, 0) + way
    return powers.items()


def power(p, k):
    if k < 0:
        return power(call("inverse", p), -k)
    return ONE if k == 0 else power(p * p, k // 2) * (p if k % 2 else ONE) if k > 1 else p


def call(name, p):
    """An elementary function of an exact number."""
    q = p.rational()
    if name in ("abs", "sign") and (p or name == "abs"):
        return number(sign(p)) * (p if name == "abs" else ONE)
    if q == 0 and name in ("sqrt", "sin", "atan", "cos"):
        return ONE if name == "cos" else ZERO
    if name == "inverse" and sign(p):
        scale = number(1 / p[max(p)])
        return scale * (Exact().put({a: -k for a, k in max(p)}, 1) if len(p) == 1 else atom(name, p * scale))
    if name == "sqrt" and q and q > 0:
        roots = [(number(isqrt(b)) if isqrt(b) ** 2 == b else atom("root", number(b), b), k) for b, k in factors(q)]
        return product(power(root, k) for root, k in roots)
    if name == "log" and sign(p) > 0:
        shared = {a: min(dict(m).get(a, 0) for m in p) for m in p for a, _ in m}
        rest = p * Exact().put({a: -k for a, k in shared.items()}, Fraction(1))
        scale = abs(rest[max(rest)])
        logs = [(atom("log", number(b), b), k) for b, k in factors(scale)] + [
            (log_of(a), k) for a, k in shared.items() if k
        ]
        first = ZERO if len(p) == 1 else atom("log", call("abs", rest * number(1 / scale)))
        return sum((log * number(k) for log, k in logs), first)
    if name == "exp":
        whole = {m: c for m, c in p.items() if c.denominator == 1 and abs(c) <= 4000}
        logs = {m: c for m, c in whole.items() if len(m) == 1 and m[0][1] == 1 and m[0][0][1] == "log" and m[0][0][2]}
        rest, factor = p - Exact(logs), product(number(Fraction(m[0][0][2]) ** c) for m, c in logs.items())
        return factor * (
            power(atom("exp", ONE), int(whole.get((), 0))) if set(rest) <= {()} & set(whole) else atom(name, rest)
        )
    return atom(name, p)


def log_of(a):
    if a[1] == "root":
        return atom("log", number(a[2]), a[2]) * number("1/2")
    if a[1] == "inverse":
        return ZERO - call("log", call("abs", VALUES[a, "argument"]))
    return VALUES[a, "argument"] if a[1] == "exp" else atom("log", call("abs", Exact().put({a: 1}, Fraction(1))))


def product(items):
    result = ONE
    for item in items:
        result = result * item
    return result


DEFINED = dict(
    ln="log(x)",
    log2="log(x)/log(2)",
    log10="log(x)/log(10)",
    log1p="log(1+x)",
    expm1="exp(x)-1",
    tan="sin(x)/cos(x)",
    asin="2*atan(x/(1+sqrt(1-x^2)))",
    acos="pi/2-asin(x)",
    sinh="(exp(x)-exp(-x))/2",
    cosh="(exp(x)+exp(-x))/2",
    tanh="sinh(x)/cosh(x)",
    asinh="log(x+sqrt(x^2+1))",
    acosh="log(x+sqrt(x^2-1))",
    atanh="(log(1+x)-log(1-x))/2",
)
SLOPES = dict(log="1/x", exp="exp(x)", sqrt="1/(2*sqrt(x))", sin="cos(x)", cos="-sin(x)", atan="1/(1+x^2)")
SLOPES.update(abs="sign(x)", sign="0", inverse="-1/x^2", pi="0")
SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Pow: "^"}


def parse(text, x="x"):
    """A tree: a Fraction, "x", (function, argument) or (operator, left, right)."""

    def tree(node):
        if isinstance(node, ast.Constant):
            return Fraction(node.value)
        if isinstance(node, ast.Name):
            return {"x": x, "e": ("exp", Fraction(1)), "pi": ("pi", Fraction(1))}[node.id]
        if isinstance(node, ast.UnaryOp):
            return ("-", Fraction(0), tree(node.operand))
        if isinstance(node, ast.Call):
            name, argument = node.func.id, tree(node.args[0])
            return parse(DEFINED[name], argument) if name in DEFINED else (name, argument)
        left, right = tree(node.left), tree(node.right)
        return ("*", left, ("inverse", right)) if isinstance(node.op, ast.Div) else (SIGNS[type(node.op)], left, right)

    quoted = re.sub(r"(?<![a-z\d])[\d.]+([eE][-+]?\d+)?", r'"\g<0>"', text.replace("^", "**"))
    return tree(ast.parse(quoted, mode="eval").body)


def varies(t):
    return t == "x" or isinstance(t, tuple) and any(map(varies, t[1:]))


def derivative(t):
    if not varies(t) or t == "x":
        return Fraction(t == "x")
    if len(t) == 2:
        return ("*", parse(SLOPES[t[0]], t[1]), derivative(t[1]))
    op, a, b = t
    if op == "^" and varies(b):
        return derivative(("exp", ("*", b, ("log", a))))
    if op == "^":
        return ("*", ("*", b, ("^", a, ("-", b, Fraction(1)))), derivative(a))
    if op == "*":
        return ("+", ("*", derivative(a), b), ("*", a, derivative(b)))
    return (op, derivative(a), derivative(b))


def at(t, x=ZERO):
    """The value of a tree at an exact number or on an interval."""
    exact = isinstance(x, Exact)
    function = call if exact else applied
    if not isinstance(t, tuple):
        return x if t == "x" else number(t) if exact else ball(number(t))
    a = at(t[1], x)
    if len(t) == 2:
        return function(t[0], a)
    if exact and not a and t[0] == "*" and t[2] == ("log", t[1]):
        return ZERO
    if t[0] != "^":
        return {"+": a.__add__, "-": a.__sub__, "*": a.__mul__}[t[0]](at(t[2], x))
    k = at(t[2], x).rational() if exact else None if varies(t[2]) else at(t[2]).rational()
    if k is not None and k.denominator <= 2 and abs(k) <= 4000:
        base = a if k.denominator == 1 else function("sqrt", a)
        base = base if k >= 0 else function("inverse", base)
        return power(base, abs(k.numerator)) if exact else base ** abs(k.numerator)
    return ZERO if exact and not a and sign(at(t[2], x)) > 0 else function("exp", at(t[2], x) * function("log", a))


def dot(a, b):
    if a and not isinstance(a[0], Exact):
        return sum(s * t for s, t in zip(a, b))
    total = Exact()
    for s, t in zip(a, b):
        s.__mul__(t, total)
    return total


def inverse(matrix):
    """Of a matrix of intervals. No pivot holds 0, so it is regular."""
    rows = [list(row) + [iv.mpf(i == j) for j in range(len(row))] for i, row in enumerate(matrix)]
    for k in range(len(rows)):
        rows[k:] = sorted(rows[k:], key=lambda row: -abs(row[k]).a)
        rows[k] = [t * applied("inverse", rows[k][k]) for t in rows[k]]
        rows = [row if i == k else [s - row[k] * t for s, t in zip(row, rows[k])] for i, row in enumerate(rows)]
    return [row[len(rows) :] for row in rows]


def singular(matrix):
    """Whether the rows or the columns have a rational dependence, or else the determinant expands to 0."""
    for rows in (list(matrix), list(zip(*matrix))):
        while rows and any(rows[-1]):
            row = rows.pop()
            j = next(j for j, t in enumerate(row) if t)
            m = max(row[j])
            rows = [[s - t * number(r[j].get(m, 0) / row[j][m]) for s, t in zip(r, row)] for r in rows]
        if rows:
            return True
    minors = {(): ONE} if len(matrix) <= 4 or iv.prec >= 1024 else None
    for row in matrix if minors else ():
        larger = {}
        for used, minor in minors.items():
            for j in (j for j, t in enumerate(row) if t and j not in used):
                key = tuple(sorted(used + (j,)))
                larger[key] = larger.get(key, ZERO) + minor * row[j] * number((-1) ** sum(k > j for k in used))
        minors = larger
    return minors is not None and not any(minors.values())


def solver(matrix):
    """For a regular A, gives c + <w, t> where A t = b: as an interval, and the matrix that is singular if that is 0."""
    inverted = inverse([[ball(t) for t in row] for row in matrix])

    def solve(b):
        t = [dot(row, [ball(s) for s in b]) for row in inverted]
        square = [list(row) + [s] for row, s in zip(matrix, b)]
        return lambda c, w: (sum((ball(s) * r for s, r in zip(w, t)), ball(c)), lambda: square + [w + [ZERO - c]])

    return solve


def sign_of(quotient):
    if not side(quotient[0]) and not singular(quotient[1]()):
        raise Open
    return side(quotient[0])


def independent(rows, levels=None):
    """Rows of which all others are combinations; None if the equations with these right sides have no solution."""
    chosen, columns, solve = [], [], solver([])

    def rests(i):
        combination = solve([rows[i][j] for j in columns])
        table = [list(row) + [level] for row, level in zip(rows, levels or [ZERO] * len(rows))]
        others = [j for j in range(len(table[i])) if j not in columns]
        return [(j, combination(ZERO - table[i][j], [table[k][j] for k in chosen])) for j in others]

    for i in range(len(rows)):
        for j in [j for j, rest in rests(i)[:-1] if side(rest[0])][:1]:
            chosen, columns = chosen + [i], columns + [j]
            solve = solver([[rows[k][j] for k in chosen] for j in columns])
    left = sorted((rests(i) for i in range(len(rows)) if i not in chosen), key=lambda own: -abs(side(own[-1][1][0])))
    for own in left:
        if any(sign_of(rest) for _, rest in own[:-1]):
            raise Open
        if sign_of(own[-1][1]):
            return None
    return chosen


def meets(origin, axes, rows, levels, box):
    """Whether origin + axes t meets a box for a t with rows t = levels: the simplex method with Bland's rule."""
    if not box:
        return True
    held = {i - len(rows): box[0] for i in independent(rows + axes) if i >= len(rows)}
    while True:
        order = sorted(held)
        solve, none = solver(rows + [axes[j] for j in order]), [ZERO] * len(rows)
        corner = solve(levels + [held[j][0] - origin[j] for j in order])
        drift = solve(none + [number(held[j][1] * held[j][2]) for j in order])
        for j, (end, inward, is_open) in ((j, bound) for j in range(len(origin)) if j not in held for bound in box):
            where = sign_of(corner(origin[j] - end, axes[j])) or sign_of(drift(number(-inward * is_open), axes[j]))
            if where == -inward:
                break
        else:
            return True
        for k in order:
            if sign_of(solve(none + [number(int(i == k)) for i in order])(ZERO, axes[j])) * held[k][1] == inward:
                del held[k]
                held[j] = (end, inward, is_open)
                break
        else:
            return False


def krawczyk(phi, box, dual, origin, edges, levels, start):
    """Encloses an interior x with g(x) = origin + edges' t and edges h(x) = levels, where g or h is phi'."""
    slope, curvature, n = derivative(phi), derivative(derivative(phi)), len(origin)
    size, tiny = n + len(edges), iv.mpf([-1, 1]) * iv.mpf(2) ** -iv.prec

    def residual(w):
        x = [t + tiny * (abs(t) if side(t) else 1) for t in w[:n]]
        g, h = ([at(slope, t) for t in x], x)[:: 1 if dual else -1]
        hull = [g[j] - origin[j] - sum(edge[j] * t for edge, t in zip(edges, w[n:])) for j in range(n)]
        return hull + [dot(edge, h) - level for edge, level in zip(edges, levels)]

    def jacobian(w):
        g, h = ([at(curvature, t) for t in w[:n]], [iv.mpf(1)] * n)[:: 1 if dual else -1]
        hull = [[g[j] * (j == k) for k in range(n)] + [-edge[j] for edge in edges] for j in range(n)]
        return hull + [[s * t for s, t in zip(edge, h)] + [iv.mpf(0)] * len(edges) for edge in edges]

    w = [t.mid for t in start] + [iv.mpf(0)] * len(edges)
    for _ in range(12):
        y = [[t.mid for t in row] for row in inverse([[t.mid for t in row] for row in jacobian(w)])]
        values = residual(w)
        moved = step = [dot(row, values) for row in y]
        if any(map(side, step)):
            w = [(t - s).mid for t, s in zip(w, step)]
            continue
        for _ in range(5):
            half = [(4 * abs(s) + abs(tiny) * (abs(t) if side(t) else 1)).b for s, t in zip(moved, w)]
            offsets = [iv.mpf([-1, 1]) * t for t in half]
            around = [t + s for t, s in zip(w, offsets)]
            columns = list(zip(*jacobian(around)))
            moved = [
                dot([(j == k) - dot(y[k], columns[j]) for j in range(size)], offsets) - step[k] for k in range(size)
            ]
            inside = all(side(t - ball(end)) == inward for t in around[:n] for end, inward, _ in box)
            if inside and all(abs(s).b < t.a for s, t in zip(moved, half)):
                return [t + s for t, s in zip(w[:n], moved)]
        break
    raise Open


def decimal(text):
    digits, _, exponent = text.lower().partition("e")
    return ball(number(digits)) * iv.mpf(10) ** int(exponent or 0)


def summand(given):
    """The tree, and the ends of its interval as (end, the sign of the way in, whether it is open)."""
    formula, left, low, high, right = given
    ends = [(low, 1, left == "("), (high, -1, right == ")")]
    return parse(formula), [(at(parse(end)), inward, is_open) for end, inward, is_open in ends if end]


def interior(box):
    return [(end, inward, True) for end, inward, _ in box]


def verdict(case, operator, start):
    """The status. For one center also its coordinates, each with a test for being a given number, and its radius."""
    (phi, box), (psi, slopes) = summand(case["phi"]), summand(case["conjugate"]) if case["conjugate"] else (None, [])
    u = [[at(parse(cell)) for cell in point] for point in case["points"]]
    dual, curved = operator in ("backward", "backward-pseudo", "dual-backward"), operator in (
        "forward",
        "dual-backward",
    )
    needed = interior(box) if dual or operator == "dual-backward-pseudo" else box
    if any(sign(t - end) * inward < is_open for point in u for t in point for end, inward, is_open in needed):
        return {"status": "undefined"}
    n, energy = len(u[0]), case["phi"] == case["conjugate"]
    a = [[at(derivative(phi), t) for t in point] for point in u] if dual else u
    heights = [[s * t - at(phi, t) if dual else at(phi, t) for s, t in zip(row, point)] for row, point in zip(a, u)]
    normals = [[s - t for s, t in zip(row, a[0])] for row in a[1:]]
    levels = [sum(row, ZERO) - sum(heights[0], ZERO) for row in heights[1:]]
    kept = independent(normals, levels)
    free = [j for j in range(n) if any(point[j] != u[0][j] for point in u)]
    fixed = [] if "pseudo" in operator else [j for j in range(n) if j not in free]
    if kept is None or curved and any(u[0][j] == end for j in fixed for end, _, _ in box):
        return {"status": "empty"}
    normals, levels = [normals[i] for i in kept], [levels[i] for i in kept]
    where = box if dual else slopes
    where = interior(where) if curved or operator == "forward-pseudo" else where
    units = [[number(int(j == k)) for j in range(n)] for k in free]
    moving = [j for j in range(n) if j not in fixed]
    center, tests = [ball(t) for t in u[0]], [lambda q, t=t: t == q for t in u[0]]

    if curved and not energy and len(kept) < len(free):
        edges = [[row[j] for j in free] for row in normals]
        if not start:
            if meets([ZERO] * len(free), [[row[j] for j in free] for row in units], edges, levels, where):
                return {"status": "not empty"}
            return {"status": "empty"}
        given = [ball(a[0][j]) for j in free], [[ball(t) for t in row] for row in edges], [ball(t) for t in levels]
        by_gradient = psi and not dual and not slopes
        posed = (psi, [], True) if by_gradient else (phi, box, dual)
        z, tops = {}, {}
        for j, t in zip(free, krawczyk(*posed, *given, [start[j] for j in free])):
            center[j], tests[j] = at(derivative(psi), t) if by_gradient else t, lambda q: False
            z[j] = t if dual or by_gradient else at(derivative(phi), t)
            tops[j] = at(posed[0], t) if dual or by_gradient else t * z[j] - at(phi, t)
    else:
        origin, edges = a[0], normals
        if operator == "backward":
            origin, edges = u[0], [[s - t for s, t in zip(point, u[0])] for point in u[1:]]
            edges = [edges[i] for i in independent(edges)]
        elif curved:
            origin = [t if dual or j in free else at(derivative(phi), t) for j, t in enumerate(u[0])]
            origin = u[0] if energy else origin
        if len(edges) == len(free):
            origin, edges = [ZERO if j in free else t for j, t in enumerate(origin)], units
        rows = [[dot(normal, edge) for edge in edges] for normal in normals]
        right = [level - dot(normal, origin) for normal, level in zip(normals, levels)]
        kept, axes = independent(rows, right), [[edge[j] for edge in edges] for j in range(n)]
        if kept is None:
            return {"status": "empty"}
        rows, right = [rows[i] for i in kept], [right[i] for i in kept]
        if not meets(origin, axes, rows, right, where):
            return {"status": "empty"}
        if len(rows) < len(edges):
            inside = meets(origin, axes, rows, right, interior(where))
            return {"status": "family" if inside else "on the boundary", "dimension": len(edges) - len(rows)}
        solution, own, z, tops = solver(rows)(right), phi if dual else psi, {}, {}
        for j in moving:
            z[j] = center[j] = solution(origin[j], axes[j])[0]
            tests[j] = lambda q, j=j: not sign_of(solution(origin[j] - q, axes[j]))
            ends = [end for end, _, _ in where if tests[j](end)]
            if own:
                tops[j] = ball(at(own, ends[0])) if ends else at(own, z[j])
                y = None if dual or energy or operator == "dual-backward-pseudo" else at(derivative(psi), z[j])
            elif not start:
                return {"status": "not known to be empty"}
            elif tests[j](ZERO) and all(sign(end) == -way for end, way, _ in box) and not at(derivative(phi)):
                y, center[j], tops[j] = None, iv.mpf(0), -ball(at(phi))
            else:
                [y] = krawczyk(phi, box, True, [z[j]], [], [], [start[j]])
                tops[j] = y * z[j] - at(phi, y)
            if y is not None and operator != "dual-backward-pseudo":
                center[j], tests[j] = y, lambda q: False
    radius = sum((tops[j] - ball(a[0][j]) * z[j] + ball(heights[0][j]) for j in moving), iv.mpf(0))

    def is_zero(q):
        return not q and not free and all(at(derivative(phi), u[0][j]) == u[0][j] for j in moving)

    return {"status": "unique", "numbers": list(zip(center, tests)) + [(radius, is_zero)]}


def is_within(value, is_exactly, low, high, form=None):
    if form:
        miss = at(parse(form), iv.mpf(0)) - value
        if side(miss):
            return False
        if not abs(miss).b <= (abs(value).a if side(value) else 1) * iv.mpf(10) ** -60:
            raise Open
    if low == high:
        return is_exactly(number(low))
    sides = side(value - decimal(low)), side(decimal(high) - value)
    if -1 not in sides and 0 in sides:
        raise Open
    return sides == (1, 1)


def holds(case, operator, claim):
    for iv.prec in (256, 512, 1024, 2048, 4096, 8192, 16384):
        try:
            while True:
                ATOMS.clear()
                base = set(BASE)
                try:
                    found = verdict(case, operator, [decimal(t) for t in claim.get("start", [])])
                    if base == BASE:
                        break
                except Open:
                    if base == BASE:
                        raise
            if (found["status"], found.get("dimension")) != (claim["status"], claim.get("dimension")):
                return False
            numbers, claimed = found.get("numbers", []), claim.get("center", []) + [claim.get("radius")]
            fits = not numbers or len(numbers) == len(claimed)
            return fits and all(is_within(*own, *said) for own, said in zip(numbers, claimed))
        except Open:
            continue
    return False


def main():
    results = []
    for count, case in enumerate(CASES, 1):
        BASE.clear()
        for operator, claim in case["claims"].items():
            results.append(holds(case, operator, claim))
            print(f"set {count}, {operator}: {claim['status']}", "holds" if results[-1] else "DOES NOT HOLD")
    sys.exit(
        0 if results and all(results) else "Not every claim could be confirmed." if results else "Nothing is claimed."
    )


main()
