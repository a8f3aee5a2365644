"""An equation that no family takes is refused for its true cause, at the part that shows it."""
import unittest

from solve.solving import refusal, solved


class Classify(unittest.TestCase):
    def test_the_refusal_names_the_part_and_the_deepest_cause(self):
        for equation, message in [
            ("y'' = x y^2", "`y^2` is not linear"),
            ("x y'' + y y' = 1", "`y y'` is not linear"),
            ("y'' = 1/y", "`1/y` is not linear"),
            ("y'' + tan(x) = sin(y)", "`sin(y)` is not linear"),
            ("y'' = sqrt(y)", "`sqrt(y)` is not linear"),
            ("y'' = 2^y", "`2^y` is not linear"),
            ("y''/x + y = 0", "its coefficients are not constant"),
            ("y'' + ln(x) y = 0", "its coefficients are not constant"),
            ("y'' + x y = u(x - 1)", "`x y` has a variable coefficient"),
        ]:
            with self.subTest(equation):
                self.assertIn(message, refusal(equation))

    def test_a_system_or_a_recurrence_beyond_the_methods_is_told_of_answer(self):
        for equation in "x' = y, y' = -x + sec t", "a(n + 1) = a(n) + 1/n", "a(n + 1) = a(n) + 2^(n^2)":
            with self.subTest(equation):
                self.assertRegex(refusal(equation),
                                 r"(?s)is out of reach.*give an `answer`, which is checked by substitution")

    def test_what_only_looks_like_that_is_solved(self):
        for equation in "y' = y^(3 - 2)", "2(y' + x) = 2(y + x)", "y'/2 = y/2":
            self.assertEqual(solved(equation)["basis"][0]["text"], "exp(x)")
