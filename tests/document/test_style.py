"""A set's `style` in every document, and what it must leave alone."""
import re

from program import once, pdf_text, run
from set_file import SetTest, problems_of
from typesetting import book, typeset_cleanly

SHORT = """
problems:
  - y'' + 5y' + 6y = 0
  - y'' - 4y' + 4y = 0
  - y'' + 4y = 0, y(0) = 1, y'(0) = 2
  - y' + 3y = 0, y(0) = 2
  - y'' + 2y' + 5y = 0
  - y'' + 5y' + 6y = 2x + 1
  - y'' - 9y = 0
  - y'' - y' - 6y = 0, y(0) = 1, y'(0) = 0
  - y''' - y' = 0
  - {equation: y'' + 9y = 0, ask: period}
"""

DRAWN = """
draws: 2
problems:
  - {generate: {order: 2, forcing: trig}, choices: 4}
  - equation: x'' + a x = 0, x(0) = b, x'(0) = -3
    vary: {a: [1, 4, 9, 16], b: 1..4}
    ask: amplitude-phase
  - text: A spring with $k = <<a>>$.
    equation: x'' + 2x' + a x = 10 cos t
    vary: {a: 2..9}
    ask: steady-state
"""

EVERYTHING = ("style: {layout: compact, displays: centered, brackets: always, phase: signed, color: black,"
              " steady-state: x_sp, transient: x_f}")

BODY = r"\chapter{A}\section{B}\input{output/set-exercises}\clearpage\input{output/set-appendix}"


class Settings(SetTest):
    def papers(self, source):
        versions = self.versions(source, "--versions", 4)
        return [(version["fingerprint"], problem["equation"]["text"],
                 [choice["mistake"] for choice in problem["choices"]])
                for version in versions for problem in problems_of(version)]

    def test_neither_a_style_nor_a_model_changes_a_draw_or_a_fingerprint(self):
        self.assertEqual(self.papers(EVERYTHING + DRAWN + "    model: k = <<a>>"), self.papers(DRAWN))

    def test_a_model_gets_the_drawn_values(self):
        self.build("- text: A mass of <<m>> kg.\n  equation: m x'' + 49 m x = 0\n  vary: {m: [3]}\n"
                   "  model: k = <<m>> * 9.8/0.2\n  ask: equation", "--doc", "solutions")
        self.assertIn(r"k = \frac{3\cdot 9.8}{0.2}", self.read("output/set-solutions.tex"))

    def test_a_wrong_value_is_refused_at_its_place(self):
        for line, said in [("style: {layout: compcat}", "Did you mean `compact`?"),
                           ("style: {displays: left}", "indented, centred or centered"),
                           ("style: {colour: red}", "true, false or black"),
                           ("style: {colour: no, color: no}", "are one key"),
                           ("style: {parentheses: always}", "Did you mean `brackets`?"),
                           ("style: compact", "style: {layout: compact"),
                           ("problems: [{text: Why, model: k = 2}]", "`model` needs an `equation`"),
                           ("problems: [{equation: y' = y, model: [%s]}]" % ("k = 2, " * 21), "at most 20"),
                           ("problems: [{equation: y' = a y, vary: {a: 1..3}, model: k = <<b>>}]",
                            "names no letter")]:
            report = self.check(line + ("" if "problems" in line else SHORT), status=1)
            self.assertIn(said, report)
            self.assertIn("set.yaml:1:", report)

    def test_brackets_reach_every_document_and_export(self):
        for style, wanted, unwanted in [("always", r"\cos(2x)", r"\cos 2x"),
                                        ("needed", r"\cos 2x", r"\cos(2x)")]:
            self.build(f"style: {{brackets: {style}}}\nproblems: [y'' + 4y = cos 2x]",
                       "--doc", "worksheet,key,solutions,exam,exercises,appendix")
            self.odesheet("export", "set.yaml", "--format", "moodle")
            for path in (self.folder / "output").glob("set-*"):
                self.assertIn(wanted, path.read_text(), path)
                self.assertNotIn(unwanted, path.read_text(), path)

    def test_matrices_have_the_brackets_of_the_style_however_they_were_typed(self):
        system = r"x' = \begin{pmatrix} 1 & 2 \\ 3 & 2 \end{pmatrix} x + \begin{bmatrix} t \\ 1 \end{bmatrix}"
        for style, wanted, unwanted in [("round", "pmatrix", "bmatrix|odesheetvector"),
                                        ("square", "bmatrix", "pmatrix|odesheetroundvector")]:
            self.build(f"style: {{matrices: {style}}}\nproblems:\n- {system}", "--doc", "worksheet,solutions")
            for document in "worksheet", "solutions":
                self.assertIn(wanted, self.body(document), document)
                self.assertNotRegex(self.body(document), unwanted, document)

    def test_an_answer_in_either_style_reads_back(self):
        equations = ["y'' + 4y = x cos 2x", "y'' + y = sin(2x + 1)", "y'' + 2y = cos^2 x",
                     "y'' + y/4 = e^x sin x", "y'' + y = 0, y(1) = 1, y'(1) = 0", "y'' + w^2 y = cosh x"]
        for style in "always", "needed":
            lines = "".join(f"- {line}\n" for line in equations)
            problems = self.problems(f"style: {{brackets: {style}}}\nproblems:\n{lines}")
            for equation, problem in zip(equations, problems, strict=True):
                run("grade", equation, "--answer", "y = " + problem["parts"][0]["value"]["latex"])

    def test_an_export_centres_its_displays(self):
        for style, centred in ("centred", True), ("indented", False):
            self.run_on(f"style: {{displays: {style}}}" + SHORT, "export", "--format", "moodle")
            self.assertEqual("text-align: center" in self.read("output/set-moodle.xml"), centred)

    def test_compact_shows_one_method_unless_more_are_asked_for(self):
        for methods, count in ("", 1), ("methods: [oliveira, annihilator]\n", 2):
            source = f"style: {{layout: compact}}\n{methods}problems: [y'' + y = x]"
            self.assertEqual(len(self.problem(source)["derivations"]), count)


