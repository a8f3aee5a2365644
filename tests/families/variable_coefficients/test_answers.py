"""Answers have the forms of a book, each with its interval, and a refusal names its cause."""

import re
import unittest

from set_file import SetTest
from solve.solving import each, refusal, solved, working


class Forms(SetTest):
    def test_answers_read_as_in_a_book(self):
        for equation, *known, answer, interval in [
            ("xy' + 3y = 4x", "c/x^3 + x", "x > 0"),
            ("xy' + y = ln(-x), x < 0", "c/x + log(-x) - 1", "x < 0"),
            ("x ln(x) y' + y = 0, y(e) = 1", "1/log(x)", "x > 1"),
            ("y' + (k/x) y = 0, y(1) = 3", "3*x^(-k)", "x > 0"),
            ("y' - 2xy = 1, y(0) = 0", "exp(x^2)*Integral(exp(-t^2), (t, 0, x))", None),
            ("cos(x)^2 y' + y = tan x", "c*exp(-tan(x)) + tan(x) - 1", "(x > -pi/2) & (x < pi/2)"),
            ("y'' + y = tan x", "c_1*cos(x) + c_2*sin(x) - cos(x)*log(abs(sec(x) + tan(x)))",
             "(x > -pi/2) & (x < pi/2)"),
            ("y'' + y = sec^3 x", "c_1*cos(x) + c_2*sin(x) + 1/2*sec(x)", "(x > -pi/2) & (x < pi/2)"),
            ("x^2 y'' - 3xy' + 4y = 0, y(-1) = 2, y'(-1) = 3", "x^2*(2 - 7*log(-x))", "x < 0"),
            ("(x - 2)^2 y'' - 2y = 0", "c_1*(x - 2)^2 + c_2/(x - 2)", "x > 2"),
            ("(x^2 D^2 - 3xD + 4) y = x^2", "c_1*x^2 + c_2*x^2*log(x) + 1/2*x^2*log(x)^2", "x > 0"),
            ("(1 - x^2)y'' - xy' + y = 0", "x", "c_1*x + c_2*sqrt(1 - x^2)", "(x > -1) & (x < 1)"),
            ("(2 sin(x) - 1) y' + 2y cos x = 0", "c/(2*sin(x) - 1)", "(x > -7*pi/6) & (x < pi/6)"),
            ("(1 - x cot x) y'' - xy' + y = 0", "x", "c_1*x + c_2*sin(x)", None),
            ("(1 - x^2)y'' - 2xy' + 6y = 0",
             "a_0*(1 - 3*x^2) + a_1*(x - 2/3*x^3 - 1/5*x^5 - 4/35*x^7 + ...)", None),
        ]:
            with self.subTest(equation):
                problem = solved(equation, *each("--known", known))
                self.assertEqual(problem["solution"]["text"], answer)
                self.assertEqual((problem.get("interval") or {}).get("text"), interval)

    def assert_solutions(self, rows):
        for equation, *known, answer in rows:
            with self.subTest(equation):
                self.assertEqual(solved(equation, *each("--known", known))["solution"]["text"], answer)

    def test_a_shared_factor_is_written_once_where_that_pays(self):
        self.assert_solutions([
            ("(1 + x)y' + 2y = sin(x)/(1 + x)", "(c - cos(x))/(x + 1)^2"),
            ("y' + y tan x = cos x", "(x + c)*cos(x)"),
            ("xy' + 2y = sin x, y(pi) = 0", "(sin(x) - pi - x*cos(x))/x^2"),
            ("(x^2 - 5)y' - 2xy = 2x(5 - x^2), y(2) = 7", "(5 - x^2)*(7 + log(5 - x^2))"),
            ("x^2 y'' + 5xy' + 4y = 0", "(c_1 + c_2*log(x))/x^2"),
            ("y' + y sec x = cos x", "(x - cos(x) + c)/(sec(x) + tan(x))"),
            ("y'' + y = sec^3 x, y(0) = 1, y'(0) = 1/2", "1/2*cos(x) + 1/2*sin(x) + 1/2*sec(x)"),
            ("y' - 2xy = 2x e^(2x^2)", "c*exp(x^2) + exp(2*x^2)"),
            ("y' - y tan x = -2 sin x", "c*sec(x) + cos(x)"),
            ("y' + 2y cot x = -sin 2x", "c*csc(x)^2 - 1/2*sin(x)^2"),
            ("y'' - 2y' + y = e^x arcsin x",
             "c_1*exp(x) + c_2*x*exp(x) + 1/4*(2*x^2 + 1)*exp(x)*asin(x) + 3/4*x*sqrt(1 - x^2)*exp(x)"),
        ])

    def test_logarithms_are_joined_and_what_cancels_is_gone(self):
        self.assert_solutions([
            ("y'' - 3y' + 2y = 1/(1 + e^(-x))",
             "c_1*exp(2*x) + c_2*exp(x) + (exp(x) + 1)*exp(x)*log(1 + exp(-x))"),
            ("y'' - y = (1 + e^(-x))^(-2)", "c_1*exp(x) + c_2*exp(-x) + exp(-x)*log(exp(x) + 1) - 1"),
            ("(1 - x^2)y'' - 2xy' + 2y = 0", "x", "c_1*x + c_2*(x*log(abs((x + 1)/(1 - x))) - 2)"),
            ("xy'' + (x - 1)y' - y = 0", "e^(-x)", "c_1*exp(-x) + c_2*(x - 1)"),
            ("y' + (1 + ln x)y = 0", "c*x^(-x)"),
        ])

    def test_hyperbolic_functions_stay_as_they_were_typed(self):
        self.assert_solutions([
            ("y' + y coth x = cosh x", "c*csch(x) + 1/2*sinh(x)"),
            ("y'' = y", "cosh x", "c_1*cosh(x) + c_2*sinh(x)"),
            ("y'' - y = sech x", "cosh x", "sinh x",
             "c_1*cosh(x) + c_2*sinh(x) + x*sinh(x) - cosh(x)*log(cosh(x))"),
        ])

    def test_a_factor_may_be_a_root_of_a_sine(self):
        self.assert_solutions([
            ("y' + y cot 2x = cos 2x", "c/sqrt(sin(2*x)) + 1/3*sin(2*x)"),
            ("y' - 3y tan 3x = cos 2x sec 3x", "(1/2*sin(2*x) + c)*sec(3*x)"),
            ("sin(2x) y' = y + tan x", "c*sqrt(tan(x)) + tan(x)"),
        ])

    def test_each_of_three_nested_integrals_has_its_own_variable(self):
        text = solved("(x^3 + x + 1)y'' + y' = x")["particular"]["text"]
        self.assertEqual(set(re.findall(r", \((\w+), 0, ", text)), {"t", "s", "tau"})

    def test_an_end_that_is_reached_as_two_angles_is_not_named(self):
        problem = solved("y' = 1/(sin x + cos x)")
        self.assertIn("tan(x/2)", problem["solution"]["text"])
        self.assertIsNone(problem.get("interval"))

    def test_bars_and_powers_are_set_as_in_a_book(self):
        self.assertRegex(solved("y'' + y = tan x")["particular"]["latex"],
                         r"^-\\cos ?x\\ln\\lvert\\sec ?x ?\+ ?\\tan ?x\\rvert$")

    def test_the_working_takes_the_short_way(self):
        for line, *arguments in [
            ("Substitute u = x^3 + 1", "(1 + x^3)y' + 3x^2 y = 0"),
            ("Integrate just one term by parts, with z = e^x", "(x - 1)y'' - xy' + y = 0", "--known", "x"),
            ("One solution is y_1 = x.", "(x - 1)y'' - xy' + y = 0", "--known", "x"),
            ("Verify that y = 1/(1 - x) solves", "y' = y^2, y(0) = 1", "--known", "1/(1 - x)",
             "--ask", "verify"),
            ("The Wronskian is W = 1.", "y'' + y = tan x", "--detail", "brief"),
            ("Divide by (x - 2)(x - 1)", "(x - 2)(x - 1)y' = y"),
            ("(y sin(x))' = x sin(x)", "y' + y cot x = x"),
            ("y'' + (1 + (x - 1)) y' + y = 0", "y'' + xy' + y = 0, y(1) = 1, y'(1) = 1"),
            ("y = 1 + (x - 1) - (x - 1)^2", "y'' + xy' + y = 0, y(1) = 1, y'(1) = 1"),
            ("= ((n + 1)^2 a_(n + 1) + a_n)/((n + 1)(n + 2))", "(x - 1)y'' + y' + y = 0"),
        ]:
            with self.subTest(line):
                self.assertIn(line, working(*arguments))

    def test_a_wronskian_stands_between_bars(self):
        self.assertRegex(self.built("solutions", ["y'' + y = sec x"]), r"W ?= ?\\begin\{vmatrix\}")

    def test_the_papers_methods_stand_beside_these_and_agree(self):
        for equation, methods in [("y' + 2y = x e^x", "integrating-factor,long-division"),
                                  ("y'' + y = sin x", "parameters,oliveira"),
                                  ("x^2 y'' - 2y = x^2", "cauchy-euler,parameters,annihilator")]:
            with self.subTest(equation):
                text = working(equation, "--method", methods)
                self.assertRegex(text, "agrees with the solution|differs from the particular solution")

    def test_a_series_is_held_to_the_closed_form(self):
        text = working("y' = 2xy, y(0) = 1", "--method", "integrating-factor,series")
        self.assertIn("first Taylor coefficients", text)


