"""Parallel-beam tomography with a sparse matrix, and the multiplicative method (MART) in plain NumPy.

usage: tomography.py write FOLDER SIDE ANGLES    writes a problem of SIDE² · ANGLES entries, with its files
       tomography.py run FOLDER                  prints the first pixel after 20 sweeps
"""

import json
import sys
from pathlib import Path

import numpy as np
from scipy import io, sparse

SWEEPS = 20


def write(folder, side, angles):
    """In each direction a pixel lies on one ray, so all entries are 1."""
    pixels = np.arange(side * side)
    across, down = pixels % side - (side - 1) / 2, pixels // side - (side - 1) / 2
    image = 0.1 + (np.hypot(across, 1.4 * down) < 0.4 * side) + (np.hypot(across - side / 8, down) < side / 10)
    rows, count = [], 0
    for angle in np.linspace(0, np.pi, angles, endpoint=False):
        offsets = np.floor(across * np.cos(angle) + down * np.sin(angle) + 0.1)
        rows.append(count + np.unique(offsets, return_inverse=True)[1])
        count = rows[-1].max() + 1
    matrix = sparse.csr_matrix((np.ones(angles * pixels.size), (np.concatenate(rows), np.tile(pixels, angles))))
    io.mmwrite(folder / "rays.mtx", matrix)
    np.save(folder / "sums.npy", matrix @ image)
    rays = {"equations": {"matrix": {"file": "rays.mtx"}, "values": {"file": "sums.npy"}}, "eachRow": True}
    problem = {"function": "negative-entropy", "start": [1] * pixels.size, "sets": [rays]}
    (folder / "problem.json").write_text(json.dumps(problem | {"methods": ["cyclic"], "stop": {"iterations": SWEEPS}}))


def run(folder):
    matrix = io.mmread(folder / "rays.mtx").tocsr()
    rays = list(zip(np.split(matrix.indices, matrix.indptr[1:-1]), np.load(folder / "sums.npy")))
    x = np.ones(matrix.shape[1])
    for _ in range(SWEEPS):
        for cells, total in rays:
            x[cells] *= total / x[cells].sum()
    print(x[0])


if sys.argv[1] == "write":
    write(Path(sys.argv[2]), int(sys.argv[3]), int(sys.argv[4]))
else:
    run(Path(sys.argv[2]))
