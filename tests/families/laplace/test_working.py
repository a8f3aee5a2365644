"""What the pages say, and what is refused."""

from program import LANGUAGES, ROOT
from set_file import SetTest
from solve.solving import refusal, stages_of, working


class Working(SetTest):
    def test_partial_fractions_get_their_form_then_covering_up_then_coefficients(self):
        said = working("10/((s + 1)(s^2 + 4))", "--ask", "inverse")
        self.assertRegex(said, r"A/\(s \+ 1\) \+ \(B s \+ C\)/\(s\^2 \+ 4\).*cover up.*same coefficient")

    def test_a_sum_of_partial_fractions_is_not_split_again(self):
        said = working("2/(s + 1) - s/(s^2 - 9) + 4/(2s - 1)^3", "--ask", "inverse")
        self.assertNotIn("partial fractions", said)
        self.assertIn("f(t) = 2e^(-t) - cosh(3t) + 1/4 t^2 e^(t/2).", said)

    def test_a_beam_gets_constants_only_for_the_values_that_are_not_given(self):
        said = working("y^(4) = -δ(x - 1), y(0) = 0, y''(0) = 0, y(2) = 0, y''(2) = 0")
        self.assertIn("put y'(0) = c_1 and y'''(0) = c_2.", said)
        self.assertIn("y(x) = 1/12 x^3 - 1/4 x - 1/6 (x - 1)^3 u(x - 1).", said)

    def test_later_conditions_may_leave_no_solution_or_many(self):
        self.assertIn("no solution", working("y'' + y = u(t - 1), y(0) = 0, y(pi) = 1"))
        self.assertIn("infinitely many", working("y'' + y = δ(t - pi), y(0) = 0, y(2pi) = 0"))

    def test_a_hyperbolic_kernel_is_looked_up_as_it_was_typed(self):
        for integrand in ("sinh(t - v) x(v)", "sinh(v) x(t - v)"):
            self.assertIn("ℒ{sinh(t)} = 1/(s^2 - 1)", working(rf"x = e^(-t) + \int_0^t {integrand} dv"))

    def test_the_time_since_a_step_keeps_its_brackets(self):
        self.assertIn("t - ((t - 1) + 1) u(t - 1)", working("t - t u(t - 1)", "--ask", "transform"))

    def test_like_terms_before_the_first_step_are_collected(self):
        said = working("y'' + 4y = 4 - 4u(t - pi), y(0) = 1, y'(0) = 0")
        self.assertIn("y(t) = 1 - (1 - cos(2(t - pi))) u(t - pi).", said)

    def test_a_function_in_pieces_has_its_full_stop_in_its_last_row(self):
        said = working("y' = f(t), f(t) = 1 for 0 <= t < 1, 0 otherwise, y(0) = 0", "--format", "latex")
        self.assertIn(r"t \ge 1. \end{cases}", said)
        self.assertNotIn(r"\end{cases}.", said)
        wide = working("y' + y = 4u(t - 3), y(0) = 2", "--format", "latex")
        self.assertRegex(wide, r"t \\ge 3\. \\end\{cases\}\}.*\{t \\ge 3\.\}\}\}")

    def test_the_rules_are_cited_by_name(self):
        said = working("t e^(2t) + t u(t - 1)", "--ask", "transform")
        self.assertIn("first shifting theorem", said)
        self.assertIn("second shifting theorem", said)

    def test_the_page_says_when_initial_values_hold_before_an_impulse(self):
        self.assertIn("just before it", working("y' + y = δ(t), y(0) = 0"))
        self.assertNotIn("just before it", working("y' + y = δ(t - 1), y(0) = 0"))

    def test_each_refusal_names_its_cause(self):
        for problem, ask, cause in [
            (r"y' + y = \int_{-\infty}^t y(v) dv", "solution", "starts at minus infinity"),
            ("y' + y = δ(t - 1) u(t - 1), y(0) = 0", "solution", "an impulse by a step at the same point"),
            ("y' + y = u(t - a) u(t - b), y(0) = 0", "solution", "order of the jumps is not known"),
            ("y' + y = f(t), f(t) = t, f(t + 1) = f(t), y(0) = 0", "solution", "periodic forcing"),
            ("y' = u(t - 1), y(-1) = 0", "solution", "before 0"),
            ("y^(3) + y' + y = u(t - 1), y(0) = 1, y'(0) = 0, y(2) = 1", "solution", "roots have no formula"),
            ("y' = δ(t - 1), y(0) = 0", "y(1)", "jump"),
            ("1/(1 - e^(-s))", "inverse", "jumps without end"),
            ("1/(s + 1)^25/s", "inverse", "24"),
        ]:
            with self.subTest(problem):
                self.assertIn(cause, refusal(problem, "--ask", ask).splitlines()[0])

    def test_an_assumption_puts_jumps_in_order(self):
        self.assertIn("e^(-b s)/s", working("u(t - a) u(t - b)", "--ask", "transform", "--assume", "a < b"))

    def test_a_model_leads_to_an_equation_with_an_impulse(self):
        problem = {"text": "Data.", "equation": "2x'' + 8x = 3δ(t - 1), x(0) = 0, x'(0) = 0",
                   "model": ["spring", "m = 2"], "show-equation": False}
        self.assertIn(r"mx'' + kx = 3\delta({t - 1})", self.built("solutions", [problem]))
        other_spring = {**problem, "model": ["spring", "m = 2", "k = 7"]}
        self.assertIn("does not give the equation", self.faults([other_spring]))

    def test_a_markers_key_has_the_stages_of_the_transform(self):
        [part] = self.problem({"equation": "y' + y = u(t - 1), y(0) = 0", "points": 10})["parts"]
        self.assertEqual(stages_of(part), ["equation", "transformed", "transform", "fractions", "inverse"])

    def test_the_table_ends_the_worksheet_only_when_it_is_asked_for(self):
        for heading, wanted in (("formulas: laplace\n", True), ("", False)):
            worksheet = self.built("worksheet", heading + "problems: [{transform: t}]")
            self.assertEqual("shifting theorem" in worksheet, wanted)

    def test_the_graded_sheet_builds_in_every_language_and_export(self):
        sheet = ROOT / "problems/laplace.yaml"
        for language in LANGUAGES:
            done = self.odesheet("build", sheet, "--lang", language, "--doc", "exam,key,solutions")
            self.assertEqual(done.stderr, "")
            solutions = self.read("output/laplace-solutions.tex")
            self.assertEqual("partial fractions" in solutions, language == "en")
        self.odesheet("export", sheet, "--format", "qti")
        self.odesheet("export", sheet, "--format", "moodle")
        self.assertIn(r"\delta", self.read("output/laplace-moodle.xml"))
