"""`import`: what becomes an equation, what stays text, and that every draft is a sound set."""

import json
import random
import re

from program import ROOT, FolderTest, once, pdf_text

SEEDS = ROOT / "tests/fuzz/seeds/manuscript"


def exercise(text):
    return f"\\begin{{exercise}}{text}\\end{{exercise}}\n"


class ImportTest(FolderTest):
    def draft(self, text):
        """The draft's problems on one line, without comments. It must pass `check` with no warning."""
        self.write("book.tex", text)
        self.done = self.odesheet("import", "book.tex", "--force")
        self.assertEqual(self.odesheet("check", "book.yaml").stderr, "")
        self.yaml = self.read("book.yaml")
        return " ".join(re.sub(r"(?m)^ *#.*| \|-$", "", self.yaml).split("problems:", 1)[1].split())


class Wording(ImportTest):
    def test_plain_words_give_an_equation_and_an_ask(self):
        for text, problem in [
                ("Solve $y' = y$.", "y' = y"), (r"Find the \emph{general} solution of \[y' = y.\]", "y' = y"),
                ("Solve the initial-value problem $y' = y$ with $y(0) = .5$.",
                 "y' = y conditions: - y(0) = .5"),
                ("Find a particular solution to $y' = y + 1$.", "y' = y + 1 ask: particular"),
                ("Find the particular solution of $y' = y, y(0) = 1$.", "y' = y, y(0) = 1"),
                ("Find $y(1)$ if $y' = y$ and $y(0) = 1$.", "y' = y conditions: - y(0) = 1 ask: y(1)"),
                ("Consider $x'' + x = 0$. What is the period?", "x'' + x = 0 ask: period"),
                ("Solve $y' = y$. Hint: Guess.", "y' = y hint: Guess."),
                (r"Solve \odesheetequation[label=a]{y' = y}.\odesheetcheck{a}{b}", "y' = y")]:
            self.assertEqual(self.draft(exercise(text)), f"- equation: {problem}")

    def test_anything_more_stays_as_it_was_written(self):
        texts = ["Solve $y' = y$ and sketch the solution.", "Solve $y' = y$ by separating the variables.",
                 "Do not solve $y' = y$.", "Solve $y' = ky$, where $k < 0$.", "Solve $y' = y$ for $x > 0$.",
                 "Solve $y' = y$ for $y(0) = 1$ and $y(0) = 2$.",
                 "Solve $y'' = y$ for $y(0) = 1$ and for $y(1) = 2$.",
                 "Find the general solution of $y' = y$, $y(0) = 1$.",
                 "Solve the initial value problem $y' = y$.",
                 "Find the period and the solution of $x'' + x = 0$.", "Solve $y' = 3ex$.", "$y' = y$",
                 "Solve $y' = y$. Hint: Guess. Then sketch it.", "Solve $y' = f(y)$.",
                 "Find a solution of $y' = y$."]
        self.assertEqual(self.draft("".join(map(exercise, texts))),
                         " ".join(f"- text: {text}" for text in texts))
        self.assertIn(f"{len(texts)} problems: 0 with an equation, {len(texts)} as text", self.done.stdout)

    def test_doubts_are_written_down(self):
        self.draft("In the next exercises, use series.\n"
                   + exercise("Solve $y' = ky$.") + exercise(r"See \ref{a}."))
        self.assertRegex(self.yaml,
                         r"(?s)# book.tex:2\n.*use series.*constants.*: k\n.*# book.tex:3\n.*a reference")


class Answers(ImportTest):
    def test_a_right_answer_is_kept_and_a_wrong_one_is_reported(self):
        problem = exercise("Solve $y' = y$.")
        self.assertEqual(self.draft(problem + r"\exsol{$y = Ae^x$.}" + problem + "\\exsol{%\n$y = x$}"),
                         "- equation: y' = y answer: y = Ae^x - equation: y' = y")
        self.assertIn("book.tex:4:1: warning: this answer is wrong", self.done.stderr)
        self.assertIn("# answer: y = x\n", self.yaml)
        self.assertIn("1 right, 1 to look at", self.done.stdout)

    def test_no_answer_is_lost_in_silence(self):
        self.assertEqual(self.draft(r"\begin{samepage}" + exercise("Why?") + r"\end{samepage}\exsol{So.}"),
                         "- text: Why? answer: So.")
        self.draft(exercise("Why?") + r"Some text. \begin{solution}So.\end{solution}")
        self.assertIn("book.tex:2:12: warning: this follows no exercise", self.done.stderr)
        parts = exercise(r"\begin{tasks}\task Why? \task How?\end{tasks}")
        self.assertEqual(self.draft(parts + r"\exsol{a) $f(b)$ \quad b) So.}"),
                         "- parts: - text: Why? answer: $f(b)$ - text: How? answer: So.")
        self.assertEqual(self.draft(parts + r"\exsol{b) So.}"),
                         "- solution: b) So. parts: - text: Why? - text: How?")

    def test_answers_of_parts_that_stay_in_the_text_keep_their_letters(self):
        problem = exercise(r"\begin{parts}\part Why? \part How? \answer{So.}\end{parts} Discuss.")
        self.assertRegex(self.draft(problem), r"Why.*How.*Discuss. answer: \(b\) So.$")

    def test_a_worked_solution_is_kept_and_its_boxed_formula_is_checked(self):
        working = r"Try $e^{rx}$: $\boxed{y = Ce^x}$ for any $C$."
        self.assertEqual(self.draft(exercise(rf"Solve $y' = y$. \solution{{{working}}}")),
                         f"- equation: y' = y answer: y = Ce^x solution: {working}")


