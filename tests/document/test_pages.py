"""The documents as TeX sets them."""
import re
import string

from program import once, run
from set_file import SetTest
from typesetting import typeset_cleanly

WIDE = r"""
columns: 2
preamble: \geometry{hmargin=41.5mm}  # 60 mm to a column
points: 10
title: A title that is long enough to need a second line in any of the documents
problems:
  - x''' - 5x'' + 3x' + 9x = t^5 e^(3t)
  - x'' - 2x' + 2x = t^2 e^t sin(3t + 5), x(0) = 0, x'(0) = 1
  - {equation: y'' + y = x^2 + cos x, methods: undetermined, rule: cross-out, hint: auto}
  - text: A driven spring.
    equation: m x'' + k x = F cos(w t) + a t^2, x(0) = b, x'(0) = v
    parts: [{ask: homogeneous, points: 1}, {ask: solution, points: 9}]
  - y' + 123456789012345678901234567890123456789y = x^2
"""

EXAM = """
title: Midterm
sections:
  - title: First
    shuffle: true
    problems:
      - {generate: {order: 2}, points: 2.5, space: 3cm}
      - {equation: y' = y, text: "%s", points: 1}
      - {equation: y' = x, parts: [{ask: homogeneous, points: 1}, {ask: solution, points: 2}]}
""" % ("Many words. " * 40)


@once
class Pages(SetTest):
    def test_nothing_runs_into_the_margin_of_a_narrow_column(self):
        self.build(WIDE)
        for name in ("worksheet", "key", "solutions"):
            typeset_cleanly(self.folder, f"output/set-{name}.tex")

    def test_order_12_with_degree_20_sets_cleanly(self):
        self.build("- (D-1)^3 (D+2)^3 (D^2+1)^3 y = x^20 e^(3x)", "--doc", "solutions")
        typeset_cleanly(self.folder, "output/set-solutions.tex")

    def test_a_root_that_no_page_can_show_is_reported(self):
        done = self.build(f"- y'' = {'1234567' * 71}1 y", "--doc", "key", "--pdf")
        self.assertIn("too far to be read", done.stderr)

    def test_a_root_that_tex_cannot_measure_is_an_error_that_names_the_problem(self):
        said = self.build(f"- y'' = {'1234567' * 600}1 y", "--doc", "key", "--pdf", status=3).stderr
        self.assertIn("too long for TeX", said)
        self.assertIn("problem 1", said)

    def test_five_thousand_problems_stay_within_the_limits_of_tex(self):
        problems = "".join(f"  - y'' + {i % 9 + 1}y' = {i + 1}x\n" for i in range(5000))
        self.build(f"detail: brief\nmethods: oliveira\nproblems:\n{problems}", "--doc", "solutions")
        typeset_cleanly(self.folder, "output/set-solutions.tex")

    def test_one_equation_gives_a_document_for_every_engine(self):
        self.write("one.tex", run("solve", "y'' + y = x^2 e^x", "--format", "latex").stdout)
        for engine in ("pdflatex", "xelatex", "lualatex"):
            typeset_cleanly(self.folder, "one.tex", engine)

    def test_every_version_of_an_exam_has_the_same_even_pages_and_boxes(self):
        done = self.build(EXAM, "--doc", "exam", "--versions", 4, "--split")
        self.assertEqual(done.stderr, "")
        typeset_cleanly(self.folder, "output/set-exam.tex")
        last_boxes = set()
        for version in "ABCD":
            pages = self.pages(f"exam-{version}", "-layout")
            self.assertEqual(len(pages) % 2, 0)
            for number, page in enumerate(pages, 1):
                self.assertRegex(page, f"Version {version} .*Page {number} of {len(pages)}")
            self.assertRegex(pages[0], r"Points( +[\d.]+){3} +6\.5")
            words = self.pages(f"exam-{version}", "-bbox")
            box = r'yMin="([\d.]+)"[^>]*>Answer</word>\s*<word[^>]*>\d(?:\(b\))?<'
            last_boxes.add(tuple(tuple(re.findall(box, page)) for page in words))
        [boxes] = last_boxes
        self.assertEqual(sum(map(len, boxes)), 3)

    def test_a_page_that_opens_inside_a_problem_says_which(self):
        self.build("space: 9cm\nproblems: [{equation: y' = x, parts: [homogeneous, particular, solution]},"
                   " {equation: y' = y, space: 15cm}]", "--doc", "exam", "--pdf")
        heads = [page.strip().split("\n")[0] for page in self.pages("exam", "-layout")]
        self.assertEqual(heads[1:], ["Problem 1", "Problem 1 (continued)", "Problem 2"])

    def test_a_prompt_that_overflows_its_frame_is_reported_and_kept(self):
        source = "- {text: !latex 'Top\\par\\vspace{9cm}Bottom', space: 2cm}"
        self.assertIn("problem 1 overflows", self.build(source, "--doc", "exam", "--pdf").stderr)
        self.assertIn("Bottom", self.pages("exam")[1])

    def test_every_paragraph_of_a_text_keeps_the_margin_of_its_problem(self):
        self.build("- text: |\n    First\n\n    Second\n", "--doc", "worksheet", "--pdf")
        [words] = self.pages("worksheet", "-bbox")
        first, second = re.findall(r'xMin="(\d+)[^>]*>(?:First|Second)<', words)
        self.assertEqual(first, second)

    def test_every_text_comes_back_as_typed(self):
        fields = ("title", "course", "author", "date", "duration", "instructions", "section", "preface",
                  "text", "hint", "part", "answer", "solution", "name", "id")
        signs = string.punctuation.replace("'", "").replace("$", "") + "$"
        typed = {field: field + signs for field in fields}
        quoted = {field: f"'{text}'" for field, text in typed.items()}
        source = "".join(f"{field}: {quoted[field]}\n" for field in fields[:6]) + (
            "sections: [{{title: {section}, instructions: {preface}, problems: [{{text: {text}, hint: {hint},"
            " parts: [{{text: {part}, answer: {answer}, solution: {solution}}}]}}]}}]").format(**quoted)
        cells = ('"%s"' % typed[field].replace('"', '""') for field in ("id", "name"))
        self.write("class.csv", "id,name\n" + ",".join(cells))
        self.build(source, "--doc", "exam,solutions", "--roster", "class.csv", "--pdf")
        printed = "".join(self.pages("exam", "-raw") + self.pages("solutions", "-raw"))
        for field in fields:
            self.assertIn(typed[field], "".join(printed.split()))

    def test_a_name_in_another_script_chooses_an_engine_that_prints_it(self):
        self.write("class.csv", "id,name\n1,Анна Пример\n")
        self.build("- y' = y", "--doc", "exam", "--roster", "class.csv", "--pdf")
        self.assertIn("Анна Пример", self.pages("exam")[0])
