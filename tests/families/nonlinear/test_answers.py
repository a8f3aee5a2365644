"""Branches, intervals, lost solutions, the other asks, and refusals."""

import json
import math
import re
import unittest

import sympy
from program import FolderTest, run, run_json

STEPS = ["--step", "0.1", "--until", "0.3"]


def answer(*arguments):
    return " ".join(run("solve", *arguments).stdout.split("## Answer")[-1].split())


class Answers(unittest.TestCase):
    def check(self, table, *flags):
        for equation, expected in table.items():
            with self.subTest(equation):
                self.assertEqual(answer(equation, *flags), expected)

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
        self.assertIn("y = 1.", answer("y' = (x - 1)^5 (y - 1)(y - 2)"))

    def test_bars_go_only_where_the_equation_fixes_the_sign(self):
        self.assertIn("ln|x|", answer("x y' = y/ln y"))
        self.assertIn("Roots and absolute values", answer("3y^2 dx + 2x y dy = 0"))

    def test_a_coefficient_after_the_unknown_is_told_from_a_shift(self):
        self.check({"y'(1 + x^2) = y^2": "y = 1/(C - arctan(x)), y = 0.",
                    "y' = y(x + 1)/(x y^2)": "y = sqrt(2x + 2 ln|x| + C), y = -sqrt(2x + 2 ln|x| + C).",
                    r"(y\cos xy + 2x)\,dx + (x\cos xy + 1)\,dy = 0": "x^2 + sin(x y) + y = C."})
        self.assertIn("shifted argument", run("solve", "y' = y^2 - y(x - 1)", status=1).stderr)

    def test_solutions_that_no_constant_gives_are_listed(self):
        self.check({
            "y' = y^2": "y = 1/(C - x), y = 0.",
            "y' = x/y": "y = sqrt(x^2 + C), y = -sqrt(x^2 + C).",
            "y y' = x y": "y = 1/2 x^2 + C, y = 0.",
            "y' = 2 sqrt(y)": "sqrt(y) = x + C, y = 0.",
            "y' = y ln y": "y = e^(C e^x).",
            "y dx + (2x y - e^(-2y)) dy = 0": "x e^(2y) - ln|y| = C, y = 0.",
        })
        self.assertIn("y = -x, y = x. Roots and absolute values", answer("x y' = y + sqrt(x^2 - y^2)"))
        self.assertIn("sqrt(x^2 + y^2) - x = C", answer("y y' + x = sqrt(x^2 + y^2)"))
        self.assertIn("each constant value of y with cos(y) = 0", answer("y' = x cos^2 y"))

    def test_a_logarithm_that_undoes_an_exponential_has_no_bars(self):
        self.assertNotIn("|", answer("y' = cosh y"))

    def test_uniqueness_is_claimed_only_where_it_is_proved(self):
        self.check({"y' = y^2, y(0) = 0": "y = 0. This holds for all x.",
                    "y' = 3y^(2/3), y(0) = 0": "y = 0. This holds for all x. There may be other solutions.",
                    "y' = sin y, y(0) = pi": "y = pi. This holds for all x."})
        self.assertRegex(answer("y' = x/y, y(0) = 0"),
                         r"^y\^2 = x\^2\. .* no solution through it, or several")

    def test_differentials_are_divided_by_that_of_the_variable(self):
        for typed, unknown in [("dy = x y^2 dx", "y"), (r"\frac{dx}{x} = \frac{dy}{y^2}", "y"),
                               ("x^2 dt - t dx = 0", "x"), ("y(x + 1) dx + dy/y = 0", "y"),
                               ("y^2 dx = x dy, x(1) = 2", "x")]:
            self.assertEqual(run_json("solve", typed, "--format", "json")["unknown"], unknown, typed)

    def test_the_question_keeps_its_differentials(self):
        for typed in ["(3x y + y^2) dx + (x^2 + x y) dy = 0", "dx/x = dy/y^2", "x^2 dt - t dx = 0",
                      "(x dy - y dx)/x^2 = dx", "-(x + y) dx + x dy = 0", "y dx + dy = 0"]:
            self.assertIn(f"Find the general solution of {typed}.", run("solve", typed).stdout)

    def test_two_methods_are_both_shown(self):
        shown = run("solve", "2x y y' = x^2 + 3y^2", "--method", "homogeneous,bernoulli,exact").stdout
        shown = " ".join(shown.split())
        self.assertEqual(shown.count("the same curves that were found by substitution"), 2)

    def test_kinds(self):
        self.check({"2x y y' = x^2 + 3y^2": "Bernoulli. Homogeneous.", "y' = x + y": "Linear.",
                    "(2x + y^2) dx + (2x y + 1) dy = 0": "Exact.",
                    "y' = x^2 + y^2": "None of the usual kinds."}, "--ask", "kind")

    def test_stability_follows_the_signs_between_zeros_and_poles(self):
        self.check({"y' = y^2 (4 - y^2)": "y = 2 is stable; y = -2 is unstable; y = 0 is semistable.",
                    "y' = y/(2y - 1)": "y = 0 is stable.", "y' = -sqrt(y)": "y = 0 is stable.",
                    "y' = (ln y)^2": "y = 1 is semistable.", "y' = r y ln(K/y)": "y = K is stable.",
                    "y' = a y - b sqrt(y)": "y = 0 is stable; y = b^2/a^2 is unstable.",
                    "y' = 1 + y^2": "There are no equilibria."}, "--ask", "equilibria")
        self.assertIn("r > 0 and K > 0", run("solve", "y' = r y (1 - y/K)", "--ask", "equilibria").stdout)

    def test_equilibria_that_are_searched_for_come_with_their_range(self):
        both = "y = -1 is stable; y = 1 is unstable. Only those between -100 and 100 are sought."
        self.check({"y' = |y| - 1": both, "y' = y^(2/3) - 1": both, "y' = ln(y^2)": both,
                    "y' = 1 - cos y":
                        "y = -2 pi, y = 0 and y = 2 pi are semistable. "
                        "Only those between -7 and 7 are sought.",
                    "y' = y^3 - y - 1": "y ≈ 1.324718 is unstable."}, "--ask", "equilibria")

    def test_a_table_has_the_exact_solution_only_where_that_lasts(self):
        for until, columns in [("0.5", 5), ("1.5", 3)]:
            part = run_json("solve", "y' = y^2, y(0) = 1", "--ask", "euler", "--step", "0.5", "--until",
                            until,
                            "--format", "json")["parts"][0]
            self.assertEqual([len(step["headings"]) for step in part["steps"] if "headings" in step],
                             [columns])

    def test_a_potential_that_took_a_long_search_is_not_sought_again(self):
        self.assertIn("F_x = M", run("solve", "y' + y csc x = (x - 2)/y").stdout)

    def test_an_explicit_form_that_is_too_hard_to_prove_leaves_the_implicit_one(self):
        self.assertRegex(answer("y' = sec y/sin(2x), y(1) = 3"), r"^sin\(y\) = .* \+ sin\(3\)\.")

    def test_an_angle_that_is_substituted_inside_another_has_its_own_name(self):
        done = run("solve", "y' = (1/(1 + x^2) + sqrt(1 - x^2)) y^2, y(0) = -1").stdout
        self.assertRegex(" ".join(done.split()), r"x = tan\(theta\).* w = sin\(phi\)")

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
            self.assertIn(cause, run("solve", *arguments, status=1).stderr, arguments)


