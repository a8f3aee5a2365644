"""The fragments in an author's book. With ODESHEET_EVERY_BOOK=1, in every class and layout."""
import itertools
import os
import re
import shutil

from program import PROGRAM, ROOT, contents, once, pdf_text, run
from set_file import SetTest
from typesetting import book, is_installed, log_faults, typeset

# The second section starts at an even place in the set, so a printed number and a place differ in parity.
SET = """
sections:
  - title: First group
    problems:
      - {text: Qa, hint: Ha, answer: Aa, solution: Sa}
      - {text: Qb, hint: Hb, answer: Ab, solution: Sb, id: "ex:Two"}
      - {text: Qc, answer: Ac, solution: Sc}
  - title: Second group
    problems:
      - {text: Qd, answer: Ad, solution: Sd, id: four}
      - {text: Qe, answer: Ae, solution: Se}
"""

BODY = r"""
\chapter{One}\section{A}\input{output/set-exercises-1}
\chapter{Two}\section{B}\section{C}\input{output/set-exercises-2}
\appendix\chapter{Back}\input{output/set-appendix}
"""

WIDE = r"""
instructions: Not printed.
sections:
  - title: R&D at 50%
    instructions: '"Quoted" «text», <b> | þą.'
    problems:
      - {id: wide, equation: x''' - 5x'' + 3x' + 9x = t^4 e^(3t), hint: auto}
      - {equation: "x'' - 2x' + 2x = t e^t sin(3t + 5), x(0) = 0, x'(0) = 1", plot: true}
      - {id: choice, equation: y'' - y = 2x, choices: 4}
  - problems:
      - id: spring
        text: A driven spring.
        equation: m x'' + k x = F cos(w t), x(0) = b, x'(0) = 0
        methods: shortest
        parts: [{ask: homogeneous, hint: Leave the force out.}, solution, {text: "Why?", answer: Because.}]
      - {text: Prove it., solution: It is plain.}
"""

WIDE_BODY = r"""
\ifdefined\chapter\setcounter{chapter}{11}\chapter{One}\fi\section{A}\input{output/set-exercises-1}
\section{B}See Exercise~\ref{spring}.\input{output/set-exercises-2}
\section{C}\begin{enumerate}\item\odesheetstatement{spring}\item\odesheetsolution{spring}\end{enumerate}
A sentence that all but fills a line, and has \odesheetanswer{wide} in it.%
\footnote{\odesheetanswer{spring}}
\appendix\ifdefined\chapter\chapter{Back}\fi\input{output/set-appendix}
"""

LAYOUTS = [("book", "twocolumn", False), ("amsbook", "twocolumn", True), ("memoir", "onecolumn", True),
           ("scrbook", "onecolumn", False), ("exam", "onecolumn", True)]
if os.environ.get("ODESHEET_EVERY_BOOK"):
    LAYOUTS = list(itertools.product([row[0] for row in LAYOUTS], ["onecolumn", "twocolumn"], [False, True]))


class BookTest(SetTest):
    def build(self, source, *flags, **options):
        return super().build(source, "--doc", "exercises,appendix", *flags, **options)


