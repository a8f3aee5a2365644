"""Answers in the forms that students give them: with names, clauses, units and letters of their own."""
from grading.findings import DRIVEN, SPRING, FindingsTest, grade

FORCED = "y'' + y = x"
RELEASED = "x'' + 4x = 0, x(0) = 0, x'(0) = -10"
WAVE = "x'' + x = 0, x(0) = 1, x'(0) = 2"


class Clauses(FindingsTest):
    def test_names_that_an_answer_defines_are_put_in(self):
        self.check("x' + x = 2", "steady-state", right=["x = b, where b = 2", "b, b = 2", "b = 2, x = b"],
                   wrong=["x = b, where b = 3", "x = b"])
        self.check(SPRING, "solution",
                   right=["x = c1 cos 2t + c2 sin 2t, c1 = 1, c2 = 2",
                          "A cos(wt) + B sin(wt) with A = 1, B = 2 and w = 2",
                          r"x = A\cos\omega t + B\sin\omega t, \quad A = 1,\ B = \omega = 2",
                          r"$x = A\cos 2t + 2A\sin 2t \text{ where } A = 1$",
                          "x = a cos 2t + b sin 2t; (a, b) = (1, 2)", "x = cos 2t + 2 sin 2t, t ≥ 0",
                          "x = cos(wt) + 2 sin(wt) (w = 2)", "x = a cos 2t + b sin 2t mit a = 1 und b = 2a"],
                   wrong=["x = c1 cos 2t + c2 sin 2t, c1 = 2, c2 = 1", "x = c1 cos 2t + c2 sin 2t, c1 = 1"])
        self.check(SPRING, "amplitude-phase",
                   right=["A cos(2t - phi), where A = sqrt(5) ≈ 2.24 and phi = arctan 2 ≈ 1.11"],
                   rounded=["x = R cos(2t - delta), R = 2.24, delta = 1.11"],
                   wrong=["A cos(2t - phi), A = sqrt(5) ≈ 2.34, phi = arctan 2", "A = sqrt(5)"],
                   unreadable=["A = sqrt(5), phi = arctan 2"])
        self.check("m x'' + k x = 0", "solution",
                   right=["A cos(omega t) + B sin(omega t), where omega = sqrt(k/m), A, B ∈ ℝ"],
                   wrong=["A cos(omega t) + B sin(omega t), omega = k/m"],
                   unreadable=["A cos(omega t) + B sin(omega t), omega^2 = k/m", "A cos t + B sin t, k = m"])
        self.check("y'' - y' - y = 0", "solution",
                   right=["c1 e^(r1 x) + c2 e^(r2 x), r1 = (1 + sqrt(5))/2, r2 = (1 - sqrt(5))/2"])
        self.check(FORCED, "solution", right=["y_h = A cos x + B sin x, y_p = x, y = y_h + y_p",
                                              "y(x) = y_c(x) + y_p(x), y_c(x) = A cos(x + B), y_p(x) = x"],
                   wrong=["y = y_h + y_p, y_h = A cos x + B sin x, y_p = -x"])
        self.check(SPRING, "period", right=["T = 2pi/omega, omega = 2"])
        self.check("y' = x e^x", "annihilator", right=["(D - a)^2, a = 1"])

    def test_working_before_the_last_side_is_passed_over(self):
        self.check(FORCED, "solution",
                   right=["y = y_CF + y_PI = A cos x + B sin x + x", "y = CF + PI = A cos x + B sin x + x",
                          "y(x) = y_h(x) + y_p(x) = A cos x + B sin x + x", "= A cos x + B sin x + x",
                          "∴ y = yh + yp = A cos x + B sin x + x"],
                   wrong=["y = y_h + y_p = A cos x + x"], unreadable=["y - 1 = A cos x + B sin x + x - 1"])
        self.check(FORCED, "particular", right=["y_p = Ax + B = x", "y_p = u = x"], wrong=["y_p = 2x = x"])
        self.check("y' = y, y(0) = 1", "y(1)", right=["y = e^x = e"])
        self.check(SPRING, "period", right=["T = 2π/ω = π"])
        self.check(SPRING, "amplitude-phase", right=["x = cos 2t + 2 sin 2t = sqrt(5) cos(2t - arctan 2)"],
                   wrong=["x = cos 2t + 3 sin 2t = sqrt(5) cos(2t - arctan 2)"])

    def test_definitions_that_cannot_be_put_in_are_refused(self):
        doubling = ", ".join(f"a_{{{i}}} = a_{{{i + 1}}} + a_{{{i + 1}}}" for i in range(40))
        for answer, words in [("a e^x, a = b, b = a", "defined by itself"),
                              ("a e^x, a = 1, a = 2", "two values"),
                              ("a_0 e^x, " + doubling, "past the limit of 1000 levels or 200000 symbols"),
                              ("e^x" + ", a = 1" * 200, "past the limit of 120 names")]:
            with self.subTest(words):
                verdict = grade("y' = y", "solution", answer)
                self.assertFalse(verdict["correct"])
                self.assertIn(words, verdict["obstacle"])

    def test_what_is_given_besides_is_checked_or_else_leaves_the_answer_undecided(self):
        self.check(SPRING, "period", right=["omega = 2, T = pi", "T = pi, f = 0.318"],
                   wrong=["omega = 4, T = pi"], undecided=["T = pi, A = 7"])
        self.check(SPRING, "amplitude-phase", rounded=["x = 2.24 cos(2t - 1.11), A = 2.24, phi = 1.11"],
                   undecided=["x = 2.24 cos(2t - 1.11), phi = -1.11"])
        self.check(DRIVEN, "steady-state", right=["x_p = 0.3 cos t + 0.1 sin t, R = 0.316"],
                   rounded=["0.316 cos(t - 0.322), 0.3 cos t + 0.1 sin t"],
                   unreadable=["0.3 cos t + 0.1 sin t, 0.316"])
        self.check(SPRING, "frequency", right=["T = pi, f = 1/pi"], wrong=["omega = 2, T = 3"])
        self.check(FORCED, "solution", right=["y_h = A cos x + B sin x, y_p = x, y = A cos x + B sin x + x"],
                   undecided=["y_p = 2x, y = A cos x + B sin x + x", "y = A cos x + B sin x + x, k = 2"],
                   unreadable=["y_h = A cos x + B sin x, y_p = x"])


