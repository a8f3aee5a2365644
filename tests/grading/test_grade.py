"""`grade` on answers to every ask: what it finds, why, and which mistake it names."""
from grading.findings import DRIVEN, SPRING, FindingsTest, grade
from program import run

CUBIC = "y''' + y' + y = 0"

# For each equation and ask: the answers by their finding.
CASES = [
    ("y'' - y = 0", "solution", {
        "right": ["A cosh x + B sinh x", "y(x) = c2 e^x + c1 e^(-x)", r"$y = K_1 e^{x} + K_2\sinh x$",
                  "e^(x + A) + B e^(-x)", "(A + B) e^x + (A - B) e^(-x)", "A e^x + B e^(-x) + C cosh x = y",
                  "A^3 e^x + 2B/e^x + 5e^x"],
        "wrong": ["c1 e^x + c2 e^x", "C e^x", "A e^(x + B)", "A e^(B x)", "e^x + e^(-x)", "no solution",
                  "A (e^x + e^(-x))", "A e^x + B e^(-x) + C", "A e^(±x)", "A e^x + A^2 e^(-x)",
                  "y = A e^x + B e^(-x) = A e^x", "A e^x + B^2 e^(-x)", "A e^x + sin(B) e^(-x)",
                  "abs(A) e^x + B e^(-x)", "y' = A e^x + B e^(-x)"],
        "undecided": ["A cosh(x + B)", "e^x/A + B e^(-x)", "tan x", "A e^x + A B e^(-x)"],
        "unreadable": ["c1 e^t + c2 e^(-x)", "(A", "", "y_h + y_p", "y < A e^x + B e^(-x)"]}),
    ("y' = y", "solution", {"right": ["e^(x + C)", "±e^(x + C)", "C*2^(x/ln 2)"],
                            "wrong": ["C", "e^x + C", "(C - C) e^x"], "undecided": ["e^(x + i C)"]}),
    ("y'' + 4y = 0", "solution", {
        "right": ["C[1] Cos[2x] + C[2] Sin[2x]", "y(x) = _C1*sin(2*x) + _C2*cos(2*x)",
                  "y = %k1*sin(2*x) + %k2*cos(2*x)", r"\boxed{y = A \cos 2x + B \sin 2x}.",
                  r"y: x \mapsto \lambda \cos 2x + \mu \sin 2x, (\lambda, \mu) \in \mathbb{R}^2",
                  "x ↦ A cos 2x + B sin 2x (A, B ∈ ℝ)", r"A \cos 2x + B \sin 2x \quad A, B \in \R",
                  "A cos 2x + B sin 2x, where A and B are arbitrary constants",
                  r"A \cos 2x + B \sin 2x, A, B \text{ konstant}"],
        "wrong": ["C[1] Cos[2x] + C[1] Sin[2x]", "A cos 2x, A ∈ ℝ"],
        "unreadable": ["A cos 2x + B sin 2x, A, B > 0", r"A \cos 2x + B \sin 2x, A \in \mathbb{N}",
                       "A cos 2x, B sin 2x", "A cos 2x + B sin 2x, B", "2x ↦ A cos 2x + B sin 2x"]}),
    ("y' = 0", "solution", {"right": ["C"], "wrong": ["t"], "unreadable": ["y"]}),
    ("y'' + y = cos x", "solution", {
        "right": ["A cos(x - phi) + x sin(x)/2", "y = y_h + y_p = A sin(x + B) + 0.5 x sin x + 7 cos x",
                  "c1 e^(ix) + c2 e^(-ix) + x sin(x)/2"],
        "wrong": ["cos(x + C) + x sin(x)/2", "A cos x + B sin x + C x sin x",
                  "A e^(i(x + B)) + x sin(x)/2"]}),
    ("y'' + y = 0", "solution", {"undecided": ["Re(C e^(ix))"]}),
    ("m x'' + k x = 0", "solution", {"right": ["A cos(sqrt(k/m) (t - t_0))"],
                                     "wrong": ["A cos(k t/m + B)", "m cos(sqrt(k/m) t + B)"]}),
    ("y'' - y' - y = 1", "solution", {"rounded": ["A e^(1.618x) + B e^(-0.62x) - 1"],
                                      "wrong": ["A e^(1.619x) + B e^(-0.618x) - 1", "A e^(1.62x) - 1"]}),
    (CUBIC, "solution", {"rounded": ["A e^(-0.6823x) + e^(0.3412x) (B cos(1.162x) + C sin(1.162x))"],
                         "wrong": ["A e^(-0.6823x) + e^(0.3412x) (B cos(1.161x) + C sin(1.161x))"]}),
    (CUBIC + ", y(0) = 1, y'(0) = y''(0) = 0", "solution", {
        "rounded": ["0.611 e^(-0.6823x) + e^(0.3412x) (0.389 cos(1.162x) + 0.245 sin(1.162x))"],
        "wrong": ["0.612 e^(-0.6823x) + e^(0.3412x) (0.388 cos(1.162x) + 0.245 sin(1.162x))"]}),
    ("y'''' + 2y'' - y' + y = 0", "solution", {"rounded": [
        "e^(0.344x) (A cos(0.625x) + B sin(0.625x)) + e^(-0.344x) (C cos(1.36x) + F sin(1.36x))"]}),
    ("y^(5) + 11y' - 2y = 0", "solution", {"rounded": [
        "A e^(0.18x) + B e^(1.24x) cos(1.29x + C) + F e^(-1.33x) cos(1.29x + G)"]}),
    (SPRING, "solution", {
        "right": ["sqrt(5) cos(2t - arctan 2)", "sqrt(5) sin(2t + arctan(1/2))",
                  "1 - 2 sin^2 t + 4 sin t cos t"],
        "rounded": ["2.236 cos(2t - 1.107)", "2.24 sin(2t + 0.46)", "2.24 cos(2(t - 0.55))",
                    "-2.2 cos(2t + 2.03)"],
        "wrong": ["2.23 cos(2t - 1.107)", "2.236 cos(2t - 1.108)", "A cos 2t + 2 sin 2t",
                  "sqrt(5) cos(2t + arctan 2)", "2 cos(2t - 1.107)"]}),
    ("3y' = 1, y(0) = 0", "solution", {"rounded": ["0.33x"], "wrong": ["0.34x", "0.330x", "0"]}),
    ("y'' + y = 0, y(0) = 0, y(pi) = 0", "solution", {
        "right": ["k sin x", "(k + 1) cos(x - pi/2)"], "wrong": ["sin x", "none", "A sin x + B cos x", "0"]}),
    ("y'' + y = 0, y(0) = 0, y(pi) = 1", "solution", {"right": ["No solution", "There is no solution."],
                                                      "wrong": ["k sin x", "0", "overdamped"]}),
    ("y'' - y = x e^x", "particular", {
        "right": ["y_p(x) = (x^2 - x + 5) e^x/4 + cosh x", "0.25(x^2 - x) e^x + C e^x"],
        "wrong": ["x e^x", "C (x^2 - x) e^x", "0"]}),
    ("y'' - y = x e^x", "homogeneous", {"right": ["y_c = A cosh x + B e^x"],
                                        "wrong": ["A e^x + B e^(-x) + (x^2 - x) e^x/4", "A e^x"]}),
    ("y'' - y = x e^x", "trial", {
        "right": ["x (A x + B) e^x", "(A x^2 + B x + C) e^x"],
        "wrong": ["(A x + B) e^x", "(A x^3 + B x^2 + C x) e^x", "A (x^2 + x) e^x", "(x^2 - x) e^x/4"]}),
    ("y'' - y = x e^x", "annihilator", {"right": ["(D - 1)^2", "q(D) = 2D^2 - 4D + 2"],
                                        "wrong": ["D - 1", "(D - 1)^3", "0"], "unreadable": ["(r - 1)^2"]}),
    ("2x'' + x' + 4x = 1, x(0) = 1, x'(0) = 0", "equation", {
        "right": ["x'' + x'/2 + 2x = 0.5, x'(0) = 0, x(0) = 1",
                  r"2\ddot x = 1 - \dot x - 4x, x(0) + x'(0) = 1, x'(0) = 0"],
        "wrong": ["2x'' + x' + 4x = 1", "2x'' + x' + 4x = 2, x(0) = 1, x'(0) = 0",
                  "2x'' + x' + 4x = 1, x(1) = 1, x'(1) = 0", "2x'' + x' + k x = 1, x(0) = 1, x'(0) = 0"]}),
    (DRIVEN, "damping", {"right": ["Under-damped.", "The system is underdamped"],
                         "wrong": ["overdamped", "none", "critical"], "unreadable": ["3"]}),
    (SPRING, "period", {"right": ["T = pi", "T = 2pi/2 ≈ 3.142"], "rounded": ["3.14", r"T \approx 3.1"],
                        "wrong": ["3.15", "22/7", "3", "T = pi ≈ 3.141"], "unreadable": ["3.14 k"]}),
    (SPRING, "frequency", {"right": ["2", "1/pi", "omega = 2, f = 0.318"], "rounded": ["f = 0.32"],
                           "wrong": ["omega = 1/pi", "f = 2", "4", "omega = 2, f = 0.4"]}),
    (SPRING, "amplitude-phase", {"right": ["sqrt(5) cos(2t - arctan 2 + 2pi)"],
                                 "rounded": ["x = 2.24 cos(2t - 1.11)"],
                                 "wrong": ["cos 2t + 2 sin 2t", "2.24 cos(2t - 4.25)"]}),
    (SPRING, "x'(1)", {"right": ["x'(1) = 4 cos 2 - 2 sin 2 ≈ -3.48"], "rounded": ["-3.5", "-3.4832"],
                       "wrong": ["-3.49", "3.48", "x(1) = -3.48"]}),
    (DRIVEN, "steady-state", {
        "right": ["(3 cos t + sin t)/10", "x = 0.3 cos t + 0.1 sin t, A = 0.316"],
        "rounded": ["0.316 cos(t - 0.322)"], "unreadable": ["A = 0.316"],
        "wrong": ["x = 0.3 cos t + 0.1 sin t, A = 2", "(3 cos t + sin t)/10 + e^(-t/2) cos(sqrt(15) t/2)"]}),
    ("x'' + 2x' + 2x = cos t", "transient", {"right": ["A e^(-t) cos(t + B)"], "wrong": ["e^(-t) cos t"]}),
]

