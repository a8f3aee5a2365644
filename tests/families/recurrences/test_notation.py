"""How recurrences are typed, and what is refused."""

import unittest

from program import run
from solve.solving import refusal, solved


def term(problem, name="a"):
    return solved(problem, "--ask", f"{name}(3)")["parts"][0]["value"]["text"]


class Notation(unittest.TestCase):
    def test_every_spelling_is_one_recurrence(self):
        for typed in [
            "a_n = 3a_{n-1} + n 2^n, a_0 = 1",
            "a_0 = 1, a_(n+1) = 3a_n + (n + 1) 2^(n+1)",
            "aₙ = 3aₙ₋₁ + n2ⁿ, a₀ = 1",
            "a_n = 3a_{n–1} + n 2^n with initial term a0 = 1",
            "a(n) = 3a(n-1) + n*2^n, a(1) = 5",
            "a(t) = 3a(t-1) + t*2^t, a_1 = 5",
            "a[n] - 3a[n-1] = n 2^n, a[-1] = 1/3",
            r"a_{n} = 3\,a_{n-1} + n \cdot 2^{n} \text{ for } n \ge 1, a_{0} = 1",
            r"a_k = 3a_{k-1} + k 2^k \quad (k=1,2,3,\ldots), a_0 = 1",
            "a_k = 3a_{k-1} + k 2^k, k = 1, 2, ..., N, a_0 = 1",
            r"a_n = \begin{cases} n + 1, & \text{if } n = 0, \\ 3a_{n-1} + n 2^n, & n > 0. \end{cases}",
            "a_n = 3a_{n-1} + F(n), F(n) = n 2^n, a_0 = 1",
            "a[n+1] = 3a[n] + x[n+1], a[0] = 1, x[n] = n 2^n",
            "(E - 3)a_n = (2n + 2) 2^n, a_0 = 1",
            r"\Delta a_t = 2a_t + (2t + 2) 2^t, a_0 = 1",
            "RSolve[{a[n] == 3 a[n-1] + n 2^n, a[0] == 1}, a[n], n]",
            "rsolve(a(n) - 3*a(n-1) - n*2**n, a(n), {a(0): 1})",
        ]:
            with self.subTest(typed):
                self.assertEqual(term(typed), "93")

    def test_a_case_may_give_several_terms(self):
        cases = r"F_n = \begin{cases} 2n & n = 0, 1 \\ F_{n-1} + F_{n-2} & \text{else} \end{cases}"
        self.assertEqual(term(cases, "F"), "4")

    def test_a_letter_is_no_operator_and_no_term_where_it_need_not_be(self):
        self.assertEqual(term("a_{n+1} = E a_n, a_0 = 1"), "E^3")
        self.assertEqual(term("y(k+1) = 2y(k), y(0) = y_0", "y"), "8*y_0")
        self.assertEqual(solved("E y_t + y = 1")["family"], "constant-coefficients")

    def test_a_dot_on_the_line_is_doubted(self):
        self.assertIn("3*2 for a product", run("solve", "a_n = a_{n-1} + 3.2^n").stderr)
        self.assertEqual(run("solve", "a_n = a_{n-1} + 1.5^n").stderr, "")

    def test_refusals_name_the_cause(self):
        threefold = "a_n = a_{n-1} + a_{n-2} + a_{n-3}, a_0 = 0, a_1 = 0, a_2 = 1"
        for cause, *arguments in [
            ("variable coefficient", "a_n = n a_{n-1}"),
            ("not linear", "a_n = a_{n-1} a_{n-2}"),
            ("plus or minus a whole number", "T(n) = 2T(n/2) + n"),
            ("second sequence", "a_n = a_{n-1} + b_n"),
            ("second sequence", "y[n] = y[n-1] + x[n]"),
            ("a second sequence, or a product", "y(n) = y(n-1) + x(n-1)"),
            ("step or an impulse", "y[n] = y[n-1] + u[n]"),
            ("Write a_{n-1}", "a_n = 2a_n-1 + 1"),
            ("name of the sequence, or a product", "fib(n) = fib(n-1) + fib(n-2)"),
            ("has no index", "a_{n+1} = 2a_n, a_1 = a"),
            ("limit of 30", "a_n = a_{n-31}"),
            ("limit of 10 uses", "a_n = a_{n-1}" + " + b_n" * 11 + ", b_n = n"),
            ("fewer than two", "a_{n+1} = 2^n"),
            ("linear in the index", "a_n = a_{n-1} + 2^(n^2)"),
            ("not whole", "a_n = a_{n-1} + (-2)^(n/2)"),
            ("complex forcing", "a_n = a_{n-1} + i^n"),
            ("whole number for its index", "a_n = 2a_{n-1}, a(1/2) = 1"),
            ("in its range", "a_n = 2a_{n-1} for n >= 2, a_0 = 1"),
            ("in its range", "a_n = 2a_{n-1}, n = 2, 3, ..., a_0 = 1"),
            ("which terms are given", r"a_n = \begin{cases} 1 & n < 2 \\ 2a_{n-1} & n \ge 2 \end{cases}"),
            ("step size", r"y_{n+1} = y_n + \Delta t y_n"),
            ("operator in a condition", r"\Delta^2 y_n = 1, \Delta y_0 = 2"),
            ("do not fix", "a_n = 2a_{n-1}", "--ask", "a(3)"),
            ("within 1000 steps", threefold, "--ask", "a(1003)"),
            ("which is a recurrence", "a_n = 2a_{n-1} + 1", "--method", "laplace"),
        ]:
            with self.subTest(arguments):
                self.assertIn(cause, refusal(*arguments))
