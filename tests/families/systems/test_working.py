"""What the working of a system says, and the forms that it gives its vectors."""

import unittest

from solve.solving import working

CUBIC = "x' = 1/5 [[1, 2, 0], [0, 1, 3], [1, 0, 0]] x"


class Working(unittest.TestCase):
    def test_an_eigenvector_is_the_tidiest_on_its_line(self):
        for matrix, words in [
            ("[[4, 1], [2, 3]]", "Taking k_1 = 1 gives v_2 = [1, -2]"),
            ("[[0, 1], [-1, 0]]", "v_1 = [1, i]"),
            ("[[3, 1], [-5, 5]]", "Taking k_1 = 1 gives v_1 = [1, 1 + 2i]"),
            ("[[1, -5], [1, -3]]", "Taking k_2 = 1 gives v_1 = [2 + i, 1]"),
            ("[[1, sqrt(3)], [sqrt(3), -1]]", "v_2 = [1, -sqrt(3)]"),
        ]:
            self.assertIn(words, working(f"x' = {matrix} x"))
        self.assertIn("v_1 = [2, -c + sqrt(c^2 - 4k)]",
                      working("x' = [[0, 1], [-k, -c]] x", "--assume", "c^2 > 4k"))

    def test_a_normal_mode_is_a_vector_times_its_wave(self):
        self.assertIn("Answer [x, y] = [3, 3] cos(t) + [3, -3] cos(3t).",
                      working("x'' = 4y - 5x, y'' = 4x - 5y, x(0) = 6, y(0) = x'(0) = y'(0) = 0"))

    def test_the_sense_of_rotation_is_read_off_the_eigenline(self):
        self.assertIn("above the equilibrium: A [0, 1] = [4, 3]",
                      working("x' = [[3, 4], [0, 3]] x", "--ask", "portrait"))

    def test_elimination_integrates_an_equation_that_gives_just_a_derivative(self):
        self.assertIn("y' = c_1 e^(2t). Integrating gives y = 1/2 c_1 e^(2t) + c_2.",
                      working("x' = 2x, y' = x", "--method", "elimination"))

    def test_roots_with_no_formula_have_one_set_of_names(self):
        self.assertIn("general solution again", working(CUBIC, "--method", "eigenvectors,laplace"))
        self.assertNotIn("r_1", working(CUBIC, "--ask", "eigenvalues", "--ask", "solution"))

    def test_a_fitted_solution_is_not_called_the_general_one(self):
        self.assertNotIn("general solution again",
                         working("x' = y, y' = x, x(0) = 1", "--method", "eigenvectors,elimination"))