@once
class Pages(SetTest):
    def set_book(self, preamble="", ending=""):
        self.write("book.tex", book(BODY + ending, preamble=preamble))
        return typeset_cleanly(self.folder, "book.tex", runs=2)

    def starts_by_page(self, pdf, pattern):
        counts = [len(re.findall(pattern, page, re.M)) for page in pdf_text(pdf, "-layout").split("\f")]
        return [count for count in counts if count]

    def assert_five_to_a_page(self, counts):
        self.assertEqual(sum(counts), 10)
        self.assertLessEqual(len(counts), 2, counts)
        self.assertGreaterEqual(counts[0], 5)

    def test_a_compact_page_holds_five_solutions_or_more(self):
        self.build("style: {layout: compact}\nappendix: {answers: none}" + SHORT,
                   "--doc", "solutions,exercises,appendix", "--pdf")
        manual = self.pdf("solutions")
        self.assert_five_to_a_page(self.starts_by_page(manual, r"Problem \d+\."))
        exercises, *solutions = self.starts_by_page(self.set_book(), r"^ *1\.1\.\d+\. ")
        self.assert_five_to_a_page(solutions)

    def test_a_style_ends_with_its_fragment_and_its_piece(self):
        self.build(EVERYTHING + "\nproblems: [{equation: y' = y, id: last}]",
                   "--doc", "exercises,appendix")
        check = r"\makeatletter\ifx\odesheetline\mine\ifx\odesheet@align\relax Unchanged\fi\fi"
        pdf = self.set_book(r"\let\mine\odesheetline", r"\odesheetsolution{last}" + check)
        self.assertIn("Unchanged", pdf_text(pdf))

    def test_a_centred_display_is_in_the_middle_of_the_page(self):
        self.build("style: {displays: centred}\nproblems: [{text: 'Is $$M$$ large?'}]",
                   "--doc", "exam", "--pdf")
        words = pdf_text(self.pdf("exam"), "-bbox")
        self.assertAlmostEqual(float(re.search(r'xMin="([\d.]+)"[^>]*>M<', words)[1]), 298, delta=12)

    def colours(self, pdf):
        """Those that the pages paint with, other than greys."""
        run("--qdf", pdf, self.folder / "plain.pdf", program="qpdf")
        plain = (self.folder / "plain.pdf").read_bytes()
        painted = re.findall(rb"([\d.]+) ([\d.]+) ([\d.]+) (?:rg|RG)\b", plain)
        return {colour for colour in painted if len(set(colour)) > 1}

    def test_black_has_no_colour_even_in_a_plot_or_a_coloured_book(self):
        problems = "\npoints: 4\nproblems: [{equation: \"y' + y = cos x, y(0) = 3\", plot: true}]"
        self.build("style: {colour: false}" + problems, "--doc", "solutions,exercises,appendix", "--pdf")
        self.assertEqual(self.colours(self.pdf("solutions")), set())
        self.assertEqual(self.colours(self.set_book(r"\definecolor{odesheetaccent}{rgb}{1,0,0}")), set())
        self.build("- y' = y", "--doc", "exam", "--pdf")
        self.assertNotEqual(self.colours(self.pdf("exam")), set())
