"""`odesheet mark`, from a table of answers to the marks, the review, the mistakes and the feedback."""

import csv
import html
import io
import json
import re
from xml.etree import ElementTree

from program import ROOT, FolderTest, contents, once, pdf_text, run_json
from set_file import problems_of
from spreadsheet import workbooks

SET = """\
title: Quiz
problems:
  - {equation: y'' - y' - 2y = 0, points: 4}
  - equation: x'' + 4x = 0, x(0) = 1, x'(0) = 0
    parts: [{ask: solution, points: 3}, {ask: period, points: 1.5}]
"""
RIGHT = ["A e^(2x) + B e^(-x)", "cos 2t", "pi"]
ROSTER = "Student ID,Name,Email\n007,Ann Lee,ann@example.edu\n8,Bo Roy,bo@example.edu\n"
VARIED = "problems:\n  - {equation: y' = k y, vary: {k: 2..40}}\n"


def table(rows):
    out = io.StringIO()
    csv.writer(out).writerows(rows)
    return out.getvalue()


class Marking(FolderTest):
    def setUp(self):
        super().setUp()
        self.write("quiz.yaml", SET)
        self.write("class.csv", ROSTER)

    def rows(self, name):
        """Without the last column, which is empty under the set's name."""
        with open(self.folder / "output" / name, encoding="utf-8-sig", newline="") as file:
            return [row[:-1] for row in csv.reader(file)]

    def records(self, name):
        headings, *rows = self.rows(name)
        return [dict(zip(headings, row)) for row in rows]

    def mark(self, rows, *flags, **options):
        self.write("answers.csv", rows if isinstance(rows, (str, bytes)) else table(rows))
        self.done = self.odesheet("mark", "quiz.yaml", "answers.csv", *flags, **options)
        return None if self.done.returncode else self.rows("quiz-marks.csv")[1:]

    def assert_refused(self, rows, message, *flags):
        before = contents(self.folder / "output")
        self.mark(rows, *flags, status=1)
        self.assertIn(message, self.done.stderr)
        self.assertEqual(contents(self.folder / "output"), before)

    def earned(self, problem, *answers):
        """What each answer to the one problem earns."""
        self.write("quiz.yaml", f"problems:\n  - {problem}\n")
        return [row[2] for row in self.mark([["ID", "1"], *enumerate(answers)])]

    def key(self, *flags):
        self.odesheet("build", "quiz.yaml", "--doc", "key", *flags)
        return self.records("quiz-answers.csv")


