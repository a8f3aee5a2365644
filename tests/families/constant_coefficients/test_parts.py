"""Parts build on each other, and a senseless ask says why."""
import random

from families.constant_coefficients.parts import asking, parts_of, relations
from set_file import SetTest
from solve.solving import refusal, solved, working


class Parts(SetTest):
    FORCED = "x'' + 2x' + 5x = cos t, x(0) = 1, x'(0) = 0"
    ASKS = ("solution", "particular", "homogeneous", "trial", "annihilator", "equation", "damping", "period",
            "frequency", "amplitude-phase", "steady-state", "transient", "x'(1)")

    def test_in_any_order_each_part_has_a_working_and_nothing_is_worked_out_twice(self):
        shuffled = random.Random(3)
        for _ in range(20):
            asks = shuffled.sample(self.ASKS, len(self.ASKS))
            parts = parts_of(self.FORCED, *asks)
            self.assertTrue(all(part["steps"] and part["result"] for part in parts), asks)
            phrases = [step["phrase"] for part in parts for step in part["steps"]]
            for phrase in ("characteristic", "homogeneous.solution", "heading.oliveira", "annihilator.least",
                           "conditions.system", "frequency.angular", "steady.fades", "transient"):
                self.assertEqual(phrases.count(phrase), 1, (phrase, asks))

    def test_a_part_with_nothing_left_to_do_says_where_its_answer_came_from(self):
        for ask in ("homogeneous", "particular", "trial", "annihilator", "solution"):
            steps = parts_of(self.FORCED, "solution", ask)[1]["steps"]
            self.assertEqual([step["phrase"] for step in steps], ["recalled"], ask)

    def test_a_later_part_adds_no_method_unless_it_names_one(self):
        problem = self.problem(f"- equation: {self.FORCED}\n"
                               "  parts: [{ask: particular, methods: [oliveira]}, {ask: solution},\n"
                               "          {ask: particular, methods: [annihilator]}]")
        self.assertEqual([each["method"] for each in problem["derivations"]], ["oliveira", "annihilator"])

    def test_amplitude_phase_is_about_the_function_last_asked_for(self):
        for before, name in (([], "x"), (["particular"], "x_p"), (["transient", "period"], "x_tr")):
            result = parts_of(self.FORCED, *before, "amplitude-phase")[-1]["result"]
            self.assertEqual(relations(result)[0].split()[0], name)

    def test_amplitude_phase_passes_over_a_steady_state_that_is_constant(self):
        part = parts_of("x'' + 2x' + 2x = 2, x(0) = 2, x'(0) = -1", "steady-state", "amplitude-phase")[1]
        self.assertEqual(part["value"]["text"], "1 + exp(-t)*cos(t)")

    def test_an_amplitude_in_letters_is_found_by_every_method(self):
        for method in ("long-division", "oliveira", "annihilator", "undetermined"):
            [part] = parts_of("x'' + c x' + k x = cos(w t)", "steady-state",
                              flags=["--assume", "c^2 < 4k", "--method", method])
            self.assertEqual(relations(part["result"])[1], "A = 1/sqrt((k - w^2)^2 + c^2*w^2)")

    def test_an_equation_that_is_asked_for_stays_out_of_the_question(self):
        problem = self.problem("- {text: A spring., equation: x'' + 77x = 0,"
                               "   parts: [{ask: equation}, {ask: period}]}")
        self.assertNotIn("77", problem["statement"] + "".join(part["prompt"] for part in problem["parts"]))
        self.assertIn("77", problem["parts"][0]["answer"])
        question, _ = working(*asking("x'' + 77x = 0", "equation", "period")).split("## Answer", 1)
        self.assertNotIn("77", question)
        self.assertIn("nothing to set", self.faults("- {equation: x' = x, ask: equation}"))

    def test_the_working_opens_with_an_equation_that_was_hidden(self):
        problem = self.problem("- {text: Go., equation: x'' + 77x = 0, show-equation: false, ask: period}")
        self.assertEqual(relations(problem["parts"][0]["steps"])[0], "x'' + 77*x = 0")

    def test_a_value_may_be_taken_at_a_drawn_point(self):
        problem = self.problem("- {equation: \"x' = 2t, x(0) = 1\", vary: {a: [3]}, ask: x(a)}")
        self.assertEqual(relations(problem["parts"][0]["result"]), ["x(3) = 10"])

    def test_a_family_has_a_value_where_its_members_agree(self):
        [part] = solved("y'' + y = 0, y(0) = 1", "--ask", "y(pi)")["parts"]
        self.assertEqual(part["value"]["text"], "-1")

    def test_an_ask_that_makes_no_sense_says_why(self):
        for equation, ask, reason in (
            ("x' + x = 0", "damping", "has order 1"),
            ("x'' - x' + x = 0", "damping", "negative"),
            ("x'' + x' - x = 0", "damping", "no restoring force"),
            ("x'' + (a - b)x' + x = 0", "damping", "depend on the letters"),
            ("x'' + 3x' + 2x = 0", "period", "overdamping"),
            ("x'' + 2x' + x = 0", "frequency", "critical damping"),
            ("x'''' + x = 0", "period", "has order 4"),
            ("x'' + x = 0", "amplitude-phase", "needs conditions"),
            ("x'' - x = 0, x(0) = 1, x'(0) = 0", "amplitude-phase", "no sine or cosine"),
            ("x' + x = e^(it)", "amplitude-phase", "complex"),
            ("x'' + x = 0, x(0) = a - b, x'(0) = 0", "amplitude-phase", "quadrant"),
            ("x''' + x' + x = 0, x(0) = 1, x'(0) = 0, x''(0) = 0", "amplitude-phase", "only as decimals"),
            ("x'' - x = cos t", "steady-state", "unstable"),
            ("x'' + 4x = cos t", "steady-state", "never dies away"),
            ("x' + x = e^t", "steady-state", "grows exponentially"),
            ("x' + x = 0", "transient", "no forcing"),
            ("x' + x = 0", "x(1)", "needs conditions"),
            ("x'' + x = 0, x(0) = 1", "x(1)", "leave a constant free"),
            ("x'' + x = 0, x(0) = 0, x(pi) = 1", "x(1)", "no solution"),
            ("x' + x = 0, x(0) = 1", "x(i)", "not real"),
            ("x' + x = 0, x(0) = 1", "x(1) + 2", "not the value of the unknown x"),
            ("x' + x = 0, x(0) = 1", "x(t)", "not the value of the unknown x"),
            ("x''' + x' + x = 0, x(0) = 1, x(1) - x(0) = -1, x'(0) = 0", "x(1)", "too roughly"),
        ):
            with self.subTest(equation=equation, ask=ask):
                self.assertIn(reason, refusal(*asking(equation, ask)))
