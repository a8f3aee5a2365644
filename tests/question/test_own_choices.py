"""The author's own multiple choice, true or false and numbers, on pages and in question banks."""
from export.banks import CANVAS, QTI, BankTest, questions_of
from program import once, pdf_text
from set_file import RELEASED_TEMPLATES, problems_of
from typesetting import typeset_cleanly

SET = r"""
problems:
  - text: Which is the order?
    choices: [first, second, third, none of these]
    answer: B
  - text: Which solve $y'' = <<k>>y$?
    vary: {r: 2..9, k: r^2}
    choices:
      - $e^{<<r>>x}$
      - $e^{<<k>>x}$
      - $\cosh <<r>>x$
      - $\sin <<r>>x$
      - 50% of R&D
    answer: [A, C]
  - text: True or false?
    choices: true-false
    parts:
      - {text: Zero solves every homogeneous linear equation., answer: true}
      - {text: Every equation is linear., answer: no}
      - {text: What is half of five?, answer: 2.5, choices: false}
  - equation: y'' + y = 0
    text: What is this equation like?
    shuffle: false
    answer: (a)
    choices:
      - It is linear and homogeneous, and all of its solutions are periodic.
      - |
        It is not linear, for

        $$y^2 = 1$$
"""


class OwnChoices(BankTest):
    def test_each_version_has_its_order_and_its_key_gives_its_letters(self):
        letters = set()
        for version in self.versions(SET, "--versions", 8):
            first, second, _, last = (each["parts"][0] for each in problems_of(version))
            [right] = [choice for choice in first["choices"] if choice["correct"]]
            self.assertEqual((right["shown"], first["answer"]), ("second", f"Choice {right['letter']}."))
            self.assertEqual(first["choices"][3]["shown"], "none of these")
            letters.add(right["letter"])
            one, other = (choice["letter"] for choice in second["choices"] if choice["correct"])
            self.assertEqual(second["answer"], f"Choices {one} and {other}.")
            self.assertNotIn("<<", str(second["choices"]))
            self.assertEqual((last["answer"], last["ask"]), ("Choice A.", None))
        self.assertEqual(letters, set("ABC"))

    def test_draws_that_make_two_choices_the_same_are_passed_over(self):
        text = "- {text: Which, vary: {a: 1..4, b: a^2, c: 2a}, choices: [<<a>>, <<b>>, <<c>>], answer: B}"
        answers = {choice["shown"] for version in self.versions(text, "--versions", 4)
                   for choice in problems_of(version)[0]["choices"] if choice["correct"]}
        self.assertEqual(answers, {"9", "16"})
        self.assertIn("two choices the same",
                      self.check(text.replace("1..4", "1..2"), status=1))

    def test_the_fingerprint_follows_the_order(self):
        for choices, answer, prints in [("[1, 2, 3]", "A", 3), ("[1, 2, 3], shuffle: false", "A", 1),
                                        ("true-false", "true", 1)]:
            versions = self.versions(f"- {{text: Which, answer: {answer}, choices: {choices}}}",
                                     "--versions", 3)
            self.assertEqual(len({version["fingerprint"] for version in versions}), prints, choices)

    def test_true_and_false_are_in_the_language(self):
        for lang, words in {"en": "True False", "de": "Wahr Falsch", "fr": "Vrai Faux",
                            "es": "Verdadero Falso", "pt": "Verdadeiro Falso"}.items():
            parts = self.problems(SET, "--lang", lang)[2]["parts"]
            self.assertEqual([choice["shown"] for choice in parts[0]["choices"]], words.split())
            self.assertEqual([part["answer"] for part in parts[:2]], [word + "." for word in words.split()])

    def test_faults_name_their_cause(self):
        for keys, cause in [("choices: [x, y]", "need an `answer`"),
                            ("choices: [x, y], answer: C", "from A to B"),
                            ("choices: [x], answer: A", "from 2 to 8"),
                            ("choices: [1, 2, 3, 4, 5, 6, 7, 8, 9], answer: A", "from 2 to 8"),
                            ("choices: [x, ~, y], answer: A", "is empty"),
                            ("choices: [x, x], answer: A", "are both `x`"),
                            ("choices: [b, a], answer: a", "the text of another"),
                            ("choices: [$\\input x$, y], answer: A", "input"),
                            ("choices: true-false, answer: perhaps", "true or false"),
                            ("choices: truefalse, answer: true", "`true-false`"),
                            ("choices: [x, y], answer: A, equation: y' = y, ask: trial", "no `ask`"),
                            ("shuffle: false", "a list of `choices`")]:
            self.assertIn(cause, self.check(f"- {{text: Which, {keys}}}", status=1))

    def test_moodle_marks_them(self):
        quiz = questions_of(self.moodle(SET, "--versions", 1))
        self.assertEqual([(q.get("type"), q.findtext("single"), q.findtext("shuffleanswers")) for q in quiz],
                         [("multichoice", "true", "false"), ("multichoice", "false", "true"),
                          ("truefalse", None, None), ("truefalse", None, None), ("numerical", None, None),
                          ("multichoice", "true", "false")])
        marks = [{a.findtext("text"): float(a.get("fraction")) for a in q.findall("answer")} for q in quiz]
        self.assertEqual(marks[0], {"first": 0, "second": 100, "third": 0, "none of these": 0})
        self.assertEqual(sorted(marks[1].values()), [-33.33333] * 3 + [50] * 2)
        self.assertEqual(marks[2:4], [{"true": 100, "false": 0}, {"true": 0, "false": 100}])
        self.assertEqual([float(quiz[4].findtext(f"answer/{tag}")) for tag in ("text", "tolerance")],
                         [2.5, .0025])

    def items(self, text, *flags):
        settings, assessment = self.qti(text, *flags)
        shuffled = settings.findtext("shuffle_answers", None, CANVAS) == "true"
        return shuffled, assessment.findall(".//item", QTI)

    def test_canvas_marks_them(self):
        shuffled, items = self.items(SET, "--versions", 1)
        self.assertFalse(shuffled)
        self.assertEqual([item.findtext(".//fieldentry", None, QTI).removesuffix("_question")
                          for item in items],
                         ["multiple_choice", "multiple_answers", "true_false", "true_false", "numerical",
                          "multiple_choice"])
        texts = {label.get("ident"): label.findtext(".//mattext", None, QTI)
                 for item in items for label in item.findall(".//response_label", QTI)}
        right = [[texts[each.text] for each in item.findall(f".//*[@continue='No']/*/{path}varequal", QTI)]
                 for item, path in zip(items, ["", "and/", "", ""])]
        self.assertEqual([right[0], len(right[1]), *right[2:]], [["second"], 2, ["True"], ["False"]])
        self.assertEqual(len(items[1].findall(".//and/not/varequal", QTI)), 3)

    def test_shuffles_are_one_variant_and_drawn_choices_are_several(self):
        shuffled, items = self.items("- {text: Which, choices: [1, 2, 3], answer: A}\n"
                                     "- {text: Which, choices: [0, <<a>>], answer: A, vary: {a: 1..3}}")
        self.assertEqual((shuffled, len(items)), (True, 4))

    def test_canvas_ranges_hold_the_answer_rounded_to_four_places(self):
        _, items = self.items("".join(f"- {{text: How much, answer: {n}}}\n"
                                      for n in ("1/71", 123456, "0.00123")))
        ranges = [[float(end.text) for end in item.findall(".//and/*", QTI)] for item in items]
        self.assertTrue(ranges[0][0] <= round(1 / 71, 4) <= ranges[0][1] < 0.0145)
        self.assertEqual(ranges[1:], [[123456, 123456], []])

    @once
    def test_short_choices_share_a_line_and_released_templates_still_build(self):
        for flags, abreast in ([], True), (["--templates", RELEASED_TEMPLATES], False):
            self.build(SET, "--doc", "worksheet,key", *flags)
            for name in "key", "worksheet":
                typeset_cleanly(self.folder / "output", f"set-{name}.tex")
            lines = pdf_text(self.pdf("worksheet"), "-layout").splitlines()
            self.assertEqual(any("second" in line and "third" in line for line in lines), abreast)
