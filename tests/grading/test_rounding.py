"""Which rounded numbers pass, wherever they stand in an answer."""
from grading.findings import DRIVEN, SPRING, FindingsTest
from program import run

GROWTH = "y' = y, y(0) = 1"
INTEREST = "y' = 0.05y, y(0) = 1000"
CARBON = "y' = -ln(2)/5730 y, y(0) = 1"


class Rounding(FindingsTest):
    def test_a_rounded_number_has_two_digits_and_is_never_zero(self):
        self.check(INTEREST, "solution", right=["1000 e^(0.05x)", "1000.0 e^(0.050x)"],
                   wrong=["1000 e^(0.1x)", "1000 e^(0.0x)", "1000 e^(.1x)", "1000 e^(0.06x)"])
        self.check("y'' + 100y = x", "solution", right=["c1 cos(10x) + c2 sin(10x) + 0.01x + 0.0"],
                   wrong=["c1 cos(10x) + c2 sin(10x) + 0.0x", "c1 cos(10x) + c2 sin(10x) + 0.0 x + 0.00"])
        self.check("3y' = 1, y(0) = 0", "solution", rounded=["0.33x", ".33x"], wrong=["0.3x", "3*0.1x"])
        self.check(DRIVEN, "steady-state", wrong=["0.3 cos(t - 0.32)", "0.32 cos(t - 0.3)",
                                                  "x = 0.3 cos t + 0.1 sin t, A = 0.3"])
        self.check_reason("3y' = 1, y(0) = 0", "solution", "0.3x", "0.3 is rounded too roughly")

    def test_what_cancels_or_is_magnified_earns_no_leeway(self):
        self.check(GROWTH, "y(3)", wrong=["0.0*10^9", "0.0e9", "1.0*10^9 - 1.0*10^9", "100.0*(5.1 - 4.9)",
                                          "0.1*10^3", "1.0^1000", "20/1.0^99"])
        self.check("7y' = 1, y(0) = 0", "solution", wrong=["5.1x - 5.0x", "(1.1 - 1.0)x"])

    def test_a_base_counts_its_digits_from_one(self):
        self.check(INTEREST, "solution", rounded=["1000 * 1.0513^x", "1000 (1.051)^x"],
                   wrong=["1000 * 1.05^x", "1000 * 1.0514^x", "1000 * 1.1^x"])
        self.check(INTEREST, "y(10)", rounded=["1000 * 1.0513^10", "1648.72"], wrong=["1000 * 1.05^10"])

    def test_scientific_notation_is_held_to_the_digits_that_it_shows(self):
        self.check(GROWTH, "y(10)",
                   rounded=["2.2026e4", "2.2e4", "2.20E+4", "2.2026*10^4", r"2.203 \times 10^{4}", "2.2×10⁴",
                            "22.03e3", "0.22e5", "2,2026e4", "22026.47"],
                   wrong=["2.2027e4", "2.200e4", "2.3e4", "2.2026e3", "2.2000*10^4", "0.2e5"])
        self.check(GROWTH, "y(-10)", rounded=["4.54e-5", "4.5*10^-5", "4.54/10^5", "0.000045"],
                   wrong=["4.55e-5", "0.00005", "0.0000", "0.0"])
        self.check(GROWTH, "y(1000)", rounded=["1.97*10^434", "1.970e434"], wrong=["1.98*10^434"])
        self.check("y' = y, y(0) = e^10", "solution", rounded=["2.2e4 e^x", "2.2026*10^4 e^x"])

    def test_a_whole_number_stands_for_an_irrational_one_or_follows_a_sign_that_says_so(self):
        self.check(GROWTH, "y(10)", rounded=["22026", "y(10) ≈ 22000", "≈ 22030"], undecided=["22000"],
                   wrong=["22027", "y ≈ 20000", "y ≈ 23000", "44053/2"])
        self.check(GROWTH, "y(4)", rounded=["55"], wrong=["54", "50"])
        self.check("2y' = 25, y(0) = 0", "y(1)", rounded=["y(1) ≈ 13"], undecided=["12", "13"], wrong=["14"])
        self.check("x'' + 100000x = 0", "solution", rounded=["A cos(316t) + B sin(316t)"],
                   wrong=["A cos(317t) + B sin(317t)"])
        self.check("x'' + 101x = 0", "solution", wrong=["A cos(10t) + B sin(10t)"])

    def test_decimals_may_stand_in_exponents(self):
        self.check(CARBON, "solution", right=["2^(-x/5730)", "0.5^(x/5730)"],
                   rounded=["e^(-1.21*10^-4 x)", "exp(-1.21e-4*x)", "e^(-0.000121x)", "e^(-0.693x/5730)",
                            "e^(-(0.6931/5730)x)", "e^(-x/8266.6)", "0.999879^x", r"e^{-1.2\cdot10^{-4}x}",
                            "1/e^(0.000121x)", "2^(-0.0001745x)", "10^(-5.25e-5 x)"],
                   wrong=["e^(-1.22*10^-4 x)", "e^(-1.21*10^-3 x)", "e^(1.21*10^-4 x)", "e^(-0.0001x)",
                          "e^(-0.695x/5730)", "e^(-x/8266.0)", "0.9999^x"])
        self.check("3y' = y, y(1) = 2", "solution",
                   rounded=["2 e^(0.333(x - 1))", "1.43 e^(0.33x)", "e^(0.333x + 0.360)",
                            "2*2.718^((x - 1)/3)"],
                   wrong=["2 e^(0.333(x + 1))", "e^(0.333x + 0.370)"])
        self.check("y'' + 2k y = 0", "solution", rounded=["A cos(1.41 sqrt(k) x) + B sin(1.41 sqrt(k) x)"],
                   wrong=["A cos(1.42 sqrt(k) x) + B sin(1.42 sqrt(k) x)"])
        self.check("y'' = 2y", "solution", rounded=["A cosh(1.41x) + B sinh(1.41x)"])
        self.check("y'' + y' + y = 0", "solution",
                   rounded=["e^(-0.5x) (A cos(1.732x/2) + B sin(1.732x/2))",
                            "A e^(-0.5x) cos(0.276 pi x + B)",
                            "A e^((-0.5 + 0.866i)x) + B e^((-0.5 - 0.866i)x)"])

    def test_decimals_may_stand_in_products_quotients_and_roots(self):
        self.check(SPRING, "solution",
                   rounded=["2.24 (0.447 cos 2t + 0.894 sin 2t)", "cos(2t - 1.107)/0.447",
                            "2.24 cos(2t - 13.67)",
                            "sqrt(5.0) cos(2t - 0.352 pi)", "2.24 cos(2t - 63.4 pi/180)"],
                   wrong=["2.24 (0.447 cos 2t + 0.884 sin 2t)", "cos(2t - 1.107)/0.457",
                          "2.24 cos(2t - 13.69)"])
        self.check(SPRING, "period", rounded=["2*3.14/2", "6.28/2", "sqrt(9.87)", "1/0.318"],
                   wrong=["2*3.15/2", "1/0.319"])
        self.check("3y' = 1, y(0) = 0", "solution", wrong=["x/3.1"])
        self.check("3y' + y = sqrt(2), y(0) = 0", "solution", rounded=["1.41 (1 - e^(-0.33x))"],
                   wrong=["1.42 (1 - e^(-0.33x))"])
        self.check("y' = sqrt(2k), y(0) = 0", "solution", undecided=["sqrt(2.1k) x"])

    def test_decimals_that_share_a_function_are_not_called_wrong_untraced(self):
        self.check("x'' + 3x = 0, x(2) = 1, x'(2) = 1", "solution",
                   rounded=["cos(1.73(t - 2)) + 0.577 sin(1.73(t - 2))"],
                   undecided=["0.68 cos(1.73t - 3.81) + 0.49 cos(1.73t - 4.23) + 0.10 cos(1.73t - 1.1)"])

    def test_digits_sets_the_demand(self):
        self.check(SPRING, "period", "--digits", "4", right=["pi", "T = pi ≈ 3.1"],
                   rounded=["3.142", "3.14159"], wrong=["3.14", "3.1", "3.141"])
        self.check(SPRING, "period", "--digits", "exact", right=["pi", "1.0 pi", "T = pi ≈ 3.14"],
                   wrong=["3.14159265", "T = pi ≈ 3.15"])
        self.check(DRIVEN, "steady-state", "--digits", "exact", right=["0.3 cos t + 0.1 sin t"])
        self.check("y'' + y' + y = 0", "solution", "--digits", "4", rounded=["A e^(-0.5x) cos(0.8660x + B)"],
                   wrong=["A e^(-0.5x) cos(0.866x + B)"])
        self.check_reason(SPRING, "period", "3.14", "needs 4 significant digits", "--digits", "4")
        self.check_reason(SPRING, "period", "3.14", "must be exact, but 3.14", "--digits", "exact")
        run("grade", SPRING, "--answer", "1", "--digits", "1", status=2)

    def test_an_exact_value_may_be_followed_by_a_rough_one(self):
        self.check("3y' = 1, y(0) = 0", "y(1)", right=["1/3 ≈ 0.3", "0.3 ≈ 1/3"], wrong=["1/3 ≈ 0.4"])
