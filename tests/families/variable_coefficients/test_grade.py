"""Answers with elementary functions are right by their residual, their conditions and their Wronskian."""

from grading.findings import FindingsTest


class Grading(FindingsTest):
    def test_any_equal_form_is_right_though_no_identity_shows_it(self):
        self.check("y'' + y = tan x", "solution",
                   right=["A cos x + B sin x + cos x ln|sec x - tan x|",
                          "c_1 cos x + c_2 sin x - cos(x) ln(tan(x/2 + pi/4))",
                          "A cos x + B sin x + (cos(x)/2) ln((1 - sin x)/(1 + sin x))"],
                   wrong=["A cos x + B sin x + cos x ln|sec x + tan x|", "A cos x - cos x ln|sec x + tan x|",
                          "A cos x + B cos x - cos x ln|sec x + tan x|"])
        self.check("x^2 y' + y x^2/(1 + x^2) = 0", "solution", right=["C e^(arctan(1/x))", "e^(C - atan(x))"])

    def test_a_sign_counts_on_the_whole_interval(self):
        self.check("xy' = y, y(-1) = 1", "solution", right=["-x", "|x|", "sqrt(x^2)"], wrong=["x", "C x"])
        self.check("(1 + x^2) y' = 1 + x^2, y(1) = 1", "solution", right=["x"], undecided=["|x|"])

    def test_bars_may_be_left_off_where_no_condition_fixes_the_interval(self):
        self.check("(x - 1) y' = 1", "solution", right=["ln(x - 1) + C", "ln|1 - x| + C"],
                   wrong=["ln|x - 1|"])

    def test_constants_must_reach_everything(self):
        self.check("xy' = 2y", "solution", right=["C x^2"], undecided=["C^2 x^2"], wrong=["x^2 + C"])

    def test_an_integral_that_stays_may_run_over_any_letter(self):
        self.check("y' - 2xy = 1, y(0) = 0", "solution",
                   right=["e^(x^2) ∫_0^x e^(-t^2) dt", "exp(x^2)*Integral(exp(-s^2), (s, 0, x))"],
                   wrong=["x + e^(x^2) ∫_0^x e^(-t^2) dt"], undecided=["∫_0^x e^(-t^2) dt"],
                   unreadable=["t ∫_0^x e^(-t^2) dt"])

    def test_the_other_asks_are_graded(self):
        euler = "x^2 y'' - 2y = x, y(1) = 0, y'(1) = 1"
        self.check(euler, "particular", right=["-x/2", "x^2 - x/2"], wrong=["x/2"])
        self.check(euler, "homogeneous", right=["A x^2 + B/x"], wrong=["A x^2 + B x"])
        self.check(euler, "wronskian", right=["3", "-6"], wrong=["x", "0"])
        self.check(euler, "wronskian", "--known", "x^2", "--known", "1/x", right=["-3"], wrong=["3"])
        self.check(euler, "interval", right=["x > 0", "(0, ∞)"], wrong=["x >= 0", "0 < x < 1"])
        self.check(euler, "y(2)", right=["19/12"], wrong=["2"])
        self.check("Q' = 6 - 2Q/(100 + t), Q(0) = 0", "equation",
                   right=["(100 + t) Q' + 2Q = 600 + 6t, Q(0) = 0"],
                   wrong=["Q' = 6 - Q/50, Q(0) = 0", "Q' = 6 - 2Q/(100 + t), Q(0) = 1"])

    def test_a_series_is_right_as_far_as_it_was_asked(self):
        self.check("y'' = xy, y(0) = 1, y'(0) = 0", "solution", right=["1 + x^3/6 + x^6/180"],
                   wrong=["1 + x^3/6", "1 + x^3/6 + x^6/120"])

    def test_a_series_may_go_on_but_not_falsely(self):
        started, asked = "y'' = xy, y(0) = 1, y'(0) = 0", "1 + x^3/6 + x^6/180"
        self.check(started, "solution", right=[asked + " + x^9/12960"], wrong=[asked + " + x^8"])
        self.check_reason(started, "solution", asked + " + x^9/1296", "its term of degree 9 is wrong")
        general = f"A({asked}) + B(x + x^4/12 + x^7/504 + x^10/%d)"
        self.check("y'' = xy", "solution", right=[general % 45360], wrong=[general % 4536])

    def test_a_series_may_end_in_dots(self):
        typed = [f"A(1 + x^3/6 + x^6/180 {dots}) + B(x + x^4/12 + x^7/504{dots})"
                 for dots in ("+...", "+ …", r"- \cdots")]
        self.check("y'' = xy", "solution", right=typed,
                   wrong=["A(1 + x^3/6 + ...) + B(x + x^4/12 + ...)"])

    def test_mistakes_are_named(self):
        for equation, answer, mistake, *flags in [
            ("xy' + 2y = 4x^2", "c x^2 + 4x^2 ln x", "factor-sign"),
            ("xy' + 2y = 4x^2", "c/x^2 + 2", "right-side-unmultiplied"),
            ("xy' + 2y = 4x^2", "c + x^2", "constant-undivided"),
            ("xy' + 2y = 4x^2", "c/x^2 + 4x^3/5", "not-standard"),
            ("x^2 y'' + 3xy' + 2y = 0", "A/x + B/x^2", "falling-factors"),
            ("x^2 y'' - 2y = 0", "A e^(2x) + B e^(-x)", "exponentials-for-powers"),
            ("x^2 y'' - 3xy' + 4y = 0", "A x^2 + B x^3", "variable-for-logarithm"),
            ("y'' + y = sec x", "A cos x + B sin x + x sin x - cos x ln|cos x|", "cramer-sign"),
            ("y'' + 4y = sec 2x", "A cos 2x + B sin 2x + x sin 2x + (1/2) cos(2x) ln|cos 2x|",
             "wronskian-forgotten"),
            ("x^2 y'' - 6y = 0", "A x^3 + B/x^5", "first-solution-forgotten", "--known", "x^3"),
            ("x^2 y'' - 6y = 0", "A x^3 + B/x^3", "slope-unintegrated", "--known", "x^3"),
        ]:
            self.check_mistake(equation, "solution", answer, mistake, *flags)
