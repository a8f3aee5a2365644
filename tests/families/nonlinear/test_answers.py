"""Branches, intervals, lost solutions, the other asks, and refusals."""

import unittest

from solve.solving import answer_of, refusal, solved, working

STEPS = ["--step", "0.1", "--until", "0.3"]


class Answers(unittest.TestCase):
    def check(self, table, *flags):
        for equation, expected in table.items():
            with self.subTest(equation):
                self.assertEqual(answer_of(equation, *flags), expected)

    def test_a_condition_picks_the_branch_and_the_interval(self):
        self.check({
            "y' = x/y, y(0) = -2": "y = -sqrt(x^2 + 4). This holds for all x.",
            "y' = y^3, y(0) = 1": "y = 1/sqrt(1 - 2x). This holds for x < 1/2.",
            "y' = 1 + y^2, y(0) = 0": "y = tan(x). This holds for -pi/2 < x < pi/2.",
            "y' = 2 sqrt(y), y(0) = 1": "y = (x + 1)^2. This holds for x > -1.",
            "y' = sqrt(1 - y^2), y(0) = 0": "y = sin(x). This holds for -pi/2 < x < pi/2.",
            "y' + 2y = e^x y^(1/3), y(0) = -1":
                "y = -(sqrt(7)/49) (2e^(7x/3) + 5)^(3/2) e^(-2x). This holds for all x.",
            "y' = y^2/x, y(-1) = 1": "y = 1/(1 - ln(-x)). This holds for -e < x < 0.",
            "y' = 1/cos y, y(0) = pi": "y = pi - arcsin(x). This holds on an interval about x = 0.",
            "y' = 1/(3y^2 + 1), y(0) = 1": "y^3 + y = x + 2. This holds on an interval about x = 0.",
        })

    def test_an_explicit_answer_is_written_as_a_book_writes_it(self):
        self.check({
            "(y - 1)^2 y' = 2x + 3": "y = 1 + (3x^2 + 9x + C)^(1/3).",
            "x y y' = x^2 + 2y^2": "y = x sqrt(C x^2 - 1), y = -x sqrt(C x^2 - 1).",
            "y' = (y^2 - 1)/(x^2 - 1), y(2) = 2": "y = x. This holds for x > 1.",
            "y' = cos x/cos y, y(0) = 0": "y = x. This holds for -pi/2 < x < pi/2.",
            "x y' = y + sqrt(x^2 + y^2), y(1) = 0": "y = 1/2 (x^2 - 1). This holds for x > 0.",
            "(2x y^2 + 4) dx + (2x^2 y - 6) dy = 0, y(1) = 2":
                "y = (3 - sqrt(9 - 4x^3 - 4x^2))/x^2. This holds on an interval about x = 1.",
            "y' = x^2/y^2, y(0) = -2": "y = -(8 - x^3)^(1/3). This holds for x < 2.",
            "y' = y^2 sin x, y(1) = -1": "y = 1/(cos(x) - cos(1) - 1). This holds for all x.",
            "y' = y^2/x, x > 0": "y = 1/(C - ln(x)), y = 0.",
            "y' = cosh y": "y = ln(tan(x/2 + C)).",
        })

    def test_an_implicit_answer_is_tidied(self):
        self.check({
            "y' = x^2/(1 + y^2)": "y^3 + 3y = x^3 + C.",
            "y' = (2y + 3)^2/(4x + 5)^2": "1/(2y + 3) = 1/(2(4x + 5)) + C, y = -3/2.",
            "y' = 1/(x - y + 1)": "ln|x - y| - y = C, y = x.",
            "y' = (2x + y + 1)/(x + 2y - 4)": "(x - y + 5)^3 (x + y - 1) = C.",
            "(2x - y/(x^2 + y^2)) dx + (1 + x/(x^2 + y^2)) dy = 0": "x^2 - arctan(x/y) + y = C.",
            "y' = (y - x)/(y + x), y(0) = 1":
                "1/2 ln(x^2 + y^2) - arctan(x/y) = 0. This holds on an interval about x = 0.",
            "y' = tan x tan y": "sin(y) = C sec(x).",
            "y' = e^(x^2) tan y": "sin(y) = C e^(∫_1^x e^(t^2) dt).",
            "y' = sec x tan y": "sin(y) = C (sin(x) + 1) sec(x).",
            "y' = y^2 e^(x^2), y(0) = 1":
                "1/y = 1 - ∫_0^x e^(t^2) dt. This holds on an interval about x = 0.",
        })

    def test_a_number_in_an_integral_joins_the_constant(self):
        self.assertIn("y = 1.", answer_of("y' = (x - 1)^5 (y - 1)(y - 2)"))

    def test_bars_go_only_where_the_equation_fixes_the_sign(self):
        self.assertIn("ln|x|", answer_of("x y' = y/ln y"))
        self.assertIn("Roots and absolute values", answer_of("3y^2 dx + 2x y dy = 0"))

    def test_a_coefficient_after_the_unknown_is_told_from_a_shift(self):
        self.check({"y'(1 + x^2) = y^2": "y = 1/(C - arctan(x)), y = 0.",
                    "y' = y(x + 1)/(x y^2)": "y = sqrt(2x + 2 ln|x| + C), y = -sqrt(2x + 2 ln|x| + C).",
                    r"(y\cos xy + 2x)\,dx + (x\cos xy + 1)\,dy = 0": "x^2 + sin(x y) + y = C."})
        self.assertIn("shifted argument", refusal("y' = y^2 - y(x - 1)"))

    def test_solutions_that_no_constant_gives_are_listed(self):
        self.check({
            "y' = y^2": "y = 1/(C - x), y = 0.",
            "y' = x/y": "y = sqrt(x^2 + C), y = -sqrt(x^2 + C).",
            "y y' = x y": "y = 1/2 x^2 + C, y = 0.",
            "y' = 2 sqrt(y)": "sqrt(y) = x + C, y = 0.",
            "y' = y ln y": "y = e^(C e^x).",
            "y dx + (2x y - e^(-2y)) dy = 0": "x e^(2y) - ln|y| = C, y = 0.",
        })
        self.assertIn("y = -x, y = x. Roots and absolute values", answer_of("x y' = y + sqrt(x^2 - y^2)"))
        self.assertIn("sqrt(x^2 + y^2) - x = C", answer_of("y y' + x = sqrt(x^2 + y^2)"))
        self.assertIn("each constant value of y with cos(y) = 0", answer_of("y' = x cos^2 y"))

    def test_a_logarithm_that_undoes_an_exponential_has_no_bars(self):
        self.assertNotIn("|", answer_of("y' = cosh y"))

    def test_uniqueness_is_claimed_only_where_it_is_proved(self):
        self.check({"y' = y^2, y(0) = 0": "y = 0. This holds for all x.",
                    "y' = 3y^(2/3), y(0) = 0": "y = 0. This holds for all x. There may be other solutions.",
                    "y' = sin y, y(0) = pi": "y = pi. This holds for all x."})
        self.assertRegex(answer_of("y' = x/y, y(0) = 0"),
                         r"^y\^2 = x\^2\. .* no solution through it, or several")

    def test_differentials_are_divided_by_that_of_the_variable(self):
        for typed, unknown in [("dy = x y^2 dx", "y"), (r"\frac{dx}{x} = \frac{dy}{y^2}", "y"),
                               ("x^2 dt - t dx = 0", "x"), ("y(x + 1) dx + dy/y = 0", "y"),
                               ("y^2 dx = x dy, x(1) = 2", "x")]:
            self.assertEqual(solved(typed)["unknown"], unknown, typed)

    def test_the_question_keeps_its_differentials(self):
        for typed in ["(3x y + y^2) dx + (x^2 + x y) dy = 0", "dx/x = dy/y^2", "x^2 dt - t dx = 0",
                      "(x dy - y dx)/x^2 = dx", "-(x + y) dx + x dy = 0", "y dx + dy = 0"]:
            self.assertIn(f"Find the general solution of {typed}.", working(typed))

    def test_two_methods_are_both_shown(self):
        shown = working("2x y y' = x^2 + 3y^2", "--method", "homogeneous,bernoulli,exact")
        self.assertEqual(shown.count("the same curves that were found by substitution"), 2)

    def test_an_equation_is_told_every_kind_that_it_is_of(self):
        self.check({"2x y y' = x^2 + 3y^2": "Bernoulli. Homogeneous.", "y' = x + y": "Linear.",
                    "(2x + y^2) dx + (2x y + 1) dy = 0": "Exact.",
                    "y' = x^2 + y^2": "None of the usual kinds."}, "--ask", "kind")

    def test_stability_follows_the_signs_between_zeros_and_poles(self):
        self.check({"y' = y^2 (4 - y^2)": "y = 2 is stable; y = -2 is unstable; y = 0 is semistable.",
                    "y' = y/(2y - 1)": "y = 0 is stable.", "y' = -sqrt(y)": "y = 0 is stable.",
                    "y' = (ln y)^2": "y = 1 is semistable.", "y' = r y ln(K/y)": "y = K is stable.",
                    "y' = a y - b sqrt(y)": "y = 0 is stable; y = b^2/a^2 is unstable.",
                    "y' = 1 + y^2": "There are no equilibria."}, "--ask", "equilibria")
        self.assertIn("r > 0 and K > 0", working("y' = r y (1 - y/K)", "--ask", "equilibria"))

    def test_equilibria_that_are_searched_for_come_with_their_range(self):
        both = "y = -1 is stable; y = 1 is unstable. Only those between -100 and 100 are sought."
        self.check({"y' = |y| - 1": both, "y' = y^(2/3) - 1": both, "y' = ln(y^2)": both,
                    "y' = 1 - cos y":
                        "y = -2 pi, y = 0 and y = 2 pi are semistable. "
                        "Only those between -7 and 7 are sought.",
                    "y' = y^3 - y - 1": "y ≈ 1.324718 is unstable."}, "--ask", "equilibria")

    def test_a_table_has_the_exact_solution_only_where_that_lasts(self):
        for until, columns in [("0.5", 5), ("1.5", 3)]:
            [part] = solved("y' = y^2, y(0) = 1", "--ask", "euler", "--step", 0.5, "--until", until)["parts"]
            self.assertEqual([len(step["headings"]) for step in part["steps"] if "headings" in step],
                             [columns])

    def test_a_potential_that_took_a_long_search_is_not_sought_again(self):
        self.assertIn("F_x = M", working("y' + y csc x = (x - 2)/y"))

    def test_an_explicit_form_that_is_too_hard_to_prove_leaves_the_implicit_one(self):
        self.assertRegex(answer_of("y' = sec y/sin(2x), y(1) = 3"), r"^sin\(y\) = .* \+ sin\(3\)\.")

    def test_an_angle_that_is_substituted_inside_another_has_its_own_name(self):
        said = working("y' = (1/(1 + x^2) + sqrt(1 - x^2)) y^2, y(0) = -1")
        self.assertRegex(said, r"x = tan\(theta\).* w = sin\(phi\)")

    def test_refusals_name_their_cause(self):
        for arguments, cause in [
            (["y' = x^2 + y^2"], "`exact`: M_y is not N_x"),
            (["y' = x e^(y^2)"], "`separable`: it leads to an integral"),
            (["y' = x y^2", "--method", "homogeneous"], "does not fit this equation"),
            (["(y')^2 = y"], "not of the first degree"),
            (["x y' = y^2, y(0) = 1"], "gives no slope"),
            (["x y' = 1 - y^2, y(0) = -3/2"], "gives no slope"),
            (["y' = cot(y)/x, y(0) = 1"], "gives no slope"),
            (["y' = y^2, y(0) = 1, y(1) = 2"], "takes one condition"),
            (["x dx + dx dy = 0"], "just one factor dx or dy"),
            (["y' = y^2, y(0) = 1", "--ask", "y(2)"], "is proved to reach"),
            (["y' = x y^2", "--ask", "equilibria"], "not autonomous"),
            (["y' = sin(20y)", "--ask", "equilibria"], "too many"),
            (["y' = (cos y - y)^2", "--ask", "equilibria"], "cannot be told apart"),
            (["y' = a - sin y", "--ask", "equilibria"], "needs numbers"),
            (["y' = y^2, y(0) = 1", "--ask", "euler"], "needs `step` and `until`"),
            (["y' = y^2", "--ask", "euler", *STEPS], "needs a condition"),
            (["y' = y^2, y(0.05) = 1", "--ask", "euler", *STEPS], "whole number of steps"),
            (["y' = y^2, y(-20) = 1", "--ask", "euler", *STEPS], "between 1 and 100"),
            (["y' = -9 sqrt(y), y(0) = 1", "--ask", "euler", *STEPS],
             "in step 3 the slope has no real value"),
        ]:
            self.assertIn(cause, refusal(*arguments), arguments)
