"""Closed forms against the terms that mpmath gets by stepping the recurrence."""

import random
import unittest
from fractions import Fraction

import mpmath
from number.numerical import function_of
from solve.solving import answer_of, solved, working

FORCINGS = ["0", "3", "n", "n^2 - 1", "2^n", "n*(-1)^n", "(1/2)^n", "n*3^n + 1", "cos(pi*n/2)",
            "2^n*sin(pi*n/3)", "(-2)^(n - 1)", "sin(n)"]
FACTORS = [[-1, 1], [1, 1], [-2, 1], [2, 1], [-3, 1], [-1, 2], [1, 0, 1], [2, -2, 1], [-1, -1, 1], [5, 2, 1],
           [4, -2, 1]]
RULES = ["multiplicity", "substitute", "compare", "atom-list", "cross-out", "shortcut"]
METHODS = [[]] * 6 + [["--method", "undetermined", "--rule", rule] for rule in RULES]


def product(a, b):
    return [sum(x * b[k - i] for i, x in enumerate(a) if 0 <= k - i < len(b))
            for k in range(len(a) + len(b) - 1)]


def answer(problem, *flags):
    return answer_of(problem, *flags).rstrip(".")


class Terms(unittest.TestCase):
    def test_the_closed_form_has_the_terms_of_the_recurrence(self):
        draw = random.Random(22)
        for _ in range(80):
            p = product(draw.choice(FACTORS), draw.choice([[1], *FACTORS[:7]]))
            order, forcing = len(p) - 1, draw.choice(FORCINGS)
            low, first = draw.randint(-order, 1), draw.randint(-2, 3)
            terms = [draw.randint(-4, 4) for _ in range(order)]
            left = " + ".join(f"({c})a_{{n{low + j:+d}}}" for j, c in enumerate(p) if c)
            given = ", ".join(f"a({first + j}) = {t}" for j, t in enumerate(terms))
            problem = f"{left} = {forcing}, {given}"
            with self.subTest(problem), mpmath.workdps(50):
                text = solved(problem, "--detail", draw.choice(["brief", "normal", "full"]),
                              *draw.choice(METHODS))["solution"]["text"]
                for k in range(8):
                    known = sum(c * t for c, t in zip(p[:-1], terms[k:]))
                    terms.append((function_of(forcing, "n")(first + k - low) - known) / p[-1])
                for k, term in enumerate(terms):
                    self.assertLess(abs(function_of(text, "n")(first + k) - term), 1e-30)

    def test_a_term_is_exact(self):
        fibonacci = "F_n = F_{n-1} + F_{n-2}, F_0 = 0, F_1 = 1"
        self.assertEqual(answer(fibonacci, "--ask", "F(100)"), "F_100 = 354224848179261915075")
        self.assertEqual(answer(fibonacci, "--ask", "F_10"), "F_10 = 55")

    def test_a_term_is_exact_where_the_constants_are_rounded(self):
        problem = "2a_n = a_{n-1} - a_{n-2} + 3a_{n-3} + n, a_2 = 4, a_0 = 1, a_1 = -2"
        terms = {0: Fraction(1), 1: Fraction(-2), 2: Fraction(4)}
        for n in range(3, 41):
            terms[n] = (terms[n - 1] - terms[n - 2] + 3 * terms[n - 3] + n) / 2
        for n in range(2, -3, -1):
            terms[n - 3] = (2 * terms[n] - terms[n - 1] + terms[n - 2] - n) / 3
        for n in -5, 1, 6, 40:
            found = solved(problem, "--ask", f"a({n})")
            self.assertTrue(found["where"])
            self.assertEqual(Fraction(found["parts"][0]["value"]["text"]), terms[n])

    def test_the_answer_has_the_form_of_a_book(self):
        for problem, expected in [
            ("a_n = 2a_{n-1} + 1, a_0 = 1", "a_n = 2^(n + 1) - 1"),
            ("a_n = 2a_{n-1}, a_10 = 3", "a_n = 3·2^(n - 10)"),
            ("a_n = -3a_{n-1}, a_0 = 3", "a_n = 3(-3)^n"),
            ("a_{n+1} = r a_n, a_1 = A", "a_n = A r^(n - 1)"),
            ("y[n] = 5y[n-1] - 6y[n-2], y[0] = 1, y[1] = 0", "y[n] = 3·2^n - 2·3^n"),
            ("p_k = 0.4p_{k+1} + 0.6p_{k-1}, p_0 = 0, p_N = 1", "p_k = (1.5^k - 1)/(1.5^N - 1)"),
            ("a_n = 2a_{n-1} + 1, a_N = 0", "a_n = 2^(-N)·2^n - 1"),
            ("a_{n+2} + 4a_n = 0", "a_n = 2^n (c_1 cos(pi n/2) + c_2 sin(pi n/2))"),
        ]:
            self.assertEqual(answer(problem), expected)
        self.assertIn("cos(theta n)", answer("a_n = a_{n-1} + cos(n theta)"))

    def test_the_working_shows_what_a_pencil_needs(self):
        for problem, flags, line in [
            ("a_n = a_{n-2} + n 3^n", [], "a_(n + 2) - a_n = (n + 2)·3^(n + 2) = (9n + 18)·3^n"),
            ("a_{n+1} = 2a_n + cos(n pi)", [], "= cos(n pi) = (-1)^n"),
            ("a_{n+1} = a_n + n", [], "n = Delta (1/2 n (n - 1)) = Delta (1/2 n^2 - 1/2 n)"),
            ("a_{n+1} = 2a_n + n^2", ["--method", "oliveira"], "Delta n^2 = 2n + 1"),
            ("a_{n+1} = 3a_n + n 2^n", [], "q(r) = (r - 2)^2"),
            ("F_n = F_{n-1} + F_{n-2}, F_0 = 0, F_1 = 1", ["--ask", "F(5)"], "F_5 = 3 + 2 = 5"),
        ]:
            self.assertIn(line, working(problem, *flags))

    def test_conditions_may_leave_one_solution_none_or_many(self):
        for last, outcome in [("a_3 = 1", "unique"), ("a_2 = 1", "none"), ("a_2 = -1", "family")]:
            self.assertEqual(solved(f"a_{{n+2}} + a_n = 0, a_0 = 1, {last}")["outcome"], outcome)
