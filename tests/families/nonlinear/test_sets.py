"""First-order equations in sets: draws, authors' answers, fields and the stages of a key."""

import json
import math

import sympy
from families.plotted import points_of, segments_of
from set_file import SetTest
from solve.solving import stages_of


class Sets(SetTest):
    def write_set(self, source, **keys):
        return super().write_set(source, draws=2, **keys)

    def test_drawn_problems_differ_and_are_solved_by_their_method(self):
        kinds = ["separable", "exact", "bernoulli", "homogeneous"]
        versions = self.papers([{"generate": {"family": kind, "conditions": "initial"}, "methods": kind}
                                for kind in kinds], 6)
        for index, kind in enumerate(kinds):
            drawn = [version[index] for version in versions]
            self.assertEqual(len({json.dumps([p["equation"], p["conditions"]]) for p in drawn}), 6, kind)
            for problem in drawn:
                self.assertTrue(problem["parts"][0]["steps"][0]["phrase"].startswith(kind),
                                problem["equation"])

    def test_an_answer_in_varied_letters_is_checked(self):
        problem = {"equation": "y' = a y^2, y(0) = 1", "vary": {"a": "2..9"}, "answer": "1/(1 - a x)"}
        self.assertEqual(len({version[0]["solution"]["text"] for version in self.papers([problem], 4)}), 4)
        self.assertIn("this answer is wrong", self.faults([{**problem, "answer": "1/(1 + a x)"}]))

    def test_a_draw_has_the_kind_that_is_required_and_no_constant_for_its_answer(self):
        versions = self.papers([
            {"equation": "(x + b y) dx + (c x + 3y^2) dy = 0", "vary": {"b": "2..9", "c": "2..9"},
             "require": {"family": "exact"}},
            {"equation": "y' = y (a - y), y(0) = b", "vary": {"a": "3..6", "b": "3..4"}}], 4)
        for exact, logistic in versions:
            self.assertRegex(exact["equation"]["text"], r"x \+ (\d)\*y \+ \(\1\*x")
            self.assertIn("exp", logistic["solution"]["text"])

    def test_a_linear_equation_follows_the_methods_of_its_section_and_its_asks(self):
        problems = self.problems(["y' = x y", "y' + y = sin x"], methods="separable")
        self.assertEqual([problem["parts"][0]["steps"][0]["phrase"] for problem in problems],
                         ["separable.recognise", "kind.linear"])

    def test_an_answer_stands_in_where_no_method_fits(self):
        for equation, right, wrong in [
            ("y' = y^2 - x y + 1, y(0) = 0", "x", "x + x^2"),
            ("y' = y^2 - 2/x^2", "y = 1/x + 3x^2/(K - x^3), y = 1/x", "y = 1/x"),
            ("y(1 + x y) dx + x(1 - x y) dy = 0", "ln|x/y| - 1/(x y) = C, y = 0", "ln|x/y| + 1/(x y) = C"),
            ("y(1 + x y) dx + x(1 - x y) dy = 0, y(1) = 1", "ln(x/y) = 1/(x y) - 1", "ln(x/y) = 1/(x y)"),
        ]:
            problem = self.problem({"equation": equation, "answer": right})
            self.assertRegex(problem["parts"][0]["steps"][0]["phrase"], "^supplied")
            self.assertIn("this answer", self.faults([{"equation": equation, "answer": wrong}]))

    def test_fields_to_choose_from_are_drawn_with_their_own_slopes(self):
        problem = self.problem({"equation": "y' = x - y^2", "ask": "field", "choices": 6})
        choices = problem["parts"][0]["choices"]
        self.assertEqual([choice["value"]["text"] for choice in choices if choice["correct"]], ["x - y^2"])
        self.assertEqual(len({choice["shown"] for choice in choices}), 6)
        for choice in choices:
            slope = sympy.lambdify(sympy.symbols("x y"), sympy.sympify(choice["value"]["text"]))
            ticks = segments_of(choice["shown"], "--")
            self.assertGreater(len(ticks), 130)
            for x0, y0, x1, y1 in ticks:
                across, up = (round(6 * (a + b)) / 4 for a, b in [(x0, x1), (y0, y1)])
                self.assertAlmostEqual(math.atan2(y1 - y0, x1 - x0), math.atan(slope(across, up)), delta=0.03)

    def test_a_field_has_the_slopes_and_the_curve_of_its_equation(self):
        plot = self.problem({"equation": "y' = -x/y, y(0) = 1", "ask": "field", "plot": "-2..2"})["plot"]
        ticks = segments_of(plot["field"], " ")
        self.assertGreater(len(ticks), 300)
        for x0, y0, x1, y1 in ticks:
            self.assertAlmostEqual(x0 * x0 + y0 * y0, x1 * x1 + y1 * y1, delta=0.02)
        points = points_of(plot["curves"][0]["coordinates"])
        self.assertLess(points[0][0], -0.99)
        for x, y in points:
            self.assertAlmostEqual(x * x + y * y, 1, delta=0.01)
            self.assertGreater(y, -0.02)

    def test_the_stages_of_the_key_are_those_of_the_method(self):
        problems = self.problems(["y' = x y^2", "(2x + y) dx + (x - 4y) dy = 0", "y' + y = x y^2, y(0) = 2"],
                                 points=10)
        self.assertEqual([stages_of(problem["parts"][0]) for problem in problems],
                         [["rewritten", "integrals", "explicit", "lost"], ["exactness", "integrals"],
                          ["rewritten", "factor", "integrals", "constants", "explicit"]])

    def test_each_table_has_its_first_step_and_its_estimate_for_stages(self):
        parts = [{"ask": ask, "points": 4} for ask in ("euler", "heun")]
        problem = self.problem({"equation": "y' = x + y, y(0) = 1", "step": 0.1, "until": 0.3,
                                "parts": parts})
        for part, first in zip(problem["parts"], ["= 1.1", "= 1.11"], strict=True):
            self.assertEqual(stages_of(part), ["first-step", "estimate"])
            self.assertRegex(part["marks"][0]["working"], f"y_1 = .*{first}(?![0-9])")

    def test_differentials_are_kept_after_a_text_and_with_drawn_numbers(self):
        problem = self.problem({"text": "Solve", "equation": "(a x + y) dx + x dy = 0", "vary": {"a": [3]}})
        self.assertIn(r"3x + y})\,dx + x\,dy = 0", problem["statement"])

    def test_each_method_that_is_shown_is_a_derivation(self):
        problem = self.problem({"equation": "2x y y' = x^2 + 3y^2"}, methods=["bernoulli", "homogeneous"])
        self.assertEqual([(each["method"], each["steps"][0]["phrase"]) for each in problem["derivations"]],
                         [("bernoulli", "bernoulli.recognise"), ("homogeneous", "homogeneous.ratio")])

    def test_the_key_shows_the_constant_that_the_condition_fixes(self):
        problem = self.problem({"equation": "y' = x/y, y(0) = -3"}, points=10)
        working = {mark["stage"]: mark["working"] for mark in problem["parts"][0]["marks"]}
        self.assertIn("C = 9", working["constants"])
        self.assertIn("+ C", working["integrals"])

    def test_a_student_may_name_the_constant_like_a_letter_that_varies(self):
        problem = {"equation": "y' = k y^2", "vary": {"k": "3..3"}}
        self.write_set([problem])
        self.write("answers.csv", 'id,version,1\nA,A,"y = 1/(k - 3x), y = 0"\n')
        self.assertIn("1 right", self.odesheet("mark", "set.yaml", "answers.csv", "--versions", 1).stdout)
