"""Seeded random equations, whose answers SymPy checks by substitution."""

import random
import zlib

import sympy
from families.symbolic import derivatives, left_side, read, typed
from program import once
from solve.solving import SetTest

x = sympy.Symbol("x", real=True)
r = sympy.Symbol("r")
k = sympy.Symbol("k", positive=True)
RATES = [0, 0, 1, -1, 2, -3, sympy.Rational(1, 2), sympy.sqrt(2), k]
FREQUENCIES = [0, 0, 1, 2, 3, sympy.sqrt(3), sympy.pi]


def sampled(expression):
    """The value at a point that suits no formula by chance, with such values for the constants too."""
    names = expression.free_symbols
    point = {name: sympy.Float(zlib.crc32(name.name.encode()), 60) / 2**32 for name in names}
    return expression.xreplace(point).evalf(60)


def vanishes(expression):
    return abs(sampled(expression)) < 1e-40


class Equation:
    def __init__(self, dice):
        roots = [(dice.choice(RATES), dice.choice(FREQUENCIES)) for _ in range(dice.randint(1, 2))]
        factors = [(r - a) ** 2 + b**2 if b else r - a for a, b in roots]
        self.coefficients = sympy.Poly(sympy.prod(factors) * dice.randint(1, 3), r).all_coeffs()[::-1]
        self.forcing = sympy.Integer(0)
        for _ in range(dice.randint(0, 2)):
            resonant = dice.random() < 0.4
            a, b = dice.choice(roots) if resonant else (dice.choice(RATES[:-1]), dice.choice(FREQUENCIES))
            wave = dice.choice([sympy.sin, sympy.cos])(b * x + dice.choice([0, 0, 1])) if b else 1
            self.forcing += (dice.randint(1, 5) * x ** dice.randint(0, 2) - 7) * sympy.exp(a * x) * wave
        order = len(self.coefficients) - 1
        self.start = dice.choice([0, 0, 1])
        self.values = [dice.randint(-3, 3) for _ in range(order)] if order <= 2 else []

    def text(self):
        left = " + ".join(f"({typed(a)})*y" + "'" * j for j, a in enumerate(self.coefficients))
        conditions = [", y" + "'" * j + f"({self.start}) = {value}" for j, value in enumerate(self.values)]
        return f"{left} = {typed(self.forcing)}" + "".join(conditions)


@once
class RandomEquations(SetTest):
    def test_every_answer_solves_its_equation(self):
        dice = random.Random(2013)
        equations = [Equation(dice) for _ in range(30)]
        problems = self.problems([equation.text() for equation in equations], variable="x")
        for equation, problem in zip(equations, problems):
            with self.subTest(equation.text()):
                self.check(equation, problem)

    def check(self, equation, problem):
        order = len(equation.coefficients) - 1
        basis = [read(value, x, k) for value in problem["basis"]]
        wronskian = sympy.Matrix([[sampled(d) for d in derivatives(y, x, order)] for y in basis])
        self.assertFalse(vanishes(wronskian.det()))
        for name in ("general", "solution") if equation.values else ("general",):
            y = read(problem[name], x, k)
            self.assertTrue(vanishes(left_side(equation.coefficients, y, x) - equation.forcing), name)
        for j, value in enumerate(equation.values):
            reached = y.diff(x, j).xreplace({x: equation.start})
            self.assertTrue(vanishes(reached - value))
        self.assertEqual(len(problem["derivations"]), 3 if equation.forcing != 0 else 0)
        particular = read(problem["particular"], x, k)
        for derivation in problem["derivations"]:
            self.assertTrue(vanishes(read(derivation["particular"], x, k) - particular))
