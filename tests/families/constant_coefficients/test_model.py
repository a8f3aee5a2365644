"""How the data become the equation: the law, the values, and the author's own lines."""
from set_file import SetTest
from solve.solving import solved

SPRING = "0.5x'' + 24.5x = 0, x(0) = -0.05, x'(0) = 0"


def posed(equation, model, **more):
    problem = {"text": "Data.", "equation": equation, "ask": "equation", **more}
    return [{**problem, "model": model} if model else problem]


class Model(SetTest):
    def working(self, equation, model=None, **more):
        text = self.built("solutions", posed(equation, model, **more)).split("Data.")[1]
        return "".join(text.replace("'{}", "'").replace("$", "").replace("~", "").split())

    def assert_says(self, text, *pieces):
        for piece in pieces:
            self.assertIn("".join(piece.split()), text)

    def refusal(self, equation, model):
        return self.faults(posed(equation, model))

    def test_the_letters_of_a_law_name_it(self):
        self.assert_says(self.working("m x'' + b x' + k x = 3", assume="b^2 < 4m k"),
                         "Newton's second law", "the damping force -bx'", "the external force 3")
        self.assert_says(self.working("L q'' + q/C = 0"), "the inductor and the capacitor add up to zero")
        self.assert_says(self.working("L i' + R i = E"), "the inductor and the resistor add up to the")
        self.assert_says(self.working("m x'' + k x = 0", vary={"m": [2], "k": [8]}), "Here m = 2 and k = 8.")

    def test_no_law_is_guessed_from_numbers_or_from_letters_in_other_places(self):
        for equation in (SPRING, "k x'' + m x = 0", "m x'' + 2k x = 0", "m x'' - k x = 0", "L y' + R y = 1"):
            self.assertNotIn("law", self.working(equation), equation)

    def test_values_are_named_only_where_one_of_them_fixes_the_scale(self):
        self.assertNotIn("Here", self.working("x'' + 20x' + 500x = 5 cos 10t", "spring"))
        self.assert_says(self.working("x'' + 20x' + 500x = 5 cos 10t", ["spring", "m = 2.5"]),
                         "Here c = 50 and k = 1250.", r"mx'' + cx' + kx = 12.5\cos")
        self.assert_says(self.working("q' + q = 1", ["RC", "C = 0.001"]), "Here R = 1000.")

    def test_lines_are_printed_and_worked_out_in_any_order(self):
        self.assert_says(self.working(SPRING, "k = mg/0.2"), r"k = \frac{mg}{0.2}.")
        self.assert_says(self.working(SPRING, ["k = mg/0.2", "m = 0.5", "g = 9.8"]),
                         r"k = \frac{mg}{0.2} = 24.5")
        self.assert_says(self.working(SPRING, ["k = 9.8/0.3 ≈ 32.7", "0.5x'' = -24.5x", "x(0) = -5/100"]),
                         "32.7")

    def test_a_false_line_is_refused_at_its_place(self):
        for model in ("k = 2*9.8/0.2 = 89", ["k = mg/0.2 = 25", "m = 0.5", "g = 9.8"], ["k = 2", "k = 3"],
                      "k = 9.8/0.3 ≈ 32.6", ["k = 2", "k < 0"], "x(0) = 0.05"):
            self.assertRegex(self.refusal(SPRING, model), r"(?s)line of the model is false.*\^~", model)
        self.assertIn("is not the problem's equation", self.refusal(SPRING, "0.5x'' = 24.5x"))

    def test_a_law_must_give_the_equation(self):
        self.assertIn("with its value of `k`", self.refusal(SPRING, ["spring", "m = 0.5", "k = 25"]))
        for equation, law in ((SPRING, "LC"), ("q'' + q = 0", "RLC"), ("x'' = 4x", "spring"),
                              ("y''' = y", "spring")):
            self.assertIn("does not have the form of this law", self.refusal(equation, law))

    def test_what_is_no_line_is_refused(self):
        for model, words in (("sprig", "neither a law nor an equation"), ("2 + 2", "neither a law nor"),
                             (["spring", "spring"], "one law at most"), (["k = 1"] * 21, "at most 20 lines"),
                             ("m = 0.5 kg", "without its unit"), ("k = 24.5 N/m", "without its unit")):
            self.assertIn(words, self.refusal(SPRING, model))

    def test_the_derivation_leaves_the_models_letters_alone(self):
        self.assert_says(self.working("x' = 3x", "r = 3", ask="solution"), "r = 3.", "p(s) = s - 3")

    def test_efforts_are_in_the_data_and_not_on_the_page(self):
        derivations = solved("y'' + y = x e^x")["derivations"]
        self.assertEqual([each["effort"] > 0 for each in derivations], [True] * 3)
        self.assertNotIn("Termsto", self.working("y'' + y = x e^x", ask="solution"))
