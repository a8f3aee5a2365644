"""The choices of `draws: 2`, as the program prints them."""
import json
from collections import Counter
from difflib import SequenceMatcher
from itertools import combinations, product

from program import ROOT, FolderTest, once, run, run_json
from release.formulas import same_value, samples
from set_file import papers_of

SPRING = "x'' + 4x = cos(0.8t), x(0) = 1, x'(0) = 1"
SHIFTED = "0.5u'' + 4u' + 9.8u = 2.5e^(0.2t), u(pi) = 2, u'(pi) = 4"


def choices_of(equation, *flags, count=4):
    done = run("solve", equation, "--choices", count, "--format", "json", *flags)
    assert not done.stderr, done.stderr
    return json.loads(done.stdout)["choices"]


def all_choices(path, versions):
    papers = papers_of(run_json("json", path, "--versions", versions))
    return [question["choices"]
            for paper in papers for problem in paper for question in problem["parts"] or [problem]]


def pinned_form(choices):
    return [[choice["mistakes"], choice["value"] and choice["value"]["text"]] for choice in choices]


def most_similar(choices):
    shown = [choice["shown"] for choice in choices]
    return max(choices, key=lambda choice: sum(SequenceMatcher(None, choice["shown"], other).ratio()
                                               for other in shown))


class FairChoices(FolderTest):
    def test_a_seed_keeps_its_choices_for_ever(self):
        """A failure here is never mended by changing the files. The form of a choice may change."""
        pinned = (ROOT / "tests/frozen/fair-choices.jsonl").read_text().splitlines()
        found = all_choices(ROOT / "tests/frozen/fair-choices.yaml", 3)
        for line, choices in zip(pinned, map(pinned_form, found), strict=True):
            for (names, text), (our_names, our_text) in zip(json.loads(line), choices, strict=True):
                self.assertEqual(our_names, names)
                self.assertTrue(same_value(text, our_text), f"{our_text} was {text}")

    @once
    def test_neither_a_place_nor_the_most_similar_pays_on_printed_papers(self):
        kinds = product(["distinct", "repeated", "imaginary", "complex"],
                        ["none", "polynomial", "exponential", "trig", "mixed"])
        problems = [{"generate": {"roots": roots, "forcing": forcing}} for roots, forcing in kinds]
        path = self.write("set.yaml", json.dumps({"draws": 2, "choices": 4, "problems": problems}))
        papers = all_choices(path, 40)
        hits = Counter(choice["letter"] for choices in papers for choice in choices if choice["correct"])
        hits["most similar"] = sum(most_similar(choices)["correct"] for choices in papers)
        self.assertLess(max(hits.values()) / len(papers), 0.25 + 0.08, hits)

    def test_a_choice_with_two_mistakes_names_both(self):
        choices = [choice for k in range(2, 8) for choice in choices_of(f"y'' + {k * k}y = x", "--draws", 2)]
        sentences = {choice["mistake"]: choice["feedback"]
                     for choice in choices if len(choice["mistakes"]) == 1}
        crossed = [choice for choice in choices
                   if len(choice["mistakes"]) == 2 and sentences.keys() >= set(choice["mistakes"])]
        self.assertTrue(crossed)
        for choice in crossed:
            self.assertEqual(choice["feedback"], " ".join(sentences[name] for name in choice["mistakes"]))
            self.assertEqual(choice["mistake"], choice["mistakes"][0])

    def test_values_are_a_twentieth_apart_at_least(self):
        for equation, ask in ((SPRING, "x(1)"), ("x'' + 3x' + 2x = 4, x(0) = 1, x'(0) = 3", "x(20)"),
                              ("y' + 5y = 0, y(0) = 2", "y(5)"), ("x'' + 0.01x' + 9x = 0", "period")):
            choices = choices_of(equation, "--ask", ask, "--draws", 2, count=6)
            values = [samples(choice["value"]["text"], {})[0] for choice in choices]
            self.assertEqual(len(values), 6)
            for a, b in combinations(values, 2):
                self.assertGreater(abs(a - b), max(abs(a), abs(b)) / 20, (equation, values))

    def test_the_grader_accepts_only_the_right_one(self):
        for equation, ask in (("y' = 0.05y, y(0) = 1000", "solution"), ("y'' + 4y = x sin 2x", "trial"),
                              ("y'' + 4y = x sin 2x", "particular"), ("y''' + y' + y = x", "solution"),
                              ("m x'' + k x = F cos(w t)", "solution"), (SPRING, "x(1)")):
            for choice in choices_of(equation, "--ask", ask, "--draws", 2):
                run("grade", equation, "--ask", ask, "--answer", choice["value"]["latex"],
                    status=int(not choice["correct"]))

    def test_decimals_with_conditions_at_pi_have_choices_under_both_rules(self):
        for flags in [], ["--draws", 2]:
            self.assertEqual(len(choices_of(SHIFTED, *flags)), 4)

    def test_the_first_rule_keeps_its_few_choices_and_names_the_key(self):
        done = run("solve", SPRING, "--ask", "x(1)", "--choices", 4)
        self.assertRegex(done.stderr, "(?s)only 2 different choices.*`draws: 2`")

    def test_no_solution_is_offered_unless_the_problem_is_generated(self):
        path = self.write("set.yaml", "draws: 2\nchoices: 3\nproblems:\n  - y'' + y = x, y(0) = 0, y(1) = 1\n"
                                      "  - generate: {conditions: boundary}")
        offered = ["no-solution" in [choice["mistake"] for choice in choices]
                   for choices in all_choices(path, 3)]
        self.assertEqual(offered, [True, False] * 3)

    def test_only_the_main_files_key_counts(self):
        bank = "problems: [{equation: y'' + y = x, choices: 2}]"

        def papers(main, included, warned=False):
            self.write("bank.yaml", f"{included}\n{bank}")
            done = run("json", self.write("set.yaml", main + "\nsections: [include: bank.yaml]"))
            self.assertEqual("only the main file's counts" in done.stderr, warned)
            return json.loads(done.stdout)["versions"]

        self.assertEqual(papers("", "draws: 2", warned=True), papers("draws: 1", "draws: 2"))
        self.assertEqual(papers("draws: 2", "draws: 1"), papers("draws: 2", ""))
        self.assertNotEqual(papers("draws: 2", ""), papers("draws: 1", ""))

    def test_new_sets_and_the_examples_have_the_key(self):
        self.odesheet("new", "quiz.yaml")
        for path in self.folder / "quiz.yaml", *(ROOT / "problems").rglob("*.yaml"):
            self.assertRegex(path.read_text(), r"(?m)^draws: 2\b", path)
