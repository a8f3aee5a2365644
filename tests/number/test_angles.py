"""Problems whose numbers hold roots of unity, or pi beside decimals and phases, checked by mpmath."""
import random
import unittest

import mpmath
from number.numerical import function_of
from program import once
from solve.solving import solved

mpmath.mp.dps = 60

OPERATORS = [("1", "0", "2"), ("1", "0", "1"), ("1", "0", "4"), ("4", "0", "1"), ("1", "1", "1"),
             ("1", "0", "-1")]
FORCINGS = ["0", "cos(t/2)", "sin(t/3)", "cos(sqrt(2)*t)", "t + sin(t)", "cos(t + pi/5)"]
POINTS = ["pi/3", "pi/4", "pi/5", "pi/6", "pi/8"]
SPRINGS = [("1", "0.1", "2"), ("1", "2", "5"), ("1", "0", "3"), ("0.5", "0.3", "9.8")]
DRIVES = ["cos(pi*t - pi/4)", "2.5*sin(2*pi*t + pi/3)", "cos(2*t + 0.5)", "cos(1.5*t - pi/5)",
          "3*cos(sqrt(2)*t + pi/8)", "cos(120*pi*t + pi/6)", "cos(pi*t + 1)"]


def function(text):
    return function_of(text, "t")


@once
class Angles(unittest.TestCase):
    def check(self, operator, forcing, conditions, ask="solution"):
        """A condition is the order of a derivative, a point and a value."""
        left = " + ".join(f"({c})*x{primes}" for c, primes in zip(operator, ["''", "'", ""]))
        stated = ["x" + "'" * order + f"({point}) = {value}" for order, point, value in conditions]
        problem = ", ".join([f"{left} = {forcing}", *stated])
        with self.subTest(problem):
            part, = solved(problem, "--ask", ask)["parts"]
            x, t = function(part["value"]["text"]), mpmath.mpf("0.7")
            made = sum(function(c)() * mpmath.diff(x, t, 2 - i) for i, c in enumerate(operator))
            self.assertLess(abs(made - function(forcing)(t)), 1e-40)
            for order, point, value in conditions:
                self.assertLess(abs(mpmath.diff(x, function(point)(), order) - value), 1e-40)

    def test_conditions_at_fractions_of_pi_are_met(self):
        self.check(("1", "0", "2"), "cos(t/2)", [(0, "0", 0), (0, "pi/4", 4)])
        self.check(("4", "0", "1"), "t + sin(t)", [(0, "pi/8", 1), (0, "pi/2", 2)])
        draw = random.Random(8)
        for point in POINTS * 4:
            for conditions in ([(0, "0", 0), (0, point, 4)], [(0, point, 1), (1, point, 2)],
                               [(0, point, 1), (0, "pi/2", 2)]):
                self.check(draw.choice(OPERATORS), draw.choice(FORCINGS), conditions)

    def test_a_driven_spring_is_solved_in_amplitude_and_phase(self):
        for spring in SPRINGS:
            for drive in DRIVES:
                self.check(spring, drive, [(0, "0", 2), (1, "0", 1)], "amplitude-phase")
