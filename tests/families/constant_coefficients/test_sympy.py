"""Seeded random equations, whose answers SymPy reads and mpmath puts back in."""

import random
import zlib

import mpmath
import sympy
from families.symbolic import read, typed
from program import once
from set_file import SetTest

x = sympy.Symbol("x", real=True)
r = sympy.Symbol("r")
k = sympy.Symbol("k", positive=True)
RATES = [0, 0, 1, -1, 2, -3, sympy.Rational(1, 2), sympy.sqrt(2), k]
FREQUENCIES = [0, 0, 1, 2, 3, sympy.sqrt(3), sympy.pi]


def sample(symbol):
    """A value that suits no formula by chance."""
    return mpmath.mpf(zlib.crc32(symbol.name.encode())) / 2**32


def function_of(expression):
    """In x, with a sample for each letter and constant."""
    others = list(expression.free_symbols - {x})
    function = sympy.lambdify([x, *others], expression, "mpmath")
    return lambda at: function(at, *map(sample, others))


def sampled(expression):
    return function_of(expression)(sample(x))


def derivatives(formula, at, count):
    return list(mpmath.diffs(function_of(read(formula, x, k)), at, count - 1))


def vanishes(number):
    return abs(number) < 1e-40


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
                self.check_problem(equation, problem)

    @mpmath.workdps(60)
    def check_problem(self, equation, problem):
        coefficients, forcing = [sampled(a) for a in equation.coefficients], sampled(equation.forcing)
        order = len(coefficients) - 1
        self.assertEqual(len(problem["basis"]), order)
        self.assertFalse(vanishes(mpmath.det([derivatives(y, sample(x), order) for y in problem["basis"]])))
        for name in ("general", "solution") if equation.values else ("general",):
            left = mpmath.fdot(coefficients, derivatives(problem[name], sample(x), order + 1))
            self.assertTrue(vanishes(left - forcing), name)
        if equation.values:
            start = derivatives(problem["solution"], mpmath.mpf(equation.start), order)
            for reached, value in zip(start, equation.values, strict=True):
                self.assertTrue(vanishes(reached - value))
        self.assertEqual(len(problem["derivations"]), 3 if equation.forcing != 0 else 0)
        particular = read(problem["particular"], x, k)
        for derivation in problem["derivations"]:
            self.assertTrue(vanishes(sampled(read(derivation["particular"], x, k) - particular)))
