"""The tables of docs/numbers.md, and the limits that it states."""

import random
import resource
import unittest

from program import ROOT, once, run
from solve.solving import answer_of, refusal, working


def examples(last_column):
    """The rows of the page's tables that end in that column, as (arguments, expected)."""
    rows, header = [], []
    for line in (ROOT / "docs/numbers.md").read_text(encoding="utf-8").splitlines():
        cells = [cell.strip().strip("`") for cell in line.strip("|").split("|")]
        if line.startswith("| equation") or not line.startswith("|"):
            header = cells
        elif header[-1] == last_column and line.startswith("| `"):
            assume = ["--assume", cells[1]] if len(cells) == 3 and cells[1] else []
            rows.append(([cells[0], *assume], cells[-1]))
    return rows


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


class Manual(unittest.TestCase):
    def test_each_answer_reads_as_shown(self):
        rows = examples("answer")
        self.assertGreater(len(rows), 20)
        for arguments, expected in rows:
            with self.subTest(arguments):
                self.assertIn(expected, working(*arguments, "--detail", "brief"))

    def test_each_refusal_reads_as_shown(self):
        rows = examples("refusal")
        self.assertGreater(len(rows), 10)
        for arguments, expected in rows:
            with self.subTest(arguments):
                self.assertIn(expected, refusal(*arguments))


class HardCases(unittest.TestCase):
    def test_they_pass_the_verifier_in_full_detail(self):
        for equation in (
            "y''' + y' + y = 0, y(0) = a, y'(0) = 0, y''(0) = 1",
            "cos(1) y'' + 6y' + 2y = 0, y(0) = 1, y'(0) = 1",
            "(D^2 - 4D + 8) y = e^(cos(1) - 2x) sin(x)^2, y(0) = -2, y(1) = -1",
            "y^(7) = 3y",
            "((D - sqrt(2))^2 + 1)((D - sqrt(2))^2 + 9) y = e^(sqrt(2) x) cos x",
            "y^(6) + 5y^(4) + 6y'' + y = 0",
            "(D - sqrt(2))^3 y = e^(sqrt(2) x)",
            "y'' + k^2 y = 1, y(0) = 0, y(L) = 0",
            "y'' + 0.123456y' + 0.654321y = 0, y(0.777777) = 1, y(1.33333) = 0",
            "y' = sin(8888888888888888888) cos(2)",
        ):
            with self.subTest(equation):
                self.assertIn("## Check", working(equation, "--detail", "full", "--verify"))

    def test_exponentials_of_cosines_multiply_by_adding_their_exponents(self):
        forcing = "e^(cos(1)) e^(cos(2)) - e^(cos(1) + cos(2)) + 5"
        self.assertIn("y = c_1 e^(-x) + 5.", working(f"y' + y = {forcing}"))
        self.assertIn("infinitely many", working("y^(5) = y, y(0) = 1, y(1) = 2"))

    def test_a_constant_that_is_only_too_small_to_see_is_not_called_zero(self):
        conditions = "y(0) = y'(0) = y''(0) = y'''(0) = y^(4)(0) = 1"
        self.assertIn("c_2 ≈ 0,", answer_of("y^(5) = y", conditions))


@once
class Limits(unittest.TestCase):
    def solve(self, equation, status):
        return run("solve", equation, "--detail", "brief", status=status, preexec_fn=cap_memory)

    def test_the_stated_sizes_are_solved(self):
        big = random.Random(9).randrange(10**999, 10**1000)
        conditions = ", ".join(f"y^({j})(0) = {j}" for j in range(1, 40))
        for equation in (
            f"(D + 1)^40 y = x, y(0) = 1, {conditions}",
            "y^(40) + y' + y = x",
            "y'' + 3y' + 7y = x^60 e^(2x) sin 3x",
            f"y'' + {big} y' + y = {big} x^2 sin x, y(0) = 1, y'(0) = 0",
            f"y'' + sqrt({str(big)[:500]}) y = x",
        ):
            with self.subTest(equation[:40]):
                self.assertIn("## Answer", self.solve(equation, 0).stdout)

    def test_what_is_past_them_is_refused_under_a_gigabyte(self):
        for equation in (
            "y'' + y = 9^9^9^9",
            "y'' + y = (a + b + c + f + g + x + sin x)^90",
            "y'' + y = (1 + e^x + sin x + sin(pi x) + e^(x/3))^90",
            "y'' + y = x^1000000000",
            "y^(101) = y",
            "(D + 1)^100000 y = 0",
        ):
            with self.subTest(equation):
                self.assertIn("limit", self.solve(equation, 1).stderr)