class Sets(FolderTest):
    def versions(self, problems, count=1, **keys):
        self.write("set.yaml", json.dumps({"draws": 2, **keys, "problems": problems}))
        printed = json.loads(self.odesheet("json", "set.yaml", "--versions", count).stdout)
        return [version["sections"][0]["problems"] for version in printed["versions"]]

    def test_drawn_problems_differ_and_are_solved_by_their_method(self):
        kinds = ["separable", "exact", "bernoulli", "homogeneous"]
        versions = self.versions([{"generate": {"family": kind, "conditions": "initial"}, "methods": kind}
                                  for kind in kinds], 6)
        for index, kind in enumerate(kinds):
            drawn = [version[index] for version in versions]
            self.assertEqual(len({json.dumps([p["equation"], p["conditions"]]) for p in drawn}), 6, kind)
            for problem in drawn:
                self.assertTrue(problem["parts"][0]["steps"][0]["phrase"].startswith(kind),
                                problem["equation"])

    def test_an_answer_in_varied_letters_is_checked(self):
        problem = {"equation": "y' = a y^2, y(0) = 1", "vary": {"a": "2..9"}, "answer": "1/(1 - a x)"}
        self.assertEqual(len({version[0]["solution"]["text"] for version in self.versions([problem], 4)}), 4)
        self.write("set.yaml", json.dumps({"problems": [{**problem, "answer": "1/(1 + a x)"}]}))
        self.assertIn("this answer is wrong", self.odesheet("json", "set.yaml", status=1).stderr)

    def test_a_draw_has_the_kind_that_is_required_and_no_constant_for_its_answer(self):
        versions = self.versions([
            {"equation": "(x + b y) dx + (c x + 3y^2) dy = 0", "vary": {"b": "2..9", "c": "2..9"},
             "require": {"family": "exact"}},
            {"equation": "y' = y (a - y), y(0) = b", "vary": {"a": "3..6", "b": "3..4"}}], 4)
        for exact, logistic in versions:
            self.assertRegex(exact["equation"]["text"], r"x \+ (\d)\*y \+ \(\1\*x")
            self.assertIn("exp", logistic["solution"]["text"])

    def test_a_linear_equation_follows_the_methods_of_its_section_and_its_asks(self):
        problems = self.versions(["y' = x y", "y' + y = sin x"], methods="separable")[0]
        self.assertEqual([problem["parts"][0]["steps"][0]["phrase"] for problem in problems],
                         ["separable.recognise", "kind.linear"])

    def test_an_answer_stands_in_where_no_method_fits(self):
        for equation, right, wrong in [
            ("y' = y^2 - x y + 1, y(0) = 0", "x", "x + x^2"),
            ("y' = y^2 - 2/x^2", "y = 1/x + 3x^2/(K - x^3), y = 1/x", "y = 1/x"),
            ("y(1 + x y) dx + x(1 - x y) dy = 0", "ln|x/y| - 1/(x y) = C, y = 0", "ln|x/y| + 1/(x y) = C"),
            ("y(1 + x y) dx + x(1 - x y) dy = 0, y(1) = 1", "ln(x/y) = 1/(x y) - 1", "ln(x/y) = 1/(x y)"),
        ]:
            problem = self.versions([{"equation": equation, "answer": right}])[0][0]
            self.assertRegex(problem["parts"][0]["steps"][0]["phrase"], "^supplied")
            self.write("set.yaml", json.dumps({"problems": [{"equation": equation, "answer": wrong}]}))
            self.assertIn("this answer", self.odesheet("json", "set.yaml", status=1).stderr)

    def test_fields_to_choose_from_are_drawn_with_their_own_slopes(self):
        problem = self.versions([{"equation": "y' = x - y^2", "ask": "field", "choices": 6}])[0][0]
        choices = problem["parts"][0]["choices"]
        self.assertEqual([choice["value"]["text"] for choice in choices if choice["correct"]], ["x - y^2"])
        self.assertEqual(len({choice["shown"] for choice in choices}), 6)
        number = r"\(([-\d.]+),([-\d.]+)\)"
        for choice in choices:
            slope = sympy.lambdify(sympy.symbols("x y"), sympy.sympify(choice["value"]["text"]))
            ticks = [list(map(float, tick)) for tick in re.findall(f"{number}--{number}", choice["shown"])]
            self.assertGreater(len(ticks), 130)
            for x0, y0, x1, y1 in ticks:
                across, up = (round(6 * (a + b)) / 4 for a, b in [(x0, x1), (y0, y1)])
                self.assertAlmostEqual(math.atan2(y1 - y0, x1 - x0), math.atan(slope(across, up)), delta=0.03)

    def test_a_field_has_the_slopes_and_the_curve_of_its_equation(self):
        plot = self.versions([{"equation": "y' = -x/y, y(0) = 1", "ask": "field",
                               "plot": "-2..2"}])[0][0]["plot"]
        number = r"\(([-\d.]+),([-\d.]+)\)"
        ticks = re.findall(f"{number} {number}", plot["field"])
        self.assertGreater(len(ticks), 300)
        for x0, y0, x1, y1 in [map(float, tick) for tick in ticks]:
            self.assertAlmostEqual(x0 * x0 + y0 * y0, x1 * x1 + y1 * y1, delta=0.02)
        points = [tuple(map(float, point)) for point in re.findall(number, plot["curves"][0]["coordinates"])]
        self.assertLess(points[0][0], -0.99)
        for x, y in points:
            self.assertAlmostEqual(x * x + y * y, 1, delta=0.01)
            self.assertGreater(y, -0.02)

    def test_the_stages_of_the_key_are_those_of_the_method(self):
        problems = self.versions(["y' = x y^2", "(2x + y) dx + (x - 4y) dy = 0", "y' + y = x y^2, y(0) = 2"],
                                 points=10)[0]
        self.assertEqual([[mark["stage"] for mark in problem["parts"][0]["marks"]] for problem in problems],
                         [["rewritten", "integrals", "explicit", "lost"], ["exactness", "integrals"],
                          ["rewritten", "factor", "integrals", "constants", "explicit"]])

    def test_each_table_has_its_first_step_and_its_estimate_for_stages(self):
        parts = [{"ask": ask, "points": 4} for ask in ("euler", "heun")]
        [problem] = self.versions([{"equation": "y' = x + y, y(0) = 1", "step": 0.1, "until": 0.3,
                                    "parts": parts}])[0]
        for part, first in zip(problem["parts"], ["= 1.1", "= 1.11"]):
            self.assertEqual([mark["stage"] for mark in part["marks"]], ["first-step", "estimate"])
            self.assertRegex(part["marks"][0]["working"], f"y_1 = .*{first}(?![0-9])")

    def test_differentials_are_kept_after_a_text_and_with_drawn_numbers(self):
        [problem] = self.versions([{"text": "Solve", "equation": "(a x + y) dx + x dy = 0",
                                    "vary": {"a": [3]}}])[0]
        self.assertIn(r"3x + y})\,dx + x\,dy = 0", problem["statement"])

    def test_each_method_that_is_shown_is_a_derivation(self):
        [problem] = self.versions(["2x y y' = x^2 + 3y^2"], methods=["bernoulli", "homogeneous"])[0]
        self.assertEqual([(each["method"], each["steps"][0]["phrase"]) for each in problem["derivations"]],
                         [("bernoulli", "bernoulli.recognise"), ("homogeneous", "homogeneous.ratio")])

    def test_the_key_shows_the_constant_that_the_condition_fixes(self):
        [problem] = self.versions(["y' = x/y, y(0) = -3"], points=10)[0]
        working = {mark["stage"]: mark["working"] for mark in problem["parts"][0]["marks"]}
        self.assertIn("C = 9", working["constants"])
        self.assertIn("+ C", working["integrals"])

    def test_a_student_may_name_the_constant_like_a_letter_that_varies(self):
        problem = {"equation": "y' = k y^2", "vary": {"k": "3..3"}}
        self.write("set.yaml", json.dumps({"problems": [problem]}))
        self.write("answers.csv", 'id,version,1\nA,A,"y = 1/(k - 3x), y = 0"\n')
        self.assertIn("1 right", self.odesheet("mark", "set.yaml", "answers.csv", "--versions", 1).stdout)
