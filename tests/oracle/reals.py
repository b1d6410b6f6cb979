"""Writes data/reals.csv: the elementary functions at doubles, to 90 digits, by mpmath."""

import math
import random

import mpmath as mp

mp.mp.dps = 400
rng = random.Random(1)

ANYWHERE = "exp expm1 sin cos tan atan sinh cosh tanh asinh".split()
SIZES = [1e-300, 1e-30, 1e-9, 1e-3, 0.3, 1, 7, 300]


def arguments(name):
    sizes = [size * rng.uniform(0.5, 1) for size in SIZES]
    if name in ANYWHERE:
        return sizes + [-t for t in sizes] + [math.pi, math.pi / 2, math.log(2)]
    if name in ("log", "sqrt"):
        return sizes + [1e300, 1 + 2**-52, 1 - 2**-53, 2.0]
    if name == "log1p":
        return sizes + [-1 + 2**-53, -1e-20, 1e300]
    if name == "acosh":
        return [1 + t for t in sizes[2:]] + [1 + 2**-52, 1e100]
    inside = sizes[:6] + [1 - 2**-53]
    return inside + [-t for t in inside]


for function in ANYWHERE + "log sqrt log1p acosh asin acos atanh".split():
    for x in arguments(function):
        value = getattr(mp, function)(mp.mpf(x))
        print(function, repr(x), mp.nstr(value, 90), sep=",")
