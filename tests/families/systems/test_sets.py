"""Systems in sets: draws, choices, marks, models, portraits and refusals."""

import math
from xml.etree import ElementTree

import sympy
from families.plotted import points_of
from program import ROOT
from set_file import SetTest
from solve.solving import refusal, stages_of, working


def points(coordinates):
    return [complex(*point) for point in points_of(coordinates)]


class Sets(SetTest):
    def test_generated_matrices_are_small_whole_not_triangular_and_of_their_kind(self):
        for kind, holds in {
            "saddle": lambda trace, det: det < 0,
            "node": lambda trace, det: 0 < 4 * det < trace ** 2,
            "spiral": lambda trace, det: 0 < trace ** 2 < 4 * det,
            "centre": lambda trace, det: trace == 0 < det,
            "defective": lambda trace, det: trace ** 2 == 4 * det,
        }.items():
            drawn = self.problems(f"- {{generate: {{kind: {kind}}}, count: 6}}")
            matrices = [sympy.sympify(problem["matrix"]["text"]) for problem in drawn]
            self.assertEqual(len(set(map(str, matrices))), 6)
            for a in matrices:
                self.assertTrue(all(entry.is_integer and abs(entry) <= 9 for entry in a) and a[1] * a[2], a)
                self.assertTrue(holds(a.trace(), a.det()), a)
                self.assertTrue(sympy.sqrt(abs(a.trace() ** 2 - 4 * a.det())).is_integer, a)

    def test_larger_and_forced_systems_can_be_generated(self):
        large, defective, resonant, struck = self.problems("""
            - generate: {family: system, order: 4, roots: complex}
            - generate: {kind: defective, order: 3, conditions: initial}
            - generate: {family: system, resonance: 1}
            - generate: {family: system, forcing: impulse}""")
        self.assertEqual(len(large["basis"]), 4)
        self.assertFalse(sympy.sympify(defective["matrix"]["text"]).is_diagonalizable())
        self.assertRegex(resonant["particular"]["text"], r"\bt\b[^)]")
        self.assertIn("Heaviside", struck["solution"]["text"])

    def test_require_picks_a_kind(self):
        drawn = self.problems("- equation: x' = a x + y, y' = -x + a y\n  vary: {a: -3..3}\n"
                              "  require: {kind: centre}")
        self.assertEqual(drawn[0]["matrix"]["text"], "Matrix([[0, 1], [-1, 0]])")
        self.assertIn("has `kind: saddle`",
                      self.faults("- {equation: y'' = a y, vary: {a: 1..4}, require: {kind: saddle}}"))
        self.assertIn("needs order 2", self.faults("- generate: {kind: saddle, order: 3}"))

    def test_orbits_and_their_arrows_follow_the_field(self):
        for a, b, c, d in [(1, 1, 4, -2), (-3, 1, 1, -3), (1, -5, 1, -3), (1, -5, 1, -1), (3, -4, 1, -1),
                           (-1, 1, 1, -1)]:
            problem, = self.problems(f"- equation: x' = [[{a}, {b}], [{c}, {d}]] x, x(0) = (1, -2)\n"
                                     "  ask: portrait")
            portrait = problem["plot"]["portrait"]
            self.assertEqual(points(portrait["start"]), [1 - 2j])
            self.assertTrue(problem["parts"][0]["axes"])
            roles = [orbit["role"] for orbit in portrait["orbits"]]
            self.assertEqual(("eigenline" in roles, roles.count("start")), ((a - d) ** 2 + 4 * b * c >= 0, 1))
            arrows = [points(arrow) for orbit in portrait["orbits"] for arrow in orbit["arrows"]]
            self.assertGreater(len(arrows), 5)
            for tail, tip in arrows:
                at = (tail + tip) / 2
                turn = (tip - tail) / complex(a * at.real + b * at.imag, c * at.real + d * at.imag)
                self.assertGreater(turn.real, 0.99 * abs(turn))

    def test_the_choices_of_a_portrait_are_other_portraits(self):
        problem, = self.problems("- equation: x' = x + y, y' = 4x - 2y\n  ask: portrait\n  choices: 4")
        part, = problem["parts"]
        self.assertEqual(len({choice["shown"] for choice in part["choices"]}), 4)
        self.assertTrue(all(choice["shown"].startswith(r"\odesheetportrait") for choice in part["choices"]))
        right, = (choice for choice in part["choices"] if choice["correct"])
        self.assertRegex(right["shown"], r"saddle.*outwards along \S+ 1 \S+ 1 .*inwards along \S+ 1 \S+ -4 ")
        self.assertFalse(part["axes"])

    def test_the_stages_are_those_of_the_method(self):
        for method, stages in [
            ("eigenvectors", "eigenvalues eigenvectors homogeneous trial particular constants"),
            ("parameters", "eigenvalues eigenvectors integrals homogeneous particular constants"),
            ("elimination", "reduced general constants"),
            ("laplace", "transformed transform fractions inverse"),
        ]:
            problem, = self.problems("- equation: x' = y + 1, y' = 4x, x(0) = y(0) = 1\n"
                                     f"  points: 20\n  methods: {method}")
            named = [stage for stage in stages_of(problem["parts"][0]) if stage != "equation"]
            self.assertEqual(named, stages.split())

    def test_a_model_is_shown_and_held_to_the_equations(self):
        text = """- {text: Tanks., equation: "x' = -x, y' = x - y", ask: equation, model: [tanks, y' = %s]}"""
        self.assertIn("In each tank", self.problems(text % "2x/2 - y")[0]["parts"][0]["working"])
        self.assertIn("does not follow", self.faults(text % "x + y"))

    def test_elimination_hands_its_equation_to_the_method_that_is_named(self):
        said = working("x' = y + t, y' = x", "--method", "elimination,oliveira")
        self.assertIn("x'' - x = 1", said)
        self.assertIn("Oliveira", said)
        self.assertIn("x = x_h + x_p", said)

    def test_a_generated_solution_has_no_fractions(self):
        for traits in "forcing: exponential", "forcing: step", "resonance: 1", "resonance: 1, forcing: trig":
            drawn = self.problems(f"- generate: {{family: system, conditions: initial, {traits}}}\n"
                                  "  count: 4")
            self.assertEqual([each["solution"]["text"].count("/") for each in drawn], [0] * 4, traits)

    def test_the_frame_of_a_portrait_holds_the_closed_orbit_of_its_conditions(self):
        problem, = self.problems("- equation: x'' + 25x = 0, x(0) = 1, x'(0) = 0\n  ask: portrait")
        orbit, = (points(each["coordinates"]) for each in problem["plot"]["portrait"]["orbits"]
                  if each["role"] == "start")
        self.assertEqual(orbit[0], orbit[-1])
        self.assertAlmostEqual(max(point.imag for point in orbit), 5, delta=0.05)

    def test_a_bank_asks_for_a_value_of_the_first_unknown(self):
        self.write("set.yaml", "- x' = x + 2y, y' = 3x + 2y, x(0) = 0, y(0) = -5")
        self.odesheet("export", "set.yaml", "--format", "moodle")
        question, = ElementTree.parse(self.folder / "output/set-moodle.xml").findall("*[@type='numerical']")
        self.assertIn("x(1)", question.findtext("questiontext/text"))
        self.assertAlmostEqual(float(question.findtext("answer/text")), 2 / math.e - 2 * math.e ** 4, 3)

    def test_the_graded_sheet_goes_into_every_bank(self):
        for form in "moodle", "qti", "stack":
            done = self.odesheet("export", ROOT / "problems/systems.yaml", "--format", form)
            self.assertEqual(done.stderr, "")

    def test_refusals_name_their_cause(self):
        for cause, *arguments in [
            ("not linear", "x' = x y, y' = x"),
            ("variable coefficient", "x' = [[t, 1], [0, 1]] x"),
            ("not independent", "x' + y' = 1, 2x' + 2y' = 2"),
            ("complex coefficient", "x' = i y, y' = x"),
            ("past the limit of 12", "x^{(7)} = y, y^{(7)} = x"),
            ("need the Laplace transform", "x' = y + u(t - 1), y' = x", "--method", "eigenvectors"),
            ("no equilibrium", "x' = y + t, y' = x", "--ask", "stability"),
            ("in the plane", "x' = y, y' = z, z' = x", "--ask", "portrait"),
            ("depends on the letters", "x' = -a x + y, y' = x - a y", "--ask", "stability"),
            ("only known as decimals", "x' = y, y' = z, z' = x + y", "--ask", "exponential"),
        ]:
            self.assertIn(cause, refusal(*arguments))
