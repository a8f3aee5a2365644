"""`check` on LaTeX: which marks it finds, what it says of them, and where."""

import json
import os
import re

from program import ROOT, FolderTest, once, pdf_text
from watching import watching

RIGHT = r"\odesheetcheck{y' = y}{y = Ce^x}"
WRONG = r"\odesheetcheck{y' = y}{y = Ce^{2x}}"


class ManuscriptTest(FolderTest):
    def check(self, text, *flags, status=0):
        self.write("book.tex", text)
        return self.odesheet("check", "book.tex", *flags, status=status)

    def answers(self, text, *flags):
        done = self.check(text, "--format", "json", *flags, status=None)
        return json.loads(done.stdout)["files"][0]["answers"]

    def findings(self, text, *flags):
        return [answer["finding"] for answer in self.answers(text, *flags)]


class Marks(ManuscriptTest):
    def test_a_wrong_answer_has_its_place_its_reason_and_the_right_answer(self):
        done = self.check(f"{RIGHT}\nÉ {WRONG}", status=1)
        self.assertRegex(done.stderr, r"(?s)^book.tex:2:26: error: this answer is wrong\n.*does not solve"
                                      r".*The right answer: y = \S+ e\^x")
        self.assertEqual(done.stdout, "book.tex: 2 answers, 1 right, 1 wrong\n")

    def test_what_cannot_be_judged_is_neither_right_nor_wrong(self):
        text = r"\odesheetcheck{y' = y}{y = \foo} \odesheetcheck{y' = (}{y = 1}"
        self.assertEqual(self.findings(text), ["unreadable", "unsolved"])
        self.assertEqual(self.check(text, status=1).stdout, "book.tex: 2 answers, 0 right, 2 not checked\n")
        done = self.check(r"\odesheetcheck{y' = 0, y(0) = 1}{y = \tan x\cos x - \sin x + 1}")
        self.assertIn("warning: this answer cannot be checked", done.stderr)
        self.assertIn("0 right, 1 not checked", done.stdout)

    def test_advice_suits_a_mark(self):
        text = r"\odesheetcheck{x'' + cx' + x = 0}{0} \odesheetcheck{y' = f(x)}{0}"
        advice = self.check(text, status=1).stderr
        self.assertIn("[assume={...}]", advice)
        self.assertNotIn("`text`", advice)

    def test_a_file_without_marks_says_so(self):
        for text in "", "Some text.":
            self.assertIn("book.tex has no marks", self.check(text).stderr)

    def test_each_option_changes_the_finding(self):
        for option, equation, answer in [
                ("particular", "y' + y = 1", "y = 1"), ("ask = y(1)", "y' = 1, y(0) = 1", "2"),
                ("variable=s", "y' = y", "y = Ce^s"),
                ("letters={Vin, Ta}", "y' = Vin - y", "y = Vin + Ce^{-x}"),
                ("conditions={y(0) = 1, y'(0) = 0}", "y'' = 0", "y = 1"),
                ("damping, assume={c > 2}", "x'' + cx' + x = 0", r"\text{overdamped}")]:
            without, given = self.findings("".join(rf"\odesheetcheck[{options}]{{{equation}}}{{{answer}}}"
                                                   for options in ("", option)))
            self.assertEqual((without == "right", given), (False, "right"), option)
        self.assertEqual(self.findings(r"\odesheetequation[period]{x'' + x = 0} \odesheetclaim{6.3}"
                                       r"\odesheetclaim[digits=3]{6.3}"), ["rounded", "wrong"])

    def test_labels_join_marks_in_any_order(self):
        text = r"""\odesheetclaim[label=b]{y = 3e^{2x}}
                   \odesheetequation[label=a]{y' = y} \odesheetequation[label=b]{y' = 2y}
                   \odesheetcondition{y(0) = 3} \odesheetcondition[label=a]{y(0) = 1}
                   \odesheetequation{y' = 0}
                   \odesheetclaim[label=a]{y = e^x} \odesheetclaim[label=a]{y = 3e^{2x}}"""
        self.assertEqual(self.check(text, status=1).stdout,
                         "book.tex: 3 answers, 2 right, 1 wrong; 1 equation has no answer\n")

    def test_faulty_marks_are_named_and_never_right(self):
        for text, fault in [
                (r"\odesheetcheck[varible=t]{y' = y}{y = Ce^x}", "Did you mean `variable`"),
                (r"\odesheetcheck[periode]{y' = y}{y = Ce^x}", "Did you mean `period`"),
                (r"\odesheetcheck[digits=1]{y' = y}{y = Ce^x}", "`digits` takes"),
                (r"\odesheetcheck[period, solution]{y' = y}{y = Ce^x}", "two of `ask`"),
                (r"\odesheetcheck{y' = y} and so", "is missing"),
                (r"\odesheetcheck{y' = y}{y = {", "never closed"),
                (r"\odesheetclaim{y = 1}", "no equation is marked"),
                (r"\odesheetclaim[label=a]{1}", "label `a`"),
                (r"\odesheetequation[label=a]{y' = y}" * 2 + r"\odesheetclaim[label=a]{Ce^x}", "is taken")]:
            done = self.check(text, status=1)
            self.assertIn(fault, done.stderr)
            self.assertNotIn("1 right", done.stdout)

    def test_json_has_the_faults_of_sets_too(self):
        self.write("set.yaml", "- y' = y\n- {equation: y' = y, answer: x}")
        report = json.loads(self.check(WRONG, "set.yaml", "--format", "json", status=1).stdout)
        self.assertEqual([(f["file"], f["line"], f["column"], f["severity"]) for f in report["faults"]],
                         [("book.tex", 1, 24, "error"), ("set.yaml", 2, 30, "error")])
        self.assertEqual(report["files"][1], {"file": "set.yaml", "problems": 2})


