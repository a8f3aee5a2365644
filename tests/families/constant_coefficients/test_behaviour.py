"""Asks about a solution's behaviour, and answers in cases, held to SymPy and mpmath on seeded problems."""

import random

import mpmath
import sympy
from families.plotted import points_of
from families.symbolic import left_side, read
from program import once
from set_file import SetTest

t = sympy.Symbol("t", real=True)


def motion(m, c, k, force, start, speed):
    """In one formula for every kind of damping."""
    rest, rate, spread = force / k, -c / (2 * m), mpmath.sqrt(4 * m * k - c * c) / (2 * m)
    start, speed = start - rest, speed - rate * (start - rest)
    return lambda time: rest + float(mpmath.re(mpmath.exp(rate * time) * (
        start * mpmath.cos(spread * time) + speed * time * mpmath.sinc(spread * time))))


@once
class Behaviour(SetTest):
    def solved(self, ask, equations, **settings):
        return self.problems(equations, variable="t", ask=ask, **settings)

    def values(self, ask, equations):
        """A number, or else the words of the answer."""
        parts = [problem["parts"][0] for problem in self.solved(ask, equations)]
        return [float(read(part["value"])) if part["value"] else part["answer"] for part in parts]

    def springs(self, seed, count=16):
        dice = random.Random(seed)
        return [(dice.randint(1, 3), dice.randint(0, 6), dice.randint(1, 9)) for _ in range(count)]

    def test_resonance_is_where_the_response_is_largest(self):
        springs = self.springs(1)
        texts = [f"{m}x'' + {c}x' + {k}x = cos t" for m, c, k in springs]
        for (m, c, k), peak, natural in zip(springs, self.values("resonance", texts),
                                            self.values("natural-frequency", texts)):
            best = min((step / 1000 for step in range(4000)), key=lambda w: abs(k - m * w * w + 1j * c * w))
            self.assertAlmostEqual(0 if peak == "There is no resonance." else peak, best, delta=0.001)
            self.assertAlmostEqual(natural, max(mpmath.im(root) for root in mpmath.polyroots([m, 0, k])))

    def test_the_response_curve_has_the_amplitude_at_each_frequency(self):
        springs = [*self.springs(5, 6), (1, 0, 4)]
        texts = [f"{m}x'' + {c}x' + {k}x = 3cos(w t)" for m, c, k in springs]
        for (m, c, k), problem in zip(springs, self.solved("resonance", texts, plot=True)):
            plot = problem["plot"]
            self.assertEqual(len(plot["curves"]), 1 if c else 2)
            across, up = (float(plot[axis]["ticks"][1]["at"]) / float(read(plot[axis]["ticks"][1]["label"]))
                          for axis in "xy")
            points = points_of("".join(curve["coordinates"] for curve in plot["curves"]))
            self.assertGreater(len(points), 10)
            for w, height in ((x / across, y / up) for x, y in points):
                self.assertAlmostEqual(height * abs(k - m * w * w + 1j * c * w), 1, delta=0.02)

    def test_the_critical_value_gives_a_double_root(self):
        r, a = sympy.symbols("r a")
        rows = [[a if i == place else value + (i == 1) for i, value in enumerate(spring)]
                for spring in self.springs(2, 4) for place in range(3)]
        texts = [f"{m} x'' + {c} x' + {k} x = 0" for m, c, k in rows]
        for (m, c, k), value in zip(rows, self.values("critical", texts)):
            self.assertGreater(value, 0)
            self.assertAlmostEqual(sympy.discriminant(m * r**2 + c * r + k, r).subs(a, value), 0)

    def test_an_equation_with_cases_can_vary(self):
        [value] = self.values("critical", [{"equation": "x'' + c x' + k x = 0", "vary": {"k": [9]}}])
        self.assertEqual(value, 6)

    def test_the_crossing_is_the_first_and_the_limit_is_reached(self):
        dice = random.Random(3)
        cases = [(*spring, dice.choice([0, 4]), dice.choice([-3, -1, 3]), dice.randint(-9, 9))
                 for spring in [*self.springs(3, 10), (1, 2, 1), (1, 4, 4), (1, 3, 2), (1, 5, 4)]]
        texts = ["{}x'' + {}x' + {}x = {}, x(0) = {}, x'(0) = {}".format(*case) for case in cases]
        for case, time, limit in zip(cases, self.values("crossing", texts), self.values("limit", texts)):
            with self.subTest(case):
                x, rest, never = motion(*case), case[3] / case[2], isinstance(time, str)
                end = 8 if never else time
                earlier = [(x(step / 8 * end) - rest) * (case[4] - rest) for step in range(8)]
                self.assertGreater(min(earlier), 0)
                if not never:
                    self.assertAlmostEqual(x(time), rest)
                if case[1]:
                    self.assertAlmostEqual(limit, x(400))
                else:
                    self.assertEqual(limit, "There is no limit.")

    def test_a_growing_solution_tends_where_its_leading_term_does(self):
        texts = [f"x'' - x = t, x(0) = 0, x'(0) = {speed}" for speed in (0, -1, -2)]
        texts.append("x'' + x = cos t, x(0) = 1, x'(0) = 0")
        self.assertEqual(self.values("limit", texts), ["The solution tends to infinity.",
                         *["The solution tends to minus infinity."] * 2, "There is no limit."])

    def test_general_ignores_the_conditions_and_reverse_gives_it_back(self):
        springs = self.springs(4, 8)
        texts = [f"{m}x'' + {c}x' + {k}x = t" for m, c, k in springs]
        fitted = self.solved("general", [text + ", x(0) = 1, x'(0) = 2" for text in texts])
        for spring, problem, reverse in zip(springs, fitted, self.solved("reverse", texts)):
            general = read(problem["parts"][0]["value"], t)
            self.assertEqual(len(general.free_symbols), 3)
            self.assertEqual(sympy.expand(left_side(spring[::-1], general, t)), t)
            self.assertIn(problem["general"]["latex"][:12], reverse["statement"])
            self.assertNotIn("x''", reverse["statement"])

    def test_each_case_solves_the_equation_under_its_condition(self):
        [problem] = self.solved("solution", ["m x'' + c x' + k x = 3t, x(0) = 1, x'(0) = 2"])
        self.assertEqual([case["condition"]["latex"].replace(" ", "") for case in problem["cases"]],
                         ["c^2>4mk", "c^2=4mk", "c^2<4mk"])
        for case, friction in zip(problem["cases"], (13, 12, 11)):
            x = read(case["solution"], t).subs({"m": 4, "c": friction, "k": 9})
            self.assertAlmostEqual(float(x.subs(t, 0)), 1)
            self.assertAlmostEqual(float(x.diff(t).subs(t, 0)), 2)
            self.assertAlmostEqual(float(left_side([9, friction, 4], x, t).subs(t, 2)), 6)
