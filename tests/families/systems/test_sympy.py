"""Seeded systems of every shape, each made from its Jordan form, and each answer checked by SymPy."""

import random
import unittest

import sympy
from solve.solving import solved

t = sympy.Symbol("t")
COUNT = 16
METHODS = "eigenvectors", "elimination", "laplace", "parameters"
FORCINGS = sympy.sympify("[1, t, exp(t), exp(-t), t*exp(2*t), cos(t), exp(t)*sin(t)]")


def block(draw, room):
    """A real eigenvalue, a chain, a complex pair, a pair of surds, or a chain of complex pairs."""
    value = draw.randint(-1, 2)
    turn = sympy.Matrix([[value, -1], [1, value]]) + draw.randint(0, 1) * sympy.Matrix([[0, -1], [1, 0]])
    chained = sympy.diag(turn, turn) + sympy.Matrix(4, 4, lambda i, j: int(j == i + 2))
    blocks = [*(sympy.Matrix.jordan_block(size, value) for size in (1, 1, 2, 3)), turn,
              sympy.Matrix([[value, 1], [draw.choice([2, 3, -2]), value]]), chained]
    return draw.choice([each for each in blocks if each.rows <= room])


def matrix(draw, size):
    jordan, change = sympy.zeros(0), sympy.eye(size)
    while jordan.rows < size:
        jordan = sympy.diag(jordan, block(draw, size - jordan.rows))
    for _ in range(2 * size):
        row, other = draw.sample(range(size), 2)
        change[row, :] += draw.choice([-1, 1]) * change[other, :]
    return change * jordan * change.inv()


def latex(entries):
    rows = (" & ".join(map(sympy.latex, row)) for row in entries.tolist())
    return r"\left[\begin{array}{" + "r" * entries.cols + "}" + r" \\ ".join(rows) + r"\end{array}\right]"


def vector(formula):
    return sympy.Matrix([sympy.sympify(component["text"]) for component in formula["components"]])


class Systems(unittest.TestCase):
    def assert_vanishes(self, rest, at=sympy.Rational(3, 7)):
        values = {name: sympy.Rational(2 + i, 5) for i, name in enumerate(sorted(rest.free_symbols, key=str))}
        self.assertLess(max(abs(entry.evalf(40, subs={**values, t: at})) for entry in rest), 1e-20)

    def check(self, draw, method):
        size, divisor = draw.choice([2, 2, 3, 3, 4]), draw.choice([1, 1, 2, 3])
        whole = matrix(draw, size)
        a, f = whole / divisor, sympy.zeros(size, 1)
        typed = r"{\bf y}' = " + (rf"{{1\over{divisor}}}" if divisor > 1 else "") + latex(whole) + r"{\bf y}"
        if draw.random() < 0.6:
            for factor in 1, 2:
                f[draw.randrange(size)] = factor * draw.choice(FORCINGS)
            typed += " + " + latex(f)
        point, start = draw.choice([None, 0, 0, 1]), sympy.Matrix([draw.randint(-3, 3) for _ in range(size)])
        typed += "" if point is None else rf", {{\bf y}}({point}) = " + latex(start)
        with self.subTest(typed=typed, method=method):
            printed = solved(typed, "--method", method)
            basis = sympy.Matrix.hstack(*map(vector, printed["basis"]))
            self.assert_vanishes(basis.diff(t) - a * basis)
            self.assertGreater(abs(basis.subs(t, 0).evalf(40).det()), 1e-15)
            for field in "particular", "general", "solution":
                y = vector(printed[field])
                self.assert_vanishes(y.diff(t) - a * y - f)
            self.assert_vanishes(y - sympy.sympify(printed["solution"]["text"]))
            if point is not None:
                self.assert_vanishes(y - start, point)

    def test_each_method_solves_each_shape(self):
        for seed in range(COUNT):
            self.check(random.Random(seed), METHODS[seed % len(METHODS)])

    def test_the_exponential_starts_as_the_identity_and_solves_the_system(self):
        for seed in range(COUNT // 4):
            a = matrix(random.Random(seed), 2 + seed % 2)
            printed = solved(f"x' = {a.tolist()} x", "--ask", "exponential")
            exponential = sympy.sympify(printed["parts"][0]["value"]["text"])
            self.assert_vanishes(exponential.diff(t) - a * exponential)
            self.assert_vanishes(exponential - sympy.eye(a.rows), 0)

    def test_a_system_with_no_plain_matrix_is_solved_with_as_many_constants_as_it_needs(self):
        for typed, constants, rows in [
            ("x'' = -2x + y + cos t, y'' = x - y", 4,
             lambda x, y: [x.diff(t, 2) + 2 * x - y - sympy.cos(t), y.diff(t, 2) - x + y]),
            ("x'' + 3x' = y, y' = -2x' + t", 3,
             lambda x, y: [x.diff(t, 2) + 3 * x.diff(t) - y, y.diff(t) + 2 * x.diff(t) - t]),
            ("x' = x + y, y = 2x + t", 1, lambda x, y: [x.diff(t) - x - y, y - 2 * x - t]),
            ("(D - 1)x + Dy = 0, (D + 2)x + (D + 1)y = 3", 1,
             lambda x, y: [(x + y).diff(t) - x, (x + y).diff(t) + 2 * x + y - 3]),
        ]:
            with self.subTest(typed):
                printed = solved(typed)
                self.assertEqual(len(printed["constants"]), constants)
                self.assert_vanishes(sympy.Matrix(rows(*vector(printed["general"]))))

    def test_eigenvalues_with_no_formula_give_constants_in_decimals(self):
        a = sympy.Matrix([[1, 2, 0], [0, 1, 3], [1, 0, 0]])
        printed = solved(f"x' = {a.tolist()} x, x(0) = (1, 0, 2)")
        named = {name["name"]: name["value"]["text"] for name in printed["where"]}
        y = vector(printed["solution"]).subs(named)
        self.assert_vanishes(y.diff(t) - a * y)
        self.assert_vanishes(y - sympy.Matrix([1, 0, 2]), 0)