# An equation, an ask, a wrong answer, and words that its reason must hold.
REASONS = [
    ("y'' + y = x", "solution", "A cos x + B sin x + 3x", "is 2x, not zero"),
    ("y'' - y = 0", "solution", "A e^x", "e^(-x) solves the homogeneous equation, but no choice"),
    ("y'' - y = 0", "solution", "c1 e^x + 2 c2 e^x", "c_1 and c_2 multiply the same function"),
    ("y''' = y'", "solution", "A e^x + B e^(-x) + C cosh x", "adds nothing"),
    (SPRING, "solution", "cos 2t + 4 sin 2t",
     "fails the condition x'(0) = 4: it gives 8 instead"),
    (SPRING, "period", "3.15", "3.15 is not correct to the digits given"),
    ("y'' + 4y = cos x", "trial", "A cos x", "would lead to a particular solution here"),
    ("y' = x e^x", "annihilator", "D - 1", "gives e^x, not zero"),
    (DRIVEN, "equation", "x'' - x' + 4x = cos t", "coefficient of x'"),
]

MISTAKES = [
    ("y'' + y = cos x", "solution", "A cos x + B sin x + sin(x)/2", "resonance-ignored"),
    ("y'' + y = cos x", "solution", "A cos x + B sin x", "particular-left-out"),
    ("y'' + 3y' + 2y = 0", "solution", "A e^(2x) + B e^x", "root-signs"),
    ("y'' - 2y' + y = 0", "solution", "A e^x + B e^x", "repeated-root"),
    ("y'' + y = 1, y(0) = 2, y'(0) = 0", "solution", "2 cos x + 1", "conditions-before-particular"),
    (DRIVEN, "particular", "cos(t)/3", "sine-partner"),
    (DRIVEN, "trial", "A cos t", "sine-partner"),
    ("y'' + 4y = e^x", "trial", "A e^(-x)", "exponent-sign"),
    ("y'' + 4y = sin x", "trial", "A e^x + B e^(-x)", "waves-as-exponentials"),
    (SPRING, "amplitude-phase", "sqrt(5) cos(2t - arctan 2 - pi)", "quadrant"),
    (SPRING, "x'(1)", "1.40", "wrong-derivative"),
    (SPRING, "solution", "17 cos 2t", None),
]


