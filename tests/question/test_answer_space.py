"""The places on an exam that a question keeps for its answer."""
from set_file import SetTest

TICKED = "{text: It is so., choices: true-false, answer: true}"


class Ticks(SetTest):
    def ticked(self, section):
        problems = self.problems(f"sections:\n  - {section}\n")
        return [problem["frames"][0]["ticked"] for problem in problems]

    def test_true_or_false_has_no_box(self):
        self.assertEqual(self.ticked(f"problems: [{TICKED}, y' = y]"), [True, False])
        self.odesheet("build", "set.yaml", "--doc", "exam")
        exam = self.read("output/set-exam.tex")
        self.assertEqual(("{Answer 1}" in exam, "{Answer 2}" in exam), (False, True))

    def test_it_keeps_the_room_where_another_problem_may_take_its_place(self):
        self.assertEqual(self.ticked(f"{{shuffle: true, problems: [{TICKED}, y' = y]}}"), [False, False])


class Sketches(SetTest):
    def test_a_sketch_has_no_box_but_a_choice_of_sketches_has(self):
        problems = self.problems("""
- {equation: "x' = y, y' = -x", parts: [stability, portrait, {ask: portrait, choices: 4}]}
- {equation: y' = x - y^2, ask: field}
""")
        self.assertEqual([[part["boxed"] for part in problem["parts"]] for problem in problems],
                         [[True, False, True], [False]])