class Constants(FindingsTest):
    def test_their_values_answer_an_initial_value_problem(self):
        self.check(WAVE, "solution",
                   right=["c_1 = 1, c_2 = 2", "c2 = 2 and c1 = 1", "A = 1, B = 2", "C1=1; C2=2",
                          "(c1, c2) = (1, 2)",
                          "lambda = 1, mu = 2"],
                   wrong=["c_1 = 1, c_2 = 3", "c_1 = c_2 = 1"], unreadable=["c_1 = 1", "c_1 = 1, c_3 = 2"])
        self.check("y' + 3y = 1, y(0) = 1", "solution", right=["C = 2/3", "c = 2/3 ≈ 0.67"],
                   rounded=["k = 0.667"],
                   wrong=["C = 1", "c = 2/3 ≈ 0.68"])
        self.check("x'' + x = 0", "solution", unreadable=["c_1 = 1, c_2 = 2"])
        self.check_reason(WAVE, "solution", "A = 1, B = 2", "constants of c_1 cos(t) + c_2 sin(t)")

    def test_beside_the_solution_they_are_working(self):
        self.check(WAVE, "solution", right=["c_1 = 2, c_2 = 1, x = 2 sin t + cos t"],
                   wrong=["c_1 = 1, c_2 = 2, x = cos t + 3 sin t"])

    def test_those_of_another_order_or_basis_are_not_called_wrong(self):
        self.check(WAVE, "solution", undecided=["c_1 = 2, c_2 = 1"])
        self.check("y'' = y, y(0) = 2, y'(0) = 0", "solution", right=["c_1 = c_2 = 1"],
                   undecided=["c_1 = 2, c_2 = 0"])
        self.check("y' = y, y(1) = 3", "solution", right=["C = 3/e"], undecided=["C = 3"])

    def test_they_may_have_primes_or_run_through_e_and_i(self):
        self.check(FORCED, "solution", right=["x + C cos x + C' sin x", "x + C' cos x + C'' sin x",
                                              "x + c_1' cos x + c_1 sin x"],
                   wrong=["x + C' cos x + C' sin x"], unreadable=["y_h' + x"])
        self.check("y'' - y = x^4", "trial", right=["ax^4+bx^3+cx^2+dx+e", "a + b x + c x^2 + d x^3 + e x^4",
                                                    "Ax^4+Bx^3+Cx^2+Dx+E"],
                   wrong=["ax^4+bx^3+cx^2+dx+1", "ax^4+bx^3+cx^2+kx+e"])
        self.check("y' + y = x^4 e^x", "trial", right=["(ax^4+bx^3+cx^2+dx+e) e^x"])
        self.check("y' + y = x^8", "trial", right=["a+bx+cx^2+dx^3+e x^4+f x^5+g x^6+h x^7+i x^8",
                                                   "A+Bx+Cx^2+Dx^3+E x^4+F x^5+G x^6+H x^7+I x^8"])
        self.check("y'' + y = 0", "solution", right=["I sin(x + phi)", "C cos x + C' sin x, C, C' ∈ ℝ"],
                   wrong=["I e^(I x) + C e^(-I x)"])
        self.check("y'' - y = -e", "solution", right=["c e^x + d e^(-x) + e"])

    def test_in_an_operator_i_may_be_the_identity(self):
        self.check("y' = x e^x + cos 2x", "annihilator",
                   right=["(D-I)^2(D^2+4I)", "(D - 1)^2 (D - 2I)(D + 2I)", r"(D-\mathrm{I})^2(D^2+4)"],
                   wrong=["(D-I)(D^2+4I)", "(D-i)^2(D^2+4i)"])

    def test_they_must_reach_every_solution(self):
        self.check("y' = x", "solution",
                   right=["x^2/2 + ln C", "x^2/2 + ln|C|", "x^2/2 + C^3", "x^2/2 + tan C", "x^2/2 + e^C + B"],
                   wrong=["x^2/2 + e^C", "x^2/2 + C^2", "x^2/2 - |C|", "x^2/2 + sqrt(C)", "x^2/2 + sin C",
                          "x^2/2 + 2^C", "x^2/2 + cosh C", "x^2/2 + arctan C", "x^2/2 + A^2 B^2"],
                   undecided=["x^2/2 + A^2 - B^2", "x^2/2 + 1/C"])
        self.check("y' = y", "solution", right=["e^(x + C)", "e^C e^x", "±e^(x + C)"],
                   wrong=["C^2 e^x", "|C| e^x"])
        self.check("y'' + y = 0", "solution", right=["|A| cos(x + B)", "A^2 cos(x + B)"],
                   wrong=["e^A cos x + e^B sin x", "A cos x + |B| sin x"])
        self.check("y'' - y = 0", "solution", wrong=["e^A cosh x + B sinh x"])
        self.check("y' + y = e^x", "trial", wrong=["e^(x + A)"])
        self.check_reason("y' = x", "solution", "x^2/2 + e^C", "It is not general")
        self.check_reason("y' = y", "solution", "e^(x + C)", "only positive multiples")

    def test_a_term_that_vanishes_for_one_sign_of_a_constant_is_not_passed_over(self):
        sizes = ["sqrt(c^2)", "abs(c)", "(c^4)^(1/4)", "e^(ln(c^2)/2)", "sqrt(c^2 + c^4)/sqrt(1 + c^2)"]
        self.check("y' = y", "solution",
                   undecided=[f"c e^x + ({size} {sign} c) x" for size in sizes for sign in "+-"])

    def test_a_term_that_vanishes_for_both_signs_is_passed_over(self):
        zeros = ["sqrt(c^4) - c^2", "c sqrt(2 + sqrt(2)) sqrt(2 - sqrt(2)) - c sqrt(2)"]
        self.check("y' = y", "solution", right=[f"c e^x + ({zero}) x" for zero in zeros])

    def test_another_letter_for_the_variable_is_no_constant(self):
        self.check("y' = 2y", "solution", right=["X e^(2x)"], unreadable=["C e^(2X)", "C e^(2s)", "C e^(2z)"])

    def test_a_reading_that_is_in_doubt_is_not_called_wrong(self):
        self.check("y' = 2 sin(x) cos(x), y(0) = 0", "solution", unreadable=["sin2(x)"])

    def test_a_word_an_index_or_a_frequency_with_no_value_is_no_constant(self):
        self.check("y'' = y", "solution", unreadable=["c(1) e^x + c(2) e^(-x)", "NA", "no"],
                   wrong=["C", "A*2 e^x"])
        self.check("m x'' + k x = 0", "solution", unreadable=["A cos(omega t) + B sin(omega t)"])
        self.check("y'' + y = 0, y(0) = 0, y(pi) = 1", "solution",
                   right=["DNE", "∅", r"$\text{no solution}$"])


