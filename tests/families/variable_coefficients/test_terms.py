"""`terms` says how far a power series goes."""

import unittest

from grading.findings import grade
from solve.solving import solved, working


def printed(equation, terms, *flags):
    return working(equation, "--terms", terms, *flags)


class Terms(unittest.TestCase):
    def test_each_series_has_that_many_nonzero_terms_unless_it_ends(self):
        for equation, terms, answer in [
            ("y'' = xy", 3, "a_0*(1 + 1/6*x^3 + 1/180*x^6 + ...) + a_1*(x + 1/12*x^4 + 1/504*x^7 + ...)"),
            ("y'' + y = 0, y(0) = 0, y'(0) = 1", 3, "x - 1/6*x^3 + 1/120*x^5 + ..."),
            ("y' = xy + 1, y(0) = 1", 4, "1 + x + 1/2*x^2 + 1/3*x^3 + ..."),
            ("y' + x^8 y = 0, y(0) = 1", 3, "1 - 1/9*x^9 + 1/162*x^18 + ..."),
            ("(1 - x^2)y'' - 2xy' + 6y = 0", 3, "a_0*(1 - 3*x^2) + a_1*(x - 2/3*x^3 - 1/5*x^5 + ...)"),
        ]:
            with self.subTest(equation):
                problem = solved(equation, "--terms", terms)
                self.assertEqual(problem["solution"]["text"], answer)

    def test_the_question_names_the_last_power_and_the_grader_wants_it(self):
        equation = "y'' + y = 0, y(0) = 0, y'(0) = 1"
        self.assertIn("as far as the term in x^3.", printed(equation, 2))
        for terms, finding in (2, "Correct."), (3, "up to degree 5"):
            self.assertIn(finding, grade(equation, "solution", "x - x^3/6", "--terms", terms)["reason"])

    def test_a_series_beside_a_closed_form_stops_there_too(self):
        text = printed("y'' + y = e^x, y(0) = 0, y'(0) = 0", 3)
        self.assertIn("So the series is y = 1/2 x^2 + 1/6 x^3 + 1/720 x^6 + ….", text)

    def test_named_methods_and_other_asks_are_left_alone(self):
        self.assertNotIn("series", printed("y' + 2y = 4x", 3, "--method", "integrating-factor"))
        self.assertIn("y_p = 1/2 x", printed("(x + 1)y' + y = x + 1/2", 3, "--ask", "particular"))
