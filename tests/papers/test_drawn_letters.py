"""The letters of `vary` reach every place that may use them."""
from set_file import SetTest


class DrawnLetters(SetTest):
    def test_a_step_uses_its_letter(self):
        self.assertEqual(self.check("""
            - equation: y' = x + y, y(0) = 1
              vary: {h: [0.1, 0.05]}
              ask: euler
              step: h
              until: 0.3""", "--versions", 2), "")

    def test_the_answer_to_a_parts_own_equation_gets_its_problems_values(self):
        source = """
            - vary: {a: 2..9}
              parts:
                - equation: x' = a x y, y' = 0
                  answer: x = c_1 e^(<<%s>> c_2 t), y = c_2"""
        self.assertEqual(self.check(source % "a", "--versions", 2), "")
        self.assertIn("this answer is wrong", self.check(source % "a+1", "--versions", 2, status=1))