class Scores(Marking):
    def test_right_wrong_blank_and_open_answers_reach_the_marks_the_review_and_the_summary(self):
        marks = self.mark([["ID", "Name", "1", "2a", "2b"], ["1", "Ann", *RIGHT],
                           ["2", "Bo", "c1 e^(-2x) + c2 e^x", "", "3.14"],
                           ["3", "Cy", "c1 e^(-2x) + c2 e^x", "cos(2t", "2"]])
        self.assertEqual(self.rows("quiz-marks.csv")[0], ["id", "name", "1", "2a", "2b", "total"])
        self.assertEqual(marks, [["1", "Ann", "4", "3", "1.5", "8.5"], ["2", "Bo", "0", "0", "1.5", "1.5"],
                                 ["3", "Cy", "0", "?", "0", "0 + ?"]])
        [review] = self.records("quiz-review.csv")
        self.assertEqual([review[name] for name in ("id", "question", "points", "answer", "key")],
                         ["3", "2a", "3", "cos(2t", "x = cos(2t)."])
        self.assertIn("cannot be read", review["reason"])
        commonest = self.records("quiz-mistakes.csv")[0]
        self.assertEqual((commonest["students"], commonest["question"]), ("2", "1"))
        self.assertIn("3 students: 4 right, 3 wrong, 1 blank, 1 for a person, so 1 total is incomplete\n"
                      f"The commonest mistakes:\n    2 in 1: {commonest['mistake']}\n", self.done.stdout)
        self.assertEqual(self.done.stderr, "")

    def test_what_is_in_doubt_is_not_wrong(self):
        self.assertEqual(self.earned("{equation: y' = y, conditions: y(0) = 1, ask: y(1)}",
                                     "2.718", "2.9", "e +", "#NAME?", "02-Jan", "2026-01-02", "1/2/2026"),
                         ["1", "0", "?", "?", "?", "?", "?"])
        self.assertEqual(self.earned("{equation: y' = y, conditions: y(0) = 1, ask: y(1), digits: 4}",
                                     "2.718", "2.7"), ["1", "0"])
        self.assertEqual(self.earned("{text: Why?, answer: It resonates.}", "It resonates", "Resonance", ""),
                         ["1", "?", "0"])

    def test_two_readings_are_spelled_out_for_the_examiner(self):
        self.assertEqual(self.earned("y' = 4y, y(0) = 1", "e^4x", "e^(4√3x)"), ["?", "?"])
        power, root = [review["reason"] for review in self.records("quiz-review.csv")]
        self.assertIn("(`e^4x` has two readings) Write e^(4x) or e^4*x.", power)
        self.assertIn("sqrt(3x) or sqrt(3)*x", root)

    def test_what_is_partly_right_is_for_the_examiner(self):
        self.assertEqual(self.earned("{equation: \"x' = y, y' = x\", ask: stability}",
                                     "saddle", "unstable", "stable saddle"), ["1", "?", "0"])
        self.assertEqual(self.earned("y' = x/y, y(0) = 1", "y^2 = x^2 + 1", "y = ±sqrt(x^2 + 1)"), ["1", "?"])
        self.assertEqual(self.earned("y'' = xy, y(0) = 1, y'(0) = 0", "1 + x^3/6 + x^6/180 + x^9"), ["?"])

    def test_the_letters_of_vary_mean_nothing_to_a_student(self):
        self.assertEqual(self.earned("{equation: y'' + a y = b, vary: {a: [4], b: [8]}}",
                                     "a cos 2x + b sin 2x + 2", "a cos 2x + 2", "A cos 2x + B sin 2x + b/a"),
                         ["1", "0", "?"])
        self.assertEqual(self.earned("{equation: \"m x'' + 8x = 0, x(0) = 3, x'(0) = 0\", vary: {m: [2]}}",
                                     "x = 3cos(2t) m", "x = 1.5cos(2t) m"), ["1", "?"])

    def test_the_authors_own_choices_and_numbers_are_marked(self):
        several = "{text: Which?, choices: [red, green, blue], answer: [A, C], shuffle: false}"
        self.assertEqual(self.earned(several, "A, C", "ca", "Choices A and B.", "green", "pink"),
                         ["1", "1", "0", "0", "?"])
        self.assertIn("red; blue", self.read("output/quiz-feedback.tex"))
        self.assertEqual(self.earned("{text: Is it?, choices: true-false, answer: false}", "False", "true",
                                     "maybe"),
                         ["1", "0", "?"])
        self.assertEqual(self.earned("{text: How many?, answer: 2.5}", "5/2", "2.4", "a few"),
                         ["1", "0", "?"])

    def test_a_spreadsheets_apostrophe_is_no_prime(self):
        self.assertEqual(self.earned("y' = y, y(0) = -1", "'-e^x"), ["1"])

    def test_a_choice_is_given_by_its_letter_or_spelled_out(self):
        problem = "{equation: y'' - y' - 2y = 0, choices: 4}"
        self.write("quiz.yaml", f"problems:\n  - {problem}\n")
        paper = run_json("json", self.folder / "quiz.yaml")["versions"][0]
        choices = problems_of(paper)[0]["choices"]
        right, wrong = (next(c for c in choices if c["correct"] == wanted) for wanted in (True, False))
        answers = {right["letter"]: "1", f"({right['letter'].lower()})": "1", RIGHT[0]: "1",
                   f"option {wrong['letter']}": "0", wrong["shown"]: "0",
                   f"{wrong['letter']}) {wrong['shown']}": "0",
                   "A, B": "?", "A or B": "?", "E": "?", "2": "?"}
        self.assertEqual(self.earned(problem, *answers), list(answers.values()))
        self.assertEqual(self.records("quiz-mistakes.csv")[0]["students"], "3")

    def test_parts_share_their_problems_points_and_bonus_is_outside_the_total(self):
        self.write("quiz.yaml", "problems:\n"
                   "  - {equation: x'' + x = 0, points: 1,\n"
                   "     parts: [{ask: period}, {ask: frequency}, {ask: damping}]}\n"
                   "  - {equation: y' = 0, points: 2, bonus: true}\n")
        self.assertEqual(self.mark('ID,1a,1b,1c,2\n1,2pi,1,undamped,C\n'),
                         [["1", "", "0.333", "0.333", "0.334", "2", "3"]])
        for total in "{3 / 1}", "{2 / 2, Bonus}":
            self.assertIn(total, self.read("output/quiz-feedback.tex"))

    def test_parts_are_marked_against_their_own_equations(self):
        self.write("quiz.yaml", "problems:\n  - parts:\n      - {equation: y' = 2y}\n"
                   "      - {equation: y' = k y, vary: {k: [3]}}\n")
        self.assertEqual(self.mark("ID,1a,1b\n1,c e^(2x),k e^(3x)\n2,c e^(3x),c e^(2x)\n"),
                         [["1", "", "1", "1", "2"], ["2", "", "0", "0", "0"]])

    def test_a_persons_marks_complete_the_total(self):
        rows = [["ID", "1", "2a", "mark 2a", "Mark 2b"], ["1", RIGHT[0], "cos(2t", "2,5", "1"],
                ["2", "", "cos 2t", "", ""]]
        self.assertEqual(self.mark(rows),
                         [["1", "", "4", "2.5", "1", "7.5"], ["2", "", "0", "3", "?", "3 + ?"]])
        for bad in "3.5", "-1", "two", "1.2345":
            rows[1][3] = bad
            self.assert_refused(rows, "a mark for this question is a number from 0 to 3")

    def test_the_output_does_not_depend_on_the_cores(self):
        rows = [["ID", "1", "2a", "2b"], *([n, f"c e^({n}x)", f"cos({n}t)", n] for n in range(30))]
        self.mark(rows, "-j", "1")
        first = contents(self.folder / "output")
        self.mark(rows, "-j", "4")
        self.assertEqual(contents(self.folder / "output"), first)