class Reading(ManuscriptTest):
    def test_what_tex_would_not_obey_is_passed_over(self):
        for hidden in ["% @", r"\verb|@|", r"\lstinline!@!", r"\begin{verbatim}@\end{verbatim}",
                       r"\begin{comment}@\end{comment}", r"\iffalse \ifx ab \else \fi @ \fi",
                       r"\iftrue\else @ \fi",
                       r"\newcommand\a{@}", r"\def\a#1.{@}", r"\newenvironment{a}{@}{}", "\\\\% @",
                       r"\newcommand\ignore[1]{}\ignore{@}"]:
            self.assertEqual(self.findings(hidden.replace("@", WRONG) + "\n" + RIGHT), ["right"], hidden)
        self.assertEqual(self.findings(rf"\begin{{document}}{RIGHT}\end{{document}}{WRONG}"), ["right"])

    def test_what_tex_may_obey_is_read(self):
        for shown in [r"\% @", r"\verb|%| @", r"\url{a%b} @", r"\iffalse a \iff b \else @ \fi",
                      r"\newif\ifa \ifa @ \fi", r"\let\ifa\iffalse @", r"\ifx ab \endinput \fi @"]:
            self.assertEqual(self.findings(shown.replace("@", WRONG)), ["wrong"], shown)

    def test_simple_macros_are_expanded(self):
        for definition, use in [
                (r"\newcommand{\f}[2][2]{e^{#1#2}}", r"\f x"),
                (r"\newcommand*\f[2][5]{e^{#1#2}}", r"\f[2]{x}"),
                (r"\def\f#1#2{e^{#2#1}}", r"\f x2"), (r"\DeclareMathOperator{\f}{exp}", r"\f(2x)"),
                (r"\let\old\exp \renewcommand\exp{\old}", r"\exp(2x)"),
                (r"\def\f#1{\exp#1}\def\g{(2x)}", r"\f\g"),
                (r"\NewDocumentCommand\f{O{2} m}{e^{#1#2}}", r"\f{x}"),
                (r"\def\k{2}{\def\k{3}}", r"e^{\k x}"),
                (r"\def\k{3}{\global\def\k{2}}\providecommand\k{4}", r"e^{\k x}"),
                (r"\def\f{\ensuremath{\mathrm e}\xspace}", r"\f^{2x}"), ("", "e^{2% a comment\n   x}")]:
            text = rf"{definition}\odesheetcheck{{y' = 2y, y(0) = 1}}{{y = {use}}}"
            self.assertEqual(self.findings(text), ["right"], text)

    def test_a_macro_that_only_tex_can_settle_is_not_guessed(self):
        for definition in r"\ifx ab\def\k{1}\else\def\k{2}\fi", r"\def\k{\ifx ab 1\else 2\fi}":
            self.assertEqual(self.findings(definition + r"\odesheetcheck{y' = y}{y = Ce^{\k x}}"),
                             ["unreadable"])
        self.assertIn("marks in it are not checked",
                      self.check(rf"\newenvironment{{a}}{{{WRONG}}}{{}}").stderr)

    def test_places_survive_expansion(self):
        text = "\\newcommand\\pair[2]{\\odesheetcheck{#2}{#1}}\\def\\bad{\\foo}\n\\pair{y = x}\n{y' = y}\n"
        done = self.check(text + r"\pair{y = 1 + \bad}{y' = y}", status=1)
        self.assertEqual(re.findall(r"(?m)^book.tex:(\d+:\d+)", done.stderr), ["2:7", "4:15"])

    def test_what_is_endless_unclosed_or_too_large_is_refused(self):
        for text, fault in [(r"\def\a{\a}\a", "past the limit"),
                            (r"\def\a#1{\a{#1#1}}\a x", "past the limit"),
                            (r"\def\a{x\a\a}\a", "past the limit"), (r"\def\a#1{}\a{", "never closed"),
                            (r"\def\a{", "never closed"), (r"\iffalse", r"no \fi"),
                            (" " * (17 << 20), "16 MB"),
                            (r"\odesheetclaim{}" * 100001, "100000 marks")]:
            self.assertIn(fault, self.check(text, status=1).stderr)
        self.check(r"\def\a{x}" + r"\a " * 20000 + RIGHT)