class Grade(FindingsTest):
    def test_each_answer_gets_its_finding_and_only_a_right_one_is_correct(self):
        for equation, ask, findings in CASES:
            self.check(equation, ask, **findings)

    def test_a_wrong_answer_is_told_what_is_wrong(self):
        for equation, ask, answer, words in REASONS:
            with self.subTest(answer=answer):
                verdict = grade(equation, ask, answer)
                self.assertFalse(verdict["correct"])
                self.assertIn(words, verdict["reason"])

    def test_the_mistake_that_gives_an_answer_is_named(self):
        for row in MISTAKES:
            self.check_mistake(*row)

    def test_words_are_read_and_reasons_given_in_the_language_asked_for(self):
        equation = "y'' + y = 0, y(0) = 0, y(pi) = 1"
        for answer in ("Keine Lösung", "no solution"):
            verdict = grade(equation, "solution", answer, "--lang", "de")
            self.assertTrue(verdict["correct"])
            self.assertNotIn("Correct", verdict["reason"])

    def test_either_apostrophe_will_do(self):
        for answer in "Il n’y a pas de solution.", "il n'y a pas de solution":
            verdict = grade("y'' + y = 0, y(0) = 0, y(pi) = 1", "solution", answer, "--lang", "fr")
            self.assertTrue(verdict["correct"], answer)

    def test_an_unreadable_answer_gets_a_caret(self):
        done = run("grade", "y' = x y", "--answer", "C e^t", status=1)
        self.assertEqual(done.stdout, "This answer cannot be read.\n")
        self.assertIn("--answer:1:5: error: the variable is x, not t", done.stderr)

    def test_two_readings_are_spelled_out(self):
        verdict = grade("x' = 4x", "solution", "C e^4t")
        self.assertEqual((verdict["finding"], verdict["mend"]), ("unreadable", "Write e^(4t) or e^4*t."))

    def test_a_variable_that_the_question_never_writes_may_be_x_or_t(self):
        for equation, answer, finding in [
            ("y'' + y = 0", "y(t) = A cos t + B sint", "right"), ("u' = 2u", "C e^(2x)", "right"),
            ("y' = y^2, y(0) = 1", "t + 1/y = 1", "right"), ("y' = 2y", "C e^t", "wrong"),
            ("u' = v, v' = 0", "u = A x + B, v = A", "right"), ("u' = 0", "x = C", "right"),
            ("y'' + y = 0", "A cos t + B sin x", "unreadable"), ("x' = x", "C e^x", "unreadable"),
            ("dy/dx = y", "C e^t", "unreadable"), ("y' = 2x", "t^2 + C", "unreadable"),
        ]:
            self.check(equation, "solution", **{finding: [answer]})
        self.assertEqual(grade("y' = y", "solution", "C e^t")["reason"],
                         "Correct. The variable t is read as x.")

    def test_a_long_remainder_is_left_out(self):
        wave = "x^3 e^(2x) cos(3x)/7 + x^2 e^x sin x"
        for equation, ask, answer, words in [
            ("y'' + y = x", "particular", wave, "on substitution, the two sides differ."),
            ("y'' + y = x", "homogeneous", wave, "substituting it does not give zero."),
            ("y'' + y = tan x", "particular", "x ln(cos x)/(1 + x^2)", "the two sides differ."),
            ("y'' + y = " + wave, "annihilator", "D^2 + 3", "it does not give zero."),
            ("u' = v + x, v' = u", "particular", f"({wave}, 0)", "equation 1 of the system."),
        ]:
            with self.subTest(answer):
                self.check_reason(equation, ask, answer, words)

    def test_of_several_asks_the_last_is_graded_as_a_part_after_the_others(self):
        call = ("grade", DRIVEN + ", x(0) = x'(0) = 0", "--answer", "cos(t - arctan(1/3))/sqrt(10)")
        run(*call, "--ask", "steady-state", "--ask", "amplitude-phase")
        run(*call, "--ask", "amplitude-phase", status=1)
