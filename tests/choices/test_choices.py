"""Multiple choice: one right answer, wrong ones that differ, a fair and stable order, and a key."""
import re
from collections import Counter

from grading.findings import grade
from program import ROOT, once, pdf_text, phrase_file, run
from set_file import SetTest
from solve.solving import solved

DRIVEN = "x'' + 2x' + 5x = 10 cos t, x(0) = 1, x'(0) = 0"
GENERAL = ["y' = y", "y' = 0", "y'' = 0", "y'' + y = cos x", "y'' - 2y' + y = x e^x",
           "y'' + 2y' + 5y = x + e^x", "y''' - y' = sin 2x", "y'' - y' - y = 1"]
QUESTIONS = [(equation, "solution") for equation in GENERAL + [
    "y'' + y = 0, y(0) = y'(0) = 0", "y' + y = 1, y(1) = 2", "y'' + y = 0, y(0) = y(pi) = 0",
    "y'' + y = 0, y(0) = 0, y(pi) = 1", "y'' = 1, y(0) = y(1) = 0", "m x'' + k x = F cos(w t)",
    "y''' + y' + y = 0", "y''' + y' + y = x, y(0) = 1, y'(0) = y''(0) = 0", DRIVEN,
    "y'' - 7y' - 2y = 0, y(1) = 0.5, y'(1) = 0",
]] + [(equation, ask) for equation in ("y' = 1", "y'' + 4y = x sin 2x")
      for ask in ("particular", "homogeneous", "trial", "annihilator")
      ] + [(DRIVEN, ask) for ask in ("period", "frequency", "amplitude-phase", "steady-state", "transient",
                                     "x'(1)")]


def choices_of(equation, ask="solution", count=5):
    return solved(equation, "--ask", ask, "--choices", count)["choices"]


def right_letter(problem):
    (letter,) = [choice["letter"] for choice in problem["choices"] if choice["correct"]]
    return letter


class Choices(SetTest):
    def test_five_are_found_and_the_grader_accepts_only_the_right_one_as_printed(self):
        for equation, ask in QUESTIONS:
            with self.subTest(equation=equation, ask=ask):
                choices = choices_of(equation, ask)
                self.assertEqual(len({choice["shown"] for choice in choices}), 5)
                self.assertEqual([choice["mistake"] for choice in choices if choice["correct"]], [None])
                for choice in choices:
                    answer = choice["value"]["latex"] if choice["value"] else choice["shown"]
                    verdict = grade(equation, ask, answer)
                    self.assertEqual(verdict["correct"], choice["correct"], answer)
                    self.assertIn(verdict["finding"], ("right", "rounded", "wrong"))

    def test_equations_are_offered_with_their_conditions(self):
        for choice in choices_of(DRIVEN, "equation", 8):
            run("grade", DRIVEN, "--ask", "equation", "--answer", choice["shown"],
                status=int(not choice["correct"]))

    def test_damping_has_its_four_kinds_and_no_warning(self):
        done = run("solve", DRIVEN, "--ask", "damping", "--choices", 5)
        self.assertEqual((len(re.findall(r"^  [A-Z]\. The system is", done.stdout, re.M)), done.stderr),
                         (4, ""))

    def test_every_boundary_problem_offers_no_solution(self):
        for end in (1, 2, 3, 4):
            choices = choices_of(f"y'' + y = x, y(0) = 0, y({end}) = 1", count=2)
            self.assertIn("There is no solution.", [choice["shown"] for choice in choices])

    @once
    def test_the_right_one_stands_in_each_place_equally_often(self):
        versions = self.papers("- {equation: y' + 2y = x, choices: 5}", 1000)
        places = Counter(right_letter(problem) for [problem] in versions)
        # With four degrees of freedom, chance passes 18.5 once in a thousand times.
        self.assertLess(sum((places[letter] - 200) ** 2 / 200 for letter in "ABCDE"), 18.5)

    def test_a_key_made_later_matches_the_paper(self):
        source = [{"id": "a", "choices": 5, "equation": "y'' + y = cos x, y(0) = 1, y'(0) = 2"}]
        problems = [problem for [problem] in self.papers(source, 12, seed=7)]
        self.assertEqual("".join(map(right_letter, problems)), "ADEABAAABCDD")
        self.assertEqual([choice["mistake"] for choice in problems[0]["choices"]],
                         [None, "resonance-ignored", "values-swapped", "complex-as-real", "sine-sign"])

    @once
    def test_handouts_show_the_choices_and_only_the_key_names_the_letter_and_the_mistakes(self):
        problem = self.problem("- {equation: y'' + 3y' + 2y = x, choices: 4, points: 2}")
        self.odesheet("build", "set.yaml", "--doc", "worksheet,exam,key", "--pdf")
        key = pdf_text(self.folder / "output/set-key.pdf", "-layout")
        self.assertIn(f"Choice {right_letter(problem)}.", key)
        for choice in problem["choices"]:
            if not choice["correct"]:
                self.assertRegex(key, choice["letter"] + " +" + choice["feedback"][:20])
            for handout in ("worksheet", "exam"):
                source = self.read(f"output/set-{handout}.tex")
                self.assertIn("\\odesheetchoice{%s}{%s}" % (choice["letter"], choice["shown"]), source)
                self.assertNotIn(choice["feedback"] or "Choice ", source)

    def test_each_mistake_has_a_phrase_and_is_in_the_manual(self):
        source = "".join(path.read_text() for path in (ROOT / "src/families").rglob("mistakes.c"))
        table = set(re.findall(r'^    (?:\[\w+\] = )?\{"([\w-]+)"', source, re.M))
        phrases = re.findall(r"^mistake\.([\w-]+)", phrase_file("en"), re.M)
        pages = [path.read_text().split("## Named mistakes")[1:] for path in (ROOT / "docs").glob("*.md")]
        manual = "".join(section.split("\n## ")[0] for page in pages for section in page)
        listed = {name for line in manual.splitlines() if line.startswith("|")
                  for name in re.findall(r"`([\w-]+)`", line)}
        self.assertEqual((set(phrases), listed), (table, table))