class Names(FindingsTest):
    def test_a_name_of_another_quantity_is_wrong(self):
        self.check("x'' + 4x = 0", "frequency",
                   right=["omega_0 = 2", "w = 2", "mu = 2", "nu = 1/pi", "f_0 = 1/pi", "F = 1/pi"],
                   wrong=["T = 2", "T = pi", "P = 2", "A = 2", "T_0 = 2", "x = 2"])
        self.check("x'' + 4x = 0", "period", right=["P = pi", "tau = pi", "T_0 = pi", "p = pi", "t = pi"],
                   wrong=["f = pi", "omega = pi", "omega = 2"])
        self.check(FORCED, "particular", right=["y = x", "Y(x) = x", "y_P = x", "y_s = x", "yp = x", "PI = x",
                                                "Yp = x"],
                   wrong=["y_h = x", "y_c(x) = x", "y' = x", "yh = x", "CF = x", "y_hom = x"])
        self.check(FORCED, "homogeneous", right=["y_0 = A cos x + B sin x"],
                   wrong=["y_p = A cos x + B sin x"])
        self.check(FORCED, "trial", wrong=["y_h = A x + B"])
        self.check(FORCED, "solution", right=["y_g = A cos x + B sin x + x"],
                   wrong=["y_h = A cos x + B sin x + x", "y_p = A cos x + B sin x + x"])
        self.check(DRIVEN, "steady-state", right=["x_p = 0.3 cos t + 0.1 sin t"],
                   wrong=["x_tr = 0.3 cos t + 0.1 sin t"])
        self.check_reason(SPRING, "frequency", "T = 2", "T stands for a different quantity")

    def test_a_name_that_books_use_for_it_is_right(self):
        self.check("y'' + y = 0", "solution", right=["y_h = A cos x + B sin x"])
        self.check(FORCED + ", y(0) = 0, y'(0) = 1", "solution", right=["y_p = x", "f(x) = x"])
        self.check("x' + x = 2", "transient", right=["x_c = C e^(-t)"])

    def test_a_current_is_no_imaginary_unit(self):
        self.check("q' + q = 0, q(0) = 2", "q'(0)", right=["i = -2 A", "I(0) = -2"], wrong=["i = 2"])

    def test_a_value_has_its_order_and_its_point(self):
        self.check(WAVE, "x(pi)", right=["x(pi) = -1", "x = -1", "f(pi) = -1"],
                   wrong=["x'(pi) = -1", "x(0) = -1", "x' = -1", "v(pi) = -1"], unreadable=["x(3.14) = -1"])
        self.check(WAVE, "x'(pi)", right=["v(pi) = -2", "v = -2", "x' = -2", r"\dot x(\pi) = -2"],
                   wrong=["x(pi) = -2", "x = -2", "v(0) = -2", "a = -2"])


