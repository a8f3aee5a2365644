"""Answers about systems in every form, and what a wrong one is told."""

from grading.findings import FindingsTest, grade

SADDLE = "x' = x + 2y, y' = 3x + 2y"
STARTED = SADDLE + ", x(0) = 0, y(0) = -5"
SPIRAL = "x' = [[1, -5], [1, -3]] x"
DOUBLE = "x' = [[0, 1, 1], [1, 0, 1], [1, 1, 0]] x"
DEFECTIVE = "x' = [[3, -4], [1, -1]] x"


class Grading(FindingsTest):
    def test_a_general_solution_may_have_any_basis_as_vectors_or_in_components(self):
        self.check(SADDLE, "solution",
                   right=["A e^(-t) (-2, 2) + B e^(4t) (1, 3/2)", "x = a e^(-t) (1, -1) + b e^(4t) (2, 3)",
                          "y(t) = 3a e^(4t) - b e^(-t), x(t) = 2a e^(4t) + b e^(-t)",
                          "(x, y) = a (2e^(4t) + e^(-t), 3e^(4t) - e^(-t)) + b e^(-t) (1, -1)"],
                   wrong=["a e^(4t) (2, 3)", "a e^(4t) + b e^(-t)",
                          "a e^(4t) (2, 3, 0) + b e^(-t) (1, -1, 0)",
                          "x = 2a e^(4t) + b e^(-t), y = 3c e^(4t) - d e^(-t)"],
                   unreadable=["x = 2a e^(4t) + b e^(-t)"])
        self.check(SPIRAL, "solution", right=["a e^((-1 + i)t) (2 + i, 1) + b e^((-1 - i)t) (2 - i, 1)"])

    def test_decimals_may_stand_for_surds(self):
        self.check("x' = x + y, y' = x", "solution",
                   rounded=["a e^(1.618t) (1.618, 1) + b e^(-0.618t) (-0.618, 1)"])

    def test_a_wrong_solution_is_told_its_equation_its_term_or_its_condition(self):
        wrong = "a e^(4t) (2, 3) + b e^(-t) (1, 1)"
        self.check_reason(SADDLE, "solution", wrong, "equation 1 of the system")
        self.check_reason(SADDLE, "solution", wrong, "The term e^(-t) [1, 1] does not")
        self.check_reason(STARTED, "solution", "e^(4t) (2, 3) - 2e^(-t) (1, -1)", "y(0) = -5")
        self.check_reason(STARTED, "solution", "x = 2e^(-t) - 2e^(4t), y = 2e^(-t) - 3e^(4t)",
                          "Only the formula for y is wrong")
        self.assertNotIn("Only", grade(STARTED, "solution", "x = e^(-t), y = e^t")["reason"])
        self.check(STARTED, "solution", right=["x = 2e^(-t) - 2e^(4t), y = -3e^(4t) - 2e^(-t)"])

    def test_a_particular_solution_may_be_a_constant_under_an_operator(self):
        self.check("(D - 1)x + y = 0, (D + 2)y = 4", "particular",
                   right=["(2, 2)", "(2 + e^t, 2)"], wrong=["(1, 2)"])

    def test_eigenvectors_may_have_any_scale_order_or_basis(self):
        self.check(SADDLE, "eigenvalues",
                   right=["λ = -1, v = (-3, 3), λ = 4, v = (2/3, 1)", "4, (2, 3); -1, (1, -1)",
                          "λ_1 = 4, λ_2 = -1, v_1 = (2, 3), v_2 = (1, -1)"],
                   wrong=["λ_1 = 4, λ_2 = -1, v_1 = (1, -1), v_2 = (2, 3)", "4, -1",
                          "4, (0, 0); -1, (1, -1)"])
        self.check(SPIRAL, "eigenvalues", right=["λ = -1 ± i, v = (2 ± i, 1)", "λ = -1 + i, v = (5, 2 - i)"],
                   wrong=["λ = -1 + i, v = (2 - i, 1)"])
        self.check(DOUBLE, "eigenvalues", right=["-1, (1, 1, -2), (0, 1, -1); 2, (3, 3, 3)"])

    def test_a_wrong_spectrum_is_told_what_fails(self):
        self.check_reason(SADDLE, "eigenvalues", "4, (2, 3); -1, (1, 1)",
                          "[1, 1] is not an eigenvector for -1")
        self.check_reason(SADDLE, "eigenvalues", "4, (2, 3); 1, (1, -1)", "1 is not an eigenvalue")
        self.check_reason(SADDLE, "eigenvalues", "4, (2, 3)", "-1 is missing")
        self.check_reason(DOUBLE, "eigenvalues", "-1, (1, -1, 0), (2, -2, 0); 2, (1, 1, 1)",
                          "has 2 independent")

    def test_the_exponential_is_told_its_wrong_entry(self):
        self.check(DEFECTIVE, "exponential", right=["e^(At) = e^t [[1 + 2t, -4t], [t, 1 - 2t]]"])
        self.check_reason(DEFECTIVE, "exponential", "e^t [[1 + 2t, -4t], [-t, 1 - 2t]]", "row 2 and column 1")

    def test_each_kind_of_equilibrium_is_known_by_its_names(self):
        for matrix, words in [
            ("1, 2], [3, 2", "saddle point"), ("-3, 1], [1, -3", "sink"), ("3, 1], [1, 3", "unstable node"),
            ("1, -5], [1, -3", "stable spiral"), ("3, -5], [1, -1", "spiral source"),
            ("1, -5], [1, -1", "center"),
            ("3, -4], [1, -1", "unstable improper node"), ("-2, 0], [0, -2", "stable star"),
            ("-1, 1], [1, -1", "line of stable equilibria"), ("1, -1], [1, -1", "shear"),
            ("-1, 0, 0], [0, 0, 1], [0, -1, 0", "stable"), ("-1, 0, 0], [0, 0, 1], [0, 0, 0", "unstable"),
            ("-1, 0, 0], [0, -1, 1], [0, -1, -1", "asymptotically stable"),
        ]:
            self.check(f"x' = [[{matrix}]] x", "stability", right=[words], wrong=["stable improper node"])
        self.check(DEFECTIVE, "portrait", right=["unstable node"], wrong=["stable node"])

    def test_a_kind_that_is_not_right_is_told_what_is_right_in_it(self):
        star, centre = "x' = -x, y' = -y", "x' = y, y' = -x"
        for system, answer, words in [
            (SADDLE, "unstable", "true, but the type"), (SPIRAL, "stable", "true, but the type"),
            (SPIRAL, "spiral", "true, but the stability"), (star, "node", "true, but the stability"),
            (SADDLE, "saddle, stable", "a saddle is always unstable"),
            (centre, "center, asymptotically stable", "never asymptotically"),
            (SPIRAL, "spiral source", "The type is right"), (SADDLE, "source", "The stability is right"),
            (centre, "asymptotically stable", "Not correct. Both"), (SADDLE, "node", "Not correct. Both"),
        ]:
            with self.subTest(answer):
                self.check_reason(system, "stability", answer, words)
        self.check_reason(SADDLE, "stability", "stabiler Sattel", "widerspricht", "--lang", "de")

    def test_a_system_of_first_order_may_have_any_names(self):
        self.check("y'' + 3y' + 2y = t, y(0) = 1, y'(0) = 0", "system",
                   right=["u' = v, v' = t - 2u - 3v, u(0) = 1, v(0) = 0",
                          "q' = -3q - 2p + t, p' = q, q(0) = 0, p(0) = 1",
                          "x' = [[0, 1], [-2, -3]] x + [0, t], x(0) = (1, 0)"],
                   wrong=["u' = v, v' = t - 3u - 2v, u(0) = 1, v(0) = 0", "u' = v, v' = t - 2u - 3v"])

    def test_new_unknowns_may_take_the_letter_of_a_variable_that_is_never_written(self):
        self.check("y'' + 3y' + 2y = 0", "system",
                   right=["u' = v, v' = -2u - 3v", "x_1' = x_2, x_2' = -2x_1 - 3x_2", "y' = v, v' = -2y - 3v",
                          "dx/dt = y, dy/dt = -2x - 3y", "[[0, 1], [-2, -3]]"],
                   wrong=["x_1' = x_2, x_2' = 2x_1 + 3x_2", "u' = v, v' = t - 2u - 3v"])
        self.check("y'' + y = x", "system", right=["u' = v, v' = x - u"], wrong=["u' = v, v' = -u"])

    def test_the_type_and_the_stability_may_come_in_either_order(self):
        self.check(SPIRAL, "stability", right=["Spiral point, asymptotically stable.", "stable (focus)"],
                   wrong=["spiral; unstable"])

    def test_a_system_may_be_set_up_in_any_order_or_multiple(self):
        self.check(SADDLE, "equation", right=["2y' - 6x = 4y, x' = 2y + x"],
                   wrong=["y' = y + 2x, x' = 3y + 2x"])
        self.check_reason(SADDLE, "equation", "x' = x + 2y, y' = 3x - 2y", "Equation 2")

    def test_mistakes_are_named(self):
        for problem, ask, answer, mistake in [
            (SADDLE, "solution", "a e^(-t) (2, 3) + b e^(4t) (1, -1)", "eigenvectors-swapped"),
            (SADDLE, "eigenvalues", "-4, (2, 3); 1, (1, -1)", "eigenvalue-signs"),
            (DEFECTIVE, "solution", "a e^t (2, 1) + b t e^t (2, 1)", "generalised-vector-lost"),
            (STARTED, "solution", "-5e^(-t) (1, -1)", "values-as-constants"),
            (DEFECTIVE, "exponential", "[[e^(3t), e^(-4t)], [e^t, e^(-t)]]", "entries-exponentiated"),
        ]:
            self.check_mistake(problem, ask, answer, mistake)
