"""examples/python/bregman.py on the built product, which BREGMAN names."""

import os
import signal
import threading
import unittest
from fractions import Fraction

import numpy as np
from bregman import BregmanError, Formula, Workbench


class WorkbenchTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.bench = Workbench(os.environ["BREGMAN"])
        cls.addClassCleanup(cls.bench.close)

    def test_a_sparse_matrix_is_never_written_out_and_a_number_can_be_swept(self):
        class Diagonal:
            """As much of a SciPy matrix as is needed. It has no `toarray`."""

            shape, row, col, data = (2, 2), np.arange(2), np.arange(2), np.array([1.0, 2.0])

            def tocoo(self):
                return self

        sets = [{"equations": {"matrix": Diagonal(), "values": [3, 8]}, "eachRow": True}]
        runs = self.bench.iterate([-900, -800], sets, "negative-entropy", startGradient=True)
        np.testing.assert_allclose(runs["cyclic"].point, [3, 4], rtol=1e-12)
        text = "a = 1; (1-a)*x + a*P2 P1 x"
        trials = self.bench.sweep([0, 0], sets, "energy", text, vary="a", values=(0.5, 1.5), steps=3, stop={"gap": 1})
        self.assertEqual([2, 1, 2], [trial["iterations"] for trial in trials])

    def test_a_search_counts_and_gives_what_it_has_when_interrupted(self):
        found = self.bench.search("burg", 3, 2, range(1, 6), "backward and not forward", first=1)
        self.assertEqual(
            (130, [["1", "1"], ["1", "2"], ["2", "4"]]), (found["matches"], found["examples"][0]["points"])
        )
        threading.Timer(2, signal.pthread_kill, [threading.main_thread().ident, signal.SIGINT]).start()
        with self.assertWarns(UserWarning):
            part = self.bench.search("burg", 3, 3, "[1,2]", sample=10**7)
        self.assertTrue(not part["complete"] and part["sets"] > 0)

    def test_a_proof_stands_over_double_precision(self):
        found = self.bench.prove([[1, 1], [1, 2], [2, "3.99999999999999999"]], "burg")
        self.assertEqual("undecided", found["forward"].fields["estimate"]["status"])
        self.assertEqual("1/ln(2)", found["forward"].proof["exact"][1])
        np.testing.assert_allclose(found["forward"].point, [2.2565866237e17, 1.4426950409])
        self.assertIn("Proposition", found.latex)
        self.assertIn("3.99999999999999999", found.checker)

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

    def test_a_raked_table_keeps_its_shape(self):
        table = self.bench.rake(np.ones((2, 4)), [3, 1], [1, 1, 1, 1]).matrix
        np.testing.assert_allclose(table, [[0.75] * 4, [0.25] * 4], rtol=1e-12)

    def test_fractions_stay_exact(self):
        center = self.bench.centers([[Fraction(1, 3)], [1]], "energy", digits=30)["forward"]
        self.assertTrue(center.fields["digits"][0].startswith("0." + "6" * 28))

    def test_distances_gradients_and_projections(self):
        self.assertAlmostEqual(self.bench.distance([2], [1], "negative-entropy"), 2 * np.log(2) - 1, 15)
        np.testing.assert_array_equal(self.bench.distance([[1], [-1]], [1], "burg"), [0, np.inf])
        gradients = self.bench.gradient([[1, 2], [4, 8]], "burg")
        np.testing.assert_allclose(gradients, [[-1, -0.5], [-0.25, -0.125]], rtol=1e-15)
        np.testing.assert_allclose(self.bench.point_of(gradients[1], "burg"), [4, 8], rtol=1e-15)
        foot = self.bench.project([1, 3], "negative-entropy", equations=[[1, 1, 1]])
        np.testing.assert_allclose(foot.point, [0.25, 0.75], rtol=1e-14)

    def test_labels_make_groups_and_stay_text_in_a_notebook(self):
        groups = self.bench.by_label([[1], [3], [10]], "energy", "forward-centroid", labels=["a", "a", "b"])
        self.assertEqual(
            {label: found["forward-centroid"].point[0] for label, found in groups.items()}, {"a": 2, "b": 10}
        )
        table = self.bench.centers([[1], [-1]], "burg", labels=["a", "<b>"])._repr_html_()
        self.assertIn("&lt;b&gt;", table)

    def test_messages_speak_of_the_arguments(self):
        with self.assertWarnsRegex(UserWarning, "relaxation"):
            self.bench.centers([[1], [2]], "energy", relaxation=2)
        with self.assertRaisesRegex(BregmanError, '^"digits" must be'):
            self.bench.centers([[1], [2]], "energy", digits=0)

    def test_an_interrupt_cancels_a_call_and_the_next_one_works(self):
        discs = [{"ball": {"center": [side, 0], "radius": 1}} for side in (-1, 1)]
        threading.Timer(0.5, signal.pthread_kill, [threading.get_ident(), signal.SIGINT]).start()
        with self.assertRaises(KeyboardInterrupt):
            while True:
                self.bench.iterate([0, 1], discs, "energy", stop={"gap": 1e-14, "iterations": 1000000})
        self.assertEqual(self.bench.centers([[1], [2]], "energy")["backward"].point[0], 1.5)

    def test_a_closed_process_raises(self):
        with Workbench(os.environ["BREGMAN"]) as bench:
            pass
        with self.assertRaisesRegex(BregmanError, "ended"):
            bench.centers([[1]], "energy")


# A process that was started in the background would ignore the interrupts.
signal.signal(signal.SIGINT, signal.default_int_handler)
unittest.main()
