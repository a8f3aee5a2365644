"""Answers in cases, and replies to the asks about a solution's behaviour."""

from grading.findings import FindingsTest, grade
from solve.solving import solved, working

SPRING = "m x'' + c x' + k x = 0"


class Cases(FindingsTest):
    def test_the_steady_state_needs_no_case(self):
        driven = "m x'' + c x' + k x = F cos(w t)"
        self.assertNotIn("4m k", working(driven, "--ask", "steady-state"))
        for other in "solution", "resonance":
            both = working(driven, "--ask", "steady-state", "--ask", other).split("(b)")
            self.assertEqual([part.count("## Case") for part in both], [0, 3], other)
        self.check(driven, "steady-state",
                   right=["F ((k - m w^2) cos(w t) + c w sin(w t))/((k - m w^2)^2 + c^2 w^2)"],
                   wrong=["F cos(w t)/(k - m w^2)"])

    def test_an_assumption_still_picks_one_case(self):
        self.assertNotIn("cases", solved(SPRING, "--assume", "c^2 < 4m k"))

    def test_the_sign_that_tells_the_cases_apart_is_not_assumed(self):
        said = working("y'' + k y = 1", "--assume", "k real")
        self.assertEqual(said.count("## Case"), 3)
        self.assertNotIn("We assume", said)

    def test_an_answer_in_cases_is_not_graded(self):
        verdict = grade(SPRING, "solution", "A e^(-t)")
        self.assertEqual(verdict["finding"], "undecided")
        self.assertIn("`assume`", verdict["obstacle"])


class Behaviour(FindingsTest):
    def test_each_ask_is_graded(self):
        spring = "x'' + 2x' + 10x = 20, x(0) = 2, x'(0) = 3"
        self.check(spring, "natural-frequency", right=["omega_0 = sqrt(10)"], rounded=["3.162"], wrong=["3"])
        self.check(spring, "resonance", right=["omega = 2 sqrt 2"], wrong=["sqrt(10)", "no resonance"])
        self.check("x'' + 4x' + x = 0", "resonance", right=["none"], wrong=["1"])
        self.check(spring, "limit", right=["2"], wrong=["0", "infinity", "does not exist"])
        self.check("x' = x, x(0) = -1", "limit", right=["-∞"], wrong=["∞", "0"])
        self.check("x' = x, x(0) = 1", "limit", right=["∞"], wrong=["-∞", "- infinity", r"$-\infty$"])
        self.check(spring, "crossing", right=["t = pi/3"], wrong=["2pi/3", "never"])
        self.check(spring, "general", right=["2 + e^(-t) (A cos 3t + B sin 3t)"], wrong=["2 + e^(-t) sin 3t"])
        self.check(SPRING, "critical", right=["c = 2 sqrt(m k)", "sqrt(4 k m)"], wrong=["4 m k"])
        self.check("y'' - y = x", "reverse", right=["2y'' = 2y + 2x"], wrong=["y'' - y = -x"])

    def test_each_ask_has_choices(self):
        for ask in ("general", "natural-frequency", "resonance", "critical", "limit", "crossing", "reverse"):
            equation = {"critical": "x'' + c x' + 4x = 0", "reverse": "y'' - y = x"}.get(
                ask, "x'' + 2x' + 10x = 20, x(0) = 2, x'(0) = 3")
            printed = solved(equation, "--ask", ask, "--choices", 4)
            marks = sorted(choice["correct"] for choice in printed["choices"])
            self.assertEqual(marks, [False] * 3 + [True], ask)