class Structure(ImportTest):
    def test_an_exam_keeps_its_questions_points_and_answers(self):
        self.draft((SEEDS / "exam.tex").read_text())
        self.assertIn("7 problems with 11 questions: 7 with an equation, 4 as text", self.done.stdout)
        version, = json.loads(self.odesheet("json", "book.yaml").stdout)["versions"]
        points = [[problem["points"]["number"] for problem in s["problems"]] for s in version["sections"]]
        self.assertEqual(points, [["5", "2.5", "7"], ["2", "1", "4", "4"]])
        for line in ["draws: 2", "- ask: period", "answer: [(B)]", "bonus: true", "answer: three",
                     "# book.tex:13"]:
            self.assertIn(line + "\n", self.yaml)

    @once
    def test_its_draft_is_typeset_with_the_sources_macros(self):
        self.draft((SEEDS / "exam.tex").read_text())
        self.odesheet("build", "book.yaml", "--doc", "worksheet", "--pdf")
        text = " ".join(pdf_text(self.folder / "output/book-worksheet.pdf").split())
        for words in "Midterm & more", "No calculators", "neatly: 50% is", "Mark a peak", "50% #1", "B. That":
            self.assertIn(words, text)

    def test_bare_formulas_take_the_words_before_their_list(self):
        items = r"\begin{enumerate}\item $y' = y + 1$ \item Why?\end{enumerate}"
        self.assertEqual(self.draft("Text.\n\nFind a particular solution of each equation." + items),
                         "- equation: y' = y + 1 ask: particular - text: Why?")
        self.assertEqual(self.draft("Classify each equation." + items), "- text: $y' = y + 1$ - text: Why?")
        self.assertIn("instructions: Classify each equation.", self.yaml)
        self.assertEqual(self.draft(items + exercise("How?")), "- text: How?")

    def test_a_text_that_starts_with_a_line_break_has_a_line(self):
        self.assertEqual(self.draft(exercise(r"\leavevmode\\ Why?")), r"- text: !latex \leavevmode\\ Why?")

    def test_a_part_that_changes_the_equation_ends_the_sharing(self):
        problem = exercise(r"Consider $x'' + x = 0$. \begin{parts}\part Find the period."
                           r"\part Now $x'' + 4x = 0$. \part Find the period.\end{parts}")
        self.assertEqual(self.draft(problem), "- equation: x'' + x = 0 parts: - ask: period "
                                              "- text: Now $x'' + 4x = 0$. - text: Find the period.")

    def test_yaml_changes_no_text(self):
        texts = ["a: b", "- a", "null", "a:", "!a", "yes", "? a", "@a", ", a", "1.0"]
        self.draft("".join(exercise(r"\label{same}" + text) for text in texts))
        version, = json.loads(self.odesheet("json", "book.yaml").stdout)["versions"]
        self.assertEqual([problem["statement"].strip() for problem in version["sections"][0]["problems"]],
                         texts)

    def test_every_draft_of_a_damaged_source_passes_check(self):
        chance, drafts = random.Random(1), []
        for number in range(60):
            seed = SEEDS / chance.choice(["exam.tex", "lists.tex"])
            tokens = re.findall(r"(?s)\\(?:begin|end)\{\w+\}|\\\w+|\w+|.", seed.read_text())
            for _ in range(4):
                tokens[chance.randrange(len(tokens))] = chance.choice(tokens + [""] * 200)
            self.write("book.tex", "".join(tokens))
            done = self.odesheet("import", "book.tex", "-o", f"{number}.yaml", status=None)
            self.assertLessEqual(done.returncode, 1)
            if done.returncode == 0:
                drafts.append(f"{number}.yaml")
        self.assertGreater(len(drafts), 20)
        self.odesheet("check", *drafts)


class Files(ImportTest):
    def test_a_file_is_replaced_only_with_force(self):
        self.write("book.tex", exercise("Why?")), self.write("book.yaml", "mine")
        self.assertIn("exists already", self.odesheet("import", "book.tex", status=1).stderr)
        self.odesheet("import", "book.tex", "-o", "book.tex", "--force", status=2)
        self.odesheet("import", "book.tex", "-o", "sets/other.yaml")
        self.assertEqual((self.read("book.yaml"), self.read("book.tex")), ("mine", exercise("Why?")))
        self.odesheet("import", "book.tex", "--force")
        self.assertEqual(self.read("book.yaml"), self.read("sets/other.yaml"))

    def test_a_fault_leaves_no_draft(self):
        for text, fault in [("Text.", "no exercises"),
                            (r"\begin{exercise}", "1:8: error: this environment is never"),
                            (exercise("{"), "brace is never closed"),
                            (exercise("a" * 100001), "past the limit"),
                            (exercise(r"\(" * 201), "200 levels"),
                            (exercise("a") * 20001, "past the limit"),
                            (exercise("a") + r"\input{gone}", "no file")]:
            self.write("book.tex", text)
            self.assertIn(fault, self.odesheet("import", "book.tex", status=1).stderr)
            self.assertFalse((self.folder / "book.yaml").exists())
