"""A remark on where the variable lies is printed with the question."""

from program import run
from set_file import SetTest
from solve.solving import refusal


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

    def test_its_two_ends_may_be_typed_apart(self):
        for remarks in "x > -1, x < 0", "x < 0 and x > -1", "x > -1, x > -1, x < 0":
            with self.subTest(remarks):
                done = run("solve", f"x y' + y = 1/x, {remarks}")
                self.assertIn("= 1/x, -1 < x < 0.", done.stdout)
                self.assertIn("y = (ln(-x) + c)/x", done.stdout)
                self.assertEqual(done.stderr, "")

    def test_a_second_lower_end_is_not_dropped_in_silence(self):
        self.assertIn("1:22: warning: `x>1` is passed over", run("solve", "x y' + y = 1/x, x>0, x>1").stderr)

    def test_one_that_holds_no_point_is_refused(self):
        for equation in "x y' + y = 1/x", "y' = y^2/x":
            for remarks in "1 < x < -1", "x < -1, x > 1", "x < 0, x > 0":
                with self.subTest(equation=equation, remarks=remarks):
                    self.assertIn(f"`{remarks}` is no interval", refusal(f"{equation}, {remarks}"))

    def test_a_letter_that_only_the_range_has_is_used(self):
        self.assertEqual(self.warnings([{"equation": "x y' = y, x > a", "vary": {"a": [1, 2]}}]), "")