class Columns(Marking):
    FULL = [["007", "Ann Lee", "4", "3", "1.5", "8.5"], ["8", "Bo Roy", "", "", "", ""]]

    def assert_read(self, rows):
        self.assertEqual(self.mark(rows, "--roster", "class.csv"), self.FULL)
        self.assertEqual(re.findall("warning: (?!students)(.*)", self.done.stderr),
                         ["Bo Roy has no row of answers, and so no marks"])

    def test_a_heading_may_spell_its_number_in_any_way(self):
        for headings in (["Q1", "Q2A", "q2.b"], ["Problem 1", "Problem 2 (a)", "2 b"],
                         ["1.0", "2a)", "Aufgabe 2(b):"],
                         ["1. A first equation", "2a Solve it", "2b: the period"]):
            self.assert_read([["ID", *headings], ["7", *RIGHT]])
        self.assert_read([["2b", "Remarks", "1", "Your name", "2a"],
                          [RIGHT[2], "late", RIGHT[0], "Lee, Ann", RIGHT[1]]])

    def test_tables_are_read_as_spreadsheets_save_them(self):
        self.assert_read("Quiz 1, week 3\n\nID;1;2a;2b\n;;;\n7;%s;%s;%s\nID;1;2a;2b\n" % tuple(RIGHT))
        self.assert_read(("ID\t1\t2a\t2b\r\n#007\t%s\t%s\tπ\r\n" % tuple(RIGHT[:2])).encode("utf-16"))

    def test_a_workbooks_numbers_are_marked_unless_they_may_be_dates(self):
        headings = workbooks.row("ID", "<c><v>1</v></c>", "2a", "2b")
        for period, mark in ("3.1419999999999999", "1.5"), ("46024", "?"), ("4", "0"):
            answers = workbooks.row("<c><v>7</v></c>", *RIGHT[:2], f"<c><v>{period}</v></c>")
            book = workbooks.xlsx(('name="Notes"', workbooks.row("None")),
                                  ('name="Quiz"', headings + answers))
            self.assertEqual(self.mark(book)[0][:5], ["7", "", "4", "3", mark])

    def test_a_row_that_ends_before_its_answers_is_warned_of(self):
        self.mark("ID,1,2a,2b\n1,,,\nEnd of list\n")
        self.assertEqual(re.findall(r"csv:(\d):\d+: warning: this row ends", self.done.stderr), ["3"])

    def test_the_report_of_moodle_is_read(self):
        self.assert_read([["Last name", "First name", "Email address", "Status", "Grade/8.50",
                           *(f"{word} {n}" for n in (1, 2, 3)
                             for word in ("Question", "Response", "Right answer"))],
                          ["Lee", "Ann", "ann@example.edu", "Finished", "Not yet graded",
                           *(cell for answer in RIGHT for cell in ("Solve.", answer, "-"))]])
        self.assertEqual(self.mark("Nachname,Vorname,Antwort 1,Antwort 2,Antwort 3\nLee,Ann,-,-,pi\n"),
                         [["Ann Lee", "Ann Lee", "0", "0", "1.5", "1.5"]])

    def test_responses_go_by_their_count_and_not_their_place(self):
        self.assert_read([["ID", "Response 3", "Response 1", "Response 2"], ["7", RIGHT[2], *RIGHT[:2]]])

    def test_the_value_that_a_bank_asks_for_stands_for_the_solution_only_in_a_report(self):
        self.odesheet("export", "quiz.yaml", "--format", "moodle")
        bank = ElementTree.parse(self.folder / "output/quiz-moodle.xml")
        value = float(bank.findtext("question[@type='numerical']/answer/text"))
        rows = [[1, "-", f"{value:.4g}", "3.142"], [2, "-", f"{value:.4g}".replace(".", ","), "-"],
                [3, "-", f"{value * 1.01:.4g}", "-"]]
        marks = self.mark([["ID number", "Response 1", "Response 2", "Response 3"], *rows])
        self.assertEqual([row[3:5] for row in marks], [["3", "1.5"], ["3", "0"], ["0", "0"]])
        self.assertEqual(self.mark([["ID", "1", "2a", "2b"], rows[0]])[0][3], "0")

    def test_the_report_of_canvas_is_read(self):
        for titles, order in [(("Solve.", "Solve.", "Find it."), (0, 1, 2)),
                              (("2b", "Problem 1: solve", "2A"), (2, 0, 1))]:
            self.assert_read([["name", "id", "sis_id", "section", "submitted", "attempt",
                               *(cell for n in range(3) for cell in (f"{901 + n}: {titles[n]}", "1.0")),
                               "n correct", "n incorrect", "score"],
                              ["Ann Lee", "8", "007", "S1", "2026-01-05", "1",
                               *(cell for n in order for cell in (RIGHT[n], "0.0")), "0", "3", "0.0"]])

    def test_the_tables_of_web_forms_are_read(self):
        self.assert_read([["Timestamp", "Username", "Total score",
                           *(f"{n}. Answer{annex}" for n in ("1", "2a", "2b")
                             for annex in ("", " [Score]", " [Feedback]"))],
                          ["2026/01/05", "Ann@example.edu", "0",
                           *(c for a in RIGHT for c in (a, "-- / 0", ""))]])
        self.assert_read([["ID", "Start time", "Completion time", "Email", "1", "Points - 1", "2a", "2b"],
                          ["8", "", "", "ann@example.edu", RIGHT[0], "0", *RIGHT[1:]]])

    def test_a_question_without_a_column_is_open(self):
        self.assertEqual(self.mark([["ID", "1", "The motion"], ["1", *RIGHT[:2]]]),
                         [["1", "", "4", "?", "?", "4 + ?"]])
        self.assertIn("no column is headed 2a, 2b", self.done.stderr)

    def test_what_is_ambiguous_is_refused(self):
        for text, message in [
            ("ID,1,2\n1,a,b\n", "answers.csv:1:6: error: no paper has a question 2"),
            ("ID,1,Q1\n1,a,b\n", "both this column and `1` are for question 1"),
            ("ID,Response 1,Response 2\n1,a,b\n", "2 counted responses cannot be matched in order to the 3"),
            ("ID,1,2a,2b\n1,i, -i,b,c\n", "answers.csv:2:11: error: this cell has no heading"),
            ('ID,1,2a,2b\n1,"a,b,c\n2,a,b,c\n', "this quote is never closed"),
            ("ID,1,2a,2b\n1,a,b,c\n01,a,b,d\n", "1 has other answers in line 2"),
            ("ID,1,2a,2b\n", "there are no answers"),
            ("Name,Q. 1 /4.00\nAnn,4\n", "no row of headings"),
            ("", "no row of headings"),
            ("id,1,Written by odesheet from (quiz.yaml)\n1,4,\n", "odesheet wrote this table"),
            ("ID,1\n" + "".join(f"{n},\n" for n in range(66667)), "passes the limit of 200000 answers"),
        ]:
            self.assert_refused(text, message)
        self.odesheet("mark", "quiz.yaml", status=2)
        self.odesheet("mark", "quiz.yaml", "answers.csv", "class.csv", status=2)


