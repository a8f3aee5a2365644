"""Seeded random problems, held to the integral that defines a transform, and to the equation."""

import random

import mpmath
import sympy
from families.symbolic import derivatives, read, typed
from program import once
from set_file import SetTest

t, s = sympy.symbols("t s", real=True)
S = sympy.Integer(7)
HALF = sympy.Rational(1, 2)


def piece_after(function, point):
    """The formula that holds just after a point."""
    later = point + sympy.Rational(1, 1000)
    smooth = function.replace(sympy.DiracDelta, lambda *_: sympy.Integer(0))
    return smooth.replace(sympy.Heaviside, lambda since, *_: sympy.Heaviside(since.subs(t, later)))


def transform_at_seven(function, breaks):
    total = 0
    for start, end in zip(breaks, [*breaks[1:], 30]):
        integrand = sympy.lambdify(t, piece_after(function, start) * sympy.exp(-S * t), "mpmath")
        total += mpmath.quad(integrand, [start, (7 * start + end) / 8, end])
    return total


def smooth_function(dice):
    angle = dice.randint(1, 2) * t + dice.choice([0, 0, 1])
    wave = dice.choice([1, dice.choice([sympy.sin, sympy.cos, sympy.sinh, sympy.cosh])(angle)])
    return dice.randint(1, 5) * t ** dice.randint(0, 2) * sympy.exp(dice.randint(-2, 1) * t) * wave


def denominator(dice):
    linear = [s, s - 1, s + 2, 2 * s + 1, s + sympy.sqrt(2)]
    quadratic = [s**2 + 4, s**2 + 2 * s + 5, s**2 - 3, s**2 + s + 1, s**2 - 2 * s - 1]
    return sympy.prod(dice.choice(linear + quadratic) for _ in range(dice.randint(1, 3)))


@once
class RandomProblems(SetTest):
    def solved(self, problems):
        return self.problems(problems, variable="t")

    def assert_near(self, found, wanted):
        found, wanted = (complex(sympy.N(value, 30)) for value in (found, wanted))
        self.assertLess(abs(found - wanted), 1e-9 * abs(wanted) + 1e-13)

    def test_a_transform_is_its_integral(self):
        dice = random.Random(1812)
        functions = [smooth_function(dice) + smooth_function(dice) * sympy.Heaviside(t - HALF)
                     for _ in range(25)]
        for function, problem in zip(functions, self.solved([{"transform": typed(f)} for f in functions])):
            with self.subTest(function):
                found = read(problem["parts"][0]["value"], t, s).subs(s, S)
                self.assert_near(found, transform_at_seven(function, [0, HALF]))

    def test_an_inverse_has_the_transform(self):
        dice = random.Random(1749)
        transforms = []
        for _ in range(25):
            below = denominator(dice)
            above = sum(dice.randint(1, 9) * s**k for k in range(dice.randint(1, sympy.degree(below, s))))
            other = dice.choice([0, sympy.exp(-s / 2) / denominator(dice), 3 / (s + 3), s / (s**2 - 9)])
            transforms.append(above / below + other)
        for transform, problem in zip(transforms, self.solved([{"inverse": typed(f)} for f in transforms])):
            with self.subTest(transform):
                found = read(problem["parts"][0]["value"], t, s)
                self.assert_near(transform_at_seven(found, [0, HALF]), transform.subs(s, S))

    def test_a_solution_solves_each_piece_and_jumps_only_at_the_impulse(self):
        dice = random.Random(1850)
        cases = []
        for _ in range(20):
            left = dice.choice([[2, 1], [0, 3], [2, 3, 1], [4, 0, 1], [5, 2, 1], [1, 2, 1],
                                [-1, 0, 2], [0, 1, 0, 1]])
            forcing = dice.randint(0, 2) + smooth_function(dice) * sympy.Heaviside(t - 1)
            cases.append((left, forcing, dice.randint(1, 4), [dice.randint(-3, 3) for _ in left[1:]]))
        texts = [
            " + ".join(f"({a}) y" + "'" * k for k, a in enumerate(left))
            + f" = {typed(forcing)} + {weight} δ(t - 2)"
            + "".join(", y" + "'" * k + f"(0) = {value}" for k, value in enumerate(start))
            for left, forcing, weight, start in cases]
        for text, case, problem in zip(texts, cases, self.solved(texts)):
            with self.subTest(text):
                self.check_solution(read(problem["solution"], t, s), *case)

    def check_solution(self, solution, left, forcing, weight, start):
        order = len(start)
        before = start
        for point in range(3):
            piece = derivatives(piece_after(solution, point), t, order + 1)
            side = sum(a * d for a, d in zip(left, piece))
            self.assert_near(side.subs(t, point + HALF), piece_after(forcing, point).subs(t, point + HALF))
            for k in range(order):
                kick = sympy.Rational(weight, left[-1]) if (point, k) == (2, order - 1) else 0
                self.assert_near(piece[k].subs(t, point), before[k] + kick)
            before = [d.subs(t, point + 1) for d in piece[:order]]

    def test_transforms_agree_with_long_division(self):
        dice = random.Random(2013)
        texts = [f"y'' + {dice.randint(0, 4)}y' + {dice.randint(0, 5)}y = {typed(smooth_function(dice))}, "
                 f"y(0) = {dice.randint(-3, 3)}, y'(0) = {dice.randint(-3, 3)}" for _ in range(25)]
        ours, theirs = (self.solved([{"equation": text, "methods": [method]} for text in texts])
                        for method in ("laplace", "long-division"))
        for text, one, other in zip(texts, ours, theirs):
            with self.subTest(text):
                self.assertEqual((one["family"], other["family"]), ("laplace", "constant-coefficients"))
                self.assert_near(*(read(problem["solution"], t, s).subs(t, HALF) for problem in (one, other)))