class Files(ManuscriptTest):
    def test_faults_name_the_file_that_holds_them(self):
        for name in "a", "b", "c", "sub/d", "sub/deep/e":
            self.write(f"{name}.tex", "\n" + WRONG)
        self.write("sub/f.tex", r"\input{d}\subimport{deep/}{e}")
        self.write("sub/g.tex",
                   rf"\documentclass[../book]{{subfiles}}\begin{{document}}{WRONG}\end{{document}}")
        text = r"\def\n{c}\input{a}\include{b}\input c.tex \input{\n}\import{sub/}{f}\subfile{sub/g}" + WRONG
        self.assertEqual([(answer["file"], answer["line"]) for answer in self.answers(text)],
                         [("a.tex", 2), ("b.tex", 2), ("c.tex", 2), ("c.tex", 2), ("sub/d.tex", 2),
                          ("sub/deep/e.tex", 2), ("sub/g.tex", 1), ("book.tex", 1)])

    def test_macros_come_from_packages_and_from_the_preamble_flag(self):
        self.write("one.sty", r"\def\k{2}\RequirePackage{two}")
        self.write("two.sty", r"\def\m{3}\RequirePackage{one}")
        self.write("main.tex",
                   r"\documentclass{book}\input{xy}\usepackage{amsmath, one}\begin{document}" + WRONG)
        mark = r"\odesheetcheck{y' = 6y}{y = Ce^{\k\cdot\m x}}"
        self.assertEqual(self.findings(mark), ["unreadable"])
        self.assertEqual(self.findings(mark, "--preamble", "main.tex"), ["right"])

    def test_only_latex_under_the_folder_is_read(self):
        self.write("outside.tex", WRONG), self.write("in/notes.txt", WRONG)
        os.symlink("../outside.tex", self.folder / "in/link.tex")
        for name in "../outside", "link", "notes.txt", self.folder / "outside":
            self.write("in/book.tex", rf"\input{{{name}}}")
            done = self.odesheet("check", "in/book.tex", status=1)
            self.assertIn("--trust", done.stderr)
            self.assertNotIn("wrong", done.stdout + done.stderr)
            self.assertIn("1 wrong", self.odesheet("check", "in/book.tex", "--trust", status=1).stdout)

    def test_cycles_depth_and_missing_files_are_faults(self):
        self.write("a.tex", r"\input{book}")
        for number in range(30):
            self.write(f"{number}.tex", rf"\input{{{number + 1}}}")
        os.mkfifo(self.folder / "pipe.tex")
        for name, fault in [("a", "a.tex:1:1: error: book.tex inputs itself"), ("0", "20 deep"),
                            ("gone", "no file gone"), ("pipe", "not a plain file")]:
            self.assertIn(fault, self.check(rf"\input{{{name}}}", status=1).stderr)

    def test_watch_sees_an_input_change(self):
        self.write("book.tex", r"\input{a}"), self.write("a.tex", RIGHT)
        with watching(self.folder, "check", "book.tex") as wait_for:
            wait_for("watching")
            self.write("a.tex", WRONG)
            wait_for("1 wrong")


