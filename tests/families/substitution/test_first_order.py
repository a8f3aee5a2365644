"""`ask: system` on an equation with a variable coefficient or a nonlinear term."""

from set_file import SetTest
from solve.solving import on_one_line, refusal, working

BESSEL = "t^2 y'' + t y' + (t^2 - 1) y = 0, y(1) = 2, y'(1) = 3"
PENDULUM = "y'' + sin y = 0"


class FirstOrder(SetTest):
    def test_the_authors_terms_are_moved_and_renamed(self):
        for equation, last in [
            (BESSEL, "x_2' = (-t x_2 - (t^2 - 1) x_1)/t^2, x_1(1) = 2, x_2(1) = 3."),
            (PENDULUM, "z_2' = -sin(z_1)."),
            ("2y'' + y' |y'| = cos t", "x_2' = (cos(t) - x_2 |x_2|)/2."),
            ("y''' = y y'' - sec t", "x_2' = x_3, x_3' = x_1 x_3 - sec(t)."),
            ("0 = t - y'' y", "x_2' = t/x_1."),
        ]:
            self.assertIn(last, working(equation, "--ask", "system"))

    def test_what_cannot_be_solved_for_its_highest_derivative_is_refused(self):
        for equation, cause in [
            ("y''^2 = y", "`y''^2` keeps"), ("(t y')' + y = 0", "`(t y')'` keeps"),
            ("t y' = y", "from 2 to 6"),
            ("t y'' - t y'' + y' = y^2", "cancels"), ("y'' = y^2, y''(0) = 1", "lower derivatives"),
        ]:
            self.assertIn(cause, on_one_line(refusal(equation, "--ask", "system")))

    def test_a_reply_may_have_any_names_in_any_order(self):
        for equation, marks in {
            PENDULUM: {
                "x' = y, y' = -sin x": "1", "v' + sin u = 0, u' = v": "1",
                "x' = y, y' = sin x": "0", "x' = y, y' = -x": "0",
                "x' + y' = y - sin x, 2x' + 2y' = 2y - 2sin x": "0", "x'' = -sin x": "0"},
            BESSEL: {
                "u' = v, t^2 v' = (1 - t^2) u - t v, u(1) = 2, v(1) = 3": "1",
                "x' = [[0, 1], [1/t^2 - 1, -1/t]] x, x(1) = (2, 3)": "1",
                "u' = v, t^2 v' = (1 - t^2) u - t v, u(1) = 3, v(1) = 2": "0",
                "u' = v, t^2 v' = (1 - t^2) u - t v": "0"},
            "y'' = y' |y'|": {"u' = v, v' = v^2": "?"},
        }.items():
            given = self.marks_given({"equation": equation, "ask": "system"}, marks)
            self.assertEqual(dict(zip(marks, given)), marks)

    def test_it_varies_and_is_exported(self):
        self.write("set.yaml", "- {equation: y'' + k sin y = 0, ask: system, vary: {k: 2..4}, count: 3}")
        self.assertNotIn("warning", self.odesheet("build", "set.yaml").stderr)
        for k in 2, 3, 4:
            self.assertRegex(self.read("output/set-key.tex"), rf"- ?{k} ?\\sin")
        for bank in "moodle", "stack", "qti":
            self.odesheet("export", "set.yaml", "--format", bank)

    def test_its_solution_is_refused(self):
        self.assertIn("not linear", refusal(PENDULUM))