class Files(BookTest):
    def test_there_is_a_fragment_for_each_section_and_a_file_for_each_id(self):
        self.build(SET)
        self.assertEqual(sorted(contents(self.folder / "output")), [
            "odesheet-pieces/ex+two.tex", "odesheet-pieces/four.tex", "odesheet.sty", "set-appendix.tex",
            "set-exercises-1.tex", "set-exercises-2.tex", "set-exercises.tex"])
        self.assertEqual(re.findall(r"Q.", self.read("output/set-exercises-2.tex")), ["Qd", "Qe"])
        self.assertNotRegex(self.read("output/set-exercises.tex"), r"\b[HAS][a-e]\b")

    def test_sets_share_one_package_in_one_run_or_in_several(self):
        self.write("more.yaml", "columns: 2\nproblems: [y' = y]")
        self.build(SET)
        package = self.read("output/odesheet.sty")
        self.odesheet("build", "more.yaml", "--doc", "appendix")
        self.assertEqual(self.read("output/odesheet.sty"), package)
        self.odesheet("build", "set.yaml", "more.yaml", "--doc", "exercises")

    def test_what_no_number_can_select_is_not_in_the_appendix(self):
        self.build("appendix: {hints: none, answers: [four], solutions: none}" + SET)
        self.assertEqual(re.findall(r"\b[QHAS][a-e]\b", self.read("output/set-appendix.tex")), ["Ad"])

    def test_a_book_has_one_version(self):
        self.assertIn("--only", self.build(SET, "--versions", 2, status=2).stderr)
        self.assertEqual(contents(self.folder / "output"), {})
        self.build(SET, "--versions", 2, "--only", "B")
        self.assertIn("Qa", self.read("output/set-exercises-B-1.tex"))

    def test_one_block_can_be_replaced(self):
        self.write("mine/book/problem.tex",
                   r'\BLOCK{extends "builtin/book/problem.tex"}\BLOCK{block hint}Think.\BLOCK{endblock}')
        self.build(SET, "--templates", "mine")
        self.assertEqual(self.read("output/set-appendix.tex").count("Think."), 5)

    def test_check_finds_a_fault_in_a_template(self):
        self.write("mine/book/problem.tex", r"\BLOCK{block statement}\VAR{nothing}\BLOCK{endblock}")
        said = self.check(SET, "--doc", "exercises", "--templates", "mine", status=1)
        self.assertIn("problem.tex:1:", said)

    def test_every_macro_of_the_package_has_the_prefix_and_its_own_are_in_the_manual(self):
        pattern = r"^\\(?:new[a-z]+|DeclareRobustCommand|(?:long\\)?e?def)[\\{]([\w@]+)"
        names = set(re.findall(pattern, (ROOT / "templates/book/odesheet.sty").read_text(), re.M))
        self.assertEqual([name for name in names if not re.match("(theH)?odesheet", name)], [])
        manual = (ROOT / "docs/books.md").read_text()
        public = [name for name in names if not re.search("@|theH", name)]
        self.assertIn("odesheetanswer", public)
        self.assertEqual([name for name in public if name not in manual], [])


