"""What `build`, `check` and `json` say of a faulty set, and that they then write nothing."""
import re

from program import contents
from set_file import SetTest


def error_lines(said):
    return sorted(map(int, re.findall(r"^set\.yaml:(\d+):\d+: error", said, re.M)))


class Faults(SetTest):
    def test_one_run_reports_every_fault_and_changes_no_file(self):
        self.build("- y' = y")
        before = contents(self.folder / "output")
        done = self.build("- y'' = y^2\n- y' = y\n- {equation: y' = x, pionts: 1}\n- y'' = tan y\n"
                          "- {text: 'Is $\\nosuch$ known?'}\n", status=1)
        self.assertEqual(error_lines(done.stderr), [1, 3, 4, 5])
        self.assertEqual(contents(self.folder / "output"), before)

    def test_a_problem_that_is_not_picked_is_checked_too(self):
        source = "sections:\n- pick: 1\n  problems:\n  - y' = y\n  - y'' = y^2\n"
        for seed in range(3):
            self.assertEqual(error_lines(self.check(source, "--seed", seed, status=1)), [5])

    def test_the_answer_to_a_varied_problem_that_is_not_picked_is_checked_too(self):
        source = ("sections:\n- pick: 1\n  problems:\n  - y' = y\n"
                  "  - {equation: y' = a y, vary: {a: 2..9}, answer: C e^x}\n")
        for seed in range(4):
            self.assertEqual(set(error_lines(self.check(source, "--seed", seed, status=1))), {5})

    def test_check_refuses_and_trusts_what_build_does(self):
        self.write("shared.yaml", "- y' = y")
        self.write("week/set.yaml", "sections: [{include: ../shared.yaml}]")
        self.assertIn("--trust", self.odesheet("check", "week/set.yaml", status=1).stderr)
        self.odesheet("check", "week/set.yaml", "--trust")
        self.odesheet("export", "week/set.yaml", "--trust", "--format", "moodle")
        done = self.odesheet("check", "shared.yaml", "--doc", "exercises", "--versions", 2, status=2)
        self.assertIn("a book holds one version", done.stderr)

    def test_a_drawn_letter_that_the_student_never_sees_is_a_warning(self):
        problem = "- {equation: m x'' + k x = 0, show-equation: false, text: Mass <<m>>%s., vary: {%s}}"
        warnings = self.build(problem % ("", "m: [1, 4], k: [4, 36]")).stderr
        self.assertEqual(re.findall("`(.)` varies, but the equation is hidden", warnings), ["k"])
        self.assertEqual(self.build(problem % (" on <<k>>", "m: 1..4, w: 1..3, k: m w^2")).stderr, "")

    def test_two_conditions_on_one_value_are_a_warning(self):
        self.assertIn("gives this value already", self.build("- y'' + 4y = 0, y(0) = 1, y(0) = 0").stderr)
        self.assertEqual(self.build("- y'' + 4y = 0, y(0) = 1, y'(0) = 0").stderr, "")

    def test_a_refusal_says_what_to_write_instead(self):
        for keys, mend in (("parts: [Sketch it.]", "under `text`"), ("choices: [a, b]", "`choices: 4`"),
                           ("parts: [{ask: solution, conditions: y(0) = 1}]", "of its own")):
            self.assertIn(mend, self.build(f"- {{equation: y' = y, {keys}}}", status=1).stderr)

    def test_a_generated_equation_is_not_mistaken_for_its_request(self):
        # This draw is as long as the request, and has an e where the request has a g, the unit.
        self.assertEqual(self.build("- generate: {order: 3, roots: repeated, forcing: exponential, "
                                    "degree: 0, resonance: 0, conditions: boundary}\n",
                                    "--seed", 57).stderr, "")

    def test_a_draw_that_fails_hides_no_other_fault(self):
        source = "- y'' = y^2\n- {equation: y' = a y, vary: {a: 1..2}, require: {order: 2}}\n"
        self.assertEqual(set(error_lines(self.check(source, status=1))), {1, 2})

    def test_a_fault_in_a_later_set_keeps_the_files_of_an_earlier_one_from_being_written(self):
        self.write("bad.yaml", "- y'' = y^2")
        self.build("- y' = y", "bad.yaml", status=1)
        self.assertEqual(contents(self.folder / "output"), {})

    def test_check_and_json_write_nothing(self):
        self.write("set.yaml", "- y' = y\n- y' = x")
        self.assertEqual(self.odesheet("check", "set.yaml").stdout, "set.yaml: 2 problems, no faults\n")
        self.write("set.yaml", "- y' = y\n- y'' = y^2")
        self.assertEqual(self.odesheet("json", "set.yaml", status=1).stdout, "")
        self.assertEqual(list(contents(self.folder)), ["set.yaml"])
