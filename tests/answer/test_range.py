"""A remark on where the variable lies is printed with the question."""

from program import run
from solve.solving import SetTest


class Range(SetTest):
    def test_it_follows_the_equation(self):
        for equation, question in [
            ("t y' + 2y = 4t^2, t > 0, y(1) = 2", "Solve t y' + 2y = 4t^2, t > 0 with y(1) = 2."),
            ("y' = y^2/t, t < 0", "Find the general solution of y' = y^2/t, t < 0."),
            ("xy' = y, -∞ < x < ∞", "Find the general solution of x y' = y."),
            ("y'' + y = 0, t > 0", "Find the general solution of y'' + y = 0."),
        ]:
            with self.subTest(equation):
                self.assertEqual(run("solve", equation).stdout.splitlines()[0], question)

    def test_it_stands_in_every_kind_of_statement_with_the_values_of_its_letters(self):
        own = {"equation": "(x - a)y' = y, x > a", "vary": {"a": [7]}}
        problems = [own, {**own, "text": "Solve this."}, {**own, "parts": [{"ask": "solution"}] * 2},
                    {"parts": [own, own]}]
        self.assertEqual(self.built("worksheet", problems).count("x > 7"), 5)