class Rows(Marking):
    def test_no_row_is_lost(self):
        rows = [["ID", "Name", "1", "2a", "2b"], ["008", "", *RIGHT], ["8", "", *RIGHT],
                ["070", "Ann Lee", *RIGHT],
                ["", "", *RIGHT], ["7", "Bo Roy", *RIGHT]]
        self.assertEqual([(row[0], row[-1]) for row in self.mark(rows, "--roster", "class.csv")],
                         [("007", ""), ("8", "8.5"), ("070", "?"), ("", "?"), ("7", "?")])
        self.assertEqual(re.findall(r"answers.csv:(\d+):\d+: warning: (?:this row is not marked: )?(.*)",
                                    self.done.stderr),
                         [("3", "8 has the same answers in line 2"),
                          ("4", "its student is not on the roster"),
                          ("5", "it names no student"),
                          ("6", "its IDs and its name fit more than one student")])
        self.assertEqual([row["answer"] for row in self.records("quiz-review.csv") if row["id"] == "070"],
                         RIGHT)
        self.assert_refused("ID,1\n99,a\n", "no row can be matched", "--roster", "class.csv")

    def test_a_version_that_the_roster_did_not_deal_is_not_marked(self):
        self.write("quiz.yaml", VARIED)
        flags = "--versions", "2", "--roster", "class.csv"
        ann, bo = self.key(*flags)
        rows = [["ID", "Version", "1"], ["7", ann["version"], ann["answer"]],
                ["8", "AB".replace(bo["version"], ""), bo["answer"]]]
        self.assertEqual([row[-1] for row in self.mark(rows, *flags)], ["1", "?"])

    def test_a_version_is_known_by_its_label_or_its_fingerprint(self):
        self.write("quiz.yaml", VARIED)
        a, b = self.key("--versions", "2")
        rows = [["ID", "Version", "Fingerprint", "1"], [1, "b", "", b["answer"]],
                [2, "Version A", "", b["answer"]],
                [3, "", b["fingerprint"], b["answer"]], [4, "", "", a["answer"]], [5, "C", "", a["answer"]],
                [6, "A", b["fingerprint"], a["answer"]]]
        self.assertEqual([row[-1] for row in self.mark(rows, "--versions", "2")],
                         ["1", "0", "1", "?", "?", "?"])
        self.assert_refused(rows, "no paper has the version `b`")
        self.assert_refused(rows, "no paper has the fingerprint", "--versions", "2", "--seed", "5")
        self.assert_refused("ID,1\n1,a\n", "does not say which version", "--versions", "2")
        self.mark("ID,1\n1,a\n")
        self.assertIn(f"marked against the one paper with the fingerprint {a['fingerprint']}",
                      self.done.stderr)

    def test_the_versions_that_moodle_drew_are_known_by_their_wording(self):
        self.write("quiz.yaml", "problems:\n  - equation: x'' + k x = 0\n    vary: {w: 1..9, k: w^2}\n"
                   "    parts: [{ask: solution}, {ask: period}]\n")
        key = {(row["version"], row["part"]): row["answer"] for row in self.key("--versions", "3")}
        self.odesheet("export", "quiz.yaml", "--format", "moodle", "--versions", "4")
        bank = ElementTree.parse(self.folder / "output/quiz-moodle.xml")
        asked = {(item.findtext("name/text")[-1], item.findtext("name/text")[9]):
                 html.unescape(re.sub("<.*?>", "\n", item.findtext("questiontext/text")))
                 for item in bank.iterfind("question[name]")}
        rows = [["ID number", "Question 1", "Response 1", "Question 2", "Response 2"],
                [1, asked["C", "a"], key["C", "a"], asked["B", "b"], key["B", "b"]],
                [2, asked["B", "a"], key["A", "a"], asked["D", "b"], key["A", "b"]],
                [3, asked["A", "b"], key["A", "b"], "", key["A", "b"]]]
        self.assertEqual([row[2:4] for row in self.mark(rows, "--versions", "3")],
                         [["1", "1"], ["0", "?"], ["?", "?"]])

    def test_an_answer_under_a_number_that_the_paper_lacks_is_open(self):
        self.write("quiz.yaml", "sections:\n  - pick: 1\n    problems:\n      - y' = 0\n"
                   "      - {equation: x'' + x = 0, parts: [{ask: period}, {ask: frequency}]}\n")
        version = next(row["version"] for row in self.key("--versions", "8") if row["part"])
        self.assertEqual(self.mark(f"ID,Version,1,1a,1b\n1,{version},,2pi,\n2,{version},2pi,,1\n",
                                   "--versions", "8"),
                         [["1", "", "", "1", "0", "1"], ["2", "", "?", "?", "1", "1 + ?"]])


