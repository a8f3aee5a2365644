"""Seeded problems, held to mpmath's own solutions and arithmetic."""

import random

import mpmath as mp
import sympy
from set_file import SetTest

X, Y = sympy.symbols("x y")
SLOPES = ["{a}*x*y**2", "({a}*x + {b})/y", "{a}*x*exp(-y)", "(y - {a})*(y + {b})/{c}",
          "cos({a}*x)*(1 + y**2)", "{a}*y/x + {b}*x*y**2", "y/x + {a}*x/y", "-{a}*y + exp(x)*y**3",
          "({a}*x + y)**2", "-({a}*x + y)/(x + {b}*y)"]
SCHEMES = {"euler": ([0], [1]), "heun": ([0, 1], [1, 1]), "runge-kutta": ([0, 0.5, 0.5, 1], [1, 2, 2, 1])}


def function(text, *symbols):
    return sympy.lambdify(symbols, sympy.sympify(text), "mpmath")


def drawn(seed, slopes):
    chance = random.Random(seed)
    return [(slope.format(**{letter: chance.randint(2, 5) for letter in "abc"}), chance.choice([1, 2]),
             chance.choice([1, 7, 9])) for slope in slopes]


def typed(slope, x0, y0):
    return f"y' = {slope.replace('**', '^')}, y({x0}) = {y0}"


class AgainstMpmath(SetTest):
    @mp.workdps(20)
    def test_explicit_solutions_are_those_of_a_numerical_integration(self):
        cases = drawn(1, SLOPES) + drawn(2, SLOPES)
        for (slope, x0, y0), problem in zip(cases, self.problems([typed(*case) for case in cases])):
            with self.subTest(typed(slope, x0, y0)):
                x = x0 + mp.mpf(1) / 4096
                y = mp.odefun(function(slope, X, Y), x0, y0, degree=10)(x)
                level = function(problem["implicit"]["text"], X, Y)
                self.assertLess(abs(function(problem["solution"]["text"], X)(x) - y), 1e-12)
                self.assertLess(abs(level(x, y) - level(x0, y0)), 1e-12 * (1 + abs(level(x0, y0))))

    @mp.workdps(40)
    def test_tables_are_rounded_from_the_true_steps(self):
        cases = drawn(3, ["sin({a}*x*y) + x", "sqrt(x + {a}*y)/{b}", "x - y/{a}", "ln(x + y) - exp(-x/{a})",
                          "{a}**(-y) - x"])
        problems = [{"equation": typed(*case), "until": f"{case[1]}.6",
                     "parts": list(SCHEMES)} for case in cases]
        for (slope, x0, y0), problem in zip(cases, self.problems(problems, step="0.15")):
            f, h = function(slope, X, Y), mp.mpf("0.15")
            for (advances, weights), part in zip(SCHEMES.values(), problem["parts"], strict=True):
                table = next(step for step in part["steps"] if step["layout"] == "table")
                cells, y = [line["text"] for line in table["lines"]], mp.mpf(y0)
                printed = cells[2::len(table["headings"])]
                self.assertEqual(len(printed), 5)
                for n, cell in enumerate(printed):
                    self.assertLessEqual(abs(mp.mpf(cell) - y), mp.mpf("5.0000001e-7"), (slope, n))
                    slopes = [0]
                    for share in advances:
                        slopes.append(f(x0 + (n + share) * h, y + share * h * slopes[-1]))
                    y += h * mp.fdot(weights, slopes[1:]) / sum(weights)

    @mp.workdps(20)
    def test_equilibria_are_the_changes_of_sign(self):
        slopes = [slope for seed in (4, 5) for slope, _, _ in drawn(seed, [
            "y**3 - {a}*y + 1/{b}", "exp(y) - {a} - y", "{a}*sin(y) - y/{b}",
            "y*(1 - y/(5*{a})) - y**2/({b} + y**2)"])]
        problems = [{"equation": f"y' = {slope.replace('**', '^')}", "ask": "equilibria"} for slope in slopes]
        for slope, problem in zip(slopes, self.problems(problems)):
            f = function(slope, Y)
            grid = [mp.mpf(n) / 16 + 0.001 for n in range(-112, 112 if "sin" in slope else 480)]
            zeros = [(mp.findroot(f, (a, b), solver="anderson"), f(a) > 0)
                     for a, b in zip(grid, grid[1:]) if f(a) * f(b) < 0]
            self.assertEqual([rest["stable"] for rest in problem["plot"]["equilibria"]],
                             [stable for _, stable in zeros], slope)
            for (zero, _), found in zip(zeros, problem["equilibria"], strict=True):
                self.assertLessEqual(abs(mp.mpf(sympy.N(found["text"], 20)) - zero), 5.0000001e-7, slope)