class Units(FindingsTest):
    def test_a_unit_after_an_answer_is_passed_over(self):
        self.check(RELEASED, "solution",
                   right=["x = -5sin(2t) m", "-5 sin 2t ft", "-5sin(2t)m", "-5 sin(2t) meters.",
                          "-5 sin(2t) [m]",
                          r"x = -5\sin 2t\,\mathrm{m}", r"$x = -5\sin(2t) \text{ m}$", "-5 sin(2t) (m)",
                          r"\boxed{-5\sin 2t\ \text{m}}", "x = A sin(wt), A = -5 m, w = 2 rad/s"],
                   wrong=["x = 5sin(2t) m", "-5 sin(2t) + m"])
        self.check(RELEASED, "x'(0)", right=["-10 m/s", "v = -10 ft/s", r"-10\,\mathrm{m\,s^{-1}}"],
                   wrong=["10 m/s"])
        self.check(SPRING, "period", right=["pi s", "T = pi s ≈ 3.14 s"],
                   rounded=["3.14 s", "3.14s", "3.14 seconds"])
        self.check("i' + i = 2, i(0) = 0", "solution", right=["2 - 2e^(-t) A"])
        self.check(SPRING, "equation", right=["x'' + 4x = 0, x(0) = 1 m, x'(0) = 4 m/s"])
        self.check_reason(SPRING, "period", "pi s", "The unit is not checked")

    def test_a_unit_must_be_of_the_right_kind(self):
        self.check(SPRING, "frequency", right=["2 rad/s", "omega = 2 rad/s, f = 0.318 Hz", "2 s^-1",
                                               "2 rad/s = 0.318 Hz", "2 rad/s, 0.318 Hz"],
                   rounded=["0.318 Hz"], wrong=["2 Hz", "0.318 rad/s", "omega = 2 Hz", "2 s"])
        self.check(SPRING, "period", wrong=["3.14 Hz", "3.14 m"])

    def test_one_that_could_change_the_number_or_be_a_letter_is_not_guessed_at(self):
        self.check(RELEASED, "solution", unreadable=["-500 sin(2t) cm", "-5 sin(2t) cm", "-5 sin(2t) C"])
        self.check(SPRING, "period", unreadable=["3142 ms"])
        self.check("y' = y", "solution", right=["e^x C", "e^x m"], wrong=["e^(2x) C"])
        self.check("m x' = 1, x(0) = 0", "solution", wrong=["t/m m"])
