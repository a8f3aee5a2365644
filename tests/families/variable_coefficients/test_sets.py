"""Equations with variable coefficients in sets: authors' answers, plots, methods and choices."""

from set_file import SetTest


class Sets(SetTest):
    def test_an_answer_stands_in_where_no_method_fits(self):
        warnings = self.warnings("""
            - {equation: "xy'' + 2y' + xy = 0", answer: "(A cos x + B sin x)/x"}
            - {equation: "y y'' = y'^2", answer: "A e^(k x)"}
            - {equation: "y'' = 2y y', y(0) = 1, y'(0) = 1", answer: "1/(1 - x)"}
            - {equation: "y'' = 2a y y', y(0) = 1, y'(0) = a", answer: "1/(1 - a x)", vary: {a: 2..5}}
        """)
        self.assertEqual(warnings, "")

    def test_such_an_answer_must_be_right_and_whole(self):
        for answer, cause in [("(A cos x + B sin 2x)/x", "this answer is wrong"),
                              ("A sin(x)/x", "1 independent constant, and needs 2")]:
            problem = f"- {{equation: \"xy'' + 2y' + xy = 0\", answer: \"{answer}\"}}"
            self.assertIn(cause, self.faults(problem))

    def test_a_model_is_not_offered_laws_that_these_equations_lack(self):
        self.assertIn("`k = mg/0.2`.\n", self.faults("- {equation: xy' = -y, model: [spring]}"))

    def test_a_known_solution_varies_with_its_equation(self):
        problem = self.problem({"equation": "x^2 y'' = n (n - 1) y", "known": "x^n", "vary": {"n": "2..5"}})
        self.assertRegex(problem["basis"][0]["text"], r"^x\^[2-5]$")

    def test_a_plot_stays_inside_the_interval(self):
        self.assertIn("beyond the interval", self.faults("- {equation: xy' = -y, plot: -1..1}"))

    def test_a_method_for_the_whole_set_is_left_out_where_it_does_not_fit(self):
        solutions = self.built("solutions", ["y' + y = x", "y'' + y = x"], methods=["integrating-factor"])
        self.assertEqual(solutions.count("For an integrating factor"), 1)

    def test_a_slip_changes_a_whole_root_or_a_whole_power(self):
        for equation, mistake, shape in [
            ("x^2 y'' + xy' + 9y = 0", "slip-in-root", r"c_1\*cos\((.*)\) \+ c_2\*sin\(\1\)"),
            ("(x^2 - 1)y' + 6xy = 0", "slip-in-power", r"c/\(x\^2 - 1\)(\^[245])?"),
        ]:
            choices = self.problem({"equation": equation, "choices": 6})["parts"][0]["choices"]
            slips = [choice["value"]["text"] for choice in choices if choice["mistake"] == mistake]
            self.assertTrue(slips)
            for text in slips:
                self.assertRegex(text, f"^{shape}$")
