"""A derivation says what a student needs, and no more."""

import unittest

from solve.solving import answer_of, working


class Prose(unittest.TestCase):
    def test_a_rewritten_forcing_names_the_identities_that_it_uses(self):
        text = working("y'' + y = 6x sin^2 x + 2 cosh x")
        self.assertIn("Since sin(x)^2 = 1/2 - 1/2 cos(2x) and cosh(x) = 1/2 e^x + 1/2 e^(-x)", text)

    def test_a_forcing_that_is_one_identity_states_it_once(self):
        self.assertEqual(working("y'' + y = sin^2 x").count("sin(x)^2 = 1/2 - 1/2 cos(2x)"), 1)

    def test_the_operator_is_introduced_before_it_is_used(self):
        for method in ("long-division", "annihilator"):
            text = working("y'' + y = x e^x", "--method", method)
            self.assertEqual(text.index("D for the derivative"), text.index("D"), method)

    def test_letters_that_two_terms_share_are_taken_out_of_the_answer(self):
        for equation, answer in (("L i' + R i = E, i(0) = 0", "i = (E/R) (1 - e^(-R t/L))."),
                                 ("x'' + x = cos(w t), x(0) = x'(0) = 0", " (cos(w t) - cos(t))."),
                                 ("y' + y = 3, y(0) = 0", "y = 3 - 3e^(-x).")):
            self.assertIn(answer, answer_of(equation))

    def test_a_hyperbolic_forcing_gets_a_hyperbolic_answer(self):
        for equation, answer in (("y'' + y = sinh 2x", "+ 1/5 sinh(2x)."),
                                 ("y'' - 4y = cosh 2x", "+ c_2 e^(-2x) + 1/4 x sinh(2x)."),
                                 ("y^(4) + y = cosh x cos x", "- 1/3 cosh(x) cos(x)."),
                                 ("y'' + y = 2 sinh(x + 1)", "+ sinh(x + 1)."),
                                 ("y'' - y = 2 cosh x, y(0) = 0, y'(0) = 1", "y = (x + 1) sinh(x).")):
            self.assertIn(answer, answer_of(equation))

    def test_the_conditions_are_applied_to_the_hyperbolic_form(self):
        self.assertIn("y' = c_2 cos(x) - c_1 sin(x) + 2/5 cosh(2x).",
                      working("y'' + y = sinh 2x, y(0) = 0, y'(0) = 1"))

    def test_exponentials_stay_where_the_author_wrote_them_or_they_are_shorter(self):
        for equation in ("y'' + y = e^x + e^(-x)", "y'' + y = cosh(1) (e^x + e^(-x))", "y' + y = cosh x"):
            self.assertNotIn("hyperbolic", working(equation))

    def test_a_left_side_that_is_one_derivative_is_not_worked_out_twice(self):
        text = working("y'' = sin x", "--method", "annihilator")
        self.assertEqual(text.count("y_p'' = -d_1 cos(x) - d_2 sin(x)"), 1)

    def test_constants_that_are_found_numerically_come_with_their_system(self):
        text = working("y^(3) + y' + y = 0, y(0) = 1, y'(0) = 0, y''(0) = 0")
        self.assertIn("y'(0): r_1 c_1 + alpha_2 c_2 + beta_2 c_3 = 0", text)

    def test_a_system_that_would_fill_half_a_page_is_only_named(self):
        text = working("y^(4) + y' + y = x, y(1) = 1, y'(1) = 0, y''(1) = 0, y^(3)(1) = 2")
        self.assertIn("The conditions give a linear system for the constants.", text)

    def test_a_polynomial_forcing_needs_no_gamma(self):
        self.assertNotIn("gamma", working("y'' + y' = x", "--method", "oliveira"))

    def test_a_negative_divisor_gives_its_sign_to_the_numerator(self):
        text = working("x'' - 2x' + 2x = t^2 e^t sin 3t", "--method", "oliveira")
        self.assertIn("a_0 = (2a_2 + 6i a_1)/8 = 7/64", text)

    def test_a_constant_trial_solution_is_not_differentiated_again_and_again(self):
        self.assertNotIn("y_p'' = 0", working("y^(4) + 2y = 3", "--method", "annihilator"))

    def test_a_biquadratic_shows_the_squares_of_its_roots(self):
        self.assertIn("where r^2 is 1/2 ± (sqrt(3)/2) i", working("y^(4) - y'' + y = 0"))

    def test_a_constant_stands_before_the_functions_that_it_multiplies(self):
        self.assertIn("c_1 cos(1) + c_2 sin(1) + 1 = 0", working("y'' + y = x, y(1) = y'(1) = 0"))

    def test_one_other_equation_is_not_called_the_others(self):
        self.assertIn("from the other equation", working("y'' = y, y(0) = 1, y'(0) = 0", "--detail", "full"))
        third = working("y''' = y', y(0) = 1, y(1) = 0, y(2) = 0", "--detail", "full")
        self.assertIn("from the others", third)

    def test_a_cubic_or_higher_says_how_its_factors_are_found(self):
        for equation, words in (
                ("y^(3) - 6y'' + 11y' - 6y = 0", "r = 1 gives 1 - 6 + 11 - 6 = 0, so r - 1 is a factor"),
                ("2y^(3) - 3y'' - 3y' + 2y = 0", "over a divisor of the leading coefficient 2"),
                ("y^(3) - 3y'' - y' + 3y = 0", "p(r) = r^2 (r - 3) - (r - 3), so"),
                ("y^(4) - 3y^(3) + 3y'' - y' = 0",
                 "common factor r: p(r) = r (r^3 - 3r^2 + 3r - 1). By the binomial"),
                ("y^(4) = k^4 y", "difference of squares: p(r) = (r^2 - k^2)(r^2 + k^2) ="),
                ("y^(3) + 8y = 0", "sum of cubes"),
                ("y^(3) - 8y = 0", "difference of cubes"),
                ("y^(4) - 5y'' + 4y = 0", "quadratic in r^2: p(r) = (r^2 - 4)(r^2 - 1) ="),
                ("y^(4) + 4y = 0", "p(r) = (r^2 + 2)^2 - (2r)^2"),
                ("y^(3) + 0.5y'' - 2.5y' + y = 0", "By trial, r = 1 is a root"),
                ("y^(5) + y' + y = 0", "computer algebra")):
            self.assertIn(words, working(equation))

    def test_factors_that_were_typed_are_not_found_again(self):
        self.assertIn("= (r - 1)^2 (r + 3). It has", working("(D - 1)^2 (D + 3) y = 0"))

    def test_only_the_rules_of_the_notes_speak_of_atoms_and_they_say_what_one_is(self):
        equation = "y'' + y = x + e^x + sin(x + 1) + cos x"
        self.assertNotIn("atom", working(equation))
        for rule in ("multiplicity", "substitute", "compare"):
            self.assertNotIn("atom", working(equation, "--method", "undetermined", "--rule", rule))
        for rule in ("atom-list", "cross-out", "shortcut"):
            text = working(equation, "--method", "undetermined", "--rule", rule)
            self.assertEqual(text.index("atom if it is"), text.index("atom"))

    def test_a_polynomial_forcing_is_called_one(self):
        text = working("y'' + 5y' + 6y = 2x + 1", "--method", "undetermined")
        self.assertIn("is a polynomial of degree 1, and", text)
        self.assertIn("No term of y_p solves the homogeneous equation", text)

    def test_y_h_is_written_only_where_it_is_used(self):
        for ask in ("particular", "trial"):
            self.assertNotIn("y_h", working("y'' - y = e^x", "--ask", ask))
            self.assertIn("y_h = ", working("y'' - y = e^x", "--ask", ask, "--method", "undetermined",
                                            "--rule", "compare"))
        both = working("y'' - y = e^x", "--ask", "particular", "--ask", "solution")
        self.assertIn("y_h = c_1", both.split("(b)")[1])
