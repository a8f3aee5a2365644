"""Each kind of answer about a vibration agrees with mpmath."""
import itertools
import math
import random
import re
import unittest

import mpmath
import sympy
from families.constant_coefficients.parts import parts_of, relations
from program import once

T = sympy.Symbol("t", real=True)
DIGITS = 25


def expression(text, **letters):
    return sympy.sympify(text, {"t": T, **letters})


def function_of(part):
    return sympy.lambdify(T, expression(part["value"]["text"]), "mpmath")


def words(steps):
    return " ".join(step["sentence"] for step in steps)


def integrated(coefficients, forcing, start, values):
    """The solution and its derivatives by Taylor steps, which know nothing of roots or trial solutions."""
    def slope(t, state):
        rest = sum(a * x for a, x in zip(coefficients, state))
        return [*state[1:], (forcing(t) - rest) / coefficients[-1]]
    return mpmath.odefun(slope, start, [mpmath.mpf(value) for value in values], tol=1e-16, degree=16)


@once
class AgainstMpmath(unittest.TestCase):
    def setUp(self):
        self.random = random.Random(5)
        self.addCleanup(setattr, mpmath.mp, "dps", mpmath.mp.dps)
        mpmath.mp.dps = DIGITS

    def assert_close(self, got, expected):
        self.assertAlmostEqual(float(got), float(expected), delta=1e-11 * (1 + abs(float(expected))))

    def assert_quantity(self, part, name, expected):
        """The key's `name = exact ≈ decimal` is right, and its decimal is correctly rounded."""
        [line] = [line for line in relations(part["result"]) if line.startswith(f"{name} ")]
        _, exact, *decimal = re.split(" (?:=|≈|~=?) ", line)
        self.assert_close(expression(exact), expected)
        if decimal:
            self.assertEqual(float(expression(decimal[0])), float(f"{float(expected):.4g}"), line)
        else:
            self.assertTrue(expression(exact).is_rational, line)

    def underdamped(self):
        m, k = self.random.randint(1, 4), self.random.randint(1, 12)
        return m, self.random.randint(0, math.isqrt(4 * m * k - 1)), k

    def test_the_kind_of_damping_is_that_of_the_roots(self):
        seen = set()
        for m, c, k in itertools.product((1, 4), (0, 3, 4, 5), (1, 4)):
            roots = sympy.roots([m, c, k])
            kind = ("undamped" if c == 0 else "critically damped" if len(roots) == 1
                    else "overdamped" if all(root.is_real for root in roots) else "underdamped")
            [part] = parts_of(f"{m}x'' + {c}x' + {k}x = sin t", "damping")
            self.assertEqual(words(part["result"]), f"The system is {kind}.")
            seen.add(kind)
        self.assertEqual(len(seen), 4)

    def test_period_and_frequencies_come_from_the_roots(self):
        for _ in range(12):
            m, c, k = self.underdamped()
            omega = max(root.imag for root in mpmath.polyroots([m, c, k]))
            period, frequency = parts_of(f"{m}x'' + {c}x' + {k}x = 0", "period", "frequency")
            self.assert_quantity(period, "T", 2 * mpmath.pi / omega)
            self.assert_quantity(frequency, "omega", omega)
            self.assert_quantity(frequency, "f", omega / (2 * mpmath.pi))
            self.assert_close(expression(period["value"]["text"]), 2 * mpmath.pi / omega)
            self.assert_close(expression(frequency["value"]["text"]), omega)
            self.assertEqual("quasi" in period["prompt"], c > 0)

    def test_the_phase_is_right_in_every_quadrant_and_on_every_axis(self):
        for signs in list(itertools.product((-1, 0, 1), repeat=2)) * 3:
            if signs == (0, 0):
                continue
            m, c, k = self.underdamped()
            along, across = (sign * self.random.randint(1, 5) for sign in signs)
            growth = sympy.Rational(-c, 2 * m)
            omega = mpmath.sqrt(4 * m * k - c * c) / (2 * m)
            equation = f"{m}x'' + {c}x' + {k}x = 0, x(0) = {along}, x'(0) = {across + growth * along}"
            with self.subTest(equation):
                [part] = parts_of(equation, "amplitude-phase")
                amplitude, phase = mpmath.polar(mpmath.mpc(along, across / omega))
                phase %= 2 * mpmath.pi
                self.assert_quantity(part, "A", amplitude)
                self.assert_quantity(part, "phi", phase)
                envelope = amplitude * mpmath.exp(growth)
                self.assert_close(function_of(part)(1), envelope * mpmath.cos(omega - phase))
                self.assertEqual(part["value"]["text"].count("cos(") + part["value"]["text"].count("sin("), 1)
                if all(signs):
                    quadrant = ("first", "second", "third", "fourth")[int(2 * phase / mpmath.pi)]
                    self.assertIn(f"{quadrant} quadrant", words(part["steps"]))

    def test_conditions_away_from_zero_give_a_phase_within_one_turn(self):
        for start, x, v in ((1, 1, -3), (5, -2, 1), (-4, 3, 0), (7, 0, 2)):
            [part] = parts_of(f"x'' + 4x = 0, x({start}) = {x}, x'({start}) = {v}", "amplitude-phase")
            self.assert_quantity(part, "phi", (mpmath.atan2(v / 2, x) + 2 * start) % (2 * mpmath.pi))

    def test_steady_state_transient_and_values_agree_with_numerical_integration(self):
        for _ in range(6):
            m, c, k, force, omega = (self.random.randint(1, 4) for _ in range(5))
            x, v = self.random.randint(-3, 3), self.random.randint(-3, 3)
            equation = f"{m}x'' + {c}x' + {k}x = {force}cos({omega}t) + e^(-2t), x(0) = {x}, x'(0) = {v}"
            with self.subTest(equation):
                steady, phased, transient, value, slope = parts_of(
                    equation, "steady-state", "amplitude-phase", "transient", "x(1)", "x'(pi/4)")
                motion = integrated([k, c, m], lambda t: force * mpmath.cos(omega * t) + mpmath.exp(-2 * t),
                                    0, [x, v])
                response = force / mpmath.mpc(k - m * omega ** 2, c * omega)
                settled = (response * mpmath.expj(omega)).real
                self.assert_close(function_of(steady)(1), settled)
                self.assert_close(function_of(phased)(1), settled)
                self.assert_quantity(steady, "A", abs(response))
                self.assert_quantity(phased, "phi", -mpmath.arg(response))
                self.assert_close(function_of(transient)(1), motion(1)[0] - settled)
                self.assert_quantity(value, "x(1)", motion(1)[0])
                self.assert_quantity(slope, "x'(pi/4)", motion(mpmath.pi / 4)[1])

    def test_a_value_from_rounded_constants_is_never_printed_as_exact(self):
        value, given = parts_of("x''' + x' + x = 1, x(0) = 2, x'(0) = 0, x''(0) = 0", "x'(1)", "x'(0)")
        expected = integrated([1, 1, 0, 1], lambda t: 1, 0, [2, 0, 0])(1)[1]
        self.assert_close(expression(value["value"]["text"]), expected)
        [line] = relations(value["result"])
        self.assertRegex(line, rf"^x'\(1\) (≈|~=?) {float(expected):.4f}$")
        self.assertEqual(relations(given["result"]), ["x'(0) = 0"])

    def test_with_letters_the_phase_is_right_on_both_sides_of_resonance(self):
        period, steady, phased = parts_of("m x'' + c x' + k x = F cos(w t)", "period", "steady-state",
                                          "amplitude-phase", flags=["--assume", "c^2 < 4 m k"])
        for w in (1, 3):
            letters = dict(m=2, c=1, k=5, F=7, w=w)
            settled = (7 / mpmath.mpc(5 - 2 * w * w, w) * mpmath.expj(w)).real
            for part in (steady, phased):
                self.assert_close(expression(part["value"]["text"], **letters).subs(T, 1), settled)
        self.assert_close(expression(period["value"]["text"], **letters), 8 * mpmath.pi / mpmath.sqrt(39))

    def test_each_oscillation_has_its_own_amplitude(self):
        [part] = parts_of("x' + x = 2 + cos t + 5 sin 2t", "steady-state")
        self.assert_quantity(part, "A_1", 1 / mpmath.sqrt(2))
        self.assert_quantity(part, "A_2", mpmath.sqrt(5))