class Feedback(Marking):
    HOSTILE = r"\input{/etc/passwd} $ & # % ~ ^ _ }"

    def test_text_stays_text_in_the_tables(self):
        self.mark([["ID", "Name", "1"], ["=1+1", "@SUM(A1)", '=HYPERLINK("x")']])
        row = self.records("quiz-review.csv")[0]
        self.assertEqual([row["id"], row["name"], row["answer"]],
                         ["'=1+1", "'@SUM(A1)", "'=HYPERLINK(\"x\")"])

    @once
    def test_each_student_has_a_page(self):
        self.mark([["ID", "Name", "1", "2a", "2b"], ["1", "Ann & Co", *RIGHT],
                   ["2", "Bo", "c1 e^(-2x) + c2 e^x", self.HOSTILE, ""],
                   ["3", "Cy", "x+" * 9000, "🙂", "é́π"]],
                  "--split", "--lang", "de")
        ann, bo = (" ".join(pdf_text(self.folder / f"output/quiz-feedback-{n}.pdf").split()) for n in (1, 2))
        for text in "Ann & Co", "8,5 / 8,5", "Ihre Antwort: cos 2t", "Richtig":
            self.assertIn(text, ann)
        self.assertNotIn("unvollständig", ann)
        for text in ("0 + ? / 8,5", "unvollständig", self.HOSTILE, "noch zu bewerten", "keine Antwort",
                     "T = π"):
            self.assertIn(text, bo)
        self.assertNotIn("Ann", bo)


