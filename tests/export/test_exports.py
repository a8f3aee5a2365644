"""Question banks, read by an XML parser and held to the fields that Moodle's and Canvas's importers read."""
import math
import re
import zipfile

from export.banks import CANVAS, QTI, BankTest, questions_of, text_of
from katex import render_with_katex
from program import contents, once

TITLE = "A < B & ]]> / \"q\" -- <b>"
SET = f"""
title: {TITLE}
instructions: Take $x < 1$ & go.
sections:
  - title: One
    instructions: Show <em>all</em> work.
    pick: 1
    problems:
      - {{id: pool, equation: y'' + a y = e^x, vary: {{a: [1, 4, 9]}}, choices: 4, points: 2.5}}
      - y' = y, y(0) = 3
      - equation: y'' + 4y = x^2 sin 2x + x
        methods: [long-division, oliveira, annihilator, undetermined]
        rule: cross-out
        detail: full
      - equation: x'' + 4x = 0, x(0) = 1, x'(0) = 0
        text: "A spring.\\n\\nIt swings, $$a < b$$"
        points: 3
        parts: [{{ask: solution}}, {{ask: period}}, {{text: Why <not>?, answer: Because $1 < 2$.}}]
      - {{equation: m x'' + c x' + k x = 0, assume: c^2 < 4 m k}}
      - y'' + y = 0, y(0) = 0, y(pi) = 1
      - y' = -40y, y(0) = 1
"""
POOLS = ["Problem 1 (pool)", "Problem 2", "Problem 3", "Problem 4a", "Problem 4b", "Problem 4c", "Problem 5",
         "Problem 6", "Problem 7"]
KINDS = "CCC" "N" "E" "NNE" "E" "E" "N"


def formulas_in(html):
    found = re.findall(r"\\\((.*?)\\\)|(?<!\\)\\\[(.*?)\\\]", text_of(html), re.S)
    return [(inline or display, bool(display)) for inline, display in found]


