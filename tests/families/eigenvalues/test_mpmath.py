"""Seeded boundary problems, whose eigenvalues are found again as zeros of a determinant."""

import random

import mpmath
import sympy
from families.symbolic import read
from program import once, run
from set_file import SetTest
from solve.solving import refusal, working

n, x = sympy.symbols("n x")


def least_eigenvalues(problem):
    found = []
    for entry in problem["eigenvalues"]:
        indices = [0] if entry["from"] is None else range(entry["from"], entry["from"] + 4)
        found += [float(read(entry["value"]).subs(n, k)) for k in indices]
    return sorted(found)[:4]


def shooting(friction, left, right, length):
    """The right condition, for the solution of y'' + friction y' + λy = 0 that meets the left one."""
    def residual(eigenvalue):
        mu = mpmath.fp.sqrt(complex(eigenvalue - friction**2 / 4))
        cosine, sine = mpmath.fp.cos(mu * length), mpmath.fp.sin(mu * length)
        start, slope = left[1], -left[0] + friction / 2 * left[1]
        value, rate = start * cosine + slope * sine / mu, slope * cosine - start * mu * sine
        return (right[0] * value + right[1] * (rate - friction / 2 * value)).real
    return residual


def least_zeros(residual):
    zeros, low = [], -60.0031
    while len(zeros) < 4:
        if residual(low) * residual(low + 0.01) < 0:
            zero = mpmath.findroot(residual, (low, low + 0.01), solver="bisect", tol=1e-20, verify=False)
            zeros.append(float(zero))
        low += 0.01
    return zeros


def condition(weights, point):
    return f"({weights[0]}) y({point}) + ({weights[1]}) y'({point}) = 0"


class Eigenvalues(SetTest):
    def solved(self, equations):
        return self.problems(equations, ask="eigenvalues")

    @once
    def test_separated_conditions_give_every_zero_of_the_determinant(self):
        dice = random.Random(1836)
        ends = [(1, 0), (1, 0), (0, 1), (0, 1), (1, 1), (1, -1), (2, 1), (-2, 1), (1, 3)]
        cases = [(dice.choice([0, 0, 2]), dice.choice(ends), dice.choice(ends), dice.randint(1, 2),
                  dice.randint(-1, 1)) for _ in range(40)]
        texts = [f"y'' + {friction}y' + λy = 0, {condition(left, start)}, {condition(right, start + length)}"
                 for friction, left, right, length, start in cases]
        for text, case, problem in zip(texts, cases, self.solved(texts), strict=True):
            with self.subTest(text):
                zeros = least_zeros(shooting(*case[:4]))
                for ours, theirs in zip(least_eigenvalues(problem), zeros, strict=True):
                    self.assertAlmostEqual(ours, theirs, delta=1e-5 * abs(theirs) + 1e-7)

    def test_joined_conditions_give_two_eigenfunctions_each(self):
        periodic, antiperiodic = self.solved(["y'' + λy = 0, y(0) = y(2pi), y'(0) = y'(2pi)",
                                              "y'' + λy = 0, y(0) = -y(pi), y'(0) + y'(pi) = 0"])
        self.assertEqual(least_eigenvalues(periodic), [0, 1, 4, 9])
        self.assertEqual(least_eigenvalues(antiperiodic), [1, 9, 25, 49])
        self.assertEqual([read(f) for f in periodic["eigenvalues"][1]["functions"]],
                         [sympy.cos(n * x), sympy.sin(n * x)])

    def test_the_length_may_be_a_letter(self):
        [problem] = self.solved(["y'' + λy = 0, y(0) = 0, y(L) = 0"])
        self.assertEqual(read(problem["eigenvalues"][0]["value"]), (n * sympy.pi / sympy.Symbol("L")) ** 2)

    def test_the_variable_is_x_unless_the_problem_has_another(self):
        rows = [("X'' + λX = 0, X(0) = 0, X(pi) = 0", "x"), ("u'' + λu = 0, u(0) = 0, u(pi) = 0", "x"),
                ("T'' + λT = 0, T(0) = 0, T(pi) = 0", "t"), ("x'' + λx = 0, x(0) = 0, x(pi) = 0", "t"),
                ("X''(t) + λX(t) = 0, X(0) = 0, X(pi) = 0", "t"),
                ("u'' + λu = 0, 0 < t < pi, u(0) = 0, u(pi) = 0", "t")]
        for (text, variable), problem in zip(rows, self.solved([row[0] for row in rows]), strict=True):
            self.assertEqual(problem["eigenvalues"][0]["functions"][0]["text"], f"sin(n*{variable})", text)
        self.assertIn("cos(t)", working("X'' + X = 0, X(0) = 1, X'(pi) = 0"))

    def test_a_marker_has_the_cases_the_conditions_and_the_result(self):
        [problem] = self.solved([{"equation": "y'' + λy = 0, y(0) = 0, y(1) + y'(1) = 0", "points": 10}])
        self.assertEqual([(mark["stage"], mark["points"]["text"]) for mark in problem["parts"][0]["marks"]],
                         [("general", "3"), ("boundary", "3"), ("eigenvalues", "2"), ("eigenfunctions", "2")])

    def test_each_refusal_names_its_cause(self):
        for equation, cause in [("y'' + λy = 1, y(0) = 0, y(1) = 0", "homogeneous"),
                                ("y'' + λ^2 y = 0, y(0) = 0, y(1) = 0", "first power"),
                                ("y'' + λy = 0, y(0) = 0, y'(0) = 0", "one condition at each end"),
                                ("y'' + λy = 0, y(0) = 2y(1), y'(0) = y'(1)", "one condition at each end"),
                                ("y'' + λy = 0, y(0) = 0", "two boundary conditions"),
                                ("y'' + λy = 0, y(0) = 0, y'(1) = λ y(1)", "in a condition"),
                                ("y'' + 4y = 0, y(0) = 0, y(1) = 0", "one letter"),
                                ("y'' + λy = 0, y(0) = 0, y'(1) = h y(1)", "other letters")]:
            with self.subTest(equation):
                self.assertIn(cause, refusal(equation, "--ask", "eigenvalues"))

    def test_a_solution_that_is_zero_by_an_assumption_points_here(self):
        self.assertIn("`eigenvalues`", run("solve", "y'' + k^2 y = 0, y(0) = 0, y(1) = 0").stderr)
        self.assertEqual(run("solve", "y'' + y = 0, y(0) = 0, y(1) = 0").stderr, "")
