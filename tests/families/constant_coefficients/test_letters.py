"""What is assumed of letters is enough and no more, and answers have the forms that a book gives them."""
import cmath
import itertools
import re
import unittest

import sympy
from families.constant_coefficients.parts import relations
from program import run
from set_file import SetTest
from solve.solving import answer_of, each, refusal, solved, working

X = sympy.Symbol("x", real=True)


def assumed(equation, *assumptions, flags=()):
    text = working(equation, "--detail", "brief", *flags, *each("--assume", assumptions))
    found = re.search(r"We assume (.*?)\. ", text)
    return found.group(1) if found else ""


def expression(text):
    names = {name: sympy.Symbol(name, real=True) for name in re.findall(r"(?<![a-z])[a-z](?:_\w)?\b", text)}
    return sympy.parse_expr(re.sub(r"\be\^", "E^", text).replace("^", "**"), {**names, "E": sympy.E}, "all")


def holds(fact, values):
    left, sign, right = re.split(" ([<>≠]) ", fact)
    gap = (expression(left) - expression(right)).subs(values)
    return gap.is_real and bool({"<": gap < 0, ">": gap > 0, "≠": gap != 0}[sign])


class Assumptions(SetTest):
    def test_the_answer_is_right_wherever_the_statement_lets_the_letters_be(self):
        a, b = sympy.symbols("a b", real=True)
        for equation, assumptions in (
            ("y'' - (a + b)y' + a b y = 0", ()), ("y'' + a^2 y = cos(b x)", ()), ("a y'' + b y = 1", ()),
            ("y'' + a y' = e^(b x)", ("a, b real",)), ("a y' + b y = sin x", ()),
            ("y'' + 2a y' + b^2 y = 0", ("a > b",)), ("y'' + a y' + b y = 0", ("a real", "a^2 < 4b")),
            ("y'' + a y = b", ("a < 0",)), ("y' = sqrt(a^2) y + b", ()), ("y' = ln(a b) y + 1", ()),
        ):
            found = solved(equation, "--variable", "x", *each("--assume", assumptions))
            facts = re.split(", | and ", assumed(equation, *assumptions, flags=["--variable", "x"]))
            left, right = (expression(re.sub("y('*)", lambda m: f" y_{len(m[1])}", side))
                           for side in equation.split("="))
            basis = [expression(atom["text"]) for atom in found["basis"]]
            particular, met = expression(found["particular"]["text"]), 0
            for pair in itertools.product((-2, -1, 0, 1, 2), repeat=2):
                values = dict(zip((a, b), pair))
                if not all(holds(fact, values) for fact in facts):
                    continue
                met += 1
                with self.subTest(equation, values=pair):
                    own = [atom.subs(values) for atom in basis]
                    y = particular.subs(values) + sum(own)
                    derivatives = {sympy.Symbol(f"y_{n}", real=True): y.diff(X, n) for n in range(3)}
                    residual = (left - right).subs(values).subs(derivatives)
                    self.assertAlmostEqual(float(residual.subs(X, 0.3)), 0)
                    self.assertNotAlmostEqual(float(sympy.wronskian(own, X).subs(X, 0)), 0)
            self.assertGreater(met, 0, equation)

    def test_a_sign_is_stated_only_where_a_step_needs_it(self):
        for equation, flags, expected in (
            ("y' = k y, y(0) = a", (), ""),
            ("y' = k y, y(0) = a", ("--assume", "k > 0"), ""),
            ("y' = k y + 1", ("--assume", "k > 0"), "k > 0"),
            ("y' = k y + 1", ("--assume", "k < -2"), "k < -2"),
            ("y' + k y = F cos x", (), ""),
            ("y' + k y = F cos x", ("--ask", "steady-state"), "k > 0 and F > 0"),
            ("y' + y = 1 + e^(-a x)", ("--ask", "steady-state"), "a > 0 and a ≠ 1"),
            ("y'' + 2a y' + (a^2 + 1) y = 0", (), ""),
            ("y'' + 2a y' + (a^2 + 1) y = 0", ("--ask", "damping"), "a > 0"),
            ("y' = e^(a x) + e^(b x)", ("--ask", "annihilator"), "a ≠ 0, b ≠ 0 and a ≠ b"),
            ("y' = a^x", (), "a > 0 and a ≠ 1"),
            ("y' = k y + 1", ("--assume", "k > 0, "), "k > 0"),
            ("y' = (a - b) y", ("--assume", "a > b"), ""),
        ):
            self.assertEqual(assumed(equation, flags=flags), expected, (equation, flags))

    def test_each_way_to_say_that_a_letter_is_real_leaves_its_sign_open(self):
        for typed in ("a real", "a is real", "b, a real", "a and b are real", "a ∈ ℝ", "a∈R", "a in R",
                      r"$a, b \in \mathbb{R}$", r"a \in \R", "b > 1,5; a real"):
            cases = working("y'' = a y", "--assume", typed)
            self.assertTrue("cos(sqrt(-a) x)" in cases and "e^(sqrt(a) x)" in cases, typed)
        self.assertIn("depends on the letters", refusal("y'' = a y", "--assume", "a real, a != 0"))
        self.assertIn("cases", self.problem("- {equation: y'' = a y, assume: [a, b real]}"))

    def test_a_letter_that_is_only_said_not_to_be_zero_stays_positive(self):
        for typed in ("a != 0", r"a \neq 0", "a nonzero"):
            self.assertIn("We assume a > 0.", working("y'' = a y", "--assume", typed), typed)

    def test_each_way_to_say_that_letters_are_negative_gives_an_oscillation(self):
        for typed in ("a, b < 0", "a negative", "0 > a", "-2 < a < -1", "a real, a < 0"):
            self.assertIn("cos(sqrt(-a) x)", working("y'' = a y", "--assume", typed), typed)

    def test_a_fault_in_an_assumption_is_named_at_its_place(self):
        for typed, message in (("a > 0, b", "1:8: error: an assumption compares"),
                               ("a + b real", "1:1: error: an assumption compares"),
                               ("a, 2b > 0", "1:1: error: an assumption compares"),
                               ("a real, b >= 0", "1:11: error: `>=`"),
                               ("a > 0, a < 0", "cannot hold"),
                               ("a > 0, " * 200 + "b > 0", "limit of 200")):
            self.assertIn(message, refusal("y' = a y + b", "--assume", typed))