class Exports(BankTest):
    def questions(self):
        return questions_of(self.moodle(SET))

    def test_moodle_has_a_category_for_each_part_and_a_question_for_each_variant(self):
        quiz = self.moodle(SET)
        paths = [[name.replace("//", "/") for name in re.split("(?<!/)/(?!/)", text.text)]
                 for text in quiz.findall("question[@type='category']/category/text")]
        self.assertEqual(paths, [["$course$", "top", TITLE, pool] for pool in POOLS])
        letters = {"category": "", "multichoice": "C", "numerical": "N", "essay": "E"}
        self.assertEqual("".join(letters[question.get("type")] for question in quiz), KINDS)
        self.assertEqual(quiz[0].get("type"), "category")

    def test_moodle_questions_have_the_fields_of_their_types(self):
        questions = self.questions()
        self.assertEqual([q.findtext("defaultgrade") for q in questions], ["2.5"] * 3 + ["1"] * 8)
        for question in questions:
            self.assertTrue(question.findtext("name/text").startswith("Problem "))
            self.assertIn("Show <em>all</em> work.",
                          text_of(question.findtext("questiontext[@format='html']/text")))
            self.assertIn("Answer", text_of(question.findtext("generalfeedback[@format='html']/text")))
        for question in questions[:3]:
            self.assertEqual((question.findtext("single"), question.findtext("shuffleanswers")),
                             ("true", "true"))
            answers = [(answer.get("fraction"), answer.findtext("feedback/text") == "Correct.")
                       for answer in question.iter("answer")]
            self.assertEqual(sorted(answers), [("0", False)] * 3 + [("100", True)])
        self.assertEqual(text_of(questions[7].findtext("graderinfo/text")).strip(), r"Because \(1 < 2\).")
        self.assertEqual(questions[7].findtext("responseformat"), "editor")

    def test_a_numerical_question_names_its_point_and_has_the_value_there(self):
        numerical = [q for q in self.questions() if q.get("type") == "numerical"]
        expected = [("y(1)", 3 * math.e), ("x(1)", math.cos(2)), ("T", math.pi),
                    (r"y\bigl(\frac{1}{100}\bigr)", math.exp(-0.4))]
        for question, (name, value) in zip(numerical, expected, strict=True):
            self.assertIn(rf"Enter \({name}\)", text_of(question.findtext("questiontext/text")))
            self.assertAlmostEqual(float(question.findtext("answer[@fraction='100']/text")), value, 6)
            self.assertAlmostEqual(float(question.findtext("answer/tolerance")), abs(value) / 1000, 9)

    def test_a_later_part_stands_alone_with_the_working_that_it_builds_on(self):
        period = self.questions()[6]
        self.assertIn("A spring.", period.findtext("questiontext/text"))
        self.assertIn("characteristic polynomial", period.findtext("generalfeedback/text"))

    def test_qti_has_a_group_for_each_part_that_gives_one_of_its_variants(self):
        settings, assessment = self.qti(SET)
        self.assertEqual((settings.findtext("title", None, CANVAS), assessment.get("title")), (TITLE, TITLE))
        self.assertEqual(text_of(settings.findtext("description", None, CANVAS)).strip(),
                         r"Take \(x < 1\) & go.")
        groups = assessment.findall("section[@ident='root_section']/section", QTI)
        self.assertEqual([group.get("title") for group in groups], POOLS)
        selections = [group.find("selection_ordering/selection", QTI) for group in groups]
        self.assertEqual({each.findtext("selection_number", None, QTI) for each in selections}, {"1"})
        self.assertEqual(sum(float(each.findtext("*/points_per_item", None, QTI)) for each in selections),
                         float(settings.findtext("points_possible", None, CANVAS)))
        idents = [each.get("ident") for each in assessment.iter() if "odesheet" in each.get("ident", "")]
        self.assertEqual(len(idents), len(set(idents)))

    def test_qti_items_score_and_show_what_moodle_does(self):
        types = {"multichoice": "multiple_choice_question", "numerical": "numerical_question",
                 "essay": "essay_question"}
        for item, question in zip(self.qti(SET)[1].iterfind(".//item", QTI), self.questions(), strict=True):
            fields = {field[0].text: field[1].text for field in item.iterfind("itemmetadata/*/*", QTI)}
            self.assertEqual(fields, {"question_type": types[question.get("type")],
                                      "points_possible": question.findtext("defaultgrade")})
            self.assertEqual(item.findtext("presentation/material/mattext[@texttype='text/html']", None, QTI),
                             question.findtext("questiontext/text"))
            feedback = {each.get("ident"): each.findtext("*/*/mattext", None, QTI)
                        for each in item.iterfind("itemfeedback", QTI)}
            self.assertEqual({each.get("linkrefid") for each in item.iterfind(".//displayfeedback", QTI)},
                             set(feedback))
            self.assertEqual(feedback["general_fb"], question.findtext("generalfeedback/text"))
            scoring = item.findall("resprocessing/respcondition[setvar='100']/conditionvar", QTI)
            self.assertEqual(len(scoring), question.get("type") != "essay")
            right = question.findtext("answer[@fraction='100']/text")
            if question.get("type") == "multichoice":
                label = item.find(f".//response_label[@ident='{scoring[0][0].text}']", QTI)
                self.assertEqual(label.findtext("*/mattext", None, QTI), right)
            elif scoring:
                least, most = (float(scoring[0].findtext(".//" + tag, None, QTI))
                               for tag in ("vargte", "varlte"))
                self.assertAlmostEqual((least + most) / 2, float(right), 6)
                self.assertAlmostEqual((most - least) / 2, float(question.findtext("answer/tolerance")), 6)

    def test_canvas_accepts_a_small_value_once_it_has_rounded_it_to_four_places(self):
        values = [1 / 81, -1 / 43, 2 / 31, 1 / 7]
        _, assessment = self.qti("".join(f"- {{equation: \"y' = 0, y(0) = {value}\", ask: y(1)}}\n"
                                         for value in ["1/81", "-1/43", "2/31", "1/7"]))
        least, most = ([float(end.text) for end in assessment.iterfind(f".//{tag}", QTI)]
                       for tag in ("vargte", "varlte"))
        self.assertEqual(len(least), len(values))
        for value, low, high in zip(values, least, most):
            self.assertTrue(low <= round(float(f"{value:.4g}"), 4) <= high, (value, low, high))
            self.assertAlmostEqual((high - low) / 2, max(abs(value) / 1000, 0.0001), 7)

    @once
    def test_katex_renders_every_formula(self):
        texts = [field.findtext("text") for field in self.moodle(SET).iterfind(".//*[@format='html']")]
        formulas = sorted({formula for html in texts for formula in formulas_in(html)})
        for block in (r"\begin{array}", r"\begin{pmatrix}", r"\underbrace"):
            self.assertTrue(any(block in formula for formula, _ in formulas), block)
        self.assertFalse([html for html in texts if "$" in html or "\\odesheet" in html])
        render_with_katex(formulas)
        with self.assertRaises(AssertionError):
            render_with_katex([(r"\odesheetline{x}", False)])

    def test_the_bytes_depend_on_neither_threads_nor_the_time_zone(self):
        for kind in ("moodle", "qti"):
            self.export(SET, kind, "-o", "a", "-j", 1, env={"TZ": "UTC"})
            self.export(SET, kind, "-o", "b", "-j", 3, env={"TZ": "JST-9"})
        self.assertEqual(contents(self.folder / "a"), contents(self.folder / "b"))
        with zipfile.ZipFile(self.folder / "a/set-qti.zip") as archive:
            self.assertEqual({entry.date_time for entry in archive.infolist()}, {(1980, 1, 1, 0, 0, 0)})

    def test_a_bank_replaces_only_its_own_file_and_a_fault_changes_nothing(self):
        for kind, name in (("moodle", "output/set-moodle.xml"), ("qti", "output/set-qti.zip")):
            self.write(name, "mine")
            self.export(SET, kind, status=1)
            self.assertEqual(self.read(name), "mine")
            self.export(SET, kind, "--force")
            self.export("- y' = y", kind)
            before = contents(self.folder / "output")
            self.export("- y' = 2y\n- y'' = y^2", kind, status=1)
            self.assertEqual(contents(self.folder / "output"), before)

    def test_each_part_has_the_hint_and_the_solution_of_its_problem(self):
        text = "- {equation: y'' + y = x, hint: auto, solution: By eye., parts: [particular, solution]}"
        questions = self.moodle(text).findall("question[@type='essay']")
        self.assertEqual(len(questions), 2)
        for question in questions:
            self.assertIn("Hint", question.findtext("questiontext/text"))
            self.assertIn("By eye.", question.findtext("generalfeedback/text"))

    def test_raw_latex_is_shown_as_typed_with_a_warning(self):
        text = "- {text: !latex '\\emph <script>', answer: none}"
        self.assertIn("cannot run LaTeX", self.export(text, "moodle").stderr)
        self.assertIn(r"\emph <script>", text_of(self.quiz().findtext("*/questiontext/text")))
