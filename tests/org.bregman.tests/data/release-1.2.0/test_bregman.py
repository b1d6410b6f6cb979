"""examples/python/bregman.py on the built product, which BREGMAN names."""

import os
import unittest

import numpy as np
from bregman import BregmanError, Formula, Workbench


class WorkbenchTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.bench = Workbench(os.environ["BREGMAN"])
        cls.addClassCleanup(cls.bench.close)

    def test_arrays_go_in_and_come_out(self):
        center = self.bench.centers(np.ones((3, 3)) + np.diag([0, 1, 1]), "negative-entropy")["forward"]
        np.testing.assert_allclose(center.point, [1, 4 / np.e, 4 / np.e], rtol=0, atol=center.fields["errorEstimate"])

    def test_the_radius_of_a_channel_is_its_capacity(self):
        ball = self.bench.balls([[1, 0], [0.5, 0.5]], "negative-entropy")["forward"]
        self.assertAlmostEqual(ball.fields["radius"], np.log(1.25), 14)

    def test_only_the_results_that_are_named_come_back(self):
        found = self.bench.only([[1], [2]], "energy", "forward", "backward-ball")
        self.assertEqual(
            {name: result.point[0] for name, result in found.items()}, {"forward": 1.5, "backward-ball": 1.5}
        )

    def test_complex_states_come_back_as_a_matrix(self):
        states = np.array([[[2, 0], [0, 0]], [[1, -1j], [1j, 1]]])
        ball = self.bench.balls(states, "von-neumann", normalize=True)["forward"]
        np.testing.assert_allclose(ball.matrix, states.mean(axis=0) / 2, atol=1e-13)

    def test_a_problem_may_hold_arrays_and_infinities(self):
        sets = [{"box": {"lower": np.array([-np.inf, 2]), "upper": [np.float32(1), np.inf]}}]
        np.testing.assert_array_equal(self.bench.iterate([3, 0], sets, "energy")["cyclic"].point, [1, 2])

    def test_a_center_that_does_not_exist_has_no_point(self):
        center = self.bench.centers([[1], [2], [4]], "negative-entropy")["forward"]
        with self.assertRaisesRegex(BregmanError, "empty"):
            center.point

    def test_an_error_raises_and_the_process_goes_on(self):
        with self.assertRaisesRegex(BregmanError, "no function"):
            self.bench.centers([[1], [2]], "absent")
        with self.assertRaisesRegex(BregmanError, "nan"):
            self.bench.centers([[1], [np.nan]], "energy")
        self.assertEqual(self.bench.centers([[1], [2]], "energy")["backward"].point[0], 1.5)

    def test_formulas_typed_methods_and_distances(self):
        columns = self.bench.per_point([[0, 0], [2, 0], [1, 0.5]], Formula("x1^2 + x2^2"), only=["forward-ball"])
        np.testing.assert_allclose(columns["forward-ball"], [1, 1, 0.25], rtol=1e-12)
        np.testing.assert_allclose(columns["forward-ball-weight"], [0.5, 0.5, 0], rtol=1e-12)
        method = "forward(x, T1 x)"
        runs = self.bench.iterate(
            [1, 3], [], Formula("-log(x)", "x>0"), maps=[{"permutation": [2, 1]}], methods=[method]
        )
        np.testing.assert_allclose(runs[method].point, [2, 2], rtol=1e-12)

    def test_a_closed_process_raises(self):
        with Workbench(os.environ["BREGMAN"]) as bench:
            pass
        with self.assertRaisesRegex(BregmanError, "ended"):
            bench.centers([[1]], "energy")


unittest.main()
