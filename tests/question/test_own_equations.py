"""Parts with their own equations, and drills."""
import json

from export.banks import BankTest
from program import once, pdf_text
from set_file import RELEASED_TEMPLATES, problems_of
from typesetting import typeset_cleanly

SET = r"""
problems:
  - parts:
      - y'' + y = 0
      - y' = 2y
      - {equation: y'' = a y, vary: {a: [4, 9, 16]}}
      - generate: {order: 2, roots: complex}
  - text: "Solve:"
    parts:
      - {equation: y' = y, conditions: y(0) = 3, points: 2, answer: 3 exp(x), plot: true}
      - {equation: y'' - y = x, points: 4}
      - {equation: m x'' + k x = 0, points: 1}
  - equation: x'' + 4x = 0
    hint: auto
    parts:
      - period
      - {equation: x'' + 4x = cos 2t, ask: trial, choices: 3}
      - {text: A mass obeys, equation: "x'' + 9x = 0, x(0) = 1, x'(0) = 0", ask: x(pi), plot: axes}
      - {text: What is twice <<n>>?, vary: {n: 2..9, d: 2n}, answer: <<d>>}
  - {generate: {order: 2, roots: distinct}, count: 6, drill: true, space: 15mm}
"""


class OwnEquations(BankTest):
    def papers(self, text, *flags):
        return [problems_of(version) for version in self.versions(text, *flags)]

    def equations(self, problem):
        return [part["own"]["equation"]["text"] for part in problem["parts"]]

    def test_each_part_is_solved_as_it_would_be_alone(self):
        for problem in self.problems(SET):
            for part in problem["parts"]:
                if own := part["own"]:
                    posed = [each["text"] for each in [own["equation"], *own["conditions"]]]
                    alone = json.loads(self.odesheet("solve", *posed, "--ask", part["ask"], "--variable",
                                                     own["variable"], "--format", "json").stdout)
                    self.assertEqual(part["value"], alone["parts"][0]["value"])

    def test_parts_that_ask_the_same_share_a_prompt(self):
        bare, worded, mixed, _ = self.problems(SET)
        self.assertEqual((bare["statement"], bare["parts"][0]["prompt"], bare["drill"]),
                         ("Find the general solution.", "$y'' + y = 0$", True))
        self.assertEqual((worded["statement"], worded["parts"][0]["prompt"]),
                         ("Solve:", "$y' = y$, $y(0) = 3$"))
        self.assertIn("We assume", worded["parts"][2]["prompt"])
        self.assertRegex(mixed["parts"][1]["prompt"], "^Write down the form of a particular solution of")
        [[some, unlike]] = self.papers("- parts: [y' = y, \"y' = y, y(0) = 1\"]\n"
                                       "- parts: [y' = y, {equation: y' = x, ask: trial}]")
        self.assertIn("where they are given", some["statement"])
        self.assertEqual((unlike["statement"], unlike["drill"]), (None, False))

    def test_each_has_its_own_points_marks_plot_choices_and_hint(self):
        _, worded, mixed, _ = self.problems(SET)
        self.assertEqual(worded["points"]["text"], "7")
        self.assertEqual([part["marks"][1]["stage"] for part in worded["parts"][:2]], ["roots"] * 2)
        self.assertEqual([bool(part["own"]["plot"]) for part in worded["parts"]], [True, False, False])
        self.assertEqual([(len(part["choices"]), part["axes"], bool(part["hint"]))
                          for part in mixed["parts"]],
                         [(0, False, False), (3, False, True), (0, True, True), (0, False, False)])
        last = mixed["parts"][3]
        self.assertEqual(int(last["answer"]), 2 * int(last["prompt"][-2]))

    def test_a_problems_choices_serve_its_parts_equations(self):
        [[problem]] = self.papers("- text: Is it resonant?\n  choices: true-false\n  parts:\n"
                                  "  - {equation: y'' + y = cos x, answer: true}\n"
                                  "  - {equation: y'' + y = x, answer: false}\n")
        self.assertEqual([(part["prompt"], part["answer"]) for part in problem["parts"]],
                         [("$y'' + y = \\cos x$", "True."), ("$y'' + y = x$", "False.")])

    def test_siblings_never_draw_the_same_equation(self):
        self.write("class.csv", "id,name\n" + "".join(f"{n},Student {n}\n" for n in range(1, 13)))
        parts = "problems:\n- parts:\n" + "  - {equation: y' = a y, vary: {a: 1..4}}\n" * 3 + "  - y' = 2y\n"
        for rule in "", "draws: 2\n":
            for flags in ["--versions", 6], ["--roster", "class.csv"]:
                papers = [self.equations(problem) for [problem] in self.papers(rule + parts, *flags)]
                self.assertEqual({len(set(paper)) for paper in papers}, {4})
                self.assertGreater(len({tuple(paper) for paper in papers}), 1)
        self.assertIn("another part", self.check(parts.replace("1..4", "1..2")))

    def test_fingerprints_follow_the_parts_and_more_versions_change_none(self):
        few, many = ([version["fingerprint"] for version in self.versions(SET, "--versions", n)]
                     for n in (2, 3))
        self.assertEqual(few, many[:2])
        for text in "- parts: [y' = y, {equation: y' = a y, vary: {a: 2..9}}]", SET:
            self.assertEqual(len({each["fingerprint"] for each in self.versions(text, "--versions", 3)}), 3)

    def test_parts_share_the_letters_of_their_problem(self):
        text = "- {text: Let k be <<k>>., vary: {k: 2..9}, parts: [y' = k y, y'' = k y]}"
        for [problem] in self.papers(text, "--versions", 3):
            k = problem["statement"][-2]
            self.assertEqual([part["prompt"] for part in problem["parts"]], [f"$y' = {k}y$", f"$y'' = {k}y$"])

    def test_a_drill_joins_a_run_and_changes_no_draw(self):
        problems = ("points: 2\nproblems:\n- y' = y\n- {generate: {order: 2}, count: 3}\n"
                    "- {equation: y' = x, ask: trial}\n- {text: Why}\n")
        [apart], [joined] = self.papers(problems), self.papers("drill: true\n" + problems)
        self.assertEqual([len(problem["parts"]) for problem in joined], [4, 1, 1])
        self.assertEqual(self.equations(joined[0]), [problem["equation"]["text"] for problem in apart[:4]])
        self.assertEqual(joined[0]["points"]["text"], "8")
        [long] = self.papers("drill: true\nproblems:\n" + "".join(f"- y' = {n}y\n" for n in range(2, 32)))
        self.assertEqual([len(problem["parts"]) for problem in long], [26, 4])

    def test_the_appendix_knows_a_drill_by_the_id_of_any_of_its_problems(self):
        self.build("appendix: {answers: [d-2], hints: none, solutions: none}\n"
                   "problems: [{id: d, generate: {order: 1}, count: 2, drill: true}]",
                   "--doc", "appendix")
        self.assertIn(r"\odesheetentry[all]{1}{d}", self.read("output/set-appendix.tex"))

    def test_faults_name_their_cause(self):
        for problem, cause in [("parts: [{equation: y' = y, answer: C e^(2x)}]", "this answer is wrong"),
                               ("parts: [y' = y, y' + = 1]", "y' + = 1"),
                               ("equation: y' = y, parts: [{ask: solution, conditions: y(0) = 1}]",
                                "of its own"),
                               ("vary: {a: 1..2}, parts: [{equation: y' = b y, vary: {b: 1..2}}]",
                                "not on both"),
                               ("parts: [{generate: {order: 1}, equation: y' = y}]", "beside `generate`"),
                               ("parts: [{vary: {a: 1..2}}]", "a part needs"),
                               ("generate: {order: 2}, count: 27, drill: true", "at most 26")]:
            self.assertIn(cause, self.check(f"- {{{problem}}}", status=1))

    def test_the_table_and_the_bank_have_each_parts_equation(self):
        self.build(SET, "--doc", "key", "--versions", 3)
        rows = [row for row in self.answer_rows() if row["version"] == "A"]
        self.assertEqual([row["equation"].replace(" ", "") for row in rows[:2]], ["y''+y=0", "y'=2y"])
        quiz = {q.findtext("name/text"): q for q in self.moodle(SET, "--versions", 3)}
        self.assertEqual([name for name in quiz if name and name.startswith("Problem 1")][:5],
                         ["Problem 1a", "Problem 1b", *(f"Problem 1c, Version {v}" for v in "ABC")])
        self.assertRegex(quiz["Problem 1b"].findtext("questiontext/text"), "(?s)general solution.*= 2y")
        self.assertNotIn("cos", quiz["Problem 1b"].findtext("generalfeedback/text"))
        self.assertEqual(quiz["Problem 2a"].get("type"), "numerical")

    @once
    def test_a_drill_is_in_columns_and_released_templates_still_build(self):
        for flags, abreast in ([], True), (["--templates", RELEASED_TEMPLATES], False):
            self.build(SET, "--doc", "worksheet,key,exam", *flags)
            for name in "key", "exam", "worksheet":
                typeset_cleanly(self.folder / "output", f"set-{name}.tex")
            lines = pdf_text(self.pdf("worksheet"), "-layout").splitlines()
            self.assertEqual(any("(a)" in line and "(b)" in line for line in lines), abreast)
