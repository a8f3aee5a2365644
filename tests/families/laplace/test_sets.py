"""Drawn problems, choices, hints and plots."""

import re
from collections import Counter
from math import exp

from families.plotted import points_of
from grading.findings import grade
from program import once
from set_file import SetTest
from solve.solving import stages_of

KICKED = "y' + y = 2u(t - 1) + 3δ(t - 2), y(0) = 1"
KINDS = [{"order": 2, "forcing": "step"}, {"order": 1, "forcing": "impulse"},
         {"order": 2, "forcing": "piecewise"}, {"family": "transform"},
         {"family": "inverse", "order": 3}, {"family": "inverse", "forcing": "step"}]


class Sets(SetTest):
    def write_set(self, source, draws=2, **keys):
        return super().write_set(source, draws=draws, **keys)

    def test_drawn_problems_differ_are_of_their_kind_and_have_small_numbers(self):
        versions = self.papers([{"generate": kind} for kind in KINDS], 12)
        for index, mark in enumerate(["Heaviside", "DiracDelta", "Heaviside", "/", "t", "Heaviside"]):
            drawn = [version[index] for version in versions]
            answers = [problem["parts"][0]["value"]["text"] for problem in drawn]
            self.assertGreater(len(set(answers)), 9, KINDS[index])
            for problem, answer in zip(drawn, answers):
                self.assertIn(mark, problem["equation"]["text"] + answer)
                self.assertLess(max(map(int, re.findall(r"\d+", answer))), 200, answer)

    def test_an_inverse_has_stages_unless_it_is_one_line_of_the_table(self):
        rows = {"1/(s^2 + 3s + 2)": ["fractions", "inverse"], "(s + 3)/(s^2 + 4s + 13)": ["table", "inverse"],
                "1/s^2 + 3/(s - 1)": ["table", "inverse"], "e^(-2s)/s^2": ["table", "inverse"],
                "1/(s - 1)": []}
        problems = self.problems([{"inverse": text} for text in rows], points=4)
        self.assertEqual([stages_of(problem["parts"][0]) for problem in problems], list(rows.values()))

    def test_letters_vary_under_a_requirement(self):
        problem = {"equation": "y'' + a y' + b y = u(t - 1), y(0) = 0, y'(0) = 0",
                   "vary": {"a": "2..8", "b": "1..16"}, "require": {"roots": "repeated"}}
        solutions = {version[0]["solution"]["text"] for version in self.papers([problem], 8)}
        self.assertGreater(len(solutions), 2)
        for text in solutions:
            self.assertEqual(text.count("exp"), 1, text)
            self.assertNotIn("sin", text)

    def test_the_grader_takes_the_right_choice_and_no_other(self):
        for key, text in [("equation", KICKED), ("transform", "t u(t - 2) + e^t sin 2t"),
                          ("inverse", "e^(-s)/(s^2 + 2s + 5)")]:
            problem = self.problem({key: text, "choices": 4})
            self.assertEqual(len(problem["parts"][0]["choices"]), 4)
            for choice in problem["parts"][0]["choices"]:
                verdict = grade(text, "solution" if key == "equation" else key, choice["value"]["text"])
                self.assertEqual(verdict["correct"], choice["correct"], choice)

    def test_an_unshifted_argument_is_printed_as_a_student_would_write_it(self):
        problem = self.problem({"inverse": "e^(-s)/(s + 1)", "choices": 4}, draws=1)
        shown = {choice["mistake"]: choice["value"]["text"] for choice in problem["parts"][0]["choices"]}
        self.assertEqual(shown["unshifted-argument"], "exp(-t)*Heaviside(t - 1)")

    @once
    def test_no_place_among_the_choices_pays(self):
        versions = self.papers([{"generate": kind} for kind in KINDS], 60, choices=4)
        places = Counter(choice["letter"] for version in versions for problem in version
                         for choice in problem["parts"][0]["choices"] if choice["correct"])
        self.assertEqual(places.total(), 360)
        self.assertLess(max(places.values()) / 360, 0.25 + 0.08, places)

    def test_a_hint_suits_its_problem(self):
        problems = self.problems([{"transform": "t u(t - 1)", "hint": "auto"},
                                  {"inverse": "1/(s^2 - s)", "hint": "auto"}])
        hints = [problem["hint"] or problem["parts"][0]["hint"] for problem in problems]
        self.assertIn("step", hints[0])
        self.assertIn("into fractions", hints[1])

    def test_a_plot_has_the_response_the_forcing_their_jumps_and_the_impulse(self):
        problem = self.problem({"equation": KICKED, "plot": True})
        response, forcing = problem["plot"]["curves"]
        before, after = map(points_of, response["pieces"])
        for piece, kick in ((before, 0), (after, 3)):
            for t, y in piece:
                wanted = exp(-t) + 2 * max(0, 1 - exp(1 - t)) + kick * exp(2 - t)
                self.assertAlmostEqual(y, wanted, delta=0.005)
        self.assertEqual((before[-1][0], after[0][0]), (2, 2))
        self.assertEqual(forcing["jumps"], [{"before": "(1,0)", "after": "(1,2)"}])
        [impulse] = problem["plot"]["impulses"]
        self.assertEqual((impulse["foot"], impulse["weight"]["text"]), ("(2,0)", "3"))