class VariedLetters(Marking):
    def test_a_letter_may_vary_anywhere_in_any_family(self):
        cases = [("t y' + 2y = 4t^2, y(1) = a", "t^2 + 1/t^2", "t^2 + 2/t^2"),
                 ("x^2 y'' = a y, y(1) = a, y'(1) = 4", "2x^2", "2/x"),
                 ("y' = a y^2, y(0) = a", "2/(1 - 4x)", "1/(1 - 2x)"),
                 ("y' = f(t), f(t) = a u(t - 1), y(0) = a", "2 + 2(t - 1) u(t - 1)", "2t"),
                 ("x' = a y, y' = 0, x(0) = 0, y(0) = a", "x = 4t, y = 2", "x = 2t, y = 1"),
                 ("b_n = a b_{n-1}, b_0 = a", "2^(n + 1)", "2^n"),
                 ("t x' = a x, y' = x, x(1) = a, y(1) = 0", "x = 2t^2, y = (2t^3 - 2)/3", "x = 0, y = 0")]
        problems = [{"equation": case[0], "vary": {"a": [2]}, "nice": False} for case in cases]
        problems[-1]["answer"] = "y = 2(t^3 - 1)/3, x = 2t^2"
        self.write("set.yaml", json.dumps({"problems": problems}))
        rows = [["id", *range(1, len(cases) + 1)], *([row, *(case[row] for case in cases)] for row in (1, 2))]
        self.write("answers.csv", table(rows))
        summary = self.odesheet("mark", "set.yaml", "answers.csv").stdout
        self.assertIn(": 7 right, 7 wrong, 0 blank\n", summary, self.records("set-review.csv"))


