"""The usual methods, written plainly in NumPy. Each prints its seconds and then its answer.

usage: peers.py capacity FILE
"""

import sys
import time

import numpy as np


def capacity(file: str) -> tuple[float, float]:
    """Blahut–Arimoto, until its bounds are within 1e-9 of each other."""

    channel = np.loadtxt(file)
    start = time.perf_counter()
    entropies = (channel * np.log(channel)).sum(axis=1)
    weights = np.full(len(channel), 1 / len(channel))
    while True:
        distances = entropies - channel @ np.log(weights @ channel)
        if distances.max() - weights @ distances <= 1e-9:
            return time.perf_counter() - start, weights @ distances
        # Weights that have died away are kept above the subnormal numbers, which would slow every step.
        weights = np.maximum(weights * np.exp(distances), 1e-200)
        weights /= weights.sum()


if __name__ == "__main__":
    print(*{"capacity": capacity}[sys.argv[1]](*sys.argv[2:]))