@once
class Pages(BookTest):
    def printed(self, source, engine="pdflatex"):
        self.write("book.tex", source)
        self.log = typeset(self.folder, "book.tex", engine, runs=3)
        self.assertEqual(log_faults(self.log), [])
        return " ".join(pdf_text(self.folder / "book.pdf", "-layout").split())

    def entries(self, source):
        return [" ".join(entry) for entry in re.findall(r"([\d.]+)\. ([QHAS][a-e])\b", self.printed(source))]

    def test_numbers_are_the_books_and_selections_follow_them(self):
        self.build("appendix: {hints: even, answers: odd, solutions: [3, 2.2.2, 'ex:Two']}" + SET)
        for kind in ("book", "amsbook"):
            self.assertEqual(self.entries(book(BODY, kind)), [
                "1.1.1 Qa", "1.1.2 Qb", "1.1.3 Qc", "2.2.1 Qd", "2.2.2 Qe",
                "1.1.2 Hb", "1.1.1 Aa", "1.1.3 Ac", "2.2.1 Ad", "1.1.2 Qb", "1.1.3 Qc", "2.2.2 Qe"])
            (self.folder / "book.aux").unlink()

    def test_a_number_that_selects_nothing_is_a_warning(self):
        self.build("appendix: {solutions: [3, 2.2.9, 2.2.2, 7]}" + SET)
        self.write("book.tex", book(BODY))
        run("-interaction=batchmode", "book", program="pdflatex", cwd=self.folder)
        self.assertEqual(re.findall("odesheet Warning: (.*)", self.read("book.log")),
                         ["No solution has the number 7,2.2.9."])

    def test_a_counter_of_the_book_can_number_the_exercises(self):
        self.build("appendix: {hints: none, answers: odd, solutions: none}" + SET)
        preamble = r"\newcounter{task}\setcounter{task}{9}\renewcommand\odesheetcounter{task}"
        self.assertEqual(self.entries(book(BODY, preamble=preamble))[4:], ["14 Qe", "11 Ab", "13 Ad"])

    def test_the_appendix_may_come_first_and_leaves_out_what_is_not_in_the_book(self):
        self.build("appendix: {answers: even, solutions: none}" + SET)
        text = self.printed(book(r"\input{output/set-appendix}\input{output/set-exercises-2}", "article"))
        self.assertRegex(text, r"^Answers Second group 2\. Ae Exercises 1\. Qd 2\. Qe")
        self.assertIn("Some exercises have no number", self.log)

    def test_an_appendix_by_itself_has_the_numbers_of_the_set(self):
        self.build("appendix: {hints: none, answers: even, solutions: none}" + SET)
        self.assertEqual(self.entries(book(r"\input{output/set-appendix}")), ["2 Ab", "4 Ad"])

    def test_pieces_go_anywhere_and_the_books_own_labels_number_the_appendix(self):
        self.build("appendix: {hints: none, answers: odd, solutions: none}" + SET)
        body = r"""\chapter{One}
            \begin{task}\label{four}\odesheetstatement{four}\end{task}
            \begin{task}\label{ex:Two}\odesheetstatement{ex:Two}\end{task}
            [\odesheethintfor{ex:Two}] \begin{tabular}{l}(\odesheetanswer{four})\end{tabular}

            \odesheetsolution{four}\input{output/set-appendix}"""
        for kind in ("book", "memoir"):
            text = self.printed(book(body, kind, preamble=r"\newtheorem{task}{Task}[chapter]"))
            self.assertRegex(text, r"Task 1\.1 Qd Task 1\.2 Qb \[Hb\] \(Ad\) Sd Answer Ad "
                                   r"Answers Second group 1\.1\. Ad 1$")

    def test_an_unknown_id_is_an_error_that_names_it(self):
        self.build(SET)
        self.write("book.tex", book(r"x\odesheetanswer{no_such}"))
        self.assertIn("No problem has the id `no_such'", typeset(self.folder, "book.tex"))

    def test_an_exercise_and_its_fullest_entry_link_to_each_other(self):
        self.build("appendix: {hints: none, answers: odd, solutions: [four]}" + SET)
        preamble = r"\pdfcompresslevel0 \pdfobjcompresslevel0 \usepackage{hyperref}"
        self.printed(book(BODY, preamble=preamble))
        labels = r"\\newlabel\{odesheet\.set\.([\w.]+)\}.*\{([^{}]+)\}\{\}\}"
        anchors = dict(re.findall(labels, self.read("book.aux")))
        links = re.findall(r"/D \((odesheet[^)]*)\)", (self.folder / "book.pdf").read_text("latin-1"))
        wanted = ["1.answer", "3.answer", "4.solution", "1", "3", "4", "4"]
        self.assertEqual(links, [anchors[label] for label in wanted])
        self.assertEqual(len(set(links)), 6)

    def test_the_fragments_set_cleanly_in_the_usual_classes(self):
        self.build(WIDE)
        for kind, columns, linked in LAYOUTS:
            if kind != "exam" or is_installed("exam.cls"):
                with self.subTest(kind=kind, columns=columns, hyperref=linked):
                    (self.folder / "book.aux").unlink(missing_ok=True)
                    packages = r"\usepackage{pgfplots}" + (r"\usepackage{hyperref}" if linked else "")
                    source = book(WIDE_BODY, kind, columns, packages)
                    number = "2.1" if kind == "exam" else "12.2.1"
                    self.assertIn(f" {number}. A driven", self.printed(source))

    def test_plots_need_pgfplots_before_or_after_the_package_and_are_not_dropped_silently(self):
        self.build("plot: true\nproblems: [y' = y, \"y' + y = 1, y(0) = 0\"]")
        body = r"\input{output/set-exercises}\input{output/set-appendix}"
        for packages in "calc,output/odesheet", "pgfplots,output/odesheet", "output/odesheet,pgfplots":
            text = self.printed(book(body).replace("output/odesheet", packages))
            self.assertEqual(["A few of the solutions" in text, "steady state" in text,
                              "Plots are left out" not in self.log], ["pgfplots" in packages] * 3, packages)

    def test_the_sample_book_builds_and_its_manual_has_the_same_numbers(self):
        folder = self.folder / "book"
        made = shutil.ignore_patterns("output", "*.aux", "*.pdf")
        shutil.copytree(ROOT / "problems/book", folder, ignore=made)
        run("manual", f"ODESHEET={PROGRAM}", program="make", cwd=folder)
        for name in ("book", "book-solutions"):
            self.assertEqual(log_faults((folder / f"{name}.log").read_text(errors="replace")), [])
        chapters = pdf_text(folder / "book.pdf", "-raw").split("Appendix A")[0]
        numbers = re.findall(r"^ *(\d\.\d\.\d+)\. +[A-Z]", chapters.replace("\f", "\n"), re.M)
        self.assertEqual(len(set(numbers)), 100)
        manual = pdf_text(folder / "book-solutions.pdf", "-layout")
        self.assertEqual(re.findall(r"\b\d\.\d\.\d+\b", manual), numbers)