class Reasons(unittest.TestCase):
    def test_the_working_says_why_the_constants_are_what_they_are(self):
        for equation, reason in (
            ("y'' + 2y = 0, y(0) = y(pi) = 0", "As sin(sqrt(2) pi) ≠ 0, we must have c_2 = 0. So the only"),
            ("y'' + y = 0, y(0) = y(pi) = 0", "the sine is zero at pi, the constant c_2 drops out"),
            ("y'' + 4y = 0, y'(0) = 0, y(pi/4) = 1", "the cosine is zero at pi/2, the constant c_1 drops"),
            ("y'' + y = 0, y(1) = y(2) = 0", "The determinant of this system is sin(1)."),
            ("y'' = y, y(0) = 2, y'(0) = 4", "2 - c_1, and then the second becomes 2c_1 = 6. Hence c_1 = 3"),
            ("y'' + 2y' + 2y = 0, y'(0) = 4, y(0) = 2", "The second equation gives c_1 = 2, and then the"),
        ):
            self.assertIn(reason, working(equation))

    def test_a_free_motion_is_called_what_it_is(self):
        for friction, word in ("0", "natural"), ("2", "damped"), ("(-2)", "growing"), ("2a", "of the free"):
            text = working(f"x'' + {friction}x' + (5 + a^2)x = 0", "--ask", "frequency", "--assume", "a real")
            self.assertEqual(re.findall("natural|damped|growing|of the free", text), [word])

    def test_the_form_that_is_asked_for_has_the_factor_that_the_answer_needs(self):
        for equation, form in (("x'' + 2x' + 5x = 0, x(0) = 1, x'(0) = -3", "A e^(a t) cos(omega t - phi)"),
                               ("x'' + 4x = 0, x(0) = 1, x'(0) = -3", "A cos(omega t - phi)"),
                               ("x'' + 4x = cos 2t", "A t cos(omega t - phi)"),
                               ("x' + a x = e^(-t) cos t, x(0) = 0", "A e^(sigma t) cos(omega t - phi)")):
            self.assertIn(f"using {form} with", working(equation, "--ask", "amplitude-phase"))


