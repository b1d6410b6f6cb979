"""Cyclic projections written plainly in NumPy and SciPy, and the two problems that they are timed on.

usage: iterations.py write|run parabola|sinkhorn FILE
A run prints its seconds, without reading the file, and its iterations.
"""

import json
import sys
import time

import numpy as np


def problem(name):
    if name == "correlation":
        entries = np.triu(np.random.default_rng(1).uniform(-1, 1, (100, 100)), 1)
        return {
            "function": "energy",
            "start": (entries + entries.T + np.eye(100)).tolist(),
            "methods": ["dykstra"],
            "stop": {"gap": 1e-8},
            "sets": [{"semidefinite": {}}, {"diagonal": [1] * 100}],
        }
    if name == "parabola":
        return {
            "function": "energy",
            "start": [1.1, 0],
            "methods": ["cyclic"],
            "sets": [{"inequality": "x1^2 - x2", "approximate": True}, {"equations": [[0, 1, 0]]}],
            "stop": {"target": [0, 0], "within": 1e-3, "iterations": 300000},
        }
    rng = np.random.default_rng(1)
    here, there = rng.random((2, 500, 2))
    rows, columns = rng.random((2, 500)) + 0.5
    kernel = np.exp(-((here[:, None] - there[None]) ** 2).sum(axis=2) / 0.01)
    return {
        "function": "negative-entropy",
        "start": kernel.ravel().tolist(),
        "methods": ["cyclic"],
        "stop": {"gap": 1e-9},
        "sets": [{"rowSums": (rows / rows.sum()).tolist()}, {"columnSums": (columns / columns.sum()).tolist()}],
    }


def parabola(given):
    x, target = np.array(given["start"], float), np.array(given["stop"]["target"], float)
    *normal, offset = given["sets"][1]["equations"][0]
    normal = np.array(normal, float)
    for count in range(1, given["stop"]["iterations"] + 1):
        value = x[0] ** 2 - x[1]
        if value > 0:
            slope = np.array([2 * x[0], -1.0])
            x = x - value / (slope @ slope) * slope
        x = x - (normal @ x - offset) / (normal @ normal) * normal
        if np.linalg.norm(x - target) <= given["stop"]["within"]:
            break
    return count


def sinkhorn(given):
    """The gap is measured as the product measures it. The plan that it needs also gives the next row sums."""
    rows, columns = np.array(given["sets"][0]["rowSums"]), np.array(given["sets"][1]["columnSums"])
    kernel = np.log(np.reshape(given["start"], (len(rows), -1)))
    u = np.log(rows) - logsumexp(kernel, axis=1)
    for count in range(1, 10001):
        v = np.log(columns) - logsumexp(kernel + u[:, None], axis=0)
        plan = np.exp(kernel + u[:, None] + v)
        factors = rows / plan.sum(axis=1)
        if np.linalg.norm(plan * (factors - 1)[:, None]) <= given["stop"]["gap"]:
            break
        u += np.log(factors)
    return count


def correlation(given):
    """Dykstra's method, until neither set's turn moves the matrix. The affine set needs no correction."""
    x = np.array(given["start"])
    correction = np.zeros_like(x)
    for count in range(1, 10001):
        values, vectors = np.linalg.eigh(x + correction)
        definite = (vectors * np.maximum(values, 0)) @ vectors.T
        correction += x - definite
        drift = max(np.linalg.norm(definite - x), np.linalg.norm(np.diag(definite) - 1))
        x = definite
        np.fill_diagonal(x, 1)
        if drift <= given["stop"]["gap"]:
            break
    return count


action, name, path = sys.argv[1:]
if action == "write":
    with open(path, "w") as out:
        json.dump(problem(name), out)
else:
    if name == "sinkhorn":
        from scipy.special import logsumexp
    with open(path) as source:
        given = json.load(source)
    began = time.perf_counter()
    iterations = {"parabola": parabola, "sinkhorn": sinkhorn, "correlation": correlation}[name](given)
    print(time.perf_counter() - began, iterations)
