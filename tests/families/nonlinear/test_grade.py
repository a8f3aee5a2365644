"""Explicit and implicit answers, what they leave out, and the mistakes that they show."""

from grading.findings import FindingsTest, grade
from program import LANGUAGES, run
from solve.solving import on_one_line, solved

STEPS = ["--step", "0.1", "--until", "0.3"]


class Grading(FindingsTest):
    def test_a_general_solution_may_hold_its_constant_in_any_way(self):
        self.check("y' = x/y", "solution",
                   right=["y^2 = x^2 + C", "y = ±sqrt(x^2 + K)", "x^2/2 - y^2/2 = ln c", "e^(y^2 - x^2) = A",
                          "9y^2 = 9x^2 + ln c", "y = sqrt(x^2 + C), y = -sqrt(x^2 + C)"],
                   wrong=["y^2 + x^2 = C", "y = x + C", "y = sqrt(x^2 + C)", "y^2 = x^2 + 1"],
                   unreadable=["y^2 = A x^2 + B", "y^2 - x^2"])

    def test_a_constant_solution_must_be_there(self):
        self.check("y' = y(1 - y)", "solution",
                   right=["y = 1/(1 + C e^(-x)), y = 0", "y = C e^x/(1 + C e^x), y = 1",
                          "ln|y| - ln|1 - y| = x + C, y = 0, y = 1"],
                   wrong=["y = 1/(1 + C e^(-x))", "y = 1/(1 + C e^(-x)), y = 0, y = 2"])
        self.check_reason("y' = y^2", "solution", "1/(C - x)", "on which y is 0 is missing")

    def test_a_condition_must_be_met_on_its_branch(self):
        self.check("y' = x/y, y(0) = -2", "solution", right=["-sqrt(x^2 + 4)", "y^2 - x^2 = 4"],
                   wrong=["sqrt(x^2 + 4)", "y = ±sqrt(x^2 + 4)", "y^2 = x^2 + C", "y = -2", "y = -2 - x^2/4"])
        self.check("y' = e^(-y), y(0) = 1", "solution", right=["ln(x + e)"], undecided=["ln(x + 2.718)"])

    def test_an_answer_with_a_second_branch_is_told_which_is_the_solution(self):
        started = "y' = x/y, y(0) = -2"
        self.check_reason(started, "solution", "y^2 - x^2 = 4", "the condition picks y = -sqrt(x^2 + 4).")
        self.check_reason(started, "solution", "y = ±sqrt(x^2 + 4)", "not all of them meet the condition")
        self.assertEqual(grade("y' = e^(-y), y(0) = 0", "solution", "e^y = x + 1")["reason"], "Correct.")

    def test_a_branch_is_found_away_from_the_axis_and_missed_there(self):
        self.check("y' = x/(y - 2)", "solution", right=["y = 2 ± sqrt(x^2 + C)"],
                   wrong=["y = 2 + sqrt(x^2 + C)", "y = 2 - sqrt(x^2 + C)"])

    def test_a_curve_is_judged_at_a_singular_point_and_an_edge_but_not_with_an_integral(self):
        self.check("y' = x/y, y(0) = 0", "solution", right=["y^2 = x^2"], wrong=["y^2 = 2x^2"])
        self.check("y' = sqrt(1 - y^2)", "solution", right=["asin(y) = x + C, y = 1, y = -1"])
        self.check("y' = y^2 e^(x^2), y(0) = 1", "solution", undecided=[r"1/y = 1 - \int_0^x e^{t^2} dt"])

    def test_equilibria_need_their_stability(self):
        self.check("y' = y^2 (y^2 - 4)", "equilibria",
                   right=["y = -2 is stable, y = 0 is semi-stable and y = 2 is unstable.",
                          "Stable: -2; unstable: 2; semistable: 0", "-2 (sink), 0 (node), 2 (source)"],
                   wrong=["-2, 0, 2", "-2 unstable, 0 semistable, 2 stable", "-2 stable, 2 unstable",
                          "none", "stable", "-2 stable, 0 semistable, 2 and 3 unstable"])
        self.check("y' = y^3 - y - 1", "equilibria", rounded=["1.325 unstable"], wrong=["1.4 unstable"])
        self.check("y' = sin y", "equilibria", undecided=["y = 2n pi is unstable", "3pi stable"])

    def test_the_key_of_equilibria_is_right_in_every_language(self):
        for code in LANGUAGES:
            asked = ["y' = y^2 (y^2 - 1)(y^2 - 4)", "--ask", "equilibria", "--lang", code]
            key = on_one_line(run("solve", *asked).stdout.split("## ")[-1].split("\n", 1)[1])
            run("grade", *asked, "--answer", key)

    def test_a_kind_and_an_estimate_are_graded_and_a_field_is_not(self):
        self.check("2x y y' = x^2 + 3y^2", "kind", right=["homogeneous", "Bernoulli"], wrong=["separable"])
        self.check("y' = x + y, y(0) = 1", "euler", *STEPS, right=["1.362", "y(0.3) = 1.362"],
                   rounded=["1.36"], wrong=["1.3997"])
        self.check("y' = x + y", "field", undecided=["y = x"])

    def test_mistakes_are_named(self):
        for answer, mistake in [("y = 1/(C + x^3)", "sign-lost"), ("y^3/3 = x^3 + C", "not-inverted"),
                                ("-1/y = 6x + C", "differentiated"),
                                ("-1/y = 3x^3 + C", "power-not-divided")]:
            self.check_mistake("y' = 3x^2 y^2", "solution", answer, mistake)
        exact = "(2x + y^2) dx + (2x y + 3y^2) dy = 0"
        for equation, answer, mistake in [(exact, "x^2 + 2x y^2 + y^3 = C", "counted-twice"),
                                          (exact, "x^2 + x y^2 = C", "function-omitted"),
                                          ("x y y' = x^2 + y^2", "y^2 = C x^4 - x^2", "product-rule-lost")]:
            self.check_mistake(equation, "solution", answer, mistake)
        self.check_mistake("y' = x + y, y(0) = 1", "euler", "1.22", "step-too-few", *STEPS)

    def test_just_one_choice_is_right(self):
        for equation, ask in [("y' = 3x^2 y^2, y(0) = 1", "solution"), ("y' = x/y", "solution"),
                              ("(2x + y^2) dx + (2x y + 3y^2) dy = 0", "solution"),
                              ("x y' = y + x e^(y/x)", "solution"),
                              ("y' = y (4 - y)", "equilibria"), ("y' = x - y^2, y(0) = 1", "heun")]:
            choices = solved(equation, "--ask", ask, *STEPS, "--choices", 4)["parts"][0]["choices"]
            self.assertEqual(sorted(choice["correct"] for choice in choices), [False, False, False, True])
