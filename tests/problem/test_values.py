"""`vary` prints the equation in the author's form, with the values put in and tidied."""
import json

from set_file import SetTest

CASES = [
    ("(D + a)^3 (D^2 + 1)^2 x = sin t", "a: 2", "(D + 2)^3*(D^2 + 1)^2*x = sin(t)"),
    ("(D + a)^n (D - b) y = x", "a: -2, b: 0, n: 2", "(D - 2)^2*D*y = x"),
    ("T' = -k(T - A), T(0) = 2A", "k: 3, A: 20", "T' = -3*(T - 20), T(0) = 40"),
    ("T' = -k(T - A)", "k: -1, A: -5", "T' = T + 5"),
    ("y'' + a y' + 2b y = c e^(k x)", "a: 0, b: -3, c: 1, k: -1", "y'' - 6*y = exp(-x)"),
    ("y'' + (a + b) y' + a b y = x + a + 1", "a: 2, b: -3", "y'' - y' - 6*y = x + 3"),
    ("y' + y = 2 sin(k x) + cos(k x) + x e^(m x)", "k: -2, m: 0", "y' + y = -2*sin(2*x) + cos(2*x) + x"),
    ("y' + y/a = e^(-x/a)", "a: 3", "y' + 1/3*y = exp(-x/3)"),
    ("y' = a sin(w(x - 1))^2 + (x + a)^2", "a: 4, w: 3", "y' = 4*sin(3*(x - 1))^2 + (x + 4)^2"),
    ("y'' = y, y(0) = 1, y'(L) = -h y(L)", "L: 2, h: 3", "y'' = y, y(0) = 1, y'(2) = -3*y(2)"),
]


class Values(SetTest):
    def test_only_what_the_values_touch_is_tidied(self):
        problems = self.problems("nice: false\nproblems:\n" + "".join(
            f"- {{equation: {json.dumps(typed)}, vary: {{{values}}}}}\n" for typed, values, _ in CASES))
        printed = [", ".join(line["text"] for line in [problem["equation"], *problem["conditions"]])
                   for problem in problems]
        self.assertEqual(printed, [expected for _, _, expected in CASES])

    def test_a_drawn_letter_may_be_one_that_the_derivation_uses(self):
        warnings = self.warnings("""
- equation: x'' + 4x = 0, x(0) = a, x'(0) = A
  vary: {a: 2, A: 6, r: 1}
  text: A spring.
  methods: series
  parts: [amplitude-phase, solution, equation, x(r)]
""")
        self.assertEqual(warnings, "")
