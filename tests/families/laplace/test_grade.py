"""Answers in steps, in pieces and as transforms, and the mistakes that they show."""

from grading.findings import FindingsTest

SWITCHED = "y' + 2y = 6u(t - 1), y(0) = 1"


class Grading(FindingsTest):
    def test_a_solution_may_be_in_steps_or_in_pieces_with_either_end_closed(self):
        self.check(SWITCHED, "solution",
                   right=["e^(-2t) + 3u(t - 1)(1 - e^(-2(t - 1)))",
                          "y = e^(-2t) + 3H(t - 1) - 3e^2 e^(-2t) u_1(t)",
                          "e^(-2t) for t <= 1, e^(-2t) + 3 - 3e^(2 - 2t) for t > 1",
                          r"\begin{cases} e^{-2t} & t < 1 \\ 3 + (1 - 3e^2)e^{-2t} & t \ge 1 \end{cases}"],
                   wrong=["e^(-2t)", "e^(-2t) for t < 2, e^(-2t) + 3 - 3e^(2 - 2t) otherwise"])

    def test_the_value_at_a_jump_does_not_count(self):
        self.check("y' = 2δ(t - 1), y(0) = 0", "solution",
                   right=["0 for t < 1, 2 for t >= 1", "0 for t <= 1, 2 for t > 1",
                          "0 for t < 1, 2 for t > 1"],
                   wrong=["2", "0 for t < 1, 1 for t > 1"])

    def test_a_general_solution_may_have_any_constants(self):
        self.check("y'' + y = δ(t - pi)", "solution", right=["A cos t + B sin t - u(t - pi) sin t"],
                   wrong=["A cos t - u(t - pi) sin t", "A cos t + B sin t + u(t - pi) sin t"])

    def test_a_transform_may_be_in_any_equal_form(self):
        self.check(SWITCHED, "transform",
                   right=["(s + 6e^(-s))/(s^2 + 2s)", "Y(s) = 1/(s+2) + 3e^(-s)(1/s - 1/(s+2))"],
                   wrong=["(s + 6e^s)/(s^2 + 2s)"])
        self.check("t e^(2t)", "transform", right=["F(s) = 1/(s^2 - 4s + 4), s > 2"], wrong=["1/(s - 2)"])
        self.check("f(t) = 1 for 0 <= t < 1, -1 for 1 <= t < 2, f(t + 2) = f(t)", "transform",
                   right=["tanh(s/2)/s"], wrong=["(1 - e^(-s))^2/s"])

    def test_an_inverse_is_a_function_of_t(self):
        self.check("1/(s^2 - 4)", "inverse", right=["sinh(2t)/2", "(e^(2t) - e^(-2t))/4"],
                   wrong=["sin(2t)/2"], unreadable=["sinh(2x)/2"])

    def test_steps_must_be_steps(self):
        self.check("f(t) = t for 0 <= t < 2, 5 otherwise", "steps",
                   right=["t + (5 - t) u(t - 2)", "t (1 - u_2(t)) + 5u_2(t)"],
                   wrong=["t for 0 <= t < 2, 5 otherwise", "t + 5u(t - 2)"])

    def test_a_convolution_may_shift_either_factor(self):
        self.check("y'' + y = f(t), y(0) = 0, y'(0) = 0", "solution",
                   right=[r"\int_0^t sin(t - v) f(v) dv", r"\int_0^t f(t - \tau) sin(\tau) d\tau"],
                   wrong=[r"\int_0^t cos(t - v) f(v) dv"])

    def test_mistakes_are_named(self):
        for problem, ask, answer, name in [
            (SWITCHED, "solution", "e^(-2t) + 3u(t - 1)(1 - e^(-2t))", "unshifted-argument"),
            (SWITCHED, "solution", "e^(-2t) + 3(1 - e^(-2(t - 1)))", "step-dropped"),
            (SWITCHED, "solution", "3u(t - 1)(1 - e^(-2(t - 1)))", "initial-value-lost"),
            (SWITCHED, "solution", "e^(-2t) + 3u(t - 1)(1 - e^(-2(t + 1)))", "delay-sign"),
            ("t e^(2t)", "transform", "1/(s + 2)^2", "shift-sign"),
            ("t^2 u(t - 1)", "transform", "2e^(-s)/s^3", "multiplier-unshifted"),
            ("1/(s^2 + 4)", "inverse", "sin(2t)", "table-frequency"),
        ]:
            self.check_mistake(problem, ask, answer, name)
