"""Writes and reads the large files of the benchmark with NumPy, and finds a command's peak resident memory."""

import resource
import subprocess
import sys
import timeit


def main(task: str, *args: str) -> None:
    if task == "peak":
        subprocess.run(args, check=True, stdout=subprocess.DEVNULL)
        print(1024 * resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
        return
    import numpy as np  # A child starts with its parent's peak, so the task above must not load it.

    if task == "read":
        np.loadtxt(args[0], delimiter=",")
    elif task == "rewrite":
        with open(args[0]) as file:
            width = file.readline().count(",") + 1
        numbers = np.loadtxt(args[0], delimiter=",", skiprows=1, usecols=[0, *range(2, width)])
        print(timeit.timeit(lambda: np.savetxt(args[0], numbers, delimiter=","), number=1))
    else:
        shape = int(args[1]), int(args[2])
        np.savetxt(args[0], np.random.default_rng(1).uniform(1, 2, shape), delimiter=",", fmt=args[3])


main(*sys.argv[1:])
