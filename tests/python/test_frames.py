"""The installed wheel with pandas and SciPy, which `./package --test` puts beside it. `bregman` is on the path."""

import unittest

import numpy as np
import pandas as pd
from bregman import Workbench
from scipy import sparse


class FramesTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.bench = Workbench()
        cls.addClassCleanup(cls.bench.close)

    def test_a_frame_brings_its_labels_and_its_names(self):
        frame = pd.DataFrame({"mass": [1.0, 3.0, 10.0], "kind": ["a", "a", "b"], "<span>": [2, 6, 7]})
        for points in (frame, frame.set_index("kind"), frame.astype({"kind": "category"})):
            groups = self.bench.by_label(points, "energy", "forward-centroid")
            np.testing.assert_array_equal(groups["a"]["forward-centroid"].point, [2, 4])
            self.assertIn("<td>&lt;span&gt;</td><td>7.0</td>", groups["b"]._repr_html_())

    def test_a_frame_names_its_weights_and_the_columns_of_its_probes(self):
        frame = pd.DataFrame({"a": [1, 3], "b": [0, 10], "w": [9, 1]})
        found = self.bench.only(frame, "energy", "forward-centroid", weights="w", probes=frame[["w", "b", "a"]])
        np.testing.assert_allclose(found["forward-centroid"].point, [1.2, 1])
        np.testing.assert_allclose(found.probes["forward-centroid"], [0.52, 42.12])

    def test_series_and_sparse_matrices_stand_for_arrays(self):
        table = self.bench.rake(sparse.csr_matrix([[1, 1], [0, 1]]), pd.Series([3, 1]), pd.Series([2, 2])).matrix
        np.testing.assert_allclose(table, [[2, 1], [0, 1]], atol=1e-6)


unittest.main()