class Refusals(unittest.TestCase):
    def test_each_names_its_cause(self):
        for cause, *arguments in [
            ("at a singular point", "xy' + y = 1, y(0) = 1"),
            ("may lie between", "x^2 y'' - 2y = 0, y(-1) = 0, y(1) = 1"),
            ("not real", "y' + sqrt(x) y = 0, y(-1) = 1"),
            ("no method fits", "y'' + sin(x) y = 0"),
            ("does not solve the homogeneous equation", "x^2 y'' - 2y = 0", "--known", "x"),
            ("combination of the others", "x^2 y'' - 2y = 1", "--known", "x^2", "--known", "3x^2"),
            ("first order", "y'' + y = tan x", "--method", "integrating-factor"),
            ("no closed form", "x^3 y''' + 3x^2 y'' + 2xy' + y = 0"),
            ("its limit is order 5", "y^(6) = 1/x", "--method", "parameters"),
            ("limit of 12", "x y^(13) = y"),
            ("out of reach", "y' + erf(x) y = 0"),
            ("needs the function to verify", "xy' = y", "--ask", "verify"),
            ("not known to reach", "xy' = y, y(1) = 1", "--ask", "y(-1)"),
        ]:
            with self.subTest(arguments):
                self.assertIn(cause, refusal(*arguments))
