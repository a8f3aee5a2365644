"""The marker's key shares out a problem's points among the stages of the method that is shown."""
from fractions import Fraction

from set_file import SetTest

EQUATION = "y'' - y = x e^(2x), y(0) = 1, y'(0) = 0"
USUAL = {"roots": "2", "homogeneous": "2", "trial": "2", "particular": "3", "constants": "3"}
REDUCED = {"reduced" if stage == "trial" else stage: points for stage, points in USUAL.items()}


def marked(keys, points=12):
    return f'- {{equation: "{EQUATION}", points: {points}, {keys}}}'


class Shares(SetTest):
    def shares(self, settings, problem="y'' + y = x, y(0) = 1, y'(0) = 0"):
        marks = self.problem(f"{settings}\nproblems:\n  - {problem}\n")["parts"][0]["marks"]
        return {mark["stage"]: Fraction(mark["points"]["text"]) for mark in marks}

    def test_shares_add_up_and_every_stage_of_the_work_gets_some(self):
        for points in ("1", "2.5", "7", "10", "12.25", "100"):
            shares = self.shares(f"points: {points}")
            self.assertEqual(sum(shares.values()), Fraction(points))
            self.assertEqual([stage for stage, share in shares.items() if share],
                             ["roots", "homogeneous", "trial", "particular", "constants"])

    def test_a_steady_state_takes_its_stages_from_a_later_part(self):
        problem = self.problem("- equation: x'' + 2x' + 5x = 10 cos t, x(0) = x'(0) = 0\n"
                               "  parts: [{ask: steady-state, points: 5}, {ask: solution, points: 7}]")
        self.assertEqual([[mark["stage"] for mark in part["marks"] if mark["points"]["text"] != "0"]
                          for part in problem["parts"]],
                         [["trial", "particular"], ["roots", "homogeneous", "constants"]])

    def test_the_authors_split_is_kept_or_scaled(self):
        for points, roots in ((5, Fraction(3, 2)), (10, 3)):
            shares = self.shares(f"points: {points}\nmarks: {{roots: 1.5, constants: 3.5}}")
            self.assertEqual((shares["roots"], shares["constants"]), (roots, points - roots))

    def test_finding_that_no_solution_meets_the_conditions_earns_points(self):
        self.assertEqual(self.shares("points: 7", "y'' + y = 0, y(0) = 0, y(pi) = 1"),
                         {"equation": 0, "roots": 2, "homogeneous": 2, "constants": 3})

    def test_a_hidden_equation_earns_points(self):
        self.assertEqual(self.shares("points: 6\nshow-equation: false", "{equation: y' = y, text: Grow.}"),
                         {"equation": 2, "roots": 2, "homogeneous": 2})

    def test_without_points_there_are_no_marks(self):
        self.assertEqual(self.shares(""), {})


class Methods(SetTest):
    def marks(self, keys, points=12):
        marks = self.problem(marked(keys, points))["parts"][0]["marks"]
        return [mark for mark in marks if mark["stage"] != "equation"]

    def shares(self, keys, points=12):
        return {mark["stage"]: mark["points"]["text"] for mark in self.marks(keys, points)}

    def test_a_trial_solution_earns_marks_only_where_a_method_has_one(self):
        for methods in "[long-division, oliveira, annihilator]", "undetermined", "[oliveira, annihilator]":
            self.assertEqual(self.shares(f"methods: {methods}"), USUAL)
        for methods, line in ("long-division", "u = x"), ("oliveira", "3Q = x"), ("shortest", "= x"):
            self.assertEqual(self.shares(f"methods: {methods}"), REDUCED)
            self.assertIn(line, self.marks(f"methods: {methods}")[2]["working"])
        given = self.shares("methods: oliveira, marks: {trial: 1, particular: 3}", 4)
        self.assertEqual(given["reduced"], "1")

    def test_a_series_is_marked_by_its_own_stages(self):
        self.assertEqual(self.shares("methods: series", 10),
                         {"recurrence": "4", "coefficients": "4", "series": "2"})
        self.assertEqual(self.shares("methods: series, marks: {recurrence: 1, series: 2}", 3),
                         {"recurrence": "1", "coefficients": "0", "series": "2"})
        self.assertIn(r"a_2 = \frac{1}{2}", self.marks("methods: series")[1]["working"])

    def test_the_authors_solution_has_no_stages_unless_they_are_given(self):
        self.assertEqual(self.shares("solution: By inspection."), {})
        given = self.shares("solution: By inspection., marks: {roots: 1, constants: 2}", 3)
        self.assertEqual(given["roots"], "1")

    def test_a_key_alone_is_the_key_of_a_whole_build(self):
        for methods in "oliveira", "series", "shortest":
            self.build(marked(f"methods: {methods}"))
            whole = self.read("output/set-key.tex")
            self.odesheet("build", "set.yaml", "--doc", "key")
            self.assertEqual(self.read("output/set-key.tex"), whole)
