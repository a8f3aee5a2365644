"""What is pasted or declared is solved and graded as it was meant."""

import unittest

from program import FolderTest, once, run, run_json


def accepts(equation, typed, *flags):
    return run("grade", equation, "--answer", typed, *flags, status=None).returncode == 0


class Values(unittest.TestCase):
    def test_a_problem_is_solved_as_its_plain_spelling_is(self):
        for typed, plain in [
            ("diff(y,t,2) + y == 0, y(0) == 1, Dy(1) == 0", "cos(t - 1)/cos(1)"),
            ("diff(y,t,2) + 3*Dy + 2*y == 0", "c_1 e^(-t) + c_2 e^(-2t)"),
            ("y.diff(x) + y = x", "x - 1 + C e^(-x)"),
            ("L*diff(i,t) + R*i = Vin, i(0)=0", "Vin/R (1 - e^(-R t/L))"),
            ("R*C*diff(uc,t) + uc == u", "uc(t) = u + K e^(-t/(R C))"),
            ("x'' + 4x = Acos(3t)", "c_1 cos(2t) + c_2 sin(2t) - A cos(3t)/5"),
            ("y'' + y = 0, y(0) = y_0, y'(0) = y_0'", "y_0 cos x + y_0' sin x"),
            ("tau u' + u = E, u(0) = 0 with tau = RC", "E (1 - e^(-t/tau))"),
            ("y' = -k_{-1} y, y(0) = 1", "e^(-k_{-1} x)"),
        ]:
            with self.subTest(typed=typed):
                self.assertEqual(run("solve", typed).stderr, "")
                self.assertTrue(accepts(typed, plain))
                self.assertFalse(accepts(typed, plain + " + 1"))

    def test_a_constant_that_is_named_like_the_sequence_gets_a_free_letter(self):
        said = run("grade", "a_n = 5a_{n-1} - 6a_{n-2}", "--answer", "A 2^n + a*5", status=1).stdout
        self.assertIn("10K", said)

    def test_answers_are_graded_as_they_were_meant(self):
        for typed in [
            "Acos(2x)+Bsin(2x)", "acos(2x)+bsin(2x)", "y=Acos2x+Bsin2x", "Asin(2x + b)",
            "Eq(y(x), C1*sin(2*x) + C2*cos(2*x))", "_K2*cos(2*x) + _K1*sin(2*x)",
            "y = %k1*sin(2*x)+%k2*cos(2*x)", "y(x) = c__1*sin(2*x)+c__2*cos(2*x)",
            "{{y[x] -> C[1] Cos[2 x] + C[2] Sin[2 x]}}", "C1*E^(2*I*x) + C2*E^(-2*I*x)",
            "ySol(x) = C1*cos(2*x) - C2*sin(2*x)",
        ]:
            with self.subTest(typed=typed):
                self.assertTrue(accepts("y'' + 4y = 0", typed))
                self.assertFalse(accepts("y'' + 9y = 0", typed))

    @once
    def test_sympy_reads_every_name_of_an_answer(self):
        import sympy  # At the top, it would keep the whole file from the sanitizers.

        text = run_json("solve", "y'' = Vin k_{-1}, y(0) = 0, y'(0) = y_0'", "--letters", "Vin",
                        "--format", "json")["solution"]["text"]
        expected = sympy.sympify("Vin*k_minus1*x**2/2 + y_0prime*x")
        self.assertEqual(sympy.expand(sympy.sympify(text) - expected), 0)


class DeclaredNames(FolderTest):
    SET = """
letters: [Ta, uc]
sections:
  - problems:
      - equation: T' = -k(T - Ta), T(0) = 2Ta
        assume: Ta > 1
        ask: T(1/Ta)
        answer: Ta + Ta e^(-k/Ta)
      - equation: uc' + uc = Vin, uc(0) = 0
        text: The source gives <<Vin>> volts.
        vary: {Vin: [7]}
        answer: uc = 7 - 7e^(-t)
        plot: 0..Vin
  - letters: Vs
    problems:
      - v' + v = Vs
"""

    def test_they_hold_throughout_a_set(self):
        self.write("set.yaml", self.SET)
        self.assertNotIn("warning", self.odesheet("build", "set.yaml").stderr)
        pages = "".join(path.read_text() for path in (self.folder / "output").glob("*.tex"))
        for piece in [r"\mathit{Ta}", r"\mathit{uc}'", r"\mathit{Vs}", "gives 7"]:
            self.assertTrue(piece in pages, piece)

    def test_the_flag_declares_them(self):
        self.assertIn("c_1 e^(-k t) + Ta", run("solve", "T' = -k(T - Ta)", "--letters", "Vin,Ta").stdout)
        self.assertTrue(accepts("T' = -k(T - Ta)", "Ta + Ce^(-kt)", "--letters", "Ta"))

    def test_what_cannot_be_a_name_is_refused(self):
        many = ",".join(f"k_{n}" for n in range(101))
        for names, message in [("sin", "meaning of its own"), ("V" * 13, "limit of 12 letters"),
                               ("V+", "not the name"), (many, "limit of 100")]:
            with self.subTest(names=names):
                self.assertIn(message, run("solve", "y' = y", "--letters", names, status=1).stderr)