@once
class Bank(Marking):
    def marks_for(self, path, key, answer_of, *flags):
        papers = {}
        for row in key:
            paper = papers.setdefault(row["id"] or row["version"], {"version": row["version"]})
            paper[row["problem"] + row["part"]] = answer_of(row)
        headings = list(dict.fromkeys(name for paper in papers.values() for name in paper))
        rows = [[who, *(paper.get(name, "") for name in headings)] for who, paper in papers.items()]
        self.write("answers.csv", table([["id", *headings], *rows]))
        summary = self.odesheet("mark", path, "answers.csv", *flags).stdout
        self.assertEqual([row["id"] for row in self.records(f"{path.stem}-marks.csv")], list(papers))
        return summary

    def test_the_keys_own_answers_get_full_marks(self):
        """The solver's answers are also cut to their first sentence, so that the grader must judge them.

        It takes no eigenvalues of a boundary problem, which are right only as the key has them.
        """
        def shortened(row):
            first = re.sub(r"^Choice (\w)\..*|(?<=\.) [A-Z].*", r"\1", row["answer"])
            return first if row["ask"] and "eigenfunction" not in row["answer"] else row["answer"]

        paths = sorted(ROOT.glob("problems/**/*.yaml"))
        self.assertGreater(len(paths), 12)
        for path in paths:
            for flags, answer_of in ((["--roster", ROOT / "problems/roster.csv"], lambda row: row["answer"]),
                                     (["--versions", "2"], shortened)):
                with self.subTest(set=path.name, flags=flags[0]):
                    flags = [*flags, "--force"]
                    self.odesheet("build", path, "--doc", "key", *flags)
                    key = self.records(f"{path.stem}-answers.csv")
                    summary = self.marks_for(path, key, answer_of, *flags)
                    self.assertIn(f": {len(key)} right, 0 wrong, 0 blank\n", summary,
                                  self.records(f"{path.stem}-review.csv")[:3])
                    if all(row["points"] for row in key):
                        self.assertEqual(sum(float(row["total"])
                                             for row in self.records(f"{path.stem}-marks.csv")),
                                         sum(float(row["points"]) for row in key))