class Package(ManuscriptTest):
    def test_it_is_the_one_that_a_build_writes(self):
        self.write("set.yaml", "- y' = y")
        self.odesheet("package", "output")
        self.assertIn("unchanged output/odesheet.sty",
                      self.odesheet("build", "set.yaml", "--doc", "exercises").stdout)
        self.write("odesheet.sty", "mine")
        self.odesheet("package", ".", status=1)
        self.assertEqual(self.read("odesheet.sty"), "mine")

    def test_the_manuals_example_gives_the_tally_that_it_shows(self):
        page = (ROOT / "docs/books.md").read_text()
        example, tally = re.search(r"(?s)```latex\n(Solve .*?)```.*?```\n(.*?)```", page).groups()
        self.assertEqual(self.check(example, status=1).stdout, tally)

    @once
    def test_marks_move_nothing_on_the_page(self):
        lines = [(f"a {RIGHT} b{RIGHT} c {RIGHT}d $x{RIGHT}+1$", "a b c d $x+1$"), (f"{RIGHT}\n\ne", "e"),
                 (r"f \odesheetequation[label=a]{y' = y}, $\odesheetcondition{y(0)=1}$ g",
                  "f $y' = y$, $y(0)=1$ g"),
                 (r"\odesheetclaim{$y = e^x$} h \odesheetclaim{\[y = e^x\]}", r"$y = e^x$ h \[y = e^x\]"),
                 (r"\begin{align} \odesheetequation{y'' &= 0 \\ y(0) &= 1} \\ \odesheetcondition{y'(0) &= 0}"
                  r"\end{align}", r"\begin{align} y'' &= 0 \\ y(0) &= 1 \\ y'(0) &= 0 \end{align}")]
        self.odesheet("package", ".")
        for name, body in zip(("marked", "bare"), zip(*lines)):
            self.write(f"{name}.tex", r"\documentclass{article}\usepackage{odesheet}\begin{document}"
                       + "\n\n".join(body) + r"\end{document}")
            self.odesheet("-interaction=batchmode", name, program="pdflatex")
        marked, bare = (re.findall("<word.*", pdf_text(self.folder / name, "-bbox"))
                        for name in ("marked.pdf", "bare.pdf"))
        self.assertGreater(len(bare), 20)
        self.assertEqual(marked, bare)
        self.assertIn("7 answers, 7 right", self.odesheet("check", "marked.tex").stdout)