class Forms(SetTest):
    def test_boundary_values_are_met_by_hyperbolic_functions(self):
        for conditions, answer in (("y(0) = a, y(L) = 0", "a sinh(k (L - x))/sinh(k L)"),
                                   ("y'(0) = 0, y(L) = 2", "2 cosh(k x)/cosh(k L)"),
                                   ("y(0) = 0, y'(L) = 1", "sinh(k x)/(k cosh(k L))")):
            self.assertTrue(working(f"y'' = k^2 y, {conditions}").endswith(f"y = {answer}."), conditions)

    def test_only_close_frequencies_make_beats(self):
        self.assertIn("x = 2/19 sin(t/2) sin(19t/2). When", working("x'' + 100x = cos 9t, x(0) = x'(0) = 0"))
        self.assertNotIn("beats", working("x'' + 100x = cos t, x(0) = x'(0) = 0"))

    def test_only_forcing_at_the_natural_frequency_is_said_to_grow(self):
        for equation, grows in (("x'' + 4x = sin 2t", True), ("x'' + 4x = t sin t", False),
                                ("x'' + 2x' + 2x = e^(-t) sin t", False)):
            self.assertEqual("without bound" in working(equation), grows, equation)

    def test_a_long_phase_goes_by_its_name_on_the_page_alone(self):
        equation, ask = "x'' + 2x' + 5x = 0, x(0) = 1, x'(0) = -5", ("--ask", "amplitude-phase")
        key = answer_of(equation, *ask).split(" Here")[0]
        self.assertEqual(key, "x = sqrt(5) e^(-t) cos(2t - phi), phi = 2 pi - arctan(2) ≈ 5.176.")
        run("grade", equation, *ask, "--answer", key)
        run("grade", equation, *ask, "--answer", key.split(",")[0], status=1)
        [part] = solved(equation, *ask)["parts"]
        self.assertNotIn("phi", part["value"]["text"])

    def test_named_roots_stay_on_the_page_and_the_grader_takes_them(self):
        equation = "x'' + 2p x' + w^2 x = F, x(0) = a, x'(0) = b"
        for case, name in ("p > w", "r_1"), ("p < w", "omega_d"):
            key = answer_of(equation, "--assume", case)
            self.assertIn(f", {name} = ", key)
            run("grade", equation, "--assume", case, "--answer", key)
            found = solved(equation, "--assume", case)
            for formula in found["general"], found["solution"], found["parts"][0]["value"]:
                self.assertNotIn(name, formula["text"])

    def test_a_signed_phase_lies_between_minus_pi_and_pi(self):
        points = (1, -2), (-1, -2), (-1, 2), (0, -1), (-1, 0), (1, 0)
        for start, (x, v) in itertools.product((0, 2), points):
            [part] = self.problem("style: {phase: signed}\nproblems:\n- ask: amplitude-phase\n  equation: "
                                  f"x'' + x = 0, x({start}) = {x}, x'({start}) = {v}")["parts"]
            [line] = [line for line in relations(part["result"]) if line.startswith("phi")]
            phase = sympy.sympify(re.split(" (?:=|≈|~=?) ", line)[1])
            self.assertAlmostEqual(float(phase), cmath.phase(complex(x, v) * cmath.exp(1j * start)))

    def test_the_steady_state_has_the_name_of_the_house_or_of_the_language(self):
        for top, name in ("style: {steady-state: y_sp}", "x_sp"), ("lang: fr", "x_perm"):
            problem = self.problem(f"{top}\nproblems:\n- {{equation: x' + x = 1 + t, ask: steady-state}}")
            self.assertEqual(problem["parts"][0]["result"][0]["lines"][0]["text"].split()[0], name)

    def test_a_plain_letter_may_stand_beside_its_numbered_kin(self):
        problem = self.problem("names: {constants: C, unknowns: [A, B, C]}\nproblems:\n"
                               "- {equation: y' + y = x^2, ask: trial}")
        self.assertEqual(problem["parts"][0]["value"]["text"], "A + B*x + C*x^2")
