"""Answers that are sequences, and the mistakes that they show."""

from grading.findings import FindingsTest

FORCED = "a_n = 3a_{n-1} + 2^n, a_0 = 1"


class Grading(FindingsTest):
    def test_a_solution_may_be_any_formula_with_the_same_terms(self):
        self.check(FORCED, "solution",
                   right=["3^(n+1) - 2^(n+1)", "a_n = 3*3^n - 2*4^(n/2)", "a(n) = 3·3ⁿ − 2·2ⁿ"],
                   wrong=["3^n", "3^n - 2^n"])
        self.check("a_n = -a_{n-1}, a_0 = 1", "solution", right=["cos(pi n)", "(-1)^(3n)"], wrong=["e^(-n)"])
        self.check("a_{n+2} + a_n = 0, a_0 = 1, a_1 = 0", "solution",
                   right=["(i^n + (-i)^n)/2", "cos(3 pi n/2)"], wrong=["cos n"])

    def test_a_general_solution_may_have_any_constants(self):
        self.check("a_n = 4a_{n-1} - 4a_{n-2}", "solution",
                   right=["A2^n + B n2^n", "c_1 2^n + c_2 n 2^(n-1)", "(b + c n) 2^n"],
                   wrong=["A 2^n", "A 2^n + B 2^n"])

    def test_the_other_asks_are_graded(self):
        self.check(FORCED, "particular", right=["-2^(n+1)", "3^n - 2^(n+1)"], wrong=["2^n"])
        self.check("a_n = 2a_{n-1} + 2^n", "trial", right=["A n 2^n"], wrong=["A 2^n"])
        self.check(FORCED, "general", right=["C 3^n - 2^(n+1)"], wrong=["3^(n+1) - 2^(n+1)"])
        self.check(FORCED, "a(3)", right=["65", "a_3 = 65", "a(3) = 3^4 - 2^4"], wrong=["19"])

    def test_the_names_on_the_page_may_stand_on_the_left(self):
        self.check(FORCED, "particular", right=["a_n^{(p)} = -2^(n+1)", "a_n^(p) = -2^(n+1)"],
                   wrong=["a_n^{(p)} = 2^n"])
        self.check(FORCED, "homogeneous", right=[r"a^{(h)}_n = \alpha 3^n"])
        self.check(FORCED, "a(3)", wrong=["a_2 = 65"])

    def test_a_constant_may_touch_its_base_or_have_the_name_of_the_sequence(self):
        self.check("a_n = a_{n-1} + 6a_{n-2}", "solution",
                   right=["c_13^n + c_2(-2)^n", "c13^n + c2(-2)^n", "a_n = a3^n + b(-2)^n",
                          "a(-2)^n + A 3^n"],
                   wrong=["a 3^n + a(-2)^n", "c_{13}^n + c_2(-2)^n"])

    def test_mistakes_are_named(self):
        for problem, answer, name in [
            (FORCED, "2*3^n - 2^n", "forcing-unshifted"),
            (FORCED, "3^n - 2^n", "index-shifted"),
            (FORCED, "3^n - 2^(n+1)", "conditions-before-particular"),
            ("a_n = 5a_{n-1} - 6a_{n-2}", "A(-2)^n + B(-3)^n", "root-signs"),
        ]:
            self.check_mistake(problem, "solution", answer, name)
