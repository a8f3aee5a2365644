"""An author's `answer` is graded like a student's, and the key prints it only if it is right as it stands."""
from set_file import SetTest

ERRATA = """
- {equation: y'' - y = 0, answer: y = A cosh x + B sinh x}
- {equation: y'' + y = x, answer: c1 cos x + c2 sin x - x}
- equation: x'' + 4x = 0, x(0) = 1, x'(0) = 0
  parts:
    - {ask: period, answer: 2 pi}
    - {ask: solution, answer: cos 4t}
- {equation: y' = y, answer: C e^(x}
"""


class Authors(SetTest):
    def answers(self, source):
        return [part["answer"] for problem in self.problems(source) for part in problem["parts"]]


class Errata(Authors):
    def test_check_lists_every_wrong_answer_with_the_right_one(self):
        report = self.faults(ERRATA)
        self.assertEqual([line.split(":")[1] for line in report.splitlines() if ": error: " in line],
                         ["3", "6", "7", "8"])
        for right in ("y = c_1 cos(x) + c_2 sin(x) + x.", "T = pi", "x = cos(2t).", "y = c_1 e^x."):
            self.assertIn("The right answer: " + right, report)

    def test_a_wrong_answer_stops_the_build(self):
        self.odesheet("build", self.write_set(ERRATA), status=1)
        self.assertEqual(list(self.folder.glob("output/*")), [])

    def test_a_right_answer_is_printed_in_the_form_of_its_author(self):
        exact, rounded, equation = self.answers(
            "- {equation: y'' - y = 0, answer: A cosh x + B sinh x}\n"
            "- {equation: x'' + 4x = 0, ask: period, answer: 3.1}\n"
            "- {equation: x'' + 4x = 0, text: A spring., ask: equation, answer: x'' = -4x}\n")
        self.assertIn(r"y = A\cosh x + B\sinh x.", exact)
        self.assertIn(r"T \approx 3.1.", rounded)
        self.assertIn("x'' = -4x.", equation)

    def test_an_answer_in_the_letters_of_vary_is_checked_and_printed_with_their_values(self):
        text = "- {equation: y' = a y, vary: {a: [3]}, answer: C e^(%s x)}"
        self.assertIn("c_1e^{3x}", self.answers(text % "a")[0].replace(" ", ""))
        self.assertIn("this answer is wrong", self.faults(text % "2a"))

    def test_an_answer_in_the_other_variable_is_printed_in_that_of_the_working(self):
        self.assertIn("y = c_1e^{x}.", self.answers("- {equation: y' = y, answer: C e^t}")[0])

    def test_an_answer_that_cannot_be_checked_is_not_printed(self):
        text = "- {equation: y' = y, answer: e^x/C}"
        self.assertIn("cannot be checked", self.warnings(text))
        self.assertNotIn("C", self.answers(text)[0])


class Readings(Authors):
    def test_a_right_answer_that_was_restated_is_printed_in_our_form(self):
        for answer in ("c_1 = 1, c_2 = 2", "a cos t + b sin t, a = 1, b = 2"):
            problems = [{"equation": "x'' + x = 0, x(0) = 1, x'(0) = 2", "answer": answer}]
            self.assertIn(r"x = \cos t + 2\sin t.", self.answers(problems)[0])
            self.assertEqual(self.warnings(problems), "")

    def test_one_that_is_wrong_only_in_its_name_or_its_reach_gets_a_warning(self):
        misnamed = [{"equation": "x'' + 4x = 0", "ask": "frequency", "answer": "T = 2"}]
        self.assertIn(r"\omega = 2", self.answers(misnamed)[0])
        self.assertIn("a different quantity", self.warnings(misnamed))
        narrow = [{"equation": "y' = x", "answer": "x^2/2 + e^C"}]
        self.assertNotIn("e^", self.answers(narrow)[0])
        self.assertIn("not general", self.warnings(narrow))


class Digits(Authors):
    def test_a_key_does_not_print_an_answer_that_is_too_rough(self):
        rough = [{"equation": "3y' = 1, y(0) = 0", "answer": "0.3x"}]
        self.assertIn("warning: this answer would be marked wrong", self.warnings(rough))
        self.assertNotIn("0.3", self.answers(rough)[0])

    def test_an_answer_that_is_no_rounding_at_all_is_a_fault(self):
        self.assertIn("this answer is wrong",
                      self.faults([{"equation": "y' = 0.05y, y(0) = 1000", "answer": "1000 e^(0.1x)"}]))

    def test_digits_is_inherited_and_an_answer_must_meet_it(self):
        text = "digits: %s\nproblems:\n- {equation: x'' + 4x = 0, ask: period, answer: 3.14%s}"
        self.assertIn("needs 4 significant digits", self.faults(text % ("4", "")))
        self.assertIn("must be exact", self.faults(text % ("exact", "")))
        own = text % ("exact", ", digits: 3")
        self.assertEqual(self.warnings(own), "")
        self.assertIn(r"\approx 3.14.", self.answers(own)[0])

    def test_digits_has_bounds(self):
        for digits in ("1", "16", "2.5", "many"):
            self.assertIn("`exact`, or a whole number from 2 to 15",
                          self.faults(f"- {{equation: y' = y, digits: {digits}}}"))
