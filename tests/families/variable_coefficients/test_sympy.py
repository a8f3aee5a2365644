"""Seeded problems of every kind that `generate` makes, held to their equations by SymPy."""

import sympy
from families.symbolic import left_side, read
from program import once
from set_file import SetTest

KINDS = [f"family: linear, forcing: {forcing}" for forcing in ("none", "polynomial", "exponential", "trig")]
KINDS += [f"family: {family}, roots: {roots}" for family in ("parameters", "euler")
          for roots in ("repeated", "imaginary", "complex")]
KINDS += ["family: euler, order: 3, forcing: polynomial", "family: euler, resonance: 1", "family: reduction",
          "family: reduction, forcing: polynomial"]
TRAITS = [f"{kind}, conditions: initial" for kind in KINDS] + ["family: parameters, roots: distinct"]


@once
class Generated(SetTest):
    def test_each_solves_its_equation_with_no_integral_left(self):
        problems = self.problems("".join(f"- {{generate: {{{traits}}}, count: 2}}\n" for traits in TRAITS))
        self.assertEqual(len(problems), 2 * len(TRAITS))
        x = sympy.Symbol("x", positive=True)
        for problem in problems:
            with self.subTest(problem["equation"]["text"]):
                self.assertNotIn("Integral", problem["general"]["text"])
                for field in ("general", "solution"):
                    y = read(problem[field], x).replace(sympy.Abs, lambda inner: inner)
                    rest = left_side([read(a, x) for a in problem["coefficients"]], y, x)
                    rest -= read(problem["forcing"], x)
                    values = {name: sympy.Rational(3 + len(str(name)), 17) for name in rest.free_symbols}
                    self.assertLess(abs(rest.evalf(40, subs=values)), 1e-25)
                for order, condition in enumerate(problem["conditions"]):
                    left, right = condition["text"].split(" = ")
                    found = y.diff(x, order).subs(x, int(left[left.index("(") + 1:-1]))
                    self.assertEqual(sympy.simplify(found - int(right)), 0)

    def test_cauchy_euler_conditions_come_from_whole_constants(self):
        traits = {"family": "euler", "order": 3, "conditions": "initial"}
        for problem in self.problems([{"generate": traits, "count": 8}]):
            self.assertNotRegex(problem["solution"]["text"], r"/[(\d]")

    def test_a_class_of_thirty_gets_thirty_answers(self):
        families = ("linear", "parameters", "euler", "reduction, forcing: polynomial")
        self.write_set("".join(f"- generate: {{family: {family}}}\n" for family in families))
        self.assertNotIn("repeat", self.odesheet("check", "set.yaml", "--versions", "30").stderr)
